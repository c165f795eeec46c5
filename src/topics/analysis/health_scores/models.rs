//! The weights and the zone limits of Altman's models and the Czech IN indices.

use rust_decimal::Decimal;

use crate::topics::prelude::*;

choices! {
    pub(crate) enum Model {
        AltmanPublic = "altman-public",
        AltmanPrivate = "altman-private",
        AltmanNonManufacturing = "altman-non-manufacturing",
        In95 = "in95",
        In99 = "in99",
        In01 = "in01",
        In05 = "in05",
    }

    pub(crate) enum Term {
        WorkingCapital = "working-capital",
        RetainedProfit = "retained-profit",
        Ebit = "ebit",
        EquityToDebt = "equity-to-debt",
        Turnover = "turnover",
        AssetsToDebt = "assets-to-debt",
        InterestCover = "interest-cover",
        CurrentRatio = "current-ratio",
        Overdue = "overdue",
    }
}

/// The weights of IN95 that differ by industry.
pub(super) struct IndustryWeights {
    pub(super) assets: Num,
    pub(super) ebit: Num,
    pub(super) turnover: Num,
    pub(super) overdue: Num,
}

impl Model {
    pub(super) fn is_altman(self) -> bool {
        matches!(self, Self::AltmanPublic | Self::AltmanPrivate | Self::AltmanNonManufacturing)
    }

    pub(super) fn weights(self, industry: &IndustryWeights) -> Vec<(Term, Num)> {
        use Term::*;
        let altman = [WorkingCapital, RetainedProfit, Ebit, EquityToDebt, Turnover];
        let index = [AssetsToDebt, InterestCover, Ebit, Turnover, CurrentRatio];
        let fixed = |terms: &[Term], weights: &[Decimal]| {
            terms.iter().zip(weights).map(|(term, weight)| (*term, Num::known(*weight))).collect()
        };
        match self {
            Self::AltmanPublic => fixed(&altman, &[dec!(1.2), dec!(1.4), dec!(3.3), dec!(0.6), dec!(1.0)]),
            Self::AltmanPrivate => {
                fixed(&altman, &[dec!(0.717), dec!(0.847), dec!(3.107), dec!(0.420), dec!(0.998)])
            }
            Self::AltmanNonManufacturing => fixed(
                &[WorkingCapital, RetainedProfit, Ebit, EquityToDebt],
                &[dec!(6.56), dec!(3.26), dec!(6.72), dec!(1.05)],
            ),
            Self::In95 => vec![
                (AssetsToDebt, industry.assets),
                (InterestCover, dec!(0.11).into()),
                (Ebit, industry.ebit),
                (Turnover, industry.turnover),
                (CurrentRatio, dec!(0.10).into()),
                (Overdue, -industry.overdue),
            ],
            Self::In99 => fixed(
                &[AssetsToDebt, Ebit, Turnover, CurrentRatio],
                &[dec!(-0.017), dec!(4.573), dec!(0.481), dec!(0.015)],
            ),
            Self::In01 => fixed(&index, &[dec!(0.13), dec!(0.04), dec!(3.92), dec!(0.21), dec!(0.09)]),
            Self::In05 => fixed(&index, &[dec!(0.13), dec!(0.04), dec!(3.97), dec!(0.21), dec!(0.09)]),
        }
    }

    /// Where the grey zone begins and ends.
    pub(super) fn limits(self) -> [Num; 2] {
        let [lower, upper] = match self {
            Self::AltmanPublic => [dec!(1.81), dec!(2.99)],
            Self::AltmanPrivate => [dec!(1.23), dec!(2.90)],
            Self::AltmanNonManufacturing => [dec!(1.10), dec!(2.60)],
            Self::In95 => [dec!(1), dec!(2)],
            Self::In99 => [dec!(0.684), dec!(2.07)],
            Self::In01 => [dec!(0.75), dec!(1.77)],
            Self::In05 => [dec!(0.9), dec!(1.6)],
        };
        [
            Num::known(lower).named(Kind::Number, "lower_limit"),
            Num::known(upper).named(Kind::Number, "upper_limit"),
        ]
    }
}

impl Term {
    pub(super) fn label(self) -> &'static str {
        match self {
            Self::WorkingCapital => "option-working-capital",
            Self::RetainedProfit => "option-retained-profit",
            Self::Ebit => "option-ebit",
            Self::EquityToDebt => "option-equity-to-debt",
            Self::Turnover => "option-turnover",
            Self::AssetsToDebt => "option-assets-to-debt",
            Self::InterestCover => "option-interest-cover",
            Self::CurrentRatio => "option-current-ratio",
            Self::Overdue => "option-overdue",
        }
    }
}

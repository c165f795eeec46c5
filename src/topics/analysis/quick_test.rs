//! Kralicek's four school grades, and a screening of seven ratios against recommended values.

use std::ops::Bound;

use rust_decimal::Decimal;

use super::bases::Base;
use super::doubts;
use super::figures::{EbitBasis, Figures, with_previous};
use super::periods::{self, Periods, trends};
use super::unknown::check_known;
use super::zone::Zone;
use crate::topics::prelude::*;

/// A lower grade is better.
const RISING_ZONES: [Zone; 3] = [Zone::Safe, Zone::Grey, Zone::Distress];
const ZONE_LIMITS: [Num; 2] = [Num::known(dec!(2)), Num::known(dec!(3))];

inputs! {
    pub(crate) struct QuickTest {
        periods: Periods = periods::field(),
        ebit_basis: EbitBasis = EbitBasis::field(),
    }
}

results! {
    pub(crate) struct Results {
        grade: Num = number().places(2).headline().norm(..2),
        zone: Fact<Zone> = choice().headline(),
        kralicek: Vec<Kralicek> = table().rows_of("periods").transposed(),
        screening: Vec<Screening> = table().rows_of("periods").transposed(),
    }

    pub(crate) struct Kralicek {
        period: Text = text(),
        equity_ratio: Num = percent().norm::<i32>((Bound::Excluded(30), Bound::Unbounded)),
        payback_years: Num = number().places(2).unit(Unit::Years).norm(..3),
        cash_flow_margin: Num = percent().norm::<i32>((Bound::Excluded(10), Bound::Unbounded)),
        roa: Num = percent().norm::<i32>((Bound::Excluded(15), Bound::Unbounded)),
        equity_grade: Num = integer(),
        payback_grade: Num = integer(),
        cash_flow_grade: Num = integer(),
        roa_grade: Num = integer(),
        stability: Num = number().places(2),
        earnings: Num = number().places(2),
        grade: Num = number().places(2).total().norm(..2),
        zone: Fact<Zone> = choice(),
    }

    pub(crate) struct Screening {
        period: Text = text(),
        return_on_output: Num = percent().norm(dec!(2.5)..),
        return_on_assets: Num = percent().norm(5..),
        asset_productivity: Num = percent().norm(250..),
        debt_share: Num = percent().norm(..=60),
        equity_share: Num = percent().norm(40..),
        current_share: Num = percent(),
        fixed_share: Num = percent(),
        targets_met: Num = integer().total(),
    }
}

impl Worksheet for QuickTest {
    const ID: &'static str = "quick-test";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        periods::show_filled_in(self.periods.own(), form);
    }

    fn compute(&self) -> Outcome<Results> {
        let both = |(now, previous)| (Kralicek::of(now, previous), Screening::of(now));
        let all = Figures::of_all(&self.periods, self.ebit_basis);
        let (kralicek, screening): (Vec<_>, Vec<_>) = with_previous(&all).map(both).unzip();
        let Kralicek { grade, zone, .. } = *self.periods.latest(&kralicek)?;
        Ok(Results { grade, zone, kralicek, screening })
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        self.periods.answer(results.zone.value()?.tone(), "answer")
    }

    fn warnings(&self, _: &Results) -> Vec<Warning> {
        doubts::about(&self.periods)
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let zones = RISING_ZONES.map(Zone::caption).into();
        let grades = trends(
            &self.periods,
            &results.kralicek,
            &[
                ("grade", |row| row.grade),
                ("stability", |row| row.stability),
                ("earnings", |row| row.earnings),
            ],
        );
        vec![
            Chart::scale("chart-zones", Kind::Number, results.grade, zones, &ZONE_LIMITS),
            grades.chart("chart-grades", Kind::Number),
        ]
    }
}

fn output(now: &Figures) -> Base {
    now.base("output", now.sales + now.own_output)
}

/// 1, 2 or 3 above the first, second or third of `floors`; else 4, or 5 if negative.
fn grade_of_share(share: Num, floors: [Decimal; 3], rule: &'static str) -> Num {
    let grade = |share: Decimal| {
        1 + floors.iter().filter(|floor| share <= **floor).count() + usize::from(share < Decimal::ZERO)
    };
    Num::by_rule(share.value().map(|share| grade(share).into()), rule, &[share])
}

/// A debt that is never repaid has no payback period, and the worst grade.
fn grade_of_payback(years: Num) -> Num {
    let passed = [years < 3, years < 5, years < 12, years <= 30].into_iter().filter(|passed| *passed).count();
    Num::by_rule(check_known(&[years]).map(|()| (5 - passed).into()), "rule-payback-grade", &[years])
}

impl Kralicek {
    pub(super) fn of(now: &Figures, previous: Option<&Figures>) -> Self {
        let new_provisions = previous.map_or(Num::ZERO, |then| now.provisions - then.provisions);
        let cash_flow = now.base("cash_flow", now.cash_earnings + new_provisions);
        let net_debt = now.step("net_debt", now.liabilities - now.cash);
        let payback_years = if net_debt <= 0 {
            Num::by_rule(Ok(Decimal::ZERO), "rule-no-net-debt", &[net_debt])
        } else {
            net_debt / cash_flow.positive()
        };
        let (equity_ratio, roa) = (now.over_assets(now.equity), now.over_assets(now.ebit));
        let cash_flow_margin = cash_flow.amount / output(now).positive();

        let equity_grade =
            grade_of_share(equity_ratio, [dec!(0.3), dec!(0.2), dec!(0.1)], "rule-equity-grade");
        let payback_grade = grade_of_payback(payback_years);
        let cash_flow_grade =
            grade_of_share(cash_flow_margin, [dec!(0.1), dec!(0.08), dec!(0.05)], "rule-cash-flow-grade");
        let roa_grade = grade_of_share(roa, [dec!(0.15), dec!(0.12), dec!(0.08)], "rule-roa-grade");
        let grade = (equity_grade + payback_grade + cash_flow_grade + roa_grade) / 4;
        Self {
            period: now.period.clone(),
            equity_ratio,
            payback_years,
            cash_flow_margin,
            roa,
            equity_grade,
            payback_grade,
            cash_flow_grade,
            roa_grade,
            stability: (equity_grade + payback_grade) / 2,
            earnings: (cash_flow_grade + roa_grade) / 2,
            grade,
            zone: Zone::of(grade, RISING_ZONES, ZONE_LIMITS, "rule-grade-zone"),
        }
    }
}

impl Screening {
    fn of(now: &Figures) -> Self {
        let output = output(now);
        let return_on_output = now.net_profit / output.positive();
        let return_on_assets = now.over_assets(now.net_profit);
        let asset_productivity = now.over_assets(output.amount);
        let debt_share = now.over_assets(now.liabilities + now.accruals);
        let equity_share = now.over_assets(now.equity);
        let targets = [
            return_on_output >= Num::known(dec!(0.025)),
            return_on_assets >= Num::known(dec!(0.05)),
            asset_productivity >= Num::known(dec!(2.5)),
            debt_share <= Num::known(dec!(0.6)),
            equity_share >= Num::known(dec!(0.4)),
        ];
        let met = targets.into_iter().filter(|met| *met).count();
        let judged = [return_on_output, return_on_assets, asset_productivity, debt_share, equity_share];
        Self {
            period: now.period.clone(),
            return_on_output,
            return_on_assets,
            asset_productivity,
            debt_share,
            equity_share,
            current_share: now.over_assets(now.current_assets + now.other_assets),
            fixed_share: now.over_assets(now.fixed_assets),
            targets_met: Num::by_rule(check_known(&judged).map(|()| met.into()), "rule-targets", &judged),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_value_on_a_threshold_takes_the_worse_grade_except_at_the_last() {
        let floors = [dec!(0.3), dec!(0.2), dec!(0.1)];
        let shares = [dec!(0.31), dec!(0.3), dec!(0.2), dec!(0.1), dec!(0), dec!(-0.01)];
        let grades = shares.map(|share| grade_of_share(share.into(), floors, "").whole().unwrap());
        assert_eq!(grades, [1, 2, 3, 4, 4, 5]);
        let grades = [0, 3, 5, 12, 30, 31].map(|years| grade_of_payback(years.into()).whole().unwrap());
        assert_eq!(grades, [1, 2, 3, 4, 4, 5]);
    }

    #[test]
    fn a_debt_that_is_never_repaid_has_the_worst_grade() {
        assert_eq!(grade_of_payback(Num::undefined(Reason::NotPositive("cash_flow"))).whole(), Ok(5));
    }
}

//! One-number bankruptcy and creditworthiness models, one in detail and all side by side.

mod models;

use models::IndustryWeights;
pub(super) use models::{Model, Term};

use super::bases::{Base, SalesBasis};
use super::doubts;
use super::figures::{EbitBasis, Figures};
use super::periods::{self, Periods, trends};
use super::zone::Zone;
use crate::topics::prelude::*;

const RISING_ZONES: [Zone; 3] = [Zone::Distress, Zone::Grey, Zone::Safe];
const COVER_CAP: i32 = 9;

choices! {
    pub(crate) enum ModelSales {
        Standard = "standard",
        Sales = "sales",
        WithDisposals = "with-disposals",
        Revenue = "revenue",
    }

    pub(crate) enum RetainedBasis {
        Accumulated = "accumulated",
        PriorAndFunds = "prior-and-funds",
        PriorYears = "prior-years",
        NetProfit = "net-profit",
    }

    pub(crate) enum CapCover { In05 = "in05", All = "all", None = "none" }
}

/// For the economy as a whole: assets, EBIT, turnover and overdue debt.
const IN95_WEIGHTS: [rust_decimal::Decimal; 4] = [dec!(0.22), dec!(8.33), dec!(0.52), dec!(16.80)];

inputs! {
    pub(crate) struct HealthScores {
        periods: Periods = periods::field(),
        model: Model = choice().default(Model::AltmanPrivate),
        ebit_basis: EbitBasis = EbitBasis::field(),
        sales_basis: ModelSales = choice().default(ModelSales::Standard).convention(),
        retained_basis: RetainedBasis = choice().default(RetainedBasis::Accumulated).convention(),
        deduct_short_loans: bool = flag().default(true).convention(),
        provisions_are_debt: bool = flag().default(true).convention(),
        cap_cover: CapCover = choice().default(CapCover::In05).convention(),
        in95_assets_weight: Num = number().at_least(0).default(IN95_WEIGHTS[0]).convention(),
        in95_ebit_weight: Num = number().at_least(0).default(IN95_WEIGHTS[1]).convention(),
        in95_turnover_weight: Num = number().at_least(0).default(IN95_WEIGHTS[2]).convention(),
        in95_overdue_weight: Num = number().at_least(0).default(IN95_WEIGHTS[3]).convention(),
    }
}

results! {
    pub(crate) struct Results {
        score: Num = number().places(3).headline(),
        zone: Fact<Zone> = choice().headline(),
        history: Vec<Standing> = table().rows_of("periods").transposed(),
        terms: Vec<TermRow> = table(),
        overview: Vec<Overview> = table(),
    }

    pub(crate) struct Standing {
        period: Text = text(),
        score: Num = number().places(3),
        zone: Fact<Zone> = choice(),
    }

    pub(crate) struct TermRow {
        term: Term = choice(),
        weight: Num = number().places(3),
        ratios: Vec<Num> = number().places(3).per_row_of("periods"),
        points: Vec<Num> = number().places(3).per_row_of("periods"),
        shares: Vec<Num> = percent().per_row_of("periods"),
    }

    pub(crate) struct Overview {
        model: Model = choice(),
        scores: Vec<Num> = number().places(3).per_row_of("periods"),
        zones: Vec<Fact<Zone>> = choice().per_row_of("periods"),
    }
}

impl Worksheet for HealthScores {
    const ID: &'static str = "health-scores";
    type Results = Results;

    /// No option is hidden, since the overview uses them all whichever model is chosen.
    fn rules(&self, form: &mut Form) {
        periods::show_filled_in(self.periods.own(), form);
        // The overview of all models reads them too, so a changed weight stays in view.
        let weights = [
            self.in95_assets_weight,
            self.in95_ebit_weight,
            self.in95_turnover_weight,
            self.in95_overdue_weight,
        ];
        let are_usual = weights.into_iter().zip(IN95_WEIGHTS).all(|(own, usual)| own == Num::known(usual));
        form.show_if(
            self.model == Model::In95 || !are_usual,
            &["in95_assets_weight", "in95_ebit_weight", "in95_turnover_weight", "in95_overdue_weight"],
        );
    }

    fn compute(&self) -> Outcome<Results> {
        let all = Figures::of_all(&self.periods, self.ebit_basis);
        let (mut history, mut terms, mut overview) = (Vec::new(), Vec::new(), Vec::new());
        for &model in Model::ALL {
            let (rows, Overview { scores, zones, .. }) = self.judge(model, &all);
            if model == self.model {
                let standing = |(now, (score, zone)): (&Figures, (&Num, &Fact<Zone>))| Standing {
                    period: now.period.clone(),
                    score: *score,
                    zone: *zone,
                };
                history = all.iter().zip(scores.iter().zip(&zones)).map(standing).collect();
                terms = rows.into_iter().map(|row| row.in_detail(&scores)).collect();
            }
            overview.push(Overview { model, scores, zones });
        }
        let Standing { score, zone, .. } = *self.periods.latest(&history)?;
        Ok(Results { score, zone, history, terms, overview })
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        let message = if self.model == Model::In99 { "answer-value" } else { "answer-zone" };
        self.periods.answer(results.zone.value()?.tone(), message)
    }

    fn warnings(&self, results: &Results) -> Vec<Warning> {
        let lacks_market_value = self.periods.own().iter().any(|period| period.market_value.is_blank());
        // IN99 judges value creation, so it cannot contradict the models of solvency.
        let some_model_says = |zone: Zone| {
            let of_solvency = results.overview.iter().filter(|row| row.model != Model::In99);
            of_solvency
                .filter_map(|row| self.periods.latest(&row.zones).ok())
                .any(|own| own.value() == Ok(zone))
        };
        let own = [
            (self.model == Model::AltmanPublic && lacks_market_value, "warning-book-equity"),
            (some_model_says(Zone::Safe) && some_model_says(Zone::Distress), "warning-models-disagree"),
        ];
        let own = own.into_iter().filter(|(applies, _)| *applies).map(|(_, message)| Warning::new(message));
        doubts::about(&self.periods).into_iter().chain(own).collect()
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let [lower, upper] = self.model.limits();
        let zones = match self.model {
            Model::In99 => [
                ("chart-destroys-value".into(), Tone::Bad),
                Zone::Grey.caption(),
                ("chart-creates-value".into(), Tone::Good),
            ],
            _ => RISING_ZONES.map(Zone::caption),
        };
        let history = trends(&self.periods, &results.history, &[("score", |row| row.score)])
            .level("lower_limit", lower)
            .level("upper_limit", upper);
        let points = results
            .terms
            .iter()
            .filter_map(|row| Some((row.term.label(), *self.periods.latest(&row.points).ok()?)));
        vec![
            Chart::scale("chart-zones", Kind::Number, results.score, zones.into(), &[lower, upper]),
            history.chart("history", Kind::Number),
            Bars::of(points).chart("chart-points", Kind::Number),
        ]
    }
}

impl HealthScores {
    /// With every option at its default, for any model but IN95.
    pub(super) fn usual() -> Self {
        let unused = Num::undefined(Reason::NOT_USED);
        Self {
            periods: Periods::default(),
            model: Model::AltmanPrivate,
            ebit_basis: EbitBasis::PretaxPlusInterest,
            sales_basis: ModelSales::Standard,
            retained_basis: RetainedBasis::Accumulated,
            deduct_short_loans: true,
            provisions_are_debt: true,
            cap_cover: CapCover::In05,
            in95_assets_weight: unused,
            in95_ebit_weight: unused,
            in95_turnover_weight: unused,
            in95_overdue_weight: unused,
        }
    }

    /// A model's terms, and its scores and zones through the periods.
    pub(super) fn judge(&self, model: Model, all: &[Figures]) -> (Vec<TermRow>, Overview) {
        let (rows, limits) = (self.terms(model, all), model.limits());
        let scores: Vec<Num> =
            (0..all.len()).map(|period| rows.iter().map(|row| row.points[period]).sum()).collect();
        let zones = scores.iter().map(|score| Zone::of(*score, RISING_ZONES, limits, "rule-zone")).collect();
        (rows, Overview { model, scores, zones })
    }

    /// The rows of a model's terms, as yet without their shares.
    fn terms(&self, model: Model, all: &[Figures]) -> Vec<TermRow> {
        let industry = IndustryWeights {
            assets: self.in95_assets_weight,
            ebit: self.in95_ebit_weight,
            turnover: self.in95_turnover_weight,
            overdue: self.in95_overdue_weight,
        };
        let row = |(term, weight): (Term, Num)| {
            let ratio = |now: &Figures| {
                self.ratio(model, term, now).named_for(Kind::Number, term.label(), &now.period)
            };
            let ratios: Vec<_> = all.iter().map(ratio).collect();
            let points = ratios.iter().map(|ratio| weight * *ratio).collect();
            let is_typed = model == Model::In95 && !matches!(term, Term::InterestCover | Term::CurrentRatio);
            let weight = if is_typed { weight } else { weight.ruled("rule-weight", &[]) };
            TermRow { term, weight, ratios, points, shares: Vec::new() }
        };
        model.weights(&industry).into_iter().map(row).collect()
    }

    fn ratio(&self, model: Model, term: Term, now: &Figures) -> Num {
        match term {
            Term::WorkingCapital if self.deduct_short_loans => now.over_assets(now.working_capital),
            Term::WorkingCapital => now.over_assets(now.working_capital + now.short_loans),
            Term::RetainedProfit => now.over_assets(self.retained_basis.of(now)),
            Term::Ebit => now.over_assets(now.ebit),
            Term::EquityToDebt if model == Model::AltmanPublic => {
                now.market_value.or(now.equity) / self.debt(now)
            }
            Term::EquityToDebt => now.equity / self.debt(now),
            Term::Turnover => now.over_assets(self.sales(model, now).amount),
            Term::AssetsToDebt => now.total_assets / self.debt(now),
            Term::InterestCover => self.interest_cover(model, now),
            Term::CurrentRatio => now.current_assets / now.short_debt.nonzero("short_debt"),
            Term::Overdue => now.overdue_payables / self.sales(model, now).nonzero(),
        }
    }

    fn debt(&self, now: &Figures) -> Num {
        if self.provisions_are_debt {
            now.liabilities.nonzero("liabilities")
        } else {
            now.base("debt_without_provisions", now.liabilities - now.provisions).nonzero()
        }
    }

    fn sales(&self, model: Model, now: &Figures) -> Base {
        let basis = match self.sales_basis {
            ModelSales::Standard if model.is_altman() => SalesBasis::Sales,
            ModelSales::Standard | ModelSales::Revenue => SalesBasis::Revenue,
            ModelSales::Sales => SalesBasis::Sales,
            ModelSales::WithDisposals => SalesBasis::WithDisposals,
        };
        basis.of(now)
    }

    fn interest_cover(&self, model: Model, now: &Figures) -> Num {
        if now.interest_expense == 0 {
            let cover = if now.ebit > 0 { COVER_CAP } else { 0 };
            return Num::by_rule(now.ebit.check().map(|()| cover.into()), "rule-no-interest", &[now.ebit]);
        }
        let cover = now.ebit / now.interest_expense;
        match (self.cap_cover, model) {
            (CapCover::All, _) | (CapCover::In05, Model::In05) => cover.min(COVER_CAP),
            _ => cover,
        }
    }
}

impl RetainedBasis {
    fn of(self, now: &Figures) -> Num {
        match self {
            Self::Accumulated => now.profit_funds + now.retained_earnings + now.current_profit,
            Self::PriorAndFunds => now.profit_funds + now.retained_earnings,
            Self::PriorYears => now.retained_earnings,
            Self::NetProfit => now.net_profit,
        }
    }
}

impl TermRow {
    fn in_detail(self, scores: &[Num]) -> Self {
        let share = |(points, score): (&Num, &Num)| *points / score.positive("score");
        Self { shares: self.points.iter().zip(scores).map(share).collect(), ..self }
    }
}

#[cfg(test)]
mod tests {
    use rust_decimal::dec;

    use super::Model;
    use crate::engine::{Choice, Path, Value};
    use crate::topics::tests::{assert_close, calc, samples};

    #[test]
    fn each_models_points_add_up_to_its_score_in_the_overview() {
        let example = &samples("health-scores")[0];
        for (row, model) in (1..).zip(Model::IDS) {
            let report = example.with("model", Value::Choice(model));
            let points = report.column("terms", "points.1");
            assert_close(points.iter().sum(), example.number(&format!("overview.{row}.scores.1")));
        }
    }

    #[test]
    fn a_score_exactly_on_a_limit_is_grey() {
        // 1.05 × 22 / 21 = 1.10, and the other terms are nil.
        let report = calc(
            "health-scores",
            r#"{"model": "altman-non-manufacturing",
                "periods": [{"period": "1", "fixed_assets": "43", "share_capital": "22", "long_loans": "21",
                    "net_profit": "0"}]}"#,
        );
        assert_close(report.number("score"), dec!(1.1));
        assert_eq!(report.get(Path::of("zone")), Some(Ok(Value::Choice("grey"))));
    }
}

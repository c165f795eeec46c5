//! The statutory plan of one tangible asset, and what it saves in tax.

use std::collections::{BTreeMap, BTreeSet};

use super::plan_chart;
use super::tax_plan::{self, Asset, Increase, Method, Rates, TaxYear};
use crate::engine::interest::present_value;
use crate::topics::prelude::*;

choices! {
    pub(crate) enum Threshold { Above = "above", NotAbove = "not-above" => Watch }
}

inputs! {
    pub(crate) struct TaxDepreciation {
        cost: Num = money().in_crowns().above(0),
        group: Num = tax_plan::group_field(),
        method: Method = choice().default(Method::StraightLine),
        first_year_increase: Increase = choice().default(Increase::None).set_by_law(),
        first_year: Num = law::first_year(),
        improvements: Vec<Improvement> = table(),
        pauses: Vec<Pause> = table(),
        disposal_year: Num = integer().optional(),
        passenger_car: bool = flag(),
        car_limit: Num = super::car_limit("first_year").convention(),
        business_share: Num = percent().between(0, 100).default(100).usually_sizeable(),
        asset_threshold: Num = law::defaulted(money().at_least(0), "asset_threshold").dated_by("first_year").convention(),
        tax_rate: Num = super::tax_rate(),
        discount_rate: Num = percent().at_least(0).default(8),
    }

    pub(crate) struct Improvement {
        year: Num = integer().at_most(2200),
        amount: Num = money().above(0),
    }

    pub(crate) struct Pause {
        year: Num = integer(),
    }
}

results! {
    pub(crate) struct Results {
        first_year_depreciation: Num = money().headline(),
        tax_saving_present_value: Num = money().headline(),
        accelerated_advantage: Num = money().headline(),
        statutory_years: Num = integer().set_by_law().unit(Unit::Years),
        last_year: Num = integer(),
        increase_applied: Num = percent().places(0),
        total_deductible: Num = money(),
        total_non_deductible: Num = money(),
        value_at_disposal: Num = money(),
        threshold_test: Fact<Threshold> = choice(),
        schedule: Vec<Year> = table().headline().set_by_law(),
    }

    pub(crate) struct Year {
        year: Num = integer(),
        improvement: Num = money(),
        depreciation: Num = money(),
        deductible: Num = money(),
        accumulated: Num = money(),
        tax_value: Num = money(),
    }
}

impl Worksheet for TaxDepreciation {
    const ID: &'static str = "tax-depreciation";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        form.show_if(tax_plan::allows_increase(self.group) && !self.passenger_car, &["first_year_increase"]);
        form.show_if(self.is_capped(), &["car_limit"]);
        form.show_results_if(self.disposal_year.is_defined(), &["value_at_disposal"]);
        form.show_results_if(!self.improvements.is_empty(), &["schedule.improvement"]);
        form.refuse_if(self.disposal_year < self.first_year, "disposal_year", "fault-before-service");
        for (row, improvement) in self.improvements.iter().enumerate() {
            let cell = |column| Path::cell("improvements", row, column);
            form.refuse_if(improvement.year < self.first_year, cell("year"), "fault-before-service");
            form.ignore_if(improvement.year > self.disposal_year, cell("amount"));
        }
    }

    fn compute(&self) -> Outcome<Results> {
        let asset = self.asset()?;
        let schedule = self.schedule(asset.plan(self.method, |value, _| value)?);
        let (first, last) = (&schedule[0], &schedule[schedule.len() - 1]);
        let saving = self.tax_saving(&schedule);
        let saving_under = |method, label| {
            let plan =
                asset.plan(method, |value, year| value.named_for(Kind::Money, "other_tax_value", year))?;
            Ok(self.tax_saving(&self.schedule(plan)).named(Kind::Money, label))
        };
        let total_deductible: Num = schedule.iter().map(|row| row.deductible).sum();
        let threshold =
            self.cost.is_above(self.asset_threshold).select(Threshold::Above, Threshold::NotAbove);
        Ok(Results {
            first_year_depreciation: first.depreciation,
            tax_saving_present_value: saving,
            accelerated_advantage: match self.method {
                Method::StraightLine => saving_under(Method::Accelerated, "accelerated_saving")? - saving,
                Method::Accelerated => saving - saving_under(Method::StraightLine, "straight_line_saving")?,
            },
            statutory_years: asset.rates.years,
            last_year: last.year.ruled("rule-last-year", &[]),
            increase_applied: asset.rates.increase,
            total_deductible,
            total_non_deductible: last.accumulated - total_deductible,
            value_at_disposal: last.tax_value.only_if(asset.disposal_year.is_some(), "reason-no-disposal"),
            threshold_test: threshold.ruled("rule-threshold", &[self.cost, self.asset_threshold]),
            schedule,
        })
    }

    fn warnings(&self, results: &Results) -> Vec<Warning> {
        let is_small = results.threshold_test == Threshold::NotAbove.into();
        let small = is_small.then(|| Warning::new("warning-below-threshold"));
        small.into_iter().chain(self.idle_pauses(&results.schedule)).collect()
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        Ok(Answer::new(results.threshold_test.value()?.tone(), "answer"))
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        vec![plan_chart(
            "tax_value",
            results.schedule.iter().map(|row| [row.year, row.depreciation, row.tax_value]),
        )]
    }
}

impl TaxDepreciation {
    /// The limit for passenger cars holds only for those put into use since it began.
    fn is_capped(&self) -> bool {
        let has_limit =
            |year: i64| i32::try_from(year).is_ok_and(|year| law::figure_in("car_limit", year).is_some());
        self.passenger_car && self.first_year.whole().ok().is_none_or(has_limit)
    }

    /// The first few pauses that stop no charge.
    fn idle_pauses(&self, schedule: &[Year]) -> Vec<Warning> {
        let mut open: BTreeSet<_> =
            schedule.iter().filter(|row| row.tax_value > 0).filter_map(|row| row.year.whole().ok()).collect();
        let idle = self
            .pauses
            .iter()
            .enumerate()
            .filter(|(_, pause)| !pause.year.whole().is_ok_and(|year| open.remove(&year)));
        let warning = |(row, pause): (usize, &Pause)| {
            Warning::new("warning-idle-pause").at(Path::cell("pauses", row, "year")).with(
                "year",
                Kind::Integer,
                pause.year,
            )
        };
        idle.take(3).map(warning).collect()
    }

    fn asset(&self) -> Outcome<Asset> {
        let disposal_year =
            self.disposal_year.is_defined().then(|| self.disposal_year.whole()).transpose()?;
        let mut improvements = BTreeMap::new();
        for improvement in &self.improvements {
            let year = improvement.year.whole()?;
            if disposal_year.is_none_or(|disposal| year <= disposal) {
                *improvements.entry(year).or_insert(Num::ZERO) += improvement.amount;
            }
        }
        let increase = if self.passenger_car { Increase::None } else { self.first_year_increase };
        Ok(Asset {
            improvements,
            pauses: self.pauses.iter().map(|pause| pause.year.whole()).collect::<Outcome<_>>()?,
            disposal_year,
            car_limit: self.is_capped().then_some(self.car_limit),
            ..Asset::plain(self.cost, Rates::of(self.group, increase)?, self.first_year.whole()?)
        })
    }

    fn schedule(&self, plan: Vec<TaxYear>) -> Vec<Year> {
        let row = |planned: TaxYear| Year {
            year: planned.year.into(),
            improvement: planned.improvement,
            depreciation: planned.charge,
            deductible: planned.within_limit * self.business_share,
            accumulated: planned.price - planned.value,
            tax_value: planned.value,
        };
        plan.into_iter().map(row).collect()
    }

    /// Each deduction saves tax at its year's end, and a sale deducts whatever value is left.
    fn tax_saving(&self, schedule: &[Year]) -> Num {
        let deductions = schedule.iter().map(|row| row.deductible).zip(1_usize..);
        let left = schedule.last().filter(|last| last.tax_value != 0);
        let on_sale = left.map(|last| (last.tax_value * self.business_share, schedule.len()));
        let discounted =
            deductions.chain(on_sale).map(|(amount, year)| present_value(amount, self.discount_rate, year));
        self.tax_rate * discounted.sum::<Num>()
    }
}

#[cfg(test)]
mod tests {
    use rust_decimal::{Decimal, dec};

    use crate::topics::tests::{calc, samples};

    #[test]
    fn charges_and_what_is_left_sum_to_the_cost_with_its_improvements() {
        for report in samples("tax-depreciation") {
            let total = |column| report.column("schedule", column).iter().sum::<Decimal>();
            let left = report.figure("value_at_disposal").unwrap_or_default();
            assert_eq!(total("depreciation") + left, report.input("cost") + total("improvement"));
        }
    }

    #[test]
    fn every_group_method_and_increase_ends_in_the_statutory_years() {
        for (group, method) in (1..=6).flat_map(|group| [(group, "straight-line"), (group, "accelerated")]) {
            for increase in ["none", "plus-10", "plus-15", "plus-20"] {
                let inputs = format!(
                    r#"{{"cost": 1234567, "group": {group}, "method": "{method}", "first_year_increase": "{increase}"}}"#
                );
                let report = calc("tax-depreciation", &inputs);
                assert_eq!(Decimal::from(report.row_count("schedule")), report.number("statutory_years"));
            }
        }
    }

    #[test]
    fn an_improved_car_never_deducts_more_than_the_limit() {
        let inputs =
            r#"{"cost": 1900000, "passenger_car": true, "improvements": [{"year": 2028, "amount": 700000}]}"#;
        let deducted = calc("tax-depreciation", inputs).number("total_deductible");
        assert!((deducted - dec!(2000000)).abs() < dec!(1e-9));
    }

    #[test]
    fn an_asset_follows_the_law_of_its_own_year() {
        for (year, disallowed) in [(2022, dec!(0)), (2023, dec!(0)), (2024, dec!(1000000))] {
            let inputs = format!(r#"{{"cost": 3000000, "first_year": {year}, "passenger_car": true}}"#);
            let found = calc("tax-depreciation", &inputs).number("total_non_deductible");
            assert!((found - disallowed).abs() < dec!(1e-9), "{year}");
        }
        for (year, test) in [(2019, "above"), (2020, "above"), (2021, "not-above")] {
            let report = calc("tax-depreciation", &format!(r#"{{"cost": 60000, "first_year": {year}}}"#));
            assert_eq!(report.get("threshold_test".into()), Some(Ok(crate::engine::Value::Choice(test))));
        }
    }

    #[test]
    fn a_speck_of_value_does_not_keep_the_plan_open() {
        // Rounding each charge up to a crown takes the speck in, whatever its size.
        for zeros in [13, 17, 20] {
            let report = calc("tax-depreciation", &format!(r#"{{"cost": "100000.{}1"}}"#, "0".repeat(zeros)));
            let values = report.column("schedule", "tax_value");
            assert_eq!((values.len(), values.last()), (5, Some(&dec!(0))), "{zeros}");
        }
    }
}

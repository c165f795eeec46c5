//! Tax depreciation that runs by months without a pause: § 30a, and the repealed regimes.

use std::collections::BTreeMap;

use super::monthly_plan::{Month, MonthlyPlan, PlannedYear, month_of, year_of};
use super::{capped, plan_chart};
use crate::engine::calendar::from_days;
use crate::topics::prelude::*;

choices! {
    pub(crate) enum Regime {
        ZeroEmissionVehicle = "zero-emission-vehicle",
        ExtraordinaryGroup1 = "extraordinary-group-1",
        ExtraordinaryGroup2 = "extraordinary-group-2",
        Solar = "solar",
        Audiovisual = "audiovisual",
        Software = "software",
        FormationCosts = "formation-costs",
        OtherIntangible = "other-intangible",
        OwnPeriod = "own-period",
    }

    pub(crate) enum Availability { Available = "available" => Good, NotAvailable = "not-available" => Bad }
}

inputs! {
    pub(crate) struct MonthlyDepreciation {
        cost: Num = money().above(0),
        regime: Regime = choice().default(Regime::ZeroEmissionVehicle).set_by_law(),
        in_service: Day = date(),
        own_months: Num = integer().between(1, 1200).default(36).unit(Unit::Months),
        improvements: Vec<Improvement> = table(),
        disposal_date: Day = date().optional(),
        passenger_car: bool = flag(),
        car_limit: Num = super::car_limit("in_service").convention(),
    }

    pub(crate) struct Improvement {
        date: Day = date(),
        amount: Num = money().above(0),
    }
}

results! {
    pub(crate) struct Results {
        first_year_depreciation: Num = money().headline(),
        monthly_amount: Num = money(),
        availability: Fact<Availability> = choice().headline().set_by_law(),
        total_months: Num = integer().unit(Unit::Months),
        total_deductible: Num = money().headline(),
        value_at_disposal: Num = money(),
        schedule: Vec<Year> = table().headline().set_by_law(),
    }

    pub(crate) struct Year {
        year: Num = integer(),
        months: Num = integer(),
        depreciation: Num = money(),
        deductible: Num = money(),
        tax_value: Num = money(),
    }
}

impl Regime {
    /// `None` for a period of one's own.
    fn statute(self) -> Option<&'static law::MonthlyRegime> {
        law::monthly_regime(self.id())
    }

    /// The fewest months that an improvement is spread over; `None` where it is a separate asset.
    fn months_after_improvement(self) -> Option<i32> {
        self.statute().map_or(Some(1), |statute| statute.after_improvement)
    }
}

impl Worksheet for MonthlyDepreciation {
    const ID: &'static str = "monthly-depreciation";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        form.show_if(self.regime == Regime::OwnPeriod, &["own_months"]);
        form.show_if(self.regime.months_after_improvement().is_some(), &["improvements"]);
        form.show_if(self.regime == Regime::ZeroEmissionVehicle, &["passenger_car"]);
        form.show_if(self.is_capped(), &["car_limit"]);
        form.show_results_if(self.disposal_date.is_defined(), &["value_at_disposal"]);
        form.refuse_if(self.disposal_date < self.in_service, "disposal_date", "fault-before-service");
        for (row, improvement) in self.improvements.iter().enumerate() {
            let cell = |column| Path::cell("improvements", row, column);
            form.refuse_if(improvement.date < self.in_service, cell("date"), "fault-before-service");
            form.ignore_if(self.is_after_disposal(improvement), cell("amount"));
        }
    }

    fn compute(&self) -> Outcome<Results> {
        let start = month_of(self.in_service)?;
        let (mut plan, monthly_amount) = self.first_plan(start)?;
        let improvements = self.improve(&mut plan)?;
        let mut end = plan.last_month().unwrap_or(start);
        if let Ok(disposal) = month_of(self.disposal_date) {
            end = end.min(disposal);
            plan.cut_after(disposal);
        }
        let schedule = self.schedule(year_of(start)..=year_of(end), &plan, &improvements);
        let (first, last) = schedule.first().zip(schedule.last()).ok_or(Reason::Invalid("disposal_date"))?;
        Ok(Results {
            first_year_depreciation: first.depreciation,
            monthly_amount,
            availability: self.availability(),
            total_months: schedule.iter().map(|row| row.months).sum(),
            total_deductible: schedule.iter().map(|row| row.deductible).sum(),
            value_at_disposal: last.tax_value.only_if(self.disposal_date.is_defined(), "reason-no-disposal"),
            schedule,
        })
    }

    fn warnings(&self, results: &Results) -> Vec<Warning> {
        let is_closed = results.availability == Availability::NotAvailable.into();
        is_closed.then(|| Warning::new("warning-not-available")).into_iter().collect()
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        Ok(match results.availability.value()? {
            Availability::Available => Answer::neutral("answer"),
            Availability::NotAvailable => Answer::bad("answer-closed"),
        })
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        vec![plan_chart(
            "tax_value",
            results.schedule.iter().map(|row| [row.year, row.depreciation, row.tax_value]),
        )]
    }
}

impl MonthlyDepreciation {
    fn is_capped(&self) -> bool {
        self.passenger_car && self.regime == Regime::ZeroEmissionVehicle
    }

    fn is_after_disposal(&self, improvement: &Improvement) -> bool {
        matches!((month_of(improvement.date), month_of(self.disposal_date)), (Ok(month), Ok(disposal)) if month > disposal)
    }

    fn availability(&self) -> Fact<Availability> {
        let availability = self.in_service.value().map(|date| {
            let is_open = |statute: &law::MonthlyRegime| {
                statute.from.is_none_or(|from| from.0 <= date) && date <= statute.until.0
            };
            if self.regime.statute().is_none_or(is_open) {
                Availability::Available
            } else {
                Availability::NotAvailable
            }
        });
        from_days(availability, "rule-availability", &[self.in_service])
    }

    /// The plan before any improvement, and its first month's amount.
    fn first_plan(&self, start: Month) -> Outcome<(MonthlyPlan, Num)> {
        let statutory = |months: i32| Num::by_rule(Ok(months.into()), "rule-statutory-months", &[]);
        let mut plan = MonthlyPlan::default();
        let first_amount = match self.regime.statute().map(|statute| (statute.months, statute.front)) {
            None => plan.spread(self.cost, start, self.own_months)?,
            Some((months, None)) => plan.spread(self.cost, start, statutory(months))?,
            Some((months, Some((front, share)))) => {
                let share = Num::by_rule(Ok(share.fraction()), "rule-front-share", &[])
                    .named(Kind::Percent, "front_share");
                let first_amount = plan.spread(self.cost * share, start, statutory(front))?;
                plan.spread(self.cost * (1 - share), start + front, statutory(months - front))?;
                first_amount
            }
        };
        Ok((plan, first_amount))
    }

    /// Spreads each improvement, with what was left, over the months after it. Gives their sum by year.
    fn improve(&self, plan: &mut MonthlyPlan) -> Outcome<BTreeMap<i32, Num>> {
        let mut by_year = BTreeMap::new();
        let Some(fewest) = self.regime.months_after_improvement() else { return Ok(by_year) };
        let accepted = self.improvements.iter().filter(|improvement| !self.is_after_disposal(improvement));
        let dated = accepted.map(|improvement| Ok((month_of(improvement.date)?, improvement.amount)));
        let mut in_order = dated.collect::<Outcome<Vec<_>>>()?;
        in_order.sort_by_key(|(month, _)| *month);
        for (month, amount) in in_order {
            let (months_left, value_left) = plan.cut_after(month);
            let months = Num::by_rule(
                Ok(months_left.max(fewest).into()),
                "rule-months-left",
                &[months_left.into(), fewest.into()],
            );
            plan.spread(value_left + amount, month, months)?;
            *by_year.entry(year_of(month)).or_insert(Num::ZERO) += amount;
        }
        Ok(by_year)
    }

    fn schedule(
        &self,
        years: impl Iterator<Item = i32>,
        plan: &MonthlyPlan,
        improvements: &BTreeMap<i32, Num>,
    ) -> Vec<Year> {
        let share = if self.is_capped() {
            (self.car_limit / self.cost).min(1).named(Kind::Percent, "share_within_limit")
        } else {
            Num::ONE
        };
        let (planned, mut tax_value) = (plan.by_year(), self.cost);
        let row = |year: i32| {
            let PlannedYear { months, amount } = planned.get(&year).copied().unwrap_or(PlannedYear::EMPTY);
            let opening = tax_value + improvements.get(&year).copied().unwrap_or(Num::ZERO);
            let depreciation = capped(amount.ceil(), opening);
            tax_value = opening - depreciation;
            let months = Num::by_rule(Ok(months.into()), "rule-months-in-year", &[]);
            Year { year: year.into(), months, depreciation, deductible: depreciation * share, tax_value }
        };
        years.map(row).collect()
    }
}

#[cfg(test)]
mod tests {
    use rust_decimal::Decimal;

    use super::*;
    use crate::topics::tests::samples;

    #[test]
    fn the_law_has_every_regime_but_ones_own() {
        for regime in Regime::ALL {
            assert_eq!(regime.statute().is_none(), *regime == Regime::OwnPeriod);
        }
    }

    #[test]
    fn without_a_disposal_the_charges_sum_to_the_cost_with_its_improvements() {
        for report in samples("monthly-depreciation") {
            let report = report.with("disposal_date", None);
            let rows = if report.form.shows_input("improvements", None) {
                report.inputs.row_count("improvements")
            } else {
                0
            };
            let improved: Decimal =
                (1..=rows).map(|row| report.input(&format!("improvements.{row}.amount"))).sum();
            let charged: Decimal = report.column("schedule", "depreciation").iter().sum();
            assert_eq!(charged, report.input("cost") + improved);
        }
    }
}

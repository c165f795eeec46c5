//! How the book and tax plans of one asset move the tax base, and the deferred tax between them.

use super::monthly_plan::{month_of, year_of};
use super::tax_plan::{self, Asset, Increase, Method, Rates};
use crate::topics::prelude::*;

inputs! {
    pub(crate) struct BookVsTax {
        cost: Num = money().above(0),
        in_service: Day = date(),
        book_life_months: Num = integer().between(1, 1200).default(60).unit(Unit::Months),
        residual_value: Num = money().at_least(0).default(0),
        group: Num = tax_plan::group_field(),
        method: Method = choice().default(Method::StraightLine),
        first_year_increase: Increase = choice().default(Increase::None).set_by_law(),
        tax_rate: Num = super::tax_rate(),
    }
}

results! {
    pub(crate) struct Results {
        first_year_adjustment: Num = money().headline(),
        peak_liability: Num = money().headline(),
        peak_asset: Num = money(),
        schedule: Vec<Year> = table().headline(),
    }

    pub(crate) struct Year {
        year: Num = integer(),
        book_depreciation: Num = money(),
        tax_depreciation: Num = money().set_by_law(),
        adjustment: Num = money(),
        book_value: Num = money(),
        tax_value: Num = money(),
        deferred_tax: Num = money(),
        deferred_tax_expense: Num = money(),
    }
}

impl Worksheet for BookVsTax {
    const ID: &'static str = "book-vs-tax";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        form.show_if(tax_plan::allows_increase(self.group), &["first_year_increase"]);
        form.refuse_if(self.residual_value > self.cost, "residual_value", "fault-above-cost");
    }

    fn compute(&self) -> Outcome<Results> {
        let schedule = self.schedule()?;
        let deferred = || schedule.iter().map(|row| row.deferred_tax);
        Ok(Results {
            first_year_adjustment: schedule[0].adjustment,
            peak_liability: Num::greatest(deferred().chain([Num::ZERO])),
            peak_asset: -Num::least(deferred().chain([Num::ZERO])),
            schedule,
        })
    }

    fn warnings(&self, _: &Results) -> Vec<Warning> {
        let since = law::depreciation_groups_since();
        let warning =
            Warning::new("warning-older-law").at("in_service").with_text("year", &since.to_string().into());
        (self.in_service.year() < since).then_some(warning).into_iter().collect()
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let column = |of: fn(&Year) -> Num| results.schedule.iter().map(of);
        let values = Plot::over("year", column(|row| row.year))
            .trend("book_value", column(|row| row.book_value))
            .trend("tax_value", column(|row| row.tax_value));
        let deferred =
            Bars::by(column(|row| row.year)).series("deferred_tax", column(|row| row.deferred_tax));
        vec![values.chart("chart-values", Kind::Money), deferred.chart("chart-deferred-tax", Kind::Money)]
    }
}

impl BookVsTax {
    /// At least one year.
    fn schedule(&self) -> Outcome<Vec<Year>> {
        let start = month_of(self.in_service)?;
        let life = i32::try_from(self.book_life_months.whole()?).map_err(|_| Reason::TOO_LARGE)?;
        let asset =
            Asset::plain(self.cost, Rates::of(self.group, self.first_year_increase)?, year_of(start).into());
        let tax_plan = asset.plan(self.method, |value, _| value)?;
        let book_years = (year_of(start)..=year_of(start + life)).count();

        let (mut opening, mut deferred_before) = (self.cost, Num::ZERO);
        let row = |(index, year): (usize, i32)| {
            let months = life.min(year * 12 + 11 - start);
            let months = Num::by_rule(Ok(months.into()), "rule-months-charged", &[self.book_life_months]);
            let book_value = self.cost - (self.cost - self.residual_value) * months / self.book_life_months;
            let book_depreciation = opening - book_value;
            let (tax_depreciation, tax_value) =
                tax_plan.get(index).map_or((Num::ZERO, Num::ZERO), |planned| (planned.charge, planned.value));
            let deferred_tax = (book_value - tax_value) * self.tax_rate;
            let deferred_tax_expense = deferred_tax - deferred_before;
            (opening, deferred_before) = (book_value, deferred_tax);
            Year {
                year: year.into(),
                book_depreciation,
                tax_depreciation,
                adjustment: book_depreciation - tax_depreciation,
                book_value,
                tax_value,
                deferred_tax,
                deferred_tax_expense,
            }
        };
        Ok((0..book_years.max(tax_plan.len())).zip(year_of(start)..).map(row).collect())
    }
}

#[cfg(test)]
mod tests {
    use crate::topics::tests::{assert_close, samples};

    #[test]
    fn each_plan_sums_to_its_base_and_only_the_residual_value_stays_deferred() {
        for report in samples("book-vs-tax") {
            let total = |column| report.column("schedule", column).iter().sum();
            let (cost, residual) = (report.input("cost"), report.input("residual_value"));
            assert_close(total("book_depreciation"), cost - residual);
            assert_close(total("tax_depreciation"), cost);
            assert_close(total("deferred_tax_expense"), residual * report.input("tax_rate"));
        }
    }
}

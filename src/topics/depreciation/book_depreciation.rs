//! A yearly depreciation plan for one asset, by any accounting method.

use super::{capped, plan_chart};
use crate::engine::interest::{annuity_factor, present_value};
use crate::topics::prelude::*;

choices! {
    pub(crate) enum Method {
        StraightLine = "straight-line",
        DecliningBalance = "declining-balance",
        FixedPercentage = "fixed-percentage",
        SumOfYears = "sum-of-years",
        ReverseSumOfYears = "reverse-sum-of-years",
        Annuity = "annuity",
        UnitsOfOutput = "units-of-output",
    }

    /// What becomes of the remainder that a declining balance never reaches.
    pub(crate) enum Ending { WriteOff = "write-off", Switch = "switch-to-straight-line", Leave = "leave" }

    pub(crate) enum Rounding { None = "none", UpToWhole = "up-to-whole" }
}

inputs! {
    pub(crate) struct BookDepreciation {
        cost: Num = money().above(0),
        residual_value: Num = money().at_least(0).default(0),
        method: Method = choice().default(Method::StraightLine),
        life_years: Num = integer().between(1, 100).default(5).unit(Unit::Years),
        factor: Num = number().above(0).default(2).usually_between(1, 5),
        ending: Ending = choice().default(Ending::WriteOff).convention(),
        interest_rate: Num = percent().at_least(0).default(10),
        outputs: Vec<Output> = table(),
        lifetime_units: Num = number().at_least(0).optional(),
        rounding: Rounding = choice().default(Rounding::None).convention(),
    }

    pub(crate) struct Output {
        units: Num = number().at_least(0),
    }
}

results! {
    pub(crate) struct Results {
        first_year_depreciation: Num = money().headline(),
        depreciable_amount: Num = money(),
        annual_rate: Num = percent(),
        unit_rate: Num = number(),
        annuity_factor: Num = number().places(6),
        annuity: Num = money(),
        total_depreciation: Num = money().headline(),
        undepreciated: Num = money(),
        schedule: Vec<Year> = table().headline(),
    }

    pub(crate) struct Year {
        year: Num = integer(),
        depreciation: Num = money(),
        interest: Num = money(),
        accumulated: Num = money(),
        book_value: Num = money(),
    }
}

/// What a method works out once, before the first year.
struct Terms {
    base: Num,
    annual_rate: Num,
    lifetime_units: Num,
    sum_of_years: Num,
    annuity: Num,
}

const NOT_USED: Num = Num::undefined(Reason::NOT_USED);

impl Worksheet for BookDepreciation {
    const ID: &'static str = "book-depreciation";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        let (by_output, by_annuity) = (self.method == Method::UnitsOfOutput, self.method == Method::Annuity);
        form.show_if(!by_output, &["life_years"]);
        form.show_if(self.method == Method::DecliningBalance, &["factor", "ending"]);
        form.show_if(by_annuity, &["interest_rate"]);
        form.show_if(by_output, &["outputs", "lifetime_units"]);
        let has_rate =
            matches!(self.method, Method::StraightLine | Method::DecliningBalance | Method::FixedPercentage);
        form.show_results_if(has_rate, &["annual_rate"]);
        form.show_results_if(by_output, &["unit_rate"]);
        form.show_results_if(by_annuity, &["annuity_factor", "annuity", "schedule.interest"]);
        form.refuse_if(self.residual_value > self.cost, "residual_value", "fault-above-cost");
        form.blank_means("lifetime_units", self.planned_units());
    }

    fn compute(&self) -> Outcome<Results> {
        let base = self.cost - self.residual_value;
        let annuity_factor = if self.method == Method::Annuity {
            1 / annuity_factor(self.interest_rate, self.life_years)
        } else {
            NOT_USED
        };
        let lifetime_units = match self.method {
            Method::UnitsOfOutput => {
                self.lifetime_units.or(self.planned_units()).nonzero_or("reason-no-output")
            }
            _ => NOT_USED,
        };
        let terms = Terms {
            base,
            annual_rate: self.annual_rate(base),
            lifetime_units,
            sum_of_years: (self.life_years * (self.life_years + 1) / 2).named(Kind::Integer, "sum_of_years"),
            annuity: base * annuity_factor,
        };
        let (schedule, no_plan) = match self.years(&terms) {
            Ok(years) => (self.schedule(years, &terms), Reason::Because("reason-no-years")),
            Err(reason) => (Vec::new(), reason),
        };
        let charges = || schedule.iter().map(|row| row.depreciation);
        // Settled, so that three thirds of the base leave nothing undepreciated.
        let total_depreciation =
            charges().reduce(|total, charge| total + charge).unwrap_or(Num::undefined(no_plan));
        Ok(Results {
            first_year_depreciation: charges().next().unwrap_or(Num::undefined(no_plan)),
            depreciable_amount: base,
            annual_rate: terms.annual_rate,
            unit_rate: base / lifetime_units,
            annuity_factor,
            annuity: terms.annuity,
            total_depreciation,
            undepreciated: base - total_depreciation,
            schedule,
        })
    }

    fn warnings(&self, _results: &Results) -> Vec<Warning> {
        let excess = self.planned_units() - self.lifetime_units;
        let is_capped = self.method == Method::UnitsOfOutput && excess > 0;
        let capped =
            Warning::new("warning-beyond-lifetime").at("outputs").with("excess", Kind::Number, excess);
        is_capped.then_some(capped).into_iter().collect()
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        Ok(Answer::neutral("answer").with("years", Unit::Years, Num::from(results.schedule.len())))
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        vec![plan_chart(
            "book_value",
            results.schedule.iter().map(|row| [row.year, row.depreciation, row.book_value]),
        )]
    }
}

impl BookDepreciation {
    fn planned_units(&self) -> Num {
        self.outputs.iter().map(|output| output.units).sum::<Num>().named(Kind::Number, "lifetime_units")
    }

    fn annual_rate(&self, base: Num) -> Num {
        match self.method {
            Method::StraightLine => base / (self.cost * self.life_years),
            Method::DecliningBalance => self.factor / self.life_years,
            Method::FixedPercentage => {
                1 - (self.residual_value.nonzero_or("reason-needs-residual") / self.cost)
                    .pow(1 / self.life_years)
            }
            _ => NOT_USED,
        }
    }

    /// The length of the plan, or why there is none.
    fn years(&self, terms: &Terms) -> Outcome<usize> {
        match self.method {
            Method::UnitsOfOutput => terms.lifetime_units.check().map(|()| self.outputs.len()),
            Method::FixedPercentage => terms.annual_rate.check().and(self.life_years.count()),
            _ => self.life_years.count(),
        }
    }

    fn schedule(&self, years: usize, terms: &Terms) -> Vec<Year> {
        let leaves_remainder = self.method == Method::UnitsOfOutput
            || (self.method == Method::DecliningBalance && self.ending == Ending::Leave);
        let mut opening = self.cost;
        let year = |year: usize| {
            let left = opening - self.residual_value;
            let interest = if self.method == Method::Annuity { left * self.interest_rate } else { NOT_USED };
            let depreciation = if year == years && !leaves_remainder {
                left
            } else {
                let planned = self.planned_charge(terms, year, opening, interest);
                capped(if self.rounding == Rounding::UpToWhole { planned.ceil() } else { planned }, left)
            };
            let book_value = opening - depreciation;
            opening = book_value;
            Year {
                year: year.into(),
                depreciation,
                interest,
                accumulated: self.cost - book_value,
                book_value,
            }
        };
        (1..=years).map(year).collect()
    }

    /// The method's own charge, before rounding and before the residual value limits it.
    fn planned_charge(&self, terms: &Terms, year: usize, opening: Num, interest: Num) -> Num {
        let (base, life) = (terms.base, self.life_years);
        let years_left = life - year + 1;
        match self.method {
            Method::StraightLine => base / life,
            Method::DecliningBalance if self.ending == Ending::Switch => {
                (opening * self.factor / life).max((opening - self.residual_value) / years_left)
            }
            Method::DecliningBalance => opening * self.factor / life,
            Method::FixedPercentage => opening * terms.annual_rate,
            Method::SumOfYears => base * years_left / terms.sum_of_years,
            Method::ReverseSumOfYears => base * year / terms.sum_of_years,
            Method::Annuity if self.error_would_grow() => {
                present_value(terms.annuity, self.interest_rate, years_left)
            }
            Method::Annuity => terms.annuity - interest,
            Method::UnitsOfOutput => base * self.outputs[year - 1].units / terms.lifetime_units,
        }
    }

    /// Each year multiplies the error of the annuity's last digit by 1 + i. Where that would show,
    /// the charge comes from its closed form and not from the running value.
    fn error_would_grow(&self) -> bool {
        self.rounding == Rounding::None
            && present_value(Num::ONE, self.interest_rate, self.life_years).round(9) == 0
    }
}

#[cfg(test)]
mod tests {
    use rust_decimal::{Decimal, dec};

    use crate::engine::Value;
    use crate::topics::tests::{assert_close, calc, samples};

    #[test]
    fn charges_sum_to_the_base_unless_the_method_leaves_a_remainder() {
        for report in samples("book-depreciation").iter().filter(|report| report.row_count("schedule") > 0) {
            let (charges, base) =
                (report.column("schedule", "depreciation"), report.number("depreciable_amount"));
            let is = |key, option| report.given(key) == Some(&Value::Choice(option));
            let may_leave = is("method", "units-of-output")
                || (is("method", "declining-balance") && is("ending", "leave"));
            let left = if may_leave { report.number("undepreciated") } else { Decimal::ZERO };
            assert_close(charges.iter().sum::<Decimal>() + left, base);
            assert!(left >= Decimal::ZERO && charges.iter().all(|charge| *charge >= Decimal::ZERO));
        }
    }

    #[test]
    fn an_annuity_at_a_high_rate_keeps_its_late_charges() {
        let inputs = r#"{"cost": 1024, "method": "annuity", "interest_rate": 100, "life_years": 100}"#;
        let report = calc("book-depreciation", inputs);
        assert_close(report.number("schedule.99.depreciation"), dec!(256));
        assert_close(report.number("schedule.100.depreciation"), dec!(512));
    }
}

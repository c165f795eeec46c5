//! Moves one sum through time, or finds the rate or the time that links two sums.

mod accrual;

use self::accrual::{Accrual, Crediting};
use crate::engine::calendar::DayCount;
use crate::engine::interest::Frequency;
use crate::topics::prelude::*;

const LONGEST_TERM: i32 = 200;

choices! {
    pub(crate) enum Unknown {
        FutureValue = "future-value",
        PresentValue = "present-value",
        Rate = "rate",
        Time = "time",
        PrincipalForInterest = "principal-for-interest",
    }

    pub(crate) enum Method {
        Compound = "compound",
        Simple = "simple",
        Mixed = "mixed",
        MixedCalendar = "mixed-calendar",
        Continuous = "continuous",
    }
}

inputs! {
    pub(crate) struct Interest {
        solve_for: Unknown = choice().default(Unknown::FutureValue),
        method: Method = choice().default(Method::Compound),
        present_value: Num = money().above(0),
        future_value: Num = money().above(0),
        target_interest: Num = money().above(0),
        rate: Num = percent().above(-100),
        compounding: Frequency = choice().default(Frequency::Yearly),
        tax_rate: Num = percent().at_least(0).below(100).default(0),
        years: Num = number().at_least(0).default(0),
        months: Num = number().at_least(0).default(0),
        days: Num = number().at_least(0).default(0),
        start_date: Day = date().optional(),
        end_date: Day = date().optional(),
        day_count: DayCount = choice().default(DayCount::Thirty360).convention(),
    }
}

results! {
    pub(crate) struct Results {
        end_amount: Num = money().headline().places(2),
        start_amount: Num = money().headline().places(2),
        net_interest: Num = money().headline().places(2),
        gross_interest: Num = money().places(2),
        tax: Num = money().places(2),
        annual_rate: Num = percent().places(2),
        term_years: Num = number().unit(Unit::Years),
        term_days: Num = number().unit(Unit::Days),
        growth_factor: Num = number().places(6),
        discount_factor: Num = number().places(6),
        effective_rate: Num = percent().places(2),
        growth: Vec<Balance> = table(),
    }

    pub(crate) struct Balance {
        year: Num = number(),
        balance: Num = money(),
    }
}

impl Worksheet for Interest {
    const ID: &'static str = "interest";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        use Unknown::{FutureValue, PresentValue, PrincipalForInterest, Rate, Time};
        let (unknown, by_calendar) = (self.solve_for, self.method == Method::MixedCalendar);
        form.show_if(matches!(unknown, FutureValue | Rate | Time), &["present_value"]);
        form.show_if(matches!(unknown, PresentValue | Rate | Time), &["future_value"]);
        form.show_if(unknown == PrincipalForInterest, &["target_interest"]);
        form.show_if(unknown != Rate, &["rate"]);
        form.show_if(!matches!(self.method, Method::Simple | Method::Continuous), &["compounding"]);
        form.show_if(unknown != Time, &["years", "months", "days", "end_date"]);
        form.show_if(unknown != Time || by_calendar, &["start_date"]);
        form.require_if(by_calendar, "start_date");
        form.refuse_if(self.end_date < self.start_date, "end_date", "fault-end-before-start");
        for key in ["years", "months", "days"] {
            form.ignore_if(self.is_dated(), key.into());
        }
        form.show_results_if(unknown == Rate, &["annual_rate"]);
        form.headline(match unknown {
            FutureValue => &["end_amount", "net_interest"],
            PresentValue => &["start_amount", "net_interest"],
            Rate => &["annual_rate", "net_interest"],
            Time => &["term_years", "term_days"],
            PrincipalForInterest => &["start_amount", "end_amount"],
        });
    }

    fn compute(&self) -> Outcome<Results> {
        let needed_growth = self.future_value / self.present_value;
        let earned = if self.solve_for == Unknown::Rate { needed_growth - 1 } else { self.rate };
        let (accrual, after_tax) = (self.accrual(), 1 - super::tax_on(earned, self.tax_rate));
        let given_rate = (self.rate * after_tax).named(Kind::Percent, "net_rate");
        let term = match self.solve_for {
            Unknown::Time => accrual.years_for(needed_growth, given_rate),
            _ => self.given_term(),
        };
        term.only_if(term <= LONGEST_TERM, "reason-term-too-long").check()?;
        let (net_rate, annual_rate) = if self.solve_for == Unknown::Rate {
            let net_rate = accrual.rate_for(needed_growth, term).named(Kind::Percent, "net_rate");
            (net_rate, net_rate / after_tax)
        } else {
            (given_rate, self.rate)
        };
        let growth_factor = match self.solve_for {
            Unknown::Rate | Unknown::Time => needed_growth,
            _ => accrual.growth(net_rate, term),
        };
        stop_unless_too_large(net_rate)?;
        stop_unless_too_large(growth_factor)?;
        // A growth factor far from 1 overflows or loses its digits, and then cannot be divided by.
        let is_moderate = growth_factor > Num::known(dec!(0.000001));
        let discount_factor = if is_moderate { 1 / growth_factor } else { accrual.discount(net_rate, term) };

        let (start_amount, end_amount) = match self.solve_for {
            Unknown::FutureValue => (self.present_value, self.present_value * growth_factor),
            Unknown::PresentValue if is_moderate => (self.future_value / growth_factor, self.future_value),
            Unknown::PresentValue => (self.future_value * discount_factor, self.future_value),
            Unknown::Rate | Unknown::Time => (self.present_value, self.future_value),
            Unknown::PrincipalForInterest => {
                let principal = self.target_interest / (growth_factor - 1).positive_or("reason-no-interest");
                stop_unless_too_large(principal)?;
                (principal, principal + self.target_interest)
            }
        };
        let net_interest = end_amount - start_amount;
        let gross_interest = net_interest / after_tax;
        let after_whole = |years: usize| {
            let year = Num::by_rule(Ok(years.into()), "rule-whole-years", &[]);
            Balance { year, balance: start_amount * accrual.growth(net_rate, year) }
        };
        let whole_years = term.ceil().count()?;
        let at_the_end = Balance { year: term, balance: end_amount };
        Ok(Results {
            end_amount,
            start_amount,
            net_interest,
            gross_interest,
            tax: gross_interest - net_interest,
            annual_rate,
            term_years: term,
            term_days: term * self.day_count.basis(),
            growth_factor,
            discount_factor,
            effective_rate: accrual.effective_rate(net_rate, term, growth_factor),
            growth: (0..whole_years).map(after_whole).chain([at_the_end]).collect(),
        })
    }

    fn warnings(&self, _: &Results) -> Vec<Warning> {
        let has_idle_date = self.end_date.is_defined()
            || (self.start_date.is_defined() && self.method != Method::MixedCalendar);
        let is_misleading = has_idle_date && !self.is_dated() && self.solve_for != Unknown::Time;
        let date = if self.end_date.is_defined() { "end_date" } else { "start_date" };
        is_misleading.then(|| Warning::new("warning-one-date").at(date)).into_iter().collect()
    }

    fn answer(&self, _results: &Results) -> Outcome<Answer> {
        Ok(Answer::neutral(match self.solve_for {
            Unknown::FutureValue => "answer-future",
            Unknown::PresentValue => "answer-present",
            Unknown::Rate => "answer-rate",
            Unknown::Time => "answer-time",
            Unknown::PrincipalForInterest => "answer-principal",
        }))
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let plot = Plot::against("year", Kind::Number)
            .line("balance", results.growth.iter().map(|row| (row.year, row.balance)))
            .level("start_amount", results.start_amount);
        vec![plot.chart("growth", Kind::Money)]
    }
}

impl Interest {
    fn is_dated(&self) -> bool {
        self.start_date.is_defined() && self.end_date.is_defined()
    }

    fn given_term(&self) -> Num {
        if self.is_dated() {
            self.years_between(self.start_date, self.end_date)
        } else {
            self.years + self.months / 12 + self.days / self.day_count.basis()
        }
    }

    fn years_between(&self, from: Day, to: Day) -> Num {
        self.day_count.days(from, to) / self.day_count.basis()
    }

    fn accrual(&self) -> Accrual {
        let per_year = self.compounding.per_year();
        match self.method {
            Method::Compound => Accrual::Compound { per_year },
            Method::Simple => Accrual::Simple,
            Method::Continuous => Accrual::Continuous,
            Method::Mixed => Accrual::Mixed(Crediting { per_year, lead_in: None }),
            Method::MixedCalendar => {
                let first_crediting = self.start_date.next_period_start(self.compounding);
                let lead_in = self.years_between(self.start_date, first_crediting);
                Accrual::Mixed(Crediting { per_year, lead_in: Some(lead_in.named(Kind::Number, "lead_in")) })
            }
        }
    }
}

/// A question without an answer has no results at all, while an overflow spoils only what it touches.
fn stop_unless_too_large(figure: Num) -> Outcome<()> {
    figure.check().err().filter(|reason| *reason != Reason::TOO_LARGE).map_or(Ok(()), Err)
}

#[cfg(test)]
mod tests {
    use rust_decimal::{Decimal, dec};

    use crate::engine::{Report, Value};
    use crate::topics::tests::{assert_close, calc, samples};

    /// The samples that grow a known sum by a positive rate, with the outcome entered as the target.
    fn with_their_outcome() -> Vec<Report> {
        let grows =
            |report: &Report| report.figure("net_interest").is_some_and(|interest| interest > dec!(0));
        let forward = |report: &Report| report.given("solve_for") == Some(&Value::Choice("future-value"));
        let entered = |report: Report| {
            report
                .with("future_value", Value::from(report.number("end_amount")))
                .with("target_interest", Value::from(report.number("net_interest")))
        };
        samples("interest").into_iter().filter(forward).filter(grows).map(entered).collect()
    }

    #[test]
    fn solving_for_any_input_returns_the_one_that_was_given() {
        let reports = with_their_outcome();
        assert!(reports.len() > 20);
        for report in reports {
            let solved = |unknown, result| report.with("solve_for", Value::Choice(unknown)).number(result);
            assert_close(solved("present-value", "start_amount"), report.input("present_value"));
            assert_close(solved("principal-for-interest", "start_amount"), report.input("present_value"));
            assert_close(solved("rate", "annual_rate"), report.input("rate"));
            assert_close(solved("time", "term_years"), report.number("term_years"));
        }
    }

    #[test]
    fn the_mixed_rate_is_found_when_the_first_part_is_longer_than_a_period() {
        let report = calc(
            "interest",
            r#"{"solve_for": "rate", "method": "mixed-calendar", "day_count": "act-360", "present_value": 900,
                "future_value": 991, "start_date": "2023-01-02", "end_date": "2024-01-01"}"#,
        );
        assert_close(report.number("annual_rate"), dec!(0.1));
    }

    #[test]
    fn a_sum_is_discounted_even_where_its_growth_overflows() {
        let report = calc(
            "interest",
            r#"{"solve_for": "present-value", "future_value": 1000, "rate": 80, "years": 200}"#,
        );
        assert_eq!(
            (report.figure("growth_factor"), report.figure("start_amount")),
            (None, Some(Decimal::ZERO))
        );
    }
}

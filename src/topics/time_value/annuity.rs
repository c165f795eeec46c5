//! Values a run of equal or steadily growing payments, or finds the payment that meets a target.

use crate::engine::interest::{Frequency, Timing, annuity_factor, payment_count, present_value};
use crate::topics::prelude::*;

choices! {
    pub(crate) enum Unknown {
        Values = "values",
        PaymentForFutureValue = "payment-for-future-value",
        PaymentForPresentValue = "payment-for-present-value",
    }
}

inputs! {
    pub(crate) struct Annuity {
        solve_for: Unknown = choice().default(Unknown::Values),
        payment: Num = money().at_least(0),
        target: Num = money().above(0),
        rate: Num = percent().above(-100),
        years: Num = number().above(0).at_most(100).unit(Unit::Years),
        perpetual: bool = flag(),
        frequency: Frequency = choice().default(Frequency::Yearly),
        timing: Timing = choice().default(Timing::End).convention(),
        growth: Num = percent().above(-100).default(0).usually_no_smaller_than(0),
        opening_balance: Num = money().at_least(0).default(0),
        final_amount: Num = money().at_least(0).default(0),
    }
}

results! {
    pub(crate) struct Results {
        regular_payment: Num = money().headline().places(2),
        present_value: Num = money().headline(),
        future_value: Num = money().headline(),
        total_payments: Num = money(),
        interest_earned: Num = money(),
        saving_factor: Num = number().places(6),
        sinking_fund_factor: Num = number().places(6),
        present_value_factor: Num = number().places(6),
        capital_recovery_factor: Num = number().places(6),
        schedule: Vec<Period> = table(),
    }

    pub(crate) struct Period {
        period: Num = integer(),
        amount: Num = money(),
        interest: Num = money(),
        balance: Num = money(),
        remaining: Num = money(),
    }
}

impl Worksheet for Annuity {
    const ID: &'static str = "annuity";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        let payment_is_known = self.solve_for == Unknown::Values;
        form.show_if(payment_is_known, &["payment"]);
        form.show_if(!payment_is_known, &["target"]);
        form.show_if(!self.perpetual, &["years", "final_amount"]);
        form.show_results_if(!payment_is_known, &["regular_payment"]);
        form.show_results_if(
            !self.perpetual,
            &[
                "future_value",
                "total_payments",
                "interest_earned",
                "saving_factor",
                "sinking_fund_factor",
                "schedule",
            ],
        );
        form.headline(if payment_is_known {
            if self.perpetual {
                &["present_value", "present_value_factor"]
            } else {
                &["present_value", "future_value"]
            }
        } else if self.perpetual {
            &["regular_payment", "present_value"]
        } else {
            &["regular_payment", "total_payments"]
        });
        form.in_whole_periods("years", self.frequency.per_year());
    }

    fn compute(&self) -> Outcome<Results> {
        if self.perpetual { self.perpetuity() } else { self.finite() }
    }

    fn warnings(&self, results: &Results) -> Vec<Warning> {
        let is_negative = results.regular_payment < 0;
        is_negative.then(|| Warning::new("warning-negative-payment")).into_iter().collect()
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        Ok(match self.solve_for {
            Unknown::Values => Answer::neutral("answer-values"),
            _ if results.regular_payment < 0 => Answer::watch("answer-already-met"),
            Unknown::PaymentForFutureValue => Answer::neutral("answer-saving"),
            Unknown::PaymentForPresentValue => Answer::neutral("answer-drawing"),
        })
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let plot = Plot::against("period", Kind::Integer);
        if self.perpetual {
            let rate = self.periodic_rate();
            let value_of =
                |count| self.opening_balance + results.regular_payment * self.present_factor(rate, count);
            let counts = (0..=50).map(|step| Num::from(2 * step * self.frequency.times_a_year()));
            let plot = plot
                .line("chart-so-far", counts.map(|count| (count, value_of(count))))
                .level("present_value", results.present_value);
            return vec![plot.chart("chart-perpetuity", Kind::Money)];
        }
        let from = |start: Num, of: fn(&Period) -> Num| {
            [(Num::ZERO, start)]
                .into_iter()
                .chain(results.schedule.iter().map(move |row| (row.period, of(row))))
        };
        let plot = plot
            .line("balance", from(self.opening_balance, |row| row.balance))
            .line("remaining", from(results.present_value - self.opening_balance, |row| row.remaining));
        vec![plot.chart("chart-course", Kind::Money)]
    }
}

impl Annuity {
    fn periodic_rate(&self) -> Num {
        (self.rate / self.frequency.per_year()).named(Kind::Percent, "periodic_rate")
    }

    /// Where the rate all but equals the growth, the closed forms would divide noise by noise.
    fn keeps_pace_with(&self, rate: Num) -> bool {
        (rate - self.growth).round(14) == 0
    }

    /// What payments that start at 1 are worth now (zásobitel).
    fn present_factor(&self, rate: Num, count: Num) -> Num {
        let in_arrears = if self.growth == 0 {
            annuity_factor(rate, count)
        } else if self.keeps_pace_with(rate) {
            count / (1 + rate)
        } else {
            (1 - ((1 + self.growth) / (1 + rate)).pow(count)) / (rate - self.growth)
        };
        in_arrears * self.timing.factor(rate)
    }

    /// What payments that start at 1 grow to (střadatel).
    fn saving_factor(&self, rate: Num, count: Num, growth_factor: Num) -> Num {
        let in_arrears = if self.keeps_pace_with(rate) {
            count * growth_factor / (1 + rate)
        } else if self.growth == 0 {
            (growth_factor - 1) / rate
        } else {
            (growth_factor - (1 + self.growth).pow(count)) / (rate - self.growth)
        };
        in_arrears * self.timing.factor(rate)
    }

    fn perpetuity(&self) -> Outcome<Results> {
        let rate = self.periodic_rate();
        let factor = self.timing.factor(rate) / (rate - self.growth).positive_or("reason-growth-too-fast");
        let payment = match self.solve_for {
            Unknown::Values => self.payment,
            Unknown::PaymentForPresentValue => (self.target - self.opening_balance) / factor,
            Unknown::PaymentForFutureValue => return Err(Reason::Because("reason-no-future-value")),
        };
        factor.check()?;
        let endless = Num::undefined(Reason::Because("reason-never-ends"));
        Ok(Results {
            regular_payment: payment,
            present_value: self.opening_balance + payment * factor,
            future_value: endless,
            total_payments: endless,
            interest_earned: endless,
            saving_factor: endless,
            sinking_fund_factor: endless,
            present_value_factor: factor,
            capital_recovery_factor: 1 / factor,
            schedule: Vec::new(),
        })
    }

    fn finite(&self) -> Outcome<Results> {
        let Self { target, opening_balance, final_amount, .. } = *self;
        let rate = self.periodic_rate();
        let count =
            payment_count(self.years * self.frequency.per_year()).named(Kind::Integer, "payment_count");
        let growth_factor = (1 + rate).pow(count).named(Kind::Number, "growth_factor");
        let present_factor = self.present_factor(rate, count);
        let saving_factor = self.saving_factor(rate, count, growth_factor);
        let final_now = present_value(final_amount, rate, count);
        let payment = match self.solve_for {
            Unknown::Values => self.payment,
            Unknown::PaymentForPresentValue => (target - opening_balance - final_now) / present_factor,
            Unknown::PaymentForFutureValue if saving_factor.is_defined() => {
                (target - opening_balance * growth_factor - final_amount) / saving_factor
            }
            // The same equation at time 0, where nothing overflows.
            Unknown::PaymentForFutureValue => {
                (present_value(target, rate, count) - opening_balance - final_now) / present_factor
            }
        };
        let future_value = match self.solve_for {
            Unknown::PaymentForFutureValue => target,
            _ => opening_balance * growth_factor + payment * saving_factor + final_amount,
        };
        let schedule = self.schedule(payment, rate, count.count()?);
        let total_payments =
            if self.growth == 0 { count * payment } else { schedule.iter().map(|row| row.amount).sum() };
        Ok(Results {
            regular_payment: payment,
            present_value: opening_balance + payment * present_factor + final_now,
            future_value,
            total_payments,
            interest_earned: future_value - opening_balance - total_payments - final_amount,
            saving_factor,
            sinking_fund_factor: 1 / saving_factor,
            present_value_factor: present_factor,
            capital_recovery_factor: 1 / present_factor,
            schedule,
        })
    }

    fn schedule(&self, first_payment: Num, rate: Num, count: usize) -> Vec<Period> {
        let step = if self.growth == 0 { Num::ONE } else { 1 + self.growth };
        let (mut amount, mut balance) = (first_payment, self.opening_balance);
        let mut schedule = Vec::with_capacity(count);
        for period in 1..=count {
            let interest = rate * if self.timing == Timing::Start { balance + amount } else { balance };
            balance = balance + amount + interest;
            schedule.push(Period { period: period.into(), amount, interest, balance, remaining: Num::ZERO });
            amount = amount * step;
        }
        // From the end backwards, so that no small value is the difference of two vast ones.
        let mut remaining = self.final_amount;
        for row in schedule.iter_mut().rev() {
            row.remaining = remaining;
            remaining = match self.timing {
                Timing::End => (remaining + row.amount) / (1 + rate),
                Timing::Start => remaining / (1 + rate) + row.amount,
            };
        }
        schedule
    }
}

#[cfg(test)]
mod tests {
    use crate::engine::Value;
    use crate::topics::tests::{assert_close, samples};

    #[test]
    fn solving_for_the_payment_returns_the_one_that_was_valued() {
        let targets =
            [("payment-for-present-value", "present_value"), ("payment-for-future-value", "future_value")];
        for report in samples("annuity") {
            for (unknown, result) in targets {
                let Some(target) = report.figure(result).filter(|target| *target > 0.into()) else {
                    continue;
                };
                let solved =
                    report.with("solve_for", Value::Choice(unknown)).with("target", Value::from(target));
                assert_close(solved.number("regular_payment"), report.number("regular_payment"));
            }
        }
    }

    #[test]
    fn the_schedule_ends_at_the_future_value() {
        for report in samples("annuity") {
            if let Some(saved) = report.column("schedule", "balance").last() {
                assert_close(saved + report.input("final_amount"), report.number("future_value"));
            }
        }
    }
}

//! The payment, the full schedule and the true yearly cost of a loan.

use crate::engine::interest::{
    Frequency, annual_percentage_rate, annuity_factor, effective_rate, payment_count, present_value,
};
use crate::topics::prelude::*;

choices! {
    pub(crate) enum Method {
        Annuity = "annuity",
        EqualPrincipal = "equal-principal",
        Bullet = "bullet",
        SinglePayment = "single-payment",
    }

    pub(crate) enum GraceInterest { Paid = "paid", Capitalised = "capitalised" }

    pub(crate) enum Rounding { Exact = "exact", Bank = "bank" }
}

inputs! {
    pub(crate) struct Loan {
        principal: Num = money().above(0),
        rate: Num = percent().between(0, 1000),
        years: Num = number().above(0).at_most(100).unit(Unit::Years),
        frequency: Frequency = choice().default(Frequency::Monthly),
        method: Method = choice().default(Method::Annuity),
        upfront_fee: Num = money().at_least(0).default(0),
        periodic_fee: Num = money().at_least(0).default(0),
        grace_periods: Num = integer().at_least(0).default(0).unit(Unit::Periods),
        grace_interest: GraceInterest = choice().default(GraceInterest::Paid),
        rounding: Rounding = choice().default(Rounding::Exact).convention(),
        rounding_places: Num = integer().between(0, 2).default(2).convention(),
        first_month: Num = integer().between(1, 12).optional().convention(),
    }
}

results! {
    pub(crate) struct Results {
        payment: Num = money().headline().places(2),
        total_interest: Num = money().headline(),
        apr: Num = percent().headline(),
        last_payment: Num = money().places(2),
        period_count: Num = integer(),
        total_fees: Num = money(),
        total_cost: Num = money(),
        total_paid: Num = money(),
        effective_rate: Num = percent(),
        schedule: Vec<Period> = table(),
        by_year: Vec<Year> = table(),
    }

    pub(crate) struct Period {
        period: Num = integer(),
        opening: Num = money().places(2),
        payment: Num = money().places(2),
        interest: Num = money().places(2),
        repayment: Num = money().places(2),
        closing: Num = money().places(2),
    }

    pub(crate) struct Year {
        year: Num = integer(),
        payment: Num = money(),
        interest: Num = money(),
        repayment: Num = money(),
        closing: Num = money(),
    }
}

impl Worksheet for Loan {
    const ID: &'static str = "loan";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        let pays_on_the_way = self.method != Method::SinglePayment;
        form.show_if(pays_on_the_way, &["grace_periods"]);
        form.show_if(pays_on_the_way && self.grace_periods > 0, &["grace_interest"]);
        form.show_if(self.rounding == Rounding::Bank, &["rounding_places"]);
        form.refuse_if(self.grace_periods >= self.period_count(), "grace_periods", "fault-grace-too-long");
        form.blank_means("first_month", self.months_a_period());
        form.in_whole_periods("years", self.frequency.per_year());
        form.show_if(self.frequency != Frequency::Yearly, &["first_month"]);
    }

    fn compute(&self) -> Outcome<Results> {
        let (period_count, per_year) = (self.period_count(), self.frequency.per_year());
        let schedule = self.schedule(period_count, per_year)?;
        let by_year = self.by_year(&schedule)?;
        let last_payment = schedule[schedule.len() - 1].payment;
        let total_interest = by_year.iter().map(|year| year.interest).sum();
        let total_fees = self.upfront_fee + period_count * self.periodic_fee;
        let total_cost = total_interest + total_fees;
        let outgoings = self.outgoings(&schedule);
        Ok(Results {
            payment: match self.method {
                Method::SinglePayment => last_payment,
                _ => schedule[self.grace_periods.count()?].payment,
            },
            total_interest,
            apr: annual_percentage_rate(self.principal - self.upfront_fee, &outgoings, per_year),
            last_payment,
            period_count,
            total_fees,
            total_cost,
            total_paid: self.principal + total_cost,
            effective_rate: effective_rate(self.rate, per_year),
            schedule,
            by_year,
        })
    }

    fn answer(&self, _results: &Results) -> Outcome<Answer> {
        Ok(Answer::neutral(match self.method {
            Method::Annuity => "answer-level",
            Method::EqualPrincipal => "answer-falling",
            Method::Bullet | Method::SinglePayment => "answer-at-end",
        }))
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let rows: Vec<[Num; 4]> = if results.schedule.len() <= 24 {
            results
                .schedule
                .iter()
                .map(|row| [row.period, row.interest, row.repayment, row.closing])
                .collect()
        } else {
            results.by_year.iter().map(|row| [row.year, row.interest, row.repayment, row.closing]).collect()
        };
        let title = if rows.len() == results.schedule.len() { "chart-by-period" } else { "chart-by-year" };
        let bars = Bars::by(rows.iter().map(|[time, ..]| *time))
            .series("repayment", rows.iter().map(|[_, _, repayment, _]| repayment.max(0)))
            .series("interest", rows.iter().map(|[_, interest, ..]| *interest))
            .with_line("closing", rows.iter().map(|[.., closing]| *closing));
        vec![bars.stacked().chart(title, Kind::Money)]
    }
}

impl Loan {
    fn period_count(&self) -> Num {
        payment_count(self.years * self.frequency.per_year())
    }

    fn months_a_period(&self) -> Num {
        Num::from(12 / self.frequency.times_a_year())
    }

    fn schedule(&self, period_count: Num, per_year: Num) -> Outcome<Vec<Period>> {
        let (last, grace) = (period_count.count()?, self.grace_periods.count()?);
        let places = (self.rounding == Rounding::Bank).then(|| self.rounding_places.count()).transpose()?;
        let rounded = |amount: Num| places.map_or(amount, |places| amount.round(places as u32));
        let periodic_rate = (self.rate / per_year).named(Kind::Percent, "periodic_rate");
        let repaying = if grace == 0 { period_count } else { period_count - self.grace_periods };
        // Each period multiplies the error of the last digit by 1 + i. Where that would show,
        // the repayment comes from its closed form and not from the running debt.
        let error_would_grow =
            places.is_none() && present_value(Num::ONE, periodic_rate, repaying).round(9) == 0;

        let (mut schedule, mut opening, mut level) = (Vec::with_capacity(last), self.principal, Num::ZERO);
        for period in 1..=last {
            let interest = rounded(opening * self.rate / per_year);
            if period == grace + 1 {
                let divisor = if self.method == Method::Annuity {
                    annuity_factor(periodic_rate, repaying)
                } else {
                    repaying
                };
                level = rounded(opening / divisor);
            }
            let repaid = |repayment: Num| (interest + repayment, repayment);
            let (payment, repayment) = match self.method {
                _ if period == last => repaid(opening),
                Method::SinglePayment => repaid(-interest),
                _ if period <= grace && self.grace_interest == GraceInterest::Capitalised => {
                    repaid(-interest)
                }
                _ if period <= grace => repaid(Num::ZERO),
                Method::Bullet => repaid(Num::ZERO),
                Method::Annuity if error_would_grow => {
                    (level, present_value(level, periodic_rate, last - period + 1))
                }
                Method::Annuity => match level - interest {
                    // Only a payment that was rounded up can clear the debt early.
                    repayment if places.is_some() && repayment > opening => repaid(opening),
                    repayment => (level, repayment),
                },
                Method::EqualPrincipal => repaid(if level > opening { opening } else { level }),
            };
            let closing = opening - repayment;
            schedule.push(Period { period: period.into(), opening, payment, interest, repayment, closing });
            opening = closing;
        }
        Ok(schedule)
    }

    /// The fee is added once for each run of equal payments.
    fn outgoings(&self, schedule: &[Period]) -> Vec<Num> {
        let mut outgoings = Vec::with_capacity(schedule.len());
        for run in schedule.chunk_by(|one, next| one.payment.is_copy_of(&next.payment)) {
            let with_fee = run[0].payment + self.periodic_fee;
            outgoings.extend(
                run.iter().map(|row| with_fee.named_for(Kind::Money, "payment_with_fee", row.period)),
            );
        }
        outgoings
    }

    fn by_year(&self, schedule: &[Period]) -> Outcome<Vec<Year>> {
        let months = self.months_a_period().count()?;
        let first_month = self.first_month.or(months).count()?;
        let (first_year, later) = schedule.split_at(((12 - first_month) / months + 1).min(schedule.len()));
        let year = |(periods, year): (&[Period], usize)| {
            let interest: Num = periods.iter().map(|row| row.interest).sum();
            let closing = periods[periods.len() - 1].closing;
            let repayment = periods[0].opening - closing;
            Year { year: year.into(), payment: interest + repayment, interest, repayment, closing }
        };
        Ok([first_year].into_iter().chain(later.chunks(12 / months)).zip(1..).map(year).collect())
    }
}

#[cfg(test)]
mod tests {
    use rust_decimal::Decimal;

    use crate::topics::tests::{assert_close, samples};

    #[test]
    fn repayments_sum_to_the_principal_and_the_debt_ends_at_exactly_zero() {
        for report in samples("loan") {
            assert_close(report.column("schedule", "repayment").iter().sum(), report.input("principal"));
            assert_eq!(report.column("schedule", "closing").last(), Some(&Decimal::ZERO));
        }
    }
}

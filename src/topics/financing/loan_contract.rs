//! A real loan with its dates: a broken first period, refixing, early repayments and the legal APR.

mod dates;
mod schedule;

use std::collections::HashSet;

use self::dates::{Calendar, Counting, Spacing};
use self::schedule::{MOST_PAYMENTS, NEVER_REPAID, Payment};
use crate::topics::prelude::*;

/// Each of these rows has the rest of the loan worked out anew.
const MOST_EVENTS: usize = 400;

choices! {
    pub(crate) enum Method { Annuity = "annuity", EqualPrincipal = "equal-principal" }

    pub(crate) enum Effect { ShorterTerm = "shorter-term", LowerPayment = "lower-payment" }
}

fn rate() -> Field {
    percent().between(0, 10_000).usually_between(0, 1000)
}

fn fee() -> Field {
    money().at_least(0).default(0)
}

inputs! {
    pub(crate) struct LoanContract {
        principal: Num = money().above(0),
        drawn: Day = date(),
        rate: Num = rate().optional(),
        payment_count: Num = integer().between(1, MOST_PAYMENTS).optional(),
        instalment: Num = money().above(0).optional(),
        frequency: Spacing = choice().default(Spacing::Monthly),
        first_payment: Day = date().optional(),
        method: Method = choice().default(Method::Annuity),
        balloon: Num = fee(),
        upfront_fee: Num = fee(),
        periodic_fee: Num = fee(),
        closing_fee: Num = fee(),
        day_count: Counting = choice().default(Counting::Periodic).convention(),
        rounding_places: Num = integer().between(0, 2).default(2).convention(),
        rate_changes: Vec<RateChange> = table().max_rows(MOST_EVENTS),
        prepayments: Vec<Prepayment> = table().max_rows(MOST_EVENTS),
    }

    pub(crate) struct RateChange {
        date: Day = date(),
        rate: Num = rate(),
    }

    pub(crate) struct Prepayment {
        date: Day = date(),
        amount: Num = money().above(0),
        effect: Effect = choice().default(Effect::ShorterTerm),
        fee: Num = fee(),
    }
}

results! {
    pub(crate) struct Results {
        payment: Num = money().headline().places(2),
        apr: Num = percent().headline().places(2),
        total_cost: Num = money().headline(),
        saving: Num = money().headline(),
        nominal_rate: Num = percent(),
        last_payment: Num = money().places(2),
        period_count: Num = integer(),
        end_date: Day = date(),
        total_interest: Num = money(),
        total_paid: Num = money(),
        schedule: Vec<Payment> = table(),
        by_year: Vec<Year> = table(),
    }

    pub(crate) struct Year {
        year: Num = integer(),
        interest: Num = money(),
        repayment: Num = money(),
        prepayment: Num = money(),
        fees: Num = money(),
        closing: Num = money(),
    }
}

impl Worksheet for LoanContract {
    const ID: &'static str = "loan-contract";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        let [no_rate, no_count, no_instalment] =
            [self.rate, self.payment_count, self.instalment].map(|own| own.is_blank());
        form.require_if(no_count || no_instalment, "rate");
        form.refuse_if(no_count && no_instalment, "payment_count", "fault-count-or-instalment");
        form.refuse_if(no_rate && self.method != Method::Annuity, "rate", "fault-rate-needs-annuity");
        let falls_short = self.instalment * self.payment_count + self.balloon < self.principal;
        form.refuse_if(no_rate && falls_short, "instalment", "fault-less-than-principal");
        form.refuse_if(self.balloon > self.principal, "balloon", "fault-above-principal");
        form.refuse_if(self.first_payment <= self.drawn, "first_payment", "fault-before-drawing");
        let mut dates = HashSet::new();
        for (row, change) in self.rate_changes.iter().enumerate() {
            let is_repeat = change.date.value().is_ok_and(|date| !dates.insert(date));
            form.refuse_if(is_repeat, Path::cell("rate_changes", row, "date"), "fault-date-twice");
        }
        let is_endless = no_count && self.schedule(self.rate, &[]).err() == Some(NEVER_REPAID);
        form.refuse_if(is_endless, "instalment", "fault-never-repaid");
        form.blank_means("first_payment", self.calendar().payment_day(1));
        form.show_results_if(!self.prepayments.is_empty(), &["saving"]);
    }

    fn compute(&self) -> Outcome<Results> {
        let nominal_rate = if self.rate.is_blank() { self.implied_rate() } else { self.rate };
        let mut schedule = self.schedule(nominal_rate, &[])?;
        let paid = |row: &Payment| {
            (row.date, (row.payment + row.fees).named_for(Kind::Money, "payment_with_fee", row.period))
        };
        let apr = self
            .calendar()
            .cost_rate(self.principal - self.upfront_fee, &Vec::from_iter(schedule.iter().map(paid)));
        let mut by_year = calendar_years(&schedule);
        let mut cost_as_agreed = None;
        if !self.prepayments.is_empty() {
            let sum = |of: fn(&Payment) -> Num| schedule.iter().map(of).sum::<Num>();
            let interest = sum(|row| row.interest).named(Kind::Money, "agreed_interest");
            cost_as_agreed =
                Some(interest + self.upfront_fee + sum(|row| row.fees).named(Kind::Money, "agreed_fees"));
            schedule = self.schedule(nominal_rate, &self.prepayments)?;
            by_year = calendar_years(&schedule);
        }
        let (first, last) = schedule.first().zip(schedule.last()).ok_or(Reason::NO_CANDIDATE)?;
        let total_interest: Num = by_year.iter().map(|year| year.interest).sum();
        let later_fees = by_year.iter().map(|year| year.fees).sum::<Num>().named(Kind::Money, "later_fees");
        let total_cost = total_interest + self.upfront_fee + later_fees;
        Ok(Results {
            payment: first.payment,
            apr,
            total_cost,
            saving: cost_as_agreed.map_or(Num::ZERO, |agreed| agreed - total_cost),
            nominal_rate,
            last_payment: last.payment,
            period_count: Num::by_rule(Ok(schedule.len().into()), "rule-payments-made", &[]),
            end_date: last.date,
            total_interest,
            total_paid: self.principal + total_cost,
            schedule,
            by_year,
        })
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        Ok(match () {
            () if self.prepayments.is_empty() => Answer::neutral("answer"),
            () if results.saving > 0 => Answer::good("answer-saves"),
            () => Answer::watch("answer-saves-nothing"),
        })
    }

    fn warnings(&self, results: &Results) -> Vec<Warning> {
        let changes = self.rate_changes.iter().enumerate().filter(|(_, change)| change.date != self.drawn);
        let changes = changes.map(|(row, change)| (Path::cell("rate_changes", row, "date"), change.date));
        let prepayments = self.prepayments.iter().enumerate();
        let prepayments = prepayments.map(|(row, own)| (Path::cell("prepayments", row, "date"), own.date));
        let moved = changes.chain(prepayments).filter_map(|(cell, day)| self.moved(cell, day, results));
        moved.take(4).chain(self.large_last_payment(&results.schedule)).collect()
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let debt = |schedule: &[Payment]| {
            let later = schedule.iter().map(|row| (day_number(row.date), row.closing));
            Vec::from_iter([(day_number(self.drawn), self.principal)].into_iter().chain(later))
        };
        let mut plot = Plot::against("date", Kind::Date).line("closing", debt(&results.schedule));
        if !self.prepayments.is_empty() {
            let agreed = self.schedule(results.nominal_rate, &[]).unwrap_or_default();
            plot = plot.line("chart-as-agreed", debt(&agreed));
        }
        for change in self.rate_changes.iter().filter(|change| change.date < results.end_date).take(6) {
            plot = plot.mark("chart-new-rate", day_number(change.date));
        }
        let column = |of: fn(&Year) -> Num| results.by_year.iter().map(of);
        let bars = Bars::by(column(|year| year.year))
            .series("repayment", column(|year| (year.repayment + year.prepayment).max(0)))
            .series("interest", column(|year| year.interest));
        vec![plot.chart("chart-debt", Kind::Money), bars.stacked().chart("chart-by-year", Kind::Money)]
    }
}

impl LoanContract {
    fn calendar(&self) -> Calendar {
        Calendar {
            drawn: self.drawn,
            first: self.first_payment,
            spacing: self.frequency,
            counting: self.day_count,
        }
    }

    /// Says when the event on `day` takes effect, if that is another day or never.
    fn moved(&self, cell: Path, day: Day, results: &Results) -> Option<Warning> {
        let row = results.schedule.get(results.schedule.partition_point(|row| row.date < day));
        let is_rate = cell.key == "rate_changes";
        let warning = match row.filter(|row| row.closing > 0 || (!is_rate && row.prepayment > 0)) {
            _ if is_rate && day < self.drawn => {
                Warning::new("warning-takes-effect").with("day", Kind::Date, self.drawn)
            }
            Some(row) if row.date == day => return None,
            Some(row) => Warning::new("warning-takes-effect").with("day", Kind::Date, row.date),
            None => Warning::new("warning-after-the-end").with("day", Kind::Date, results.end_date),
        };
        Some(warning.at(cell))
    }

    fn large_last_payment(&self, schedule: &[Payment]) -> Option<Warning> {
        let level = |row: &Payment| if self.method == Method::Annuity { row.payment } else { row.repayment };
        let (last, earlier) = schedule.split_last()?;
        let usual = earlier.last().map_or(self.instalment, level);
        (self.balloon == 0 && level(last) > usual * dec!(1.5))
            .then(|| Warning::new("warning-large-last-payment").with("amount", Kind::Money, last.payment))
    }
}

fn calendar_years(schedule: &[Payment]) -> Vec<Year> {
    let year_of = |row: &Payment| row.date.value().map(|date| date.year());
    let year = |rows: &[Payment]| {
        let sum = |of: fn(&Payment) -> Num| rows.iter().map(of).sum();
        Year {
            year: rows[0].date.year(),
            interest: sum(|row| row.interest),
            repayment: sum(|row| row.repayment),
            prepayment: sum(|row| row.prepayment),
            fees: sum(|row| row.fees),
            closing: rows[rows.len() - 1].closing,
        }
    };
    schedule.chunk_by(|one, next| year_of(one) == year_of(next)).map(year).collect()
}

#[cfg(test)]
mod tests {
    use rust_decimal::{Decimal, dec};

    use crate::engine::{Problem, Report};
    use crate::topics::tests::{assert_close, calc, samples};

    fn loan(rest: &str) -> Report {
        calc("loan-contract", &format!(r#"{{"principal": 12000, "drawn": "2026-01-15", {rest}}}"#))
    }

    #[test]
    fn repayments_and_prepayments_sum_to_the_principal() {
        for report in samples("loan-contract") {
            let sum = |column| report.column("schedule", column).iter().sum::<Decimal>();
            assert_close(sum("repayment") + sum("prepayment"), report.input("principal"));
            assert_eq!(report.column("schedule", "closing").last(), Some(&Decimal::ZERO));
        }
    }

    #[test]
    fn a_free_loan_has_no_rate_and_no_apr() {
        let report = loan(r#""payment_count": 12, "instalment": 1000"#);
        assert_eq!([report.number("nominal_rate"), report.number("apr")], [dec!(0); 2]);
    }

    #[test]
    fn terms_that_make_no_loan_are_refused_at_their_cell() {
        let refusals = [
            (r#""rate": 12, "instalment": 120"#, "instalment", "fault-never-repaid"),
            (r#""payment_count": 12, "instalment": 900"#, "instalment", "fault-less-than-principal"),
            (r#""rate": 12"#, "payment_count", "fault-count-or-instalment"),
            (
                r#""rate": 5, "instalment": 900, "first_payment": "2026-01-15""#,
                "first_payment",
                "fault-before-drawing",
            ),
        ];
        for (terms, cell, fault) in refusals {
            let found = loan(terms).faults[0];
            assert_eq!((found.path.key, found.problem), (cell, Problem::Rule(fault)));
        }
    }

    #[test]
    fn an_event_off_a_payment_day_or_past_the_end_is_pointed_out() {
        let report = loan(
            r#""rate": 5, "payment_count": 12, "rate_changes": [{"date": "2026-03-15", "rate": 6},
            {"date": "2027-01-15", "rate": 7}], "prepayments": [{"date": "2026-04-01", "amount": 10}]"#,
        );
        let told: Vec<_> =
            report.warnings().iter().map(|own| (own.cell.unwrap().to_string(), own.message)).collect();
        let expected = [
            ("rate_changes.2.date", "warning-after-the-end"),
            ("prepayments.1.date", "warning-takes-effect"),
        ];
        assert_eq!(told, expected.map(|(cell, message)| (cell.to_owned(), message)));
    }
}

//! Closes an account for one settlement period: interest, commissions and the final balance.

use crate::engine::calendar::DayCount;
use crate::topics::prelude::*;

inputs! {
    pub(crate) struct Overdraft {
        start_date: Day = date(),
        end_date: Day = date(),
        opening_balance: Num = money().default(0),
        limit: Num = money().at_least(0).default(0),
        credit_rate: Num = percent().at_least(0).default(0).usually_no_smaller_than(0),
        debit_rate: Num = percent().at_least(0).default(0),
        excess_rate: Num = percent().at_least(0).default(0),
        unused_rate: Num = percent().at_least(0).default(0).usually_no_smaller_than(0),
        turnover_rate: Num = percent().at_least(0).default(0).usually_no_smaller_than(0),
        fixed_fees: Num = money().at_least(0).default(0),
        day_count: DayCount = choice().default(DayCount::Thirty360).convention(),
        movements: Vec<Movement> = table(),
    }

    pub(crate) struct Movement {
        date: Day = date(),
        amount: Num = money(),
        exempt: bool = flag(),
    }
}

results! {
    pub(crate) struct Results {
        net_cost: Num = money().headline().places(2),
        closing_balance: Num = money().headline().places(2),
        credit_interest: Num = money().places(2),
        debit_interest: Num = money().places(2),
        unused_fee: Num = money().places(2),
        excess_fee: Num = money().places(2),
        turnover: Num = money(),
        turnover_fee: Num = money().places(2),
        peak_debt: Num = money().headline(),
        annual_cost: Num = percent(),
        ladder: Vec<Rung> = table(),
    }

    /// A balance and the time for which it stood.
    pub(crate) struct Rung {
        since: Day = date(),
        balance: Num = money(),
        days: Num = integer(),
        credit_number: Num = number(),
        debit_number: Num = number(),
        unused_number: Num = number(),
        excess_number: Num = number(),
    }
}

impl Worksheet for Overdraft {
    const ID: &'static str = "overdraft";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        let is_backwards = self.end_date < self.start_date;
        form.refuse_if(is_backwards, "end_date", "fault-end-before-start");
        for (row, movement) in self.movements.iter().enumerate() {
            let is_outside = movement.date < self.start_date || movement.date > self.end_date;
            form.refuse_if(
                is_outside && !is_backwards,
                Path::cell("movements", row, "date"),
                "fault-outside-period",
            );
        }
    }

    fn compute(&self) -> Outcome<Results> {
        let (ladder, basis) = (self.ladder()?, self.day_count.basis());
        let total =
            |label, of: fn(&Rung) -> Num| ladder.iter().map(of).sum::<Num>().named(Kind::Number, label);
        let charged = |numbers: Num, rate: Num| numbers * 100 * rate / basis;
        let debit_numbers = total("debit_numbers", |rung| rung.debit_number);
        let credit_interest = charged(total("credit_numbers", |rung| rung.credit_number), self.credit_rate);
        let debit_interest = charged(debit_numbers, self.debit_rate);
        let unused_fee = charged(total("unused_numbers", |rung| rung.unused_number), self.unused_rate);
        let excess_fee = charged(total("excess_numbers", |rung| rung.excess_number), self.excess_rate);
        let turnover = self.turnover();
        let turnover_fee = turnover * self.turnover_rate;
        let charges = (debit_interest + unused_fee + excess_fee + turnover_fee + self.fixed_fees)
            .named(Kind::Money, "total_charges");
        let net_cost = charges - credit_interest;
        let lowest_balance =
            Num::least(ladder.iter().map(|rung| rung.balance)).named(Kind::Money, "lowest_balance");
        Ok(Results {
            net_cost,
            closing_balance: ladder.last().map_or(self.opening_balance, |rung| rung.balance) - net_cost,
            credit_interest,
            debit_interest,
            unused_fee,
            excess_fee,
            turnover,
            turnover_fee,
            peak_debt: drawn(lowest_balance),
            annual_cost: charges / (debit_numbers.nonzero_or("reason-not-drawn") * 100 / basis),
            ladder,
        })
    }

    fn warnings(&self, results: &Results) -> Vec<Warning> {
        let excess = results.peak_debt - self.limit;
        (excess > 0)
            .then(|| Warning::new("warning-over-limit").with("amount", Kind::Money, excess))
            .into_iter()
            .collect()
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        let tone = if results.peak_debt > self.limit { Tone::Watch } else { Tone::Neutral };
        Ok(Answer::new(tone, "answer").with("excess", Kind::Money, results.peak_debt - self.limit))
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let steps = results.ladder.iter().map(|rung| (day_number(rung.since), rung.balance));
        let end = results.ladder.last().map(|rung| (day_number(self.end_date) + 1, rung.balance));
        let mut plot = Plot::against("date", Kind::Date)
            .curve("balance", Stroke::Steps, steps.chain(end))
            .level("limit", -self.limit.nonzero("limit"));
        if let Some(rung) =
            results.ladder.iter().find(|rung| rung.balance < 0 && -rung.balance == results.peak_debt)
        {
            let deepest = Spot::at("peak_debt", day_number(rung.since), rung.balance)
                .reading(results.peak_debt, Kind::Money);
            plot = plot.spot(deepest.toned(if results.peak_debt > self.limit {
                Tone::Bad
            } else {
                Tone::Neutral
            }));
        }
        vec![plot.chart("chart-balance", Kind::Money)]
    }
}

impl Overdraft {
    fn ladder(&self) -> Outcome<Vec<Rung>> {
        let dated = self.movements.iter().map(|movement| Ok((movement.date.value()?, movement)));
        let mut dated: Vec<_> = dated.collect::<Outcome<_>>()?;
        dated.sort_by_key(|(date, _)| *date);
        let (mut since, mut balance) = (self.start_date, self.opening_balance);
        let mut ladder = Vec::with_capacity(dated.len() + 1);
        for (_, movement) in dated {
            ladder.push(self.rung(since, movement.date, balance));
            (since, balance) = (movement.date, balance + movement.amount);
        }
        ladder.push(self.rung(since, self.end_date.next_day(), balance));
        Ok(ladder)
    }

    fn rung(&self, since: Day, until: Day, balance: Num) -> Rung {
        let (days, drawn) = (self.day_count.days(since, until), drawn(balance));
        let interest_number = |base: Num| base * days / 100;
        Rung {
            since,
            balance,
            days,
            credit_number: interest_number(balance.max(0)),
            debit_number: interest_number(drawn),
            unused_number: interest_number((self.limit - drawn).max(0)),
            excess_number: interest_number((drawn - self.limit).max(0)),
        }
    }

    /// The larger of the account's two sides.
    fn turnover(&self) -> Num {
        let counted =
            self.movements.iter().filter(|movement| !movement.exempt).map(|movement| movement.amount);
        let (receipts, payments): (Vec<Num>, Vec<Num>) = counted.partition(|amount| *amount > 0);
        let receipts = receipts.iter().sum::<Num>().named(Kind::Money, "receipts");
        receipts.max(payments.iter().sum::<Num>().abs().named(Kind::Money, "payments"))
    }
}

fn drawn(balance: Num) -> Num {
    (-balance).max(0)
}

#[cfg(test)]
mod tests {
    use rust_decimal::{Decimal, dec};

    use crate::engine::RowEdit;
    use crate::topics::tests::{assert_close, samples};

    #[test]
    fn the_limit_is_always_either_drawn_or_unused() {
        for report in samples("overdraft") {
            let total = |column| report.column("ladder", column).iter().sum::<Decimal>();
            let within_limit = total("debit_number") - total("excess_number") + total("unused_number");
            assert_close(within_limit, report.input("limit") * total("days") / dec!(100));
        }
    }

    #[test]
    fn the_order_in_which_movements_are_entered_does_not_change_the_cost() {
        for report in samples("overdraft").into_iter().filter(|report| report.row_count("ladder") > 2) {
            let mut inputs = report.inputs.clone();
            inputs.edit_rows("movements", RowEdit::Swap(0, inputs.row_count("movements") - 1));
            assert_close(report.sheet.compute(&inputs).number("net_cost"), report.number("net_cost"));
        }
    }
}

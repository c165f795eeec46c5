//! Dated receipts and payments followed day by day, with liquid securities as a buffer.

use std::collections::BTreeMap;

use crate::topics::prelude::*;

inputs! {
    pub(crate) struct PaymentCalendar {
        opening_cash: Num = money().default(0),
        opening_securities: Num = money().at_least(0).default(0),
        minimum_cash: Num = money().at_least(0).default(0),
        cash_ceiling: Num = money().at_least(0).optional(),
        smallest_purchase: Num = money().at_least(0).default(0),
        entries: Vec<Entry> = table().min_rows(1),
    }

    pub(crate) struct Entry {
        date: Day = date(),
        #[expect(dead_code, reason = "it only names the row")]
        name: Text = text().optional(),
        receipt: Num = money().at_least(0).default(0),
        payment: Num = money().at_least(0).default(0),
    }
}

results! {
    pub(crate) struct Results {
        calendar: Vec<Row> = table(),
        total_receipts: Num = money(),
        total_payments: Num = money(),
        closing_cash: Num = money(),
        closing_securities: Num = money(),
        closing_liquidity: Num = money().headline(),
        lowest_liquidity: Num = money(),
        tightest_date: Day = date().headline(),
        funding_need: Num = money().headline(),
    }

    pub(crate) struct Row {
        date: Day = date(),
        received: Num = money(),
        paid: Num = money(),
        securities_bought: Num = money(),
        cash: Num = money(),
        securities: Num = money(),
        liquidity: Num = money().total(),
    }
}

impl Worksheet for PaymentCalendar {
    const ID: &'static str = "payment-calendar";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        form.refuse_if(self.cash_ceiling < self.minimum_cash, "cash_ceiling", "fault-below-minimum");
        form.show_if(self.cash_ceiling.is_defined(), &["smallest_purchase"]);
    }

    fn compute(&self) -> Outcome<Results> {
        let mut days: BTreeMap<_, (Day, Vec<&Entry>)> = BTreeMap::new();
        for entry in &self.entries {
            days.entry(entry.date.value()?).or_insert((entry.date, Vec::new())).1.push(entry);
        }
        let (mut cash, mut securities) = (self.opening_cash, self.opening_securities);
        let mut calendar = Vec::with_capacity(days.len());
        for (date, entries) in days.values() {
            let received: Num = entries.iter().map(|entry| entry.receipt).sum();
            let paid: Num = entries.iter().map(|entry| entry.payment).sum();
            let before_trade = (cash + received - paid).named(Kind::Money, "cash_before_trade");
            let securities_bought = self.trade(before_trade, securities);
            (cash, securities) = (before_trade - securities_bought, securities + securities_bought);
            let (date, liquidity) = (*date, cash + securities);
            calendar.push(Row { date, received, paid, securities_bought, cash, securities, liquidity });
        }
        let liquidity = || calendar.iter().map(|row| row.liquidity);
        let lowest_liquidity = Num::least(liquidity());
        Ok(Results {
            total_receipts: calendar.iter().map(|row| row.received).sum(),
            total_payments: calendar.iter().map(|row| row.paid).sum(),
            closing_cash: cash,
            closing_securities: securities,
            closing_liquidity: liquidity().next_back().ok_or(Reason::Missing("entries"))?,
            lowest_liquidity,
            tightest_date: Best::Lowest.pick(days.into_keys().zip(liquidity())),
            funding_need: (self.minimum_cash - lowest_liquidity).max(0),
            calendar,
        })
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        results.funding_need.check()?;
        Ok(if results.funding_need > 0 { Answer::bad("answer-short") } else { Answer::good("answer-enough") })
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        // The last balance gets a day of its own, or it would have no width.
        let steps = |of: fn(&Row) -> Num| {
            let end = results.calendar.last().map(|row| (day_number(row.date) + 1, of(row)));
            results.calendar.iter().map(move |row| (day_number(row.date), of(row))).chain(end)
        };
        let lowest = Spot::at("chart-lowest", day_number(results.tightest_date), results.lowest_liquidity)
            .reading(results.lowest_liquidity, Kind::Money)
            .toned(if results.funding_need > 0 { Tone::Bad } else { Tone::Neutral });
        let plot = Plot::against("date", Kind::Date)
            .curve("liquidity", Stroke::Steps, steps(|row| row.liquidity))
            .curve("cash", Stroke::Steps, steps(|row| row.cash))
            .level("minimum_cash", self.minimum_cash)
            .spot(lowest);
        vec![plot.chart("chart-liquidity", Kind::Money)]
    }
}

impl PaymentCalendar {
    /// The securities bought at the end of a day; negative if they are sold.
    fn trade(&self, cash: Num, held: Num) -> Num {
        if cash < self.minimum_cash {
            -(self.minimum_cash - cash).min(held)
        } else if cash >= self.cash_ceiling + self.smallest_purchase {
            cash - self.cash_ceiling
        } else {
            Num::by_rule(cash.check().map(|()| dec!(0)), "rule-no-trade", &[cash])
        }
    }
}

#[cfg(test)]
mod tests {
    use rust_decimal::Decimal;

    use crate::engine::{Path, RowEdit, Value};
    use crate::topics::tests::samples;

    #[test]
    fn trades_change_no_liquidity_and_cash_falls_short_only_with_no_securities_left() {
        for report in samples("payment-calendar") {
            assert_eq!(
                report.number("closing_liquidity")
                    - report.input("opening_cash")
                    - report.input("opening_securities"),
                report.number("total_receipts") - report.number("total_payments"),
            );
            let held = report.column("calendar", "securities");
            for (cash, securities) in report.column("calendar", "cash").into_iter().zip(held) {
                assert!(securities >= Decimal::ZERO);
                assert!(cash >= report.input("minimum_cash") || securities.is_zero());
            }
        }
    }

    #[test]
    fn the_order_in_which_payments_are_entered_changes_nothing() {
        for report in samples("payment-calendar") {
            let mut inputs = report.inputs.clone();
            inputs.edit_rows("entries", RowEdit::Swap(0, inputs.row_count("entries") - 1));
            assert_eq!(
                report.sheet.compute(&inputs).column("calendar", "cash"),
                report.column("calendar", "cash")
            );
        }
    }

    #[test]
    fn a_ceiling_below_the_minimum_is_refused() {
        let report = samples("payment-calendar")[0].with("cash_ceiling", Value::from(1));
        assert!(report.fault_at(Path::of("cash_ceiling")).is_some());
    }
}

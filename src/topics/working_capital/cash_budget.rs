//! Planned invoices, payment terms and other items, turned into cash balances and the funding needed.

use crate::topics::prelude::*;

choices! {
    pub(crate) enum Direction { Out = "out", In = "in" }
}

inputs! {
    pub(crate) struct CashBudget {
        opening_cash: Num = money().default(0),
        minimum_cash: Num = money().at_least(0).default(0),
        opening_receivables: Num = money().at_least(0).default(0),
        opening_payables: Num = money().at_least(0).default(0),
        period_days: Num = number().above(0).default(30).unit(Unit::Days).convention(),
        collection_days: Num = number().at_least(0).default(0).unit(Unit::Days),
        payment_days: Num = number().at_least(0).default(0).unit(Unit::Days),
        purchase_share: Num = percent().at_least(0).default(0).usually_between(0, 300).usually_sizeable(),
        periods: Vec<Period> = table().min_rows(1).max_rows(1200),
        items: Vec<Item> = table().max_rows(1000),
    }

    pub(crate) struct Period {
        name: Text = text(),
        sales: Num = money().at_least(0).default(0),
        purchases: Num = money().at_least(0).optional(),
    }

    pub(crate) struct Item {
        #[expect(dead_code, reason = "it only names the row")]
        name: Text = text(),
        direction: Direction = choice().default(Direction::Out),
        amounts: Vec<Num> = money().at_least(0).default(0).per_row_of("periods"),
    }
}

results! {
    pub(crate) struct Results {
        budget: Vec<Row> = table().rows_of("periods"),
        total_receipts: Num = money(),
        total_payments: Num = money(),
        closing_cash: Num = money().headline(),
        funding_need: Num = money().headline(),
        tightest_period: Fact<Text> = text().headline(),
        closing_receivables: Num = money(),
        closing_payables: Num = money(),
    }

    pub(crate) struct Row {
        name: Text = text(),
        collected: Num = money(),
        receipts: Num = money(),
        paid_to_suppliers: Num = money(),
        payments: Num = money(),
        net_flow: Num = money(),
        balance: Num = money().total(),
        gap: Num = money(),
    }
}

/// What is paid in each period on one side's invoices, and what is still open after the last.
struct Settlement {
    paid: Vec<Num>,
    open: Num,
}

impl Worksheet for CashBudget {
    const ID: &'static str = "cash-budget";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        for (row, period) in self.periods.iter().enumerate() {
            form.blank_means(Path::cell("periods", row, "purchases"), period.sales * self.purchase_share);
        }
        form.show_if(
            self.periods.is_empty() || self.periods.iter().any(|period| period.purchases.is_blank()),
            &["purchase_share"],
        );
    }

    fn compute(&self) -> Outcome<Results> {
        let sales: Vec<_> = self.periods.iter().map(|period| period.sales).collect();
        let purchases: Vec<_> = self.periods.iter().map(|period| self.purchases(period)).collect();
        let customers = self.settle(self.opening_receivables, &sales, self.collection_days, "receivables");
        let suppliers = self.settle(self.opening_payables, &purchases, self.payment_days, "payables");

        let mut balance = self.opening_cash;
        let mut budget = Vec::with_capacity(self.periods.len());
        for (index, period) in self.periods.iter().enumerate() {
            let (collected, paid_to_suppliers) = (customers.paid[index], suppliers.paid[index]);
            let receipts = collected + self.other_items(Direction::In, index);
            let payments = paid_to_suppliers + self.other_items(Direction::Out, index);
            let net_flow = receipts - payments;
            balance += net_flow;
            let gap = (self.minimum_cash - balance).max(0);
            let name = period.name.clone();
            budget.push(Row {
                name,
                collected,
                receipts,
                paid_to_suppliers,
                payments,
                net_flow,
                balance,
                gap,
            });
        }
        Ok(Results {
            total_receipts: budget.iter().map(|row| row.receipts).sum(),
            total_payments: budget.iter().map(|row| row.payments).sum(),
            closing_cash: balance,
            funding_need: Num::greatest(budget.iter().map(|row| row.gap)),
            tightest_period: Best::Lowest.pick(budget.iter().map(|row| (row.name.clone(), row.balance))),
            closing_receivables: customers.open,
            closing_payables: suppliers.open,
            budget,
        })
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        results.funding_need.check()?;
        Ok(match results.budget.iter().position(|row| row.gap > 0) {
            Some(row) if results.budget[row].gap == results.funding_need => Answer::bad("answer-short"),
            Some(row) => {
                Answer::bad("answer-deepening").with_cell("first", Path::cell("budget", row, "name"))
            }
            None => Answer::good("answer-enough"),
        })
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let bars = |label, of: fn(&Row) -> Num| {
            Bars::over(results.budget.iter().map(|row| &row.name))
                .series(label, results.budget.iter().map(of))
        };
        let tones = results.budget.iter().map(|row| if row.gap > 0 { Tone::Bad } else { Tone::Neutral });
        let mut balances =
            bars("balance", |row| row.balance).toned(tones).level("minimum_cash", self.minimum_cash);
        if let Some(row) =
            results.budget.iter().position(|row| row.gap > 0 && row.gap == results.funding_need)
        {
            let lowest = Spot::at("chart-short", row.into(), results.budget[row].balance);
            balances = balances.spot(lowest.reading(results.funding_need, Kind::Money).toned(Tone::Bad));
        }
        let flows = bars("net_flow", |row| row.net_flow).toned_by_sign();
        vec![balances.chart("chart-cash", Kind::Money), flows.chart("chart-flows", Kind::Money)]
    }
}

impl CashBudget {
    fn purchases(&self, period: &Period) -> Num {
        period.purchases.or((period.sales * self.purchase_share).named_for(
            Kind::Money,
            "purchases",
            &period.name,
        ))
    }

    fn other_items(&self, direction: Direction, period: usize) -> Num {
        self.items.iter().filter(|item| item.direction == direction).map(|item| item.amounts[period]).sum()
    }

    /// Invoices arise evenly, so those of the last `term` days are open at the end of a period:
    /// some days' worth of its own, then of the period before it, and so on back.
    fn settle(&self, opening: Num, invoices: &[Num], term: Num, label: &'static str) -> Settlement {
        let length = self.period_days;
        let open_days: Vec<_> = (0..invoices.len())
            .map(|periods_back| if periods_back == 0 { term } else { term - length * periods_back })
            .take_while(|days| *days > 0)
            .map(|days| days.min(length).named(Kind::Number, "open_days"))
            .collect();
        let mut settlement = Settlement { paid: Vec::with_capacity(invoices.len()), open: opening };
        for (index, period) in self.periods.iter().enumerate() {
            let latest_first = invoices[..=index].iter().rev().zip(&open_days);
            let open = latest_first.map(|(invoiced, days)| *invoiced * *days).sum::<Num>() / length;
            let open = open.named_for(Kind::Money, label, &period.name);
            settlement.paid.push(settlement.open + invoices[index] - open);
            settlement.open = open;
        }
        settlement
    }
}

#[cfg(test)]
mod tests {
    use rust_decimal::{Decimal, dec};

    use crate::engine::Value;
    use crate::topics::tests::{assert_close, calc, samples};

    #[test]
    fn the_cash_flow_is_the_change_in_cash_and_every_sale_is_collected_or_still_owed() {
        for report in samples("cash-budget") {
            assert_close(
                report.number("total_receipts") - report.number("total_payments"),
                report.number("closing_cash") - report.input("opening_cash"),
            );
            let sales =
                (1..=report.row_count("budget")).map(|row| report.input(&format!("periods.{row}.sales")));
            assert_close(
                report.column("budget", "collected").iter().sum::<Decimal>()
                    + report.number("closing_receivables"),
                report.input("opening_receivables") + sales.sum::<Decimal>(),
            );
        }
    }

    #[test]
    fn borrowing_the_funding_need_at_the_start_closes_every_gap() {
        for report in samples("cash-budget") {
            let funded = report.input("opening_cash") + report.number("funding_need");
            assert_close(report.with("opening_cash", Value::from(funded)).number("funding_need"), dec!(0));
        }
    }

    #[test]
    fn a_term_longer_than_a_period_spreads_a_sale_over_later_ones() {
        let report = calc(
            "cash-budget",
            r#"{"collection_days": "40", "periods": [{"name": "1", "sales": "900"}, {"name": "2"}, {"name": "3"}]}"#,
        );
        assert_eq!(report.column("budget", "collected"), [dec!(0), dec!(600), dec!(300)]);
    }
}

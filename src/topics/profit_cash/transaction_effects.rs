//! Follows transactions into the balance sheet, the profit and the cash flow (direct method).

mod posting;

use std::collections::BTreeMap;

use posting::{Activity, BalanceChange, Item, Operation};

use crate::topics::prelude::*;

inputs! {
    pub(crate) struct TransactionEffects {
        transactions: Vec<Transaction> = table().min_rows(1),
        tax_rate: Num = law::tax_rate().at_most(100),
        opening_fixed_assets: Num = money().at_least(0).default(0),
        opening_inventory: Num = money().at_least(0).default(0),
        opening_receivables: Num = money().at_least(0).default(0),
        opening_cash: Num = money().default(0),
        opening_loans: Num = money().at_least(0).default(0),
        opening_payables: Num = money().at_least(0).default(0),
    }

    pub(crate) struct Transaction {
        period: Num = integer().at_least(1).default(1),
        kind: Operation = choice(),
        amount: Num = money().at_least(0),
    }
}

results! {
    pub(crate) struct Results {
        total_net_profit: Num = money().headline(),
        total_cash_flow: Num = money().headline(),
        lowest_cash: Num = money().headline(),
        operating_cash_flow: Num = money(),
        investing_cash_flow: Num = money(),
        financing_cash_flow: Num = money(),
        effects: Vec<Effect> = table().rows_of("transactions"),
        periods: Vec<Period> = table().transposed().headline(),
        balance: Vec<Balance> = table(),
    }

    pub(crate) struct Effect {
        kind: Operation = choice(),
        balance_change: Fact<BalanceChange> = choice(),
        profit: Num = money(),
        cash: Num = money(),
    }

    pub(crate) struct Period {
        period: Num = integer(),
        profit_before_tax: Num = money(),
        tax: Num = money(),
        net_profit: Num = money().total(),
        receipts: Num = money(),
        payments: Num = money(),
        net_cash_flow: Num = money().total(),
        closing_cash: Num = money(),
    }

    pub(crate) struct Balance {
        item: Item = choice(),
        opening: Num = money(),
        closing: Num = money(),
    }
}

impl Worksheet for TransactionEffects {
    const ID: &'static str = "transaction-effects";
    type Results = Results;

    fn compute(&self) -> Outcome<Results> {
        let effects: Vec<_> =
            self.transactions.iter().zip(1..).map(|(row, number)| row.effect(number)).collect();
        let periods = self.periods(&effects)?;
        let total = |of: fn(&Period) -> Num| periods.iter().map(of).sum::<Num>();
        let tax = total(|period| period.tax).named(Kind::Money, "total_tax");
        let cash_from = |activity| {
            let own = effects.iter().filter(|effect| effect.kind.posting().activity == Some(activity));
            own.map(|effect| effect.cash).sum::<Num>()
        };
        Ok(Results {
            total_net_profit: total(|period| period.net_profit),
            total_cash_flow: total(|period| period.net_cash_flow),
            lowest_cash: Num::least(periods.iter().map(|period| period.closing_cash)),
            operating_cash_flow: cash_from(Activity::Operating) - tax,
            investing_cash_flow: cash_from(Activity::Investing),
            financing_cash_flow: cash_from(Activity::Financing),
            balance: Item::ALL.iter().map(|item| self.balance(*item, tax)).collect(),
            effects,
            periods,
        })
    }

    fn warnings(&self, results: &Results) -> Vec<Warning> {
        let short = results.periods.iter().find(|period| period.closing_cash < 0);
        let short = short
            .map(|period| Warning::new("warning-cash-short").with("period", Kind::Integer, period.period));
        let is_impossible = |row: &Balance| !matches!(row.item, Item::Cash | Item::Equity) && row.closing < 0;
        let negative =
            results.balance.iter().any(is_impossible).then(|| Warning::new("warning-negative-item"));
        short.into_iter().chain(negative).collect()
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        Ok(Answer::new(if results.lowest_cash < 0 { Tone::Bad } else { Tone::Neutral }, "answer"))
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let bars = Bars::by(results.periods.iter().map(|period| period.period))
            .series("net_profit", results.periods.iter().map(|period| period.net_profit))
            .series("net_cash_flow", results.periods.iter().map(|period| period.net_cash_flow));
        vec![bars.chart("chart-profit-and-cash", Kind::Money)]
    }
}

impl TransactionEffects {
    fn periods(&self, effects: &[Effect]) -> Outcome<Vec<Period>> {
        let mut by_period: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for (transaction, effect) in self.transactions.iter().zip(effects) {
            by_period.entry(transaction.period.value()?).or_default().push((transaction, effect));
        }
        let mut closing_cash = self.opening_cash;
        let mut periods = Vec::new();
        for (period, rows) in by_period {
            let profit_before_tax: Num = rows.iter().map(|(_, effect)| effect.profit).sum();
            let tax = profit_before_tax.max(0) * self.tax_rate;
            let (receipts, payments) = turnover(Item::Cash, rows.iter().map(|(transaction, _)| *transaction));
            let receipts = receipts.named_for(Kind::Money, "receipts", period);
            let payments = payments.named_for(Kind::Money, "payments", period);
            let net_cash_flow = receipts - payments - tax;
            closing_cash += net_cash_flow;
            periods.push(Period {
                period: period.into(),
                profit_before_tax,
                tax,
                net_profit: profit_before_tax - tax,
                receipts,
                payments,
                net_cash_flow,
                closing_cash,
            });
        }
        Ok(periods)
    }

    fn opening(&self, item: Item) -> Num {
        match item {
            Item::FixedAssets => self.opening_fixed_assets,
            Item::Inventory => self.opening_inventory,
            Item::Receivables => self.opening_receivables,
            Item::Cash => self.opening_cash,
            Item::Equity => {
                self.opening_fixed_assets
                    + self.opening_inventory
                    + self.opening_receivables
                    + self.opening_cash
                    - self.opening_loans
                    - self.opening_payables
            }
            Item::Loans => self.opening_loans,
            Item::Payables => self.opening_payables,
        }
    }

    fn balance(&self, item: Item, tax: Num) -> Balance {
        let opening = self.opening(item);
        let (increases, decreases) = turnover(item, &self.transactions);
        let before_tax =
            opening + increases.named(Kind::Money, "increases") - decreases.named(Kind::Money, "decreases");
        let closing = if matches!(item, Item::Cash | Item::Equity) { before_tax - tax } else { before_tax };
        Balance { item, opening, closing }
    }
}

/// The sums of the transactions that raise `item` and of those that lower it.
fn turnover<'a>(item: Item, transactions: impl IntoIterator<Item = &'a Transaction>) -> (Num, Num) {
    let (mut increases, mut decreases) = (Num::ZERO, Num::ZERO);
    for transaction in transactions {
        let posting = transaction.kind.posting();
        if posting.raises(item) {
            increases += transaction.amount;
        } else if posting.lowers(item) {
            decreases += transaction.amount;
        }
    }
    (increases, decreases)
}

impl Transaction {
    fn effect(&self, row_number: usize) -> Effect {
        let posting = self.kind.posting();
        // A kind may repeat, so the working tells the effects apart by their rows.
        let numbered = |effect: Option<Num>, label| {
            effect.map_or(Num::ZERO, |effect| effect.named_for(Kind::Money, label, row_number))
        };
        Effect {
            kind: self.kind,
            balance_change: Fact::by_rule(Ok(posting.balance_change()), "rule-balance-change", &[]),
            profit: numbered(posting.effect_on_profit(self.amount), "effects.profit"),
            cash: numbered(posting.effect_on(Item::Cash, self.amount), "effects.cash"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::engine::{Report, Value};
    use crate::topics::tests::{assert_close, samples};

    /// Every sample with its first transaction turned into each kind in turn.
    fn with_every_kind() -> impl Iterator<Item = Report> {
        samples("transaction-effects").into_iter().flat_map(|report| {
            Operation::ALL.iter().map(move |kind| report.with("transactions.1.kind", Value::from(*kind)))
        })
    }

    #[test]
    fn the_balance_sheet_still_balances_after_any_transaction() {
        for report in with_every_kind() {
            let closing = report.column("balance", "closing");
            let (assets, capital) = closing.split_at(Item::Equity as usize);
            assert_close(assets.iter().sum(), capital.iter().sum());
        }
    }

    #[test]
    fn the_cash_flow_is_the_change_in_cash_by_period_and_by_activity() {
        for report in with_every_kind() {
            let change =
                report.column("balance", "closing")[Item::Cash as usize] - report.input("opening_cash");
            let activities = ["operating_cash_flow", "investing_cash_flow", "financing_cash_flow"];
            assert_close(report.number("total_cash_flow"), change);
            assert_close(activities.iter().map(|key| report.number(key)).sum(), change);
        }
    }
}

//! Explains a year's change in cash from two balance sheets.

use super::class_totals::ClassTotals;
use crate::topics::prelude::*;

choices! {
    pub(crate) enum Class {
        FixedAsset = "fixed-asset",
        AccumulatedDepreciation = "accumulated-depreciation",
        Inventory = "inventory",
        Receivable = "receivable",
        ShortTermSecurity = "short-term-security",
        Cash = "cash",
        ContributedCapital = "contributed-capital",
        RetainedEarnings = "retained-earnings",
        Provision = "provision",
        Payable = "payable",
        Debt = "debt",
    }

    pub(crate) enum Check { Reconciles = "reconciles" => Good, DoesNotReconcile = "does-not-reconcile" => Bad }
}

inputs! {
    pub(crate) struct CashFlowIndirect {
        items: Vec<Item> = table().min_rows(1),
        net_profit: Num = money().optional(),
        depreciation: Num = money().at_least(0).optional(),
        dividends_paid: Num = money().at_least(0).default(0),
        dividends_received: Num = money().at_least(0).default(0),
    }

    pub(crate) struct Item {
        name: Text = text(),
        class: Class = choice(),
        opening: Num = money().default(0),
        closing: Num = money().default(0),
    }
}

results! {
    pub(crate) struct Results {
        profit_used: Num = money(),
        depreciation_used: Num = money(),
        self_financing: Num = money(),
        working_capital_flow: Num = money(),
        operating_cash_flow: Num = money().headline(),
        investing_cash_flow: Num = money(),
        financing_cash_flow: Num = money(),
        net_cash_flow: Num = money().headline(),
        opening_cash: Num = money(),
        closing_cash: Num = money(),
        unexplained: Num = money(),
        check: Fact<Check> = choice().headline(),
        movements: Vec<Movement> = table(),
    }

    pub(crate) struct Movement {
        name: Text = text(),
        cash_effect: Num = money(),
    }
}

impl Worksheet for CashFlowIndirect {
    const ID: &'static str = "cash-flow-indirect";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        let changes = self.changes();
        form.blank_means("net_profit", self.implied_profit(&changes));
        form.blank_means("depreciation", -changes.of(Class::AccumulatedDepreciation));
    }

    fn compute(&self) -> Outcome<Results> {
        let changes = self.changes();
        let change = |class| changes.of(class);
        let profit_used = self.net_profit.or(self.implied_profit(&changes));
        let depreciation_used = self.depreciation.or(-change(Class::AccumulatedDepreciation));
        let self_financing =
            profit_used + depreciation_used + change(Class::Provision) - self.dividends_received;
        let working_capital_flow = change(Class::Payable)
            - change(Class::Inventory)
            - change(Class::Receivable)
            - change(Class::ShortTermSecurity);
        let invested = change(Class::FixedAsset) + change(Class::AccumulatedDepreciation) + depreciation_used;

        let operating_cash_flow = self_financing + working_capital_flow;
        let investing_cash_flow = self.dividends_received - invested.named(Kind::Money, "invested");
        let financing_cash_flow =
            change(Class::Debt) + change(Class::ContributedCapital) - self.dividends_paid;
        let net_cash_flow = operating_cash_flow + investing_cash_flow + financing_cash_flow;

        let (cash, others): (Vec<&Item>, Vec<&Item>) =
            self.items.iter().partition(|item| item.class == Class::Cash);
        let opening_cash: Num = cash.iter().map(|item| item.opening).sum();
        let closing_cash: Num = cash.iter().map(|item| item.closing).sum();
        let unexplained = closing_cash - opening_cash - net_cash_flow;
        let check = unexplained.is_equal_to(0).select(Check::Reconciles, Check::DoesNotReconcile);
        Ok(Results {
            profit_used,
            depreciation_used,
            self_financing,
            working_capital_flow,
            operating_cash_flow,
            investing_cash_flow,
            financing_cash_flow,
            net_cash_flow,
            opening_cash,
            closing_cash,
            unexplained,
            check: check.ruled("rule-reconciles", &[unexplained]),
            movements: others.into_iter().map(Item::movement).collect(),
        })
    }

    /// Names each of the three things that can leave a difference unexplained.
    fn warnings(&self, results: &Results) -> Vec<Warning> {
        let imbalance = |of: fn(&Item) -> Num| {
            self.items.iter().map(|item| item.as_source(item.signed(of(item)))).sum::<Num>()
        };
        let gaps = [
            ("warning-opening-unbalanced", imbalance(|item| item.opening)),
            ("warning-closing-unbalanced", imbalance(|item| item.closing)),
            ("warning-profit-differs", results.profit_used - self.implied_profit(&self.changes())),
        ];
        let found = gaps.into_iter().filter(|(_, gap)| gap.abs() > 0);
        found.map(|(message, gap)| Warning::new(message).with("gap", Kind::Money, gap.abs())).collect()
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        let tone = if results.operating_cash_flow < 0 { Tone::Watch } else { Tone::Neutral };
        Ok(match results.check.value()? {
            Check::Reconciles => Answer::new(tone, "answer"),
            Check::DoesNotReconcile => Answer::bad("answer-unexplained"),
        })
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let activities = [
            ("chart-operating", results.operating_cash_flow),
            ("chart-investing", results.investing_cash_flow),
            ("chart-financing", results.financing_cash_flow),
        ];
        let rest = (results.unexplained != 0).then_some(("chart-unexplained", results.unexplained));
        let (start, end) = (("chart-opening", results.opening_cash), ("chart-closing", results.closing_cash));
        vec![Chart::waterfall("chart-cash", Kind::Money, start, activities.into_iter().chain(rest), end)]
    }
}

impl CashFlowIndirect {
    fn changes(&self) -> ClassTotals<Class> {
        ClassTotals::new(self.items.iter().map(|item| (item.class, item.change())))
    }

    fn implied_profit(&self, changes: &ClassTotals<Class>) -> Num {
        changes.of(Class::RetainedEarnings) + self.dividends_paid
    }
}

impl Item {
    /// Accumulated depreciation lowers the assets, whichever sign it was typed with.
    fn signed(&self, balance: Num) -> Num {
        if self.class == Class::AccumulatedDepreciation { -balance.abs() } else { balance }
    }

    fn change(&self) -> Num {
        self.signed(self.closing) - self.signed(self.opening)
    }

    /// Capital provides cash and assets tie it up.
    fn as_source(&self, amount: Num) -> Num {
        if self.class <= Class::Cash { -amount } else { amount }
    }

    fn movement(&self) -> Movement {
        Movement { name: self.name.clone(), cash_effect: self.as_source(self.change()) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::engine::Value;
    use crate::topics::tests::{assert_close, calc, samples};

    #[test]
    fn with_the_implied_profit_the_cash_flow_is_the_sum_of_sources_and_uses() {
        for report in samples("cash-flow-indirect") {
            let implied = report.with("net_profit", None);
            assert_close(
                implied.number("net_cash_flow"),
                report.column("movements", "cash_effect").iter().sum(),
            );
        }
    }

    #[test]
    fn between_balanced_sheets_the_cash_flow_is_the_change_in_cash() {
        for class in Class::ALL.iter().filter(|class| **class != Class::Cash) {
            let cash =
                if *class <= Class::Cash && *class != Class::AccumulatedDepreciation { -70 } else { 70 };
            let (item, cash_row) = (
                format!(r#"{{"name": "A", "class": "{}", "closing": "70"}}"#, class.id()),
                format!(r#"{{"name": "B", "class": "cash", "closing": "{cash}"}}"#),
            );
            let report = calc("cash-flow-indirect", &format!(r#"{{"items": [{item}, {cash_row}]}}"#));
            // These three only move cash between the activities.
            for key in ["depreciation", "dividends_paid", "dividends_received"] {
                let report = report.with(key, Value::from(13));
                assert_eq!(report.number("net_cash_flow"), cash.into(), "{class:?}, {key}");
                assert!(report.warnings().is_empty());
            }
        }
    }
}

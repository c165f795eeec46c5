//! Sorts a list of items into a balance sheet and tests the financing rules.

use super::class_totals::ClassTotals;
use crate::topics::prelude::*;

choices! {
    pub(crate) enum Class {
        UnpaidCapital = "unpaid-capital",
        FixedAsset = "fixed-asset",
        Inventory = "inventory",
        LongTermReceivable = "long-term-receivable",
        ShortTermReceivable = "short-term-receivable",
        CashAndSecurities = "cash-and-securities",
        Prepayment = "prepayment",
        ShareCapital = "share-capital",
        CapitalFund = "capital-fund",
        ProfitFund = "profit-fund",
        RetainedEarnings = "retained-earnings",
        CurrentProfit = "current-profit",
        Provision = "provision",
        LongTermDebt = "long-term-debt",
        ShortTermDebt = "short-term-debt",
        Accrual = "accrual",
    }

    pub(crate) enum Rule {
        Balanced = "balanced",
        Golden = "golden-rule",
        EquityCoversFixed = "equity-covers-fixed",
        WorkingCapital = "working-capital",
        LiquidCover = "liquid-cover",
        EquityOverDebt = "equity-over-debt",
        EquityCoversPermanent = "equity-covers-permanent",
    }

    pub(crate) enum Verdict { Met = "met" => Good, Broken = "broken" => Bad }
}

const CURRENT_ASSETS: &[Class] =
    &[Class::Inventory, Class::LongTermReceivable, Class::ShortTermReceivable, Class::CashAndSecurities];
const OTHER_EQUITY: &[Class] =
    &[Class::CapitalFund, Class::ProfitFund, Class::RetainedEarnings, Class::CurrentProfit];
const LONG_TERM_LIABILITIES: &[Class] = &[Class::Provision, Class::LongTermDebt];

inputs! {
    pub(crate) struct BalanceStructure {
        items: Vec<Item> = table(),
        share_count: Num = number().at_least(0).default(0),
        par_value: Num = money().at_least(0).default(0),
        issue_price: Num = money().at_least(0).optional(),
        known_equity: Num = money().optional(),
        safety_stock: Num = money().at_least(0).default(0),
    }

    pub(crate) struct Item {
        #[expect(dead_code, reason = "it only names the row")]
        name: Text = text(),
        class: Class = choice(),
        amount: Num = money(),
    }
}

results! {
    pub(crate) struct Results {
        equity: Num = money().headline(),
        net_working_capital: Num = money().headline(),
        total_assets: Num = money(),
        total_capital: Num = money(),
        fixed_assets: Num = money(),
        current_assets: Num = money(),
        share_capital: Num = money(),
        share_premium: Num = money(),
        liabilities: Num = money(),
        long_term_capital: Num = money(),
        structure: Vec<Share> = table(),
        rules: Vec<Tested> = table().headline(),
    }

    pub(crate) struct Share {
        class: Class = choice(),
        amount: Num = money(),
        share: Num = percent(),
    }

    pub(crate) struct Tested {
        rule: Rule = choice(),
        margin: Num = money(),
        verdict: Fact<Verdict> = choice(),
    }
}

impl Worksheet for BalanceStructure {
    const ID: &'static str = "balance-structure";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        form.refuse_if(self.issue_price < self.par_value, "issue_price", "fault-below-par");
        form.blank_means("issue_price", self.par_value);
        form.show_if(self.share_count > 0, &["par_value", "issue_price"]);
    }

    fn compute(&self) -> Outcome<Results> {
        let share_premium = self.share_count * (self.issue_price.or(self.par_value) - self.par_value);
        let totals = self.totals(share_premium);
        let (fixed_assets, current_assets) = (totals.of(Class::FixedAsset), totals.sum(CURRENT_ASSETS));
        let total_assets =
            totals.of(Class::UnpaidCapital) + fixed_assets + current_assets + totals.of(Class::Prepayment);
        let share_capital = totals.of(Class::ShareCapital);
        let equity = share_capital + totals.sum(OTHER_EQUITY);
        let liabilities = totals.sum(LONG_TERM_LIABILITIES) + totals.of(Class::ShortTermDebt);
        let total_capital = equity + liabilities + totals.of(Class::Accrual);
        let long_term_capital = equity + totals.sum(LONG_TERM_LIABILITIES);
        let net_working_capital = current_assets - totals.of(Class::ShortTermDebt);

        let share = |&class: &Class| {
            let (amount, side) =
                (totals.of(class), if class.is_asset() { total_assets } else { total_capital });
            Share { class, amount, share: amount / side.nonzero_or("reason-empty-side") }
        };
        let margins = [
            (Rule::Balanced, total_assets - total_capital),
            (Rule::Golden, long_term_capital - fixed_assets),
            (Rule::EquityCoversFixed, equity - fixed_assets),
            (Rule::WorkingCapital, net_working_capital),
            (
                Rule::LiquidCover,
                net_working_capital - totals.of(Class::LongTermReceivable) - self.safety_stock,
            ),
            (Rule::EquityOverDebt, equity - liabilities),
            (Rule::EquityCoversPermanent, equity - fixed_assets - self.safety_stock),
        ];
        Ok(Results {
            equity,
            net_working_capital,
            total_assets,
            total_capital,
            fixed_assets,
            current_assets,
            share_capital,
            share_premium,
            liabilities,
            long_term_capital,
            structure: Class::ALL.iter().map(share).collect(),
            rules: margins.map(|(rule, margin)| rule.tested(margin)).into(),
        })
    }

    fn warnings(&self, results: &Results) -> Vec<Warning> {
        let gap = (results.total_assets - results.total_capital).abs();
        (gap > 0)
            .then(|| Warning::new("warning-unbalanced").with("gap", Kind::Money, gap))
            .into_iter()
            .collect()
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        let surplus = results.long_term_capital - results.fixed_assets;
        surplus.check()?;
        let gap = results.total_assets - results.total_capital;
        let broken = results.rules.iter().filter(|row| row.verdict.value() == Ok(Verdict::Broken)).count();
        let tone = if surplus < 0 {
            Tone::Bad
        } else if broken > 0 {
            Tone::Watch
        } else {
            Tone::Good
        };
        Ok(if gap == 0 { Answer::new(tone, "answer") } else { Answer::watch("answer-unbalanced") }
            .with("surplus", Kind::Money, surplus)
            .with("broken", Kind::Integer, Num::from(broken)))
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let totals = self.totals(results.share_premium);
        // Sixteen classes are more than a stack can tell apart, so they get bars of their own.
        let groups = [
            ("fixed_assets", [results.fixed_assets, Num::ZERO]),
            ("current_assets", [results.current_assets, Num::ZERO]),
            ("equity", [Num::ZERO, results.equity]),
            ("chart-long-term", [Num::ZERO, totals.sum(LONG_TERM_LIABILITIES)]),
            ("chart-short-term", [Num::ZERO, totals.of(Class::ShortTermDebt)]),
            (
                "chart-other",
                [totals.sum(&[Class::UnpaidCapital, Class::Prepayment]), totals.of(Class::Accrual)],
            ),
        ];
        let present = groups.into_iter().filter(|(_, sides)| sides.iter().any(|amount| *amount != 0));
        let sides = present.fold(Bars::by(["chart-assets", "chart-capital"]), |bars, (group, sides)| {
            bars.series(group, sides)
        });
        let classes = results.structure.iter().filter(|row| row.amount != 0);
        let classes = Bars::of(classes.map(|row| (Caption::option("class", row.class), row.amount)));
        vec![sides.stacked().chart("chart-sides", Kind::Money), classes.chart("chart-classes", Kind::Money)]
    }
}

impl BalanceStructure {
    /// The listed items with the new shares, and share capital worked back from any known equity.
    fn totals(&self, share_premium: Num) -> ClassTotals<Class> {
        let issue =
            [(Class::ShareCapital, self.share_count * self.par_value), (Class::CapitalFund, share_premium)];
        let issue = issue.into_iter().filter(|(_, amount)| *amount != 0);
        let mut totals =
            ClassTotals::new(self.items.iter().map(|item| (item.class, item.amount)).chain(issue));
        if self.known_equity.is_defined() {
            totals.replace(Class::ShareCapital, self.known_equity - totals.sum(OTHER_EQUITY));
        }
        totals
    }
}

impl Class {
    fn is_asset(self) -> bool {
        self < Self::ShareCapital
    }
}

impl Rule {
    fn tested(self, margin: Num) -> Tested {
        let (is_met, how) = if self == Self::Balanced {
            (margin == 0, "rule-must-be-zero")
        } else {
            (margin >= 0, "rule-not-negative")
        };
        let verdict = margin.check().map(|()| if is_met { Verdict::Met } else { Verdict::Broken });
        Tested { rule: self, margin, verdict: Fact::by_rule(verdict, how, &[margin]) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::engine::Value;
    use crate::topics::tests::{assert_close, samples};

    #[test]
    fn the_classes_of_each_side_sum_to_its_total() {
        for report in samples("balance-structure") {
            let amounts = report.column("structure", "amount");
            let (assets, capital) = amounts.split_at(Class::ShareCapital as usize);
            assert_close(assets.iter().sum(), report.number("total_assets"));
            assert_close(capital.iter().sum(), report.number("total_capital"));
        }
    }

    #[test]
    fn equity_equal_to_the_net_assets_balances_the_sheet() {
        for report in samples("balance-structure") {
            let net_assets =
                report.number("total_assets") - report.number("total_capital") + report.number("equity");
            let balanced = report.with("known_equity", Value::from(net_assets));
            assert_eq!(balanced.get(Path::cell("rules", 0, "verdict")), Some(Ok(Verdict::Met.into())));
        }
    }
}

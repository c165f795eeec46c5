//! Whether long-lived assets are backed by long-term capital.

use std::cmp::Ordering;

use crate::topics::prelude::*;

choices! {
    pub(crate) enum Financing {
        Conservative = "conservative" => Good,
        Matched = "matched" => Good,
        Aggressive = "aggressive" => Watch,
        Uncovered = "uncovered" => Bad,
    }
}

inputs! {
    pub(crate) struct DebtStructure {
        fixed_assets: Num = money().at_least(0),
        current_assets: Num = money().at_least(0),
        permanent_current_assets: Num = money().at_least(0).default(0),
        equity: Num = money(),
        long_term_debt: Num = money().at_least(0).default(0),
        short_term_debt: Num = money().at_least(0).default(0),
    }
}

results! {
    pub(crate) struct Results {
        net_working_capital: Num = money().headline(),
        uncovered_debt: Num = money(),
        long_term_surplus: Num = money(),
        financing: Fact<Financing> = choice().headline(),
        long_term_capital: Num = money(),
        fixed_asset_cover: Num = number().norm(1..).headline(),
        equity_cover: Num = number(),
        debt_ratio: Num = percent().norm(30..=60),
        short_term_share: Num = percent(),
        balance_gap: Num = money(),
    }
}

impl Worksheet for DebtStructure {
    const ID: &'static str = "debt-structure";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        let is_excessive = self.permanent_current_assets > self.current_assets;
        form.refuse_if(is_excessive, "permanent_current_assets", "fault-above-current-assets");
    }

    fn compute(&self) -> Outcome<Results> {
        let net_working_capital = self.current_assets - self.short_term_debt;
        let long_term_surplus = net_working_capital - self.permanent_current_assets;
        let long_term_capital = self.equity + self.long_term_debt;
        let assets = (self.fixed_assets + self.current_assets).named(Kind::Money, "total_assets");
        let debt = (self.long_term_debt + self.short_term_debt).named(Kind::Money, "total_debt");
        let fixed_assets = self.fixed_assets.nonzero("fixed_assets");
        let financing = Financing::of(net_working_capital, long_term_surplus);
        Ok(Results {
            net_working_capital,
            uncovered_debt: (-net_working_capital).max(0),
            long_term_surplus,
            financing: Fact::by_rule(financing, "rule-financing", &[net_working_capital, long_term_surplus]),
            long_term_capital,
            fixed_asset_cover: long_term_capital / fixed_assets,
            equity_cover: self.equity / fixed_assets,
            debt_ratio: debt / assets.nonzero("total_assets"),
            short_term_share: self.short_term_debt / debt.nonzero("total_debt"),
            balance_gap: assets - long_term_capital - self.short_term_debt,
        })
    }

    fn warnings(&self, results: &Results) -> Vec<Warning> {
        let warning = Warning::new("warning-unbalanced").at("equity").with(
            "gap",
            Kind::Money,
            results.balance_gap.abs(),
        );
        results.balance_gap.sign().is_ok_and(Ordering::is_ne).then_some(warning).into_iter().collect()
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        Ok(Answer::new(results.financing.value()?.tone(), "answer"))
    }

    fn charts(&self, _: &Results) -> Vec<Chart> {
        let absent = Num::undefined(Reason::NOT_USED);
        let bars = Bars::by(["chart-assets", "chart-sources"])
            .series("fixed_assets", [self.fixed_assets, absent])
            .series("chart-permanent", [self.permanent_current_assets, absent])
            .series("chart-fluctuating", [self.current_assets - self.permanent_current_assets, absent])
            .series("equity", [absent, self.equity])
            .series("long_term_debt", [absent, self.long_term_debt])
            .series("short_term_debt", [absent, self.short_term_debt]);
        vec![bars.stacked().chart("chart-balance", Kind::Money)]
    }
}

impl Financing {
    fn of(net_working_capital: Num, long_term_surplus: Num) -> Outcome<Self> {
        Ok(match (net_working_capital.sign()?, long_term_surplus.sign()?) {
            (Ordering::Less, _) => Self::Uncovered,
            (_, Ordering::Greater) => Self::Conservative,
            (_, Ordering::Equal) => Self::Matched,
            (_, Ordering::Less) => Self::Aggressive,
        })
    }
}

#[cfg(test)]
mod tests {
    use crate::topics::tests::samples;

    #[test]
    fn once_balanced_working_capital_is_the_long_term_capital_beyond_fixed_assets() {
        for report in samples("debt-structure") {
            let balanced =
                report.with("equity", Some((report.input("equity") + report.number("balance_gap")).into()));
            let beyond = balanced.number("long_term_capital") - balanced.input("fixed_assets");
            assert_eq!(balanced.number("net_working_capital"), beyond);
            assert!(balanced.warnings().is_empty());
        }
    }
}

//! Whether the maturity and the mix of financing fit the assets.

use super::doubts;
use super::figures::{EbitBasis, Figures};
use super::periods::{self, Periods, trends};
use crate::topics::prelude::*;

inputs! {
    pub(crate) struct BalanceRules {
        periods: Periods = periods::field(),
    }
}

results! {
    pub(crate) struct Results {
        latest_working_capital: Num = money().headline(),
        latest_golden_rule: Flag = flag().headline().good_if_true(),
        funds: Vec<Funds> = table().rows_of("periods").transposed(),
        rules: Vec<Rules> = table().rows_of("periods").transposed(),
    }

    pub(crate) struct Funds {
        period: Text = text(),
        working_capital: Num = money(),
        owner_working_capital: Num = money(),
        to_assets: Num = percent(),
        to_current_assets: Num = percent().norm(30..=50),
        net_monetary_assets: Num = money(),
        equity_surplus: Num = money(),
    }

    pub(crate) struct Rules {
        period: Text = text(),
        long_sources: Num = money(),
        long_assets: Num = money(),
        long_cover: Num = percent().norm(100..),
        short_cover: Num = percent().norm(..=100),
        golden_rule: Flag = flag().total().good_if_true(),
        pari_ratio: Num = percent(),
        pari_rule: Flag = flag().total().good_if_true(),
        risk_ratio: Num = percent().norm(100..),
        risk_rule: Flag = flag().total().good_if_true(),
    }
}

impl Worksheet for BalanceRules {
    const ID: &'static str = "balance-rules";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        periods::show_filled_in(self.periods.own(), form);
    }

    fn compute(&self) -> Outcome<Results> {
        let both = |now: &Figures| {
            let long_liabilities = now.step("long_liabilities", now.provisions + now.long_debt);
            (Funds::of(now, long_liabilities), Rules::of(now, long_liabilities))
        };
        let all = Figures::of_all(&self.periods, EbitBasis::PretaxPlusInterest);
        let (funds, rules): (Vec<_>, Vec<_>) = all.iter().map(both).unzip();
        Ok(Results {
            latest_working_capital: self.periods.latest(&funds)?.working_capital,
            latest_golden_rule: self.periods.latest(&rules)?.golden_rule,
            funds,
            rules,
        })
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        if results.latest_golden_rule.value()? {
            self.periods.answer(Tone::Good, "answer-kept")
        } else {
            self.periods.answer(Tone::Watch, "answer-broken")
        }
    }

    fn warnings(&self, _: &Results) -> Vec<Warning> {
        doubts::about(&self.periods)
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let funds = Bars::of(results.funds.iter().map(|row| (&row.period, row.working_capital)));
        let cover = trends(
            &self.periods,
            &results.rules,
            &[("long_cover", |row| row.long_cover), ("risk_ratio", |row| row.risk_ratio)],
        );
        vec![
            funds.chart("working_capital", Kind::Money),
            cover.level("chart-rule-met", Num::ONE).chart("rules", Kind::Percent),
        ]
    }
}

impl Funds {
    fn of(now: &Figures, long_liabilities: Num) -> Self {
        Self {
            period: now.period.clone(),
            working_capital: now.working_capital,
            owner_working_capital: now.equity + long_liabilities - now.fixed_assets,
            to_assets: now.over_assets(now.working_capital),
            to_current_assets: now.working_capital / now.current_assets.nonzero("current_assets"),
            net_monetary_assets: now.working_capital - now.inventory,
            equity_surplus: now.equity - now.fixed_assets,
        }
    }
}

impl Rules {
    fn of(now: &Figures, long_liabilities: Num) -> Self {
        let long_sources = now.equity + long_liabilities + now.accruals;
        let long_assets = now.fixed_assets + now.long_receivables + now.other_assets;
        let short_assets = now.base("short_assets", now.current_assets - now.long_receivables);
        Self {
            period: now.period.clone(),
            long_sources,
            long_assets,
            long_cover: long_sources / long_assets.nonzero("long_assets"),
            short_cover: now.short_debt / short_assets.nonzero(),
            golden_rule: long_sources.is_at_least(long_assets),
            pari_ratio: now.equity
                / (now.fixed_assets - long_liabilities).positive_or("reason-covered-by-debt"),
            pari_rule: now.equity.is_above(0).and(now.equity.is_at_most(now.fixed_assets)),
            risk_ratio: now.equity / now.liabilities.nonzero("liabilities"),
            risk_rule: now.equity.is_at_least(now.liabilities),
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::topics::tests::samples;

    #[test]
    fn the_two_views_of_working_capital_differ_by_accruals_less_other_assets() {
        let report = &samples("balance-rules")[0];
        for row in 1..=report.row_count("funds") {
            let result = |key| report.number(&format!("funds.{row}.{key}"));
            let line = |key| report.input(&format!("periods.{row}.{key}"));
            assert_eq!(
                result("working_capital") - result("owner_working_capital"),
                line("accruals") - line("other_assets")
            );
        }
    }
}

//! Which blanks of a completed period are zero, and which are unknown.

use super::checks::TOLERANCE;
use super::periods::Period;
use crate::topics::prelude::*;

/// Every reason here begins so, and goes on to say what to fill in.
const REASON_PREFIX: &str = "reason-unknown-";

/// Undefined if any of `figures` rests on an unknown line, for rules that otherwise pass over an undefined one.
pub(super) fn check_known(figures: &[Num]) -> Outcome<()> {
    let is_unknown = |reason: &Reason| matches!(reason, Reason::Because(id) if id.starts_with(REASON_PREFIX));
    figures.iter().filter_map(|figure| figure.check().err()).find(is_unknown).map_or(Ok(()), Err)
}

/// If none of `lines` has a value, none is known.
fn unknown_if_all_blank(lines: &mut [&mut Num], reason: Reason) {
    if lines.iter().all(|line| line.is_blank()) {
        lines.iter_mut().for_each(|line| **line = Num::undefined(reason));
    }
}

/// A total says nothing of its parts unless it is zero.
fn split(total: Num, parts: &mut [&mut Num], reason: &'static str) {
    if parts.iter().all(|part| part.is_blank()) && total.or(0) != 0 {
        unknown_if_all_blank(parts, check_known(&[total]).err().unwrap_or(Reason::Because(reason)));
    }
}

impl Period {
    /// A completed period with each blank made either zero or undefined.
    pub(super) fn without_blanks(&self) -> Self {
        let mut lines = self.clone();
        lines.mark_unknown_balances();
        lines.mark_unknown_income();
        if self.net_profit.is_blank() && !self.current_profit.is_blank() {
            lines.net_profit = self.step("net_profit", self.current_profit);
        }
        // Statements often leave these out although they are not nil.
        Self {
            goods_inventory: self.goods_inventory,
            trade_receivables: self.trade_receivables,
            trade_payables: self.trade_payables,
            employees: self.employees,
            market_value: self.market_value,
            ..lines.map(|amount| amount.or(0))
        }
    }

    fn mark_unknown_balances(&mut self) {
        unknown_if_all_blank(&mut [&mut self.total_assets], Reason::Because("reason-unknown-assets"));
        let assets = &mut [&mut self.fixed_assets, &mut self.current_assets, &mut self.other_assets];
        split(self.total_assets, assets, "reason-unknown-parts-of-assets");
        let fixed =
            &mut [&mut self.intangible_assets, &mut self.tangible_assets, &mut self.financial_investments];
        split(self.fixed_assets, fixed, "reason-unknown-parts-of-fixed-assets");
        let current = &mut [
            &mut self.inventory,
            &mut self.long_receivables,
            &mut self.short_receivables,
            &mut self.cash,
        ];
        split(self.current_assets, current, "reason-unknown-parts-of-current-assets");

        let financing = &mut [&mut self.equity, &mut self.liabilities, &mut self.accruals];
        unknown_if_all_blank(financing, Reason::Because("reason-unknown-financing"));
        // An extract may leave out one side of the financing, which the assets then show not to be nil.
        let gap = self.total_assets - self.equity.or(0) - self.liabilities.or(0) - self.accruals.or(0);
        if (self.equity.is_blank() || self.liabilities.is_blank()) && gap.abs() > TOLERANCE {
            unknown_if_all_blank(&mut [&mut self.equity], Reason::Because("reason-unknown-equity"));
            unknown_if_all_blank(&mut [&mut self.liabilities], Reason::Because("reason-unknown-liabilities"));
        }
        let equity = &mut [
            &mut self.share_capital,
            &mut self.capital_funds,
            &mut self.profit_funds,
            &mut self.retained_earnings,
            &mut self.current_profit,
        ];
        split(self.equity, equity, "reason-unknown-parts-of-equity");
        let liabilities = &mut [
            &mut self.provisions,
            &mut self.long_payables,
            &mut self.long_loans,
            &mut self.short_payables,
            &mut self.short_loans,
        ];
        split(self.liabilities, liabilities, "reason-unknown-parts-of-liabilities");
    }

    fn mark_unknown_income(&mut self) {
        // Completing gives a net profit to a period with any revenue, cost or profit, so these go together.
        let missing = &mut [&mut self.net_profit, &mut self.pretax_profit, &mut self.income_tax];
        unknown_if_all_blank(missing, Reason::Because("reason-unknown-income"));
        if let Err(reason) = check_known(&[self.income_tax]) {
            unknown_if_all_blank(&mut [&mut self.deferred_tax], reason);
        }
        let pretax = &mut [
            &mut self.operating_profit,
            &mut self.financial_income,
            &mut self.interest_expense,
            &mut self.financial_costs,
        ];
        split(self.pretax_profit, pretax, "reason-unknown-parts-of-pretax-profit");
        let operating = &mut [
            &mut self.product_sales,
            &mut self.goods_sales,
            &mut self.own_output,
            &mut self.asset_sales,
            &mut self.other_operating_income,
            &mut self.goods_cost,
            &mut self.consumption,
            &mut self.personnel_costs,
            &mut self.depreciation,
            &mut self.other_operating_costs,
        ];
        split(self.operating_profit, operating, "reason-unknown-parts-of-operating-profit");
    }
}

#[cfg(test)]
mod tests {
    use rust_decimal::dec;

    use crate::engine::{Path, Reason, Report};
    use crate::topics::tests::calc;

    fn firm(sheet: &str, lines: &str) -> Report {
        calc(sheet, &format!(r#"{{"periods": [{{"period": "2024", {lines}}}]}}"#))
    }

    #[track_caller]
    fn assert_unknown(report: &Report, path: &str, reason: &'static str) {
        let path = Path::parse(path, report.sheet.results()).unwrap();
        assert_eq!(report.get(path), Some(Err(Reason::Because(reason))), "{path}");
    }

    #[test]
    fn no_grade_or_count_takes_a_missing_statement_for_a_bad_one() {
        let report = firm("quick-test", r#""cash": 10, "inventory": 90, "equity": 60, "short_payables": 40"#);
        for path in ["grade", "zone", "kralicek.1.payback_grade", "screening.1.targets_met"] {
            assert_unknown(&report, path, "reason-unknown-income");
        }
        assert_eq!(report.number("kralicek.1.equity_grade"), dec!(1));
        let report = firm("balance-rules", r#""product_sales": 100"#);
        assert_unknown(&report, "latest_working_capital", "reason-unknown-assets");
        assert_unknown(&report, "latest_golden_rule", "reason-unknown-financing");
    }

    #[test]
    fn the_parts_of_a_total_are_zero_only_if_it_is_or_if_one_is_typed() {
        let report = firm(
            "statements",
            r#""fixed_assets": 0, "current_assets": 5, "liabilities": 5, "provisions": 5"#,
        );
        assert_eq!(report.number("figures.1.tangible_assets"), dec!(0));
        assert_eq!(report.number("figures.1.short_loans"), dec!(0));
        assert_unknown(&report, "figures.1.cash", "reason-unknown-parts-of-current-assets");
        let report = firm("ratios", r#""total_assets": 100, "equity": 40"#);
        assert_unknown(&report, "latest_debt_ratio", "reason-unknown-liabilities");
        let report = firm("statements", r#""total_assets": 5, "net_profit": 1"#);
        assert_unknown(&report, "figures.1.cash", "reason-unknown-parts-of-assets");
        assert_unknown(&report, "figures.1.sales", "reason-unknown-parts-of-pretax-profit");
    }
}

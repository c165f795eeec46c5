//! What in a completed period does not add up.

use super::periods::{AMOUNT, Period, sum_of_given};
use crate::topics::prelude::*;

/// Statements in whole thousands differ by this much through rounding alone.
pub(super) const TOLERANCE: i32 = 2;

results! {
    pub(crate) struct Checks {
        period: Text = text(),
        fixed_assets: Num = money(),
        current_assets: Num = money(),
        total_assets: Num = money(),
        equity: Num = money(),
        liabilities: Num = money(),
        operating_profit: Num = money(),
        pretax_profit: Num = money(),
        net_profit: Num = money(),
        balance: Num = money(),
        profit_link: Num = money(),
        of_which: Num = money(),
    }
}

/// A doubt about the statements, as one of `Checks::differences` raises it.
pub(super) fn warning(period: &Text, message: &'static str, difference: Num) -> Warning {
    Warning::new(message).at("periods").with_text("period", period).with("difference", AMOUNT, difference)
}

fn unless_blank(difference: Num) -> Num {
    difference.or(Num::undefined(Reason::Because("reason-nothing-to-check")))
}

impl Period {
    /// Whether a main term of the check with this warning is blank, as in an extract of selected lines.
    pub(super) fn is_extract_for(&self, warning: &str) -> bool {
        let terms: &[Num] = match warning {
            "warning-balance" => &[self.equity, self.liabilities],
            "warning-total-assets" => &[self.fixed_assets, self.current_assets],
            "warning-fixed-assets" => &[self.tangible_assets],
            "warning-current-assets" => &[self.inventory, self.short_receivables, self.cash],
            "warning-equity" => &[self.share_capital, self.retained_earnings],
            "warning-liabilities" => &[self.short_payables, self.long_payables.or(self.long_loans)],
            "warning-operating-profit" | "warning-pretax-profit" => &[self.consumption, self.personnel_costs],
            _ => &[],
        };
        terms.iter().any(Num::is_blank)
    }
}

impl Checks {
    pub(super) fn of(lines: &Period) -> Self {
        let financing = sum_of_given([lines.equity, lines.liabilities, lines.accruals]);
        let parts = [
            (lines.goods_inventory, lines.inventory),
            (lines.trade_receivables, lines.short_receivables),
            (lines.trade_payables, lines.short_payables),
        ];
        let excess =
            |(part, whole): (Num, Num)| if part.is_blank() { part } else { (part - whole.or(0)).max(0) };
        Self {
            period: lines.period.clone(),
            fixed_assets: unless_blank(lines.fixed_assets - lines.fixed_assets_from_parts()),
            current_assets: unless_blank(lines.current_assets - lines.current_assets_from_parts()),
            total_assets: unless_blank(lines.total_assets - lines.total_assets_from_parts()),
            equity: unless_blank(lines.equity - lines.equity_from_parts()),
            liabilities: unless_blank(lines.liabilities - lines.liabilities_from_parts()),
            operating_profit: unless_blank(lines.operating_profit - lines.operating_profit_from_parts()),
            pretax_profit: unless_blank(lines.pretax_profit - lines.pretax_profit_from_parts()),
            net_profit: unless_blank(lines.net_profit - lines.net_profit_from_parts()),
            balance: unless_blank(lines.total_assets - financing),
            profit_link: unless_blank(lines.current_profit - lines.net_profit),
            of_which: unless_blank(sum_of_given(parts.map(excess))),
        }
    }

    pub(super) fn differences(&self) -> [(&'static str, Num); 11] {
        [
            ("warning-fixed-assets", self.fixed_assets),
            ("warning-current-assets", self.current_assets),
            ("warning-total-assets", self.total_assets),
            ("warning-equity", self.equity),
            ("warning-liabilities", self.liabilities),
            ("warning-operating-profit", self.operating_profit),
            ("warning-pretax-profit", self.pretax_profit),
            ("warning-net-profit", self.net_profit),
            ("warning-balance", self.balance),
            ("warning-profit-link", self.profit_link),
            ("warning-of-which", self.of_which),
        ]
    }
}

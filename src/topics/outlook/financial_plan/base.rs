//! The last actual year, made to add up so that a plan can start from it.

use crate::topics::analysis::periods::{Period, sum_of_given};
use crate::topics::prelude::*;

pub(super) struct Base {
    pub(super) lines: Period,
    pub(super) has_balance_sheet: bool,
    pub(super) sales: Num,
    pub(super) loans: Num,
    /// Intangible and tangible assets.
    pub(super) depreciable: Num,
    /// The lines that took up a difference, and its size.
    pub(super) changes: Vec<(&'static str, Num)>,
}

impl Base {
    pub(super) fn of(typed: &Period) -> Self {
        let completed = typed.completed();
        let financing = sum_of_given([completed.equity, completed.liabilities, completed.accruals]);
        let (mut lines, mut changes) = (completed.map(|amount| amount.or(0)), Vec::new());
        macro_rules! take_up {
            ($key:ident, $difference:expr) => {
                let difference = $difference;
                if difference != 0 {
                    changes.push((stringify!($key), difference));
                    lines.$key = lines.step(stringify!($key), lines.$key + difference);
                }
            };
        }
        take_up!(tangible_assets, lines.fixed_assets - lines.fixed_assets_from_parts());
        take_up!(short_receivables, lines.current_assets - lines.current_assets_from_parts());
        take_up!(other_assets, lines.total_assets - lines.total_assets_from_parts());
        take_up!(retained_earnings, lines.equity - lines.equity_from_parts());
        take_up!(short_payables, lines.liabilities - lines.liabilities_from_parts());
        take_up!(accruals, lines.total_assets - (lines.equity + lines.liabilities + lines.accruals));
        take_up!(other_operating_costs, lines.operating_profit_from_parts() - lines.operating_profit);
        take_up!(financial_costs, lines.pretax_profit_from_parts() - lines.pretax_profit);
        Self {
            has_balance_sheet: !completed.total_assets.is_blank() && !financing.is_blank(),
            sales: lines.step("sales", lines.product_sales + lines.goods_sales),
            loans: lines.long_loans + lines.short_loans,
            depreciable: lines.step("core_assets", lines.intangible_assets + lines.tangible_assets),
            lines,
            changes,
        }
    }

    /// Plan years count from 1.
    pub(super) fn name_of_year(&self, year: usize) -> Text {
        match self.lines.period.trim().parse::<i32>() {
            Ok(base) => (i64::from(base) + year as i64).to_string().into(),
            Err(_) => format!("+{year}").into(),
        }
    }

    pub(super) fn interest_rate(&self) -> Num {
        if self.loans > 0 { self.lines.interest_expense / self.loans } else { Num::ZERO }
    }
}

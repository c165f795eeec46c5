//! The balance sheet, profit, tax and cash flow.

mod balance_structure;
mod cash_flow_indirect;
mod class_totals;
mod corporate_tax;
mod profit_distribution;
mod profit_levels;
mod transaction_effects;

use super::prelude::*;

pub(super) fn sheets() -> Vec<Sheet> {
    vec![
        Sheet::of::<balance_structure::BalanceStructure>(),
        Sheet::of::<transaction_effects::TransactionEffects>(),
        Sheet::of::<cash_flow_indirect::CashFlowIndirect>(),
        Sheet::of::<profit_levels::ProfitLevels>(),
        Sheet::of::<corporate_tax::CorporateTax>(),
        Sheet::of::<profit_distribution::ProfitDistribution>(),
    ]
}

//! The cost and structure of capital.

mod capital_charge;
mod cost_of_debt;
mod cost_of_equity;
mod debt_structure;
mod financial_leverage;
mod optimal_debt;
mod wacc;

use super::prelude::*;

pub(super) fn sheets() -> Vec<Sheet> {
    vec![
        Sheet::of::<cost_of_debt::CostOfDebt>(),
        Sheet::of::<cost_of_equity::CostOfEquity>(),
        Sheet::of::<wacc::Wacc>(),
        Sheet::of::<optimal_debt::OptimalDebt>(),
        Sheet::of::<financial_leverage::FinancialLeverage>(),
        Sheet::of::<debt_structure::DebtStructure>(),
        Sheet::of::<capital_charge::CapitalCharge>(),
    ]
}

/// A debt's rate less the tax that its interest saves.
fn after_tax(rate: Num, tax_rate: Num) -> Num {
    rate * (1 - tax_rate)
}

/// The return that a dividend growing for ever gives on what a new share brings in (Gordon's model).
fn dividend_cost(next_dividend: Num, price: Num, issue_cost: Num, growth: Num) -> Num {
    next_dividend / (price - issue_cost).positive_or("reason-price-below-issue-cost") + growth
}

//! Plans, budgets and variances.

mod cost_centre_budget;
mod flexible_budget;
mod planned_costs;
mod price_quantity_variance;
mod profit_variance;
mod sales_plan;
mod sales_targets;
mod verdict;

use super::prelude::*;

pub(super) fn sheets() -> Vec<Sheet> {
    vec![
        Sheet::of::<sales_plan::SalesPlan>(),
        Sheet::of::<sales_targets::SalesTargets>(),
        Sheet::of::<planned_costs::PlannedCosts>(),
        Sheet::of::<cost_centre_budget::CostCentreBudget>(),
        Sheet::of::<flexible_budget::FlexibleBudget>(),
        Sheet::of::<price_quantity_variance::PriceQuantityVariance>(),
        Sheet::of::<profit_variance::ProfitVariance>(),
    ]
}

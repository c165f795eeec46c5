//! Costs, volume and profit.

mod break_even;
mod cost_degression;
mod cost_estimate;
mod operating_leverage;
mod product_mix;
mod profit_maximum;

use super::prelude::*;

pub(super) fn sheets() -> Vec<Sheet> {
    vec![
        Sheet::of::<break_even::BreakEven>(),
        Sheet::of::<product_mix::ProductMix>(),
        Sheet::of::<operating_leverage::OperatingLeverage>(),
        Sheet::of::<cost_estimate::CostEstimate>(),
        Sheet::of::<cost_degression::CostDegression>(),
        Sheet::of::<profit_maximum::ProfitMaximum>(),
    ]
}

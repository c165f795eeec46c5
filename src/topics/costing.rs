//! Product costing.

mod cost_centres;
mod division_costing;
mod overhead_costing;
mod stage_costing;
mod unit_cost;

use super::prelude::*;

pub(super) fn sheets() -> Vec<Sheet> {
    vec![
        Sheet::of::<unit_cost::UnitCost>(),
        Sheet::of::<overhead_costing::OverheadCosting>(),
        Sheet::of::<division_costing::DivisionCosting>(),
        Sheet::of::<stage_costing::StageCosting>(),
        Sheet::of::<cost_centres::CostCentres>(),
    ]
}

//! Production functions and capacity.

mod capacity;
mod factor_combination;
mod production_function;
mod technology_choice;

use super::prelude::*;

pub(super) fn sheets() -> Vec<Sheet> {
    vec![
        Sheet::of::<production_function::ProductionFunction>(),
        Sheet::of::<factor_combination::FactorCombination>(),
        Sheet::of::<technology_choice::TechnologyChoice>(),
        Sheet::of::<capacity::Capacity>(),
    ]
}

//! Costs, volume and profit.

mod break_even;

use super::prelude::*;

pub(super) fn sheets() -> Vec<Sheet> {
    vec![Sheet::of::<break_even::BreakEven>()]
}

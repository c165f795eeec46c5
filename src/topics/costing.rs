//! Product costing.

mod overhead_costing;

use super::prelude::*;

pub(super) fn sheets() -> Vec<Sheet> {
    vec![Sheet::of::<overhead_costing::OverheadCosting>()]
}

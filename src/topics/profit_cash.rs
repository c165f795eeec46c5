//! The balance sheet, profit, tax and cash flow.

use super::prelude::*;

pub(super) fn sheets() -> Vec<Sheet> {
    vec![]
}

//! Accounting and tax depreciation.

use super::prelude::*;

pub(super) fn sheets() -> Vec<Sheet> {
    vec![]
}

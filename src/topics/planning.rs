//! Plans, budgets and variances.

use super::prelude::*;

pub(super) fn sheets() -> Vec<Sheet> {
    vec![]
}

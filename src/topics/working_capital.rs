//! Stock, receivables and cash.

use super::prelude::*;

pub(super) fn sheets() -> Vec<Sheet> {
    vec![]
}

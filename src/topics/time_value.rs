//! The time value of money.

use super::prelude::*;

pub(super) fn sheets() -> Vec<Sheet> {
    vec![]
}

//! Founding a business.

use super::prelude::*;

pub(super) fn sheets() -> Vec<Sheet> {
    vec![]
}

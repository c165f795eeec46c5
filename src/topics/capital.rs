//! The cost and structure of capital.

use super::prelude::*;

pub(super) fn sheets() -> Vec<Sheet> {
    vec![]
}

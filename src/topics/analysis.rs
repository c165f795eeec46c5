//! Financial analysis of a firm's statements.

use super::prelude::*;

pub(super) fn sheets() -> Vec<Sheet> {
    vec![]
}

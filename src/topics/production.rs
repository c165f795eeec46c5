//! Production functions and capacity.

use super::prelude::*;

pub(super) fn sheets() -> Vec<Sheet> {
    vec![]
}

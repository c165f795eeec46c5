//! Investment appraisal and risk.

use super::prelude::*;

pub(super) fn sheets() -> Vec<Sheet> {
    vec![]
}

//! Investment appraisal and risk.

mod appraisal;
mod criteria;
mod years;

use super::prelude::*;

pub(super) fn sheets() -> Vec<Sheet> {
    vec![Sheet::of::<appraisal::Appraisal>()]
}

/// A yearly discount rate.
fn yearly_rate() -> Field {
    percent().above(-100)
}

//! What-if on a whole firm: its statements carried into the coming years, and what it is then worth.

mod financial_plan;
mod valuation;

use super::prelude::*;

pub(super) fn sheets() -> Vec<Sheet> {
    vec![Sheet::of::<financial_plan::FinancialPlan>(), Sheet::of::<valuation::Valuation>()]
}

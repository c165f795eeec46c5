//! Investment appraisal and risk.

mod appraisal;
mod cost_comparison;
mod criteria;
mod dated_cash_flows;
mod portfolio;
mod project_cash_flow;
mod project_risk;
mod years;

use super::prelude::*;

pub(super) fn sheets() -> Vec<Sheet> {
    vec![
        Sheet::of::<appraisal::Appraisal>(),
        Sheet::of::<project_cash_flow::ProjectCashFlow>(),
        Sheet::of::<dated_cash_flows::DatedCashFlows>(),
        Sheet::of::<cost_comparison::CostComparison>(),
        Sheet::of::<project_risk::ProjectRisk>(),
        Sheet::of::<portfolio::Portfolio>(),
    ]
}

/// A yearly discount rate.
fn yearly_rate() -> Field {
    percent().above(-100)
}

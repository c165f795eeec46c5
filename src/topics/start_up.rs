//! Founding a business.

mod asset_need;
mod founding_appraisal;
mod founding_budget;
mod legal_form;
mod partner_shares;
mod swot;

use super::prelude::*;

pub(super) fn sheets() -> Vec<Sheet> {
    vec![
        Sheet::of::<legal_form::LegalForm>(),
        Sheet::of::<partner_shares::PartnerShares>(),
        Sheet::of::<founding_budget::FoundingBudget>(),
        Sheet::of::<founding_appraisal::FoundingAppraisal>(),
        Sheet::of::<asset_need::AssetNeed>(),
        Sheet::of::<swot::Swot>(),
    ]
}

/// The corporate income tax rate. Nothing here divides by what tax leaves, so it may be 100 %.
fn tax_rate() -> Field {
    law::tax_rate().at_most(100)
}

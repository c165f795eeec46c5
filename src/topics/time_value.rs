//! The time value of money.

mod annuity;
mod interest;
mod payment_options;
mod rates;
mod staged_interest;

use super::prelude::*;

pub(super) fn sheets() -> Vec<Sheet> {
    vec![
        Sheet::of::<interest::Interest>(),
        Sheet::of::<staged_interest::StagedInterest>(),
        Sheet::of::<rates::Rates>(),
        Sheet::of::<annuity::Annuity>(),
        Sheet::of::<payment_options::PaymentOptions>(),
    ]
}

//! Loans, leases and short-term credit.

pub(super) mod loan;

use super::prelude::*;

pub(super) fn sheets() -> Vec<Sheet> {
    vec![Sheet::of::<loan::Loan>()]
}

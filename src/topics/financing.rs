//! Loans, leases and short-term credit.

mod bill_discount;
mod cash_discount;
mod lease;
mod lease_or_buy;
pub(super) mod loan;
mod loan_contract;
mod loan_offers;
mod overdraft;

use super::prelude::*;
use crate::engine::interest::{Frequency, payment_count};

pub(super) fn sheets() -> Vec<Sheet> {
    vec![
        Sheet::of::<loan::Loan>(),
        Sheet::of::<loan_contract::LoanContract>(),
        Sheet::of::<loan_offers::LoanOffers>(),
        Sheet::of::<lease::Lease>(),
        Sheet::of::<lease_or_buy::LeaseOrBuy>(),
        Sheet::of::<bill_discount::BillDiscount>(),
        Sheet::of::<overdraft::Overdraft>(),
        Sheet::of::<cash_discount::CashDiscount>(),
    ]
}

/// The number of payments in a term given in months.
fn payments_in(months: Num, frequency: Frequency) -> Num {
    payment_count(months * frequency.per_year() / 12)
}

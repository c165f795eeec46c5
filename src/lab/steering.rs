//! The warnings that make a variant be drawn again.
//!
//! Handed-in work is marked by its seed, so this list never changes: a later warning steers no draw.

use crate::engine::Warning;

const STEERING: &str = "\
    above-capacity balance base-too-small below-floor below-threshold beyond-capacity book-equity cash-short
    check-unit closing-unbalanced credit-exceeds-costs current-assets donations-capped draws-on-stock equity
    extrapolated fixed-assets fixed-costs-too-low interest-without-debt irr-misleads liabilities loss
    many-rates methods-differ models-disagree negative negative-cash negative-item negative-marginal-cost
    negative-payment negative-price net-profit no-key no-offer-pays not-available of-which older-law
    one-date opening-unbalanced operating-lease operating-profit over-capacity over-limit overdepreciated
    overloaded pretax-profit probabilities profit-differs profit-link seeming-saving shares-rescaled
    shortfall total-assets two-rates unbalanced undepreciated unlike weak-fit";

pub(super) fn steers(warning: &Warning) -> bool {
    STEERING.split_whitespace().any(|id| warning.message.strip_prefix("warning-") == Some(id))
}

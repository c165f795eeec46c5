//! Sign tests that the noise of a division cannot tip.

use std::cmp::Ordering;

use rust_decimal::Decimal;

use super::{Num, Outcome, Reason};

impl Num {
    /// The value that decides a sign, a tie or a rank: this one to nine decimals.
    pub(crate) fn judged(self) -> Self {
        self.settled(9)
    }

    /// How the `judged` value compares with zero.
    pub(crate) fn judged_sign(self) -> Outcome<Ordering> {
        self.judged().value.map(|value| value.cmp(&Decimal::ZERO))
    }

    /// This number, unrounded, if it is `judged` above zero, else undefined for the message `reason`.
    pub(crate) fn judged_positive_or(self, reason: &'static str) -> Self {
        self.guarded(self.judged_sign() == Ok(Ordering::Greater), Reason::Because(reason))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn noise_has_no_sign_and_a_guard_does_not_round() {
        let third = Num::ONE / 3;
        assert_eq!((third * 3 - 1).judged_sign(), Ok(Ordering::Equal));
        assert!(!(1 - third * 3).judged_positive_or("reason-not-used").is_defined());
        assert_eq!(third.judged_positive_or("reason-not-used").value(), third.value());
    }
}

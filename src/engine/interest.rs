//! Compounding, discounting, annuities and the annual percentage rate.

use rust_decimal::dec;

use super::{Kind, Num, choices, irr};

choices! {
    pub(crate) enum Frequency {
        Yearly = "yearly",
        HalfYearly = "half-yearly",
        Quarterly = "quarterly",
        Monthly = "monthly",
    }

    /// When in its period a payment falls.
    pub(crate) enum Timing { End = "end", Start = "start" }
}

impl Frequency {
    pub(crate) fn times_a_year(self) -> i32 {
        match self {
            Self::Yearly => 1,
            Self::HalfYearly => 2,
            Self::Quarterly => 4,
            Self::Monthly => 12,
        }
    }

    /// `times_a_year`, named for the working.
    pub(crate) fn per_year(self) -> Num {
        Num::from(self.times_a_year()).named(Kind::Integer, "periods_per_year")
    }
}

impl Timing {
    /// How much more a payment is worth than it would be at the end of its period.
    pub(crate) fn factor(self, periodic_rate: Num) -> Num {
        if self == Self::Start { 1 + periodic_rate } else { Num::ONE }
    }
}

/// A term as a whole number of payments, at least one.
pub(crate) fn payment_count(periods: Num) -> Num {
    let rounded = periods.round(0);
    rounded.is_below(1).select(rounded.max(1), rounded)
}

/// What 1 due after `periods` is worth now. It holds where the growth factor would overflow.
pub(crate) fn discount_factor(rate: Num, periods: impl Into<Num>) -> Num {
    (1 + rate).pow(-periods.into())
}

/// What `amount` due after `periods` is worth now.
pub(crate) fn present_value(amount: Num, rate: Num, periods: impl Into<Num>) -> Num {
    let periods = periods.into();
    let growth = (1 + rate).pow(periods);
    // Dividing reads like the textbook, but a growth factor far from 1 overflows or loses its digits.
    if growth.value.is_ok_and(|growth| growth > dec!(0.000001)) {
        amount / growth
    } else {
        amount * discount_factor(rate, periods)
    }
}

/// The present value of 1 paid at the end of each of `periods` (zásobitel).
pub(crate) fn annuity_factor(rate: Num, periods: impl Into<Num>) -> Num {
    let periods = periods.into();
    let is_tiny = rate.abs().is_below(dec!(0.000000000001));
    is_tiny.pin();
    let factor = if is_tiny.value == Ok(true) {
        // The closed form would lose its digits; the series' next term is below 1e-17 of the sum.
        periods * (1 - rate * (periods + 1) / 2)
    } else {
        (1 - discount_factor(rate, periods)) / rate
    };
    factor.named(Kind::Number, "present_annuity_factor")
}

/// The yearly rate that equals `nominal` compounded `per_year` times.
pub(crate) fn effective_rate(nominal: Num, per_year: Num) -> Num {
    (1 + nominal / per_year).pow(per_year) - 1
}

/// The rate that, compounded `per_year` times, equals the yearly rate `effective`.
pub(crate) fn nominal_rate(effective: Num, per_year: Num) -> Num {
    per_year * ((1 + effective).pow(1 / per_year) - 1)
}

/// The annual percentage rate of charge (RPSN) of `received` now, repaid by `payments` at the
/// ends of equal periods. No payment may be negative.
pub(crate) fn annual_percentage_rate(received: Num, payments: &[Num], per_year: Num) -> Num {
    let received = received.named(Kind::Money, "sum_received");
    let rate = irr::cost_of_credit(received, payments).named(Kind::Percent, "periodic_cost_rate");
    (1 + rate).pow(per_year) - 1
}

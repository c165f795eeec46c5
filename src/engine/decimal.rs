//! Decimal functions that cannot panic. `None` means that the result does not exist or does not fit.

use std::sync::LazyLock;

use rust_decimal::prelude::{FromPrimitive, ToPrimitive};
use rust_decimal::{Decimal, dec};

const LN_10: Decimal = dec!(2.3025850929940456840179914547);

/// Digits that `exp`, `ln` and `sqrt` keep. The last two of the 28 are noise, and dropping them
/// makes 1.21^0.5 exactly 1.1.
const TRUSTED_DIGITS: u32 = 26;

/// The powers of ten up to the most places that a decimal has.
const UNITS: &[u128; 29] = &{
    let (mut units, mut power) = ([1; 29], 1);
    while power < units.len() {
        (units[power], power) = (units[power - 1] * 10, power + 1);
    }
    units
};

/// How far rounding to `places` moves `value`.
pub(super) fn rounding_gap(value: Decimal, places: u32) -> Decimal {
    let unit = UNITS[value.scale().saturating_sub(places) as usize];
    let rest = value.mantissa().unsigned_abs() % unit;
    let gap = rest.min(unit - rest);
    Decimal::from_parts(gap as u32, (gap >> 32) as u32, (gap >> 64) as u32, false, value.scale())
}

/// Rounds half away from zero, and never gives a negative zero.
#[inline]
pub(crate) fn round(value: Decimal, places: u32) -> Decimal {
    // In integers, which is several times quicker than the library's digit by digit.
    let Some(dropped @ 1..) = value.scale().checked_sub(places) else {
        return if value.is_zero() { value.abs() } else { value };
    };
    let unit = UNITS[dropped as usize];
    let digits = (value.mantissa().unsigned_abs() + unit / 2) / unit;
    let (low, middle, high) = (digits as u32, (digits >> 32) as u32, (digits >> 64) as u32);
    Decimal::from_parts(low, middle, high, value.is_sign_negative() && digits != 0, places)
}

/// Drops the decimal places beyond `digits` significant digits.
pub(crate) fn significant(value: Decimal, digits: u32) -> Decimal {
    let excess = digit_count(value).saturating_sub(digits);
    round(value, value.scale().saturating_sub(excess)).normalize()
}

pub(super) fn digit_count(value: Decimal) -> u32 {
    value.mantissa().unsigned_abs().checked_ilog10().map_or(0, |log| log + 1)
}

#[inline]
pub(crate) fn to_float(value: Decimal) -> f64 {
    static POWERS_OF_TEN: LazyLock<[f64; 29]> =
        LazyLock::new(|| std::array::from_fn(|power| 10f64.powi(power as i32)));
    // By halves, as converting all 96 bits at once is a slow library call.
    let digits = value.mantissa().unsigned_abs();
    let magnitude =
        (digits >> 48) as i64 as f64 * (1_u64 << 48) as f64 + (digits as i64 & ((1 << 48) - 1)) as f64;
    (if value.is_sign_negative() { -magnitude } else { magnitude }) / POWERS_OF_TEN[value.scale() as usize]
}

/// Quicker than `==`, which also finds 1.0 equal to 1.
#[inline]
pub(crate) fn is_identical(one: Decimal, other: Decimal) -> bool {
    one.serialize() == other.serialize()
}

pub(crate) fn from_float(value: f64) -> Option<Decimal> {
    if value.abs() < 1e-28 { Some(Decimal::ZERO) } else { Decimal::from_f64(value) }
}

/// The integer that `value` is, if it is whole and fits.
pub(crate) fn to_whole(value: Decimal) -> Option<i64> {
    value.fract().is_zero().then(|| value.to_i64()).flatten()
}

pub(crate) fn whole_power(base: Decimal, exponent: i64) -> Option<Decimal> {
    let times = exponent.unsigned_abs();
    if exponent >= 0 {
        return repeated_product(base, times);
    }
    // Invert last where that keeps digits, and first where the power would overflow or vanish.
    let grown = (base.abs() >= Decimal::ONE).then(|| repeated_product(base, times)).flatten();
    match grown {
        Some(grown) => Decimal::ONE.checked_div(grown),
        None => repeated_product(Decimal::ONE.checked_div(base)?, times),
    }
}

fn repeated_product(mut base: Decimal, mut times: u64) -> Option<Decimal> {
    let mut product = Decimal::ONE;
    while times > 0 {
        if times & 1 == 1 {
            product = product.checked_mul(base)?;
        }
        times >>= 1;
        if times > 0 {
            base = base.checked_mul(base)?;
        }
    }
    Some(product)
}

pub(crate) fn power(base: Decimal, exponent: Decimal) -> Option<Decimal> {
    if let Some(whole) = to_whole(exponent) {
        return whole_power(base, whole);
    }
    if base.is_zero() {
        return exponent.is_sign_positive().then_some(Decimal::ZERO);
    }
    exp(raw_ln(base)?.checked_mul(exponent)?)
}

pub(crate) fn exp(exponent: Decimal) -> Option<Decimal> {
    raw_exp(exponent).map(|value| significant(value, TRUSTED_DIGITS))
}

pub(crate) fn ln(value: Decimal) -> Option<Decimal> {
    raw_ln(value).map(|log| round(log, TRUSTED_DIGITS).normalize())
}

/// e^x = 10^k · e^r with |r| ≤ ln(10)/2, and e^r by its Taylor series.
fn raw_exp(exponent: Decimal) -> Option<Decimal> {
    if exponent < dec!(-66) {
        return Some(Decimal::ZERO);
    }
    if exponent > dec!(67) {
        return None;
    }
    let tens = (to_float(exponent) / std::f64::consts::LN_10).round() as i64;
    let rest = exponent - LN_10 * Decimal::from(tens);
    let (mut sum, mut term) = (Decimal::ONE + rest, rest);
    for order in 2..40 {
        term = term * rest / Decimal::from(order);
        if term.is_zero() {
            break;
        }
        sum += term;
    }
    // In two steps, since 10^29 does not fit though 0.5 · 10^29 does.
    sum.checked_mul(whole_power(Decimal::TEN, tens / 2)?)?
        .checked_mul(whole_power(Decimal::TEN, tens - tens / 2)?)
}

/// With value = m · 10^k and a float guess g of ln m, m / e^g = 1 + z for a z so small
/// that ln(1 + z) = z to every digit kept.
fn raw_ln(value: Decimal) -> Option<Decimal> {
    if value <= Decimal::ZERO {
        return None;
    }
    let tens = to_float(value).log10().round().clamp(-28.0, 28.0) as i64;
    let mantissa = value.checked_mul(whole_power(Decimal::TEN, -tens)?)?;
    let guess = from_float(to_float(mantissa).ln())?;
    let excess = mantissa.checked_div(raw_exp(guess)?)? - Decimal::ONE;
    Some(guess + excess + LN_10 * Decimal::from(tens))
}

/// A float guess has 15 digits, and each of Heron's steps doubles them.
pub(crate) fn sqrt(value: Decimal) -> Option<Decimal> {
    if value <= Decimal::ZERO {
        return value.is_zero().then_some(Decimal::ZERO);
    }
    let mut root = from_float(to_float(value).sqrt())?;
    for _ in 0..2 {
        root = root.checked_add(value.checked_div(root)?)? / Decimal::TWO;
    }
    Some(significant(root, TRUSTED_DIGITS))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rounds_half_away_from_zero_without_a_negative_zero() {
        assert_eq!(round(dec!(2.345), 2), dec!(2.35));
        assert_eq!(round(dec!(-2.5), 0), dec!(-3));
        assert_eq!(round(dec!(-0.001), 2).to_string(), "0.00");
    }

    #[test]
    fn roots_are_exact_where_they_can_be() {
        assert_eq!(sqrt(dec!(400.00000000000000000000000003)), Some(dec!(20)));
        assert_eq!(sqrt(dec!(2)), Some(dec!(1.4142135623730950488016887)));
        assert_eq!(sqrt(dec!(-1)), None);
        assert_eq!(power(dec!(1.21), dec!(0.5)), Some(dec!(1.1)));
        assert_eq!(power(dec!(-8), dec!(0.5)), None);
    }

    #[test]
    fn a_discount_factor_survives_a_growth_factor_that_overflows() {
        assert_eq!(whole_power(dec!(1.2), 480), None);
        assert_eq!(whole_power(dec!(1.5), -360), Some(Decimal::ZERO));
        assert_eq!(whole_power(dec!(0.5), -90), Some(dec!(1237940039285380274899124224)));
        assert_eq!(whole_power(Decimal::ZERO, -1), None);
    }

    #[test]
    fn exp_and_ln_keep_26_digits_over_the_whole_range() {
        assert_eq!(exp(dec!(1)), Some(dec!(2.7182818284590452353602875)));
        assert_eq!(ln(dec!(2)), Some(dec!(0.69314718055994530941723212)));
        assert_eq!(ln(dec!(1)), Some(Decimal::ZERO));
        assert_eq!(round(ln(Decimal::MAX).unwrap(), 20), dec!(66.54212933375474970405));
        assert_eq!(round(ln(Decimal::new(1, 28)).unwrap(), 20), dec!(-64.47238260383327915250));
        assert_eq!(exp(dec!(67)), None);
        assert_eq!(exp(dec!(-1000)), Some(Decimal::ZERO));
    }
}

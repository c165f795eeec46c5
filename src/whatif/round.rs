//! Round numbers, for steps, axes and answers that people can read.

use rust_decimal::{Decimal, dec};

use crate::engine::decimal;

/// The power of ten of the first digit; -28 for zero.
pub(super) fn magnitude(value: Decimal) -> i64 {
    let first = value.mantissa().unsigned_abs().checked_ilog10();
    first.map_or(-28, |first| i64::from(first) - i64::from(value.scale()))
}

/// Held to what a decimal can be.
pub(super) fn power_of_ten(exponent: i64) -> Decimal {
    let places = exponent.unsigned_abs().min(28) as u32;
    if exponent < 0 { Decimal::new(1, places) } else { Decimal::from_i128_with_scale(10i128.pow(places), 0) }
}

/// The nearest multiple of `unit`.
pub(super) fn to_multiple(value: Decimal, unit: Decimal) -> Option<Decimal> {
    Some(decimal::round(value.checked_div(unit)?, 0).checked_mul(unit)?.normalize())
}

/// The least of 1, 2 and 5 times a power of ten that is not below `rough`.
pub(super) fn step_from(rough: Decimal) -> Decimal {
    let unit = power_of_ten(magnitude(rough));
    let mut steps = [dec!(1), dec!(2), dec!(5), dec!(10)].into_iter().map(|times| unit.saturating_mul(times));
    steps.find(|step| *step >= rough.abs()).unwrap_or(Decimal::MAX).normalize()
}

/// A short number near the middle of two others, and strictly between them.
pub(super) fn between(one: Decimal, other: Decimal, is_whole: bool) -> Option<Decimal> {
    let half = (other / Decimal::TWO).saturating_sub(one / Decimal::TWO);
    let exponent = magnitude(half / Decimal::TWO);
    let middle =
        to_multiple(one.checked_add(half)?, power_of_ten(if is_whole { exponent.max(0) } else { exponent }))?;
    (one.min(other) < middle && middle < one.max(other)).then_some(middle)
}

/// Zero, then the numbers on both sides of `value` that have one digit, two digits and so on.
pub(super) fn shortenings(value: Decimal) -> impl Iterator<Item = Decimal> {
    let neighbours = move |digits| {
        let unit = power_of_ten(magnitude(value) - digits);
        let nearest = to_multiple(value, unit)?;
        let other = nearest.checked_add(if nearest < value { unit } else { -unit })?;
        Some([nearest, other.normalize()])
    };
    [Decimal::ZERO].into_iter().chain((0..24).filter_map(neighbours).flatten())
}

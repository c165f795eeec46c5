//! Roots of a function of one variable, inside a bracket.

use rust_decimal::{Decimal, dec};

/// A root of `f` between two points `(x, f(x))` whose signs differ, to the last bit or nearly.
///
/// False position with the Anderson–Björck weight, and a bisection whenever three steps fail to
/// halve the bracket, so it is never much slower than bisection and cannot leave the bracket.
pub(crate) fn bracketed(mut f: impl FnMut(f64) -> f64, mut far: (f64, f64), mut near: (f64, f64)) -> f64 {
    let mut width_to_beat = (near.0 - far.0).abs() / 2.0;
    for step in 1..=400 {
        let width = (near.0 - far.0).abs();
        let tolerance = f64::EPSILON * near.0.abs().max(1e-3);
        if near.1 == 0.0 || width <= 2.0 * tolerance {
            break;
        }
        let secant = (near.0 - far.0) * near.1 / (near.1 - far.1);
        let stalled = step % 3 == 0 && width > std::mem::replace(&mut width_to_beat, width / 2.0);
        let x = if stalled || secant.is_nan() || secant.abs() >= width {
            far.0.midpoint(near.0)
        } else {
            near.0 - secant.abs().max(tolerance).copysign(near.0 - far.0)
        };
        let y = f(x);
        if (y < 0.0) == (near.1 < 0.0) {
            let weight = 1.0 - y / near.1;
            far.1 *= if weight > 0.0 { weight } else { 0.5 };
        } else {
            far = near;
        }
        near = (x, y);
    }
    near.0
}

/// A root of `f` between `low` and `high`, to about 20 digits; `None` if their signs agree or
/// `f` has no value on the way.
pub(crate) fn bisect(
    mut f: impl FnMut(Decimal) -> Option<Decimal>,
    mut low: Decimal,
    mut high: Decimal,
) -> Option<Decimal> {
    let (at_low, at_high) = (f(low)?, f(high)?);
    if at_low.is_zero() || at_high.is_zero() {
        return Some(if at_low.is_zero() { low } else { high });
    }
    if at_low.is_sign_negative() == at_high.is_sign_negative() {
        return None;
    }
    for _ in 0..200 {
        let half = high.checked_sub(low)? / Decimal::TWO;
        let middle = low + half;
        if half.abs() <= middle.abs().max(dec!(0.0001)) * Decimal::new(1, 22) {
            return Some(super::decimal::significant(middle, 20));
        }
        *(if f(middle)?.is_sign_negative() == at_low.is_sign_negative() { &mut low } else { &mut high }) =
            middle;
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_steep_function_does_not_stall_the_search() {
        let f = |x: f64| x.powi(40) - 2.0;
        let mut calls = 0;
        let counted = |x| {
            calls += 1;
            f(x)
        };
        let root = bracketed(counted, (0.0, f(0.0)), (10.0, f(10.0)));
        assert!((root - 2f64.powf(0.025)).abs() < 1e-15, "{root}");
        assert!(calls < 60, "{calls} calls");
    }

    #[test]
    fn bisection_needs_a_change_of_sign() {
        assert_eq!(bisect(|x| Some(x * x - dec!(2.25)), dec!(0), dec!(7)), Some(dec!(1.5)));
        assert_eq!(bisect(|x| Some(x * x + dec!(1)), dec!(0), dec!(7)), None);
    }
}

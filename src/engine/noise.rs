//! The one rule for the noise of division.
//!
//! 28 digits cannot hold a third, so 1 / 3 × 3 comes out as 0.999…9. Every number therefore carries a
//! bound on how far it may lie from the exact value, which says how many of its digits are significant.
//! Two numbers that differ only beyond those digits are equal, and a number whose significant digits end
//! in a run of zeros or nines is the short one beside it. Typed figures have no noise, nor have their
//! sums and products while they fit, so no real difference is ever taken for noise.

use std::ops::Add;

use rust_decimal::Decimal;

use super::decimal;

/// A bound on the distance between a computed decimal and the exact value.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Noise(f32);

/// A decimal with its noise.
pub(super) type Noisy = (Decimal, Noise);

/// One unit in the last place, by the number of places.
const LAST_PLACE: [f32; 29] = {
    let (mut units, mut places, mut unit) = ([0.0; 29], 0, 1.0_f64);
    while places < units.len() {
        (units[places], unit, places) = (unit as f32, unit / 10.0, places + 1);
    }
    units
};

#[inline]
fn last_place(value: Decimal) -> f32 {
    LAST_PLACE.get(value.scale() as usize).copied().unwrap_or(0.0)
}

#[inline]
fn size(value: Decimal) -> f32 {
    let digits = value.mantissa().unsigned_abs();
    ((digits >> 48) as i64 as f32 * (1_u64 << 48) as f32 + (digits as i64 & ((1 << 48) - 1)) as f32)
        * last_place(value)
}

/// The most that cutting a result of this size to 28 digits changes it.
#[inline]
fn cut(size: f32) -> f32 {
    1e-28 + 2e-28 * size
}

impl Noise {
    pub(super) const NONE: Self = Self(0.0);

    /// For a value of which only the first `digits` significant digits, and as many places, are right.
    pub(super) fn beyond(digits: i32, value: Decimal) -> Self {
        Self(10_f32.powi(1 - digits) * size(value).max(1.0))
    }

    /// For a value whose history is lost, as over a link: only a long one can have been cut short.
    pub(super) fn of_computed(value: Decimal) -> Self {
        let is_long = value.scale() >= 20 || (value.scale() > 0 && decimal::digit_count(value) >= 22);
        Self(if is_long { 100.0 * last_place(value) } else { 0.0 })
    }

    #[inline]
    pub(super) fn of_sum((left, first): Noisy, (right, second): Noisy, sum: Decimal) -> Self {
        let was_cut = sum.scale() < left.scale().max(right.scale()) && !left.is_zero() && !right.is_zero();
        Self(first.0 + second.0 + if was_cut && !sum.is_zero() { last_place(sum) } else { 0.0 })
    }

    #[inline]
    pub(super) fn of_product((left, first): Noisy, (right, second): Noisy, product: Decimal) -> Self {
        if first.0 + second.0 == 0.0 && product.scale() == left.scale() + right.scale() {
            return Self::NONE;
        }
        let (left, right) = (size(left), size(right));
        Self(first.0 * right + second.0 * left + if left * right > 0.0 { cut(left * right) } else { 0.0 })
    }

    #[inline]
    pub(super) fn of_quotient((_, first): Noisy, (right, second): Noisy, quotient: Decimal) -> Self {
        // A division that did not come out fills nearly all its digits.
        let came_out = quotient.scale() < 12 && quotient.mantissa().unsigned_abs() < 1 << 50;
        if first.0 + second.0 == 0.0 && came_out {
            return Self::NONE;
        }
        let quotient = size(quotient);
        Self((first.0 + second.0 * quotient) / size(right) + cut(quotient))
    }

    pub(super) fn of_power((base, first): Noisy, (exponent, second): Noisy, power: Decimal) -> Self {
        let times = decimal::to_whole(exponent);
        let places = times.and_then(|times| u32::try_from(times).ok()?.checked_mul(base.scale()));
        if base.is_zero() || (first == Self::NONE && places == Some(power.scale())) {
            return Self::NONE;
        }
        let (base, exponent, power) = (size(base), size(exponent), size(power));
        let own = if times.is_some() { 2.0 * cut(base) / base } else { 1e-25 / base.min(1.0) };
        let share = (1.0 + exponent) * (first.0 / base + own) + second.0 * base.ln().abs();
        Self(share * power + 4.0 * cut(power))
    }

    /// Through a function with this `slope` that keeps 26 digits.
    pub(super) fn through(self, slope: impl FnOnce(f32) -> f32, result: Decimal) -> Self {
        let carried = if self == Self::NONE { 0.0 } else { self.0 * slope(size(result)) };
        Self(carried) + Self::beyond(26, result)
    }

    /// A bound grows faster than the true error in a long schedule, and must never reach a real digit.
    #[inline]
    fn at(self, value: Decimal) -> f32 {
        self.0.min(1e-10 + 1e-19 * size(value))
    }

    #[inline]
    pub(super) fn hides(self, difference: Decimal) -> bool {
        difference.is_zero() || (self.0 > 0.0 && size(difference) <= self.at(difference))
    }

    /// Whether the two differ by no more than this noise.
    #[inline]
    pub(super) fn blurs(self, one: Decimal, other: Decimal) -> bool {
        let is_close = |gap| size(gap) <= self.at(one);
        self.0 > 0.0
            && (size(one) - size(other)).abs() <= 1e-9 + 1e-5 * size(one)
            && one.checked_sub(other).is_some_and(is_close)
    }

    /// The number shorter by several digits that lies within the noise of `value`, or else `value`.
    pub(super) fn settle(self, value: Decimal) -> Decimal {
        const RUN: f32 = 1e4;
        if self == Self::NONE {
            return value;
        }
        let noise = self.at(value);
        let places = LAST_PLACE.partition_point(|unit| *unit >= RUN * noise).saturating_sub(1) as u32;
        match size(decimal::rounding_gap(value, places)) <= noise {
            true => decimal::round(value, places).normalize(),
            false => value,
        }
    }
}

impl Add for Noise {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

#[cfg(test)]
mod tests {
    use num_rational::BigRational;
    use rand::{RngExt, SeedableRng};
    use rand_chacha::ChaCha8Rng;
    use rust_decimal::dec;

    use super::*;
    use crate::engine::{Num, Reason};

    fn exactly(value: Decimal) -> BigRational {
        BigRational::new(value.mantissa().into(), 10_i128.pow(value.scale()).into())
    }

    /// Steps that are later undone, in any order, make the exact value land on a tie most of the time.
    fn chain(dice: &mut ChaCha8Rng) -> (Num, BigRational) {
        let figure = |dice: &mut ChaCha8Rng| {
            let limit = [12_usize, 365, 100_000][dice.random_range(0..3)];
            Decimal::new(1 + dice.random_range(0..limit) as i64, dice.random_range(0..3_usize) as u32)
        };
        let start = figure(dice) * [dec!(1), dec!(-1), dec!(0.5), dec!(1000)][dice.random_range(0..4)];
        let mut steps: Vec<_> = (0..1 + dice.random_range(0..3_usize))
            .map(|_| (dice.random_range(0..4_usize), figure(dice)))
            .collect();
        let mut undoing: Vec<_> = steps.iter().rev().map(|(step, by)| (step ^ 1, *by)).collect();
        undoing.rotate_left(usize::from(dice.random_range(0..4_usize) == 0));
        steps.extend(undoing);
        steps.into_iter().fold((Num::known(start), exactly(start)), |(num, exact), (step, by)| match step {
            0 => (num + by, exact + exactly(by)),
            1 => (num - by, exact - exactly(by)),
            2 => (num * by, exact * exactly(by)),
            _ => (num / by, exact / exactly(by)),
        })
    }

    #[test]
    fn a_chain_rounds_floors_and_compares_as_the_exact_value_does() {
        let (mut dice, mut ties) = (ChaCha8Rng::seed_from_u64(11), 0);
        for _ in 0..4000 {
            let (num, exact) = chain(&mut dice);
            let plain = |num: Num| exactly(num.value().unwrap());
            let hundred = exactly(dec!(100));
            assert_eq!(plain(num.floor()), exact.floor(), "{num:?}");
            assert_eq!(plain(num.ceil()), exact.ceil(), "{num:?}");
            assert_eq!(plain(num.round(0)), exact.round(), "{num:?}");
            assert_eq!(plain(num.round(2)), (&exact * &hundred).round() / &hundred, "{num:?}");
            let near = num.round(3);
            assert_eq!(num.partial_cmp(&near), exact.partial_cmp(&plain(near)), "{num:?}");
            assert_eq!(num - near == 0, exact == plain(near), "{num:?}");
            ties += usize::from(exact == plain(near) && num.value != near.value);
        }
        assert!(ties > 500, "only {ties} chains had noise on a tie");
    }

    #[test]
    fn noise_is_no_divisor_and_has_no_sign() {
        let nothing = Num::ONE / 3 * 3 - 1;
        assert_eq!(nothing.value(), Ok(dec!(0)));
        assert_eq!((1 / nothing).value(), Err(Reason::DIVISION_BY_ZERO));
        assert_eq!(nothing.sqrt().value(), Ok(dec!(0)));
        assert!(!(-nothing).positive_or("reason-not-used").is_defined());
    }

    #[test]
    fn a_real_difference_stays_however_small() {
        let barely = Num::known(dec!(0.4999999999999999999999999999));
        assert_eq!(barely.round(0).value(), Ok(dec!(0)));
        assert!(Num::known(dec!(1e24)) + dec!(0.01) > Num::known(dec!(1e24)));
        assert!(Num::ONE / 3 * 3 - dec!(1e-24) < 1);
        assert_eq!((Num::ONE / 3).value(), Ok(dec!(0.3333333333333333333333333333)));
    }
}

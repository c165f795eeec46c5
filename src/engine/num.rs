//! The number that worksheets compute with: it cannot panic, and it records its working on request.

use std::cmp::Ordering;
use std::iter::Sum;
use std::ops::{Add, AddAssign, Div, Mul, Neg, Sub, SubAssign};

use rust_decimal::Decimal;

use super::noise::{Noise, Noisy};
use super::trace::{self, Function, Operator, Step};
use super::{Fact, Kind, Outcome, Reason, decimal};

pub(crate) type Num = Fact<Decimal>;

impl Num {
    pub(crate) const ZERO: Self = Self::known(Decimal::ZERO);
    pub(crate) const ONE: Self = Self::known(Decimal::ONE);

    #[inline]
    fn binary(self, operator: Operator, other: Self, apply: impl Fn(Noisy, Noisy) -> Outcome<Noisy>) -> Self {
        let result = self.value.and_then(|left| apply((left, self.noise), (other.value?, other.noise)));
        let result = Self::of(result);
        if self.node.is_some() || other.node.is_some() {
            return self.recorded_binary(operator, other, result);
        }
        result
    }

    #[inline]
    fn of(result: Outcome<Noisy>) -> Self {
        match result {
            Ok((value, noise)) => Self { noise, ..Self::known(value) },
            Err(reason) => Self::undefined(reason),
        }
    }

    /// Leaves a constant `+ 0` or `× 1` out of the working.
    #[cold]
    fn recorded_binary(self, operator: Operator, other: Self, result: Self) -> Self {
        let neutral =
            if matches!(operator, Operator::Add | Operator::Subtract) { Self::ZERO } else { Self::ONE };
        let is_neutral = |side: Self| !side.node.is_some() && side.value == neutral.value;
        if is_neutral(other) {
            Self { node: self.node, ..result }
        } else if is_neutral(self) && matches!(operator, Operator::Add | Operator::Multiply) {
            Self { node: other.node, ..result }
        } else {
            result.recorded(true, || Step::Binary(operator, self.on_trace(), other.on_trace()))
        }
    }

    /// This value as the outcome of `step`.
    #[inline]
    pub(super) fn recorded(self, recorded: bool, step: impl FnOnce() -> Step) -> Self {
        Self::noisy(self.value, self.noise, recorded, step)
    }

    fn call(function: Function, arguments: &[Self], result: Self) -> Self {
        let recorded = arguments.iter().any(|argument| argument.node.is_some());
        result.recorded(recorded, || Step::Call(function, arguments.iter().map(Self::on_trace).collect()))
    }

    pub(crate) fn pow(self, exponent: impl Into<Self>) -> Self {
        self.binary(Operator::Power, exponent.into(), |(base, first), (exponent, second)| {
            let (base, exponent) = (first.settle(base), second.settle(exponent));
            let power = decimal::power(base, exponent).ok_or(match base {
                _ if base.is_zero() => Reason::DIVISION_BY_ZERO,
                _ if base.is_sign_negative() && !exponent.fract().is_zero() => Reason::NO_REAL_VALUE,
                _ => Reason::TOO_LARGE,
            })?;
            Ok((power, Noise::of_power((base, first), (exponent, second), power)))
        })
    }

    /// `slope` is the function's own, from its value.
    fn smooth(
        self,
        function: Function,
        apply: fn(Decimal) -> Outcome<Decimal>,
        slope: fn(f32) -> f32,
    ) -> Self {
        let result = self.settled().and_then(apply).map(|value| (value, self.noise.through(slope, value)));
        Self::call(function, &[self], Self::of(result))
    }

    pub(crate) fn sqrt(self) -> Self {
        self.smooth(
            Function::Sqrt,
            |x| decimal::sqrt(x).ok_or(Reason::NO_REAL_VALUE),
            |root| 0.5 / root.max(1e-6),
        )
    }

    pub(crate) fn ln(self) -> Self {
        // The slope is 1 / x, and only the size of the logarithm is at hand.
        let slope =
            if self.value.is_ok_and(|x| x < Decimal::ONE) { f32::exp } else { |log: f32| (-log).exp() };
        self.smooth(Function::Ln, |x| decimal::ln(x).ok_or(Reason::NO_REAL_VALUE), slope)
    }

    pub(crate) fn exp(self) -> Self {
        self.smooth(Function::Exp, |x| decimal::exp(x).ok_or(Reason::TOO_LARGE), |value| value)
    }

    pub(crate) fn abs(self) -> Self {
        Self::call(Function::Abs, &[self], Self { value: self.value.map(|x| x.abs()), ..self })
    }

    /// A step function, whose result is exact.
    fn stepped(function: Function, arguments: &[Self], step: impl Fn(Decimal) -> Decimal) -> Self {
        let value = arguments.first().map_or(Err(Reason::NO_CANDIDATE), Self::settled);
        Self::call(function, arguments, Self::of(value.map(|x| (step(x), Noise::NONE))))
    }

    pub(crate) fn floor(self) -> Self {
        Self::stepped(Function::Floor, &[self], |x| x.floor())
    }

    pub(crate) fn ceil(self) -> Self {
        Self::stepped(Function::Ceil, &[self], |x| x.ceil())
    }

    /// Rounds half away from zero.
    pub(crate) fn round(self, places: u32) -> Self {
        Self::stepped(Function::Round, &[self, Self::known(places.into())], |x| decimal::round(x, places))
    }

    pub(crate) fn min(self, other: impl Into<Self>) -> Self {
        Self::extreme(Function::Min, &[self, other.into()], Ordering::Less)
    }

    pub(crate) fn max(self, other: impl Into<Self>) -> Self {
        Self::extreme(Function::Max, &[self, other.into()], Ordering::Greater)
    }

    /// The least of `values`; undefined if any is, or if there are none.
    pub(crate) fn least(values: impl IntoIterator<Item = Self>) -> Self {
        Self::extreme(Function::Min, &Vec::from_iter(values), Ordering::Less)
    }

    /// The greatest of `values`; undefined if any is, or if there are none.
    pub(crate) fn greatest(values: impl IntoIterator<Item = Self>) -> Self {
        Self::extreme(Function::Max, &Vec::from_iter(values), Ordering::Greater)
    }

    /// On a tie the later value wins, so that `max(0)` turns noise into a clean zero.
    fn extreme(function: Function, values: &[Self], wins: Ordering) -> Self {
        let best = values.iter().copied().reduce(|best, next| match best.order(&next) {
            Ok(order) if order == wins => best,
            Ok(_) => next,
            Err(reason) => Self::undefined(reason),
        });
        Self::call(function, values, best.unwrap_or(Self::undefined(Reason::NO_CANDIDATE)))
    }

    /// How this number compares with zero.
    pub(crate) fn sign(self) -> Outcome<Ordering> {
        self.watched_order(&Self::ZERO)
    }

    /// This number if it is above zero, else undefined for the message `reason`.
    pub(crate) fn positive_or(self, reason: &'static str) -> Self {
        self.only_where(self.is_above(0), Reason::Because(reason))
    }

    /// This number unless it is zero, else undefined for the message `reason`.
    pub(crate) fn nonzero_or(self, reason: &'static str) -> Self {
        self.only_where(self.differs_from(0), Reason::Because(reason))
    }

    /// This number if it is above zero, else undefined as "`label` is not positive".
    pub(crate) fn positive(self, label: &'static str) -> Self {
        self.only_where(self.is_above(0), Reason::NotPositive(label))
    }

    /// This number unless it is zero, else undefined as "`label` is zero".
    pub(crate) fn nonzero(self, label: &'static str) -> Self {
        self.only_where(self.differs_from(0), Reason::Zero(label))
    }

    /// Names a step that is not a result, so that formulas show its label and not its arithmetic.
    /// Results are named by the field that holds them.
    pub(crate) fn named(self, kind: Kind, label: &'static str) -> Self {
        self.recorded(trace::is_recording(), || Step::Named { label, kind, of: None, inner: self.on_trace() })
    }

    /// Like `named`, for a step that exists once for each product, year or the like.
    #[inline]
    pub(crate) fn named_for(self, kind: Kind, label: &'static str, of: impl std::fmt::Display) -> Self {
        self.recorded(trace::is_recording(), || Step::Named {
            label,
            kind,
            of: Some(of.to_string().into()),
            inner: self.on_trace(),
        })
    }

    /// The root of the equation told by the message `rule`. `residual` is what is left when the
    /// root is put back; it is evaluated only for the working.
    pub(crate) fn solved(
        root: Outcome<Decimal>,
        rule: &'static str,
        operands: &[Self],
        residual: impl FnOnce(Decimal) -> Option<Decimal>,
    ) -> Self {
        let found = Self::of(root.map(|root| (root, Noise::beyond(20, root))));
        found.with_residual(rule, operands, residual)
    }

    /// Like `ruled`, for a root.
    pub(crate) fn with_residual(
        self,
        rule: &'static str,
        operands: &[Self],
        residual: impl FnOnce(Decimal) -> Option<Decimal>,
    ) -> Self {
        self.recorded(trace::is_recording(), || Step::Rule {
            rule,
            operands: operands.iter().map(Self::on_trace).collect(),
            residual: trace::unrecorded(|| self.value.ok().and_then(residual)),
            inner: self.node,
        })
    }

    /// The whole part, to count or index with.
    pub(crate) fn whole(&self) -> Outcome<i64> {
        let whole = if self.settled().is_ok_and(|x| x.is_sign_positive() && !x.fract().is_zero()) {
            self.floor()
        } else {
            *self
        };
        decimal::to_whole(whole.value()?.trunc()).ok_or(Reason::TOO_LARGE)
    }

    /// The whole part as a count; a negative number counts as none.
    pub(crate) fn count(&self) -> Outcome<usize> {
        usize::try_from(self.whole()?.max(0)).map_err(|_| Reason::TOO_LARGE)
    }

    /// A quick test that is true only of equal numbers.
    #[inline]
    pub(crate) fn is_copy_of(&self, other: &Self) -> bool {
        matches!((self.value, other.value), (Ok(one), Ok(other)) if decimal::is_identical(one, other))
            && (self.node == other.node || self == other)
    }

    /// Without noise and trailing zeros, as a cell holds it.
    pub(crate) fn normalized(self) -> Self {
        Self { value: self.settled().map(|x| x.normalize()), noise: Noise::NONE, ..self }
    }

    /// For drawing only.
    pub(crate) fn to_float(self) -> Option<f64> {
        self.value.ok().map(|x| if self.noise.hides(x) { 0.0 } else { decimal::to_float(x) })
    }
}

macro_rules! operators {
    ($($trait:ident $method:ident $operator:ident $apply:expr;)*) => {$(
        impl<T: Into<Num>> $trait<T> for Num {
            type Output = Num;

            #[inline]
            fn $method(self, other: T) -> Num {
                self.binary(Operator::$operator, other.into(), $apply)
            }
        }

        impl $trait<Num> for i32 {
            type Output = Num;

            fn $method(self, other: Num) -> Num {
                Num::from(self).$method(other)
            }
        }
    )*};
}

operators! {
    Add add Add |a, b| fitted(a.0.checked_add(b.0), |sum| Noise::of_sum(a, b, sum));
    Sub sub Subtract |a, b| fitted(a.0.checked_sub(b.0), |difference| Noise::of_sum(a, b, difference));
    Mul mul Multiply |a, b| fitted(a.0.checked_mul(b.0), |product| Noise::of_product(a, b, product));
    Div div Divide |a, b| match b.1.hides(b.0) {
        true => Err(Reason::DIVISION_BY_ZERO),
        false => fitted(a.0.checked_div(b.0), |quotient| Noise::of_quotient(a, b, quotient)),
    };
}

#[inline]
fn fitted(result: Option<Decimal>, noise: impl FnOnce(Decimal) -> Noise) -> Outcome<Noisy> {
    result.map(|value| (value, noise(value))).ok_or(Reason::TOO_LARGE)
}

impl<T: Into<Num>> AddAssign<T> for Num {
    fn add_assign(&mut self, other: T) {
        *self = *self + other;
    }
}

impl<T: Into<Num>> SubAssign<T> for Num {
    fn sub_assign(&mut self, other: T) {
        *self = *self - other;
    }
}

impl Neg for Num {
    type Output = Self;

    fn neg(self) -> Self {
        let value = self.value.map(|x| if x.is_zero() { x } else { -x });
        Self::noisy(value, self.noise, self.node.is_some(), || Step::Negate(self.node))
    }
}

/// The working flattens a chain of additions into one sum.
impl Sum for Num {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.reduce(Add::add).unwrap_or(Self::ZERO)
    }
}

impl<'a> Sum<&'a Num> for Num {
    fn sum<I: Iterator<Item = &'a Self>>(terms: I) -> Self {
        terms.copied().sum()
    }
}

macro_rules! from_integers {
    ($($integer:ty)*) => {$(
        impl From<$integer> for Num {
            fn from(whole: $integer) -> Self {
                Self::known(whole.into())
            }
        }
    )*};
}

from_integers!(i32 i64 usize);

/// The bare digits, to caption a year or a period; nothing if undefined.
impl std::fmt::Display for Num {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.settled().map_or(Ok(()), |number| number.normalize().fmt(f))
    }
}

impl PartialEq<i32> for Num {
    fn eq(&self, other: &i32) -> bool {
        *self == Self::from(*other)
    }
}

impl PartialOrd<i32> for Num {
    fn partial_cmp(&self, other: &i32) -> Option<Ordering> {
        self.partial_cmp(&Self::from(*other))
    }

    fn lt(&self, other: &i32) -> bool {
        *self < Self::from(*other)
    }

    fn le(&self, other: &i32) -> bool {
        *self <= Self::from(*other)
    }

    fn gt(&self, other: &i32) -> bool {
        *self > Self::from(*other)
    }

    fn ge(&self, other: &i32) -> bool {
        *self >= Self::from(*other)
    }
}

#[cfg(test)]
mod tests {
    use rust_decimal::dec;

    use super::*;

    #[test]
    fn what_would_panic_is_undefined_and_flows_on() {
        assert_eq!((Num::ONE / 0 + 5).value(), Err(Reason::DIVISION_BY_ZERO));
        assert_eq!((Num::known(Decimal::MAX) * 2).sqrt().value(), Err(Reason::TOO_LARGE));
        assert_eq!(Num::from(-8).pow(dec!(0.5)).value(), Err(Reason::NO_REAL_VALUE));
    }

    #[test]
    fn only_an_optional_blank_takes_a_fallback() {
        assert_eq!(Num::undefined(Reason::Blank("rate")).or(3).value(), Ok(dec!(3)));
        assert_eq!(Num::undefined(Reason::Invalid("rate")).or(3).value(), Err(Reason::Invalid("rate")));
    }

    #[test]
    fn rounding_up_ignores_the_noise_of_division() {
        assert_eq!((Num::from(2) / 3 * 120_000).ceil().value(), Ok(dec!(80000)));
        assert_eq!(Num::known(dec!(80000.001)).ceil().value(), Ok(dec!(80001)));
    }
}

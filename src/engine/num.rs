//! The number that worksheets compute with: it cannot panic, and it records its working on request.

use std::cmp::Ordering;
use std::iter::Sum;
use std::ops::{Add, AddAssign, Div, Mul, Neg, Sub, SubAssign};

use rust_decimal::Decimal;

use super::tape::{self, Function, Operator, Step};
use super::{Fact, Kind, Outcome, Reason, decimal};

pub(crate) type Num = Fact<Decimal>;

impl Num {
    pub(crate) const ZERO: Self = Self::known(Decimal::ZERO);
    pub(crate) const ONE: Self = Self::known(Decimal::ONE);

    #[inline]
    fn binary(
        self,
        operator: Operator,
        other: Self,
        apply: fn(Decimal, Decimal) -> Outcome<Decimal>,
    ) -> Self {
        let value = self.value.and_then(|left| apply(left, other.value?));
        if self.node.is_some() || other.node.is_some() {
            return self.recorded_binary(operator, other, value);
        }
        Self { value, node: self.node }
    }

    /// Leaves a constant `+ 0` or `× 1` out of the working.
    #[cold]
    fn recorded_binary(self, operator: Operator, other: Self, value: Outcome<Decimal>) -> Self {
        let neutral =
            if matches!(operator, Operator::Add | Operator::Subtract) { Self::ZERO } else { Self::ONE };
        let is_neutral = |side: Self| !side.node.is_some() && side.value == neutral.value;
        if is_neutral(other) {
            Self { value, node: self.node }
        } else if is_neutral(self) && matches!(operator, Operator::Add | Operator::Multiply) {
            Self { value, node: other.node }
        } else {
            Self::derived(value, true, || Step::Binary(operator, self.on_tape(), other.on_tape()))
        }
    }

    fn call(function: Function, arguments: &[Self], value: Outcome<Decimal>) -> Self {
        let recorded = arguments.iter().any(|argument| argument.node.is_some());
        Self::derived(value, recorded, || Step::Call(function, arguments.iter().map(Self::on_tape).collect()))
    }

    pub(crate) fn pow(self, exponent: impl Into<Self>) -> Self {
        self.binary(Operator::Power, exponent.into(), |base, exponent| {
            decimal::power(base, exponent).ok_or(match base {
                _ if base.is_zero() => Reason::DIVISION_BY_ZERO,
                _ if base.is_sign_negative() && !exponent.fract().is_zero() => Reason::NO_REAL_VALUE,
                _ => Reason::TOO_LARGE,
            })
        })
    }

    pub(crate) fn sqrt(self) -> Self {
        Self::call(
            Function::Sqrt,
            &[self],
            self.value.and_then(|x| decimal::sqrt(x).ok_or(Reason::NO_REAL_VALUE)),
        )
    }

    pub(crate) fn ln(self) -> Self {
        Self::call(
            Function::Ln,
            &[self],
            self.value.and_then(|x| decimal::ln(x).ok_or(Reason::NO_REAL_VALUE)),
        )
    }

    pub(crate) fn exp(self) -> Self {
        Self::call(Function::Exp, &[self], self.value.and_then(|x| decimal::exp(x).ok_or(Reason::TOO_LARGE)))
    }

    pub(crate) fn abs(self) -> Self {
        Self::call(Function::Abs, &[self], self.value.map(|x| x.abs()))
    }

    pub(crate) fn floor(self) -> Self {
        Self::call(Function::Floor, &[self], self.value.map(|x| x.floor()))
    }

    pub(crate) fn ceil(self) -> Self {
        Self::call(Function::Ceil, &[self], self.value.map(|x| x.ceil()))
    }

    /// Rounds half away from zero.
    pub(crate) fn round(self, places: u32) -> Self {
        let places_shown = Self::known(places.into());
        Self::call(Function::Round, &[self, places_shown], self.value.map(|x| decimal::round(x, places)))
    }

    /// Drops the noise that division leaves beyond `places`, before a sign test, a ranking or
    /// `ceil`. It is no rounding that a user would do, so the working does not show it.
    pub(crate) fn settled(self, places: u32) -> Self {
        Self { value: self.value.map(|x| decimal::round(x, places)), node: self.node }
    }

    /// Rounds up to a whole number, so that 120 000 × 1/3 stays 40 000.
    pub(crate) fn round_up(self) -> Self {
        Self::call(Function::Ceil, &[self], self.settled(12).value.map(|x| x.ceil()))
    }

    pub(crate) fn min(self, other: impl Into<Self>) -> Self {
        let other = other.into();
        Self::call(Function::Min, &[self, other], self.value.and_then(|x| Ok(x.min(other.value?))))
    }

    pub(crate) fn max(self, other: impl Into<Self>) -> Self {
        let other = other.into();
        Self::call(Function::Max, &[self, other], self.value.and_then(|x| Ok(x.max(other.value?))))
    }

    /// The least of `values`; undefined if any is, or if there are none.
    pub(crate) fn least(values: impl IntoIterator<Item = Self>) -> Self {
        Self::extreme(Function::Min, values.into_iter().collect(), Decimal::min)
    }

    /// The greatest of `values`; undefined if any is, or if there are none.
    pub(crate) fn greatest(values: impl IntoIterator<Item = Self>) -> Self {
        Self::extreme(Function::Max, values.into_iter().collect(), Decimal::max)
    }

    fn extreme(function: Function, values: Vec<Self>, pick: fn(Decimal, Decimal) -> Decimal) -> Self {
        let value = values.iter().map(|num| num.value).reduce(|best, next| Ok(pick(best?, next?)));
        Self::call(function, &values, value.unwrap_or(Err(Reason::NO_CANDIDATE)))
    }

    /// This number if it is above zero, else undefined for the message `reason`.
    pub(crate) fn positive_or(self, reason: &'static str) -> Self {
        self.guarded(self.value.is_ok_and(|x| x > Decimal::ZERO), Reason::Because(reason))
    }

    /// This number unless it is zero, else undefined for the message `reason`.
    pub(crate) fn nonzero_or(self, reason: &'static str) -> Self {
        self.guarded(self.value.is_ok_and(|x| !x.is_zero()), Reason::Because(reason))
    }

    /// This number if it is above zero, else undefined as "`label` is not positive".
    pub(crate) fn positive(self, label: &'static str) -> Self {
        self.guarded(self.value.is_ok_and(|x| x > Decimal::ZERO), Reason::NotPositive(label))
    }

    /// This number unless it is zero, else undefined as "`label` is zero".
    pub(crate) fn nonzero(self, label: &'static str) -> Self {
        self.guarded(self.value.is_ok_and(|x| !x.is_zero()), Reason::Zero(label))
    }

    /// Names a step that is not a result, so that formulas show its label and not its arithmetic.
    /// Results are named by the field that holds them.
    pub(crate) fn named(self, kind: Kind, label: &'static str) -> Self {
        Self::derived(self.value, tape::is_recording(), || Step::Named {
            label,
            kind,
            of: None,
            inner: self.on_tape(),
        })
    }

    /// Like `named`, for a step that exists once for each product, year or the like.
    #[inline]
    pub(crate) fn named_for(self, kind: Kind, label: &'static str, of: impl std::fmt::Display) -> Self {
        Self::derived(self.value, tape::is_recording(), || Step::Named {
            label,
            kind,
            of: Some(of.to_string().into()),
            inner: self.on_tape(),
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
        Self::derived(root, tape::is_recording(), || Step::Rule {
            rule,
            operands: operands.iter().map(Self::on_tape).collect(),
            residual: root.ok().and_then(residual),
        })
    }

    /// The whole part, to count or index with.
    pub(crate) fn whole(&self) -> Outcome<i64> {
        decimal::to_whole(self.value()?.trunc()).ok_or(Reason::TOO_LARGE)
    }

    /// The whole part as a count; a negative number counts as none.
    pub(crate) fn count(&self) -> Outcome<usize> {
        usize::try_from(self.whole()?.max(0)).map_err(|_| Reason::TOO_LARGE)
    }

    /// A quick test that is true only of equal numbers.
    #[inline]
    pub(crate) fn is_copy_of(&self, other: &Self) -> bool {
        matches!((self.value, other.value), (Ok(one), Ok(other)) if decimal::is_identical(one, other))
    }

    /// For drawing only.
    pub(crate) fn to_float(self) -> Option<f64> {
        self.value.ok().map(decimal::to_float)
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
    Add add Add |a, b| a.checked_add(b).ok_or(Reason::TOO_LARGE);
    Sub sub Subtract |a, b| a.checked_sub(b).ok_or(Reason::TOO_LARGE);
    Mul mul Multiply |a, b| a.checked_mul(b).ok_or(Reason::TOO_LARGE);
    Div div Divide |a, b| a.checked_div(b).ok_or(if b.is_zero() { Reason::DIVISION_BY_ZERO } else { Reason::TOO_LARGE });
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
        Self::derived(value, self.node.is_some(), || Step::Negate(self.node))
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
        self.value.map_or(Ok(()), |number| number.normalize().fmt(f))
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
        assert_eq!((Num::from(2) / 3 * 120_000).round_up().value(), Ok(dec!(80000)));
        assert_eq!(Num::known(dec!(80000.001)).round_up().value(), Ok(dec!(80001)));
    }
}

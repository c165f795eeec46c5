//! A value that may be undefined with a reason, and that remembers where it came from.

use std::cell::Cell;
use std::cmp::Ordering;

use jiff::civil::Date;
use rust_decimal::Decimal;

use super::noise::Noise;
use super::trace::{self, NodeId, Operator, Step};
use super::{Choice, Num, Text, Value};

/// Why a value is undefined. A `&str` is a label key, except in `Because`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Reason {
    /// An optional input is blank.
    Blank(&'static str),
    /// A required input is blank.
    Missing(&'static str),
    /// An input is out of range or unreadable.
    Invalid(&'static str),
    Zero(&'static str),
    NotPositive(&'static str),
    /// The id of a message that says why, by convention `reason-…`.
    Because(&'static str),
}

impl Reason {
    pub(crate) const TOO_LARGE: Self = Self::Because("reason-too-large");
    pub(crate) const DIVISION_BY_ZERO: Self = Self::Because("reason-division-by-zero");
    pub(crate) const NO_REAL_VALUE: Self = Self::Because("reason-no-real-value");
    pub(crate) const NOT_USED: Self = Self::Because("reason-not-used");
    pub(crate) const NO_CANDIDATE: Self = Self::Because("reason-no-candidate");
}

pub(crate) type Outcome<T> = Result<T, Reason>;
pub(crate) type Day = Fact<Date>;
pub(crate) type Flag = Fact<bool>;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Fact<T> {
    pub(super) value: Outcome<T>,
    pub(super) node: NodeId,
    pub(super) noise: Noise,
}

/// A type that a `Fact` may hold. Only numbers have noise.
pub(crate) trait Plain: Clone + Into<Value> {
    const OPTIONS: &'static [&'static str] = &[];
    const TONES: &'static [super::Tone] = &[];

    fn as_number(&self) -> Option<Decimal> {
        None
    }

    fn settled(self, _noise: Noise) -> Self {
        self
    }
}

impl Plain for Decimal {
    #[inline]
    fn as_number(&self) -> Option<Decimal> {
        Some(*self)
    }

    #[inline]
    fn settled(self, noise: Noise) -> Self {
        noise.settle(self)
    }
}

impl Plain for Date {}
impl Plain for bool {}
impl Plain for Text {}
impl Plain for Value {}

impl<C: Choice> Plain for C {
    const OPTIONS: &'static [&'static str] = C::IDS;
    const TONES: &'static [super::Tone] = <C as Choice>::TONES;
}

thread_local! {
    static BRANCHED_ON: Cell<Option<Reason>> = const { Cell::new(None) };
}

/// The faulty input that ordinary Rust code has looked at since the last call, if any.
///
/// Arithmetic carries a faulty input along, but an `if` on it takes one branch regardless. No
/// result of such a run can be trusted, so the report drops them all.
pub(super) fn take_blind_branch() -> Option<Reason> {
    BRANCHED_ON.take()
}

impl<T> Fact<T> {
    pub(crate) const fn known(value: T) -> Self {
        Self { value: Ok(value), node: NodeId::NONE, noise: Noise::NONE }
    }

    pub(crate) const fn undefined(reason: Reason) -> Self {
        Self { value: Err(reason), node: NodeId::NONE, noise: Noise::NONE }
    }
}

impl<T: Plain> Fact<T> {
    /// The plain value, to branch or loop on. What is computed from it has no working, and a trace
    /// is right only while it stays the same.
    pub(crate) fn value(&self) -> Outcome<T> {
        self.look();
        self.pin();
        self.settled()
    }

    /// The value without its noise.
    pub(super) fn settled(&self) -> Outcome<T> {
        self.value.clone().map(|value| value.settled(self.noise))
    }

    #[inline]
    fn look(&self) {
        if let Err(reason @ (Reason::Missing(_) | Reason::Invalid(_))) = self.value {
            BRANCHED_ON.set(BRANCHED_ON.get().or(Some(reason)));
        }
    }

    /// A value computed elsewhere, whose last digits may be noise.
    pub(crate) fn computed(value: T) -> Self {
        Self::known(value).with_lost_history()
    }

    pub(super) fn with_lost_history(self) -> Self {
        let number = self.value.as_ref().ok().and_then(T::as_number);
        Self { noise: number.map_or(Noise::NONE, Noise::of_computed), ..self }
    }

    /// Why there is no value, if there is none. Use it with `?` where the value itself is not needed.
    pub(crate) fn check(&self) -> Outcome<()> {
        self.look();
        self.watch_if_defined();
        self.value.as_ref().map(drop).map_err(|reason| *reason)
    }

    pub(crate) fn is_defined(&self) -> bool {
        self.check().is_ok()
    }

    /// Whether an optional input was left blank. A faulty one is not blank.
    pub(crate) fn is_blank(&self) -> bool {
        let is_blank = matches!(self.value, Err(Reason::Blank(_)));
        if is_blank {
            self.pin();
        }
        is_blank
    }

    /// `fallback` where an optional input was left blank.
    pub(crate) fn or(self, fallback: impl Into<Self>) -> Self {
        if self.is_blank() { fallback.into() } else { self }
    }

    /// This value if `holds`, else undefined for the message `reason`. An earlier reason stands.
    pub(crate) fn only_if(self, holds: bool, reason: &'static str) -> Self {
        self.only_where(holds.into(), Reason::Because(reason))
    }

    /// A value chosen by a rule rather than by arithmetic. The working shows the message `rule`
    /// (a short name, and a sentence in `.how`) and lists `operands`.
    pub(crate) fn by_rule(value: Outcome<T>, rule: &'static str, operands: &[Num]) -> Self {
        Self::derived(value, false, || Step::Constant).with_lost_history().ruled(rule, operands)
    }

    #[inline]
    pub(super) fn derived(value: Outcome<T>, recorded: bool, step: impl FnOnce() -> Step) -> Self {
        Self::noisy(value, Noise::NONE, recorded, step)
    }

    #[inline]
    pub(super) fn noisy(
        value: Outcome<T>,
        noise: Noise,
        recorded: bool,
        step: impl FnOnce() -> Step,
    ) -> Self {
        let mut fact = Self { value, node: NodeId::NONE, noise };
        if recorded {
            fact.node = record(&fact, step);
        }
        fact
    }

    /// The node of this value; a constant gets one now.
    pub(crate) fn on_trace(&self) -> NodeId {
        if self.node.is_some() { self.node } else { record(self, || Step::Constant) }
    }

    fn joined(&self, operator: Operator, other: &Self, value: Outcome<bool>) -> Flag {
        let recorded = self.node.is_some() || other.node.is_some();
        Fact::derived(value, recorded, || Step::Binary(operator, self.on_trace(), other.on_trace()))
    }
}

#[cold]
#[inline(never)]
fn record<T: Plain>(fact: &Fact<T>, step: impl FnOnce() -> Step) -> NodeId {
    trace::push(step(), fact.settled().map(Into::into))
}

/// Comparisons that are results. To branch, use `<`, `>` and `==`, which are false on an undefined side.
#[allow(clippy::wrong_self_convention, reason = "numbers and days are `Copy`")]
impl<T: Plain + Ord> Fact<T> {
    /// Values that only noise tells apart are equal.
    #[inline]
    pub(super) fn order(&self, other: &Self) -> Outcome<Ordering> {
        let (left, right) =
            (self.value.as_ref().map_err(|why| *why)?, other.value.as_ref().map_err(|why| *why)?);
        let numbers = left.as_number().zip(right.as_number());
        let is_tie = numbers.is_some_and(|(left, right)| (self.noise + other.noise).blurs(left, right));
        Ok(if is_tie { Ordering::Equal } else { left.cmp(right) })
    }

    /// A comparison on which Rust code branches.
    #[inline]
    fn steers(&self, operator: Operator, other: &Self, holds: fn(Ordering) -> bool) -> bool {
        self.look();
        other.look();
        let flag = self.joined(operator, other, self.order(other).map(holds));
        flag.pin();
        flag.value == Ok(true)
    }

    /// `order`, for Rust code to branch on.
    pub(super) fn watched_order(&self, other: &Self) -> Outcome<Ordering> {
        let order = self.order(other);
        let operator = match order {
            Ok(Ordering::Less) => Operator::Below,
            Ok(Ordering::Greater) => Operator::Above,
            _ => Operator::Equal,
        };
        self.joined(operator, other, order.map(|_| true)).pin();
        order
    }

    fn compared(self, operator: Operator, other: Self, holds: fn(Ordering) -> bool) -> Flag {
        self.joined(operator, &other, self.order(&other).map(holds))
    }

    pub(crate) fn is_above(self, other: impl Into<Self>) -> Flag {
        self.compared(Operator::Above, other.into(), Ordering::is_gt)
    }

    pub(crate) fn is_at_least(self, other: impl Into<Self>) -> Flag {
        self.compared(Operator::AtLeast, other.into(), Ordering::is_ge)
    }

    pub(crate) fn is_below(self, other: impl Into<Self>) -> Flag {
        self.compared(Operator::Below, other.into(), Ordering::is_lt)
    }

    pub(crate) fn is_at_most(self, other: impl Into<Self>) -> Flag {
        self.compared(Operator::AtMost, other.into(), Ordering::is_le)
    }

    pub(crate) fn is_equal_to(self, other: impl Into<Self>) -> Flag {
        self.compared(Operator::Equal, other.into(), Ordering::is_eq)
    }

    pub(crate) fn differs_from(self, other: impl Into<Self>) -> Flag {
        self.compared(Operator::Unequal, other.into(), Ordering::is_ne)
    }
}

impl Flag {
    pub(crate) fn and(self, other: Self) -> Self {
        self.joined(Operator::And, &other, self.value.and_then(|left| Ok(other.value? && left)))
    }

    /// True only if defined and true.
    pub(crate) fn holds(&self) -> bool {
        self.value() == Ok(true)
    }
}

impl<T> From<T> for Fact<T> {
    fn from(value: T) -> Self {
        Self::known(value)
    }
}

impl<T: Plain + Ord> PartialEq for Fact<T> {
    fn eq(&self, other: &Self) -> bool {
        self.steers(Operator::Equal, other, Ordering::is_eq)
    }
}

impl<T: Plain + Ord> PartialOrd for Fact<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.look();
        other.look();
        self.watched_order(other).ok()
    }

    fn lt(&self, other: &Self) -> bool {
        self.steers(Operator::Below, other, Ordering::is_lt)
    }

    fn le(&self, other: &Self) -> bool {
        self.steers(Operator::AtMost, other, Ordering::is_le)
    }

    fn gt(&self, other: &Self) -> bool {
        self.steers(Operator::Above, other, Ordering::is_gt)
    }

    fn ge(&self, other: &Self) -> bool {
        self.steers(Operator::AtLeast, other, Ordering::is_ge)
    }
}

//! A value that may be undefined with a reason, and that remembers where it came from.

use std::cell::Cell;
use std::cmp::Ordering;

use jiff::civil::Date;

use super::tape::{self, NodeId, Operator, Step};
use super::{Num, Value};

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
        Self { value: Ok(value), node: NodeId::NONE }
    }

    pub(crate) const fn undefined(reason: Reason) -> Self {
        Self { value: Err(reason), node: NodeId::NONE }
    }
}

impl<T: Clone + Into<Value>> Fact<T> {
    /// The plain value, to branch or loop on. What is computed from it has no working.
    pub(crate) fn value(&self) -> Outcome<T> {
        if let Err(reason @ (Reason::Missing(_) | Reason::Invalid(_))) = self.value {
            BRANCHED_ON.set(BRANCHED_ON.get().or(Some(reason)));
        }
        self.value.clone()
    }

    pub(crate) fn is_defined(&self) -> bool {
        self.value().is_ok()
    }

    /// Whether an optional input was left blank. A faulty one is not blank.
    pub(crate) fn is_blank(&self) -> bool {
        matches!(self.value, Err(Reason::Blank(_)))
    }

    /// `fallback` where an optional input was left blank.
    pub(crate) fn or(self, fallback: impl Into<Self>) -> Self {
        if self.is_blank() { fallback.into() } else { self }
    }

    /// This value if `holds`, else undefined for the message `reason`. An earlier reason stands.
    pub(crate) fn only_if(self, holds: bool, reason: &'static str) -> Self {
        self.guarded(holds, Reason::Because(reason))
    }

    pub(super) fn guarded(self, holds: bool, reason: Reason) -> Self {
        if holds || self.value.is_err() {
            return self;
        }
        Self::derived(Err(reason), self.node.is_some(), || Step::Refused(self.node))
    }

    /// A value chosen by a rule rather than by arithmetic. The working shows the message `rule`
    /// (a short name, and a sentence in `.how`) and lists `operands`.
    pub(crate) fn by_rule(value: Outcome<T>, rule: &'static str, operands: &[Num]) -> Self {
        Self::derived(value, tape::is_recording(), || Step::Rule {
            rule,
            operands: operands.iter().map(Fact::on_tape).collect(),
            residual: None,
        })
    }

    #[inline]
    pub(super) fn derived(value: Outcome<T>, recorded: bool, step: impl FnOnce() -> Step) -> Self {
        let node = if recorded { record(&value, step) } else { NodeId::NONE };
        Self { value, node }
    }

    /// The node of this value; a constant gets one now.
    pub(super) fn on_tape(&self) -> NodeId {
        if self.node.is_some() { self.node } else { record(&self.value, || Step::Constant) }
    }

    fn compared(self, operator: Operator, other: Self, holds: fn(&T, &T) -> bool) -> Flag {
        let value = match (&self.value, &other.value) {
            (Ok(left), Ok(right)) => Ok(holds(left, right)),
            (Err(reason), _) | (_, Err(reason)) => Err(*reason),
        };
        let recorded = self.node.is_some() || other.node.is_some();
        Fact::derived(value, recorded, || Step::Binary(operator, self.on_tape(), other.on_tape()))
    }
}

#[cold]
#[inline(never)]
fn record<T: Clone + Into<Value>>(value: &Outcome<T>, step: impl FnOnce() -> Step) -> NodeId {
    tape::push(step(), value.clone().map(Into::into))
}

/// Comparisons that are results. To branch, use `<`, `>` and `==`, which are false on an undefined side.
#[allow(clippy::wrong_self_convention, reason = "numbers and days are `Copy`")]
impl<T: Clone + Into<Value> + Ord> Fact<T> {
    pub(crate) fn is_above(self, other: impl Into<Self>) -> Flag {
        self.compared(Operator::Above, other.into(), T::gt)
    }

    pub(crate) fn is_at_least(self, other: impl Into<Self>) -> Flag {
        self.compared(Operator::AtLeast, other.into(), T::ge)
    }

    pub(crate) fn is_below(self, other: impl Into<Self>) -> Flag {
        self.compared(Operator::Below, other.into(), T::lt)
    }

    pub(crate) fn is_at_most(self, other: impl Into<Self>) -> Flag {
        self.compared(Operator::AtMost, other.into(), T::le)
    }

    pub(crate) fn is_equal_to(self, other: impl Into<Self>) -> Flag {
        self.compared(Operator::Equal, other.into(), T::eq)
    }
}

impl Flag {
    pub(crate) fn and(self, other: Self) -> Self {
        self.compared(Operator::And, other, |left, right| *left && *right)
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

impl<T: Clone + Into<Value> + Ord> PartialEq for Fact<T> {
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl<T: Clone + Into<Value> + Ord> PartialOrd for Fact<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        let (left, right) = (self.value(), other.value());
        Some(left.ok()?.cmp(&right.ok()?))
    }
}

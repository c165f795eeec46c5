//! Guards, their scopes, and the operations that need none.
//!
//! A guard left anywhere in a worksheet holds for all its results, since Rust code may have steered any
//! of them by it. A scope narrows that to the values that come out of it.

use std::mem;

use super::trace::{self, NodeId, Step, recorder};
use super::{Fact, Flag, Num, Outcome, Plain, Reason};

/// The guards that were left within one scope.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Guards(pub(super) NodeId);

impl Guards {
    /// All that `work` gives must be put under them with `on`.
    pub(crate) fn around<T>(work: impl FnOnce() -> T) -> (T, Self) {
        let outer = recorder::with(|recorder| mem::take(&mut recorder.guards));
        let result = work();
        let own =
            outer.and_then(|outer| recorder::with(|recorder| mem::replace(&mut recorder.guards, outer)));
        (result, Self::of(own.unwrap_or_default()))
    }

    /// Like `around`, for work that also decides how many rows a table of results has.
    pub(crate) fn around_rows<T>(work: impl Fn() -> T) -> (T, Self) {
        let (result, guards) = Self::around(work);
        recorder::with(|recorder| recorder.row_guards.extend(guards.0.is_some().then_some(guards.0)));
        (result, guards)
    }

    /// Those that `around_rows` has gathered since the last call.
    pub(super) fn of_rows() -> Self {
        Self::of(recorder::with(|recorder| mem::take(&mut recorder.row_guards)).unwrap_or_default())
    }

    fn of(guards: Vec<NodeId>) -> Self {
        Self(if guards.is_empty() {
            NodeId::NONE
        } else {
            trace::push(Step::Guards(guards), Ok(true.into()))
        })
    }

    pub(crate) fn on<T: Plain>(self, fact: Fact<T>) -> Fact<T> {
        if !self.0.is_some() {
            return fact;
        }
        Fact::noisy(fact.value.clone(), fact.noise, true, || Step::Guarded {
            inner: fact.on_trace(),
            guards: self.0,
        })
    }

    /// Leaves them all in the present scope.
    pub(crate) fn watch(self) {
        leave(self.0);
    }

    pub(crate) fn node(self) -> NodeId {
        self.0
    }
}

#[inline]
fn leave(guard: NodeId) {
    if guard.is_some() {
        recorder::with(|recorder| recorder.guards.push(guard));
    }
}

impl<T: Plain> Fact<T> {
    /// Work whose branches bear on its own value alone, so that no other result rests on its guards.
    #[inline]
    pub(crate) fn apart(work: impl Fn() -> Self) -> Self {
        let (fact, guards) = Guards::around(work);
        guards.on(fact)
    }

    /// The trace is right only while this value stays as it is.
    #[inline]
    pub(super) fn pin(&self) {
        leave(self.node);
    }

    #[inline]
    pub(super) fn watch_if_defined(&self) {
        Flag::derived(Ok(self.value.is_ok()), self.node.is_some(), || Step::IsDefined(self.node)).pin();
    }

    /// For a value that goes on into arithmetic, which would show it if it were undefined.
    #[inline]
    pub(crate) fn passed_on(&self) -> Outcome<T> {
        self.settled().inspect_err(|_| self.watch_if_defined())
    }

    pub(crate) fn node(&self) -> NodeId {
        self.node
    }

    /// This value where `condition` holds, else undefined for `reason`. An earlier reason stands.
    #[inline]
    pub(crate) fn only_where(self, condition: Flag, reason: Reason) -> Self {
        let holds = condition.value.and_then(|holds| if holds { Ok(()) } else { Err(reason) });
        if !condition.node.is_some() && (holds.is_ok() || self.value.is_err()) {
            return self;
        }
        let value = self.value.clone().and_then(|value| holds.map(|()| value));
        let recorded = condition.node.is_some() || self.node.is_some();
        Self::noisy(value, self.noise, recorded, || Step::Only {
            inner: self.on_trace(),
            condition: condition.node,
        })
    }

    /// The working tells this value by the message `rule` and lists `operands`, in place of its formula.
    pub(crate) fn ruled(self, rule: &'static str, operands: &[Num]) -> Self {
        Self::noisy(self.value.clone(), self.noise, trace::is_recording(), || Step::Rule {
            rule,
            operands: operands.iter().map(Fact::on_trace).collect(),
            residual: None,
            inner: self.node,
        })
    }
}

impl Flag {
    /// A branch that stays live in a replay and in a workbook. The working shows the side taken.
    pub(crate) fn select<T: Plain>(self, yes: impl Into<Fact<T>>, no: impl Into<Fact<T>>) -> Fact<T> {
        let (yes, no) = (yes.into(), no.into());
        let taken =
            self.value.map_or_else(Fact::undefined, |holds| if holds { yes.clone() } else { no.clone() });
        if !self.node.is_some() {
            return taken;
        }
        let step = || Step::Select { condition: self.node, yes: yes.on_trace(), no: no.on_trace() };
        Fact::noisy(taken.value, taken.noise, true, step)
    }
}

impl Num {
    /// One of three values, as this number is below zero, zero or above it.
    pub(crate) fn by_sign<T: Plain>(self, [below, zero, above]: [T; 3]) -> Fact<T> {
        self.is_above(0).select(above, self.is_below(0).select::<T>(below, zero))
    }
}

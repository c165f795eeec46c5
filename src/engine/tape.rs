//! The record of arithmetic from which the working is read.
//!
//! Recording is per thread and off by default. Only inputs and named steps start a node, and an
//! operation records only if an operand has one, so unrecorded arithmetic never looks at the tape.

use std::cell::{Cell, RefCell};

use rust_decimal::Decimal;

use super::{Kind, Outcome, Path, Text, Value};

/// A position on the tape, counted from 1; 0 is a constant or an unrecorded value.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct NodeId(u32);

impl NodeId {
    pub(super) const NONE: Self = Self(0);

    pub(super) fn is_some(self) -> bool {
        self.0 != 0
    }

    pub(super) fn index(self) -> Option<usize> {
        (self.0 as usize).checked_sub(1)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Above,
    AtLeast,
    Below,
    AtMost,
    Equal,
    And,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Function {
    Min,
    Max,
    Abs,
    Round,
    Floor,
    Ceil,
    Sqrt,
    Ln,
    Exp,
}

/// How a value came about.
#[derive(Clone, Debug)]
pub(super) enum Step {
    Constant,
    Input(Path),
    Binary(Operator, NodeId, NodeId),
    Negate(NodeId),
    Call(Function, Vec<NodeId>),
    /// A value that failed a guard such as `positive_or`.
    Refused(NodeId),
    Named {
        label: &'static str,
        kind: Kind,
        of: Option<Text>,
        inner: NodeId,
    },
    /// A decision or a solved equation, told in words by the message `rule`.
    Rule {
        rule: &'static str,
        operands: Vec<NodeId>,
        residual: Option<Decimal>,
    },
}

#[derive(Clone, Debug)]
pub(super) struct Node {
    pub(super) step: Step,
    pub(super) value: Outcome<Value>,
}

thread_local! {
    static RECORDING: Cell<bool> = const { Cell::new(false) };
    static TAPE: RefCell<Vec<Node>> = const { RefCell::new(Vec::new()) };
}

pub(super) fn is_recording() -> bool {
    RECORDING.get()
}

pub(super) fn push(step: Step, value: Outcome<Value>) -> NodeId {
    if !is_recording() {
        return NodeId::NONE;
    }
    TAPE.with_borrow_mut(|tape| {
        tape.push(Node { step, value });
        NodeId(u32::try_from(tape.len()).unwrap_or(0))
    })
}

/// Runs `work` with recording on, and returns what it recorded.
pub(super) fn record<T>(work: impl FnOnce() -> T) -> (T, Vec<Node>) {
    TAPE.take();
    RECORDING.set(true);
    let result = work();
    RECORDING.set(false);
    (result, TAPE.take())
}

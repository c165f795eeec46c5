//! The record of a computation: its values, the operations that gave them, and the guards under which
//! the same operations are right for other inputs. The working, the what-if tools and the live workbook
//! all read it.
//!
//! A guard is a node that Rust code looked at, and that must therefore keep its value.

mod cells;
pub(super) mod recorder;

use std::sync::Arc;

use rust_decimal::Decimal;

pub(crate) use self::cells::{feed, on_page, watch_blank, watch_input};
pub(super) use self::cells::{input_node, page_in_hand, read_input};
pub(super) use self::recorder::push;
pub(crate) use self::recorder::{is_recording, record, unrecorded};
use super::{Kind, Outcome, Path, Text, Value};

/// A position in the trace, counted from 1; 0 is a constant or an unrecorded value.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct NodeId(u32);

impl NodeId {
    pub(crate) const NONE: Self = Self(0);

    pub(crate) fn is_some(self) -> bool {
        self.0 != 0
    }

    /// For tables that have an entry for `NONE` too.
    pub(crate) fn position(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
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
    Unequal,
    And,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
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

/// The flows whose internal rates are sought.
#[derive(Debug)]
pub(crate) struct CashFlows {
    /// Each amount with its tick, in time order.
    pub(crate) amounts: Vec<(i64, NodeId)>,
    pub(crate) ticks_per_year: i64,
    /// The greatest size of ln(1 + rate).
    pub(super) log_limit: f64,
}

/// How a value came about. Its operands lie before it in the trace.
#[derive(Clone, Debug)]
pub(crate) enum Step {
    Constant,
    /// An input cell in one year of its row. A typed one has no `formula`.
    Input {
        page: Text,
        path: Path,
        year: usize,
        formula: NodeId,
    },
    /// A result, as seen from outside its page.
    Link {
        page: Text,
        path: Path,
        inner: NodeId,
    },
    Binary(Operator, NodeId, NodeId),
    Negate(NodeId),
    Call(Function, Vec<NodeId>),
    IsDefined(NodeId),
    Select {
        condition: NodeId,
        yes: NodeId,
        no: NodeId,
    },
    /// Undefined unless `condition` holds; with none, it was refused outright.
    Only {
        inner: NodeId,
        condition: NodeId,
    },
    /// The number of internal rates.
    Rates(Arc<CashFlows>),
    /// One of those, counted from the lowest.
    Rate(NodeId, usize),
    Named {
        label: &'static str,
        kind: Kind,
        of: Option<Text>,
        inner: NodeId,
    },
    /// Told in words by the message `rule`. With no `inner`, only guards vouch for the value.
    Rule {
        rule: &'static str,
        operands: Vec<NodeId>,
        residual: Option<Decimal>,
        inner: NodeId,
    },
    /// Right only while `guards` hold.
    Guarded {
        inner: NodeId,
        guards: NodeId,
    },
    Guards(Vec<NodeId>),
}

impl Step {
    /// The node whose value this one merely passes on.
    pub(crate) fn passes_on(&self) -> Option<NodeId> {
        match self {
            Self::Input { formula: inner, .. }
            | Self::Link { inner, .. }
            | Self::Named { inner, .. }
            | Self::Rule { inner, .. }
            | Self::Guarded { inner, .. } => Some(*inner).filter(|inner| inner.is_some()),
            _ => None,
        }
    }

    /// Visits the nodes that the value is computed from or guarded by.
    pub(crate) fn visit_operands(&self, mut visit: impl FnMut(NodeId)) {
        let mut each =
            |nodes: &[NodeId]| nodes.iter().filter(|node| node.is_some()).for_each(|node| visit(*node));
        match self {
            Self::Constant => {}
            Self::Input { formula: inner, .. }
            | Self::Link { inner, .. }
            | Self::Named { inner, .. }
            | Self::Rule { inner, .. }
            | Self::Negate(inner)
            | Self::IsDefined(inner)
            | Self::Rate(inner, _) => each(&[*inner]),
            Self::Binary(_, one, other)
            | Self::Only { inner: one, condition: other }
            | Self::Guarded { inner: one, guards: other } => each(&[*one, *other]),
            Self::Select { condition, yes, no } => each(&[*condition, *yes, *no]),
            Self::Call(_, nodes) | Self::Guards(nodes) => each(nodes),
            Self::Rates(flows) => flows.amounts.iter().for_each(|(_, amount)| each(&[*amount])),
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub(crate) step: Step,
    pub(crate) value: Outcome<Value>,
}

#[derive(Debug, Default)]
pub(crate) struct Trace {
    nodes: Vec<Node>,
    /// Each page, with the position at which its computation began.
    pages: Vec<(usize, Text)>,
}

impl Trace {
    /// The length of a table with an entry for each `NodeId::position`.
    pub(crate) fn positions(&self) -> usize {
        self.nodes.len() + 1
    }

    pub(crate) fn nodes(&self) -> impl Iterator<Item = (NodeId, &Node)> {
        (1..).map(NodeId).zip(&self.nodes)
    }

    pub(crate) fn node(&self, id: NodeId) -> &Node {
        static NOTHING: Node = Node { step: Step::Constant, value: Err(super::Reason::NOT_USED) };
        id.position().checked_sub(1).and_then(|index| self.nodes.get(index)).unwrap_or(&NOTHING)
    }

    /// The page that was last begun when the node was recorded.
    pub(crate) fn page_of(&self, id: NodeId) -> Option<&Text> {
        let next = self.pages.partition_point(|(first, _)| *first <= id.position());
        self.pages.get(next.checked_sub(1)?).map(|(_, page)| page)
    }

    pub(crate) fn step(&self, id: NodeId) -> &Step {
        &self.node(id).step
    }

    /// What `goals` are computed from or guarded by, in the order of the trace. Nothing below a node
    /// that `is_leaf` is taken.
    pub(crate) fn slice(&self, goals: &[NodeId], is_leaf: impl Fn(&Step) -> bool) -> Vec<NodeId> {
        let (mut is_taken, mut waiting) = (vec![false; self.positions()], goals.to_vec());
        while let Some(id) = waiting.pop() {
            let Some(taken @ false) = is_taken.get_mut(id.position()) else { continue };
            *taken = true;
            if !is_leaf(self.step(id)) {
                self.step(id).visit_operands(|operand| waiting.push(operand));
            }
        }
        (0..).zip(is_taken).skip(1).filter(|(_, is_taken)| *is_taken).map(|(id, _)| NodeId(id)).collect()
    }
}

//! The trace as a workbook sees it: which nodes follow the inputs, where each lives, and what guards it.

use std::collections::HashMap;
use std::rc::Rc;

use rust_decimal::Decimal;

use super::cells::{Cells, Role};
use crate::engine::trace::{Step, Trace};
use crate::engine::{Function, NodeId, Operator, Value, decimal};
use crate::session::Address;

/// A cell that says whether some guards hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Check {
    /// All that every result of a page rests on.
    Page(usize),
    Scope(NodeId),
}

/// In order, and each once.
pub(super) type Checks = Rc<[Check]>;

pub(super) fn union(one: &Checks, other: &Checks) -> Checks {
    if other.iter().all(|check| one.binary_search(check).is_ok()) {
        return one.clone();
    }
    let mut all = [&one[..], other].concat();
    all.sort_unstable();
    all.dedup();
    all.into()
}

/// What is known of one node.
#[derive(Clone, Default)]
pub(super) struct Facts {
    /// The node that does the computing, below any that only name, guard or pass it on.
    pub(super) core: NodeId,
    /// It follows a cell of the workbook.
    pub(super) is_live: bool,
    /// The shown cell that it stands for: an input, or a result of another page.
    pub(super) leaf: Option<usize>,
    /// The checks without which its value is not to be trusted.
    pub(super) checks: Checks,
    /// The size of the terms that went into it, against which a float's noise is measured.
    pub(super) scale: f64,
    /// The node that names it.
    pub(super) name: NodeId,
}

pub(super) struct Graph<'a> {
    pub(super) trace: &'a Trace,
    facts: Vec<Facts>,
    /// The result cells that show each core, the one that computes it first.
    pub(super) holders: HashMap<NodeId, Vec<usize>>,
}

impl<'a> Graph<'a> {
    pub(super) fn new(cells: &Cells<'a>) -> Self {
        let trace = &*cells.traced.trace;
        let mut graph = Self { trace, facts: vec![Facts::default()], holders: HashMap::new() };
        for (id, node) in trace.nodes() {
            let facts = graph.learn(id, cells);
            if matches!(node.step, Step::Named { .. }) && graph.of(facts.core).name == NodeId::NONE {
                graph.facts.get_mut(facts.core.position()).into_iter().for_each(|core| core.name = id);
            }
            graph.facts.push(facts);
        }
        for (index, shown) in cells.shown.iter().enumerate().filter(|(_, own)| own.role == Role::Result) {
            let core = graph.core(shown.node);
            if graph.of(core).is_live && graph.of(core).leaf.is_none() && graph.number(core).is_some() {
                graph.holders.entry(core).or_default().push(index);
            }
        }
        // A value that every row repeats is computed where it stands alone.
        for holders in graph.holders.values_mut().filter(|holders| holders.len() > 2) {
            holders.sort_by_key(|holder| cells.shown[*holder].record.is_some());
        }
        for holders in graph.holders.values_mut().filter(|holders| holders.len() == 2) {
            holders.sort_by_key(|holder| cells.shown[*holder].record.is_none());
        }
        graph
    }

    pub(super) fn of(&self, id: NodeId) -> &Facts {
        self.facts.get(id.position()).unwrap_or(&self.facts[0])
    }

    pub(super) fn core(&self, id: NodeId) -> NodeId {
        self.of(id).core
    }

    pub(super) fn number(&self, id: NodeId) -> Option<Decimal> {
        self.trace.node(id).value.as_ref().ok()?.number()
    }

    fn is_fixed_at(&self, id: NodeId, number: Decimal) -> bool {
        !self.of(id).is_live && self.number(id) == Some(number)
    }

    /// `IF(a<=b, a, MIN(a,b))`, which is there to keep the working short.
    fn is_just_the_least(&self, condition: NodeId, yes: NodeId, no: NodeId) -> bool {
        match (self.trace.step(condition), self.trace.step(no)) {
            (Step::Binary(Operator::AtMost, one, other), Step::Call(Function::Min, both)) => {
                *one == yes && both[..] == [*one, *other]
            }
            _ => false,
        }
    }

    fn learn(&self, id: NodeId, cells: &Cells<'_>) -> Facts {
        let node = self.trace.node(id);
        let size = self.number(id).map_or(0.0, |number| decimal::to_float(number).abs());
        let mut own = Facts { core: id, scale: size, ..Facts::default() };
        if let Some(leaf) = leaf(&node.step, node.value.as_ref().ok(), cells) {
            return Facts { is_live: true, leaf: Some(leaf), ..own };
        }
        let (mut is_doomed, mut inherited) = (false, 0.0_f64);
        node.step.visit_operands(|operand| {
            let facts = self.of(operand);
            own.is_live |= facts.is_live;
            own.checks = union(&own.checks, &facts.checks);
            is_doomed |= !facts.is_live && self.trace.node(operand).value.is_err();
            inherited = inherited.max(facts.scale);
        });
        let same_as = match node.step {
            Step::Guards(_) => {
                let checks =
                    if own.is_live { union(&own.checks, &[Check::Scope(id)].into()) } else { own.checks };
                return Facts { checks, is_live: false, ..own };
            }
            Step::Link { ref page, inner, .. } => {
                own.checks = union(&own.checks, &cells.position(page).map(Check::Page).into_iter().collect());
                Some(inner)
            }
            Step::Select { condition, yes, no } if !self.of(condition).is_live && node.value.is_ok() => {
                Some(if self.trace.node(condition).value == Ok(Value::Flag(true)) { yes } else { no })
            }
            Step::Select { condition, yes, no } if self.is_just_the_least(condition, yes, no) => Some(no),
            Step::Only { inner, condition } if !self.of(condition).is_live && node.value.is_ok() => {
                Some(inner)
            }
            // A formula's comparison is 1 or 0, which its IF compares again.
            Step::Binary(Operator::Unequal, truth, zero) if self.is_fixed_at(zero, Decimal::ZERO) => {
                match *self.trace.step(self.core(truth)) {
                    Step::Select { condition, yes, no }
                        if self.is_fixed_at(yes, Decimal::ONE) && self.is_fixed_at(no, Decimal::ZERO) =>
                    {
                        Some(condition)
                    }
                    _ => None,
                }
            }
            Step::Binary(Operator::Subtract | Operator::Add, kept, zero)
                if self.is_fixed_at(zero, Decimal::ZERO) =>
            {
                Some(kept)
            }
            Step::Binary(Operator::Add, zero, kept) if self.is_fixed_at(zero, Decimal::ZERO) => Some(kept),
            ref step => step.passes_on(),
        };
        match (same_as, &node.step) {
            (Some(same), _) => Facts { checks: own.checks, name: NodeId::NONE, ..self.of(same).clone() },
            (_, Step::Only { condition, .. }) => {
                Facts { is_live: self.of(*condition).is_live && !is_doomed, ..own }
            }
            (_, Step::Select { condition, .. }) => {
                Facts { is_live: self.of(*condition).is_live, scale: size.max(inherited), ..own }
            }
            (_, Step::Binary(Operator::Add | Operator::Subtract, ..) | Step::Negate(_)) => {
                Facts { is_live: own.is_live && !is_doomed, scale: size.max(inherited), ..own }
            }
            _ => Facts { is_live: own.is_live && !is_doomed, ..own },
        }
    }

    /// The cores that a live core is computed from.
    pub(super) fn operands(&self, core: NodeId) -> Vec<NodeId> {
        let mut operands = Vec::new();
        if self.of(core).is_live && self.of(core).leaf.is_none() {
            self.trace.step(core).visit_operands(|operand| operands.push(self.core(operand)));
        }
        operands
    }
}

/// The shown cell that a node can simply point to.
fn leaf(step: &Step, value: Option<&Value>, cells: &Cells<'_>) -> Option<usize> {
    let (address, is_fed) = match step {
        Step::Input { page, path, year: 0, formula } => (Address::input(page, *path), formula.is_some()),
        Step::Link { page, path, .. } => (Address::result(page, *path), false),
        _ => return None,
    };
    value?.number()?;
    cells.find(&address).filter(|found| match cells.shown[*found].role {
        Role::Typed => !is_fed,
        Role::Fed => is_fed,
        role => role == Role::Result,
    })
}

//! Decides which steps get a cell of their own: those with names, those used twice, and those too long.

use super::cells::Cells;
use super::graph::{Checks, Graph, union};
use crate::engine::trace::Step;
use crate::engine::{NodeId, Operator};

/// In operations. A shorter step is repeated rather than pointed to.
const LONGEST_REPEATED: usize = 3;
const LONGEST_FORMULA: usize = 30;

/// A sum or a list with more terms is taken over a range.
pub(super) const MOST_SPELT_OUT: usize = 4;

/// The records of a table that use a node.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) enum Span {
    #[default]
    None,
    Records {
        table: usize,
        first: u32,
        last: u32,
    },
    Many,
}

impl Span {
    fn join(self, other: Self) -> Self {
        match (self, other) {
            (Self::None, span) | (span, Self::None) => span,
            (Self::Records { table, first, last }, Self::Records { table: own, first: from, last: to })
                if table == own && last.max(to) - first.min(from) <= 1 =>
            {
                Self::Records { table, first: first.min(from), last: last.max(to) }
            }
            _ => Self::Many,
        }
    }
}

#[derive(Clone, Default)]
pub(super) struct Planned {
    uses: u32,
    pub(super) size: usize,
    /// Of a sum that it ends.
    terms: usize,
    pub(super) has_cell: bool,
    /// It is the sum so far of a longer one, and no more.
    pub(super) is_partial_sum: bool,
    pub(super) span: Span,
    /// The checks whose failure already makes its operands `#N/A`.
    pub(super) carried: Checks,
}

/// A plan for the formulas that the reader sees, or one for the checks. These cannot use a result
/// cell, which would make it depend on its own check.
pub(super) struct Plan(Vec<Planned>);

impl Plan {
    /// `needs` gives the checks of a result cell, where such cells may be used.
    pub(super) fn new(
        graph: &Graph<'_>,
        cells: &Cells<'_>,
        roots: impl Iterator<Item = (NodeId, Span)>,
        needs: Option<&dyn Fn(usize) -> Checks>,
    ) -> Self {
        let mut plan = vec![Planned::default(); graph.trace.positions()];
        for (root, span) in roots {
            let own = &mut plan[graph.core(root).position()];
            (own.uses, own.span) = (own.uses + 1, own.span.join(span));
        }
        let holder = |core: NodeId| needs.and(graph.holders.get(&core)).map(|holders| holders[0]);
        let ids: Vec<_> = graph.trace.nodes().map(|(id, _)| id).collect();
        for id in ids.iter().rev().copied() {
            let span = holder(id).map_or(plan[id.position()].span, |holder| span_of(cells, holder));
            for operand in (plan[id.position()].uses > 0).then(|| graph.operands(id)).into_iter().flatten() {
                let own = &mut plan[operand.position()];
                (own.uses, own.span) = (own.uses + 1, own.span.join(span));
            }
        }
        for id in ids.into_iter().filter(|id| graph.core(*id) == *id) {
            if plan[id.position()].uses == 0 {
                continue;
            }
            let (operands, facts, node) = (graph.operands(id), graph.of(id), graph.trace.node(id));
            let is_named =
                |id: NodeId| needs.is_some() && graph.of(id).name.is_some() && graph.number(id).is_some();
            let weight = |own: &NodeId| {
                if plan[own.position()].has_cell || holder(*own).is_some() {
                    1
                } else {
                    plan[own.position()].size
                }
            };
            let mut size = 1 + operands.iter().map(weight).sum::<usize>();
            let carried_by = |own: &NodeId| match needs.zip(holder(*own)) {
                Some((needs, holder)) => union(&needs(holder), &plan[own.position()].carried),
                None => plan[own.position()].carried.clone(),
            };
            // An error passes through arithmetic, but not through a branch that is not taken.
            let strict = match node.step {
                Step::Select { .. } => &operands[..operands.len().min(1)],
                Step::IsDefined(_) => &[],
                Step::Only { .. } => &operands[..operands.len().min(1)],
                _ => &operands[..],
            };
            let carried = strict.iter().map(carried_by).fold(Checks::default(), |all, own| union(&all, &own));
            let mut terms = 0;
            if let (Step::Binary(Operator::Add, ..), Some(left)) = (&node.step, operands.first()) {
                let left_plan = &mut plan[left.position()];
                left_plan.is_partial_sum =
                    left_plan.terms > 0 && left_plan.uses == 1 && holder(*left).is_none() && !is_named(*left);
                left_plan.has_cell &= !left_plan.is_partial_sum;
                terms = if left_plan.is_partial_sum { left_plan.terms + 1 } else { 2 };
                size = size.max(if left_plan.is_partial_sum { left_plan.size + 2 } else { 0 });
            }
            if terms > MOST_SPELT_OUT
                || operands.len() > MOST_SPELT_OUT
                || matches!(node.step, Step::Rates(_) | Step::Rate(..))
            {
                size = 2 * LONGEST_REPEATED;
            }
            let own = &mut plan[id.position()];
            let is_repeated = own.uses > 1 && size > LONGEST_REPEATED && node.value.is_ok();
            let has_cell = facts.leaf.is_none()
                && holder(id).is_none()
                && (is_named(id) || is_repeated || size > LONGEST_FORMULA);
            (own.size, own.terms, own.carried, own.has_cell) = (size, terms, carried, has_cell);
        }
        Self(plan)
    }

    pub(super) fn of(&self, core: NodeId) -> &Planned {
        &self.0[core.position()]
    }
}

pub(super) fn span_of(cells: &Cells<'_>, shown: usize) -> Span {
    cells.shown[shown].record.map_or(Span::None, |(table, record)| Span::Records {
        table,
        first: record,
        last: record,
    })
}

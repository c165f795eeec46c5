//! Pages and all that they link to, computed under one trace.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use super::{Address, Document, Page, Solution, Solver};
use crate::engine::trace::{self, NodeId, Step, Trace};
use crate::engine::{Report, Text};
use crate::text::Side;

pub(crate) struct Traced {
    pub(crate) trace: Arc<Trace>,
    solutions: HashMap<Text, Arc<Solution>>,
    /// In the first year of a repeated row.
    inputs: HashMap<Address, NodeId>,
}

impl Traced {
    /// Under the scenario in force. It costs a few recomputations, so it stays off the path of a key.
    pub(crate) fn of<'a>(document: &Document, pages: impl IntoIterator<Item = &'a Page>) -> Self {
        let (solutions, trace) = trace::record(|| {
            let mut solver = Solver::default();
            let mut pass = solver.pass(document);
            pages.into_iter().for_each(|page| drop(pass.solve(page)));
            solver.solutions()
        });
        let mut inputs = HashMap::new();
        for (id, node) in trace.nodes() {
            if let Step::Input { page, path, year: 0, .. } = &node.step {
                inputs.entry(Address::input(page, *path)).or_insert(id);
            }
        }
        Self { trace: Arc::new(trace), solutions, inputs }
    }

    /// `None` for a page whose results none of the traced pages needs.
    pub(crate) fn solution(&self, page: &str) -> Option<&Solution> {
        self.solutions.get(page).map(|solution| &**solution)
    }

    /// A page's report, able to explain its numbers.
    pub(crate) fn explained(&self, page: &str) -> Option<Report> {
        Some(self.solution(page)?.report.clone().with_working(&self.trace))
    }

    /// The node of an input cell that anything read.
    pub(crate) fn input(&self, cell: &Address) -> Option<NodeId> {
        self.inputs.get(cell).copied()
    }

    /// The cells that the formula of the input `cell` read, in its order; none for a typed value.
    pub(crate) fn sources(&self, cell: &Address) -> Vec<Address> {
        let mut waiting =
            Vec::from_iter(self.inputs.get(cell).and_then(|id| self.trace.step(*id).passes_on()));
        let (mut seen, mut sources) = (HashSet::new(), Vec::new());
        while let Some(id) = waiting.pop() {
            let (side, page, path) = match self.trace.step(id) {
                Step::Input { page, path, .. } => (Side::Input, page, path),
                Step::Link { page, path, .. } => (Side::Result, page, path),
                // The guards of another page's tables are no part of this formula.
                Step::Guards(guards) => {
                    let is_own = |guard: &&NodeId| !matches!(self.trace.step(**guard), Step::Guards(_));
                    waiting.extend(guards.iter().rev().filter(is_own).filter(|guard| seen.insert(**guard)));
                    continue;
                }
                step => {
                    let first = waiting.len();
                    step.visit_operands(|operand| waiting.extend(seen.insert(operand).then_some(operand)));
                    waiting[first..].reverse();
                    continue;
                }
            };
            sources.push(Address { page: page.clone(), side, path: *path });
        }
        let mut named = HashSet::new();
        sources.retain(|source| named.insert(source.clone()));
        sources
    }
}

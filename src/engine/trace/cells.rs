//! Where pages meet in the trace: a cell has one node, whether a worksheet or a formula reads it.

use std::ops::Bound;

use super::recorder::{self, push};
use super::{NodeId, Step};
use crate::engine::noise::Noise;
use crate::engine::{Cell, Fact, Field, Guards, Kind, Num, Outcome, Path, Reason, Text, Value};

/// The inputs that `work` reads belong to the page `name`.
pub(crate) fn on_page<T>(name: &Text, work: impl FnOnce() -> T) -> T {
    recorder::with(|recorder| recorder.trace.pages.push((recorder.trace.positions(), name.clone())));
    work()
}

pub(in super::super) fn page_in_hand() -> Text {
    recorder::with(|recorder| recorder.trace.pages.last().map(|(_, page)| page.clone()))
        .flatten()
        .unwrap_or_default()
}

/// The node of a cell in one year of its row, with its value and whether a formula feeds it.
fn known(page: &Text, path: Path, year: usize) -> Option<(Cell, bool)> {
    recorder::with(|recorder| {
        let find = |year| recorder.inputs.get(&(page.clone(), path, year)).copied();
        let id = find(year).or_else(|| find(0))?;
        let node = recorder.trace.node(id);
        Some((
            Fact { value: node.value.clone(), node: id, noise: Noise::NONE },
            node.step.passes_on().is_some(),
        ))
    })?
}

fn enter(page: &Text, path: Path, year: usize, formula: NodeId, value: Outcome<Value>) -> NodeId {
    let node = push(Step::Input { page: page.clone(), path, year, formula }, value);
    recorder::with(|recorder| recorder.inputs.insert((page.clone(), path, year), node));
    node
}

/// Joins an input cell to what its formula gave in each year of its row; to nothing if it failed.
pub(crate) fn feed(page: &Text, path: Path, years: &[Cell], guards: Guards) {
    if recorder::is_recording() {
        let failed = [Fact::undefined(Reason::Invalid(path.leaf()))];
        for (year, cell) in (if years.is_empty() { &failed } else { years }).iter().enumerate() {
            enter(page, path, year, guards.on(cell.clone()).on_trace(), cell.value.clone());
        }
    }
}

/// Makes a guard of an input cell that has a node.
pub(crate) fn watch_input(page: &Text, path: Path) {
    known(page, path, 0).inspect(|(cell, _)| cell.pin());
}

/// Makes a guard of an input cell that a formula found blank.
pub(crate) fn watch_blank(page: &Text, path: Path) {
    if recorder::is_recording() {
        Guards(input_node(page, path, 0, Err(Reason::Blank(path.leaf())))).watch();
    }
}

/// The node of the cell, which holds `value` for whoever asks.
pub(in super::super) fn input_node(page: &Text, path: Path, year: usize, value: Outcome<Value>) -> NodeId {
    match known(page, path, year) {
        Some((cell, _)) if cell.value == value => cell.node,
        Some(_) => push(Step::Input { page: page.clone(), path, year, formula: NodeId::NONE }, value),
        None => enter(page, path, 0, NodeId::NONE, value),
    }
}

/// `input_node` for the worksheet in hand. Whether it takes what a formula gave becomes a guard.
pub(in super::super) fn read_input(field: &Field, path: Path, year: usize, value: Outcome<Value>) -> NodeId {
    let page = page_in_hand();
    if let Some((cell, true)) = known(&page, path, year) {
        match cell.as_number() {
            Some(number) => guard_range(field, number),
            None => cell.pin(),
        }
    }
    input_node(&page, path, year, value)
}

fn guard_range(field: &Field, number: Num) {
    match field.range.0 {
        Bound::Included(low) => number.is_at_least(low).pin(),
        Bound::Excluded(low) => number.is_above(low).pin(),
        Bound::Unbounded => number.watch_if_defined(),
    }
    match field.range.1 {
        Bound::Included(high) => number.is_at_most(high).pin(),
        Bound::Excluded(high) => number.is_below(high).pin(),
        Bound::Unbounded => {}
    }
    if field.kind == Kind::Integer {
        number.is_equal_to(number.floor()).pin();
    }
}

impl Cell {
    /// An input cell as a formula reads it.
    pub(crate) fn of_input(page: &Text, path: Path, year: usize, value: Value) -> Self {
        let node = if recorder::is_recording() {
            input_node(page, path, year, Ok(value.clone()))
        } else {
            NodeId::NONE
        };
        Self { node, ..Self::known(value) }
    }

    /// The number, if that is what the cell holds. What noise it had is no longer known.
    pub(crate) fn as_number(&self) -> Option<Num> {
        Some(Num { node: self.node, ..Num::computed(self.value.as_ref().ok()?.number()?) })
    }
}

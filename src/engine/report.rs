//! The outcome of computing one worksheet, read by path.

use std::collections::HashMap;
use std::sync::{Arc, OnceLock};

use super::chart::Chart;
use super::explain::Working;
use super::plausibility::doubts;
use super::record::Table;
use super::trace::{self, NodeId, Step};
use super::worksheet::{Run, Solved};
use super::{
    Answer, Cell, Fact, Fault, Field, Form, Guards, Inputs, Outcome, Part, Path, Reason, Sheet, Text, Value,
    Warning,
};

#[derive(Clone)]
pub(crate) struct Report {
    pub(crate) sheet: &'static Sheet,
    pub(crate) inputs: Inputs,
    pub(crate) form: Form,
    pub(crate) faults: Vec<Fault>,
    /// The position of each cell's first fault, found when first asked for.
    fault_positions: OnceLock<Arc<HashMap<Path, usize>>>,
    warnings: OnceLock<Arc<[Warning]>>,
    solved: Outcome<Arc<dyn Solved>>,
    /// If it was recorded: the guards of all its results, and those of the lengths of its tables.
    guards: [Guards; 2],
    pub(super) working: Option<Arc<Working>>,
}

impl Report {
    pub(super) fn new(sheet: &'static Sheet, inputs: &Inputs, run: Run, guards: [Guards; 2]) -> Self {
        let Run { form, faults, solved } = run;
        Self {
            sheet,
            inputs: inputs.clone(),
            form,
            faults,
            fault_positions: OnceLock::new(),
            warnings: OnceLock::new(),
            solved,
            guards,
            working: None,
        }
    }

    /// Why there are no results at all, if that is so.
    pub(crate) fn failure(&self) -> Option<Reason> {
        self.solved.as_ref().err().copied()
    }

    fn part(&self, key: &str) -> Option<Part<'_>> {
        let fields = self.sheet.results();
        let index = fields.iter().position(|field| field.key == key)?;
        match &self.solved {
            Ok(solved) => solved.results().part(index),
            Err(reason) => fields[index].is_scalar().then_some(Part::One(Fact::undefined(*reason))),
        }
    }

    fn table(&self, key: &str) -> Option<&dyn Table> {
        match self.part(key)? {
            Part::Table(table) => Some(table),
            _ => None,
        }
    }

    pub(crate) fn row_count(&self, table: &str) -> usize {
        self.table(table).map_or(0, Table::length)
    }

    pub(super) fn cell(&self, path: Path) -> Option<Cell> {
        let part = match path.cell {
            Some((row, column)) => {
                let columns = &Field::find(self.sheet.results(), path.key)?.columns;
                self.table(path.key)?.row(row)?.part(columns.iter().position(|own| own.key == column)?)?
            }
            None => self.part(path.key)?,
        };
        match (part, path.item) {
            (Part::One(cell), None) => Some(cell),
            (Part::List(list), Some(item)) => list.item(item),
            _ => None,
        }
    }

    /// The result at `path` as a link sees it, with the guards of this page, which is called `page`.
    pub(crate) fn linked(&self, page: &Text, path: Path) -> Option<Cell> {
        let Some(cell) = self.cell(path) else {
            self.watch_rows();
            return self.failure().map(Fact::undefined);
        };
        let step =
            || Step::Link { page: page.clone(), path, inner: self.guards[0].on(cell.clone()).on_trace() };
        Some(Fact::derived(cell.value.clone(), trace::is_recording(), step))
    }

    /// Makes guards of all that decides the page's faults and the lengths of its tables.
    pub(crate) fn watch_rows(&self) {
        self.guards.into_iter().for_each(Guards::watch);
    }

    /// If it was recorded: the node of a result.
    pub(crate) fn node(&self, path: Path) -> NodeId {
        self.cell(path).map_or(NodeId::NONE, |cell| cell.node)
    }

    /// If it was recorded: the guards of all its results, and those of the lengths of its tables.
    pub(crate) fn guards(&self) -> [NodeId; 2] {
        self.guards.map(Guards::node)
    }

    /// Makes guards of all that decides the page's faults.
    pub(crate) fn watch_faults(&self) {
        self.guards[0].watch();
    }

    /// The result at `path`; `None` if there is no such cell.
    pub(crate) fn get(&self, path: Path) -> Option<Outcome<Value>> {
        self.cell(path).map(|cell| cell.value)
    }

    /// Visits every result cell in schema order, hidden ones included.
    pub(crate) fn visit(&self, visit: &mut dyn FnMut(Path, &'static Field, Outcome<Value>)) {
        self.visit_cells(&mut |path, field, cell| visit(path, field, cell.value));
    }

    pub(super) fn visit_cells(&self, visit: &mut dyn FnMut(Path, &'static Field, Cell)) {
        for field in self.sheet.results() {
            visit_part(Path::of(field.key), field, self.part(field.key), visit);
        }
    }

    pub(crate) fn is_headline(&self, field: &Field) -> bool {
        self.form.headlines.as_ref().map_or(field.headline, |keys| keys.contains(&field.key))
    }

    /// The results that the present mode shows, headlines first.
    pub(crate) fn shown_results(&self) -> Vec<&'static Field> {
        let mut shown: Vec<_> =
            self.sheet.results().iter().filter(|field| self.form.shows_result(field.key, None)).collect();
        shown.sort_by_key(|field| !self.is_headline(field));
        shown
    }

    /// The inputs that the present mode uses.
    pub(crate) fn shown_inputs(&self) -> impl Iterator<Item = &'static Field> {
        self.sheet.inputs().iter().filter(|field| self.form.shows_input(field.key, None))
    }

    pub(crate) fn fault_at(&self, path: Path) -> Option<&Fault> {
        let positions = || {
            Arc::new(self.faults.iter().enumerate().rev().map(|(index, fault)| (fault.path, index)).collect())
        };
        self.faults.get(*self.fault_positions.get_or_init(positions).get(&path)?)
    }

    pub(crate) fn retain_faults(&mut self, keep: impl FnMut(&Fault) -> bool) {
        self.faults.retain(keep);
        self.fault_positions.take();
    }

    pub(crate) fn answer(&self) -> Outcome<Answer> {
        self.solved.as_ref().map_err(|reason| *reason)?.answer()
    }

    /// Likely slips first, as they put all the rest in doubt.
    pub(crate) fn warnings(&self) -> &[Warning] {
        let find = || {
            let own = self.solved.iter().flat_map(|solved| solved.warnings());
            doubts(&self.inputs, &self.form).into_iter().chain(own).collect()
        };
        self.warnings.get_or_init(|| trace::unrecorded(find))
    }

    pub(crate) fn charts(&self) -> Vec<Chart> {
        self.solved.as_ref().map(|solved| solved.charts()).unwrap_or_default()
    }
}

fn visit_part(
    path: Path,
    field: &'static Field,
    part: Option<Part<'_>>,
    visit: &mut dyn FnMut(Path, &'static Field, Cell),
) {
    match part {
        Some(Part::One(cell)) => visit(path, field, cell),
        Some(Part::List(list)) => {
            for (item, cell) in (0..).map_while(|item| list.item(item)).enumerate() {
                visit(path.at(item), field, cell);
            }
        }
        Some(Part::Table(table)) => {
            for (index, row) in (0..).map_while(|index| table.row(index)).enumerate() {
                for (position, column) in field.columns.iter().enumerate() {
                    visit_part(Path::cell(field.key, index, column.key), column, row.part(position), visit);
                }
            }
        }
        None => {}
    }
}

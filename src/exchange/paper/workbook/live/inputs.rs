//! The checks of the input cells: a number stays within its range, and all else stays as it is.

use std::collections::{BTreeSet, HashMap, HashSet};
use std::ops::Bound;

use super::annex::{Cached, Entry, Place};
use super::cells::{Role, Shown};
use super::checks::Condition;
use super::formula::{Formula, serial};
use super::graph::Check;
use super::writer::Writer;
use crate::engine::trace::Step;
use crate::engine::{Field, Kind, NodeId};
use crate::exchange::paper::Content;
use crate::exchange::paper::workbook::layout::{Extent, Spot};
use crate::session::Address;
use crate::text::{Message, Side};

/// The groups and rows that check the inputs.
pub(super) struct InputChecks {
    /// By page, and under `None` the tables that pages share.
    groups: HashMap<Option<usize>, Spot>,
    cells: HashMap<usize, Spot>,
    tables: HashMap<usize, Spot>,
    /// The group that holds while no input has been changed at all.
    pub(super) untouched: Spot,
}

impl Writer<'_> {
    pub(super) fn check_inputs(&mut self) -> InputChecks {
        let (all, untouched) = (self.cells, self.open_group(0));
        let (groups, cells, tables) = Default::default();
        let mut checks = InputChecks { groups, cells, tables, untouched };
        for (index, shown) in all.shown.iter().enumerate().filter(|(_, own)| own.role != Role::Result) {
            let owner = Some(shown.page).filter(|_| !all.is_shared(shown.address));
            let group = *checks.groups.entry(owner).or_insert_with(|| self.open_group(shown.page));
            let table =
                shown.record.map(|(table, _)| table).filter(|table| !checks.tables.contains_key(table));
            if let Some(table) = table {
                let name = self.labels(shown.page).field(Side::Input, shown.address.path.key.into());
                let label = Message::new("workbook-table-changed").with("table", name).text(self.language);
                let size = same_size(&all.layout.tables[table]);
                checks.tables.insert(table, self.add_condition(group, Condition::Own(label, size)));
            }
            let (cell, name) = (Formula::cell(shown.placed.spot, false), self.cell_name(index));
            let say = |id| Message::new(id).with("cell", &name).text(self.language);
            let own = match shown.role {
                Role::Typed => Some((say("workbook-out-of-range"), within_range(&cell, shown.field))),
                Role::Fixed => Some((say("workbook-fixed-changed"), self.is_as_exported(shown))),
                Role::Filled if self.graph.of(shown.node).is_live => {
                    Some((say("workbook-fixed-changed"), Formula::call("ISFORMULA", [cell])))
                }
                Role::Filled => Some((say("workbook-fixed-changed"), self.is_as_exported(shown))),
                _ => None,
            };
            checks.cells.extend(
                own.map(|(label, own)| (index, self.add_condition(group, Condition::Own(label, own)))),
            );
            if matches!(shown.role, Role::Typed | Role::Fed | Role::Name) {
                let is_same = self.is_as_exported(shown);
                self.add_condition(untouched, Condition::Own(name, is_same));
            }
        }
        let mut groups = Vec::from_iter(checks.groups.iter());
        groups.sort_by_key(|(owner, _)| **owner);
        for (_, group) in groups {
            self.close_group(*group);
            self.add_condition(untouched, Condition::Group(*group));
        }
        self.close_group(untouched);
        checks
    }

    fn is_as_exported(&mut self, shown: &Shown<'_>) -> Formula {
        let cell = Formula::cell(shown.placed.spot, false);
        match shown.placed.cell.content {
            Content::Blank => Formula::call("ISBLANK", [cell]),
            Content::Number(number, ..) if shown.role == Role::Fed => {
                cell.with("-", Formula::number(number)).rounded(6).with("=", Formula::word("0"))
            }
            Content::Number(number, ..) => cell.with("=", Formula::number(number)),
            Content::Date(day) if day.year() > 1900 => cell.with("=", Formula::number(serial(day))),
            Content::Date(_) => Formula::word("TRUE"),
            _ => {
                let text = shown.placed.cell.shown(self.language);
                Formula::call("EXACT", [cell, self.kept_text(text, shown.page)])
            }
        }
    }

    /// A short text as it is, and a long one in a cell of its own.
    pub(super) fn kept_text(&mut self, text: String, page: usize) -> Formula {
        if text.len() <= 60 {
            return Formula::text(&text);
        }
        let list = *self.texts.get_or_insert_with(|| self.annex.open(Place::Checks, page, String::new()));
        let row = self.annex.add_row(list);
        self.annex.put(row, Entry::Label(text));
        Formula::cell(row, true)
    }

    /// Adds to each page's check those of its own inputs and of the others' that its formulas read.
    pub(super) fn close_pages(&mut self, checks: &InputChecks) {
        let mut formulas: HashMap<usize, Vec<NodeId>> = HashMap::new();
        for (id, node) in self.graph.trace.nodes() {
            if let Step::Input { page, formula, .. } = &node.step {
                let page = self.cells.position(page).filter(|_| formula.is_some());
                page.into_iter().for_each(|page| formulas.entry(page).or_default().push(id));
            }
        }
        for page in 0..self.cells.document.pages.len() {
            let Some(group) = self.checks.get(&Check::Page(page)).copied() else { continue };
            let has_shared = self.cells.page(page).sheet.inputs().iter().any(|table| table.shared);
            let owners = [Some(page)].into_iter().chain(has_shared.then_some(None));
            let mut others: Vec<_> = owners.filter_map(|owner| checks.groups.get(&owner)).collect();
            let read = self.inputs_read(formulas.remove(&page).unwrap_or_default());
            let read: Vec<_> = read.into_iter().filter(|cell| self.cells.shown[*cell].page != page).collect();
            let tables: BTreeSet<_> =
                read.iter().filter_map(|cell| Some(self.cells.shown[*cell].record?.0)).collect();
            others.extend(
                read.iter()
                    .filter(|cell| self.cells.shown[**cell].role != Role::Filled)
                    .filter_map(|cell| checks.cells.get(cell)),
            );
            others.extend(tables.iter().filter_map(|table| checks.tables.get(table)));
            // What the user changed is named before what follows from it.
            let first = self.group(page, others.into_iter().copied().map(Condition::Group));
            self.annex.put(
                group.moved(1, 0),
                Entry::Formula(super::checks::failure(first), Cached::Text(String::new()), Kind::Text),
            );
            self.annex.put(
                group.moved(1, 1),
                Entry::Formula(super::checks::holds(first), Cached::Truth(true), Kind::Flag),
            );
            self.close_group(group);
        }
    }

    /// The shown inputs under these nodes, short of any result.
    fn inputs_read(&self, mut waiting: Vec<NodeId>) -> BTreeSet<usize> {
        let (mut seen, mut read) = (HashSet::new(), BTreeSet::new());
        while let Some(step) = waiting.pop().map(|id| self.graph.trace.step(id)) {
            match step {
                Step::Link { .. } => continue,
                Step::Input { page, path, .. } => read.extend(self.cells.find(&Address::input(page, *path))),
                _ => {}
            }
            let is_of_another_page =
                |own| matches!((step, self.graph.trace.step(own)), (Step::Guards(_), Step::Guards(_)));
            step.visit_operands(|own| {
                waiting.extend((!is_of_another_page(own) && seen.insert(own)).then_some(own))
            });
        }
        read
    }
}

fn within_range(cell: &Formula, field: &Field) -> Formula {
    let limit = |bound, [open, closed]: [&str; 2]| match bound {
        Bound::Included(limit) => Some(cell.clone().with(closed, Formula::number(limit))),
        Bound::Excluded(limit) => Some(cell.clone().with(open, Formula::number(limit))),
        Bound::Unbounded => None,
    };
    let is_whole =
        (field.kind == Kind::Integer).then(|| cell.clone().with("=", Formula::call("INT", [cell.clone()])));
    let is_number = Some(Formula::call("ISNUMBER", [cell.clone()]));
    Formula::call(
        "AND",
        [is_number, limit(field.range.0, [">", ">="]), limit(field.range.1, ["<", "<="]), is_whole]
            .into_iter()
            .flatten(),
    )
}

/// No row or column has been put in or taken out, and nothing is typed just beyond the table.
fn same_size(Extent { first, beyond }: &Extent) -> Formula {
    let distance = |function: &str, length: u32| {
        let [from, to] =
            [*first, *beyond].map(|corner| Formula::call(function, [Formula::cell(corner, false)]));
        to.with("-", from).with("=", Formula::number(length.into()))
    };
    let edges = [Spot { column: 0, ..*beyond }, Spot { row: first.row, ..*beyond }]
        .map(|start| Formula::range(start, *beyond));
    let is_empty = Formula::call("COUNTA", edges).with("=", Formula::word("0"));
    Formula::call(
        "AND",
        [distance("ROW", beyond.row - first.row), distance("COLUMN", beyond.column.into()), is_empty],
    )
}

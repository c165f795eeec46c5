//! The session's cells as the workbook shows them, each with its node in the trace.

use std::collections::HashMap;

use crate::engine::trace::Step;
use crate::engine::{Entry, Field, NodeId, Path, Report, Text, Value};
use crate::exchange::paper::workbook::layout::{Area, Layout, Placed};
use crate::session::{Address, Document, Page, Traced};
use crate::text::Side;

/// What a cell is to the reader.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Role {
    /// A number to change.
    Typed,
    /// A name, which no figure rests on.
    Name,
    /// An input that the formulas cannot follow: a choice, a date or a blank.
    Fixed,
    /// An input that a formula feeds.
    Fed,
    /// A blank input that shows what it stands for.
    Filled,
    Result,
}

pub(super) struct Shown<'a> {
    pub(super) placed: &'a Placed,
    pub(super) address: &'a Address,
    pub(super) field: &'static Field,
    pub(super) page: usize,
    pub(super) role: Role,
    /// `NONE` for a constant.
    pub(super) node: NodeId,
    /// Its table and its record there, unless it is a single value.
    pub(super) record: Option<(usize, u32)>,
}

pub(super) struct Cells<'a> {
    pub(super) document: &'a Document,
    pub(super) traced: &'a Traced,
    pub(super) layout: &'a Layout,
    pub(super) shown: Vec<Shown<'a>>,
    /// For each table, whether its records run across.
    pub(super) runs_across: Vec<bool>,
    by_address: HashMap<&'a Address, usize>,
    /// The cells of the tables that several pages have.
    shared: HashMap<Path, usize>,
    positions: HashMap<&'a Text, usize>,
}

impl<'a> Cells<'a> {
    pub(super) fn new(document: &'a Document, traced: &'a Traced, layout: &'a Layout) -> Self {
        let positions = document.pages.iter().enumerate().map(|(index, page)| (&page.name, index)).collect();
        let (shown, by_address, shared) = Default::default();
        let mut cells = Self {
            document,
            traced,
            layout,
            shown,
            runs_across: runs_across(layout),
            by_address,
            shared,
            positions,
        };
        for placed in layout.placed.iter().filter(|own| !layout.is_summary(own.spot)) {
            let Some(shown) = cells.read(placed) else { continue };
            cells.by_address.insert(shown.address, cells.shown.len());
            cells
                .shared
                .extend(cells.is_shared(shown.address).then_some((shown.address.path, cells.shown.len())));
            cells.shown.push(shown);
        }
        cells
    }

    fn read(&self, placed: &'a Placed) -> Option<Shown<'a>> {
        let address = placed.cell.origin.as_ref()?;
        let (page, field, path) =
            (self.position(&address.page)?, address.field(self.document)?, address.path);
        let (report, input) = (self.report(page)?, self.traced.input(address).unwrap_or_default());
        let node = self.traced.trace.node(input);
        let picks =
            |own: &Field| own.picks_from.is_some() || own.columns.iter().any(|own| own.picks_from.is_some());
        let (role, node) = match (report.inputs.effective(path), report.form.traced_fallback(path)) {
            _ if address.side == Side::Result => (Role::Result, report.node(path)),
            _ if matches!(node.step, Step::Input { formula, .. } if formula.is_some())
                && node.value.is_ok() =>
            {
                (Role::Fed, input)
            }
            (Some(Value::Number(_)), _) if report.fault_at(path).is_none() => (Role::Typed, input),
            (Some(Value::Text(_)), _) if !report.sheet.inputs().iter().any(picks) && !field.unique => {
                (Role::Name, NodeId::NONE)
            }
            (None, Some((_, fallback))) if *report.inputs.get(path) == Entry::Blank => {
                (Role::Filled, fallback)
            }
            (None, _) if field.kind == crate::engine::Kind::Text && field.picks_from.is_none() => {
                (Role::Name, NodeId::NONE)
            }
            _ => (Role::Fixed, NodeId::NONE),
        };
        let record = placed.table.filter(|_| path.cell.is_some() || path.item.is_some()).map(|table| {
            let across = self.runs_across[table];
            (
                table,
                if across {
                    placed.spot.column.into()
                } else {
                    placed.spot.row - self.layout.tables[table].first.row
                },
            )
        });
        Some(Shown { placed, address, field, page, role, node, record })
    }

    pub(super) fn position(&self, page: &Text) -> Option<usize> {
        self.positions.get(page).copied()
    }

    pub(super) fn page(&self, position: usize) -> &'a Page {
        &self.document.pages[position]
    }

    pub(super) fn report(&self, page: usize) -> Option<&'a Report> {
        Some(&self.traced.solution(&self.page(page).name)?.report)
    }

    pub(super) fn is_shared(&self, cell: &Address) -> bool {
        let table =
            self.document.page(&cell.page).and_then(|page| Field::find(page.sheet.inputs(), cell.path.key));
        cell.side == Side::Input && table.is_some_and(|table| table.shared)
    }

    /// The position among `shown` of the cell, on whichever page's sheet it is.
    pub(super) fn find(&self, cell: &Address) -> Option<usize> {
        self.by_address
            .get(cell)
            .or_else(|| self.shared.get(&cell.path).filter(|_| self.is_shared(cell)))
            .copied()
    }

    /// The page that a sheet shows.
    pub(super) fn pages_of_sheets(&self) -> HashMap<Area, usize> {
        self.shown.iter().map(|own| (own.placed.spot.area, own.page)).collect()
    }
}

fn runs_across(layout: &Layout) -> Vec<bool> {
    let mut across = vec![false; layout.tables.len()];
    for pair in layout.placed.windows(2) {
        let paths = pair[0]
            .cell
            .origin
            .as_ref()
            .zip(pair[1].cell.origin.as_ref())
            .map(|(one, next)| (one.path, next.path));
        let is_next_record =
            paths.is_some_and(|(one, next)| one.leaf() == next.leaf() && one.row() != next.row());
        if let Some(table) = pair[0].table.filter(|_| is_next_record && pair[0].spot.row == pair[1].spot.row)
        {
            across[table] = true;
        }
    }
    across
}

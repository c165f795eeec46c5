//! Gives the names in a formula their values, from what the solver has found so far.

use std::cell::{Cell, RefCell};

use super::{Found, Node, result_at};
use crate::engine::{self, Entry, Field, Num, Path, Report, Text, Value, trace};
use crate::formula::{Datum, Reference, Scope};
use crate::session::links::{self, Extent, Target};
use crate::session::{Address, Document};
use crate::text::{Message, Side};

/// The scope of one formula.
pub(super) struct Lookup<'a> {
    pub(super) document: &'a Document,
    pub(super) found: &'a Found,
    /// `None` for a formula that stands in no cell.
    pub(super) at: Option<&'a Address>,
    pub(super) wanted: RefCell<Vec<Node>>,
    /// Which year of a repeated row is being evaluated, counted from 0.
    pub(super) year: Cell<usize>,
    /// The formula has read something that depends on `year`.
    pub(super) is_yearly: Cell<bool>,
    /// What is in doubt among the cells that the formula has read.
    pub(super) doubts: RefCell<Vec<Message>>,
    /// The entry that a scenario overrides is being evaluated.
    pub(super) is_in_base: Cell<bool>,
}

impl<'a> Lookup<'a> {
    pub(super) fn new(document: &'a Document, found: &'a Found, at: Option<&'a Address>) -> Self {
        Self {
            document,
            found,
            at,
            wanted: RefCell::default(),
            year: Cell::new(0),
            is_yearly: Cell::new(false),
            doubts: RefCell::default(),
            is_in_base: Cell::new(false),
        }
    }

    fn wait_for(&self, node: Node) -> Message {
        self.wanted.borrow_mut().push(node);
        Message::new("problem-unreadable")
    }

    fn report(&self, page: &Text) -> Result<&Report, Message> {
        self.found
            .solutions
            .get(page)
            .map(|solution| &solution.report)
            .ok_or_else(|| self.wait_for(Node::Results(page.clone())))
    }

    fn length(&self, Target { address, extent }: &Target) -> Result<usize, Message> {
        let inputs = &self.document.page_named(&address.page)?.inputs;
        match (extent, address.side) {
            (Extent::Column, Side::Input) => Ok(inputs.row_count(address.path.key)),
            (Extent::Column, Side::Result) => {
                let report = self.report(&address.page)?;
                report.failure().map_or(Ok(()), |_| result_at(report, address).map(drop))?;
                Ok(report.row_count(address.path.key))
            }
            _ => Ok(address
                .field(self.document)
                .and_then(|field| field.per_row_of)
                .map_or(1, |master| inputs.row_count(master))),
        }
    }

    /// An input's value, for Rust code to branch on.
    pub(super) fn input(&self, address: &Address) -> Result<Value, Message> {
        let cell = engine::Cell::of_input(&address.page, address.path, 0, self.entered(address)?);
        cell.value().map_err(|_| Message::new("link-faulty").with("name", address))
    }

    fn entered(&self, address: &Address) -> Result<Value, Message> {
        let complaint = |id| Message::new(id).with("name", address);
        if !self.document.page_named(&address.page)?.inputs.has_cell(address.path) {
            return Err(complaint("link-no-cell"));
        }
        match self.document.entry(address) {
            Some(Entry::Formula { value: None, .. }) => match self.found.values.get(address) {
                Some((Ok(value), _)) => Ok(value.clone()),
                Some(_) => {
                    trace::watch_input(&address.page, address.path);
                    Err(complaint("link-faulty"))
                }
                None => Err(self.wait_for(Node::Formula(address.clone()))),
            },
            Some(Entry::Blank) | None => self.default_of(address),
            Some(entry) => entry.value().cloned().ok_or_else(|| complaint("link-faulty")),
        }
    }

    pub(super) fn default_of(&self, address: &Address) -> Result<Value, Message> {
        let blank = || {
            trace::watch_blank(&address.page, address.path);
            Message::new("link-blank").with("name", address)
        };
        let field = address.field(self.document).ok_or_else(blank)?;
        let own =
            field.dated_by.and_then(|key| self.input(&Address::input(&address.page, Path::of(key))).ok());
        let year = own.and_then(|value| value.year()).or(Some(self.document.law_year.0));
        field.default_in(year).cloned().ok_or_else(blank)
    }

    /// `year` counts from 0 within a repeated row.
    pub(super) fn cell(&self, address: &Address, year: usize) -> Result<Datum, Message> {
        if let Some(figure) = (address.side == Side::Input).then(|| self.filled_in(address)).flatten() {
            return figure;
        }
        let (value, cell) = if address.side == Side::Input {
            let later = year.checked_sub(1).and_then(|index| self.found.later_years.get(address)?.get(index));
            let value = later.cloned().map_or_else(|| self.entered(address), Ok)?;
            (value.clone(), engine::Cell::of_input(&address.page, address.path, year, value))
        } else {
            result_at(self.report(&address.page)?, address)?
        };
        self.note_doubts(address, &value);
        as_datum(&cell).ok_or_else(|| Message::new("link-not-a-number").with("name", address))
    }
}

pub(super) fn as_datum(cell: &engine::Cell) -> Option<Datum> {
    if let Some(number) = cell.as_number() {
        return Some(Datum::Number(number));
    }
    match cell.value().ok()? {
        Value::Date(date) => Some(Datum::Date(date)),
        Value::Flag(flag) => Some(Datum::Number(Num::from(i32::from(flag)))),
        _ => None,
    }
}

impl Scope for Lookup<'_> {
    fn lookup(&self, reference: &Reference, single: bool) -> Result<Datum, Message> {
        let target = match self.at {
            Some(at) if self.means_base(at, reference) => return self.overridden(at),
            Some(at) => links::resolve(self.document, at, reference)?,
            None => links::resolve_from_outside(self.document, reference)?,
        };
        if target.extent == Extent::Cell {
            return self.cell_in_own_year(&target.address);
        }
        if let Some(column) = self.column_by_years(&target, single) {
            return column;
        }
        let length = self.length(&target)?;
        let row = single.then(|| self.row()).flatten();
        // A cell has its own guards; only the absence of one, or the whole column, rests on the length.
        if target.address.side == Side::Result && row.is_none_or(|row| row >= length) {
            self.report(&target.address.page)?.watch_rows();
        }
        match row {
            Some(row) if row < length => self.cell(&target.nth(row), 0),
            // A schedule that has ended adds nothing to the later rows.
            Some(_) => Ok(Datum::Number(0.into())),
            None => {
                // All cells are asked for before the first failure counts, so that one retry is enough.
                let cells: Vec<_> =
                    (0..length).map(|index| self.cell(&target.nth(index), 0)?.number()).collect();
                cells.into_iter().collect::<Result<_, _>>().map(Datum::List)
            }
        }
    }

    fn aside(&self, work: &mut dyn FnMut(&dyn Scope)) -> bool {
        let aside = Lookup {
            year: self.year.clone(),
            is_in_base: self.is_in_base.clone(),
            ..Lookup::new(self.document, self.found, self.at)
        };
        work(&aside);
        self.is_yearly.set(self.is_yearly.get() || aside.is_yearly.get());
        aside.wanted.take().is_empty()
    }

    fn row(&self) -> Option<usize> {
        let at = self.at?;
        // The rows of a scratchpad are separate formulas, which match the rows of no other table.
        let table = Field::find(self.document.page(&at.page)?.sheet.inputs(), at.path.key)?;
        self.year_in_table().or(at.path.row()).or(at.path.item).filter(|_| !table.defines_names)
    }
}

//! Gives the names in a formula their values, from what the solver has found so far.

use std::cell::RefCell;

use super::{Found, Node, result_at};
use crate::engine::{Entry, Field, Num, Report, Text, Value};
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
}

impl Lookup<'_> {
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

    fn input(&self, address: &Address) -> Result<Value, Message> {
        let complaint = |id| Message::new(id).with("name", address);
        if !self.document.page_named(&address.page)?.inputs.has_cell(address.path) {
            return Err(complaint("link-no-cell"));
        }
        match self.document.entry(address) {
            Some(Entry::Formula { value: None, .. }) => match self.found.values.get(address) {
                Some((value, _)) => value.clone().map_err(|_| complaint("link-faulty")),
                None => Err(self.wait_for(Node::Formula(address.clone()))),
            },
            Some(Entry::Blank) | None => address
                .field(self.document)
                .and_then(|field| field.default.clone())
                .ok_or_else(|| complaint("link-blank")),
            Some(entry) => entry.value().cloned().ok_or_else(|| complaint("link-faulty")),
        }
    }

    fn cell(&self, address: &Address) -> Result<Datum, Message> {
        let value = if address.side == Side::Input {
            self.input(address)
        } else {
            result_at(self.report(&address.page)?, address)
        };
        match value? {
            Value::Number(number) => Ok(Datum::Number(Num::computed(number))),
            Value::Date(date) => Ok(Datum::Date(date)),
            Value::Flag(flag) => Ok(Datum::Number(i32::from(flag).into())),
            Value::Choice(_) | Value::Text(_) => Err(Message::new("link-not-a-number").with("name", address)),
        }
    }
}

impl Scope for Lookup<'_> {
    fn lookup(&self, reference: &Reference, single: bool) -> Result<Datum, Message> {
        let target = match self.at {
            Some(at) => links::resolve(self.document, at, reference)?,
            None => links::resolve_from_outside(self.document, reference)?,
        };
        if target.extent == Extent::Cell {
            return self.cell(&target.address);
        }
        let length = self.length(&target)?;
        match self.row().filter(|_| single) {
            Some(row) if row < length => self.cell(&target.nth(row)),
            // A schedule that has ended adds nothing to the later rows.
            Some(_) => Ok(Datum::Number(0.into())),
            None => {
                // All cells are asked for before the first failure counts, so that one retry is enough.
                let cells: Vec<_> =
                    (0..length).map(|index| self.cell(&target.nth(index))?.number()).collect();
                cells.into_iter().collect::<Result<_, _>>().map(Datum::List)
            }
        }
    }

    fn row(&self) -> Option<usize> {
        let at = self.at?;
        // The rows of a scratchpad are separate formulas, which match the rows of no other table.
        let table = Field::find(self.document.page(&at.page)?.sheet.inputs(), at.path.key)?;
        at.path.row().or(at.path.item).filter(|_| !table.defines_names)
    }
}

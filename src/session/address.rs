//! The address of a cell in a session.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::written::parse_path;
use super::{Document, links};
use crate::engine::{Field, Path, Text};
use crate::formula::Reference;
use crate::text::{Message, Side};

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Address {
    pub(crate) page: Text,
    pub(crate) side: Side,
    pub(crate) path: Path,
}

impl Address {
    pub(crate) fn input(page: &Text, path: Path) -> Self {
        Self { page: page.clone(), side: Side::Input, path }
    }

    pub(crate) fn result(page: &Text, path: Path) -> Self {
        Self { page: page.clone(), side: Side::Result, path }
    }

    /// Where a formula stands that belongs to a page but to none of its cells.
    pub(crate) fn anywhere_on(page: &Text) -> Self {
        Self::input(page, Path::of(""))
    }

    pub(crate) fn field(&self, document: &Document) -> Option<&'static Field> {
        self.path.field(self.side.fields(document.page(&self.page)?.sheet))
    }

    /// The name by which a formula on the page `from` reaches this cell.
    pub(crate) fn reference(&self, document: &Document, from: &str) -> Reference {
        links::reference_to(document, self, from)
    }
}

impl fmt::Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}.{}", self.page, self.path)
    }
}

pub(crate) const EVERY_ROW: &str = ".*.";

/// An address as a session file holds it. It need not exist, so a dangling one survives a save.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Place {
    pub(crate) page: Text,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub(crate) input: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub(crate) result: String,
}

impl Place {
    pub(crate) fn on(page: &Text) -> Self {
        Self { page: page.clone(), ..Self::default() }
    }

    /// The whole column of an input cell, as in `flows.*.amount`.
    pub(crate) fn column_of(cell: &Address) -> Self {
        Self { input: format!("{}{EVERY_ROW}{}", cell.path.key, cell.path.leaf()), ..Self::on(&cell.page) }
    }

    pub(crate) fn is_column(&self) -> bool {
        self.input.contains(EVERY_ROW)
    }

    /// Of a column, its first cell.
    pub(crate) fn address(&self, document: &Document) -> Result<Address, Message> {
        let page = document.page_named(&self.page)?;
        let (side, path) =
            if self.result.is_empty() { (Side::Input, &self.input) } else { (Side::Result, &self.result) };
        Ok(Address {
            page: page.name.clone(),
            side,
            path: parse_path(&path.replacen(EVERY_ROW, ".1.", 1), side.fields(page.sheet))?,
        })
    }
}

impl From<&Address> for Place {
    fn from(address: &Address) -> Self {
        let on = |side| if address.side == side { address.path.to_string() } else { String::new() };
        Self { page: address.page.clone(), input: on(Side::Input), result: on(Side::Result) }
    }
}

//! What every reader ends with: the rows of a file, as entries of the table.

use imbl::Vector;
use rust_decimal::Decimal;

use super::target::Target;
use crate::engine::{Entry, Inputs, Path, Text};

/// One row of a file.
pub(super) struct Record {
    pub(super) name: Option<Text>,
    /// By their paths within a row, or within the worksheet for a list. Blank ones are here too.
    pub(super) cells: Vec<(Path, Entry)>,
}

impl Record {
    /// Removes the cell of a column, and gives its number.
    pub(super) fn take(&mut self, key: &str) -> Option<Decimal> {
        let position = self.cells.iter().position(|(path, _)| path.key == key)?;
        self.cells.remove(position).1.value()?.number()
    }

    pub(super) fn put(&mut self, key: &'static str, number: Option<Decimal>) {
        self.cells.push((Path::of(key), number.map_or(Entry::Blank, |own| Entry::Value(own.into()))));
    }

    pub(super) fn number(&self, key: &str) -> Option<Decimal> {
        self.cells.iter().find(|(path, _)| path.key == key)?.1.value()?.number()
    }

    pub(super) fn into_row(self, target: Target) -> Inputs {
        let mut row = Inputs::blank(&target.field.columns);
        let name = target
            .field
            .name_column()
            .zip(self.name)
            .map(|(column, name)| (Path::of(column.key), Entry::Value(name.into())));
        self.cells.into_iter().chain(name).for_each(|(path, entry)| row.set(path, entry));
        row
    }
}

/// What one table or statement says about one period.
pub(super) struct Patch {
    pub(super) record: Record,
    pub(super) place: String,
    /// The figures are only a form's comparison with the year before, so any others stand.
    pub(super) yields: bool,
}

#[derive(Clone, Debug)]
pub(super) enum Change {
    /// All rows, those that are kept included.
    Rows(Vector<Inputs>),
    Cells(Vec<(Path, Entry)>),
}

//! Where the cells of a paper lie in its workbook.

use rust_xlsxwriter::Format;

use crate::exchange::paper::Cell;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Area {
    Sheet(usize),
    /// A block of further cells, which gets its place on a sheet last.
    Annex(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Spot {
    pub(super) area: Area,
    pub(super) row: u32,
    pub(super) column: u16,
}

pub(super) struct Placed {
    pub(super) spot: Spot,
    pub(super) cell: Cell,
    pub(super) format: Format,
    /// Its position among the tables; `None` for a sentence that tells of the figures.
    pub(super) table: Option<usize>,
}

/// The first cell of a table's headings, and the cell just past its last row and column.
pub(super) struct Extent {
    pub(super) first: Spot,
    pub(super) beyond: Spot,
}

#[derive(Default)]
pub(super) struct Layout {
    pub(super) tabs: Vec<String>,
    pub(super) has_summary: bool,
    /// The cells that hold a figure or show a cell of the session, and the sentences.
    pub(super) placed: Vec<Placed>,
    pub(super) tables: Vec<Extent>,
    /// For each sheet, the empty cell under its title.
    pub(super) notes: Vec<Spot>,
    /// The first row under the summary.
    pub(super) legend: u32,
}

impl Layout {
    pub(super) fn is_summary(&self, spot: Spot) -> bool {
        self.has_summary && spot.area == Area::Sheet(0)
    }
}

impl Spot {
    pub(super) fn moved(self, rows: u32, columns: u16) -> Self {
        Self { row: self.row + rows, column: self.column + columns, ..self }
    }
}

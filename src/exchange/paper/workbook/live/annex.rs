//! The cells that formulas need beyond the worksheets' own: steps on one sheet, and checks on another.

use rust_xlsxwriter::utility::{column_number_to_name, quote_sheet_name};
use rust_xlsxwriter::{Format, Worksheet, XlsxError};

use super::formula::{Formula, Piece};
use crate::engine::Kind;
use crate::exchange::paper::workbook::layout::{Area, Spot};
use crate::exchange::paper::workbook::{fitted, number_format};

/// Of one formula, in UTF-16 units.
const LONGEST: usize = 8_192;
const MOST_ROWS: u32 = 1_048_576;
const MOST_COLUMNS: u16 = 16_384;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Place {
    Steps,
    Checks,
}

/// What a reader that does not recalculate sees.
#[derive(Clone, Debug)]
pub(super) enum Cached {
    Number(f64),
    Text(String),
    Truth(bool),
    Undefined,
}

pub(super) enum Entry {
    Label(String),
    Formula(Formula, Cached, Kind),
}

struct Block {
    place: Place,
    /// Blocks are laid out by their pages.
    order: usize,
    title: String,
    cells: Vec<(u32, u16, Entry)>,
    rows: u32,
}

#[derive(Default)]
pub(super) struct Annex {
    blocks: Vec<Block>,
}

/// The sheets' names, and where each block begins.
pub(super) struct Atlas {
    names: Vec<String>,
    /// Each block's sheet and first row.
    blocks: Vec<(usize, u32)>,
}

impl Annex {
    /// Gives the first cell of a new block.
    pub(super) fn open(&mut self, place: Place, order: usize, title: String) -> Spot {
        self.blocks.push(Block { place, order, title, cells: Vec::new(), rows: 0 });
        Spot { area: Area::Annex(self.blocks.len() - 1), row: 0, column: 0 }
    }

    /// Gives the first cell of a new last row of the block in which `spot` lies.
    pub(super) fn add_row(&mut self, spot: Spot) -> Spot {
        let Area::Annex(block) = spot.area else { return spot };
        self.blocks[block].rows += 1;
        Spot { row: self.blocks[block].rows - 1, column: 0, ..spot }
    }

    pub(super) fn put(&mut self, spot: Spot, entry: Entry) {
        if let Area::Annex(block) = spot.area {
            let block = &mut self.blocks[block];
            block.rows = block.rows.max(spot.row + 1);
            block.cells.push((spot.row, spot.column, entry));
        }
    }

    pub(super) fn uses(&self, place: Place) -> bool {
        self.blocks.iter().any(|block| block.place == place)
    }

    /// `None` if the blocks do not fit on their sheets, which follow the `tabs`.
    pub(super) fn atlas(&self, tabs: &[String], own: &[String; 2]) -> Option<Atlas> {
        let (mut order, mut next) = (Vec::from_iter(0..self.blocks.len()), [1, 1]);
        order.sort_by_key(|block| self.blocks[*block].order);
        let mut blocks = vec![(0, 0); order.len()];
        for index in order {
            let (block, sheet) = (&self.blocks[index], self.blocks[index].place as usize);
            blocks[index] = (tabs.len() + sheet, next[sheet] + 2);
            next[sheet] = block.rows.checked_add(next[sheet] + 2).filter(|end| *end < MOST_ROWS)?;
        }
        let atlas =
            Atlas { names: tabs.iter().chain(own).map(|name| quote_sheet_name(name)).collect(), blocks };
        let fits = |(_, column, entry): &(u32, u16, Entry)| {
            *column < MOST_COLUMNS
                && if let Entry::Formula(formula, ..) = entry { atlas.fits(formula) } else { true }
        };
        self.blocks.iter().flat_map(|block| &block.cells).all(fits).then_some(atlas)
    }

    pub(super) fn write(&self, place: Place, atlas: &Atlas, sheet: &mut Worksheet) -> Result<(), XlsxError> {
        let (bold, general) = (Format::new().set_bold(), Format::new());
        let formats =
            [Kind::Money, Kind::Percent].map(|kind| Format::new().set_num_format(number_format(kind, 2)));
        for (block, (index, top)) in
            self.blocks.iter().zip(&atlas.blocks).filter(|(own, _)| own.place == place)
        {
            sheet.write_string_with_format(top - 1, 0, fitted(&block.title), &bold)?;
            for (row, column, entry) in &block.cells {
                match entry {
                    Entry::Label(text) => sheet.write_string(top + row, *column, fitted(text))?,
                    Entry::Formula(formula, cached, kind) => {
                        let format = match kind {
                            Kind::Money => &formats[0],
                            Kind::Percent => &formats[1],
                            _ => &general,
                        };
                        sheet.write_formula_with_format(
                            top + row,
                            *column,
                            atlas.written(formula, Some(*index), cached),
                            format,
                        )?
                    }
                };
            }
        }
        sheet.set_column_width(0, 46)?.set_column_range_width(1, 30, 17).map(drop)
    }
}

impl Atlas {
    fn sheet_and_row(&self, spot: Spot) -> (usize, u32) {
        match spot.area {
            Area::Sheet(sheet) => (sheet, spot.row),
            Area::Annex(block) => (self.blocks[block].0, self.blocks[block].1 + spot.row),
        }
    }

    /// As a cell on the sheet `from` holds it.
    pub(super) fn text(&self, formula: &Formula, from: Option<usize>) -> String {
        let prefix = |spot: Spot| {
            let sheet = self.sheet_and_row(spot).0;
            if Some(sheet) == from { String::new() } else { format!("{}!", self.names[sheet]) }
        };
        let address = |spot: Spot, mark: &str| {
            format!("{mark}{}{mark}{}", column_number_to_name(spot.column), self.sheet_and_row(spot).1 + 1)
        };
        let piece = |piece: &Piece| match *piece {
            Piece::Text(ref text) => text.clone(),
            Piece::Cell { spot, stays } => prefix(spot) + &address(spot, if stays { "$" } else { "" }),
            Piece::Range(first, last) => {
                format!("{}{}:{}", prefix(first), address(first, ""), address(last, ""))
            }
        };
        ["=".to_owned()].into_iter().chain(formula.pieces.iter().map(piece)).collect()
    }

    pub(super) fn fits(&self, formula: &Formula) -> bool {
        self.text(formula, None).encode_utf16().count() <= LONGEST
    }

    pub(super) fn written(
        &self,
        formula: &Formula,
        from: Option<usize>,
        cached: &Cached,
    ) -> rust_xlsxwriter::Formula {
        rust_xlsxwriter::Formula::new(self.text(formula, from)).set_result(match cached {
            Cached::Number(number) => number.to_string(),
            Cached::Truth(truth) => (if *truth { "TRUE" } else { "FALSE" }).to_owned(),
            Cached::Undefined => "#N/A".to_owned(),
            // The library takes an empty result for 0, and tells a result's type by its look.
            Cached::Text(text) if text.is_empty() || passes_for_value(text) => format!("{text} "),
            Cached::Text(text) => fitted(text),
        })
    }
}

pub(super) fn passes_for_value(text: &str) -> bool {
    text.parse::<f64>().is_ok() || text.starts_with('#') || ["TRUE", "FALSE"].contains(&text)
}

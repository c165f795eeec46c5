//! Which lane of the table each heading of a row names.

use crate::engine::{Kind, Text};
use crate::exchange::import::numbers;
use crate::exchange::import::source::{Cell, Row};
use crate::exchange::import::target::{EXACT_FIT, Headings, SPELLINGS, without_unit};
use crate::exchange::import::words::Words;

/// The first cells of a row show whether it is the headings.
const CELLS_TRIED: usize = 300;

#[derive(Default)]
pub(super) struct Columns {
    pub(super) matches: Vec<Match>,
    /// A column whose heading an earlier one has too.
    pub(super) repeated: Option<u32>,
}

#[derive(Clone, Copy)]
pub(super) struct Match {
    pub(super) column: u32,
    pub(super) lane: usize,
    pub(super) is_exact: bool,
}

impl Columns {
    pub(super) fn of(cells: &[Cell], headings: &Headings) -> Self {
        let (mut columns, mut is_taken) = (Self::default(), vec![false; headings.lanes.len()]);
        let mut open: Vec<_> = cells.iter().map(|cell| (cell.column, cell.datum.written())).collect();
        for (spell, known) in SPELLINGS.iter().zip(&headings.exact) {
            open.retain(|(column, text)| {
                let spelt = spell(text);
                let Some(lanes) = known.get(&spelt).filter(|_| !spelt.is_empty()) else { return true };
                match lanes.iter().find(|lane| !is_taken[**lane]) {
                    Some(&lane) => {
                        is_taken[lane] = true;
                        columns.matches.push(Match { column: *column, lane, is_exact: true });
                    }
                    None => columns.repeated = columns.repeated.or(Some(*column)),
                }
                false
            });
        }
        columns.add_aliases(&mut open, &mut is_taken, headings);
        for (column, words) in
            open.iter().map(|(column, text)| (*column, Words::of(text))).filter(|(_, own)| own.is_telling())
        {
            let mut lanes = headings.loose.iter().filter(|(name, _)| words.is(name)).map(|(_, lane)| *lane);
            if let Some(lane) =
                lanes.next().filter(|lane| !is_taken[*lane] && lanes.all(|other| other == *lane))
            {
                is_taken[lane] = true;
                columns.matches.push(Match { column, lane, is_exact: false });
            }
        }
        // A bare number is a product's name or a position only among headings that are words.
        let is_word = |own: &Match| {
            cells.iter().any(|cell| cell.column == own.column && !numbers::is_number(&cell.datum))
        };
        if !columns.matches.iter().take(4).any(is_word) {
            return Self::default();
        }
        let is_own_amount = |own: &Match| {
            !headings.is_stand_in(own.lane) && headings.lanes[own.lane].field.kind == Kind::Money
        };
        if columns.matches.iter().any(is_own_amount) {
            columns.matches.retain(|own| !headings.is_stand_in(own.lane));
        }
        columns.matches.sort_by_key(|own| own.column);
        columns
    }

    /// Gives each lane that is still free the likeliest of the `open` headings that banks have for it.
    fn add_aliases(&mut self, open: &mut Vec<(u32, Text)>, is_taken: &mut [bool], headings: &Headings) {
        if headings.aliases.is_empty() {
            return;
        }
        let mut spelt: Vec<_> = open.iter().map(|(_, text)| without_unit(text)).collect();
        for (alias, lane) in headings.aliases.iter().copied() {
            if let Some(position) = spelt.iter().position(|own| own == alias).filter(|_| !is_taken[lane]) {
                is_taken[lane] = true;
                spelt.remove(position);
                self.matches.push(Match { column: open.remove(position).0, lane, is_exact: true });
            }
        }
    }

    pub(super) fn fit(&self) -> usize {
        self.matches.iter().map(|own| if own.is_exact { EXACT_FIT } else { 1 }).sum()
    }

    /// Of the first rows, the one that names the most lanes; a title gives way to a wider row.
    pub(super) fn best(rows: &[Row], headings: &Headings) -> Option<(usize, Self)> {
        let tried = rows.iter().enumerate().map(|(position, row)| {
            (position, Self::of(&row.cells[..row.cells.len().min(CELLS_TRIED)], headings))
        });
        let rank = |(position, columns): &(usize, Self)| (columns.fit(), rows[*position].cells.len() > 1);
        let (position, _) = tried.filter(|(_, columns)| columns.fit() > 0).rev().max_by_key(rank)?;
        Some((position, Self::of(&rows[position].cells, headings)))
    }
}

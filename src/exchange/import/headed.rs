//! Finds a table by its headings, which may run across or down.

mod account;
mod records;

use std::borrow::Cow;
use std::rc::Rc;

pub(super) use self::records::Record;
use super::numbers;
use super::source::{Cell, Row, Tab, turned};
use super::target::{Headings, SPELLINGS};
use super::words::{self, Words};

/// How far into a sheet the headings are looked for.
const ROWS_SEARCHED: usize = 300;
const COLUMNS_SEARCHED: usize = 12;
/// The first cells of a row show whether it is the headings.
const CELLS_TRIED: usize = 300;
/// What each lane adds to the fit; a heading that only resembles its name adds 1.
pub(super) const EXACT_FIT: usize = 3;
/// A table under its own title, or on a sheet named after it, outranks any other.
const TITLED_FIT: usize = 1_000_000;

/// A table found in a sheet. If its headings run down, its rows and columns are swapped here.
pub(super) struct Layout<'a> {
    pub(super) tab: &'a Tab,
    headings: Rc<Headings>,
    rows: Cow<'a, [Row]>,
    is_turned: bool,
    is_titled: bool,
    /// The position in `rows` of the headings.
    header: Option<usize>,
    columns: Columns,
    /// The row where something else begins below the table.
    end: Option<u32>,
}

#[derive(Default)]
struct Columns {
    matches: Vec<Match>,
    /// A column whose heading an earlier one has too.
    repeated: Option<u32>,
}

#[derive(Clone, Copy)]
struct Match {
    column: u32,
    lane: usize,
    is_exact: bool,
}

impl Columns {
    fn of(cells: &[Cell], headings: &Headings) -> Self {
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
        columns.matches.sort_by_key(|own| own.column);
        columns
    }

    fn fit(&self) -> usize {
        self.matches.iter().map(|own| if own.is_exact { EXACT_FIT } else { 1 }).sum()
    }

    /// Of the first rows, the one that names the most lanes; a title gives way to a wider row.
    fn best(rows: &[Row], headings: &Headings) -> Option<(usize, Self)> {
        let tried = rows.iter().enumerate().map(|(position, row)| {
            (position, Self::of(&row.cells[..row.cells.len().min(CELLS_TRIED)], headings))
        });
        let rank = |(position, columns): &(usize, Self)| (columns.fit(), rows[*position].cells.len() > 1);
        let (position, _) = tried.filter(|(_, columns)| columns.fit() > 0).rev().max_by_key(rank)?;
        Some((position, Self::of(&rows[position].cells, headings)))
    }
}

impl<'a> Layout<'a> {
    pub(super) fn find(tab: &'a Tab, headings: &Rc<Headings>) -> Option<Self> {
        let (own_titles, titles) = headings.target.titles();
        let title_of = |row: &Row| row.lone_text().map(words::simple);
        let starts = (0..tab.rows.len())
            .filter(|at| title_of(&tab.rows[*at]).is_some_and(|own| own_titles.contains(&own)));
        let under_title = starts.take(4).find_map(|start| {
            let rows = &tab.rows[start..];
            // In a report, an empty row and another title or a warning end the table.
            let ends = |pair: &[Row]| {
                let is_warning = pair[1].lone_text().is_some_and(|text| text.starts_with("! "));
                pair[1].index - pair[0].index > 1
                    && (is_warning || title_of(&pair[1]).is_some_and(|own| titles.contains(&own)))
            };
            let length = rows.windows(2).position(ends).map_or(rows.len(), |last| last + 1);
            let end = rows.get(length).map(|row| row.index);
            Some(Self { is_titled: true, end, ..Self::within(tab, &rows[1..length], headings)? })
        });
        let is_titled = own_titles.contains(&words::simple(&tab.name));
        under_title.or_else(|| Some(Self { is_titled, ..Self::within(tab, &tab.rows, headings)? }))
    }

    fn within(tab: &'a Tab, rows: &'a [Row], headings: &Rc<Headings>) -> Option<Self> {
        let top = &rows[..rows.len().min(ROWS_SEARCHED)];
        let mut left = turned(top);
        left.truncate(COLUMNS_SEARCHED);
        let (across, down) = (Columns::best(top, headings), Columns::best(&left, headings));
        // One heading fits either way, and then the table's own way decides.
        let rank = |found: &Option<(usize, Columns)>| found.as_ref().map(|(_, columns)| columns.fit());
        let is_lone_row = |(position, _): &(usize, Columns)| position + 1 == rows.len();
        let is_turned = rank(&down) > rank(&across)
            || (rank(&down) == rank(&across) && across.as_ref().is_some_and(is_lone_row));
        let (rows, (header, columns)) = if is_turned {
            let (all, (position, columns)) = (turned(rows), down?);
            let header = all.iter().position(|row| row.index == left[position].index)?;
            (Cow::Owned(all), (header, columns))
        } else {
            (Cow::Borrowed(rows), across?)
        };
        Some(Self {
            tab,
            headings: headings.clone(),
            rows,
            is_turned,
            is_titled: false,
            header: Some(header),
            columns,
            end: None,
        })
    }

    /// A file that starts with figures and has just the columns that the table needs.
    pub(super) fn unheaded(tab: &'a Tab, headings: &Rc<Headings>) -> Option<Self> {
        let (first, lanes) = (tab.rows.first()?, headings.required());
        let pairs = || first.cells.iter().zip(lanes.iter().copied());
        let mut figures =
            pairs().filter(|(_, lane)| headings.lanes[*lane].field.kind.is_numeric()).peekable();
        let fits = first.cells.len() == lanes.len()
            && figures.peek().is_some()
            && figures.all(|(cell, _)| numbers::is_number(&cell.datum));
        let matches =
            pairs().map(|(cell, lane)| Match { column: cell.column, lane, is_exact: true }).collect();
        fits.then(|| Self {
            tab,
            headings: headings.clone(),
            rows: Cow::Borrowed(&tab.rows),
            is_turned: false,
            is_titled: false,
            header: None,
            columns: Columns { matches, repeated: None },
            end: None,
        })
    }

    pub(super) fn fit(&self) -> usize {
        self.columns.fit() + if self.is_titled { TITLED_FIT } else { 0 }
    }

    /// The fit of the headings alone.
    pub(super) fn fit_of_headings(&self) -> usize {
        self.columns.fit()
    }

    pub(super) fn has_heading(&self, key: &str) -> bool {
        self.columns.matches.iter().any(|own| own.is_exact && self.headings.lanes[own.lane].field.key == key)
    }

    pub(super) fn is_titled(&self) -> bool {
        self.is_titled
    }

    /// The row and column, in the sheet, of a cell of `rows`.
    fn place(&self, row: &Row, column: u32) -> (u32, u32) {
        if self.is_turned { (column, row.index) } else { (row.index, column) }
    }
}

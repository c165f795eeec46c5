//! Finds a table by its headings, which may run across or down.

mod account;
mod assigned;
mod columns;
mod movements;
mod records;
mod years;

use std::borrow::Cow;
use std::rc::Rc;

use self::columns::{Columns, Match};
use super::numbers;
use super::source::{Cell, Row, Tab, turned};
use super::target::Headings;
use super::words;
use crate::engine::Kind;

/// How far into a sheet the headings are looked for.
const ROWS_SEARCHED: usize = 300;
const COLUMNS_SEARCHED: usize = 12;
/// A table under its own title, or on a sheet named after it, outranks any other.
const TITLED_FIT: usize = 1_000_000;

/// A table found in a sheet. If its headings run down, its rows and columns are swapped here.
pub(super) struct Layout<'a> {
    pub(super) tab: &'a Tab,
    headings: Rc<Headings>,
    rows: Cow<'a, [Row]>,
    is_turned: bool,
    is_titled: bool,
    /// The user has said which column is which.
    is_assigned: bool,
    /// The position in `rows` of the headings.
    header: Option<usize>,
    columns: Columns,
    /// The row where something else begins below the table.
    end: Option<u32>,
}

impl<'a> Layout<'a> {
    /// The whole sheet as it stands.
    fn upright(tab: &'a Tab, headings: &Rc<Headings>, header: Option<usize>, columns: Columns) -> Self {
        Self {
            tab,
            headings: headings.clone(),
            rows: Cow::Borrowed(&tab.rows),
            is_turned: false,
            is_titled: false,
            is_assigned: false,
            header,
            columns,
            end: None,
        }
    }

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
        Some(Self { rows, is_turned, ..Self::upright(tab, headings, Some(header), columns) })
    }

    /// A file that starts with figures and has just the columns that the table needs.
    pub(super) fn unheaded(tab: &'a Tab, headings: &Rc<Headings>) -> Option<Self> {
        let (first, lanes) = (tab.rows.first()?, headings.required());
        let pairs = || first.cells.iter().zip(lanes.iter().copied());
        let mut figures =
            pairs().filter(|(_, lane)| headings.lanes[*lane].field.kind.is_numeric()).peekable();
        let fits = first.cells.len() == lanes.len()
            && figures.peek().is_some()
            && figures.all(|(cell, _)| numbers::is_number(&cell.datum))
            && pairs().all(|(cell, lane)| {
                headings.lanes[lane].field.kind != Kind::Date
                    || cell.datum.written().contains(char::is_numeric)
            });
        let matches =
            pairs().map(|(cell, lane)| Match { column: cell.column, lane, is_exact: true }).collect();
        fits.then(|| Self::upright(tab, headings, None, Columns { matches, repeated: None }))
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

    /// A cell that is merged over several records holds for each of them. Gives the first one so filled.
    fn spread_merged_cells(&mut self) -> Option<(u32, u32)> {
        let first_row = self.header_row().map_or(0, |row| row.index.saturating_add(1));
        let lanes: Vec<_> = self.columns.matches.iter().map(|own| own.column).collect();
        let mut first = None;
        for merge in &self.tab.merges {
            let (rows, column) = if self.is_turned {
                (&merge.columns, *merge.rows.start())
            } else {
                (&merge.rows, *merge.columns.start())
            };
            let Ok(top) = self.rows.binary_search_by_key(rows.start(), |row| row.index) else { continue };
            let is_read = *rows.start() >= first_row && lanes.contains(&column);
            let Some(datum) = self.rows[top].get(column).filter(|_| is_read).cloned() else { continue };
            let covered =
                self.rows.to_mut()[top + 1..].iter_mut().take_while(|row| rows.contains(&row.index));
            for row in covered.filter(|row| lanes.iter().any(|own| row.get(*own).is_some())) {
                if let Err(position) = row.cells.binary_search_by_key(&column, |cell| cell.column) {
                    row.cells.insert(position, Cell { column, datum: datum.clone() });
                    first.get_or_insert(if self.is_turned {
                        (column, row.index)
                    } else {
                        (row.index, column)
                    });
                }
            }
        }
        first
    }

    /// The row and column, in the sheet, of a cell of `rows`.
    fn place(&self, row: &Row, column: u32) -> (u32, u32) {
        if self.is_turned { (column, row.index) } else { (row.index, column) }
    }
}

//! Walks down a sheet and sorts its rows into titles, headings and the lines of statements.

mod headings;

use std::collections::HashSet;
use std::rc::Rc;

use super::captions::{self, is_income_title, label_of, side_named};
use super::columns::{self, Columns, Evidence, Header};
use super::forms::Unit;
use super::when::{Certainty, When, year_of_title};
use super::{arrangement, designation};
use crate::engine::Text;
use crate::exchange::import::numbers;
use crate::exchange::import::source::{Datum, Row, Tab};
use crate::exchange::import::vocabulary::{self, Item, Part};
use crate::exchange::import::words::{self, Words};
use crate::text::{Message, plain};

/// Thirty years of full forms are shorter.
const MOST_ROWS: usize = 10_000;
const MOST_CELLS: usize = 200_000;

/// One part of the forms for one set of periods.
pub(super) struct Statement {
    pub(super) part: Part,
    /// Oldest first.
    pub(super) periods: Vec<When>,
    pub(super) unit: Unit,
    pub(super) lines: Vec<Line>,
    /// The items with amounts after which another of them begins a new statement.
    anchors: HashSet<Item>,
}

pub(super) struct Line {
    pub(super) row: Row,
    pub(super) label_column: u32,
    /// The designation and the label, as the form has them.
    pub(super) text: Text,
    pub(super) words: Words,
    pub(super) designation: String,
    columns: Rc<Columns>,
}

impl Line {
    /// The column and the cell of each period.
    pub(super) fn amounts(&self) -> impl Iterator<Item = Option<(u32, &Datum)>> {
        self.columns.periods.iter().map(|(_, column)| {
            let twins = self.columns.twins.iter().filter(|(first, _)| first == column).map(|(_, twin)| *twin);
            [*column].into_iter().chain(twins).find_map(|own| Some((own, self.row.get(own)?)))
        })
    }

    /// Brutto and korekce, if the latest period alone has them.
    pub(super) fn gross(&self) -> Option<[Option<&Datum>; 2]> {
        Some(<[u32; 2]>::try_from(&self.columns.gross[..]).ok()?.map(|column| self.row.get(column)))
    }

    pub(super) fn has_amounts(&self) -> bool {
        self.amounts().flatten().any(|(_, datum)| numbers::is_number(datum))
    }
}

pub(super) struct Scan<'a> {
    tab: &'a Tab,
    pub(super) statements: Vec<Statement>,
    pub(super) notes: Vec<Message>,
    pub(super) year: Option<i16>,
    /// Of the year, if this sheet has given it.
    pub(super) certainty: Option<Certainty>,
    /// Some column has no year of its own.
    pub(super) goes_by_title: bool,
    pub(super) is_official: bool,
    /// `None` within a statement that is not imported.
    part: Option<Part>,
    unit: Unit,
    /// A title that names the form has given the year, so a mere date does not.
    is_year_sure: bool,
    /// Headings that no line has followed yet, with their last row and what that was like.
    header: Option<(Header, u32, Evidence)>,
    /// The last row that may turn out to be the top of the headings.
    above: Option<Row>,
    columns: Rc<Columns>,
    /// The headings in force, and the year that `columns` was worked out with.
    in_force: Option<(Header, Option<i16>)>,
    noted_columns: HashSet<u32>,
}

impl<'a> Scan<'a> {
    /// `year` is that of the form before this one.
    pub(super) fn of(tab: &'a Tab, year: Option<i16>) -> Self {
        let mut scan = Self {
            tab,
            statements: Vec::new(),
            notes: Vec::new(),
            year,
            is_official: false,
            part: Some(Part::Income),
            unit: Unit::default(),
            certainty: None,
            goes_by_title: false,
            is_year_sure: false,
            header: None,
            above: None,
            columns: Rc::default(),
            in_force: None,
            noted_columns: HashSet::new(),
        };
        scan.title(&tab.name, None);
        scan.is_year_sure = false;
        let totals = tab.rows.iter().take(MOST_ROWS).scan(0, |total, row| {
            *total += row.cells.len();
            Some(*total)
        });
        let (rows, rest) = tab.rows.split_at(totals.take_while(|total| *total <= MOST_CELLS).count());
        scan.notes.extend(rest.first().map(|row| tab.at(row.index, 0, Message::new("import-rest-unread"))));
        let rows = arrangement::straightened(rows);
        (0..rows.len()).for_each(|position| scan.row(&rows[position..]));
        scan
    }

    /// Takes the first of `rows`.
    fn row(&mut self, rows: &[Row]) {
        let (row, label) = (&rows[0], label_of(&rows[0]));
        // The row "a b c 1 2 3 4" under the official headings.
        let is_single = |word: &str| word.chars().count() == 1;
        if row.cells.iter().all(|cell| cell.datum.written().split_whitespace().all(is_single)) {
            return;
        }
        let (own_designation, text) = designation::split(label.map_or("", |(_, text)| text));
        let words = Words::of(text);
        let is_known = side_named(text).is_none() && vocabulary::is_known(&words);
        if !is_known && captions::is_particulars(row) && columns::evidence(row, None) != Some(Evidence::Words)
        {
            return self.titles(row);
        }
        let has_figures = captions::has_figures(row);
        let label_column = label.map_or(row.cells[0].column, |(column, _)| column);
        let marks = self.marks(row, label.map(|(column, _)| column));
        let is_designated = !own_designation.is_empty() || !marks.is_empty();
        let evidence =
            columns::evidence(row, label.map(|(column, _)| column)).filter(|evidence| match evidence {
                Evidence::Words => row.cells.len() > 1 || self.header.is_some(),
                Evidence::Years => {
                    !is_known && !is_designated && row.lone_text().is_none() && self.could_head(row, text)
                }
            });
        let is_dated = label.is_none() && year_of_title(&row.cells[0].datum.written()).is_some();
        let is_titled = !is_known
            && !has_figures
            && (!is_designated || is_income_title(text) || side_named(text).is_some());
        match evidence {
            Some(evidence) => self.heading(row, evidence),
            None if is_dated || is_titled => {
                self.titles(row);
                self.above = Some(row.clone());
                // "Označení | AKTIVA | Řádek" may stand a row above or below the periods.
                if let Some((header, last, _)) = self
                    .header
                    .as_mut()
                    .filter(|(_, last, _)| row.index == last.wrapping_add(1) && row.cells.len() > 1)
                {
                    header.add(row);
                    (*last, self.above) = (row.index, None);
                }
            }
            None => {
                if has_figures || self.in_force.is_some() {
                    self.settle_columns(rows, label_column, is_known);
                }
                let marks = self.marks(row, label.map(|(column, _)| column));
                let designation =
                    designation::normalised(&marks).filter(|own| !own.is_empty()).unwrap_or(own_designation);
                let text =
                    plain::clip(format!("{marks} {}", label.map_or("", |(_, text)| text)).trim(), 120).into();
                self.line(Line {
                    row: row.clone(),
                    label_column,
                    text,
                    words,
                    designation,
                    columns: self.columns.clone(),
                });
            }
        }
    }

    /// Amid a statement, an unknown line with amounts such as 1950 and 2010 is no heading.
    fn could_head(&self, row: &Row, label: &str) -> bool {
        let years: Vec<_> = row
            .cells
            .iter()
            .filter(|cell| numbers::is_number(&cell.datum))
            .filter_map(|cell| year_of_title(&cell.datum.written()))
            .collect();
        let are_consecutive = years.len() > 1 && years.windows(2).all(|pair| (pair[0] - pair[1]).abs() == 1);
        let is_heading = label.is_empty()
            || side_named(label).is_some()
            || is_income_title(label)
            || words::mentions(
                &words::simple(label),
                &["polozk", "text", "oznac", "rok", "obdobi", "rozvaha"],
            );
        self.statements.is_empty() || years.is_empty() || are_consecutive || is_heading
    }

    /// The cells that make up a row's designation, which may stand before or after its label.
    fn marks(&self, row: &Row, label: Option<u32>) -> String {
        let cells = row.cells.iter().filter(|cell| {
            !self.columns.row_numbers.contains(&cell.column)
                && self.columns.periods.iter().all(|(_, own)| *own != cell.column)
        });
        let is_mark = |column: u32, text: &str| {
            let is_lettered =
                text.starts_with(|own: char| own.is_ascii_alphabetic()) && !numbers::is_placeholder(text);
            designation::normalised(text).is_some()
                && (label.is_some_and(|label| column < label) || is_lettered)
        };
        let marks: Vec<_> = cells
            .take(8)
            .map(|cell| (cell.column, cell.datum.written()))
            .filter(|(column, text)| is_mark(*column, text))
            .map(|(_, text)| text)
            .collect();
        // A number before the letters is the row's.
        let first_letter = marks.iter().position(|text| text.starts_with(char::is_alphabetic));
        marks[first_letter.unwrap_or(0)..].join(" ")
    }

    fn line(&mut self, line: Line) {
        let opening = |part: Part| {
            Some((
                part,
                part.entries().find(|entry| entry.opens && entry.labels.fit(&line.words).is_some())?.item,
            ))
        };
        let opened = Part::ALL
            .into_iter()
            .find_map(opening)
            .filter(|(_, item)| self.part.is_some() || *item == Item::Total);
        self.part = opened.map(|(part, _)| part).or(self.part);
        let Some(part) = self.part else { return };
        if self.columns.periods.is_empty() {
            let is_lost = vocabulary::is_known(&line.words) && captions::has_figures(&line.row);
            self.notes.extend(is_lost.then(|| {
                self.tab.at(
                    line.row.index,
                    line.label_column,
                    Message::new("import-no-periods").quoting("text", &line.text),
                )
            }));
            return;
        }
        self.is_official |= opened.is_some() && line.designation.starts_with(char::is_alphabetic);
        self.note_unread_columns(&line, part);
        self.goes_by_title |= self.columns.goes_by_title;
        self.is_year_sure &= !line.has_amounts();
        let periods: Vec<_> = self.columns.periods.iter().map(|(when, _)| when.clone()).collect();
        let anchor = opened
            .map(|(_, item)| item)
            .filter(|item| matches!(item, Item::Total | Item::Personnel) && line.has_amounts());
        let latest = self.statements.iter().rposition(|own| own.part == part && own.periods == periods);
        // A second total is a second statement; but one may close the side that another has opened.
        let is_again = |at: &usize| {
            anchor == Some(Item::Total)
                && *at + 1 < self.statements.len()
                && self.statements[*at].anchors.contains(&Item::Total)
        };
        let position = latest.filter(|at| !is_again(at)).unwrap_or(self.statements.len());
        if position == self.statements.len() {
            self.statements.push(Statement {
                part,
                periods,
                unit: self.unit.clone(),
                lines: Vec::new(),
                anchors: HashSet::new(),
            });
        }
        self.statements[position].anchors.extend(anchor);
        self.statements[position].lines.push(line);
    }

    fn note_unread_columns(&mut self, line: &Line, part: Part) {
        let Columns { periods, twins, row_numbers, gross, .. } = &*self.columns;
        for cell in line
            .row
            .cells
            .iter()
            .filter(|cell| cell.column > line.label_column && numbers::is_number(&cell.datum))
        {
            let is_accounted = periods.iter().any(|(_, column)| *column == cell.column)
                || twins.iter().any(|(first, twin)| *twin == cell.column && line.row.get(*first).is_none())
                || row_numbers.contains(&cell.column)
                || (part == Part::Assets && gross.contains(&cell.column));
            if !is_accounted && self.noted_columns.insert(cell.column) {
                self.notes.push(self.tab.at(
                    line.row.index,
                    cell.column,
                    Message::new("import-column-without-period"),
                ));
            }
        }
    }
}

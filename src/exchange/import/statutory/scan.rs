//! Walks down a sheet and sorts its rows into titles, headings and the lines of statements.

use std::collections::HashSet;
use std::rc::Rc;

use super::columns::{self, Columns, Evidence, Header, When};
use super::designation;
use super::items::{self, Item, Part};
use crate::engine::Text;
use crate::exchange::import::numbers;
use crate::exchange::import::source::{Datum, Row, Tab};
use crate::exchange::import::words::{self, Words};
use crate::text::{Message, plain};

/// Thirty years of full forms are shorter.
const MOST_ROWS: usize = 10_000;
/// Titles of the other statements, whose rows repeat labels of these two.
const OTHER_STATEMENTS: [&str; 7] = [
    "peneznich toc",
    "peneznich tok",
    "cash flow",
    "cashflow",
    "zmenach vlastniho",
    "changes in equity",
    "priloha",
];
const INCOME_TITLES: [&str; 6] =
    ["vykaz zisk", "vysledovka", "vzz", "vzaz", "income statement", "profit and loss"];

/// One part of the forms for one set of periods.
pub(super) struct Statement {
    pub(super) part: Part,
    /// Oldest first.
    pub(super) periods: Vec<When>,
    pub(super) unit: Option<u32>,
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
        self.columns.periods.iter().map(|(_, column)| Some((*column, self.row.get(*column)?)))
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
    pub(super) is_official: bool,
    /// `None` within a statement that is not imported.
    part: Option<Part>,
    unit: Option<u32>,
    /// A title that names the form has given the year, so a mere date does not.
    is_year_sure: bool,
    /// Headings that no line has followed yet, with their last row and what that was like.
    header: Option<(Header, u32, Evidence)>,
    columns: Rc<Columns>,
    /// The headings in force, and the year that `columns` was worked out with.
    in_force: Option<(Header, Option<i16>)>,
    noted_columns: HashSet<u32>,
}

/// The column and the text of a row's first cell that holds words.
fn label_of(row: &Row) -> Option<(u32, &str)> {
    let is_wordy = |text: &str| {
        text.chars().filter(|own| own.is_alphabetic()).nth(1).is_some()
            && designation::normalised(text).is_none()
    };
    let texts = row.cells.iter().filter(|cell| !numbers::is_number(&cell.datum));
    texts.filter_map(|cell| Some((cell.column, cell.datum.text()?))).find(|(_, text)| is_wordy(text))
}

fn side_named(text: &str) -> Option<Part> {
    match words::bare(text).trim_start_matches("rozvaha ").replace(' ', "").as_str() {
        "aktiva" | "assets" => Some(Part::Assets),
        "pasiva" | "equityandliabilities" => Some(Part::Capital),
        _ => None,
    }
}

/// A balance sheet printed with its sides next to each other is read as the one and then the other.
fn one_side_after_another(rows: &[Row]) -> Vec<Row> {
    let second_side = |row: &Row| {
        let named = |word: &str| {
            row.cells.iter().find(|cell| {
                cell.datum.text().is_some_and(|text| words::bare(text).trim_end_matches(" celkem") == word)
            })
        };
        let (left, right) = (named("aktiva")?.column, named("pasiva")?.column);
        // The right side has as many columns before its labels as the left one.
        let margin = left - rows.iter().map(|row| row.cells[0].column).min()?;
        right.checked_sub(margin).filter(|start| *start > left + 1)
    };
    let Some((first, start)) =
        rows.iter().enumerate().find_map(|(position, row)| Some((position, second_side(row)?)))
    else {
        return rows.to_vec();
    };
    let half = |rows: &[Row], is_left: bool| -> Vec<Row> {
        let cut = |row: &Row| Row {
            index: row.index,
            cells: row.cells.iter().filter(|cell| (cell.column < start) == is_left).cloned().collect(),
        };
        rows.iter().map(cut).filter(|row| !row.cells.is_empty()).collect()
    };
    let top = rows[..first].iter().rposition(|row| row.cells.len() == 1).map_or(0, |title| title + 1);
    let end = rows
        .iter()
        .rposition(|row| row.cells.iter().any(|cell| cell.column >= start))
        .map_or(rows.len(), |last| last + 1);
    let last_of_sheet = rows[first..end]
        .iter()
        .position(|row| row.lone_text().is_some_and(is_income_title))
        .map_or(end, |at| first + at);
    let sides = &rows[top..last_of_sheet];
    [rows[..top].to_vec(), half(sides, true), half(sides, false), rows[last_of_sheet..].to_vec()].concat()
}

fn is_income_title(text: &str) -> bool {
    let simple = words::simple(text);
    INCOME_TITLES.iter().any(|title| simple.contains(title))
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
            unit: None,
            is_year_sure: false,
            header: None,
            columns: Rc::default(),
            in_force: None,
            noted_columns: HashSet::new(),
        };
        scan.title(&tab.name, None);
        scan.is_year_sure = false;
        let (rows, rest) = tab.rows.split_at(tab.rows.len().min(MOST_ROWS));
        scan.notes.extend(rest.first().map(|row| tab.at(row.index, 0, Message::new("import-rest-unread"))));
        let rows = one_side_after_another(rows);
        (0..rows.len()).for_each(|position| scan.row(&rows[position..]));
        scan
    }

    /// How many of the lines some form has.
    pub(super) fn known_lines(&self) -> usize {
        self.statements.iter().flat_map(|own| &own.lines).filter(|line| items::is_known(&line.words)).count()
    }

    /// Takes the first of `rows`.
    fn row(&mut self, rows: &[Row]) {
        let (row, label) = (&rows[0], label_of(&rows[0]));
        // The row "a b c 1 2 3 4" under the official headings.
        if label.is_none() && row.cells.iter().all(|cell| cell.datum.written().chars().count() == 1) {
            return;
        }
        let (own_designation, text) = designation::split(label.map_or("", |(_, text)| text));
        let words = Words::of(text);
        let is_known = side_named(text).is_none() && items::is_known(&words);
        let has_figures = row.cells.iter().any(|cell| numbers::is_number(&cell.datum));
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
        let is_dated = label.is_none() && columns::year_of_title(&row.cells[0].datum.written()).is_some();
        let is_titled = !is_known
            && !has_figures
            && (!is_designated || is_income_title(text) || side_named(text).is_some());
        match evidence {
            Some(evidence) => self.heading(row, evidence),
            None if is_dated || is_titled => {
                self.titles(row);
                // "Označení | AKTIVA | Řádek" may stand a row above or below the periods.
                if let Some((header, last, _)) = self
                    .header
                    .as_mut()
                    .filter(|(_, last, _)| row.index == last.wrapping_add(1) && row.cells.len() > 1)
                {
                    header.add(row);
                    *last = row.index;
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
            .filter_map(|cell| columns::year_of_title(&cell.datum.written()))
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

    fn heading(&mut self, row: &Row, evidence: Evidence) {
        let years =
            row.cells.iter().filter(|cell| columns::year_of_title(&cell.datum.written()).is_some()).count();
        let year = self.year;
        self.titles(row);
        if years > 1
            || evidence == Evidence::Words
                && row.cells.iter().all(|cell| {
                    label_of(row).is_none_or(|(column, text)| {
                        column != cell.column || columns::year_of_title(text).is_none()
                    })
                })
        {
            self.year = year;
        }
        let continues = |(_, last, above): &(Header, u32, Evidence)| {
            row.index == last.wrapping_add(1) && (evidence == Evidence::Words || *above == Evidence::Words)
        };
        let mut header = self.header.take().filter(continues).map(|(header, ..)| header).unwrap_or_default();
        header.add(row);
        self.header = Some((header, row.index, evidence));
    }

    fn titles(&mut self, row: &Row) {
        let texts: Vec<_> = row.cells.iter().take(30).map(|cell| cell.datum.written()).collect();
        self.title(&texts.join(" "), Some(row));
        self.part = texts.iter().find_map(|text| side_named(text)).or(self.part);
    }

    fn title(&mut self, text: &str, row: Option<&Row>) {
        let simple = words::simple(text);
        let (is_balance, is_income) =
            (words::mentions(&simple, &["rozvaha", "balance"]), is_income_title(text));
        if !is_balance
            && !is_income
            && !simple.contains("vyhlas")
            && (simple == "cf" || OTHER_STATEMENTS.iter().any(|own| simple.contains(own)))
        {
            self.notes.extend(row.filter(|_| self.part.is_some()).map(|row| {
                self.tab.at(
                    row.index,
                    row.cells[0].column,
                    Message::new("import-other-statement").quoting("text", text),
                )
            }));
            self.part = None;
            return;
        }
        // The title of the balance sheet is repeated on its second page.
        let balance =
            is_balance.then_some(self.part.filter(|part| *part == Part::Capital).unwrap_or(Part::Assets));
        self.part = side_named(text).or(balance).or(is_income.then_some(Part::Income)).or(self.part);
        self.unit = words::unit_in(&simple).or(self.unit);
        let is_sure = is_balance
            || is_income
            || simple.split(' ').any(|word| ["k", "ke", "rok", "obdobi"].contains(&word));
        if let Some(year) = columns::year_of_title(text).filter(|_| is_sure || !self.is_year_sure) {
            (self.year, self.is_year_sure) = (Some(year), is_sure);
        }
    }

    /// Works out the columns for the line that `rows` begins with.
    fn settle_columns(&mut self, rows: &[Row], label: u32, is_known: bool) {
        let fresh = self
            .header
            .as_ref()
            .map(|(header, ..)| header)
            .filter(|own| !own.columns(label, self.year).periods.is_empty());
        let redated = self.in_force.as_ref().filter(|(_, year)| *year != self.year).map(|(header, _)| header);
        if let Some(header) = fresh.or(redated).cloned() {
            self.columns = Rc::new(header.columns(label, self.year));
            self.is_official |= self.columns.is_official || self.in_force.is_some();
            (self.in_force, self.header) = (Some((header, self.year)), None);
            self.noted_columns.clear();
        } else if self.columns.periods.is_empty() && is_known {
            let labelled: Vec<_> = rows
                .iter()
                .take(300)
                .filter_map(|row| Some((row, label_of(row)?.0)))
                .filter(|(row, _)| row.cells.len() > 1)
                .collect();
            if let Some(columns) = Columns::presumed(&labelled, self.year) {
                self.notes.push(self.tab.at(rows[0].index, label, Message::new("import-columns-presumed")));
                self.columns = Rc::new(columns);
            }
        }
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
            let is_lost = items::is_known(&line.words)
                && line.row.cells.iter().any(|cell| numbers::is_number(&cell.datum));
            self.notes.extend(is_lost.then(|| {
                self.tab.at(
                    line.row.index,
                    line.label_column,
                    Message::new("import-no-periods").quoting("text", &line.text),
                )
            }));
            return;
        }
        self.note_unread_columns(&line, part);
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
                unit: self.unit,
                lines: Vec::new(),
                anchors: HashSet::new(),
            });
        }
        self.statements[position].anchors.extend(anchor);
        self.statements[position].lines.push(line);
    }

    fn note_unread_columns(&mut self, line: &Line, part: Part) {
        let Columns { periods, row_numbers, gross, .. } = &*self.columns;
        for cell in line
            .row
            .cells
            .iter()
            .filter(|cell| cell.column > line.label_column && numbers::is_number(&cell.datum))
        {
            let is_accounted = periods.iter().any(|(_, column)| *column == cell.column)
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

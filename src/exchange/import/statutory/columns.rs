//! The headings of a form, which say what period each column holds. They may take several rows.

use std::collections::{BTreeMap, BTreeSet};

use super::when::{CURRENT, Certainty, PREVIOUS, When, dating, end_of_period, when_of, year_of_title, years};
use crate::exchange::import::source::{Datum, Row};
use crate::exchange::import::{numbers, words};

const GROSS: [&str; 6] = ["brutto", "korek", "opravk", "gross", "adjust", "correction"];
const ROW_NUMBERS: [&str; 9] = ["c r", "cr", "r", "cislo", "radek", "rad", "cis r", "row", "line"];
/// The other words that a heading of a period is made of.
const PLAIN_WORDS: [&str; 17] = [
    "obd",
    "uc",
    "rok",
    "stav",
    "k",
    "v",
    "dni",
    "skutecnost",
    "tis",
    "cel",
    "net",
    "year",
    "period",
    "as",
    "at",
    "fy",
    "czk",
];
const MOST_PERIODS: usize = 200;
const ROWS_SAMPLED: usize = 40;
const WIDEST_MERGE: u32 = 8;

fn is_net(simple: &str) -> bool {
    simple.split(' ').any(|word| word == "netto" || word == "net")
}

pub(in crate::exchange::import) fn is_relative(simple: &str) -> bool {
    is_net(simple) || [&CURRENT[..], &PREVIOUS, &GROSS].iter().any(|stems| words::mentions(simple, stems))
}

/// Whether a printed phrase can head a column of amounts.
pub(in crate::exchange::import) fn names_period(text: &str) -> bool {
    let simple = words::simple(text);
    let is_date = || {
        simple.split(' ').all(|word| {
            is_filler(word) || word.starts_with(char::is_numeric) || word.len() > 4 && simple.len() < 24
        })
    };
    let is_dated =
        || dating(text).is_some_and(|own| own.certainty > Certainty::Printed) && !simple.contains("zprav");
    simple.len() <= 60 && (is_relative(&simple) || (is_date() && is_dated()))
}

/// Whether a phrase is one that headings have beside their periods.
pub(in crate::exchange::import) fn is_filler(text: &str) -> bool {
    let simple = words::simple(text);
    let is_plain = |word: &str| {
        word.len() < 2
            || ["ke", "kc", "od", "do"].contains(&word)
            || words::mentions(word, &["ozn", "text", "polozk", "cis", "rad"])
            || PLAIN_WORDS.iter().any(|own| own.len() > 1 && word.starts_with(own))
    };
    simple.split(' ').all(is_plain)
}

/// How a row reads as headings.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Evidence {
    /// It says "current", "net" and the like.
    Words,
    /// It has only years, which could also be amounts.
    Years,
}

/// `label` is the column of the row's first words, where "minulých let" is no heading.
pub(super) fn evidence(row: &Row, label: Option<u32>) -> Option<Evidence> {
    let (mut has_words, mut found) = (false, Vec::new());
    for cell in &row.cells {
        let text = cell.datum.written();
        let simple = words::simple(&text);
        let is_plain = |word: &str| {
            is_relative(word)
                || words::mentions(word, &PLAIN_WORDS[..]) && word != "vykaz"
                || word.starts_with(char::is_numeric)
        };
        if numbers::is_number(&cell.datum) && (text.len() != 4 || years(&text).next().is_none()) {
            return None;
        }
        if simple.len() <= 60 && (label != Some(cell.column) || simple.split(' ').all(is_plain)) {
            has_words |= is_relative(&simple);
            found.extend(year_of_title(&text).map(|_| simple));
        }
    }
    let is_repetitive = found.len() > 1 && found.iter().all(|own| *own == found[0]);
    match () {
        () if found.len() > MOST_PERIODS => None,
        () if has_words => Some(Evidence::Words),
        () => (!found.is_empty() && !is_repetitive).then_some(Evidence::Years),
    }
}

/// The text above each column, from all rows of the headings.
#[derive(Clone, Default)]
pub(super) struct Header(BTreeMap<u32, String>);

/// What the columns of a form hold.
#[derive(Clone, Default)]
pub(super) struct Columns {
    /// Oldest first.
    pub(super) periods: Vec<(When, u32)>,
    /// Further columns of a period, each after the first: "Netto" for the assets and "Běžné" for the rest.
    pub(super) twins: Vec<(u32, u32)>,
    /// The year of the title has named the periods.
    pub(super) goes_by_title: bool,
    pub(super) row_numbers: Vec<u32>,
    /// Brutto and korekce.
    pub(super) gross: Vec<u32>,
    pub(super) is_official: bool,
}

pub(in crate::exchange::import) fn heads_row_numbers(simple: &str) -> bool {
    ROW_NUMBERS.contains(&simple) || words::mentions(simple, &["radk", "radek"])
}

impl Header {
    /// Of a row that names no period, only that heading matters.
    pub(super) fn of_row_numbers(row: &Row) -> Self {
        let texts = row.cells.iter().filter_map(|cell| Some((cell.column, cell.datum.text()?.to_owned())));
        Self(texts.filter(|(_, text)| heads_row_numbers(&words::simple(text))).collect())
    }

    /// A merged heading stands in the first of its cells, and the amounts of `rows` may be in another.
    /// Also gives the columns that headings have moved to.
    pub(super) fn aligned(mut self, rows: &[Row], label: u32) -> (Self, Vec<u32>) {
        let is_line = |row: &&Row| evidence(row, Some(label)) != Some(Evidence::Words);
        let cells = rows.iter().take(ROWS_SAMPLED).take_while(is_line).flat_map(|row| &row.cells);
        let filled: BTreeSet<_> = cells
            .filter(|cell| cell.column > label && numbers::is_number(&cell.datum))
            .map(|cell| cell.column)
            .collect();
        let headed: Vec<_> = self.0.keys().copied().filter(|column| *column > label).collect();
        let mut moves = Vec::new();
        for (position, column) in headed.iter().enumerate().filter(|(_, column)| !filled.contains(column)) {
            let end = headed.get(position + 1).copied().unwrap_or(column.saturating_add(WIDEST_MERGE));
            if let [other] = *Vec::from_iter(filled.range(*column..end).copied()) {
                let text = self.0.remove(column).unwrap_or_default();
                self.0.insert(other, text);
                moves.push(other);
            }
        }
        (self, moves)
    }

    pub(super) fn add(&mut self, row: &Row) {
        for cell in &row.cells {
            let text = self.0.entry(cell.column).or_default();
            *text = format!("{text} {}", cell.datum.written()).trim().chars().take(120).collect();
        }
    }

    /// `label` is the column of the labels below.
    pub(super) fn columns(&self, label: u32, form_year: Option<i16>) -> Columns {
        let (mut columns, mut spanning, mut names) = (Columns::default(), None, Vec::new());
        for (&column, text) in self.0.iter().filter(|(column, _)| **column != label).take(4 * MOST_PERIODS) {
            let simple = words::simple(text);
            columns.is_official |= is_relative(&simple);
            let own = when_of(text, &simple);
            if own.is_none() && heads_row_numbers(&simple) {
                columns.row_numbers.push(column);
                columns.is_official = true;
            } else if words::mentions(&simple, &GROSS) {
                // "Běžné období" is written once, above the first of its three columns.
                spanning = own.or(spanning);
                columns.gross.push(column);
            } else if own.is_some() || is_net(&simple) {
                let before = columns
                    .periods
                    .last()
                    .map(|(when, _)| when.year().map_or(When::Previous, |year| When::of_year(year - 1)));
                columns.periods.push((own.or(spanning.take()).or(before).unwrap_or(When::Current), column));
                names.push(text);
                spanning = None;
            }
        }
        let newest = columns.periods.iter().filter_map(|(when, _)| when.year()).max();
        let has_current = columns.periods.iter().any(|(when, _)| *when == When::Current);
        let year = if has_current { form_year.or(newest.map(|year| year + 1)) } else { newest.or(form_year) };
        columns.goes_by_title = form_year.is_some() && (has_current || newest.is_none());
        let all: Vec<_> = columns.periods.iter().map(|(when, _)| when.clone().dated(year)).collect();
        for ((when, _), (own, text)) in columns.periods.iter_mut().zip(all.iter().zip(names)) {
            // Two columns of one year, such as its halves, go by their whole headings.
            let is_shared = all.iter().filter(|other| *other == own).count() > 1;
            *when = end_of_period(text)
                .filter(|_| is_shared && years(text).next().is_some())
                .map_or(own.clone(), |end| When::Named(end, text.clone()));
        }
        if columns.periods.iter().any(|(_, column)| *column > label) {
            columns.periods.retain(|(_, column)| *column > label);
        }
        columns.periods.sort();
        columns.periods.dedup_by(|later, first| {
            columns.twins.extend((later.0 == first.0).then_some((first.1, later.1)));
            later.0 == first.0
        });
        columns
    }
}

impl Columns {
    /// For rows copied without their headings: the official order, after any column of row numbers.
    pub(super) fn presumed(rows: &[(&Row, u32)], form_year: Option<i16>) -> Option<Self> {
        let mut figures: BTreeMap<u32, Vec<&Datum>> = BTreeMap::new();
        for cell in
            rows.iter().flat_map(|(row, label)| row.cells.iter().filter(move |cell| cell.column > *label))
        {
            figures.entry(cell.column).or_default().push(&cell.datum);
        }
        figures.retain(|_, cells| cells.iter().any(|datum| numbers::is_number(datum)));
        let numbers_rows = |cells: &Vec<&Datum>| {
            let numbers: Option<Vec<_>> =
                cells.iter().map(|datum| datum.written().parse::<u8>().ok()).collect();
            numbers.is_some_and(|own| {
                own.len() == rows.len()
                    && own.windows(2).filter(|pair| pair[0] >= pair[1]).count() * 4 < own.len()
            })
        };
        let row_numbers = Vec::from_iter(
            figures.first_key_value().filter(|(_, cells)| numbers_rows(cells)).map(|(column, _)| *column),
        );
        let columns: Vec<_> = figures.into_keys().skip(row_numbers.len()).collect();
        let (gross, periods) = columns.split_at(if columns.len() == 4 { 2 } else { 0 });
        let whens = [When::Current, When::Previous].map(|when| when.dated(form_year));
        let is_known = matches!(periods.len(), 1 | 2);
        let periods = whens.into_iter().zip(periods.iter().copied()).rev().collect();
        is_known.then(|| Self {
            periods,
            row_numbers,
            gross: gross.to_vec(),
            goes_by_title: true,
            ..Self::default()
        })
    }
}

//! The headings of a form, which say what period each column holds. They may take several rows.

use std::collections::BTreeMap;

use crate::exchange::import::source::{Datum, Row};
use crate::exchange::import::{numbers, words};
use crate::text::read;

const CURRENT: [&str; 6] = ["bezn", "sledovan", "aktualn", "letos", "current", "this"];
const PREVIOUS: [&str; 7] = ["minul", "predchoz", "predchaz", "lons", "previous", "prior", "last"];
const GROSS: [&str; 6] = ["brutto", "korekce", "opravk", "gross", "adjust", "correction"];
const ROW_NUMBERS: [&str; 9] = ["c r", "cr", "r", "cislo", "radek", "rad", "cis r", "row", "line"];
const COMPARISONS: [&str; 9] =
    ["index", "zmena", "rozdil", "podil", "abs", "rel", "change", "differ", "share"];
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
/// Titles that have a year which is not the form's.
const OTHER_DATES: [&str; 11] =
    ["vyhlas", "sb", "sestaven", "tisk", "vytist", "podpis", "vznik", "zaps", "zapis", "decree", "print"];
const MOST_PERIODS: usize = 200;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum When {
    Previous,
    Current,
    /// Its end as year, month and day, and its name.
    Named((i16, i8, i8), String),
}

impl When {
    fn of_year(year: i16) -> Self {
        Self::Named((year, 12, 31), year.to_string())
    }

    pub(super) fn year(&self) -> Option<i16> {
        if let Self::Named((year, ..), _) = self { Some(*year) } else { None }
    }

    pub(super) fn is_relative(&self) -> bool {
        self.year().is_none()
    }

    pub(super) fn dated(self, form_year: Option<i16>) -> Self {
        match (self, form_year) {
            (Self::Current, Some(year)) => Self::of_year(year),
            (Self::Previous, Some(year)) => Self::of_year(year - 1),
            (other, _) => other,
        }
    }

    pub(super) fn name(self) -> String {
        match self {
            Self::Previous => "Minulé".to_owned(),
            Self::Current => "Běžné".to_owned(),
            Self::Named(_, name) => name,
        }
    }
}

fn years(text: &str) -> impl Iterator<Item = i16> {
    let runs = text.split(|own: char| !own.is_ascii_digit()).filter(|run| run.len() == 4);
    runs.filter_map(|run| run.parse().ok()).filter(|year| (1900..2100).contains(year))
}

/// The year that a title gives the form.
pub(super) fn year_of_title(text: &str) -> Option<i16> {
    // "Rozvaha k 31. 12. 2016 podle vyhlášky 500/2002 Sb." has its year before the other date.
    let simple = words::simple(text);
    let words: Vec<_> = simple.split(' ').take_while(|word| !words::mentions(word, &OTHER_DATES)).collect();
    years(&words.join(" ").replace("500 2002", "").replace("563 1991", "")).last()
}

/// What a period's name sorts by, if it tells.
pub(in crate::exchange::import) fn end_of_period(name: &str) -> Option<(i16, i8, i8)> {
    let simple = words::simple(name);
    let date = name.find(|own: char| own.is_ascii_digit()).and_then(|start| read::date(&name[start..]).ok());
    match (date, years(name).last()) {
        (Some(date), _) => Some((date.year(), date.month(), date.day())),
        (_, Some(year)) => Some((year, 12, 31)),
        _ if words::mentions(&simple, &PREVIOUS) => Some((i16::MAX - 1, 0, 0)),
        _ => words::mentions(&simple, &CURRENT).then_some((i16::MAX, 0, 0)),
    }
}

fn is_net(simple: &str) -> bool {
    simple.split(' ').any(|word| word == "netto" || word == "net")
}

fn is_relative(simple: &str) -> bool {
    is_net(simple) || [&CURRENT[..], &PREVIOUS, &GROSS].iter().any(|stems| words::mentions(simple, stems))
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
    pub(super) row_numbers: Vec<u32>,
    /// Brutto and korekce.
    pub(super) gross: Vec<u32>,
    pub(super) is_official: bool,
}

impl Header {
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
            if own.is_none()
                && (ROW_NUMBERS.contains(&simple.as_str()) || words::mentions(&simple, &["radk", "radek"]))
            {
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
        let all: Vec<_> = columns.periods.iter().map(|(when, _)| when.clone().dated(year)).collect();
        for ((when, _), (own, text)) in columns.periods.iter_mut().zip(all.iter().zip(names)) {
            // Two columns of one year, such as its halves, go by their whole headings.
            let is_shared = all.iter().filter(|other| *other == own).count() > 1;
            *when = end_of_period(text)
                .filter(|_| is_shared)
                .map_or(own.clone(), |end| When::Named(end, text.clone()));
        }
        if columns.periods.iter().any(|(_, column)| *column > label) {
            columns.periods.retain(|(_, column)| *column > label);
        }
        columns.periods.sort();
        columns.periods.dedup_by(|later, first| later.0 == first.0);
        columns
    }
}

fn when_of(text: &str, simple: &str) -> Option<When> {
    let found: Vec<_> = years(text).collect();
    if text.contains('%')
        || words::mentions(simple, &COMPARISONS)
        || found.windows(2).any(|pair| pair[0] > pair[1])
    {
        return None;
    }
    match (found.last(), end_of_period(text)) {
        // The opening balance of a year is the closing one of the year before.
        (Some(year), Some((_, 1, 1))) => Some(When::of_year(year - 1)),
        (Some(year), _) => Some(When::of_year(*year)),
        _ if words::mentions(simple, &PREVIOUS) => Some(When::Previous),
        _ => words::mentions(simple, &CURRENT).then_some(When::Current),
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
            let numbers: Option<Vec<u8>> = cells.iter().map(|datum| datum.written().parse().ok()).collect();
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
        is_known.then(|| Self { periods, row_numbers, gross: gross.to_vec(), is_official: false })
    }
}

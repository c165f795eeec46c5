//! The period that a heading or a title names.

use crate::exchange::import::words;
use crate::text::read;

pub(super) const CURRENT: [&str; 6] = ["bezn", "sledovan", "aktualn", "letos", "current", "this"];
pub(super) const PREVIOUS: [&str; 7] = ["minul", "predchoz", "predchaz", "lons", "previous", "prior", "last"];
const COMPARISONS: [&str; 9] =
    ["index", "zmena", "rozdil", "podil", "abs", "rel", "change", "differ", "share"];
/// Titles that have a year which is not the form's.
const OTHER_DATES: [&str; 11] =
    ["vyhlas", "sb", "sestaven", "tisk", "vytist", "podpis", "vznik", "zaps", "zapis", "decree", "print"];

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum When {
    Previous,
    Current,
    /// Its end as year, month and day, and its name.
    Named((i16, i8, i8), String),
}

impl When {
    pub(super) fn of_year(year: i16) -> Self {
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

pub(super) fn years(text: &str) -> impl Iterator<Item = i16> {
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

pub(super) fn when_of(text: &str, simple: &str) -> Option<When> {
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

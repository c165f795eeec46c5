//! The period that a heading or a title names.

use crate::exchange::import::words;
use crate::text::read;

pub(in crate::exchange::import) const CURRENT: [&str; 6] =
    ["bezn", "sledovan", "aktualn", "letos", "current", "this"];
pub(in crate::exchange::import) const PREVIOUS: [&str; 7] =
    ["minul", "predchoz", "predchaz", "lons", "previous", "prior", "last"];
const COMPARISONS: [&str; 9] =
    ["index", "zmena", "rozdil", "podil", "abs", "rel", "change", "differ", "share"];
/// Titles that have a year which is not the form's.
const OTHER_DATES: [&str; 11] =
    ["vyhlas", "sb", "sestaven", "tisk", "vytist", "podpis", "vznik", "zaps", "zapis", "decree", "print"];

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::exchange::import) enum When {
    Previous,
    Current,
    /// Its end as year, month and day, and its name.
    Named((i16, i8, i8), String),
}

impl When {
    pub(in crate::exchange::import) fn of_year(year: i16) -> Self {
        Self::Named((year, 12, 31), year.to_string())
    }

    pub(in crate::exchange::import) fn year(&self) -> Option<i16> {
        if let Self::Named((year, ..), _) = self { Some(*year) } else { None }
    }

    pub(in crate::exchange::import) fn is_relative(&self) -> bool {
        self.year().is_none()
    }

    pub(in crate::exchange::import) fn dated(self, form_year: Option<i16>) -> Self {
        match (self, form_year) {
            (Self::Current, Some(year)) => Self::of_year(year),
            (Self::Previous, Some(year)) => Self::of_year(year - 1),
            (other, _) => other,
        }
    }

    pub(in crate::exchange::import) fn name(self) -> String {
        match self {
            Self::Previous => "Minulé".to_owned(),
            Self::Current => "Běžné".to_owned(),
            Self::Named(_, name) => name,
        }
    }
}

pub(in crate::exchange::import) fn years(text: &str) -> impl Iterator<Item = i16> {
    let runs = text.split(|own: char| !own.is_ascii_digit()).filter(|run| run.len() == 4);
    runs.filter_map(|run| run.parse().ok()).filter(|year| (1900..2100).contains(year))
}

/// The year that a title gives the form.
pub(in crate::exchange::import) fn year_of_title(text: &str) -> Option<i16> {
    // "Rozvaha k 31. 12. 2016 podle vyhlášky 500/2002 Sb." has its year before the other date.
    let simple = words::simple(text);
    let words: Vec<_> = simple.split(' ').take_while(|word| !words::mentions(word, &OTHER_DATES)).collect();
    years(&words.join(" ").replace("500 2002", "").replace("563 1991", "")).last()
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::exchange::import) enum Certainty {
    /// The year before the day of printing.
    Printed,
    Mentioned,
    Stated,
}

/// What a title says of the end of the period.
#[derive(Clone, Copy, Debug)]
pub(in crate::exchange::import) struct Dating {
    pub(in crate::exchange::import) year: i16,
    pub(in crate::exchange::import) month: Option<u8>,
    pub(in crate::exchange::import) certainty: Certainty,
}

impl Dating {
    pub(in crate::exchange::import) fn presumed(self) -> Self {
        Self { certainty: Certainty::Mentioned, ..self }
    }
}

/// The day and the month of the year at this position among `words`, and where they begin.
fn date_at(words: &[&str], at: usize) -> (Option<u8>, Option<u8>, usize) {
    let number = |at: usize, most: u8| {
        words.get(at).filter(|own| own.len() <= 2)?.parse().ok().filter(|own| (1..=most).contains(own))
    };
    match (
        number(at.wrapping_sub(2), 31),
        number(at.wrapping_sub(1), 12),
        number(at + 1, 12),
        number(at + 2, 31),
    ) {
        (Some(day), Some(month), ..) => (Some(day), Some(month), at - 2),
        (_, _, Some(month), Some(day)) => (Some(day), Some(month), at),
        (_, month, ..) => (None, month, at),
    }
}

/// Whether the last date in a text is the first day of a month.
pub(in crate::exchange::import) fn is_first_day(text: &str) -> bool {
    let simple = words::simple(text);
    let words: Vec<_> = simple.split(' ').collect();
    let year = words.iter().rposition(|word| years(word).next().is_some());
    year.map_or(simple.ends_with(" 1 1"), |at| date_at(&words, at).0 == Some(1))
}

/// A title may also have the day when it was printed, when the firm was founded, or a decree's year.
pub(in crate::exchange::import) fn dating(text: &str) -> Option<Dating> {
    let simple = words::simple(text).replace("500 2002", "").replace("563 1991", "");
    let words: Vec<_> = simple.split(' ').collect();
    let dated = |at: usize| {
        let year = years(words[at]).next()?;
        let (day, month, start) = date_at(&words, at);
        let before = |back: usize, any: &[&str]| {
            words.get(start.wrapping_sub(back)).is_some_and(|own| any.contains(own))
        };
        let is_end = before(1, &["k", "ke", "dni", "do", "datu", "at", "rok", "obdobi"])
            || before(2, &["ke", "ze", "do"]);
        let other = words[..start].iter().rfind(|word| words::mentions(word, &OTHER_DATES));
        let is_print =
            before(1, &["dne"]) || day.is_some_and(|own| (2..28).contains(&own) && !before(2, &["od"]));
        let is_stated = day.is_some_and(|own| own >= 28)
            || words[..at].iter().any(|word| ["k", "ke", "rok", "obdobi"].contains(word));
        let certainty = match other {
            _ if is_end && (other.is_none() || !before(1, &["do"])) && !before(2, &["sestaveno"]) => {
                Certainty::Stated
            }
            Some(word)
                if day.is_none()
                    || !words::mentions(word, &["sestaven", "tisk", "vytist", "podpis", "print"]) =>
            {
                return None;
            }
            _ if is_print || other.is_some() => {
                return Some(Dating { year: year - 1, month: None, certainty: Certainty::Printed });
            }
            _ if is_stated => Certainty::Stated,
            _ => Certainty::Mentioned,
        };
        Some(Dating { year, month: month.filter(|_| day != Some(1)), certainty })
    };
    // "Od 1. 7. 2023 do 30. 6. 2024" goes by its end, and "2024 a 2023" by the later year.
    let all: Vec<_> = (0..words.len()).filter_map(dated).collect();
    let last = all
        .iter()
        .filter(|own| own.certainty > Certainty::Printed)
        .max_by_key(|own| own.year)
        .or(all.last())?;
    Some(Dating { certainty: all.iter().map(|own| own.certainty).max()?, ..*last })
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

pub(in crate::exchange::import) fn when_of(text: &str, simple: &str) -> Option<When> {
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

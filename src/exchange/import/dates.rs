//! Reads the dates of a table file. The whole file settles what `01/02/2024` means.

use jiff::civil::Date;

use super::options::DateOrder;
use super::report::{Doubt, Refusal};
use super::source::Datum;
use crate::text::{Message, plain, read};

/// How each month's name begins in English and in Czech. July must be tried before June.
const MONTHS: [(i8, &[&str]); 12] = [
    (1, &["jan", "led"]),
    (2, &["feb", "uno"]),
    (3, &["mar", "bre"]),
    (4, &["apr", "dub"]),
    (5, &["may", "kve"]),
    (7, &["jul", "cervenec", "cervence", "cvc"]),
    (6, &["jun", "cerven", "cervna", "cvn"]),
    (8, &["aug", "srp"]),
    (9, &["sep", "zar"]),
    (10, &["oct", "rij"]),
    (11, &["nov", "lis"]),
    (12, &["dec", "pro"]),
];

/// The order that the dates of `cells` show, unless they show both or neither.
pub(super) fn settle<'a>(cells: impl Iterator<Item = &'a Datum>) -> Option<DateOrder> {
    let (mut day_first, mut month_first) = (false, false);
    for (first, second, _) in cells.filter_map(|datum| year_last(without_time(datum.text()?))) {
        day_first |= first > 12;
        month_first |= second > 12;
    }
    (day_first != month_first).then_some(if day_first { DateOrder::Dmy } else { DateOrder::Mdy })
}

pub(super) fn read(datum: &Datum, order: Option<DateOrder>) -> Result<Date, Refusal> {
    let written = match datum {
        Datum::Date(date) => return Ok(*date),
        Datum::Uncomputed => return Err(Message::new("import-uncomputed").into()),
        other => other.written(),
    };
    let text = without_time(&written);
    let (day, month, year) = match (year_last(text), order) {
        (Some((month, day, year)), Some(DateOrder::Mdy)) => (day, month, year),
        (Some((first, second, _)), None) if first != second => {
            let message = Message::new("import-ambiguous-date").quoting("text", text);
            return Err(Refusal { message, doubt: Some(Doubt::DateOrder) });
        }
        (Some(parts), _) => parts,
        (None, _) => match spelt(text).or_else(|| compact(text)) {
            Some(parts) => parts,
            None => return Ok(read::date(text)?),
        },
    };
    Ok(Date::new(year, month, day).map_err(|_| Message::new("read-no-such-date").quoting("text", text))?)
}

/// Drops the `0:00:00` that a database or a spreadsheet adds.
fn without_time(text: &str) -> &str {
    let Some((before, _)) = text.split_once(':') else { return text };
    before
        .trim_end_matches(|own: char| own.is_ascii_digit())
        .strip_suffix([' ', 'T'])
        .map_or(text, str::trim_end)
}

/// The numbers of `01/02/2024` or `01-02-2024`.
fn year_last(text: &str) -> Option<(i8, i8, i16)> {
    let [first, second, year] = text.split(['/', '-']).map(str::trim).collect::<Vec<_>>().try_into().ok()?;
    Some((first.parse().ok()?, second.parse().ok()?, year.parse().ok().filter(|year| *year >= 1000)?))
}

/// `16. února 2026`, `16-Feb-2026` or `Feb 16, 2026`.
fn spelt(text: &str) -> Option<(i8, i8, i16)> {
    let folded = plain::fold(text);
    let words: Vec<_> =
        folded.split(|own: char| !own.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let [first, second, year] = words.try_into().ok()?;
    let (day, name) =
        first.parse().map(|day| (day, second)).or_else(|_| second.parse().map(|day| (day, first))).ok()?;
    let (month, _) = MONTHS.iter().find(|(_, names)| names.iter().any(|own| name.starts_with(own)))?;
    Some((day, *month, year.parse().ok().filter(|year| *year >= 1000)?))
}

/// `20260216`.
fn compact(text: &str) -> Option<(i8, i8, i16)> {
    let number: u32 = text.parse().ok().filter(|number| (19_000_101..22_000_000).contains(number))?;
    Some(((number % 100) as i8, (number / 100 % 100) as i8, (number / 10_000) as i16))
}

//! Dates, and the time between two of them as spreadsheets count it.

use jiff::civil::Date;

use super::{Call, Function};
use crate::engine::Num;
use crate::engine::calendar::{actual_days, thirty_e_days};
use crate::formula::Datum;
use crate::text::Message;

pub(super) static FUNCTIONS: [Function; 5] = [
    Function::new("DATE", "DATUM", (3, 3), date),
    Function::new("EDATE", "EDATE", (2, 2), |call| months_later(call).map(Datum::Date)),
    Function::new("EOMONTH", "EOMONTH", (2, 2), |call| Ok(Datum::Date(months_later(call)?.last_of_month()))),
    Function::new("DAYS360", "ROK360", (2, 3), |call| {
        let count = if call.flag(2)? { thirty_e_days } else { american_days };
        Datum::of(count(call.date(0)?, call.date(1)?).into())
    }),
    Function::new("YEARFRAC", "YEARFRAC", (2, 3), year_fraction),
];

/// Months and days beyond their range carry over, so day 0 is the last of the month before.
fn date(call: &Call<'_>) -> Result<Datum, Message> {
    let (year, month, day) = (call.whole(0)?, call.whole(1)?, call.whole(2)?);
    // Spreadsheets disagree on the century of a short year.
    call.require((1000..=9999).contains(&year), "argument-year")?;
    let first_of_month = || {
        let months = month.checked_add(year * 12 - 1)?;
        Date::new(months.div_euclid(12).try_into().ok()?, (months.rem_euclid(12) + 1).try_into().ok()?, 1)
            .ok()
    };
    let first = Datum::Date(first_of_month().ok_or(Message::new("formula-no-such-date"))?).number()?;
    Datum::of(first + day - 1)?.date().map(Datum::Date)
}

/// A day that the month lacks becomes its last.
fn months_later(call: &Call<'_>) -> Result<Date, Message> {
    let (start, months) = (call.date(0)?, jiff::Span::new().try_months(call.whole(1)?));
    let later = months.and_then(|months| start.checked_add(months)).ok();
    later.filter(|date| date.year() >= 1000).ok_or(Message::new("formula-no-such-date"))
}

fn ends_february(date: Date) -> bool {
    date.month() == 2 && date == date.last_of_month()
}

/// 30/360 with the days of the month replaced by `from_day` and `to_day`.
fn thirty_days(from: Date, to: Date, from_day: i8, to_day: i8) -> i64 {
    thirty_e_days(from.first_of_month(), to.first_of_month()) + i64::from(to_day - from_day)
}

/// A start on the last day of any month is its 30th. An end on the 31st is, only if the start is too.
fn american_days(from: Date, to: Date) -> i64 {
    let from_day = if ends_february(from) { 30 } else { from.day().min(30) };
    thirty_days(from, to, from_day, if from_day == 30 { to.day().min(30) } else { to.day() })
}

/// YEARFRAC parts from DAYS360 after the end of February: another one is the 30th, and a 31st stays.
fn american_days_of_year(from: Date, to: Date) -> i64 {
    if ends_february(from) {
        thirty_days(from, to, 30, if ends_february(to) { 30 } else { to.day() })
    } else {
        american_days(from, to)
    }
}

/// The length of a year under actual/actual: for a span of up to a year, 366 if it lies in a leap
/// year or holds a 29 February; for a longer one, the mean of the calendar years that it touches.
fn actual_year(from: Date, to: Date) -> Num {
    let anniversary = (from.year() + 1, from.month(), from.day());
    if from.year() != to.year() && (to.year(), to.month(), to.day()) <= anniversary {
        let holds_leap_day = |year| Date::new(year, 2, 29).is_ok_and(|day| (from..=to).contains(&day));
        return Num::from(365 + i32::from(holds_leap_day(from.year()) || holds_leap_day(to.year())));
    }
    Num::from(actual_days(from.first_of_year(), to.last_of_year()) + 1)
        / i32::from(to.year() - from.year() + 1)
}

/// The order of the two dates does not matter.
fn year_fraction(call: &Call<'_>) -> Result<Datum, Message> {
    let (one, other) = (call.date(0)?, call.date(1)?);
    let (from, to) = (one.min(other), one.max(other));
    let (days, year) = match call.whole(2)? {
        0 => (american_days_of_year(from, to), 360.into()),
        1 => (actual_days(from, to), actual_year(from, to)),
        2 => (actual_days(from, to), 360.into()),
        3 => (actual_days(from, to), 365.into()),
        4 => (thirty_e_days(from, to), 360.into()),
        _ => return Err(call.refusal(Message::new("argument-basis"))),
    };
    Datum::of(Num::from(days) / year)
}

//! How the year of the law is named and read.

use super::Message;
use crate::engine::Inputs;
use crate::topics::law::LawYear;

/// The law under which `inputs` are computed.
pub(crate) fn year_of(inputs: &Inputs) -> LawYear {
    inputs.law_year.map(LawYear).unwrap_or_default()
}

pub(crate) fn caption(year: LawYear) -> Message {
    let id = if year.nearest_known() == year.0 { "law-year" } else { "law-year-assumed" };
    Message::new(id).with("year", year.0)
}

/// What to say of a year whose figures this release does not have.
pub(crate) fn caveat(year: LawYear) -> Option<Message> {
    let message = Message::new("law-not-known").with("year", year.0).with("nearest", year.nearest_known());
    (year.nearest_known() != year.0).then_some(message)
}

pub(crate) fn read(typed: &str) -> Result<LawYear, Message> {
    let digits: String = typed.trim().chars().map(super::read::digit_of_key).collect();
    let year = digits.parse::<i32>().ok().and_then(|year| year.try_into().ok());
    year.ok_or_else(refusal)
}

pub(crate) fn refusal() -> Message {
    Message::new("law-wants-year").with("first", LawYear::ALL.start()).with("last", LawYear::ALL.end())
}

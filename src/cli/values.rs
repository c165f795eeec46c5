//! Parsers of options' values, whose refusals can be told in either language.

use std::fmt::Display;
use std::ops::RangeInclusive;
use std::str::FromStr;

use crate::text::{Message, law};
use crate::topics::law::LawYear;

/// Carries a message through clap, to `usage`.
#[derive(Debug, thiserror::Error)]
#[error("{}", .0.id)]
pub(super) struct Refusal(pub(super) Message);

pub(super) fn law_year(typed: &str) -> Result<LawYear, Refusal> {
    law::read(typed).map_err(Refusal)
}

pub(super) fn whole<T>(range: RangeInclusive<T>) -> impl Fn(&str) -> Result<T, Refusal> + Clone
where
    T: FromStr + PartialOrd + Display + Clone,
{
    move |typed| {
        typed.parse().ok().filter(|number| range.contains(number)).ok_or_else(|| {
            Refusal(Message::new("usage-whole").with("least", range.start()).with("most", range.end()))
        })
    }
}

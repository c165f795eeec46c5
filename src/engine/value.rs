//! The values that cells hold.

use std::sync::Arc;

use jiff::civil::Date;
use rust_decimal::Decimal;

use super::Tone;

/// Text that a user typed, cheap to copy into results.
pub(crate) type Text = Arc<str>;

/// One input or result. A percent is a `Number` holding the fraction.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Value {
    Number(Decimal),
    Date(Date),
    Choice(&'static str),
    Flag(bool),
    Text(Text),
    /// Only ever a result, of the kind `Text`.
    Phrase(Arc<super::Phrase>),
}

impl Value {
    pub(crate) fn number(&self) -> Option<Decimal> {
        match self {
            Self::Number(number) => Some(*number),
            _ => None,
        }
    }

    /// The year of a date, or a whole number taken as a year.
    pub(crate) fn year(&self) -> Option<i32> {
        match self {
            Self::Date(date) => Some(date.year().into()),
            other => i32::try_from(other.number()?).ok(),
        }
    }

    pub(crate) fn text(&self) -> Option<&Text> {
        match self {
            Self::Text(text) => Some(text),
            _ => None,
        }
    }
}

/// A closed set of options with stable ids. Declared with `choices!`.
pub(crate) trait Choice: Copy + 'static {
    const ALL: &'static [Self];
    const IDS: &'static [&'static str];
    const TONES: &'static [Tone];

    fn id(self) -> &'static str;

    fn tone(self) -> Tone;
}

impl From<Decimal> for Value {
    fn from(number: Decimal) -> Self {
        Self::Number(number)
    }
}

impl From<i32> for Value {
    fn from(number: i32) -> Self {
        Self::Number(number.into())
    }
}

impl From<Date> for Value {
    fn from(date: Date) -> Self {
        Self::Date(date)
    }
}

impl From<bool> for Value {
    fn from(flag: bool) -> Self {
        Self::Flag(flag)
    }
}

impl From<Text> for Value {
    fn from(text: Text) -> Self {
        Self::Text(text)
    }
}

impl<C: Choice> From<C> for Value {
    fn from(choice: C) -> Self {
        Self::Choice(choice.id())
    }
}

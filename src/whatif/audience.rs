//! Who reads the figures in a tool's sentences and labels.

use rust_decimal::Decimal;

use super::Quantity;
use crate::text::write::{self, Digits};
use crate::text::{Language, Rounding, Side};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Audience {
    /// Figures are as on the pages, with their units.
    People,
    /// A script may match the words of CSV and JSON, so there figures have fixed places and no unit.
    Programs,
}

impl Audience {
    /// A computed value of `of`, which people read by `rounding`.
    pub(crate) fn write(
        self,
        of: &Quantity,
        value: Decimal,
        rounding: Rounding,
        language: Language,
    ) -> String {
        let digits =
            if of.address.side == Side::Result { Digits::of_result(of.field) } else { Digits::Usual };
        match self {
            Self::People => rounding.text(value, language),
            Self::Programs => write::number(value, of.kind(), digits, language),
        }
    }

    pub(crate) fn write_exactly(self, of: &Quantity, value: Decimal, language: Language) -> String {
        match self {
            Self::People => of.show_exactly(value, language),
            Self::Programs => write::number(value, of.kind(), Digits::Exact, language),
        }
    }
}

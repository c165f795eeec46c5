//! Reads one cell of a file or a paste as an entry of its field.

use rust_decimal::Decimal;

use super::dates;
use super::numbers::{self, Numbers};
use super::options::DateOrder;
use super::report::Refusal;
use super::source::Datum;
use crate::engine::{Entry, Field, Kind, Path, Sheet, Value};
use crate::formula::entry;
use crate::text::Message;
use crate::text::read::{self, Figure, Marks, Unit};

/// Holds what all the cells together have settled.
pub(super) struct Reader {
    pub(super) sheet: &'static Sheet,
    pub(super) numbers: Numbers,
    pub(super) date_order: Option<DateOrder>,
}

impl Reader {
    pub(super) fn entry(&self, datum: &Datum, field: &Field, path: Path) -> Result<Entry, Refusal> {
        let text = datum.written();
        Ok(match field.kind {
            _ if *datum == Datum::Uncomputed => return Err(Message::new("import-uncomputed").into()),
            Kind::Text => Entry::Value(Value::Text(if text.contains('\n') {
                text.replace('\n', " ").into()
            } else {
                text
            })),
            Kind::Date if numbers::is_placeholder(&text) => Entry::Blank,
            Kind::Date if text.starts_with('=') => {
                entry::read(self.sheet, path, &text, self.numbers.marks())?
            }
            Kind::Date => Entry::Value(dates::read(datum, self.date_order)?.into()),
            kind if kind.is_numeric() && text.starts_with('=') => {
                entry::numeric(&text, kind, self.numbers.marks())?
            }
            kind if kind.is_numeric() => match self.numbers.figure(datum, kind)? {
                Some(Figure { value, unit: Unit::Percent }) => {
                    entry::numeric(&format!("{value}%"), kind, Marks::FILE)?
                }
                Some(figure) => Entry::Value(entry::of_figure(figure, kind)?.into()),
                // Where a figure may be left out, a dash says just that.
                None if read::is_dash(&text) && !field.optional && field.admits(Decimal::ZERO) => {
                    Entry::Value(Decimal::ZERO.into())
                }
                None => Entry::Blank,
            },
            _ => entry::read(self.sheet, path, &text, Marks::FILE)?,
        })
    }
}

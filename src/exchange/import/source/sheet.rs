//! The cells of a file, before anything gives them meaning.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use jiff::civil::Date;
use rust_decimal::Decimal;

use super::print::Page;
use crate::engine::{Text, decimal};
use crate::text::{Message, read};

/// A sheet of a workbook, or all of a text. It holds only the cells that are filled.
#[derive(Clone, Debug, Default)]
pub(in crate::exchange::import) struct Tab {
    /// The file, and the sheet if the file has several.
    pub(in crate::exchange::import) place: String,
    /// Empty for a text.
    pub(in crate::exchange::import) name: String,
    pub(in crate::exchange::import) separator: Option<u8>,
    pub(in crate::exchange::import) rows: Vec<Row>,
    pub(in crate::exchange::import) is_hidden: bool,
    pub(in crate::exchange::import) merges: Vec<Merge>,
    /// Where each row was printed; empty if the rows are a sheet's.
    pub(in crate::exchange::import) spots: Vec<Spot>,
    /// What was noticed when the file was opened.
    pub(in crate::exchange::import) notes: Vec<Message>,
}

#[derive(Clone, Copy, Debug)]
pub(in crate::exchange::import) enum Spot {
    Page(u32),
    Line(u32),
}

impl Spot {
    pub(in crate::exchange::import) fn of(page: &Page, line: u32) -> Self {
        page.number.map_or(Self::Line(line), Self::Page)
    }
}

/// Cells that show as one, which has the value of the first.
#[derive(Clone, Debug)]
pub(in crate::exchange::import) struct Merge {
    pub(in crate::exchange::import) rows: RangeInclusive<u32>,
    pub(in crate::exchange::import) columns: RangeInclusive<u32>,
}

/// Never empty. Positions count from 0.
#[derive(Clone, Debug)]
pub(in crate::exchange::import) struct Row {
    pub(in crate::exchange::import) index: u32,
    pub(in crate::exchange::import) cells: Vec<Cell>,
}

#[derive(Clone, Debug)]
pub(in crate::exchange::import) struct Cell {
    pub(in crate::exchange::import) column: u32,
    pub(in crate::exchange::import) datum: Datum,
}

#[derive(Clone, Debug, PartialEq)]
pub(in crate::exchange::import) enum Datum {
    Text(Text),
    Number(Decimal),
    /// A fraction that the spreadsheet shows as a percentage.
    Percent(Decimal),
    Date(Date),
    /// A formula that was saved without its value.
    Uncomputed,
}

impl Tab {
    /// "file, cell B7: message".
    pub(in crate::exchange::import) fn at(&self, row: u32, column: u32, message: Message) -> Message {
        let place = match self.spots.get(row as usize) {
            Some(Spot::Page(page)) => Message::new("import-at-page").with("page", page),
            Some(Spot::Line(line)) => Message::new("import-at-line").with("line", line),
            None => Message::new("import-at-cell")
                .with("cell", format!("{}{}", column_name(column), u64::from(row) + 1)),
        };
        place.with("source", &self.place).nesting("cause", message)
    }
}

/// Rows become columns.
pub(in crate::exchange::import) fn turned(rows: &[Row]) -> Vec<Row> {
    let mut columns: BTreeMap<u32, Vec<Cell>> = BTreeMap::new();
    for (row, cell) in rows.iter().flat_map(|row| row.cells.iter().map(move |cell| (row, cell))) {
        columns.entry(cell.column).or_default().push(Cell { column: row.index, datum: cell.datum.clone() });
    }
    columns.into_iter().map(|(index, cells)| Row { index, cells }).collect()
}

/// A, B, …, Z, AA, …
pub(in crate::exchange::import) fn column_name(column: u32) -> String {
    let last = char::from(b'A' + (column % 26) as u8);
    if column < 26 { last.into() } else { format!("{}{last}", column_name(column / 26 - 1)) }
}

impl Row {
    pub(in crate::exchange::import) fn get(&self, column: u32) -> Option<&Datum> {
        let position = self.cells.binary_search_by_key(&column, |cell| cell.column).ok()?;
        Some(&self.cells[position].datum)
    }

    /// The text of a row that holds nothing else.
    pub(in crate::exchange::import) fn lone_text(&self) -> Option<&str> {
        let [only] = self.cells.as_slice() else { return None };
        only.datum.text()
    }
}

impl Datum {
    pub(in crate::exchange::import) fn text(&self) -> Option<&str> {
        if let Self::Text(text) = self { Some(text) } else { None }
    }

    /// For a name, a heading or a message.
    pub(in crate::exchange::import) fn written(&self) -> Text {
        match self {
            Self::Text(text) => text.clone(),
            Self::Number(number) => number.to_string().into(),
            Self::Percent(fraction) => {
                format!("{}%", crate::text::write::in_points(*fraction).normalize()).into()
            }
            Self::Date(date) => date.to_string().into(),
            Self::Uncomputed => "=".into(),
        }
    }

    /// A spreadsheet's number, to the 15 digits that it shows; the rest is the noise of binary fractions.
    pub(super) fn of_float(value: f64, is_percent: bool) -> Self {
        let shortest = || value.to_string().parse::<Decimal>().ok().or_else(|| decimal::from_float(value));
        match shortest().map(|number| decimal::significant(number, 15)) {
            Some(fraction) if is_percent => Self::Percent(fraction),
            Some(number) => Self::Number(number),
            None => Self::Text(format!("{value:e}").into()),
        }
    }

    pub(super) fn of_iso_date(text: &str) -> Self {
        read::date(text.split('T').next().unwrap_or(text))
            .map_or_else(|_| Self::Text(text.into()), Self::Date)
    }

    pub(super) fn of_workbook(data: calamine::Data, is_percent: bool) -> Self {
        match data {
            calamine::Data::Int(number) => Self::of_float(number as f64, is_percent),
            calamine::Data::Float(number) => Self::of_float(number, is_percent),
            calamine::Data::DateTime(moment)
                if moment.is_datetime() && (1.0..3e6).contains(&moment.as_f64()) =>
            {
                let (year, month, day, ..) = moment.to_ymd_hms_milli();
                Self::of_iso_date(&format!("{year}-{month}-{day}"))
            }
            // A time of day or a duration is neither a number nor a date.
            calamine::Data::DateTime(time) => Self::Text(format!("{:.2} h", time.as_f64() * 24.0).into()),
            calamine::Data::DateTimeIso(text) => Self::of_iso_date(&text),
            other => Self::Text(other.to_string().into()),
        }
    }
}

/// Whether a number format multiplies by 100: it has a `%` that is neither quoted nor escaped.
pub(super) fn is_percent_format(code: &str) -> bool {
    code.split('"').step_by(2).any(|bare| bare.replace("\\%", "").replace("_%", "").contains('%'))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_quoted_percent_sign_does_not_scale() {
        assert_eq!(
            ["0.0 %", "0.0\" %\"", "0\\%", "General"].map(is_percent_format),
            [true, false, false, false]
        );
    }

    #[test]
    fn columns_are_named_as_in_a_spreadsheet() {
        assert_eq!([0, 25, 26, 16_383].map(column_name), ["A", "Z", "AA", "XFD"]);
    }
}

//! A file or pasted text as cells, before anything gives them meaning.

mod delimited;
mod ods;
mod package;
mod xls;
mod xlsx;

use std::cell::Cell as Flag;
use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::panic::{self, AssertUnwindSafe};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Once};

use jiff::civil::Date;
use rust_decimal::Decimal;

pub(super) use self::delimited::unwrapped;
use crate::engine::schema::MAX_ROWS;
use crate::engine::{Text, decimal};
use crate::text::{Message, encoding, read};

/// A full table may have this many rows of titles, headings and results around it.
const SPARE_ROWS: usize = 1_000;
/// As in a spreadsheet.
const MOST_COLUMNS: u32 = 16_384;
const MOST_CELLS: usize = 5_100_000;
const MOST_UNPACKED_BYTES: usize = 200_000_000;

/// Of the files that a dialog offers for import.
pub(crate) const EXTENSIONS: &[&str] = &["csv", "tsv", "txt", "xlsx", "xlsm", "xls", "ods", "pdf", "xml"];

/// One file, or one paste.
#[derive(Clone, Debug)]
pub(crate) struct Source {
    pub(crate) name: String,
    /// Tells apart files of one name in different folders.
    path: Option<PathBuf>,
    pub(super) tabs: Vec<Tab>,
}

/// A sheet of a workbook, or all of a text. It holds only the cells that are filled.
#[derive(Clone, Debug, Default)]
pub(super) struct Tab {
    /// The file, and the sheet if the file has several.
    pub(super) place: String,
    /// Empty for a text.
    pub(super) name: String,
    pub(super) separator: Option<u8>,
    pub(super) rows: Vec<Row>,
    pub(super) is_hidden: bool,
    pub(super) merges: Vec<Merge>,
    /// What was noticed when the file was opened.
    pub(super) notes: Vec<Message>,
}

/// Cells that show as one, which has the value of the first.
#[derive(Clone, Debug)]
pub(super) struct Merge {
    pub(super) rows: RangeInclusive<u32>,
    pub(super) columns: RangeInclusive<u32>,
}

/// Never empty. Positions count from 0.
#[derive(Clone, Debug)]
pub(super) struct Row {
    pub(super) index: u32,
    pub(super) cells: Vec<Cell>,
}

#[derive(Clone, Debug)]
pub(super) struct Cell {
    pub(super) column: u32,
    pub(super) datum: Datum,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Datum {
    Text(Text),
    Number(Decimal),
    /// A fraction that the spreadsheet shows as a percentage.
    Percent(Decimal),
    Date(Date),
    /// A formula that was saved without its value.
    Uncomputed,
}

impl Source {
    /// Messages name the file without its folder.
    pub(crate) fn open(path: &Path) -> Result<Self, Message> {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        Ok(Self { path: path.canonicalize().ok(), ..Self::of_bytes(&name, &encoding::read_file(path)?)? })
    }

    pub(crate) fn is_same_as(&self, other: &Self) -> bool {
        self.path.is_some() && self.path == other.path
    }

    /// The contents tell the format, since an `.xls` is often text and a `.csv` a workbook.
    pub(crate) fn of_bytes(name: &str, bytes: &[u8]) -> Result<Self, Message> {
        let mut sink = Sink::default();
        let read = match bytes {
            [b'P', b'K', 3, 4, ..] => contained(|| package::read(bytes, &mut sink)),
            [0xD0, 0xCF, 0x11, 0xE0, ..] => contained(|| xls::read(bytes, &mut sink)),
            [b'%', b'P', b'D', b'F', ..] => Err(Message::new("import-unknown-format")),
            _ => encoding::decode(bytes).and_then(|text| delimited::read(&text, &mut sink)),
        };
        read.and_then(|()| sink.finish(name)).map_err(|message| message.at(name))
    }

    /// Whether it is a PDF.
    pub(crate) fn has_pages(&self) -> bool {
        false
    }

    /// The names of a workbook's sheets that hold anything.
    pub(crate) fn sheet_names(&self) -> impl Iterator<Item = &str> {
        self.tabs.iter().map(|tab| tab.name.as_str()).filter(|name| !name.is_empty())
    }
}

impl Tab {
    /// "file, cell B7: message".
    pub(super) fn at(&self, row: u32, column: u32, message: Message) -> Message {
        let cell = format!("{}{}", column_name(column), u64::from(row) + 1);
        Message::new("import-at-cell")
            .with("source", &self.place)
            .with("cell", cell)
            .nesting("cause", message)
    }
}

/// Rows become columns.
pub(super) fn turned(rows: &[Row]) -> Vec<Row> {
    let mut columns: BTreeMap<u32, Vec<Cell>> = BTreeMap::new();
    for (row, cell) in rows.iter().flat_map(|row| row.cells.iter().map(move |cell| (row, cell))) {
        columns.entry(cell.column).or_default().push(Cell { column: row.index, datum: cell.datum.clone() });
    }
    columns.into_iter().map(|(index, cells)| Row { index, cells }).collect()
}

/// A, B, …, Z, AA, …
pub(super) fn column_name(column: u32) -> String {
    let last = char::from(b'A' + (column % 26) as u8);
    if column < 26 { last.into() } else { format!("{}{last}", column_name(column / 26 - 1)) }
}

impl Row {
    pub(super) fn get(&self, column: u32) -> Option<&Datum> {
        let position = self.cells.binary_search_by_key(&column, |cell| cell.column).ok()?;
        Some(&self.cells[position].datum)
    }

    /// The text of a row that holds nothing else.
    pub(super) fn lone_text(&self) -> Option<&str> {
        let [only] = self.cells.as_slice() else { return None };
        only.datum.text()
    }
}

impl Datum {
    pub(super) fn text(&self) -> Option<&str> {
        if let Self::Text(text) = self { Some(text) } else { None }
    }

    /// For a name, a heading or a message.
    pub(super) fn written(&self) -> Text {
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
    fn of_float(value: f64, is_percent: bool) -> Self {
        let shortest = || value.to_string().parse::<Decimal>().ok().or_else(|| decimal::from_float(value));
        match shortest().map(|number| decimal::significant(number, 15)) {
            Some(fraction) if is_percent => Self::Percent(fraction),
            Some(number) => Self::Number(number),
            None => Self::Text(format!("{value:e}").into()),
        }
    }

    fn of_iso_date(text: &str) -> Self {
        read::date(text.split('T').next().unwrap_or(text))
            .map_or_else(|_| Self::Text(text.into()), Self::Date)
    }

    fn of_workbook(data: calamine::Data, is_percent: bool) -> Self {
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
fn is_percent_format(code: &str) -> bool {
    code.split('"').step_by(2).any(|bare| bare.replace("\\%", "").replace("_%", "").contains('%'))
}

/// Collects the cells of a file, and stops at the first limit that it passes.
#[derive(Default)]
struct Sink {
    tabs: Vec<Tab>,
    cells: usize,
    bytes: usize,
}

impl Sink {
    fn begin(&mut self, name: &str, separator: Option<u8>) {
        self.tabs.pop_if(|tab| tab.rows.is_empty());
        self.tabs.push(Tab { name: name.to_owned(), separator, ..Tab::default() });
    }

    fn put(&mut self, row: u32, column: u32, datum: Datum) -> Result<(), Message> {
        let datum = match datum {
            Datum::Text(text) => {
                self.bytes += text.len();
                match crate::text::plain::visible(&text).trim() {
                    _ if self.bytes > MOST_UNPACKED_BYTES => {
                        return Err(Message::new("import-unpacked-too-large"));
                    }
                    "" => return Ok(()),
                    trimmed if trimmed.len() == text.len() => Datum::Text(text.clone()),
                    trimmed => Datum::Text(Arc::from(trimmed)),
                }
            }
            other => other,
        };
        if column >= MOST_COLUMNS {
            return Err(Message::new("import-too-many-columns"));
        }
        self.cells += 1;
        let Some(Tab { rows, .. }) = self.tabs.last_mut().filter(|_| self.cells <= MOST_CELLS) else {
            return Err(Message::new("import-too-many-cells"));
        };
        let cell = Cell { column, datum };
        match rows.last_mut() {
            Some(last) if last.index == row => last.cells.push(cell),
            _ => rows.push(Row { index: row, cells: vec![cell] }),
        }
        if rows.len() > MAX_ROWS + SPARE_ROWS { Err(Message::too_many_rows(MAX_ROWS)) } else { Ok(()) }
    }

    fn finish(mut self, name: &str) -> Result<Source, Message> {
        self.tabs.retain(|tab| !tab.rows.is_empty());
        let is_single = self.tabs.len() == 1;
        for tab in &mut self.tabs {
            tab.place = if is_single { name.to_owned() } else { format!("{name} [{}]", tab.name) };
            tab.rows.sort_by_key(|row| row.index);
            tab.rows.dedup_by(|later, row| {
                let is_same = later.index == row.index;
                row.cells.extend(later.cells.drain(..if is_same { later.cells.len() } else { 0 }));
                is_same
            });
            tab.rows.iter_mut().for_each(|row| row.cells.sort_by_key(|cell| cell.column));
        }
        if self.tabs.is_empty() {
            return Err(Message::new("import-empty"));
        }
        Ok(Source { name: name.to_owned(), path: None, tabs: self.tabs })
    }
}

fn damaged(cause: impl std::fmt::Display) -> Message {
    Message::new("import-damaged").with("cause", crate::text::plain::clip(&cause.to_string(), 100))
}

/// Runs a reader that may panic on a damaged file. The panic hook, which would print a trace and
/// give up the terminal, stays quiet meanwhile.
fn contained(read: impl FnOnce() -> Result<(), Message>) -> Result<(), Message> {
    thread_local!(static IS_READING: Flag<bool> = const { Flag::new(false) });
    static QUIETENED: Once = Once::new();
    QUIETENED.call_once(|| {
        let usual = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if !IS_READING.get() {
                usual(info);
            }
        }));
    });
    IS_READING.set(true);
    let outcome = panic::catch_unwind(AssertUnwindSafe(read));
    IS_READING.set(false);
    outcome.unwrap_or_else(|_| Err(Message::new("import-malformed")))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_readers_panic_becomes_a_message() {
        assert_eq!(contained(|| panic!("index out of bounds")).unwrap_err().id, "import-malformed");
    }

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

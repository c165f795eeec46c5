//! Where the readers of cells put them, within the limits of a file.

use std::collections::HashSet;
use std::sync::Arc;

use quick_xml::XmlVersion;
use quick_xml::events::BytesStart;

use super::sheet::{Cell, Datum, Merge, Row, Tab};
use crate::engine::schema::MAX_ROWS;
use crate::text::Message;

/// A full table may have this many rows of titles, headings and results around it.
const SPARE_ROWS: usize = 1_000;
/// As in a spreadsheet.
const MOST_COLUMNS: u32 = 16_384;
pub(super) const MOST_CELLS: usize = 5_100_000;
pub(super) const MOST_UNPACKED_BYTES: usize = 200_000_000;

/// Collects the cells of a file, and stops at the first limit that it passes.
#[derive(Default)]
pub(super) struct Sink {
    tabs: Vec<Tab>,
    cells: usize,
    bytes: usize,
}

impl Sink {
    pub(super) fn begin(&mut self, name: &str, separator: Option<u8>) {
        self.tabs.pop_if(|tab| tab.rows.is_empty());
        self.tabs.push(Tab { name: name.to_owned(), separator, ..Tab::default() });
    }

    pub(super) fn put(&mut self, row: u32, column: u32, datum: Datum) -> Result<(), Message> {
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

    /// Cells, in their order, for rows that may have been put already.
    pub(super) fn put_late(&mut self, cells: Vec<((u32, u32), Datum)>) -> Result<(), Message> {
        let earlier = self.tabs.last_mut().map(|tab| std::mem::take(&mut tab.rows)).unwrap_or_default();
        cells.into_iter().try_for_each(|((row, column), datum)| self.put(row, column, datum))?;
        self.tabs
            .last_mut()
            .into_iter()
            .zip([earlier])
            .for_each(|(tab, mut rows)| tab.rows.append(&mut rows));
        Ok(())
    }

    /// Adds to the sheet that was begun last what its workbook says about it. `hidden` rows count from 0.
    pub(super) fn describe(&mut self, is_hidden: bool, hidden: &[u32], merges: Vec<Merge>) {
        let Some(tab) = self.tabs.last_mut() else { return };
        let filled: HashSet<_> =
            tab.rows.iter().map(|row| row.index).filter(|_| !hidden.is_empty()).collect();
        let rows = hidden
            .iter()
            .filter(|row| filled.contains(row))
            .take(30)
            .map(|row| (u64::from(*row) + 1).to_string());
        let rows = Vec::from_iter(rows).join(", ");
        tab.notes
            .extend((!rows.is_empty()).then(|| Message::new("import-rows-hidden").quoting("rows", &rows)));
        (tab.is_hidden, tab.merges) = (is_hidden, merges);
    }

    pub(super) fn finish(mut self, name: &str) -> Result<Vec<Tab>, Message> {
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
        Ok(self.tabs)
    }
}

pub(super) fn damaged(cause: impl std::fmt::Display) -> Message {
    Message::new("import-damaged").with("cause", crate::text::plain::clip(&cause.to_string(), 100))
}

pub(super) fn attribute(tag: &BytesStart<'_>, name: &str) -> Option<String> {
    Some(tag.try_get_attribute(name).ok()??.normalized_value(XmlVersion::Implicit1_0).ok()?.into_owned())
}

//! Reads the rows under a table's headings.

use super::Layout;
use super::columns::Match;
use crate::engine::{Entry, Kind, Path, Text, Value};
use crate::exchange::import::cells::Reader;
use crate::exchange::import::numbers::{self, Numbers};
use crate::exchange::import::options::Options;
use crate::exchange::import::record::Record;
use crate::exchange::import::report::{Doubt, Log, Refusal};
use crate::exchange::import::source::{Datum, Row};
use crate::exchange::import::target::{Lane, UNITS};
use crate::exchange::import::{dates, words};
use crate::text::Message;

const TOTALS: [&str; 9] = [
    "celkem",
    "soucet",
    "celkovy soucet",
    "mezisoucet",
    "suma",
    "total",
    "totals",
    "grand total",
    "subtotal",
];

/// A cell of the row that some tables have under their headings: `tis. Kč`, `[%]`.
fn is_unit(text: &str) -> bool {
    let simple = words::simple(text);
    let is_known = |word| UNITS.contains(&word) || ["ks", "pcs"].contains(&word);
    if simple.is_empty() { text.contains(['%', '$', '€', '£']) } else { simple.split(' ').all(is_known) }
}

impl Layout<'_> {
    pub(in crate::exchange::import) fn records(
        mut self,
        options: &Options,
        log: &mut Log,
    ) -> Result<Vec<Record>, Refusal> {
        if let Some((header, column)) = self.header_row().zip(self.columns.repeated) {
            let message = Message::new("import-heading-twice").quoting("text", &self.heading(column));
            return Err(Refusal::doubting(Doubt::Columns, message).at(self.tab, self.place(header, column)));
        }
        if let Some((row, column)) = self.spread_merged_cells() {
            log.note(self.tab.at(row, column, Message::new("import-merged")));
        }
        let mut rows = self.data_rows(log);
        let (years, bank) = (self.years(&rows), self.bank(&rows));
        let claimed = [
            years.as_ref().map(|own| own.column),
            bank.and_then(|own| own.direction),
            bank.and_then(|own| own.currency),
        ];
        let matches = self.account_for_columns(&rows, &claimed, log)?;
        rows.retain(|row| years.is_some() || matches.iter().any(|own| row.get(own.column).is_some()));
        let lanes = || matches.iter().map(|own| (own.column, self.headings.lanes[own.lane]));
        let cells = |wanted: fn(Kind) -> bool| {
            let lanes: Vec<_> = lanes().filter(|(_, lane)| wanted(lane.field.kind)).collect();
            let rows = &rows;
            lanes.into_iter().flat_map(move |(column, lane)| {
                rows.iter().filter_map(move |row| Some((row.get(column)?, lane.field.kind)))
            })
        };
        let reader = Reader {
            sheet: self.headings.target.sheet,
            numbers: Numbers::settle(cells(Kind::is_numeric), self.tab.separator, options.decimal_mark),
            date_order: options
                .date_order
                .or_else(|| dates::settle(cells(|kind| kind == Kind::Date).map(|(datum, _)| datum))),
        };
        let mut records = Vec::with_capacity(rows.len());
        for row in &rows {
            let mut record = Record { name: None, cells: Vec::new() };
            for (column, lane) in lanes() {
                let read = row
                    .get(column)
                    .map_or(Ok(Entry::Blank), |datum| reader.entry(datum, lane.field, lane.path));
                match read.map_err(|refusal| refusal.at(self.tab, self.place(row, column)))? {
                    entry if lane.names_rows => record.name = entry.value().and_then(Value::text).cloned(),
                    // Left out where it overwrites nothing, since a wide table is mostly blanks.
                    Entry::Blank if lane.path.item.is_some() => {}
                    entry => {
                        record.cells.push((Path { item: lane.path.item, ..Path::of(lane.field.key) }, entry))
                    }
                }
            }
            records.push(record);
        }
        if records.is_empty() {
            return Err(Message::new("import-no-rows").at(&self.tab.place).into());
        }
        self.check_amounts(&records)?;
        if let Some(bank) = bank {
            self.settle_movements(bank, &rows, &mut records, log)?;
        }
        if let Some(years) = &years {
            records = self.by_years(years, records, log);
        }
        lanes().for_each(|(column, lane)| self.note_presumptions(&rows, column, lane, &reader.numbers, log));
        if let Some(row) = self.end {
            log.note(self.tab.at(row, 0, Message::new("import-rest-unread")));
        }
        Ok(records)
    }

    pub(super) fn header_row(&self) -> Option<&Row> {
        self.rows.get(self.header?)
    }

    pub(super) fn heading(&self, column: u32) -> Text {
        self.header_row().and_then(|row| row.get(column)).map(Datum::written).unwrap_or_default()
    }

    pub(super) fn at(&self, row: &Row, column: u32, message: Message) -> Message {
        let (row, column) = self.place(row, column);
        self.tab.at(row, column, message)
    }

    /// The rows below the headings, less repeated headings, totals and remarks.
    fn data_rows(&self, log: &mut Log) -> Vec<&Row> {
        let (above, rows) = self.rows.split_at(self.header.map_or(0, |header| header + 1));
        let has_figures = |row: &&Row| {
            let figures = self
                .columns
                .matches
                .iter()
                .filter(|own| self.headings.lanes[own.lane].field.kind.is_numeric());
            figures.filter_map(|own| row.get(own.column)).any(numbers::is_number)
        };
        if let Some(row) = above.iter().rev().skip(1).find(has_figures) {
            log.note(self.at(row, row.cells[0].column, Message::new("import-above-unread")));
        }
        let last_full = rows.iter().rposition(|row| row.lone_text().is_none() || has_figures(&row));
        let is_repeat = |row: &Row| {
            let is_same = |own: &Match| {
                row.get(own.column).is_some_and(|datum| datum.written() == self.heading(own.column))
            };
            self.header.is_some() && self.columns.matches.iter().all(is_same)
        };
        let (mut kept, mut is_apart) = (Vec::new(), false);
        for (position, row) in rows.iter().enumerate().filter(|(_, row)| !is_repeat(row)) {
            let is_below = last_full.is_some_and(|last| position > last);
            is_apart |= is_below && row.index - rows[position - 1].index > 1;
            let (column, text) = (row.cells[0].column, row.cells[0].datum.text().unwrap_or_default());
            let could_be_data = self.columns.matches.len() == 1
                || self
                    .lane_at(column)
                    .is_some_and(|lane| !lane.field.kind.is_numeric() && lane.field.kind != Kind::Date);
            let is_sentence = text.contains(' ') && text.starts_with(char::is_alphabetic);
            let is_remark = row.lone_text().is_some()
                && (text.starts_with("# ") || is_below && is_sentence && (is_apart || !could_be_data));
            let id = match () {
                () if is_remark => "import-remark-skipped",
                () if self.is_balance(row) => "import-balance-skipped",
                () if text.len() < 24 && TOTALS.contains(&words::bare(text).as_str()) => {
                    "import-total-skipped"
                }
                () if position == 0
                    && row.cells.iter().all(|cell| cell.datum.text().is_some_and(is_unit)) =>
                {
                    "import-units-skipped"
                }
                () => {
                    kept.push(row);
                    continue;
                }
            };
            log.note(self.at(row, column, Message::new(id).quoting("text", text)));
        }
        kept
    }

    pub(super) fn column_of(&self, key: &str) -> Option<u32> {
        self.columns
            .matches
            .iter()
            .find(|own| self.headings.lanes[own.lane].field.key == key)
            .map(|own| own.column)
    }

    pub(super) fn lane_at(&self, column: u32) -> Option<Lane> {
        let position = self.columns.matches.binary_search_by_key(&column, |own| own.column).ok()?;
        Some(self.headings.lanes[self.columns.matches[position].lane])
    }
}

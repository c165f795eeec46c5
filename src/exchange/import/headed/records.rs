//! Reads the rows under a table's headings, and accounts for every cell that it leaves.

use std::collections::{BTreeMap, HashSet};

use super::{Layout, Match};
use crate::engine::{Entry, Inputs, Kind, Path, Text, Value};
use crate::exchange::import::numbers::{self, Numbers};
use crate::exchange::import::source::{Datum, Row};
use crate::exchange::import::target::{Lane, Target};
use crate::exchange::import::{DateOrder, Doubt, Log, Options, Refusal, dates, words};
use crate::formula::entry;
use crate::text::Message;
use crate::text::read::{Figure, Marks, Unit};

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

/// One row of a file.
pub(in crate::exchange::import) struct Record {
    pub(in crate::exchange::import) name: Option<Text>,
    /// By their paths within a row, or within the worksheet for a list. Blank ones are here too.
    pub(in crate::exchange::import) cells: Vec<(Path, Entry)>,
}

impl Record {
    pub(in crate::exchange::import) fn into_row(self, target: Target) -> Inputs {
        let mut row = Inputs::blank(&target.field.columns);
        let name = target
            .field
            .name_column()
            .zip(self.name)
            .map(|(column, name)| (Path::of(column.key), Entry::Value(name.into())));
        self.cells.into_iter().chain(name).for_each(|(path, entry)| row.set(path, entry));
        row
    }
}

impl Layout<'_> {
    pub(in crate::exchange::import) fn records(
        &self,
        options: &Options,
        log: &mut Log,
    ) -> Result<Vec<Record>, Refusal> {
        if let Some((header, column)) = self.header_row().zip(self.columns.repeated) {
            let message = Message::new("import-heading-twice").quoting("text", &self.heading(column));
            return Err(Refusal::from(message).at(self.tab, self.place(header, column)));
        }
        let rows = self.data_rows(log);
        let matches = self.account_for_columns(&rows, log)?;
        let lanes = || matches.iter().map(|own| (own.column, self.headings.lanes[own.lane]));
        let cells = |wanted: fn(Kind) -> bool| {
            let lanes: Vec<_> = lanes().filter(|(_, lane)| wanted(lane.field.kind)).collect();
            let rows = &rows;
            lanes.into_iter().flat_map(move |(column, lane)| {
                rows.iter().filter_map(move |row| Some((row.get(column)?, lane.field.kind)))
            })
        };
        let reader = Reader {
            target: self.headings.target,
            numbers: Numbers::settle(cells(Kind::is_numeric), self.tab.separator, options.decimal_mark),
            date_order: options
                .date_order
                .or_else(|| dates::settle(cells(|kind| kind == Kind::Date).map(|(datum, _)| datum))),
        };
        let mut records = Vec::with_capacity(rows.len());
        for row in rows.iter().filter(|row| lanes().any(|(column, _)| row.get(column).is_some())) {
            let mut record = Record { name: None, cells: Vec::new() };
            for (column, lane) in lanes() {
                let read = row.get(column).map_or(Ok(Entry::Blank), |datum| reader.entry(datum, lane));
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
        lanes().for_each(|(column, lane)| self.note_presumptions(&rows, column, lane, &reader.numbers, log));
        if let Some(row) = self.end {
            log.note(self.tab.at(row, 0, Message::new("import-rest-unread")));
        }
        Ok(records)
    }

    fn header_row(&self) -> Option<&Row> {
        self.rows.get(self.header?)
    }

    fn heading(&self, column: u32) -> Text {
        self.header_row().and_then(|row| row.get(column)).map(Datum::written).unwrap_or_default()
    }

    fn at(&self, row: &Row, column: u32, message: Message) -> Message {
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
            if is_remark || (text.len() < 24 && TOTALS.contains(&words::bare(text).as_str())) {
                let id = if is_remark { "import-remark-skipped" } else { "import-total-skipped" };
                log.note(self.at(row, column, Message::new(id).quoting("text", text)));
            } else {
                kept.push(row);
            }
        }
        kept
    }

    fn lane_at(&self, column: u32) -> Option<Lane> {
        let position = self.columns.matches.binary_search_by_key(&column, |own| own.column).ok()?;
        Some(self.headings.lanes[self.columns.matches[position].lane])
    }

    /// The columns to read. An unknown one before all others gives the rows their names, if nothing else does.
    fn account_for_columns(&self, rows: &[&Row], log: &mut Log) -> Result<Vec<Match>, Refusal> {
        let mut matches = self.columns.matches.clone();
        let mut strays: BTreeMap<u32, (&Row, &Datum)> = BTreeMap::new();
        for (row, cell) in rows.iter().flat_map(|row| row.cells.iter().map(move |cell| (*row, cell))) {
            if self.lane_at(cell.column).is_none() {
                strays.entry(cell.column).or_insert((row, &cell.datum));
            }
        }
        let counts_from = |column: u32, first: usize| {
            let is_next = |(row, number): (&&Row, usize)| {
                row.get(column).is_some_and(|own| own.written().trim_end_matches('.') == number.to_string())
            };
            rows.iter().zip(first..).all(is_next)
        };
        strays.retain(|column, _| {
            !(self.heading(*column).is_empty() && *column < matches[0].column && counts_from(*column, 1))
        });
        let naming = self.headings.lanes.iter().position(|lane| lane.names_rows);
        let nearest = strays
            .range(..matches[0].column)
            .map(|(column, _)| *column)
            .rfind(|column| !counts_from(*column, 1));
        if let Some((lane, column)) =
            naming.filter(|lane| matches.iter().all(|own| own.lane != *lane)).zip(nearest)
        {
            strays.remove(&column);
            matches.insert(0, Match { column, lane, is_exact: self.heading(column).is_empty() });
        }
        let width = self
            .header_row()
            .or(self.rows.first())
            .and_then(|row| row.cells.last())
            .map_or(0, |cell| cell.column);
        for (column, (row, datum)) in strays {
            let heading = self.heading(column);
            let (place, message) = match self.header_row().filter(|_| !heading.is_empty()) {
                Some(header) => (
                    header,
                    Message::new(if counts_from(column, 0) {
                        "import-counted-from-zero"
                    } else {
                        "import-unknown-heading"
                    }),
                ),
                None => (row, Message::new("import-no-heading")),
            };
            // The columns of a matrix go by the rows of another table, which must have them.
            let list = heading.split_once(':').and_then(|(list, name)| {
                Some((self.headings.lists.iter().find(|(own, _)| *own == words::simple(list))?.1, name))
            });
            // An unquoted 1,5 has shifted the rest of its row.
            let is_split = self.tab.separator == Some(b',')
                && !self.is_turned
                && column > width
                && numbers::is_number(datum);
            match list {
                Some((master, name)) => {
                    return Err(self
                        .at(place, column, self.headings.target.no_such_row(master, name))
                        .into());
                }
                None if is_split => {
                    return Err(self.at(row, column, Message::new("import-row-too-long")).into());
                }
                None => log.note(self.at(
                    place,
                    column,
                    message.quoting("text", &if heading.is_empty() { datum.written() } else { heading }),
                )),
            }
        }
        self.account_for_lanes(&matches, log);
        Ok(matches)
    }

    fn account_for_lanes(&self, matches: &[Match], log: &mut Log) {
        let label = |lane| move |language| self.headings.label(lane, language);
        for Match { column, lane, is_exact } in matches.iter().copied() {
            let heading = self.heading(column);
            log.place(heading.clone(), self.headings.lanes[lane].path);
            let doubt = match self.header_row() {
                None => Some("import-taken-by-position"),
                Some(_) if !is_exact => Some("import-taken-as"),
                Some(_) => words::unit_in(&words::simple(&heading))
                    .filter(|tens| *tens > 0 && self.headings.lanes[lane].field.kind == Kind::Money)
                    .map(|_| "import-unit-kept"),
            };
            if let Some((id, row)) = doubt.zip(self.header_row().or(self.rows.first())) {
                log.note(self.at(
                    row,
                    column,
                    Message::new(id).quoting("text", &heading).with_both("label", label(lane)),
                ));
            }
        }
        let found: HashSet<_> = matches.iter().map(|own| own.lane).collect();
        let is_missed =
            |lane: &usize| !found.contains(lane) && self.headings.lanes[*lane].field.is_required();
        for lane in self
            .headings
            .required()
            .into_iter()
            .filter(is_missed)
            .filter(|_| self.headings.target.field.is_table())
        {
            log.note(
                Message::new("import-column-missing").with_both("label", label(lane)).at(&self.tab.place),
            );
        }
    }

    /// Says how the first value of a column was read, where another reading is conceivable.
    fn note_presumptions(&self, rows: &[&Row], column: u32, lane: Lane, numbers: &Numbers, log: &mut Log) {
        let cells = || rows.iter().filter_map(|row| Some((*row, row.get(column)?)));
        let presumed =
            cells().find(|(_, datum)| lane.field.kind == Kind::Number && numbers.is_presumed(datum));
        log.doubt = log.doubt.or(presumed.map(|_| Doubt::DecimalMark));
        let mut say = |id, found: Option<(&Row, &Datum)>| {
            if let Some((row, datum)) = found {
                log.note(self.at(row, column, Message::new(id).quoting("text", &datum.written())));
            }
        };
        say("import-presumed-decimal", presumed);
        if lane.field.kind == Kind::Percent {
            let figure = |datum| numbers.figure(datum, Kind::Percent).ok().flatten();
            let is_fraction = |own: Figure| own.unit == Unit::None && own.value.abs() <= 1.into();
            if cells().all(|(_, datum)| figure(datum).is_none_or(is_fraction)) {
                say(
                    "import-presumed-points",
                    cells().find(|(_, datum)| figure(datum).is_some_and(|own| !own.value.is_zero())),
                );
            }
        }
    }
}

/// Reads the cells of one file.
struct Reader {
    target: Target,
    numbers: Numbers,
    date_order: Option<DateOrder>,
}

impl Reader {
    fn entry(&self, datum: &Datum, Lane { field, path, .. }: Lane) -> Result<Entry, Refusal> {
        let text = datum.written();
        Ok(match field.kind {
            _ if *datum == Datum::Uncomputed => return Err(Message::new("import-uncomputed").into()),
            Kind::Text => Entry::Value(Value::Text(if text.contains('\n') {
                text.replace('\n', " ").into()
            } else {
                text
            })),
            Kind::Date if numbers::is_placeholder(&text) => Entry::Blank,
            Kind::Date => Entry::Value(dates::read(datum, self.date_order)?.into()),
            kind if kind.is_numeric() && text.starts_with('=') => {
                entry::numeric(&text, kind, self.numbers.marks())?
            }
            kind if kind.is_numeric() => match self.numbers.figure(datum, kind)? {
                Some(Figure { value, unit: Unit::Percent }) => {
                    entry::numeric(&format!("{value}%"), kind, Marks::FILE)?
                }
                Some(figure) => Entry::Value(entry::of_figure(figure, kind)?.into()),
                None => Entry::Blank,
            },
            _ => entry::read(self.target.sheet, path, &text, Marks::FILE)?,
        })
    }
}

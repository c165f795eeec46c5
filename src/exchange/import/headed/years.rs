//! A column that says which year each row is, for a table whose rows are years in succession.

use rust_decimal::Decimal;

use super::Layout;
use crate::engine::{Field, Kind};
use crate::exchange::import::record::Record;
use crate::exchange::import::report::Log;
use crate::exchange::import::source::Row;
use crate::exchange::import::words;
use crate::text::Message;

const HEADINGS: [&str; 6] = ["year", "rok", "obdobi", "period", "t", "n"];
const FIRST_CALENDAR_YEAR: usize = 1900;

pub(super) struct Years {
    pub(super) column: u32,
    /// One for each row.
    years: Vec<usize>,
    /// The year of the table's first row.
    first: usize,
}

impl Years {
    /// Whether the rows are the table's years as they stand.
    fn only_count(&self) -> bool {
        self.years.iter().copied().eq((self.first..).take(self.years.len()))
    }
}

/// `3`, `3.`, `3. rok` or `Year 3`.
fn year_in(text: &str) -> Option<usize> {
    let simple = words::simple(text);
    let [number] = *Vec::from_iter(simple.split(' ').filter(|word| !HEADINGS.contains(word))) else {
        return None;
    };
    number.parse::<u16>().ok().filter(|_| !text.starts_with(['-', '−'])).map(usize::from)
}

impl Layout<'_> {
    pub(super) fn years(&self, rows: &[&Row]) -> Option<Years> {
        // Such a table lets a row stand for several years.
        Field::find(&self.headings.target.field.columns, "repeat").filter(|own| own.kind == Kind::Integer)?;
        let read = |column: u32| {
            let years: Vec<_> =
                rows.iter().map(|row| year_in(&row.get(column)?.written())).collect::<Option<_>>()?;
            let (least, most) = (*years.iter().min()?, *years.iter().max()?);
            let is_calendar = least >= FIRST_CALENDAR_YEAR;
            let exact = self.columns.matches.iter().find(|own| own.column == column && own.is_exact);
            let heading = words::bare(&self.heading(column));
            let is_headed = match exact.map(|own| self.headings.lanes[own.lane].field.key) {
                Some(key) => key == "repeat" && is_calendar,
                None => {
                    heading.split(' ').next().is_some_and(|word| HEADINGS.contains(&word))
                        || (is_calendar && ["", "roky", "leta"].contains(&heading.as_str()))
                }
            };
            let is_distinct = std::collections::HashSet::<&usize>::from_iter(&years).len() == years.len();
            let is_ordered = years.is_sorted() || most - least + 1 == years.len();
            let first = if is_calendar { least } else { least.min(1) };
            (is_headed && is_distinct && is_ordered).then_some(Years { column, years, first })
        };
        let has_counts = |years: &Years| self.column_of("repeat").is_some_and(|own| own != years.column);
        rows.first()?.cells.iter().find_map(|cell| read(cell.column)).filter(|years| !has_counts(years))
    }

    /// Puts each record, one for each row, at its year. A year with no row or no amount has no flow.
    pub(super) fn by_years(&self, years: &Years, records: Vec<Record>, log: &mut Log) -> Vec<Record> {
        let table = self.headings.target.field;
        let mut listed: std::collections::HashMap<_, _> = years.years.iter().copied().zip(records).collect();
        let last = listed.keys().copied().max().unwrap_or(0);
        let needed: Vec<_> =
            table.columns.iter().filter(|own| own.kind == Kind::Money && own.is_required()).collect();
        let mut empty = Vec::new();
        let record = |year: usize| {
            let mut record = listed.remove(&year).unwrap_or(Record { name: None, cells: Vec::new() });
            if record.cells.iter().all(|(_, entry)| entry.is_blank()) {
                needed.iter().for_each(|column| record.put(column.key, Some(Decimal::ZERO)));
                empty.push(year.to_string());
            }
            record
        };
        let records = (years.first..=last).map(record).collect();
        let heading = self.heading(years.column);
        let mut note = |message: Message| log.note(message.quoting("text", &heading).at(&self.tab.place));
        if !empty.is_empty() {
            note(Message::new("import-years-empty").quoting("years", &empty.join(", ")));
        }
        match years.first {
            0 => note(Message::new("import-counted-from-zero")),
            _ if years.only_count() => note(Message::new("import-numbering")),
            _ => note(Message::new("import-by-years")),
        }
        records
    }
}

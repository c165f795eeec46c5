//! Turns generic `Inputs` into the typed struct that a worksheet computes with.

use std::collections::HashMap;

use jiff::civil::Date;

use super::trace::{self, NodeId};
use super::{
    Choice, Day, Entry, Fact, Field, Guards, Inputs, Num, Outcome, Path, Plain, Reason, Slot, Text, Value,
};

/// A type that a field of `inputs!` may have.
pub(crate) trait Input: Sized {
    /// Adds what the type knows about the field: a choice's options, a table's columns.
    fn describe(field: Field) -> Field {
        field
    }

    fn read(reading: Reading<'_>) -> Self;
}

/// A struct of inputs: a whole worksheet, or a row of a table.
pub(crate) trait InputRecord: Sized {
    fn fields() -> Vec<Field>;

    /// Calls `next` once for each field, in order.
    fn read<'a>(next: &mut dyn FnMut() -> Reading<'a>) -> Self;
}

/// One field on its way into a typed struct.
#[derive(Clone, Copy)]
pub(crate) struct Reading<'a> {
    sheet: &'a Inputs,
    faulty: &'a HashMap<Path, Reason>,
    path: Path,
    field: Option<&'static Field>,
    slot: Option<&'a Slot>,
    /// Of a repeated row, counted from 0.
    year: usize,
}

/// Reads a worksheet's inputs; the cells in `faulty` become undefined for the reason given.
pub(super) fn read<R: InputRecord>(sheet: &Inputs, faulty: &HashMap<Path, Reason>) -> R {
    Reading { sheet, faulty, path: Path::of(""), field: None, slot: None, year: 0 }.record(sheet, Path::of)
}

impl<'a> Reading<'a> {
    fn record<R: InputRecord>(self, record: &'a Inputs, path_of: impl Fn(&'static str) -> Path) -> R {
        let mut slots = record.slots();
        R::read(&mut || {
            let (field, slot) = slots.next().unzip();
            Self { path: path_of(field.map_or("", |field| field.key)), field, slot, ..self }
        })
    }

    fn entry(&self) -> Option<&'a Entry> {
        match (self.slot, self.path.item) {
            (Some(Slot::One(entry)), _) => Some(entry),
            (Some(Slot::List(entries)), Some(item)) => entries.get(item),
            _ => None,
        }
    }

    /// A value that the field refuses reads as blank: either the mode ignores it, or it is in `faulty`.
    fn value(&self) -> Outcome<&'a Value> {
        if let Some(reason) = self.faulty.get(&self.path) {
            return Err(*reason);
        }
        let typed = self.entry().and_then(Entry::value);
        let value = self.field.and_then(|field| {
            typed.filter(|value| field.problem_with(value).is_none()).or_else(|| self.sheet.default_of(field))
        });
        value.ok_or(Reason::Blank(self.path.leaf()))
    }

    fn fact<T: Plain>(&self, extract: fn(&Value) -> Option<T>) -> Fact<T> {
        let value = self.value().and_then(|value| extract(value).ok_or(Reason::Invalid(self.path.leaf())));
        let mut fact = value.map_or_else(Fact::undefined, Fact::known);
        if trace::is_recording() {
            fact.node = self.node(fact.value.clone().map(Into::into));
        }
        if matches!(self.entry(), Some(Entry::Formula { .. })) { fact.with_lost_history() } else { fact }
    }

    #[cold]
    fn node(&self, value: Outcome<Value>) -> NodeId {
        let Some(field) = self.field else { return NodeId::NONE };
        // A default may follow the year in another input.
        if let Some(path) = field.dated_by.map(Path::of).filter(|_| self.entry().is_none_or(Entry::is_blank))
        {
            let year = self.sheet.effective(path).cloned().ok_or(Reason::Blank(path.key));
            Guards(trace::input_node(&trace::page_in_hand(), path, 0, year)).watch();
        }
        trace::read_input(field, self.path, self.year, value)
    }

    pub(crate) fn choice<C: Choice>(&self) -> Option<C> {
        let value = self.value().ok()?;
        C::ALL.iter().copied().find(|option| *value == Value::Choice(option.id()))
    }
}

impl Input for Num {
    fn read(reading: Reading<'_>) -> Self {
        reading.fact(Value::number)
    }
}

impl Input for Day {
    fn read(reading: Reading<'_>) -> Self {
        reading.fact::<Date>(|value| if let Value::Date(date) = value { Some(*date) } else { None })
    }
}

impl Input for bool {
    fn read(reading: Reading<'_>) -> Self {
        reading.value() == Ok(&Value::Flag(true))
    }
}

/// Blank text is empty.
impl Input for Text {
    fn read(reading: Reading<'_>) -> Self {
        reading.value().ok().and_then(Value::text).cloned().unwrap_or_default()
    }
}

/// A list always has as many values as its table has rows.
impl Input for Vec<Num> {
    fn read(reading: Reading<'_>) -> Self {
        let master = reading.field.and_then(|field| field.per_row_of);
        let count = master.map_or(0, |master| reading.sheet.row_count(master));
        (0..count).map(|item| Num::read(Reading { path: reading.path.at(item), ..reading })).collect()
    }
}

impl<R: InputRecord> Input for Vec<R> {
    fn describe(field: Field) -> Field {
        field.with_columns(R::fields())
    }

    fn read(reading: Reading<'_>) -> Self {
        let Some(Slot::Table(rows)) = reading.slot else { return Vec::new() };
        let table = reading.path.key;
        let read_row = |(index, row)| reading.record(row, |column| Path::cell(table, index, column));
        rows.iter().enumerate().map(read_row).collect()
    }
}

/// A row that stands for several years. It reads as the first of them.
pub(crate) struct Repeated<R> {
    first: R,
    /// Empty if every year is like the first.
    later: Vec<R>,
}

impl<R> Repeated<R> {
    /// The row in one of its years, counted from 0.
    pub(crate) fn in_year(&self, year: usize) -> &R {
        year.checked_sub(1).and_then(|index| self.later.get(index)).unwrap_or(&self.first)
    }
}

impl<R> std::ops::Deref for Repeated<R> {
    type Target = R;

    fn deref(&self) -> &R {
        &self.first
    }
}

impl<R: InputRecord> Input for Vec<Repeated<R>> {
    fn describe(field: Field) -> Field {
        field.with_columns(R::fields())
    }

    fn read(reading: Reading<'_>) -> Self {
        let Some(Slot::Table(rows)) = reading.slot else { return Vec::new() };
        let read_row = |(index, row)| {
            let path = |column| Path::cell(reading.path.key, index, column);
            let read = |(year, row)| Reading { year, ..reading }.record(row, path);
            Repeated { first: read((0, row)), later: (1..).zip(Inputs::later_years(row)).map(read).collect() }
        };
        rows.iter().enumerate().map(read_row).collect()
    }
}

/// A table that another page may continue. It reads as all of its rows.
pub(crate) struct Continued<R> {
    rows: Vec<R>,
    own: usize,
}

impl<R> Continued<R> {
    /// The rows that were entered.
    pub(crate) fn own(&self) -> &[R] {
        &self.rows[..self.own]
    }
}

impl<R> Default for Continued<R> {
    fn default() -> Self {
        Self { rows: Vec::new(), own: 0 }
    }
}

impl<R> std::ops::Deref for Continued<R> {
    type Target = [R];

    fn deref(&self) -> &[R] {
        &self.rows
    }
}

impl<R: InputRecord> Input for Continued<R> {
    fn describe(field: Field) -> Field {
        Field { is_continued: true, ..field.with_columns(R::fields()) }
    }

    fn read(reading: Reading<'_>) -> Self {
        let rows = Vec::read(reading);
        Self { own: reading.sheet.own_row_count(reading.path.key).min(rows.len()), rows }
    }
}

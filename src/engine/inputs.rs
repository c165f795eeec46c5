//! What a user has entered into a worksheet, laid out by its schema. Clones share their rows.

mod examples;

use std::collections::HashSet;
use std::sync::Arc;

use imbl::Vector;

use super::{Field, Path, Text, Tree, Value};

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) enum Entry {
    /// The field's default applies, if it has one.
    #[default]
    Blank,
    Value(Value),
    /// A formula in canonical notation, and its value when last evaluated.
    Formula {
        source: Text,
        value: Option<Value>,
    },
    /// Text from a file that is no value of the field's kind, kept so that a save loses nothing.
    Unreadable(Text),
}

impl Entry {
    pub(crate) fn value(&self) -> Option<&Value> {
        match self {
            Self::Value(value) => Some(value),
            Self::Formula { value, .. } => value.as_ref(),
            Self::Blank | Self::Unreadable(_) => None,
        }
    }

    pub(crate) fn is_blank(&self) -> bool {
        matches!(self, Self::Blank)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Slot {
    One(Entry),
    /// Never ends in a blank, so that equal contents compare equal.
    List(Vec<Entry>),
    Table(Box<Vector<Inputs>>),
}

/// A change to the rows of a table. Lists that have a value per row of that table follow it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum RowEdit {
    Insert(usize),
    Remove { from: usize, count: usize },
    Swap(usize, usize),
}

/// The inputs of a worksheet, or one row of one of its tables.
#[derive(Clone, Debug)]
pub(crate) struct Inputs {
    fields: &'static [Field],
    slots: Arc<Vec<Slot>>,
    /// Keys from a file that the schema does not know, kept so that a save loses nothing.
    pub(crate) foreign: Option<Arc<[(String, Tree)]>>,
    /// The year whose law gives the defaults; `None` is the latest known. A document sets it on
    /// what it hands out to compute, so `==`, which compares what was entered, leaves it out.
    pub(crate) law_year: Option<i32>,
    /// Of a repeated row whose formulas change from year to year: the row in each year after its first.
    later_years: Option<Arc<[Inputs]>>,
    /// A record of the same fields, filled in where this one still holds an example's value. `==` leaves it out.
    examples: Option<Arc<Inputs>>,
    /// The table that another page continues, and how many of its rows are the user's own.
    continued: Option<(&'static str, usize)>,
}

impl PartialEq for Inputs {
    fn eq(&self, other: &Self) -> bool {
        (Arc::ptr_eq(&self.slots, &other.slots) || self.slots == other.slots)
            && self.later_years == other.later_years
            && self.continued == other.continued
    }
}

static BLANK: Entry = Entry::Blank;

impl Inputs {
    pub(crate) fn blank(fields: &'static [Field]) -> Self {
        let slot = |field: &Field| match field {
            _ if field.is_table() => Slot::Table(Box::default()),
            _ if field.per_row_of.is_some() => Slot::List(Vec::new()),
            _ => Slot::One(Entry::Blank),
        };
        let slots = Arc::new(fields.iter().map(slot).collect());
        Self {
            fields,
            slots,
            foreign: None,
            law_year: None,
            later_years: None,
            examples: None,
            continued: None,
        }
    }

    /// A quick test that is true only of equal inputs.
    pub(crate) fn is_clone_of(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.slots, &other.slots) && self.law_year == other.law_year
    }

    pub(crate) fn fields(&self) -> &'static [Field] {
        self.fields
    }

    pub(crate) fn slots(&self) -> impl Iterator<Item = (&'static Field, &Slot)> {
        self.fields.iter().zip(self.slots.iter())
    }

    pub(crate) fn slot(&self, key: &str) -> Option<&Slot> {
        self.slots().find(|(field, _)| field.key == key).map(|(_, slot)| slot)
    }

    fn slot_mut(&mut self, key: &str) -> Option<&mut Slot> {
        let index = self.fields.iter().position(|field| field.key == key)?;
        Arc::make_mut(&mut self.slots).get_mut(index)
    }

    pub(crate) fn rows(&self, table: &str) -> Option<&Vector<Self>> {
        match self.slot(table)? {
            Slot::Table(rows) => Some(rows),
            _ => None,
        }
    }

    fn rows_mut(&mut self, table: &str) -> Option<&mut Vector<Self>> {
        match self.slot_mut(table)? {
            Slot::Table(rows) => Some(rows),
            _ => None,
        }
    }

    pub(crate) fn row_count(&self, table: &str) -> usize {
        self.rows(table).map_or(0, Vector::len)
    }

    /// The rows that were entered, without those that continue them.
    pub(crate) fn own_row_count(&self, table: &str) -> usize {
        self.continued
            .filter(|(own, _)| *own == table)
            .map_or_else(|| self.row_count(table), |(_, count)| count)
    }

    /// Adds rows that another page computes, such as planned years after the actual ones.
    pub(crate) fn continue_with(&mut self, table: &'static str, rows: impl IntoIterator<Item = Self>) {
        self.continued = Some((table, self.own_row_count(table)));
        if let Some(own) = self.rows_mut(table) {
            own.extend(rows);
        }
    }

    /// Replaces a table's rows. Lists per row of it keep their positions, and lose any excess.
    pub(crate) fn set_rows(&mut self, table: &str, rows: Vector<Self>) {
        let count = rows.len();
        self.put_rows(table, rows);
        self.edit_lists(table, &|list| {
            list.truncate(count);
        });
    }

    /// Replaces a table's rows. `moves` has each old row's new position, which lists per row of it follow.
    pub(crate) fn replace_rows(&mut self, table: &str, rows: Vector<Self>, moves: &[Option<usize>]) {
        self.edit_lists(table, &|list| {
            let old = std::mem::replace(list, vec![Entry::Blank; rows.len()]);
            for (entry, position) in old.into_iter().zip(moves) {
                position
                    .and_then(|position| list.get_mut(position))
                    .into_iter()
                    .for_each(|own| *own = entry.clone());
            }
        });
        self.put_rows(table, rows);
    }

    /// Replaces a table's rows and leaves everything else alone.
    pub(crate) fn put_rows(&mut self, table: &str, rows: Vector<Self>) {
        if let Some(own) = self.rows_mut(table) {
            *own = rows;
        }
    }

    /// What names a row of `table`, if it has a name column and the name is filled in.
    pub(crate) fn row_name(&self, table: &str, row: usize) -> Option<&Text> {
        let field = Field::find(self.fields, table)?;
        self.get(Path::cell(field.key, row, field.name_column()?.key)).value()?.text()
    }

    /// The entry at `path`; blank where there is no such cell.
    pub(crate) fn get(&self, path: Path) -> &Entry {
        let record = path.row().map_or(Some(self), |row| self.rows(path.key)?.get(row));
        match (record.and_then(|record| record.slot(path.leaf())), path.item) {
            (Some(Slot::One(entry)), None) => entry,
            (Some(Slot::List(entries)), Some(item)) => entries.get(item).unwrap_or(&BLANK),
            _ => &BLANK,
        }
    }

    /// The value that the worksheet computes with: the entry's, or the default.
    pub(crate) fn effective(&self, path: Path) -> Option<&Value> {
        match self.get(path) {
            Entry::Blank => self.default_of(path.field(self.fields)?),
            entry => entry.value(),
        }
    }

    /// What a blank cell of `field` stands for.
    pub(crate) fn default_of(&self, field: &'static Field) -> Option<&'static Value> {
        let own_year = field.dated_by.and_then(|input| self.effective(Path::of(input))?.year());
        field.default_in(own_year.or(self.law_year))
    }

    /// The same figures under another year's law: each default that would change is filled in.
    pub(crate) fn moved_to_law(&self, year: i32) -> Self {
        let mut moved = Self { law_year: Some(year), ..self.clone() };
        for path in self.fields.iter().map(|field| Path::of(field.key)) {
            if let Some(own) = self.effective(path).filter(|own| moved.effective(path) != Some(own)) {
                moved.set(path, Entry::Value(own.clone()));
            }
        }
        moved
    }

    pub(super) fn later_years(&self) -> &[Self] {
        self.later_years.as_deref().unwrap_or_default()
    }

    /// Gives cells of one repeated row their values in the years after its first. Call it after `set`.
    pub(crate) fn set_later_years(&mut self, path: Path, values: &[Value]) {
        let Some(row) = path.row().and_then(|row| self.rows_mut(path.key)?.get_mut(row)) else { return };
        let mut years = row.later_years.take().map(|years| years.to_vec()).unwrap_or_default();
        years.resize(values.len(), row.clone());
        for (year, value) in years.iter_mut().zip(values) {
            year.set(Path::of(path.leaf()), Entry::Value(value.clone()));
        }
        row.later_years = Some(years.into());
    }

    /// Whether the rows that `path` needs exist.
    pub(crate) fn has_cell(&self, path: Path) -> bool {
        let master = path.field(self.fields).and_then(|field| field.per_row_of);
        path.row().is_none_or(|row| row < self.own_row_count(path.key))
            && path.item.zip(master).is_none_or(|(item, master)| item < self.own_row_count(master))
    }

    fn record_mut(&mut self, path: Path) -> Option<&mut Self> {
        match path.row() {
            Some(row) => self.rows_mut(path.key)?.get_mut(row),
            None => Some(self),
        }
    }

    /// Sets one cell. Does nothing if its row does not exist.
    pub(crate) fn set(&mut self, path: Path, entry: Entry) {
        let Some(record) = self.record_mut(path) else { return };
        record.mark(path, false);
        match (record.slot_mut(path.leaf()), path.item) {
            (Some(Slot::One(own)), None) => *own = entry,
            (Some(Slot::List(entries)), Some(item)) => {
                pad(entries, item + 1);
                entries[item] = entry;
                trim(entries);
            }
            _ => {}
        }
    }

    /// Sets one cell; renaming a row also renames the references to it.
    pub(crate) fn set_and_follow(&mut self, path: Path, entry: Entry) {
        let old_name = path.row().and_then(|row| self.row_name(path.key, row)).cloned();
        self.set(path, entry);
        let new_name = path.row().and_then(|row| self.row_name(path.key, row)).cloned();
        if let (Some(old), Some(new)) = (old_name, new_name) {
            self.redirect(path.key, HashSet::from([old]), &Entry::Value(Value::Text(new)));
        }
    }

    /// Points the references to those of `names` that no row of `table` bears any more to `target`.
    fn redirect(&mut self, table: &str, mut names: HashSet<Text>, target: &Entry) {
        let picks = |field: &Field| field.picks_from == Some(table);
        if names.is_empty()
            || !self.fields.iter().any(|field| picks(field) || field.columns.iter().any(picks))
        {
            return;
        }
        for name in (0..self.row_count(table)).filter_map(|row| self.row_name(table, row)) {
            names.remove(name);
        }
        let mut references = Vec::new();
        self.visit(&mut |path, field, entry| {
            if picks(field) && entry.value().and_then(Value::text).is_some_and(|name| names.contains(name)) {
                references.push(path);
            }
        });
        for path in references {
            self.set(path, target.clone());
        }
    }

    /// Inserts, removes or swaps rows. Does nothing if a position does not exist.
    pub(crate) fn edit_rows(&mut self, table: &str, edit: RowEdit) {
        let Some(field) = Field::find(self.fields, table) else { return };
        let removed_names: HashSet<_> = match edit {
            RowEdit::Remove { from, count } => {
                (from..from + count).filter_map(|row| self.row_name(table, row)).cloned().collect()
            }
            _ => HashSet::new(),
        };
        let Some(rows) = self.rows_mut(table) else { return };
        match edit {
            RowEdit::Insert(row) if row <= rows.len() => rows.insert(row, Self::blank(&field.columns)),
            RowEdit::Remove { from, count } if from + count <= rows.len() => {
                drop(rows.slice(from..from + count))
            }
            RowEdit::Swap(one, other) if one.max(other) < rows.len() => rows.swap(one, other),
            _ => return,
        }
        self.edit_lists(table, &|list| match edit {
            RowEdit::Insert(row) if row < list.len() => list.insert(row, Entry::Blank),
            RowEdit::Remove { from, count } if from < list.len() => {
                drop(list.drain(from..list.len().min(from + count)))
            }
            RowEdit::Swap(one, other) => {
                pad(list, one.max(other) + 1);
                list.swap(one, other);
            }
            _ => {}
        });
        self.redirect(table, removed_names, &Entry::Blank);
    }

    fn edit_lists(&mut self, master: &str, edit: &dyn Fn(&mut Vec<Entry>)) {
        let follows = |field: &Field| field.per_row_of == Some(master);
        if let Some(marks) = self.examples.as_mut().filter(|_| self.fields.iter().any(follows)) {
            Arc::make_mut(marks).edit_lists(master, edit);
        }
        for field in self.fields.iter().filter(|field| follows(field) || field.columns.iter().any(follows)) {
            match self.slot_mut(field.key) {
                Some(Slot::List(entries)) => {
                    edit(entries);
                    trim(entries);
                }
                Some(Slot::Table(rows)) => rows.iter_mut().for_each(|row| row.edit_lists(master, edit)),
                _ => {}
            }
        }
    }

    /// Visits every cell, blank ones included, in schema order. Rows that another page adds are no inputs here.
    pub(crate) fn visit<'a>(&'a self, visit: &mut dyn FnMut(Path, &'static Field, &'a Entry)) {
        for (field, slot) in self.slots() {
            self.visit_slot(Path::of(field.key), field, slot, visit);
        }
    }

    fn visit_slot<'a>(
        &self,
        path: Path,
        field: &'static Field,
        slot: &'a Slot,
        visit: &mut dyn FnMut(Path, &'static Field, &'a Entry),
    ) {
        match slot {
            Slot::One(entry) => visit(path, field, entry),
            Slot::List(entries) => {
                for item in 0..field.per_row_of.map_or(0, |master| self.own_row_count(master)) {
                    visit(path.at(item), field, entries.get(item).unwrap_or(&BLANK));
                }
            }
            Slot::Table(rows) => {
                for (index, row) in rows.iter().take(self.own_row_count(field.key)).enumerate() {
                    for (column, slot) in row.slots() {
                        self.visit_slot(Path::cell(field.key, index, column.key), column, slot, visit);
                    }
                }
            }
        }
    }
}

fn pad(list: &mut Vec<Entry>, length: usize) {
    list.resize(list.len().max(length), Entry::Blank);
}

fn trim(list: &mut Vec<Entry>) {
    while list.pop_if(|entry| entry.is_blank()).is_some() {}
}

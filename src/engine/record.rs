//! Generic access to a worksheet's typed results, without copying them.

use super::{Fact, Field, Plain, Value};

/// One result of any kind.
pub(crate) type Cell = Fact<Value>;

/// What one field of a result struct holds.
pub(crate) enum Part<'a> {
    One(Cell),
    List(&'a dyn List),
    Table(&'a dyn Table),
}

pub(crate) trait List {
    fn item(&self, index: usize) -> Option<Cell>;
}

pub(crate) trait Table {
    fn length(&self) -> usize;
    fn row(&self, index: usize) -> Option<&dyn Record>;
}

/// A struct of results, read by the position of a field in its schema.
pub(crate) trait Record: Send + Sync {
    fn part(&self, index: usize) -> Option<Part<'_>>;
}

/// A struct declared with `results!`.
pub(crate) trait ResultRecord: Record {
    fn fields() -> Vec<Field>;
}

/// A type that a field of `results!` may have.
pub(crate) trait Output {
    /// Adds what the type knows about the field: a choice's options, a table's columns.
    fn describe(field: Field) -> Field {
        field
    }

    fn part(&self) -> Part<'_>;
}

impl<T: Plain> Fact<T> {
    pub(crate) fn cell(&self) -> Cell {
        Fact { value: self.settled().map(Into::into), node: self.node, noise: self.noise }
    }
}

impl<T: Plain> Output for Fact<T> {
    fn describe(field: Field) -> Field {
        T::describe(field)
    }

    fn part(&self) -> Part<'_> {
        Part::One(self.cell())
    }
}

/// A name, or a choice that is fixed for its row: it has no working.
impl<T: Plain> Output for T {
    fn describe(field: Field) -> Field {
        let tones = if T::TONES.is_empty() { field.tones } else { T::TONES };
        field.with(|own| (own.options, own.tones) = (T::OPTIONS, tones))
    }

    fn part(&self) -> Part<'_> {
        Part::One(Fact::known(self.clone().into()))
    }
}

impl<T: Plain> Output for Vec<Fact<T>> {
    fn describe(field: Field) -> Field {
        T::describe(field)
    }

    fn part(&self) -> Part<'_> {
        Part::List(self)
    }
}

impl<T: Plain> List for Vec<Fact<T>> {
    fn item(&self, index: usize) -> Option<Cell> {
        self.get(index).map(Fact::cell)
    }
}

impl<R: ResultRecord> Output for Vec<R> {
    fn describe(field: Field) -> Field {
        if field.columns.is_empty() { field.with_columns(R::fields()) } else { field }
    }

    fn part(&self) -> Part<'_> {
        Part::Table(self)
    }
}

impl<R: Record> Table for Vec<R> {
    fn length(&self) -> usize {
        self.len()
    }

    fn row(&self, index: usize) -> Option<&dyn Record> {
        self.get(index).map(|row| row as &dyn Record)
    }
}

/// A row built at run time; its table gives the columns with `Field::with_columns`.
impl Record for Vec<Cell> {
    fn part(&self, index: usize) -> Option<Part<'_>> {
        self.get(index).cloned().map(Part::One)
    }
}

impl ResultRecord for Vec<Cell> {
    fn fields() -> Vec<Field> {
        Vec::new()
    }
}

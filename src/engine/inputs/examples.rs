//! Which cells still hold an example's value. A mark moves with its row, and goes when the cell is set.

use std::sync::Arc;

use super::{Entry, Inputs, Slot};
use crate::engine::Path;

/// The same cell as its own record names it.
fn within_record(path: Path) -> Path {
    Path { item: path.item, ..Path::of(path.leaf()) }
}

impl Inputs {
    /// Marks the values at the paths that `is_example` accepts.
    pub(crate) fn mark_examples(&mut self, is_example: impl Fn(Path) -> bool) {
        let mut paths = Vec::new();
        self.visit(&mut |path, _, entry| {
            if !entry.is_blank() && is_example(path) {
                paths.push(path);
            }
        });
        for path in paths {
            self.record_mut(path).into_iter().for_each(|record| record.mark(path, true));
        }
    }

    /// `self` is the record that holds the cell.
    pub(super) fn mark(&mut self, path: Path, is_example: bool) {
        if is_example || self.examples.is_some() {
            let marks = self.examples.get_or_insert_with(|| Arc::new(Self::blank(self.fields)));
            let mark = if is_example { Entry::Value(true.into()) } else { Entry::Blank };
            Arc::make_mut(marks).set(within_record(path), mark);
        }
    }

    pub(crate) fn is_example(&self, path: Path) -> bool {
        let record = path.row().map_or(Some(self), |row| self.rows(path.key)?.get(row));
        record
            .and_then(|record| record.examples.as_ref())
            .is_some_and(|marks| !marks.get(within_record(path)).is_blank())
    }

    /// An example's value that only repeats the default is nobody's figure.
    pub(crate) fn is_at_default(&self, path: Path) -> bool {
        path.field(self.fields)
            .and_then(|field| self.default_of(field))
            .is_some_and(|own| self.effective(path) == Some(own))
    }

    /// In the order of the schema.
    pub(crate) fn examples(&self) -> Vec<Path> {
        let mut paths = Vec::new();
        for (field, slot) in self.slots() {
            match slot {
                Slot::Table(rows) => {
                    for (index, row) in rows.iter().enumerate().filter(|(_, row)| row.examples.is_some()) {
                        let in_row =
                            |own: Path| Path { item: own.item, ..Path::cell(field.key, index, own.key) };
                        paths.extend(row.examples().into_iter().map(in_row));
                    }
                }
                Slot::List(entries) => {
                    paths.extend(
                        (0..entries.len())
                            .map(|item| Path::of(field.key).at(item))
                            .filter(|own| self.is_example(*own)),
                    );
                }
                Slot::One(_) => paths.extend(Some(Path::of(field.key)).filter(|own| self.is_example(*own))),
            }
        }
        paths
    }

    pub(crate) fn has_examples_of(&self, other: &Self) -> bool {
        let is_clone = Arc::ptr_eq(&self.slots, &other.slots) && self.examples == other.examples;
        is_clone || self.examples() == other.examples()
    }
}

//! Edits that move or rename what others point to. Formulas, overrides, positions and set-ups follow.

use std::cell::RefCell;
use std::collections::HashMap;

use imbl::Vector;

use super::relink::EVERY;
use super::{Address, Document, Solver, identity, links};
use crate::engine::{Entry, Field, Inputs, Path, RowEdit, Text, Value};
use crate::text::Side;

impl Document {
    /// Inserts, removes or swaps rows. A new row takes over the formulas that all rows have in common.
    pub(crate) fn edit_rows(&mut self, page: &Text, table: &'static str, edit: RowEdit) {
        let Some(own) = self.page(page) else { return };
        let before = (edit != RowEdit::Insert(own.inputs.row_count(table))).then(|| self.clone());
        self.edit_sharers(page, table, |inputs| inputs.edit_rows(table, edit));
        if let Some(before) = before {
            self.follow_rows(&before, page, table, &|row| shifted(row, edit));
        }
        if let RowEdit::Insert(row) = edit {
            self.continue_formulas(page, table, row);
        }
    }

    fn continue_formulas(&mut self, page: &Text, table: &'static str, new: usize) {
        let Some(inputs) = self.page(page).map(|page| page.inputs.clone()) else { return };
        let Some((field, rows)) = Field::find(inputs.fields(), table).zip(inputs.rows(table)) else { return };
        for column in &field.columns {
            let others = rows.iter().enumerate().filter(|(row, _)| *row != new);
            let mut entries = others.map(|(_, row)| row.get(Path::of(column.key)));
            if let Some(first @ Entry::Formula { value: None, .. }) =
                entries.next().filter(|_| rows.len() > 2)
                && entries.all(|entry| entry == first)
            {
                self.edit_sharers(page, table, |inputs| {
                    inputs.set(Path::cell(table, new, column.key), first.clone())
                });
            }
        }
    }

    /// Replaces the rows of a table in the base, as a paste or an import does. Whatever pointed to an
    /// old row stays with the new row of the same name, or counts as deleted if there is none.
    pub(crate) fn replace_rows(&mut self, page: &Text, table: &'static str, rows: &Vector<Inputs>) {
        let before = self.clone();
        let Some(moves) = before.page(page).and_then(|page| identity::moves(&page.inputs, table, rows))
        else {
            return;
        };
        self.edit_sharers(page, table, |inputs| inputs.replace_rows(table, rows.clone(), &moves));
        self.follow_rows(&before, page, table, &|row| moves.get(row).copied().unwrap_or(Some(row)));
    }

    /// After a table was overwritten cell by cell: if that put old names on other rows, the rows have
    /// moved rather than been renamed, and what pointed to them in `before` follows.
    pub(crate) fn recognise_rows(&mut self, before: &Self, page: &Text, table: &'static str) {
        let pasted = self.page(page).map(|own| self.inputs_of(own));
        let Some((old, pasted)) = before.page(page).map(|own| &own.inputs).zip(pasted) else { return };
        let Some((old_rows, mut rows)) = old.rows(table).zip(pasted.rows(table).cloned()) else { return };
        let moves = identity::moves(old, table, &rows).unwrap_or_default();
        let kept = || moves.iter().enumerate().filter_map(|(row, new)| Some((row, (*new)?)));
        if !kept().any(|(row, new)| new != row && old.row_name(table, row).is_some()) {
            return;
        }
        let mut redone = before.clone();
        redone.pages.extend(self.pages.iter().skip(before.pages.len()).cloned());
        // In a scenario the base's rows only move, and the pasted values override theirs.
        let is_scenario = self.active.is_some();
        kept().filter(|_| is_scenario).for_each(|(row, new)| rows[new] = old_rows[row].clone());
        redone.replace_rows(page, table, &rows);
        if is_scenario {
            pasted.visit(&mut |path, _, entry| {
                if path.key == table {
                    redone.set(&Address::input(page, path), entry.clone());
                }
            });
        }
        *self = redone;
    }

    /// `moved` gives the new position of each row that `table` had in `before`.
    fn follow_rows(
        &mut self,
        before: &Self,
        page: &Text,
        table: &str,
        moved: &dyn Fn(usize) -> Option<usize>,
    ) {
        let (after, is_shared) = (self.clone(), before.page(page).is_some_and(|own| own.shares(table)));
        let derived = RefCell::new(HashMap::new());
        self.follow(before, &|address| {
            let own = before.page(&address.page)?;
            if own.name != *page && !(is_shared && own.shares(table)) {
                return Some(address.clone());
            }
            let top = Field::find(address.side.fields(own.sheet), address.path.key)?;
            let edited = Field::find(own.sheet.inputs(), table).filter(|_| top.rows_of.is_none());
            let telling = edited.and_then(|edited| identity::telling_column(top, edited));
            let new_row = |row| match address.side {
                _ if row == EVERY => Some(row),
                Side::Input if top.key == table => moved(row),
                Side::Result if top.rows_of == Some(table) => moved(row),
                Side::Result if let Some(column) = telling => {
                    let report =
                        |document: &Self| Some(Solver::default().solve(document, document.page(&own.name)?));
                    let mut derived = derived.borrow_mut();
                    let moves = derived.entry((own.name.clone(), top.key)).or_insert_with(|| {
                        identity::result_moves(
                            &report(before)?.report,
                            &report(&after)?.report,
                            top.key,
                            column.key,
                        )
                    });
                    moves.as_ref().and_then(|moves| moves.get(row).copied()).unwrap_or(Some(row))
                }
                _ => Some(row),
            };
            let is_listed = address.field(before).is_some_and(|field| field.per_row_of == Some(table));
            let mut path = address.path;
            if let Some((row, _)) = &mut path.cell {
                *row = new_row(*row)?;
            }
            if let Some(item) = path.item.as_mut().filter(|item| is_listed && **item != EVERY) {
                *item = moved(*item)?;
            }
            Some(Address { path, ..address.clone() })
        });
    }

    /// `new` must come from `page_name`.
    pub(crate) fn rename_page(&mut self, old: &Text, new: &Text) {
        let before = self.clone();
        if let Some(page) = self.page_mut(old) {
            page.name = new.clone();
        }
        self.follow(&before, &|address| {
            let page = if address.page == *old { new } else { &address.page };
            Some(Address { page: page.clone(), ..address.clone() })
        });
    }

    /// Sets a cell of the base. If that renames a row, what uses the name follows.
    pub(super) fn set_in_base(&mut self, address: &Address, entry: Entry) {
        let Address { page, path, .. } = address;
        let table = self.page(page).and_then(|page| Field::find(page.sheet.inputs(), path.key));
        let table =
            table.filter(|table| table.name_column().is_some_and(|name| Some(name.key) == path.column()));
        let old = table.and(self.page(page)).and_then(|page| page.inputs.get(*path).value()?.text().cloned());
        let new = entry.value().and_then(Value::text);
        // A new name may also hide another of the same spelling.
        let is_in_use = || old.is_some() || new.is_some_and(|new| links::is_defined(self, new));
        let before = table.filter(|table| table.defines_names && is_in_use()).map(|_| self.clone());
        self.edit_sharers(page, path.key, |inputs| inputs.set_and_follow(*path, entry.clone()));
        if let Some(before) = before {
            self.follow(&before, &|address| Some(address.clone()));
        }
        if let (Some(old), Some(_)) = (old, new) {
            self.repick(address, &old, &entry);
        }
    }

    /// Overrides that picked the row by its `old` name get the new one.
    fn repick(&mut self, name_cell: &Address, old: &Text, new: &Entry) {
        let Some(fields) = self.page(&name_cell.page).map(|page| page.sheet.inputs()) else { return };
        for scenario in self.scenarios.iter_mut() {
            for (at, picked) in scenario.overrides.clone() {
                let picks = at.page == name_cell.page
                    && at
                        .path
                        .field(fields)
                        .is_some_and(|field| field.picks_from == Some(name_cell.path.key));
                if picks && picked.value().and_then(Value::text) == Some(old) {
                    scenario.overrides.insert(at, new.clone());
                }
            }
        }
    }
}

/// Where the row at `index` ends up; `None` if it is removed.
fn shifted(index: usize, edit: RowEdit) -> Option<usize> {
    match edit {
        RowEdit::Insert(row) => Some(index.saturating_add((index >= row).into())),
        RowEdit::Remove { from, .. } if index < from => Some(index),
        RowEdit::Remove { from, count } => (index >= from + count).then(|| index - count),
        RowEdit::Swap(one, other) if index == one => Some(other),
        RowEdit::Swap(one, other) => Some(if index == other { one } else { index }),
    }
}

//! Edits that move or rename what others point to. Formulas, overrides and set-ups follow.

use std::sync::Arc;

use super::links::{self, Extent, Target};
use super::pages::is_same_name;
use super::{Address, Document, Place};
use crate::engine::{Entry, Field, Path, RowEdit, Text, Value};
use crate::formula::{self, Reference};
use crate::text::Side;
use crate::text::read::Marks;

impl Document {
    /// Inserts, removes or swaps rows. A new row takes over the formulas that all rows have in common.
    pub(crate) fn edit_rows(&mut self, page: &Text, table: &'static str, edit: RowEdit) {
        let Some(own) = self.page(page).cloned() else { return };
        let is_appended = edit == RowEdit::Insert(own.inputs.row_count(table));
        if !is_appended {
            let before = self.clone();
            let moved = |address: &Address| {
                let is_affected = address.page == *page
                    || (own.shares(table)
                        && before.page(&address.page).is_some_and(|other| other.shares(table)));
                let master = address.field(&before).and_then(|field| field.per_row_of);
                let (is_row, is_item) =
                    (address.side == Side::Input && address.path.key == table, master == Some(table));
                let follow = |index, follows: bool| {
                    if is_affected && follows { shifted(index, edit) } else { Some(index) }
                };
                let cell = address
                    .path
                    .cell
                    .map_or(Some(None), |(row, column)| Some(Some((follow(row, is_row)?, column))))?;
                let item = address.path.item.map_or(Some(None), |item| follow(item, is_item).map(Some))?;
                Some(Address { path: Path { cell, item, ..address.path }, ..address.clone() })
            };
            self.rewrite_formulas(&|reference, target| renumbered(reference, target, moved(&target.address)));
            self.readdress(&moved);
        }
        self.edit_sharers(page, table, |inputs| inputs.edit_rows(table, edit));
        let (RowEdit::Insert(row), Some(field), Some(rows)) =
            (edit, Field::find(own.sheet.inputs(), table), own.inputs.rows(table))
        else {
            return;
        };
        for column in &field.columns {
            let mut entries = rows.iter().map(|row| row.get(Path::of(column.key)));
            if let Some(first @ Entry::Formula { value: None, .. }) =
                entries.next().filter(|_| rows.len() > 1)
                && entries.all(|entry| entry == first)
            {
                self.edit_sharers(page, table, |inputs| {
                    inputs.set(Path::cell(table, row, column.key), first.clone())
                });
            }
        }
    }

    /// `new` must come from `page_name`.
    pub(crate) fn rename_page(&mut self, old: &Text, new: &Text) {
        self.rewrite_formulas(&|reference, target| match reference.steps.as_slice() {
            [first, rest @ ..]
                if target.address.page == *old && !rest.is_empty() && is_same_name(first, old) =>
            {
                Reference { steps: [&[new.to_string()], rest].concat() }
            }
            _ => reference.clone(),
        });
        self.readdress(&|address| {
            Some(Address {
                page: if address.page == *old { new } else { &address.page }.clone(),
                ..address.clone()
            })
        });
        if let Some(page) = self.page_mut(old) {
            page.name = new.clone();
        }
    }

    /// Before `entry` goes into `address`: if that renames a row, what uses the name follows.
    pub(super) fn follow_new_name(&mut self, address: &Address, entry: &Entry) {
        let (Some(page), Some(row), Some(Value::Text(new))) =
            (self.page(&address.page), address.path.row(), entry.value())
        else {
            return;
        };
        let Some(table) = Field::find(page.sheet.inputs(), address.path.key)
            .filter(|table| table.name_column().map(|column| column.key) == address.path.column())
        else {
            return;
        };
        let Some(old) = page.inputs.row_name(table.key, row).cloned() else { return };
        if table.defines_names {
            self.rewrite_formulas(&|reference, target| match reference.steps.split_last() {
                Some((last, rest))
                    if target.address.page == address.page
                        && target.address.path.row() == Some(row)
                        && is_same_name(last, &old) =>
                {
                    Reference { steps: [rest, &[new.to_string()]].concat() }
                }
                _ => reference.clone(),
            });
        }
        let before = self.clone();
        for scenario in self.scenarios.iter_mut() {
            for (at, picked) in scenario.overrides.clone() {
                let picks = at.page == address.page
                    && at.field(&before).is_some_and(|field| field.picks_from == Some(table.key));
                if picks && picked.value().and_then(Value::text) == Some(&old) {
                    scenario.overrides.insert(at, entry.clone());
                }
            }
        }
    }

    fn rewrite_formulas(&mut self, rewrite: &dyn Fn(&Reference, &Target) -> Reference) {
        let before = self.clone();
        let rewritten = |at: &Address, entry: &Entry| {
            let Entry::Formula { source, value: None } = entry else { return None };
            let name = |reference: &Reference| {
                links::resolve(&before, at, reference)
                    .map_or_else(|_| reference.to_string(), |target| rewrite(reference, &target).to_string())
            };
            let new = formula::parse(source, Marks::FILE).ok()?.write(crate::text::Language::English, &name);
            (*new != **source).then(|| Entry::Formula { source: new.into(), value: None })
        };
        for page in self.pages.iter_mut() {
            page.inputs.clone().visit(&mut |path, _, entry| {
                if let Some(entry) = matches!(entry, Entry::Formula { .. })
                    .then(|| rewritten(&Address::input(&page.name, path), entry))
                    .flatten()
                {
                    page.inputs.set(path, entry);
                }
            });
        }
        for scenario in self.scenarios.iter_mut() {
            let changed: Vec<_> = scenario
                .overrides
                .iter()
                .filter_map(|(at, entry)| Some((at.clone(), rewritten(at, entry)?)))
                .collect();
            scenario.overrides.extend(changed);
        }
    }

    /// Moves overrides and set-ups. An override of a deleted cell goes; a set-up keeps only the page.
    fn readdress(&mut self, moved: &dyn Fn(&Address) -> Option<Address>) {
        let before = self.clone();
        for scenario in self.scenarios.iter_mut() {
            scenario.overrides = std::mem::take(&mut scenario.overrides)
                .into_iter()
                .filter_map(|(at, entry)| Some((moved(&at)?, entry)))
                .collect();
        }
        for place in Arc::make_mut(&mut self.setups).places_mut() {
            if let Ok(address) = place.address(&before) {
                *place = moved(&address).as_ref().map_or_else(|| Place::on(&address.page), Place::from);
            }
        }
    }
}

/// Where the row at `index` ends up; `None` if it is removed.
fn shifted(index: usize, edit: RowEdit) -> Option<usize> {
    match edit {
        RowEdit::Insert(row) => Some(index + usize::from(index >= row)),
        RowEdit::Remove { from, .. } if index < from => Some(index),
        RowEdit::Remove { from, count } => (index >= from + count).then(|| index - count),
        RowEdit::Swap(one, other) if index == one => Some(other),
        RowEdit::Swap(one, other) => Some(if index == other { one } else { index }),
    }
}

/// The reference with the positions that it spells out set to those of `moved`, or to 0 if that is gone.
fn renumbered(reference: &Reference, target: &Target, moved: Option<Address>) -> Reference {
    let mut steps = reference.steps.clone();
    let mut positions = steps.iter_mut().skip(1).rev().filter(|step| step.parse::<usize>().is_ok());
    let spelt = |index: Option<usize>| index.map_or(0, |index| index + 1).to_string();
    let path = moved.map(|address| address.path);
    if target.address.path.item.is_some()
        && target.extent != Extent::List
        && let Some(step) = positions.next()
    {
        *step = spelt(path.and_then(|path| path.item));
    }
    if let Some(step) = positions.next().filter(|_| target.address.path.cell.is_some()) {
        *step = spelt(path.and_then(|path| path.row()));
    }
    Reference { steps }
}

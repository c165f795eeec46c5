//! Commands on the rows of a table and on the selection. In a transposed table a row runs down the screen.

use std::ops::Range;

use super::commands::alt;
use super::cursor::Spot;
use super::edit::put;
use super::keys::Motion;
use super::{App, Command, Key};
use crate::engine::{Entry, Field, Path, RowEdit};
use crate::session::Address;
use crate::text::grid::Source;
use crate::text::{Message, Side};

pub(super) const COMMANDS: &[Command] = &[
    Command::new("clear", &[Key::Delete], App::clear_selection),
    Command::new("select-all", &[Key::Ctrl('a')], App::select_all),
    Command::new("fill", &[Key::Ctrl('d')], App::fill),
    Command::new("insert-row", &[Key::Insert, Key::Ctrl('r')], App::insert_row),
    Command::new("delete-row", &[Key::Ctrl('k')], App::delete_rows),
    Command::new("row-up", &[alt(Motion::Up)], |app| app.move_row(false)),
    Command::new("row-down", &[alt(Motion::Down)], |app| app.move_row(true)),
];

impl App {
    /// The records and the lanes selected that exist.
    pub(super) fn selection(&self) -> (Range<usize>, Range<usize>) {
        let Some(grid) = self.grid() else { return (0..0, 0..0) };
        let (rows, columns) = self.view.spot(self.view.focus).range();
        let (first, last) =
            (grid.oriented((*rows.start(), *columns.start())), grid.oriented((*rows.end(), *columns.end())));
        (first.0..grid.records.min(last.0 + 1), first.1..last.1 + 1)
    }

    /// The selected cells, a list for each lane.
    fn selected_inputs(&mut self) -> Vec<Vec<Address>> {
        let (records, lanes) = self.selection();
        let Some(grid) = self.input_at_cursor().and(self.grid()) else { return Vec::new() };
        let address = |path: Path| Address::input(&self.shown.page, path);
        lanes
            .map(|lane| {
                records.clone().filter_map(|record| grid.path_of(record, lane)).map(address).collect()
            })
            .collect()
    }

    /// The input table under the cursor. Says so if there is none.
    fn table_at_cursor(&mut self) -> Option<&'static Field> {
        match self.grid().filter(|grid| grid.side == Side::Input).map(|grid| grid.source) {
            Some(Source::Table(table)) => return Some(table),
            _ => self.tell(Message::new("notice-not-a-table")),
        }
        None
    }

    fn put_cursor_on_record(&mut self, record: usize) {
        let Some(grid) = self.grid() else { return };
        let position = grid.oriented((record, grid.oriented(self.position()).1));
        *self.view.spot_mut() = Spot { position, anchor: None };
        self.settle_cursor();
    }

    pub(super) fn clear_selection(&mut self) {
        let cells = self.selected_inputs();
        self.change(|document| cells.iter().flatten().for_each(|cell| document.set(cell, Entry::Blank)));
    }

    pub(super) fn select_all(&mut self) {
        let (rows, columns) = self.grid().map_or((0, 0), |grid| grid.size());
        *self.view.spot_mut() =
            Spot { position: (0, 0), anchor: Some((rows.saturating_sub(1), columns.saturating_sub(1))) };
    }

    /// Copies the first selected row over the others; a single row takes after the one before it.
    fn fill(&mut self) {
        if self.grid().is_none_or(|grid| grid.side == Side::Result || matches!(grid.source, Source::Scalars))
        {
            return self.tell(Message::new("notice-not-a-table"));
        }
        let (Some(grid), (records, lanes)) = (self.grid().cloned(), self.selection()) else { return };
        let is_single = records.len() < 2;
        let Some(source) = records.start.checked_sub(is_single.into()) else {
            return self.tell(Message::new("notice-nothing-to-fill"));
        };
        let page = self.shown.page.clone();
        let address = |record, lane| Some(Address::input(&page, grid.path_of(record, lane)?));
        self.change(|document| {
            for lane in lanes {
                let Some(entry) = address(source, lane).and_then(|cell| document.entry(&cell).cloned())
                else {
                    continue;
                };
                let targets =
                    (source + 1..records.end.max(source + 2)).filter_map(|record| address(record, lane));
                targets.for_each(|cell| put(document, &cell, entry.clone()));
            }
        });
    }

    fn edit_rows(&mut self, table: &'static Field, edit: RowEdit) {
        let page = self.shown.page.clone();
        self.change(|document| document.edit_rows(&page, table.key, edit));
    }

    fn insert_row(&mut self) {
        let Some(table) = self.table_at_cursor() else { return };
        if self.shown.report().inputs.row_count(table.key) >= table.max_rows {
            return self.complain(Message::too_many_rows(table.max_rows));
        }
        let record = self.selection().0.start;
        self.edit_rows(table, RowEdit::Insert(record));
        self.put_cursor_on_record(record);
    }

    fn delete_rows(&mut self) {
        let Some(table) = self.table_at_cursor() else { return };
        let records = self.selection().0;
        if !records.is_empty() {
            self.edit_rows(table, RowEdit::Remove { from: records.start, count: records.len() });
        }
        self.put_cursor_on_record(records.start);
    }

    fn move_row(&mut self, is_down: bool) {
        let (Some(table), Some(grid)) = (self.table_at_cursor(), self.grid()) else { return };
        let record = grid.oriented(self.position()).0;
        let other = if is_down { Some(record + 1) } else { record.checked_sub(1) };
        if let Some(other) = other.filter(|other| record.max(*other) < grid.records) {
            self.edit_rows(table, RowEdit::Swap(record, other));
            self.put_cursor_on_record(other);
        }
    }
}

//! Commands on the rows of a table and on the selection. In a transposed table a row runs down the screen.

use std::ops::Range;

use super::Workbench;
use super::cells::put;
use super::cursor::Spot;
use crate::engine::{Entry, Field, Path, RowEdit};
use crate::session::Address;
use crate::text::grid::Source;
use crate::text::{Message, Side};

/// The records and the lanes selected that exist.
pub(super) fn selection(workbench: &Workbench) -> (Range<usize>, Range<usize>) {
    let Some(grid) = workbench.grid() else { return (0..0, 0..0) };
    let (rows, columns) = workbench.view.spot(workbench.view.focus).range();
    let (first, last) =
        (grid.oriented((*rows.start(), *columns.start())), grid.oriented((*rows.end(), *columns.end())));
    (first.0..grid.records.min(last.0 + 1), first.1..last.1 + 1)
}

/// The selected cells, a list for each lane.
pub(crate) fn selected_inputs(workbench: &mut Workbench) -> Vec<Vec<Address>> {
    let (records, lanes) = selection(workbench);
    let Some(grid) = workbench.input_at_cursor().and(workbench.grid()) else { return Vec::new() };
    let address = |path: Path| Address::input(&workbench.shown.page, path);
    lanes
        .map(|lane| records.clone().filter_map(|record| grid.path_of(record, lane)).map(address).collect())
        .collect()
}

/// The input table under the cursor. Says so if there is none.
fn table_at_cursor(workbench: &mut Workbench) -> Option<&'static Field> {
    match workbench.grid().filter(|grid| grid.side == Side::Input).map(|grid| grid.source) {
        Some(Source::Table(table)) => return Some(table),
        _ => workbench.tell(Message::new("notice-not-a-table")),
    }
    None
}

fn put_cursor_on_record(workbench: &mut Workbench, record: usize) {
    let Some(grid) = workbench.grid() else { return };
    let position = grid.oriented((record, grid.oriented(workbench.position()).1));
    *workbench.view.spot_mut() = Spot { position, anchor: None };
    workbench.settle_cursor();
}

pub(crate) fn clear_selection(workbench: &mut Workbench) {
    let cells = selected_inputs(workbench);
    workbench.change(|document| cells.iter().flatten().for_each(|cell| put(document, cell, Entry::Blank)));
}

pub(crate) fn select_all(workbench: &mut Workbench) {
    let (rows, columns) = workbench.grid().map_or((0, 0), |grid| grid.size());
    *workbench.view.spot_mut() =
        Spot { position: (0, 0), anchor: Some((rows.saturating_sub(1), columns.saturating_sub(1))) };
}

/// Copies the first selected row over the others; a single row takes after the one before it.
pub(crate) fn fill(workbench: &mut Workbench) {
    if workbench.grid().is_none_or(|grid| grid.side == Side::Result || matches!(grid.source, Source::Scalars))
    {
        return workbench.tell(Message::new("notice-not-a-table"));
    }
    let (Some(grid), (records, lanes)) = (workbench.grid().cloned(), selection(workbench)) else { return };
    let is_single = records.len() < 2;
    let Some(source) = records.start.checked_sub(is_single.into()) else {
        return workbench.tell(Message::new("notice-nothing-to-fill"));
    };
    let page = workbench.shown.page.clone();
    let address = |record, lane| Some(Address::input(&page, grid.path_of(record, lane)?));
    workbench.change(|document| {
        for lane in lanes {
            let Some(entry) = address(source, lane).and_then(|cell| document.entry(&cell).cloned()) else {
                continue;
            };
            let targets =
                (source + 1..records.end.max(source + 2)).filter_map(|record| address(record, lane));
            targets.for_each(|cell| put(document, &cell, entry.clone()));
        }
    });
}

fn edit_rows(workbench: &mut Workbench, table: &'static Field, edit: RowEdit) {
    let page = workbench.shown.page.clone();
    workbench.change(|document| document.edit_rows(&page, table.key, edit));
}

pub(crate) fn insert_row(workbench: &mut Workbench) {
    let Some(table) = table_at_cursor(workbench) else { return };
    if workbench.shown.report().inputs.row_count(table.key) >= table.max_rows {
        return workbench.complain(Message::too_many_rows(table.max_rows));
    }
    let record = selection(workbench).0.start;
    edit_rows(workbench, table, RowEdit::Insert(record));
    put_cursor_on_record(workbench, record);
}

pub(crate) fn delete_rows(workbench: &mut Workbench) {
    let Some(table) = table_at_cursor(workbench) else { return };
    let records = selection(workbench).0;
    if !records.is_empty() {
        edit_rows(workbench, table, RowEdit::Remove { from: records.start, count: records.len() });
    }
    put_cursor_on_record(workbench, records.start);
}

pub(crate) fn move_row(workbench: &mut Workbench, is_down: bool) {
    let (Some(table), Some(grid)) = (table_at_cursor(workbench), workbench.grid()) else { return };
    let record = grid.oriented(workbench.position()).0;
    let other = if is_down { Some(record + 1) } else { record.checked_sub(1) };
    if let Some(other) = other.filter(|other| record.max(*other) < grid.records) {
        edit_rows(workbench, table, RowEdit::Swap(record, other));
        put_cursor_on_record(workbench, other);
    }
}

//! A table that scrolls both ways under fixed names. Only the cells in view are formatted.

mod margin;

use std::ops::Range;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::cell::{Look, is_worded, place, scrolled};
use crate::engine::Unit;
use crate::text::grid::{Grid, Source};
use crate::text::{Side, plain};
use crate::tui::widgets::{Area, Map, Paint, Position, Region, Scroll, sentence, style};
use crate::tui::workbench::Workbench;
use crate::tui::workbench::cursor::reach;

/// A space before a cell, and its mark after it.
const MARGINS: usize = 2;
/// A heading that is longer, even on two lines, is cut unless the values are as wide.
const WIDEST_HEADING: usize = 16;
/// The rows that set a table's width before it is known which are in view.
const SAMPLE: usize = 12;

struct Table<'a> {
    workbench: &'a Workbench,
    grid: &'a Grid,
    rows: usize,
    columns: usize,
    /// The leading rows and columns that hold names, and stay in view.
    fixed: Position,
}

struct Column {
    index: usize,
    heading: String,
    /// Of the values alone.
    least: usize,
}

impl Column {
    fn halves(&self) -> (&str, &str) {
        let splits = self
            .heading
            .match_indices(' ')
            .map(|(index, _)| (&self.heading[..index], &self.heading[index + 1..]));
        let balanced = splits.min_by_key(|(first, second)| plain::width(first).max(plain::width(second)));
        self.heading.split_once(": ").or(balanced).unwrap_or(("", &self.heading))
    }

    fn width(&self, is_wrapped: bool) -> usize {
        let (first, second) = if is_wrapped { self.halves() } else { ("", self.heading.as_str()) };
        let heading = plain::width(first).max(plain::width(second));
        self.least.max(if is_wrapped { heading.min(WIDEST_HEADING) } else { heading }) + MARGINS
    }
}

impl<'a> Table<'a> {
    fn new(workbench: &'a Workbench, grid: &'a Grid) -> Self {
        let (rows, columns) = reach(grid);
        Self { workbench, grid, rows, columns, fixed: grid.oriented((0, grid.is_self_naming().into())) }
    }

    fn record_heading(&self, record: usize) -> String {
        if record < self.grid.records {
            self.grid.record_heading(&self.workbench.shown.labels, self.workbench.shown.report(), record)
        } else {
            "+".to_owned()
        }
    }

    fn lane_heading(&self, lane: usize) -> String {
        self.grid.lane_heading(&self.workbench.shown.labels, self.workbench.shown.report(), lane)
    }

    /// A result table that names its own rows needs no numbers beside them.
    fn row_heading(&self, row: usize) -> String {
        match self.grid.transposed {
            true => self.lane_heading(row),
            false if self.fixed.1 > 0 && self.grid.side == Side::Result => String::new(),
            false => self.record_heading(row),
        }
    }

    fn heading_rows(&self, is_wrapped: bool) -> usize {
        if self.fixed.0 > 0 { 0 } else { 1 + usize::from(is_wrapped) }
    }

    fn gutter(&self, rows: &Range<usize>) -> usize {
        let rows = if self.grid.transposed { 0..self.rows.min(200) } else { rows.clone() };
        let last_record = self.grid.size().0.saturating_sub(1);
        let widest =
            rows.chain([last_record]).map(|row| plain::width(&self.row_heading(row))).max().unwrap_or(0);
        if widest == 0 { 0 } else { widest.min(32) + 1 + usize::from(self.grid.transposed) }
    }

    fn column(&self, index: usize, rows: &Range<usize>) -> Column {
        let last = self.grid.size().0.saturating_sub(1);
        let measured =
            rows.clone().chain([0, last]).map(|row| Look::width_of(self.workbench, self.grid, (row, index)));
        let (widest, fewest) =
            (measured.max().unwrap_or(0), if self.grid.side == Side::Input { 7 } else { 1 });
        let seen = self.workbench.view.seen.scrolls.get(&Region::of(self.grid));
        let least = widest.max(*seen.and_then(|own| own.widths.get(&index)).unwrap_or(&fewest));
        let heading = match self.grid.transposed {
            true if self.fixed.0 > 0 => String::new(),
            true => self.record_heading(index),
            false => self.lane_heading(index),
        };
        Column { index, heading, least }
    }

    /// The columns from `first` on, until they overflow `room`.
    fn columns_from(&self, first: usize, rows: &Range<usize>, room: usize) -> Vec<Column> {
        let (mut columns, mut used) = (Vec::new(), 0);
        for index in (0..self.fixed.1).chain(first.max(self.fixed.1)..self.columns) {
            if used > room {
                break;
            }
            let column = self.column(index, rows);
            used += if index < self.fixed.1 { 0 } else { column.width(true) };
            columns.push(column);
        }
        columns
    }

    /// The width of all columns with headings on one line and on two; beyond `room`, any larger number.
    fn widths(&self, room: usize) -> [usize; 2] {
        let rows = 0..self.rows.min(SAMPLE);
        let (gutter, columns) = (self.gutter(&rows), self.columns_from(0, &rows, room));
        [false, true]
            .map(|is_wrapped| gutter + columns.iter().map(|column| column.width(is_wrapped)).sum::<usize>())
    }
}

/// The least width that shows every column, the width at which the headings take one line, and the lines then.
pub(super) fn measure(workbench: &Workbench, grid: &Grid, room: usize, map: &mut Map) -> [usize; 3] {
    let (table, region, seen) = (Table::new(workbench, grid), Region::of(grid), &workbench.view.seen);
    // A table is measured again when a cell is entered, so that the page holds still while it is typed.
    let known = seen.table_widths.get(&region).filter(|_| workbench.edit.is_some());
    let [straight, wrapped] = known.copied().unwrap_or_else(|| table.widths(room));
    map.table_widths.insert(region, [straight, wrapped]);
    let need = wrapped + table.usual_width().map_or(0, |usual| usual.max(7) + 4);
    [need, if wrapped < straight { straight } else { 0 }, table.heading_rows(false) + table.rows.max(1)]
}

/// Returns what tells of the rows and columns out of view.
pub(super) fn draw(
    workbench: &Workbench,
    grid: &Grid,
    area: Rect,
    buffer: &mut Buffer,
    map: &mut Map,
) -> String {
    let (table, region) = (Table::new(workbench, grid), Region::of(grid));
    if area.high() < 2 && (area.is_empty() || workbench.view.focus != region && grid.records > 0) {
        return format!("Tab ▸ {} × {}", grid.size().0, grid.size().1);
    }
    if grid.records == 0 && grid.side == Side::Result {
        let reason = workbench.shown.report().failure().map(|reason| workbench.shown.labels.reason(reason));
        buffer.paragraph(
            area.split_left(1).1,
            &sentence(&reason.unwrap_or_else(|| workbench.say("table-empty"))),
            style::FAINT,
        );
        return String::new();
    }
    let [straight, wrapped] =
        map.table_widths.get(&region).copied().unwrap_or_else(|| table.widths(area.wide()));
    let is_wrapped = area.high() > 2 && straight > area.wide() && wrapped < straight;
    let (head, body) = area.split_top(table.heading_rows(is_wrapped).min(area.high() - 1));
    let (cursor, fixed) = (workbench.view.spot(region).position, table.fixed);
    let Scroll { top, left, mut widths, .. } =
        workbench.view.seen.scrolls.get(&region).cloned().unwrap_or_default();
    let room = body.high().saturating_sub(fixed.0);
    let top = scrolled(top, cursor.0.saturating_sub(fixed.0), table.rows - fixed.0.min(table.rows), room);
    let rows = top + fixed.0..table.rows.min(top + fixed.0 + room);
    let gutter = table.gutter(&rows).min(area.wide() / 2);
    let (left, columns) = columns_in_view(&table, left, cursor.1, &rows, area.wide() - gutter, is_wrapped);
    widths.extend(columns.iter().map(|(column, _)| (column.index, column.least)));
    map.scrolls.insert(region, Scroll { top, left, rows_seen: room, widths });
    let lines = || body.lines().zip((0..fixed.0).chain(rows.clone()));
    let mut from = gutter;
    for (column, width) in &columns {
        draw_heading(&table, column, head.span(from + 1, width.saturating_sub(MARGINS)), buffer);
        for (line, row) in lines() {
            let (cell, position) = (line.span(from + 1, width.saturating_sub(1)), (row, column.index));
            let mut look = Look::of(workbench, grid, position);
            if row < fixed.0 {
                look = if column.index < grid.records {
                    look
                } else {
                    Look::plain("+".to_owned(), style::FAINT)
                };
                (look.style, look.is_flush_left) = (style::STRONG.patch(look.style), false);
            }
            look.draw(workbench, cell, 0, buffer);
            place(workbench, grid, position, cell, buffer, map);
        }
        from += width;
    }
    let last = columns.last().map_or(0, |(column, _)| column.index + 1);
    for (line, row) in lines() {
        draw_row_heading(&table, row, line.split_left(gutter).0.split_left(1).1, buffer);
    }
    if last == table.columns {
        table.draw_margin(lines().map(|(line, row)| (line.split_left(from + 1).1, row)), buffer);
    }
    let (all_rows, all_columns) = grid.size();
    let seen = (top > 0 || rows.end < all_rows)
        .then(|| format!("{}–{}/{all_rows}", rows.start + 1, rows.end.min(all_rows)));
    let sides = [
        (left > fixed.1).then(|| "←".to_owned()),
        (last < all_columns).then(|| format!("→{}", all_columns - last)),
    ];
    let is_in_crowns = grid.lanes.iter().any(|lane| lane.field.unit == Some(Unit::Crowns));
    let unit = is_in_crowns.then(|| workbench.say("table-in-crowns"));
    [unit, seen].into_iter().chain(sides).flatten().collect::<Vec<_>>().join(" ")
}

/// The first scrolling column, and the columns that fit with their widths; the cursor's is among them.
fn columns_in_view(
    table: &Table<'_>,
    left: usize,
    cursor: usize,
    rows: &Range<usize>,
    room: usize,
    is_wrapped: bool,
) -> (usize, Vec<(Column, usize)>) {
    let fixed = table.fixed.1;
    let cursor = cursor.max(fixed);
    // No column is narrower than its margins, so none further back can be in view with the cursor.
    let mut left = left.min(cursor).max(cursor.saturating_sub(room / (MARGINS + 1))).max(fixed);
    loop {
        let (mut rest, mut columns, candidates) = (room, Vec::new(), table.columns_from(left, rows, room));
        // Long names give way to the figures.
        let for_names = room
            .saturating_sub(candidates.iter().skip(fixed).map(|column| column.width(is_wrapped)).sum())
            .max(room / 3);
        for column in candidates {
            let width =
                column.width(is_wrapped).min(if column.index < fixed { for_names } else { usize::MAX });
            if width > rest && column.index > left {
                break;
            }
            columns.push((column, width.min(rest)));
            rest = rest.saturating_sub(width);
        }
        if left >= cursor || columns.iter().any(|(column, _)| column.index == cursor) {
            return (left, columns);
        }
        left += 1;
    }
}

fn draw_heading(table: &Table<'_>, column: &Column, area: Rect, buffer: &mut Buffer) {
    let is_split = area.high() > 1 && plain::width(&column.heading) > area.wide();
    let (first, second) = if is_split { column.halves() } else { ("", column.heading.as_str()) };
    let names_formulas = matches!(table.grid.source, Source::Table(own) if own.defines_names);
    let is_flush_left = names_formulas
        || !table.grid.transposed
            && table.grid.lanes.get(column.index).is_some_and(|lane| is_worded(lane.field));
    let (above, last) = area.split_bottom(1);
    for (line, text) in [(above, first), (last, second)] {
        if is_flush_left {
            buffer.left(line, text, style::FAINT)
        } else {
            buffer.right(line, text, style::FAINT)
        };
    }
}

fn draw_row_heading(table: &Table<'_>, row: usize, area: Rect, buffer: &mut Buffer) {
    let (grid, text) = (table.grid, table.row_heading(row));
    match grid.source {
        Source::Table(_) if !grid.transposed => buffer.right(area, &text, style::FAINT),
        _ if grid.transposed && grid.lanes.get(row).is_some_and(|lane| lane.field.total) => {
            buffer.left(area, &text, style::STRONG)
        }
        _ => buffer.left(area, &text, style::PLAIN),
    };
}

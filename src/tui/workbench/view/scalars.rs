//! The single inputs or results: a label and a value on each line, in several columns if there is width.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::cell::{Look, arrow, is_worded, place, scrolled};
use crate::engine::{Field, Kind, Path};
use crate::text::grid::Grid;
use crate::text::write::{self, Digits};
use crate::text::{Side, plain};
use crate::tui::widgets::{Area, Map, Paint, Region, Scroll, Target, style};
use crate::tui::workbench::Workbench;

/// The columns that a result's movement would like.
pub(super) const MOVEMENT: usize = 14;
/// Before the label, between it and the value, and the mark.
const MARGINS: usize = 4;
const NARROWEST_VALUE: usize = 10;

/// The width of a line with its label whole, and that of the figures, which line up. Words may use
/// the room that their own label leaves. Both are remembered, so that typing does not shake the layout.
fn measure(workbench: &Workbench, grid: &Grid) -> (usize, usize) {
    let seen = workbench.view.seen.scrolls.get(&Region::of(grid));
    let [mut need, mut value] =
        [0, 1].map(|index| *seen.and_then(|own| own.widths.get(&index)).unwrap_or(&NARROWEST_VALUE));
    let mut beside_figures = 0;
    for (index, lane) in grid.lanes.iter().enumerate() {
        let label = plain::width(&workbench.shown.labels.field(grid.side, Path::of(lane.field.key)));
        let own = Look::width_of(workbench, grid, (index, 0));
        if is_worded(lane.field) {
            need = need.max(label + own + MARGINS);
        } else {
            (beside_figures, value) = (beside_figures.max(label), value.max(own));
        }
    }
    need = need.max(beside_figures + value + MARGINS);
    (need, value)
}

pub(super) fn width(workbench: &Workbench, grid: &Grid) -> usize {
    measure(workbench, grid).0
}

fn column_count(grid: &Grid, need: usize, width: usize) -> usize {
    (width / (need + 2)).clamp(1, 3).min(grid.lanes.len().div_ceil(2))
}

pub(super) fn height(workbench: &Workbench, grid: &Grid, room: usize) -> usize {
    grid.lanes.len().div_ceil(column_count(grid, width(workbench, grid), room).max(1))
}

/// Returns what tells of the lines out of view.
pub(super) fn draw(
    workbench: &Workbench,
    grid: &Grid,
    area: Rect,
    buffer: &mut Buffer,
    map: &mut Map,
) -> String {
    let ((need, value), count) = (measure(workbench, grid), grid.lanes.len());
    let columns = column_count(grid, need, area.wide()).min(count.div_ceil(area.high().max(1))).max(1);
    let rows = area.high().min(count.div_ceil(columns));
    let region = Region::of(grid);
    let top = workbench.view.seen.scrolls.get(&region).map_or(0, |scroll| scroll.top);
    let top = scrolled(top, workbench.view.spot(region).position.0, count, rows * columns);
    map.scrolls
        .insert(region, Scroll { top, left: 0, rows_seen: rows, widths: [(0, need), (1, value)].into() });
    let width = area.wide() / columns;
    let lines = (0..columns).flat_map(|column| area.span(column * width, width).split_top(rows).0.lines());
    let moving = grid.lanes.iter().filter(|_| grid.side == Side::Result).filter_map(|lane| {
        Some(
            2 + plain::width(&distance(
                workbench,
                lane.field,
                workbench.shown.movement(Path::of(lane.field.key))?.abs(),
                MOVEMENT,
            )),
        )
    });
    let widths = Widths { need, value, moving: moving.max().unwrap_or(0) };
    for (line, lane) in lines.zip(top..count) {
        draw_line(workbench, grid, lane, widths, line, buffer, map);
    }
    let below = count.saturating_sub(top + rows * columns);
    let unseen = [("↑", top), ("↓", below)].into_iter().filter(|(_, count)| *count > 0);
    unseen.map(|(arrow, count)| format!("{arrow}{count}")).collect::<Vec<_>>().join(" ")
}

#[derive(Clone, Copy)]
struct Widths {
    /// Of a line with its label whole.
    need: usize,
    value: usize,
    /// Of the movements; 0 if nothing has moved.
    moving: usize,
}

fn draw_line(
    workbench: &Workbench,
    grid: &Grid,
    lane: usize,
    Widths { need, value, moving }: Widths,
    line: Rect,
    buffer: &mut Buffer,
    map: &mut Map,
) {
    let field = grid.lanes[lane].field;
    let (mut look, path) = (Look::of(workbench, grid, (lane, 0)), Path::of(field.key));
    let label = workbench.shown.labels.field(grid.side, path);
    let movement = workbench.shown.movement(path).filter(|_| grid.side == Side::Result);
    let spare = line.wide().saturating_sub(need);
    // While results move, that matters more than the ends of their labels.
    let margin = spare.max(moving.min(line.wide().saturating_sub(value + 17)));
    let (own, after) =
        line.split_right(if grid.side == Side::Result { margin } else { spare.saturating_sub(6) });
    // A long value may use the room that its own label leaves.
    let cell_width = look
        .width()
        .max(value.min(own.wide().saturating_sub(plain::width(&label) + 3)))
        .min(own.wide().saturating_sub(8));
    let (before, cell) = own.split_right(cell_width + 1);
    let is_strong = grid.stands_out(workbench.shown.report(), 0, lane);
    let before = before.split_left(1).1.split_right(1).0;
    buffer.left(
        before,
        &plain::abbreviate(&label, before.wide()),
        if is_strong { style::STRONG } else { style::PLAIN },
    );
    let told = movement
        .map(|moved| (moved, distance(workbench, field, moved.abs(), after.wide().saturating_sub(2))));
    // Where only `#` or an exponent would fit, the arrow by the value says enough.
    if let Some((moved, distance)) =
        told.filter(|(_, text)| after.wide() >= moving.min(7) && !text.contains(['#', 'e']))
    {
        look.mark = None;
        let style = if workbench.are_results_stale() { style::FAINT } else { style::WARNING };
        buffer.left(after, &format!("{} {distance}", arrow(moved)), style);
    } else if let Some(usual) = workbench
        .shown
        .labels
        .usual(path)
        .filter(|usual| grid.side == Side::Result && plain::width(usual) < after.wide())
    {
        buffer.left(after.split_left(1).1, &usual, style::FAINT);
    }
    look.draw(workbench, cell, buffer);
    map.mark(line, Target::Cell(Region::of(grid), (lane, 0)));
    place(workbench, grid, (lane, 0), cell, buffer, map);
}

/// A percent moves by points.
pub(crate) fn distance(
    workbench: &Workbench,
    field: &Field,
    moved: rust_decimal::Decimal,
    room: usize,
) -> String {
    let (digits, language) = (Digits::of_result(field), workbench.language);
    if field.kind != Kind::Percent {
        return write::number_within(moved, field.kind, digits, language, room);
    }
    let (unit, places) = (workbench.say("unit-points"), Digits::Places(digits.places(moved, Kind::Percent)));
    let room = room.saturating_sub(plain::width(&unit) + 1);
    let points = write::in_points(moved);
    // Beside the unit there may be three columns, and a digit says more than `≈`.
    let figure = write::roundings(points, Kind::Number, places, language)
        .find(|text| text.len() <= room)
        .unwrap_or_else(|| write::number_within(points, Kind::Number, places, language, room));
    format!("{figure} {unit}")
}

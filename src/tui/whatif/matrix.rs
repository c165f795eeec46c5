//! A table of figures with headings that stay put while it scrolls both ways.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Style;

use crate::text::{Language, plain};
use crate::tui::input::Key;
use crate::tui::widgets::{Area, Paint, Position, style, window};
use crate::whatif::quantity::Name;

pub(super) type Styled = (String, Style);

pub(super) struct Matrix<'a> {
    pub(super) size: Position,
    pub(super) label_width: usize,
    pub(super) cell_width: usize,
    /// Draws a row's heading into its area.
    pub(super) label: &'a dyn Fn(usize, Rect, &mut Buffer),
    pub(super) heading: &'a dyn Fn(usize) -> Styled,
    pub(super) cell: &'a dyn Fn(Position) -> Styled,
}

/// A figure is shown whole or not at all.
pub(super) fn figure(buffer: &mut Buffer, area: Rect, (text, style): Styled) {
    if plain::width(&text) <= area.wide() {
        buffer.right(area, &text, style);
    } else {
        buffer.fill(area.line(0), "#", style);
    }
}

/// A cell's label, and its page if there is room for all of it.
pub(super) fn name(buffer: &mut Buffer, area: Rect, name: &Name, language: Language, style: Style) {
    let rest = buffer.left(area, name.label(language), style);
    if let Some(page) = name.page(language).filter(|page| plain::width(page) + 3 <= rest.wide()) {
        buffer.left(rest, &format!(" · {page}"), style::FAINT);
    }
}

/// Tells which of `count` rows or columns are in view, if not all are.
pub(super) fn unseen(arrows: &str, seen: &std::ops::Range<usize>, count: usize) -> Option<String> {
    (seen.len() < count && !seen.is_empty())
        .then(|| format!("{arrows} {}–{}/{count}", seen.start + 1, seen.end))
}

impl Matrix<'_> {
    /// The headings take the first line. Returns what tells of the parts out of view.
    pub(super) fn draw(
        &self,
        area: Rect,
        buffer: &mut Buffer,
        selected: Position,
        has_cursor: bool,
    ) -> String {
        let (top, body) = area.split_top(1);
        let pitch = self.cell_width + 1;
        let room = (area.wide().saturating_sub(self.label_width) / pitch).max(1);
        let (rows, columns) =
            (window(selected.0, self.size.0, body.high()), window(selected.1, self.size.1, room));
        let place = |line: Rect, column: usize| {
            line.span(self.label_width + (column - columns.start) * pitch + 1, self.cell_width)
        };
        for column in columns.clone() {
            figure(buffer, place(top, column), (self.heading)(column));
        }
        for (line, row) in body.lines().zip(rows.clone()) {
            (self.label)(row, line.split_left(self.label_width).0, buffer);
            for column in columns.clone() {
                figure(buffer, place(line, column), (self.cell)((row, column)));
                if has_cursor && selected == (row, column) {
                    buffer.set_style(place(line, column), style::CURSOR);
                }
            }
        }
        let notes = [unseen("↕", &rows, self.size.0), unseen("↔", &columns, self.size.1)];
        notes.into_iter().flatten().collect::<Vec<_>>().join("  ")
    }
}

/// Where a key takes the selection; `None` if it is not a key of tables.
pub(super) fn moved(key: Key, (row, column): Position, (rows, columns): Position) -> Option<Position> {
    match key {
        Key::LEFT => Some((row, column.saturating_sub(1))),
        Key::RIGHT => Some((row, (column + 1).min(columns.saturating_sub(1)))),
        _ => Some((key.in_list(row, rows)?, column)),
    }
}

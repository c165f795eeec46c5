//! How one cell of a grid looks.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Style;
use rust_decimal::Decimal;

use crate::engine::{Entry, Field, Kind, Value};
use crate::formula::entry::editable;
use crate::session::Address;
use crate::text::grid::{Grid, Source};
use crate::text::working::UNDEFINED;
use crate::text::write::{self, Digits};
use crate::text::{Side, plain};
use crate::tui::widgets::{Area, Map, Paint, Position, Region, Target, style};
use crate::tui::workbench::Workbench;
use crate::tui::workbench::options::is_chosen;

/// Longer text is cut.
const WIDEST: usize = 40;

#[derive(Default)]
pub(super) struct Look {
    pub(super) text: String,
    /// To write it shorter where the text does not fit.
    number: Option<(Decimal, Kind, Digits)>,
    pub(super) style: Style,
    /// Follows the value: a fault, an override, a formula, or which way a result moved.
    pub(super) mark: Option<(&'static str, Style)>,
    pub(super) is_flush_left: bool,
    is_undefined: bool,
}

impl Look {
    pub(super) fn plain(text: String, style: Style) -> Self {
        Self { text, style, is_flush_left: true, ..Self::default() }
    }

    pub(super) fn of(workbench: &Workbench, grid: &Grid, position: Position) -> Self {
        let (mut look, (record, lane)) = (Self::unstyled(workbench, grid, position), grid.oriented(position));
        let Some(path) = grid.path_of(record, lane).filter(|_| record < grid.records) else { return look };
        let report = workbench.shown.report();
        if grid.side == Side::Input {
            look.dress_input(
                workbench,
                &Address::input(&workbench.shown.page, path),
                report.inputs.get(path),
            );
        } else {
            look.style =
                if look.is_undefined || workbench.are_results_stale() { style::FAINT } else { style::PLAIN };
            look.mark = workbench.shown.movement(path).map(|moved| (arrow(moved), style::FAINT));
        }
        if grid.stands_out(report, record, lane) {
            look.style = style::STRONG.patch(look.style);
        }
        look
    }

    /// The layout asks for a cell's width several times a frame, so it is kept until the page changes.
    pub(super) fn width_of(workbench: &Workbench, grid: &Grid, position: Position) -> usize {
        let measure = || Self::unstyled(workbench, grid, position).width();
        *workbench.shown.cell_widths.borrow_mut().entry((Region::of(grid), position)).or_insert_with(measure)
    }

    fn unstyled(workbench: &Workbench, grid: &Grid, position: Position) -> Self {
        let (record, lane) = grid.oriented(position);
        let (Some(path), Some(field)) =
            (grid.path_of(record, lane), grid.lanes.get(lane).map(|lane| lane.field))
        else {
            return Self::default();
        };
        let is_flush_left = !grid.transposed && is_worded(field);
        if record >= grid.records {
            return Self { is_flush_left, ..Self::default() };
        }
        let (report, labels) = (workbench.shown.report(), &workbench.shown.labels);
        let entry = (grid.side == Side::Input).then(|| report.inputs.get(path));
        let digits = match entry {
            Some(Entry::Value(_)) => Digits::Exact,
            Some(Entry::Blank) if field.default.is_some() => Digits::Exact,
            Some(_) => Digits::Working,
            None => Digits::of_result(field),
        };
        let value = grid.value(report, path);
        let number = value.as_ref().and_then(Value::number).map(|number| (number, field.kind, digits));
        let text = match (&value, entry) {
            (Some(value @ Value::Choice(_)), _) => labels.value(grid.side, path, value),
            // Such as goal seek puts in; editing the cell shows every digit.
            (Some(value @ Value::Number(number)), _)
                if digits == Digits::Exact && has_long_tail(*number, field.kind) =>
            {
                format!("≈{}", labels.figure(value, field.kind, Digits::Working))
            }
            (Some(value), _) => labels.figure(value, field.kind, digits),
            (None, Some(Entry::Formula { source, .. })) => {
                format!("={}", plain::clip(&plain::printable(source), 14))
            }
            (None, Some(Entry::Unreadable(text))) => {
                format!("\"{}\"", plain::clip(&plain::printable(text), 14))
            }
            (None, Some(_)) => "·".to_owned(),
            (None, None) => grid.alternatives(labels, report, path).unwrap_or_else(|| UNDEFINED.to_owned()),
        };
        let mut look = Self { text, number, is_flush_left, is_undefined: value.is_none(), ..Self::default() };
        // A table of named formulas has their values beside it.
        if let (Some(entry), true) = (
            entry,
            field.kind.is_numeric() && matches!(grid.source, Source::Table(table) if table.defines_names),
        ) {
            look = Self::plain(
                if entry.is_blank() { look.text } else { editable(entry, path, labels) },
                style::PLAIN,
            );
        }
        if grid.key().is_empty() && entry.is_some() && is_chosen(field) {
            look.text = format!("‹ {} ›", look.text);
        }
        look
    }

    fn dress_input(&mut self, workbench: &Workbench, address: &Address, entry: &Entry) {
        let report = workbench.shown.report();
        let is_faulty = report.fault_at(address.path).is_some();
        let (style, mark) = match entry {
            _ if !report.form.uses(address.path) => (style::FAINT, None),
            Entry::Blank if is_faulty => (style::WARNING, Some("?")),
            _ if is_faulty => (style::BAD, Some("!")),
            _ if workbench.document().override_at(address).is_some() => (style::OVERRIDE, Some("◆")),
            Entry::Formula { .. } => (style::GOOD, Some("=").filter(|_| !self.text.starts_with('='))),
            Entry::Blank => (style::FAINT, None),
            _ => (style::INPUT, None),
        };
        (self.style, self.mark) = (style, mark.map(|mark| (mark, style)));
    }

    pub(super) fn width(&self) -> usize {
        plain::width(&self.text).min(WIDEST)
    }

    /// The last column of `area` is the mark's.
    pub(super) fn draw(&self, workbench: &Workbench, area: Rect, buffer: &mut Buffer) {
        let (area, margin) = area.split_right(1);
        match self.number {
            Some((number, kind, digits)) if plain::width(&self.text) > area.wide() => buffer.right(
                area,
                &write::number_within(number, kind, digits, workbench.language, area.wide()),
                self.style,
            ),
            _ if self.is_flush_left => buffer.left(area, &self.text, self.style),
            _ => buffer.right(area, &self.text, self.style),
        };
        if let Some((mark, style)) = self.mark {
            buffer.left(margin, mark, style);
        }
    }
}

fn has_long_tail(number: Decimal, kind: Kind) -> bool {
    Digits::Exact.places(number, kind) > Digits::Working.places(number, kind) + 2
}

pub(super) fn is_worded(field: &Field) -> bool {
    matches!(field.kind, Kind::Text | Kind::Choice | Kind::Flag)
}

pub(crate) fn arrow(movement: Decimal) -> &'static str {
    if movement.is_sign_negative() { "▼" } else { "▲" }
}

/// Shows the cursor or the selection on a drawn cell, and puts the cell on the map.
pub(super) fn place(
    workbench: &Workbench,
    grid: &Grid,
    position: Position,
    area: Rect,
    buffer: &mut Buffer,
    map: &mut Map,
) {
    let region = Region::of(grid);
    map.mark(area, Target::Cell(region, position));
    if workbench.view.focus == region {
        let spot = workbench.view.spot(region);
        let (rows, columns) = spot.range();
        if position == spot.position {
            map.cursor = Some(area);
            buffer.set_style(area, style::CURSOR);
        } else if rows.contains(&position.0) && columns.contains(&position.1) {
            buffer.set_style(area, style::SELECTED);
        }
    }
}

/// Scrolls no more than it takes to have `cursor` among `room` of `count` lines.
pub(super) fn scrolled(top: usize, cursor: usize, count: usize, room: usize) -> usize {
    top.max((cursor + 1).saturating_sub(room)).min(cursor).min(count.saturating_sub(room))
}

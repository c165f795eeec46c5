//! How one cell of a grid looks.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Style;
use rust_decimal::Decimal;

use crate::engine::{Entry, Field, Kind, Path, Tone, Value};
use crate::formula::entry::editable;
use crate::session::Address;
use crate::text::grid::{Grid, Source};
use crate::text::reading::{self, Readout};
use crate::text::working::UNDEFINED;
use crate::text::write::{self, Digits};
use crate::text::{Language, Side, plain};
use crate::tui::widgets::{Area, Map, Paint, Position, Region, Target, style};
use crate::tui::workbench::Workbench;
use crate::tui::workbench::options::is_chosen;

/// Longer text is cut.
const WIDEST: usize = 40;

/// After a value left over from an example, and before the note that counts them.
pub(super) const EXAMPLE_MARK: &str = "*";

#[derive(Default)]
pub(super) struct Look {
    pub(super) text: String,
    /// Of a value that stands alone; a table's heading has it for its cells.
    pub(super) unit: String,
    /// To write it shorter where the text does not fit.
    number: Option<(Decimal, Kind, Digits)>,
    pub(super) style: Style,
    /// Follows the value: a fault, an override, a formula, an example, a tone, or which way a result moved.
    pub(super) mark: Option<(&'static str, Style)>,
    pub(super) is_flush_left: bool,
    is_undefined: bool,
}

impl Look {
    pub(super) fn plain(text: String, style: Style) -> Self {
        Self { text, style, is_flush_left: true, ..Self::default() }
    }

    pub(super) fn of(workbench: &Workbench, grid: &Grid, position: Position) -> Self {
        Self::unstyled(workbench, grid, position, grid.key().is_empty()).dressed(workbench, grid, position)
    }

    /// With its unit and its own decimal places, also if it is a table's.
    pub(super) fn alone(workbench: &Workbench, grid: &Grid, position: Position) -> Self {
        Self::unstyled(workbench, grid, position, true).dressed(workbench, grid, position)
    }

    /// The layout asks for a cell's width several times a frame, so it is kept until the page changes.
    pub(super) fn width_of(workbench: &Workbench, grid: &Grid, position: Position) -> usize {
        let measure = || Self::unstyled(workbench, grid, position, false).width();
        *workbench.shown.cell_widths.borrow_mut().entry((Region::of(grid), position)).or_insert_with(measure)
    }

    fn unstyled(workbench: &Workbench, grid: &Grid, position: Position, is_alone: bool) -> Self {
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
        let (shown, report, labels) = (&workbench.shown, workbench.shown.report(), &workbench.shown.labels);
        let (entry, value) =
            ((grid.side == Side::Input).then(|| report.inputs.get(path)), grid.value(report, path));
        let worded = |text| Self { text, is_flush_left, is_undefined: value.is_none(), ..Self::default() };
        let names_formulas = matches!(grid.source, Source::Table(table) if table.defines_names);
        match (&value, entry) {
            // A table of named formulas has their values beside it.
            (_, Some(entry)) if names_formulas && field.kind.is_numeric() => {
                let text = match entry {
                    Entry::Blank => "·".to_owned(),
                    Entry::Value(Value::Number(number)) => {
                        write::number(*number, Kind::Number, Digits::Exact, labels.language)
                    }
                    _ => editable(entry, path, labels),
                };
                Self::plain(text, style::PLAIN)
            }
            // Each row has a unit of its own, and so its own decimals.
            (Some(Value::Number(number)), None) if field.called_by_its_row && !is_alone => {
                Self::figure(*number, field, places_of(*number, field, None).0, labels.language, false)
            }
            (Some(Value::Number(number)), None) if !is_alone => {
                Self::figure(*number, field, shown.places(grid, lane), labels.language, false)
            }
            (Some(Value::Number(number)), _) => {
                let (places, sign) = places_of(*number, field, entry);
                let places = if is_alone { places } else { places.max(shown.places(grid, lane)) };
                let look = Self::figure(*number, field, places, labels.language, is_alone);
                Self { text: format!("{sign}{}", look.text), ..look }
            }
            (Some(value), Some(_)) if is_alone && is_chosen(field) => {
                worded(format!("‹ {} ›", labels.value(grid.side, path, value)))
            }
            // With a gap before the mark of its tone.
            (Some(value), None) if !field.tones.is_empty() && !is_alone => {
                worded(labels.value(grid.side, path, value) + " ")
            }
            (Some(value), _) => worded(labels.value(grid.side, path, value)),
            (None, Some(Entry::Formula { source, .. })) => {
                worded(format!("={}", plain::clip(&plain::printable(source), 14)))
            }
            (None, Some(Entry::Unreadable(text))) => {
                worded(format!("\"{}\"", plain::clip(&plain::printable(text), 14)))
            }
            (None, Some(_)) => worded(if is_alone && is_chosen(field) { "‹ · ›" } else { "·" }.to_owned()),
            (None, None) => {
                worded(grid.alternatives(labels, report, path).unwrap_or_else(|| UNDEFINED.to_owned()))
            }
        }
    }

    fn figure(number: Decimal, field: &Field, places: u32, language: Language, has_unit: bool) -> Self {
        let (digits, is_percent) = (Digits::Places(places), field.kind == Kind::Percent);
        if !has_unit {
            let text = write::number(number, field.kind, digits, language);
            return Self { text, number: Some((number, field.kind, digits)), ..Self::default() };
        }
        // The percent sign joins the units, so that the digits line up.
        let Readout { figure, unit } = reading::with_places(number, field.measure(), places, language);
        let (text, unit) = figure
            .strip_suffix(" %")
            .map_or((figure.clone(), unit), |bare| (bare.to_owned(), "%".to_owned()));
        let bare = if is_percent {
            (write::in_points(number), Kind::Number, digits)
        } else {
            (number, field.kind, digits)
        };
        Self { text, unit, number: Some(bare), ..Self::default() }
    }

    fn dressed(mut self, workbench: &Workbench, grid: &Grid, position: Position) -> Self {
        let (record, lane) = grid.oriented(position);
        let Some(path) = grid.path_of(record, lane).filter(|_| record < grid.records) else { return self };
        let report = workbench.shown.report();
        let (style, mark) = match grid.side {
            Side::Input => self.dress_of_input(workbench, path),
            Side::Result => self.dress_of_result(workbench, grid.lanes[lane].field, path),
        };
        (self.style, self.mark) = (style, mark);
        if grid.stands_out(report, record, lane) {
            self.style = style::STRONG.patch(self.style);
        }
        self
    }

    fn dress_of_input(&self, workbench: &Workbench, path: Path) -> (Style, Option<(&'static str, Style)>) {
        let (shown, report) = (&workbench.shown, workbench.shown.report());
        let is_faulty = report.fault_at(path).is_some();
        let (style, mark) = match report.inputs.get(path) {
            _ if !report.form.uses(path) => (style::FAINT, None),
            Entry::Blank if is_faulty => (style::WARNING, Some("?")),
            _ if is_faulty => (style::BAD, Some("!")),
            _ if workbench.document().override_at(&Address::input(&shown.page, path)).is_some() => {
                (style::OVERRIDE, Some("◆"))
            }
            _ if shown.entered.is_example(path) && shown.entered.is_at_default(path) => (style::FAINT, None),
            _ if shown.entered.is_example(path) => {
                (style::EXAMPLE, Some(EXAMPLE_MARK).filter(|_| !self.is_flush_left))
            }
            _ if report.warnings().iter().any(|warning| warning.cell == Some(path)) => {
                (style::WARNING, Some("!"))
            }
            Entry::Formula { .. } => (style::LINKED, Some("=").filter(|_| !self.text.starts_with('='))),
            Entry::Blank => (style::FAINT, None),
            _ => (style::INPUT, None),
        };
        (style, mark.map(|mark| (mark, style)))
    }

    fn dress_of_result(
        &self,
        workbench: &Workbench,
        field: &Field,
        path: Path,
    ) -> (Style, Option<(&'static str, Style)>) {
        let is_judged = field.norm.is_some() || !field.tones.is_empty();
        match if is_judged { workbench.shown.report().tone(path) } else { Tone::Neutral } {
            _ if self.is_undefined || workbench.are_results_stale() => (style::FAINT, None),
            Tone::Neutral => {
                (style::PLAIN, workbench.shown.movement(path).map(|moved| (arrow(moved), style::FAINT)))
            }
            tone => (style::tone(tone), Some((tone.mark(), style::tone(tone)))),
        }
    }

    /// Without the unit.
    pub(super) fn width(&self) -> usize {
        plain::width(&self.text).min(WIDEST)
    }

    /// The last column of `area` is the mark's, and the `units` before it are the unit's with its gap.
    pub(super) fn draw(&self, workbench: &Workbench, area: Rect, units: usize, buffer: &mut Buffer) {
        let (area, margin) = area.split_right(1);
        let (area, unit) = area.split_right(units);
        match self.number {
            Some((number, kind, digits)) if plain::width(&self.text) > area.wide() => buffer.right(
                area,
                &write::number_within(number, kind, digits, workbench.language, area.wide()),
                self.style,
            ),
            _ if self.is_flush_left => buffer.left(area, &self.text, self.style),
            _ => buffer.right(area, &self.text, self.style),
        };
        buffer.left(unit.split_left(1).1, &self.unit, style::FAINT);
        if let Some((mark, style)) = self.mark {
            buffer.left(margin, mark, style);
        }
    }
}

/// A typed figure shows all its digits, unless they run on as those that goal seek puts in: then `≈` comes first.
fn places_of(number: Decimal, field: &Field, entry: Option<&Entry>) -> (u32, &'static str) {
    let typed = reading::places_of_input(number, field.kind);
    match entry {
        Some(Entry::Value(_)) if has_long_tail(number, field.kind) => {
            (Digits::Working.places(number, field.kind), "≈")
        }
        Some(Entry::Value(_)) => (typed, ""),
        Some(_) if typed <= 4 => (typed, ""),
        _ => (reading::places(number, field.measure()), ""),
    }
}

/// `▼ 154 034`, `▲ 4.6 pp`: how far a result has moved since the last edit began.
pub(crate) fn movement(workbench: &Workbench, field: &Field, path: Path) -> Option<String> {
    let moved = workbench.shown.movement(path)?;
    let distance = reading::number(moved.abs(), field.measure().of_change(), workbench.language);
    Some(format!(
        "{} {}",
        arrow(moved),
        if field.kind == Kind::Percent { distance.to_string() } else { distance.figure }
    ))
}

fn has_long_tail(number: Decimal, kind: Kind) -> bool {
    Digits::Exact.places(number, kind) > Digits::Working.places(number, kind) + 2
}

pub(super) fn is_worded(field: &Field) -> bool {
    matches!(field.kind, Kind::Text | Kind::Choice | Kind::Flag)
}

fn arrow(movement: Decimal) -> &'static str {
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

//! A data table. Each figure has a shade that deepens from the table's least to its greatest.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use rust_decimal::Decimal;

use super::{View, portion};
use crate::exchange::whatif::sections::Writer;
use crate::session::Address;
use crate::text::working::UNDEFINED;
use crate::text::write::{self, Digits};
use crate::text::{Message, plain};
use crate::tui::whatif::matrix::{Matrix, Styled, figure};
use crate::tui::widgets::{Area, Paint, Position, style, window};
use crate::whatif::sweep::{Axis, Table};

const SHADES: [&str; 4] = ["░", "▒", "▓", "█"];
const BAR: &str = "▆";
const CROSSING: &str = "▸";
const PRESENT: &str = "•";

pub(super) struct TableView<'a> {
    pub(super) writer: Writer<'a>,
    pub(super) table: &'a Table,
}

impl TableView<'_> {
    /// The least result and the greatest.
    fn extremes(&self) -> (Decimal, Decimal) {
        let results = || self.table.cells.iter().flatten().flatten().copied();
        (results().min().unwrap_or_default(), results().max().unwrap_or_default())
    }

    /// An axis's values, all with the same places, and the present one marked.
    fn headings(&self, axis: &Axis) -> Vec<Styled> {
        let kind = axis.input.kind();
        let needed =
            |value: &Decimal| if value.fract().is_zero() { 0 } else { Digits::Exact.places(*value, kind) };
        let digits = Digits::Places(axis.values.iter().map(needed).max().unwrap_or(0));
        let heading = |value: &Decimal| {
            let text = write::number(*value, kind, digits, self.writer.language);
            if axis.input.present == Some(*value) {
                (format!("{PRESENT} {text}"), style::HEADING)
            } else {
                (text, style::INPUT)
            }
        };
        axis.values.iter().map(heading).collect()
    }

    fn legend(&self, line: Rect, buffer: &mut Buffer) {
        let (plan, language) = (&self.table.plan, self.writer.language);
        let (rows, columns) = self.size();
        let crosses =
            |row| (0..columns).any(|column| self.table.crosses(row, column, self.writer.subject.target));
        let has_present = |axis: &Axis| axis.input.present.is_some_and(|own| axis.values.contains(&own));
        let marks = [
            (0..rows)
                .any(crosses)
                .then(|| format!("{CROSSING} {}", self.writer.about_threshold("sweep-crosses"))),
            plan.axes().any(has_present).then(|| format!("{PRESENT} {}", language.say("sweep-present"))),
        ];
        let key = marks.into_iter().flatten().collect::<Vec<_>>().join("  ");
        let names: Vec<_> = ["↓", "→"]
            .iter()
            .zip(plan.axes())
            .map(|(arrow, axis)| format!("{arrow} {}", axis.input.name.label(language)))
            .collect();
        let rest = buffer.left(line, &names.join("   "), style::STRONG);
        if plain::width(&key) + 2 <= rest.wide() {
            buffer.right(rest, &key, style::FAINT);
        }
    }
}

fn widest(texts: &[Styled]) -> usize {
    texts.iter().map(|(text, _)| plain::width(text)).max().unwrap_or(0)
}

fn nearest_present(axis: &Axis) -> usize {
    let present = axis.input.present.unwrap_or_default();
    let distances = axis.values.iter().map(|value| value.saturating_sub(present).abs());
    distances.enumerate().min_by_key(|(_, distance)| *distance).map_or(0, |(index, _)| index)
}

impl View for TableView<'_> {
    fn size(&self) -> Position {
        (self.table.cells.len(), self.table.cells.first().map_or(0, Vec::len))
    }

    fn home(&self) -> Position {
        (nearest_present(&self.table.plan.rows), self.table.plan.columns.as_ref().map_or(0, nearest_present))
    }

    fn height(&self) -> usize {
        self.table.cells.len() + self.table.plan.axes().count()
    }

    fn draw(&self, area: Rect, buffer: &mut Buffer, selected: Position, has_focus: bool) -> String {
        let (table, subject, language) = (self.table, self.writer.subject, self.writer.language);
        let (least, greatest) = self.extremes();
        let rounding = self.writer.sweep_rounding(table);
        // As in a page's tables, the cells go without their unit.
        let shown = |value: Option<Decimal>| {
            value.map_or_else(|| UNDEFINED.to_owned(), |value| rounding.read(value, language).figure)
        };
        let depth = |value: Decimal| portion(value.saturating_sub(least), greatest.saturating_sub(least));
        let colour = |value: Option<Decimal>| match value {
            None => style::FAINT,
            Some(value) if value < subject.target => style::BAD,
            Some(_) if least < subject.target => style::GOOD,
            Some(_) => style::PLAIN,
        };
        let across = table.plan.columns.as_ref().map(|axis| self.headings(axis));
        let cell = |(row, column): Position| {
            let (value, crosses) = (table.value(row, column), table.crosses(row, column, subject.target));
            let shade = value.map_or(" ", |value| SHADES[((depth(value) * 4.0) as usize).min(3)]);
            let text = format!(
                "{}{} {}",
                if crosses { CROSSING } else { "" },
                shown(value),
                if across.is_some() { shade } else { "" }
            );
            (text, if crosses { style::STRONG.patch(colour(value)) } else { colour(value) })
        };
        let down = self.headings(&table.plan.rows);
        let figures = [least, greatest].map(|value| plain::width(&shown(Some(value))) + 3);
        let matrix = Matrix {
            size: self.size(),
            label_width: widest(&down) + 1,
            cell_width: figures[0].max(figures[1]).max(across.as_deref().map_or(0, widest) + 2),
            label: &|row, area, buffer| figure(buffer, area.split_right(1).0, down[row].clone()),
            heading: &|column| {
                across
                    .as_ref()
                    .and_then(|own| own.get(column))
                    .map(|(text, style)| (format!("{text}  "), *style))
                    .unwrap_or_default()
            },
            cell: &cell,
        };
        if across.is_some() {
            self.legend(area.line(0), buffer);
            return matrix.draw(area.split_top(1).1, buffer, selected, has_focus);
        }
        // One column leaves room for bars, which start at the threshold if the table reaches it.
        let note = matrix.draw(area, buffer, selected, has_focus);
        self.legend(area.line(0), buffer);
        let bars = area.split_top(1).1.split_left(matrix.label_width + matrix.cell_width + 2).1;
        let place = |value| (depth(value) * bars.wide().saturating_sub(1) as f64).round() as usize;
        let start = place(subject.target.clamp(least, greatest));
        for (line, row) in bars.lines().zip(window(selected.0, table.cells.len(), bars.high())) {
            match table.cells[row].first() {
                Some(Ok(value)) => {
                    let (end, shade) = (place(*value), if *value < subject.target { SHADES[1] } else { BAR });
                    let tone = Some(colour(Some(*value))).filter(|own| *own != style::PLAIN);
                    let bar = line.span(start.min(end), start.abs_diff(end) + 1);
                    buffer.fill(bar, shade, tone.unwrap_or(style::INPUT));
                }
                Some(Err(cause)) => drop(buffer.left(line, &cause.text(language), style::FAINT)),
                None => {}
            }
        }
        note
    }

    fn status(&self, (row, column): Position) -> String {
        let language = self.writer.language;
        let inputs = self.table.plan.axes().zip([row, column]).filter_map(|(axis, index)| {
            Some(format!(
                "{} {}",
                axis.input.name.label(language),
                axis.input.show_exactly(*axis.values.get(index)?, language)
            ))
        });
        let outcome = match self.table.cells.get(row).and_then(|cells| cells.get(column)) {
            Some(Ok(value)) => self.writer.sweep_rounding(self.table).text(*value, language),
            Some(Err(cause)) => {
                Message::new("working-undefined").with("reason", cause.text(language)).text(language)
            }
            None => String::new(),
        };
        format!("{} → {outcome}", inputs.collect::<Vec<_>>().join(", "))
    }

    fn input(&self, _selected: Position) -> Option<Address> {
        Some(self.table.plan.rows.input.address.clone())
    }
}

//! The trend and the usual range beside each ratio in a table over periods.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::Table;
use crate::engine::decimal;
use crate::text::{Side, plain};
use crate::tui::widgets::{Area, Paint, style};

impl Table<'_> {
    /// The usual range of each row's figure, where the worksheet gives one.
    fn usual(&self, row: usize) -> Option<String> {
        let path =
            self.grid.path((row, 0)).filter(|_| self.grid.transposed && self.grid.side == Side::Result)?;
        self.workbench.shown.labels.usual(path)
    }

    /// The width of the usual ranges, if this is a table of ratios over periods.
    pub(super) fn usual_width(&self) -> Option<usize> {
        (0..self.rows.min(60)).filter_map(|row| self.usual(row)).map(|usual| plain::width(&usual)).max()
    }

    /// The last `count` figures of a row as little bars; in less than three columns, an arrow for the last step.
    fn trend(&self, row: usize, count: usize) -> String {
        let figure = |column| {
            Some(decimal::to_float(
                self.grid.value(self.workbench.shown.report(), self.grid.path((row, column))?)?.number()?,
            ))
        };
        let figures: Vec<_> = (self.columns.saturating_sub(count.max(2))..self.columns).map(figure).collect();
        let (low, high) = figures
            .iter()
            .flatten()
            .fold((f64::MAX, f64::MIN), |(low, high), figure| (low.min(*figure), high.max(*figure)));
        let bar = |figure: &Option<f64>| {
            figure.map_or(' ', |figure| {
                ['▁', '▂', '▃', '▄', '▅', '▆'][((figure - low) / (high - low) * 5.0).round() as usize % 6]
            })
        };
        match figures[..] {
            [.., Some(before), Some(last)] if count < 3 => direction(before, last).to_owned(),
            _ if count < 3 => String::new(),
            _ => figures.iter().map(bar).collect(),
        }
    }

    /// Draws each ratio's trend and usual range in what is left of its line.
    pub(super) fn draw_margin(&self, lines: impl Iterator<Item = (Rect, usize)>, buffer: &mut Buffer) {
        let Some(widest) = self.usual_width() else { return };
        for (line, row) in lines {
            let count = Some(self.columns.min(8))
                .filter(|count| *count > 2 && count + 1 + widest <= line.wide())
                .unwrap_or(1);
            let (trend, rest) = line.split_left(count + 1);
            buffer.left(
                trend,
                &if row < self.fixed.0 { String::new() } else { self.trend(row, count) },
                style::INPUT,
            );
            let usual =
                if row < self.fixed.0 { Some(self.workbench.say("table-usual")) } else { self.usual(row) };
            if let Some(usual) = usual.filter(|usual| plain::width(usual) <= rest.wide()) {
                buffer.left(rest, &usual, style::FAINT);
            }
        }
    }
}

fn direction(before: f64, last: f64) -> &'static str {
    match last.partial_cmp(&before) {
        Some(std::cmp::Ordering::Greater) => "↗",
        Some(std::cmp::Ordering::Less) => "↘",
        _ => "→",
    }
}

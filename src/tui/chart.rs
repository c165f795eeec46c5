//! Draws charts in characters that every terminal font has. Series differ in pattern as well as in colour.

mod axis;
mod bars;
mod plot;
mod rows;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Style;

use super::widgets::{Area, Paint, style};
use crate::engine::chart::{Chart, ChartForm};
use crate::engine::{Kind, decimal};
use crate::text::write::{self, Digits};
use crate::text::{Labels, plain};

/// What is needed to draw one chart.
struct Easel<'a> {
    labels: &'a Labels,
    kind: Kind,
    buffer: &'a mut Buffer,
}

/// A sample of a series and its name.
type LegendEntry = (String, Style, String);

/// The lines that the chart can put to use.
pub(crate) fn height(chart: &Chart, labels: &Labels) -> usize {
    const MOST: usize = 25;
    let lines = match &chart.form {
        ChartForm::Bars(bars) => bars::height(bars, labels).unwrap_or(MOST),
        ChartForm::Waterfall(steps) => steps.len() + 1,
        ChartForm::Scale(_) => 6,
        ChartForm::Plot(_) => MOST,
    };
    lines.clamp(4, MOST)
}

/// False if the chart has nothing to show. Captions are looked up in `labels`.
pub(crate) fn draw(chart: &Chart, labels: &Labels, area: Rect, buffer: &mut Buffer) -> bool {
    if area.high() < 3 || area.wide() < 20 {
        buffer.left(area, &labels.language.say("chart-too-small"), style::FAINT);
        return true;
    }
    let mut easel = Easel { labels, kind: chart.kind, buffer };
    match &chart.form {
        ChartForm::Plot(plot) => easel.plot(plot, area),
        ChartForm::Bars(bars) => easel.bars(bars, area),
        ChartForm::Waterfall(steps) => easel.waterfall(steps, area),
        ChartForm::Scale(scale) => easel.scale(scale, area),
    }
    .is_some()
}

impl Easel<'_> {
    /// A plotted value in full.
    fn figure(&self, value: f64, kind: Kind) -> String {
        if kind == Kind::Date {
            return axis::date(value, self.labels.language);
        }
        let digits = match kind {
            Kind::Percent => Digits::Places(2),
            _ if value.abs() >= 1000.0 => Digits::Places(0),
            _ => Digits::Usual,
        };
        let number = decimal::from_float(value)
            .map(|number| decimal::significant(number, if value.abs() < 1000.0 { 5 } else { 15 }));
        number.map_or_else(
            || format!("{value:.2e}"),
            |number| write::number_within(number, kind, digits, self.labels.language, 16),
        )
    }

    /// Draws the legend at the bottom of `area`, of which the chart would like `needed` lines; returns the rest.
    fn legend(&mut self, entries: &[LegendEntry], needed: usize, area: Rect) -> Rect {
        let most_lines = area.high().saturating_sub(needed).max(area.high() / 4).clamp(1, 4);
        let flow = |longest: usize| {
            let (mut line, mut used) = (0, 0);
            let place = |(sample, _, name): &LegendEntry| {
                let width = plain::width(sample) + plain::width(name).min(longest) + 1;
                if used > 0 && used + width > area.wide() {
                    (line, used) = (line + 1, 0);
                }
                used += width + 2;
                (line, used - width - 2, width)
            };
            entries.iter().map(place).collect::<Vec<_>>()
        };
        // Names are cut only as far as it takes to show every entry.
        let fitting = [60, 30, 22, 16, 12]
            .into_iter()
            .map(flow)
            .find(|places| places.last().is_none_or(|last| last.0 < most_lines));
        let places = fitting.unwrap_or_else(|| flow(9));
        let area = area
            .split_top(needed.saturating_mul(2).saturating_add(places.last().map_or(0, |last| last.0 + 1)))
            .0;
        let (rest, lines) = area.split_bottom(places.last().map_or(0, |last| last.0 + 1).min(most_lines));
        for ((sample, style, name), (line, from, width)) in entries.iter().zip(places) {
            let after = self.buffer.left(lines.line(line).span(from, width), sample, *style);
            self.buffer.left(after.split_left(1).1, name, style::PLAIN);
        }
        rest
    }

    fn put(&mut self, area: Rect, column: usize, row: usize, symbol: &str, style: Style) {
        let place = area.line(row).span(column, 1);
        if let Some(cell) = self.buffer.cell_mut(place.as_position()).filter(|_| !place.is_empty()) {
            // A point on a solid bar keeps the bar behind it.
            let behind = if matches!(cell.symbol(), "█" | "▇") { style.bg(cell.fg) } else { style };
            cell.set_symbol(symbol).set_style(behind);
        }
    }
}

/// The pattern of a series of bars.
fn fill(series: usize) -> &'static str {
    ["█", "▒", "▓", "░", "≡", "▪", "▚"][series % 7]
}

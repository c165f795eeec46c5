//! Bars: upright over periods, and lying where the categories have names to read.

use ratatui::layout::Rect;

use super::axis::Extent;
use super::rows::{Piece, Row};
use super::{Easel, LegendEntry, fill};
use crate::engine::chart::Bars;
use crate::text::{Labels, plain};
use crate::tui::widgets::{Area, Paint, style};

const EIGHTHS: [&str; 8] = ["▁", "▂", "▃", "▄", "▅", "▆", "▇", "█"];

/// The bars of one category, each as its pieces.
fn group(bars: &Bars, category: usize) -> Vec<Vec<Piece>> {
    let (mut above, mut below) = (0.0, 0.0);
    let piece = |(index, series): (usize, &crate::engine::chart::Series)| {
        let value = (*series.values.get(category)?)?;
        let end = if value < 0.0 { &mut below } else { &mut above };
        let from = if bars.stacked { std::mem::replace(end, *end + value) } else { 0.0 };
        Some(Piece { from, to: from + value, symbol: fill(index), style: style::series(index) })
    };
    let pieces = bars.series.iter().enumerate().map(piece);
    if bars.stacked { vec![pieces.flatten().collect()] } else { pieces.map(Vec::from_iter).collect() }
}

/// The lines that the bars take lying down; `None` if they read better upright.
fn lying_lines(bars: &Bars, labels: &Labels) -> Option<usize> {
    let count = bars.categories.len();
    let is_name =
        |caption| labels.caption(caption).chars().filter(|letter| letter.is_alphabetic()).count() > 2;
    (count < 3 || count <= 60 && bars.categories.iter().any(is_name))
        .then(|| count * if bars.stacked { 1 } else { bars.series.len() })
}

/// With a legend; `None` if any height is of use.
pub(super) fn height(bars: &Bars, labels: &Labels) -> Option<usize> {
    lying_lines(bars, labels).filter(|_| bars.line.is_none()).map(|lines| lines + 3)
}

impl Easel<'_> {
    pub(super) fn bars(&mut self, bars: &Bars, area: Rect) -> Option<()> {
        let count = bars.categories.len();
        let ends = (0..count).flat_map(|category| group(bars, category)).flatten().map(|piece| piece.to);
        let mut ends = ends.peekable();
        ends.peek()?;
        let own = Extent::of(ends.chain([0.0]).chain(bars.levels.iter().map(|level| level.1)))?;
        let line = bars
            .line
            .as_ref()
            .and_then(|line| Extent::of(line.values.iter().flatten().copied().chain([0.0])));
        let is_apart =
            |line: &Extent| !(0.2..=2.5).contains(&((line.high - line.low) / (own.high - own.low)));
        let apart = line.filter(is_apart);
        let extent = Extent::of(
            [own, line.filter(|_| apart.is_none()).unwrap_or(own)]
                .into_iter()
                .flat_map(|part| [part.low, part.high]),
        )?;
        let lines = lying_lines(bars, self.labels)
            .filter(|lines| apart.is_none() && *lines < area.high() + usize::from(bars.series.len() < 2));
        let area = self.legend(&self.bars_legend(bars, apart.is_some()), lines.unwrap_or(usize::MAX), area);
        if lines.is_some() {
            self.lying(bars, extent, area);
        } else {
            self.upright(bars, extent, apart, area);
        }
        Some(())
    }

    fn bars_legend(&self, bars: &Bars, is_line_apart: bool) -> Vec<LegendEntry> {
        let series = bars.series.iter().enumerate().map(|(index, series)| {
            (fill(index).to_owned(), style::series(index), self.labels.caption(&series.caption))
        });
        let side = if is_line_apart { " →" } else { "" };
        let line = bars
            .line
            .iter()
            .map(|line| ("●".to_owned(), style::STRONG, self.labels.caption(&line.caption) + side));
        let levels = bars.levels.iter().map(|(caption, at)| {
            (
                "┼".to_owned(),
                style::PLAIN,
                format!("{} {}", self.labels.caption(caption), self.figure(*at, self.kind)),
            )
        });
        series.filter(|entry| !entry.2.is_empty()).take(12).chain(line).chain(levels).collect()
    }

    fn lying(&mut self, bars: &Bars, extent: Extent, area: Rect) {
        let mut rows = Vec::new();
        for (category, caption) in bars.categories.iter().enumerate() {
            let point = bars.line.as_ref().and_then(|line| *line.values.get(category)?);
            for (index, pieces) in group(bars, category).into_iter().enumerate() {
                let total = pieces.iter().map(|piece| piece.to - piece.from).reduce(|sum, part| sum + part);
                rows.push(Row {
                    name: if index == 0 { self.labels.caption(caption) } else { String::new() },
                    figure: total.map(|total| self.figure(total, self.kind)).unwrap_or_default(),
                    pieces,
                    point: point.filter(|_| index == 0),
                    is_marked: bars.marked == Some(category) && index == 0,
                });
            }
        }
        self.rows(&rows, extent, &bars.levels.iter().map(|level| level.1).collect::<Vec<_>>(), area);
    }

    fn upright(&mut self, bars: &Bars, extent: Extent, apart: Option<Extent>, area: Rect) {
        let (count, rows) = (bars.categories.len(), area.high().saturating_sub(1));
        let extent = extent.with_zero_on_edge(rows);
        let row_in = |extent: Extent| {
            move |value: f64| {
                ((extent.share(value) * rows as f64 - 1e-6).max(0.0) as usize).min(rows.saturating_sub(1))
            }
        };
        // Zero is the foot of the row above it.
        let tick_row =
            |value: f64| row_in(extent)(if value == 0.0 { (extent.high - extent.low) * 1e-3 } else { value });
        let mut area = self.upright_axis(extent, area, false, &tick_row);
        if let Some(apart) = apart {
            area = self.upright_axis(apart, area, true, &row_in(apart));
        }
        let (area, bottom) = area.split_bottom(1);
        let per_group = if bars.stacked { 1 } else { bars.series.len().max(1) };
        // With more categories than columns, evenly spaced ones stand for the rest.
        let shown = count.min(area.wide() / per_group).max(1);
        let category =
            |slot: usize| if shown < count { slot * (count - 1) / (shown - 1).max(1) } else { slot };
        let room = area.wide() / shown;
        // Bars too close for a gap stretch to fill the width; others are evenly spaced.
        let start = |slot: usize| if room == 1 { slot * area.wide() / shown } else { slot * room };
        let bar_width = (room.saturating_sub(1 + room / 5) / per_group).clamp(1, 8);
        let indent = room.saturating_sub(bar_width * per_group) / 2;
        for (_, level) in &bars.levels {
            self.buffer.fill(area.line(rows.saturating_sub(row_in(extent)(*level) + 1)), "╌", style::PLAIN);
        }
        for slot in 0..shown {
            for (index, pieces) in group(bars, category(slot)).iter().enumerate() {
                let width = if room == 1 { start(slot + 1) - start(slot) } else { bar_width };
                self.column(pieces, extent, area.span(start(slot) + indent + index * bar_width, width));
            }
            if let Some(value) = bars.line.as_ref().and_then(|line| *line.values.get(category(slot))?) {
                let row = rows.saturating_sub(row_in(apart.unwrap_or(extent))(value) + 1);
                self.put(
                    area,
                    start(slot) + indent + bar_width * per_group / 2,
                    row,
                    if room > 2 { "●" } else { "•" },
                    style::STRONG,
                );
            }
        }
        let labels = self.labels;
        let label = |slot: usize| {
            let name =
                bars.categories.get(category(slot)).map(|name| labels.caption(name)).unwrap_or_default();
            let name = if bars.marked == Some(category(slot)) { format!("▸{name}") } else { name };
            let is_worded = name.starts_with(|first: char| !first.is_ascii_digit()) && room > 3;
            (
                start(slot) + indent + bar_width * per_group / 2,
                plain::clip(&name, if is_worded { room - 1 } else { 14 }).into_owned(),
            )
        };
        self.flat_labels(shown, &label, bottom);
    }

    /// Each cell takes the piece that covers most of it; the top of a solid bar is drawn to an eighth.
    fn column(&mut self, pieces: &[Piece], extent: Extent, area: Rect) {
        for (row, line) in area.lines().enumerate() {
            let cell = area.high() - 1 - row;
            let covers = || pieces.iter().map(|piece| (piece.cover(extent, area.high(), cell), piece));
            let Some((_, piece)) = covers().max_by(|one, other| one.0.total_cmp(&other.0)) else { return };
            let covered: f64 = covers().map(|(cover, _)| cover).sum();
            let symbol = match (covered * 8.0).round() as usize {
                0 if covered < 1e-6 => continue,
                eighths if piece.to < 0.0 && eighths < 6 => {
                    if eighths < 2 {
                        "▔"
                    } else {
                        "▀"
                    }
                }
                eighths if piece.to > 0.0 && eighths < if piece.symbol == "█" { 8 } else { 4 } => {
                    EIGHTHS[eighths.max(1) - 1]
                }
                _ => piece.symbol,
            };
            self.buffer.fill(line, symbol, piece.style);
        }
    }
}

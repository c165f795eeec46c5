//! Charts that lie on their side, a named line each: bars, the waterfall, and the scale with zones.

use ratatui::layout::Rect;
use ratatui::style::Style;

use super::Easel;
use super::axis::Extent;
use crate::engine::chart::{Scale, WaterfallStep};
use crate::text::{Message, plain};
use crate::tui::widgets::{Area, Paint, style};

/// A bar, or one part of a stacked bar.
pub(super) struct Piece {
    pub(super) from: f64,
    pub(super) to: f64,
    pub(super) symbol: &'static str,
    pub(super) style: Style,
}

impl Piece {
    /// How much of one of `count` cells it covers, from 0 to 1.
    pub(super) fn cover(&self, extent: Extent, count: usize, cell: usize) -> f64 {
        let [from, to] = [self.from.min(self.to), self.from.max(self.to)]
            .map(|end| extent.share(end) * count as f64 - cell as f64);
        (to.min(1.0) - from.max(0.0)).max(0.0)
    }
}

pub(super) struct Row {
    pub(super) name: String,
    pub(super) figure: String,
    pub(super) pieces: Vec<Piece>,
    pub(super) point: Option<f64>,
    pub(super) is_marked: bool,
}

impl Easel<'_> {
    pub(super) fn rows(&mut self, rows: &[Row], extent: Extent, levels: &[f64], area: Rect) {
        let widest =
            |text: fn(&Row) -> &str| rows.iter().map(|row| plain::width(text(row))).max().unwrap_or(0);
        let figures = widest(|row| &row.figure) + 1;
        let is_any_marked = rows.iter().any(|row| row.is_marked);
        let names = (widest(|row| &row.name) + 2 + usize::from(is_any_marked))
            .min(area.wide().saturating_sub(figures) * 3 / 5);
        let count = area.wide().saturating_sub(names + figures);
        let extent = extent.with_zero_on_edge(count);
        let cell = |value: f64| ((extent.share(value) * count as f64) as usize).min(count.saturating_sub(1));
        // Solid bars on neighbouring lines would run together.
        let step = if rows.len() * 2 <= area.high() + 1 && rows.iter().all(|row| !row.name.is_empty()) {
            2
        } else {
            1
        };
        for (line, row) in area.lines().step_by(step).zip(rows) {
            let style = if row.is_marked { style::STRONG } else { style::PLAIN };
            let mark = if row.is_marked {
                "▸"
            } else if is_any_marked {
                " "
            } else {
                ""
            };
            self.buffer.left(
                line.split_left(names.saturating_sub(1)).0,
                &format!("{mark}{}", row.name),
                style,
            );
            if line.wide() > figures {
                self.buffer.right(line.span(names, figures - 1), &row.figure, style);
            }
            let track = line.split_left(names + figures).1;
            for column in 0..count {
                let covers = || row.pieces.iter().map(|piece| (piece.cover(extent, count, column), piece));
                let Some((_, piece)) = covers().max_by(|one, other| one.0.total_cmp(&other.0)) else { break };
                let is_tiny =
                    (extent.share(piece.to) - extent.share(piece.from)).abs() * (count as f64) < 1.0;
                match covers().map(|(cover, _)| cover).sum::<f64>() {
                    0.5.. => self.put(
                        track,
                        column,
                        0,
                        if piece.symbol == "█" && step == 1 { "▇" } else { piece.symbol },
                        piece.style,
                    ),
                    1e-6.. if is_tiny && column == cell((piece.from + piece.to) / 2.0) => {
                        self.put(track, column, 0, "▏", piece.style)
                    }
                    _ => {}
                }
            }
            levels.iter().for_each(|level| self.put(track, cell(*level), 0, "┼", style::PLAIN));
            row.point.into_iter().for_each(|point| self.put(track, cell(point), 0, "●", style::STRONG));
        }
    }

    pub(super) fn waterfall(&mut self, steps: &[WaterfallStep], area: Rect) -> Option<()> {
        let mut level = 0.0;
        let row = |(name, amount, is_total): (String, f64, bool)| {
            let from = if is_total { 0.0 } else { level };
            level = from + amount;
            let (symbol, style, sign) = match (is_total, amount) {
                (true, _) => ("█", style::series(0), ""),
                (_, ..=0.0) => ("▒", style::BAD, ""),
                _ => ("▓", style::GOOD, "+"),
            };
            let figure = format!("{sign}{}", self.figure(amount, self.kind));
            Row {
                name,
                figure,
                pieces: vec![Piece { from, to: level, symbol, style }],
                point: None,
                is_marked: false,
            }
        };
        let rows: Vec<_> = self.within(steps, area.high()).into_iter().map(row).collect();
        let extent =
            Extent::of(rows.iter().flat_map(|row| &row.pieces).flat_map(|piece| [piece.from, piece.to]))?;
        self.rows(&rows, extent, &[], area);
        Some(())
    }

    /// The steps in at most `room` lines: the smallest changes are summed before the final total.
    fn within(&self, steps: &[WaterfallStep], room: usize) -> Vec<(String, f64, bool)> {
        let mut changes: Vec<_> = (0..steps.len()).filter(|index| !steps[*index].is_total).collect();
        changes.sort_by(|one, other| steps[*one].amount.abs().total_cmp(&steps[*other].amount.abs()));
        changes.truncate(if steps.len() > room { steps.len() - room + 1 } else { 0 });
        changes.sort_unstable();
        let kept = steps.iter().enumerate().filter(|(index, _)| changes.binary_search(index).is_err());
        let mut lines: Vec<_> =
            kept.map(|(_, step)| (self.labels.caption(&step.caption), step.amount, step.is_total)).collect();
        if !changes.is_empty() {
            let name = Message::new("chart-others").with("count", changes.len()).text(self.labels.language);
            lines.insert(
                lines.len().saturating_sub(1),
                (name, changes.iter().map(|index| steps[*index].amount).sum(), false),
            );
        }
        lines
    }

    pub(super) fn scale(&mut self, scale: &Scale, area: Rect) -> Option<()> {
        let inner = Extent::of(scale.limits.iter().copied())?;
        let margin = (inner.high - inner.low) / scale.limits.len().saturating_sub(1).max(1) as f64;
        let extent = Extent { low: inner.low - margin, high: inner.high + margin };
        let area = area.split_top(usize::from(area.high() > 5)).1;
        let column = |value: f64| extent.cell(value, area.wide());
        let edges: Vec<_> = [0]
            .into_iter()
            .chain(scale.limits.iter().map(|limit| column(*limit)))
            .chain([area.wide()])
            .collect();
        for (index, (zone, ends)) in scale.zones.iter().zip(edges.windows(2)).enumerate() {
            let own = area.span(ends[0], ends[1].saturating_sub(ends[0]));
            self.buffer.fill(own.line(1), ["░", "▒", "▓", "█"][index % 4], style::series(0));
            self.buffer.centre(own.line(3), &self.labels.caption(zone), style::PLAIN);
        }
        let limits: Vec<_> =
            scale.limits.iter().map(|limit| (column(*limit), self.figure(*limit, self.kind))).collect();
        self.flat_labels(limits.len(), &|index| limits[index].clone(), area.line(2));
        if let Some(value) = scale.value {
            let (figure, (before, after)) =
                (self.figure(value, self.kind), area.line(0).split_left(column(value)));
            let pointer = if value < extent.low {
                "◀"
            } else if value > extent.high {
                "▶"
            } else {
                "▼"
            };
            let after = self.buffer.left(after, pointer, style::STRONG);
            if plain::width(&figure) < after.wide() {
                self.buffer.left(after.split_left(1).1, &figure, style::STRONG);
            } else {
                self.buffer.right(before.split_right(1).0, &figure, style::STRONG);
            }
        }
        Some(())
    }
}

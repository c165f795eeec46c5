//! Curves, steps and points against a numeric axis.

use ratatui::layout::Rect;

use super::axis::{Extent, tick_labels};
use super::{Easel, LegendEntry};
use crate::engine::Kind;
use crate::engine::chart::{Curve, Plot, Stroke};
use crate::text::plain;
use crate::tui::widgets::{Area, Paint, style};

/// For steps: flat, upright, and the corners turned when rising (two) and when falling (two).
const STEP_PENS: [[&str; 6]; 3] =
    [["━", "┃", "┛", "┏", "┓", "┗"], ["─", "│", "╯", "╭", "╮", "╰"], ["═", "║", "╝", "╔", "╗", "╚"]];
/// For curves: a stroke high, in the middle and low in its cell, which triples the resolution; and a steep one.
const CURVE_PENS: [[&str; 4]; 5] = [
    ["▀", "■", "▄", "█"],
    ["▔", "─", "▁", "│"],
    ["°", "∘", "ₒ", "∘"],
    ["⁺", "+", "₊", "+"],
    ["˙", "·", ".", ":"],
];
const POINTS: [&str; 6] = ["●", "◆", "▲", "×", "○", "□"];
const MARKS: [&str; 3] = ["┊", "╎", "¦"];
const LEVELS: [&str; 2] = ["╌", "┈"];

/// The cells that a plot is drawn in.
#[derive(Clone, Copy)]
struct Frame {
    area: Rect,
    x: Extent,
    y: Extent,
}

impl Frame {
    fn column(&self, x: f64) -> usize {
        self.x.cell(x, self.area.wide())
    }

    /// Which third of its row a value lies in, from the top.
    fn third(&self, y: f64) -> usize {
        let exact = self.y.share(y).clamp(0.0, 1.0) * self.area.high().saturating_sub(1) as f64;
        ((exact.round() - exact + 0.5) * 3.0).clamp(0.0, 2.0) as usize
    }

    fn row(&self, y: f64) -> usize {
        self.area.high().saturating_sub(self.y.cell(y, self.area.high()) + 1)
    }
}

impl Easel<'_> {
    pub(super) fn plot(&mut self, plot: &Plot, area: Rect) -> Option<()> {
        let points = || plot.curves.iter().flat_map(|curve| &curve.points);
        points().next()?;
        let x = Extent::of(points().map(|point| point.0).chain(plot.marks.iter().map(|mark| mark.1)))?;
        let y = Extent::of(points().map(|point| point.1).chain(plot.levels.iter().map(|level| level.1)))?;
        // A line that nearly reaches zero is shown from zero.
        let y = if y.low > 0.0 && y.low < y.high / 4.0 { Extent { low: 0.0, ..y } } else { y };
        let above = self.legend(&self.plot_legend(plot), usize::MAX, area);
        let rows = above.high().saturating_sub(1);
        let (area, bottom) = self.upright_axis(y, above, false, &|value| y.cell(value, rows)).split_bottom(1);
        let frame = Frame { area, x, y };
        self.flat_axis(plot, frame, bottom);
        if y.low <= 0.0 && y.high >= 0.0 {
            self.buffer.fill(area.line(frame.row(0.0)), "─", style::FAINT);
        }
        for (index, (_, level)) in plot.levels.iter().enumerate() {
            self.buffer.fill(area.line(frame.row(*level)), LEVELS[index % LEVELS.len()], style::PLAIN);
        }
        for (index, (_, mark)) in plot.marks.iter().enumerate() {
            self.buffer.fill(area.span(frame.column(*mark), 1), MARKS[index % MARKS.len()], style::PLAIN);
        }
        // The first curve is the main one, so it is drawn last; points go over all lines.
        let curves = || plot.curves.iter().enumerate().rev();
        curves()
            .filter(|(_, curve)| !is_dotted(curve))
            .for_each(|(index, curve)| self.line(index, curve, frame));
        for (index, curve) in curves().filter(|(_, curve)| {
            is_dotted(curve) || !plot.x_names.is_empty() && plot.x_names.len() * 4 < area.wide()
        }) {
            for (x, y) in &curve.points {
                self.put(
                    area,
                    frame.column(*x),
                    frame.row(*y),
                    POINTS[index % POINTS.len()],
                    style::series(index),
                );
            }
        }
        Some(())
    }

    fn plot_legend(&self, plot: &Plot) -> Vec<LegendEntry> {
        let sample = |index: usize, curve: &Curve| match (
            if curve.stroke == Stroke::Steps {
                STEP_PENS[index % STEP_PENS.len()][0]
            } else {
                CURVE_PENS[index % CURVE_PENS.len()][1]
            },
            POINTS[index % POINTS.len()],
        ) {
            (_, point) if is_dotted(curve) => point.to_owned(),
            (pen, point) if !plot.x_names.is_empty() => format!("{pen}{point}"),
            (pen, _) => pen.repeat(2),
        };
        let curves = plot.curves.iter().enumerate().filter(|(_, curve)| !curve.points.is_empty());
        let curves = curves.map(|(index, curve)| {
            (sample(index, curve), style::series(index), self.labels.caption(&curve.caption))
        });
        let pinned = |symbol: &str, (caption, at): &(_, f64), kind| {
            let named = Some(*at as usize)
                .filter(|_| kind == Kind::Integer)
                .and_then(|index| plot.x_names.get(index));
            let at = named.map_or_else(|| self.figure(*at, kind), |name| self.labels.caption(name));
            (symbol.to_owned(), style::PLAIN, format!("{} {at}", self.labels.caption(caption)))
        };
        let marks = plot
            .marks
            .iter()
            .zip(MARKS.iter().cycle())
            .map(|(mark, symbol)| pinned(symbol, mark, plot.x_kind));
        let levels = plot
            .levels
            .iter()
            .zip(LEVELS.iter().cycle())
            .map(|(level, symbol)| pinned(&symbol.repeat(2), level, self.kind));
        let across = plot
            .x_names
            .is_empty()
            .then(|| ("→".to_owned(), style::FAINT, self.labels.caption(&plot.x_caption)));
        curves.take(12).chain(marks.take(4)).chain(levels.take(4)).chain(across).collect()
    }

    fn flat_axis(&mut self, plot: &Plot, frame: Frame, line: Rect) {
        let labels = self.labels;
        if !plot.x_names.is_empty() {
            let (first, last) =
                (frame.x.low.ceil() as usize, (frame.x.high as usize).min(plot.x_names.len() - 1));
            let label = |index: usize| {
                (
                    frame.column((first + index) as f64),
                    plain::clip(&labels.caption(&plot.x_names[first + index]), 14).into_owned(),
                )
            };
            return self.flat_labels((last + 1).saturating_sub(first), &label, line);
        }
        let ticks = frame.x.ticks(line.wide() / if plot.x_kind == Kind::Date { 14 } else { 9 }, plot.x_kind);
        let texts = tick_labels(&ticks, plot.x_kind, labels.language);
        self.flat_labels(ticks.len(), &|index| (frame.column(ticks[index]), texts[index].clone()), line);
    }

    fn line(&mut self, index: usize, curve: &Curve, frame: Frame) {
        let start = curve.points.iter().min_by(|one, other| one.0.total_cmp(&other.0));
        let (mut before, style) = (start.map_or(0, |point| frame.row(point.1)), style::series(index));
        for (column, y) in heights(curve, frame) {
            let (row, from) = (frame.row(y), std::mem::replace(&mut before, frame.row(y)));
            let between = from.min(row) + 1..from.max(row);
            let mut put = |row, symbol| self.put(frame.area, column, row, symbol, style);
            if curve.stroke == Stroke::Steps {
                let [flat, upright, rise_from, rise_to, fall_from, fall_to] =
                    STEP_PENS[index % STEP_PENS.len()];
                between.for_each(|row| put(row, upright));
                put(from, if row < from { rise_from } else { fall_from });
                put(
                    row,
                    if row == from {
                        flat
                    } else if row < from {
                        rise_to
                    } else {
                        fall_to
                    },
                );
            } else {
                let pen = CURVE_PENS[index % CURVE_PENS.len()];
                between.for_each(|row| put(row, pen[3]));
                put(row, pen[frame.third(y)]);
            }
        }
    }
}

/// The y with which a curve leaves each column that it passes.
fn heights(curve: &Curve, frame: Frame) -> impl Iterator<Item = (usize, f64)> {
    let mut heights = vec![None; frame.area.wide()];
    for pair in curve.points.windows(2) {
        let (from, to) = if pair[0].0 <= pair[1].0 { (pair[0], pair[1]) } else { (pair[1], pair[0]) };
        let (first, last) = (frame.column(from.0), frame.column(to.0));
        for (column, height) in heights.iter_mut().enumerate().take(last + 1).skip(first) {
            let share = match curve.stroke {
                _ if column == last => 1.0,
                Stroke::Steps => 0.0,
                _ => (column - first) as f64 / (last - first) as f64,
            };
            *height = Some(from.1 + (to.1 - from.1) * share);
        }
    }
    heights.into_iter().enumerate().filter_map(|(column, height)| Some((column, height?)))
}

fn is_dotted(curve: &Curve) -> bool {
    curve.stroke == Stroke::Points || curve.points.len() == 1
}

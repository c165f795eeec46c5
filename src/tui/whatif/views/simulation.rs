//! A simulation: the chance of missing the threshold, the histogram and the percentiles.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use rust_decimal::Decimal;

use super::View;
use crate::engine::Kind;
use crate::exchange::whatif::sections::Writer;
use crate::text::reading::Readout;
use crate::text::write::{self, Digits};
use crate::text::{Message, Rounding, plain};
use crate::tui::whatif::matrix::figure;
use crate::tui::widgets::{Area, Paint, Position, style};
use crate::whatif::Quantity;
use crate::whatif::simulation::{Bin, Miss, Simulation, Summary, share};

const EIGHTHS: [&str; 9] = [" ", "▁", "▂", "▃", "▄", "▅", "▆", "▇", "█"];
const MISSED: &str = "▒";
const MOST_REASONS: usize = 2;

/// For each of `Writer::statistics`, the lines that must be free for it to show. Opposite percentiles come together.
const LINES_NEEDED: [usize; 14] = [1, 14, 5, 7, 13, 4, 11, 9, 2, 9, 11, 4, 13, 7];

pub(super) struct SimulationView<'a> {
    pub(super) writer: Writer<'a>,
    pub(super) simulation: &'a Simulation,
}

impl SimulationView<'_> {
    fn bins(&self) -> &[Bin] {
        self.simulation.summary.as_ref().map_or(&[], |summary| &summary.histogram)
    }

    /// The edges of the bins are round numbers, apart from the outermost.
    fn edge(&self, value: Decimal) -> Readout {
        Rounding::entered(value, self.writer.subject.result.measure()).read(value, self.writer.language)
    }

    fn percent(&self, share: Decimal) -> String {
        write::number(share, Kind::Percent, Digits::Places(1), self.writer.language)
    }

    /// The inputs by their share of the variance.
    fn shares(&self) -> Option<String> {
        let mut shares: Vec<_> = self.simulation.plan.draws.iter().zip(&self.simulation.shares).collect();
        shares.sort_by_key(|(_, share)| -**share);
        let named = |((input, _), share): &(&(Quantity, _), &Decimal)| {
            let share = write::number(**share, Kind::Percent, Digits::Places(0), self.writer.language);
            format!("{} {share}", input.name.label(self.writer.language))
        };
        let listed = shares.iter().map(named).collect::<Vec<_>>().join(" · ");
        (shares.len() > 1).then(|| format!("{}: {listed}", self.writer.language.say("simulate-share")))
    }

    fn is_missed(&self, bin: &Bin) -> bool {
        let threshold = self.writer.subject.target;
        if self.simulation.plan.miss == Miss::Below { bin.to <= threshold } else { bin.from >= threshold }
    }

    /// On the right of `area`; returns the rest.
    fn draw_statistics(&self, summary: &Summary, area: Rect, buffer: &mut Buffer) -> Rect {
        let all = self.writer.statistics(summary).into_iter().zip(LINES_NEEDED);
        let lines: Vec<_> = all
            .filter(|(_, needed)| *needed <= area.high())
            .map(|((label, value), _)| (label, value.shown(self.writer.language)))
            .collect();
        let width = lines.iter().map(|(label, value)| plain::width(label) + plain::width(value) + 2).max();
        let (rest, own) = area.split_right(width.unwrap_or(0));
        for (line, (label, value)) in own.lines().zip(lines) {
            let rest = buffer.left(line, &label, style::FAINT);
            figure(buffer, rest, (value, style::PLAIN));
        }
        rest.split_right(2).0
    }

    fn draw_histogram(&self, area: Rect, buffer: &mut Buffer, selected: Option<usize>) {
        let bins = self.bins();
        let (Some(first), Some(last), pitch @ 1..) =
            (bins.first(), bins.last(), (area.wide() / bins.len().max(1)).min(8))
        else {
            return;
        };
        let (above, labels) = area.split_left(pitch * bins.len()).0.split_bottom(1);
        let (plot, axis) = above.split_bottom(1);
        let most = bins.iter().map(|bin| bin.trials).max().unwrap_or(0).max(1);
        buffer.fill(axis, "─", style::FAINT);
        for (index, bin) in bins.iter().enumerate() {
            let (column, is_missed) =
                (plot.span(index * pitch, pitch - usize::from(pitch > 2)), self.is_missed(bin));
            let eighths = (bin.trials * plot.high() * 8).div_ceil(most);
            for level in 0..plot.high() {
                let filled = eighths.saturating_sub(level * 8).min(8);
                let symbol = if is_missed && filled == 8 { MISSED } else { EIGHTHS[filled] };
                buffer.fill(
                    column.line(plot.high() - 1 - level),
                    symbol,
                    if is_missed { style::BAD } else { style::INPUT },
                );
            }
            if is_missed {
                buffer.fill(axis.span(index * pitch, pitch), "═", style::BAD);
            }
            if selected == Some(index) {
                buffer.fill(axis.span(index * pitch, column.wide()), "▲", style::STRONG);
            }
        }
        // The threshold comes first, and each end only if it still has room.
        let threshold = self.writer.subject.target;
        let (mut left, mut right) = labels.split_left(labels.wide() / 2);
        if let Some(index) = bins.iter().position(|bin| bin.from == threshold) {
            let text = format!("╵{}", self.edge(threshold).figure);
            let (before, from) = labels.split_left(index * pitch);
            if plain::width(&text) <= from.wide() {
                (left, right) = (before, buffer.left(from, &text, style::STRONG));
            }
        }
        // A bin of outliers is not to scale, so it is its inner edge that is named.
        let width = |bin: &Bin| bin.to.saturating_sub(bin.from);
        let is_wide = |bin: &Bin| bins.iter().any(|other| width(other) < width(bin));
        let edge = |sign: &str, edge| format!("{sign}{}", self.edge(edge).figure);
        let low = if is_wide(first) { edge("< ", first.to) } else { edge("", first.from) };
        let high = if is_wide(last) { edge("≥ ", last.from) } else { edge("", last.to) };
        if plain::width(&low) < left.wide() {
            buffer.left(left, &low, style::FAINT);
        }
        if plain::width(&high) < right.wide() {
            buffer.right(right, &high, style::FAINT);
        }
    }
}

impl View for SimulationView<'_> {
    fn size(&self) -> Position {
        (1, self.bins().len())
    }

    fn home(&self) -> Position {
        (0, self.bins().iter().enumerate().max_by_key(|(_, bin)| bin.trials).map_or(0, |(index, _)| index))
    }

    fn height(&self) -> usize {
        LINES_NEEDED.len() + 1 + self.simulation.causes.len().min(MOST_REASONS)
    }

    fn draw(&self, area: Rect, buffer: &mut Buffer, selected: Position, has_focus: bool) -> String {
        let (simulation, language) = (self.simulation, self.writer.language);
        let reasons = self.writer.undefined_trials(simulation);
        let (area, below) = area.split_bottom(reasons.len().min(MOST_REASONS));
        for (line, reason) in below.lines().zip(&reasons) {
            buffer.left(line, &format!("! {reason}"), style::WARNING);
        }
        let shares = self.shares().filter(|_| area.high() > 6);
        let (area, last) = area.split_bottom(shares.iter().len());
        buffer.left(last, &shares.unwrap_or_default(), style::FAINT);
        if let Some(summary) = &simulation.summary {
            let (top, plot) = self.draw_statistics(summary, area, buffer).split_top(1);
            let chance = self.percent(simulation.probability_of_failure());
            let label = match simulation.undefined {
                0 => self.writer.miss_label(simulation),
                _ => language.say("simulate-failure"),
            };
            let room = top.split_right(plain::width(&chance) + 1).0;
            let rest = buffer.left(room, &format!("{MISSED} "), style::BAD);
            let rest = buffer.left(rest, &format!("{label}:"), style::PLAIN);
            buffer.left(top.split_left(room.wide() - rest.wide() + 1).1, &chance, style::STRONG);
            self.draw_histogram(plot, buffer, has_focus.then_some(selected.1));
        } else {
            buffer.paragraph(area, &language.say("simulate-nothing"), style::WARNING);
        }
        let count = |count: usize| write::number(count.into(), Kind::Number, Digits::Exact, language);
        let note =
            Message::new(if simulation.undefined > 0 { "simulate-note-undefined" } else { "simulate-note" });
        note.with("trials", count(simulation.plan.trials))
            .with("undefined", count(simulation.undefined))
            .text(language)
    }

    fn status(&self, selected: Position) -> String {
        let (Some(summary), Some(bin)) = (&self.simulation.summary, self.bins().get(selected.1)) else {
            return String::new();
        };
        let so_far = self.bins().iter().take(selected.1 + 1).map(|bin| bin.trials).sum();
        Message::new("simulate-status")
            .with("from", self.edge(bin.from).figure)
            .with("to", self.edge(bin.to))
            .with("share", self.percent(share(bin.trials, summary.trials)))
            .with("below", self.percent(share(so_far, summary.trials)))
            .text(self.writer.language)
    }
}

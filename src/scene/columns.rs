//! Upright bars over periods. They always stand on zero.

use super::axis::{Axis, Extent, labelled};
use super::easel::{Easel, Label, Swatch};
use super::frame::{Frame, along, gutter};
use super::rows::{Piece, has_key, lying_lines, pieces};
use super::{Anchor, Ink};
use crate::engine::chart::Bars;
use crate::text::plain;

fn extent(bars: &Bars) -> Option<Extent> {
    let mut ends =
        (0..bars.categories.len()).flat_map(|at| pieces(bars, at)).flatten().map(|own| own.to).peekable();
    ends.peek()?;
    Extent::of(ends.chain([0.0]).chain(bars.levels.iter().map(|level| level.1)))
}

/// How many times coarser the scale of the line over the bars is, so that it does not dwarf them.
pub(crate) fn line_factor(bars: &Bars) -> f64 {
    let reach = bars.line.iter().flat_map(|line| line.values.iter().flatten().copied());
    match (Extent::of(reach.chain([0.0])), extent(bars)) {
        (Some(line), Some(own)) if bars.levels.is_empty() && line.span() > 4.0 * own.span() => {
            let ratio = line.span() / own.span() / 1.4;
            let power = 10f64.powf(ratio.log10().floor());
            [1.0, 2.0, 4.0, 10.0].map(|own| own * power).into_iter().find(|own| *own >= ratio).unwrap_or(1.0)
        }
        _ => 1.0,
    }
}

impl Easel<'_> {
    pub(super) fn bars(&mut self, bars: &Bars) -> Option<()> {
        let own = extent(bars)?;
        // Names cut to a few letters would say nothing, so then some of the bars give way.
        let count = bars.categories.len();
        let widest =
            || bars.categories.iter().map(|name| plain::width(&self.caption(name))).max().unwrap_or(0);
        let is_crowded = || {
            (self.width.saturating_sub(8) / count) < widest().min(8) && bars.series.len() < self.height / 2
        };
        if lying_lines(bars, self.labels).is_some_and(|lines| lines <= self.height || is_crowded()) {
            self.lying(bars, own);
        } else {
            self.columns(bars, own);
        }
        Some(())
    }

    fn columns(&mut self, bars: &Bars, own: Extent) {
        let factor = line_factor(bars);
        let line =
            || bars.line.iter().flat_map(|line| line.values.iter().map(|value| Some((*value)? / factor)));
        let has_figures = bars.line.is_none()
            && !bars.has_two_ends
            && (bars.stacked || bars.series.len() == 1)
            && self.height > 7;
        let top = usize::from(has_figures || !bars.spots.is_empty());
        let y =
            self.upright_axis(line().flatten().fold(own, Extent::with), self.height.saturating_sub(top + 1));
        let far_ticks: Vec<_> =
            y.ticks.iter().filter(|_| factor > 1.0).map(|(tick, _)| tick * factor).collect();
        let far_ticks = labelled(&far_ticks, self.kind, self.labels.language);

        let name = |(index, own): (usize, &crate::engine::chart::Series)| {
            Label::new(self.caption(&own.caption), Ink::series(index))
        };
        let names: Vec<_> = bars.series.iter().enumerate().map(name).collect();
        let levels: Vec<_> =
            bars.levels.iter().filter(|level| level.1 != 0.0).map(|own| self.level_label(own)).collect();
        let is_direct = bars.stacked && factor == 1.0 && self.margin_for(&names) > 0;
        let margin = match far_ticks.iter().map(|(_, text)| plain::width(text) + 1).max() {
            Some(widest) => widest,
            None => self.margin_for(&levels).max(if is_direct { self.margin_for(&names) } else { 0 }),
        };
        let (x, shown) = self.slots(bars, self.width.saturating_sub(gutter(&y) + margin));
        let frame = Frame::new(x, y, top);
        self.axes(&frame, false);
        for (value, text) in far_ticks {
            let at = (frame.right() + 1.5, frame.at((0.0, value / factor)).1);
            self.write((at, Anchor::Start), Label::new(text, Ink::Plain));
        }
        self.level_lines(&frame, &bars.levels);
        let room = frame.x.cells_per_unit * shown.get(1).map_or(1.0, |second| *second as f64);
        shown.iter().for_each(|category| self.group(&pieces(bars, *category), *category, room, &frame));

        let points = line().enumerate().filter_map(|(x, y)| Some(frame.at((x as f64, y?))));
        let path: Vec<_> = points.collect();
        if path.len() > 1 {
            self.line(path.clone(), Ink::Plain);
        }
        path.iter().filter(|_| room >= 4.0).for_each(|at| self.dot(*at, Ink::Plain, false));
        self.spot_names(&frame, &bars.spots, true);
        if has_figures {
            self.totals(bars, &shown, room, &frame);
        }
        let last = shown.last().map(|last| pieces(bars, *last)).unwrap_or_default();
        for (index, name) in names.into_iter().enumerate().filter(|(index, _)| has_key(bars, *index)) {
            let piece = last.iter().flatten().find(|piece| is_direct && piece.series == index);
            let places =
                piece.into_iter().flat_map(|own| frame.margin(frame.at((0.0, (own.from + own.to) / 2.0)).1));
            self.name(&places.collect::<Vec<_>>(), Swatch::Bar, name);
        }
        if let Some(line) = &bars.line {
            let text = self.caption(&line.caption) + if factor > 1.0 { " →" } else { "" };
            self.name(&along(&frame, &path), Swatch::Line, Label::new(text, Ink::Plain));
        }
        self.level_names(&frame, &bars.levels);
    }

    /// The flat axis, and the categories drawn: with more than there are columns, evenly spaced ones.
    fn slots(&self, bars: &Bars, room: usize) -> (Axis, Vec<usize>) {
        let count = bars.categories.len();
        let every = (count * if bars.stacked { 1 } else { bars.series.len() }).div_ceil(room.max(1)).max(1);
        let shown: Vec<_> = (0..count).step_by(every).collect();
        let slot = (room / shown.len().max(1)).clamp(1, 24);
        let name = |category: &usize| {
            let name = self.caption(&bars.categories[*category]);
            let name = if bars.marked == Some(*category) { format!("✓{name}") } else { name };
            // A figure or a date is never cut; labels are thinned out instead.
            let room = match name.starts_with(|first: char| first.is_ascii_digit() || first == '-') {
                true => room.max(14),
                false if slot > 3 => slot - 1,
                false => 14,
            };
            (*category as f64, plain::clip(&name, room).into_owned())
        };
        // Bars too close for a gap stretch to fill the width.
        let pitch = if slot == 1 { room.max(1) as f64 / shown.len().max(1) as f64 } else { slot as f64 };
        let cells_per_unit = pitch / every as f64;
        let low = -(pitch - 1.0) / 2.0 / cells_per_unit;
        let length = ((pitch * shown.len() as f64).round() as usize).saturating_sub(1);
        (Axis { low, cells_per_unit, length, ticks: shown.iter().map(name).collect() }, shown)
    }

    /// The bars of one category, in a slot `room` cells wide.
    fn group(&mut self, stacks: &[Vec<Piece>], category: usize, room: f64, frame: &Frame) {
        let count = stacks.len().max(1) as f64;
        let centre = frame.at((category as f64, 0.0)).0 + 0.01;
        let width = match room < 2.0 {
            true => ((centre + room / 2.0).round() - (centre - room / 2.0).round()) / count,
            false => ((room.round() - 1.0 - (room / 5.0).floor()) / count).floor().clamp(1.0, 10.0),
        };
        let left = (centre - if room < 2.0 { room } else { width * count } / 2.0).round();
        for (index, stack) in stacks.iter().enumerate() {
            let x = left + index as f64 * width;
            for piece in stack {
                let [from, to] = [piece.from, piece.to].map(|end| frame.at((0.0, end)).1);
                self.bar((x, from), (x + width, to), piece.ink, true);
            }
        }
    }

    /// The figure of each bar at its end, if there is room for all of them.
    fn totals(&mut self, bars: &Bars, shown: &[usize], room: f64, frame: &Frame) {
        let total = |category: &usize| {
            let stack = pieces(bars, *category).into_iter().next().filter(|stack| !stack.is_empty())?;
            let sum: f64 = stack.iter().map(|piece| piece.to - piece.from).sum();
            let end =
                stack.iter().map(|piece| piece.to).fold(0.0, if sum < 0.0 { f64::min } else { f64::max });
            Some((*category as f64, end, sum))
        };
        let totals: Vec<_> = shown.iter().filter_map(total).collect();
        let figures =
            self.figures(&totals.iter().map(|(.., sum)| *sum).collect::<Vec<_>>(), self.kind.into());
        let is_all_alike = figures.len() > 1 && figures.iter().all(|figure| *figure == figures[0]);
        if is_all_alike || figures.iter().any(|figure| plain::width(figure) as f64 + 1.0 > room) {
            return;
        }
        for ((category, end, _), figure) in totals.into_iter().zip(figures) {
            let ((x, y), zero) = (frame.at((category, end)), frame.at((0.0, 0.0)).1);
            let lines = if end < 0.0 { [y.ceil() + 0.5, zero - 1.0] } else { [y.floor() - 0.5; 2] };
            let lines = lines.into_iter().filter(|y| *y < frame.origin.1 + 0.5);
            let places: Vec<_> = lines.map(|y| ((x, y), Anchor::Middle)).collect();
            self.try_write(&places, &Label::new(figure, Ink::Plain));
        }
    }
}

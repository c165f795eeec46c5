//! Curves, steps and points against a number, a date or named periods.

use super::axis::{Axis, Extent};
use super::easel::{Easel, Label, Place, Swatch, around, middle, thinned};
use super::frame::{Frame, along, gutter};
use super::{Anchor, Ink, Point, Role};
use crate::engine::Kind;
use crate::engine::chart::{Caption, Curve, Plot, Stroke};
use crate::text::plain;

fn is_dotted(curve: &Curve) -> bool {
    curve.stroke == Stroke::Points || curve.points.len() == 1
}

/// In lines, straight up or down to the path.
fn distance(path: &[Point], (x, y): Point) -> f64 {
    let passing =
        path.windows(2).filter(|pair| (pair[0].0 - x) * (pair[1].0 - x) <= 0.0 && pair[0].0 != pair[1].0);
    let height =
        |pair: &[Point]| pair[0].1 + (x - pair[0].0) / (pair[1].0 - pair[0].0) * (pair[1].1 - pair[0].1);
    passing.map(|pair| (height(pair) - y).abs()).fold(f64::INFINITY, f64::min)
}

impl Easel<'_> {
    pub(super) fn plot(&mut self, plot: &Plot) -> Option<()> {
        let curves: Vec<_> =
            plot.curves.iter().enumerate().filter(|(_, own)| !own.points.is_empty()).collect();
        // A lone curve is what the title speaks of.
        let is_named = curves.len() > 1 || curves.iter().any(|(_, curve)| is_dotted(curve));
        let name = |(index, curve): &(usize, &Curve)| {
            let text = if is_named { self.caption(&curve.caption) } else { String::new() };
            Label::new(text, Ink::series(*index)).within(self.width / 2)
        };
        let names: Vec<_> = curves.iter().map(name).collect();
        let ended = names.iter().zip(&curves).filter(|(_, (_, curve))| is_named && !is_dotted(curve));
        let frame = self.plot_frame(plot, self.margin_for(ended.map(|(name, _)| name)))?;
        self.axes(&frame, true);
        self.axis_captions(plot, &frame);
        for area in &plot.areas {
            self.area(area.corners.iter().map(|at| frame.at(*at)).collect(), Ink::of(area.tone, Ink::Faint));
        }
        self.level_lines(&frame, &plot.levels);
        let marks = || plot.marks.iter().map(|mark| (mark, frame.at((mark.1, 0.0)).0));
        marks().for_each(|(_, x)| self.rule((x, frame.top()), (x, frame.origin.1 - 0.55), Role::Guide));
        // The first curve matters most, so it is drawn over the others.
        let mut paths: Vec<_> = curves
            .iter()
            .rev()
            .map(|(index, curve)| self.curve(plot, curve, Ink::series(*index), &frame))
            .collect();
        paths.reverse();
        plot.spots.iter().for_each(|spot| self.dot(frame.at(spot.at), Ink::of(spot.tone, Ink::Plain), true));
        self.spot_names(&frame, &plot.spots, false);

        let mut named: Vec<_> = names.into_iter().zip(&paths).zip(&curves).collect();
        let end = |path: &[Point]| path.last().copied().unwrap_or_default();
        named.sort_by(|((_, one), _), ((_, other), _)| end(one).1.total_cmp(&end(other).1));
        for ((name, path), (_, curve)) in named {
            if is_dotted(curve) {
                let mut places: Vec<_> = path.iter().rev().take(8).flat_map(|at| around(*at)).collect();
                places.retain(|((_, y), _)| *y < frame.origin.1 + 0.5);
                self.name(&places, Swatch::Dot, name);
            } else {
                let beside = frame.margin(end(path).1).filter(|_| end(path).0 > frame.right() - 6.0);
                // A name that is nearer to another curve would be taken for that one's.
                let is_own =
                    |(at, _): &Place| paths.iter().all(|other| distance(other, *at) >= distance(path, *at));
                let places: Vec<_> = beside.chain(along(&frame, path).into_iter().filter(is_own)).collect();
                self.name(&places, Swatch::Line, name);
            }
        }
        marks().for_each(|(mark, x)| self.mark_name(plot, mark, x, &frame));
        self.level_names(&frame, &plot.levels);
        Some(())
    }

    fn plot_frame(&self, plot: &Plot, margin: usize) -> Option<Frame> {
        let drawn = || plot.curves.iter().flat_map(|curve| &curve.points);
        drawn().next()?;
        let points = || drawn().chain(plot.spots.iter().map(|spot| &spot.at));
        let mut across = Extent::of(points().map(|at| at.0).chain(plot.marks.iter().map(|mark| mark.1)))?;
        let mut up = Extent::of(points().map(|at| at.1).chain(plot.levels.iter().map(|level| level.1)))?;
        let is_scatter = plot.x_names.is_empty() && plot.curves.iter().all(is_dotted);
        if is_scatter && plot.x_kind != Kind::Date {
            (across, up) = (across.with(0.0).padded(0.15), up.with(0.0).padded(0.1));
        } else if up.low.abs().min(up.high.abs()) < up.span() / 2.0 {
            up = up.with(0.0);
        }
        let (top, below) = self.caption_lines(plot);
        let y = self.upright_axis(up, self.height.saturating_sub(top + below + 1));
        let (room, language) = (self.width.saturating_sub(gutter(&y) + margin + 1), self.labels.language);
        let x = match plot.x_kind {
            _ if !plot.x_names.is_empty() => self.periods(&plot.x_names, room),
            Kind::Date => Axis::of_dates(across, room, language),
            kind => Axis::even(across, room, if across.high.abs() < 1e3 { 7 } else { 10 }, kind, language),
        };
        Some(Frame::new(x, y, top))
    }

    /// The lines over and under the frame that name its axes.
    fn caption_lines(&self, plot: &Plot) -> (usize, usize) {
        let is_plain = plot.x_names.is_empty() && plot.x_kind != Kind::Date;
        ((plot.y_caption.is_some() && self.height >= 9).into(), (is_plain && self.height >= 8).into())
    }

    fn axis_captions(&mut self, plot: &Plot, frame: &Frame) {
        let (top, below) = self.caption_lines(plot);
        if let Some(caption) = plot.y_caption.as_ref().filter(|_| top > 0) {
            let label = Label::new(format!("↑ {}", self.caption(caption)), Ink::Faint);
            self.write(((0.0, middle(0)), Anchor::Start), label.within(self.width));
        }
        if below > 0 {
            let label = Label::new(format!("{} →", self.caption(&plot.x_caption)), Ink::Faint);
            let end = frame.right() + 0.5;
            self.write(((end, frame.origin.1 + 2.0), Anchor::End), label.within(end as usize));
        }
    }

    fn periods(&self, names: &[Caption], room: usize) -> Axis {
        let last = names.len().saturating_sub(1);
        let apart = room.saturating_sub(3) / last.max(1);
        let name = |(index, name)| (index as f64, plain::clip(&self.caption(name), 14).into_owned());
        let ticks = names.iter().enumerate().step_by(names.len().div_ceil(room.max(1))).map(name).collect();
        match apart {
            _ if last == 0 => Axis::filling(Extent { low: -1.0, high: 1.0 }, room, ticks),
            0..4 => Axis::filling(Extent { low: 0.0, high: last as f64 }, room, ticks),
            _ => Axis {
                low: -2.0 / apart as f64,
                cells_per_unit: apart as f64,
                length: apart * last + 2,
                ticks,
            },
        }
    }

    /// Returns the points drawn.
    fn curve(&mut self, plot: &Plot, curve: &Curve, ink: Ink, frame: &Frame) -> Vec<Point> {
        let mut path: Vec<Point> = curve.corners().map(|at| frame.at(at)).collect();
        if is_dotted(curve) {
            path.dedup_by(|next, last| (next.0 - last.0).abs() < 0.3 && (next.1 - last.1).abs() < 0.15);
            path.iter().for_each(|at| self.dot(*at, ink, curve.points.len() <= 24));
            return path;
        }
        let path = thinned(&path);
        self.line(path.clone(), ink);
        if !plot.x_names.is_empty() && frame.x.cells_per_unit >= 4.0 {
            path.iter().for_each(|at| self.dot(*at, ink, false));
        }
        path
    }

    fn mark_name(&mut self, plot: &Plot, (caption, at): &(Caption, f64), x: f64, frame: &Frame) {
        let mut text = self.caption(caption);
        if plot.x_names.is_empty() {
            text = format!("{text} {}", self.figure(*at, plot.x_kind));
        }
        let lines = (0..frame.y.length).map(|line| frame.top() + line as f64);
        let sides = |y| [((x.floor() + 1.0, y), Anchor::Start), ((x.floor(), y), Anchor::End)];
        self.name(&lines.flat_map(sides).collect::<Vec<_>>(), Swatch::Guide, Label::new(text, Ink::Faint));
    }
}

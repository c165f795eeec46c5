//! Two axes, and what plots and upright bars both put between them: levels, marks and the decisive point.

use super::axis::{Axis, Extent};
use super::easel::{Easel, Label, Place, Swatch, around, middle};
use super::{Anchor, Ink, Point, Role};
use crate::engine::chart::{Caption, Spot};
use crate::text::plain;

pub(super) struct Frame {
    pub(super) x: Axis,
    pub(super) y: Axis,
    /// Where the low ends of both axes meet.
    pub(super) origin: Point,
}

impl Frame {
    /// The upright axis starts on the line `top`.
    pub(super) fn new(x: Axis, y: Axis, top: usize) -> Self {
        Self { origin: (middle(gutter(&y)), middle(top + y.length)), x, y }
    }

    pub(super) fn at(&self, (x, y): Point) -> Point {
        (self.origin.0 + self.x.at(x), self.origin.1 - self.y.at(y))
    }

    pub(super) fn right(&self) -> f64 {
        self.origin.0 + self.x.length as f64
    }

    pub(super) fn top(&self) -> f64 {
        self.origin.1 - self.y.length as f64
    }

    fn height_of(&self, y: f64) -> f64 {
        self.origin.1 - self.y.at(y)
    }

    /// Right of the frame, as near to the height `y` as may be.
    pub(super) fn margin(&self, y: f64) -> impl Iterator<Item = Place> + use<> {
        let (x, bottom) = (self.right() + 1.5, self.origin.1 + 0.5);
        let heights = [0.0, -1.0, 1.0, -2.0, 2.0].into_iter().map(move |lines| y + lines);
        heights.filter(move |y| *y < bottom).map(move |y| ((x, y), Anchor::Start))
    }
}

/// The columns that the labels of an upright axis take, with the axis.
pub(super) fn gutter(y: &Axis) -> usize {
    y.ticks.iter().map(|(_, text)| plain::width(text)).max().unwrap_or(0) + 2
}

impl Easel<'_> {
    pub(super) fn upright_axis(&self, extent: Extent, lines: usize) -> Axis {
        Axis::even(extent, lines, if lines > 14 { 3 } else { 2 }, self.kind, self.labels.language)
    }

    /// The columns to keep right of a frame for these labels; none if they would take too much.
    pub(super) fn margin_for<'a>(&self, labels: impl IntoIterator<Item = &'a Label>) -> usize {
        let widths = labels.into_iter().map(Label::width).filter(|width| *width > 0);
        widths
            .map(|width| width + 1)
            .max()
            .filter(|widest| *widest <= self.width / if self.width < 50 { 4 } else { 3 })
            .unwrap_or(0)
    }

    pub(super) fn axes(&mut self, frame: &Frame, has_tick_marks: bool) {
        let (left, bottom, right) = (frame.origin.0 - 1.0, frame.origin.1, frame.right());
        self.rule((left, frame.top() - 0.3), (left, bottom), Role::Axis);
        for (value, text) in &frame.y.ticks {
            let y = frame.height_of(*value);
            self.rule((left - 0.45, y), (left, y), Role::Axis);
            self.rule((left, y), (right, y), if *value == 0.0 { Role::Axis } else { Role::Grid });
            self.write(((left - 1.5, y), Anchor::End), Label::new(text, Ink::Faint));
        }
        if frame.y.low > 0.0 || !frame.y.holds(0.0) {
            self.rule((left, bottom), (right, bottom), Role::Axis);
        }
        let is_ruled = frame.y.low >= 0.0 || !frame.y.holds(0.0);
        let place = |(value, text): &(f64, String)| {
            let (x, half) = (frame.at((*value, 0.0)).0, plain::width(text) as f64 / 2.0);
            (x, x.min(self.width as f64 - half).max(half), half)
        };
        let places: Vec<_> = frame.x.ticks.iter().map(place).collect();
        // If labels would touch, only every second, third… is written.
        let gap = if frame.x.ticks.iter().any(|(_, text)| text.contains(' ')) { 2.0 } else { 1.0 };
        let is_apart = |every: &usize| {
            let kept = || places.iter().step_by(*every);
            kept()
                .zip(kept().skip(1))
                .all(|(one, next)| (one.1 + one.2).round() + gap <= (next.1 - next.2).round())
        };
        let every = (1..places.len()).find(is_apart).unwrap_or(places.len().max(1));
        for ((tick, x, _), (_, text)) in places.into_iter().zip(&frame.x.ticks).step_by(every) {
            if has_tick_marks && is_ruled {
                self.rule((tick, bottom), (tick, bottom + 0.25), Role::Axis);
            }
            self.write(((x, bottom + 1.0), Anchor::Middle), Label::new(text, Ink::Faint));
        }
    }

    pub(super) fn level_label(&self, (caption, y): &(Caption, f64)) -> Label {
        Label::new(format!("{} {}", self.caption(caption), self.figure(*y, self.kind)), Ink::Faint)
    }

    pub(super) fn level_lines(&mut self, frame: &Frame, levels: &[(Caption, f64)]) {
        for y in levels.iter().filter(|(_, y)| *y != 0.0).map(|(_, y)| frame.height_of(*y)) {
            self.rule((frame.origin.0, y), (frame.right(), y), Role::Guide);
        }
    }

    pub(super) fn level_names(&mut self, frame: &Frame, levels: &[(Caption, f64)]) {
        for level in levels.iter().filter(|(_, y)| *y != 0.0) {
            let (y, label) = (frame.height_of(level.1), self.level_label(level));
            let ends = (label.width()..=frame.x.length)
                .rev()
                .step_by(3)
                .map(|end| frame.origin.0 + end as f64 + 0.5);
            let along = [0.0, -1.0, 1.0].into_iter().filter(|lines| y + lines < frame.origin.1 + 0.5);
            let along = along.flat_map(|lines| ends.clone().map(move |x| ((x, y + lines), Anchor::End)));
            self.name(&frame.margin(y).take(1).chain(along).collect::<Vec<_>>(), Swatch::Guide, label);
        }
    }

    pub(super) fn spot_names(&mut self, frame: &Frame, spots: &[Spot], is_on_bar: bool) {
        for spot in spots {
            let figure = spot.figure.map(|(value, measure)| format!(" {}", self.figure(value, measure)));
            let label = Label::new(
                self.caption(&spot.caption) + &figure.unwrap_or_default(),
                Ink::of(spot.tone, Ink::Plain),
            );
            let mut places = around(frame.at(spot.at));
            // The foot of a bar will do where its end has no room.
            places.extend(around(frame.at((spot.at.0, 0.0))).into_iter().filter(|_| is_on_bar));
            places.retain(|((_, y), _)| *y < frame.origin.1 + 0.5);
            self.name(&places, Swatch::Dot, label.strong_if(true));
        }
    }
}

/// Over and under a line, from its end backwards.
pub(super) fn along(frame: &Frame, points: &[Point]) -> Vec<Place> {
    let mut places = Vec::new();
    let mut last = f64::INFINITY;
    for pair in points.windows(2).rev() {
        let steps = ((pair[1].0 - pair[0].0).abs() / 2.0).ceil().clamp(1.0, 200.0);
        for share in (0..steps as usize).map(|step| step as f64 / steps) {
            let (x, y) =
                (pair[1].0 + (pair[0].0 - pair[1].0) * share, pair[1].1 + (pair[0].1 - pair[1].1) * share);
            if (last - x).abs() >= 1.5 {
                last = x;
                let lines = [y - 1.0, y + 1.0].into_iter().filter(|y| *y < frame.origin.1 + 0.5);
                places.extend(lines.flat_map(|y| [((x, y), Anchor::End), ((x, y), Anchor::Start)]));
            }
        }
    }
    places
}

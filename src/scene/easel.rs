//! Collects the marks of a scene, and knows which cells are still free for a label.

use super::axis;
use super::{Anchor, Ink, Mark, Point, Role, Scene};
use crate::engine::chart::Caption;
use crate::engine::{Kind, Measure, decimal};
use crate::text::write::{self, Digits};
use crate::text::{Labels, plain, reading};

/// More names than this would not be told apart by their colours.
const MOST_KEYS: usize = 12;

pub(super) struct Easel<'a> {
    pub(super) labels: &'a Labels,
    pub(super) kind: Kind,
    pub(super) width: usize,
    pub(super) height: usize,
    marks: Vec<Mark>,
    cells: Vec<Use>,
    legend: Vec<(Swatch, Label)>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Use {
    Free,
    /// A label may cross it if there is no other place.
    Guide,
    Taken,
}

#[derive(Clone, Copy)]
pub(super) enum Swatch {
    Bar,
    Line,
    Dot,
    Guide,
}

#[derive(Clone)]
pub(super) struct Label {
    pub(super) text: String,
    pub(super) ink: Ink,
    pub(super) is_strong: bool,
}

/// Where a label might go.
pub(super) type Place = (Point, Anchor);

impl Label {
    pub(super) fn new(text: impl Into<String>, ink: Ink) -> Self {
        Self { text: text.into(), ink, is_strong: false }
    }

    pub(super) fn strong_if(self, is_strong: bool) -> Self {
        Self { is_strong, ..self }
    }

    pub(super) fn width(&self) -> usize {
        plain::width(&self.text)
    }

    /// A short last word stays, as it may be all that tells two names apart: "Contribution I" and "II".
    pub(super) fn within(self, room: usize) -> Self {
        let short = plain::abbreviate(&self.text, room);
        let text = match short.rsplit_once(' ') {
            Some((head, last)) if plain::width(last) <= 3 && room > 8 => {
                format!("{} {last}", plain::clip(head, room - plain::width(last) - 1))
            }
            _ => plain::clip(&short, room).into_owned(),
        };
        Self { text, ..self }
    }
}

/// The middle of a column or line.
pub(super) fn middle(cell: usize) -> f64 {
    cell as f64 + 0.5
}

/// Places beside a point, the nearest first.
pub(super) fn around((x, y): Point) -> Vec<Place> {
    let (left, right) = (x.floor(), x.floor() + 1.0);
    let mut places = vec![((right + 1.0, y), Anchor::Start), ((left - 1.0, y), Anchor::End)];
    for lines in [-1.0, 1.0, -2.0, 2.0] {
        let y = y + lines;
        places.extend([((x, y), Anchor::Middle), ((right, y), Anchor::Start), ((left, y), Anchor::End)]);
        places.extend([((right + 2.0, y), Anchor::Start), ((left - 2.0, y), Anchor::End)]);
    }
    places
}

/// Of many points in a quarter of a column, the first, the extremes and the last draw the same line.
pub(super) fn thinned(points: &[Point]) -> Vec<Point> {
    let mut kept = Vec::new();
    for run in points.chunk_by(|one, next| (one.0 * 4.0).floor() == (next.0 * 4.0).floor()) {
        if let [first, _, _, _, .., last] = run {
            let (top, bottom) =
                run.iter().fold((first.1, first.1), |ends, at| (at.1.min(ends.0), at.1.max(ends.1)));
            kept.extend([*first, (first.0, top), (last.0, bottom), *last]);
        } else {
            kept.extend(run);
        }
    }
    kept
}

impl<'a> Easel<'a> {
    pub(super) fn new(labels: &'a Labels, kind: Kind, width: usize, height: usize) -> Self {
        let cells = vec![Use::Free; width * height];
        Self { labels, kind, width, height, marks: Vec::new(), cells, legend: Vec::new() }
    }

    pub(super) fn caption(&self, caption: &Caption) -> String {
        self.labels.caption(caption)
    }

    /// A plotted value for reading; money goes without its unit.
    pub(super) fn figure(&self, value: f64, measure: impl Into<Measure>) -> String {
        self.figure_to(value, measure.into(), None)
    }

    fn figure_to(&self, value: f64, measure: Measure, places: Option<u32>) -> String {
        let language = self.labels.language;
        let Some(number) = decimal::from_float(value).map(|number| decimal::significant(number, 13)) else {
            return format!("{value:.2e}");
        };
        let places = places.unwrap_or_else(|| reading::places(number, measure));
        match measure.kind {
            Kind::Date => axis::date(value, language),
            _ if value.abs() >= 1e12 => {
                write::number_within(number, measure.kind, Digits::Places(0), language, 12)
            }
            Kind::Money => reading::with_places(number, measure, places, language).figure,
            _ => reading::with_places(number, measure, places, language).to_string(),
        }
    }

    /// Figures that are read together, with the same places.
    pub(super) fn figures(&self, values: &[f64], measure: Measure) -> Vec<String> {
        let numbers = values.iter().filter_map(|value| decimal::from_float(*value));
        let places = reading::places_of_all(numbers.map(|own| decimal::significant(own, 13)), measure);
        values.iter().map(|value| self.figure_to(*value, measure, Some(places))).collect()
    }

    fn take(&mut self, (x, y): Point, usage: Use) {
        if (0.0..self.width as f64).contains(&x) && (0.0..self.height as f64).contains(&y) {
            let cell = &mut self.cells[y as usize * self.width + x as usize];
            *cell = usage.max(*cell);
        }
    }

    fn take_between(&mut self, from: Point, to: Point, usage: Use) {
        let steps = ((to.0 - from.0).abs().max((to.1 - from.1).abs()) * 3.0).ceil().clamp(1.0, 4000.0);
        for share in (0..=steps as usize).map(|step| step as f64 / steps) {
            self.take((from.0 + (to.0 - from.0) * share, from.1 + (to.1 - from.1) * share), usage);
        }
    }

    pub(super) fn area(&mut self, corners: Vec<Point>, ink: Ink) {
        self.marks.push(Mark::Area { corners, ink });
    }

    pub(super) fn rule(&mut self, from: Point, to: Point, role: Role) {
        match role {
            Role::Axis => self.take_between(from, to, Use::Taken),
            Role::Guide => self.take_between(from, to, Use::Guide),
            Role::Grid => {}
        }
        self.marks.push(Mark::Rule { from, to, role });
    }

    pub(super) fn outline(&mut self, from: Point, to: Point, ink: Ink) {
        self.take(to, Use::Taken);
        self.marks.push(Mark::Box { from, to, ink });
    }

    pub(super) fn bar(&mut self, one: Point, other: Point, ink: Ink, is_upright: bool) {
        let (from, to) = ((one.0.min(other.0), one.1.min(other.1)), (one.0.max(other.0), one.1.max(other.1)));
        for row in from.1 as usize..(to.1.ceil() as usize).min(self.height) {
            for column in from.0 as usize..(to.0.ceil() as usize).min(self.width) {
                self.take((middle(column), middle(row)), Use::Taken);
            }
        }
        self.marks.push(Mark::Bar { from, to, ink, is_upright });
    }

    pub(super) fn line(&mut self, points: Vec<Point>, ink: Ink) {
        let points = thinned(&points);
        let usage = if ink == Ink::Faint { Use::Guide } else { Use::Taken };
        points.windows(2).for_each(|pair| self.take_between(pair[0], pair[1], usage));
        self.marks.push(Mark::Line { points, ink });
    }

    pub(super) fn dot(&mut self, at: Point, ink: Ink, is_large: bool) {
        self.take(at, Use::Taken);
        self.marks.push(Mark::Dot { at, ink, is_large });
    }

    /// Writes on the line of text that the point lies in, whatever is there.
    pub(super) fn write(&mut self, ((x, y), anchor): Place, label: Label) {
        let (width, y) = (label.width() as f64, y.floor() + 0.5);
        let start = (x - width * anchor.share()).round();
        if width > 0.0 && y > 0.0 && y < self.height as f64 {
            self.take_between((start + 0.5, y), (start + width - 0.5, y), Use::Taken);
            let Label { text, ink, is_strong } = label;
            self.marks.push(Mark::Text { at: (x, y), anchor, text, ink, is_strong });
        }
    }

    fn is_free(&self, ((x, y), anchor): Place, width: usize, tolerated: Use) -> bool {
        let start = (x - width as f64 * anchor.share()).round();
        if start < 0.0 || start + width as f64 > self.width as f64 || !(0.0..self.height as f64).contains(&y)
        {
            return false;
        }
        let (line, start) = (&self.cells[y as usize * self.width..][..self.width], start as usize);
        line[start..start + width].iter().all(|cell| *cell <= tolerated)
            && line[start.saturating_sub(1)..(start + width + 1).min(self.width)]
                .iter()
                .all(|cell| *cell < Use::Taken)
    }

    /// Writes at the first of `places` that is free; false if none is.
    pub(super) fn try_write(&mut self, places: &[Place], label: &Label) -> bool {
        let width = label.width();
        let free = |tolerated| places.iter().find(|place| self.is_free(**place, width, tolerated));
        let found = free(Use::Free).or_else(|| free(Use::Guide)).copied();
        found.map(|place| self.write(place, label.clone())).is_some()
    }

    /// Labels something directly, or else in the legend.
    pub(super) fn name(&mut self, places: &[Place], swatch: Swatch, label: Label) {
        if !label.text.is_empty() && !self.try_write(places, &label) && self.legend.len() < MOST_KEYS {
            self.legend.push((swatch, label));
        }
    }

    /// The lines down to the last that has anything on it.
    pub(super) fn used(&self) -> usize {
        self.cells.iter().rposition(|cell| *cell != Use::Free).map_or(0, |last| last / self.width + 1)
    }

    /// The line and column of each key of the legend, with names cut to `longest`.
    fn flow(&self, longest: usize) -> Vec<(usize, usize)> {
        let (mut line, mut used) = (0, 0);
        let place = |(_, label): &(Swatch, Label)| {
            let width = label.width().min(longest) + 3;
            if used > 0 && used + width > self.width {
                (line, used) = (line + 1, 0);
            }
            used += width + 2;
            (line, used - width - 2)
        };
        self.legend.iter().map(place).collect()
    }

    pub(super) fn legend_lines(&self) -> usize {
        self.flow(self.width).last().map_or(0, |(line, _)| line + 1)
    }

    /// Adds the legend under the picture, within `height` lines in all.
    pub(super) fn finish(mut self, height: usize) -> Scene {
        let top = self.used();
        self.height = height;
        self.cells.resize(self.width * height, Use::Free);
        // Names are cut only as far as it takes to show every key.
        let fits = |longest: &usize| self.flow(*longest).last().is_none_or(|(line, _)| top + line < height);
        let longest = [self.width, 30, 22, 16, 12].into_iter().find(fits).unwrap_or(9);
        let places = self.flow(longest).into_iter().take_while(|(line, _)| top + line < height);
        for ((line, column), (swatch, label)) in places.zip(std::mem::take(&mut self.legend)) {
            let (x, y) = (column as f64, middle(top + line));
            let room = longest.min(self.width.saturating_sub(column + 3));
            // A figure is shown whole or not at all.
            if label.width() > room
                && label.text.trim_end_matches([' ', '%']).ends_with(|last: char| last.is_ascii_digit())
            {
                continue;
            }
            match swatch {
                Swatch::Bar => self.bar((x, y - 0.35), (x + 2.0, y + 0.35), label.ink, false),
                Swatch::Line => self.line(vec![(x + 0.1, y), (x + 1.9, y)], label.ink),
                Swatch::Dot => self.dot((x + 1.5, y), label.ink, true),
                Swatch::Guide => self.rule((x + 0.1, y), (x + 1.9, y), Role::Guide),
            }
            self.write(((x + 3.0, y), Anchor::Start), label.within(room));
        }
        let height = self.used();
        self.marks.sort_by_key(|mark| match mark {
            Mark::Area { .. } => 0,
            Mark::Rule { role: Role::Grid | Role::Axis, .. } | Mark::Box { .. } => 1,
            Mark::Bar { .. } => 2,
            Mark::Rule { role: Role::Guide, .. } => 3,
            Mark::Line { .. } => 4,
            Mark::Dot { .. } => 5,
            Mark::Text { .. } => 6,
        });
        Scene { height, marks: self.marks }
    }
}

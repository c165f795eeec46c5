//! Curves against a number, a date or named periods.

use super::{Caption, Chart, ChartForm, Spot, pinned};
use crate::engine::{Day, Kind, Num, Tone, calendar};

/// Curves, steps and points against a numeric or date axis.
#[derive(Clone, Debug)]
pub(crate) struct Plot {
    pub(crate) x_caption: Caption,
    /// With `Kind::Date`, x comes from `day_number`.
    pub(crate) x_kind: Kind,
    /// Names for x = 0, 1, 2, …, where the axis is periods rather than a quantity.
    pub(crate) x_names: Vec<Caption>,
    pub(crate) curves: Vec<Curve>,
    /// Upright lines at an x.
    pub(crate) marks: Vec<(Caption, f64)>,
    /// Flat lines at a y.
    pub(crate) levels: Vec<(Caption, f64)>,
    pub(crate) spots: Vec<Spot>,
    pub(crate) areas: Vec<Area>,
    /// Where neither the title nor the curves say what is plotted.
    pub(crate) y_caption: Option<Caption>,
}

/// A tinted polygon, such as the wedge of loss.
#[derive(Clone, Debug)]
pub(crate) struct Area {
    pub(crate) tone: Tone,
    pub(crate) corners: Vec<(f64, f64)>,
}

#[derive(Clone, Debug)]
pub(crate) struct Curve {
    pub(crate) caption: Caption,
    pub(crate) stroke: Stroke,
    pub(crate) points: Vec<(f64, f64)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Stroke {
    Line,
    Steps,
    Points,
}

/// The x of a date: days since 1970.
pub(crate) fn day_number(day: Day) -> Num {
    Num {
        value: day.value.map(|date| calendar::actual_days(EPOCH, date).into()),
        noise: day.noise,
        node: Default::default(),
    }
}

pub(crate) const EPOCH: jiff::civil::Date = jiff::civil::date(1970, 1, 1);

/// Evenly spaced points of `f` from `from` to `to`, enough for a smooth curve.
pub(crate) fn sample(from: Num, to: Num, f: impl Fn(Num) -> Num) -> Vec<(Num, Num)> {
    const STEPS: i32 = 48;
    (0..=STEPS).map(|step| (from + (to - from) * step / STEPS).round(10)).map(|x| (x, f(x))).collect()
}

impl Plot {
    pub(crate) fn against(x_caption: impl Into<Caption>, x_kind: Kind) -> Self {
        Self {
            x_caption: x_caption.into(),
            x_kind,
            x_names: Vec::new(),
            curves: Vec::new(),
            marks: Vec::new(),
            levels: Vec::new(),
            spots: Vec::new(),
            areas: Vec::new(),
            y_caption: None,
        }
    }

    /// A plot over named periods, whose curves are added with `trend`.
    pub(crate) fn over<C: Into<Caption>>(
        x_caption: impl Into<Caption>,
        names: impl IntoIterator<Item = C>,
    ) -> Self {
        Self {
            x_names: names.into_iter().map(Into::into).collect(),
            ..Self::against(x_caption, Kind::Integer)
        }
    }

    pub(crate) fn curve(
        mut self,
        caption: impl Into<Caption>,
        stroke: Stroke,
        points: impl IntoIterator<Item = (Num, Num)>,
    ) -> Self {
        let points = points.into_iter().filter_map(|(x, y)| x.to_float().zip(y.to_float())).collect();
        self.curves.push(Curve { caption: caption.into(), stroke, points });
        self
    }

    pub(crate) fn line(
        self,
        caption: impl Into<Caption>,
        points: impl IntoIterator<Item = (Num, Num)>,
    ) -> Self {
        self.curve(caption, Stroke::Line, points)
    }

    pub(crate) fn trend(self, caption: impl Into<Caption>, values: impl IntoIterator<Item = Num>) -> Self {
        self.line(caption, (0..).map(|position: i32| Num::from(position)).zip(values))
    }

    pub(crate) fn mark(mut self, caption: impl Into<Caption>, x: Num) -> Self {
        self.marks.extend(pinned(caption, x));
        self
    }

    pub(crate) fn level(mut self, caption: impl Into<Caption>, y: Num) -> Self {
        self.levels.extend(pinned(caption, y));
        self
    }

    pub(crate) fn spot(mut self, spot: Spot) -> Self {
        self.spots.extend(spot.is_defined().then_some(spot));
        self
    }

    pub(crate) fn area(mut self, tone: Tone, corners: impl IntoIterator<Item = (Num, Num)>) -> Self {
        let corners: Option<_> = corners.into_iter().map(|(x, y)| x.to_float().zip(y.to_float())).collect();
        self.areas.extend(corners.map(|corners| Area { tone, corners }));
        self
    }

    pub(crate) fn showing(self, y_caption: impl Into<Caption>) -> Self {
        Self { y_caption: Some(y_caption.into()), ..self }
    }

    pub(crate) fn chart(self, title: &'static str, kind: Kind) -> Chart {
        Chart { title, kind, form: ChartForm::Plot(self) }
    }
}

impl Curve {
    /// Its points, and for steps the corners between them.
    pub(crate) fn corners(&self) -> impl Iterator<Item = (f64, f64)> {
        self.points.iter().enumerate().flat_map(|(index, point)| {
            let next = self.points.get(index + 1).filter(|_| self.stroke == Stroke::Steps);
            [*point].into_iter().chain(next.map(|(x, _)| (*x, point.1)))
        })
    }
}

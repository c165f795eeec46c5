//! What a chart shows, apart from how it is drawn. Undefined values are left out.

use super::{Choice, Day, Kind, Num, Text, Tone};

/// The name of a series, category, axis or mark.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Caption {
    /// The key of a field or any other message id; `table.column` for a column.
    Label(&'static str),
    /// An option of the choice with this key.
    Option(&'static str, &'static str),
    Text(Text),
}

impl Caption {
    pub(crate) fn option(key: &'static str, option: impl Choice) -> Self {
        Self::Option(key, option.id())
    }
}

impl From<&'static str> for Caption {
    fn from(label: &'static str) -> Self {
        Self::Label(label)
    }
}

impl From<&Text> for Caption {
    fn from(text: &Text) -> Self {
        Self::Text(text.clone())
    }
}

/// A year or a period number.
impl From<Num> for Caption {
    fn from(number: Num) -> Self {
        Self::Text(number.to_string().into())
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Chart {
    /// The id of a message, by convention `chart-…`.
    pub(crate) title: &'static str,
    /// The kind of the values plotted.
    pub(crate) kind: Kind,
    pub(crate) form: ChartForm,
}

#[derive(Clone, Debug)]
pub(crate) enum ChartForm {
    Plot(Plot),
    Bars(Bars),
    Waterfall(Vec<WaterfallStep>),
    Scale(Scale),
}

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

#[derive(Clone, Debug)]
pub(crate) struct Bars {
    pub(crate) categories: Vec<Caption>,
    pub(crate) series: Vec<Series>,
    pub(crate) stacked: bool,
    /// Drawn over the bars, on an axis of its own if it would dwarf them.
    pub(crate) line: Option<Series>,
    pub(crate) levels: Vec<(Caption, f64)>,
    /// The category to point out, such as the best option.
    pub(crate) marked: Option<usize>,
}

/// One value for each category.
#[derive(Clone, Debug)]
pub(crate) struct Series {
    pub(crate) caption: Caption,
    pub(crate) values: Vec<Option<f64>>,
}

#[derive(Clone, Debug)]
pub(crate) struct WaterfallStep {
    pub(crate) caption: Caption,
    pub(crate) amount: f64,
    /// A total stands on zero; a change starts where the step before it ended.
    pub(crate) is_total: bool,
}

/// One value on a line divided into zones.
#[derive(Clone, Debug)]
pub(crate) struct Scale {
    pub(crate) value: Option<f64>,
    /// From the lowest up; one more than `limits`.
    pub(crate) zones: Vec<Caption>,
    /// One for each zone, which gives it its colour.
    pub(crate) tones: Vec<Tone>,
    pub(crate) limits: Vec<f64>,
}

/// The x of a date: days since 1970.
pub(crate) fn day_number(day: Day) -> Num {
    Num {
        value: day.value.map(|date| super::calendar::actual_days(EPOCH, date).into()),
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

fn pinned(caption: impl Into<Caption>, at: Num) -> Option<(Caption, f64)> {
    at.to_float().map(|at| (caption.into(), at))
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

    pub(crate) fn chart(self, title: &'static str, kind: Kind) -> Chart {
        Chart { title, kind, form: ChartForm::Plot(self) }
    }
}

impl Series {
    fn new(caption: impl Into<Caption>, values: impl IntoIterator<Item = Num>) -> Self {
        Self { caption: caption.into(), values: values.into_iter().map(Num::to_float).collect() }
    }
}

impl Bars {
    pub(crate) fn by<C: Into<Caption>>(categories: impl IntoIterator<Item = C>) -> Self {
        let categories = categories.into_iter().map(Into::into).collect();
        Self { categories, series: Vec::new(), stacked: false, line: None, levels: Vec::new(), marked: None }
    }

    /// One bar for each named figure.
    pub(crate) fn of<C: Into<Caption>>(figures: impl IntoIterator<Item = (C, Num)>) -> Self {
        let (categories, values): (Vec<C>, Vec<Num>) = figures.into_iter().unzip();
        Self::by(categories).series(Caption::Text(Text::default()), values)
    }

    pub(crate) fn series(
        mut self,
        caption: impl Into<Caption>,
        values: impl IntoIterator<Item = Num>,
    ) -> Self {
        self.series.push(Series::new(caption, values));
        self
    }

    pub(crate) fn stacked(self) -> Self {
        Self { stacked: true, ..self }
    }

    pub(crate) fn with_line(
        self,
        caption: impl Into<Caption>,
        values: impl IntoIterator<Item = Num>,
    ) -> Self {
        Self { line: Some(Series::new(caption, values)), ..self }
    }

    pub(crate) fn level(mut self, caption: impl Into<Caption>, y: Num) -> Self {
        self.levels.extend(pinned(caption, y));
        self
    }

    pub(crate) fn marking(self, marked: Option<usize>) -> Self {
        Self { marked, ..self }
    }

    pub(crate) fn chart(self, title: &'static str, kind: Kind) -> Chart {
        Chart { title, kind, form: ChartForm::Bars(self) }
    }
}

impl Chart {
    /// From a starting total through `changes` to a final total.
    pub(crate) fn waterfall<C: Into<Caption>>(
        title: &'static str,
        kind: Kind,
        start: (C, Num),
        changes: impl IntoIterator<Item = (C, Num)>,
        end: (C, Num),
    ) -> Self {
        let step = |(caption, amount): (C, Num), is_total| {
            pinned(caption, amount).map(|(caption, amount)| WaterfallStep { caption, amount, is_total })
        };
        let changes = changes.into_iter().map(|change| step(change, false));
        // With a step missing the rest would not add up, so nothing is drawn.
        let steps: Option<Vec<_>> =
            [step(start, true)].into_iter().chain(changes).chain([step(end, true)]).collect();
        Self { title, kind, form: ChartForm::Waterfall(steps.unwrap_or_default()) }
    }

    pub(crate) fn scale(
        title: &'static str,
        kind: Kind,
        value: Num,
        zones: Vec<(Caption, Tone)>,
        limits: &[Num],
    ) -> Self {
        let (zones, tones) = zones.into_iter().unzip();
        let limits = limits.iter().filter_map(|limit| limit.to_float()).collect();
        Self { title, kind, form: ChartForm::Scale(Scale { value: value.to_float(), zones, tones, limits }) }
    }
}

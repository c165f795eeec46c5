//! What a chart shows, apart from how it is drawn. Undefined values are left out.

mod bars;
mod plot;

pub(crate) use self::bars::{Bars, Series};
pub(crate) use self::plot::{Curve, EPOCH, Plot, Stroke, day_number, sample};
use super::{Choice, Kind, Measure, Num, Text, Tone};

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
    Radar(Bars),
    /// From the top down; the factors of each level multiply to the first of the level above.
    Pyramid(Vec<Vec<Factor>>),
    /// In reading order.
    Quadrants(Box<[Quadrant; 4]>),
}

/// The point that decides the matter, such as the break-even.
#[derive(Clone, Debug)]
pub(crate) struct Spot {
    pub(crate) caption: Caption,
    pub(crate) at: (f64, f64),
    pub(crate) tone: Tone,
    /// What follows the caption.
    pub(crate) figure: Option<(f64, Measure)>,
}

#[derive(Clone, Debug)]
pub(crate) struct Factor {
    pub(crate) caption: Caption,
    pub(crate) kind: Kind,
    pub(crate) value: Option<f64>,
    pub(crate) before: Option<f64>,
    /// Of the change.
    pub(crate) tone: Tone,
}

#[derive(Clone, Debug)]
pub(crate) struct Quadrant {
    pub(crate) caption: Caption,
    pub(crate) tone: Tone,
    /// The weightiest first.
    pub(crate) items: Vec<(Caption, f64)>,
}

#[derive(Clone, Debug)]
pub(crate) struct WaterfallStep {
    pub(crate) caption: Caption,
    pub(crate) amount: f64,
    /// A total stands on zero; a change starts where the step before it ended.
    pub(crate) is_total: bool,
    pub(crate) tone: Tone,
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

fn pinned(caption: impl Into<Caption>, at: Num) -> Option<(Caption, f64)> {
    at.to_float().map(|at| (caption.into(), at))
}

/// The tone of a change, where a rise has the tone `rise`.
fn tone_of_change(change: f64, rise: Tone) -> Tone {
    match rise {
        _ if change == 0.0 => Tone::Neutral,
        Tone::Good if change < 0.0 => Tone::Bad,
        Tone::Bad if change < 0.0 => Tone::Good,
        _ => rise,
    }
}

impl Spot {
    /// It is left out of its chart if either is undefined.
    pub(crate) fn at(caption: impl Into<Caption>, x: Num, y: Num) -> Self {
        let at = x.to_float().zip(y.to_float()).unwrap_or((f64::NAN, f64::NAN));
        Self { caption: caption.into(), at, tone: Tone::Neutral, figure: None }
    }

    pub(crate) fn reading(self, figure: Num, measure: impl Into<Measure>) -> Self {
        Self { figure: figure.to_float().map(|figure| (figure, measure.into())), ..self }
    }

    pub(crate) fn toned(self, tone: Tone) -> Self {
        Self { tone, ..self }
    }

    fn is_defined(&self) -> bool {
        self.at.0.is_finite()
    }
}

impl Factor {
    pub(crate) fn new(
        caption: impl Into<Caption>,
        kind: Kind,
        [before, value]: [Num; 2],
        rise: Tone,
    ) -> Self {
        let tone = tone_of_change((value - before).to_float().unwrap_or(0.0), rise);
        Self { caption: caption.into(), kind, value: value.to_float(), before: before.to_float(), tone }
    }
}

impl Quadrant {
    pub(crate) fn new<C: Into<Caption>>(
        caption: Caption,
        tone: Tone,
        items: impl IntoIterator<Item = (C, Num)>,
    ) -> Self {
        let mut items: Vec<_> = items.into_iter().filter_map(|(name, weight)| pinned(name, weight)).collect();
        items.sort_by(|one, other| other.1.total_cmp(&one.1));
        Self { caption, tone, items }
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
            pinned(caption, amount).map(|(caption, amount)| WaterfallStep {
                caption,
                amount,
                is_total,
                tone: tone_of_change(amount, Tone::Good),
            })
        };
        let changes = changes.into_iter().map(|change| step(change, false));
        // With a step missing the rest would not add up, so nothing is drawn.
        let steps: Option<Vec<_>> =
            [step(start, true)].into_iter().chain(changes).chain([step(end, true)]).collect();
        Self { title, kind, form: ChartForm::Waterfall(steps.unwrap_or_default()) }
    }

    /// For a waterfall of something other than a gain: costs, or a sum that is neither good nor bad.
    pub(crate) fn where_a_rise_is(mut self, rise: Tone) -> Self {
        if let ChartForm::Waterfall(steps) = &mut self.form {
            steps.iter_mut().for_each(|step| step.tone = tone_of_change(step.amount, rise));
        }
        self
    }

    pub(crate) fn pyramid(title: &'static str, levels: Vec<Vec<Factor>>) -> Self {
        Self { title, kind: Kind::Number, form: ChartForm::Pyramid(levels) }
    }

    pub(crate) fn quadrants(title: &'static str, quadrants: [Quadrant; 4]) -> Self {
        Self { title, kind: Kind::Number, form: ChartForm::Quadrants(Box::new(quadrants)) }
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

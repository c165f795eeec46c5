//! Restates each form of chart as series that a spreadsheet can draw.

use crate::engine::chart::{
    Bars, Caption, Chart, ChartForm, Plot, Quadrant, Scale, Series, Stroke, WaterfallStep,
};
use crate::engine::{Kind, Tone};
use crate::scene::{Ink, line_factor};
use crate::text::Labels;

/// A workbook's number for 1 January 1970.
const EPOCH_SERIAL: f64 = 25_569.0;

pub(super) struct Figure {
    pub(super) frame: Frame,
    /// Empty where the traces have an x of their own.
    pub(super) categories: Vec<String>,
    pub(super) traces: Vec<Trace>,
}

pub(super) enum Frame {
    Scatter {
        caption: String,
        kind: Kind,
    },
    /// A scatter with no y axis.
    Ruler,
    Lines,
    Radar,
    Columns {
        stacked: bool,
    },
}

pub(super) struct Trace {
    pub(super) name: String,
    pub(super) look: Look,
    /// `None` for the next colour of a series.
    pub(super) ink: Option<Ink>,
    pub(super) xs: Vec<f64>,
    pub(super) ys: Vec<Option<f64>>,
}

#[derive(PartialEq)]
pub(super) enum Look {
    Line,
    LineOnOwnAxis,
    Dashed,
    Points,
    /// One zone of a ruler.
    Band,
    /// With the tone of each category.
    Column(Vec<Tone>),
    /// Unseen, and lifts the columns stacked on it.
    Plinth,
    /// Of a waterfall: each column's colour, and whether it carries the label.
    Steps(Vec<(Ink, Option<f64>)>),
}

impl Figure {
    /// `None` if there is nothing to draw.
    pub(super) fn of(chart: &Chart, labels: &Labels) -> Option<Self> {
        let mut figure = match &chart.form {
            ChartForm::Plot(plot) if plot.x_names.is_empty() => scatter(plot, labels),
            ChartForm::Plot(plot) => trends(plot, labels),
            ChartForm::Bars(bars) => columns(bars, labels),
            ChartForm::Waterfall(steps) => waterfall(steps, labels),
            ChartForm::Scale(scale) => ruler(scale, labels),
            ChartForm::Radar(bars) if bars.categories.len() < 3 => columns(bars, labels),
            ChartForm::Radar(bars) => {
                let mut figure = Self { frame: Frame::Radar, ..columns(bars, labels) };
                figure.traces.iter_mut().take(1).for_each(|trace| trace.look = Look::Line);
                figure
            }
            ChartForm::Quadrants(quadrants) => totals(quadrants, labels),
            // Its figures are in a table, and a spreadsheet has no such chart.
            ChartForm::Pyramid(_) => return None,
        };
        figure.traces.retain(|trace| trace.ys.iter().any(Option::is_some));
        figure.traces.iter().any(|trace| trace.look != Look::Dashed).then_some(figure)
    }
}

impl Trace {
    fn through(name: String, look: Look, points: impl IntoIterator<Item = (f64, f64)>) -> Self {
        let (xs, ys) = points.into_iter().map(|(x, y)| (x, Some(y))).unzip();
        Self { name, look, ink: None, xs, ys }
    }

    fn by_category(name: String, look: Look, ys: impl IntoIterator<Item = Option<f64>>) -> Self {
        Self { name, look, ink: None, xs: Vec::new(), ys: ys.into_iter().collect() }
    }

    fn toned(self, tone: Tone) -> Self {
        Self { ink: Some(Ink::of(tone, Ink::Plain)), ..self }
    }
}

/// The least and the greatest.
pub(super) fn span(values: impl IntoIterator<Item = f64>) -> Option<(f64, f64)> {
    values
        .into_iter()
        .map(|value| (value, value))
        .reduce(|(low, high), (value, _)| (low.min(value), high.max(value)))
}

fn captions<'a>(captions: impl IntoIterator<Item = &'a Caption>, labels: &Labels) -> Vec<String> {
    captions.into_iter().map(|caption| labels.caption(caption)).collect()
}

fn look_of(stroke: Stroke) -> Look {
    if stroke == Stroke::Points { Look::Points } else { Look::Line }
}

fn levels(levels: &[(Caption, f64)], count: usize, labels: &Labels) -> impl Iterator<Item = Trace> {
    levels
        .iter()
        .map(move |(name, y)| Trace::by_category(labels.caption(name), Look::Dashed, vec![Some(*y); count]))
}

fn scatter(plot: &Plot, labels: &Labels) -> Figure {
    let points = || plot.curves.iter().flat_map(|curve| curve.points.iter().copied());
    let (left, right) = span(points().map(|(x, _)| x)).unwrap_or_default();
    let (bottom, top) = span(points().map(|(_, y)| y)).unwrap_or_default();
    let curves = plot
        .curves
        .iter()
        .map(|curve| Trace::through(labels.caption(&curve.caption), look_of(curve.stroke), curve.corners()));
    let marks = plot.marks.iter().map(|(name, x)| (name, [(*x, bottom), (*x, top)]));
    let levels = plot.levels.iter().map(|(name, y)| (name, [(left, *y), (right, *y)]));
    let guides =
        marks.chain(levels).map(|(name, ends)| Trace::through(labels.caption(name), Look::Dashed, ends));
    let spots = plot
        .spots
        .iter()
        .map(|spot| Trace::through(labels.caption(&spot.caption), Look::Points, [spot.at]).toned(spot.tone));
    let mut traces: Vec<_> = curves.chain(guides).chain(spots).collect();
    if plot.x_kind == Kind::Date {
        traces.iter_mut().flat_map(|trace| &mut trace.xs).for_each(|x| *x += EPOCH_SERIAL);
    }
    let frame = Frame::Scatter { caption: labels.caption(&plot.x_caption), kind: plot.x_kind };
    Figure { frame, categories: Vec::new(), traces }
}

fn trends(plot: &Plot, labels: &Labels) -> Figure {
    let count = plot.x_names.len();
    let spread = |name, look, points: &[(f64, f64)]| {
        let mut ys = vec![None; count];
        for (x, y) in points {
            if let Some(slot) = ys.get_mut(x.round() as usize) {
                *slot = Some(*y);
            }
        }
        Trace::by_category(labels.caption(name), look, ys)
    };
    let curves = plot.curves.iter().map(|curve| spread(&curve.caption, look_of(curve.stroke), &curve.points));
    // A chart of categories has no upright lines, so a mark is a point on the axis.
    let marks = plot.marks.iter().map(|(name, x)| spread(name, Look::Points, &[(*x, 0.0)]));
    let spots =
        plot.spots.iter().map(|spot| spread(&spot.caption, Look::Points, &[spot.at]).toned(spot.tone));
    let traces = curves.chain(marks).chain(spots).chain(levels(&plot.levels, count, labels)).collect();
    Figure { frame: Frame::Lines, categories: captions(&plot.x_names, labels), traces }
}

fn columns(bars: &Bars, labels: &Labels) -> Figure {
    let trace = |series: &Series, look| {
        Trace::by_category(labels.caption(&series.caption), look, series.values.clone())
    };
    let line = bars.line.iter().map(|line| {
        trace(line, if line_factor(bars) > 1.0 { Look::LineOnOwnAxis } else { Look::Line })
            .toned(Tone::Neutral)
    });
    let tones = || (0..bars.categories.len()).map(|category| bars.tone(category)).collect();
    let traces = bars.series.iter().map(|series| trace(series, Look::Column(tones())));
    let traces = traces.chain(line).chain(levels(&bars.levels, bars.categories.len(), labels)).collect();
    Figure {
        frame: Frame::Columns { stacked: bars.stacked },
        categories: captions(&bars.categories, labels),
        traces,
    }
}

fn totals(quadrants: &[Quadrant; 4], labels: &Labels) -> Figure {
    let look = Look::Column(quadrants.iter().map(|own| own.tone).collect());
    let sums = quadrants.iter().map(|own| Some(own.items.iter().map(|item| item.1).sum()));
    let categories = captions(quadrants.iter().map(|own| &own.caption), labels);
    Figure {
        frame: Frame::Columns { stacked: false },
        categories,
        traces: vec![Trace::by_category(String::new(), look, sums)],
    }
}

/// A stack grows away from zero on each side, so a step that crosses zero is two columns.
fn waterfall(steps: &[WaterfallStep], labels: &Labels) -> Figure {
    let (mut level, mut plinths) = (0.0, Vec::new());
    let (mut above, mut below) = ((Vec::new(), Vec::new()), (Vec::new(), Vec::new()));
    for WaterfallStep { amount, is_total, tone, .. } in steps {
        let start = if *is_total { 0.0 } else { level };
        level = start + amount;
        let (low, high): (f64, f64) = (start.min(level), start.max(level));
        let step = if *is_total { Ink::Series(0) } else { Ink::of(*tone, Ink::Series(1)) };
        let is_mostly_above = high >= -low;
        plinths.push(Some(low.max(0.0) + high.min(0.0)));
        above.extend([(Some(high.max(0.0) - low.max(0.0)), (step, is_mostly_above.then_some(*amount)))]);
        below.extend([(Some(low.min(0.0) - high.min(0.0)), (step, (!is_mostly_above).then_some(*amount)))]);
    }
    let say = |id| labels.language.say(id);
    let traces = vec![
        Trace::by_category(say("export-chart-plinth"), Look::Plinth, plinths),
        Trace::by_category(say("export-chart-above"), Look::Steps(above.1), above.0),
        Trace::by_category(say("export-chart-below"), Look::Steps(below.1), below.0),
    ];
    let categories = captions(steps.iter().map(|step| &step.caption), labels);
    Figure { frame: Frame::Columns { stacked: true }, categories, traces }
}

fn ruler(scale: &Scale, labels: &Labels) -> Figure {
    let (low, high) = span(scale.limits.iter().copied().chain(scale.value)).unwrap_or_default();
    let margin = if high > low { (high - low) / 4.0 } else { 1.0 };
    let edges: Vec<_> =
        [low - margin].into_iter().chain(scale.limits.iter().copied()).chain([high + margin]).collect();
    let zones = scale.zones.iter().zip(&scale.tones).zip(edges.windows(2));
    let bands = zones.map(|((zone, tone), ends)| {
        Trace::through(labels.caption(zone), Look::Band, ends.iter().map(|x| (*x, 0.0))).toned(*tone)
    });
    let value =
        Trace::through(labels.language.say("export-value"), Look::Points, scale.value.map(|x| (x, 0.0)))
            .toned(Tone::Neutral);
    Figure { frame: Frame::Ruler, categories: Vec::new(), traces: bands.chain([value]).collect() }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::Language;

    #[test]
    fn a_waterfall_step_across_zero_has_a_part_on_each_side() {
        let step = |amount, is_total| WaterfallStep {
            caption: Caption::Text("a".into()),
            amount,
            is_total,
            tone: Tone::Neutral,
        };
        let steps =
            [step(10.0, true), step(-4.0, false), step(-9.0, false), step(-2.0, false), step(-5.0, true)];
        let figure = waterfall(&steps, &Labels::new(crate::topics::first(), Language::English));
        let heights: Vec<Vec<_>> =
            figure.traces.iter().map(|trace| trace.ys.iter().flatten().copied().collect()).collect();
        assert_eq!(
            heights,
            [[0.0, 6.0, 0.0, -3.0, 0.0], [10.0, 4.0, 6.0, 0.0, 0.0], [0.0, 0.0, -3.0, -2.0, -5.0]]
        );
    }
}

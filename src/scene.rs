//! Lays a chart out as lines, bars and labels, which the terminal and SVG only have to draw.
//!
//! Lengths are in cells of text, from the top left. The middle of the first cell is (0.5, 0.5).

mod axis;
mod columns;
mod diagram;
mod easel;
mod frame;
mod gauge;
mod plot;
mod radar;
mod rows;
#[cfg(test)]
mod tests;

pub(crate) use self::columns::line_factor;
use self::easel::Easel;
use crate::engine::Tone;
use crate::engine::chart::{Chart, ChartForm};
use crate::text::Labels;

/// How many times higher than wide a cell is.
pub(crate) const CELL_ASPECT: f64 = 2.15;
const TALLEST: usize = 25;

pub(crate) type Point = (f64, f64);

#[derive(Clone, Debug)]
pub(crate) struct Scene {
    /// What it uses of the lines that it was given.
    pub(crate) height: usize,
    /// From the back to the front.
    pub(crate) marks: Vec<Mark>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Mark {
    /// A lightly tinted polygon.
    Area {
        corners: Vec<Point>,
        ink: Ink,
    },
    /// A straight line, which is upright or flat unless it is of the grid.
    Rule {
        from: Point,
        to: Point,
        role: Role,
    },
    /// An outline through the middles of two opposite corner cells.
    Box {
        from: Point,
        to: Point,
        ink: Ink,
    },
    /// From its top left to its bottom right corner.
    Bar {
        from: Point,
        to: Point,
        ink: Ink,
        is_upright: bool,
    },
    Line {
        points: Vec<Point>,
        ink: Ink,
    },
    Dot {
        at: Point,
        ink: Ink,
        is_large: bool,
    },
    /// `at` is half way up the line of text.
    Text {
        at: Point,
        anchor: Anchor,
        text: String,
        ink: Ink,
        is_strong: bool,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Axis,
    /// Too fine for a terminal.
    Grid,
    /// Dashed, at a value of note.
    Guide,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Anchor {
    Start,
    Middle,
    End,
}

/// No series has the colour of a tone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ink {
    Plain,
    Faint,
    Series(u8),
    Good,
    Watch,
    Bad,
}

impl Scene {
    /// `None` if the chart has nothing to show. Captions are looked up in `labels`.
    pub(crate) fn of(chart: &Chart, labels: &Labels, width: usize, height: usize) -> Option<Self> {
        // Names that find no place beside their series go to a legend, which takes lines from the picture.
        // Lying bars give up their gaps for it.
        let gaps = Self::lying_lines(chart, labels).map_or(0, |lines| height.saturating_sub(lines));
        let most = (height / 4).max(gaps).clamp(1, 4);
        let mut reserved = 0;
        loop {
            let mut easel = Easel::new(labels, chart.kind, width, height.checked_sub(reserved)?);
            match &chart.form {
                ChartForm::Plot(plot) => easel.plot(plot),
                ChartForm::Bars(bars) => easel.bars(bars),
                ChartForm::Radar(bars) => easel.radar(bars),
                ChartForm::Waterfall(steps) => easel.waterfall(steps),
                ChartForm::Scale(scale) => easel.gauge(scale),
                ChartForm::Pyramid(levels) => easel.pyramid(levels),
                ChartForm::Quadrants(quadrants) => easel.quadrants(quadrants),
            }?;
            let needed = easel.legend_lines();
            if easel.used() + needed <= height || reserved >= most {
                return Some(easel.finish(height));
            }
            reserved = needed.max(reserved + 1).min(most);
        }
    }

    /// The fewest lines that show all of a chart which has a named line for each bar.
    pub(crate) fn lying_lines(chart: &Chart, labels: &Labels) -> Option<usize> {
        match &chart.form {
            ChartForm::Bars(bars) => rows::lying_lines(bars, labels),
            ChartForm::Waterfall(steps) => Some(steps.len()),
            ChartForm::Scale(_) => Some(gauge::HEIGHT),
            _ => None,
        }
    }

    /// The lines that the chart can put to use.
    pub(crate) fn tallest(chart: &Chart, labels: &Labels) -> usize {
        let lines = match &chart.form {
            ChartForm::Bars(bars) => rows::height(bars, labels).unwrap_or(TALLEST),
            ChartForm::Waterfall(steps) => (2 * steps.len()).saturating_sub(1),
            ChartForm::Scale(_) => gauge::HEIGHT,
            ChartForm::Pyramid(levels) => diagram::pyramid_height(levels),
            ChartForm::Quadrants(quadrants) => diagram::quadrants_height(quadrants),
            ChartForm::Plot(_) | ChartForm::Radar(_) => TALLEST,
        };
        lines.clamp(4, TALLEST)
    }
}

impl Anchor {
    /// The share of the text that lies left of its point.
    pub(crate) fn share(self) -> f64 {
        match self {
            Self::Start => 0.0,
            Self::Middle => 0.5,
            Self::End => 1.0,
        }
    }
}

impl Ink {
    /// The colours go round long before the numbers do.
    pub(crate) fn series(index: usize) -> Self {
        Self::Series((index % 240) as u8)
    }

    /// The colour of a tone, or `neutral`.
    pub(crate) fn of(tone: Tone, neutral: Self) -> Self {
        match tone {
            Tone::Good => Self::Good,
            Tone::Watch => Self::Watch,
            Tone::Bad => Self::Bad,
            Tone::Neutral => neutral,
        }
    }

    /// On white paper, as `0xRRGGBB`.
    pub(crate) fn rgb(self) -> u32 {
        const SERIES: [u32; 6] = [0x2B6CB0, 0xB8901A, 0x8E5BB5, 0x1799A8, 0x6B7280, 0x8C6048];
        match self {
            Self::Plain => 0x1F2430,
            Self::Faint => 0x6B7280,
            Self::Series(index) => SERIES[usize::from(index) % SERIES.len()],
            Self::Good => 0x1E8050,
            Self::Watch => 0xC96A10,
            Self::Bad => 0xC53B3B,
        }
    }
}

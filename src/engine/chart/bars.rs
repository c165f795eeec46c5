//! Bars by category, side by side or stacked.

use super::{Caption, Chart, ChartForm, Spot, pinned};
use crate::engine::{Kind, Num, Text, Tone};

#[derive(Clone, Debug, Default)]
pub(crate) struct Bars {
    pub(crate) categories: Vec<Caption>,
    pub(crate) series: Vec<Series>,
    pub(crate) stacked: bool,
    /// Drawn over the bars, on an axis of its own if it would dwarf them.
    pub(crate) line: Option<Series>,
    pub(crate) levels: Vec<(Caption, f64)>,
    /// The best option.
    pub(crate) marked: Option<usize>,
    /// One for each category, or none.
    pub(crate) tones: Vec<Tone>,
    /// Their x is the position of a category.
    pub(crate) spots: Vec<Spot>,
    /// The stack is two alternatives, as in a tornado chart, so their sum means nothing.
    pub(crate) has_two_ends: bool,
    /// Time runs to the right, whatever its periods are called.
    pub(crate) is_over_time: bool,
}

/// One value for each category.
#[derive(Clone, Debug)]
pub(crate) struct Series {
    pub(crate) caption: Caption,
    pub(crate) values: Vec<Option<f64>>,
}

impl Series {
    fn new(caption: impl Into<Caption>, values: impl IntoIterator<Item = Num>) -> Self {
        Self { caption: caption.into(), values: values.into_iter().map(Num::to_float).collect() }
    }
}

impl Bars {
    pub(crate) fn by<C: Into<Caption>>(categories: impl IntoIterator<Item = C>) -> Self {
        Self { categories: categories.into_iter().map(Into::into).collect(), ..Self::default() }
    }

    pub(crate) fn over<C: Into<Caption>>(periods: impl IntoIterator<Item = C>) -> Self {
        Self { is_over_time: true, ..Self::by(periods) }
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

    pub(crate) fn toned(self, tones: impl IntoIterator<Item = Tone>) -> Self {
        Self { tones: tones.into_iter().collect(), ..self }
    }

    /// Gains are good and losses bad.
    pub(crate) fn toned_by_sign(self) -> Self {
        let values = self.series.iter().take(1).flat_map(|series| &series.values);
        let tones: Vec<_> =
            values.map(|value| super::tone_of_change(value.unwrap_or(0.0), Tone::Good)).collect();
        self.toned(tones)
    }

    /// Several series need their own colours, so only a single one shows tones.
    pub(crate) fn tone(&self, category: usize) -> Tone {
        match self.tones.get(category) {
            _ if self.series.len() > 1 => Tone::Neutral,
            _ if self.marked == Some(category) => Tone::Good,
            tone => tone.copied().unwrap_or(Tone::Neutral),
        }
    }

    pub(crate) fn spot(mut self, spot: Spot) -> Self {
        self.spots.extend(spot.is_defined().then_some(spot));
        self
    }

    /// The first series on the spokes of a wheel, against the first level.
    pub(crate) fn radar(self, title: &'static str, kind: Kind) -> Chart {
        Chart { title, kind, form: ChartForm::Radar(self) }
    }

    pub(crate) fn chart(self, title: &'static str, kind: Kind) -> Chart {
        Chart { title, kind, form: ChartForm::Bars(self) }
    }
}

//! Values on the spokes of a wheel, against the ring of a benchmark.

use std::f64::consts::TAU;

use super::easel::{Easel, Label, Swatch};
use super::{Anchor, CELL_ASPECT, Ink, Point, Role};
use crate::engine::chart::Bars;

impl Easel<'_> {
    /// Bars take its place where the wheel would be too small to read.
    pub(super) fn radar(&mut self, bars: &Bars) -> Option<()> {
        let (series, count) = (bars.series.first()?, bars.categories.len());
        let values: Vec<f64> = series.values.iter().flatten().copied().collect();
        let figures = self.figures(&values, self.kind.into());
        let widest =
            bars.categories.iter().zip(&figures).map(|(name, figure)| {
                Label::new(format!("{} {figure}", self.caption(name)), Ink::Plain).width()
            });
        let room = widest.max().unwrap_or(0).min(self.width * 3 / 10) + 3;
        let radius = ((self.height as f64 - 3.0) / 2.0)
            .min((self.width as f64 / 2.0 - room as f64) / CELL_ASPECT)
            .floor();
        let benchmark = bars.levels.first().filter(|level| level.1 > 0.0);
        let is_readable =
            values.len() == count && count >= 3 && radius >= 5.0 && radius * 3.0 >= count as f64;
        let Some(benchmark) = benchmark.filter(|_| is_readable) else { return self.bars(bars) };

        let centre = ((self.width / 2) as f64, radius + 1.5);
        let at = |spoke: usize, share: f64| -> Point {
            let (sine, cosine) = (TAU * spoke as f64 / count as f64).sin_cos();
            (centre.0 + sine * share * radius * CELL_ASPECT, centre.1 - cosine * share * radius)
        };
        let ring = |share: &dyn Fn(usize) -> f64| -> Vec<Point> {
            (0..=count).map(|spoke| at(spoke % count, share(spoke % count))).collect()
        };
        // An outlier stops at the rim, and its label has the true figure.
        let rim = values.iter().fold(1.25 * benchmark.1, |rim, value| value.max(rim)).min(2.0 * benchmark.1);
        let own = ring(&|spoke| (values[spoke] / rim).clamp(0.0, 1.0));
        self.line(ring(&|_| 1.0), Ink::Faint);
        (0..count).for_each(|spoke| self.rule(centre, at(spoke, 1.0), Role::Grid));
        self.line(ring(&|_| benchmark.1 / rim), Ink::Series(1));
        self.area(own.clone(), Ink::Series(0));
        self.line(own.clone(), Ink::Series(0));
        for (spoke, figure) in figures.iter().enumerate() {
            let ink = Ink::of(bars.tone(spoke), Ink::Plain);
            self.dot(own[spoke], ink, false);
            let (x, y) = at(spoke, 1.0);
            let outwards = if y < centre.1 { -1.0 } else { 1.0 };
            let (x, y, anchor) = match x - centre.0 {
                ..-0.5 => (x.floor() - 1.0, y, Anchor::End),
                0.5.. => (x.floor() + 2.0, y, Anchor::Start),
                _ => (x, y + outwards, Anchor::Middle),
            };
            let free = match anchor {
                Anchor::Start => self.width as f64 - x,
                Anchor::Middle => self.width as f64 / 2.0,
                Anchor::End => x,
            };
            let name = Label::new(self.caption(&bars.categories[spoke]), ink);
            let name = name.within((free as usize).saturating_sub(figure.chars().count() + 1));
            let places = [0.0, outwards, -outwards].map(|lines| ((x, y + lines), anchor));
            self.name(&places, Swatch::Dot, Label::new(format!("{} {figure}", name.text), ink));
        }
        self.name(&[], Swatch::Line, Label::new(self.caption(&series.caption), Ink::Series(0)));
        self.name(&[], Swatch::Line, Label { ink: Ink::Series(1), ..self.level_label(benchmark) });
        Some(())
    }
}

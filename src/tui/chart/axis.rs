//! Maps values to cells, and labels an axis with round numbers.

use ratatui::layout::Rect;

use super::Easel;
use crate::engine::chart::EPOCH;
use crate::engine::{Kind, decimal};
use crate::text::write::{self, Digits};
use crate::text::{Language, plain};
use crate::tui::widgets::{Area, Paint, style};

#[derive(Clone, Copy, Debug)]
pub(super) struct Extent {
    pub(super) low: f64,
    pub(super) high: f64,
}

impl Extent {
    /// `None` if there are no values. A single value gets room around it.
    pub(super) fn of(values: impl IntoIterator<Item = f64>) -> Option<Self> {
        let widen = |extent: Self, other: Self| Self {
            low: extent.low.min(other.low),
            high: extent.high.max(other.high),
        };
        let Self { low, high } =
            values.into_iter().map(|value| Self { low: value, high: value }).reduce(widen)?;
        if high - low > 1e-9 * high.abs().max(1e-9) {
            return Some(Self { low, high });
        }
        Some(if low == 0.0 {
            Self { low, high: 1.0 }
        } else {
            Self { low: low - low.abs() / 10.0, high: high + high.abs() / 10.0 }
        })
    }

    pub(super) fn share(self, value: f64) -> f64 {
        (value - self.low) / (self.high - self.low)
    }

    /// The nearest of `count` cells whose middles span the extent.
    pub(super) fn cell(self, value: f64, count: usize) -> usize {
        (self.share(value).clamp(0.0, 1.0) * count.saturating_sub(1) as f64).round() as usize
    }

    /// Widened so that zero lies between two of `count` cells whose edges span the extent.
    pub(super) fn with_zero_on_edge(self, count: usize) -> Self {
        if self.low >= 0.0 || self.high <= 0.0 || count < 2 {
            return self;
        }
        let below = (self.share(0.0) * count as f64).round().clamp(1.0, (count - 1) as f64);
        let cell = (-self.low / below).max(self.high / (count as f64 - below));
        Self { low: -below * cell, high: (count as f64 - below) * cell }
    }

    /// At most `most` round values within the extent, and two at least.
    pub(super) fn ticks(self, most: usize, kind: Kind) -> Vec<f64> {
        let (span, most) = (self.high - self.low, most.max(2));
        let power = 10f64.powf((span / most as f64).log10().floor());
        let is_whole = matches!(kind, Kind::Integer | Kind::Date);
        let at = |step: f64| {
            let step = if is_whole { step.max(1.0) } else { step };
            let first = (self.low / step - 1e-9).ceil();
            let ticks = (0..=most).map(|index| (first + index as f64) * step);
            ticks.take_while(|tick| *tick <= self.high + step * 1e-9).collect::<Vec<_>>()
        };
        let round = [1.0, 2.0, 5.0, 10.0, 20.0]
            .into_iter()
            .map(|factor| at(power * factor))
            .find(|ticks| ticks.len() <= most);
        let finer = || Some(at(power * 2.5)).filter(|ticks| (2..=most).contains(&ticks.len()) && !is_whole);
        round.filter(|ticks| ticks.len() > 1).or_else(finer).unwrap_or_else(|| vec![self.low, self.high])
    }
}

pub(super) fn date(day: f64, language: Language) -> String {
    let days = jiff::Span::new().try_days(day as i64).and_then(|days| EPOCH.checked_add(days));
    days.map(|date| write::date(date, language)).unwrap_or_default()
}

/// Labels for `ticks`, in thousands, millions or billions if that is shorter.
pub(super) fn tick_labels(ticks: &[f64], kind: Kind, language: Language) -> Vec<String> {
    let largest = ticks.iter().fold(0.0, |largest: f64, tick| largest.max(tick.abs()));
    let units = [(1e9, 1e9, "unit-billions"), (1e6, 1e6, "unit-millions"), (1e4, 1e3, "unit-thousands")];
    let unit = units.into_iter().find(|(from, ..)| largest >= *from && kind != Kind::Percent);
    let gap = ticks.windows(2).map(|pair| pair[1] - pair[0]).fold(f64::INFINITY, f64::min);
    let digits = ((largest / gap).log10().ceil() as u32).saturating_add(2).clamp(3, 12);
    let label = |tick: &f64| {
        let (scaled, id) =
            unit.filter(|_| *tick != 0.0).map_or((*tick, None), |(_, size, id)| (tick / size, Some(id)));
        let number = decimal::from_float(scaled)
            .map(|number| decimal::significant(number, digits).normalize())
            .unwrap_or_default();
        let kind = if matches!(kind, Kind::Percent | Kind::Integer) { kind } else { Kind::Number };
        write::number_within(number, kind, Digits::Exact, language, 11)
            + &id.map(|id| language.say(id)).unwrap_or_default()
    };
    ticks.iter().map(|tick| if kind == Kind::Date { date(*tick, language) } else { label(tick) }).collect()
}

impl Easel<'_> {
    /// Draws an upright axis at the left or right edge of `area`, whose last line is left for the flat one.
    /// `row_of` counts from the bottom. Returns the area beside it.
    pub(super) fn upright_axis(
        &mut self,
        extent: Extent,
        area: Rect,
        is_right: bool,
        row_of: &dyn Fn(f64) -> usize,
    ) -> Rect {
        let rows = area.high().saturating_sub(1);
        let ticks = extent.ticks(if rows < 7 { rows.min(4) } else { rows.div_ceil(2) }, self.kind);
        let labels = tick_labels(&ticks, self.kind, self.labels.language);
        let width = labels.iter().map(|label| plain::width(label)).max().unwrap_or(0) + 1;
        let (rest, own) = if is_right {
            area.split_right(width)
        } else {
            (area.split_left(width).1, area.split_left(width).0)
        };
        let (own, line) = (own.split_top(rows).0, if is_right { 0 } else { width - 1 });
        self.buffer.fill(own.span(line, 1), "│", style::FAINT);
        for (tick, label) in ticks.iter().zip(labels) {
            let row = own.line(rows.saturating_sub(row_of(*tick) + 1));
            self.buffer.erase(row);
            if is_right {
                self.buffer.left(row, &format!("├{label}"), style::FAINT)
            } else {
                self.buffer.right(row, &format!("{label}┤"), style::FAINT)
            };
        }
        rest
    }

    /// Writes labels centred on their columns. If they would touch, only every second, third… is written.
    pub(super) fn flat_labels(&mut self, count: usize, label: &dyn Fn(usize) -> (usize, String), line: Rect) {
        let place = |index| {
            let (column, text) = label(index);
            let width = plain::width(&text);
            (column.saturating_sub(width / 2).min(line.wide().saturating_sub(width)), width, text)
        };
        let every = |step: usize| (0..count).step_by(step).map(place).collect::<Vec<_>>();
        let is_apart = |places: &Vec<(usize, usize, String)>| {
            places.windows(2).all(|pair| {
                pair[0].0 + pair[0].1 + usize::from(pair[0].2.contains(' ') && !pair[0].2.ends_with('…'))
                    < pair[1].0
            })
        };
        let fewest = count.div_ceil(line.wide().max(2) / 2).max(1);
        for (from, width, text) in (fewest..=count).map(every).find(is_apart).unwrap_or_default() {
            self.buffer.left(line.span(from, width), &text, style::FAINT);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ticks_are_round_and_labelled_briefly() {
        let ticks = Extent { low: -120_000.0, high: 2_300_000.0 }.ticks(5, Kind::Money);
        assert_eq!(
            tick_labels(&ticks, Kind::Money, Language::Czech),
            ["0", "0,5 mil.", "1 mil.", "1,5 mil.", "2 mil."]
        );
    }
}

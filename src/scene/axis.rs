//! Scales whose ticks are round numbers and lie a whole number of cells apart.

use jiff::ToSpan;
use jiff::civil::Date;

use crate::engine::chart::EPOCH;
use crate::engine::{Kind, decimal};
use crate::text::Language;
use crate::text::write::{self, Digits};

/// How far past the middle of the last cell a value may lie.
const SLACK: f64 = 0.3;

#[derive(Clone, Copy, Debug)]
pub(super) struct Extent {
    pub(super) low: f64,
    pub(super) high: f64,
}

#[derive(Clone, Debug)]
pub(super) struct Axis {
    /// The value in the middle of the first cell.
    pub(super) low: f64,
    pub(super) cells_per_unit: f64,
    /// How many cells after the first it reaches.
    pub(super) length: usize,
    pub(super) ticks: Vec<(f64, String)>,
}

impl Extent {
    /// `None` if there are no values. A single value gets room around it.
    pub(super) fn of(values: impl IntoIterator<Item = f64>) -> Option<Self> {
        let ends = values.into_iter().filter(|value| value.is_finite()).map(|value| (value, value));
        let (low, high) = ends.reduce(|(low, high), (value, _)| (low.min(value), high.max(value)))?;
        Some(match () {
            () if high - low > 1e-9 * high.abs().max(1e-9) => Self { low, high },
            () if high.abs() < 1e-12 => Self { low: 0.0, high: 1.0 },
            () => Self { low: low - low.abs() / 10.0, high: high + high.abs() / 10.0 },
        })
    }

    pub(super) fn span(self) -> f64 {
        self.high - self.low
    }

    pub(super) fn with(self, value: f64) -> Self {
        Self { low: self.low.min(value), high: self.high.max(value) }
    }

    /// Wider by `share` at each end, but not across zero.
    pub(super) fn padded(self, share: f64) -> Self {
        let (low, high) = (self.low - self.span() * share, self.high + self.span() * share);
        Self {
            low: if self.low >= 0.0 { low.max(0.0) } else { low },
            high: if self.high <= 0.0 { high.min(0.0) } else { high },
        }
    }
}

impl Axis {
    /// The round step that fills the most of `room` cells, with ticks about `gap` cells apart or more.
    pub(super) fn even(extent: Extent, room: usize, gap: usize, kind: Kind, language: Language) -> Self {
        let room = room.saturating_sub(1).max(1) as f64;
        let power = 10f64.powf(extent.span().log10().floor());
        let steps = [0.01, 0.1, 1.0].into_iter().flat_map(|size| [1.0, 2.0, 2.5, 5.0].map(|own| own * size));
        let steps =
            steps.map(|step| step * power).filter(|step| kind != Kind::Integer || step.fract() == 0.0);
        let fitted = |step: f64| {
            let ends = |cells: f64| {
                let scale = cells / step;
                ((extent.low * scale + SLACK).floor(), (extent.high * scale - SLACK).ceil())
            };
            let most = ((room + 2.0 * SLACK) * step / extent.span()).floor().min(room) as usize;
            let cells =
                (1..=most).rev().map(|cells| cells as f64).find(|own| ends(*own).1 - ends(*own).0 <= room)?;
            let (mut first, mut last) = ends(cells);
            // Spare cells go to reach a tick.
            let below = (first / cells).floor() * cells;
            first = if last - below <= room { below } else { first };
            let above = (last / cells).ceil() * cells;
            last = if above - first <= room { above } else { last };
            let ticks = ((first / cells).ceil(), (last / cells).floor());
            let count = ticks.1 - ticks.0 + 1.0;
            let filled = extent.span() * cells / step / room;
            let crowding = (1.0 - cells / gap as f64).max(0.0);
            let score = filled
                - 1.2 * crowding
                - 0.04 * (count - 5.0).abs()
                - if count < 2.0 { 2.0 } else { 0.2 * (3.0 - count).max(0.0) };
            Some((score, step, cells, (first, last), ticks))
        };
        let Some((_, step, cells, (first, last), ticks)) =
            steps.filter_map(fitted).max_by(|one, other| one.0.total_cmp(&other.0))
        else {
            return Self::filling(
                extent,
                room as usize + 1,
                labelled(&[extent.low, extent.high], kind, language),
            );
        };
        let ticks: Vec<_> =
            (0..=(ticks.1 - ticks.0) as i64).map(|index| (ticks.0 + index as f64) * step).collect();
        Self {
            low: first * step / cells,
            cells_per_unit: cells / step,
            length: (last - first) as usize,
            ticks: labelled(&ticks, kind, language),
        }
    }

    pub(super) fn filling(extent: Extent, room: usize, ticks: Vec<(f64, String)>) -> Self {
        let length = room.saturating_sub(1).max(1);
        Self { low: extent.low, cells_per_unit: length as f64 / extent.span(), length, ticks }
    }

    /// Ticks on the first days of years or months, or days apart.
    pub(super) fn of_dates(extent: Extent, room: usize, language: Language) -> Self {
        let days_apart = |cells: f64| extent.span() * cells / room.max(1) as f64;
        let days = [1.0, 2.0, 7.0, 14.0].into_iter().find(|days| *days >= days_apart(13.0));
        let by_days = |days: f64| {
            let all = (0..room).map(|index| extent.low.ceil() + index as f64 * days);
            all.take_while(|day| *day <= extent.high).map(|day| (day, date(day, language))).collect()
        };
        let by_months = || {
            let fits =
                |months: &i32| f64::from(*months) * 30.4 >= days_apart(if *months < 12 { 9.0 } else { 7.0 });
            let months =
                [1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200].into_iter().find(fits).unwrap_or(12_000);
            let start = day(extent.low)?;
            let first = (i32::from(start.year()) * 12 + i32::from(start.month()) - 1) / months * months;
            let tick = |index: i32| {
                let month = first + index * months;
                let date = Date::new(i16::try_from(month / 12).ok()?, (month % 12) as i8 + 1, 1).ok()?;
                let text = if months < 12 {
                    format!("{}/{}", date.month(), date.year())
                } else {
                    date.year().to_string()
                };
                Some((f64::from(date.since(EPOCH).ok()?.get_days()), text))
            };
            let all = (0..room as i32).filter_map(tick);
            Some(all.filter(|(day, _)| (extent.low..=extent.high).contains(day)).collect::<Vec<_>>())
        };
        let ends = || [extent.low, extent.high].map(|day| (day, date(day, language))).into();
        let ticks = days.map(by_days).or_else(by_months).filter(|ticks| ticks.len() > 1);
        Self::filling(extent, room, ticks.unwrap_or_else(ends))
    }

    /// Cells from the middle of the first one.
    pub(super) fn at(&self, value: f64) -> f64 {
        (value - self.low) * self.cells_per_unit
    }

    pub(super) fn holds(&self, value: f64) -> bool {
        (-0.5..self.length as f64 + 0.5).contains(&self.at(value))
    }
}

fn day(number: f64) -> Option<Date> {
    EPOCH.checked_add((number.clamp(-4e6, 4e6) as i32).days()).ok()
}

pub(super) fn date(number: f64, language: Language) -> String {
    day(number).map(|date| write::date(date, language)).unwrap_or_default()
}

/// Labels for `ticks`, in thousands, millions or billions if that is shorter, all with the same places.
pub(super) fn labelled(ticks: &[f64], kind: Kind, language: Language) -> Vec<(f64, String)> {
    let largest = ticks.iter().fold(0.0, |largest: f64, tick| largest.max(tick.abs()));
    let units = [(1e9, 1e9, "unit-billions"), (1e6, 1e6, "unit-millions"), (1e4, 1e3, "unit-thousands")];
    let unit = units
        .into_iter()
        .find(|(from, ..)| largest >= *from && !matches!(kind, Kind::Percent | Kind::Integer));
    let (size, suffix) = unit.map_or((1.0, String::new()), |(_, size, id)| (size, language.say(id)));
    let kind = if matches!(kind, Kind::Percent | Kind::Integer) { kind } else { Kind::Number };
    let gap = ticks.windows(2).map(|pair| pair[1] - pair[0]).fold(f64::INFINITY, f64::min);
    let digits = ((largest / gap).log10().ceil() as u32).saturating_add(2).clamp(3, 12);
    let number = |tick: f64| {
        decimal::from_float(tick / size)
            .map(|own| decimal::significant(own, digits).normalize())
            .unwrap_or_default()
    };
    let places = ticks.iter().map(|tick| Digits::Exact.places(number(*tick), kind)).max().unwrap_or(0);
    let label = |tick: f64| match number(tick) {
        zero if zero.is_zero() => write::number(zero, kind, Digits::Places(0), language),
        other => write::number_within(other, kind, Digits::Places(places), language, 11) + &suffix,
    };
    ticks.iter().map(|tick| (*tick, label(*tick))).collect()
}

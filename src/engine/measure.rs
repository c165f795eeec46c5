//! What a figure is counted in, and the range in which a result is thought healthy.

use std::cmp::Ordering;
use std::ops::{Bound, RangeBounds};

use rust_decimal::Decimal;

use super::{Choice, Field, Kind, choices};

choices! {
    /// Its words are the message `unit-ID`.
    pub(crate) enum Unit {
        Crowns = "crowns",
        Years = "years",
        Months = "months",
        Days = "days",
        Hours = "hours",
        Periods = "periods",
        Pieces = "pieces",
        Times = "times",
        /// Of a percent that is the difference of two others.
        Points = "points",
    }
}

impl Unit {
    pub(crate) fn is_time(self) -> bool {
        matches!(self, Self::Years | Self::Months | Self::Days | Self::Hours | Self::Periods)
    }
}

/// All that is needed to write a figure for reading.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Measure {
    pub(crate) kind: Kind,
    pub(crate) unit: Option<Unit>,
    pub(crate) places: Option<u32>,
    pub(crate) is_exact: bool,
}

impl Measure {
    /// The measure of a change in such a figure: a percent changes by points.
    pub(crate) fn of_change(self) -> Self {
        if self.kind == Kind::Percent { Self { unit: Some(Unit::Points), ..self } } else { self }
    }
}

impl From<Kind> for Measure {
    fn from(kind: Kind) -> Self {
        Self { kind, unit: (kind == Kind::Money).then_some(Unit::Crowns), places: None, is_exact: false }
    }
}

impl From<Unit> for Measure {
    fn from(unit: Unit) -> Self {
        let kind = match unit {
            Unit::Crowns => Kind::Money,
            Unit::Points => Kind::Percent,
            _ => Kind::Number,
        };
        Self { kind, unit: Some(unit), places: None, is_exact: false }
    }
}

/// The bounds of a healthy result.
pub(crate) type Norm = (Bound<Decimal>, Bound<Decimal>);

impl Field {
    pub(crate) fn measure(&self) -> Measure {
        Measure { kind: self.kind, unit: self.unit, places: self.places, is_exact: self.is_exact }
    }

    /// A result of unknown meaning, which is read with all the digits of its working.
    pub(crate) fn exact(self) -> Self {
        self.with(|own| own.is_exact = true)
    }

    pub(crate) fn unit(self, unit: Unit) -> Self {
        self.with(|own| own.unit = Some(unit))
    }

    pub(crate) fn unit_id(&self) -> Option<&'static str> {
        self.unit.map(Choice::id)
    }

    /// Statements may be in crowns or in thousands, so the amounts that come from them name no unit.
    pub(super) fn drop_currency(&mut self) {
        self.unit.take_if(|unit| *unit == Unit::Crowns && !self.in_crowns);
        self.columns.iter_mut().for_each(Self::drop_currency);
    }

    /// The range that textbooks call usual for a result, as `30..=60` or `1..`. A percent is in points.
    pub(crate) fn norm<T: Into<Decimal> + Copy>(self, range: impl RangeBounds<T>) -> Self {
        let bound = |bound: Bound<&T>| bound.map(|limit| self.in_own_unit((*limit).into()));
        let norm = (bound(range.start_bound()), bound(range.end_bound()));
        self.with(|own| own.norm = Some(norm))
    }

    /// Whether `number` is below, within or above the norm, if there is one.
    pub(crate) fn against_norm(&self, number: Decimal) -> Option<Ordering> {
        let (low, high) = self.norm?;
        Some(match () {
            () if !(low, Bound::Unbounded).contains(&number) => Ordering::Less,
            () if !(Bound::Unbounded, high).contains(&number) => Ordering::Greater,
            () => Ordering::Equal,
        })
    }
}

//! Rates and limits set by Czech law, read from `assets/czech-law.ron`.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::str::FromStr;
use std::sync::LazyLock;

use jiff::civil::Date;
use rust_decimal::Decimal;
use serde::{Deserialize, Deserializer, de};

use crate::assets;
use crate::engine::Field;
use crate::engine::schema::{integer, percent};

const FILE: &str = "czech-law.ron";

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields)]
struct Law {
    first_year: i32,
    last_year: i32,
    figures: BTreeMap<String, BTreeMap<i32, Quoted<Decimal>>>,
    depreciation_groups_since: i32,
    depreciation_groups: Vec<DepreciationGroup>,
    monthly_regimes: BTreeMap<String, MonthlyRegime>,
}

/// A value that the file writes as a string.
#[derive(Clone, Copy)]
pub(super) struct Quoted<T>(pub(super) T);

impl<'de, T: FromStr<Err: std::fmt::Display>> Deserialize<'de> for Quoted<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer)?.parse().map(Self).map_err(de::Error::custom)
    }
}

#[derive(Clone, Copy, Deserialize)]
#[serde(transparent)]
pub(super) struct Percent(Quoted<Decimal>);

impl Percent {
    pub(super) fn fraction(self) -> Decimal {
        self.0.0 / Decimal::ONE_HUNDRED
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct DepreciationGroup {
    pub(super) years: i32,
    /// The straight-line rates of the first and of later years, by the first year's increase in points.
    pub(super) rates: BTreeMap<i32, (Percent, Percent)>,
    pub(super) improved: Percent,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct MonthlyRegime {
    pub(super) months: i32,
    /// The first months, and the share of the cost that they take.
    pub(super) front: Option<(i32, Percent)>,
    /// The fewest months left after an improvement; `None` where it is a separate asset.
    pub(super) after_improvement: Option<i32>,
    pub(super) from: Option<Quoted<Date>>,
    pub(super) until: Quoted<Date>,
}

static LAW: LazyLock<Law> = LazyLock::new(|| assets::parsed(FILE));

/// The year whose law gives the defaults.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(try_from = "i32")]
pub(crate) struct LawYear(pub(crate) i32);

impl LawYear {
    /// The years that may be chosen, from the first of the Income Tax Act.
    pub(crate) const ALL: RangeInclusive<i32> = 1993..=2100;
    /// That of a session or pack which names none, as format 1 could not.
    pub(crate) const UNSTATED: Self = Self(2026);

    /// The year whose figures stand in for this one's: itself if it is known.
    pub(crate) fn nearest_known(self) -> i32 {
        self.0.min(LAW.last_year).max(LAW.first_year)
    }
}

impl Default for LawYear {
    fn default() -> Self {
        Self(LAW.last_year)
    }
}

impl TryFrom<i32> for LawYear {
    type Error = &'static str;

    fn try_from(year: i32) -> Result<Self, Self::Error> {
        Self::ALL.contains(&year).then_some(Self(year)).ok_or("law-wants-year")
    }
}

/// The figure `name`, by the year from which each value applies.
fn history(name: &str) -> Option<&'static BTreeMap<i32, Quoted<Decimal>>> {
    assets::vouched(FILE, LAW.figures.get(name).ok_or(name)).ok()
}

/// The figure `name` as the file writes it; `None` before its first year.
pub(super) fn figure_in(name: &str, year: i32) -> Option<Decimal> {
    history(name)?.range(..=year).next_back().map(|(_, figure)| figure.0)
}

/// Gives `field` the statutory figure `name` as its default.
pub(super) fn defaulted(field: Field, name: &str) -> Field {
    let figures = history(name).into_iter().flatten();
    field.dated(figures.map(|(since, figure)| (*since, figure.0)), LAW.last_year)
}

/// The year in which depreciation begins, by default that of the law.
pub(super) fn first_year() -> Field {
    let (first, last) = (depreciation_groups_since(), *LawYear::ALL.end());
    integer().between(first, last).dated((first..=last).map(|year| (year, year.into())), LAW.last_year)
}

/// The corporate income tax rate, from 0 to below 100 %.
pub(super) fn tax_rate() -> Field {
    defaulted(percent().at_least(0).below(100), "corporate_tax_rate")
}

/// The depreciation groups, from group 1.
pub(super) fn depreciation_groups() -> &'static [DepreciationGroup] {
    &LAW.depreciation_groups
}

/// The first year in which `depreciation_groups` applied.
pub(super) fn depreciation_groups_since() -> i32 {
    LAW.depreciation_groups_since
}

pub(super) fn monthly_regime(id: &str) -> Option<&'static MonthlyRegime> {
    LAW.monthly_regimes.get(id)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_year_has_the_figure_then_in_force() {
        assert_eq!([1993, 2010, 2100].map(|year| LawYear(year).nearest_known()), [2005, 2010, 2026]);
        let rates = [2004, 2005, 2007, 2008, 2009, 2010, 2023, 2024, 2040]
            .map(|year| figure_in("corporate_tax_rate", year).unwrap_or_default());
        assert_eq!(rates, [0, 26, 24, 21, 20, 19, 19, 21, 21].map(Decimal::from));
    }

    #[test]
    fn the_rates_of_every_group_write_off_the_whole_cost_in_its_years() {
        assert_eq!(depreciation_groups().len(), 6);
        for group in depreciation_groups() {
            for (first, later) in group.rates.values() {
                assert_eq!(
                    first.fraction() + later.fraction() * Decimal::from(group.years - 1),
                    Decimal::ONE
                );
            }
        }
    }
}

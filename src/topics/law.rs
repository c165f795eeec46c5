//! Rates and limits set by Czech law, read from `assets/czech-law.ron`.

use std::collections::BTreeMap;
use std::str::FromStr;
use std::sync::LazyLock;

use jiff::civil::Date;
use rust_decimal::Decimal;
use serde::{Deserialize, Deserializer, de};

use crate::engine::Field;
use crate::engine::schema::percent;

#[derive(Default, Deserialize)]
struct Law {
    year: i32,
    figures: BTreeMap<String, String>,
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
pub(super) struct DepreciationGroup {
    pub(super) years: i32,
    /// The straight-line rates of the first and of later years, by the first year's increase in points.
    pub(super) rates: BTreeMap<i32, (Percent, Percent)>,
    pub(super) improved: Percent,
}

#[derive(Deserialize)]
pub(super) struct MonthlyRegime {
    pub(super) months: i32,
    /// The first months, and the share of the cost that they take.
    pub(super) front: Option<(i32, Percent)>,
    /// The fewest months left after an improvement; `None` where it is a separate asset.
    pub(super) after_improvement: Option<i32>,
    pub(super) from: Option<Quoted<Date>>,
    pub(super) until: Quoted<Date>,
}

static LAW: LazyLock<Law> =
    LazyLock::new(|| ron::from_str(include_str!("../../assets/czech-law.ron")).unwrap_or_default());

/// The year whose law the figures are.
pub(crate) fn year() -> i32 {
    LAW.year
}

/// Gives `field` the statutory figure `name` as its default.
pub(super) fn defaulted(field: Field, name: &str) -> Field {
    match LAW.figures.get(name).and_then(|figure| figure.parse::<Decimal>().ok()) {
        Some(figure) => field.default(figure).set_by_law(),
        None => field,
    }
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
    fn the_file_parses_and_every_figure_is_a_decimal() {
        assert_eq!(year(), 2026);
        assert!(LAW.figures.values().all(|figure| figure.parse::<Decimal>().is_ok()));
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

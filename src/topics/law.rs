//! Rates and limits set by Czech law, read from `assets/czech-law.ron`.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use rust_decimal::Decimal;
use serde::Deserialize;

use crate::engine::Field;
use crate::engine::schema::percent;

#[derive(Default, Deserialize)]
struct Law {
    year: i32,
    figures: BTreeMap<String, String>,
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_file_parses_and_every_figure_is_a_decimal() {
        assert_eq!(year(), 2026);
        assert!(LAW.figures.values().all(|figure| figure.parse::<Decimal>().is_ok()));
    }
}

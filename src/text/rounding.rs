//! How a figure that stands in no cell of a page is read: in the page's manner, with its unit.

use rust_decimal::Decimal;

use super::Language;
use super::reading::{self, Readout};
use super::write::{self, Digits};
use crate::engine::{Kind, Measure, decimal};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Rounding {
    pub(crate) measure: Measure,
    /// Of a percent, places of points.
    pub(crate) places: u32,
}

/// The places that `value` has, short of noise.
fn own_places(value: Decimal, kind: Kind) -> u32 {
    decimal::round(if kind == Kind::Percent { write::in_points(value) } else { value }, 9).normalize().scale()
}

/// The most places that say anything: hellers, or thousandths of a percent.
fn finest_places(value: Decimal, measure: Measure) -> u32 {
    match own_places(value, measure.kind) {
        0 => 0,
        _ if measure.kind == Kind::Money => 2,
        own if measure.is_exact => own.min(2),
        own => own.min(Digits::Usual.places(value, measure.kind)),
    }
}

impl Rounding {
    /// A computed figure on its own. One of unknown meaning may be a price, so a small one keeps two places.
    pub(crate) fn of(value: Decimal, measure: Measure) -> Self {
        let usual = reading::places(value, Measure { is_exact: false, ..measure });
        let may_be_price = measure.is_exact && value.abs() < Decimal::ONE_THOUSAND;
        Self { measure, places: if may_be_price { usual.max(finest_places(value, measure)) } else { usual } }
    }

    /// With all its digits.
    pub(crate) fn exact(value: Decimal, measure: Measure) -> Self {
        Self { measure, places: reading::places_of_input(value, measure.kind) }
    }

    /// An input: exact if it could have been typed, and rounded if it must have been computed.
    pub(crate) fn entered(value: Decimal, measure: Measure) -> Self {
        Some(Self::exact(value, measure))
            .filter(|own| own.places <= 6)
            .unwrap_or_else(|| Self::of(value, measure))
    }

    /// An input that a search found, finely enough to be typed in.
    pub(crate) fn found(value: Decimal, measure: Measure) -> Self {
        Self { measure, places: Self::of(value, measure).places.max(finest_places(value, measure)) }
    }

    /// For figures that are compared: a column's places, and more if those would not tell them apart.
    pub(crate) fn among(values: impl IntoIterator<Item = Decimal>, measure: Measure) -> Self {
        const SAMPLE: usize = 40;
        let values = Vec::from_iter(values);
        let (Some(least), Some(greatest)) = (values.iter().min(), values.iter().max()) else {
            return Self { measure, places: 0 };
        };
        let sample = || values.iter().step_by(values.len() / SAMPLE + 1).chain([least, greatest]).copied();
        let finest = sample().map(|value| finest_places(value, measure)).max().unwrap_or(0);
        let usual = match reading::places_of_all(sample(), Measure { is_exact: false, ..measure }) {
            usual if measure.is_exact && least.abs().max(greatest.abs()) < Decimal::ONE_THOUSAND => {
                usual.max(finest)
            }
            usual => usual,
        };
        let spread = greatest.saturating_sub(*least);
        let spread = if measure.kind == Kind::Percent { write::in_points(spread) } else { spread };
        // Two steps of the last digit for each figure.
        let steps = 2 * values.len().min(SAMPLE) as i64;
        let tells_apart = |places: &u32| spread.is_zero() || spread >= Decimal::new(steps, *places);
        Self { measure, places: (usual..finest).find(tells_apart).unwrap_or(usual.max(finest)) }
    }

    pub(crate) fn read(self, value: Decimal, language: Language) -> Readout {
        reading::with_places(value, self.measure, self.places, language)
    }

    pub(crate) fn text(self, value: Decimal, language: Language) -> String {
        self.read(value, language).to_string()
    }
}

#[cfg(test)]
mod tests {
    use rust_decimal::dec;

    use super::*;

    fn together<const N: usize>(values: [Decimal; N], kind: Kind) -> [String; N] {
        let rounding = Rounding::among(values, kind.into());
        values.map(|value| rounding.text(value, Language::English))
    }

    #[test]
    fn figures_that_are_compared_stay_apart() {
        assert_eq!(together([dec!(850), dec!(900)], Kind::Money), ["850 Kč", "900 Kč"]);
        assert_eq!(together([dec!(51386.27), dec!(60000.4)], Kind::Money), ["51 386 Kč", "60 000 Kč"]);
        assert_eq!(together([dec!(51386.27), dec!(51386.4)], Kind::Money), ["51 386.27 Kč", "51 386.40 Kč"]);
        assert_eq!(together([dec!(0.124112), dec!(0.124319)], Kind::Percent), ["12.411 %", "12.432 %"]);
    }

    #[test]
    fn what_a_search_found_has_hellers_and_no_more() {
        let found = |value, kind: Kind| Rounding::found(value, kind.into()).text(value, Language::English);
        assert_eq!(found(dec!(1234567.891), Kind::Money), "1 234 567.89 Kč");
        assert_eq!(found(dec!(850), Kind::Money), "850 Kč");
        assert_eq!(found(dec!(0.0580453852), Kind::Percent), "5.805 %");
        assert_eq!(found(dec!(0.0000012345), Kind::Percent), "0.000123 %");
    }
}

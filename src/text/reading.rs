//! Figures as a reader wants them: with their unit, and no more decimals than say something.

use std::fmt;
use std::ops::Bound;

use fluent_bundle::FluentArgs;
use rust_decimal::Decimal;

use super::write::{self, Digits};
use super::{Labels, Language, Side};
use crate::engine::{Choice, Field, Kind, Measure, Path, Unit, Value, decimal};

/// A figure and its unit, apart so that columns can align the digits. A percent sign is part of the figure.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Readout {
    pub(crate) figure: String,
    /// May be empty.
    pub(crate) unit: String,
}

impl fmt::Display for Readout {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let gap = if matches!(&*self.unit, "" | "×") { "" } else { " " };
        write!(f, "{}{gap}{}", self.figure, self.unit)
    }
}

/// Three significant digits, but all whole ones; hellers below a thousand crowns; tenths of a year or day.
/// Zeros at the end are kept only where they stand for rounded digits.
pub(crate) fn places(value: Decimal, measure: Measure) -> u32 {
    const MOST: u32 = 6;
    let size = if measure.kind == Kind::Percent { write::in_points(value) } else { value }.abs();
    let exact = decimal::round(size, 9).normalize().scale();
    let three_digits = (0..MOST).find(|places| size >= Decimal::new(100, *places)).unwrap_or(MOST);
    let usual = match measure.kind {
        _ if measure.is_exact => Digits::Working.places(value, measure.kind),
        // The statements' unit is most often thousands, which have no hellers.
        Kind::Money if measure.unit.is_none() => exact.min(three_digits),
        Kind::Money if exact == 0 || size >= Decimal::ONE_THOUSAND => 0,
        Kind::Money if size >= Decimal::new(1, 1) => 2,
        Kind::Money => exact.clamp(2, 4),
        _ if measure.unit.is_some_and(Unit::is_time) && size >= Decimal::ONE => {
            exact.min(three_digits).min(1)
        }
        Kind::Number if size < Decimal::ONE_THOUSAND => exact.min(three_digits.max(1)),
        _ => exact.min(three_digits),
    };
    match measure.places {
        Some(places) if measure.kind == Kind::Money && exact > 0 => places,
        Some(places) => places.min(exact),
        None => usual,
    }
}

/// The places for all of a column, so that its digits align: those that its large figures need.
pub(crate) fn places_of_all(values: impl IntoIterator<Item = Decimal>, measure: Measure) -> u32 {
    let (mut sizes, needed) = (Vec::new(), |size: &Decimal| places(*size, measure));
    for size in values.into_iter().map(|value| value.abs()) {
        // No figure needs more than the declared places, so the others need not be looked up.
        if let Some(declared) = measure.places.filter(|declared| *declared == needed(&size)) {
            return declared;
        }
        sizes.push(size);
    }
    let largest = sizes.iter().copied().max().unwrap_or_default();
    let finest = needed(&largest.saturating_add(Decimal::new(1, 9))) + 1;
    match measure.kind {
        _ if sizes.len() == 1 || measure.is_exact || measure.places.is_some() => {
            sizes.iter().map(needed).max().unwrap_or(0)
        }
        Kind::Money if largest >= Decimal::from(10_000) => needed(&largest),
        Kind::Money => sizes.iter().map(needed).max().unwrap_or(0).min(finest.max(2)),
        _ => sizes.iter().map(needed).max().unwrap_or(0).min(finest),
    }
}

/// `3.7 years`, `12.4 %`, `-51 386 Kč`, `4.6 pp`.
pub(crate) fn number(value: Decimal, measure: Measure, language: Language) -> Readout {
    with_places(value, measure, places(value, measure), language)
}

pub(crate) fn with_places(value: Decimal, measure: Measure, places: u32, language: Language) -> Readout {
    let (shown, kind) = match measure.unit {
        Some(Unit::Points) => (write::in_points(value), Kind::Number),
        _ => (value, measure.kind),
    };
    // Any number written with decimals takes the form of a half.
    let count = if places > 0 { 0.5 } else { decimal::to_float(decimal::round(shown, 0).abs()).min(1e6) };
    let unit = measure.unit.and_then(|unit| {
        language.app().find(&format!("unit-{}", unit.id()), Some(&FluentArgs::from_iter([("count", count)])))
    });
    Readout {
        figure: write::number(shown, kind, Digits::Places(places), language),
        unit: unit.unwrap_or_default(),
    }
}

/// A typed figure keeps all its digits, and whole crowns gain none.
pub(crate) fn places_of_input(value: Decimal, kind: Kind) -> u32 {
    if value.fract().is_zero() { 0 } else { Digits::Exact.places(value, kind) }
}

/// A result's norm, such as `1.5–2.5` or `≥ 30 %`.
pub(super) fn norm(field: &Field, language: Language) -> Option<String> {
    let write = |limit| write::number(limit, field.kind, Digits::Exact, language);
    Some(match field.norm? {
        (Bound::Unbounded, Bound::Unbounded) => return None,
        (Bound::Included(low), Bound::Unbounded) => format!("≥ {}", write(low)),
        (Bound::Excluded(low), Bound::Unbounded) => format!("> {}", write(low)),
        (Bound::Unbounded, Bound::Included(high)) => format!("≤ {}", write(high)),
        (Bound::Unbounded, Bound::Excluded(high)) => format!("< {}", write(high)),
        (Bound::Included(low) | Bound::Excluded(low), Bound::Included(high) | Bound::Excluded(high)) => {
            format!("{}–{}", write(low).trim_end_matches(" %"), write(high))
        }
    })
}

impl Labels {
    /// The value of any cell for reading. A result is rounded, and an input only if it was computed.
    pub(crate) fn readout(&self, side: Side, path: Path, value: &Value) -> Readout {
        match (value, path.field(side.fields(self.sheet))) {
            (Value::Number(figure), Some(field)) => match places_of_input(*figure, field.kind) {
                typed @ ..=6 if side == Side::Input => {
                    with_places(*figure, field.measure(), typed, self.language)
                }
                _ => number(*figure, field.measure(), self.language),
            },
            _ => Readout { figure: self.value(side, path, value), unit: String::new() },
        }
    }

    /// The label to set beside a value that shows its unit: "Payback" for "Payback (years)".
    pub(crate) fn beside_unit(&self, side: Side, path: Path) -> String {
        let label = self.field(side, path);
        let unit = path.field(side.fields(self.sheet)).and_then(Field::unit_id);
        let endings = unit.and_then(|id| self.language.app().find(&format!("unit-{id}.in-labels"), None));
        let bare = endings.iter().flat_map(|all| all.split('|')).find_map(|end| label.strip_suffix(end));
        bare.map_or(&*label, |bare| bare.trim_end_matches([' ', ','])).to_owned()
    }
}

#[cfg(test)]
mod tests {
    use rust_decimal::dec;

    use super::*;

    fn read(value: Decimal, measure: impl Into<Measure>) -> [String; 2] {
        let measure = measure.into();
        Language::ALL.map(|language| number(value, measure, language).to_string())
    }

    #[test]
    fn a_figure_has_its_unit_and_few_decimals() {
        assert_eq!(read(dec!(3.6842), Unit::Years), ["3,7 roku", "3.7 years"]);
        assert_eq!(read(dec!(0.12437), Kind::Percent), ["12,4 %", "12.4 %"]);
        assert_eq!(read(dec!(0.1), Kind::Percent), ["10 %", "10 %"]);
        assert_eq!(read(dec!(-51386.27), Kind::Money), ["-51 386 Kč", "-51 386 Kč"]);
        assert_eq!(read(dec!(12.5), Kind::Money), ["12,50 Kč", "12.50 Kč"]);
        assert_eq!(read(dec!(1.004), Kind::Number), ["1,00", "1.00"]);
        assert_eq!(read(dec!(0.046), Measure::from(Kind::Percent).of_change()), ["4,6 p. b.", "4.6 pp"]);
    }

    #[test]
    fn a_unit_agrees_with_its_number() {
        let czech = [1, 3, 5].map(|count| read(count.into(), Unit::Years)[0].clone());
        assert_eq!(czech, ["1 rok", "3 roky", "5 let"]);
        assert_eq!(read(dec!(1.02), Unit::Days), ["1,0 dne", "1.0 days"]);
    }

    #[test]
    fn declared_places_hold_for_a_column_but_add_no_zeros_to_a_whole_figure() {
        let hellers = Measure { places: Some(2), ..Kind::Money.into() };
        assert_eq!([dec!(20921.4), dec!(756875)].map(|value| places(value, hellers)), [2, 0]);
        assert_eq!(places_of_all([dec!(2000000), dec!(1986912.29)], hellers), 2);
    }

    #[test]
    fn a_column_takes_the_places_of_its_large_figures() {
        assert_eq!(places_of_all([dec!(120000.4), dec!(3.25)], Kind::Money.into()), 0);
        assert_eq!(places_of_all([dec!(1200), dec!(3.25)], Kind::Money.into()), 2);
        assert_eq!(places_of_all([dec!(0.25), dec!(0.000123456)], Kind::Percent.into()), 2);
    }
}

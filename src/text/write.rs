//! Writes numbers and dates for people, and exactly for files.

use std::ops::Bound;
use std::sync::atomic::{AtomicU8, Ordering};

use jiff::civil::Date;
use rust_decimal::Decimal;

use super::{Language, Message};
use crate::engine::{Field, Kind, Value, decimal};

/// How many decimal places to show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Digits {
    /// The usual ones for a result of its kind.
    Usual,
    Places(u32),
    /// Enough to follow the arithmetic.
    Working,
    /// All of them, as for an input.
    Exact,
}

impl Digits {
    pub(crate) fn of_result(field: &Field) -> Self {
        field.places.map_or(Self::Usual, Self::Places)
    }

    /// The places that `value` is shown with; for a percent they are places of points.
    pub(crate) fn places(self, value: Decimal, kind: Kind) -> u32 {
        let shown = if kind == Kind::Percent { in_points(value) } else { value };
        let fewest = if kind == Kind::Money { 2 } else { 0 };
        let needed = |most: u32| decimal::round(shown, most).normalize().scale().max(fewest);
        // A small number keeps four digits, unless it is only the noise of a division.
        let small = || {
            if decimal::round(shown, 9).is_zero() {
                0
            } else {
                decimal::significant(shown, 4).scale().min(10)
            }
        };
        match (self, kind) {
            (Self::Places(places), _) => places,
            (Self::Exact, _) => needed(28),
            (Self::Usual, Kind::Money) => 2,
            (Self::Usual, Kind::Percent) => 3,
            (Self::Usual, _) if shown.abs() >= Decimal::ONE_THOUSAND => needed(2),
            (Self::Usual, _) if shown.abs() >= Decimal::new(1, 2) => needed(4),
            (Self::Usual, _) => needed(small()),
            (Self::Working, Kind::Money) if shown.abs() >= Decimal::ONE_HUNDRED => 2,
            (Self::Working, _) => needed(small().max(6)),
        }
    }
}

/// A fraction in percentage points. The largest fractions, which would overflow, give the limit.
pub(crate) fn in_points(fraction: Decimal) -> Decimal {
    fraction.saturating_mul(Decimal::ONE_HUNDRED)
}

/// The sign and the digits of `value` · 10^shift, rounded to `places`: at least one more digit than that.
fn digits(value: Decimal, shift: u32, places: u32) -> (bool, String) {
    let rounded = decimal::round(value, places + shift);
    let mut all =
        if rounded.is_zero() { String::new() } else { rounded.mantissa().unsigned_abs().to_string() };
    if !rounded.is_zero() {
        all.extend((rounded.scale()..places + shift).map(|_| '0'));
    }
    (all.len()..=places as usize).for_each(|_| all.insert(0, '0'));
    (rounded.is_sign_negative(), all)
}

/// A byte, or zero while numbers follow the language. Like a locale, it holds for the whole process.
static CHOSEN_MARK: AtomicU8 = AtomicU8::new(0);

/// Sets the decimal mark that people read and type in either language. No file depends on it. True if it is new.
pub(crate) fn choose_decimal_mark(mark: Option<u8>) -> bool {
    CHOSEN_MARK.swap(mark.unwrap_or(0), Ordering::Relaxed) != mark.unwrap_or(0)
}

pub(crate) fn decimal_mark(language: Language) -> char {
    Some(CHOSEN_MARK.load(Ordering::Relaxed))
        .filter(|mark| *mark != 0)
        .map_or_else(|| own_decimal_mark(language), char::from)
}

pub(super) fn own_decimal_mark(language: Language) -> char {
    if language == Language::Czech { ',' } else { '.' }
}

/// `-1 234.50`, `5,350 %`.
pub(crate) fn number(value: Decimal, kind: Kind, precision: Digits, language: Language) -> String {
    let is_percent = kind == Kind::Percent;
    let places = precision.places(value, kind);
    let (negative, all) = digits(value, if is_percent { 2 } else { 0 }, places);
    let (whole, fraction) = all.split_at(all.len() - places as usize);
    // Years are integers too, and 2 026 would look wrong.
    let grouped = kind != Kind::Integer || whole.len() > 4;
    let mut text = String::with_capacity(all.len() * 2 + 4);
    text.extend(negative.then_some('-'));
    for (index, digit) in whole.char_indices() {
        if grouped && index > 0 && (whole.len() - index).is_multiple_of(3) {
            text.push(' ');
        }
        text.push(digit);
    }
    if !fraction.is_empty() {
        text.push(decimal_mark(language));
        text.push_str(fraction);
    }
    text + if is_percent { " %" } else { "" }
}

/// `value` at `precision`, then with ever fewer places, short of rounding it away to zero.
pub(crate) fn roundings(
    value: Decimal,
    kind: Kind,
    precision: Digits,
    language: Language,
) -> impl Iterator<Item = String> {
    let most = precision.places(value, kind);
    let shown = if kind == Kind::Percent { in_points(value) } else { value };
    let is_zero = move |places| decimal::round(shown, places).is_zero();
    (0..=most)
        .rev()
        .take_while(move |places| !is_zero(*places) || is_zero(most))
        .map(move |places| number(value, kind, Digits::Places(places), language))
}

/// A number in at most `room` columns: rounded harder or as `1.2e15` if need be, never cut.
pub(crate) fn number_within(
    value: Decimal,
    kind: Kind,
    precision: Digits,
    language: Language,
    room: usize,
) -> String {
    let full = number(value, kind, precision, language);
    if full.len() <= room {
        return full;
    }
    let (scale, unit) = if kind == Kind::Percent { (100.0, " %") } else { (1.0, "") };
    let rounded = roundings(value, kind, precision, language);
    let scientific =
        (0..4).rev().map(|places| format!("{:.places$e}{unit}", decimal::to_float(value) * scale));
    let scientific = scientific.map(|text| text.replace('.', &decimal_mark(language).to_string()));
    let fitting = rounded.chain(scientific).find(|text| text.len() < room);
    fitting.map_or_else(|| "#".repeat(room), |text| format!("≈{text}"))
}

pub(crate) fn date(date: Date, language: Language) -> String {
    match language {
        Language::Czech => format!("{}. {}. {}", date.day(), date.month(), date.year()),
        Language::English => date.to_string(),
    }
}

/// A value as session files and `key=value` arguments hold it: `1234.5`, `4.7%`, `2024-03-01`.
pub(crate) fn canonical(value: &Value, kind: Kind) -> String {
    match value {
        Value::Number(fraction) if kind == Kind::Percent => {
            number(*fraction, kind, Digits::Exact, Language::English).replace(' ', "").replace(',', ".")
        }
        Value::Number(number) => number.normalize().to_string(),
        Value::Date(date) => date.to_string(),
        Value::Choice(id) => (*id).to_owned(),
        Value::Flag(flag) => flag.to_string(),
        Value::Text(text) => text.to_string(),
        Value::Phrase(phrase) => phrase.message.to_owned(),
    }
}

/// What a field accepts, such as "0 to 1 000 %"; `None` if any number will do.
pub(crate) fn range(field: &Field, language: Language) -> Option<String> {
    let kind = if field.kind == Kind::Money { Kind::Number } else { field.kind };
    let write = |bound| number(bound, kind, Digits::Exact, language);
    let side = |bound, included, excluded| match bound {
        Bound::Included(bound) => Some(Message::new(included).with("bound", write(bound))),
        Bound::Excluded(bound) => Some(Message::new(excluded).with("bound", write(bound))),
        Bound::Unbounded => None,
    };
    let message = match field.range {
        (Bound::Included(low), Bound::Included(high)) => {
            Message::new("range-between").with("low", write(low)).with("high", write(high))
        }
        (low, high) => {
            match (side(low, "range-at-least", "range-above"), side(high, "range-at-most", "range-below")) {
                (Some(low), Some(high)) => {
                    Message::new("range-both").nesting("low", low).nesting("high", high)
                }
                (low, high) => low.or(high)?,
            }
        }
    };
    Some(message.text(language))
}

#[cfg(test)]
mod tests {
    use rust_decimal::dec;

    use super::*;

    fn usual(value: Decimal, kind: Kind) -> String {
        number(value, kind, Digits::Usual, Language::English)
    }

    #[test]
    fn each_kind_has_its_usual_places() {
        assert_eq!(usual(dec!(-1234567.125), Kind::Money), "-1 234 567.13");
        assert_eq!(usual(dec!(-0.004), Kind::Money), "0.00");
        assert_eq!(usual(dec!(0.0535), Kind::Percent), "5.350 %");
        assert_eq!(usual(dec!(20000), Kind::Number), "20 000");
        assert_eq!(usual(dec!(0.000123456), Kind::Number), "0.0001235");
        assert_eq!(usual(dec!(2026), Kind::Integer), "2026");
        assert_eq!(number(dec!(0.047), Kind::Percent, Digits::Exact, Language::Czech), "4,7 %");
    }

    #[test]
    fn the_largest_percent_is_written_in_full() {
        assert_eq!(
            canonical(&Value::Number(Decimal::MAX), Kind::Percent),
            "7922816251426433759354395033500%"
        );
    }

    #[test]
    fn a_narrow_cell_never_shows_another_number() {
        let within =
            |room| number_within(dec!(12345678.91), Kind::Money, Digits::Usual, Language::Czech, room);
        assert_eq!([13, 11, 8, 3].map(within), ["12 345 678,91", "≈12 345 679", "≈1,235e7", "###"]);
        let small = |room| number_within(dec!(0.0268), Kind::Number, Digits::Usual, Language::Czech, room);
        assert_eq!([5, 4].map(small), ["≈0,03", "####"]);
    }
}

//! Reads numbers and dates as people type them.

use jiff::civil::Date;
use rust_decimal::Decimal;

use super::write::{self, Digits};
use super::{Language, Message, plain};
use crate::engine::Kind;

/// What a lone mark means in a number shaped like `1,234`. In any other shape there is no doubt.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mark {
    Decimal,
    Thousands,
    Ambiguous,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Marks {
    pub(crate) point: Mark,
    pub(crate) comma: Mark,
}

impl Marks {
    /// For a session file, which reads the same in either language.
    pub(crate) const FILE: Self = Self { point: Mark::Decimal, comma: Mark::Ambiguous };

    /// For a cell.
    pub(crate) fn typed(language: Language) -> Self {
        Self::with_decimal(write::decimal_mark(language))
    }

    fn with_decimal(mark: char) -> Self {
        match mark {
            ',' => Self { point: Mark::Ambiguous, comma: Mark::Decimal },
            _ => Self { point: Mark::Decimal, comma: Mark::Thousands },
        }
    }

    /// For JSON and `key=value` arguments.
    pub(crate) fn argument(language: Language) -> Self {
        Self { point: Mark::Decimal, ..Self::with_decimal(write::own_decimal_mark(language)) }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Unit {
    None,
    Percent,
    Currency,
}

/// A number as written: `8 %` has the value 8.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Figure {
    pub(crate) value: Decimal,
    pub(crate) unit: Unit,
}

const CURRENCIES: [&str; 7] = ["kč", "kc", "czk", "eur", "€", "usd", "$"];
const PER_YEAR: [&str; 4] = ["p.a.", "p. a.", "p.a", "p. a"];
const NO_HELLERS: [&str; 5] = [",--", ",-", ",–", ".--", ".-"];
const MINUS_SIGNS: [&str; 4] = ["-", "−", "–", "—"];
pub(crate) const MULTIPLIERS: [(&str, u32); 7] =
    [("tis.", 3), ("tis", 3), ("k", 3), ("mil.", 6), ("mil", 6), ("mld.", 9), ("mld", 9)];

/// The digit on the same key of a Czech keyboard, where digits need Shift.
pub(crate) fn digit_of_key(character: char) -> char {
    let position = "ěščřžýáíé".chars().position(|key| key == character);
    position.and_then(|position| "234567890".chars().nth(position)).unwrap_or(character)
}

fn take_prefix(text: &mut &str, prefixes: &[&str]) -> bool {
    prefixes
        .iter()
        .find_map(|prefix| text.strip_prefix(prefix))
        .map(|rest| *text = rest.trim_start())
        .is_some()
}

fn take_suffix(text: &mut &str, suffixes: &[&str]) -> bool {
    suffixes.iter().find_map(|suffix| text.strip_suffix(suffix)).map(|rest| *text = rest.trim_end()).is_some()
}

/// Reads `[sign] [currency] digits [,-] [tis.] [currency | %] [p.a.]`, and what accountants write:
/// brackets for a minus, and a dash beside a currency for zero.
pub(crate) fn number(typed: &str, marks: Marks) -> Result<Figure, Message> {
    let typed = &*plain::visible(typed);
    let lower = typed.trim().to_lowercase();
    let opened = without_brackets(&lower);
    let mut text = opened.as_deref().unwrap_or(&lower).trim();
    let mut is_currency = take_prefix(&mut text, &CURRENCIES);
    let is_negative = !take_prefix(&mut text, &["+"]) && take_prefix(&mut text, &MINUS_SIGNS);
    is_currency = is_currency || take_prefix(&mut text, &CURRENCIES) || take_suffix(&mut text, &CURRENCIES);
    if is_currency && is_negative && text.is_empty() {
        return Ok(Figure { value: Decimal::ZERO, unit: Unit::Currency });
    }
    let is_negative = is_negative || opened.is_some();
    let is_percent = !is_currency && (take_suffix(&mut text, &PER_YEAR) | take_suffix(&mut text, &["%"]));
    let tens =
        MULTIPLIERS.iter().find(|(word, _)| take_suffix(&mut text, &[word])).map_or(0, |(_, tens)| *tens);
    let is_whole = take_suffix(&mut text, &NO_HELLERS);
    let marks = if is_whole { Marks { point: Mark::Thousands, comma: Mark::Thousands } } else { marks };
    let magnitude = unsigned(text, marks, tens)
        .map_err(|message| meant_multiple(text, marks).unwrap_or(message).quoting("text", typed))?;
    let unit = if is_percent {
        Unit::Percent
    } else if is_currency {
        Unit::Currency
    } else {
        Unit::None
    };
    Ok(Figure { value: if is_negative && !magnitude.is_zero() { -magnitude } else { magnitude }, unit })
}

/// `m` is a million to some and a thousand to others, so such a figure gets a hint rather than a guess.
fn meant_multiple(text: &str, marks: Marks) -> Option<Message> {
    let words = [
        ("m", "mil"),
        ("mm", "mil"),
        ("mio", "mil"),
        ("mn", "mil"),
        ("b", "mld"),
        ("bn", "mld"),
        ("t", "tis"),
    ];
    let digits = text.trim_end_matches(|own: char| own.is_ascii_alphabetic());
    let (_, word) = words.into_iter().find(|(short, _)| *short == &text[digits.len()..])?;
    let value =
        unsigned(digits.trim_end(), marks, MULTIPLIERS.iter().find(|(own, _)| *own == word)?.1).ok()?;
    let written = |language| write::number(value, Kind::Number, Digits::Exact, language);
    Some(
        Message::new("read-multiple")
            .with("spelt", format!("{} {word}", digits.trim_end()))
            .with_both("number", written),
    )
}

/// `$(2,500)` as `$2,500`, if the brackets hold all the digits and no sign of their own.
fn without_brackets(text: &str) -> Option<String> {
    let (before, rest) = text.split_once('(')?;
    let (inside, after) = rest.split_once(')')?;
    let is_figure = |own: char| digit_of_key(own).is_ascii_digit() || ".,".contains(own);
    let is_bare = before.is_empty() || CURRENCIES.contains(&before.trim_end());
    let opened = format!("{before}{inside}{after}");
    let lead = &opened[..opened.find(|own: char| own.is_ascii_digit()).unwrap_or(opened.len())];
    let is_signed = lead.contains('+') || MINUS_SIGNS.iter().any(|sign| lead.contains(sign));
    let goes_on =
        after.trim_start().starts_with(is_figure) || after.contains(|own: char| own.is_ascii_digit());
    (is_bare && !is_signed && !goes_on).then_some(opened)
}

/// A spreadsheet's accounting format shows zero so.
pub(crate) fn is_dash(text: &str) -> bool {
    MINUS_SIGNS.contains(&text.trim())
}

/// What to tell someone who may have meant the commas of the number `text` to part a list.
pub(crate) fn as_one_number(text: &str, value: Decimal) -> Message {
    let written = |language| write::number(value, Kind::Number, Digits::Exact, language);
    Message::new("read-as-one-number").quoting("text", text).with_both("number", written)
}

fn unsigned(text: &str, marks: Marks, tens: u32) -> Result<Decimal, Message> {
    let not_a_number = || Message::new("read-not-a-number");
    let space = |character: char| {
        if character.is_whitespace() || matches!(character, '\'' | '’') { ' ' } else { character }
    };
    let text: String = text.chars().map(digit_of_key).map(space).collect();
    let (digits, exponent) = text.split_once('e').unwrap_or((&text, "0"));
    let exponent: i16 = exponent.parse().map_err(|_| not_a_number())?;
    if !digits.contains(|c: char| c.is_ascii_digit())
        || digits.contains(|c: char| !c.is_ascii_digit() && !" .,".contains(c))
    {
        return Err(not_a_number());
    }
    let (whole, fraction) = split_at_decimal_mark(digits, marks)?;
    if !is_well_grouped(whole) || fraction.contains(' ') {
        return Err(Message::new("read-bad-groups"));
    }
    let all_digits = whole.replace([' ', '.', ','], "") + fraction;
    scaled(&all_digits, i64::from(exponent) + i64::from(tens) - fraction.len() as i64)
        .ok_or(Message::new("read-too-large"))
}

/// `digits` · 10^exponent, rounded to the 28 places that a decimal holds.
fn scaled(digits: &str, exponent: i64) -> Option<Decimal> {
    let digits = digits.trim_start_matches('0');
    let whole_digits = digits.len() as i64 + exponent;
    let written = match usize::try_from(whole_digits) {
        _ if digits.is_empty() || whole_digits < -28 => return Some(Decimal::ZERO),
        Ok(30..) => return None,
        Ok(count) => format!(
            "0{:0<count$}.{:.40}0",
            &digits[..count.min(digits.len())],
            &digits[count.min(digits.len())..]
        ),
        Err(_) => format!("0.{}{digits:.40}", "0".repeat(whole_digits.unsigned_abs() as usize)),
    };
    written.parse::<Decimal>().ok().map(|value| value.normalize())
}

fn split_at_decimal_mark(digits: &str, marks: Marks) -> Result<(&str, &str), Message> {
    let Some(last) = digits.rfind(['.', ',']) else { return Ok((digits, "")) };
    let (before, mark, after) = (&digits[..last], &digits[last..=last], &digits[last + 1..]);
    if before.contains(mark) {
        return Ok((digits, ""));
    }
    let could_be_thousands = after.len() == 3 && (1..=3).contains(&before.len()) && !before.starts_with('0');
    match if mark == "." { marks.point } else { marks.comma } {
        Mark::Thousands if could_be_thousands => Ok((digits, "")),
        Mark::Ambiguous if could_be_thousands => {
            Err(Message::new("read-ambiguous").with("whole", before).with("rest", after))
        }
        _ => Ok((before, after)),
    }
}

/// One kind of separator, with three digits after each.
fn is_well_grouped(whole: &str) -> bool {
    let Some(separator) = whole.chars().find(|character| !character.is_ascii_digit()) else { return true };
    let mut groups = whole.split(separator);
    let all_digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    groups.next().is_some_and(|first| (1..=3).contains(&first.len()) && !first.starts_with('0'))
        && groups.all(|group| group.len() == 3 && all_digits(group))
}

/// Reads `2024-03-01`, `1.3.2024` or `1. 3. 2024`.
pub(crate) fn date(typed: &str) -> Result<Date, Message> {
    let text: String = plain::visible(typed)
        .chars()
        .filter(|character| !character.is_whitespace())
        .map(digit_of_key)
        .collect();
    let parts = |separator| <[&str; 3]>::try_from(text.split(separator).collect::<Vec<_>>()).ok();
    let year_first = parts('-').or(parts('/')).filter(|[year, ..]| year.len() == 4);
    let day_first =
        parts('.').map(|[day, month, year]| [year, month, day]).filter(|[year, ..]| year.len() == 4);
    let numbers = year_first
        .or(day_first)
        .and_then(|[year, month, day]| Some((year.parse().ok()?, month.parse().ok()?, day.parse().ok()?)));
    let (year, month, day) = numbers
        .filter(|(year, ..)| *year >= 1000)
        .ok_or_else(|| Message::new("read-not-a-date").quoting("text", typed))?;
    Date::new(year, month, day).map_err(|_| Message::new("read-no-such-date").quoting("text", typed))
}

#[cfg(test)]
mod tests {
    use rust_decimal::dec;

    use super::*;

    fn typed(text: &str, language: Language) -> Result<Decimal, &'static str> {
        number(text, Marks::typed(language)).map(|figure| figure.value).map_err(|message| message.id)
    }

    #[test]
    fn the_usual_spellings_read_alike_in_both_languages() {
        let spellings = [
            (
                dec!(1234.5),
                &["1234.5", "1234,5", "1 234,5", "1\u{a0}234,5", "1\u{202f}234.5", "1.234,50", "1,234.50"][..],
            ),
            (
                dec!(1500),
                &[
                    "1 500,-",
                    "1.500,-",
                    "1 500,-- Kč",
                    "CZK 1500",
                    "1,5 tis.",
                    "1.5k",
                    "1řéé",
                    "1.5e3",
                    "1,5 tis. Kč",
                ],
            ),
            (
                dec!(-250),
                &["−250", "–250", "- 250", "-250 Kč", "(250)", "( 250 Kč )", "(250) Kč", "(250,-)", "(ěřé)"],
            ),
            (dec!(-10.8), &["(10.8%)", "(10,8) %"]),
            (dec!(-2500), &["$(2,500.00)", "($2,500.00)", " $ (2,500.00)", "(2,5 tis.)"]),
            (dec!(0), &["- Kč", " -   Kč ", " $-   ", "€ –", "(0)"]),
            (dec!(1234), &["\u{202d}1 234\u{202c}", "\u{feff}1234\u{200e}"]),
            (dec!(8), &["8", "8%", "8 % p.a.", "á", "8,"]),
            (dec!(0.125), &["0.125", "0,125", ".125"]),
            (dec!(2500000), &["2,5 mil.", "0.0025 mld.", "2.500.000", "2,500,000"]),
        ];
        for (language, (value, texts)) in
            Language::ALL.into_iter().flat_map(|language| spellings.map(|row| (language, row)))
        {
            for text in texts {
                assert_eq!(typed(text, language), Ok(value), "{text}");
            }
        }
    }

    #[test]
    fn a_lone_mark_before_three_digits_depends_on_the_language() {
        assert_eq!(typed("1,234", Language::English), Ok(dec!(1234)));
        assert_eq!(typed("1,234", Language::Czech), Ok(dec!(1.234)));
        assert_eq!(typed("1.234", Language::English), Ok(dec!(1.234)));
        let ambiguous = number("1.234", Marks::typed(Language::Czech)).unwrap_err().text(Language::Czech);
        assert!(ambiguous.contains("1,234") && ambiguous.contains("1 234"), "{ambiguous}");
        assert_eq!(number("1.234", Marks::argument(Language::Czech)).unwrap().value, dec!(1.234));
    }

    #[test]
    fn what_is_no_number_is_refused() {
        for text in ["1,2,3", "12abc", "12 34", "", "-", "1.234,5,6", "1 234.567.890", "1e", "5 Kč %"] {
            assert!(typed(text, Language::Czech).is_err(), "{text}");
        }
        assert_eq!(typed("1e40", Language::Czech), Err("read-too-large"));
        assert_eq!(typed("79228162514264337593543950336", Language::Czech), Err("read-too-large"));
    }

    #[test]
    fn brackets_are_a_minus_only_around_a_whole_number() {
        for text in [
            "(-250)", "-(250)", "(+250)", "2(50)", "(2)50", "(2),5", "(2)e3", "((250))", "(250", "()", "(Kč)",
        ] {
            assert!(typed(text, Language::Czech).is_err(), "{text}");
        }
    }

    #[test]
    fn dates_read_in_iso_and_czech_order() {
        for text in ["2024-03-01", "1.3.2024", "1. 3. 2024", "01.03.2024", "\u{200e}1.\u{200e}3.\u{200e}2024"]
        {
            assert_eq!(date(text), Ok(jiff::civil::date(2024, 3, 1)));
        }
        assert_eq!(date("31.2.2024").unwrap_err().id, "read-no-such-date");
        assert_eq!(date("1/3/2024").unwrap_err().id, "read-not-a-date");
    }
}

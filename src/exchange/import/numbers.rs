//! Reads the numbers of a table file. The whole file settles what `1,234` means.

use rust_decimal::Decimal;

use super::options::DecimalMark;
use super::report::{Doubt, Refusal};
use super::source::Datum;
use crate::engine::Kind;
use crate::text::read::{self, Figure, Mark, Marks, Unit};
use crate::text::{Message, write};

const UNSETTLED: Marks = Marks { point: Mark::Ambiguous, comma: Mark::Ambiguous };

impl DecimalMark {
    fn marks(self) -> Marks {
        match self {
            Self::Point => Marks { point: Mark::Decimal, comma: Mark::Thousands },
            Self::Comma => Marks { point: Mark::Thousands, comma: Mark::Decimal },
        }
    }

    fn other(self) -> Self {
        if self == Self::Point { Self::Comma } else { Self::Point }
    }

    /// The last mark in `text`, and the position after it.
    fn last_in(text: &str) -> Option<(Self, usize)> {
        let is_mark = |(at, _): &(usize, &str)| text[..*at].ends_with(|own: char| own.is_ascii_digit());
        let (at, mark) = text.rmatch_indices(['.', ',']).find(is_mark)?;
        Some((if mark == "." { Self::Point } else { Self::Comma }, at + 1))
    }
}

/// How one file writes its numbers.
#[derive(Clone, Copy)]
pub(super) struct Numbers {
    settled: Option<Marks>,
    /// The decimal mark that goes with the file's separator.
    customary: Option<DecimalMark>,
}

impl Numbers {
    /// `cells` are all that will be read as numbers.
    pub(super) fn settle<'a>(
        cells: impl Iterator<Item = (&'a Datum, Kind)>,
        separator: Option<u8>,
        chosen: Option<DecimalMark>,
    ) -> Self {
        let mut evidence = Evidence::default();
        for (datum, kind) in cells.filter(|_| chosen.is_none()) {
            evidence.weigh(datum.text().unwrap_or_default(), kind);
        }
        let customary = match separator {
            Some(b';') => Some(DecimalMark::Comma),
            Some(b',') => Some(DecimalMark::Point),
            _ => None,
        };
        Self { settled: chosen.map(DecimalMark::marks).or(evidence.verdict()), customary }
    }

    /// With `marks` for what the numbers themselves have left open.
    pub(super) fn or(self, marks: Marks) -> Self {
        Self { settled: self.settled.or(Some(marks)), ..self }
    }

    /// The number in a cell, as written: `8 %` has the value 8. `None` for a dash, which is blank.
    pub(super) fn figure(&self, datum: &Datum, kind: Kind) -> Result<Option<Figure>, Refusal> {
        let text = match datum {
            Datum::Number(value) => return Ok(Some(Figure { value: *value, unit: Unit::None })),
            Datum::Percent(fraction) => {
                return Ok(Some(Figure { value: write::in_points(*fraction), unit: Unit::Percent }));
            }
            Datum::Date(date) => return Err(Message::new("read-date-for-number").with("text", date).into()),
            Datum::Uncomputed => return Err(Message::new("import-uncomputed").into()),
            Datum::Text(text) if is_placeholder(text) => return Ok(None),
            Datum::Text(text) => text,
        };
        // Three places are usual in a rate or a coefficient, but in money they are as likely thousands.
        let marks = self.settled.unwrap_or_else(|| {
            let is_decimal =
                |mark| kind == Kind::Percent || (kind == Kind::Number && self.customary == Some(mark));
            let meaning = |mark| if is_decimal(mark) { Mark::Decimal } else { Mark::Ambiguous };
            Marks { point: meaning(DecimalMark::Point), comma: meaning(DecimalMark::Comma) }
        });
        match signed(text, marks) {
            Err(message) if message.id == "read-ambiguous" => Err(Refusal {
                message: Message::new("import-ambiguous-number").quoting("text", text),
                doubt: Some(Doubt::DecimalMark),
            }),
            Err(_) if read::date(text).is_ok() => {
                Err(Message::new("read-date-for-number").quoting("text", text).into())
            }
            figure => Ok(Some(figure?)),
        }
    }

    /// Whether `figure` takes this cell's mark as decimal only because such files usually mean that.
    pub(super) fn is_presumed(&self, datum: &Datum) -> bool {
        self.settled.is_none()
            && datum
                .text()
                .is_some_and(|text| signed(text, UNSETTLED).is_err_and(|own| own.id == "read-ambiguous"))
    }

    pub(super) fn amount(&self, datum: &Datum) -> Result<Option<Decimal>, Refusal> {
        match self.figure(datum, Kind::Money)? {
            Some(Figure { unit: Unit::Percent, .. }) => Err(Message::new("read-percent-not-wanted").into()),
            figure => Ok(figure.map(|figure| figure.value)),
        }
    }

    /// For the numbers in a formula.
    pub(super) fn marks(&self) -> Marks {
        self.settled.unwrap_or(UNSETTLED)
    }
}

/// What forms print where there is no amount.
pub(super) fn is_placeholder(text: &str) -> bool {
    text.chars().all(|own| matches!(own, '-' | '–' | '—' | '−' | 'x' | 'X' | '×' | ' '))
}

/// Whether a cell holds a number, whichever its marks.
pub(super) fn is_number(datum: &Datum) -> bool {
    match datum {
        Datum::Text(text) => signed(text, DecimalMark::Comma.marks()).is_ok(),
        Datum::Number(_) | Datum::Percent(_) | Datum::Uncomputed => true,
        Datum::Date(_) => false,
    }
}

/// Also reads a ledger's `250-`, which at the keyboard is the start of a subtraction.
fn signed(text: &str, marks: Marks) -> Result<Figure, Message> {
    let not_a_number = || Message::new("read-not-a-number").quoting("text", text);
    // At the keyboard `ř` is a 5 without Shift; in a file it is a letter.
    if text.len() > 200
        || text.to_lowercase().replace("kč", "").contains(|own| read::digit_of_key(own) != own)
    {
        return Err(not_a_number());
    }
    let trailing = text.strip_suffix(['-', '−', '–']).filter(|rest| !rest.ends_with([',', '.', '-']));
    let Some(magnitude) = trailing.filter(|rest| rest.contains(|own: char| own.is_ascii_digit())) else {
        return read::number(text, marks);
    };
    match read::number(magnitude, marks) {
        Ok(figure) if figure.value.is_zero() => Ok(figure),
        Ok(figure) if figure.value.is_sign_positive() => Ok(Figure { value: -figure.value, ..figure }),
        Err(message) if message.id == "read-ambiguous" => Err(message),
        _ => Err(not_a_number()),
    }
}

/// What the numbers of a file say about its marks.
#[derive(Default)]
struct Evidence {
    /// For a point and a comma: some number has it as its decimal mark beyond doubt.
    is_decimal: [bool; 2],
    /// Thousands are spaced, which leaves any other mark to be decimal.
    is_spaced: bool,
    /// For each mark: some sum of money looks like `1.250`, with a zero at the end.
    ends_in_zero: [bool; 2],
    has_small_whole_sum: bool,
}

impl Evidence {
    fn weigh(&mut self, text: &str, kind: Kind) {
        let last = DecimalMark::last_in(text);
        match (signed(text, UNSETTLED), last) {
            (Ok(_), Some((mark, after))) => {
                let is_repeated = text[..after - 1].contains(&text[after - 1..after]);
                self.is_decimal[if is_repeated { mark.other() } else { mark } as usize] = true;
            }
            (Ok(figure), None) => {
                let is_large = figure.value.abs() >= Decimal::ONE_THOUSAND;
                self.is_spaced |= is_large
                    && text.split_whitespace().filter(|part| part.contains(char::is_numeric)).count() > 1;
                self.has_small_whole_sum |= kind == Kind::Money && !is_large && !figure.value.is_zero();
            }
            (Err(message), Some((mark, after))) if message.id == "read-ambiguous" && kind == Kind::Money => {
                self.ends_in_zero[mark as usize] |= text.as_bytes().get(after + 2) == Some(&b'0');
            }
            (Err(_), _) => {}
        }
    }

    fn verdict(&self) -> Option<Marks> {
        // A format that writes 1.250 with its zero would write 585 as 585.000, so that mark parts thousands.
        let groups = self.ends_in_zero.map(|ends| ends && self.has_small_whole_sum);
        match (self.is_decimal, self.is_spaced, groups) {
            ([true, false], ..) | ([false, false], false, [false, true]) => Some(DecimalMark::Point.marks()),
            ([false, true], ..) | ([false, false], false, [true, false]) => Some(DecimalMark::Comma.marks()),
            ([false, false], true, _) => Some(Marks { point: Mark::Ambiguous, comma: Mark::Decimal }),
            _ => None,
        }
    }
}

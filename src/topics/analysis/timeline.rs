//! When a period ends, as far as its name tells.

use crate::topics::prelude::*;

/// The words that may stand beside a year and leave it just that year.
const YEAR_WORDS: [&str; 6] = ["rok", "r", "k", "year", "fy", "y"];
const QUARTER_WORDS: [&str; 5] = ["q", "čtvrtletí", "čtvrt", "kvartál", "quarter"];
const MONTH_NAMES: [[&str; 2]; 12] = [
    ["leden", "january"],
    ["únor", "february"],
    ["březen", "march"],
    ["duben", "april"],
    ["květen", "may"],
    ["červen", "june"],
    ["červenec", "july"],
    ["srpen", "august"],
    ["září", "september"],
    ["říjen", "october"],
    ["listopad", "november"],
    ["prosinec", "december"],
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct End {
    pub(super) year: i32,
    month: i32,
    /// The name says nothing more, unlike `2024 plan` or `Alfa 2024`, which may share their year.
    pub(super) is_plain: bool,
}

impl End {
    /// Reads `2024`, `3`, `FY24`, `2023/24`, `31. 12. 2024`, `2024-06`, `Q1 2024` or `March 2024`.
    pub(super) fn of(name: &Text) -> Option<Self> {
        let name = name.to_lowercase();
        let numbers = name.split(|own: char| !own.is_ascii_digit()).filter_map(|digits| digits.parse().ok());
        let numbers: Vec<i32> = numbers.collect();
        let words = name.split(|own: char| !own.is_alphabetic());
        let words: Vec<_> = words.filter(|word| !word.is_empty() && !YEAR_WORDS.contains(word)).collect();
        let Some(position) = numbers.iter().position(|number| (1900..=2100).contains(number)) else {
            let [year @ 0..100] = numbers[..] else { return None };
            return words.is_empty().then_some(Self { year, month: 12, is_plain: true });
        };
        let year = numbers[position];
        let month = match (&numbers[..position], &numbers[position + 1..], &words[..]) {
            ([], [], []) => Some(12),
            // A financial year, and not a month, as in 2009/10.
            ([], [next], []) if name.contains('/') && next % 100 == (year + 1) % 100 => Some(12),
            ([month @ 1..=12] | [_, month @ 1..=12], [], []) => Some(*month),
            ([month @ 1..=12, 13..=31], [], []) | ([], [month @ 1..=12, ..], []) => Some(*month),
            ([quarter @ 1..=4], [], [word]) | ([], [quarter @ 1..=4], [word])
                if QUARTER_WORDS.contains(word) =>
            {
                Some(3 * quarter)
            }
            ([] | [_], [], [word]) => month_named(word),
            _ => None,
        };
        Some(Self { year, month: month.unwrap_or(12), is_plain: month.is_some() })
    }

    /// Whole years, unless both names give the month.
    pub(super) fn months_since(self, other: Self) -> i32 {
        let months = if self.is_plain && other.is_plain { self.month - other.month } else { 0 };
        12 * (self.year - other.year) + months
    }
}

fn month_named(word: &str) -> Option<i32> {
    let is_named = |[czech, english]: &[&str; 2]| word == *czech || word == *english || word == &english[..3];
    (1..).zip(&MONTH_NAMES).find(|(_, names)| is_named(names)).map(|(month, _)| month)
}

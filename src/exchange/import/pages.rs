//! A choice of pages, written as in a print dialog: `3-5, 8`.

use std::fmt;
use std::ops::RangeInclusive;

use crate::text::Message;

/// Pages count from 1, as a viewer shows them.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Pages(Vec<RangeInclusive<u32>>);

impl Pages {
    /// `numbers` ascend; `None` if there are none.
    pub(super) fn of(numbers: impl Iterator<Item = u32>) -> Option<Self> {
        let numbers = Vec::from_iter(numbers);
        let runs = numbers.chunk_by(|one, next| one + 1 == *next).map(|run| run[0]..=run[run.len() - 1]);
        (!numbers.is_empty()).then(|| Self(runs.collect()))
    }

    pub(super) fn contains(&self, page: u32) -> bool {
        self.0.iter().any(|range| range.contains(&page))
    }

    pub(super) fn last(&self) -> u32 {
        self.0.iter().map(|range| *range.end()).max().unwrap_or(0)
    }

    pub(crate) fn parse(text: &str) -> Result<Self, Message> {
        let range = |part: &str| {
            let (first, last) = part.split_once(['-', '–']).unwrap_or((part, part));
            let (first, last) = (first.trim().parse().ok()?, last.trim().parse().ok()?);
            (1..=last).contains(&first).then_some(first..=last)
        };
        let ranges = text.split([',', ';']).filter(|part| !part.trim().is_empty()).map(range);
        let pages = ranges.collect::<Option<Vec<_>>>().filter(|ranges| !ranges.is_empty());
        pages.map(Self).ok_or_else(|| Message::new("import-wants-pages").quoting("text", text))
    }
}

impl fmt::Display for Pages {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let written = |range: &RangeInclusive<u32>| match (range.start(), range.end()) {
            (first, last) if first == last => first.to_string(),
            (first, last) => format!("{first}–{last}"),
        };
        formatter.write_str(&Vec::from_iter(self.0.iter().map(written)).join(", "))
    }
}

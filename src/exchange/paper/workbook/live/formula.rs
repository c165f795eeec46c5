//! A spreadsheet formula whose references are not yet addresses.

use jiff::civil::{Date, date};
use rust_decimal::Decimal;

use crate::engine::calendar;
use crate::exchange::paper::workbook::layout::Spot;
use crate::exchange::paper::workbook::pen::nearest;

/// How tightly a formula binds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Rank {
    Comparison,
    Sum,
    Product,
    Power,
    Atom,
}

#[derive(Clone, Debug)]
pub(super) enum Piece {
    Text(String),
    /// With dollar signs if it stays put when the formula is copied.
    Cell {
        spot: Spot,
        stays: bool,
    },
    Range(Spot, Spot),
}

#[derive(Clone, Debug)]
pub(super) struct Formula {
    pub(super) pieces: Vec<Piece>,
    rank: Rank,
}

impl Formula {
    pub(super) fn word(text: impl Into<String>) -> Self {
        Self { pieces: vec![Piece::Text(text.into())], rank: Rank::Atom }
    }

    pub(super) fn number(number: Decimal) -> Self {
        let rank = if number.is_sign_negative() { Rank::Sum } else { Rank::Atom };
        Self { rank, ..Self::word(nearest(number).to_string()) }
    }

    pub(super) fn text(text: &str) -> Self {
        // Excel takes 255 UTF-16 units in one literal.
        let parts = Vec::from_iter(text.chars())
            .chunks(120)
            .map(|part| String::from_iter(part).replace('"', "\"\""))
            .collect::<Vec<_>>();
        Self {
            rank: if parts.len() > 1 { Rank::Sum } else { Rank::Atom },
            ..Self::word(format!("\"{}\"", parts.join("\"&\"")))
        }
    }

    pub(super) fn cell(spot: Spot, stays: bool) -> Self {
        Self { pieces: vec![Piece::Cell { spot, stays }], rank: Rank::Atom }
    }

    pub(super) fn range(first: Spot, last: Spot) -> Self {
        if first == last {
            Self::cell(first, false)
        } else {
            Self { pieces: vec![Piece::Range(first, last)], rank: Rank::Atom }
        }
    }

    pub(super) fn undefined() -> Self {
        Self::word("NA()")
    }

    pub(super) fn call(name: &str, arguments: impl IntoIterator<Item = Self>) -> Self {
        let mut pieces = vec![Piece::Text(format!("{name}("))];
        for (index, argument) in arguments.into_iter().enumerate() {
            pieces.extend((index > 0).then(|| Piece::Text(",".into())).into_iter().chain(argument.pieces));
        }
        pieces.push(Piece::Text(")".into()));
        Self { pieces, rank: Rank::Atom }
    }

    /// This value while `condition` holds, and `#N/A` after.
    pub(super) fn only_if(self, condition: Self) -> Self {
        Self::call("IF", [condition, self, Self::undefined()])
    }

    pub(super) fn rounded(self, places: u32) -> Self {
        Self::call("ROUND", [self, Self::number(places.into())])
    }

    pub(super) fn with(self, sign: &str, right: Self) -> Self {
        let (rank, left_rank, right_rank) = match sign {
            "+" | "-" | "&" => (Rank::Sum, Rank::Sum, Rank::Product),
            "*" => (Rank::Product, Rank::Product, Rank::Product),
            "/" => (Rank::Product, Rank::Product, Rank::Power),
            "^" => (Rank::Power, Rank::Atom, Rank::Atom),
            _ => (Rank::Comparison, Rank::Sum, Rank::Sum),
        };
        let pieces =
            [self.within(left_rank), vec![Piece::Text(sign.into())], right.within(right_rank)].concat();
        Self { pieces, rank }
    }

    /// A spreadsheet's minus binds before a power, so anything but an atom is bracketed.
    pub(super) fn negated(self) -> Self {
        Self { pieces: [vec![Piece::Text("-".into())], self.within(Rank::Atom)].concat(), rank: Rank::Sum }
    }

    fn within(self, least: Rank) -> Vec<Piece> {
        if self.rank >= least { self.pieces } else { Self::call("", [self]).pieces }
    }

    /// The cell that it merely points to.
    pub(super) fn as_cell(&self) -> Option<Spot> {
        if let [Piece::Cell { spot, .. }] = self.pieces[..] { Some(spot) } else { None }
    }
}

/// The number that a spreadsheet holds for a date from March 1900 on.
pub(super) fn serial(day: Date) -> Decimal {
    calendar::actual_days(date(1899, 12, 30), day).into()
}

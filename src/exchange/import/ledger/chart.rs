//! Which row of the forms each account goes to, from `assets/accounts.ron`.

use std::sync::LazyLock;

use rust_decimal::Decimal;
use serde::Deserialize;

use crate::exchange::import::vocabulary::{Item, Part};

type Row = (Part, Item);

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Chart {
    assets: Vec<Entry>,
    capital: Vec<Entry>,
    income: Vec<Entry>,
    /// Accounts with a usual balance on the other side than their row's.
    contra: String,
    any_term: String,
    outside: String,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Entry {
    item: Item,
    /// The row that includes this one.
    within: Option<Item>,
    #[serde(default)]
    accounts: String,
    /// Accounts that go here only with a balance on this side of the balance sheet.
    #[serde(default)]
    by_side: String,
}

pub(super) struct Found {
    pub(super) row: Row,
    is_by_group: bool,
    is_any_term: bool,
    pub(super) is_by_side: bool,
}

pub(super) static CHART: LazyLock<Chart> = LazyLock::new(|| crate::assets::parsed("accounts.ron"));

/// The length of the longest of `beginnings` that `code` has.
fn fit(beginnings: &str, code: &str) -> Option<usize> {
    beginnings.split_whitespace().filter(|own| code.starts_with(own)).map(str::len).max()
}

impl Found {
    /// The notes that list this account.
    pub(super) fn doubts(&self) -> impl Iterator<Item = &'static str> {
        let is_long = matches!(self.row.1, Item::Long | Item::LongBonds | Item::LongCredit);
        let term = if is_long { "import-ledger-long" } else { "import-ledger-short" };
        [self.is_by_group.then_some("import-ledger-by-group"), self.is_any_term.then_some(term)]
            .into_iter()
            .flatten()
    }
}

impl Chart {
    fn entries(&self) -> impl Iterator<Item = (Part, &Entry)> {
        let parts = Part::ALL.into_iter().zip([&self.assets, &self.capital, &self.income]);
        parts.flat_map(|(part, entries)| entries.iter().map(move |entry| (part, entry)))
    }

    pub(super) fn is_outside(&self, code: &str) -> bool {
        fit(&self.outside, code).is_some()
    }

    pub(super) fn is_contra(&self, code: &str) -> bool {
        fit(&self.contra, code).is_some()
    }

    /// A debit balance is positive.
    pub(super) fn place(&self, code: &str, balance: Decimal) -> Option<Found> {
        let side = if balance.is_sign_negative() { Part::Capital } else { Part::Assets };
        let fitting = self.entries().filter_map(|(part, entry)| {
            let by_side = fit(&entry.by_side, code).filter(|_| part == side);
            Some((fit(&entry.accounts, code).max(by_side)?, by_side.is_some(), (part, entry.item)))
        });
        let (length, is_by_side, row) = fitting.max_by_key(|(length, ..)| *length)?;
        Some(Found {
            row,
            is_by_group: length < 3,
            is_any_term: fit(&self.any_term, code).is_some(),
            is_by_side,
        })
    }

    /// A row and all that include it. The year's profit is also a row of the equity.
    pub(super) fn with_totals(&self, row: Row) -> impl Iterator<Item = Row> {
        std::iter::successors(Some(row), |row| match row {
            (Part::Income, Item::Net) => Some((Part::Capital, Item::CurrentProfit)),
            _ => Some((row.0, self.entries().find(|(part, entry)| (*part, entry.item) == *row)?.1.within?)),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_row_leads_to_a_total_and_no_account_has_two_rows() {
        let (chart, mut seen) = (&*CHART, std::collections::HashSet::new());
        for (part, entry) in chart.entries() {
            assert_eq!(
                chart.with_totals((part, entry.item)).take(20).last().unwrap().1,
                Item::Total,
                "{:?}",
                entry.item
            );
            assert!(part.entries().any(|own| own.item == entry.item), "{:?}", entry.item);
            entry.accounts.split_whitespace().for_each(|code| assert!(seen.insert(code), "{code}"));
            for code in entry.by_side.split_whitespace() {
                let side = |balance: i32| chart.place(code, balance.into()).map(|found| found.row.0);
                assert_eq!([side(1), side(-1)], [Some(Part::Assets), Some(Part::Capital)], "{code}");
            }
        }
    }
}

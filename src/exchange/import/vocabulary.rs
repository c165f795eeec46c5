//! The rows of the forms and their spellings, from `assets/statutory-forms.ron`.

use std::collections::HashMap;
use std::sync::LazyLock;

use serde::Deserialize;

use super::words::Words;
use crate::engine::Path;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) enum Part {
    Assets,
    Capital,
    Income,
}

/// The forms changed in 2016.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
pub(super) enum Layout {
    Old,
    New,
}

/// A row of a form that some line of `periods` is made from. Some are in more than one part.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Deserialize)]
#[rustfmt::skip]
pub(super) enum Item {
    Total, Long, Short, Trade, Accruals, InnerAccruals,

    Unpaid, Fixed, Intangible, Tangible, Investments, Current, Inventory, Goods, Receivables, Securities,
    Money, Till, BankAccounts,

    Equity, ShareCapital, CapitalFunds, ProfitFunds, PriorProfit, CurrentProfit, Advance, Liabilities,
    Provisions, Payables, LongBonds, LongCredit, ShortBonds, ShortCredit, Assistance, Bank, LongBank,
    ShortBank, BankAssistance,

    Operating, Pretax, AfterTax, Net, Products, Output, Stock, OwnWork, GoodsCost, Consumption, Materials,
    Services, Personnel, Fees, Adjustments, Depreciation, Disposals, MaterialSales, OtherIncome,
    SundryIncome, BookValue, Reserves, OtherCosts, IncomeTransfer, CostTransfer, SecuritiesSold,
    SecuritiesCost, LongIncome, OtherLongIncome, LongCosts, ShortIncome, AssetCosts, Gains, Losses,
    FinancialReserves, InterestIncome, Interest, FinancialIncome, FinancialCosts, FinancialIncomeTransfer,
    FinancialCostTransfer, Tax, TaxDue, Deferred, ExtraIncome, ExtraCosts, ExtraTax, Transfer,

    Employees, Overdue, Leases, MarketValue,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Entry {
    pub(super) item: Item,
    /// The line of `periods` that the item chiefly goes to.
    pub(super) line: String,
    #[serde(default)]
    old: String,
    #[serde(default)]
    new: String,
    /// The one layout that has the item.
    pub(super) only: Option<Layout>,
    /// The item is this only below that heading.
    pub(super) within: Option<Item>,
    /// The label belongs to no other part, so it shows which part has begun.
    #[serde(default)]
    pub(super) opens: bool,
    #[serde(default)]
    pub(super) labels: Patterns,
    /// Rows whose amounts this one includes.
    #[serde(default)]
    pub(super) details: Patterns,
}

impl Entry {
    pub(super) fn path(&'static self) -> Path {
        Path::cell("periods", 0, self.line.as_str())
    }

    pub(super) fn designation(&self, layout: Layout) -> &str {
        if layout == Layout::Old { &self.old } else { &self.new }
    }
}

/// Beginnings of labels, parted by `;`. One marked `=` must be the whole label.
#[derive(Debug, Default, Deserialize)]
#[serde(from = "String")]
pub(super) struct Patterns(Vec<(Words, bool)>);

impl From<String> for Patterns {
    fn from(text: String) -> Self {
        Self(text.split(';').map(|own| (Words::of(own), own.trim_start().starts_with('='))).collect())
    }
}

impl Patterns {
    /// The number of words of the longest pattern that fits.
    pub(super) fn fit(&self, label: &Words) -> Option<usize> {
        let fits = |(pattern, is_whole): &&(Words, bool)| {
            if *is_whole { label.is(pattern) } else { label.begins_with(pattern) }
        };
        self.0.iter().filter(fits).map(|(pattern, _)| pattern.len()).max().filter(|_| label.is_telling())
    }
}

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Vocabulary {
    assets: Vec<Entry>,
    capital: Vec<Entry>,
    income: Vec<Entry>,
    /// Figures that may stand under any statement.
    notes: Vec<Entry>,
    /// Sums of other rows, which `periods` has no line for.
    pub(super) subtotals: Patterns,
    /// Rows of the income statement by function, whose designations mean something else here.
    pub(super) by_function: Patterns,
    pub(super) only_old: Patterns,
    pub(super) only_new: Patterns,
    /// By the element of a filing: its last `c_radku`, and the items of those that are read.
    pub(super) filed: HashMap<String, (u16, HashMap<u16, Item>)>,
    full_labels: HashMap<String, String>,
}

pub(super) static VOCABULARY: LazyLock<Vocabulary> =
    LazyLock::new(|| crate::assets::parsed("statutory-forms.ron"));

impl Part {
    pub(super) const ALL: [Self; 3] = [Self::Assets, Self::Capital, Self::Income];

    pub(super) fn entries(self) -> impl Iterator<Item = &'static Entry> {
        let Vocabulary { assets, capital, income, notes, .. } = &*VOCABULARY;
        [assets, capital, income][self as usize].iter().chain(notes)
    }
}

/// Whether any form has such a row.
pub(super) fn is_known(label: &Words) -> bool {
    let patterns =
        Part::ALL.into_iter().flat_map(Part::entries).flat_map(|entry| [&entry.labels, &entry.details]);
    patterns.chain([&VOCABULARY.subtotals]).any(|patterns| patterns.fit(label).is_some())
}

/// The Czech name of a line of `periods` where the screen shortens it.
pub(super) fn full_label(key: &str) -> Option<String> {
    VOCABULARY.full_labels.get(key).cloned()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::engine::Field;

    #[test]
    fn the_vocabulary_names_real_lines() {
        let periods = Field::find(crate::topics::find("statements").unwrap().inputs(), "periods").unwrap();
        let entries = || Part::ALL.into_iter().flat_map(Part::entries);
        for key in entries().map(|entry| &entry.line).chain(VOCABULARY.full_labels.keys()) {
            assert!(Field::find(&periods.columns, key).is_some(), "{key}");
        }
        assert!(
            entries()
                .flat_map(|entry| entry.labels.0.iter().chain(&entry.details.0))
                .all(|(words, _)| words.len() > 0)
        );
    }
}

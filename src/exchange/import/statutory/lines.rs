//! From the items of one period of a statement to the lines of `periods`.

use std::collections::HashMap;

use rust_decimal::Decimal;

use crate::exchange::import::vocabulary::Item::{self, *};
use crate::exchange::import::vocabulary::{Layout, Part};

type Amount = Option<Decimal>;

/// Those that the forms print as positive though they lower the profit.
#[rustfmt::skip]
const COSTS: [Item; 25] = [
    GoodsCost, Consumption, Materials, Services, Personnel, Fees, Adjustments, Depreciation, BookValue,
    Reserves, OtherCosts, CostTransfer, SecuritiesCost, LongCosts, AssetCosts, Losses, FinancialReserves,
    Interest, FinancialCosts, FinancialCostTransfer, Tax, TaxDue, Deferred, ExtraCosts, ExtraTax,
];

/// The items that are not blank.
#[derive(Clone, Default)]
pub(in crate::exchange::import) struct Amounts(HashMap<Item, Decimal>);

pub(in crate::exchange::import) fn is_cost(item: Item, layout: Layout) -> bool {
    COSTS.contains(&item) || (layout == Layout::New && matches!(item, Stock | OwnWork))
}

/// Blank only if all are.
fn total(amounts: impl IntoIterator<Item = Amount>) -> Amount {
    amounts.into_iter().flatten().reduce(Decimal::saturating_add)
}

impl Amounts {
    pub(in crate::exchange::import) fn set(&mut self, item: Item, amount: Amount) {
        self.0.extend(amount.map(|amount| (item, amount)));
    }

    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(in crate::exchange::import) fn get(&self, item: Item) -> Amount {
        self.0.get(&item).copied()
    }

    fn sum(&self, items: &[Item]) -> Amount {
        total(items.iter().map(|item| self.get(*item)))
    }

    /// Blank if `whole` is.
    fn less(&self, whole: Item, parts: &[Item]) -> Amount {
        Some(self.get(whole)?.saturating_sub(self.sum(parts).unwrap_or_default()))
    }

    /// Some accounting programs print every cost with a minus. Returns whether this one did.
    pub(super) fn turn_negative_costs(&mut self, layout: Layout) -> bool {
        let main: Vec<_> = [GoodsCost, Consumption, Personnel]
            .iter()
            .filter_map(|item| self.get(*item))
            .filter(|own| !own.is_zero())
            .collect();
        let is_negative = main.len() > 1 && main.iter().all(Decimal::is_sign_negative);
        self.0
            .iter_mut()
            .filter(|(item, _)| is_negative && is_cost(**item, layout))
            .for_each(|(_, amount)| *amount = -*amount);
        is_negative
    }

    /// Accruals that the total has no room for must stand inside the receivables or the payables.
    pub(super) fn find_inner_accruals(&mut self, part: Part, layout: Layout) {
        let (holder, others): (_, &[_]) = if part == Part::Assets {
            (Current, &[Unpaid, Fixed, Current])
        } else {
            (Liabilities, &[Equity, Liabilities])
        };
        let is_full =
            self.get(holder).is_some() && self.less(Total, others).is_some_and(|rest| rest.is_zero());
        let is_beyond_rounding = self.get(Accruals).is_some_and(|own| own > Decimal::TWO);
        if layout == Layout::New && is_full && is_beyond_rounding && self.get(InnerAccruals).is_none() {
            let accruals = self.0.remove(&Accruals);
            self.set(InnerAccruals, accruals);
        }
    }

    /// The messages that say what an abridged form has left in one sum.
    pub(super) fn lumps(&self, part: Part, layout: Layout) -> impl Iterator<Item = &'static str> {
        let has = |amount: Amount| amount.is_some_and(|own| !own.is_zero());
        let unsplit = |whole, parts: &[Item]| self.sum(parts).is_none() && has(self.get(whole));
        let is_new = layout == Layout::New;
        let debts = self.sum(&[Payables, Long, Short]);
        let details = self.sum(&[LongBonds, LongCredit, ShortBonds, ShortCredit, Assistance, Trade]);
        let lumps = [
            (
                self.get(Short).is_none() && has(self.less(Receivables, &[Long, InnerAccruals])),
                "import-lumped-receivables",
            ),
            (
                self.get(Short).is_none() && has(self.less(Payables, &[Long, InnerAccruals])),
                "import-lumped-payables",
            ),
            (unsplit(Bank, &[LongBank, ShortBank, BankAssistance]), "import-lumped-bank-loans"),
            (part == Part::Capital && is_new && has(debts) && details.is_none(), "import-lumped-loans"),
            (unsplit(Output, &[Products]), "import-lumped-output"),
            (
                is_new && has(self.get(Goods)) && unsplit(Consumption, &[GoodsCost]),
                "import-lumped-consumption",
            ),
        ];
        lumps.into_iter().filter(|(applies, _)| *applies).map(|(_, id)| id)
    }

    /// Every line of the part, blank ones too, and those of the notes that it has.
    pub(super) fn lines(&self, part: Part, layout: Layout) -> Vec<(&'static str, Amount)> {
        let mut lines = match (part, layout) {
            (Part::Assets, _) => self.assets(layout),
            (Part::Capital, _) => self.capital(),
            (Part::Income, Layout::Old) => [self.income(), self.old_income()].concat(),
            (Part::Income, Layout::New) => [self.income(), self.new_income()].concat(),
        };
        let notes = [
            ("employees", Employees),
            ("overdue_payables", Overdue),
            ("lease_commitments", Leases),
            ("market_value", MarketValue),
        ];
        lines.extend(
            notes.map(|(key, item)| (key, self.get(item))).into_iter().filter(|(_, amount)| amount.is_some()),
        );
        lines
    }

    fn assets(&self, layout: Layout) -> Vec<(&'static str, Amount)> {
        let money = self.get(Money).or(self.sum(&[Till, BankAccounts]));
        // Until 2015 the short-term financial assets included the money.
        let cash = if layout == Layout::Old {
            self.get(Securities).or(money)
        } else {
            total([self.get(Securities), money])
        };
        vec![
            ("total_assets", self.get(Total)),
            ("fixed_assets", self.get(Fixed)),
            ("intangible_assets", self.get(Intangible)),
            ("tangible_assets", self.get(Tangible)),
            ("financial_investments", self.get(Investments)),
            ("current_assets", self.less(Current, &[InnerAccruals])),
            ("inventory", self.get(Inventory)),
            ("goods_inventory", self.get(Goods)),
            ("long_receivables", self.get(Long)),
            ("short_receivables", self.get(Short).or(self.less(Receivables, &[Long, InnerAccruals]))),
            ("trade_receivables", self.get(Trade)),
            ("cash", cash),
            ("other_assets", self.sum(&[Unpaid, InnerAccruals, Accruals])),
        ]
    }

    fn capital(&self) -> Vec<(&'static str, Amount)> {
        let short_loans = [ShortBonds, ShortCredit, Assistance];
        let unsplit = self.less(Payables, &[&[Long, InnerAccruals][..], &short_loans].concat());
        let short_bank = self.less(Bank, &[LongBank]).or(self.sum(&[ShortBank, BankAssistance]));
        vec![
            ("total_assets", self.get(Total)),
            ("equity", self.get(Equity)),
            ("share_capital", self.get(ShareCapital)),
            ("capital_funds", self.get(CapitalFunds)),
            ("profit_funds", self.get(ProfitFunds)),
            ("retained_earnings", self.sum(&[PriorProfit, Advance])),
            ("current_profit", self.get(CurrentProfit)),
            ("liabilities", self.less(Liabilities, &[InnerAccruals])),
            ("provisions", self.get(Provisions)),
            ("long_payables", self.less(Long, &[LongBonds, LongCredit])),
            ("long_loans", self.sum(&[LongBonds, LongCredit, LongBank])),
            ("short_payables", self.less(Short, &short_loans).or(unsplit)),
            ("trade_payables", self.get(Trade)),
            ("short_loans", total([self.sum(&short_loans), short_bank])),
            ("accruals", self.sum(&[InnerAccruals, Accruals])),
        ]
    }

    fn income(&self) -> Vec<(&'static str, Amount)> {
        let financial_income = [
            SecuritiesSold,
            LongIncome,
            OtherLongIncome,
            ShortIncome,
            Gains,
            InterestIncome,
            FinancialIncome,
            FinancialIncomeTransfer,
            ExtraIncome,
        ];
        let financial_costs = [
            SecuritiesCost,
            LongCosts,
            AssetCosts,
            Losses,
            FinancialReserves,
            FinancialCosts,
            FinancialCostTransfer,
            ExtraCosts,
        ];
        vec![
            ("goods_sales", self.get(Goods)),
            ("goods_cost", self.get(GoodsCost)),
            ("personnel_costs", self.get(Personnel)),
            ("depreciation", self.get(Depreciation).or(self.get(Adjustments))),
            ("asset_sales", self.sum(&[Disposals, MaterialSales])),
            ("operating_profit", self.get(Operating)),
            ("financial_income", self.sum(&financial_income)),
            ("interest_expense", self.get(Interest)),
            ("financial_costs", self.sum(&financial_costs)),
            ("pretax_profit", self.get(Pretax)),
            ("income_tax", total([self.get(Tax).or(self.sum(&[TaxDue, Deferred])), self.get(ExtraTax)])),
            ("deferred_tax", self.get(Deferred)),
            ("net_profit", self.get(Net).or(self.get(AfterTax))),
        ]
    }

    fn old_income(&self) -> Vec<(&'static str, Amount)> {
        let own_output = self.less(Output, &[Products]).or(self.sum(&[Stock, OwnWork]));
        vec![
            ("product_sales", self.get(Products).or(self.get(Output))),
            ("own_output", self.get(Products).and(own_output)),
            ("consumption", self.get(Consumption).or(self.sum(&[Materials, Services]))),
            ("other_operating_income", self.sum(&[OtherIncome, IncomeTransfer])),
            ("other_operating_costs", self.sum(&[Fees, BookValue, Reserves, OtherCosts, CostTransfer])),
        ]
    }

    fn new_income(&self) -> Vec<(&'static str, Amount)> {
        let allowances = self.get(Depreciation).and(self.less(Adjustments, &[Depreciation]));
        vec![
            ("product_sales", self.get(Products)),
            // The new form prints these two as costs.
            ("own_output", self.sum(&[Stock, OwnWork]).map(|cost| Decimal::ZERO.saturating_sub(cost))),
            ("consumption", self.less(Consumption, &[GoodsCost]).or(self.sum(&[Materials, Services]))),
            (
                "other_operating_income",
                self.less(OtherIncome, &[Disposals, MaterialSales]).or(self.get(SundryIncome)),
            ),
            ("other_operating_costs", total([self.get(OtherCosts), allowances])),
        ]
    }
}

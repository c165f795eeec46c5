//! The double entry of each kind of transaction.

use crate::topics::prelude::*;

choices! {
    pub(crate) enum Operation {
        CashSale = "cash-sale",
        CreditSale = "credit-sale",
        CustomerPays = "customer-pays",
        CostPaid = "cost-paid",
        CostOnCredit = "cost-on-credit",
        StockBoughtForCash = "stock-bought-for-cash",
        StockBoughtOnCredit = "stock-bought-on-credit",
        StockUsed = "stock-used",
        SupplierPaid = "supplier-paid",
        Depreciation = "depreciation",
        AssetBoughtForCash = "asset-bought-for-cash",
        AssetBoughtOnCredit = "asset-bought-on-credit",
        AssetSupplierPaid = "asset-supplier-paid",
        AssetSold = "asset-sold",
        OwnerContribution = "owner-contribution",
        ProfitPaidOut = "profit-paid-out",
        LoanReceived = "loan-received",
        LoanRepaid = "loan-repaid",
        PayableTurnedIntoLoan = "payable-turned-into-loan",
    }

    /// An item of the balance sheet; the assets come first.
    pub(crate) enum Item {
        FixedAssets = "fixed-assets",
        Inventory = "inventory",
        Receivables = "receivables",
        Cash = "cash",
        Equity = "equity",
        Loans = "loans",
        Payables = "payables",
    }

    pub(crate) enum BalanceChange {
        AssetSwap = "asset-swap",
        BothUp = "both-up",
        BothDown = "both-down",
        CapitalSwap = "capital-swap",
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Activity {
    Operating,
    Investing,
    Financing,
}

/// Revenue is a credit to equity and a cost a debit; `in_profit` tells them from dealings with owners.
#[derive(Clone, Copy)]
pub(super) struct Posting {
    debit: Item,
    credit: Item,
    in_profit: bool,
    pub(super) activity: Option<Activity>,
}

impl Operation {
    pub(super) fn posting(self) -> Posting {
        use Activity::{Financing, Investing, Operating};
        use Item::{Cash, Equity, FixedAssets, Inventory, Loans, Payables, Receivables};

        let transfer = |debit, credit, activity| Posting { debit, credit, in_profit: false, activity };
        let revenue = |debit, activity| Posting { debit, credit: Equity, in_profit: true, activity };
        let cost = |credit, activity| Posting { debit: Equity, credit, in_profit: true, activity };
        match self {
            Self::CashSale => revenue(Cash, Some(Operating)),
            Self::CreditSale => revenue(Receivables, None),
            Self::CustomerPays => transfer(Cash, Receivables, Some(Operating)),
            Self::CostPaid => cost(Cash, Some(Operating)),
            Self::CostOnCredit => cost(Payables, None),
            Self::StockBoughtForCash => transfer(Inventory, Cash, Some(Operating)),
            Self::StockBoughtOnCredit => transfer(Inventory, Payables, None),
            Self::StockUsed => cost(Inventory, None),
            Self::SupplierPaid => transfer(Payables, Cash, Some(Operating)),
            Self::Depreciation => cost(FixedAssets, None),
            Self::AssetBoughtForCash => transfer(FixedAssets, Cash, Some(Investing)),
            Self::AssetBoughtOnCredit => transfer(FixedAssets, Payables, None),
            Self::AssetSupplierPaid => transfer(Payables, Cash, Some(Investing)),
            Self::AssetSold => revenue(Cash, Some(Investing)),
            Self::OwnerContribution => transfer(Cash, Equity, Some(Financing)),
            Self::ProfitPaidOut => transfer(Equity, Cash, Some(Financing)),
            Self::LoanReceived => transfer(Cash, Loans, Some(Financing)),
            Self::LoanRepaid => transfer(Loans, Cash, Some(Financing)),
            Self::PayableTurnedIntoLoan => transfer(Payables, Loans, None),
        }
    }
}

impl Item {
    fn is_asset(self) -> bool {
        self < Self::Equity
    }
}

impl Posting {
    pub(super) fn raises(self, item: Item) -> bool {
        item == if item.is_asset() { self.debit } else { self.credit }
    }

    pub(super) fn lowers(self, item: Item) -> bool {
        item == if item.is_asset() { self.credit } else { self.debit }
    }

    /// What posting `amount` adds to `item`, if it touches it.
    pub(super) fn effect_on(self, item: Item, amount: Num) -> Option<Num> {
        if self.lowers(item) { Some(-amount) } else { self.raises(item).then_some(amount) }
    }

    pub(super) fn effect_on_profit(self, amount: Num) -> Option<Num> {
        self.effect_on(Item::Equity, amount).filter(|_| self.in_profit)
    }

    pub(super) fn balance_change(self) -> BalanceChange {
        match (self.debit.is_asset(), self.credit.is_asset()) {
            (true, true) => BalanceChange::AssetSwap,
            (true, false) => BalanceChange::BothUp,
            (false, true) => BalanceChange::BothDown,
            (false, false) => BalanceChange::CapitalSwap,
        }
    }
}

//! What ratios are measured against: which sales, and closing or average balances.

use super::figures::{Figures, NO_PREVIOUS, with_previous};
use crate::topics::prelude::*;

choices! {
    pub(crate) enum SalesBasis { Sales = "sales", WithDisposals = "with-disposals", Revenue = "revenue" }

    pub(crate) enum Balances { Closing = "closing", Average = "average" }
}

/// An amount that knows its label, and so can say why nothing can be divided by it.
#[derive(Clone, Copy)]
pub(super) struct Base {
    label: &'static str,
    pub(super) amount: Num,
}

impl Base {
    pub(super) fn new(label: &'static str, amount: Num) -> Self {
        Self { label, amount }
    }

    pub(super) fn nonzero(self) -> Num {
        self.amount.nonzero(self.label)
    }

    pub(super) fn positive(self) -> Num {
        self.amount.positive(self.label)
    }
}

impl SalesBasis {
    pub(super) fn field() -> Field {
        choice().default(Self::Sales).convention()
    }

    pub(super) fn of(self, figures: &Figures) -> Base {
        match self {
            Self::Sales => Base::new("sales", figures.sales),
            Self::WithDisposals => figures.base("sales_with_disposals", figures.sales + figures.asset_sales),
            Self::Revenue => Base::new("revenue", figures.revenue),
        }
    }
}

impl Figures {
    /// A base that is no line of the statements, and so is a step of the working.
    pub(super) fn base(&self, label: &'static str, amount: Num) -> Base {
        Base::new(label, self.step(label, amount))
    }
}

impl Balances {
    pub(super) fn field() -> Field {
        choice().default(Self::Closing).convention()
    }

    pub(super) fn spans(self, all: &[Figures]) -> impl Iterator<Item = Span<'_>> {
        with_previous(all).map(move |(now, previous)| Span { now, previous, balances: self })
    }
}

/// A period from its opening balances to its closing ones.
#[derive(Clone, Copy)]
pub(super) struct Span<'a> {
    pub(super) now: &'a Figures,
    previous: Option<&'a Figures>,
    balances: Balances,
}

impl Span<'_> {
    /// The balance to set against the period's flows.
    pub(super) fn held(&self, label: &'static str, balance: impl Fn(&Figures) -> Num) -> Base {
        let amount = match self.balances {
            Balances::Closing => balance(self.now),
            Balances::Average => {
                let average = (self.previous.map_or(NO_PREVIOUS, &balance) + balance(self.now)) / 2;
                average.named_for(Kind::Money, label, format_args!("Ø {}", self.now.period))
            }
        };
        Base::new(label, amount)
    }

    /// Like `held`, for a sum of lines.
    pub(super) fn held_together(&self, label: &'static str, sum: impl Fn(&Figures) -> Num) -> Base {
        self.held(label, |figures| figures.step(label, sum(figures)))
    }

    pub(super) fn assets(&self) -> Base {
        self.held("total_assets", |figures| figures.total_assets)
    }

    pub(super) fn equity(&self) -> Base {
        self.held("equity", |figures| figures.equity)
    }
}

//! One period's statements as the analyses read them: completed, with the lines derived from them.

use std::ops::Deref;

use super::periods::{self, Nature, Period};
use crate::engine::Cell;
use crate::topics::prelude::*;

choices! {
    pub(crate) enum EbitBasis {
        PretaxPlusInterest = "pretax-plus-interest",
        Operating = "operating",
        WithoutDeferredTax = "without-deferred-tax",
    }
}

impl EbitBasis {
    pub(super) fn field() -> Field {
        choice().default(Self::PretaxPlusInterest).convention()
    }
}

pub(super) const NO_PREVIOUS: Num = Num::undefined(Reason::Because("reason-no-previous-period"));

pub(super) type Line = periods::Line<Figures>;

/// Declares `Figures` together with the list of its derived lines.
macro_rules! derived_lines {
    ($($key:ident: $nature:ident,)+) => {
        /// Dereferences to the typed lines, so that a formula need not tell the two kinds apart.
        pub(super) struct Figures {
            typed: Period,
            $(pub(super) $key: Num,)+
        }

        const DERIVED_LINES: &[Line] = &[$(Line {
            key: stringify!($key),
            nature: Nature::$nature,
            field: money,
            amount: |figures| figures.$key,
        }),+];
    };
}

derived_lines! {
    sales: Income,
    revenue: Income,
    costs: Cost,
    trade_margin: Income,
    value_added: Income,
    ebit: Income,
    ebitda: Income,
    cash_earnings: Income,
    short_debt: Balance,
    long_debt: Balance,
    working_capital: Balance,
}

impl Line {
    pub(super) fn all() -> impl Iterator<Item = &'static Self> {
        Self::TYPED.iter().chain(DERIVED_LINES)
    }

    pub(super) fn without_notes() -> impl Iterator<Item = &'static Self> {
        Self::all().filter(|line| line.nature != Nature::Note)
    }

    pub(super) fn column(&self) -> Field {
        (self.field)().keyed(self.key)
    }

    pub(super) fn percent_column(&self) -> Field {
        Field { kind: Kind::Percent, ..self.column() }
    }
}

/// A table with a row for each period, whose rows come from `Figures::row`.
pub(super) fn period_table(columns: impl Iterator<Item = Field>) -> Field {
    table()
        .rows_of("periods")
        .transposed()
        .with_columns([text().keyed("period")].into_iter().chain(columns).collect())
}

impl Deref for Figures {
    type Target = Period;

    fn deref(&self) -> &Period {
        &self.typed
    }
}

impl Figures {
    pub(super) fn of_all(periods: &[Period], ebit_basis: EbitBasis) -> Vec<Self> {
        periods.iter().map(|period| Self::of(&period.completed(), ebit_basis)).collect()
    }

    pub(super) fn of(completed: &Period, ebit_basis: EbitBasis) -> Self {
        let typed = completed.without_blanks();
        let sales = typed.step("sales", typed.product_sales + typed.goods_sales);
        let revenue = sales
            + typed.own_output
            + typed.asset_sales
            + typed.other_operating_income
            + typed.financial_income;
        let revenue = typed.step("revenue", revenue);
        let ebit = match ebit_basis {
            EbitBasis::PretaxPlusInterest => typed.pretax_profit + typed.interest_expense,
            EbitBasis::Operating => typed.operating_profit,
            EbitBasis::WithoutDeferredTax => {
                typed.pretax_profit + typed.interest_expense - typed.deferred_tax
            }
        };
        let ebit = typed.step("ebit", ebit);
        let short_debt = typed.step("short_debt", typed.short_payables + typed.short_loans);
        Self {
            sales,
            revenue,
            costs: typed.step("costs", revenue - typed.pretax_profit),
            trade_margin: typed.step("trade_margin", typed.goods_sales - typed.goods_cost),
            value_added: typed
                .step("value_added", sales + typed.own_output - typed.goods_cost - typed.consumption),
            ebit,
            ebitda: typed.step("ebitda", ebit + typed.depreciation),
            cash_earnings: typed.step("cash_earnings", typed.net_profit + typed.depreciation),
            short_debt,
            long_debt: typed.step("long_debt", typed.long_payables + typed.long_loans),
            working_capital: typed.step("working_capital", typed.current_assets - short_debt),
            typed,
        }
    }

    pub(super) fn over_assets(&self, amount: Num) -> Num {
        amount / self.total_assets.nonzero("total_assets")
    }

    /// This period's row of a `period_table`.
    pub(super) fn row(&self, amounts: impl Iterator<Item = Num>) -> Vec<Cell> {
        [Cell::known(self.period.clone().into())]
            .into_iter()
            .chain(amounts.map(|amount| amount.cell()))
            .collect()
    }
}

/// Each period with the one before it.
pub(super) fn with_previous(all: &[Figures]) -> impl Iterator<Item = (&Figures, Option<&Figures>)> {
    all.iter().zip([None].into_iter().chain(all.iter().map(Some)))
}

/// Stacked bars of the assets and of their financing, each line passed through `measure`.
pub(super) fn balance_sheet_charts(
    all: &[Figures],
    kind: Kind,
    measure: fn(&Figures, Num) -> Num,
) -> Vec<Chart> {
    let bars = || Bars::by(all.iter().map(|figures| &figures.period)).stacked();
    let line = |of: fn(&Figures) -> Num| all.iter().map(move |figures| measure(figures, of(figures)));
    let assets = bars()
        .series("fixed_assets", line(|figures| figures.fixed_assets))
        .series("current_assets", line(|figures| figures.current_assets))
        .series("other_assets", line(|figures| figures.other_assets));
    let financing = bars()
        .series("equity", line(|figures| figures.equity))
        .series("liabilities", line(|figures| figures.liabilities))
        .series("accruals", line(|figures| figures.accruals));
    vec![assets.chart("chart-assets", kind), financing.chart("chart-financing", kind)]
}

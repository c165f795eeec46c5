//! The five groups of financial ratios of one period, under the definitions that the user chose.

use std::ops::{RangeFrom, RangeInclusive};

use rust_decimal::Decimal;

use super::bases::{Base, SalesBasis, Span};
use super::figures::Figures;
use crate::topics::prelude::*;

pub(super) const USUAL_CURRENT_RATIO: RangeInclusive<Decimal> = dec!(1.5)..=dec!(2.5);
/// In points.
pub(super) const USUAL_DEBT_RATIO: RangeInclusive<i32> = 30..=60;
pub(super) const USUAL_INTEREST_COVER: RangeFrom<i32> = 5..;

choices! {
    pub(crate) enum ReceivablesBasis { ShortTerm = "short-term", All = "all", Trade = "trade" }

    pub(crate) enum PayablesBasis { ShortTerm = "short-term", WithLoans = "with-loans", Trade = "trade" }

    pub(crate) enum FlowBasis { Sales = "sales", Costs = "costs" }

    pub(crate) enum QuickAssets {
        CurrentLessInventory = "current-less-inventory",
        CashAndReceivables = "cash-and-receivables",
    }
}

results! {
    pub(crate) struct Profitability {
        period: Text = text(),
        roa: Num = percent(),
        roa_net: Num = percent(),
        roa_after_tax: Num = percent(),
        roe: Num = percent(),
        roce: Num = percent(),
        roce_net: Num = percent(),
        roi: Num = percent(),
        ros: Num = percent(),
        ebit_margin: Num = percent(),
        return_on_costs: Num = percent(),
        cost_ratio: Num = percent(),
        effective_tax_rate: Num = percent(),
    }

    pub(crate) struct Activity {
        period: Text = text(),
        asset_turnover: Num = number().places(2).unit(Unit::Times).norm(1..),
        asset_days: Num = number().places(1).unit(Unit::Days),
        inventory_turnover: Num = number().places(2).unit(Unit::Times),
        inventory_days: Num = number().places(1).unit(Unit::Days),
        goods_days: Num = number().places(1).unit(Unit::Days),
        receivables_turnover: Num = number().places(2).unit(Unit::Times),
        receivables_days: Num = number().places(1).unit(Unit::Days),
        payables_turnover: Num = number().places(2).unit(Unit::Times),
        payables_days: Num = number().places(1).unit(Unit::Days),
        cash_cycle: Num = number().places(1).total().unit(Unit::Days),
        solvency_rule: Flag = flag().good_if_true(),
    }

    pub(crate) struct Liquidity {
        period: Text = text(),
        current_ratio: Num = number().places(2).norm(USUAL_CURRENT_RATIO),
        quick_ratio: Num = number().places(2).norm(dec!(1)..=dec!(1.5)),
        cash_ratio: Num = number().places(2).norm(dec!(0.2)..=dec!(0.5)),
    }

    pub(crate) struct Debt {
        period: Text = text(),
        debt_ratio: Num = percent().norm(USUAL_DEBT_RATIO),
        broad_debt_ratio: Num = percent(),
        equity_ratio: Num = percent(),
        debt_to_equity: Num = number().places(2).norm(..=1),
        leverage: Num = number().places(2),
        interest_cover: Num = number().places(2).unit(Unit::Times).norm(USUAL_INTEREST_COVER),
        long_debt_to_equity: Num = percent().norm(..=60),
        long_debt_to_assets: Num = percent(),
        long_debt_to_liabilities: Num = percent(),
        long_debt_to_capital: Num = percent(),
        equity_cover: Num = number().places(2),
        long_capital_cover: Num = number().places(2).norm(1..),
    }

    pub(crate) struct Productivity {
        period: Text = text(),
        sales_per_employee: Num = money(),
        value_added_per_employee: Num = money(),
        personnel_per_employee: Num = money(),
        personnel_to_sales: Num = percent(),
        consumption_to_sales: Num = percent(),
        interest_to_sales: Num = percent(),
        value_added_to_sales: Num = percent(),
        personnel_to_value_added: Num = percent(),
        interest_to_value_added: Num = percent(),
        pretax_to_value_added: Num = percent(),
    }
}

pub(super) fn year_days() -> Field {
    integer().between(1, 366).default(360).unit(Unit::Days).convention()
}

/// The points on which textbooks define turnover differently.
pub(super) struct TurnoverBases {
    pub(super) year_days: Num,
    pub(super) receivables: ReceivablesBasis,
    pub(super) payables: PayablesBasis,
    pub(super) flow: FlowBasis,
}

impl Profitability {
    pub(super) fn of(span: Span<'_>, sales: SalesBasis, tax_rate: Num) -> Self {
        let now = span.now;
        let (assets, sales) = (span.assets().nonzero(), sales.of(now).nonzero());
        let long_capital =
            span.held_together("long_capital", |figures| figures.equity + figures.long_debt).positive();
        let paid_capital = span.held_together("paid_capital", |figures| {
            figures.equity + figures.long_loans + figures.short_loans
        });
        let ros = now.net_profit / sales;
        Self {
            period: now.period.clone(),
            roa: now.ebit / assets,
            roa_net: now.net_profit / assets,
            roa_after_tax: (now.net_profit + now.interest_expense * (1 - tax_rate)) / assets,
            roe: now.net_profit / span.equity().positive(),
            roce: now.ebit / long_capital,
            roce_net: now.net_profit / long_capital,
            roi: now.ebit / paid_capital.positive(),
            ros,
            ebit_margin: now.ebit / sales,
            return_on_costs: now.net_profit / now.costs.positive("costs"),
            cost_ratio: 1 - ros,
            effective_tax_rate: now.income_tax / now.pretax_profit.positive("pretax_profit"),
        }
    }
}

impl Activity {
    pub(super) fn of(span: Span<'_>, sales: SalesBasis, bases: &TurnoverBases) -> Self {
        let (now, sales) = (span.now, sales.of(span.now));
        let (inventory_flow, goods_flow, payables_flow) = match bases.flow {
            FlowBasis::Sales => (sales, Base::new("goods_sales", now.goods_sales), sales),
            FlowBasis::Costs => (
                Base::new("costs", now.costs),
                Base::new("goods_cost", now.goods_cost),
                now.base("purchased_inputs", now.goods_cost + now.consumption),
            ),
        };
        let (assets, inventory) = (span.assets(), span.held("inventory", |figures| figures.inventory));
        let (receivables, payables) = (bases.receivables.of(span), bases.payables.of(span));
        let turns = |balance: Base, flow: Base| flow.amount / balance.nonzero();
        let days = |balance: Base, flow: Base| balance.amount * bases.year_days / flow.nonzero();
        let inventory_days = days(inventory, inventory_flow);
        let (receivables_days, payables_days) = (days(receivables, sales), days(payables, payables_flow));
        Self {
            period: now.period.clone(),
            asset_turnover: turns(assets, sales),
            asset_days: days(assets, sales),
            inventory_turnover: turns(inventory, inventory_flow),
            inventory_days,
            goods_days: days(span.held("goods_inventory", |figures| figures.goods_inventory), goods_flow),
            receivables_turnover: turns(receivables, sales),
            receivables_days,
            payables_turnover: turns(payables, payables_flow),
            payables_days,
            cash_cycle: inventory_days + receivables_days - payables_days,
            solvency_rule: receivables_days.is_below(payables_days),
        }
    }
}

impl ReceivablesBasis {
    fn of(self, span: Span<'_>) -> Base {
        match self {
            Self::ShortTerm => span.held("short_receivables", |figures| figures.short_receivables),
            Self::All => span.held_together("all_receivables", |figures| {
                figures.short_receivables + figures.long_receivables
            }),
            Self::Trade => span.held("trade_receivables", |figures| figures.trade_receivables),
        }
    }
}

impl PayablesBasis {
    fn of(self, span: Span<'_>) -> Base {
        match self {
            Self::ShortTerm => span.held("short_payables", |figures| figures.short_payables),
            Self::WithLoans => span.held("short_debt", |figures| figures.short_debt),
            Self::Trade => span.held("trade_payables", |figures| figures.trade_payables),
        }
    }
}

impl Liquidity {
    pub(super) fn of(now: &Figures, quick_assets: QuickAssets) -> Self {
        let short_debt = now.short_debt.nonzero("short_debt");
        let quick_assets = match quick_assets {
            QuickAssets::CurrentLessInventory => now.current_assets - now.inventory,
            QuickAssets::CashAndReceivables => now.cash + now.short_receivables,
        };
        Self {
            period: now.period.clone(),
            current_ratio: now.current_assets / short_debt,
            quick_ratio: quick_assets / short_debt,
            cash_ratio: now.cash / short_debt,
        }
    }
}

impl Debt {
    pub(super) fn of(now: &Figures) -> Self {
        let (equity, fixed_assets) =
            (now.equity.positive("equity"), now.fixed_assets.nonzero("fixed_assets"));
        let long_capital = now.base("long_capital", now.equity + now.long_debt);
        Self {
            period: now.period.clone(),
            debt_ratio: now.over_assets(now.liabilities),
            broad_debt_ratio: now.over_assets(now.liabilities + now.accruals + now.lease_commitments),
            equity_ratio: now.over_assets(now.equity),
            debt_to_equity: now.liabilities / equity,
            leverage: now.total_assets / equity,
            interest_cover: now.ebit / now.interest_expense.nonzero("interest_expense"),
            long_debt_to_equity: now.long_debt / equity,
            long_debt_to_assets: now.over_assets(now.long_debt),
            long_debt_to_liabilities: now.long_debt / now.liabilities.nonzero("liabilities"),
            long_debt_to_capital: now.long_debt / long_capital.positive(),
            equity_cover: now.equity / fixed_assets,
            long_capital_cover: long_capital.amount / fixed_assets,
        }
    }
}

impl Productivity {
    pub(super) fn of(now: &Figures, sales: SalesBasis) -> Self {
        let (sales, employees) = (sales.of(now), now.employees.nonzero("employees"));
        let value_added = now.value_added.positive("value_added");
        Self {
            period: now.period.clone(),
            sales_per_employee: sales.amount / employees,
            value_added_per_employee: now.value_added / employees,
            personnel_per_employee: now.personnel_costs / employees,
            personnel_to_sales: now.personnel_costs / sales.nonzero(),
            consumption_to_sales: now.consumption / sales.nonzero(),
            interest_to_sales: now.interest_expense / sales.nonzero(),
            value_added_to_sales: now.value_added / sales.nonzero(),
            personnel_to_value_added: now.personnel_costs / value_added,
            interest_to_value_added: now.interest_expense / value_added,
            pretax_to_value_added: now.pretax_profit / value_added,
        }
    }
}

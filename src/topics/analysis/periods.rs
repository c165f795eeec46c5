//! The statements as they are typed, and how their blank totals are filled in.

use std::ops::Deref;

use crate::engine::{Continued, Measure};
use crate::topics::prelude::*;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Nature {
    Balance,
    /// A revenue or a level of profit.
    Income,
    Cost,
    /// Stands outside both statements.
    Note,
}

/// One line of the statements, for the worksheets that treat all lines alike. `F` holds a period's figures.
pub(super) struct Line<F> {
    pub(super) key: &'static str,
    pub(super) nature: Nature,
    pub(super) field: fn() -> Field,
    pub(super) amount: fn(&F) -> Num,
}

/// Declares the row of the input table together with the list of its lines.
macro_rules! typed_lines {
    ($($key:ident: $nature:ident = $field:expr,)+) => {
        inputs! {
            #[derive(Clone)]
            pub(crate) struct Period {
                period: Text = text(),
                $($key: Num = $field.optional(),)+
            }
        }

        impl<F: Deref<Target = Period> + 'static> Line<F> {
            pub(super) const TYPED: &'static [Self] = &[$(Line {
                key: stringify!($key),
                nature: Nature::$nature,
                field: || $field,
                amount: |figures| figures.$key,
            }),+];
        }

        impl Period {
            pub(crate) fn map(&self, change: impl Fn(Num) -> Num) -> Self {
                Self { period: self.period.clone(), $($key: change(self.$key),)+ }
            }

            fn unnamed(line: &dyn Fn(&'static str) -> Num) -> Self {
                Self { period: Text::default(), $($key: line(stringify!($key)),)+ }
            }

            pub(crate) fn cells(&self) -> impl Iterator<Item = (&'static str, Num)> {
                [$((stringify!($key), self.$key)),+].into_iter()
            }
        }
    };
}

typed_lines! {
    total_assets: Balance = money().total(),
    fixed_assets: Balance = money().total(),
    intangible_assets: Balance = money(),
    tangible_assets: Balance = money(),
    financial_investments: Balance = money(),
    current_assets: Balance = money().total(),
    inventory: Balance = money(),
    goods_inventory: Balance = money(),
    long_receivables: Balance = money(),
    short_receivables: Balance = money(),
    trade_receivables: Balance = money(),
    cash: Balance = money(),
    other_assets: Balance = money(),
    equity: Balance = money().total(),
    share_capital: Balance = money(),
    capital_funds: Balance = money(),
    profit_funds: Balance = money(),
    retained_earnings: Balance = money(),
    current_profit: Balance = money(),
    liabilities: Balance = money().total(),
    provisions: Balance = money(),
    long_payables: Balance = money(),
    long_loans: Balance = money(),
    short_payables: Balance = money(),
    trade_payables: Balance = money(),
    short_loans: Balance = money(),
    accruals: Balance = money(),
    product_sales: Income = money(),
    goods_sales: Income = money(),
    own_output: Income = money(),
    goods_cost: Cost = money(),
    consumption: Cost = money(),
    personnel_costs: Cost = money(),
    depreciation: Cost = money(),
    asset_sales: Income = money(),
    other_operating_income: Income = money(),
    other_operating_costs: Cost = money(),
    operating_profit: Income = money().total(),
    financial_income: Income = money(),
    interest_expense: Cost = money(),
    financial_costs: Cost = money(),
    pretax_profit: Income = money().total(),
    income_tax: Cost = money(),
    deferred_tax: Cost = money(),
    net_profit: Income = money().total(),
    employees: Note = number().at_least(0),
    overdue_payables: Note = money(),
    lease_commitments: Note = money(),
    market_value: Note = money(),
}

/// The actual periods, and after them any planned years.
pub(super) type Periods = Continued<Period>;

/// An amount in whatever unit the statements are kept in.
pub(crate) const AMOUNT: Measure = Measure { kind: Kind::Money, unit: None, places: None, is_exact: false };

/// The input `periods` of every worksheet of the pane.
pub(crate) fn field() -> Field {
    table().min_rows(1).shared().transposed().filled_in_by(|key, line| {
        // The steps are left unnamed, since a formula's page has no labels for them.
        let completed = Period::unnamed(line).completed_with(|_, amount| amount);
        completed
            .cells()
            .find(|(own, _)| *own == key)
            .map_or(Num::undefined(Reason::NO_CANDIDATE), |(_, amount)| amount)
    })
}

/// Shows in each blank cell the figure that is filled in for it.
pub(crate) fn show_filled_in(periods: &[Period], form: &mut Form) {
    for (row, period) in periods.iter().enumerate() {
        for ((key, typed), (_, filled)) in period.cells().zip(period.completed().cells()) {
            if typed.is_blank() {
                form.blank_means(Path::cell("periods", row, key), filled);
            }
        }
    }
}

/// Refuses a position, counted from 1, that lies beyond the last period.
pub(crate) fn check_position(periods: &[Period], key: &'static str, position: Num, form: &mut Form) {
    form.refuse_if(position > Num::from(periods.len()), key, "fault-no-such-period");
}

/// Of rows that stand for the periods, the one at a position counted from 1.
pub(crate) fn at<R>(rows: &[R], position: Num) -> Outcome<&R> {
    position.count()?.checked_sub(1).and_then(|index| rows.get(index)).ok_or(Reason::Missing("periods"))
}

pub(crate) fn last<R>(rows: &[R]) -> Outcome<&R> {
    rows.last().ok_or(Reason::Missing("periods"))
}

impl Periods {
    /// Of rows that stand for the periods, the last actual one. A verdict is never about a planned year.
    pub(super) fn latest<'a, R>(&self, rows: &'a [R]) -> Outcome<&'a R> {
        at(rows, self.own().len().into())
    }

    /// An answer about the last actual period, which its message may name as `$period`.
    pub(super) fn answer(&self, tone: Tone, message: &'static str) -> Outcome<Answer> {
        Ok(Answer::new(tone, message).with(
            "period",
            Kind::Text,
            Fact::known(last(self.own())?.period.clone()),
        ))
    }
}

/// A result column with its label.
pub(super) type Column<R> = (&'static str, fn(&R) -> Num);

/// A line over the periods for each of `columns`.
pub(super) fn trends<R>(periods: &Periods, rows: &[R], columns: &[Column<R>]) -> Plot {
    let mut plot = Plot::over("period", periods.iter().map(|period| &period.period));
    if periods.own().len() < periods.len() {
        plot = plot.mark("chart-plan-begins", Num::from(periods.own().len()) - dec!(0.5));
    }
    columns.iter().fold(plot, |plot, (label, column)| plot.trend(*label, rows.iter().map(column)))
}

/// The sum of those `terms` that have a value; blank if none has.
pub(crate) fn sum_of_given(terms: impl IntoIterator<Item = Num>) -> Num {
    let add = |sum: Num, term: Num| if sum.is_blank() { term } else { sum + term.or(0) };
    terms.into_iter().reduce(add).unwrap_or(Num::undefined(Reason::Blank("amount")))
}

/// Like `sum_of_given`, less those of `costs` that have a value.
fn net_of(income: &[Num], costs: &[Num]) -> Num {
    let costs = costs.iter().copied().filter(|cost| !cost.is_blank());
    costs.fold(sum_of_given(income.iter().copied()), |rest, cost| rest.or(0) - cost)
}

impl Period {
    pub(crate) fn fixed_assets_from_parts(&self) -> Num {
        sum_of_given([self.intangible_assets, self.tangible_assets, self.financial_investments])
    }

    pub(crate) fn current_assets_from_parts(&self) -> Num {
        sum_of_given([self.inventory, self.long_receivables, self.short_receivables, self.cash])
    }

    pub(crate) fn total_assets_from_parts(&self) -> Num {
        sum_of_given([self.fixed_assets, self.current_assets, self.other_assets])
    }

    fn equity_before_profit(&self) -> Num {
        sum_of_given([self.share_capital, self.capital_funds, self.profit_funds, self.retained_earnings])
    }

    pub(crate) fn equity_from_parts(&self) -> Num {
        sum_of_given([self.equity_before_profit(), self.current_profit])
    }

    pub(crate) fn liabilities_from_parts(&self) -> Num {
        sum_of_given([
            self.provisions,
            self.long_payables,
            self.long_loans,
            self.short_payables,
            self.short_loans,
        ])
    }

    pub(crate) fn operating_profit_from_parts(&self) -> Num {
        net_of(
            &[
                self.product_sales,
                self.goods_sales,
                self.own_output,
                self.asset_sales,
                self.other_operating_income,
            ],
            &[
                self.goods_cost,
                self.consumption,
                self.personnel_costs,
                self.depreciation,
                self.other_operating_costs,
            ],
        )
    }

    pub(crate) fn pretax_profit_from_parts(&self) -> Num {
        net_of(
            &[self.operating_profit, self.financial_income],
            &[self.interest_expense, self.financial_costs],
        )
    }

    pub(crate) fn net_profit_from_parts(&self) -> Num {
        net_of(&[self.pretax_profit], &[self.income_tax])
    }

    /// Names a step of the working that belongs to this period.
    pub(crate) fn step(&self, label: &'static str, amount: Num) -> Num {
        amount.named_for(Kind::Money, label, &self.period)
    }

    /// Fills in the blanks that follow from other lines. A typed value always stands.
    pub(crate) fn completed(&self) -> Self {
        self.completed_with(|label, amount| self.step(label, amount))
    }

    fn completed_with(&self, step: impl Fn(&'static str, Num) -> Num) -> Self {
        let mut full = self.clone();
        macro_rules! fill {
            ($key:ident, $amount:expr) => {
                full.$key = full.$key.or(step(stringify!($key), $amount))
            };
        }
        fill!(fixed_assets, full.fixed_assets_from_parts());
        fill!(current_assets, full.current_assets_from_parts());
        fill!(total_assets, full.total_assets_from_parts());
        fill!(liabilities, full.liabilities_from_parts());
        fill!(operating_profit, full.operating_profit_from_parts());
        if self.net_profit.is_blank() {
            fill!(pretax_profit, full.pretax_profit_from_parts());
            fill!(net_profit, full.net_profit_from_parts());
        } else {
            fill!(income_tax, self.pretax_profit - self.net_profit);
            fill!(pretax_profit, self.net_profit + self.income_tax.or(0));
        }
        // With no other part of equity typed, the profit alone would pass for the whole of it.
        if !self.equity_before_profit().is_blank() {
            fill!(current_profit, full.net_profit);
        }
        fill!(equity, full.equity_from_parts());
        full
    }
}

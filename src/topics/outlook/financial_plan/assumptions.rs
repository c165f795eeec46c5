//! What is assumed of each year. A blank cell carries on from the year before.

use super::FinancialPlan;
use super::base::Base;
use crate::topics::prelude::*;

pub(super) const DAYS_A_YEAR: i32 = 360;

fn growth() -> Field {
    percent().above(-100).usually_no_smaller_than(dec!(0.2))
}

fn days() -> Field {
    number().at_least(0).unit(Unit::Days)
}

/// Declares the row of the input table together with what is done to all of its cells.
macro_rules! assumptions {
    ($($key:ident = $field:expr,)+) => {
        inputs! {
            #[derive(Clone)]
            pub(crate) struct Assumptions {
                $($key: Num = $field.optional(),)+
            }
        }

        impl Assumptions {
            pub(super) fn cells(&self) -> impl Iterator<Item = (&'static str, Num)> {
                [$((stringify!($key), self.$key)),+].into_iter()
            }

            fn or(&self, earlier: &Self) -> Self {
                Self { $($key: self.$key.or(earlier.$key),)+ }
            }
        }
    };
}

assumptions! {
    volume_growth = growth(),
    price_growth = growth(),
    input_price_growth = growth(),
    wage_growth = growth(),
    inventory_days = days(),
    receivables_days = days(),
    payables_days = days(),
    depreciation_rate = percent().between(0, 100),
    investment = money().at_least(0),
    other_operating_income = money(),
    other_operating_costs = money(),
    financial_income = money(),
    financial_costs = money(),
    interest_rate = percent().at_least(0),
    repayment = money().at_least(0),
    tax_rate = percent().at_least(0).below(100),
    payout = percent().between(0, 100),
    contribution = money().at_least(0),
}

impl Assumptions {
    /// Of the business without its projects, whose assets were `opening` at the start of the year.
    pub(super) fn depreciation(&self, opening: Num) -> Num {
        self.depreciation_rate * opening.max(0)
    }
}

impl FinancialPlan {
    /// Each year's assumptions with no blank left.
    pub(super) fn assumed(&self, base: &Base, horizon: usize) -> Vec<Assumptions> {
        let (mut carried, mut assets) = (self.as_in(base), base.depreciable);
        let year = |row: usize| {
            let typed = self.years.get(row);
            let mut year = typed.map_or_else(|| carried.clone(), |typed| typed.or(&carried));
            carried = Assumptions { investment: carried.investment, contribution: Num::ZERO, ..year.clone() };
            let depreciation = year.depreciation(assets).named_for(
                Kind::Money,
                "core_depreciation",
                base.name_of_year(row + 1),
            );
            year.investment = year.investment.or(depreciation);
            assets = (assets + year.investment - depreciation).named_for(
                Kind::Money,
                "core_assets",
                base.name_of_year(row + 1),
            );
            year
        };
        (0..horizon).map(year).collect()
    }

    /// The assumptions under which the base year repeats itself.
    fn as_in(&self, base: &Base) -> Assumptions {
        let lines = &base.lines;
        let days = |label, balance: Num| {
            (balance * DAYS_A_YEAR / base.sales).named_for(Kind::Number, label, &lines.period)
        };
        let depreciation_rate = if base.depreciable > 0 {
            (lines.depreciation / base.depreciable).max(0).min(1)
        } else {
            Num::ZERO
        };
        Assumptions {
            volume_growth: Num::ZERO,
            price_growth: Num::ZERO,
            input_price_growth: Num::ZERO,
            wage_growth: Num::ZERO,
            inventory_days: days("inventory_days", lines.inventory),
            receivables_days: days("receivables_days", lines.short_receivables),
            payables_days: days("payables_days", lines.short_payables),
            depreciation_rate: depreciation_rate.named_for(Kind::Percent, "depreciation_rate", &lines.period),
            investment: Num::undefined(Reason::Blank("investment")),
            other_operating_income: lines.other_operating_income + lines.asset_sales,
            other_operating_costs: lines.other_operating_costs,
            financial_income: lines.financial_income,
            financial_costs: lines.financial_costs,
            interest_rate: base.interest_rate().named_for(Kind::Percent, "interest_rate", &lines.period),
            repayment: Num::ZERO,
            tax_rate: self.tax_rate,
            payout: Num::ZERO,
            contribution: Num::ZERO,
        }
    }
}

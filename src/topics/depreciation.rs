//! Accounting and tax depreciation.

mod book_depreciation;
mod book_vs_tax;
mod fleet_renewal;
mod monthly_depreciation;
mod monthly_plan;
mod tax_depreciation;
mod tax_plan;

use super::prelude::*;

pub(super) fn sheets() -> Vec<Sheet> {
    vec![
        Sheet::of::<book_depreciation::BookDepreciation>(),
        Sheet::of::<tax_depreciation::TaxDepreciation>(),
        Sheet::of::<monthly_depreciation::MonthlyDepreciation>(),
        Sheet::of::<book_vs_tax::BookVsTax>(),
        Sheet::of::<fleet_renewal::FleetRenewal>(),
    ]
}

/// The tax rate, which here may be a full 100 %.
fn tax_rate() -> Field {
    law::defaulted(percent().between(0, 100), "corporate_tax_rate")
}

/// The most that may be deducted for one passenger car, by the year in the input `put_into_use`.
fn car_limit(put_into_use: &'static str) -> Field {
    law::defaulted(money().above(0), "car_limit").dated_by(put_into_use)
}

/// `amount`, or `limit` if that is less. The working shows the limit only where it binds.
fn capped(amount: Num, limit: Num) -> Num {
    amount.is_at_most(limit).select(amount, amount.min(limit))
}

/// Each year's charge as a bar, and the value that it leaves as a line. A row is `[year, charge, value]`.
fn plan_chart(value_label: &'static str, rows: impl Iterator<Item = [Num; 3]> + Clone) -> Chart {
    Bars::by(rows.clone().map(|[year, ..]| year))
        .series("depreciation", rows.clone().map(|[_, charge, _]| charge))
        .with_line(value_label, rows.map(|[.., value]| value))
        .chart("chart-plan", Kind::Money)
}

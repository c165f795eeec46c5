//! Stock, receivables and cash.

mod cash_balance;
mod cash_budget;
mod cash_cycle;
mod material_consumption;
mod order_quantity;
mod payment_calendar;
mod stock_balance;
mod trade_credit;

use super::prelude::*;

pub(super) fn sheets() -> Vec<Sheet> {
    vec![
        Sheet::of::<material_consumption::MaterialConsumption>(),
        Sheet::of::<stock_balance::StockBalance>(),
        Sheet::of::<order_quantity::OrderQuantity>(),
        Sheet::of::<cash_cycle::CashCycle>(),
        Sheet::of::<trade_credit::TradeCredit>(),
        Sheet::of::<cash_budget::CashBudget>(),
        Sheet::of::<payment_calendar::PaymentCalendar>(),
        Sheet::of::<cash_balance::CashBalance>(),
    ]
}

/// The cost of replenishing, the cost of holding and their total, from 0.2 to 3 times `lot`.
/// Stock and cash are the same problem: larger lots are needed less often and lie idle longer.
fn lot_costs(
    plot: Plot,
    lot: Num,
    (caption, replenishing): (&'static str, impl Fn(Num) -> Num),
    holding: impl Fn(Num) -> Num,
) -> Plot {
    let (from, to) = (lot / 5, lot * 3);
    plot.line("total_cost", sample(from, to, |lot| replenishing(lot) + holding(lot)))
        .line(caption, sample(from, to, replenishing))
        .line("holding_cost", sample(from, to, holding))
}

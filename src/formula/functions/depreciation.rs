//! One period's depreciation by the straight-line, sum-of-digits and declining-balance methods.

use super::{Call, Function};
use crate::engine::Num;
use crate::formula::Datum;
use crate::text::Message;

pub(super) static FUNCTIONS: [Function; 3] = [
    Function::new("SLN", "ODPIS.LIN", (3, 3), |call| {
        let Asset { cost, salvage, life } = Asset::of(call)?;
        Datum::of((cost - salvage) / life)
    }),
    Function::new("SYD", "ODPIS.NELIN", (4, 4), sum_of_digits),
    Function::new("DDB", "ODPIS.ZRYCH2", (4, 5), declining_balance),
];

struct Asset {
    cost: Num,
    salvage: Num,
    life: Num,
}

impl Asset {
    fn of(call: &Call<'_>) -> Result<Self, Message> {
        let asset = Self { cost: call.number(0)?, salvage: call.number(1)?, life: call.number(2)? };
        call.require(asset.life > 0, "argument-life").map(|()| asset)
    }

    fn with_period(call: &Call<'_>) -> Result<(Self, Num), Message> {
        let (asset, period) = (Self::of(call)?, call.number(3)?);
        call.require(period >= 1 && period <= asset.life, "argument-period-outside").map(|()| (asset, period))
    }
}

fn sum_of_digits(call: &Call<'_>) -> Result<Datum, Message> {
    let (Asset { cost, salvage, life }, period) = Asset::with_period(call)?;
    Datum::of((cost - salvage) * (life - period + 1) * 2 / (life * (life + 1)))
}

/// It stops at the salvage value, and never switches to a straight line to reach it.
fn declining_balance(call: &Call<'_>) -> Result<Datum, Message> {
    let ((Asset { cost, salvage, life }, period), factor) =
        (Asset::with_period(call)?, call.number_or(4, 2)?);
    call.require(cost >= 0 && salvage >= 0, "argument-negative-value")?;
    call.require(factor > 0, "argument-factor")?;
    let share = (factor / life).min(1);
    let opening = cost * (1 - share).pow(period - 1);
    Datum::of((opening * share).min(opening - salvage).max(0))
}

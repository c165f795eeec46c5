//! Depreciation by the straight-line, sum-of-digits and declining-balance methods.

use super::{Call, Function};
use crate::engine::Num;
use crate::formula::Datum;
use crate::text::Message;

pub(super) static FUNCTIONS: [Function; 5] = [
    Function::new("SLN", "ODPIS.LIN", (3, 3), |call| {
        let Asset { cost, salvage, life } = Asset::of(call)?;
        Datum::of((cost - salvage) / life)
    }),
    Function::new("SYD", "ODPIS.NELIN", (4, 4), sum_of_digits),
    Function::new("DDB", "ODPIS.ZRYCH2", (4, 5), declining_balance),
    Function::new("DB", "ODPIS.ZRYCH", (4, 5), fixed_percentage),
    Function::new("VDB", "ODPIS.ZA.INT", (5, 7), variable_balance),
];

/// VDB goes period by period; this many are fifty years of days.
const MOST_PERIODS: i32 = 20_000;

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

/// The rate has three places, and a short first year leaves its other months for a year after the life.
fn fixed_percentage(call: &Call<'_>) -> Result<Datum, Message> {
    let Asset { cost, salvage, life } = Asset::of(call)?;
    let (period, months) = (call.number(3)?.floor(), call.number_or(4, 12)?.floor());
    call.require(cost >= 0 && salvage >= 0, "argument-negative-value")?;
    call.require(months > 0 && months <= 12, "argument-months")?;
    call.require(period >= 1 && period <= life + i32::from(months < 12), "argument-period-outside")?;
    if cost == 0 {
        return Datum::of(Num::ZERO);
    }
    let rate = (1 - (salvage / cost).pow(1 / life)).round(3);
    let first = cost * rate * months / 12;
    if period == 1 {
        return Datum::of(first);
    }
    let charge = (cost - first) * (1 - rate).pow(period - 2) * rate;
    Datum::of(if period > life { charge * (12 - months) / 12 } else { charge })
}

/// A declining balance between two moments, with a straight line from when that gives more.
fn variable_balance(call: &Call<'_>) -> Result<Datum, Message> {
    let Asset { cost, salvage, life } = Asset::of(call)?;
    let (start, end, factor, switches) =
        (call.number(3)?, call.number(4)?, call.number_or(5, 2)?, !call.flag(6)?);
    call.require(cost >= 0 && salvage >= 0, "argument-negative-value")?;
    call.require(factor > 0, "argument-factor")?;
    call.require(start >= 0 && end <= life, "argument-outside-life")?;
    call.require(start <= end, "argument-backwards")?;
    call.require(end <= MOST_PERIODS, "argument-too-many-periods")?;
    let (share, mut opening, mut total) = ((factor / life).min(1), cost, Num::ZERO);
    for past in 0..end.ceil().count().map_err(Datum::failure)? {
        let left = (opening - salvage).max(0);
        let declining = (opening * share).min(left);
        let charge = if switches { declining.max(left / (life - past)) } else { declining };
        total += charge * (end.min(past + 1) - start.max(past)).max(0);
        opening -= charge;
    }
    Datum::of(total)
}

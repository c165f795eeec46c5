//! Rounding to places and multiples, and the remainder of a division.

use super::{Call, Function};
use crate::engine::Num;
use crate::formula::Datum;
use crate::text::Message;

pub(super) static FUNCTIONS: [Function; 6] = [
    Function::new("ROUND", "ZAOKROUHLIT", (1, 2), round).keeping_unit(),
    Function::new("ROUNDUP", "ROUNDUP", (1, 2), |call| directed(call, Num::ceil)).keeping_unit(),
    Function::new("ROUNDDOWN", "ROUNDDOWN", (1, 2), |call| directed(call, Num::floor)).keeping_unit(),
    Function::new("MROUND", "MROUND", (2, 2), to_multiple).keeping_unit(),
    Function::new("INT", "CELÁ.ČÁST", (1, 1), |call| Datum::of(call.number(0)?.floor())).keeping_unit(),
    Function::new("MOD", "MOD", (2, 2), remainder).keeping_unit(),
];

/// Negative places round to tens, hundreds and so on.
fn places(call: &Call<'_>) -> Result<i64, Message> {
    Ok(call.number(1)?.min(28).max(-28).whole().unwrap_or(0))
}

fn round(call: &Call<'_>) -> Result<Datum, Message> {
    let (number, places) = (call.number(0)?, places(call)?);
    let unit = Num::from(10).pow(-places.min(0));
    Datum::of((number / unit).round(places.max(0) as u32) * unit)
}

/// Up is away from zero, and down is towards it.
fn directed(call: &Call<'_>, to_whole: fn(Num) -> Num) -> Result<Datum, Message> {
    let (number, places) = (call.number(0)?, places(call)?);
    let [finer, coarser] = [places.max(0), -places.min(0)].map(|power| Num::from(10).pow(power));
    let scaled = number.abs() * finer / coarser;
    // A number too large to scale has no digits in those places.
    let size = if scaled.is_defined() { to_whole(scaled) * coarser / finer } else { number.abs() };
    Datum::of(if number < 0 { -size } else { size })
}

fn to_multiple(call: &Call<'_>) -> Result<Datum, Message> {
    let (number, multiple) = (call.number(0)?, call.number(1)?);
    if number == 0 || multiple == 0 {
        return Datum::of(Num::ZERO);
    }
    call.require((number < 0) == (multiple < 0), "argument-signs-differ")?;
    Datum::of((number / multiple).round(0) * multiple)
}

/// It has the sign of the divisor.
fn remainder(call: &Call<'_>) -> Result<Datum, Message> {
    let (number, divisor) = (call.number(0)?, call.number(1)?);
    Datum::of(number - divisor * (number / divisor).floor())
}

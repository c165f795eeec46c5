//! Aggregates, elementary mathematics, conditions and rows.

use super::{ANY_NUMBER, Call, Function};
use crate::engine::Num;
use crate::formula::Datum;
use crate::text::Message;

pub(super) static FUNCTIONS: [Function; 12] = [
    Function::new("SUM", "SUMA", (1, ANY_NUMBER), |call| Datum::of(call.rest(0)?.iter().sum()))
        .keeping_unit(),
    Function::new("AVERAGE", "PRŮMĚR", (1, ANY_NUMBER), average).keeping_unit(),
    Function::new("MIN", "MIN", (1, ANY_NUMBER), |call| Datum::of(Num::least(call.candidates()?)))
        .keeping_unit(),
    Function::new("MAX", "MAX", (1, ANY_NUMBER), |call| Datum::of(Num::greatest(call.candidates()?)))
        .keeping_unit(),
    Function::new("ABS", "ABS", (1, 1), |call| Datum::of(call.number(0)?.abs())).keeping_unit(),
    Function::new("ROUND", "ZAOKROUHLIT", (1, 2), round).keeping_unit(),
    Function::new("SQRT", "ODMOCNINA", (1, 1), |call| Datum::of(call.number(0)?.sqrt())).keeping_unit(),
    Function::new("LN", "LN", (1, 1), |call| Datum::of(call.number(0)?.ln())),
    Function::new("EXP", "EXP", (1, 1), |call| Datum::of(call.number(0)?.exp())),
    Function::new("IF", "KDYŽ", (2, 3), choose).keeping_unit(),
    Function::new("ROW", "ŘÁDEK", (0, 0), row),
    Function::new("INDEX", "INDEX", (2, 2), index).keeping_unit(),
];

pub(super) static CONSTANTS: [Function; 2] = [
    Function::new("TRUE", "PRAVDA", (0, 0), |_| Datum::of(Num::ONE)),
    Function::new("FALSE", "NEPRAVDA", (0, 0), |_| Datum::of(Num::ZERO)),
];

fn average(call: &Call<'_>) -> Result<Datum, Message> {
    let numbers = call.rest(0)?;
    Datum::of(numbers.iter().sum::<Num>() / numbers.len())
}

/// Negative places round to tens, hundreds and so on.
fn round(call: &Call<'_>) -> Result<Datum, Message> {
    let (number, places) = (call.number(0)?, call.number(1)?.min(28).max(-28).whole().unwrap_or(0));
    let unit = Num::from(10).pow(-places.min(0));
    Datum::of((number / unit).round(places.max(0) as u32) * unit)
}

/// Only the branch taken is evaluated.
fn choose(call: &Call<'_>) -> Result<Datum, Message> {
    let branch = if call.flag(0)? { 1 } else { 2 };
    call.argument(branch).map_or(Ok(Datum::Number(Num::ZERO)), |_| call.single(branch))
}

fn row(call: &Call<'_>) -> Result<Datum, Message> {
    let row = call.evaluator.scope.row().ok_or(Message::new("formula-no-row"))?;
    Ok(Datum::Number((row + 1).into()))
}

/// Outside the list it is 0, so that a column can follow another one with a lag.
fn index(call: &Call<'_>) -> Result<Datum, Message> {
    let (list, position) = (call.list(0)?, call.number(1)?.count().unwrap_or(0));
    Ok(Datum::Number(position.checked_sub(1).and_then(|index| list.get(index)).copied().unwrap_or(Num::ZERO)))
}

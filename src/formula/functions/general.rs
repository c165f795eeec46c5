//! Elementary mathematics, rows and the constants.

use super::{Call, Function};
use crate::engine::Num;
use crate::formula::Datum;
use crate::text::Message;

pub(super) static FUNCTIONS: [Function; 7] = [
    Function::new("ABS", "ABS", (1, 1), |call| Datum::of(call.number(0)?.abs())).keeping_unit(),
    Function::new("POWER", "POWER", (2, 2), |call| Datum::of(call.number(0)?.pow(call.number(1)?)))
        .keeping_unit(),
    Function::new("SQRT", "ODMOCNINA", (1, 1), |call| Datum::of(call.number(0)?.sqrt())).keeping_unit(),
    Function::new("LN", "LN", (1, 1), |call| Datum::of(call.number(0)?.ln())),
    Function::new("EXP", "EXP", (1, 1), |call| Datum::of(call.number(0)?.exp())),
    Function::new("ROW", "ŘÁDEK", (0, 0), row),
    Function::new("INDEX", "INDEX", (2, 2), index).keeping_unit(),
];

pub(super) static CONSTANTS: [Function; 2] = [
    Function::new("TRUE", "PRAVDA", (0, 0), |_| Datum::of(Num::ONE)),
    Function::new("FALSE", "NEPRAVDA", (0, 0), |_| Datum::of(Num::ZERO)),
];

fn row(call: &Call<'_>) -> Result<Datum, Message> {
    let row = call.evaluator.scope.row().ok_or(Message::new("formula-no-row"))?;
    Ok(Datum::Number((row + 1).into()))
}

/// Outside the list it is 0, so that a column can follow another one with a lag.
fn index(call: &Call<'_>) -> Result<Datum, Message> {
    let (list, position) = (call.list(0)?, call.number(1)?.count().unwrap_or(0));
    Ok(Datum::Number(position.checked_sub(1).and_then(|index| list.get(index)).copied().unwrap_or(Num::ZERO)))
}

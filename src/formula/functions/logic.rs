//! Conditions, and a fallback for a value that cannot be had.

use super::{ANY_NUMBER, Call, Function, NO_SOLUTION};
use crate::engine::{Flag, Num, trace};
use crate::formula::Datum;
use crate::text::Message;

pub(super) static FUNCTIONS: [Function; 5] = [
    Function::new("IF", "KDYŽ", (2, 3), choose).keeping_unit(),
    Function::new("AND", "A", (1, ANY_NUMBER), |call| truth(Num::least(conditions(call)?).differs_from(0))),
    Function::new("OR", "NEBO", (1, ANY_NUMBER), |call| {
        truth(Num::greatest(conditions(call)?).differs_from(0))
    }),
    Function::new("NOT", "NE", (1, 1), |call| truth(call.number(0)?.is_equal_to(0))),
    Function::new("IFERROR", "IFERROR", (2, 2), fall_back).keeping_unit(),
];

/// A misspelt name or a broken link is a mistake in the model, which a fallback would only hide.
const CAUGHT: [&str; 8] = [
    "formula-division-by-zero",
    "formula-no-real-value",
    "formula-too-large",
    "formula-no-such-date",
    "formula-bad-argument",
    NO_SOLUTION,
    "link-blank",
    "link-undefined",
];

fn truth(holds: Flag) -> Result<Datum, Message> {
    Datum::of(holds.select(Num::ONE, Num::ZERO))
}

/// Their sizes, of which 0 is false.
fn conditions(call: &Call<'_>) -> Result<Vec<Num>, Message> {
    let conditions = call.candidates()?;
    call.require(!conditions.is_empty(), "argument-empty")
        .map(|()| conditions.into_iter().map(Num::abs).collect())
}

/// Only the branch taken has to have a value. A trace gets the other too where it can, to stay right
/// when the condition turns.
fn choose(call: &Call<'_>) -> Result<Datum, Message> {
    let condition = call.number(0)?.differs_from(0);
    let holds = trace::unrecorded(|| condition.holds());
    let [taken, other] = (if holds { [1, 2] } else { [2, 1] }).map(|branch| call.argument(branch));
    let taken = taken.map_or(Ok(Datum::Number(Num::ZERO)), |branch| call.evaluator.evaluate(branch, true));
    let other = || other.map_or(Some(Num::ZERO), |branch| call.evaluator.aside(branch));
    match taken {
        Ok(Datum::Number(taken))
            if condition.node().is_some()
                && let Some(other) = other() =>
        {
            Ok(Datum::Number(if holds {
                condition.select(taken, other)
            } else {
                condition.select(other, taken)
            }))
        }
        _ => condition.value().map_err(Datum::failure).and(taken),
    }
}

fn fall_back(call: &Call<'_>) -> Result<Datum, Message> {
    branch(call, 0).or_else(|error| if CAUGHT.contains(&error.id) { branch(call, 1) } else { Err(error) })
}

fn branch(call: &Call<'_>, index: usize) -> Result<Datum, Message> {
    call.argument(index).map_or(Ok(Datum::Number(Num::ZERO)), |_| call.single(index))
}

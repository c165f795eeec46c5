//! Conditions, and a fallback for a value that cannot be had.

use super::{ANY_NUMBER, Call, Function, NO_SOLUTION};
use crate::engine::Num;
use crate::formula::Datum;
use crate::text::Message;

pub(super) static FUNCTIONS: [Function; 5] = [
    Function::new("IF", "KDYŽ", (2, 3), choose).keeping_unit(),
    Function::new("AND", "A", (1, ANY_NUMBER), |call| truth(conditions(call)?.iter().all(|own| *own != 0))),
    Function::new("OR", "NEBO", (1, ANY_NUMBER), |call| truth(conditions(call)?.iter().any(|own| *own != 0))),
    Function::new("NOT", "NE", (1, 1), |call| truth(!call.flag(0)?)),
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

fn truth(holds: bool) -> Result<Datum, Message> {
    Datum::of(i32::from(holds).into())
}

fn conditions(call: &Call<'_>) -> Result<Vec<Num>, Message> {
    let conditions = call.candidates()?;
    call.require(!conditions.is_empty(), "argument-empty").map(|()| conditions)
}

/// Only the branch taken is evaluated.
fn choose(call: &Call<'_>) -> Result<Datum, Message> {
    branch(call, if call.flag(0)? { 1 } else { 2 })
}

fn fall_back(call: &Call<'_>) -> Result<Datum, Message> {
    branch(call, 0).or_else(|error| if CAUGHT.contains(&error.id) { branch(call, 1) } else { Err(error) })
}

fn branch(call: &Call<'_>, index: usize) -> Result<Datum, Message> {
    call.argument(index).map_or(Ok(Datum::Number(Num::ZERO)), |_| call.single(index))
}

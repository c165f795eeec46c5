//! What can be typed into a cell: a value, or a formula.

pub(crate) mod entry;
mod evaluate;
mod expression;
pub(crate) mod functions;
#[cfg(test)]
mod fuzz;
mod parser;

pub(crate) use evaluate::{Datum, Evaluator, NoNames, Scope};
pub(crate) use expression::{Expression, Reference, is_in_word};
pub(crate) use parser::{MAX_LENGTH, doubt_about_commas, parse, parse_with_position};

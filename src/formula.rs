//! What can be typed into a cell: a value, or a formula.

pub(crate) mod entry;
mod expression;
mod parser;

pub(crate) use expression::Expression;
pub(crate) use parser::parse;

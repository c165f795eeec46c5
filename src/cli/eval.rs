//! `eval`: evaluates one formula.

use clap::Args;

use super::Failure;
use super::output::print;
use crate::engine::Kind;
use crate::formula::{Evaluator, NoNames, parse};
use crate::text::read::Marks;
use crate::text::{Language, write};

#[derive(Args)]
pub(super) struct Eval {
    /// A formula, such as "ROUND(100/3; 2)"
    formula: String,
}

impl Eval {
    pub(super) fn run(&self, _language: Language) -> Result<(), Failure> {
        let value = Evaluator::new(&NoNames).for_cell(&parse(&self.formula, Marks::FILE)?, Kind::Number)?;
        print(write::canonical(&value, Kind::Number) + "\n")
    }
}

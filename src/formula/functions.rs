//! The functions of formulas, under their English and Czech spreadsheet names.

mod annuity;
mod call;
mod cash_flows;
mod dates;
mod depreciation;
mod general;
mod logic;
mod rounding;
mod statistics;
#[cfg(test)]
mod tests;

pub(super) use call::Call;
pub(crate) use call::NO_SOLUTION;

use super::{Datum, Expression};
use crate::text::{Language, Message, plain};

#[derive(Debug)]
pub(crate) struct Function {
    pub(crate) english: &'static str,
    pub(crate) czech: &'static str,
    required: usize,
    most: usize,
    /// The result is in the unit of the arguments, so `AVERAGE(4; 6)` in a percent cell is 5 %.
    pub(super) keeps_unit: bool,
    pub(super) apply: fn(&Call<'_>) -> Result<Datum, Message>,
}

const ANY_NUMBER: usize = usize::MAX;

pub(crate) fn all() -> impl Iterator<Item = &'static Function> {
    let groups: [&[Function]; 9] = [
        &statistics::FUNCTIONS,
        &rounding::FUNCTIONS,
        &general::FUNCTIONS,
        &logic::FUNCTIONS,
        &general::CONSTANTS,
        &dates::FUNCTIONS,
        &annuity::FUNCTIONS,
        &cash_flows::FUNCTIONS,
        &depreciation::FUNCTIONS,
    ];
    groups.into_iter().flatten()
}

/// A function that may be written without its brackets.
pub(super) fn constant(name: &str) -> Option<&'static Function> {
    let is_named = |own: &str| own.eq_ignore_ascii_case(name);
    general::CONSTANTS.iter().find(|function| is_named(function.english) || is_named(function.czech))
}

/// By either name, in any letter case, accents optional.
pub(crate) fn named(name: &str) -> Result<&'static Function, Message> {
    let folded = plain::fold(name);
    let found = all()
        .find(|function| function.english.eq_ignore_ascii_case(name))
        .or_else(|| all().find(|function| plain::fold(function.czech) == folded));
    found.ok_or_else(|| {
        Message::unknown(
            "formula-unknown-function",
            name,
            all().flat_map(|function| [function.english, function.czech]),
        )
    })
}

impl Function {
    const fn new(
        english: &'static str,
        czech: &'static str,
        (required, most): (usize, usize),
        apply: fn(&Call<'_>) -> Result<Datum, Message>,
    ) -> Self {
        Self { english, czech, required, most, keeps_unit: false, apply }
    }

    const fn keeping_unit(self) -> Self {
        Self { keeps_unit: true, ..self }
    }

    pub(crate) fn name(&self, language: Language) -> &'static str {
        if language == Language::Czech { self.czech } else { self.english }
    }

    /// `ROUND(number; [places])`.
    pub(crate) fn signature(&self, language: Language) -> String {
        format!("{}({})", self.name(language), language.say(&(self.message() + ".arguments")))
    }

    pub(crate) fn purpose(&self, language: Language) -> String {
        language.say(&self.message())
    }

    /// In a message's id a dot would begin an attribute.
    fn message(&self) -> String {
        format!("function-{}", self.english.replace('.', "-"))
    }

    pub(super) fn takes_several(&self) -> bool {
        self.most > 1
    }

    pub(super) fn takes_any_number(&self) -> bool {
        self.most == usize::MAX
    }

    pub(super) fn check(&self, arguments: &[Option<Expression>]) -> Result<(), Message> {
        if (self.required..=self.most).contains(&arguments.len()) { Ok(()) } else { Err(self.misused()) }
    }

    fn misused(&self) -> Message {
        Message::new("formula-wrong-arguments").with_both("signature", |language| self.signature(language))
    }
}

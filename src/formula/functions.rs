//! The functions of formulas, under their English and Czech spreadsheet names.

mod general;

use rust_decimal::Decimal;

use super::{Datum, Evaluator, Expression};
use crate::engine::Num;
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
    general::FUNCTIONS.iter()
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
        format!("{}({})", self.name(language), language.say(&format!("function-{}.arguments", self.english)))
    }

    pub(crate) fn purpose(&self, language: Language) -> String {
        language.say(&format!("function-{}", self.english))
    }

    pub(super) fn takes_several(&self) -> bool {
        self.most > 1
    }

    pub(super) fn check(&self, arguments: &[Option<Expression>]) -> Result<(), Message> {
        if (self.required..=self.most).contains(&arguments.len()) { Ok(()) } else { Err(self.misused()) }
    }

    fn misused(&self) -> Message {
        Message::new("formula-wrong-arguments").with_both("signature", |language| self.signature(language))
    }
}

/// One use of a function. Its arguments are evaluated when asked for, by position from 0.
pub(super) struct Call<'a> {
    pub(super) function: &'static Function,
    pub(super) arguments: &'a [Option<Expression>],
    pub(super) evaluator: &'a Evaluator<'a>,
}

impl Call<'_> {
    fn argument(&self, index: usize) -> Option<&Expression> {
        self.arguments.get(index)?.as_ref()
    }

    fn single(&self, index: usize) -> Result<Datum, Message> {
        self.evaluator.evaluate(self.argument(index).ok_or_else(|| self.function.misused())?, true)
    }

    fn number(&self, index: usize) -> Result<Num, Message> {
        self.single(index)?.number().map(Num::known)
    }

    fn number_or(&self, index: usize, default: i32) -> Result<Num, Message> {
        self.argument(index).map_or(Ok(default.into()), |_| self.number(index))
    }

    fn list(&self, index: usize) -> Result<Vec<Decimal>, Message> {
        self.evaluator.flattened([self.argument(index).ok_or_else(|| self.function.misused())?])
    }

    /// The arguments from `index` on, as one list.
    fn rest(&self, index: usize) -> Result<Vec<Num>, Message> {
        let numbers = self.evaluator.flattened(self.arguments.iter().skip(index).flatten())?;
        Ok(numbers.into_iter().map(Num::known).collect())
    }
}

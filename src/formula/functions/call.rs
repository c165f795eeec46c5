//! One use of a function: its arguments, and what it has to say about them.

use jiff::civil::Date;

use super::Function;
use crate::engine::{Kind, Num, Outcome};
use crate::formula::{Datum, Evaluator, Expression};
use crate::text::write::{self, Digits};
use crate::text::{Language, Message};

/// The id of the message for an equation that has no root, which is no mistake of the user's.
pub(crate) const NO_SOLUTION: &str = "formula-no-solution";

/// Arguments are evaluated when asked for, by position from 0.
pub(in crate::formula) struct Call<'a> {
    pub(in crate::formula) function: &'static Function,
    pub(in crate::formula) arguments: &'a [Option<Expression>],
    pub(in crate::formula) evaluator: &'a Evaluator<'a>,
}

impl Call<'_> {
    pub(super) fn argument(&self, index: usize) -> Option<&Expression> {
        self.arguments.get(index)?.as_ref()
    }

    fn required(&self, index: usize) -> Result<&Expression, Message> {
        self.argument(index).ok_or_else(|| self.function.misused())
    }

    pub(super) fn single(&self, index: usize) -> Result<Datum, Message> {
        self.evaluator.evaluate(self.required(index)?, true)
    }

    /// As in a spreadsheet, an argument that is left out is 0.
    pub(super) fn number(&self, index: usize) -> Result<Num, Message> {
        self.number_or(index, 0)
    }

    pub(super) fn number_or(&self, index: usize, default: i32) -> Result<Num, Message> {
        self.argument(index).map_or(Ok(default.into()), |given| self.evaluator.number(given))
    }

    /// Without its fraction.
    pub(super) fn whole(&self, index: usize) -> Result<i64, Message> {
        self.number(index)?.whole().map_err(Datum::failure)
    }

    /// Anything but 0 is true.
    pub(super) fn flag(&self, index: usize) -> Result<bool, Message> {
        Ok(self.number(index)? != 0)
    }

    pub(super) fn rate(&self, index: usize) -> Result<Num, Message> {
        let rate = self.number(index)?;
        self.require(rate > -1, "argument-rate").map(|()| rate)
    }

    pub(super) fn date(&self, index: usize) -> Result<Date, Message> {
        self.refuse_bare_dates(index)?;
        self.single(index)?.date()
    }

    pub(super) fn list(&self, index: usize) -> Result<Vec<Num>, Message> {
        self.evaluator.flattened([self.required(index)?], |_| false)
    }

    pub(super) fn dates(&self, index: usize) -> Result<Vec<Date>, Message> {
        self.refuse_bare_dates(index)?;
        self.list(index)?.into_iter().map(|serial| Datum::Number(serial).date()).collect()
    }

    /// `2024-03-01` is a subtraction, and day 2020 would pass for a date in 1905.
    fn refuse_bare_dates(&self, index: usize) -> Result<(), Message> {
        self.require(!self.required(index)?.has_bare_date(), "argument-bare-date")
    }

    /// The arguments from `index` on, as one list.
    pub(super) fn rest(&self, index: usize) -> Result<Vec<Num>, Message> {
        self.listed(index, |_| false)
    }

    /// All the arguments as one list, in which arithmetic on a column stays in the formula's own
    /// row, so that `MAX(0; plan.profit - 100)` can be filled down.
    pub(super) fn candidates(&self) -> Result<Vec<Num>, Message> {
        self.listed(0, |argument| !matches!(argument, Expression::Reference(_)))
    }

    fn listed(&self, from: usize, is_single: fn(&Expression) -> bool) -> Result<Vec<Num>, Message> {
        self.evaluator.flattened(self.arguments.iter().skip(from).flatten(), is_single)
    }

    fn about(&self, id: &'static str) -> Message {
        Message::new(id).with_both("function", |language| self.function.name(language).to_owned())
    }

    pub(super) fn refusal(&self, cause: Message) -> Message {
        self.about("formula-bad-argument").nesting("cause", cause)
    }

    pub(super) fn require(&self, holds: bool, cause: &'static str) -> Result<(), Message> {
        if holds { Ok(()) } else { Err(self.refusal(Message::new(cause))) }
    }

    pub(super) fn unsolvable(&self, cause: &'static str) -> Message {
        self.about(NO_SOLUTION).nesting("cause", Message::new(cause))
    }

    /// Of ascending `rates`, the smallest positive one, else the largest; a remark names the others.
    /// All the roots are known, so the spreadsheet's starting guess only has to be a number.
    pub(super) fn chosen_root(&self, rates: Outcome<Vec<Num>>, guess_at: usize) -> Result<Datum, Message> {
        self.number(guess_at)?;
        let mut rates = rates.map_err(Datum::failure)?;
        let position = rates.iter().position(|rate| *rate > 0).or(rates.len().checked_sub(1));
        let chosen = rates.remove(position.ok_or_else(|| self.unsolvable("unsolvable-rate"))?);
        if !rates.is_empty() {
            let remark = self.about("formula-other-roots").counting("count", rates.len());
            self.evaluator
                .remarks
                .borrow_mut()
                .push(remark.with_both("rates", |language| listed(&rates, language)));
        }
        Datum::of(chosen)
    }
}

fn listed(rates: &[Num], language: Language) -> String {
    const MOST_NAMED: usize = 8;
    let named = rates
        .iter()
        .take(MOST_NAMED)
        .filter_map(|rate| rate.passed_on().ok())
        .map(|rate| write::number(rate, Kind::Percent, Digits::Working, language));
    named.chain((rates.len() > MOST_NAMED).then(|| "…".to_owned())).collect::<Vec<_>>().join("; ")
}

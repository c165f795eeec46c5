//! Gives a formula its value.

use std::cell::RefCell;

use jiff::civil::{Date, date};

use super::functions::Call;
use super::{Expression, Reference};
use crate::engine::{Cell, Flag, Kind, Num, Operator, Reason, Value, calendar};
use crate::text::Message;

/// Day 0 of the serial numbers that spreadsheets give to dates.
const DAY_ZERO: Date = date(1899, 12, 30);

const LONGEST_LIST: usize = 1_000_000;

/// The value of a formula. In arithmetic and in a list, a date is its serial number.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Datum {
    Number(Num),
    Date(Date),
    List(Vec<Num>),
}

impl Datum {
    pub(crate) fn number(&self) -> Result<Num, Message> {
        match self {
            Self::Number(number) => Ok(*number),
            Self::Date(date) => Ok(calendar::actual_days(DAY_ZERO, *date).into()),
            Self::List(_) => Err(Message::new("formula-list-for-number")),
        }
    }

    pub(crate) fn date(&self) -> Result<Date, Message> {
        let days = self.number()?.floor().whole().ok().and_then(|days| jiff::Span::new().try_days(days).ok());
        let date = days.and_then(|days| DAY_ZERO.checked_add(days).ok());
        date.filter(|date| date.year() >= 1000).ok_or(Message::new("formula-no-such-date"))
    }

    /// The number, or the message for why arithmetic gave none.
    pub(crate) fn of(number: Num) -> Result<Self, Message> {
        number.passed_on().map(|_| Self::Number(number)).map_err(Self::failure)
    }

    /// The value that a cell or a line of output gets.
    pub(crate) fn value(&self) -> Result<Value, Message> {
        match self {
            Self::Date(date) => Ok(Value::Date(*date)),
            _ => {
                self.number()?.value().map(|number| Value::Number(number.normalize())).map_err(Self::failure)
            }
        }
    }

    pub(super) fn failure(reason: Reason) -> Message {
        Message::new(match reason {
            Reason::DIVISION_BY_ZERO => "formula-division-by-zero",
            Reason::TOO_LARGE => "formula-too-large",
            _ => "formula-no-real-value",
        })
    }
}

/// What the names in a formula stand for.
pub(crate) trait Scope {
    /// With `single`, a column gives its cell in the formula's own row.
    fn lookup(&self, reference: &Reference, single: bool) -> Result<Datum, Message>;

    /// The row that the formula stands in, counted from 0.
    fn row(&self) -> Option<usize> {
        None
    }

    /// Calls `work` with a scope that asks for no value which is not yet known; true if it needed none.
    fn aside(&self, _work: &mut dyn FnMut(&dyn Scope)) -> bool {
        false
    }
}

pub(crate) struct NoNames;

impl Scope for NoNames {
    fn lookup(&self, reference: &Reference, _: bool) -> Result<Datum, Message> {
        Err(Message::new("link-unknown").quoting("name", &reference.to_string()))
    }
}

pub(crate) struct Evaluator<'a> {
    pub(super) scope: &'a dyn Scope,
    /// What is worth knowing about a value, such as the other roots of an IRR.
    pub(crate) remarks: RefCell<Vec<Message>>,
}

impl<'a> Evaluator<'a> {
    pub(crate) fn new(scope: &'a dyn Scope) -> Self {
        Self { scope, remarks: RefCell::default() }
    }

    /// The value of `formula` in a cell of `kind`.
    pub(crate) fn for_cell(&self, formula: &Expression, kind: Kind) -> Result<Value, Message> {
        self.traced_for_cell(formula, kind)?.passed_on().map_err(Datum::failure)
    }

    /// `for_cell`, with its place in the trace.
    pub(crate) fn traced_for_cell(&self, formula: &Expression, kind: Kind) -> Result<Cell, Message> {
        let datum = self.evaluate(formula, true)?;
        let number = datum.number()?;
        let number = match kind {
            Kind::Date => return Ok(Value::Date(datum.date()?).into()),
            Kind::Percent if formula.is_unitless() => number / 100,
            _ => number,
        };
        Datum::of(number).map(|_| number.normalized().cell())
    }

    /// `formula` as a number for the trace alone, if that waits for nothing and has a value.
    pub(super) fn aside(&self, formula: &Expression) -> Option<Num> {
        let mut found = None;
        let is_settled =
            self.scope.aside(&mut |scope| found = Evaluator::new(scope).evaluate(formula, true).ok());
        if let (true, Some(Datum::Number(number))) = (is_settled, found) { Some(number) } else { None }
    }

    pub(crate) fn number(&self, formula: &Expression) -> Result<Num, Message> {
        self.evaluate(formula, true)?.number()
    }

    /// With `single`, a column stands for its cell in the formula's own row.
    pub(crate) fn evaluate(&self, formula: &Expression, single: bool) -> Result<Datum, Message> {
        match formula {
            Expression::Number(number) => Ok(Datum::Number(Num::known(*number))),
            Expression::Reference(reference) => self.scope.lookup(reference, single),
            Expression::Percent(inner) => {
                apply(Operator::Divide, &self.evaluate(inner, single)?, &Datum::Number(100.into()))
            }
            Expression::Negate(inner) => {
                apply(Operator::Subtract, &Datum::Number(Num::ZERO), &self.evaluate(inner, single)?)
            }
            Expression::Group(inner) => self.evaluate(inner, single),
            Expression::Chain(first, rest) => {
                rest.iter().try_fold(self.evaluate(first, single)?, |left, (operator, right)| {
                    apply(*operator, &left, &self.evaluate(right, single)?)
                })
            }
            Expression::List(items) => self.flattened(items, |_| false).map(Datum::List),
            Expression::Call(function, arguments) => {
                (function.apply)(&Call { function, arguments, evaluator: self })
            }
        }
    }

    /// Numbers, lists and columns as one list. In an item that `is_single`, a column is one cell.
    pub(super) fn flattened<'e>(
        &self,
        items: impl IntoIterator<Item = &'e Expression>,
        is_single: fn(&Expression) -> bool,
    ) -> Result<Vec<Num>, Message> {
        let mut numbers = Vec::new();
        for item in items {
            match self.evaluate(item, is_single(item))? {
                Datum::List(list) => numbers.extend(list),
                one => numbers.push(one.number()?),
            }
            if numbers.len() > LONGEST_LIST {
                return Err(Message::new("formula-list-too-long").counting("limit", LONGEST_LIST));
            }
        }
        Ok(numbers)
    }
}

/// On a list, arithmetic goes value by value.
fn apply(operator: Operator, left: &Datum, right: &Datum) -> Result<Datum, Message> {
    let length = match (left, right) {
        (Datum::List(left), Datum::List(right)) if left.len() != right.len() => {
            return Err(Message::new("formula-unequal-lists")
                .with("left", left.len())
                .with("right", right.len()));
        }
        (Datum::List(list), _) | (_, Datum::List(list)) => list.len(),
        _ => return apply_once(operator, left, right),
    };
    let item = |side: &Datum, index: usize| match side {
        Datum::List(list) => Datum::Number(list[index]),
        one => one.clone(),
    };
    let values =
        (0..length).map(|index| apply_once(operator, &item(left, index), &item(right, index))?.number());
    values.collect::<Result<_, _>>().map(Datum::List)
}

fn apply_once(operator: Operator, left: &Datum, right: &Datum) -> Result<Datum, Message> {
    let (first, second) = (left.number()?, right.number()?);
    let truth = |holds: Flag| holds.select(Num::ONE, Num::ZERO);
    let result = Datum::of(match operator {
        Operator::Add => first + second,
        Operator::Subtract => first - second,
        Operator::Multiply | Operator::And => first * second,
        Operator::Divide => first / second,
        Operator::Power => first.pow(second),
        Operator::Below => truth(first.is_below(second)),
        Operator::AtMost => truth(first.is_at_most(second)),
        Operator::Above => truth(first.is_above(second)),
        Operator::AtLeast => truth(first.is_at_least(second)),
        Operator::Equal => truth(first.is_equal_to(second)),
        Operator::Unequal => truth(first.differs_from(second)),
    })?;
    match (operator, left, right) {
        (Operator::Add | Operator::Subtract, Datum::Date(_), Datum::Number(_))
        | (Operator::Add, Datum::Number(_), Datum::Date(_)) => result.date().map(Datum::Date),
        _ => Ok(result),
    }
}

//! Goal seek: the value of one input at which a result meets its target.

mod ladder;
mod search;

use rust_decimal::{Decimal, dec};

use super::model::Model;
use super::{Audience, Cause, Quantity, Subject, Watch, round};
use crate::engine::Kind;
use crate::text::{Language, Message, Rounding};
use search::Search;

/// A value of the input, and the result that was computed for it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Point {
    pub(crate) input: Decimal,
    pub(crate) result: Decimal,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Outcome {
    Exact(Point),
    /// The result differs from the target only in digits that are not shown.
    Rounded(Point),
    /// The result steps over the target between these two; the first is nearer the present value.
    Step(Point, Point),
    /// The result is closest to the target here.
    OutOfReach(Point),
    NoEffect(Decimal),
    Undefined(Cause),
}

pub(crate) struct Sought {
    pub(crate) input: Quantity,
    pub(crate) outcome: Outcome,
}

impl Outcome {
    fn map(self, change: &mut dyn FnMut(Point) -> Point) -> Self {
        match self {
            Self::Exact(point) => Self::Exact(change(point)),
            Self::Rounded(point) => Self::Rounded(change(point)),
            Self::Step(near, far) => Self::Step(change(near), change(far)),
            Self::OutOfReach(point) => Self::OutOfReach(change(point)),
            other => other,
        }
    }

    pub(crate) fn solution(&self) -> Option<Point> {
        match self {
            Self::Exact(point) | Self::Rounded(point) => Some(*point),
            _ => None,
        }
    }
}

impl Sought {
    /// The solution, or else the side of a step that is closer to the target.
    pub(crate) fn offer(&self, target: Decimal) -> Option<Point> {
        match self.outcome {
            Outcome::Step(near, far) => [near, far].into_iter().min_by_key(|point| point.miss(target)),
            _ => self.outcome.solution(),
        }
    }

    /// What stands between the answer and an exact solution, if anything does.
    pub(crate) fn remark(&self, subject: &Subject, audience: Audience) -> Option<Message> {
        let (input, result) = (&self.input, &subject.result);
        // A miss must not read as the target.
        let shown = |value| {
            let rounding = Rounding::among([value, subject.target], result.measure());
            move |language| audience.write(result, value, rounding, language)
        };
        let entered = |value| move |language: Language| audience.write_exactly(input, value, language);
        let message = match &self.outcome {
            Outcome::Exact(_) => return None,
            Outcome::Rounded(point) => Message::new("seek-rounded").with_both("reached", |language| {
                let reached = crate::engine::decimal::significant(point.result, 14);
                audience.write_exactly(result, reached, language)
            }),
            Outcome::Step(near, far) => {
                Message::new(if input.is_whole() { "seek-no-whole" } else { "seek-step" })
                    .with_both("near", entered(near.input))
                    .with_both("before", shown(near.result))
                    .with_both("far", entered(far.input))
                    .with_both("after", shown(far.result))
            }
            Outcome::OutOfReach(point) if point.miss(subject.target) <= unseen(subject) => {
                Message::new("seek-only-nears")
            }
            Outcome::OutOfReach(point) => {
                Message::new("seek-out-of-reach").with_both("reached", shown(point.result))
            }
            Outcome::NoEffect(value) => Message::new("seek-no-effect").with_both("reached", shown(*value)),
            Outcome::Undefined(cause) => {
                Message::new("seek-undefined").with_both("cause", |language| cause.text(language))
            }
        };
        Some(
            message
                .with_both("input", |language| input.name.label(language).to_owned())
                .with_both("result", |language| result.name.label(language).to_owned())
                .with_both("target", |language| audience.write_exactly(result, subject.target, language)),
        )
    }
}

impl Point {
    fn miss(&self, target: Decimal) -> Decimal {
        self.result.saturating_sub(target).abs()
    }
}

pub(super) fn run(subject: &Subject, input: Quantity, watch: &Watch) -> Sought {
    let mut model = Model::new(subject, [&input]);
    let outcome = search(&mut model, subject, &input, watch);
    // The answer is offered as the worksheets themselves compute it.
    let mut checked = |point: Point| {
        let result = model.recomputed(&[point.input]).ok().and_then(|all| all.first().copied());
        Point { result: result.unwrap_or(point.result), ..point }
    };
    Sought { outcome: outcome.map(&mut checked), input }
}

/// A term that counts in whole periods is sought as the number of those.
pub(super) fn search(model: &mut Model, subject: &Subject, input: &Quantity, watch: &Watch) -> Outcome {
    let goal = Goal { target: subject.target, unseen: unseen(subject), is_whole: input.moves_in_steps() };
    let (origin, rungs) = ladder::of(input);
    let outcome =
        Search::new(&mut |steps| model.at(&[input.of_steps(steps)]), goal, origin, watch).over(&rungs);
    outcome.map(&mut |point| Point { input: input.of_steps(point.input), ..point })
}

#[derive(Clone, Copy)]
struct Goal {
    target: Decimal,
    /// A miss that the screen does not show.
    unseen: Decimal,
    is_whole: bool,
}

impl Goal {
    /// A miss that is only the noise of the arithmetic.
    fn noise(&self) -> Decimal {
        dec!(0.00000000001) + self.target.abs() * dec!(0.00000000000001)
    }
}

/// Half of the finest digit that the result is ever shown with.
fn unseen(subject: &Subject) -> Decimal {
    let places = match (subject.result.field.places, subject.result.kind()) {
        (_, Kind::Integer) => return Decimal::ZERO,
        (Some(places), Kind::Percent) => places.max(3) + 2,
        (Some(places), _) => places.max(2),
        (_, Kind::Money) => 2,
        (_, Kind::Percent) => 5,
        _ => 4,
    };
    round::power_of_ten(-i64::from(places)) / Decimal::TWO
}

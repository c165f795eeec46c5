//! The optimiser: the inputs, within bounds and constraints, at which a result is greatest or least.
//!
//! A linear model is solved, and any other searched. Either answer is checked by the worksheets themselves.

mod constraint;
mod linear;
mod search;

use rust_decimal::Decimal;

pub(crate) use self::constraint::{Constraint, Standing};
pub(super) use self::search::STARTS;
use super::model::Model;
use super::tornado::swung;
use super::{Quantity, Subject, Watch, notation, round};
use crate::engine::decimal;
use crate::session::setups::Setup;
use crate::text::Message;

pub(super) const MOST_INPUTS: usize = 200;
const MOST_CONSTRAINTS: usize = 1_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Goal {
    Maximise,
    Minimise,
}

impl Goal {
    pub(crate) fn id(self) -> &'static str {
        if self == Self::Maximise { "maximise" } else { "minimise" }
    }

    pub(crate) fn of(setup: &Setup) -> Result<Self, Message> {
        match setup.goal.as_str() {
            "" | "maximise" => Ok(Self::Maximise),
            "minimise" => Ok(Self::Minimise),
            other => Err(Message::unknown("whatif-unknown-word", other, ["maximise", "minimise"])),
        }
    }

    /// The result as something to bring down.
    fn cost(self, result: f64) -> f64 {
        if self == Self::Maximise { -result } else { result }
    }
}

#[derive(Clone)]
pub(crate) struct Variable {
    pub(crate) input: Quantity,
    pub(crate) low: Decimal,
    pub(crate) high: Decimal,
    pub(crate) is_whole: bool,
}

#[derive(Clone)]
pub(crate) struct Plan {
    pub(crate) goal: Goal,
    pub(crate) variables: Vec<Variable>,
    pub(crate) constraints: Vec<Constraint>,
}

/// Values of the variables, and what comes of them.
#[derive(Clone)]
pub(crate) struct Point {
    pub(crate) inputs: Vec<Decimal>,
    pub(crate) result: Decimal,
    /// One for each constraint.
    pub(crate) standings: Vec<Standing>,
}

pub(crate) struct Optimum {
    pub(crate) point: Point,
    /// No better point exists. Otherwise it is the best that was found.
    pub(crate) is_proved: bool,
    /// Of a linear model without whole numbers: what the result gains as each right side rises by 1.
    pub(crate) shadow_prices: Option<Vec<Decimal>>,
}

pub(crate) struct Optimised {
    pub(crate) plan: Plan,
    /// Or why there is none.
    pub(crate) outcome: Result<Optimum, Message>,
}

/// The bounds that an input gets by default: half its value either side.
pub(crate) fn usual_bounds(input: &Quantity) -> [Decimal; 2] {
    swung(input, Decimal::new(5, 1)).map(|bound| decimal::significant(bound, 6))
}

impl Variable {
    fn new(input: &Quantity, text: &str, is_whole: bool) -> Result<Self, Message> {
        let figures =
            notation::figures(text.split([':', ';']).filter(|_| !text.trim().is_empty()), input.kind())?;
        let [mut low, mut high] = match figures[..] {
            [] if input.present.is_some_and(|present| !present.is_zero()) => usual_bounds(input),
            [low, high] if low <= high => [low, high],
            _ => return Err(Message::new("optimise-bad-bounds")),
        };
        let (least, most) = input.field.range;
        let limit = |bound| {
            if let std::ops::Bound::Included(own) | std::ops::Bound::Excluded(own) = bound {
                Some(own)
            } else {
                None
            }
        };
        (low, high) = (
            limit(least).map_or(low, |least| low.max(least)),
            limit(most).map_or(high, |most| high.min(most)),
        );
        let is_whole = is_whole || input.is_whole();
        if is_whole {
            (low, high) = (low.ceil(), high.floor());
        }
        if low > high {
            return Err(Message::new("optimise-no-value"));
        }
        Ok(Self { input: input.clone(), low, high, is_whole })
    }

    fn bounds(&self) -> (f64, f64) {
        (decimal::to_float(self.low), decimal::to_float(self.high))
    }

    /// The nearest value that it may take, of at most `digits` significant ones.
    fn nearest(&self, value: f64, digits: u32) -> Decimal {
        let value = decimal::from_float(value).unwrap_or(self.low);
        let unit = round::power_of_ten(round::magnitude(value) + 1 - i64::from(digits));
        let value = round::to_multiple(value, unit).unwrap_or(value);
        let value = if self.is_whole {
            decimal::round(value, 0)
        } else {
            self.input.of_steps(self.input.in_steps(value))
        };
        value.clamp(self.low, self.high).normalize()
    }
}

impl Plan {
    pub(super) fn new(
        subject: &Subject,
        varied: &[(Quantity, &str)],
        setup: &Setup,
    ) -> Result<Self, Message> {
        let variable = |((input, text), own): (&(Quantity, &str), &crate::session::setups::Varied)| {
            Variable::new(input, text, own.whole).map_err(|message| input.complaint(message))
        };
        if setup.constraints.len() > MOST_CONSTRAINTS {
            return Err(Message::new("optimise-too-many-constraints").with("limit", MOST_CONSTRAINTS));
        }
        let constraint =
            |text: &String| Constraint::read(text, &subject.document, &subject.result.address.page);
        Ok(Self {
            goal: Goal::of(setup)?,
            variables: varied.iter().zip(&setup.vary).map(variable).collect::<Result<_, _>>()?,
            constraints: setup.constraints.iter().map(constraint).collect::<Result<_, _>>()?,
        })
    }

    /// `readings` has the result, and then both sides of each constraint.
    fn point(&self, inputs: Vec<Decimal>, readings: &[Decimal]) -> Option<Point> {
        let (result, sides) = readings.split_first()?;
        let standings =
            self.constraints.iter().zip(sides.as_chunks().0).map(|(own, sides)| own.standing(*sides));
        Some(Point { inputs, result: *result, standings: standings.collect() })
    }

    /// The point at `inputs` by the worksheets themselves, if it meets every constraint.
    fn checked(&self, model: &mut Model, inputs: Vec<Decimal>) -> Option<Point> {
        let readings = model.recomputed(&inputs).ok()?;
        self.point(inputs, &readings).filter(Point::is_feasible)
    }
}

impl Point {
    fn is_feasible(&self) -> bool {
        self.standings.iter().all(Standing::is_met)
    }
}

pub(super) fn run(subject: &Subject, plan: Plan, watch: &Watch) -> Optimised {
    let sides = plan.constraints.iter().flat_map(|own| own.sides.clone()).collect();
    let mut model = Model::with_formulas(subject, plan.variables.iter().map(|own| &own.input), sides);
    let outcome = match linear::solve(&mut model, &plan) {
        linear::Solved::Optimum(optimum) if optimum.is_proved => Ok(optimum),
        linear::Solved::Infeasible(constraint) => Err(constraint),
        linear::Solved::Optimum(likely) => search::best(&mut model, &plan, Some(likely), watch),
        linear::Solved::Unknown => search::best(&mut model, &plan, None, watch),
    };
    Optimised { plan, outcome }
}

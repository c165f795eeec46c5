//! The tornado: inputs ranked by their effect on a result, each with its switching value.

use std::ops::Bound;

use rayon::prelude::*;
use rust_decimal::{Decimal, dec};

use super::model::{Model, Present};
use super::seek::{self, Outcome};
use super::{Quantity, Reading, Subject, Watch, notation, quantity};
use crate::engine::{Kind, decimal};
use crate::session::Solver;
use crate::session::setups::Setup;
use crate::text::Message;

pub(super) const MOST_INPUTS: usize = 1_000;
pub(crate) const USUAL_SWING: Decimal = dec!(0.1);

#[derive(Clone)]
pub(crate) struct Plan {
    pub(super) inputs: Vec<Quantity>,
    swing: Decimal,
}

pub(crate) struct Tornado {
    /// The share of its value by which each input moves either way.
    pub(crate) swing: Decimal,
    /// The widest first.
    pub(crate) bars: Vec<Bar>,
    /// The inputs whose swing leaves the result as it is, those that are zero among them.
    pub(crate) idle: Vec<Quantity>,
}

pub(crate) struct Bar {
    pub(crate) input: Quantity,
    /// With the input lowered, and with it raised.
    pub(crate) ends: [End; 2],
    /// The distance between the least and the greatest result, the present one included.
    pub(crate) spread: Decimal,
    /// The nearest value at which the result reaches the threshold, or steps past it.
    pub(crate) switching: Option<Decimal>,
}

pub(crate) struct End {
    pub(crate) input: Decimal,
    pub(crate) result: Reading,
}

impl Plan {
    /// With no inputs `named`, all that the result may depend on are ranked.
    pub(super) fn new(
        subject: &Subject,
        named: Vec<Quantity>,
        setup: &Setup,
        solver: &mut Solver,
    ) -> Result<Self, Message> {
        let swing = notation::figure_or(&setup.swing, Kind::Percent, USUAL_SWING)?;
        if swing <= Decimal::ZERO || swing > Decimal::ONE {
            return Err(Message::new("tornado-bad-swing"));
        }
        if let Err(cause) = Model::new(subject, []).recomputed(&[]) {
            let message =
                Message::new("tornado-undefined").with_both("cause", |language| cause.text(language));
            return Err(subject.result.complaint(message));
        }
        if let Some(blank) = named.iter().find(|input| input.present.is_none()) {
            return Err(blank.complaint(Message::new("problem-missing")));
        }
        if !named.is_empty() {
            return Ok(Self { inputs: named, swing });
        }
        let (document, result) = (&subject.document, &subject.result.address);
        let mut all = quantity::free_inputs(document, &result.page, solver);
        all.retain(|input| input != result);
        if all.len() > MOST_INPUTS {
            return Err(Message::new("tornado-too-many").with("limit", MOST_INPUTS));
        }
        let mut pass = solver.pass(document);
        let inputs = all.iter().map(|at| Quantity::during(&mut pass, document, &at.into()));
        Ok(Self { inputs: inputs.collect::<Result<_, _>>()?, swing })
    }
}

impl Bar {
    /// By what share of its value the input was lowered and raised, if that is not the `swing`: it moves
    /// in whole steps, or met a limit.
    pub(crate) fn other_swing(&self, swing: Decimal) -> Option<[Decimal; 2]> {
        let present = self.input.present?;
        let share = |end: &End| {
            Some(decimal::round(end.input.checked_sub(present)?.checked_div(present.abs())?, 8).normalize())
        };
        Some([share(&self.ends[0])?, share(&self.ends[1])?])
            .filter(|shares| *shares != [-swing, swing].map(|own| decimal::round(own, 8)))
    }

    /// How far the switching value is from the present one, as a share of that.
    pub(crate) fn margin(&self) -> Option<Decimal> {
        let present = self.input.present?;
        self.switching?.checked_sub(present)?.checked_div(present.abs())
    }
}

/// The input lowered and raised by `swing`, within its range. What moves in whole steps moves by at least one.
pub(super) fn swung(input: &Quantity, swing: Decimal) -> [Decimal; 2] {
    let present = input.present.unwrap_or_default();
    let steps = input.in_steps(present);
    let change = match steps.abs() * swing {
        _ if input.is_calendar_year() => Decimal::ONE,
        change if input.moves_in_steps() => decimal::round(change, 0).max(Decimal::ONE),
        change => change,
    };
    let held = |value: Decimal, bound| match bound {
        _ if input.field.admits(value) => value.normalize(),
        Bound::Included(limit) => limit,
        _ => present,
    };
    let (low, high) = input.field.range;
    [
        held(input.of_steps(steps.saturating_sub(change)), low),
        held(input.of_steps(steps.saturating_add(change)), high),
    ]
}

pub(super) fn run(subject: &Subject, plan: &Plan, watch: &Watch) -> Tornado {
    let present = Present::of(subject);
    let measure = |input: &Quantity| {
        let mut model = Model::from_present(subject, input, &present);
        let ends = swung(input, plan.swing).map(|input| End { input, result: model.at(&[input]) });
        let results =
            || ends.iter().filter_map(|end| end.result.as_ref().ok().copied()).chain(subject.result.present);
        let spread = results().max().zip(results().min()).map(|(most, least)| most.saturating_sub(least));
        let noise = subject.result.present.unwrap_or_default().abs() * Decimal::new(1, 20);
        let spread = decimal::round(spread.filter(|spread| *spread > noise).unwrap_or_default(), 18);
        let switching = (!spread.is_zero()).then(|| match seek::search(&mut model, subject, input, watch) {
            Outcome::Step(_, past) => Some(past.input),
            other => other.solution().map(|point| point.input),
        });
        watch.advance(1);
        Bar { input: input.clone(), ends, spread, switching: switching.flatten() }
    };
    let measured: Vec<_> = plan.inputs.par_iter().filter(|_| !watch.is_cancelled()).map(measure).collect();
    let (mut bars, idle): (Vec<_>, Vec<_>) = measured.into_iter().partition(|bar| !bar.spread.is_zero());
    bars.sort_by_key(|bar| -bar.spread);
    Tornado { swing: plan.swing, bars, idle: idle.into_iter().map(|bar| bar.input).collect() }
}

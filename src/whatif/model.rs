//! A session seen as a function from a few inputs to one result.
//!
//! A trial replays a trace whose guards hold for it. Where none does, the session is computed afresh,
//! and that trace is kept too for as long as traces pay for themselves.

mod batch;
mod column;
mod computation;

use std::sync::{Arc, OnceLock};

use rust_decimal::Decimal;

pub(crate) use self::column::scale_column;
use self::computation::{Computation, Recording};
use super::cause::Why;
use super::{Cause, Quantity, Reading, Subject};
use crate::engine::replay::{FloatProgram, LinearForm, Program};
use crate::engine::{Fault, Field, Value};
use crate::formula::Expression;

/// Each may be as long as the session, and a trial that none serves tries them all.
const MOST_REPLAYS: usize = 64;
const MOST_UNUSED: usize = 2;

/// What recording a trace costs, what a replay saves, and what a trial without either earns towards
/// another try.
const RECORDING: i32 = 256;
const SAVING: i32 = 64;
const PATIENCE: i32 = 2;
const FIRST_CREDIT: i32 = 4 * RECORDING;
const MOST_CREDIT: i32 = 32 * RECORDING;

/// The result, and then any further formulas.
pub(super) type Readings = Result<Vec<Decimal>, Cause>;

struct Replay {
    program: Arc<Program>,
    /// The values that it was recorded at.
    values: Vec<Decimal>,
    floats: OnceLock<FloatProgram>,
    /// Why all its trials have no result, if that is so.
    cause: Option<Cause>,
}

#[derive(Clone)]
pub(super) struct Model {
    computation: Computation,
    /// The range of each input, and where to blame a value outside it.
    limits: Vec<(&'static Field, Cause)>,
    /// Each with the number of trials that it has served.
    replays: Vec<(Arc<Replay>, usize)>,
    credit: i32,
}

/// The session as it stands, recorded once for the models of many inputs.
pub(super) struct Present(Recording);

impl Present {
    pub(super) fn of(subject: &Subject) -> Self {
        Self(Computation::new(subject, &[], Vec::new()).record(&[]))
    }

    pub(super) fn cause(&self) -> Option<&Cause> {
        self.0.readings.as_ref().err()
    }
}

impl Model {
    pub(super) fn new<'a>(subject: &Subject, inputs: impl IntoIterator<Item = &'a Quantity>) -> Self {
        Self::with_formulas(subject, inputs, Vec::new())
    }

    /// The `formulas` stand on the page of the result.
    pub(super) fn with_formulas<'a>(
        subject: &Subject,
        inputs: impl IntoIterator<Item = &'a Quantity>,
        formulas: Vec<Expression>,
    ) -> Self {
        let inputs = Vec::from_iter(inputs);
        let limit = |input: &&Quantity| {
            let fault = Fault { path: input.address.path, problem: crate::engine::Problem::OutOfRange };
            (input.field, Cause { sheet: input.sheet, why: Why::Refused(fault) })
        };
        Self {
            computation: Computation::new(subject, &inputs, formulas),
            limits: inputs.iter().map(limit).collect(),
            replays: Vec::new(),
            credit: FIRST_CREDIT,
        }
    }

    /// A model of one input that starts from the trace of the `present`, where that covers it.
    pub(super) fn from_present(subject: &Subject, input: &Quantity, present: &Present) -> Self {
        let mut model = Self::new(subject, [input]);
        if let Some(value) = input.present.filter(|_| input.is_as_entered && present.cause().is_none()) {
            model.keep(&present.0, &[value]);
        }
        model
    }

    /// The result with `values` in the inputs, in their order.
    pub(super) fn at(&mut self, values: &[Decimal]) -> Reading {
        self.all_at(values).map(|all| all.first().copied().unwrap_or_default())
    }

    pub(super) fn all_at(&mut self, values: &[Decimal]) -> Readings {
        self.refusal(values.iter().copied()).map_or(Ok(()), Err)?;
        let served =
            self.replays.iter().enumerate().find_map(|(at, (own, _))| Some((at, own.program.run(values)?)));
        let Some((position, outputs)) = served else { return self.afresh(values) };
        self.note_served(position, 1);
        // Neighbouring trials tend to take the same branches.
        self.replays[..=position].rotate_right(1);
        let cause = self.replays[0].0.cause.clone();
        cause.map_or_else(|| Ok(outputs.into_iter().flatten().collect()), Err)
    }

    /// By the worksheets themselves, as an answer is checked before it is offered.
    pub(super) fn recomputed(&mut self, values: &[Decimal]) -> Readings {
        self.refusal(values.iter().copied()).map_or_else(|| self.computation.compute(values), Err)
    }

    /// The result and the formulas as linear forms, if the trace at `values` is linear within `bounds`,
    /// and whether that trace is right throughout them.
    pub(super) fn linear_at(
        &mut self,
        values: &[Decimal],
        bounds: &[(f64, f64)],
    ) -> Option<(Vec<LinearForm>, bool)> {
        self.refusal(values.iter().copied()).is_none().then_some(())?;
        let recording = self.computation.record(values);
        recording.readings.as_ref().ok()?;
        self.keep(&recording, values).program.linear_within(bounds)
    }

    fn refusal(&self, values: impl Iterator<Item = Decimal>) -> Option<Cause> {
        self.limits.iter().zip(values).find_map(|((field, cause), value)| {
            let problem = field.problem_with(&Value::Number(value))?;
            let Why::Refused(fault) = cause.why else { return None };
            Some(Cause { sheet: cause.sheet, why: Why::Refused(Fault { problem, ..fault }) })
        })
    }

    fn note_served(&mut self, position: usize, trials: usize) {
        self.replays[position].1 += trials;
        self.credit = (self.credit + SAVING * trials.min(1000) as i32).min(MOST_CREDIT);
    }

    fn may_record(&self) -> bool {
        self.credit >= RECORDING
    }

    fn afresh(&mut self, values: &[Decimal]) -> Readings {
        if !self.may_record() {
            self.credit += PATIENCE;
            return self.computation.compute(values);
        }
        self.credit -= RECORDING;
        let recording = self.computation.record(values);
        self.keep(&recording, values);
        recording.readings
    }

    /// Puts the recording's replay first.
    fn keep(&mut self, recording: &Recording, values: &[Decimal]) -> Arc<Replay> {
        let mut unused = 0;
        self.replays.retain(|(_, served)| {
            unused += usize::from(*served == 0);
            *served > 0 || unused <= MOST_UNUSED
        });
        self.replays.truncate(MOST_REPLAYS - 1);
        let replay = Arc::new(Replay {
            program: Arc::new(self.computation.program(recording)),
            values: values.to_vec(),
            floats: OnceLock::new(),
            cause: recording.readings.as_ref().err().cloned(),
        });
        self.replays.insert(0, (replay.clone(), 0));
        replay
    }

    /// How many times a worksheet has been computed or recorded.
    #[cfg(test)]
    pub(super) fn computations(&self) -> usize {
        self.computation.count
    }
}

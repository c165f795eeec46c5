//! Many trials of a model at once, in floats.

use std::array::from_fn;

use rust_decimal::Decimal;

use super::Model;
use crate::engine::decimal;
use crate::engine::replay::{FloatProgram, LANES};
use crate::whatif::{Cause, Watch};

/// The trials of one call, and what has come of them.
struct Batch<'a> {
    /// For each input, its value in each trial.
    floats: &'a [Vec<f64>],
    threshold: f64,
    results: Vec<f64>,
    undefined: &'a mut dyn FnMut(&Cause, usize),
}

impl Model {
    /// The result of each trial, or NaN, of whose cause `undefined` is told. `inputs` has each input's
    /// value in each trial, and `floats` the same. A result on the `threshold` is exactly that.
    pub(in crate::whatif) fn at_each(
        &mut self,
        (inputs, floats): (&[Vec<Decimal>], &[Vec<f64>]),
        threshold: f64,
        undefined: &mut dyn FnMut(&Cause, usize),
        watch: &Watch,
    ) -> Vec<f64> {
        let count = inputs.first().map_or(0, Vec::len);
        let trial = |at: usize| inputs.iter().map(move |input| input[at]);
        let mut waiting: Vec<usize> = (0..count).collect();
        if !self
            .limits
            .iter()
            .zip(inputs.iter().zip(floats))
            .all(|((field, _), own)| surely_admits(field, own))
        {
            waiting.retain(|at| self.refusal(trial(*at)).inspect(|cause| undefined(cause, 1)).is_none());
        }
        let mut batch = Batch { floats, threshold, results: vec![f64::NAN; count], undefined };
        self.replays.sort_by_key(|(_, served)| std::cmp::Reverse(*served));
        (0..self.replays.len()).for_each(|position| self.serve(position, &mut waiting, &mut batch));
        while let Some(next) = waiting.pop().filter(|_| !watch.is_cancelled()) {
            let records = self.may_record();
            match self.afresh(&Vec::from_iter(trial(next))) {
                Ok(all) => batch.results[next] = all.first().copied().map_or(f64::NAN, decimal::to_float),
                Err(cause) => (batch.undefined)(&cause, 1),
            }
            if records {
                self.serve(0, &mut waiting, &mut batch);
            }
        }
        batch.results
    }

    /// Takes from `waiting` the trials that one replay is right for.
    fn serve(&mut self, position: usize, waiting: &mut Vec<usize>, batch: &mut Batch<'_>) {
        if waiting.is_empty() {
            return;
        }
        let replay = self.replays[position].0.clone();
        let floats = replay.floats.get_or_init(|| FloatProgram::new(&replay.program, &replay.values));
        let (mut run, mut left) = (floats.runner(batch.threshold), Vec::new());
        for trials in waiting.chunks(LANES) {
            let last = trials.len() - 1;
            let outputs = run(&|input| from_fn(|lane| batch.floats[input][trials[lane.min(last)]]));
            for (trial, output) in trials.iter().zip(outputs) {
                match output {
                    Some(_) if replay.cause.is_some() => {}
                    Some(result) => batch.results[*trial] = result,
                    None => left.push(*trial),
                }
            }
        }
        let served = waiting.len() - left.len();
        replay.cause.iter().filter(|_| served > 0).for_each(|cause| (batch.undefined)(cause, served));
        self.note_served(position, served);
        *waiting = left;
    }
}

/// A range that admits the least and the greatest value admits them all.
fn surely_admits(field: &crate::engine::Field, (values, floats): (&Vec<Decimal>, &Vec<f64>)) -> bool {
    let by_size = |one: &usize, other: &usize| floats[*one].total_cmp(&floats[*other]);
    let ends = [(0..floats.len()).min_by(by_size), (0..floats.len()).max_by(by_size)];
    let is_whole =
        field.kind != crate::engine::Kind::Integer || values.iter().all(|value| value.is_integer());
    is_whole && ends.into_iter().flatten().all(|end| field.admits(values[end]))
}

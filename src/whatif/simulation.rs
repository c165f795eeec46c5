//! Monte Carlo: the spread of a result when some inputs are drawn at random.
//!
//! Each trial draws from a stream of its own, so the answer does not depend on which thread ran it.

mod distribution;
mod summary;

use std::sync::atomic::{AtomicUsize, Ordering};

use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;
use rayon::prelude::*;
use rust_decimal::Decimal;

pub(crate) use self::distribution::Distribution;
pub(crate) use self::summary::{Bin, Summary};
use super::model::Model;
use super::{Cause, Quantity, Subject, Watch, notation};
use crate::engine::{Kind, decimal};
use crate::session::setups::Setup;
use crate::text::Message;

pub(crate) const USUAL_TRIALS: usize = 10_000;
pub(crate) const USUAL_SEED: u64 = 1;
const MOST_TRIALS: usize = 1_000_000;

/// The trials that a thread takes at a time.
const BATCH: usize = 32;

/// Further reasons are counted, but not told apart.
const MOST_CAUSES: usize = 20;

/// The side of the threshold on which a trial misses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Miss {
    Below,
    Above,
}

impl Miss {
    pub(crate) fn id(self) -> &'static str {
        if self == Self::Below { "below" } else { "above" }
    }

    pub(crate) fn of(setup: &Setup) -> Result<Self, Message> {
        match setup.miss.as_str() {
            "" | "below" => Ok(Self::Below),
            "above" => Ok(Self::Above),
            other => Err(Message::unknown("whatif-unknown-word", other, ["below", "above"])),
        }
    }
}

#[derive(Clone)]
pub(crate) struct Plan {
    pub(crate) draws: Vec<(Quantity, Distribution)>,
    pub(crate) trials: usize,
    pub(crate) seed: u64,
    pub(crate) miss: Miss,
    /// 0 is one for each core.
    pub(crate) threads: usize,
}

pub(crate) struct Simulation {
    pub(crate) plan: Plan,
    /// Of the trials that have a result; `None` if none has.
    pub(crate) summary: Option<Summary>,
    pub(crate) undefined: usize,
    /// Why, and in how many trials; the commonest first.
    pub(crate) causes: Vec<(Cause, usize)>,
}

impl Plan {
    pub(super) fn new(varied: &[(Quantity, &str)], setup: &Setup) -> Result<Self, Message> {
        let whole = |text, default: Decimal| {
            let figure = notation::figure_or(text, Kind::Integer, default)?;
            Ok::<_, Message>(u64::try_from(figure).ok().filter(|_| figure.fract().is_zero()))
        };
        let trials =
            whole(&setup.trials, USUAL_TRIALS.into())?.and_then(|trials| usize::try_from(trials).ok());
        let draw = |(input, text): &(Quantity, &str)| {
            Ok((input.clone(), Distribution::read(input, text).map_err(|message| input.complaint(message))?))
        };
        Ok(Self {
            draws: varied.iter().map(draw).collect::<Result<_, Message>>()?,
            trials: trials
                .filter(|trials| (1..=MOST_TRIALS).contains(trials))
                .ok_or_else(|| Message::new("simulate-bad-trials").with("limit", MOST_TRIALS))?,
            seed: whole(&setup.seed, USUAL_SEED.into())?.ok_or(Message::new("simulate-bad-seed"))?,
            miss: Miss::of(setup)?,
            threads: 0,
        })
    }
}

#[derive(Default)]
struct Tally {
    results: Vec<Decimal>,
    causes: Vec<(Cause, usize)>,
}

impl Tally {
    fn count(&mut self, cause: Cause, trials: usize) {
        let has_room = self.causes.len() < MOST_CAUSES;
        match self.causes.iter_mut().find(|(known, _)| *known == cause) {
            Some((_, count)) => *count += trials,
            None => self.causes.extend(has_room.then_some((cause, trials))),
        }
    }
}

/// One thread's work: it takes batches from `next` until none is left. Each comes back with its first trial.
fn batches(subject: &Subject, plan: &Plan, next: &AtomicUsize, watch: &Watch) -> Vec<(usize, Tally)> {
    let mut model = Model::new(subject, plan.draws.iter().map(|(input, _)| input)).unshared();
    let (seeded, mut values) = (ChaCha8Rng::seed_from_u64(plan.seed), Vec::new());
    let batch = |first: usize| {
        let (mut tally, trials) = (Tally::default(), first..plan.trials.min(first + BATCH));
        for trial in trials.clone().take_while(|_| !watch.is_cancelled()) {
            let mut random = seeded.clone();
            random.set_stream(trial as u64);
            values.clear();
            values.extend(plan.draws.iter().map(|(input, shape)| shape.draw(input.is_whole(), &mut random)));
            match model.at(&values) {
                Ok(result) => tally.results.push(result),
                Err(cause) => tally.count(cause, 1),
            }
        }
        watch.advance(trials.len());
        (first, tally)
    };
    std::iter::repeat_with(|| next.fetch_add(BATCH, Ordering::Relaxed))
        .take_while(|first| *first < plan.trials && !watch.is_cancelled())
        .map(batch)
        .collect()
}

pub(super) fn run(subject: &Subject, plan: Plan, watch: &Watch) -> Result<Simulation, Message> {
    // A pool of its own, so that no other tool queues behind a long simulation.
    let pool =
        rayon::ThreadPoolBuilder::new().num_threads(plan.threads).build().map_err(Message::verbatim)?;
    let next = AtomicUsize::default();
    let mut tallies: Vec<_> =
        pool.broadcast(|_| batches(subject, &plan, &next, watch)).into_iter().flatten().collect();
    watch.go_on()?;
    tallies.sort_by_key(|(first, _)| *first);
    let mut all = Tally::default();
    for (_, tally) in tallies {
        all.results.extend(tally.results);
        tally.causes.into_iter().for_each(|(cause, trials)| all.count(cause, trials));
    }
    all.causes.sort_by_key(|(_, trials)| std::cmp::Reverse(*trials));
    let summary = pool.install(|| {
        all.results.par_sort();
        Summary::of(&all.results, subject, plan.miss)
    });
    Ok(Simulation { undefined: plan.trials - all.results.len(), plan, summary, causes: all.causes })
}

/// `part` of `whole` as a fraction.
pub(crate) fn share(part: usize, whole: usize) -> Decimal {
    decimal::round(Decimal::from(part) / Decimal::from(whole.max(1)), 12).normalize()
}

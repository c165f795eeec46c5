//! Monte Carlo: the spread of a result when some inputs are drawn at random.
//!
//! Each trial draws from a stream of its own, so the answer does not depend on which thread ran it.

mod correlation;
mod distribution;
mod drawer;
mod sampler;
mod shares;
mod summary;

use rayon::prelude::*;
use rust_decimal::Decimal;

pub(crate) use self::correlation::Correlations;
pub(crate) use self::distribution::Distribution;
use self::sampler::Sampler;
pub(crate) use self::sampler::Sampling;
use self::shares::Moments;
pub(crate) use self::summary::{Bin, Summary};
use super::model::Model;
use super::{Cause, Quantity, Subject, Watch, notation};
use crate::engine::{Kind, decimal};
use crate::session::Document;
use crate::session::setups::Setup;
use crate::text::Message;

pub(crate) const USUAL_TRIALS: usize = 10_000;
pub(crate) const USUAL_SEED: u64 = 1;
pub(crate) const MOST_TRIALS: usize = 1_000_000;

/// The trials that a thread takes at a time. The first few go alone, and all others start from the
/// traces that those leave.
const BATCH: usize = 2_048;
const FIRST_BATCH: usize = 256;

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
    pub(crate) sampling: Sampling,
    pub(crate) correlations: Correlations,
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
    /// Each input's share of the variance, in the order of the draws; empty if the result does not vary.
    pub(crate) shares: Vec<Decimal>,
}

impl Simulation {
    /// The trials that miss or have no result, among all.
    pub(crate) fn probability_of_failure(&self) -> Decimal {
        share(self.undefined + self.summary.as_ref().map_or(0, |summary| summary.misses), self.plan.trials)
    }

    /// The share of the variance that no straight line through the inputs accounts for.
    pub(crate) fn other_share(&self) -> Option<Decimal> {
        (!self.shares.is_empty())
            .then(|| (Decimal::ONE - self.shares.iter().sum::<Decimal>()).max(Decimal::ZERO))
    }
}

impl Plan {
    pub(super) fn new(
        varied: &[(Quantity, &str)],
        setup: &Setup,
        document: &Document,
    ) -> Result<Self, Message> {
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
            sampling: Sampling::of(setup)?,
            correlations: Correlations::read(setup, varied, document)?,
            threads: 0,
        })
    }
}

/// What came of some trials.
struct Tally {
    results: Vec<f64>,
    causes: Vec<(Cause, usize)>,
    moments: Option<Moments>,
}

fn count(causes: &mut Vec<(Cause, usize)>, cause: &Cause, trials: usize) {
    let has_room = causes.len() < MOST_CAUSES;
    match causes.iter_mut().find(|(known, _)| known == cause) {
        Some((_, count)) => *count += trials,
        None => causes.extend(has_room.then(|| (cause.clone(), trials))),
    }
}

pub(super) fn run(subject: &Subject, plan: Plan, watch: &Watch) -> Result<Simulation, Message> {
    let (sampler, threshold) = (Sampler::new(&plan), decimal::to_float(subject.target));
    let batch = |model: &mut Model, trials: std::ops::Range<usize>| {
        let (draws, mut causes) = (sampler.draw(trials.clone()), Vec::new());
        let floats: Vec<Vec<f64>> =
            draws.iter().map(|own| own.iter().copied().map(decimal::to_float).collect()).collect();
        let mut results = model.at_each(
            (&draws, &floats),
            threshold,
            &mut |cause, trials| count(&mut causes, cause, trials),
            watch,
        );
        let moments = Moments::are_wanted(trials.start, floats.len()).then(|| Moments::of(&floats, &results));
        results.retain(|result| !result.is_nan());
        watch.advance(trials.len());
        Tally { results, causes, moments }
    };
    let mut model = Model::new(subject, plan.draws.iter().map(|(input, _)| input));
    let mut all = batch(&mut model, 0..plan.trials.min(FIRST_BATCH));
    // A pool of its own, so that no other tool queues behind a long simulation.
    let pool =
        rayon::ThreadPoolBuilder::new().num_threads(plan.threads).build().map_err(Message::verbatim)?;
    let firsts = Vec::from_iter((FIRST_BATCH..plan.trials).step_by(BATCH));
    let later = firsts.into_par_iter().filter(|_| !watch.is_cancelled());
    let later: Vec<_> = pool.install(|| {
        later.map(|first| batch(&mut model.clone(), first..plan.trials.min(first + BATCH))).collect()
    });
    watch.go_on()?;
    all.results.reserve(plan.trials);
    for tally in later {
        all.results.extend(tally.results);
        tally.causes.iter().for_each(|(cause, trials)| count(&mut all.causes, cause, *trials));
        all.moments.iter_mut().zip(tally.moments).for_each(|(all, own)| all.merge(&own));
    }
    all.causes.sort_by_key(|(_, trials)| std::cmp::Reverse(*trials));
    pool.install(|| all.results.par_sort_unstable_by(f64::total_cmp));
    let summary = Summary::of(&all.results, subject, plan.miss);
    let varies = summary.as_ref().is_some_and(|summary| summary.least != summary.greatest);
    Ok(Simulation {
        undefined: plan.trials - all.results.len(),
        shares: all.moments.filter(|_| varies).map(|moments| moments.shares()).unwrap_or_default(),
        plan,
        summary,
        causes: all.causes,
    })
}

/// `part` of `whole` as a fraction.
pub(crate) fn share(part: usize, whole: usize) -> Decimal {
    decimal::round(Decimal::from(part) / Decimal::from(whole.max(1)), 12).normalize()
}

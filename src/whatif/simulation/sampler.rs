//! The values of the inputs in each trial. They depend on the seed and the trial's number alone.

use std::ops::Range;

use rand::{Rng, RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use rust_decimal::Decimal;

use super::Plan;
use super::drawer::{Drawer, normal_chance, normal_quantile};
use crate::session::setups::Setup;
use crate::text::Message;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sampling {
    Random,
    /// A Latin hypercube: each input falls once in each of as many equally likely strata as there are trials.
    Latin,
}

impl Sampling {
    pub(crate) fn id(self) -> &'static str {
        if self == Self::Random { "random" } else { "latin" }
    }

    pub(crate) fn of(setup: &Setup) -> Result<Self, Message> {
        match setup.sampling.as_str() {
            "" | "random" => Ok(Self::Random),
            "latin" => Ok(Self::Latin),
            other => Err(Message::unknown("whatif-unknown-word", other, ["random", "latin"])),
        }
    }
}

pub(super) struct Sampler<'a> {
    plan: &'a Plan,
    seeded: ChaCha8Rng,
    drawers: Vec<Drawer>,
    /// For each input, what shuffles its strata.
    keys: Vec<u64>,
}

impl<'a> Sampler<'a> {
    pub(super) fn new(plan: &'a Plan) -> Self {
        let seeded = ChaCha8Rng::seed_from_u64(plan.seed);
        let mut spare = seeded.clone();
        spare.set_stream(u64::MAX);
        let drawers = plan.draws.iter().map(|(input, shape)| Drawer::new(shape, input.is_whole())).collect();
        Self { plan, seeded, drawers, keys: plan.draws.iter().map(|_| spare.next_u64()).collect() }
    }

    /// For each input, its value in each of the `trials`.
    pub(super) fn draw(&self, trials: Range<usize>) -> Vec<Vec<Decimal>> {
        let super::Correlations { members, weights, .. } = &self.plan.correlations;
        let mut columns: Vec<_> = self.drawers.iter().map(|_| Vec::with_capacity(trials.len())).collect();
        let mut normals = Vec::new();
        for trial in trials {
            let mut random = self.seeded.clone();
            random.set_stream(trial as u64);
            normals.clear();
            for (index, (drawer, column)) in self.drawers.iter().zip(&mut columns).enumerate() {
                let is_correlated = members.get(normals.len()) == Some(&index);
                if self.plan.sampling == Sampling::Random && !is_correlated {
                    column.push(drawer.draw(&mut random));
                    continue;
                }
                let mut chance: f64 = random.random();
                if self.plan.sampling == Sampling::Latin {
                    chance = (shuffled(trial, self.plan.trials, self.keys[index]) as f64 + chance)
                        / self.plan.trials as f64;
                }
                if is_correlated {
                    normals.push(normal_quantile(chance));
                    chance = normal_chance(
                        weights[normals.len() - 1]
                            .iter()
                            .zip(&normals)
                            .map(|(weight, own)| weight * own)
                            .sum(),
                    );
                }
                column.push(drawer.quantile(chance));
            }
        }
        columns
    }
}

/// Where a shuffle of `count` things by `key` puts one of them, without holding the shuffle: a Feistel
/// network over the next power of four, applied until it lands among them.
fn shuffled(position: usize, count: usize, key: u64) -> usize {
    let bits = count.next_power_of_two().trailing_zeros().div_ceil(2).max(1);
    let (mask, mut position) = ((1 << bits) - 1, position as u64);
    loop {
        for round in 0..6 {
            let (high, low) = (position >> bits, position & mask);
            let mixed = (low + (round << 32) + 1).wrapping_add(key).wrapping_mul(0x9E37_79B9_7F4A_7C15);
            let mixed = (mixed ^ (mixed >> 32)).wrapping_mul(0xD6E8_FEB8_6659_FD93) >> 40;
            position = low << bits | (high ^ mixed) & mask;
        }
        if position < count as u64 {
            return position as usize;
        }
    }
}

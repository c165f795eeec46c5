//! The roots of a present value, to the precision of a float.
//!
//! With x = ln(1 + r) for one tick of time, the present value is f(x) = Σ cᵢ·e^(−x·tᵢ). For any m,
//! the derivative of e^(m·x)·f(x) vanishes where Σ cᵢ·(m − tᵢ)·e^(−x·tᵢ) does, and an m inside a
//! change of sign removes that change. So the roots of the simpler series cut the range into
//! pieces that hold at most one root of f each.

use super::separation::separate;
use crate::engine::roots;

/// A cut where |f| is below this share of Σ|terms| is a root that only touches zero.
const TOUCH: f64 = 1e-14;

/// Up to this many changes of sign, removing them one by one is the quicker way.
const FEW_CHANGES: usize = 32;

/// The most terms, over all the simpler series, that are worth holding at once.
const MOST_TERMS: usize = 500_000;

pub(super) struct Root {
    pub(super) log: f64,
    pub(super) crosses: bool,
}

/// `(tick, amount)` in time order.
pub(super) struct Floats(pub(super) Vec<(f64, f64)>);

impl Floats {
    /// Every root between `-limit` and `limit`, ascending.
    pub(super) fn all_roots(&self, limit: f64) -> Vec<Root> {
        let changes = self.sign_changes().count();
        if changes > FEW_CHANGES {
            let separation = separate(&self.0, limit);
            if separation.is_certain || changes.saturating_mul(self.0.len()) > MOST_TERMS {
                return self.roots(separation.cuts, limit);
            }
        }
        self.roots_by_simplifying(limit)
    }

    fn roots_by_simplifying(&self, limit: f64) -> Vec<Root> {
        let simpler: Vec<Self> = std::iter::successors(self.simpler(), Self::simpler).collect();
        let cuts = simpler
            .iter()
            .rev()
            .fold(vec![0.0], |cuts, level| level.roots(cuts, limit).iter().map(|root| root.log).collect());
        self.roots(cuts, limit)
    }

    fn sign_changes(&self) -> impl Iterator<Item = &[(f64, f64)]> {
        self.0.windows(2).filter(|pair| (pair[0].1 < 0.0) != (pair[1].1 < 0.0))
    }

    /// The series with one change of sign fewer; `None` once a cut at x = 0 is enough.
    ///
    /// By Laguerre's rule the running totals change sign at least as often as there are roots with
    /// x > 0, and the running totals from the end as often as there are roots with x < 0.
    fn simpler(&self) -> Option<Self> {
        let mut changes = self.sign_changes();
        let middle = changes.next().map(|pair| pair[0].0.midpoint(pair[1].0))?;
        changes.next()?;
        let amounts = || self.0.iter().map(|(_, amount)| *amount);
        let (total, size) = self.value(0.0);
        if total.abs() > 1e-9 * size && total_changes(amounts()) <= 1 && total_changes(amounts().rev()) <= 1 {
            return None;
        }
        let largest =
            self.0.iter().map(|(tick, amount)| (amount * (middle - tick)).abs()).fold(0.0, f64::max);
        // Kept just under the largest float, which leaves the most room before the smallest underflows.
        let scaled =
            self.0.iter().map(|&(tick, amount)| (tick, amount * (middle - tick) * (1e250 / largest)));
        Some(Self(scaled.filter(|(_, amount)| amount.is_normal()).collect()))
    }

    /// f(x) and Σ|terms|, both scaled so that no power exceeds 1.
    fn value(&self, log: f64) -> (f64, f64) {
        let one_tick = (-log.abs()).exp();
        if log >= 0.0 && self.has_every_tick() {
            return self.value_by_fours(one_tick);
        }
        let step = |(sum, size, last): (f64, f64, Option<f64>), &(tick, amount): &(f64, f64)| {
            let gap = last.map_or(1.0, |last| (tick - last).abs());
            let factor = if gap == 1.0 { one_tick } else { (-log.abs() * gap).exp() };
            (sum * factor + amount, size * factor + amount.abs(), Some(tick))
        };
        let (sum, size, _) = if log < 0.0 {
            self.0.iter().fold((0.0, 0.0, None), step)
        } else {
            self.0.iter().rev().fold((0.0, 0.0, None), step)
        };
        (sum, size)
    }

    fn has_every_tick(&self) -> bool {
        self.0
            .first()
            .zip(self.0.last())
            .is_some_and(|(first, last)| last.0 - first.0 == (self.0.len() - 1) as f64)
    }

    /// Horner's rule waits for each product in turn; four terms a step keep the processor busy.
    fn value_by_fours(&self, factor: f64) -> (f64, f64) {
        let (square, (fours, rest)) = (factor * factor, self.0.as_chunks::<4>());
        let polynomial = |[a, b, c, d]: [f64; 4]| (a + b * factor) + (c + d * factor) * square;
        let last = std::array::from_fn(|index| rest.get(index).copied().unwrap_or_default());
        fours.iter().chain([&last]).rev().fold((0.0, 0.0), |(sum, size), four| {
            let amounts = four.map(|(_, amount)| amount);
            (
                sum * square * square + polynomial(amounts),
                size * square * square + polynomial(amounts.map(f64::abs)),
            )
        })
    }

    /// The derivative of `value` by the logarithm of its one-tick factor.
    pub(super) fn slope(&self, log: f64) -> f64 {
        let origin = if log < 0.0 { self.0.last() } else { self.0.first() }.map_or(0.0, |(tick, _)| *tick);
        Self(self.0.iter().map(|&(tick, amount)| (tick, amount * (tick - origin).abs())).collect())
            .value(log)
            .0
    }

    /// The roots, given cuts that leave at most one in each piece.
    fn roots(&self, cuts: Vec<f64>, limit: f64) -> Vec<Root> {
        let mut found = Vec::new();
        let mut previous: Option<(f64, f64)> = None;
        let mut at_root = false;
        for log in [-limit].into_iter().chain(cuts).chain([limit]) {
            let (value, size) = self.value(log);
            if value.abs() <= TOUCH * size {
                if !at_root && size > 0.0 {
                    found.push(Root { log, crosses: false });
                }
                (previous, at_root) = (None, true);
                continue;
            }
            // The share is between −1 and 1, which suits false position better than the bare value.
            let point = (log, value / size);
            if let Some(start) = previous.filter(|start| (start.1 < 0.0) != (value < 0.0)) {
                let share = |log| {
                    let (value, size) = self.value(log);
                    value / size
                };
                found.push(Root { log: roots::bracketed(share, start, point), crosses: true });
            }
            (previous, at_root) = (Some(point), false);
        }
        found
    }
}

/// How often the running total changes sign; a total too near zero to tell counts as twice.
fn total_changes(amounts: impl Iterator<Item = f64>) -> usize {
    let (mut total, mut size, mut changes) = (0.0_f64, 0.0, 0);
    for amount in amounts {
        let before = total;
        (total, size) = (total + amount, size + amount.abs());
        changes += if total.abs() <= 1e-12 * size {
            2
        } else {
            usize::from(before != 0.0 && (before < 0.0) != (total < 0.0))
        };
    }
    changes
}

#[cfg(test)]
mod tests {
    use rand::{Rng, SeedableRng};
    use rand_chacha::ChaCha8Rng;

    use super::*;

    #[test]
    fn separating_and_simplifying_find_the_same_roots() {
        let (mut dice, mut found) = (ChaCha8Rng::seed_from_u64(7), 0);
        for _ in 0..40 {
            let flow = |tick: i32| (f64::from(tick), f64::from(dice.next_u32() % 2000) - 999.5);
            let floats = Floats((0..90).map(flow).collect());
            let (separated, simplified) = (floats.all_roots(13.0), floats.roots_by_simplifying(13.0));
            assert_eq!(separated.len(), simplified.len());
            assert!(
                separated.iter().zip(&simplified).all(|(one, other)| (one.log - other.log).abs() < 1e-12)
            );
            found += separated.len();
        }
        assert!(found > 40);
    }
}

//! Shares out the change in a product among its factors. Each method's effects add up to the change.

use crate::topics::prelude::*;

choices! {
    pub(crate) enum Method { Functional = "functional", Sequential = "sequential", Logarithmic = "logarithmic" }
}

#[derive(Clone, Copy)]
pub(super) struct Move {
    pub(super) before: Num,
    pub(super) after: Num,
}

impl Method {
    pub(super) fn effects(self, moves: &[Move]) -> Vec<Num> {
        let positions = 0..moves.len();
        match self {
            Self::Functional => positions.map(|own| functional(moves, own)).collect(),
            Self::Sequential => positions.map(|own| sequential(moves, own)).collect(),
            Self::Logarithmic => logarithmic(moves),
        }
    }
}

fn product(factors: impl Iterator<Item = Num>) -> Num {
    factors.fold(Num::ONE, |product, factor| product * factor)
}

/// The factors ahead of `own` have already moved, and those behind it have not.
fn sequential(moves: &[Move], own: usize) -> Num {
    product(moves.iter().enumerate().map(|(position, factor)| match position.cmp(&own) {
        std::cmp::Ordering::Less => factor.after,
        std::cmp::Ordering::Equal => factor.after - factor.before,
        std::cmp::Ordering::Greater => factor.before,
    }))
}

/// The mean of the sequential effect over all n! orders. The orders in which the same m factors
/// move before `own` give the same effect, and there are m! (n − 1 − m)! of them.
fn functional(moves: &[Move], own: usize) -> Num {
    let factorial = |count: usize| Num::from((1..=count).product::<usize>());
    let others =
        || moves.iter().enumerate().filter(|(position, _)| *position != own).map(|(_, factor)| factor);
    let term = |moved: usize| {
        let ahead = moved.count_ones() as usize;
        let orders = factorial(ahead) * factorial(moves.len() - 1 - ahead);
        let value =
            |(bit, factor): (usize, &Move)| if moved >> bit & 1 == 1 { factor.after } else { factor.before };
        orders * product(others().enumerate().map(value))
    };
    let mean = (0..1 << (moves.len() - 1)).map(term).sum::<Num>() / factorial(moves.len());
    (moves[own].after - moves[own].before) * mean.named(Kind::Number, "mean_of_others")
}

fn logarithmic(moves: &[Move]) -> Vec<Num> {
    let keeps_sign =
        |factor: &Move| (factor.before > 0 && factor.after > 0) || (factor.before < 0 && factor.after < 0);
    let before = product(moves.iter().map(|factor| factor.before)).named(Kind::Percent, "roe_before");
    let after = product(moves.iter().map(|factor| factor.after)).named(Kind::Percent, "roe_after");
    let index = after / before.only_if(moves.iter().all(keeps_sign), "reason-sign-change");
    // The logarithmic mean of two equal numbers is that number.
    let mean =
        if (index - 1).abs() < Num::from(dec!(1e-12)) { before } else { (after - before) / index.ln() };
    let mean = mean.named(Kind::Percent, "logarithmic_mean");
    moves.iter().map(|factor| mean * (factor.after / factor.before).ln()).collect()
}

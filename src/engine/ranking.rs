//! Picks and ranks rows by a score.

use super::{Fact, Guards, Num, Outcome, Plain, Reason};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Best {
    Lowest,
    Highest,
}

impl Best {
    fn prefers(self, score: Num, other: Num) -> bool {
        match self {
            Self::Lowest => score < other,
            Self::Highest => score > other,
        }
    }

    /// The position of the best defined score, the first on a tie.
    pub(crate) fn position(self, scores: &[Num]) -> Outcome<usize> {
        let defined = scores.iter().enumerate().filter(|(_, score)| score.is_defined());
        let best = defined.reduce(|best, next| if self.prefers(*next.1, *best.1) { next } else { best });
        best.map(|(position, _)| position).ok_or(Reason::NO_CANDIDATE)
    }

    /// The name or choice that goes with the best defined score, the first on a tie.
    pub(crate) fn pick<T: Plain>(self, candidates: impl IntoIterator<Item = (T, Num)>) -> Fact<T> {
        let (names, scores): (Vec<T>, Vec<Num>) = candidates.into_iter().unzip();
        let rule = if self == Self::Lowest { "rule-lowest" } else { "rule-highest" };
        let mut all = names.iter().cloned().map(Fact::known).zip(scores.iter().copied());
        let first = all.next().filter(|_| scores.iter().all(|score| score.value.is_ok()));
        // Among defined scores the choice is an operation, and needs no guard.
        let picked = match first {
            Some(first) => {
                let better = |(name, best): (Fact<T>, Num), (next_name, next): (Fact<T>, Num)| {
                    let wins = if self == Self::Lowest { next.is_below(best) } else { next.is_above(best) };
                    (wins.select(next_name, name), wins.select(next, best))
                };
                all.fold(first, better).0
            }
            None => Fact::apart(|| {
                self.position(&scores).map_or_else(Fact::undefined, |at| Fact::known(names[at].clone()))
            }),
        };
        picked.ruled(rule, &scores)
    }

    /// The positions of `scores` from the best to the worst, in their own order on a tie; undefined ones last.
    pub(crate) fn order(self, scores: &[Num]) -> Vec<usize> {
        let (mut order, undefined): (Vec<_>, Vec<_>) =
            (0..scores.len()).partition(|position| scores[*position].is_defined());
        // A sort needs a strict order, which ties within noise are not, so they are put right afterwards.
        order.sort_by_key(|position| scores[*position].value.ok());
        if self == Self::Highest {
            order.reverse();
        }
        order
            .chunk_by_mut(|one, next| !self.prefers(scores[*one], scores[*next]))
            .for_each(<[_]>::sort_unstable);
        order.extend(undefined);
        order
    }

    /// For each score, 1 + the number of strictly better ones.
    pub(crate) fn ranks(self, scores: &[Num]) -> Vec<Num> {
        let (ranks, guards) = Guards::around(|| {
            let (order, mut ranks, mut better) = (self.order(scores), vec![0; scores.len()], 0);
            for tie in order.chunk_by(|one, next| scores[*one] == scores[*next]) {
                tie.iter().for_each(|position| ranks[*position] = better + 1);
                better += tie.len();
            }
            ranks
        });
        let rule = if self == Self::Lowest { "rule-rank-lowest" } else { "rule-rank-highest" };
        let rank =
            |(score, rank): (&Num, usize)| Fact::by_rule(score.value.map(|_| rank.into()), rule, &[*score]);
        scores.iter().zip(ranks).map(rank).map(|rank| guards.on(rank)).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ties_share_a_rank_and_undefined_scores_have_none() {
        let scores = [Num::from(5), Num::undefined(Reason::NOT_USED), Num::from(7), Num::from(7)];
        let ranks: Vec<_> = Best::Highest.ranks(&scores).iter().map(|rank| rank.whole().ok()).collect();
        assert_eq!(ranks, [Some(3), None, Some(1), Some(1)]);
        assert_eq!(Best::Highest.position(&scores), Ok(2));
    }
}

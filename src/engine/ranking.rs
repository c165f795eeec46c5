//! Picks and ranks rows by a score. Settle or round the scores first, so that noise breaks no tie.

use super::{Fact, Num, Outcome, Reason, Value};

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
    pub(crate) fn pick<T: Clone + Into<Value>>(
        self,
        candidates: impl IntoIterator<Item = (T, Num)>,
    ) -> Fact<T> {
        let (names, scores): (Vec<T>, Vec<Num>) = candidates.into_iter().unzip();
        let rule = if self == Self::Lowest { "rule-lowest" } else { "rule-highest" };
        Fact::by_rule(self.position(&scores).map(|position| names[position].clone()), rule, &scores)
    }

    /// For each score, 1 + the number of strictly better ones.
    pub(crate) fn ranks(self, scores: &[Num]) -> Vec<Num> {
        let mut sorted: Vec<_> = scores.iter().filter_map(|score| score.value().ok()).collect();
        sorted.sort_unstable();
        let better = |score| match self {
            Self::Lowest => sorted.partition_point(|other| *other < score),
            Self::Highest => sorted.len() - sorted.partition_point(|other| *other <= score),
        };
        let rule = if self == Self::Lowest { "rule-rank-lowest" } else { "rule-rank-highest" };
        let rank =
            |score: &Num| Fact::by_rule(score.value().map(|own| (better(own) + 1).into()), rule, &[*score]);
        scores.iter().map(rank).collect()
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

//! What the results of many trials come to.

use rayon::prelude::*;
use rust_decimal::Decimal;

use super::{Miss, share};
use crate::engine::{Num, decimal};
use crate::whatif::{Subject, round};

const PERCENTILES: [usize; 9] = [1, 5, 10, 25, 50, 75, 90, 95, 99];
const MOST_BINS: u32 = 24;

/// An outlier lies more than this many times the distance between the quartiles beyond them.
const FAR_OUT: u32 = 4;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Summary {
    pub(crate) trials: usize,
    pub(crate) least: Decimal,
    pub(crate) greatest: Decimal,
    pub(crate) mean: Decimal,
    /// Of a sample, so `None` for a single trial.
    pub(crate) deviation: Option<Decimal>,
    pub(crate) percentiles: Vec<(usize, Decimal)>,
    pub(crate) misses: usize,
    pub(crate) histogram: Vec<Bin>,
}

/// The results from `from` up to, but without, `to`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Bin {
    pub(crate) from: Decimal,
    pub(crate) to: Decimal,
    pub(crate) trials: usize,
}

impl Summary {
    pub(super) fn of(sorted: &[Decimal], subject: &Subject, miss: Miss) -> Option<Self> {
        let (least, greatest, count) = (*sorted.first()?, *sorted.last()?, Decimal::from(sorted.len()));
        let total = sorted.iter().try_fold(Decimal::ZERO, |total, result| total.checked_add(*result));
        let by_shares =
            || sorted.iter().fold(Decimal::ZERO, |total, result| total.saturating_add(result / count));
        let mean = total.map_or_else(by_shares, |total| total / count);
        let misses = match miss {
            Miss::Below => sorted.partition_point(|result| *result < subject.target),
            Miss::Above => sorted.len() - sorted.partition_point(|result| *result <= subject.target),
        };
        Some(Self {
            trials: sorted.len(),
            least,
            greatest,
            mean: decimal::significant(mean, 20),
            deviation: deviation(sorted, mean, greatest.saturating_sub(least)),
            percentiles: PERCENTILES
                .iter()
                .filter_map(|rank| Some((*rank, percentile(sorted, *rank)?)))
                .collect(),
            misses,
            histogram: histogram(sorted, subject).unwrap_or_default(),
        })
    }

    /// Among the trials that have a result.
    pub(crate) fn probability_of_missing(&self) -> Decimal {
        share(self.misses, self.trials)
    }
}

/// Distances are measured in a power of ten near the `range`, so that their squares fit.
fn deviation(results: &[Decimal], mean: Decimal, range: Decimal) -> Option<Decimal> {
    let (unit, per_unit) =
        (round::power_of_ten(round::magnitude(range)), round::power_of_ten(-round::magnitude(range)));
    let square = |result: &Decimal| {
        let distance = Num::known(*result) - Num::known(mean);
        let scaled = (distance * Num::known(per_unit)).round(12);
        scaled * scaled
    };
    // Parts of a fixed length, added in order, round alike on any number of threads.
    let parts: Vec<Num> = results.par_chunks(1024).map(|part| part.iter().map(square).sum()).collect();
    let variance = parts.into_iter().sum::<Num>() / Num::known(Decimal::from(results.len() - 1));
    (variance.sqrt() * Num::known(unit)).value().ok().map(|deviation| decimal::significant(deviation, 12))
}

/// Interpolated between neighbours, as a spreadsheet's PERCENTILE is.
fn percentile(sorted: &[Decimal], rank: usize) -> Option<Decimal> {
    let hundredths = (sorted.len() - 1) * rank;
    let (below, weight) = (*sorted.get(hundredths / 100)?, Decimal::new((hundredths % 100) as i64, 2));
    let above = sorted.get(hundredths / 100 + 1).unwrap_or(&below);
    Some(below.saturating_add(above.saturating_sub(below) * weight).normalize())
}

/// The range of the results without their far outliers, which near a pole would leave one bin for all the rest.
fn bulk(sorted: &[Decimal]) -> Option<(Decimal, Decimal)> {
    let (lower, upper) = (percentile(sorted, 25)?, percentile(sorted, 75)?);
    let reach = Some(upper.saturating_sub(lower)).filter(|spread| !spread.is_zero());
    let reach = reach.map_or(Decimal::MAX, |spread| spread.saturating_mul(FAR_OUT.into()));
    let first = sorted.iter().find(|result| **result >= lower.saturating_sub(reach))?;
    Some((*first, *sorted.iter().rfind(|result| **result <= upper.saturating_add(reach))?))
}

/// Bins of a round width, laid so that the threshold is an edge and no bin is half a miss.
/// Far outliers share a wider bin at their end.
fn histogram(sorted: &[Decimal], subject: &Subject) -> Option<Vec<Bin>> {
    let (least, greatest, (low, high)) = (*sorted.first()?, *sorted.last()?, bulk(sorted)?);
    let range = Some(high.checked_sub(low)?).filter(|range| !decimal::round(*range, 12).is_zero());
    let rough = range.map_or(Decimal::ONE, |range| range / Decimal::from(MOST_BINS));
    let width = round::step_from(rough).max(u8::from(subject.result.is_whole()).into());
    let threshold = Some(subject.target).filter(|threshold| (least..=greatest).contains(threshold));
    let anchor = threshold.unwrap_or_default();
    let edge_below = |value: Decimal| {
        value.checked_sub(anchor)?.checked_div(width)?.floor().checked_mul(width)?.checked_add(anchor)
    };
    let mut edges = vec![edge_below(low)?];
    while let Some(from) = edges.last().copied().filter(|from| *from <= high) {
        edges.push(from.checked_add(width).filter(|to| *to > from)?);
    }
    edges
        .extend([edge_below(least)?, edge_below(greatest)?.checked_add(width)?].into_iter().chain(threshold));
    edges.sort();
    edges.dedup();
    let below = |edge: &Decimal| sorted.partition_point(|result| result < edge);
    let bin = |(from, to): (&Decimal, &Decimal)| Bin {
        from: from.normalize(),
        to: to.normalize(),
        trials: below(to) - below(from),
    };
    Some(edges.iter().zip(edges.iter().skip(1)).map(bin).collect())
}

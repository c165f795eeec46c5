//! What the results of many trials come to.

use rust_decimal::Decimal;

use super::{Miss, share};
use crate::engine::decimal;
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
    /// Of the mean. A Latin hypercube does better than this.
    pub(crate) standard_error: Option<Decimal>,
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
    pub(super) fn of(sorted: &[f64], subject: &Subject, miss: Miss) -> Option<Self> {
        let (least, greatest, count) = (*sorted.first()?, *sorted.last()?, sorted.len() as f64);
        // Distances from the middle are small, so their sum keeps its digits.
        let middle = sorted[sorted.len() / 2];
        let total = |term: &dyn Fn(f64) -> f64| {
            sorted.chunks(1024).map(|part| part.iter().map(|result| term(*result)).sum::<f64>()).sum::<f64>()
        };
        let mean = middle + total(&|result| result - middle) / count;
        let deviation = (count > 1.0)
            .then(|| (total(&|result| (result - mean) * (result - mean)) / (count - 1.0)).sqrt());
        let deviation = deviation.map(|own| if shown(least) == shown(greatest) { 0.0 } else { own });
        let threshold = decimal::to_float(subject.target);
        let misses = match miss {
            Miss::Below => sorted.partition_point(|result| *result < threshold),
            Miss::Above => sorted.len() - sorted.partition_point(|result| *result <= threshold),
        };
        Some(Self {
            trials: sorted.len(),
            least: shown(least),
            greatest: shown(greatest),
            mean: shown(mean),
            deviation: deviation.map(shown),
            standard_error: deviation.map(|own| shown(own / count.sqrt())),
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

/// The digits of a float that its noise leaves alone.
fn shown(value: f64) -> Decimal {
    let far = if value < 0.0 { Decimal::MIN } else { Decimal::MAX };
    decimal::from_float(value).map_or(far, |value| decimal::significant(value, 12))
}

/// Interpolated between neighbours, as a spreadsheet's PERCENTILE is.
fn percentile(sorted: &[f64], rank: usize) -> Option<Decimal> {
    let hundredths = (sorted.len() - 1) * rank;
    let (below, weight) = (shown(*sorted.get(hundredths / 100)?), Decimal::new((hundredths % 100) as i64, 2));
    let above = sorted.get(hundredths / 100 + 1).copied().map_or(below, shown);
    Some(below.saturating_add(above.saturating_sub(below) * weight).normalize())
}

/// The range of the results without their far outliers, which near a pole would leave one bin for all the rest.
fn bulk(sorted: &[f64]) -> Option<(Decimal, Decimal)> {
    let (lower, upper) = (percentile(sorted, 25)?, percentile(sorted, 75)?);
    let reach = Some(upper.saturating_sub(lower)).filter(|spread| !spread.is_zero());
    let reach = reach.map_or(Decimal::MAX, |spread| spread.saturating_mul(FAR_OUT.into()));
    let first = sorted.partition_point(|result| shown(*result) < lower.saturating_sub(reach));
    let end = sorted.partition_point(|result| shown(*result) <= upper.saturating_add(reach));
    Some((shown(*sorted.get(first)?), shown(*sorted.get(end.checked_sub(1)?)?)))
}

/// Bins of a round width, laid so that the threshold is an edge and no bin is half a miss.
/// Far outliers share a wider bin at their end.
fn histogram(sorted: &[f64], subject: &Subject) -> Option<Vec<Bin>> {
    let (least, greatest, (low, high)) = (shown(*sorted.first()?), shown(*sorted.last()?), bulk(sorted)?);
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
    let below = |edge: &Decimal| sorted.partition_point(|result| shown(*result) < *edge);
    let bin = |(from, to): (&Decimal, &Decimal)| Bin {
        from: from.normalize(),
        to: to.normalize(),
        trials: below(to) - below(from),
    };
    Some(edges.iter().zip(edges.iter().skip(1)).map(bin).collect())
}

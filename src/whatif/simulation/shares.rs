//! Each input's share of the variance of the result.
//!
//! The result is regressed on the inputs, and an input's share is its coefficient times its covariance
//! with the result, over the variance. The shares add up to R², also where inputs are correlated.

use rust_decimal::Decimal;

use crate::engine::decimal;

/// The work that the shares may take, in products of two inputs.
const MOST_PRODUCTS: usize = 100_000_000;

/// Means, and sums of products about them, of the inputs and then the result.
pub(super) struct Moments {
    count: f64,
    means: Vec<f64>,
    products: Vec<Vec<f64>>,
}

impl Moments {
    pub(super) fn are_wanted(first_trial: usize, inputs: usize) -> bool {
        first_trial * inputs * inputs <= MOST_PRODUCTS
    }

    /// Of the trials that have a result.
    pub(super) fn of(inputs: &[Vec<f64>], results: &[f64]) -> Self {
        let defined = |values: &[f64]| {
            Vec::from_iter(values.iter().zip(results).filter(|(_, own)| !own.is_nan()).map(|(own, _)| *own))
        };
        let mut columns: Vec<_> = inputs.iter().map(|own| defined(own)).chain([defined(results)]).collect();
        let count = columns.first().map_or(0, Vec::len) as f64;
        let centre = |column: &mut Vec<f64>| {
            // Taken from the first value, the mean of a constant is that constant exactly.
            let first = column.first().copied().unwrap_or(0.0);
            let mean = first + column.iter().map(|value| value - first).sum::<f64>() / count.max(1.0);
            column.iter_mut().for_each(|value| *value -= mean);
            mean
        };
        let means = columns.iter_mut().map(centre).collect();
        let row = |one: &Vec<f64>| columns.iter().map(|other| dot(one, other)).collect();
        Self { count, means, products: columns.iter().map(row).collect() }
    }

    pub(super) fn merge(&mut self, other: &Self) {
        let gaps: Vec<_> = other.means.iter().zip(&self.means).map(|(other, own)| other - own).collect();
        let weight = other.count / (self.count + other.count).max(1.0);
        for (one, row) in self.products.iter_mut().enumerate() {
            for (next, product) in row.iter_mut().enumerate() {
                *product += other.products[one][next] + gaps[one] * gaps[next] * self.count * weight;
            }
        }
        self.means.iter_mut().zip(gaps).for_each(|(mean, gap)| *mean += gap * weight);
        self.count += other.count;
    }

    pub(super) fn shares(&self) -> Vec<Decimal> {
        let last = self.means.len() - 1;
        let correlation = |one: usize, other: usize| {
            let found = self.products[one][other]
                / (self.products[one][one].sqrt() * self.products[other][other].sqrt());
            if found.is_finite() { found } else { 0.0 }
        };
        // A trace of ridge lets inputs that move as one, or not at all, share alike.
        let ridged = |one, other| correlation(one, other) + if one == other { 1e-9 } else { 0.0 };
        let mut rows: Vec<Vec<f64>> =
            (0..last).map(|one| (0..=last).map(|other| ridged(one, other)).collect()).collect();
        for pivot in 0..last {
            let unit: Vec<_> = rows[pivot].iter().map(|value| value / rows[pivot][pivot]).collect();
            for row in &mut rows {
                let times = row[pivot];
                row.iter_mut().zip(&unit).for_each(|(value, unit)| *value -= times * unit);
            }
            rows[pivot] = unit;
        }
        let share = |(input, row): (usize, &Vec<f64>)| {
            decimal::from_float(row[last] * correlation(input, last)).unwrap_or_default()
        };
        rows.iter().enumerate().map(share).map(|share| decimal::round(share, 4).normalize()).collect()
    }
}

/// In four running sums, which the processor adds side by side.
fn dot(one: &[f64], other: &[f64]) -> f64 {
    let ((fours, rest), (other_fours, other_rest)) = (one.as_chunks::<4>(), other.as_chunks::<4>());
    let add = |sums: [f64; 4], (one, other): (&[f64; 4], &[f64; 4])| {
        std::array::from_fn(|at| sums[at] + one[at] * other[at])
    };
    let rest: f64 = rest.iter().zip(other_rest).map(|(one, other)| one * other).sum();
    fours.iter().zip(other_fours).fold([0.0; 4], add).iter().sum::<f64>() + rest
}

//! The values at which a seek first looks: dense near the present one and the limits, sparse far away.

use std::ops::Bound;

use rust_decimal::{Decimal, dec};

use crate::engine::Kind;
use crate::whatif::Quantity;
use crate::whatif::round::{magnitude, power_of_ten, to_multiple};

const TENTHS: [i64; 12] = [10, 12, 15, 17, 20, 25, 30, 40, 50, 60, 70, 85];

/// A value to try.
#[derive(Clone, Copy, Debug)]
pub(super) struct Rung {
    pub(super) value: Decimal,
    /// The field's range ends here.
    pub(super) is_limit: bool,
}

/// Where to start, and the rungs in order of their distance from there.
pub(super) fn of(input: &Quantity) -> (Decimal, Vec<Rung>) {
    let (low, high) = input.field.range;
    let limits: Vec<Decimal> = [low, high]
        .into_iter()
        .filter_map(|bound| match bound {
            Bound::Included(limit) | Bound::Excluded(limit) => Some(limit),
            Bound::Unbounded => None,
        })
        .collect();
    let present = input.present.unwrap_or_default();
    let mut values = vec![Decimal::ZERO, present];
    values.extend(&limits);
    let mut around = |centre: Decimal, offset: Decimal| {
        values.extend([centre.checked_sub(offset), centre.checked_add(offset)].into_iter().flatten());
    };
    for exponent in -9..=18 {
        let tenths: &[i64] = if (-3..=10).contains(&exponent) { &TENTHS } else { &[10, 30] };
        tenths
            .iter()
            .for_each(|tenths| around(Decimal::ZERO, power_of_ten(exponent - 1) * Decimal::from(*tenths)));
    }
    let unit = power_of_ten(magnitude(present) - 1);
    let centre = to_multiple(present, unit).filter(|_| !present.is_zero());
    for (centre, times) in
        centre.into_iter().flat_map(|centre| [1, 2, 3, 5, 7, 10, 15, 20].map(|own| (centre, own)))
    {
        around(centre, unit.saturating_mul(times.into()));
    }
    for (limit, exponent) in limits.iter().flat_map(|limit| (-9..=1).map(|exponent| (*limit, exponent))) {
        around(limit, power_of_ten(exponent));
    }
    // Counts and rates are often defined only at round values, or on a narrow stretch.
    match input.kind() {
        Kind::Percent => {
            (1..=50).for_each(|points| around(Decimal::ZERO, dec!(0.02) * Decimal::from(points)))
        }
        Kind::Integer => {
            (1..=100).for_each(|count| around(present.trunc(), count.into()));
            // A blank may be a calendar year.
            (0..=50).filter(|_| present.is_zero()).for_each(|count| around(dec!(2030), count.into()));
        }
        Kind::Number => (1..=50).for_each(|count| around(Decimal::ZERO, count.into())),
        _ => {}
    }
    values.retain(|value| input.field.problem_with(&(*value).into()).is_none());
    values.iter_mut().for_each(|value| *value = input.in_steps(*value));
    values.retain(|steps| input.field.admits(input.of_steps(*steps)));
    let (present, limits) =
        (input.in_steps(present), Vec::from_iter(limits.iter().map(|limit| input.in_steps(*limit))));
    let by_distance = |values: &mut Vec<Decimal>, from: Decimal| {
        values.sort_by_key(|value| (value.saturating_sub(from).abs(), -*value));
    };
    by_distance(&mut values, present);
    let origin = values.first().copied().unwrap_or(present);
    by_distance(&mut values, origin);
    values.dedup();
    let rung = |value: Decimal| Rung { value: value.normalize(), is_limit: limits.contains(&value) };
    (origin.normalize(), values.into_iter().skip(1).map(rung).collect())
}

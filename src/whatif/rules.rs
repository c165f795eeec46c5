//! Which of a page's faults the varied inputs are to blame for.

use std::collections::HashSet;
use std::ops::Bound;

use rust_decimal::{Decimal, dec};

use crate::engine::{Entry, Fault, Field, Kind};
use crate::session::{Address, Document, Solver};

const FAR: Decimal = dec!(1000000000000);

/// The faults of the page `name` that stay whether the `varied` inputs are low, ordinary or high.
pub(crate) fn standing_faults(document: &Document, varied: &[Address], name: &str) -> HashSet<Fault> {
    let mut solver = Solver::default();
    let mut faults = |document: &Document| -> HashSet<Fault> {
        let solution = document.page(name).map(|page| solver.solve(document, page));
        solution.iter().flat_map(|own| &own.report.faults).copied().collect()
    };
    let mut probed = document.clone();
    varied.iter().for_each(|at| probed.set(at, Entry::Blank));
    let mut standing = faults(&probed);
    for round in 0..3 {
        if standing.is_empty() {
            break;
        }
        for (at, field) in varied.iter().filter_map(|at| Some((at, at.field(document)?))) {
            probed.set(at, Entry::Value(probes(field)[round].into()));
        }
        standing = &standing & &faults(&probed);
    }
    standing
}

/// Three values within the field's range.
fn probes(field: &Field) -> [Decimal; 3] {
    let least_step = if field.kind == Kind::Integer { Decimal::ONE } else { dec!(0.000001) };
    let end = |bound, inwards: Decimal| match bound {
        Bound::Included(limit) => limit,
        Bound::Excluded(limit) => limit + inwards * least_step,
        Bound::Unbounded => -inwards * FAR,
    };
    let (low, high) = (end(field.range.0, Decimal::ONE), end(field.range.1, Decimal::NEGATIVE_ONE));
    [low, Decimal::ONE.max(low).min(high), high]
}

//! Separates the roots of a series that changes sign too often to be simplified change by change.
//!
//! With P and N the present values of receipts and payments, the roots are those of g = ln P − ln N.
//! The slope of each logarithm is minus the mean time of its discounted flows, which falls as x
//! grows. So the ends of a piece bound g′ all over it, and a piece is halved until g is monotone on
//! it or cannot reach zero. That takes some hundreds of passes, however many changes there are.

use std::collections::VecDeque;

const MOST_CUTS: usize = 4000;
const NARROWEST_PIECE: f64 = 1e-14;

/// More than the rounding error of g.
const NOISE: f64 = 1e-9;

pub(super) struct Separation {
    /// Ascending.
    pub(super) cuts: Vec<f64>,
    /// False if some piece may still hold two roots, as where g only touches zero.
    pub(super) is_certain: bool,
}

/// Cuts between `-limit` and `limit` for `(tick, amount)` flows of both signs.
pub(super) fn separate(flows: &[(f64, f64)], limit: f64) -> Separation {
    let (receipts, payments) = (Side::of(flows, 1.0), Side::of(flows, -1.0));
    let probe = |log: f64| {
        let ((received, receipt_time), (paid, payment_time)) = (receipts.at(log), payments.at(log));
        Probe { log, gap: received - paid, receipt_time, payment_time }
    };
    let mut separation = Separation { cuts: Vec::new(), is_certain: true };
    let mut pieces = VecDeque::from([(probe(-limit), probe(limit))]);
    while let Some((start, end)) = pieces.pop_front() {
        if start.has_at_most_one_root_until(end) {
            continue;
        }
        if end.log - start.log < NARROWEST_PIECE || separation.cuts.len() == MOST_CUTS {
            separation.is_certain = false;
            continue;
        }
        let middle = probe(start.log.midpoint(end.log));
        separation.cuts.push(middle.log);
        pieces.extend([(start, middle), (middle, end)]);
    }
    separation.cuts.sort_by(f64::total_cmp);
    separation
}

/// The flows of one sign, as `(tick, ln |amount|)`.
struct Side(Vec<(f64, f64)>);

impl Side {
    fn of(flows: &[(f64, f64)], sign: f64) -> Self {
        let own = flows.iter().filter(|(_, amount)| amount * sign > 0.0);
        Self(own.map(|(tick, amount)| (*tick, amount.abs().ln())).collect())
    }

    /// The logarithm of the present value, and the mean tick weighted by it.
    fn at(&self, log: f64) -> (f64, f64) {
        let terms = || self.0.iter().map(|(tick, size)| (*tick, size - log * tick));
        let largest = terms().map(|(_, term)| term).fold(f64::MIN, f64::max);
        let (mut total, mut moment) = (0.0, 0.0);
        for (tick, term) in terms().filter(|(_, term)| term - largest > -60.0) {
            let weight = (term - largest).exp();
            (total, moment) = (total + weight, moment + weight * tick);
        }
        (largest + f64::ln(total), moment / total)
    }
}

#[derive(Clone, Copy)]
struct Probe {
    log: f64,
    /// g
    gap: f64,
    receipt_time: f64,
    payment_time: f64,
}

impl Probe {
    fn has_at_most_one_root_until(self, end: Self) -> bool {
        let (fall, rise) = (self.receipt_time - end.payment_time, self.payment_time - end.receipt_time);
        if fall < 0.0 || rise < 0.0 {
            return true;
        }
        // At its steepest, g needs this long to get to zero and back.
        let (towards, away) = if self.gap > 0.0 { (fall, rise) } else { (rise, fall) };
        let detour = (self.gap.abs() - NOISE) / towards + (end.gap.abs() - NOISE) / away;
        (self.gap > 0.0) == (end.gap > 0.0) && detour > end.log - self.log
    }
}

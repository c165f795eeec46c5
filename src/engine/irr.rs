//! Every internal rate of a series of cash flows.
//!
//! Floats find the roots and a decimal step refines them.

mod floats;
mod separation;

use std::sync::Arc;

use rust_decimal::{Decimal, dec};

use self::floats::{Floats, Root};
use super::noise::Noise;
use super::trace::{self, CashFlows, NodeId, Step};
use super::{Fact, Num, Outcome, Reason, decimal};

/// Rates are sought where 10⁻⁶ ≤ 1 + r ≤ 10⁶.
const LOG_LIMIT: f64 = 6.0 * std::f64::consts::LN_10;

/// An amount at a whole number of ticks (periods or days).
#[derive(Clone, Copy, Debug)]
pub(crate) struct Flow {
    pub(crate) tick: i64,
    pub(crate) amount: Decimal,
}

/// Flows in time order, one for each tick, none of them zero.
pub(crate) struct Series {
    flows: Vec<Flow>,
    ticks_per_year: i64,
    /// While recording: the amounts as they were given, each with its tick.
    given: Vec<(i64, Num)>,
}

impl Series {
    /// Rates will be per `ticks_per_year` ticks: 1 for periods, 365 for days.
    pub(crate) fn new(flows: impl IntoIterator<Item = Flow>, ticks_per_year: i64) -> Outcome<Self> {
        let mut sorted: Vec<Flow> = flows.into_iter().collect();
        sorted.sort_by_key(|flow| flow.tick);
        let mut merged: Vec<Flow> = Vec::with_capacity(sorted.len());
        for flow in sorted {
            match merged.last_mut().filter(|last| last.tick == flow.tick) {
                Some(last) => last.amount = last.amount.checked_add(flow.amount).ok_or(Reason::TOO_LARGE)?,
                None => merged.push(flow),
            }
        }
        merged.retain(|flow| !flow.amount.is_zero());
        Ok(Self { flows: merged, ticks_per_year, given: Vec::new() })
    }

    /// Like `new`, for amounts that may be undefined.
    pub(crate) fn dated(flows: impl IntoIterator<Item = (i64, Num)>, ticks_per_year: i64) -> Outcome<Self> {
        let mut given = Vec::from_iter(flows);
        given.sort_by_key(|(tick, _)| *tick);
        let flows = given.iter().map(|&(tick, amount)| Ok(Flow { tick, amount: amount.passed_on()? }));
        Ok(Self::new(flows.collect::<Outcome<Vec<_>>>()?, ticks_per_year)?.traced(|| given))
    }

    /// One amount for each period, the first at time 0.
    pub(crate) fn periodic<'a>(amounts: impl IntoIterator<Item = &'a Num, IntoIter: Clone>) -> Outcome<Self> {
        let amounts = amounts.into_iter();
        let mut flows = Vec::with_capacity(amounts.size_hint().0);
        for (amount, tick) in amounts.clone().zip(0..) {
            flows.extend(
                Some(Flow { tick, amount: amount.passed_on()? }).filter(|flow| !flow.amount.is_zero()),
            );
        }
        Ok(Self { flows, ticks_per_year: 1, given: Vec::new() }
            .traced(|| (0..).zip(amounts.copied()).collect()))
    }

    fn traced(self, given: impl FnOnce() -> Vec<(i64, Num)>) -> Self {
        if trace::is_recording() { Self { given: given(), ..self } } else { self }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.flows.is_empty()
    }

    /// Every distinct rate at which the present value is zero, ascending.
    pub(crate) fn rates(&self) -> Vec<Num> {
        self.traced_rates(LOG_LIMIT)
    }

    /// Their number becomes a guard.
    fn traced_rates(&self, log_limit: f64) -> Vec<Num> {
        let rates = self.rates_within(log_limit);
        let count = Num::derived(Ok(rates.len().into()), !self.given.is_empty(), || {
            let amounts = self.given.iter().map(|(tick, amount)| (*tick, amount.on_trace())).collect();
            Step::Rates(Arc::new(CashFlows { amounts, ticks_per_year: self.ticks_per_year, log_limit }))
        });
        count.pin();
        let traced = |(nth, rate)| root(rate).recorded(count.node.is_some(), || Step::Rate(count.node, nth));
        rates.into_iter().enumerate().map(traced).collect()
    }

    /// `rates`, or failing those any beyond their range, as a few days' large gain or loss has.
    pub(crate) fn rates_however_far(&self) -> Outcome<Vec<Num>> {
        // No two decimals are further apart than this, so no root is either.
        const LOG_OF_WIDEST_RATIO: f64 = 135.0;
        let mut rates = self.rates();
        if rates.is_empty() {
            rates = self.traced_rates(LOG_OF_WIDEST_RATIO * self.ticks_per_year as f64);
            rates.dedup();
        }
        // Between a first and a last flow of opposite signs there is always a root.
        let is_receipt = |flow: Option<&Flow>| flow.map(|flow| flow.amount.is_sign_positive());
        if rates.is_empty() && is_receipt(self.flows.first()) != is_receipt(self.flows.last()) {
            return Err(Reason::TOO_LARGE);
        }
        Ok(rates)
    }

    /// `rates`, each with a working that lists `operands`.
    pub(crate) fn explained_rates(&self, operands: &[Num]) -> Vec<Num> {
        let explained =
            |rate: Num| rate.with_residual("rule-internal-rate", operands, |rate| self.residual(rate));
        self.rates().into_iter().map(explained).collect()
    }

    fn rates_within(&self, log_limit: f64) -> Vec<Decimal> {
        let limit = limit_for_a_tick(log_limit, self.ticks_per_year);
        let floats = Floats(
            self.flows.iter().map(|flow| (flow.tick as f64, decimal::to_float(flow.amount))).collect(),
        );
        floats.all_roots(limit).iter().filter_map(|root| self.refine(root, &floats)).collect()
    }

    /// One Newton step in decimals doubles the 15 digits of a float root.
    fn refine(&self, root: &Root, floats: &Floats) -> Option<Decimal> {
        let rough = decimal::from_float((root.log * self.ticks_per_year as f64).exp_m1())?;
        let polished = || {
            let (backwards, factor) = (root.log < 0.0, (-root.log.abs()).exp());
            let start = decimal::from_float(factor)?;
            let step = decimal::to_float(self.value_at(start, backwards)?) / floats.slope(root.log);
            let factor =
                start.checked_sub(decimal::from_float(step * factor).filter(|_| step.abs() < 1e-9)?)?;
            let growth = decimal::whole_power(
                factor,
                if backwards { self.ticks_per_year } else { -self.ticks_per_year },
            )?;
            Some(decimal::significant(growth, 21) - Decimal::ONE)
        };
        let rate = root.crosses.then(polished).flatten();
        Some(rate.unwrap_or_else(|| decimal::round(rough, 13)).normalize())
    }

    /// Σ amount · factor^(ticks since the first flow), or since the last one going `backwards`.
    fn value_at(&self, factor: Decimal, backwards: bool) -> Option<Decimal> {
        let count = self.flows.len();
        let flow = |index: usize| self.flows[if backwards { index } else { count - 1 - index }];
        let (mut sum, mut index) = (self.flows.first().map(|_| flow(0).amount)?, 1);
        while index < count {
            let (amount, gap) = (flow(index).amount, (flow(index).tick - flow(index - 1).tick).abs());
            let repeats = |next: &usize| {
                decimal::is_identical(flow(*next).amount, amount)
                    && (flow(*next).tick - flow(next - 1).tick).abs() == gap
            };
            let run = 1 + (index + 1..count).take_while(repeats).count();
            let per_gap = if gap == 1 { factor } else { decimal::whole_power(factor, gap)? };
            sum = if run == 1 {
                sum.checked_mul(per_gap)?.checked_add(amount)?
            } else {
                let (power, series) = geometric(per_gap, run)?;
                sum.checked_mul(power)?.checked_add(amount.checked_mul(series)?)?
            };
            index += run;
        }
        Some(sum)
    }

    /// The value of the flows at `rate`, on the day of the first.
    fn residual(&self, rate: Decimal) -> Option<Decimal> {
        let exponent = Decimal::NEGATIVE_ONE.checked_div(self.ticks_per_year.into())?;
        self.value_at(decimal::power(rate.checked_add(Decimal::ONE)?, exponent)?, false)
    }
}

fn root(rate: Decimal) -> Num {
    Num { value: Ok(rate), node: NodeId::NONE, noise: Noise::beyond(20, rate) }
}

/// A hair wider, so that a rate exactly on the limit is inside.
fn limit_for_a_tick(log_limit: f64, ticks_per_year: i64) -> f64 {
    log_limit * (1.0 + 1e-12) / ticks_per_year as f64
}

impl CashFlows {
    /// The rates with other `amounts` at the same ticks.
    pub(super) fn rates(&self, amounts: impl Iterator<Item = Num>) -> Outcome<Vec<Num>> {
        let flows = self.amounts.iter().map(|(tick, _)| *tick).zip(amounts);
        Ok(Series::dated(flows, self.ticks_per_year)?.traced_rates(self.log_limit))
    }

    /// `rates` to the precision of a float; `None` where that cannot tell how many there are.
    pub(super) fn rough_rates(&self, amounts: impl Iterator<Item = f64>) -> Option<Vec<f64>> {
        let mut flows: Vec<_> = self.amounts.iter().map(|(tick, _)| *tick as f64).zip(amounts).collect();
        flows.dedup_by(|next, last| {
            let is_same_tick = next.0 == last.0;
            last.1 += if is_same_tick { next.1 } else { 0.0 };
            is_same_tick
        });
        flows.retain(|(_, amount)| *amount != 0.0);
        flows.iter().all(|(_, amount)| amount.is_finite()).then_some(())?;
        let roots = Floats(flows).all_roots(limit_for_a_tick(self.log_limit, self.ticks_per_year));
        roots
            .iter()
            .map(|root| root.crosses.then(|| (root.log * self.ticks_per_year as f64).exp_m1()))
            .collect()
    }
}

/// (qⁿ, 1 + q + … + qⁿ⁻¹) by doubling, so that a level annuity costs log n steps.
fn geometric(ratio: Decimal, terms: usize) -> Option<(Decimal, Decimal)> {
    if terms <= 1 {
        return Some((ratio, Decimal::ONE));
    }
    let (power, sum) = geometric(ratio, terms / 2)?;
    let (power, sum) = (power.checked_mul(power)?, sum.checked_add(sum.checked_mul(power)?)?);
    if terms.is_multiple_of(2) {
        Some((power, sum))
    } else {
        Some((power.checked_mul(ratio)?, sum.checked_add(power)?))
    }
}

const NOTHING_RECEIVED: Reason = Reason::Because("reason-nothing-received");
const NOT_REPAID: Reason = Reason::Because("reason-not-repaid");

/// The rate for one period at which `payments` repay `received`.
pub(super) fn cost_of_credit(received: Num, payments: &[Num]) -> Num {
    const NEGLIGIBLE: Decimal = dec!(0.000000001);
    let lent = [-received];
    Fact::apart(|| {
        let series = Series::periodic(lent.iter().chain(payments));
        let rate = series.as_ref().map_err(|reason| *reason).and_then(|series| {
            if received <= Num::known(NEGLIGIBLE) {
                return Err(NOTHING_RECEIVED);
            }
            // Runs of equal payments add up quickly in the series, but only a plain sum can be traced.
            let excess = if trace::is_recording() {
                payments.iter().sum::<Num>() - received
            } else {
                series.value_at(Decimal::ONE, false).ok_or(Reason::TOO_LARGE)?.into()
            };
            match excess {
                excess if excess > Num::known(NEGLIGIBLE) => {
                    series.traced_rates(60.0).pop().ok_or(Reason::TOO_LARGE)
                }
                excess if excess < Num::known(-NEGLIGIBLE) => Err(NOT_REPAID),
                excess => excess.check().map(|()| Num::ZERO),
            }
        });
        let operands = if trace::is_recording() { [&[received], payments].concat() } else { Vec::new() };
        let residual = |rate| series.ok()?.residual(rate);
        rate.unwrap_or_else(Num::undefined).with_residual("rule-cost-of-credit", &operands, residual)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn rates(amounts: &[Decimal]) -> Vec<Decimal> {
        Series::periodic(&amounts.iter().map(|amount| Num::known(*amount)).collect::<Vec<_>>())
            .unwrap()
            .rates_within(LOG_LIMIT)
    }

    #[test]
    fn a_round_rate_comes_out_exactly() {
        assert_eq!(rates(&[dec!(-100), dec!(10), dec!(110)]), [dec!(0.1)]);
        assert_eq!(rates(&[dec!(-100), dec!(50), dec!(50)]), [dec!(0)]);
        assert_eq!(rates(&[dec!(-100), dec!(0.01)]), [dec!(-0.9999)]);
    }

    #[test]
    fn finds_every_rate_and_a_touching_one_once() {
        assert_eq!(
            rates(&[dec!(-1000), dec!(3600), dec!(-4310), dec!(1716)]),
            [dec!(0.1), dec!(0.2), dec!(0.3)]
        );
        assert_eq!(rates(&[dec!(-100), dec!(220), dec!(-121)]), [dec!(0.1)]);
        assert_eq!(rates(&[dec!(-1000), dec!(3300), dec!(-3630), dec!(1331)]), [dec!(0.1)]);
    }

    #[test]
    fn flows_that_never_balance_have_no_rate() {
        assert!(rates(&[dec!(-100), dec!(250), dec!(-200)]).is_empty());
        assert!(rates(&[dec!(5), dec!(7)]).is_empty());
        assert!(rates(&[dec!(0), dec!(0)]).is_empty());
    }

    #[test]
    fn a_long_alternating_series_keeps_its_one_rate() {
        let amounts: Vec<_> =
            (0..200).map(|year| if year % 2 == 0 { dec!(-100) } else { dec!(107) }).collect();
        assert_eq!(rates(&amounts), [dec!(0.07)]);
    }

    #[test]
    fn thousands_of_changes_of_sign_keep_their_rates() {
        // Each triple is worth nothing at 10 % and at 20 %, and has one sign at any other rate.
        let triple =
            |size: i32| [dec!(-100), dec!(230), dec!(-132)].map(|amount| amount * Decimal::from(size));
        let amounts: Vec<_> = (0..3000).flat_map(|index| triple(1 + index % 7)).collect();
        assert_eq!(rates(&amounts), [dec!(0.1), dec!(0.2)]);
    }

    #[test]
    fn a_touching_rate_survives_many_changes_of_sign() {
        assert_eq!(rates(&[dec!(-100), dec!(220), dec!(-121)].repeat(40)), [dec!(0.1)]);
    }
}

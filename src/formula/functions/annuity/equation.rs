//! The equation of level payments, solved for each of its terms:
//!
//! ```text
//! present + payment · timing factor · annuity factor + future · (1 + rate)^−periods = 0
//! ```

use rust_decimal::{Decimal, dec};

use crate::engine::discounting::compound_rate;
use crate::engine::interest::{Timing, annuity_factor, present_value};
use crate::engine::irr::Series;
use crate::engine::{Num, Outcome, Reason, decimal, roots};

/// Up to this many periods, the payments are worth listing one by one.
const MOST_LISTED: i64 = 10_000;

/// The outermost pieces are apart, since large sums may overflow in them.
const FIXED_CUTS: [Decimal; 5] =
    [dec!(-0.99999999999999999999), dec!(-0.999999), dec!(0), dec!(1e6), dec!(1e15)];

#[derive(Clone, Copy)]
pub(super) struct Terms {
    pub(super) rate: Num,
    pub(super) periods: Num,
    pub(super) timing: Timing,
}

pub(super) struct Instalment {
    pub(super) interest: Num,
    pub(super) principal: Num,
}

impl Terms {
    /// What 1 paid in every period is worth at the start.
    fn discounted(self) -> Num {
        self.timing.factor(self.rate) * annuity_factor(self.rate, self.periods)
    }

    /// What 1 paid in every period is worth at the end.
    fn accumulated(self) -> Num {
        -Self { periods: -self.periods, ..self }.discounted()
    }

    /// Whether sums shrink with time. Valuing them at the end then keeps every factor below 1,
    /// as valuing them at the start does otherwise, so that no term is too long to compute.
    fn shrinks(self) -> bool {
        (self.rate < 0) != (self.periods < 0)
    }

    pub(super) fn present_value(self, payment: Num, future: Num) -> Num {
        -(payment * self.discounted() + present_value(future, self.rate, self.periods))
    }

    pub(super) fn future_value(self, payment: Num, present: Num) -> Num {
        -(payment * self.accumulated() + present * (1 + self.rate).pow(self.periods))
    }

    pub(super) fn payment(self, present: Num, future: Num) -> Num {
        if self.shrinks() {
            -(future + present * (1 + self.rate).pow(self.periods)) / self.accumulated()
        } else {
            -(present + present_value(future, self.rate, self.periods)) / self.discounted()
        }
    }

    /// The two parts of the payment numbered `period`, counted from 1.
    pub(super) fn instalment(self, period: Num, present: Num, future: Num) -> Instalment {
        let (payment, past) = (self.payment(present, future), period - 1);
        let debt = if self.shrinks() {
            -Self { periods: past, ..self }.future_value(payment, present)
        } else {
            Self { periods: self.periods - past, ..self }.present_value(payment, future)
        };
        // A payment in advance settles the interest that the period before has added to the debt.
        let interest = match self.timing {
            Timing::Start if past == 0 => Num::ZERO,
            timing => -debt * self.rate / timing.factor(self.rate),
        };
        Instalment { interest, principal: payment - interest }
    }

    /// The two parts of the payments from `first` to `last` together.
    pub(super) fn instalments(self, first: Num, last: Num, present: Num) -> Instalment {
        let payment = self.payment(present, Num::ZERO);
        // Just after a payment, the others lie a whole period apart whatever the timing.
        let debt_after = |paid: Num| match paid == 0 {
            true => present,
            false => -payment * annuity_factor(self.rate, self.periods - paid),
        };
        let principal = debt_after(last) - debt_after(first - 1);
        Instalment { interest: payment * (last - first + 1) - principal, principal }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Sums {
    pub(super) payment: Num,
    pub(super) present: Num,
    pub(super) future: Num,
    pub(super) timing: Timing,
}

impl Sums {
    /// `None` if the payments never lead from the present sum to the future one.
    ///
    /// With q the periods needed if the debt kept moving as in the first one, (1 + r)ⁿ = 1 + q·r.
    pub(super) fn periods(self, rate: Num) -> Option<Num> {
        let first_move = self.payment * self.timing.factor(rate) + self.present * rate;
        let at_first_pace = -(self.present + self.future) / first_move;
        if first_move == 0 || at_first_pace * rate <= -1 {
            return None;
        }
        Some(at_first_pace * log_per_unit(at_first_pace * rate) / log_per_unit(rate))
    }

    /// Every rate that balances the sums, ascending; there are at most two.
    pub(super) fn rates(self, periods: Num) -> Outcome<Vec<Num>> {
        if self.payment == 0 {
            let multiple = -self.future / self.present;
            let grows = (self.present > 0 && self.future < 0) || (self.present < 0 && self.future > 0);
            let rate = grows.then(|| compound_rate(multiple, periods));
            return rate.into_iter().map(|rate| rate.check().map(|()| rate)).collect();
        }
        match decimal::to_whole(periods.value()?).filter(|count| *count <= MOST_LISTED) {
            Some(count) => self.series(count)?.rates_however_far(),
            None => Ok(self.rates_by_bisection(periods)?.into_iter().map(Num::known).collect()),
        }
    }

    fn series(self, count: i64) -> Outcome<Series> {
        let first = i64::from(self.timing == Timing::End);
        let payments = (first..first + count).map(|tick| (tick, self.payment));
        Series::dated([(0, self.present), (count, self.future)].into_iter().chain(payments), 1)
    }

    /// For a term that is not whole, or very long.
    ///
    /// Multiplied by r / (1 + r), the equation is a series of only four flows with the same roots and
    /// one more at 0. Its roots are rough, but the points between them separate the true ones.
    fn rates_by_bisection(self, periods: Num) -> Outcome<Vec<Decimal>> {
        const TICKS: i64 = 1_000_000;
        let Self { payment, present, future, timing } = self;
        let (early, late) = if timing == Timing::Start { (payment, Num::ZERO) } else { (Num::ZERO, payment) };
        let end = (periods * TICKS).round(0).whole()?;
        let beyond = end.checked_add(TICKS).ok_or(Reason::TOO_LARGE)?;
        let flows =
            [(0, present + early), (TICKS, late - present), (end, future - early), (beyond, -future - late)];
        let rough: Vec<_> =
            Series::dated(flows, TICKS)?.rates().iter().map(Num::value).collect::<Outcome<_>>()?;

        let between = rough.windows(2).map(|pair| (pair[0] + pair[1]) / Decimal::TWO);
        let mut cuts: Vec<_> = between.chain(FIXED_CUTS).collect();
        cuts.sort_unstable();
        let excess = |rate: Decimal| {
            (Terms { rate: rate.into(), periods, timing }.payment(present, future) - payment).value().ok()
        };
        let mut rates: Vec<_> =
            cuts.windows(2).filter_map(|ends| roots::bisect(excess, ends[0], ends[1])).collect();
        rates.dedup();
        if rates.is_empty() {
            let negligible = (payment.abs() * dec!(1e-18)).value()?;
            let touches = |rate: &Decimal| excess(*rate).is_some_and(|excess| excess.abs() <= negligible);
            rates.extend(rough.iter().map(|rate| decimal::round(*rate, 11)).find(touches));
        }
        Ok(rates)
    }
}

/// ln(1 + x) / x, which is 1 at zero and keeps its digits near it.
fn log_per_unit(x: Num) -> Num {
    if x.abs() < Num::known(dec!(0.000001)) {
        1 - x / 2 + x * x / 3 - x * x * x / 4
    } else {
        (1 + x).ln() / x
    }
}

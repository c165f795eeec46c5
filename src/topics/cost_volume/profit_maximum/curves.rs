//! Cubic costs and a linear demand, and the volumes at which they turn or cross.

use rust_decimal::Decimal;

use super::Verdict;
use crate::topics::prelude::*;

/// Costs F + bQ + cQ² + dQ³ and the price p − eQ.
#[derive(Clone, Copy)]
pub(super) struct Curves {
    pub(super) fixed: Num,
    pub(super) linear: Num,
    pub(super) quadratic: Num,
    pub(super) cubic: Num,
    pub(super) price: Num,
    pub(super) price_drop: Num,
}

/// The volumes of note.
pub(super) struct Landmarks {
    pub(super) optimum: Num,
    pub(super) verdict: Fact<Verdict>,
    pub(super) lower_break_even: Num,
    pub(super) upper_break_even: Num,
    pub(super) lowest_average_cost: Num,
}

/// A term whose coefficient is zero stays out of the working, and its power cannot overflow.
fn term(coefficient: Num, volume: Num, power: i32) -> Num {
    match power {
        _ if coefficient == 0 => Num::ZERO,
        1 => coefficient * volume,
        _ => coefficient * volume.pow(power),
    }
}

fn none(reason: &'static str) -> Num {
    Num::undefined(Reason::Because(reason))
}

impl Curves {
    pub(super) fn total_costs(&self, volume: Num) -> Num {
        self.fixed + self.linear * volume + term(self.quadratic, volume, 2) + term(self.cubic, volume, 3)
    }

    pub(super) fn marginal_cost(&self, volume: Num) -> Num {
        self.linear + term(2 * self.quadratic, volume, 1) + term(3 * self.cubic, volume, 2)
    }

    pub(super) fn price_at(&self, volume: Num) -> Num {
        self.price - term(self.price_drop, volume, 1)
    }

    pub(super) fn revenue(&self, volume: Num) -> Num {
        self.price_at(volume) * volume
    }

    pub(super) fn marginal_revenue(&self, volume: Num) -> Num {
        self.price - term(2 * self.price_drop, volume, 1)
    }

    pub(super) fn profit(&self, volume: Num) -> Num {
        self.revenue(volume) - self.total_costs(volume)
    }

    /// Whether costs first rise ever more slowly and then ever faster.
    fn is_s_shaped(&self) -> bool {
        self.cubic > 0 && self.quadratic < 0
    }

    pub(super) fn lowest_variable_cost(&self) -> Num {
        -self.quadratic / (2 * self.cubic.only_if(self.is_s_shaped(), "reason-no-turning-point"))
    }

    pub(super) fn lowest_marginal_cost(&self) -> Num {
        -self.quadratic / (3 * self.cubic.only_if(self.is_s_shaped(), "reason-no-turning-point"))
    }

    pub(super) fn landmarks(&self) -> Landmarks {
        let (optimum, verdict) = self.optimum();
        let bare = self.unrecorded();
        let break_even = |root, rule| {
            Num::solved(root, rule, &self.coefficients(), |volume| bare.profit(volume.into()).value().ok())
        };
        let first =
            |high| break_even(crossing(|volume| bare.profit(volume), dec!(0), high), "rule-loss-ends");
        let (lower_break_even, upper_break_even) = match (verdict.value(), optimum.value()) {
            (Ok(Verdict::Profit), Ok(optimum)) => (
                first(Some(optimum)),
                break_even(crossing(|volume| -bare.profit(volume), optimum, None), "rule-loss-returns"),
            ),
            (Ok(Verdict::Unbounded), _) => (first(None), none("reason-no-second-loss")),
            (Ok(_), _) => (none("reason-never-profitable"), none("reason-never-profitable")),
            (Err(reason), _) => (Num::undefined(reason), Num::undefined(reason)),
        };
        Landmarks {
            optimum,
            verdict,
            lower_break_even,
            upper_break_even,
            lowest_average_cost: self.lowest_average_cost(),
        }
    }

    /// Profit is −F + margin × Q − curvature × Q² − dQ³, so its slope is at most a quadratic.
    fn optimum(&self) -> (Num, Fact<Verdict>) {
        let margin = (self.price - self.linear).named(Kind::Money, "first_unit_margin");
        let curvature = (self.price_drop + self.quadratic).named(Kind::Number, "curvature");
        let discriminant = curvature.pow(2) + 3 * self.cubic * margin;
        if let Err(reason) = margin.value().and(discriminant.value()) {
            return (Num::undefined(reason), Fact::undefined(reason));
        }
        let shape = [margin, curvature, self.cubic];
        if self.cubic == 0 && (curvature < 0 || (curvature == 0 && margin > 0)) {
            return (
                none("reason-no-maximum"),
                Fact::by_rule(Ok(Verdict::Unbounded), "rule-unbounded", &shape),
            );
        }
        let peak = if self.cubic > 0 && discriminant > 0 {
            (discriminant.sqrt() - curvature) / (3 * self.cubic)
        } else if self.cubic == 0 && curvature > 0 {
            margin / (2 * curvature)
        } else {
            Num::ZERO
        };
        let profit = self.profit(peak);
        if peak <= 0 || (profit + self.fixed) <= 0 {
            let stopped = Num::by_rule(Ok(dec!(0)), "rule-shut-down", &shape);
            return (stopped, Fact::by_rule(Ok(Verdict::ShutDown), "rule-shut-down", &shape));
        }
        let verdict =
            profit.value().map(|profit| if profit < dec!(0) { Verdict::Loss } else { Verdict::Profit });
        (
            peak,
            Fact::by_rule(
                verdict,
                "rule-produce",
                &[profit.named(Kind::Money, "maximum_profit"), self.fixed],
            ),
        )
    }

    /// Average cost is lowest where it meets marginal cost: 2dQ³ + cQ² = F.
    fn lowest_average_cost(&self) -> Num {
        if !(self.is_s_shaped() || (self.fixed > 0 && (self.cubic > 0 || self.quadratic > 0))) {
            return none("reason-no-turning-point");
        }
        let bare = self.unrecorded();
        let excess = |volume| term(2 * bare.cubic, volume, 3) + term(bare.quadratic, volume, 2) - bare.fixed;
        let operands = [self.fixed, self.quadratic, self.cubic];
        Num::solved(crossing(excess, dec!(0), None), "rule-lowest-average-cost", &operands, |volume| {
            excess(volume.into()).value().ok()
        })
    }

    fn coefficients(&self) -> [Num; 6] {
        [self.fixed, self.linear, self.quadratic, self.cubic, self.price, self.price_drop]
    }

    /// The same curves without a working, which the steps of a search would only swell.
    fn unrecorded(&self) -> Self {
        let [fixed, linear, quadratic, cubic, price, price_drop] =
            self.coefficients().map(|number| number.value().map_or_else(Num::undefined, Num::known));
        Self { fixed, linear, quadratic, cubic, price, price_drop }
    }
}

/// The volume above `low` from which `excess` is positive; without `high`, one is found by doubling.
///
/// It bisects on a condition rather than on a change of sign, because the curve may be zero at
/// `low` and dip before it rises, or only touch zero at `high`.
fn crossing(excess: impl Fn(Num) -> Num, low: Decimal, high: Option<Decimal>) -> Outcome<Decimal> {
    let is_past = |volume: Num| excess(volume).value().map(|excess| excess > dec!(0));
    let mut low = Num::known(low);
    let mut upper = high.map_or((2 * low).max(1), Num::known);
    // An overflow ends the doubling with its reason.
    while high.is_none() && !is_past(upper)? {
        upper = upper * 2;
    }
    loop {
        let middle = (low + (upper - low) / 2).round(14);
        if !(low < middle && middle < upper) {
            return upper.round(12).value();
        }
        *(if is_past(middle)? { &mut upper } else { &mut low }) = middle;
    }
}

//! Powers of one rate for a whole series of flows. The working shows each as a plain power, while
//! the values come from running products, which is what keeps a simulation quick.

use rust_decimal::{Decimal, dec};

use super::interest::present_value;
use super::noise::Noise;
use super::trace::{NodeId, Operator, Step};
use super::{Num, decimal};

/// `base` to the power of `exponent`, whose value is already known.
fn power(base: Num, exponent: Num, value: Num) -> Num {
    let recorded = base.node.is_some() || exponent.node.is_some();
    value.recorded(recorded, || Step::Binary(Operator::Power, base.on_trace(), exponent.on_trace()))
}

fn to_22_digits(value: Decimal) -> Num {
    Num { noise: Noise::beyond(22, value), ..Num::known(value) }
}

/// A sum that has grown at one rate for some whole periods.
#[derive(Clone, Copy)]
pub(crate) struct Growth {
    rate: Num,
    periods: usize,
    /// (1 + rate)^periods
    pub(crate) factor: Num,
}

impl Growth {
    /// The growth over 0, 1, 2, … periods.
    pub(crate) fn by_period(rate: Num) -> impl Iterator<Item = Self> {
        let (base, mut product) = (1 + rate, Num::ONE);
        (0..).map(move |periods: usize| {
            let base_alone = Num { node: NodeId::NONE, ..base };
            product = if periods == 0 && base.value.is_ok() { Num::ONE } else { product * base_alone };
            Self { rate, periods, factor: power(base, periods.into(), product) }
        })
    }

    /// What `amount`, due at the end of these periods, is worth at their start.
    pub(crate) fn discount(self, amount: Num) -> Num {
        if self.factor.value.is_ok_and(|factor| factor > dec!(0.000001)) {
            amount / self.factor
        } else {
            present_value(amount, self.rate, self.periods)
        }
    }
}

/// What each of `flows` is worth now, the first being due now and the rest a period apart.
pub(crate) fn present_values(flows: &[Num], rate: Num) -> impl Iterator<Item = Num> {
    flows.iter().zip(Growth::by_period(rate)).map(|(flow, growth)| growth.discount(*flow))
}

/// The rate at which 1 grows to `multiple` in `periods`.
pub(crate) fn compound_rate(multiple: Num, periods: Num) -> Num {
    let exponent = 1 / periods;
    let quick = multiple.value.ok().zip(periods.value.ok().and_then(decimal::to_whole));
    match quick.and_then(|(multiple, periods)| whole_root(multiple, periods)) {
        Some(root) => power(multiple, exponent, to_22_digits(root)) - 1,
        None => multiple.pow(exponent) - 1,
    }
}

/// One Newton step doubles the 15 digits of a float root.
fn whole_root(value: Decimal, degree: i64) -> Option<Decimal> {
    if value < dec!(0.000001) || degree < 1 {
        return None;
    }
    let guess = decimal::from_float(decimal::to_float(value).powf(1.0 / degree as f64))?;
    let excess = value.checked_div(decimal::whole_power(guess, degree)?)? - Decimal::ONE;
    let root = guess.checked_add(guess.checked_mul(excess)? / Decimal::from(degree))?;
    Some(decimal::significant(root, 22))
}

/// Discount factors for any number of days, at a yearly rate and 365 days to the year.
pub(crate) struct DailyDiscount {
    base: Num,
    /// The factors for 0 to 364 days.
    within_year: Vec<Decimal>,
}

impl DailyDiscount {
    const YEAR: i32 = 365;

    pub(crate) fn new(rate: Num) -> Self {
        let base = 1 + rate;
        let one_day =
            base.value.ok().and_then(|base| decimal::power(base, dec!(-1) / Decimal::from(Self::YEAR)));
        let factors = std::iter::successors(Some(Decimal::ONE), |factor| factor.checked_mul(one_day?));
        Self { base, within_year: factors.take(Self::YEAR as usize).collect() }
    }

    /// (1 + rate)^(−days / 365)
    pub(crate) fn factor(&self, days: Num) -> Num {
        let exponent = -(days / Self::YEAR);
        let quick = || {
            let (days, year) = (decimal::to_whole(days.value.ok()?)?, i64::from(Self::YEAR));
            let rest = self.within_year.get(usize::try_from(days.rem_euclid(year)).ok()?)?;
            decimal::whole_power(self.base.value.ok()?, -days.div_euclid(year))?.checked_mul(*rest)
        };
        quick().map_or_else(
            || self.base.pow(exponent),
            |factor| power(self.base, exponent, to_22_digits(factor)),
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const RATES: [Decimal; 5] = [dec!(-0.2), dec!(0), dec!(0.0725), dec!(0.1), dec!(3)];

    #[track_caller]
    fn assert_same(quick: Num, plain: Num) {
        let (quick, plain) = (quick.value().unwrap(), plain.value().unwrap());
        assert!(
            (quick - plain).abs() <= dec!(1e-20) * plain.abs().max(Decimal::ONE),
            "{quick} is not {plain}"
        );
    }

    #[test]
    fn running_products_agree_with_powers_even_where_growth_overflows() {
        for rate in RATES.map(Num::known) {
            for (year, value) in present_values(&[Num::from(1000); 201], rate).enumerate() {
                assert_same(value, present_value(1000.into(), rate, year));
            }
        }
    }

    #[test]
    fn daily_factors_agree_with_powers_on_both_sides_of_today() {
        for rate in RATES.map(Num::known) {
            let discount = DailyDiscount::new(rate);
            for days in [-4000, -365, -1, 0, 1, 364, 365, 366, 9999].map(Num::from) {
                assert_same(discount.factor(days), (1 + rate).pow(-(days / 365)));
            }
        }
    }

    #[test]
    fn a_round_compound_rate_comes_out_exactly() {
        assert_eq!(compound_rate(dec!(1.331).into(), 3.into()).value(), Ok(dec!(0.1)));
        assert_same(compound_rate(7.into(), 200.into()), Num::from(7).pow(dec!(0.005)) - 1);
        assert_eq!(compound_rate(Num::ZERO, 4.into()).value(), Ok(dec!(-1)));
    }
}

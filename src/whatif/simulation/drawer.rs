//! Draws from a distribution. Floats only place a draw on a scale of nine digits; the draw itself is
//! decimal arithmetic, so a seed gives the same figures on every machine.

use std::f64::consts::SQRT_2;

use rand::{Rng, RngExt};
use rand_distr::{Beta, StandardNormal};
use rust_decimal::Decimal;
use statrs::function::{beta, erf};

use super::Distribution;
use crate::engine::decimal;
use crate::whatif::round;

/// Keeps the tails finite.
const LEAST_CHANCE: f64 = 1e-15;

pub(super) fn normal_quantile(chance: f64) -> f64 {
    -SQRT_2 * erf::erfc_inv(2.0 * chance.clamp(LEAST_CHANCE, 1.0 - LEAST_CHANCE))
}

pub(super) fn normal_chance(quantile: f64) -> f64 {
    erf::erfc(-quantile / SQRT_2) / 2.0
}

/// How a draw is placed on its scale.
enum Shape {
    Even,
    /// Whole numbers, each as likely.
    Steps,
    Triangle {
        peak: f64,
    },
    Beta {
        alpha: f64,
        beta: f64,
        sampler: Option<Beta<f64>>,
    },
    Bell,
    /// The deviation of the logarithm.
    LogBell(f64),
    /// Ascending values, each with the chance of it or a lower one.
    Listed(Vec<(Decimal, f64)>),
}

/// A draw is `start` + `width` × its position, rounded to `places`.
pub(super) struct Drawer {
    shape: Shape,
    start: Decimal,
    width: Decimal,
    places: u32,
    /// Rounding must not pass these, which have more places.
    limits: Option<(Decimal, Decimal)>,
    /// The digits of `start` and `width` at one scale, if they are short.
    digits: Option<(i64, i64, u32)>,
}

fn common_digits(start: Decimal, width: Decimal) -> Option<(i64, i64, u32)> {
    let scale = Some(start.scale().max(width.scale())).filter(|scale| *scale <= 18)?;
    let digits =
        |own: Decimal| i64::try_from(own.mantissa()).ok()?.checked_mul(10_i64.pow(scale - own.scale()));
    Some((digits(start)?, digits(width)?, scale))
}

impl Drawer {
    pub(super) fn new(distribution: &Distribution, is_whole: bool) -> Self {
        // Five digits of the spread are plenty, and short numbers compute faster.
        let places = |spread| if is_whole { 0 } else { (5 - round::magnitude(spread)).clamp(0, 28) as u32 };
        let open = |shape, start, width, spread| Self {
            shape,
            start,
            width,
            places: places(spread),
            limits: None,
            digits: common_digits(start, width),
        };
        let within = |shape, low: Decimal, high: Decimal| {
            let own = open(shape, low, high.saturating_sub(low), high.saturating_sub(low));
            Self { limits: (low.scale().max(high.scale()) > own.places).then_some((low, high)), ..own }
        };
        let peak = |low: Decimal, mode: Decimal, high: Decimal| {
            let peak = mode.saturating_sub(low).checked_div(high.saturating_sub(low));
            decimal::to_float(decimal::round(peak.unwrap_or_default(), 12))
        };
        match *distribution {
            Distribution::Uniform { low, high } if is_whole => {
                open(Shape::Steps, low, high.saturating_sub(low).saturating_add(Decimal::ONE), high)
            }
            Distribution::Uniform { low, high } => within(Shape::Even, low, high),
            Distribution::Triangular { low, mode, high } => {
                within(Shape::Triangle { peak: peak(low, mode, high) }, low, high)
            }
            Distribution::Pert { low, mode, high } => {
                let (alpha, beta) = (1.0 + 4.0 * peak(low, mode, high), 5.0 - 4.0 * peak(low, mode, high));
                within(Shape::Beta { alpha, beta, sampler: Beta::new(alpha, beta).ok() }, low, high)
            }
            Distribution::Normal { mean, deviation } => open(Shape::Bell, mean, deviation, deviation),
            Distribution::Lognormal { mean, deviation } => {
                let ratio = decimal::to_float(deviation) / decimal::to_float(mean);
                open(Shape::LogBell((ratio * ratio).ln_1p().sqrt()), Decimal::ZERO, mean, deviation.min(mean))
            }
            Distribution::Discrete(ref pairs) => {
                let (mut pairs, mut below) = (pairs.clone(), 0.0);
                pairs.retain(|[_, weight]| !weight.is_zero());
                pairs.sort_unstable();
                let total: f64 = pairs.iter().map(|[_, weight]| decimal::to_float(*weight)).sum();
                let listed = |[value, weight]: [Decimal; 2]| {
                    below += decimal::to_float(weight) / total;
                    (value, below)
                };
                open(
                    Shape::Listed(pairs.into_iter().map(listed).collect()),
                    Decimal::ZERO,
                    Decimal::ONE,
                    Decimal::ONE,
                )
            }
        }
    }

    #[inline]
    pub(super) fn draw(&self, random: &mut impl Rng) -> Decimal {
        match self.shape {
            Shape::Bell | Shape::LogBell(_) => self.at_normal(random.sample(StandardNormal)),
            Shape::Beta { sampler: Some(sampler), .. } => self.at(random.sample(sampler)),
            _ => self.quantile(random.random()),
        }
    }

    /// The value below which the share `chance` of the draws lies.
    pub(super) fn quantile(&self, chance: f64) -> Decimal {
        let chance = chance.min(1.0 - f64::EPSILON / 2.0);
        match self.shape {
            Shape::Even => self.at(chance),
            Shape::Steps => self.stretched(chance.min(0.999_999_999_5)).floor(),
            Shape::Triangle { peak } if chance < peak => self.at((chance * peak).sqrt()),
            Shape::Triangle { peak } => self.at(1.0 - ((1.0 - chance) * (1.0 - peak)).sqrt()),
            Shape::Beta { alpha, beta, .. } => {
                self.at(beta::inv_beta_reg(alpha, beta, chance.clamp(1e-9, 1.0 - 1e-9)))
            }
            Shape::Bell | Shape::LogBell(_) => self.at_normal(normal_quantile(chance)),
            Shape::Listed(ref values) => values
                .iter()
                .find(|(_, below)| chance < *below)
                .or(values.last())
                .map_or(Decimal::ZERO, |(value, _)| *value),
        }
    }

    fn at_normal(&self, normal: f64) -> Decimal {
        self.at(if let Shape::LogBell(spread) = self.shape {
            (spread * normal - spread * spread / 2.0).exp()
        } else {
            normal
        })
    }

    #[inline]
    fn stretched(&self, position: f64) -> Decimal {
        // `floor`, without its library call.
        let (billionths, whole) = (position * 1e9, (position * 1e9) as i64);
        let billionths = whole.saturating_sub(i64::from(whole as f64 > billionths));
        // The same sum in integers, which is several times quicker.
        let short = self.digits.and_then(|(start, width, scale)| {
            let sum = start.checked_mul(1_000_000_000)?.checked_add(width.checked_mul(billionths)?)?;
            Some(Decimal::new(sum, scale + 9))
        });
        short.unwrap_or_else(|| {
            self.start.saturating_add(self.width.saturating_mul(Decimal::new(billionths, 9)))
        })
    }

    #[inline]
    fn at(&self, position: f64) -> Decimal {
        let value = decimal::round(self.stretched(position), self.places);
        self.limits.map_or(value, |(low, high)| value.clamp(low, high))
    }
}

//! How an uncertain input is drawn.

use rand::{Rng, RngExt};
use rand_distr::StandardNormal;
use rust_decimal::Decimal;

use crate::engine::{Kind, decimal};
use crate::text::Message;
use crate::whatif::tornado::{USUAL_SWING, swung};
use crate::whatif::{Quantity, notation, round};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Distribution {
    Uniform { low: Decimal, high: Decimal },
    Triangular { low: Decimal, mode: Decimal, high: Decimal },
    Normal { mean: Decimal, deviation: Decimal },
}

impl Distribution {
    /// Reads `uniform:low:high`, `triangular:low:mode:high` or `normal:mean:deviation`.
    ///
    /// Without figures it spans a tenth either side of the present value.
    pub(crate) fn read(input: &Quantity, text: &str) -> Result<Self, Message> {
        let (shape, text) = notation::split_shape(text);
        let figures =
            notation::figures(text.split([':', ';']).filter(|_| !text.trim().is_empty()), input.kind())?;
        let distribution = match (shape, figures.as_slice()) {
            (_, []) => Self::around_present(input, shape)?,
            ("uniform", &[low, high]) => Self::Uniform { low, high },
            ("triangular", &[low, mode, high]) => Self::Triangular { low, mode, high },
            ("normal", &[mean, deviation]) => Self::Normal { mean, deviation },
            _ => return Err(Message::new("simulate-bad-distribution")),
        };
        match distribution {
            Self::Normal { deviation, .. } if deviation < Decimal::ZERO => {
                Err(Message::new("simulate-bad-deviation"))
            }
            Self::Normal { .. } => Ok(distribution),
            _ if !distribution.figures().is_sorted() => Err(Message::new("simulate-bad-order")),
            _ if input.is_whole() && figures.iter().any(|figure| !figure.fract().is_zero()) => {
                Err(Message::new("problem-not-whole"))
            }
            _ => Ok(distribution),
        }
    }

    fn around_present(input: &Quantity, shape: &str) -> Result<Self, Message> {
        let [low, high] = swung(input, USUAL_SWING);
        let present = input.present.filter(|_| low < high).ok_or(Message::new("simulate-no-spread"))?;
        let [low, present, high] = [low, present, high].map(|figure| decimal::significant(figure, 6));
        Ok(match shape {
            "uniform" => Self::Uniform { low, high },
            "normal" => {
                Self::Normal { mean: present, deviation: high.saturating_sub(low) / Decimal::from(4) }
            }
            _ => Self::Triangular { low, mode: present, high },
        })
    }

    pub(crate) fn shape(&self) -> &'static str {
        match self {
            Self::Uniform { .. } => "uniform",
            Self::Triangular { .. } => "triangular",
            Self::Normal { .. } => "normal",
        }
    }

    pub(crate) fn figures(&self) -> Vec<Decimal> {
        match *self {
            Self::Uniform { low, high } => vec![low, high],
            Self::Triangular { low, mode, high } => vec![low, mode, high],
            Self::Normal { mean, deviation } => vec![mean, deviation],
        }
    }

    /// As a set-up holds it.
    pub(crate) fn written(&self, kind: Kind) -> String {
        format!("{}:{}", self.shape(), notation::joined(&self.figures(), kind))
    }

    /// Floats only place the draw on a scale of nine digits; the draw itself is decimal arithmetic.
    pub(super) fn draw(&self, is_whole: bool, random: &mut impl Rng) -> Decimal {
        let stretched = |start: Decimal, width: Decimal, position: f64| {
            start.saturating_add(width.saturating_mul(Decimal::new((position * 1e9).floor() as i64, 9)))
        };
        // Five digits of the spread are plenty, and short numbers compute faster.
        let rounded = |value, width| {
            let places = if is_whole { 0 } else { (5 - round::magnitude(width)).clamp(0, 28) };
            decimal::round(value, places as u32)
        };
        match *self {
            Self::Uniform { low, high } if is_whole => {
                stretched(low, high.saturating_sub(low).saturating_add(Decimal::ONE), random.random()).floor()
            }
            Self::Uniform { low, high } => {
                let width = high.saturating_sub(low);
                rounded(stretched(low, width, random.random()), width).clamp(low, high)
            }
            Self::Triangular { low, mode, high } => {
                let width = high.saturating_sub(low);
                let peak = mode.saturating_sub(low).checked_div(width).unwrap_or_default();
                let (peak, chance) = (decimal::to_float(decimal::round(peak, 12)), random.random::<f64>());
                let position = if chance < peak {
                    (chance * peak).sqrt()
                } else {
                    1.0 - ((1.0 - chance) * (1.0 - peak)).sqrt()
                };
                rounded(stretched(low, width, position), width).clamp(low, high)
            }
            Self::Normal { mean, deviation } => {
                rounded(stretched(mean, deviation, random.sample(StandardNormal)), deviation)
            }
        }
    }
}

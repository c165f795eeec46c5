//! The distribution of an uncertain input, as a user writes it.

use rust_decimal::Decimal;

use crate::engine::{Kind, decimal};
use crate::text::Message;
use crate::whatif::tornado::{USUAL_SWING, swung};
use crate::whatif::{Quantity, notation};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Distribution {
    Uniform {
        low: Decimal,
        high: Decimal,
    },
    Triangular {
        low: Decimal,
        mode: Decimal,
        high: Decimal,
    },
    Normal {
        mean: Decimal,
        deviation: Decimal,
    },
    Pert {
        low: Decimal,
        mode: Decimal,
        high: Decimal,
    },
    /// By the mean and deviation of the value itself, not of its logarithm.
    Lognormal {
        mean: Decimal,
        deviation: Decimal,
    },
    /// Values with their weights.
    Discrete(Vec<[Decimal; 2]>),
}

impl Distribution {
    /// Reads a shape and its figures, such as `triangular:low:mode:high`.
    ///
    /// Without figures it spans a tenth either side of the present value.
    pub(crate) fn read(input: &Quantity, text: &str) -> Result<Self, Message> {
        let (shape, text) = notation::split_shape(text);
        let parts = text.split([':', ';']).filter(|_| !text.trim().is_empty()).enumerate();
        let figure = |(at, part)| notation::figure(part, notation::kind_at(Some(shape), at, input.kind()));
        let figures: Vec<_> = parts.map(figure).collect::<Result<_, _>>()?;
        let distribution = match (shape, figures.as_slice()) {
            (_, []) => Self::around_present(input, shape)?,
            ("uniform", &[low, high]) => Self::Uniform { low, high },
            ("triangular", &[low, mode, high]) => Self::Triangular { low, mode, high },
            ("normal", &[mean, deviation]) => Self::Normal { mean, deviation },
            ("pert", &[low, mode, high]) => Self::Pert { low, mode, high },
            ("lognormal", &[mean, deviation]) => Self::Lognormal { mean, deviation },
            ("discrete", figures) if let (pairs, []) = figures.as_chunks() => Self::Discrete(pairs.to_vec()),
            _ => return Err(Message::new("simulate-bad-distribution")),
        };
        let is_broken = |figure: &Decimal| input.is_whole() && !figure.is_integer();
        let problem = match &distribution {
            Self::Normal { deviation, .. } | Self::Lognormal { deviation, .. }
                if *deviation < Decimal::ZERO =>
            {
                "simulate-bad-deviation"
            }
            Self::Lognormal { mean, .. } if *mean <= Decimal::ZERO => "simulate-bad-mean",
            Self::Normal { .. } | Self::Lognormal { .. } => return Ok(distribution),
            Self::Discrete(pairs)
                if pairs.iter().any(|own| own[1] < Decimal::ZERO)
                    || pairs.iter().all(|own| own[1].is_zero()) =>
            {
                "simulate-bad-weights"
            }
            Self::Discrete(pairs) if pairs.iter().any(|own| is_broken(&own[0])) => "problem-not-whole",
            Self::Discrete(_) => return Ok(distribution),
            _ if !distribution.figures().is_sorted() => "simulate-bad-order",
            _ if figures.iter().any(is_broken) => "problem-not-whole",
            _ => return Ok(distribution),
        };
        Err(Message::new(problem))
    }

    fn around_present(input: &Quantity, shape: &str) -> Result<Self, Message> {
        // A saved simulation keeps its draws, so a term spreads as any other number does.
        let [low, high] = swung(&input.clone().without_periods(), USUAL_SWING);
        let present = input.present.filter(|_| low < high).ok_or(Message::new("simulate-no-spread"))?;
        let [low, present, high] = [low, present, high].map(|figure| decimal::significant(figure, 6));
        let deviation = high.saturating_sub(low) / Decimal::from(4);
        Ok(match shape {
            "uniform" => Self::Uniform { low, high },
            "normal" => Self::Normal { mean: present, deviation },
            "lognormal" => Self::Lognormal { mean: present, deviation },
            "pert" => Self::Pert { low, mode: present, high },
            "discrete" => {
                Self::Discrete(vec![[low, Decimal::ONE], [present, Decimal::TWO], [high, Decimal::ONE]])
            }
            _ => Self::Triangular { low, mode: present, high },
        })
    }

    pub(crate) fn shape(&self) -> &'static str {
        match self {
            Self::Uniform { .. } => "uniform",
            Self::Triangular { .. } => "triangular",
            Self::Normal { .. } => "normal",
            Self::Pert { .. } => "pert",
            Self::Lognormal { .. } => "lognormal",
            Self::Discrete(_) => "discrete",
        }
    }

    pub(crate) fn figures(&self) -> Vec<Decimal> {
        match *self {
            Self::Uniform { low, high } => vec![low, high],
            Self::Triangular { low, mode, high } | Self::Pert { low, mode, high } => vec![low, mode, high],
            Self::Normal { mean, deviation } | Self::Lognormal { mean, deviation } => vec![mean, deviation],
            Self::Discrete(ref pairs) => pairs.as_flattened().to_vec(),
        }
    }

    /// As a set-up holds it.
    pub(crate) fn written(&self, kind: Kind) -> String {
        let part =
            |(at, figure)| notation::joined(&[figure], notation::kind_at(Some(self.shape()), at, kind));
        [self.shape().to_owned()]
            .into_iter()
            .chain(self.figures().into_iter().enumerate().map(part))
            .collect::<Vec<_>>()
            .join(":")
    }
}

//! Output as a function of one factor, its slope, and where each kind of product peaks.

use super::{ProductionFunction, Shape};
use crate::engine::roots;
use crate::topics::prelude::*;

pub(super) const NO_MAXIMUM: &str = "reason-no-maximum";

impl ProductionFunction {
    pub(super) fn output(&self, factor: Num) -> Num {
        let Self { constant, linear, quadratic, cubic, root, scale, base, .. } = *self;
        match self.form {
            Shape::Polynomial => {
                constant + linear * factor + quadratic * factor.pow(2) + cubic * factor.pow(3)
            }
            Shape::SquareRoot => constant + linear * factor + root * factor.sqrt(),
            Shape::Exponential => scale * base.pow(factor),
        }
    }

    pub(super) fn marginal_product(&self, factor: Num) -> Num {
        let Self { linear, quadratic, cubic, root, base, .. } = *self;
        match self.form {
            Shape::Polynomial => linear + 2 * quadratic * factor + 3 * cubic * factor.pow(2),
            Shape::SquareRoot => linear + root / (2 * factor.sqrt()),
            Shape::Exponential => self.output(factor) * base.ln(),
        }
    }

    /// The amount of the factor at which marginal product falls through `level`. Where it rises
    /// through it instead, profit is at its lowest.
    pub(super) fn where_marginal_falls_to(&self, level: Num, otherwise: &'static str) -> Num {
        let Self { linear, quadratic, cubic, root, .. } = *self;
        let factor = match self.form {
            Shape::Polynomial if cubic < 0 => {
                let discriminant = quadratic.pow(2) - 3 * cubic * (linear - level);
                let discriminant = discriminant.only_if(discriminant > 0, otherwise);
                (-quadratic - discriminant.named(Kind::Number, "discriminant").sqrt()) / (3 * cubic)
            }
            Shape::Polynomial if cubic == 0 && quadratic < 0 => (level - linear) / (2 * quadratic),
            Shape::SquareRoot if root > 0 => (root / (2 * (level - linear).positive_or(otherwise))).pow(2),
            _ => level.only_if(false, otherwise),
        };
        factor.only_if(factor > 0, otherwise)
    }

    pub(super) fn where_marginal_peaks(&self) -> Num {
        let has_peak = self.form == Shape::Polynomial && self.cubic < 0 && self.quadratic > 0;
        if has_peak { -self.quadratic / (3 * self.cubic) } else { no_maximum() }
    }

    pub(super) fn where_average_peaks(&self) -> Num {
        let Self { constant, quadratic, cubic, root, .. } = *self;
        match self.form {
            Shape::Polynomial if cubic < 0 && constant == 0 => {
                (-quadratic / (2 * cubic)).positive_or(NO_MAXIMUM)
            }
            Shape::Polynomial if cubic < 0 => self.where_cubic_average_peaks(),
            Shape::Polynomial if cubic == 0 && quadratic < 0 && constant < 0 => (constant / quadratic).sqrt(),
            Shape::SquareRoot if constant < 0 && root > 0 => 4 * constant.pow(2) / root.pow(2),
            _ => no_maximum(),
        }
    }

    /// The slope of Q / X has the sign of 2dX³ + cX² − a, which only falls once marginal product does.
    fn where_cubic_average_peaks(&self) -> Num {
        let Self { constant, quadratic, cubic, .. } = *self;
        let slope = |factor: Num| (2 * cubic * factor + quadratic) * factor * factor - constant;
        let low = if quadratic > 0 { self.where_marginal_peaks() } else { Num::ZERO };
        let at = |factor| slope(Num::known(factor)).value().ok();
        let root = slope(low).positive_or(NO_MAXIMUM).check().and_then(|()| {
            let mut high = low.max(1);
            // An overflow is undefined and so ends the search.
            while slope(high) > 0 {
                high = high * 2;
            }
            roots::bisect(at, low.value()?, high.value()?).ok_or(Reason::TOO_LARGE)
        });
        Num::solved(root, "rule-average-peak", &[constant, quadratic, cubic], at)
    }
}

fn no_maximum() -> Num {
    Num::undefined(Reason::Because(NO_MAXIMUM))
}

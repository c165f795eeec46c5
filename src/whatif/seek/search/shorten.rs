//! Halving ends on a long number. These give the shortest that does as well, which is often the exact one.

use rust_decimal::{Decimal, dec};

use super::Search;
use crate::engine::decimal;
use crate::whatif::round;
use crate::whatif::seek::Point;

impl Search<'_> {
    /// The shortest value within `reach` of the point's, as a share of it, whose result `will_do`.
    fn shortest(&mut self, point: Point, reach: Decimal, will_do: impl Fn(Point) -> bool) -> Option<Point> {
        let (reach, is_whole) = (point.input.abs().max(dec!(0.0001)) * reach, self.goal.is_whole);
        round::shortenings(point.input)
            .filter(|input| !is_whole && input.saturating_sub(point.input).abs() <= reach)
            .find_map(|input| self.sample(input).point().filter(|point| will_do(*point)))
    }

    /// The shortest value that does as well as `found`.
    pub(super) fn shortened(&mut self, found: Point) -> Point {
        let (target, noise, miss) = (self.goal.target, self.goal.noise(), self.miss(&found));
        let is_as_good = |point: Point| point.miss(target) <= miss.max(noise * dec!(0.00000001));
        // A power of a tiny input is lost below the last digit, so its root at zero is found too soon.
        let zero = (found.input.abs() < dec!(0.000001)).then(|| self.sample(Decimal::ZERO).point());
        if let Some(zero) = zero.flatten().filter(|zero| is_as_good(*zero)) {
            return zero;
        }
        // A rounded result is on target over a narrow stretch, and any value there is as right as another.
        // Of a wide stretch, such as the sales that bear no tax, it is the edge that is wanted.
        let beyond =
            [dec!(0.99), dec!(1.01)].map(|factor| self.sample(found.input.saturating_mul(factor)).point());
        let is_wide = beyond.into_iter().flatten().any(is_as_good);
        self.shortest(found, if is_wide { dec!(0.0000000001) } else { dec!(0.01) }, is_as_good)
            .filter(|point| is_wide || decimal::significant(point.input, 14) == point.input)
            .or_else(|| {
                self.shortest(found, dec!(0.0000000000001), |point| point.miss(target) <= miss.max(noise))
            })
            .unwrap_or(found)
    }

    /// A short value on the same side of a step as `point`.
    pub(super) fn shortened_beside(&mut self, point: Point, across: Point) -> Point {
        let is_beside = |own: Point| own.miss(point.result) < own.miss(across.result);
        self.shortest(point, dec!(0.000000001), is_beside).unwrap_or(point)
    }
}

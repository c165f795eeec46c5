//! Finds the root nearest the origin of a function that may have poles, steps and gaps.
//!
//! At each value the result is below the target, on it, above it or undefined. Wherever two neighbours
//! differ in that, halving finds the border, and only a border at which the target is met is a root.
//! Where the result turns back short of the target the turn is searched too, as two roots may hide in it.

mod shorten;

use std::cmp::Ordering;

use rust_decimal::{Decimal, dec};

use super::ladder::Rung;
use super::{Goal, Outcome, Point};
use crate::engine::decimal;
use crate::whatif::{Cause, Reading, Watch, round};

/// Bounds the time spent on a result that is ragged everywhere.
const MOST_SAMPLES: usize = 20_000;
const MOST_TURNS: usize = 24;

#[derive(Clone, Copy, Debug)]
struct Sample {
    input: Decimal,
    result: Option<Decimal>,
}

impl Sample {
    fn point(&self) -> Option<Point> {
        self.result.map(|result| Point { input: self.input, result })
    }
}

pub(super) struct Search<'a> {
    function: &'a mut dyn FnMut(Decimal) -> Reading,
    goal: Goal,
    origin: Decimal,
    watch: &'a Watch,
    samples: usize,
    turns: usize,
    /// Each of these three is the nearest to the origin so far.
    root: Option<Point>,
    rounded: Option<Point>,
    step: Option<(Point, Point)>,
    closest: Option<Point>,
    has_varied: bool,
    /// The result has been seen to fade into the target.
    fades: bool,
    cause: Option<Cause>,
}

impl<'a> Search<'a> {
    pub(super) fn new(
        function: &'a mut dyn FnMut(Decimal) -> Reading,
        goal: Goal,
        origin: Decimal,
        watch: &'a Watch,
    ) -> Self {
        let (root, rounded, step, closest, cause) = Default::default();
        Self {
            function,
            goal,
            origin,
            watch,
            samples: 0,
            turns: 0,
            root,
            rounded,
            step,
            closest,
            has_varied: false,
            fades: false,
            cause,
        }
    }

    pub(super) fn over(mut self, rungs: &[Rung]) -> Outcome {
        let start = self.sample(self.origin);
        if let Some(point) = start.point().filter(|point| self.miss(point) <= self.goal.noise()) {
            return Outcome::Exact(point);
        }
        // What has been seen below the origin and above it, each from the origin outwards.
        let mut sides = [vec![start], vec![start]];
        for rung in rungs {
            let side = usize::from(rung.value > self.origin);
            let (inner, last) = match (sides[side].as_slice(), sides[1 - side].get(1)) {
                ([.., inner, last], _) => (Some(*inner), *last),
                (_, across) => (across.copied(), start),
            };
            let passed = inner.filter(|_| sides[side].len() > 1).map(|inner| self.distance(inner.input));
            if self.is_spent()
                || self.root.zip(passed).is_some_and(|(root, passed)| passed >= self.distance(root.input))
            {
                continue;
            }
            let next = self.sample(rung.value);
            if let Some(inner) = inner {
                self.search_turn(inner, last, next);
            }
            self.search_between(last, next, None);
            if rung.is_limit {
                self.note_extreme(next);
            }
            sides[side].push(next);
        }
        if let (None, Some((near, _))) = (self.root, self.step) {
            self.search_teeth(near);
        }
        self.conclude()
    }

    /// Where rounding makes a result a saw, it may slide through the target close to where it jumps over it.
    fn search_teeth(&mut self, step: Point) {
        let (size, is_whole) = (step.input.abs(), self.goal.is_whole);
        for direction in [Decimal::ONE, Decimal::NEGATIVE_ONE].into_iter().filter(|_| !is_whole) {
            let mut last = Sample { input: step.input, result: Some(step.result) };
            let shares = std::iter::successors(Some(dec!(0.0000001)), |share| Some(share * dec!(1.25)));
            for share in shares.take_while(|share| *share < dec!(0.1)) {
                let input = decimal::significant(step.input.saturating_add(size * share * direction), 10);
                if self.root.is_some() || self.is_spent() {
                    return;
                }
                let next = self.sample(input);
                self.search_between(last, next, None);
                last = next;
            }
        }
    }

    /// Whether the result has only faded into the last digit here, as a discounted sum does towards zero.
    fn has_faded(&mut self, point: Point) -> bool {
        let is_whole = self.goal.is_whole;
        let beside = [dec!(0.95), dec!(1.05)].map(|factor| point.input.saturating_mul(factor));
        let beside = beside.map(|input| self.sample(if is_whole { input.trunc() } else { input }).point());
        let worst = beside.iter().flatten().map(|own| self.miss(own)).max().unwrap_or_default();
        let has_faded = point.input.abs() >= dec!(0.001) && !worst.is_zero() && worst <= dec!(1e-20);
        self.fades |= has_faded;
        has_faded
    }

    fn conclude(mut self) -> Outcome {
        // A level stretch may lie next to the target. At the ladder's far end it would be an asymptote.
        let is_level = |point: &Point| self.miss(point) > self.goal.noise() && point.input.abs() < dec!(1e12);
        if let Some(Point { input, result }) = self.closest.filter(|own| self.has_varied && is_level(own)) {
            self.note_extreme(Sample { input, result: Some(result) });
        }
        match (self.root, self.rounded, self.step, self.closest) {
            (Some(root), ..) => Outcome::Exact(self.shortened(root)),
            (_, Some(point), ..) => Outcome::Rounded(self.shortened(point)),
            (_, _, Some((near, far)), _) => {
                Outcome::Step(self.shortened_beside(near, far), self.shortened_beside(far, near))
            }
            (.., Some(point)) if self.has_varied => Outcome::OutOfReach(point),
            (.., Some(point)) => Outcome::NoEffect(point.result),
            _ => self.cause.map_or(Outcome::NoEffect(Decimal::ZERO), Outcome::Undefined),
        }
    }

    fn is_spent(&self) -> bool {
        self.samples >= MOST_SAMPLES || self.watch.is_cancelled()
    }

    fn distance(&self, input: Decimal) -> Decimal {
        input.saturating_sub(self.origin).abs()
    }

    fn miss(&self, point: &Point) -> Decimal {
        point.miss(self.goal.target)
    }

    fn side(&self, sample: Sample) -> Option<Ordering> {
        sample.result.map(|result| result.cmp(&self.goal.target))
    }

    fn sample(&mut self, input: Decimal) -> Sample {
        self.samples += 1;
        let reading = (self.function)(input);
        let sample = Sample { input, result: reading.as_ref().ok().copied() };
        self.cause = self.cause.take().or(reading.err());
        if let Some(point) = sample.point() {
            let closest = self.closest.unwrap_or(point);
            self.has_varied |= point.miss(closest.result) > self.goal.noise();
            self.closest = Some(if self.miss(&point) < self.miss(&closest) { point } else { closest });
        }
        sample
    }

    /// A value between two others, unless they agree to `digits` digits.
    fn middle(&self, one: Decimal, other: Decimal, digits: i64) -> Option<Decimal> {
        let least = one.abs().max(dec!(0.0001)) * round::power_of_ten(-digits);
        let is_open = one.saturating_sub(other).abs() > least && !self.is_spent();
        round::between(one, other, self.goal.is_whole).filter(|_| is_open)
    }

    fn nearer(&self, known: Option<Point>, new: Point) -> Option<Point> {
        known.into_iter().chain([new]).min_by_key(|point| self.distance(point.input))
    }

    /// `gap` is the rise across the first bracket. A step stays within it; a pole outgrows it.
    fn search_between(&mut self, one: Sample, other: Sample, gap: Option<Decimal>) {
        let (near, far) =
            if self.distance(one.input) <= self.distance(other.input) { (one, other) } else { (other, one) };
        let is_beaten = self.root.is_some_and(|root| self.distance(root.input) <= self.distance(near.input));
        if self.side(near) == self.side(far) || is_beaten {
            return;
        }
        let rise = near.point().zip(far.result).map(|(near, far)| near.miss(far));
        if let Some(middle) = self.middle(near.input, far.input, if rise.is_some() { 22 } else { 12 }) {
            let middle = self.sample(middle);
            self.search_between(near, middle, gap.or(rise));
            self.search_between(middle, far, gap.or(rise));
            return;
        }
        let (Some(near), Some(far)) = (near.point(), far.point()) else {
            return [near, far].into_iter().for_each(|edge| self.note_extreme(edge));
        };
        let best = if self.miss(&far) < self.miss(&near) { far } else { near };
        let is_pole = rise.zip(gap).is_some_and(|(rise, gap)| rise > gap.saturating_mul(dec!(1000)));
        // Beside a step that ends on the target, the other side is no solution however close it is.
        if self.miss(&best) <= self.goal.noise() {
            if !self.has_faded(best) {
                self.root = self.nearer(self.root, best);
            }
        } else if self.miss(&best) <= self.goal.unseen {
            self.rounded = self.nearer(self.rounded, best);
        } else if !is_pole
            && self.step.is_none_or(|(known, _)| self.distance(near.input) < self.distance(known.input))
        {
            self.step = Some((near, far));
        }
    }

    /// At a limit, an edge or a turn, the result may touch the target without crossing it.
    fn note_extreme(&mut self, sample: Sample) {
        let Some(point) = sample.point() else { return };
        if self.miss(&point) <= self.goal.noise() && (self.fades || self.has_faded(point)) {
            return;
        }
        // Relative, so that a result that only fades away does not pass for zero.
        let share = |share: Decimal| self.goal.target.abs() * share;
        if self.miss(&point) <= share(dec!(0.00000000000001)) {
            self.root = self.nearer(self.root, point);
        } else if self.miss(&point) <= self.goal.unseen.min(share(dec!(0.00001))) {
            self.rounded = self.nearer(self.rounded, point);
        }
    }

    /// If `middle` is the closest of the three to the target, closes in on the turn between the other two.
    fn search_turn(&mut self, one: Sample, middle: Sample, other: Sample) {
        let side = self.side(middle);
        let miss =
            |search: &Self, sample: Sample| sample.point().map_or(Decimal::MAX, |point| search.miss(&point));
        let is_deep = |search: &Self, ends: [Sample; 2], middle| {
            let highest = miss(search, ends[0]).max(miss(search, ends[1]));
            highest - miss(search, middle) > miss(search, middle) * dec!(0.000001)
        };
        let (mut ends, mut middle) = ([one, other], middle);
        let is_turn = ends.iter().all(|end| self.side(*end) == side)
            && miss(self, middle) < miss(self, one)
            && miss(self, middle) <= miss(self, other);
        if !is_turn
            || side.is_none_or(Ordering::is_eq)
            || !is_deep(self, ends, middle)
            || self.turns >= MOST_TURNS
        {
            return;
        }
        self.turns += 1;
        while is_deep(self, ends, middle) {
            let width = |end: Sample| end.input.saturating_sub(middle.input).abs();
            let wider = usize::from(width(ends[1]) > width(ends[0]));
            let Some(probe) = self.middle(middle.input, ends[wider].input, 15) else { break };
            let probe = self.sample(probe);
            if self.side(probe) != side {
                self.search_between(middle, probe, None);
                return self.search_between(probe, ends[wider], None);
            }
            if miss(self, probe) < miss(self, middle) {
                ends[1 - wider] = std::mem::replace(&mut middle, probe);
            } else {
                ends[wider] = probe;
            }
        }
        match middle.point().filter(|point| self.miss(point) <= self.goal.noise()) {
            Some(point) => self.root = self.nearer(self.root, point),
            None => self.note_extreme(middle),
        }
    }
}

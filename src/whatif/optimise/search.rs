//! The search of a model that is not linear: COBYLA from several starts for what varies smoothly, and
//! steps to the neighbours for what is whole.

mod smooth;

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use rust_decimal::Decimal;

use super::{Optimum, Plan, Point, Variable};
use crate::engine::{Operator, decimal};
use crate::text::Message;
use crate::whatif::model::Model;
use crate::whatif::{Cause, Watch};

pub(in crate::whatif) const STARTS: usize = 8;

/// Up to this many whole points are simply all tried.
const MOST_LISTED: f64 = 20_000.0;
/// Random points from which the starts are picked.
const SCOUTS: usize = 200;
const MOST_TRIALS: usize = 60_000;
/// Past this many variables one search takes so long that fewer are started.
const MANY: usize = 25;

/// How good a point is: first by how far it breaks the constraints, then by its cost.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
struct Merit {
    violation: f64,
    cost: f64,
}

const WORST: Merit = Merit { violation: f64::INFINITY, cost: f64::INFINITY };

struct Search<'a> {
    model: &'a mut Model,
    plan: &'a Plan,
    watch: &'a Watch,
    best: Option<(Merit, Point)>,
    cause: Option<Cause>,
    trials: usize,
}

pub(super) fn best(
    model: &mut Model,
    plan: &Plan,
    likely: Option<Optimum>,
    watch: &Watch,
) -> Result<Optimum, Message> {
    let mut search = Search { model, plan, watch, best: None, cause: None, trials: 0 };
    let choices = |own: &Variable| {
        if own.is_whole || own.low == own.high {
            own.bounds().1 - own.bounds().0 + 1.0
        } else {
            f64::INFINITY
        }
    };
    let is_listed = plan.variables.iter().map(choices).product::<f64>() <= MOST_LISTED;
    if is_listed {
        search.try_all();
    } else {
        search.try_starts(likely.as_ref().map(|own| floats(&own.point.inputs)));
        search.shorten();
    }
    let Some((merit, point)) = search.best.take() else {
        let cause = |language| search.cause.as_ref().map(|own| own.text(language)).unwrap_or_default();
        return Err(Message::new("optimise-undefined").with_both("cause", cause));
    };
    // The linear answer is exact, and has shadow prices, where the search finds nothing better.
    let is_as_good = |own: &Optimum| {
        plan.goal.cost(decimal::to_float(own.point.result)) <= merit.cost + 1e-8 * merit.cost.abs().max(1.0)
    };
    if let Some(likely) = likely.filter(is_as_good) {
        return Ok(Optimum { is_proved: is_listed, ..likely });
    }
    let broken = plan.constraints.iter().zip(&point.standings).min_by_key(|(_, own)| own.room / own.size());
    let id = if is_listed { "optimise-infeasible-together" } else { "optimise-none-found" };
    let unmet = broken.map_or(Message::new("whatif-no-such-row"), |(constraint, _)| constraint.unmet(id));
    let point = plan.checked(model, point.inputs).ok_or(unmet)?;
    Ok(Optimum { point, is_proved: is_listed, shadow_prices: None })
}

fn floats(values: &[Decimal]) -> Vec<f64> {
    values.iter().copied().map(decimal::to_float).collect()
}

impl Search<'_> {
    fn is_spent(&self) -> bool {
        self.trials >= MOST_TRIALS || self.watch.is_cancelled()
    }

    fn merit(&self, point: &Point) -> Merit {
        let broken = point.standings.iter().filter(|own| !own.is_met());
        let violation = broken.map(|own| decimal::to_float(-own.room / own.size())).sum::<f64>() + 0.0;
        let cost = self.plan.goal.cost(decimal::to_float(point.result));
        // The tolerance is there for equations; an inequality is better met outright.
        let mut standings = self.plan.constraints.iter().zip(&point.standings);
        let leans =
            standings.any(|(own, standing)| own.relation != Operator::Equal && standing.room < Decimal::ZERO);
        Merit { violation, cost: cost + if leans { 1e-6 * cost.abs().max(1e-3) } else { 0.0 } }
    }

    /// Remembers the best point that the variables may take.
    fn point(&mut self, inputs: Vec<Decimal>) -> Option<Point> {
        self.trials += 1;
        let readings = self.model.all_at(&inputs).map_err(|cause| self.cause = Some(cause)).ok()?;
        let point = self.plan.point(inputs, &readings)?;
        let is_allowed = self
            .plan
            .variables
            .iter()
            .zip(&point.inputs)
            .all(|(own, value)| !own.is_whole || value.is_integer());
        let merit = self.merit(&point);
        if is_allowed && self.best.as_ref().is_none_or(|(best, _)| merit < *best) {
            self.best = Some((merit, point.clone()));
        }
        Some(point)
    }

    fn nearest(&self, values: &[f64]) -> Vec<Decimal> {
        self.plan.variables.iter().zip(values).map(|(own, value)| own.nearest(*value, 15)).collect()
    }

    fn merit_at(&mut self, values: &[f64]) -> Merit {
        self.point(self.nearest(values)).map_or(WORST, |point| self.merit(&point))
    }

    fn try_all(&mut self) {
        let variables = &self.plan.variables;
        let mut values: Vec<_> = variables.iter().map(|own| own.low).collect();
        while !self.watch.is_cancelled() {
            self.point(values.clone());
            let Some(next) = values.iter().zip(variables).position(|(value, own)| *value < own.high) else {
                return;
            };
            values[next] += Decimal::ONE;
            values.iter_mut().zip(variables).take(next).for_each(|(value, own)| *value = own.low);
        }
    }

    /// The present values, the middle, and the best of some random points.
    fn try_starts(&mut self, likely: Option<Vec<f64>>) {
        let variables = &self.plan.variables;
        let placed = |place: &mut dyn FnMut() -> f64| -> Vec<f64> {
            variables.iter().map(Variable::bounds).map(|(low, high)| low + (high - low) * place()).collect()
        };
        let present =
            variables.iter().map(|own| own.input.present.unwrap_or(own.low).clamp(own.low, own.high));
        let mut starts =
            Vec::from_iter(likely.into_iter().chain([floats(&Vec::from_iter(present)), placed(&mut || 0.5)]));
        let mut random = ChaCha8Rng::seed_from_u64(1);
        let scouts = (0..SCOUTS)
            .map(|_| placed(&mut || random.random()))
            .chain([0.0, 1.0].map(|end| placed(&mut || end)));
        let mut scouts: Vec<_> =
            scouts.take_while(|_| !self.watch.is_cancelled()).map(|own| (self.merit_at(&own), own)).collect();
        scouts.sort_by(|(one, _), (other, _)| {
            one.violation.total_cmp(&other.violation).then(one.cost.total_cmp(&other.cost))
        });
        starts.extend(scouts.into_iter().map(|(_, values)| values));
        starts.retain({
            let mut left = if variables.len() > MANY { 2 } else { STARTS };
            let search = &mut *self;
            move |start| {
                left > 0 && search.merit_at(start) != WORST && {
                    left -= 1;
                    true
                }
            }
        });
        for start in starts {
            let relaxed = self.descend(start, |own| !own.input.moves_in_steps(), 0.25);
            self.step_around(floats(&self.nearest(&relaxed)));
            self.watch.advance(1);
        }
        for reach in [1e-2, 1e-4] {
            let best = self.best.as_ref().map(|(_, point)| floats(&point.inputs));
            best.into_iter().for_each(|best| drop(self.descend(best, is_smooth, reach)));
        }
    }

    /// Moves the variables that go in steps, singly and in pairs, for as long as that helps.
    fn step_around(&mut self, start: Vec<f64>) {
        let variables = &self.plan.variables;
        let stepped: Vec<_> = (0..variables.len()).filter(|at| !is_smooth(&variables[*at])).collect();
        if stepped.is_empty() {
            return;
        }
        let unit = |at: usize| {
            if variables[at].is_whole {
                1.0
            } else {
                decimal::to_float(variables[at].input.of_steps(Decimal::ONE))
            }
        };
        let widest = stepped
            .iter()
            .map(|at| (variables[*at].bounds().1 - variables[*at].bounds().0) / unit(*at))
            .fold(1.0, f64::max);
        let mut moves: Vec<Vec<(usize, f64)>> =
            stepped.iter().flat_map(|at| [1.0, -1.0].map(|way| vec![(*at, way)])).collect();
        if stepped.len() <= MANY {
            let singles = moves.clone();
            let pairs =
                singles.iter().flat_map(|one| singles.iter().map(move |other| vec![one[0], other[0]]));
            moves.extend(pairs.filter(|pair| pair[0].0 < pair[1].0));
        }
        let mut here = self.descend(start, is_smooth, 0.1);
        let (mut merit, mut stride) = (self.merit_at(&here), (widest / 4.0).ceil());
        while stride >= 1.0 && !self.is_spent() {
            let before = merit;
            for changes in &moves {
                let mut next = here.clone();
                changes.iter().for_each(|(at, way)| next[*at] += way * stride * unit(*at));
                let next = self.descend(floats(&self.nearest(&next)), is_smooth, 0.05);
                let found = if self.is_spent() { WORST } else { self.merit_at(&next) };
                if found < (Merit { cost: merit.cost - 1e-10 * merit.cost.abs(), ..merit }) {
                    (here, merit) = (next, found);
                }
            }
            stride = if merit == before { (stride / 2.0).floor() } else { stride };
        }
    }

    /// Takes the fewest digits that cost nothing worth the name.
    fn shorten(&mut self) {
        let Some((merit, mut best)) = self.best.clone().filter(|(merit, _)| merit.violation == 0.0) else {
            return;
        };
        let enough = Merit { cost: merit.cost + 1e-9 * merit.cost.abs().max(1e-3), ..merit };
        let variables = &self.plan.variables;
        let together = std::iter::once(0..variables.len());
        for group in together.chain((0..variables.len()).map(|at| at..at + 1)) {
            let mut with_digits = |digits| {
                let mut inputs = best.inputs.clone();
                for at in group.clone() {
                    let (value, (low, high)) = (decimal::to_float(inputs[at]), variables[at].bounds());
                    let is_nothing = value.abs() < (high - low) * 1e-5 * 0.1_f64.powi(digits as i32);
                    inputs[at] = variables[at].nearest(if is_nothing { 0.0 } else { value }, digits);
                }
                self.point(inputs).filter(|point| self.merit(point) <= enough)
            };
            best = (1..=12).find_map(&mut with_digits).unwrap_or(best);
        }
        self.best = Some((self.merit(&best), best));
    }
}

fn is_smooth(variable: &Variable) -> bool {
    !variable.is_whole && !variable.input.moves_in_steps()
}

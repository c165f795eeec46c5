//! One descent by COBYLA, which needs no derivatives but wants all its figures of one size.

use std::cell::RefCell;

use cobyla::{Func, RhoBeg, StopTols, minimize};

use super::{Search, Variable};
use crate::engine::{Operator, decimal};
use crate::whatif::optimise::Constraint;

/// What a point without a result counts as, in steps of the first size.
const FAR_WORSE: f64 = 1e4;

/// The search keeps this far inside an inequality, so that where it ends is feasible.
const MARGIN: f64 = 1e-9;

impl Search<'_> {
    /// The cost, then the room that each constraint leaves: for an equation, on both its sides.
    fn figures(&mut self, values: &[f64], free: &[usize]) -> Option<Vec<f64>> {
        let mut inputs = self.nearest(values);
        for at in free {
            let own = &self.plan.variables[*at];
            inputs[*at] = decimal::from_float(values[*at])?.clamp(own.low, own.high);
        }
        let point = self.point(inputs)?;
        let mut figures = vec![self.plan.goal.cost(decimal::to_float(point.result))];
        for (constraint, standing) in self.plan.constraints.iter().zip(&point.standings) {
            let excess = decimal::to_float(standing.sides[0].saturating_sub(standing.sides[1]));
            figures.extend((constraint.relation != Operator::AtLeast).then_some(-excess));
            figures.extend((constraint.relation != Operator::AtMost).then_some(excess));
        }
        Some(figures)
    }

    /// Moves the variables that `may_move`, at first by the share `reach` of their ranges.
    pub(super) fn descend(
        &mut self,
        start: Vec<f64>,
        may_move: fn(&Variable) -> bool,
        reach: f64,
    ) -> Vec<f64> {
        let variables = &self.plan.variables;
        let free: Vec<_> = (0..variables.len())
            .filter(|at| may_move(&variables[*at]) && variables[*at].low < variables[*at].high)
            .collect();
        let Some(first) =
            (!free.is_empty() && !self.is_spent()).then(|| self.figures(&start, &free)).flatten()
        else {
            return start;
        };
        let bounds: Vec<_> = free.iter().map(|at| variables[*at].bounds()).collect();
        let units: Vec<_> = bounds.iter().map(|(low, high)| (high - low) * reach).collect();
        let placed = |steps: &[f64]| {
            let mut values = start.clone();
            free.iter()
                .zip(steps.iter().zip(&units))
                .for_each(|(at, (steps, unit))| values[*at] += steps * unit);
            values
        };
        let room = |((at, (low, high)), unit): ((&usize, &(f64, f64)), &f64)| {
            (((low - start[*at]) / unit).min(0.0), ((high - start[*at]) / unit).max(0.0))
        };
        let limits: Vec<_> = free.iter().zip(&bounds).zip(&units).map(room).collect();

        // Each figure is measured by how much a first step changes it.
        let mut sizes = vec![0.0_f64; first.len()];
        for (index, (down, up)) in limits.iter().enumerate() {
            let mut steps = vec![0.0; free.len()];
            steps[index] = if *up > -down { 0.1 } else { -0.1 };
            let moved = self.figures(&placed(&steps), &free).unwrap_or_default();
            sizes
                .iter_mut()
                .zip(moved.iter().zip(&first))
                .for_each(|(size, (new, old))| *size = size.hypot(10.0 * (new - old)));
        }
        sizes
            .iter_mut()
            .zip(&first)
            .filter(|(size, _)| **size == 0.0)
            .for_each(|(size, first)| *size = first.abs().max(1.0));

        let margin =
            |own: &Constraint| if own.relation == Operator::Equal { vec![0.0; 2] } else { vec![MARGIN] };
        let margins: Vec<f64> = self.plan.constraints.iter().flat_map(margin).collect();
        let state = RefCell::new((self, Vec::new(), None));
        let figure = |steps: &[f64], index: usize| {
            let (search, last, figures) = &mut *state.borrow_mut();
            if last != steps {
                *last = steps.to_vec();
                *figures = (!search.is_spent()).then(|| search.figures(&placed(steps), &free)).flatten();
            }
            match (figures.as_ref(), index) {
                (Some(figures), 0) => (figures[0] - first[0]) / sizes[0],
                (Some(figures), _) => figures[index] / sizes[index] - margins[index - 1],
                (None, 0) => FAR_WORSE,
                (None, _) => -FAR_WORSE,
            }
        };
        let figure = &figure;
        let constraints: Vec<_> =
            (1..first.len()).map(|index| move |steps: &[f64], (): &mut ()| figure(steps, index)).collect();
        let constraints: Vec<&dyn Func<()>> = constraints.iter().map(|own| own as &dyn Func<()>).collect();
        let (count, cost) = (free.len(), |steps: &[f64], (): &mut ()| figure(steps, 0));
        let tolerances = StopTols { xtol_abs: vec![1e-9; count], ..StopTols::default() };
        // One of its iterations costs about the cube of the number of variables.
        let most = (1_000 * count).min(3_000).min(4 * count + 1_000_000_000 / count.pow(3));
        match minimize(
            cost,
            &vec![0.0; count],
            &limits,
            &constraints,
            (),
            most,
            RhoBeg::All(1.0),
            Some(tolerances),
        ) {
            Ok((_, steps, _)) | Err((_, steps, _)) if steps.iter().all(|step| step.is_finite()) => {
                placed(&steps)
            }
            _ => start.clone(),
        }
    }
}

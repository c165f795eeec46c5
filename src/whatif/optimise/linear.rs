//! Linear and integer programmes, where the trace shows the model to be one.

use std::time::Duration;

use microlp::{ComparisonOp, Error, OptimizationDirection, Problem, SolutionStatus};
use rust_decimal::Decimal;

use super::{Goal, Optimum, Plan};
use crate::engine::replay::LinearForm;
use crate::engine::{Operator, decimal};
use crate::text::Message;
use crate::whatif::model::Model;

/// After this long, branch and bound gives the best that it has.
const LONGEST: Duration = Duration::from_secs(20);

pub(super) enum Solved {
    Optimum(Optimum),
    Infeasible(Message),
    Unknown,
}

struct Programme<'a> {
    plan: &'a Plan,
    objective: &'a LinearForm,
    /// Each constraint's left side less its right.
    excesses: Vec<LinearForm>,
}

impl Programme<'_> {
    /// With only the `constraints` at these positions.
    fn problem(
        &self,
        constraints: std::ops::Range<usize>,
        is_optimised: bool,
    ) -> (Problem, Vec<microlp::Variable>) {
        let is_maximised = self.plan.goal == Goal::Maximise;
        let mut problem = Problem::new(if is_maximised {
            OptimizationDirection::Maximize
        } else {
            OptimizationDirection::Minimize
        });
        problem.set_time_limit(LONGEST);
        let add = |(index, own): (usize, &super::Variable)| {
            let weight = if is_optimised { self.objective.slope(index) } else { 0.0 };
            if own.is_whole {
                problem.add_integer_var(weight, own.bounds())
            } else {
                problem.add_var(weight, own.bounds())
            }
        };
        let variables: Vec<_> = self.plan.variables.iter().enumerate().map(add).collect();
        for (own, excess) in
            self.plan.constraints[constraints.clone()].iter().zip(&self.excesses[constraints])
        {
            let relation = match own.relation {
                Operator::AtMost => ComparisonOp::Le,
                Operator::AtLeast => ComparisonOp::Ge,
                _ => ComparisonOp::Eq,
            };
            let terms =
                variables.iter().enumerate().map(|(index, variable)| (*variable, excess.slope(index)));
            problem.add_constraint(
                Vec::from_iter(terms.filter(|(_, slope)| *slope != 0.0)),
                relation,
                -excess.constant,
            );
        }
        (problem, variables)
    }

    /// A constraint that the bounds alone rule out, or else the first that those before it do.
    fn unmet(&self) -> Option<Message> {
        let is_infeasible = |range| matches!(self.problem(range, false).0.solve(), Err(Error::Infeasible));
        let positions = Vec::from_iter(0..self.excesses.len());
        let (position, id) = match positions.iter().find(|own| is_infeasible(**own..**own + 1)) {
            Some(alone) => (*alone, "optimise-infeasible"),
            None => (
                positions.partition_point(|last| !is_infeasible(0..last + 1)),
                "optimise-infeasible-together",
            ),
        };
        Some(self.plan.constraints.get(position)?.unmet(id))
    }
}

pub(super) fn solve(model: &mut Model, plan: &Plan) -> Solved {
    let bounds: Vec<_> = plan.variables.iter().map(super::Variable::bounds).collect();
    let middle =
        plan.variables.iter().zip(&bounds).map(|(own, (low, high))| own.nearest(low.midpoint(*high), 12));
    let Some((forms, is_linear_throughout)) = model.linear_at(&Vec::from_iter(middle), &bounds) else {
        return Solved::Unknown;
    };
    let Some((objective, sides)) = forms.split_first() else { return Solved::Unknown };
    let excesses = sides.as_chunks().0.iter().map(|[left, right]| left.plus(right, -1.0)).collect();
    let programme = Programme { plan, objective, excesses };
    let (problem, variables) = programme.problem(0..plan.constraints.len(), true);
    let solution = match problem.solve().map(|outcome| outcome.into_solution()) {
        Ok(Ok(solution)) => solution,
        Err(Error::Infeasible) if is_linear_throughout => {
            return programme.unmet().map_or(Solved::Unknown, Solved::Infeasible);
        }
        _ => return Solved::Unknown,
    };
    // A float's last digits are noise, unless the constraints need them.
    let with_digits = |digits| {
        let value = |(own, variable): (&super::Variable, &microlp::Variable)| {
            let value = solution.var_value(*variable);
            own.nearest(if value.abs() < 1e-11 { 0.0 } else { value }, digits)
        };
        plan.checked(model, plan.variables.iter().zip(&variables).map(value).collect())
    };
    let Some(point) = [12, 16].into_iter().find_map(with_digits) else { return Solved::Unknown };
    let price = |dual: &f64| {
        decimal::from_float(*dual)
            .map_or(Decimal::ZERO, |own| decimal::significant(decimal::round(own, 14), 10))
    };
    Solved::Optimum(Optimum {
        point,
        is_proved: is_linear_throughout && solution.status() == SolutionStatus::Optimal,
        shadow_prices: solution.duals().map(|duals| duals.iter().map(price).collect()),
    })
}

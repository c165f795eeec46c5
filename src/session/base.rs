//! Whether a change made in a scenario reaches the results of the base.

use rust_decimal::Decimal;

use super::{Document, Solver};
use crate::engine::{Report, Value, decimal};

impl Document {
    /// Whether this document, made from `before` in one of its scenarios, gives the base other results.
    /// `solver` only saves work.
    pub(crate) fn disturbs_base_of(&self, before: &Self, solver: &Solver) -> bool {
        if before.active.is_none() || self.pages == before.pages {
            return false;
        }
        let [old, new] = [before, self].map(|document| Self { active: None, ..document.clone() });
        let (mut old_solver, mut new_solver) = (solver.clone(), solver.clone());
        let (mut solve_old, mut solve_new) = (old_solver.solving(&old), new_solver.solving(&new));
        old.pages.iter().enumerate().any(|(position, page)| {
            let renamed = || new.pages.get(position).filter(|other| old.page(&other.name).is_none());
            match new.page(&page.name).or_else(|| renamed().filter(|_| !page.is_visit)) {
                Some(other) => figures(&solve_old(page).report) != figures(&solve_new(other).report),
                None => !page.is_visit,
            }
        })
    }
}

/// A page's results without the names and the order of its rows, which are no result.
fn figures(report: &Report) -> Vec<(&'static str, &'static str, Option<Decimal>, String)> {
    let mut figures = Vec::new();
    report.visit(&mut |path, _, outcome| match outcome {
        Ok(Value::Text(_)) => {}
        // Sums in another order may differ in their last digits.
        Ok(Value::Number(number)) => {
            figures.push((path.key, path.leaf(), Some(decimal::significant(number, 18)), String::new()))
        }
        other => figures.push((path.key, path.leaf(), None, format!("{:?}", other.ok()))),
    });
    figures.sort_unstable();
    figures
}

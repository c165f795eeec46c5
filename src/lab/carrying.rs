//! What a question's answer comes to when it is computed from the student's own earlier answers.

use rust_decimal::Decimal;

use super::{Expected, Question, Task, selector};
use crate::engine::replay::Route;
use crate::engine::trace::{NodeId, Step};
use crate::engine::{Kind, Path, Value, decimal};

/// Every subset of this many earlier answers is tried; those before them are always used.
const MOST_OPTIONAL: usize = 5;
const MOST_GIVENS: usize = 24;

/// An earlier answer that a student may have gone on with.
#[derive(Clone, Copy)]
pub(super) struct Carried<'a> {
    pub(super) task: &'a Task,
    pub(super) path: Path,
    pub(super) exact: Decimal,
    pub(super) own: Decimal,
}

impl Task {
    /// The answers that follow from `carried`, by the worksheet's working or by a short cut.
    pub(super) fn outcomes(&self, question: &Question, carried: &[Carried<'_>]) -> Vec<Value> {
        let differs = carried.iter().any(|answer| answer.own != answer.exact);
        let Some(route) = differs.then(|| self.route(question)).flatten() else { return Vec::new() };
        // An exact answer counts too: it stops a slip before it from being carried further.
        let changes =
            carried.iter().filter_map(|answer| Some((self.node(answer.task, answer.path)?, answer.own)));
        let changes: Vec<_> = changes.filter(|(node, _)| route.nodes().contains(node)).collect();
        let (always, optional) = changes.split_at(changes.len().saturating_sub(MOST_OPTIONAL));
        let always = [always, &self.stated_links(&route)].concat();
        let subset = |mask: usize| {
            let chosen = optional.iter().enumerate().filter(|(bit, _)| mask >> bit & 1 == 1);
            route.supposing(
                &always.iter().chain(chosen.map(|(_, change)| change)).copied().collect::<Vec<_>>(),
            )
        };
        let mut outcomes: Vec<_> = (0..1 << optional.len()).rev().filter_map(subset).collect();
        if let Expected::Figure(figure) = question.expected {
            let found = short_cuts(decimal::to_float(figure.value), carried, &self.given_figures());
            outcomes.extend(found.into_iter().filter_map(decimal::from_float).map(Value::Number));
        }
        outcomes
    }

    /// A figure that a story prints stays as printed, even if it is computed from an earlier answer.
    fn stated_links(&self, route: &Route<'_>) -> Vec<(NodeId, Decimal)> {
        let mut printed = Vec::new();
        for task in self.parts_so_far().filter(|task| !task.place.earlier.is_empty()) {
            let stated = task.story().map(|story| story.stated).unwrap_or_default();
            printed.extend(route.nodes().iter().filter_map(|id| {
                let node = route.trace.node(*id);
                let Step::Input { page, path, .. } = &node.step else { return None };
                let is_printed = *page == task.stage.name && stated.contains(path) && !task.is_carried(*path);
                Some((*id, node.value.as_ref().ok()?.number()?)).filter(|_| is_printed)
            }));
        }
        printed
    }

    /// The story's figures, a rate also as a factor, and the numbers that go without saying.
    fn given_figures(&self) -> Vec<f64> {
        let mut figures = vec![1.0, 12.0];
        for (_, field, entry) in self.report.iter().flat_map(|report| selector::cells(&report.inputs)) {
            let Some(figure) = entry.value().and_then(Value::number).map(decimal::to_float) else { continue };
            let factors = [1.0 + figure, 1.0 - figure].into_iter().filter(|_| field.kind == Kind::Percent);
            for figure in [figure].into_iter().chain(factors) {
                if figure != 0.0 && figures.len() < MOST_GIVENS && !figures.contains(&figure) {
                    figures.push(figure);
                }
            }
        }
        figures
    }
}

/// A figure as it is exactly, and as the student has it.
type Pair = [f64; 2];

/// A student may go another way than the worksheet, such as payment × count − principal for the total interest.
/// One or two operations that lead from an exact earlier answer to the exact `target` are such a way.
fn short_cuts(target: f64, carried: &[Carried<'_>], givens: &[f64]) -> Vec<f64> {
    let is_target = |figure: f64| (figure - target).abs() <= target.abs() * 1e-12;
    let answers: Vec<Pair> =
        carried.iter().map(|answer| [answer.exact, answer.own].map(decimal::to_float)).collect();
    let givens = givens.iter().filter(|figure| !is_target(figure.abs())).map(|figure| [*figure; 2]);
    let operands: Vec<Pair> = answers.iter().copied().chain(givens).collect();
    let onward = |[exact, own]: Pair| {
        operands.iter().flat_map(move |[other, others_own]| {
            let operations = |a: f64, b: f64| [a + b, a - b, b - a, a * b, a / b, b / a];
            operations(exact, *other).into_iter().zip(operations(own, *others_own)).map(Pair::from)
        })
    };
    let mut found = Vec::new();
    for answer in answers.iter().filter(|[exact, own]| exact != own) {
        let is_direct = onward(*answer).any(|[exact, _]| is_target(exact));
        let ends =
            onward(*answer).flat_map(|first| [first].into_iter().chain(onward(first).filter(|_| !is_direct)));
        found.extend(ends.filter(|[exact, _]| is_target(*exact)).map(|[_, own]| own));
    }
    found
}

//! An exercise's solution, which is the engine's own working.

use std::collections::{HashSet, VecDeque};

use super::{Expected, Question, Task};
use crate::engine::{Derivation, Explanation, Name, NodeId, Report};
use crate::text::working::Narrator;

/// The steps told for one question; those nearest to the answer are the ones kept.
const MOST_STEPS: usize = 14;

impl Task {
    /// For each question the lines that lead to its answer. A step is told only once.
    pub(crate) fn solution(&self) -> Vec<(&Question, Vec<String>)> {
        let report = self.report.as_ref().map(|report| report.sheet.compute_with_working(&report.inputs));
        let mut told = HashSet::new();
        let mut working = |question: &Question| {
            let (report, mut lines) = (report.as_ref()?, Vec::new());
            let answer = report
                .explain(question.path.filter(|_| !matches!(question.expected, Expected::Formula { .. }))?)?;
            told.insert(answer.subject.identity());
            let mut steps = steps_to(&answer, report, &mut told);
            tell(&answer, &mut steps, Narrator { labels: self.labels, report }, &mut lines);
            Some(lines)
        };
        self.questions.iter().map(|question| (question, working(question).unwrap_or_default())).collect()
    }

    /// The author's own words on the answer; may be empty.
    pub(crate) fn explanation(&self) -> String {
        self.exercise.explanation.text(self.language())
    }
}

fn steps_to(answer: &Explanation, report: &Report, told: &mut HashSet<NodeId>) -> Vec<Explanation> {
    let (mut steps, mut waiting) = (Vec::new(), VecDeque::from([answer.clone()]));
    while let Some(next) = waiting.pop_front() {
        for operand in next.operands().into_iter().filter(|operand| !matches!(operand.name, Name::Input(_))) {
            if steps.len() < MOST_STEPS && told.insert(operand.identity()) {
                let is_worked = |step: &Explanation| {
                    matches!(step.derivation, Derivation::Formula(_) | Derivation::Rule { .. })
                };
                let step = report.explain_operand(operand).filter(is_worked);
                steps.extend(step.clone());
                waiting.extend(step);
            }
        }
    }
    steps
}

/// Writes what a step rests on before the step itself.
fn tell(step: &Explanation, untold: &mut Vec<Explanation>, narrator: Narrator<'_>, lines: &mut Vec<String>) {
    for operand in step.operands() {
        if let Some(position) = untold.iter().position(|own| own.subject.identity() == operand.identity()) {
            tell(&untold.remove(position), untold, narrator, lines);
        }
    }
    lines.push(narrator.line(step));
}

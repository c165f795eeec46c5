//! What there is to read about an exercise: its help and its solution.

use super::assignment::{Assignment, Way};
use super::controls::{self, Control};
use crate::lab::{Problem, Task};
use crate::text::Language;
use crate::tui::context::{Context, Reader};
use crate::tui::widgets::Passage;

const SOLVE_KEYS: &[(&str, &str)] = &[
    ("0–9, =", "lab-keys-type"),
    ("Space, ← →", "lab-keys-pick"),
    ("Enter", "lab-keys-submit"),
    ("F2", "lab-keys-edit"),
    ("↑ ↓", "lab-keys-question"),
    ("PgUp, PgDn", "lab-keys-story"),
];

const MODEL_KEYS: &[(&str, &str)] = &[
    ("0–9, a–z, =", "keys-type"),
    ("Space, F2", "lab-keys-option"),
    ("Tab", "keys-tab"),
    ("Ins, Ctrl+K", "lab-keys-rows"),
    ("Ctrl+Z, Ctrl+Y", "lab-keys-undo"),
    ("PgUp, PgDn", "lab-keys-story"),
];

/// The exercise in each language, so that the text can follow a switch.
fn in_both(cx: &Context, assignment: &Assignment) -> [Task; 2] {
    let set = |language| {
        let problem =
            Problem::new(&assignment.listed.exercise, &cx.document().progress.seed, language).ok()?;
        problem.tasks.get(assignment.part).map(|task| Task::clone(task))
    };
    Language::ALL.map(|language| set(language).unwrap_or_else(|| assignment.task.clone()))
}

pub(super) fn help<Screen>(
    cx: &mut Context,
    assignment: &Assignment,
    way: Way,
    own: &'static [Control<Screen>],
) {
    let tasks = in_both(cx, assignment);
    cx.open_dialog(Reader::new("command-help", move |cx| {
        let (task, is_model) = (&tasks[cx.workbench.language as usize], way == Way::Model);
        let mut passages = controls::help(cx, if is_model { MODEL_KEYS } else { SOLVE_KEYS }, own);
        let names = if is_model { Vec::new() } else { task.names() };
        passages.extend((!names.is_empty()).then(|| Passage::Heading(cx.say("lab-names"))));
        passages.extend(names.into_iter().map(|(name, meaning)| Passage::Pair(name, meaning)));
        // They would answer many a multiple-choice question.
        if task.report.is_some() {
            for (heading, id) in
                [("help-conventions", "sheet-conventions"), ("help-pitfalls", "sheet-pitfalls")]
            {
                passages.push(Passage::Heading(cx.say(heading)));
                passages.extend(task.labels.say(id).lines().map(|line| Passage::Bullet(line.to_owned())));
            }
        }
        passages
    }));
}

pub(super) fn solution(cx: &mut Context, assignment: &Assignment) {
    let texts = in_both(cx, assignment).map(|task| worked(&task));
    cx.open_dialog(Reader::new("lab-solution", move |cx| texts[cx.workbench.language as usize].clone()));
}

fn worked(task: &Task) -> Vec<Passage> {
    let (language, mut passages) = (task.language(), Vec::new());
    for (number, (question, working)) in (1..).zip(task.solution()) {
        passages.push(Passage::Heading(match task.report {
            Some(_) if question.is_comment() => format!("{number}. {}", question.text()),
            Some(_) => format!("{number}. {}", question.answered(language)),
            None => question.right_answer(language),
        }));
        passages.extend(question.is_comment().then(|| Passage::Text(question.right_answer(language))));
        passages.extend(working.into_iter().map(Passage::Bullet));
    }
    if !task.explanation().is_empty() {
        passages
            .extend([Passage::Heading(language.say("lab-explanation")), Passage::Text(task.explanation())]);
    }
    passages.push(Passage::Heading(language.say("lab-hints")));
    passages.extend(task.exercise.hints.iter().map(|hint| Passage::Bullet(hint.text(language))));
    passages
}

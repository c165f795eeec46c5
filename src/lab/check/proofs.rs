//! What the check tries on one variant of an exercise.

use std::collections::HashSet;
use std::sync::Arc;

use crate::engine::{Inputs, Kind, Value};
use crate::lab::diagnosis::Examiner;
use crate::lab::task::MOST_OPTIONS;
use crate::lab::{Expected, Problem, Question, Task, selector};
use crate::text::{Message, Side, write};

pub(super) fn in_parts(problem: &Problem, find: fn(&Task) -> Vec<Message>) -> Vec<Message> {
    let of_task = |task: &Arc<Task>| {
        let placed = |message: Message| {
            if problem.exercise.is_case() { message.at(&task.exercise.id) } else { message }
        };
        find(task).into_iter().map(placed).collect::<Vec<_>>()
    };
    problem.tasks.iter().flat_map(of_task).collect()
}

pub(super) fn advice_on(task: &Task) -> Vec<Message> {
    let mut advice = Vec::new();
    for question in task.questions.iter().filter(|question| question.path.is_some()) {
        let is_money = matches!(question.expected, Expected::Figure(figure) if figure.kind == Kind::Money);
        let found = [
            (!question.sentence.ends_with(['?', '.']), "lab-no-sentence"),
            (is_money && question.unit.is_empty(), "lab-no-unit"),
            (question.options().len() > MOST_OPTIONS, "lab-many-options"),
        ];
        let first = found.into_iter().find(|(is_found, _)| *is_found);
        advice.extend(first.map(|(_, id)| Message::new(id).at(&question.key).at("ask")));
    }
    if let Some(report) = &task.report {
        let doubt = report.warnings().iter().find(|warning| warning.cell.is_some());
        advice.extend(doubt.map(|doubt| Message::verbatim(task.labels.warning(report, doubt)).at("given")));
    }
    advice
}

pub(super) fn proofs(task: &Task) -> Vec<Message> {
    let mut faults = Vec::new();
    match (task.story(), &task.report) {
        (Err(fault), _) => faults.push(fault),
        (Ok(story), Some(report)) => {
            let cells = selector::cells(&report.inputs);
            let given = cells.iter().filter(|(.., entry)| !entry.is_blank()).map(|(path, ..)| *path);
            let mut columns = HashSet::new();
            let is_told =
                |path| story.stated.contains(&path) || task.is_implied(path) || !task.links(path).is_empty();
            for path in given.filter(|path| !is_told(*path)) {
                let id = if report.form.uses(path) { "lab-unstated" } else { "lab-unused" };
                let message = Message::new(id).with("path", path).with("code", task.language().code());
                faults.extend(columns.insert(path.key).then(|| message.at("story")));
            }
            let is_modelled = |inputs: &Inputs| task.check_model(inputs).is_empty();
            if task.can_be_modelled()
                && (is_modelled(&report.sheet.blank_inputs()) || !is_modelled(&report.inputs))
            {
                faults.push(Message::new("lab-model-unfit").at("given"));
            }
        }
        (Ok(_), None) => {}
    }
    let mut keys = HashSet::new();
    for question in &task.questions {
        let fault =
            if keys.insert(&question.key) { marking_fault(task, question) } else { Some("lab-asked-twice") };
        faults.extend(fault.map(|id| Message::new(id).at(&question.key).at("ask")));
    }
    faults
}

/// Types the right answer, as asked and as the worksheet shows it, and then a wrong one.
fn marking_fault(task: &Task, question: &Question) -> Option<&'static str> {
    let passes = |typed: &str| task.read_answer(question, typed).map(|kept| task.is_right(question, &kept));
    match &question.expected {
        Expected::Comment { .. } => return None,
        Expected::Formula { .. } => {
            return (passes(&question.right_answer(task.language())) != Ok(true))
                .then_some("lab-model-formula");
        }
        _ => {}
    }
    let is_told_apart = |slip| {
        let result = Examiner::of(task, question).and_then(|examiner| examiner.result_of(slip));
        matches!((&question.expected, result), (Expected::Figure(figure), Some(miss)) if !figure.agrees(miss, figure.value))
    };
    if !question.slips.iter().all(is_told_apart) {
        return Some("lab-idle-slip");
    }
    let shown = task
        .report
        .as_ref()
        .zip(question.path)
        .and_then(|(report, path)| Some(task.labels.value(Side::Result, path, &report.get(path)?.ok()?)));
    if !shown
        .into_iter()
        .chain([question.right_answer(task.language())])
        .all(|typed| passes(&typed) == Ok(true))
    {
        return Some("lab-right-refused");
    }
    let wrong = match &question.expected {
        Expected::Figure(figure)
            if figure.rounded().is_zero() && !crate::engine::decimal::round(figure.value, 9).is_zero() =>
        {
            return Some("lab-too-coarse");
        }
        Expected::Figure(figure) => {
            let off = figure.rounded().saturating_sub(figure.unit()).saturating_sub(figure.unit());
            vec![task.labels.figure(&Value::Number(off), figure.kind, write::Digits::Exact)]
        }
        Expected::Formula { .. } | Expected::Comment { .. } => Vec::new(),
        Expected::Date(date) => date.tomorrow().iter().map(ToString::to_string).collect(),
        Expected::Pick { options, right } => options
            .iter()
            .enumerate()
            .filter(|(own, _)| own != right)
            .map(|(_, (_, label))| label.clone())
            .collect(),
    };
    (wrong.is_empty() || !wrong.iter().all(|typed| passes(typed) == Ok(false)))
        .then_some("lab-wrong-accepted")
}

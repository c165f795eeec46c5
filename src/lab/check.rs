//! Proves that a pack's exercises can be set, solved and marked, in their own figures and in variants.

use std::collections::HashSet;
use std::sync::Arc;

use rayon::prelude::*;

use super::pack::is_id;
use super::wording::Wording;
use super::{Exercise, Expected, Pack, Question, Task, course, selector};
use crate::engine::{Inputs, Tree, Value};
use crate::session::progress::Work;
use crate::text::{Language, Message, Side, write};

/// The seeds `1` to this are tried, besides the figures as written.
pub(crate) const VARIANTS: usize = 20;

#[derive(Clone, Debug)]
pub(crate) struct Fault {
    pub(crate) file: String,
    pub(crate) line: Option<usize>,
    pub(crate) exercise: String,
    pub(crate) message: Message,
}

impl Fault {
    /// "pack.ron:12: loan-1: story: …", as editors and compilers write a place.
    pub(crate) fn placed(&self) -> Message {
        let line = self.line.map(|line| format!(":{line}")).unwrap_or_default();
        let message = self.message.clone();
        (if self.exercise.is_empty() { message } else { message.at(&self.exercise) })
            .at(format!("{}{line}", self.file))
    }
}

#[derive(Debug, Default)]
pub(crate) struct Findings {
    pub(crate) exercises: usize,
    pub(crate) faults: Vec<Fault>,
}

/// Checks the exercises that ship with the program, which must be in both languages.
pub(crate) fn shipped(language: Language) -> Findings {
    let (mut findings, mut ids) = (Findings::default(), HashSet::new());
    for (file, text) in course::shipped_files() {
        match Pack::parse(&text) {
            Ok(pack) => {
                findings.add(&Checker { language, needs_both: true }, &pack, [&file, &text], &mut ids)
            }
            Err(message) => {
                findings.faults.push(Fault { file, line: None, exercise: String::new(), message })
            }
        }
    }
    findings
}

/// Checks a teacher's pack, read from `text` in `file`.
pub(crate) fn pack(pack: &Pack, file: &str, text: &str, language: Language) -> Findings {
    let mut findings = Findings::default();
    findings.add(&Checker { language, needs_both: false }, pack, [file, text], &mut HashSet::new());
    findings
}

impl Findings {
    fn add(&mut self, checker: &Checker, pack: &Pack, [file, text]: [&str; 2], ids: &mut HashSet<String>) {
        let found: Vec<_> = pack.exercises.par_iter().map(|exercise| checker.faults(exercise)).collect();
        let mut lines = (1..).zip(text.lines()).skip_while(|(_, line)| !line.contains("exercises"));
        for (position, (exercise, mut messages)) in (1..).zip(pack.exercises.iter().zip(found)) {
            if !ids.insert(exercise.id.clone()) {
                messages.push(Message::new("lab-id-taken").at("id"));
            }
            let quoted = format!("id:\"{}\"", exercise.id);
            let mut ahead = lines.clone();
            let line =
                ahead.find(|(_, line)| line.replace(' ', "").contains(&quoted)).map(|(number, _)| number);
            if line.is_some() {
                lines = ahead;
            }
            let name =
                if exercise.id.is_empty() { format!("exercises.{position}") } else { exercise.id.clone() };
            let fault = |message| Fault { file: file.to_owned(), line, exercise: name.clone(), message };
            self.faults.extend(messages.into_iter().map(fault));
        }
        self.exercises += pack.exercises.len();
    }
}

struct Checker {
    /// Of the messages.
    language: Language,
    needs_both: bool,
}

impl Checker {
    fn faults(&self, exercise: &Arc<Exercise>) -> Vec<Message> {
        let mut faults = self.form(exercise);
        let languages = [self.language, self.language.other()];
        let written = languages.into_iter().map(|language| (String::new(), language));
        // The languages take turns, as a variant's figures are the same in both.
        let variants = (1..=VARIANTS).map(|seed| seed.to_string()).zip(languages.into_iter().cycle());
        for (seed, language) in written.chain(variants) {
            let found =
                Task::new(exercise, &seed, language).map_or_else(|fault| vec![fault], |task| proofs(&task));
            if !found.is_empty() {
                let in_variant =
                    |cause| Message::new("lab-in-variant").with("seed", &seed).nesting("cause", cause);
                faults.extend(
                    found.into_iter().map(|fault| if seed.is_empty() { fault } else { in_variant(fault) }),
                );
                break;
            }
        }
        faults
    }

    /// What can be seen without computing anything.
    fn form(&self, exercise: &Exercise) -> Vec<Message> {
        let mut faults = Vec::new();
        if !is_id(&exercise.id) {
            faults.push(Message::new("lab-bad-id").quoting("id", &exercise.id).at("id"));
        }
        if exercise.hints.is_empty() {
            faults.push(Message::new("lab-missing").at("hints"));
        }
        let is_choice = exercise.is_multiple_choice();
        if is_choice && (exercise.given != Tree::Null || !exercise.ask.is_empty()) {
            faults.push(Message::new("lab-two-kinds"));
        }
        let mut texts: Vec<(String, &Wording)> =
            vec![("title".into(), &exercise.title), ("story".into(), &exercise.story)];
        texts.extend((1..).zip(&exercise.hints).map(|(number, hint)| (format!("hints.{number}"), hint)));
        texts.extend((1..).zip(&exercise.wrong).map(|(number, option)| (format!("wrong.{number}"), option)));
        let optional =
            [("right".to_owned(), &exercise.right), ("explanation".to_owned(), &exercise.explanation)];
        texts.extend(optional.into_iter().filter(|(_, text)| is_choice || !text.is_empty()));
        let questions = (1..).zip(&exercise.ask).filter(|(_, ask)| !ask.text.is_empty());
        texts.extend(questions.map(|(number, ask)| (format!("ask.{number}.text"), &ask.text)));
        // A story in two languages promises them for the rest of its exercise.
        let needs_both =
            self.needs_both || Language::ALL.iter().all(|language| exercise.story.has(*language));
        for (place, text) in texts {
            let lacking = Language::ALL.into_iter().find(|language| needs_both && !text.has(*language));
            if text.is_empty() {
                faults.push(Message::new("lab-missing").at(place));
            } else if let Some(language) = lacking {
                faults.push(Message::new("lab-one-language").with("code", language.code()).at(place));
            }
        }
        faults
    }
}

fn proofs(task: &Task) -> Vec<Message> {
    let mut faults = Vec::new();
    match (task.story(), &task.report) {
        (Err(fault), _) => faults.push(fault),
        (Ok(story), Some(report)) => {
            let cells = selector::cells(&report.inputs);
            let given = cells.iter().filter(|(.., entry)| !entry.is_blank()).map(|(path, ..)| *path);
            let mut columns = HashSet::new();
            for path in given.filter(|path| !story.stated.contains(path) && !task.is_implied(*path)) {
                let id = if report.form.uses(path) { "lab-unstated" } else { "lab-unused" };
                let message = Message::new(id).with("path", path).with("code", task.language().code());
                faults.extend(columns.insert(path.key).then(|| message.at("story")));
            }
            let is_modelled = |inputs: &Inputs| task.check_model(inputs).is_empty();
            if is_modelled(&report.sheet.blank_inputs()) || !is_modelled(&report.inputs) {
                faults.push(Message::new("lab-model-unfit").at("given"));
            }
        }
        (Ok(_), None) => {}
    }
    let standing = task.standing(&Work::default());
    if standing.is_solved() || standing.right > 0 {
        faults.push(Message::new("lab-starts-solved"));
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
            let off = figure.rounded().saturating_add(figure.unit()).saturating_add(figure.unit());
            vec![task.labels.figure(&Value::Number(off), figure.kind, write::Digits::Exact)]
        }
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

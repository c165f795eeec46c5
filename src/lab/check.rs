//! Proves that a pack's exercises can be set, solved and marked, in their own figures and in variants.

mod proofs;

use std::collections::HashSet;
use std::sync::Arc;

use rayon::prelude::*;

use self::proofs::{advice_on, in_parts, proofs};
use super::pack::is_id;
use super::wording::Wording;
use super::{Exercise, Pack, Problem, course};
use crate::engine::Tree;
use crate::session::progress::Work;
use crate::text::{Language, Message};

/// The seeds `1` to this are tried, besides the figures as written.
pub(crate) const VARIANTS: usize = 20;
/// With fewer different ones among those, many students of a class share their figures.
const FEWEST_VARIANTS: usize = 13;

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
    /// What can be set and marked, but is hard on a student or on a class.
    pub(crate) advice: Vec<Fault>,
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
        let found: Vec<_> = pack.exercises.par_iter().map(|exercise| checker.examine(exercise)).collect();
        let mut lines = (1..).zip(text.lines()).skip_while(|(_, line)| !line.contains("exercises"));
        for (position, (exercise, (mut messages, advice))) in (1..).zip(pack.exercises.iter().zip(found)) {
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
            self.faults.extend(messages.into_iter().map(&fault));
            self.advice.extend(advice.into_iter().filter(|_| !exercise.retired).map(&fault));
        }
        self.exercises += pack.exercises.iter().filter(|exercise| !exercise.retired).count();
    }
}

struct Checker {
    /// Of the messages.
    language: Language,
    needs_both: bool,
}

impl Checker {
    /// The faults and the advice.
    fn examine(&self, exercise: &Arc<Exercise>) -> (Vec<Message>, Vec<Message>) {
        let (mut faults, mut advice, mut figures) = (self.form(exercise), Vec::new(), Vec::new());
        for part in &exercise.parts {
            faults.extend(self.form(part).into_iter().map(|fault| fault.at(&part.id)));
        }
        let languages = [self.language, self.language.other()];
        let written = languages.into_iter().map(|language| (String::new(), language));
        // The languages take turns, as a variant's figures are the same in both.
        let variants = (1..=VARIANTS).map(|seed| seed.to_string()).zip(languages.into_iter().cycle());
        for (seed, language) in written.chain(variants) {
            let found = match Problem::new(exercise, &seed, language) {
                Ok(problem) => {
                    if advice.is_empty() {
                        advice = in_parts(&problem, advice_on);
                    }
                    let own: Vec<_> = problem.tasks.iter().map(|task| task.given.clone()).collect();
                    figures.extend((!figures.contains(&own)).then_some(own));
                    let standing = problem.standing(&Work::default());
                    let starts_solved = (standing.is_solved() || standing.right > 0)
                        .then(|| Message::new("lab-starts-solved"));
                    in_parts(&problem, proofs).into_iter().chain(starts_solved).collect()
                }
                Err(fault) => vec![fault],
            };
            if !found.is_empty() {
                let in_variant =
                    |cause| Message::new("lab-in-variant").with("seed", &seed).nesting("cause", cause);
                faults.extend(
                    found.into_iter().map(|fault| if seed.is_empty() { fault } else { in_variant(fault) }),
                );
                return (faults, advice);
            }
        }
        // One set of figures is what an author who keeps them all has asked for.
        if (2..FEWEST_VARIANTS).contains(&figures.len()) {
            advice
                .push(Message::new("lab-few-variants").with("count", figures.len()).with("seeds", VARIANTS));
        }
        (faults, advice)
    }

    /// What can be seen without computing anything.
    fn form(&self, exercise: &Exercise) -> Vec<Message> {
        let mut faults = Vec::new();
        if !is_id(&exercise.id) {
            faults.push(Message::new("lab-bad-id").quoting("id", &exercise.id).at("id"));
        }
        if exercise.hints.is_empty() && !exercise.is_case() {
            faults.push(Message::new("lab-missing").at("hints"));
        }
        let is_choice = exercise.is_multiple_choice();
        let is_worksheet = exercise.given != Tree::Null || !exercise.ask.is_empty();
        if [is_choice, is_worksheet, exercise.is_case()].into_iter().filter(|is_kind| *is_kind).count() > 1 {
            faults.push(Message::new("lab-two-kinds"));
        }
        let mut texts: Vec<(String, &Wording)> =
            vec![("title".into(), &exercise.title), ("story".into(), &exercise.story)];
        texts.extend((1..).zip(&exercise.hints).map(|(number, hint)| (format!("hints.{number}"), hint)));
        texts.extend((1..).zip(&exercise.wrong).map(|(number, option)| (format!("wrong.{number}"), option)));
        let optional =
            [("right".to_owned(), &exercise.right), ("explanation".to_owned(), &exercise.explanation)];
        texts.extend(optional.into_iter().filter(|(_, text)| is_choice || !text.is_empty()));
        for (number, ask) in (1..).zip(&exercise.ask) {
            let needs_text = !ask.comment.is_empty() || !ask.formula.is_empty();
            texts.extend(
                (needs_text || !ask.text.is_empty()).then(|| (format!("ask.{number}.text"), &ask.text)),
            );
            texts.extend((!ask.model.is_empty()).then(|| (format!("ask.{number}.model"), &ask.model)));
            texts.extend(ask.slips.iter().map(|slip| (format!("ask.{number}.slips"), &slip.text)));
        }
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

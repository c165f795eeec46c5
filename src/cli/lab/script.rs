//! One handed-in file, marked, and what sets it apart from the rest of the class.

use std::path::Path;
use std::sync::Arc;

use rust_decimal::Decimal;
use serde_json::{Map, Value, json};

use crate::lab::assignment::Assignment;
use crate::lab::roster::{Roster, is_same_seed};
use crate::lab::{Course, Listed, Problem, Standing, Tally};
use crate::session::file;
use crate::session::progress::Progress;
use crate::text::{Language, Message, encoding};

type Count = fn(&Tally) -> usize;

/// Each count's key in JSON, and after `lab-count-` its heading.
pub(super) const COUNTS: [(&str, Count); 9] = [
    ("started", |tally| tally.started),
    ("solved", |tally| tally.solved),
    ("unaided", |tally| tally.unaided),
    ("modelled", |tally| tally.modelled),
    ("right", |tally| tally.right),
    ("questions", |tally| tally.questions),
    ("attempts", |tally| tally.attempts),
    ("hints", |tally| tally.hints),
    ("solutions_shown", |tally| tally.solutions_shown),
];

#[derive(Default)]
pub(super) struct Script {
    /// Empty for a student of the roster who handed nothing in.
    file: String,
    student: String,
    seed: String,
    pub(super) exercises: Vec<Marked>,
    /// Exercises that no pack at hand has.
    unmarked: Vec<String>,
    error: Option<String>,
    flags: Vec<Message>,
}

pub(super) struct Marked {
    pub(super) id: String,
    pub(super) standing: Standing,
    pub(super) points: Option<Decimal>,
    pub(super) out_of: Option<Decimal>,
    pub(super) comments: Vec<Comment>,
}

#[derive(serde::Serialize)]
pub(super) struct Comment {
    pub(super) question: String,
    pub(super) answer: String,
    pub(super) model: String,
}

fn progress_in(path: &Path) -> Result<Arc<Progress>, Message> {
    Ok(file::read(&encoding::decode(&encoding::read_file(path)?)?)?.0.progress)
}

impl Marked {
    /// `None` if the exercise has not been started, or cannot be set.
    fn new(
        listed: &Listed,
        progress: &Progress,
        assignment: Option<&Assignment>,
        language: Language,
    ) -> Option<Self> {
        let work = progress.work.get(&listed.id)?;
        let problem = Problem::new(&listed.exercise, &progress.seed, language).ok()?;
        let standing = problem.standing(work);
        let asked = problem.tasks.iter().flat_map(|task| &task.questions).filter(|own| own.is_comment());
        let comments = asked.filter_map(|question| {
            let answer = work.answers.get(&question.key)?.clone();
            Some(Comment { question: question.text(), answer, model: question.right_answer(language) })
        });
        let points = |standing: &Standing| assignment?.earned(&listed.id, standing);
        Some(Self {
            id: listed.id.clone(),
            standing,
            points: points(&standing),
            out_of: points(&Standing { is_modelled: true, ..standing }),
            comments: comments.collect(),
        })
    }

    fn json(&self) -> Value {
        let standing = self.standing;
        json!({
            "id": self.id,
            "solved": standing.is_solved(),
            "modelled": standing.is_modelled,
            "right": standing.right,
            "questions": standing.questions,
            "attempts": standing.attempts,
            "hints": standing.hints,
            "solution_shown": standing.solution_shown,
            "points": number(self.points),
            "out_of": number(self.out_of),
            "comments": self.comments,
        })
    }
}

fn number(points: Option<Decimal>) -> Value {
    points.and_then(|points| points.normalize().to_string().parse().ok()).map_or(Value::Null, Value::Number)
}

impl Script {
    pub(super) fn marked(
        path: &Path,
        course: &Course,
        assignment: Option<&Assignment>,
        language: Language,
    ) -> Self {
        let file = path.display().to_string();
        let progress = match progress_in(path) {
            Ok(progress) => progress,
            Err(message) => return Self { file, error: Some(message.text(language)), ..Self::default() },
        };
        let set: Vec<_> = match assignment {
            Some(assignment) => assignment.exercises.iter().map(|(listed, _)| listed).collect(),
            None => course.markable().collect(),
        };
        let exercises: Vec<_> =
            set.iter().filter_map(|listed| Marked::new(listed, &progress, assignment, language)).collect();
        let is_due = |id: &&String| assignment.is_none() || set.iter().any(|listed| listed.id == **id);
        let is_unmarked = |id: &&String| exercises.iter().all(|marked| marked.id != **id);
        let unmarked = progress.work.keys().filter(is_due).filter(is_unmarked).cloned().collect();
        let (student, seed) = (progress.student.clone(), progress.seed.clone());
        Self { file, student, seed, exercises, unmarked, ..Self::default() }
    }

    pub(super) fn names(&self) -> [&str; 3] {
        [&self.file, &self.student, &self.seed]
    }

    fn is_missing(&self) -> bool {
        self.file.is_empty()
    }

    fn is_read(&self) -> bool {
        self.error.is_none() && !self.is_missing()
    }

    pub(super) fn tally(&self) -> Option<Tally> {
        self.is_read().then(|| self.exercises.iter().map(|marked| marked.standing).collect())
    }

    pub(super) fn points(&self) -> Option<Decimal> {
        self.is_read()
            .then(|| self.exercises.iter().filter_map(|marked| marked.points).sum::<Decimal>().normalize())
    }

    pub(super) fn note(&self, language: Language) -> String {
        let comments = self.exercises.iter().map(|marked| marked.comments.len()).sum::<usize>();
        let state = match (&self.error, self.unmarked.first()) {
            _ if self.is_missing() => Some(Message::new("lab-not-handed-in")),
            (Some(error), _) => Some(Message::new("lab-unreadable").with("cause", error)),
            (_, Some(first)) => {
                Some(Message::new("lab-unmarked").with("count", self.unmarked.len()).quoting("first", first))
            }
            _ => self.exercises.is_empty().then(|| Message::new("lab-no-work")),
        };
        let comments = (comments > 0).then(|| Message::new("lab-comments-to-read").with("count", comments));
        let notes = state.iter().chain(&self.flags).chain(&comments).map(|note| note.text(language));
        notes.collect::<Vec<_>>().join("; ")
    }

    pub(super) fn json(&self, assignment: Option<&Assignment>, language: Language) -> Value {
        let names = ["file", "student", "seed"].into_iter().zip(self.names().map(Value::from));
        let counts = COUNTS.iter().map(|(key, count)| (*key, self.tally().as_ref().map(count).into()));
        let rest = [
            ("points", number(assignment.and(self.points()))),
            ("out_of", number(assignment.map(Assignment::whole))),
            ("exercises", self.exercises.iter().map(Marked::json).collect()),
            ("unmarked", self.unmarked.clone().into()),
            ("error", self.error.clone().into()),
            ("missing", self.is_missing().into()),
            ("note", self.note(language).into()),
        ];
        names
            .chain(counts)
            .chain(rest)
            .map(|(key, value)| (key.to_owned(), value))
            .collect::<Map<_, _>>()
            .into()
    }
}

/// Flags what a teacher should look into, and adds a row for each student of the roster who has no file.
pub(super) fn compare(scripts: &mut Vec<Script>, roster: Option<&Roster>) {
    let owners: Vec<_> = scripts.iter().map(|own| roster?.find(&own.student, &own.seed)).collect();
    for index in 0..scripts.len() {
        let own = &scripts[index];
        let another = |id, is_alike: &dyn Fn(usize) -> bool| {
            let other = (0..scripts.len()).find(|other| *other != index && is_alike(*other))?;
            Some(Message::new(id).with("file", &scripts[other].file))
        };
        let on_roster =
            roster.and_then(|roster| match owners[index].map(|owner| (owner, &roster.0[owner])) {
                None => Some(Message::new("lab-not-on-roster")),
                Some((_, student)) if !student.seed.is_empty() && !is_same_seed(&student.seed, &own.seed) => {
                    Some(Message::new("lab-other-seed").quoting("seed", &student.seed))
                }
                Some((owner, student)) => (!roster.is_named(owner, &own.student))
                    .then(|| Message::new("lab-seed-of").quoting("name", &student.name)),
            });
        let flags = [
            own.seed.trim().is_empty().then(|| Message::new("lab-blank-seed")),
            on_roster,
            another("lab-same-seed", &|other| is_same_seed(&own.seed, &scripts[other].seed)),
            another("lab-same-student", &|other| owners[index].is_some() && owners[other] == owners[index]),
        ];
        scripts[index].flags = flags.into_iter().flatten().filter(|_| own.is_read()).collect();
    }
    let students = roster.iter().flat_map(|roster| roster.0.iter().enumerate());
    for (_, student) in students.filter(|(index, _)| !owners.contains(&Some(*index))) {
        scripts.push(Script {
            student: student.name.clone(),
            seed: student.seed.clone(),
            ..Script::default()
        });
    }
}

//! `lab mark`: marks handed-in sessions from the answers in them.

use std::path::{Path, PathBuf};

use clap::Args;
use rayon::prelude::*;
use serde_json::{Map, Value, json};

use super::Packs;
use crate::cli::Failure;
use crate::cli::output::Output;
use crate::exchange::paper::{Cell, Paper, Section, Table};
use crate::lab::{Course, Standing, Tally};
use crate::session::progress::Progress;
use crate::session::{file, store};
use crate::text::{Language, Message, encoding};

type Count = fn(&Tally) -> usize;

/// Each count's key in JSON, and after `lab-count-` its heading.
const COUNTS: [(&str, Count); 9] = [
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

#[derive(Args)]
pub(in crate::cli) struct Mark {
    /// Students' session files, or folders of them
    #[arg(required = true, value_name = "FILE.ron")]
    files: Vec<PathBuf>,
    /// A row for each exercise started, instead of one for each file
    #[arg(long)]
    by_exercise: bool,
    #[command(flatten)]
    packs: Packs,
    #[command(flatten)]
    output: Output,
}

/// One handed-in file.
#[derive(Default)]
struct Script {
    file: String,
    student: String,
    seed: String,
    exercises: Vec<(String, Standing)>,
    /// Exercises that no pack at hand has.
    unmarked: Vec<String>,
    error: Option<String>,
}

impl Mark {
    /// An unreadable file is a row of the table, not a failure of the command.
    pub(super) fn run(&self, language: Language) -> Result<(), Failure> {
        let is_pack = |file: &PathBuf| self.packs.files.iter().any(|pack| store::is_same_file(pack, file));
        let files: Vec<_> =
            self.files.iter().flat_map(|path| files_at(path)).filter(|file| !is_pack(file)).collect();
        files.iter().try_for_each(|file| self.output.spare(file))?;
        self.packs.spared_by(&self.output)?;
        let course = self.packs.added_to(Course::shipped())?;
        let scripts: Vec<_> = files.par_iter().map(|file| Script::marked(file, &course, language)).collect();
        let paper = || Paper::new(language, vec![Section::new("", [self.table(&scripts, language).into()])]);
        self.output.emit(language, paper, || scripts.iter().map(Script::json).collect())
    }

    fn table(&self, scripts: &[Script], language: Language) -> Table {
        let exercise = self.by_exercise.then_some("lab-exercise");
        let counts = COUNTS.iter().map(|(key, _)| format!("lab-count-{key}"));
        let headings = ["lab-file", "lab-student", "lab-seed"].into_iter().chain(exercise).map(String::from);
        let headings = headings.chain(counts).chain(["lab-note".to_owned()]).map(|id| language.say(&id));
        let mut rows = Vec::new();
        for script in scripts {
            let row = |exercise: Option<&str>, tally: Option<Tally>, note: String| -> Vec<Cell> {
                let names = [&script.file, &script.student, &script.seed]
                    .map(String::as_str)
                    .into_iter()
                    .chain(exercise);
                let counts =
                    COUNTS.iter().map(|(_, count)| tally.map_or(Cell::blank(), |own| count(&own).into()));
                names.map(Cell::from).chain(counts).chain([note.into()]).collect()
            };
            let (note, tally) = (script.note(language), script.error.is_none().then(|| script.tally()));
            if self.by_exercise {
                let of_one = |(id, standing): &(String, Standing)| {
                    row(Some(id), Some([*standing].into_iter().collect()), String::new())
                };
                rows.extend(script.exercises.iter().map(of_one));
                rows.extend((!note.is_empty()).then(|| row(Some(""), None, note)));
            } else {
                rows.push(row(None, tally, note));
            }
        }
        Table::new("", headings, rows)
    }
}

/// Windows' shells leave `*.ron` to the program.
fn files_at(path: &Path) -> Vec<PathBuf> {
    let folder = match path.parent() {
        Some(parent) if path.ends_with("*.ron") => {
            if parent == "" {
                Path::new(".")
            } else {
                parent
            }
        }
        _ => path,
    };
    let found = crate::session::folders::files_in(folder, &["ron"]);
    if found.is_empty() { vec![path.to_owned()] } else { found }
}

fn progress_in(path: &Path) -> Result<std::sync::Arc<Progress>, Message> {
    Ok(file::read(&encoding::decode(&encoding::read_file(path)?)?)?.0.progress)
}

impl Script {
    fn marked(path: &Path, course: &Course, language: Language) -> Self {
        let file = path.display().to_string();
        let progress = match progress_in(path) {
            Ok(progress) => progress,
            Err(message) => return Self { file, error: Some(message.text(language)), ..Self::default() },
        };
        let exercises: Vec<_> = course
            .exercises()
            .filter_map(|listed| Some((listed.id.clone(), listed.standing(&progress)?)))
            .collect();
        let is_unmarked = |id: &&String| exercises.iter().all(|(marked, _)| marked != *id);
        let unmarked = progress.work.keys().filter(is_unmarked).cloned().collect();
        Self {
            file,
            student: progress.student.clone(),
            seed: progress.seed.clone(),
            exercises,
            unmarked,
            error: None,
        }
    }

    fn tally(&self) -> Tally {
        self.exercises.iter().map(|(_, standing)| *standing).collect()
    }

    fn note(&self, language: Language) -> String {
        let message = match (&self.error, self.unmarked.first()) {
            (Some(error), _) => Message::new("lab-unreadable").with("cause", error),
            (_, Some(first)) => {
                Message::new("lab-unmarked").with("count", self.unmarked.len()).quoting("first", first)
            }
            _ if self.exercises.is_empty() => Message::new("lab-no-work"),
            _ => return String::new(),
        };
        message.text(language)
    }

    fn json(&self) -> Value {
        let tally = self.error.is_none().then(|| self.tally());
        let mut object: Map<_, _> = [("file", &self.file), ("student", &self.student), ("seed", &self.seed)]
            .into_iter()
            .map(|(key, text)| (key.to_owned(), text.as_str().into()))
            .collect();
        object
            .extend(COUNTS.iter().map(|(key, count)| ((*key).to_owned(), tally.as_ref().map(count).into())));
        let exercise = |(id, standing): &(String, Standing)| {
            json!({
                "id": id,
                "solved": standing.is_solved(),
                "modelled": standing.is_modelled,
                "right": standing.right,
                "questions": standing.questions,
                "attempts": standing.attempts,
                "hints": standing.hints,
                "solution_shown": standing.solution_shown,
            })
        };
        object.insert("exercises".to_owned(), self.exercises.iter().map(exercise).collect());
        object.insert("unmarked".to_owned(), self.unmarked.clone().into());
        object.insert("error".to_owned(), self.error.clone().into());
        object.into()
    }
}

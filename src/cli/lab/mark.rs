//! `lab mark`: marks handed-in sessions from the answers in them.

use std::path::{Path, PathBuf};

use clap::Args;
use rayon::prelude::*;
use rust_decimal::Decimal;

use super::Packs;
use super::script::{self, COUNTS, Script};
use crate::cli::Failure;
use crate::cli::output::Output;
use crate::engine::Kind;
use crate::exchange::format::FileFormat;
use crate::exchange::paper::{Block, Cell, Paper, Section, Table};
use crate::lab::assignment::Assignment;
use crate::lab::roster::Roster;
use crate::lab::{Course, Tally};
use crate::session::store;
use crate::text::Language;
use crate::text::write::Digits;

#[derive(Args)]
pub(in crate::cli) struct Mark {
    #[arg(required = true)]
    files: Vec<PathBuf>,
    #[arg(long)]
    assignment: Option<PathBuf>,
    #[arg(long)]
    roster: Option<PathBuf>,
    #[arg(long)]
    by_exercise: bool,
    #[arg(long, conflicts_with = "by_exercise")]
    comments: bool,
    #[command(flatten)]
    packs: Packs,
    #[command(flatten)]
    output: Output,
}

impl Mark {
    /// An unreadable file is a row of the table, not a failure of the command.
    pub(super) fn run(&self, language: Language) -> Result<(), Failure> {
        let teachers = || self.packs.files.iter().chain(&self.assignment).chain(&self.roster);
        let is_students = |file: &PathBuf| !teachers().any(|own| store::is_same_file(own, file));
        let files: Vec<_> = self.files.iter().flat_map(|path| files_at(path)).filter(is_students).collect();
        files.iter().chain(teachers()).try_for_each(|file| self.output.spare(file))?;
        let course = self.packs.added_to(Course::shipped())?;
        let assignment = self.assignment.as_ref().map(|path| Assignment::load(path, &course)).transpose()?;
        let (assignment, roster) =
            (assignment.as_ref(), self.roster.as_deref().map(Roster::load).transpose()?);
        let mut scripts: Vec<_> =
            files.par_iter().map(|file| Script::marked(file, &course, assignment, language)).collect();
        script::compare(&mut scripts, roster.as_ref());
        let paper = || {
            let table = if self.comments {
                comments(&scripts, language)
            } else {
                self.table(&scripts, assignment, language)
            };
            let title = assignment.map(|own| own.title.text(language)).unwrap_or_default();
            let mut sections = vec![Section::new(title, [table.into()])];
            // A CSV file holds the table alone, for a grade book to read.
            if self.output.format() != FileFormat::Csv {
                sections[0].blocks.push(Block::Text(language.say("lab-forgeable")));
            }
            Paper::new(language, sections)
        };
        let json = || scripts.iter().map(|script| script.json(assignment, language)).collect();
        self.output.emit(language, paper, json)
    }

    fn table(&self, scripts: &[Script], assignment: Option<&Assignment>, language: Language) -> Table {
        let exercise = self.by_exercise.then_some("lab-exercise");
        let points = assignment.iter().flat_map(|_| ["lab-points", "lab-out-of"]);
        let counts = COUNTS.iter().map(|(key, _)| format!("lab-count-{key}"));
        let headings = ["lab-file", "lab-student", "lab-seed"].into_iter().chain(exercise).chain(points);
        let headings = headings.map(String::from).chain(counts).chain(["lab-note".to_owned()]);
        let mut rows = Vec::new();
        for script in scripts {
            let row =
                |exercise: Option<&str>, points: [Option<Decimal>; 2], tally: Option<Tally>, note: String| {
                    let names = script.names().into_iter().chain(exercise).map(Cell::from);
                    let points = points.into_iter().filter(|_| assignment.is_some());
                    let points = points.map(|own| {
                        own.map_or(Cell::blank(), |own| Cell::number(own, Kind::Number, Digits::Exact))
                    });
                    let counts =
                        COUNTS.iter().map(|(_, count)| tally.map_or(Cell::blank(), |own| count(&own).into()));
                    names.chain(points).chain(counts).chain([note.into()]).collect::<Vec<_>>()
                };
            let note = script.note(language);
            if self.by_exercise {
                for marked in &script.exercises {
                    let tally = [marked.standing].into_iter().collect();
                    rows.push(row(
                        Some(&marked.id),
                        [marked.points, marked.out_of],
                        Some(tally),
                        String::new(),
                    ));
                }
                rows.extend((!note.is_empty()).then(|| row(Some(""), [None; 2], None, note)));
            } else {
                rows.push(row(
                    None,
                    [script.points(), assignment.map(Assignment::whole)],
                    script.tally(),
                    note,
                ));
            }
        }
        Table::new("", headings.map(|id| language.say(&id)), rows)
    }
}

fn comments(scripts: &[Script], language: Language) -> Table {
    let headings = [
        "lab-file",
        "lab-student",
        "lab-seed",
        "lab-exercise",
        "lab-question",
        "lab-comment",
        "lab-model-answer",
    ];
    let mut rows = Vec::new();
    for script in scripts {
        for (marked, comment) in
            script.exercises.iter().flat_map(|own| own.comments.iter().map(move |comment| (own, comment)))
        {
            let texts = [&marked.id, &comment.question, &comment.answer, &comment.model].map(String::as_str);
            rows.push(script.names().into_iter().chain(texts).map(Cell::from).collect::<Vec<_>>());
        }
    }
    Table::new("", headings.map(|id| language.say(id)), rows)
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

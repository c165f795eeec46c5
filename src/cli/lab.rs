//! `lab`: lists, shows, checks, exports and marks exercises.

mod export;
mod mark;
mod script;
mod show;

use std::path::PathBuf;

use clap::{Args, Subcommand};
use serde_json::json;

use super::output::{Format, Output, print, print_json};
use super::{Failure, given};
use crate::exchange::paper::{Paper, Section, Table};
use crate::lab::{Chapter, Course, Listed, Pack, check};
use crate::text::{Language, Message};
use crate::topics;

#[derive(Subcommand)]
pub(super) enum Command {
    List(List),
    Show(show::Show),
    Check(Check),
    Export(export::Export),
    Mark(mark::Mark),
}

impl Command {
    pub(super) fn run(&self, language: Language) -> Result<(), Failure> {
        match self {
            Self::List(list) => list.run(language),
            Self::Show(show) => show.run(language),
            Self::Check(check) => check.run(language),
            Self::Export(export) => export.run(language),
            Self::Mark(mark) => mark.run(language),
        }
    }
}

#[derive(Args)]
struct Packs {
    #[arg(id = "pack", long = "pack")]
    files: Vec<PathBuf>,
}

impl Packs {
    fn added_to(&self, mut course: Course) -> Result<Course, Message> {
        for file in self.files.iter().rev() {
            course.add(Pack::load(file)?.0);
        }
        Ok(course)
    }

    /// The packs alone, if any are named.
    fn or_shipped(&self) -> Result<Course, Message> {
        self.added_to(if self.files.is_empty() { Course::shipped() } else { Course::default() })
    }

    fn spared_by(&self, output: &Output) -> Result<(), Message> {
        self.files.iter().try_for_each(|file| output.spare(file))
    }
}

#[derive(Args)]
pub(super) struct List {
    #[command(flatten)]
    packs: Packs,
    #[command(flatten)]
    output: Output,
}

impl List {
    fn run(&self, language: Language) -> Result<(), Failure> {
        self.packs.spared_by(&self.output)?;
        let course = self.packs.or_shipped()?;
        let section = |chapter: &Chapter| {
            let row = |Listed { id, exercise }: &Listed| {
                vec![id.as_str().into(), exercise.sheet.as_str().into(), exercise.title.text(language).into()]
            };
            let headings = ["lab-exercise", "lab-sheet", "lab-title"].map(|id| language.say(id));
            let table = Table::new("", headings, chapter.exercises.iter().map(row));
            Section::new(chapter.title(language), [table.into()])
        };
        self.output.emit(
            language,
            || Paper::new(language, course.chapters.iter().map(section).collect()),
            || course.exercises().map(|listed| summary(listed, language)).collect(),
        )
    }
}

fn summary(Listed { id, exercise }: &Listed, language: Language) -> serde_json::Value {
    json!({
        "id": id,
        "sheet": exercise.sheet,
        "title": exercise.title.text(language),
        "pane": topics::find(&exercise.sheet).map(topics::pane_of),
        "kind": if exercise.is_case() { "case" } else if exercise.is_multiple_choice() { "choice" } else { "worksheet" },
    })
}

#[derive(Args)]
pub(super) struct Check {
    pack: Option<PathBuf>,
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

impl Check {
    fn run(&self, language: Language) -> Result<(), Failure> {
        let findings = match &self.pack {
            Some(path) => {
                let (pack, text) = Pack::load(path)?;
                check::pack(&pack, &path.display().to_string(), &text, language)
            }
            None => check::shipped(language),
        };
        if self.format == Format::Json {
            let fault = |fault: &check::Fault| {
                let message = fault.message.text(language);
                json!({"file": fault.file, "line": fault.line, "exercise": fault.exercise, "message": message})
            };
            let [faults, advice] =
                [&findings.faults, &findings.advice].map(|own| own.iter().map(fault).collect::<Vec<_>>());
            print_json(
                json!({"exercises": findings.exercises, "variants": check::VARIANTS, "faults": faults, "advice": advice}),
            )?;
        } else if findings.faults.is_empty() {
            for advice in &findings.advice {
                print(Message::new("lab-advice").nesting("cause", advice.placed()).text(language) + "\n")?;
            }
            let passed = Message::new("lab-checked").with("count", findings.exercises);
            print(passed.with("variants", check::VARIANTS).text(language) + "\n")?;
        }
        given::refuse(findings.faults.iter().map(check::Fault::placed).collect())
    }
}

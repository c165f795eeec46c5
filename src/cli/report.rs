//! `report`: recomputes a saved session.

use std::path::PathBuf;

use clap::Args;
use serde_json::json;

use super::output::Format;
use super::{Failure, given, output};
use crate::engine::Problem;
use crate::exchange::{json, plain};
use crate::session::{Solver, store};
use crate::text::{Labels, Language, Message};

#[derive(Args)]
pub(super) struct Report {
    /// A session file
    file: PathBuf,
    /// The scenario to compute [default: the one in force when saved]
    #[arg(long, value_name = "NAME")]
    scenario: Option<String>,
    /// Write to this file instead of standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

impl Report {
    /// A blank input only leaves results undefined; a wrong one also fails the command, after the report.
    pub(super) fn run(&self, language: Language) -> Result<(), Failure> {
        let (mut document, ..) = store::load(&self.file)?;
        if let Some(name) = &self.scenario {
            document.active = document.find_scenario(name)?;
        }
        let (mut solver, mut texts, mut objects, mut complaints) =
            (Solver::default(), Vec::new(), Vec::new(), Vec::new());
        for page in &document.pages {
            let (solution, labels) = (solver.solve(&document, page), Labels::new(page.sheet, language));
            match self.format {
                Format::Text => texts.push(plain::report(&solution.report, &labels, &page.title(&labels))),
                Format::Json => {
                    let mut object = json::report(&solution.report, &labels);
                    object.shift_insert(0, "name".to_owned(), (*page.name).into());
                    objects.push(object);
                }
            }
            let is_wrong = |problem| !matches!(problem, Problem::Missing | Problem::TooFewRows(_));
            complaints.extend(
                given::complaints(&solution, &labels, is_wrong)
                    .into_iter()
                    .map(|message| message.at(&page.name)),
            );
        }
        let text = match self.format {
            Format::Text => texts.join("\n"),
            Format::Json => json::written(
                &json!({"scenario": document.scenario().map(|scenario| &*scenario.name), "sheets": objects}),
            ),
        };
        match &self.output {
            Some(path) if same_file(path, &self.file) => {
                return Err(Message::new("cli-output-is-input").at(path.display()).into());
            }
            Some(path) => store::replace(path, text.as_bytes())?,
            None => output::print(text)?,
        }
        let unknown = document.unknown_names();
        if !unknown.is_empty() {
            output::warn(&Message::new("file-unknown-kept").with("names", unknown.join(", ")), language);
        }
        given::refuse(complaints)
    }
}

fn same_file(one: &std::path::Path, other: &std::path::Path) -> bool {
    one.canonicalize().is_ok_and(|one| other.canonicalize().is_ok_and(|other| one == other))
}

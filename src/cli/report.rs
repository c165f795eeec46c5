//! `report`: recomputes a saved session.

use std::path::PathBuf;

use clap::Args;

use super::output::Output;
use super::{Failure, given};
use crate::engine::Problem;
use crate::exchange::export::{Chapter, Export, Working};
use crate::text::{Language, Message};
use crate::topics::law::LawYear;

#[derive(Args)]
pub(super) struct Report {
    file: PathBuf,
    #[arg(long = "sheet")]
    sheets: Vec<String>,
    #[arg(long)]
    scenario: Option<String>,
    #[arg(long)]
    explain: bool,
    #[arg(from_global)]
    law: Option<LawYear>,
    #[arg(long)]
    values_only: bool,
    #[command(flatten)]
    output: Output,
}

impl Report {
    /// A blank input only leaves results undefined; a wrong one also fails the command, after the report.
    pub(super) fn run(&self, language: Language) -> Result<(), Failure> {
        self.output.spare(&self.file)?;
        let mut document = given::session(&self.file, self.law, language)?;
        if let Some(name) = &self.scenario {
            document.active = document.find_scenario(name)?;
        }
        let pages: Vec<_> = if self.sheets.is_empty() {
            document.pages.iter().collect()
        } else {
            self.sheets.iter().map(|name| document.page_named(name)).collect::<Result<_, _>>()?
        };
        let mut export = Export::new(&document, pages, language, Working::usual_if(self.explain));
        export.is_live = !self.values_only;
        export.audience = self.output.format().audience();
        export.source = self.file.file_name().map(|name| name.to_string_lossy().into_owned());
        let paper = || if self.output.format().is_memo() { export.memo() } else { export.paper() };
        self.output.emit(language, paper, || export.json())?;
        given::refuse(export.chapters.iter().flat_map(wrong_inputs).collect())
    }
}

fn wrong_inputs(chapter: &Chapter) -> impl Iterator<Item = Message> {
    let is_wrong = |problem| !matches!(problem, Problem::Missing | Problem::TooFewRows(_));
    let complaints = given::complaints(&chapter.solution, &chapter.labels, is_wrong);
    complaints.into_iter().map(|message| message.at(&chapter.page.name))
}

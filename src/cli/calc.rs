//! `calc`: computes one worksheet.

use std::path::PathBuf;

use clap::Args;

use super::Failure;
use super::given::{self, Given};
use super::output::{Output, warn};
use crate::engine::Report;
use crate::exchange::export::{Chapter, Export, Working};
use crate::session::written::parse_path;
use crate::session::{Document, Place, solve_alone, store};
use crate::text::{Labels, Language, Message};

#[derive(Args)]
pub(super) struct Calc {
    #[command(flatten)]
    given: Given,
    #[arg(long, require_equals = true)]
    explain: Option<Option<String>>,
    #[arg(long)]
    save: Option<PathBuf>,
    #[arg(long)]
    values_only: bool,
    #[command(flatten)]
    output: Output,
}

impl Calc {
    pub(super) fn run(&self, language: Language) -> Result<(), Failure> {
        self.given.files().chain(self.save.as_deref()).try_for_each(|file| self.output.spare(file))?;
        let page = self.given.read(language)?;
        let solution = solve_alone(page.sheet, page.inputs.clone());
        given::refuse(given::complaints(&solution, &Labels::new(page.sheet, language), |_| true))?;
        let working = self.working(&solution.report)?;
        if let Some(path) = &self.save {
            let document = Document::of(page.clone());
            store::keep_aside(path, Some(&document))?.iter().for_each(|note| warn(note, language));
            store::save(path, &document, &Place::on(&page.name))?;
        }
        if self.output.format().is_memo() {
            let document = Document::of(page);
            let export = Export::new(&document, &document.pages, language, working);
            return self.output.emit(language, || export.memo(), || export.json());
        }
        let chapter = Chapter::new(&page, solution, language, working);
        self.output.emit(language, || chapter.paper(!self.values_only), || chapter.json().into())
    }

    fn working(&self, report: &Report) -> Result<Working, Message> {
        let Some(Some(written)) = &self.explain else { return Ok(Working::usual_if(self.explain.is_some())) };
        let path = parse_path(written, report.sheet.results())?;
        report
            .get(path)
            .map(|_| Working::Of(path))
            .ok_or_else(|| Message::new("written-no-such-cell").at(path))
    }
}

//! `calc`: computes one worksheet.

use std::path::PathBuf;

use clap::Args;

use super::Failure;
use super::given::{self, Given};
use super::output::{Format, print, print_json};
use crate::engine::{Path, Report};
use crate::exchange::{json, plain};
use crate::session::written::parse_path;
use crate::session::{Document, Place, solve_alone, store};
use crate::text::working::Narrator;
use crate::text::{Labels, Language, Message};

#[derive(Args)]
pub(super) struct Calc {
    #[command(flatten)]
    given: Given,
    /// Add the working of the results, or of the one at PATH
    #[arg(long, value_name = "PATH", require_equals = true)]
    explain: Option<Option<String>>,
    /// Also save the inputs as a session
    #[arg(long, value_name = "FILE.ron")]
    save: Option<PathBuf>,
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

impl Calc {
    pub(super) fn run(&self, language: Language) -> Result<(), Failure> {
        let page = self.given.read(language)?;
        let (labels, solution) =
            (Labels::new(page.sheet, language), solve_alone(page.sheet, page.inputs.clone()));
        given::refuse(given::complaints(&solution, &labels, |_| true))?;
        let report = if self.explain.is_some() {
            page.sheet.compute_with_working(&solution.report.inputs)
        } else {
            solution.report.clone()
        };
        if let Some(path) = &self.save {
            store::save(path, &Document::of(page.clone()), &Place::on(&page.name))?;
        }
        let (narrator, explained) = (Narrator { labels, report: &report }, self.explained(&report)?);
        match self.format {
            Format::Text => {
                let working = explained.map(|paths| plain::working(narrator, &paths));
                print(plain::report(&report, &labels, &labels.title()) + &working.unwrap_or_default())
            }
            Format::Json => {
                let mut object = json::report(&report, &labels);
                object.extend(explained.map(|paths| ("working".to_owned(), json::working(narrator, &paths))));
                print_json(object)
            }
        }
    }

    fn explained(&self, report: &Report) -> Result<Option<Vec<Path>>, Message> {
        let Some(Some(written)) = &self.explain else {
            return Ok(self.explain.as_ref().map(|_| plain::worth_explaining(report)));
        };
        let path = parse_path(written, report.sheet.results())?;
        report
            .get(path)
            .map(|_| Some(vec![path]))
            .ok_or_else(|| Message::new("written-no-such-cell").at(path))
    }
}

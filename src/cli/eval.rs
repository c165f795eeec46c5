//! `eval`: evaluates one formula.

use std::path::PathBuf;

use clap::Args;
use serde_json::json;

use super::Failure;
use super::output::{self, Format};
use crate::engine::Kind;
use crate::formula::functions::NO_SOLUTION;
use crate::formula::{doubt_about_commas, parse_with_position};
use crate::session::{Document, Solver};
use crate::text::read::Marks;
use crate::text::{Language, write};
use crate::topics::law::LawYear;

#[derive(Args)]
pub(super) struct Eval {
    #[arg(allow_hyphen_values = true)]
    formula: String,
    #[arg(long)]
    session: Option<PathBuf>,
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    #[arg(from_global)]
    law: Option<LawYear>,
}

impl Eval {
    pub(super) fn run(&self, language: Language) -> Result<(), Failure> {
        let formula = parse_with_position(&self.formula, Marks::argument(language))?;
        let document = match &self.session {
            Some(file) => super::given::session(file, self.law, language)?,
            None => Document::default(),
        };
        let (datum, mut remarks) = Solver::default().evaluate(&document, &formula);
        remarks.extend(doubt_about_commas(&self.formula, Marks::argument(language)));
        let value = match datum {
            Ok(datum) => datum.value()?,
            Err(message) if message.id == NO_SOLUTION => return Err(Failure::NoSolution(message)),
            Err(message) => return Err(message.into()),
        };
        let value = write::canonical(&value, Kind::Number);
        match self.format {
            // Standard output holds the value alone, for a script to capture.
            Format::Text => {
                output::print(value + "\n")?;
                remarks.iter().for_each(|remark| output::warn(remark, language));
                Ok(())
            }
            Format::Json => {
                let remarks: Vec<_> = remarks.iter().map(|remark| remark.text(language)).collect();
                output::print_json(json!({"value": value, "remarks": remarks}))
            }
        }
    }
}

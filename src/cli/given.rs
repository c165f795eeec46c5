//! A worksheet and its inputs, as the commands that compute one take them.

use std::path::{Path, PathBuf};

use clap::Args;

use super::Failure;
use crate::engine::{Fault, Inputs, Sheet};
use crate::session::{tree, written::Reader};
use crate::text::{Labels, Language, Message, encoding};
use crate::topics;

#[derive(Args)]
pub(super) struct Given {
    /// A worksheet's id, as `list` prints it
    sheet: String,
    /// Inputs, such as rate=4.7 or flows.2.amount=500
    #[arg(value_name = "KEY=VALUE")]
    assignments: Vec<String>,
    /// A JSON object of inputs; - reads standard input
    #[arg(long, value_name = "FILE")]
    input: Option<PathBuf>,
}

impl Given {
    /// Starts from the defaults, then applies `--input`, then the assignments.
    pub(super) fn read(&self, language: Language) -> Result<(&'static Sheet, Inputs), Message> {
        let sheet = topics::named(&self.sheet)?;
        let reader = Reader::strict(sheet, language);
        let mut inputs = match &self.input {
            Some(file) => reader.read(&json_in(file)?)?,
            None => sheet.blank_inputs(),
        };
        for assignment in &self.assignments {
            let (path, text) = split_assignment(assignment)?;
            reader.assign(&mut inputs, path, text)?;
        }
        Ok((sheet, inputs))
    }
}

pub(super) fn split_assignment(text: &str) -> Result<(&str, &str), Message> {
    text.split_once('=').ok_or_else(|| Message::new("cli-wants-assignment").quoting("text", text))
}

fn json_in(file: &Path) -> Result<crate::engine::Tree, Message> {
    let bytes = if file == "-" {
        encoding::read_limited(std::io::stdin()).map_err(|message| message.at("stdin"))
    } else {
        encoding::read_file(file)
    };
    encoding::decode(&bytes?)
        .and_then(|text| tree::from_json(&text))
        .map_err(|message| message.at(file.display()))
}

/// Fails with a line for each fault, naming its key.
pub(super) fn refuse(faults: &[Fault], labels: &Labels) -> Result<(), Failure> {
    const MOST_LINES: usize = 20;
    let lines =
        faults.iter().take(MOST_LINES).map(|fault| Message::verbatim(labels.fault(fault)).at(fault.path));
    let rest = (faults.len() > MOST_LINES)
        .then(|| Message::new("cli-more-faults").with("count", faults.len() - MOST_LINES));
    if faults.is_empty() { Ok(()) } else { Err(Failure::BadInput(lines.chain(rest).collect())) }
}

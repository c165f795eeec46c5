//! A worksheet and its inputs, as the commands that compute one take them.

use std::path::{Path, PathBuf};

use clap::Args;

use super::Failure;
use crate::engine::{Fault, Problem};
use crate::session::{Page, Solution, tree, written::Reader};
use crate::text::{Labels, Language, Message, encoding};
use crate::topics;

#[derive(Args)]
pub(super) struct Given {
    /// A worksheet's id, as `list` prints it
    pub(super) sheet: String,
    /// Inputs, such as rate=4.7 or flows.2.amount=500
    #[arg(value_name = "KEY=VALUE")]
    pub(super) assignments: Vec<String>,
    /// A JSON object of inputs; - reads standard input
    #[arg(long, value_name = "FILE")]
    input: Option<PathBuf>,
}

impl Given {
    /// The files that the inputs come from.
    pub(super) fn files(&self) -> impl Iterator<Item = &Path> {
        self.input.as_deref().into_iter()
    }

    /// Starts from the defaults, then applies `--input`, then the assignments.
    pub(super) fn read(&self, language: Language) -> Result<Page, Message> {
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
        Ok(Page::new(sheet, inputs))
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

/// A line that names the key for each fault whose problem `counts`.
pub(super) fn complaints(
    solution: &Solution,
    labels: &Labels,
    counts: impl Fn(Problem) -> bool,
) -> Vec<Message> {
    const MOST_LINES: usize = 20;
    let mut faults = solution.report.faults.iter().filter(|fault| counts(fault.problem));
    let line =
        |fault: &Fault| Some(Message::verbatim(solution.complaint(fault.path, labels)?).at(fault.path));
    let mut lines: Vec<_> = faults.by_ref().take(MOST_LINES).filter_map(line).collect();
    lines.extend(
        Some(faults.count())
            .filter(|rest| *rest > 0)
            .map(|rest| Message::new("cli-more-faults").with("count", rest)),
    );
    lines
}

pub(super) fn refuse(complaints: Vec<Message>) -> Result<(), Failure> {
    if complaints.is_empty() { Ok(()) } else { Err(Failure::BadInput(complaints)) }
}

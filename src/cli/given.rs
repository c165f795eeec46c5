//! A worksheet and its inputs, as the commands that compute one take them.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use clap::Args;

use super::tables::{Tables, bytes_in, name_of};
use super::{Failure, output};
use crate::engine::{Fault, Kind, Problem, Sheet};
use crate::session::{Document, Page, Solution, store, tree, written::Reader};
use crate::text::read::{self, Mark, Marks};
use crate::text::{Labels, Language, Message, encoding, write};
use crate::topics::law::LawYear;

#[derive(Args)]
pub(super) struct Given {
    pub(super) sheet: String,
    pub(super) assignments: Vec<String>,
    #[arg(long)]
    input: Option<PathBuf>,
    #[command(flatten)]
    tables: Tables,
    #[arg(from_global)]
    pub(super) law: Option<LawYear>,
}

impl Given {
    /// The files that the inputs come from.
    pub(super) fn files(&self) -> impl Iterator<Item = &Path> {
        self.input.as_deref().into_iter().chain(self.tables.files())
    }

    /// Starts from the defaults, then applies `--input`, then the tables, then the assignments.
    pub(super) fn read(&self, language: Language) -> Result<Page, Message> {
        // Ids and keys are English, so a Czech word is seldom near enough to one for a suggestion.
        let sheet = Sheet::named(&self.sheet).map_err(|cause| match cause.id {
            "unknown-sheet" => Message::new("cli-see-list").nesting("cause", cause),
            _ => cause,
        })?;
        let with_advice = |cause: Message| match cause.id {
            "with-known" => Message::new("cli-see-describe").nesting("cause", cause).with("sheet", sheet.id),
            _ => cause,
        };
        let reader = Reader::strict(sheet, language);
        let inputs = match &self.input {
            Some(file) => reader.read(&json_in(file, language)?)?,
            None => sheet.blank_inputs(),
        };
        let mut page = self.tables.import(Page::new(sheet, inputs), language)?;
        for assignment in &self.assignments {
            let (path, text) = split_assignment(assignment)?;
            reader.assign(&mut page.inputs, path, text).map_err(with_advice)?;
        }
        page.inputs.law_year = self.law.map(|year| year.0);
        Ok(page)
    }
}

/// A session or a sample under the law asked for. What is odd about it goes to standard error.
pub(super) fn session(file: &Path, law: Option<LawYear>, language: Language) -> Result<Document, Message> {
    let mut document = store::consult(file)?;
    document.law_year = law.unwrap_or(document.law_year);
    document.notes().iter().for_each(|note| output::warn(note, language));
    Ok(document)
}

pub(super) fn split_assignment(text: &str) -> Result<(&str, &str), Message> {
    // The shell has cut a figure such as `2 000 000 Kč` at its spaces.
    let is_piece = text.starts_with(|first: char| first.is_ascii_digit()) || matches!(text, "%" | "Kč");
    let id = if is_piece { "cli-wants-quotes" } else { "cli-wants-assignment" };
    text.split_once('=').ok_or_else(|| Message::new(id).quoting("text", text))
}

/// In an argument a point is always decimal, for the sake of scripts, but a Czech may mean thousands by `200.000`.
pub(super) fn doubts_about_points(words: &[OsString], language: Language) -> impl Iterator<Item = Message> {
    let doubt = move |text: &str| {
        let marks = Marks::argument(language);
        let figure = read::number(text, marks).ok().filter(|own| own.unit != read::Unit::Percent)?;
        read::number(text, Marks { point: Mark::Ambiguous, ..marks }).err()?;
        let number = write::number(figure.value, Kind::Number, write::Digits::Exact, language);
        let doubt = Message::new("cli-point-is-decimal").quoting("text", text).with("number", number);
        Some(doubt.at(language.say("import-note")))
    };
    let words =
        words.iter().skip(1).filter(move |_| language == Language::Czech).filter_map(|word| word.to_str());
    words.flat_map(|word| word.split(['=', ':', ';', '<', '>'])).filter_map(doubt)
}

fn json_in(file: &Path, language: Language) -> Result<crate::engine::Tree, Message> {
    encoding::decode(&bytes_in(file, language)?)
        .and_then(|text| tree::from_json(&text))
        .map_err(|message| message.at(name_of(file, language)))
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
            .map(|rest| Message::new("and-more").with("count", rest)),
    );
    lines
}

pub(super) fn refuse(complaints: Vec<Message>) -> Result<(), Failure> {
    if complaints.is_empty() { Ok(()) } else { Err(Failure::BadInput(complaints)) }
}

//! A worksheet and its inputs, as the commands that compute one take them.

use std::path::{Path, PathBuf};

use clap::Args;

use super::{Failure, output};
use crate::engine::{Fault, Problem};
use crate::exchange::import::{DateOrder, DecimalMark, Doubt, Import, Options, Refusal, Source, Target};
use crate::session::{Document, Page, Solution, store, tree, written::Reader};
use crate::text::{Labels, Language, Message, encoding};
use crate::topics;
use crate::topics::law::LawYear;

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
    /// Fill an input table from CSV, TSV, XLSX, XLS or ODS; may be repeated, also for one key
    #[arg(long = "table", value_name = "KEY=FILE")]
    tables: Vec<String>,
    /// Read only this sheet of a workbook; may be repeated
    #[arg(long = "table-sheet", value_name = "NAME", requires = "tables")]
    table_sheets: Vec<String>,
    /// The decimal mark of the tables [default: each file's numbers decide]
    #[arg(long, value_enum, value_name = "MARK", requires = "tables")]
    decimal_mark: Option<DecimalMark>,
    /// How the tables write 01/02/2024 [default: each file's dates decide]
    #[arg(long, value_enum, value_name = "ORDER", requires = "tables")]
    date_order: Option<DateOrder>,
    #[arg(from_global)]
    pub(super) law: Option<LawYear>,
}

impl Given {
    /// The files that the inputs come from.
    pub(super) fn files(&self) -> impl Iterator<Item = &Path> {
        let tables = self.tables.iter().filter_map(|table| Some(Path::new(table.split_once('=')?.1)));
        self.input.as_deref().into_iter().chain(tables)
    }

    /// Starts from the defaults, then applies `--input`, then the tables, then the assignments.
    pub(super) fn read(&self, language: Language) -> Result<Page, Message> {
        let sheet = topics::named(&self.sheet)?;
        let reader = Reader::strict(sheet, language);
        let inputs = match &self.input {
            Some(file) => reader.read(&json_in(file)?)?,
            None => sheet.blank_inputs(),
        };
        let mut page = self.import(Page::new(sheet, inputs), language)?;
        for assignment in &self.assignments {
            let (path, text) = split_assignment(assignment)?;
            reader.assign(&mut page.inputs, path, text)?;
        }
        page.inputs.law_year = self.law.map(|year| year.0);
        Ok(page)
    }

    /// A table replaces the rows from `--input`, except that periods are added to them.
    fn import(&self, page: Page, language: Language) -> Result<Page, Message> {
        let mut tables: Vec<(Target, Vec<Source>)> = Vec::new();
        for table in &self.tables {
            let (key, file) = table
                .split_once('=')
                .ok_or_else(|| Message::new("import-wants-key").quoting("text", table))?;
            let target = Target::named(page.sheet, key)?;
            let source =
                Source::of_bytes(if file == "-" { "stdin" } else { file }, &bytes_in(Path::new(file))?)?;
            match tables.iter_mut().find(|(own, _)| own.field.key == target.field.key) {
                Some((_, sources)) => sources.push(source),
                None => tables.push((target, vec![source])),
            }
        }
        tables.sort_by_key(|(target, _)| target.follows_another());
        let (name, mut document) = (page.name.clone(), Document::of(page));
        for (target, sources) in tables {
            let options = Options {
                decimal_mark: self.decimal_mark,
                date_order: self.date_order,
                sheets: self.table_sheets.clone(),
                adds: target.is_periods(),
            };
            let import = Import::read(target, &document.page_named(&name)?.inputs, &sources, &options)
                .map_err(with_remedy)?;
            for note in &import.notes {
                output::warn(&note.clone().at(language.say("import-note")), language);
            }
            import.apply(&mut document, &name);
        }
        document.page_named(&name).cloned()
    }
}

/// A session or a sample under the law asked for. What is odd about it goes to standard error.
pub(super) fn session(file: &Path, law: Option<LawYear>, language: Language) -> Result<Document, Message> {
    let mut document = store::consult(file)?;
    document.law_year = law.unwrap_or(document.law_year);
    document.notes().iter().for_each(|note| output::warn(note, language));
    Ok(document)
}

fn with_remedy(Refusal { message, doubt }: Refusal) -> Message {
    let option = match doubt {
        Some(Doubt::DecimalMark) => "--decimal-mark point|comma",
        Some(Doubt::DateOrder) => "--date-order dmy|mdy",
        Some(Doubt::Sheet) => "--table-sheet",
        None => return message,
    };
    Message::new("import-with-option").nesting("cause", message).with("option", option)
}

pub(super) fn split_assignment(text: &str) -> Result<(&str, &str), Message> {
    text.split_once('=').ok_or_else(|| Message::new("cli-wants-assignment").quoting("text", text))
}

fn bytes_in(file: &Path) -> Result<Vec<u8>, Message> {
    if file == "-" {
        encoding::read_limited(std::io::stdin()).map_err(|message| message.at("stdin"))
    } else {
        encoding::read_file(file)
    }
}

fn json_in(file: &Path) -> Result<crate::engine::Tree, Message> {
    encoding::decode(&bytes_in(file)?)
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
            .map(|rest| Message::new("and-more").with("count", rest)),
    );
    lines
}

pub(super) fn refuse(complaints: Vec<Message>) -> Result<(), Failure> {
    if complaints.is_empty() { Ok(()) } else { Err(Failure::BadInput(complaints)) }
}

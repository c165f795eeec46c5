//! `--table` and the options that settle how its files are read.

use std::collections::HashMap;
use std::path::Path;

use clap::Args;

use super::output;
use crate::exchange::import::{
    ColumnName, DateOrder, DecimalMark, Doubt, Import, Options, Pages, Refusal, Source, Target,
};
use crate::session::{Document, Page};
use crate::text::{Language, Message, encoding};

#[derive(Args)]
#[group(skip)]
pub(super) struct Tables {
    #[arg(long = "table", help_heading = "tables")]
    tables: Vec<String>,
    #[arg(long = "table-sheet", requires = "tables", help_heading = "tables")]
    sheets: Vec<String>,
    #[arg(long = "table-column", visible_alias = "column", requires = "tables", help_heading = "tables")]
    columns: Vec<String>,
    #[arg(long = "table-pages", visible_alias = "pages", requires = "tables", help_heading = "tables")]
    pages: Vec<String>,
    #[arg(long, requires = "tables", help_heading = "tables")]
    merge_firms: bool,
    #[arg(long, value_enum, requires = "tables", help_heading = "tables")]
    decimal_mark: Option<DecimalMark>,
    #[arg(long, value_enum, requires = "tables", help_heading = "tables")]
    date_order: Option<DateOrder>,
}

impl Tables {
    pub(super) fn files(&self) -> impl Iterator<Item = &Path> {
        self.tables.iter().filter_map(|table| Some(Path::new(table.split_once('=')?.1)))
    }

    /// A table replaces the rows of `page`, except that periods are added to them.
    pub(super) fn import(&self, page: Page, language: Language) -> Result<Page, Message> {
        let (mut tables, mut pdfs): (Vec<(Target, Vec<Source>)>, _) = (Vec::new(), Vec::new());
        for table in &self.tables {
            let (key, file) = pair(table, "import-wants-key")?;
            let target = Target::named(page.sheet, key)?;
            let file = Path::new(file);
            let source = Source::of_bytes(&name_of(file, language), &bytes_in(file, language)?)?;
            pdfs.extend(source.has_pages().then(|| source.name.clone()));
            match tables.iter_mut().find(|(own, _)| own.field.key == target.field.key) {
                Some((_, sources)) => sources.push(source),
                None => tables.push((target, vec![source])),
            }
        }
        tables.sort_by_key(|(target, _)| target.follows_another());
        let pages = self.pages_of(pdfs)?;
        let columns: Vec<_> = self
            .columns
            .iter()
            .map(|column| pair(column, "import-wants-column"))
            .collect::<Result<_, _>>()?;
        let (name, mut document, mut all_keys) = (page.name.clone(), Document::of(page), Vec::new());
        for (position, (target, sources)) in tables.iter().enumerate() {
            let inputs = &document.page_named(&name)?.inputs;
            let keys = if columns.is_empty() { Vec::new() } else { target.column_keys(inputs) };
            let own = columns.iter().filter(|(key, _)| keys.iter().any(|own| own == key));
            let options = Options {
                decimal_mark: self.decimal_mark,
                date_order: self.date_order,
                sheets: self.sheets.clone(),
                columns: own.map(|(key, column)| ((*key).to_owned(), ColumnName::of(column))).collect(),
                pages: pages.clone(),
                merges_firms: self.merge_firms,
                adds: target.is_periods(),
            };
            all_keys.extend(keys);
            let stray = columns.iter().find(|(key, _)| !all_keys.iter().any(|own| own == key));
            if let Some((key, _)) = stray.filter(|_| position + 1 == tables.len()) {
                return Err(Message::unknown("import-no-such-key", key, all_keys.iter().map(String::as_str)));
            }
            let import = Import::read(*target, inputs, sources, &options).map_err(with_remedy)?;
            for note in &import.notes {
                output::warn(&note.clone().at(language.say("import-note")), language);
            }
            import.apply(&mut document, &name);
        }
        document.page_named(&name).cloned()
    }

    fn pages_of(&self, pdfs: Vec<String>) -> Result<HashMap<String, Pages>, Message> {
        if !self.pages.is_empty() && (pdfs.is_empty() || ![1, pdfs.len()].contains(&self.pages.len())) {
            return Err(Message::new("import-pages-unmatched").with("count", pdfs.len()));
        }
        pdfs.into_iter()
            .zip(self.pages.iter().cycle())
            .map(|(name, pages)| Ok((name, Pages::parse(pages)?)))
            .collect()
    }
}

fn pair<'a>(text: &'a str, if_not: &'static str) -> Result<(&'a str, &'a str), Message> {
    let (key, value) = text.split_once('=').ok_or_else(|| Message::new(if_not).quoting("text", text))?;
    Ok((key.trim(), value))
}

fn with_remedy(Refusal { message, doubt }: Refusal) -> Message {
    let option = match doubt {
        Some(Doubt::DecimalMark) => "--decimal-mark point|comma",
        Some(Doubt::DateOrder) => "--date-order dmy|mdy",
        Some(Doubt::Sheet) => "--table-sheet",
        Some(Doubt::Columns) => return Message::new("cli-with-table-column").nesting("cause", message),
        Some(Doubt::Pages) => "--table-pages",
        Some(Doubt::Firms) => "--merge-firms",
        None => return message,
    };
    Message::new("import-with-option").nesting("cause", message).with("option", option)
}

/// What a message calls `file`, which may be `-`.
pub(super) fn name_of(file: &Path, language: Language) -> String {
    if file == "-" { language.say("cli-stdin") } else { file.display().to_string() }
}

pub(super) fn bytes_in(file: &Path, language: Language) -> Result<Vec<u8>, Message> {
    if file == "-" {
        encoding::read_limited(std::io::stdin()).map_err(|message| message.at(name_of(file, language)))
    } else {
        encoding::read_file(file)
    }
}

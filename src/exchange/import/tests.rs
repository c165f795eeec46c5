mod filings;
mod forms;
mod fuzz;
mod ledgers;
mod movements;
mod printed;
mod tables;
mod workbooks;

use super::*;
use crate::engine::{Entry, Path};
use crate::session::Page;
use crate::text::{Language, write};
use crate::topics;

fn sample(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/samples/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

fn sample_text(name: &str) -> String {
    String::from_utf8(sample(name)).unwrap()
}

/// A page that files are imported into, and what the last import said.
struct Trial {
    page: Page,
    target: Target,
    options: Options,
    notes: Vec<String>,
}

impl Trial {
    fn of(sheet: &str, table: &str) -> Self {
        let sheet = topics::find(sheet).unwrap();
        let (page, target) = (Page::new(sheet, sheet.blank_inputs()), Target::named(sheet, table).unwrap());
        Self {
            page,
            target,
            options: Options { adds: target.is_periods(), ..Options::default() },
            notes: Vec::new(),
        }
    }

    fn attempt(&mut self, files: &[impl AsRef<[u8]>]) -> Result<(), String> {
        let say = |message: &Message| message.text(Language::English);
        let sources: Result<Vec<_>, _> =
            files.iter().map(|file| Source::of_bytes("f", file.as_ref())).collect();
        let import =
            Import::read(self.target, &self.page.inputs, &sources.map_err(|own| say(&own))?, &self.options)
                .map_err(|refusal| say(&refusal.message))?;
        let mut document = Document::of(self.page.clone());
        import.apply(&mut document, &self.page.name);
        (self.page, self.notes) = (document.pages[0].clone(), import.notes.iter().map(say).collect());
        Ok(())
    }

    #[track_caller]
    fn import(mut self, file: impl AsRef<[u8]>) -> Self {
        self.attempt(&[file]).unwrap();
        self
    }

    #[track_caller]
    fn refusal(mut self, file: impl AsRef<[u8]>) -> String {
        self.attempt(&[file]).unwrap_err()
    }

    /// Each row as its filled cells, `key=value`.
    fn rows(&self) -> Vec<String> {
        let cell = |row: &Inputs, key| {
            Some(format!(
                "{key}={}",
                write::canonical(row.get(Path::of(key)).value()?, crate::engine::Kind::Number)
            ))
        };
        let cells =
            |row| Vec::from_iter(self.target.field.columns.iter().filter_map(|own| cell(row, own.key)));
        self.page.inputs.rows(self.target.field.key).unwrap().iter().map(|row| cells(row).join(" ")).collect()
    }

    #[track_caller]
    fn noted(&self, text: &str) {
        assert!(self.notes.iter().any(|note| note.contains(text)), "no `{text}` in {:#?}", self.notes);
    }
}

fn periods() -> Trial {
    Trial::of("statements", "periods")
}

impl Trial {
    #[track_caller]
    fn has(&self, row: usize, cells: &str) {
        let own = self.rows().swap_remove(row);
        for cell in cells.split_whitespace() {
            assert!(own.split(' ').any(|other| other == cell), "no {cell} in {own}");
        }
    }

    fn names(&self) -> String {
        let name = |row| self.page.inputs.row_name("periods", row).unwrap().to_string();
        Vec::from_iter((0..self.rows().len()).map(name)).join(" ")
    }

    fn adds_up(&self) -> bool {
        !self.notes.iter().any(|note| note.contains("do not add up"))
    }
}

fn filing(name: &str) -> String {
    sample_text(&format!("filings/{name}"))
}

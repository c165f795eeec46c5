//! Opens a file or a paste, whatever its format, as cells, printed pages or the elements of a filing.

mod delimited;
mod extras;
mod grid;
mod ods;
mod package;
mod pdf;
pub(super) mod print;
mod sheet;
mod sink;
mod xls;
mod xlsx;
mod xml;

use std::cell::Cell as Flag;
use std::panic::{self, AssertUnwindSafe};
use std::path::{Path, PathBuf};
use std::sync::Once;

pub(super) use self::delimited::unwrapped;
use self::print::Page;
pub(super) use self::sheet::{Cell, Datum, Row, Spot, Tab, column_name, turned};
use self::sink::Sink;
pub(super) use self::xml::Sentence;
use super::pages::Pages;
use crate::text::{Message, encoding};

/// Of the files that a dialog offers for import.
pub(crate) const EXTENSIONS: &[&str] = &["csv", "tsv", "txt", "xlsx", "xlsm", "xls", "ods", "pdf", "xml"];

/// One file, or one paste.
#[derive(Clone, Debug, Default)]
pub(crate) struct Source {
    pub(crate) name: String,
    /// Tells apart files of one name in different folders.
    path: Option<PathBuf>,
    pub(super) tabs: Vec<Tab>,
    /// Of a PDF, or of a text that has spaces between its columns.
    pub(super) pages: Vec<Page>,
    /// The user has chosen the pages.
    pub(super) is_narrowed: bool,
    /// Of a filing in XML.
    pub(super) sentences: Vec<Sentence>,
}

impl Source {
    /// Messages name the file without its folder.
    pub(crate) fn open(path: &Path) -> Result<Self, Message> {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        Ok(Self { path: path.canonicalize().ok(), ..Self::of_bytes(&name, &encoding::read_file(path)?)? })
    }

    pub(crate) fn is_same_as(&self, other: &Self) -> bool {
        self.path.is_some() && self.path == other.path
    }

    /// The contents tell the format, since an `.xls` is often text and a `.csv` a workbook.
    pub(crate) fn of_bytes(name: &str, bytes: &[u8]) -> Result<Self, Message> {
        let mut source = Self { name: name.to_owned(), ..Self::default() };
        source.read(bytes).map_err(|message| message.at(name))?;
        Ok(source)
    }

    fn read(&mut self, bytes: &[u8]) -> Result<(), Message> {
        let mut sink = Sink::default();
        match bytes {
            [b'P', b'K', 3, 4, ..] => contained("import-malformed", || package::read(bytes, &mut sink))?,
            [0xD0, 0xCF, 0x11, 0xE0, ..] => contained("import-malformed", || xls::read(bytes, &mut sink))?,
            _ if pdf::is_pdf(bytes) => {
                self.pages = contained("import-pdf-damaged", || pdf::read(bytes))?;
                self.tabs.extend(grid::of_pages(&self.name, &self.pages));
                return Ok(());
            }
            _ => return self.read_text(&xml::decode(bytes)?),
        }
        self.tabs = sink.finish(&self.name)?;
        Ok(())
    }

    fn read_text(&mut self, text: &str) -> Result<(), Message> {
        if xml::is_xml(text) {
            self.sentences = xml::read(text)?;
            return if self.sentences.is_empty() {
                Err(Message::new("import-xml-no-statements"))
            } else {
                Ok(())
            };
        }
        self.pages = Page::of_text(text).unwrap_or_default();
        let is_lined_up =
            |page: &&Page| page.lines.iter().filter(|line| line.is_spread()).count() * 2 > page.lines.len();
        if let Some(tab) =
            self.pages.first().filter(is_lined_up).and_then(|_| grid::of_pages(&self.name, &self.pages))
        {
            self.tabs.push(tab);
            return Ok(());
        }
        let mut sink = Sink::default();
        delimited::read(text, &mut sink)?;
        self.tabs = sink.finish(&self.name)?;
        Ok(())
    }

    /// Whether it is a PDF.
    pub(crate) fn has_pages(&self) -> bool {
        self.pages.iter().any(|page| page.number.is_some())
    }

    /// Keeps only these pages of a PDF.
    pub(super) fn narrow(&mut self, pages: &Pages) -> Result<(), Message> {
        if pages.last() as usize > self.pages.len() {
            let cause = Message::new("import-no-such-page").with("page", pages.last());
            return Err(cause.with("count", self.pages.len()).at(&self.name));
        }
        self.pages.retain(|page| page.number.is_some_and(|number| pages.contains(number)));
        (self.tabs, self.is_narrowed) = (Vec::from_iter(grid::of_pages(&self.name, &self.pages)), true);
        Ok(())
    }

    /// The names of a workbook's sheets that hold anything.
    pub(crate) fn sheet_names(&self) -> impl Iterator<Item = &str> {
        self.tabs.iter().map(|tab| tab.name.as_str()).filter(|name| !name.is_empty())
    }
}

/// Runs a reader that may panic on a damaged file. The panic hook, which would print a trace and
/// give up the terminal, stays quiet meanwhile.
fn contained<T>(if_broken: &'static str, read: impl FnOnce() -> Result<T, Message>) -> Result<T, Message> {
    thread_local!(static IS_READING: Flag<bool> = const { Flag::new(false) });
    static QUIETENED: Once = Once::new();
    QUIETENED.call_once(|| {
        let usual = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if !IS_READING.get() {
                usual(info);
            }
        }));
    });
    IS_READING.set(true);
    let outcome = panic::catch_unwind(AssertUnwindSafe(read));
    IS_READING.set(false);
    outcome.unwrap_or_else(|cause| {
        Err(cause.downcast().map_or_else(|_| Message::new(if_broken), |message| *message))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_readers_panic_becomes_a_message() {
        assert_eq!(
            contained::<()>("import-malformed", || panic!("index out of bounds")).unwrap_err().id,
            "import-malformed"
        );
    }
}

//! Fills an input table from files or pasted cells. What is left out or presumed becomes a note.

mod bank;
mod block;
mod cells;
mod dates;
mod headed;
mod mapping;
mod numbers;
mod pages;
mod periods;
mod record;
mod selection;
mod source;
mod statutory;
mod tables;
mod target;
#[cfg(test)]
mod tests;
mod vocabulary;
mod words;

use std::collections::HashMap;

use clap::ValueEnum;
use imbl::Vector;

pub(crate) use self::block::{Block, Placed};
use self::headed::Layout;
pub(crate) use self::mapping::{ColumnName, Mapping};
pub(crate) use self::pages::Pages;
use self::source::Tab;
pub(crate) use self::source::{EXTENSIONS, Source};
use self::statutory::Likeness;
pub(crate) use self::target::Target;
use crate::engine::{Entry, Inputs, Path, Text};
use crate::session::{Address, Document};
use crate::text::Message;

const MOST_NOTES: usize = 200;
const MOST_ORIGINS: usize = 12;

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(crate) enum DecimalMark {
    #[value(alias = ".")]
    Point,
    #[value(alias = ",")]
    Comma,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(crate) enum DateOrder {
    /// Day, month, year
    Dmy,
    /// Month, day, year
    Mdy,
}

/// What the user says where the files leave a doubt.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Options {
    pub(crate) decimal_mark: Option<DecimalMark>,
    pub(crate) date_order: Option<DateOrder>,
    /// The sheets of a workbook to read; if empty, the contents decide.
    pub(crate) sheets: Vec<String>,
    /// The column of the file for a key of the table, whatever the headings say.
    pub(crate) columns: Vec<(String, ColumnName)>,
    /// The pages to read, by the name of a PDF; of any other, the contents decide.
    pub(crate) pages: HashMap<String, Pages>,
    /// Joins statements even if they seem to be of different firms.
    pub(crate) merges_firms: bool,
    /// Keeps the rows that the table has.
    pub(crate) adds: bool,
}

/// The option that would settle a refusal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Doubt {
    DecimalMark,
    DateOrder,
    Sheet,
    Columns,
    Pages,
    Firms,
}

#[derive(Clone, Debug)]
pub(crate) struct Refusal {
    pub(crate) message: Message,
    pub(crate) doubt: Option<Doubt>,
}

impl From<Message> for Refusal {
    fn from(message: Message) -> Self {
        Self { message, doubt: None }
    }
}

impl Refusal {
    fn doubting(doubt: Doubt, message: Message) -> Self {
        Self { message, doubt: Some(doubt) }
    }

    fn at(self, tab: &Tab, (row, column): (u32, u32)) -> Self {
        Self { message: tab.at(row, column, self.message), ..self }
    }
}

/// A column or a list of the table, and the headings or the lines of a form that it was filled from.
#[derive(Clone, Debug)]
pub(crate) struct Placement {
    /// In the first row.
    pub(crate) path: Path,
    pub(crate) origins: Vec<Text>,
}

impl Placement {
    pub(crate) fn in_row(&self, row: usize) -> Path {
        match self.path.column() {
            Some(column) => Path { cell: Some((row, column)), ..self.path },
            None => self.path.at(row),
        }
    }
}

/// The account that an import gives of itself.
#[derive(Default)]
struct Log {
    origins: HashMap<Path, Vec<Text>>,
    notes: Vec<Message>,
    notes_left_out: usize,
    doubt: Option<Doubt>,
}

impl Log {
    fn note(&mut self, message: Message) {
        if self.notes.len() < MOST_NOTES {
            self.notes.push(message);
        } else {
            self.notes_left_out += 1;
        }
    }

    fn place(&mut self, text: Text, path: Path) {
        let origins = self.origins.entry(path).or_default();
        if origins.len() < MOST_ORIGINS && !origins.contains(&text) {
            origins.push(text);
        }
    }
}

/// An import that has been read and can be previewed; `apply` carries it out.
#[derive(Clone, Debug)]
pub(crate) struct Import {
    pub(crate) target: Target,
    /// What was left out, presumed or overwritten.
    pub(crate) notes: Vec<Message>,
    /// The option that would overrule what has been presumed.
    pub(crate) doubt: Option<Doubt>,
    /// Every column, in the table's order.
    pub(crate) placements: Vec<Placement>,
    /// The positions that the rows read will have in the table.
    pub(crate) rows: Vec<usize>,
    change: Change,
}

#[derive(Clone, Debug)]
enum Change {
    /// All rows, those that are kept included.
    Rows(Vector<Inputs>),
    Cells(Vec<(Path, Entry)>),
}

impl Import {
    /// `inputs` are the page's own, without a scenario.
    pub(crate) fn read(
        target: Target,
        inputs: &Inputs,
        sources: &[Source],
        options: &Options,
    ) -> Result<Self, Refusal> {
        let mut log = Log::default();
        let kept = inputs.rows(target.field.key).filter(|_| options.adds).cloned().unwrap_or_default();
        let read = if target.is_periods() { periods::read } else { tables::read };
        let (rows, change) = read(target, inputs, kept, sources, options, &mut log)?;
        let Log { mut origins, mut notes, notes_left_out, doubt } = log;
        let more = Message::new("import-more-notes").with("count", notes_left_out);
        notes.extend((notes_left_out > 0).then_some(more));
        let placed = |path| Placement { path, origins: origins.remove(&path).unwrap_or_default() };
        let placements =
            target.headings(inputs).own_lanes().iter().map(|lane| lane.path).map(placed).collect();
        Ok(Self { target, notes, doubt, placements, rows, change })
    }

    /// Changes the base scenario of `page`, and of the pages that share the table.
    pub(crate) fn apply(&self, document: &mut Document, page: &Text) {
        let table = self.target.field.key;
        match &self.change {
            Change::Rows(rows) => document.replace_rows(page, table, rows),
            Change::Cells(cells) => {
                let active = document.active.take();
                cells
                    .iter()
                    .for_each(|(path, entry)| document.set(&Address::input(page, *path), entry.clone()));
                document.active = active;
            }
        }
    }
}

impl Source {
    /// How well the source's headings or lines fit a table; 0 if it has none of them.
    pub(crate) fn fit(&self, target: Target, inputs: &Inputs) -> usize {
        let headings = target.headings(inputs);
        let fit = |tab| {
            let as_form = if target.is_periods() { Likeness::of(tab).fit() } else { 0 };
            Layout::find(tab, &headings).map_or(0, |layout| layout.fit()).max(as_form)
        };
        self.tabs.iter().filter(|tab| !tab.is_hidden).map(fit).max().unwrap_or(0)
    }

    /// The columns of a table that the user may place, and those of this source to choose from.
    pub(crate) fn mapping(&self, target: Target, inputs: &Inputs, options: &Options) -> Option<Mapping> {
        if target.is_periods() { None } else { tables::mapping(target, inputs, self, options) }
    }

    /// Whether it holds a statutory form beyond doubt. A list of costs also has lines that a form has.
    pub(crate) fn is_statement(&self) -> bool {
        self.tabs.iter().any(|tab| Likeness::of(tab).is_unmistakable())
    }
}

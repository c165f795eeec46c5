//! Fills an input table from files or pasted cells. What is left out or presumed becomes a note.

mod bank;
mod block;
mod cells;
mod dates;
mod filing;
mod firm;
mod headed;
mod ledger;
mod mapping;
mod numbers;
mod options;
mod pages;
mod periods;
mod printed;
mod record;
mod report;
mod selection;
mod source;
mod statutory;
mod tables;
mod target;
#[cfg(test)]
mod tests;
mod vocabulary;
mod words;

use std::borrow::Cow;

pub(crate) use self::block::{Block, Placed};
use self::headed::Layout;
pub(crate) use self::mapping::{ColumnName, Mapping};
pub(crate) use self::options::{DateOrder, DecimalMark, Options};
pub(crate) use self::pages::Pages;
use self::record::Change;
use self::report::Log;
pub(crate) use self::report::{Doubt, Refusal};
pub(crate) use self::source::{EXTENSIONS, Source};
pub(crate) use self::target::Target;
use crate::engine::{Inputs, Path, Text};
use crate::session::{Address, Document};
use crate::text::Message;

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

impl Import {
    /// `inputs` are the page's own, without a scenario.
    pub(crate) fn read(
        target: Target,
        inputs: &Inputs,
        sources: &[Source],
        options: &Options,
    ) -> Result<Self, Refusal> {
        let (mut log, sources) = (Log::default(), &*on_chosen_pages(sources, options)?);
        let kept = inputs.rows(target.field.key).filter(|_| options.adds).cloned().unwrap_or_default();
        let read = if target.is_periods() { periods::read } else { tables::read };
        let (rows, change) = read(target, inputs, kept, sources, options, &mut log)?;
        let Log { mut origins, mut notes, notes_left_out, doubt, .. } = log;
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

fn on_chosen_pages<'a>(sources: &'a [Source], options: &Options) -> Result<Cow<'a, [Source]>, Refusal> {
    let mut sources = Cow::Borrowed(sources);
    for position in 0..sources.len() {
        if let Some(pages) = options.pages.get(&sources[position].name) {
            sources.to_mut()[position]
                .narrow(pages)
                .map_err(|cause| Refusal::doubting(Doubt::Pages, cause))?;
        }
    }
    Ok(sources)
}

impl Source {
    /// How well the source's headings or lines fit a table; 0 if it has none of them.
    pub(crate) fn fit(&self, target: Target, inputs: &Inputs) -> usize {
        let headings = target.headings(inputs);
        let tabs = self.tabs.iter().filter(|tab| !tab.is_hidden);
        let as_table = tabs.filter_map(|tab| Layout::find(tab, &headings)).map(|layout| layout.fit()).max();
        let as_form = target.is_periods().then(|| periods::likeness(self).fit());
        as_table.max(as_form).unwrap_or(0)
    }

    /// The columns of a table that the user may place, and those of this source to choose from.
    pub(crate) fn mapping(&self, target: Target, inputs: &Inputs, options: &Options) -> Option<Mapping> {
        let sources = on_chosen_pages(std::slice::from_ref(self), options).ok()?;
        let mapping = if target.is_periods() { periods::mapping } else { tables::mapping };
        mapping(target, inputs, sources.first()?, options)
    }

    /// Whether it is meant for the statements beyond doubt. A list of costs also has lines that a form has.
    pub(crate) fn is_statement(&self) -> bool {
        self.has_pages() || periods::likeness(self).is_unmistakable()
    }
}

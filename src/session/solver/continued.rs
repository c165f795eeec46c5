//! Rows that one page computes and others take after those of a shared table: a plan's years in the analysis.

use super::Found;
use super::doubts::doubts_of;
use crate::engine::{Cell, Entry, Field, Guards, Inputs, Outcome, Path, Reason, Report, Text, Value, trace};
use crate::session::{Address, Document, Page};
use crate::text::{Labels, Message};

/// Follows the name of such a row. It is the same in both languages, as computed results know none.
const MARK: &str = " P";

pub(super) struct Continuation<'a> {
    pub(super) source: &'a Page,
    /// The key of the source's result table.
    results: &'static str,
    table: &'static Field,
}

impl<'a> Continuation<'a> {
    /// By the first page whose switch is on, if `page` takes such rows.
    pub(super) fn of(document: &'a Document, page: &Page) -> Option<Self> {
        let table = page.sheet.inputs().iter().find(|table| table.is_continued && page.shares(table.key))?;
        document.pages.iter().filter(|source| source.shares(table.key)).find_map(|source| {
            let switch = source.sheet.inputs().iter().find(|field| field.continues.is_some())?;
            let (results, _) = switch.continues.filter(|(_, shared)| *shared == table.key)?;
            let entry = document.entry(&Address::input(&source.name, Path::of(switch.key)))?;
            (entry.value() == Some(&Value::Flag(true))).then_some(Self { source, results, table })
        })
    }

    /// Adds the rows to the `inputs` of `page`, each cell as if it were a link. Returns what is to be said of them.
    pub(super) fn append(
        &self,
        page: &Page,
        inputs: &mut Inputs,
        found: &Found,
    ) -> Option<(Path, Vec<Message>)> {
        let report = &found.solutions.get(&self.source.name)?.report;
        let (first, ((), guards)) =
            (inputs.row_count(self.table.key), Guards::around(|| report.watch_rows()));
        let row = |row| {
            let path = |column| Path::cell(self.table.key, first + row, column);
            self.row(report, row, |column, cell| trace::feed(&page.name, path(column), &[cell], guards))
        };
        let rows = || (0..report.row_count(self.results)).map(row).collect::<Outcome<Vec<_>>>();
        match report.failure().map_or_else(rows, Err) {
            Ok(rows) => inputs.continue_with(self.table.key, rows),
            Err(reason) => return Some(self.missing(reason)),
        }
        let doubts = doubts_of(self.source, report, |cell| cell.key != self.table.key);
        (!doubts.is_empty()).then(|| (Path::of(self.table.key), doubts))
    }

    fn row(&self, report: &Report, row: usize, feed: impl Fn(&'static str, Cell)) -> Outcome<Inputs> {
        let (mut record, no_formula) = (Inputs::blank(&self.table.columns), Text::default());
        for column in &self.table.columns {
            let Some(cell) = report.linked(&self.source.name, Path::cell(self.results, row, column.key))
            else {
                continue;
            };
            let entry = match cell.passed_on()? {
                Value::Text(name) => Entry::Value(Value::Text(format!("{name}{MARK}").into())),
                value => {
                    feed(column.key, cell);
                    Entry::Formula { source: no_formula.clone(), value: Some(value) }
                }
            };
            record.set(Path::of(column.key), entry);
        }
        Ok(record)
    }

    fn missing(&self, reason: Reason) -> (Path, Vec<Message>) {
        let message = Message::new("link-no-planned-years")
            .with_both("page", |language| self.source.short_name(language))
            .with_both("reason", |language| Labels::new(self.source.sheet, language).reason(reason));
        (Path::of(self.table.key), vec![message])
    }
}

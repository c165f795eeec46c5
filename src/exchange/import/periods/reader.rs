//! Tells what a source holds for `periods`: a filing, printed forms, a trial balance, forms or a plain table.

use std::rc::Rc;

use crate::engine::Inputs;
use crate::exchange::import::firm::Firm;
use crate::exchange::import::headed::Layout;
use crate::exchange::import::mapping::{LEDGER_ROLES, Mapping};
use crate::exchange::import::options::Options;
use crate::exchange::import::record::Patch;
use crate::exchange::import::report::{Doubt, Log, Refusal};
use crate::exchange::import::selection::{chosen_tabs, note_unread, with_hidden};
use crate::exchange::import::source::{Source, Tab};
use crate::exchange::import::statutory::{Forms, Likeness};
use crate::exchange::import::target::{Headings, Target};
use crate::exchange::import::{filing, ledger, printed};
use crate::text::Message;

/// Lines that gather several rows of a form, under labels that no form has.
const OWN_LINES: [&str; 6] =
    ["cash", "long_loans", "short_loans", "own_output", "consumption", "financial_costs"];

pub(super) struct Reader<'a> {
    pub(super) headings: Rc<Headings>,
    pub(super) options: &'a Options,
    pub(super) forms: Forms,
    /// From plain tables.
    pub(super) patches: Vec<Patch>,
}

impl Reader<'_> {
    pub(super) fn read(&mut self, source: &Source, log: &mut Log) -> Result<Firm, Refusal> {
        self.forms.begin_file();
        if !source.sentences.is_empty() {
            filing::read(source, &mut self.forms, log)?;
            return Ok(Firm::of(source, &[]));
        }
        let tabs = chosen_tabs(source, self.options)?;
        let (printed, mut used) = (printed::statements(source), Vec::new());
        // A workbook or a report that has the statements themselves may have their trial balance too.
        let ledger = first_ledger(&tabs, self.options)?.filter(|table| {
            let is_form = |tab: &Tab| {
                !std::ptr::eq(tab, table.tab)
                    && Likeness::of(tab).is_unmistakable()
                    && ledger::Table::find(tab).is_none()
            };
            let is_printed = printed
                .as_ref()
                .is_some_and(|tab| source.has_pages() && Likeness::of(tab).is_official && is_form(tab));
            !is_printed && !tabs.iter().any(|tab| is_form(tab))
        });
        match (ledger, &printed) {
            (Some(table), _) => {
                ledger::read(&table, self.options, &mut self.forms, log)?;
                used.push(table.tab);
            }
            (None, Some(tab)) => {
                tab.notes.iter().for_each(|note| log.note(note.clone().at(&source.name)));
                self.forms.add(tab, self.options, log)?;
                return Ok(Firm::of(source, &[tab]));
            }
            (None, None) if source.has_pages() => {}
            (None, None) => used = self.read_sheets(&tabs, log)?,
        }
        if used.is_empty() {
            let cause = printed::unreadable(source)
                .unwrap_or(with_hidden(Message::new("import-no-statements"), source))
                .at(&source.name);
            let may_help = source.has_pages() && !source.is_narrowed && printed::unreadable(source).is_none();
            return Err(Refusal { message: cause, doubt: may_help.then_some(Doubt::Pages) });
        }
        note_unread(source, &tabs, |tab| used.iter().any(|own| std::ptr::eq(*own, tab)), log);
        Ok(Firm::of(source, &used))
    }

    /// Gives those that held anything.
    fn read_sheets<'a>(&mut self, tabs: &[&'a Tab], log: &mut Log) -> Result<Vec<&'a Tab>, Refusal> {
        let sorted = |tab| {
            let likeness = Likeness::of(tab);
            (tab, Layout::find(tab, &self.headings).filter(|own| is_plain(own, likeness)), likeness)
        };
        let mut tables: Vec<_> = tabs.iter().copied().map(sorted).collect();
        let columns = self.options.columns.iter().filter(|(key, _)| !LEDGER_ROLES.contains(&key.as_str()));
        let columns: Vec<_> = columns.cloned().collect();
        if let Some((tab, layout, _)) = tables.first_mut().filter(|_| !columns.is_empty()) {
            *layout = Some(Layout::assigned(tab, layout.take(), &self.headings, &columns)?);
        }
        // In a report of ours, the other sheets hold results under the same labels.
        if let Some(titled) =
            tables.iter().position(|(_, layout, _)| layout.as_ref().is_some_and(Layout::is_titled))
        {
            tables = vec![tables.swap_remove(titled)];
        }
        let mut used = Vec::new();
        for (tab, layout, likeness) in tables {
            match layout {
                Some(layout) => {
                    let patch = |record| Patch { record, place: tab.place.clone(), yields: false };
                    self.patches.extend(layout.records(self.options, log)?.into_iter().map(patch));
                }
                None if likeness.fit() > 0 && ledger::Table::find(tab).is_none() => {
                    self.forms.add(tab, self.options, log)?
                }
                None => continue,
            }
            used.push(tab);
        }
        Ok(used)
    }
}

/// Columns that the user has placed are those of the sheet that looks like a trial balance, or of the first.
fn first_ledger<'a>(tabs: &[&'a Tab], options: &Options) -> Result<Option<ledger::Table<'a>>, Refusal> {
    let tab = tabs.iter().find(|tab| ledger::Table::find(tab).is_some()).or(tabs.first());
    let is_form = |tab: &Tab| ledger::Table::find(tab).is_none() && Likeness::of(tab).is_official;
    match tab {
        Some(tab) if options.columns.is_empty() || !is_form(tab) => {
            ledger::Table::assigned(tab, &options.columns)
        }
        _ => Ok(None),
    }
}

/// Many lines have the same label in both, but not the same meaning: a form's payables include its loans.
fn is_plain(layout: &Layout<'_>, likeness: Likeness) -> bool {
    let as_form = likeness.fit();
    as_form == 0
        || OWN_LINES.into_iter().filter(|key| layout.has_heading(key)).count() > 2
        || (layout.fit_of_headings() >= as_form && (layout.is_titled() || !likeness.is_official))
}

pub(in crate::exchange::import) fn likeness(source: &Source) -> Likeness {
    let tabs = || source.tabs.iter().filter(|tab| !tab.is_hidden);
    if !source.sentences.is_empty() || tabs().any(|tab| ledger::Table::find(tab).is_some()) {
        return Likeness::CERTAIN;
    }
    let printed = printed::statements(source);
    tabs().filter(|_| !source.has_pages()).chain(&printed).map(Likeness::of).max().unwrap_or_default()
}

/// Only a trial balance has columns to place; the lines of a form go by their labels.
pub(in crate::exchange::import) fn mapping(
    _: Target,
    _: &Inputs,
    source: &Source,
    options: &Options,
) -> Option<Mapping> {
    Some(first_ledger(&chosen_tabs(source, options).ok()?, options).ok()??.mapping())
}

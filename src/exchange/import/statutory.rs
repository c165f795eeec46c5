//! Reads the Czech statutory balance sheet and income statement (decree 500/2002 Sb.).
//!
//! `scan` cuts a sheet into statements, `matching` gives their rows the items of the vocabulary, and
//! `lines` turns the items into the lines of `periods`. `forms` joins the statements of several files.

mod arrangement;
pub(super) mod captions;
mod checks;
pub(super) mod columns;
pub(super) mod designation;
mod details;
mod forms;
mod lines;
mod matching;
mod scan;
pub(super) mod when;

use std::collections::HashMap;

pub(super) use self::checks::with_amount;
pub(super) use self::forms::{Forms, Reading, Unit};
pub(super) use self::lines::{Amounts, is_cost};
use self::matching::Fate;
use self::scan::{Line, Scan, Statement};
use self::when::Certainty;
use super::numbers::Numbers;
use super::options::Options;
use super::report::{Log, Refusal};
use super::source::Tab;
use super::target::{EXACT_FIT, Target};
use super::vocabulary::{self, Item, Layout};
use crate::engine::Kind;
use crate::text::read::{Mark, Marks};
use crate::text::{Labels, Message, Side};

/// How much a sheet looks like a form.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Likeness {
    known_lines: usize,
    /// It has what no plain table does: designations, row numbers, gross and net, "current" and "previous".
    pub(super) is_official: bool,
}

impl Likeness {
    /// Of a filing or a trial balance, which can be nothing else.
    pub(super) const CERTAIN: Self = Self { known_lines: 100, is_official: true };

    pub(super) fn of(tab: &Tab) -> Self {
        let scan = Scan::of(tab, None);
        let lines = scan.statements.iter().flat_map(|own| &own.lines);
        Self {
            known_lines: lines.filter(|line| vocabulary::is_known(&line.words)).count(),
            is_official: scan.is_official,
        }
    }

    /// Comparable with `Layout::fit`; 0 if the sheet is no form.
    pub(super) fn fit(self) -> usize {
        if self.known_lines > 1 { self.known_lines * EXACT_FIT } else { 0 }
    }

    pub(super) fn is_unmistakable(self) -> bool {
        self.known_lines >= if self.is_official { 6 } else { 20 }
    }
}

impl Forms {
    pub(super) fn add(&mut self, tab: &Tab, options: &Options, log: &mut Log) -> Result<(), Refusal> {
        let scan = Scan::of(tab, self.year);
        self.year = scan.year;
        self.is_year_stated = scan.certainty.map_or(self.is_year_stated, |own| own == Certainty::Stated);
        if let Some(year) = scan.year.filter(|_| scan.goes_by_title && !self.is_year_stated) {
            log.note(Message::new("import-year-presumed").with("year", year).at(&tab.place));
        }
        scan.notes.into_iter().for_each(|note| log.note(note));
        let cells = scan.statements.iter().flat_map(|own| &own.lines).flat_map(|line| line.amounts());
        let numbers = Numbers::settle(
            cells.flatten().map(|(_, datum)| (datum, Kind::Money)),
            tab.separator,
            options.decimal_mark,
        );
        // No printed form has three decimal places, unless it is in millions.
        let is_grouped = !tab.spots.is_empty() && scan.statements.iter().all(|own| own.unit.tens != Some(6));
        let numbers = if is_grouped {
            numbers.or(Marks { point: Mark::Thousands, comma: Mark::Thousands })
        } else {
            numbers
        };
        for statement in &scan.statements {
            // Where a statement gives no sign of its layout, one for the same periods may.
            let beside = || {
                scan.statements
                    .iter()
                    .filter(|other| other.periods == statement.periods)
                    .find_map(matching::layout_of)
            };
            let layout = matching::layout_of(statement).or_else(beside).unwrap_or(Layout::New);
            self.add_statement(tab, statement, layout, &numbers, log)?;
        }
        Ok(())
    }

    fn add_statement(
        &mut self,
        tab: &Tab,
        statement: &Statement,
        layout: Layout,
        numbers: &Numbers,
        log: &mut Log,
    ) -> Result<(), Refusal> {
        let mut columns = vec![Amounts::default(); statement.periods.len()];
        let (fates, mut rows) = (matching::fates(statement, layout), HashMap::new());
        for (line, fate) in statement.lines.iter().zip(fates.iter().copied()) {
            let mut note = |message: Message| {
                log.note(tab.at(line.row.index, line.label_column, message.quoting("text", &line.text)))
            };
            let entry = match fate {
                Fate::Item(entry) => entry,
                Fate::Designated(entry) => {
                    let label = |language| {
                        let labels = Target::statements().map(|own| Labels::new(own.sheet, language));
                        labels.map(|own| own.field(Side::Input, entry.path())).unwrap_or_default()
                    };
                    note(Message::new("import-by-designation").with_both("line", label));
                    entry
                }
                Fate::Unknown => {
                    note(Message::new("import-unknown-line"));
                    continue;
                }
                Fate::Included => continue,
            };
            rows.insert(entry.item, line);
            let mut has_amount = false;
            for (amounts, cell) in columns.iter_mut().zip(line.amounts()) {
                let Some((column, datum)) = cell else { continue };
                let amount =
                    numbers.amount(datum).map_err(|refusal| refusal.at(tab, (line.row.index, column)))?;
                has_amount |= amount.is_some_and(|own| !own.is_zero());
                amounts.set(entry.item, amount);
            }
            match entry.item {
                Item::Transfer if has_amount => note(Message::new("import-transfer")),
                Item::Transfer => {}
                _ if line.has_amounts() => log.place(line.text.clone(), entry.path()),
                _ => {}
            }
        }
        if !tab.spots.is_empty() {
            details::check(tab, statement, &fates, numbers, log);
        }
        let at_row = |item, message: Message| match rows.get(&item) {
            Some(Line { row, label_column, text, .. }) => {
                tab.at(row.index, *label_column, message.quoting("text", text))
            }
            None => message,
        };
        let periods = statement.periods.iter().cloned().zip(columns).collect();
        let (part, unit, place) = (statement.part, statement.unit.clone(), tab.place.clone());
        self.take(Reading { part, layout, periods, unit, place, is_itemised: false }, at_row, log);
        Ok(())
    }
}

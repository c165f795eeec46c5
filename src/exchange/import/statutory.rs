//! Reads the Czech statutory balance sheet and income statement (decree 500/2002 Sb.).
//!
//! `scan` cuts a sheet into statements, `matching` gives their rows the items of the vocabulary, and
//! `lines` turns the items into the lines of `periods`.

mod arrangement;
mod captions;
mod columns;
mod designation;
mod lines;
mod matching;
mod scan;
mod when;

use std::collections::HashSet;

use rust_decimal::Decimal;

use self::lines::Amounts;
use self::matching::Fate;
use self::scan::{Scan, Statement};
use self::when::When;
pub(super) use self::when::end_of_period;
use super::numbers::Numbers;
use super::record::{Patch, Record};
use super::source::Tab;
use super::target::EXACT_FIT;
use super::vocabulary::{self, Item, Layout, Part};
use super::{Log, Options, Refusal, Target};
use crate::engine::{Entry, Kind, Path};
use crate::text::{Labels, Message, Side};

/// How much a sheet looks like a form.
#[derive(Clone, Copy)]
pub(super) struct Likeness {
    known_lines: usize,
    /// It has what no plain table does: designations, row numbers, gross and net, "current" and "previous".
    pub(super) is_official: bool,
}

impl Likeness {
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

/// The statements of one import, which may lend each other their year.
#[derive(Default)]
pub(super) struct Forms {
    columns: Vec<Column>,
    year: Option<i16>,
    file: usize,
}

/// One period of one statement.
struct Column {
    when: When,
    part: Part,
    layout: Layout,
    amounts: Amounts,
    /// The power of ten of the unit, if the form names it.
    unit: Option<u32>,
    is_comparison: bool,
    file: usize,
    place: String,
}

impl Forms {
    pub(super) fn begin_file(&mut self) {
        self.file += 1;
    }

    pub(super) fn add(&mut self, tab: &Tab, options: &Options, log: &mut Log) -> Result<(), Refusal> {
        let scan = Scan::of(tab, self.year);
        self.year = scan.year;
        scan.notes.into_iter().for_each(|note| log.note(note));
        let cells = scan.statements.iter().flat_map(|own| &own.lines).flat_map(|line| line.amounts());
        let numbers = Numbers::settle(
            cells.flatten().map(|(_, datum)| (datum, Kind::Money)),
            tab.separator,
            options.decimal_mark,
        );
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
        for (line, fate) in statement.lines.iter().zip(matching::fates(statement, layout)) {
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
        let mut remarks = Vec::new();
        for (position, (when, mut amounts)) in statement.periods.iter().zip(columns).enumerate() {
            amounts.find_inner_accruals(statement.part, layout);
            remarks.extend(amounts.turn_negative_costs(layout).then_some("import-negative-costs"));
            remarks.extend(amounts.lumps(statement.part, layout));
            self.columns.push(Column {
                when: when.clone(),
                part: statement.part,
                layout,
                amounts,
                unit: statement.unit,
                is_comparison: position == 0 && statement.periods.len() == 2,
                file: self.file,
                place: tab.place.clone(),
            });
        }
        remarks.sort_unstable();
        remarks.dedup();
        remarks.into_iter().for_each(|id| log.note(Message::new(id).at(&tab.place)));
        Ok(())
    }

    pub(super) fn finish(mut self, log: &mut Log) -> Vec<Patch> {
        self.columns.retain(|column| !column.amounts.is_empty());
        // A statement that names no year or unit has that of the next one that does.
        let first_year = self.columns.iter().filter(|own| !own.is_comparison).find_map(|own| own.when.year());
        let units: Vec<_> =
            self.columns.iter().filter_map(|column| Some((column.file, column.unit?))).collect();
        let is_mixed = units.windows(2).any(|pair| pair[0].1 != pair[1].1);
        if is_mixed {
            log.note(Message::new("import-units-mixed"));
        } else if units.first().is_some_and(|(_, unit)| *unit != 3) {
            log.note(Message::new("import-not-thousands"));
        }
        if first_year.is_none() && self.columns.iter().any(|column| column.when.is_relative()) {
            log.note(Message::new("import-no-year"));
        }
        // A period's own form comes before another's comparison, and a capital total after the assets'.
        self.columns.sort_by_key(|column| (column.is_comparison, column.part));
        let mut seen = HashSet::new();
        let patch = |column: Column| {
            let name = column.when.dated(first_year).name();
            let unit = column.unit.or_else(|| Some(units.iter().find(|(file, _)| *file == column.file)?.1));
            let scale =
                unit.filter(|_| is_mixed).map_or(Decimal::ONE, |tens| Decimal::new(10_i64.pow(tens), 3));
            let has_assets = seen.iter().any(|(_, part, own)| *part == Part::Assets && *own == name);
            let lines =
                column.amounts.lines(column.part, column.layout).into_iter().filter(|(key, amount)| {
                    *key != "total_assets" || column.part == Part::Assets || (!has_assets && amount.is_some())
                });
            let entry = |key, amount: Decimal| {
                Entry::Value(
                    amount
                        .saturating_mul(if key == "employees" { Decimal::ONE } else { scale })
                        .normalize()
                        .into(),
                )
            };
            let cells = lines
                .map(|(key, amount)| (Path::of(key), amount.map_or(Entry::Blank, |own| entry(key, own))))
                .collect();
            // A later sheet of one workbook is more likely an analysis of the statement than a correction.
            let is_again = !seen.insert((column.file, column.part, name.clone()));
            Patch {
                record: Record { name: Some(name.into()), cells },
                place: column.place,
                yields: column.is_comparison || is_again,
            }
        };
        self.columns.into_iter().map(patch).collect()
    }
}

//! Gathers the statements of one import, from whatever source, into periods of one firm in one unit.

use std::collections::HashSet;

use rust_decimal::Decimal;

use super::checks::{self, Fault};
use super::lines::Amounts;
use super::when::When;
use crate::engine::{Entry, Path};
use crate::exchange::import::record::{Patch, Record};
use crate::exchange::import::report::{Doubt, Log, Refusal};
use crate::exchange::import::vocabulary::{Item, Layout, Part};
use crate::exchange::import::words::CROWNS;
use crate::text::Message;

/// What a form says of its amounts.
#[derive(Clone, Debug, Default)]
pub(in crate::exchange::import) struct Unit {
    /// The power of ten.
    pub(in crate::exchange::import) tens: Option<u32>,
    pub(in crate::exchange::import) currency: Option<String>,
}

/// One part of the forms, as a source gives it.
pub(in crate::exchange::import) struct Reading {
    pub(in crate::exchange::import) part: Part,
    pub(in crate::exchange::import) layout: Layout,
    /// Oldest first.
    pub(in crate::exchange::import) periods: Vec<(When, Amounts)>,
    pub(in crate::exchange::import) unit: Unit,
    pub(in crate::exchange::import) place: String,
    /// A row that is absent has no amount, rather than a part in another row.
    pub(in crate::exchange::import) is_itemised: bool,
}

/// The statements of one import, which may lend each other their year.
#[derive(Default)]
pub(in crate::exchange::import) struct Forms {
    columns: Vec<Column>,
    pub(super) year: Option<i16>,
    /// A title in this file has said that the year is the form's.
    pub(super) is_year_stated: bool,
    file: usize,
}

/// One period of one statement.
struct Column {
    when: When,
    part: Part,
    layout: Layout,
    amounts: Amounts,
    unit: Unit,
    is_comparison: bool,
    file: usize,
    place: String,
}

impl Forms {
    pub(in crate::exchange::import) fn begin_file(&mut self) {
        (self.file, self.is_year_stated) = (self.file + 1, false);
    }

    /// `at_row` gives a note the place and the `text` of an item's row.
    pub(in crate::exchange::import) fn take(
        &mut self,
        reading: Reading,
        at_row: impl Fn(Item, Message) -> Message,
        log: &mut Log,
    ) {
        let Reading { part, layout, periods, unit, place, is_itemised } = reading;
        let (count, mut remarks) = (periods.len(), Vec::new());
        for (position, (when, mut amounts)) in periods.into_iter().enumerate() {
            amounts.find_inner_accruals(part, layout);
            remarks.extend(amounts.turn_negative_costs(layout).then_some("import-negative-costs"));
            if let Some(item) = checks::mend_sign(&mut amounts, part, layout) {
                log.note(at_row(
                    item,
                    Message::new("import-sign-turned").with("period", when.clone().name()),
                ));
            }
            for Fault { item, printed, sum } in checks::faults(&amounts, part, layout) {
                log.note(at_row(item, checks::mismatch("import-row-sum", &when, printed, sum)));
            }
            remarks.extend(amounts.lumps(part, layout).filter(|_| !is_itemised));
            let is_comparison = position == 0 && count == 2;
            let (unit, place) = (unit.clone(), place.clone());
            self.columns.push(Column {
                when,
                part,
                layout,
                amounts,
                unit,
                is_comparison,
                file: self.file,
                place,
            });
        }
        remarks.sort_unstable();
        remarks.dedup();
        remarks.into_iter().for_each(|id| log.note(Message::new(id).at(&place)));
    }

    /// `are_one_firm` overrules the signs that they are not.
    pub(in crate::exchange::import) fn finish(
        mut self,
        are_one_firm: bool,
        log: &mut Log,
    ) -> Result<Vec<Patch>, Refusal> {
        self.columns.retain(|column| !column.amounts.is_empty());
        self.check_currency(log)?;
        // A statement that names no year or unit has that of the next one that does.
        let first_year = self.columns.iter().filter(|own| !own.is_comparison).find_map(|own| own.when.year());
        let units: Vec<_> =
            self.columns.iter().filter_map(|column| Some((column.file, column.unit.tens?))).collect();
        let is_mixed = units.windows(2).any(|pair| pair[0].1 != pair[1].1);
        match units.first() {
            _ if is_mixed => log.note(Message::new("import-units-mixed")),
            Some((_, 0)) => log.note(Message::new("import-not-thousands")),
            Some((_, 6)) => log.note(Message::new("import-in-millions")),
            _ => {}
        }
        if first_year.is_none() && self.columns.iter().any(|column| column.when.is_relative()) {
            log.note(Message::new("import-no-year"));
        }
        // A period's own form comes before another's comparison, and a capital total after the assets'.
        self.columns.sort_by_key(|column| (column.is_comparison, column.part));
        let (mut seen, mut sizes, mut patches) = (HashSet::new(), Vec::new(), Vec::new());
        for column in &self.columns {
            let name = column.when.clone().dated(first_year).name();
            let tens =
                column.unit.tens.or_else(|| Some(units.iter().find(|(file, _)| *file == column.file)?.1));
            let scale =
                tens.filter(|_| is_mixed).map_or(Decimal::ONE, |tens| Decimal::new(10_i64.pow(tens), 3));
            let has_assets = seen.iter().any(|(_, part, own)| *part == Part::Assets && *own == name);
            let lines =
                column.amounts.lines(column.part, column.layout).into_iter().filter(|(key, amount)| {
                    *key != "total_assets" || column.part == Part::Assets || (!has_assets && amount.is_some())
                });
            let scaled = |key, amount: Decimal| {
                amount.saturating_mul(if key == "employees" { Decimal::ONE } else { scale })
            };
            let entry = |key, amount| Entry::Value(scaled(key, amount).normalize().into());
            let cells = lines
                .map(|(key, amount)| (Path::of(key), amount.map_or(Entry::Blank, |own| entry(key, own))));
            let record = Record { name: Some(name.as_str().into()), cells: cells.collect() };
            sizes.extend(
                column.amounts.get(Item::Total).map(|total| (column, name.clone(), scaled("", total))),
            );
            // A later sheet of one workbook is more likely an analysis of the statement than a correction.
            let is_again = !seen.insert((column.file, column.part, name));
            patches.push(Patch {
                record,
                place: column.place.clone(),
                yields: column.is_comparison || is_again,
            });
        }
        if !are_one_firm {
            check_sizes(&sizes)?;
        }
        Ok(patches)
    }

    fn check_currency(&self, log: &mut Log) -> Result<(), Message> {
        let mut named =
            self.columns.iter().filter_map(|column| Some((column.unit.currency.as_deref()?, &column.place)));
        let Some((first, place)) = named.next() else { return Ok(()) };
        if let Some((other, place)) = named.find(|(other, _)| *other != first) {
            return Err(Message::new("import-currencies")
                .quoting("one", first)
                .quoting("other", other)
                .at(place));
        }
        if first != CROWNS {
            log.note(Message::new("import-foreign-currency").quoting("currency", first).at(place));
        }
        Ok(())
    }
}

/// Two files may restate a year's total assets, but not by half.
fn check_sizes(sizes: &[(&Column, String, Decimal)]) -> Result<(), Refusal> {
    for (position, (column, period, size)) in sizes.iter().enumerate() {
        let differs = |other: &Decimal| {
            size.min(other).saturating_mul(3.into()) < size.max(other).saturating_mul(2.into())
        };
        let is_rival = |(other, name, size): &&(&Column, String, Decimal)| {
            other.file != column.file && name == period && differs(size)
        };
        if let Some((other, ..)) = sizes[..position].iter().find(is_rival) {
            let cause =
                Message::new("import-other-size").with("other", &other.place).quoting("period", period);
            return Err(Refusal::doubting(Doubt::Firms, cause.at(&column.place)));
        }
    }
    Ok(())
}

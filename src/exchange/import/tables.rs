//! Imports into an ordinary table or list, from the one sheet of each source that holds it.

use std::collections::HashMap;
use std::rc::Rc;

use imbl::Vector;

use super::headed::Layout;
use super::mapping::Mapping;
use super::options::Options;
use super::printed;
use super::record::{Change, Record};
use super::report::{Doubt, Log, Refusal};
use super::selection::{chosen_tabs, note_unread, with_hidden};
use super::source::{Source, Tab};
use super::target::{Headings, Target, row_name};
use crate::engine::{Field, Inputs, Path, Value};
use crate::text::{Message, plain};

/// The positions of the rows read, and the table with them.
pub(super) fn read(
    target: Target,
    inputs: &Inputs,
    kept: Vector<Inputs>,
    sources: &[Source],
    options: &Options,
    log: &mut Log,
) -> Result<(Vec<usize>, Change), Refusal> {
    let mut records = Vec::new();
    for source in sources {
        records.extend(best_layout(target, inputs, source, options, log)?.records(options, log)?);
        if records.len() + kept.len() > target.field.max_rows {
            return Err(Message::too_many_rows(target.field.max_rows).at(&source.name).into());
        }
    }
    if let Some(master) = target.field.per_row_of {
        let files: Vec<_> = sources.iter().map(|source| source.name.as_str()).collect();
        return Ok(list_cells(target, master, inputs, records).map_err(|cause| cause.at(files.join(", ")))?);
    }
    if target.is_movements() && is_outside_period(target, inputs, &records) {
        log.note(Message::new("import-period-to-set"));
    }
    let positions = (kept.len()..).take(records.len()).collect();
    let rows = records.into_iter().map(|record| record.into_row(target));
    Ok((positions, Change::Rows(kept.into_iter().chain(rows).collect())))
}

/// Whether a movement falls outside the first and last day that the worksheet has so far.
fn is_outside_period(target: Target, inputs: &Inputs, records: &[Record]) -> bool {
    let date = |value: &Value| if let Value::Date(date) = value { Some(*date) } else { None };
    let day = |key: &'static str| {
        Field::find(target.sheet.inputs(), key)?;
        date(inputs.effective(Path::of(key))?)
    };
    let Some((first, last)) = day("start_date").zip(day("end_date")) else { return false };
    let cells = records.iter().flat_map(|record| &record.cells);
    cells.filter_map(|(_, entry)| date(entry.value()?)).any(|own| own < first || own > last)
}

/// The columns to choose from, and what each is taken for so far.
pub(super) fn mapping(
    target: Target,
    inputs: &Inputs,
    source: &Source,
    options: &Options,
) -> Option<Mapping> {
    let (tabs, headings) = (chosen_tabs(source, options).ok()?, target.headings(inputs));
    let found = found_layout(&tabs, &headings, source).ok()?;
    let tab = found.as_ref().map(|layout| layout.tab).or(tabs.first().copied())?;
    Some(Layout::assigned(tab, found, &headings, &options.columns).ok()?.mapping())
}

fn best_layout<'a>(
    target: Target,
    inputs: &Inputs,
    source: &'a Source,
    options: &Options,
    log: &mut Log,
) -> Result<Layout<'a>, Refusal> {
    let (tabs, headings) = (chosen_tabs(source, options)?, target.headings(inputs));
    if tabs.is_empty() {
        let cause = Message::new(if source.has_pages() {
            "import-no-table-printed"
        } else {
            "import-only-statements"
        });
        return Err(printed::unreadable(source).unwrap_or(cause).at(&source.name).into());
    }
    let found = found_layout(&tabs, &headings, source)?;
    let tab = found.as_ref().map(|layout| layout.tab).or(tabs.first().copied());
    let layout = match tab.filter(|_| !options.columns.is_empty()) {
        Some(tab) => Layout::assigned(tab, found, &headings, &options.columns)?,
        None => found.ok_or_else(|| {
            Refusal::doubting(Doubt::Columns, with_hidden(headings.not_found(), source).at(&source.name))
        })?,
    };
    note_unread(source, &tabs, |tab| std::ptr::eq(tab, layout.tab), log);
    Ok(layout)
}

/// The table in the one sheet that fits best.
fn found_layout<'a>(
    tabs: &[&'a Tab],
    headings: &Rc<Headings>,
    source: &Source,
) -> Result<Option<Layout<'a>>, Refusal> {
    let mut layouts: Vec<_> = tabs.iter().filter_map(|tab| Layout::find(tab, headings)).collect();
    let best = layouts.iter().map(Layout::fit).max();
    layouts.retain(|layout| Some(layout.fit()) == best);
    if layouts.len() > 1 {
        let names: Vec<_> = layouts.iter().map(|layout| layout.tab.name.as_str()).collect();
        let message = Message::new("import-several-sheets").with("names", names.join(", ")).at(&source.name);
        return Err(Refusal::doubting(Doubt::Sheet, message));
    }
    Ok(layouts.pop().or_else(|| Layout::unheaded(tabs.first().filter(|_| tabs.len() == 1)?, headings)))
}

/// Gives each record to the row of `master` that it names, or else to the one in its position.
fn list_cells(
    target: Target,
    master: &'static str,
    inputs: &Inputs,
    records: Vec<Record>,
) -> Result<(Vec<usize>, Change), Message> {
    let count = inputs.row_count(master);
    let rows: HashMap<_, _> =
        (0..count).rev().map(|row| (plain::fold(&row_name(inputs, master, row)), row)).collect();
    let (mut cells, mut is_taken) = (Vec::new(), vec![false; count]);
    for (position, record) in records.into_iter().enumerate() {
        let row = match &record.name {
            Some(name) => *rows.get(&plain::fold(name)).ok_or_else(|| target.no_such_row(master, name))?,
            None => position,
        };
        match is_taken.get_mut(row) {
            None => {
                return Err(Message::new("written-list-too-long").with("table", master).at(target.field.key));
            }
            Some(true) => {
                return Err(Message::new("import-row-twice").with("name", row_name(inputs, master, row)));
            }
            Some(taken) => *taken = true,
        }
        cells.extend(record.cells.into_iter().map(|(path, entry)| (path.at(row), entry)));
    }
    Ok(((0..count).filter(|row| is_taken[*row]).collect(), Change::Cells(cells)))
}

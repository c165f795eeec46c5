//! What hands that are used to a spreadsheet expect of typing.

use rust_decimal::Decimal;

use super::Workbench;
use super::cursor::{Spot, reach};
use crate::engine::{Entry, Field, Inputs, Kind, Path, RowEdit, Value};
use crate::formula::{self, Expression};
use crate::session::links::{self, Extent};
use crate::session::{Address, Document};
use crate::text::grid::Source;
use crate::text::read::{self, Figure, Marks, Unit};
use crate::text::{Language, Side};
use crate::tui::input::Key;

/// Tab, having committed a cell of a table, begins a run along its row.
pub(super) fn begin_run(workbench: &mut Workbench) {
    if workbench.grid().is_some_and(|grid| !grid.key().is_empty()) {
        let column = workbench.position().1;
        workbench.view.run_start.get_or_insert(column);
    }
}

/// In a run, Tab moves right, and Enter down to the column where it began. False if the key is not the run's.
pub(super) fn run_key(workbench: &mut Workbench, key: Key) -> bool {
    let (Some(start), Some((rows, columns))) = (workbench.view.run_start, workbench.grid().map(reach)) else {
        return false;
    };
    let (row, column) = workbench.position();
    let (position, goes_on) = match key {
        Key::Tab if column + 1 < columns => ((row, column + 1), true),
        Key::BackTab => ((row, column.saturating_sub(1)), true),
        Key::Tab | Key::Enter => (((row + 1).min(rows.saturating_sub(1)), start), false),
        Key::Char(_) | Key::Backspace | Key::F(2 | 3) => return false,
        _ => {
            workbench.view.run_start = None;
            return false;
        }
    };
    *workbench.view.spot_mut() = Spot { position, anchor: None };
    workbench.view.run_start = goes_on.then_some(start);
    true
}

/// `+10%` or `-10%`, typed in a scenario where an amount belongs, as a formula on the base's value.
pub(super) fn relative_to_base(
    document: &Document,
    address: &Address,
    text: &str,
    language: Language,
) -> Option<String> {
    let marks = Marks::typed(language);
    let kind = address.field(document).filter(|_| document.active.is_some())?.kind;
    let is_signed =
        text.trim_start().starts_with(['+', '-', '−', '–']) && matches!(kind, Kind::Money | Kind::Number);
    let Figure { value, unit: Unit::Percent } = read::number(text, marks).ok().filter(|_| is_signed)? else {
        return None;
    };
    Some(format!(
        "={}*{}",
        links::name_of_base(document, address, language)?,
        (value / Decimal::ONE_HUNDRED).checked_add(Decimal::ONE)?.normalize()
    ))
}

/// A formula in a table that takes its row of another page's column fills its own column, and the table gets as
/// many rows. Rows beyond them go only if nothing in them is the user's. Returns the count of rows filled.
pub(super) fn spread_link(
    workbench: &mut Workbench,
    document: &mut Document,
    address: &Address,
) -> Option<usize> {
    let Source::Table(table) = workbench.grid()?.source else { return None };
    let entry = document.entry(address)?.clone();
    let Entry::Formula { source, value: None } = &entry else { return None };
    let formula = formula::parse(source, Marks::FILE).ok().filter(|own| !calls_function(own))?;
    let targets =
        formula.references().into_iter().filter_map(|name| links::resolve(document, address, name).ok());
    let column = targets
        .into_iter()
        .find(|own| own.extent == Extent::Column && own.address.page != address.page)?
        .address;
    let report = &workbench.calculator.solver.solve(document, document.page(&column.page)?).report;
    let count = match column.side {
        Side::Input => report.inputs.row_count(column.path.key),
        Side::Result => report.row_count(column.path.key),
    };
    // A row that repeats walks down the column by itself.
    let repeats = |own: &&Field| own.repeats_row;
    let inputs = document.page(&address.page)?.inputs.clone();
    let repeat = |row, own: &Field| inputs.get(Path::cell(table.key, row, own.key)).clone();
    let is_repeated = |row| {
        table.columns.iter().find(repeats).is_some_and(|own| {
            !inputs.is_example(Path::cell(table.key, row, own.key))
                && ![Entry::Blank, Entry::Value(1.into())].contains(&repeat(row, own))
        })
    };
    let rows = inputs.row_count(table.key);
    if !(1..=table.max_rows).contains(&count) || table.defines_names || (0..rows).any(is_repeated) {
        return None;
    }
    let mut is_surplus_own = false;
    inputs.visit(&mut |path, _, entry| {
        let is_surplus =
            path.key == table.key && path.row() >= Some(count) && path.column() != address.path.column();
        is_surplus_own |= is_surplus && !entry.is_blank() && !inputs.is_example(path);
    });
    if rows > count && !is_surplus_own {
        document.edit_rows(&address.page, table.key, RowEdit::Remove { from: count, count: rows - count });
    }
    for row in 0..count {
        if row >= rows {
            document.edit_rows(&address.page, table.key, RowEdit::Insert(row));
        }
        let cell = |key| Address::input(&address.page, Path::cell(table.key, row, key));
        table.columns.iter().filter(repeats).for_each(|own| document.set(&cell(own.key), Entry::Blank));
        document.set(
            &Address {
                path: Path { item: address.path.item, ..cell(address.path.leaf()).path },
                ..address.clone()
            },
            entry.clone(),
        );
    }
    Some(count)
}

/// A function may take the column whole.
fn calls_function(formula: &Expression) -> bool {
    matches!(formula, Expression::Call(..)) || formula.parts().into_iter().any(calls_function)
}

/// `text` without its percent sign, if the row of `path` counts in per cent already.
pub(super) fn in_points<'a>(inputs: &Inputs, path: Path, text: &'a str) -> &'a str {
    let mark = || {
        let column = Field::find(inputs.fields(), path.key)?.columns.iter().find(|own| own.marks_points)?;
        inputs.effective(Path::cell(path.key, path.row()?, column.key))
    };
    let is_number = path.field(inputs.fields()).is_some_and(|field| field.kind.is_numeric());
    if is_number && mark() == Some(&Value::from(true)) { text.trim_end_matches(['%', ' ']) } else { text }
}

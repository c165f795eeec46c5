//! Links to result rows follow by `rows_of`, so each table must declare it exactly where it holds.

use super::samples::known_inputs;
use crate::engine::{Field, Inputs, Kind, Path, Report, RowEdit, Sheet};
use crate::session::{Solver, questions};
use crate::text::Language;
use crate::topics::sheets;

/// Whether the result table has as many rows as the input table, and their names, dates or rates
/// where it begins with those.
fn mirrors(report: &Report, result: &Field, input: &Field) -> bool {
    let named = result.name_column().zip(input.name_column());
    let first = result.columns.first().filter(|first| matches!(first.kind, Kind::Date | Kind::Percent));
    let columns = named.or_else(|| first.zip(Field::find(&input.columns, first?.key)));
    let is_alike = |row| {
        let values = columns.and_then(|(shown, typed)| {
            let shown = report.get(Path::cell(result.key, row, shown.key))?.ok()?;
            Some((shown, report.inputs.get(Path::cell(input.key, row, typed.key)).value()?))
        });
        values.is_none_or(|(shown, typed)| shown == *typed)
    };
    let count = report.inputs.row_count(input.key);
    report.row_count(result.key) == count && (0..count).all(is_alike)
}

/// Known inputs tend to be sorted already, which would hide that a result table sorts them.
fn with_ends_swapped(inputs: Inputs) -> [Inputs; 2] {
    let mut swapped = inputs.clone();
    for table in inputs.fields().iter().filter(|table| inputs.row_count(table.key) > 1) {
        swapped.edit_rows(table.key, RowEdit::Swap(0, inputs.row_count(table.key) - 1));
    }
    [inputs, swapped]
}

/// Some tables have rows only there.
fn inputs_in_questions(sheet: &'static Sheet) -> Vec<Inputs> {
    let (document, _) = questions::begin("machine", Language::English).unwrap();
    let pages = document.pages.iter().filter(|page| page.sheet == sheet);
    pages.map(|page| Solver::default().solve(&document, page).report.inputs.clone()).collect()
}

#[test]
fn a_result_table_says_whose_rows_it_has() {
    let mut wrong = Vec::new();
    for sheet in sheets() {
        let reports: Vec<_> = known_inputs(sheet)
            .into_iter()
            .chain(inputs_in_questions(sheet))
            .flat_map(with_ends_swapped)
            .map(|inputs| sheet.compute(&inputs))
            .collect();
        for result in sheet.results().iter().filter(|field| field.is_table()) {
            let filled = || reports.iter().filter(|report| report.row_count(result.key) > 0);
            let mut tables = sheet.inputs().iter().filter(|field| field.is_table());
            let found = tables.find(|input| filled().all(|report| mirrors(report, result, input)));
            let found = found.map(|input| input.key);
            if found != result.rows_of {
                wrong.push(format!("{} {} {found:?}", sheet.id, result.key));
            }
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

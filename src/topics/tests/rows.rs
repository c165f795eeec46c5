//! Links to result rows follow by `rows_of`, so each table must declare it exactly where it holds.

use super::samples::known_inputs;
use crate::engine::{Field, Path, Report};
use crate::topics::sheets;

/// Whether the result table has as many rows as the input table, and their names where it has any.
fn mirrors(report: &Report, result: &Field, input: &Field) -> bool {
    let has_name = |row| {
        let own =
            result.name_column().and_then(|name| report.get(Path::cell(result.key, row, name.key))?.ok());
        own.zip(report.inputs.row_name(input.key, row)).is_none_or(|(own, name)| own.text() == Some(name))
    };
    let count = report.inputs.row_count(input.key);
    report.row_count(result.key) == count && (0..count).all(has_name)
}

#[test]
fn a_result_table_says_whose_rows_it_has() {
    let mut wrong = Vec::new();
    for sheet in sheets() {
        let reports: Vec<_> = known_inputs(sheet).iter().map(|inputs| sheet.compute(inputs)).collect();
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

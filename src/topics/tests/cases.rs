//! The worked cases of `tests/cases/`, whose answers come from an independent implementation.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use rust_decimal::{Decimal, dec};
use serde::Deserialize;
use serde_json::{Map, Value as Json};

use super::{assert_none, sheets_under_test};
use crate::engine::{Inputs, Path, Report, Sheet, Tree, Value};
use crate::exchange::json;
use crate::session::written::Reader;
use crate::text::Language;
use crate::topics;

#[derive(Deserialize)]
pub(super) struct Case {
    pub(super) id: String,
    sheet: String,
    inputs: Tree,
    expect: Map<String, Json>,
    #[serde(default)]
    rows: Map<String, Json>,
}

static CASES: LazyLock<Vec<Case>> = LazyLock::new(|| {
    let of_file = |file: std::io::Result<std::fs::DirEntry>| {
        serde_json::from_slice::<Vec<Case>>(&std::fs::read(file.unwrap().path()).unwrap()).unwrap()
    };
    std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cases"))
        .unwrap()
        .flat_map(of_file)
        .collect()
});

/// A worksheet's cases with their inputs.
pub(super) fn of(sheet: &'static Sheet) -> impl Iterator<Item = (&'static Case, Inputs)> {
    CASES.iter().filter(move |case| case.sheet == sheet.id).map(move |case| {
        let inputs = Reader::strict(sheet, Language::English).read(&case.inputs);
        (case, inputs.unwrap_or_else(|error| panic!("{}: {}", case.id, error.text(Language::English))))
    })
}

fn agrees(actual: Option<&Value>, expected: &Json) -> bool {
    let Some(Value::Number(actual)) = actual else {
        return actual.map_or(Json::Null, json::value) == *expected;
    };
    let Some(text) = expected.as_str() else { return false };
    let scale = if text.ends_with('%') { dec!(100) } else { dec!(1) };
    let expected = text.trim_end_matches('%').trim().parse::<Decimal>();
    expected
        .is_ok_and(|expected| (actual * scale - expected).abs() <= dec!(1e-6) + dec!(1e-9) * expected.abs())
}

fn disagreements(case: &Case, report: &Report) -> Vec<String> {
    let mut found: Vec<_> =
        report.faults.iter().map(|fault| format!("{} is refused: {:?}", fault.path, fault.problem)).collect();
    for (path, expected) in &case.expect {
        match Path::parse(path, report.sheet.results()).ok().and_then(|path| report.get(path)) {
            Some(actual) if agrees(actual.as_ref().ok(), expected) => {}
            actual => found.push(format!("{path} is {actual:?}, not {expected}")),
        }
    }
    let wrong_length = case.rows.iter().filter(|(table, rows)| **rows != report.row_count(table));
    found.extend(
        wrong_length.map(|(table, rows)| format!("{table} has {} rows, not {rows}", report.row_count(table))),
    );
    found.into_iter().take(4).map(|complaint| format!("{}: {complaint}", case.id)).collect()
}

#[test]
fn every_case_gives_its_expected_results() {
    let of_sheet = |sheet: &'static Sheet| {
        of(sheet).flat_map(|(case, inputs)| disagreements(case, &sheet.compute(&inputs)))
    };
    assert_none(&sheets_under_test().flat_map(of_sheet).collect::<Vec<_>>());
}

/// A case whose worksheet is missing would otherwise pass unseen.
#[test]
fn the_cases_cover_exactly_the_worksheets_of_the_subject_panes() {
    let with_cases: BTreeSet<_> = CASES.iter().map(|case| case.sheet.as_str()).collect();
    let subject = topics::PANES.iter().filter(|pane| pane.id != "own").flat_map(|pane| &pane.sheets);
    let registered: Vec<_> = subject.map(|sheet| sheet.id).collect();
    assert_eq!(with_cases, registered.into_iter().collect());
}

//! Slips, rounded terms and unread inputs get a warning, and sound inputs get none.

use std::collections::{BTreeMap, BTreeSet};

use rust_decimal::{Decimal, dec};

use super::samples::{cells, known_inputs};
use super::{assert_none, calc, example, sheets_under_test};
use crate::engine::{Entry, Field, Inputs, Kind, Outcome, Path, Report, Value};
use crate::session::{Solver, solve_alone, store};
use crate::text::{Labels, Language};

/// The warnings that doubt an input.
pub(crate) fn doubts(report: &Report) -> Vec<String> {
    let labels = Labels::new(report.sheet, Language::English);
    let doubting = report.warnings().iter().filter(|warning| warning.cell.is_some());
    doubting.map(|warning| labels.warning(report, warning)).collect()
}

#[test]
fn no_example_or_sample_raises_a_false_alarm() {
    let mut reports: Vec<Report> = sheets_under_test()
        .map(|sheet| solve_alone(sheet, example(sheet, Language::English)).report.clone())
        .collect();
    for name in crate::assets::sample_names() {
        let (document, _) = store::load_sample(&name).unwrap();
        reports.extend(
            document.pages.iter().map(|page| Solver::default().solve(&document, page).report.clone()),
        );
    }
    let named = |report: &Report| {
        doubts(report).into_iter().map(|text| format!("{}: {text}", report.sheet.id)).collect::<Vec<_>>()
    };
    assert_none(&reports.iter().flat_map(named).collect::<Vec<_>>());
}

#[track_caller]
fn assert_doubts(id: &str, json: &str, words: &str) {
    let said = doubts(&calc(id, json));
    assert!(said.iter().any(|text| text.contains(words)), "{id}: {said:?}");
}

#[test]
fn a_slip_is_named_with_its_likely_meaning() {
    let flows = r#""flows": [{"amount": 350, "repeat": 3}]"#;
    assert_doubts(
        "appraisal",
        &format!(r#"{{"outlay": -1000, {flows}}}"#),
        "Capital outlay: -1 000 Kč has a minus",
    );
    assert_doubts("appraisal", &format!(r#"{{"rate": 0.08, {flows}}}"#), "read as 0.08 %. Was 8 % meant?");
    assert_doubts("appraisal", &format!(r#"{{"rate": 208, {flows}}}"#), "208 % is unusually high");
    assert_doubts(
        "project-cash-flow",
        r#"{"outlays": [{"name": "A", "amount": -900}]}"#,
        "Was 900 Kč meant?",
    );
    let costs = r#"{"outlays": [{"name": "A", "amount": 900}], "years": [{"revenue": 800, "costs": -500}]}"#;
    assert_doubts("project-cash-flow", costs, "a minus makes this a saving");
    assert_doubts("appraisal", &format!(r#"{{"rate": -8, {flows}}}"#), "Was 8 % meant?");
    assert_doubts("tax-depreciation", r#"{"cost": 500000, "business_share": 0.8}"#, "Was 80 % meant?");
    let lines = r#"{"lines": [{"name": "Flour", "class": "consumption", "amount": -70}]}"#;
    assert_doubts("profit-levels", lines, "Was 70 Kč meant?");
}

#[test]
fn a_rounded_term_names_the_term_used() {
    let terms = [
        ("loan", r#"{"principal": 2000, "rate": 9, "years": 7.3}"#, "88 periods (7.33 years)"),
        ("loan", r#"{"principal": 2000, "rate": 9, "years": 7.33}"#, "88 periods (7.333 years)"),
        (
            "loan",
            r#"{"principal": 2000, "rate": 9, "years": 0.04, "method": "single-payment"}"#,
            "1 period (0.0833 years)",
        ),
        (
            "loan-offers",
            r#"{"offers": [{"name": "A", "principal": 9, "rate": 5, "years": 1.3}]}"#,
            "16 periods (1.33 years)",
        ),
        ("annuity", r#"{"payment": 1000, "rate": 5, "years": 9.5}"#, "10 periods (10 years)"),
        (
            "lease",
            r#"{"price": 900, "rate": 5, "months": 20, "frequency": "quarterly"}"#,
            "7 periods (21 months)",
        ),
        (
            "lease-or-buy",
            r#"{"price": 9, "lease_payment": 1, "lease_months": 30, "loan_rate": 5, "frequency": "yearly", "depreciation": [{"amount": 9}]}"#,
            "3 periods (36 months)",
        ),
    ];
    for (id, json, used) in terms {
        assert_doubts(id, json, used);
        assert_doubts(id, json, "loan-contract");
    }
    assert_eq!(doubts(&calc("loan", r#"{"principal": 9, "rate": 5, "years": 2.083}"#)), [""; 0]);
}

#[test]
fn a_cell_that_is_never_read_says_so() {
    let paused = |year| format!(r#"{{"cost": 500000, "first_year": 2024, "pauses": [{{"year": {year}}}]}}"#);
    assert_doubts("tax-depreciation", &paused(2040), "no charge to pause in 2040");
    assert_doubts("tax-depreciation", &paused(2023), "no charge to pause in 2023");
    assert_eq!(doubts(&calc("tax-depreciation", &paused(2025))), [""; 0]);
    assert_doubts(
        "lease",
        r#"{"price": 900, "months": 12, "rate": 5, "quoted_payment": 80}"#,
        "changes nothing",
    );
}

#[test]
fn negative_interest_earns_no_tax_refund() {
    let report = calc("interest", r#"{"present_value": 1000, "rate": -2, "years": 10, "tax_rate": 15}"#);
    assert_eq!(crate::engine::decimal::round(report.number("end_amount"), 2), dec!(817.07));
}

/// Values that a user might put in place of `value`.
fn other_values(field: &Field, value: Option<&Value>) -> Vec<Value> {
    let others: Vec<Value> = match (field.kind, value) {
        (Kind::Choice, _) => field.options.iter().map(|id| Value::Choice(id)).collect(),
        (Kind::Flag, _) => vec![true.into(), false.into()],
        (_, Some(Value::Date(date))) => {
            [-400, 40].map(|days| date.saturating_add(jiff::Span::new().days(days)).into()).into()
        }
        (_, Some(Value::Number(number))) => [
            number + Decimal::ONE,
            number * dec!(0.5),
            number + dec!(0.07),
            number - Decimal::ONE,
            dec!(0),
            dec!(1),
            dec!(1e9),
        ]
        .map(Value::Number)
        .into(),
        _ => Vec::new(),
    };
    others.into_iter().filter(|other| Some(other) != value && field.problem_with(other).is_none()).collect()
}

fn results(report: &Report) -> Vec<Outcome<Value>> {
    let mut all = Vec::new();
    report.visit(&mut |_, _, value| all.push(value));
    all
}

/// The options chosen, conventions aside.
fn mode(inputs: &Inputs) -> Vec<(Path, &'static str)> {
    let choices = inputs.fields().iter().filter(|field| !field.convention).map(|field| Path::of(field.key));
    let chosen =
        |path| if let Value::Choice(id) = inputs.effective(path)? { Some((path, *id)) } else { None };
    choices.filter_map(chosen).collect()
}

fn moves_a_result(report: &Report, path: Path, field: &Field) -> Option<bool> {
    let (others, before) = (other_values(field, report.inputs.effective(path)), results(report));
    let moves = |other: &Value| {
        let mut inputs: Inputs = report.inputs.clone();
        inputs.set(path, Entry::Value(other.clone()));
        results(&report.sheet.compute(&inputs)) != before
    };
    (!others.is_empty()).then(|| others.iter().any(moves))
}

/// An input may be idle by chance, as a tax rate is in a loss, but not with all figures that a mode is given.
#[test]
fn every_shown_input_moves_some_result() {
    let mut complaints = Vec::new();
    for sheet in sheets_under_test().filter(|sheet| !sheet.inputs().iter().any(|field| field.shared)) {
        let (known, mut is_read) = (known_inputs(sheet), BTreeMap::new());
        let modes: BTreeSet<_> = known.iter().map(mode).collect();
        for (mode, inputs) in modes.iter().flat_map(|mode| known.iter().map(move |inputs| (mode, inputs))) {
            let mut inputs = inputs.clone();
            mode.iter().for_each(|(path, id)| inputs.set(*path, Entry::Value(Value::Choice(id))));
            let report = sheet.compute(&inputs);
            let used = cells(&inputs).into_iter().filter(|(path, _)| report.form.uses(*path));
            for (path, field) in used.filter(|(path, _)| report.failure().is_none() && path.row() < Some(4)) {
                // Two options may agree in a mode, as a nominal and an effective yearly rate do.
                let key = (field.kind.is_numeric().then_some(mode), path.key, path.column());
                if is_read.get(&key) != Some(&true) {
                    is_read.extend(moves_a_result(&report, path, field).map(|moves| (key, moves)));
                }
            }
        }
        let idle = is_read.into_iter().filter(|(_, is_read)| !is_read);
        complaints.extend(idle.map(|(key, _)| format!("{}: {key:?}", sheet.id)));
    }
    assert_none(&complaints);
}

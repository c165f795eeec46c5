//! Figures that were once wrong with no sign: the noise of division, and slips that arrive by a link.

use std::fs;

use serde_json::Value as Json;

use crate::{file_in, rozvaha};

fn report(session: &str) -> Json {
    let folder = tempfile::tempdir().unwrap();
    let file = file_in(&folder, "session.ron");
    fs::write(&file, session).unwrap();
    serde_json::from_str::<Json>(&rozvaha(&["report", &file, "--format", "json"]).1).unwrap()["sheets"].take()
}

#[test]
fn division_leaves_no_noise_in_roundings_positions_or_comparisons() {
    for (formula, right) in [
        ("ROUND(10/12*9;0)", "8"),
        ("INDEX([1;2;3;4];4/12*12)", "4"),
        ("25000000/3*3=25000000", "1"),
        ("IF(1/3*3-1;1;0)", "0"),
    ] {
        assert_eq!(rozvaha(&["eval", formula]).1.trim(), right, "{formula}");
    }
    let taxed = rozvaha(&["calc", "corporate-tax", "profit_before_tax==1000000/12*9", "--format", "json"]).1;
    assert_eq!(serde_json::from_str::<Json>(&taxed).unwrap()["results"]["tax"], "157500");
}

#[test]
fn a_doubt_follows_links_to_the_results_that_rest_on_it() {
    let session = |equity: &str, rate: &str| {
        report(&format!(
            r#"(format: 1, pages: [
                (sheet: "wacc", inputs: {{"sources": [{{"name": "Equity", "amount": "100", "rate": "{equity}"}}]}}),
                (sheet: "appraisal", inputs: {{"outlay": "1000", "rate": "{rate}", "flows": [{{"amount": "350", "repeat": "4"}}]}}),
                (sheet: "scratchpad", inputs: {{"rows": [{{"name": "gain", "formula": "=appraisal.npv"}}]}})])"#
        ))
    };
    let sound = session("8%", "=wacc.wacc+2%");
    assert!((0..3).all(|page| sound[page]["warnings"].as_array().unwrap().is_empty()), "{sound}");
    let slipped = session("8%", "=wacc.wacc+2");
    assert!((1..3).all(|page| slipped[page]["warnings"].to_string().contains("208")), "{slipped}");
    let tiny = session("0.08%", "=wacc.wacc+2%");
    assert!((0..3).all(|page| tiny[page]["warnings"].to_string().contains("0.08")), "{tiny}");
    assert_eq!(tiny[1]["answer"]["tone"], "watch");
}

#[test]
fn thousands_from_the_statements_are_not_taken_for_crowns() {
    let taxed = |link: &str| {
        report(&format!(
            r#"(format: 1, pages: [(sheet: "corporate-tax", inputs: {{"profit_before_tax": "{link}"}}), (sheet: "statements")],
                shared: {{"periods": [{{"period": "2024", "pretax_profit": "950"}}]}})"#
        ))[0]
            .take()
    };
    assert!(taxed("=statements.periods.1.pretax_profit")["warnings"].to_string().contains("thousands"));
    let scaled = taxed("=statements.periods.1.pretax_profit*1000");
    assert!(!scaled["warnings"].to_string().contains("thousands"), "{scaled}");
    assert_eq!(scaled["results"]["tax"], "199500");
}

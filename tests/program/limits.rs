//! Input past each limit is refused by name, in little memory.

use std::fs;

use crate::{assert_refused, capped, file_in};

fn session(sheet: &str, inputs: &str) -> String {
    format!("Session(format: 1, pages: [Page(sheet: \"{sheet}\", inputs: {inputs})])")
}

/// Gives the same inputs as JSON and in a session.
fn assert_both_refused(sheet: &str, inputs: &str, complaint: &str) {
    let folder = tempfile::tempdir().unwrap();
    let (json, ron) = (file_in(&folder, "inputs.json"), file_in(&folder, "session.ron"));
    fs::write(&json, inputs).unwrap();
    fs::write(&ron, session(sheet, inputs)).unwrap();
    assert_refused(capped(&["calc", sheet, "--input", &json]), complaint);
    assert_refused(capped(&["report", &ron]), complaint);
}

#[test]
fn a_file_may_have_20_megabytes() {
    assert_both_refused("loan", &format!("{{{}}}", " ".repeat(20_000_000)), "20 MB");
    if cfg!(unix) {
        assert_refused(capped(&["report", "/dev/zero"]), "20 MB");
    }
}

#[test]
fn a_table_may_have_100_000_rows() {
    let flows = vec![r#"{"amount": "1"}"#; 100_001].join(",");
    assert_both_refused(
        "appraisal",
        &format!(r#"{{"flows": [{flows}]}}"#),
        "flows: the table may have at most 100 000",
    );
    assert_refused(capped(&["calc", "appraisal", "flows.999999999999.amount=1"]), "100 000");
}

#[test]
fn a_long_shared_table_is_held_once_however_many_pages_show_it() {
    let folder = tempfile::tempdir().unwrap();
    let file = file_in(&folder, "session.ron");
    let pages: String = (0..500).map(|page| format!(r#"(sheet: "ratios", name: "r{page}"),"#)).collect();
    let periods = r#"{"cash": "1"},"#.repeat(5000);
    fs::write(&file, format!(r#"(format: 1, shared: {{"periods": [{periods}]}}, pages: [{pages}])"#))
        .unwrap();
    assert_eq!(capped(&["eval", "--session", &file, "SUM(r499.inputs.periods.cash)"]).1, "5000");
}

#[test]
fn a_formula_may_have_32000_characters_and_64_levels() {
    let (long, deep) = ("1+".repeat(16_000) + "1", "(".repeat(65) + "1" + &")".repeat(65));
    for (formula, complaint) in [(long, "32000 characters"), (deep, "64 levels")] {
        assert_refused(capped(&["eval", &formula]), complaint);
        assert_both_refused("loan", &format!(r#"{{"principal": "={formula}"}}"#), complaint);
    }
}

#[test]
fn a_range_keeps_a_schedule_from_growing_without_end() {
    assert_both_refused("loan", r#"{"principal": "1", "rate": "5", "years": "1e20"}"#, "years: ");
}

#[test]
fn endless_nesting_is_refused_with_its_place() {
    assert_both_refused("loan", &format!("{{\"rate\": {}", "[".repeat(1_000_000)), "line 1, column");
}

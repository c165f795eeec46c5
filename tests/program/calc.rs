//! `list`, `describe`, `calc`, `report`, and what a shell installs.

use std::fs;
use std::io::Write;
use std::process::Stdio;

use serde_json::{Value, json};

use crate::{LOAN, assert_refused, file_in, in_english, json_of, outcome, rozvaha};

#[test]
fn json_has_every_result_that_describe_promises_unrounded() {
    let (calc, schema) = (json_of(&LOAN), json_of(&["describe", "loan"]));
    let promised: Vec<_> = schema["results"].as_array().unwrap().iter().map(|field| &field["key"]).collect();
    assert_eq!(promised, calc["results"].as_object().unwrap().keys().collect::<Vec<_>>());
    assert!(calc["results"]["payment"].as_str().unwrap().starts_with("20921.04"));
    assert!(calc["results"]["apr"].as_str().unwrap().starts_with("0.053"));
    assert_eq!(calc["results"]["schedule"][119]["closing"], "0");
    assert_eq!(
        [&calc["sheet"], &calc["undefined"], &calc["warnings"]],
        [&json!("loan"), &json!({}), &json!([])]
    );
    assert!(json_of(&["list"]).as_array().unwrap().iter().any(|sheet| sheet["id"] == "loan"));
}

#[test]
fn an_undefined_result_is_null_with_a_reason() {
    let calc = json_of(&["calc", "break-even", "price=5", "unit_variable_cost=6", "fixed_costs=100"]);
    assert_eq!(calc["results"]["break_even_volume"], Value::Null);
    assert!(calc["undefined"]["break_even_volume"].as_str().unwrap().contains("variable cost"));
}

#[test]
fn standard_input_is_read_and_an_assignment_wins_over_it() {
    let mut command = in_english(&["calc", "loan", "years=2", "--input", "-", "--format", "json"]);
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(br#"{"principal": 2400, "rate": "0%", "years": 1}"#).unwrap();
    let calc: Value = serde_json::from_slice(&child.wait_with_output().unwrap().stdout).unwrap();
    assert_eq!(calc["results"]["payment"], "100");
}

#[test]
fn bad_input_names_the_key() {
    for (assignment, complaint) in [
        ("rat=5", "did you mean “rate”?"),
        ("rate=12abc", "rate: "),
        ("years=101", "years: "),
        ("principal=", "principal: "),
        ("method=anuity", "annuity"),
    ] {
        assert_refused(rozvaha(&[&LOAN[..], &[assignment]].concat()), complaint);
    }
    assert_refused(rozvaha(&["calc", "laon"]), "did you mean “loan”?");
    assert_refused(rozvaha(&["clac"]), "did you mean “calc”?");
}

#[test]
fn a_saved_calculation_reports_the_same_with_its_working() {
    let folder = tempfile::tempdir().unwrap();
    let file = file_in(&folder, "loan.ron");
    let (_, calculated, _) = rozvaha(&[&LOAN[..], &["--explain", "--save", &file]].concat());
    assert!(calculated.contains("20 921.04") && calculated.contains("5.35 %"), "{calculated}");
    assert!(calculated.contains("Total cost of credit = Total interest + Total fees"), "{calculated}");
    assert_eq!(rozvaha(&["report", &file, "--explain"]).1, calculated);
    assert!(!fs::read_to_string(&file).unwrap().contains("20921"));
}

#[test]
fn a_report_lists_the_formulas_behind_its_inputs() {
    let (_, report, _) = rozvaha(&["report", "saves/mortgage.ron", "--sheet", "refixed"]);
    assert!(report.contains("Principal =loan.schedule.60.closing"), "{report}");
}

#[test]
fn a_sample_opens_by_name_in_any_folder_unless_a_file_has_that_name() {
    let folder = tempfile::tempdir().unwrap();
    let in_folder = |arguments: &[&str]| outcome(in_english(arguments).current_dir(&folder));
    for command in [&["report"][..], &["compare"], &["seek"], &["eval", "project.npv", "--session"]] {
        let (code, printed, error) = in_folder(&[command, &["investment-study.ron"]].concat());
        assert_eq!(code, 0, "{error}");
        assert_eq!(printed, rozvaha(&[command, &["saves/investment-study.ron"]].concat()).1);
        assert_eq!(printed, in_folder(&[command, &["investment-study"]].concat()).1);
    }
    assert_refused(in_folder(&["report", "./mortgage.ron"]), "no such file");
    in_folder(&[&LOAN[..], &["--save", "mortgage.ron"]].concat());
    assert!(in_folder(&["report", "mortgage.ron"]).1.contains("20 921.04"));
}

#[test]
fn a_closed_pipe_is_no_error() {
    let mut command = in_english(&[&LOAN[..], &["years=100", "--format", "json"]].concat());
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}

#[test]
fn completions_know_the_worksheets_and_the_man_page_the_commands() {
    for shell in ["bash", "zsh"] {
        assert!(rozvaha(&["completions", shell]).1.contains("break-even"), "{shell}");
    }
    assert!(rozvaha(&["completions", "powershell"]).1.contains("describe"));
    let page = rozvaha(&["man"]).1;
    assert!(page.contains(".SS \"rozvaha calc\"") && page.contains(r"\-\-explain"), "{page}");
}

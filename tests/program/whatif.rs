//! `seek`, `sweep`, `tornado`, `simulate` and `compare`.

use serde_json::{Value, json};

use crate::{Outcome, assert_refused, file_in, json_of};

/// Two yearly payments of 121 repay 210 at 10 %.
const LOAN: &str = "loan principal=210 years=2 frequency=yearly";
const STUDY: &str = "saves/investment-study.ron";

fn words(line: &str) -> Vec<&str> {
    line.split(' ').collect()
}

fn rozvaha(line: &str) -> Outcome {
    crate::rozvaha(&words(line))
}

fn answer(line: &str) -> Value {
    json_of(&words(line))
}

#[track_caller]
fn assert_near(figure: &Value, expected: f64) {
    let figure: f64 = figure.as_str().unwrap().parse().unwrap();
    assert!((figure - expected).abs() < 0.005, "{figure} is not {expected}");
}

#[test]
fn seek_fills_in_an_input_that_was_left_out() {
    assert_eq!(answer(&format!("seek {LOAN} --vary rate --result payment --to 121"))["value"], "0.1");
    let flow =
        answer("seek appraisal outlay=100 flows.1.amount=55 --vary flows.2.amount --result irr --to 10");
    assert_eq!((&flow["value"], &flow["exact"]), (&json!("60.5"), &json!(true)));
    assert_eq!(
        answer("seek appraisal flows.1.amount=110 --vary outlay --result npv --to -5")["value"],
        "105"
    );
}

#[test]
fn the_default_of_the_input_sought_may_break_a_rule() {
    let asset = "tax-depreciation cost=100000 group=1 disposal_year=2013";
    let year = answer(&format!("seek {asset} --vary first_year --result schedule.2.year --to 2012"));
    assert_eq!(year["value"], "2011");
}

#[test]
fn seek_exits_with_1_and_no_value_if_there_is_no_solution() {
    let line = format!("seek {LOAN} --vary rate --result payment --to 100");
    let (code, printed, error) = rozvaha(&line);
    assert!(code == 1 && printed.is_empty() && error.contains("comes is 105 Kč"), "{error}");
    let (code, printed, _) = rozvaha(&format!("{line} --format json"));
    assert_eq!((code, &serde_json::from_str::<Value>(&printed).unwrap()["value"]), (1, &Value::Null));
}

#[test]
fn bad_input_exits_with_2_and_names_its_place() {
    for (line, complaint) in [
        ("seek LOAN --vary rtae --to 1", "--vary: unknown key “rtae”; did you mean “rate”?"),
        ("seek LOAN --vary rate --result paymnet --to 1", "--result: unknown key “paymnet”"),
        ("seek LOAN --vary rate --result payment --to 12abc", "--to:"),
        ("seek LOAN --vary rate", "--to"),
        ("seek LOAN rate=5 --vary frequency --to 1", "not a number"),
        ("seek loan years=2 --vary rate --result payment --to 1", "principal"),
        ("sweep LOAN --vary rate=1:2:0", "not zero"),
        ("simulate LOAN --vary rate=normall:1:2", "did you mean “normal”?"),
        ("simulate LOAN rate=5 --vary rate --trials 0", "from 1 to"),
        ("tornado LOAN rate=5 --swing 0", "above 0 %"),
        ("sweep STUDY --scenario Weak", "Weak"),
        ("sweep STUDY --setup 2", "no saved set-up number 2"),
        ("sweep STUDY --vary tax_rate", "as in project.tax_rate"),
    ] {
        assert_refused(rozvaha(&line.replace("LOAN", LOAN).replace("STUDY", STUDY)), complaint);
    }
}

#[test]
fn sweep_tabulates_one_input_or_two() {
    let table = answer(&format!("sweep {LOAN} --vary rate=-1;0;10 --result payment --threshold 110"));
    assert_eq!(table["rows"]["values"], json!(["-0.01", "0", "0.1"]));
    assert_eq!((&table["values"][0], &table["values"][1]), (&json!([null]), &json!(["105"])));
    assert_eq!((&table["undefined"][0]["row"], &table["crossings"][0]["row"]), (&json!(1), &json!(3)));
    let (_, printed, _) = rozvaha(&format!("sweep {LOAN} --vary rate=0:10:10 --vary years=1;2 --format csv"));
    assert!(printed.ends_with(",1,2\r\n0%,210,105\r\n10%,231,121"), "{printed}");
}

#[test]
fn tornado_gives_each_input_its_switching_value() {
    let tornado = answer("tornado appraisal outlay=100 flows.1.amount=121");
    let column =
        |key| Value::from_iter(tornado["inputs"].as_array().unwrap().iter().map(|own| own[key].clone()));
    assert_eq!(column("vary"), json!(["flows.1.amount", "outlay", "rate"]));
    assert_eq!(column("switching_value"), json!(["110", "110", "0.21"]));
}

#[test]
fn simulate_gives_one_answer_for_a_seed_on_any_number_of_threads() {
    let run = |options| answer(&format!("simulate {LOAN} --vary rate=normal:2:2 --trials 300 {options}"));
    let first = run("--seed 7 --threads 1");
    assert_eq!(first, run("--seed 7 --threads 5"));
    assert_ne!(first["mean"], run("--seed 8")["mean"]);
    assert!((30..70).contains(&first["undefined"].as_u64().unwrap()), "a sixth of the rates are negative");
}

#[test]
fn a_session_brings_its_set_ups_links_and_scenarios() {
    assert_near(&answer(&format!("seek {STUDY}"))["value"], 17.107);
    assert_near(&answer(&format!("seek {STUDY} unit_cost=12"))["value"], 17.607);
    let comparison = answer(&format!("compare {STUDY} --result project.npv"));
    assert_eq!(comparison["scenarios"], json!([null, "Weak demand", "Strong demand", "Dear money"]));
    assert_near(&comparison["results"][0]["differences"][1], -1_888_645.28);
    let table = answer(&format!("sweep {STUDY} --vary price=17.5 --vary volume=340000"));
    assert_eq!(table["values"][0][0], comparison["results"][0]["values"][1]);
}

#[test]
fn a_report_holds_the_answers_of_the_pages_in_it() {
    let whole = answer(&format!("report {STUDY}"));
    let tools: Vec<_> = whole["whatif"].as_array().unwrap().iter().map(|own| &own["tool"]).collect();
    assert_eq!(tools, ["seek", "sweep", "tornado", "simulate"]);
    assert_eq!(whole["comparison"], answer(&format!("compare {STUDY}")));
    assert_eq!(whole["whatif"][1], answer(&format!("sweep {STUDY}")));
    assert_eq!(answer(&format!("report {STUDY} --sheet wacc")).get("whatif"), None);
}

#[test]
fn every_tool_writes_every_format() {
    let folder = tempfile::tempdir().unwrap();
    for tool in ["seek", "sweep", "tornado --vary price", "simulate --trials 20", "compare"] {
        for (extension, start) in [("txt", ""), ("md", "# "), ("csv", "\u{feff}"), ("xlsx", "PK")] {
            let file = file_in(&folder, &format!("answer.{extension}"));
            assert_eq!(crate::rozvaha(&[words(tool), vec![STUDY, "-o", &file]].concat()).0, 0);
            let written = std::fs::read(file).unwrap();
            assert!(written.len() > 100 && written.starts_with(start.as_bytes()), "{tool}: {extension}");
        }
    }
}

#[test]
fn optimise_exits_with_one_and_names_the_constraint_when_nothing_is_feasible() {
    let study =
        ["optimise", "investment-study.ron", "--vary=volume=0:500000", "--whole=volume", "--minimise=volume"];
    let (code, found, _) =
        crate::rozvaha(&[&study[..], &["--subject-to=project.npv >= 0", "--format=json"]].concat());
    let found: serde_json::Value = serde_json::from_str(&found).unwrap();
    assert_eq!((code, &found["value"], &found["proved"]), (0, &"345039".into(), &true.into()));
    let (code, _, complaint) =
        crate::rozvaha(&[&study[..], &["--subject-to=project.npv >= 9000000"]].concat());
    assert!(code == 1 && complaint.contains("project.npv >= 9000000 cannot be met"), "{complaint}");
}

#[test]
fn a_bridge_splits_a_scenario_among_its_inputs() {
    let asked =
        ["bridge", "investment-study.ron", "--scenario=Weak demand", "--result=project.npv", "--format=json"];
    let found: serde_json::Value = serde_json::from_str(&crate::rozvaha(&asked).1).unwrap();
    assert_eq!(found["effects"][0]["vary"], "assumptions.rows.2.formula");
    let effect = |index: usize| found["effects"][index]["effect"].as_str().unwrap().parse::<f64>().unwrap();
    assert!((effect(0) + effect(1) + 1_888_645.0).abs() < 1.0);
}

#[test]
fn text_has_units_and_hellers_while_csv_keeps_every_digit() {
    let line = format!("seek {LOAN} rate=10 --vary principal --result payment --to 1000");
    let found = |format: &str| {
        let printed = rozvaha(&format!("{line} --format {format}")).1;
        let row = printed.lines().find(|row| row.contains("Principal")).unwrap();
        row.trim_end().rsplit_once('.').unwrap().1.to_owned()
    };
    assert!(found("text").ends_with(" Kč") && found("text").chars().count() == 5, "{}", found("text"));
    assert!(found("csv").len() > 8 && found("csv").parse::<u128>().is_ok(), "{}", found("csv"));
}

#[test]
fn the_words_of_csv_and_json_have_plain_figures() {
    let simulate =
        format!("simulate {LOAN} rate=10 --vary rate --result payment --threshold 120 --trials 20");
    assert!(rozvaha(&simulate).1.contains("Probability below 120 Kč"));
    assert!(rozvaha(&format!("{simulate} --format csv")).1.contains("Probability below 120.00,"));
    let seek = format!("seek {LOAN} --vary rate --result payment --to 100 --format json");
    assert!(rozvaha(&seek).1.contains("comes is 105.00\""));
}

//! `rozvaha eval`, run as a user runs it.

use serde_json::{Value, json};

use crate::rozvaha;

#[test]
fn the_value_stands_alone_on_standard_output() {
    let values = [
        ("=PMT(10%; 2; -210)", "121"),
        ("-PMT(10%; 2; 210)", "121"),
        ("-1.234", "-1.234"),
        ("1/3", "0.3333333333333333333333333333"),
        ("DATUM(2024; 3; 0)", "2024-02-29"),
    ];
    for (formula, value) in values {
        assert_eq!(rozvaha(&["eval", formula]), (0, value.to_owned(), String::new()));
    }
}

#[test]
fn other_roots_go_to_standard_error_or_into_the_json() {
    let (formula, remark) = ("-IRR([-100; 230; -132])", "IRR has another root: 20 %");
    assert_eq!(rozvaha(&["eval", formula]), (0, "-0.1".to_owned(), remark.to_owned()));
    let (_, printed, _) = rozvaha(&["eval", formula, "--format", "json"]);
    assert_eq!(
        serde_json::from_str::<Value>(&printed).unwrap(),
        json!({"value": "-0.1", "remarks": [remark]})
    );
}

#[test]
fn bad_input_exits_with_2_and_its_position_and_no_root_with_1() {
    let failures = [
        ("1+*2", 2, "position 3"),
        ("12*", 2, "position 4"),
        ("1 + PMTT(1)", 2, "position 5: unknown function “PMTT”; did you mean “PMT”?"),
        ("2*PMT(1)", 2, "position 3"),
        ("MAX(1,2)", 2, "position 6: separate arguments with semicolons"),
        ("ROUND(1,2,3; 1)", 2, "position 7"),
        ("1/0", 2, "divides by zero"),
        ("rate*2", 2, "unknown name “rate”"),
        ("2*IRR([5; 7])", 1, "IRR has no solution"),
    ];
    for (formula, code, complaint) in failures {
        let (exit, printed, error) = rozvaha(&["eval", formula]);
        assert!(exit == code && printed.is_empty() && error.contains(complaint), "{formula}: {exit} {error}");
    }
}

#[test]
fn a_session_gives_the_names_their_values() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("loan.ron");
    let file = file.to_str().unwrap();
    let loan = ["calc", "loan", "principal=210", "rate=10", "years=2", "frequency=yearly", "--save", file];
    assert_eq!(rozvaha(&loan).0, 0);
    let eval = |formula| rozvaha(&["eval", "--session", file, formula]);
    assert_eq!(eval("ROUND(loan.payment; 20)").1, "121");
    assert_eq!(eval("IRR([-loan.principal; loan.schedule.payment])").1, "0.1");
    assert!(eval("loan.paymnet").2.contains("did you mean “payment”?"));
}

#[test]
fn commas_meant_as_a_list_are_told_how_they_were_read() {
    let (code, _, remark) = rozvaha(&["eval", "NPV(10%;100,200,300)"]);
    assert!(code == 0 && remark.contains("the one number 100 200 300") && remark.contains("“;”"), "{remark}");
    let sweep = |values| {
        rozvaha(&["sweep", "loan", "principal=2000000", "rate=5", "--vary", values, "--result", "payment"])
    };
    let (code, _, remark) = sweep("years=10,20");
    assert!(code == 0 && remark.contains("the one number 10.2;") && remark.contains("“;”"), "{remark}");
    let (code, _, complaint) = sweep("years=10,20,30");
    assert!(code == 2 && complaint.contains("“;”"), "{complaint}");
    assert_eq!(sweep("years=10,5;20").2, "");
}

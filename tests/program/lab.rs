//! `lab list`, `show`, `check` and `mark`.

use std::fs;

use serde_json::json;
use tempfile::TempDir;

use super::{assert_refused, file_in, json_of, rozvaha};

const PACK: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/formats/pack-1.ron");

#[test]
fn the_list_names_each_exercise_with_its_worksheet() {
    let listed = json_of(&["lab", "list"]);
    assert!(listed.as_array().unwrap().len() >= 150);
    let first = json!({
        "id": "simple-interest", "sheet": "interest", "title": "Simple interest", "pane": "time-value", "kind": "worksheet"
    });
    assert_eq!(listed[0], first);
    assert_eq!(json_of(&["lab", "list", "--pack", PACK])[2]["id"], "week-1/sunk");
}

#[test]
fn a_handout_has_a_seeds_figures_and_answers_only_on_request() {
    let (code, handout, _) = rozvaha(&["lab", "show", "simple-interest", "--seed", "7"]);
    assert!(
        code == 0 && handout.contains("CZK 230 000 for 4 months at 10.8 %") && !handout.contains("8 280")
    );
    let key = json_of(&["lab", "show", "simple-interest", "--seed", "7", "--solution"]);
    assert_eq!(key["questions"][0]["answer"], "8 280");
    assert_refused(rozvaha(&["lab", "show", "simple-intrest"]), "did you mean “simple-interest”");
}

#[test]
fn the_check_passes_a_sound_pack_and_places_each_fault() {
    let (code, printed, _) = rozvaha(&["lab", "check", PACK]);
    assert!(code == 0 && printed.contains("Exercises checked: 3"), "{printed}");
    let folder = TempDir::new().unwrap();
    let (path, text) = (file_in(&folder, "p.ron"), fs::read_to_string(PACK).unwrap());
    fs::write(&path, text.replace("at {rate}.", "at 4 %.").replace("[\"wacc\"]", "[\"wac\"]")).unwrap();
    assert_refused(rozvaha(&["lab", "check", &path]), "p.ron:8: savings: story:");
    assert_refused(rozvaha(&["lab", "check", &path]), "p.ron:26: sources: ask:");
    fs::write(&path, &text[..text.find("keep:").unwrap()]).unwrap();
    assert_refused(rozvaha(&["lab", "check", &path]), "line 42");
}

/// A student who is right, one who passed the same answers on under another seed, and a broken file.
fn handed_in() -> TempDir {
    let folder = TempDir::new().unwrap();
    let session = |student: &str, seed: &str| {
        format!(
            r#"Session(format: 1, lab: Lab(student: "{student}", seed: "{seed}", score: 100, work: {{
                "simple-interest": Work(answers: {{"net_interest": "8280", "end_amount": "=230000+8280"}}, attempts: 3, solved: true),
                "week-1/sources": Work(hints: 1),
            }}))"#
        )
    };
    fs::write(file_in(&folder, "a.ron"), session("A", "7")).unwrap();
    fs::write(file_in(&folder, "b.ron"), session("=B()", "8")).unwrap();
    fs::write(file_in(&folder, "c.ron"), "Session(format: 1, lab: ").unwrap();
    folder
}

#[test]
fn marking_trusts_only_the_answers_and_gives_an_unreadable_file_a_row() {
    let folder = handed_in();
    let [all, missing] = ["*.ron", "gone.ron"].map(|name| file_in(&folder, name));
    let rows = json_of(&["lab", "mark", &all, &missing]);
    let column = |key: &str| {
        rows.as_array().unwrap().iter().map(|row| row[key].clone()).collect::<serde_json::Value>()
    };
    assert_eq!(column("solved"), json!([1, 0, null, null]));
    assert_eq!(column("right"), json!([2, 0, null, null]));
    assert_eq!(rows[0]["unmarked"], json!(["week-1/sources"]));
    assert!(rows[2]["error"].as_str().unwrap().contains("line 1"));
    assert_eq!(json_of(&["lab", "mark", &all, "--pack", PACK])[0]["started"], 2);
}

#[test]
fn the_marks_go_to_a_table_in_which_a_name_stays_text() {
    let folder = handed_in();
    let [all, book, first] = ["*.ron", "marks.xlsx", "a.ron"].map(|name| file_in(&folder, name));
    let (code, table, _) = rozvaha(&["lab", "mark", &all, "--format", "csv"]);
    assert!(code == 0 && table.lines().count() == 4 && table.contains("'=B()"), "{table}");
    assert!(table.lines().last().unwrap().contains("unreadable"), "{table}");
    assert!(rozvaha(&["lab", "mark", &all, "--by-exercise"]).1.contains("simple-interest"));
    assert_eq!(rozvaha(&["lab", "mark", &all, "-o", &book]).0, 0);
    assert!(fs::read(&book).unwrap().starts_with(b"PK"));
    assert_eq!(rozvaha(&["lab", "mark", &all, "-o", &first]).0, 2);
    assert!(fs::read_to_string(&first).unwrap().starts_with("Session"));
}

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

#[test]
fn an_assignment_and_a_roster_give_points_flags_and_the_missing() {
    let folder = handed_in();
    let write = |name: &str, text: &str| {
        fs::write(file_in(&folder, name), text).unwrap();
        file_in(&folder, name)
    };
    let answers = r#""simple-interest": Work(answers: {"net_interest": "8280"}),
        "ratio-lab": Work(answers: {"liquidity.meaning:comment": "Too low."})"#;
    write("d.ron", &format!(r#"Session(format: 2, lab: Lab(student: "D", seed: "7", work: {{{answers}}}))"#));
    write("e.ron", r#"Session(format: 2, lab: Lab(student: "E"))"#);
    let set =
        write("set.ron", r#"Assignment(format: 1, exercises: {"simple-interest": 3, "ratio-lab": 6.5})"#);
    let roster = write("class.csv", "Jméno;Varianta\nA;7\nD;9\nE;10\nF;11\n");
    let all = file_in(&folder, "*.ron");
    let command = ["lab", "mark", &all, "--assignment", &set, "--roster", &roster];
    let rows = json_of(&command);
    let points: Vec<_> = rows.as_array().unwrap().iter().map(|row| row["points"].to_string()).collect();
    assert_eq!(points, ["3", "0", "null", "1.5", "0", "null"]);
    assert_eq!((rows[0]["out_of"].to_string(), &rows[5]["student"]), ("9.5".to_owned(), &json!("F")));
    let notes = [
        (0, "same seed as"),
        (1, "not on the roster"),
        (3, "not the roster's"),
        (4, "blank seed"),
        (5, "missing"),
    ];
    for (row, note) in notes {
        assert!(rows[row]["note"].as_str().unwrap().contains(note), "{}", rows[row]);
    }
    assert!(rozvaha(&command).1.contains("can be forged"));
    let (_, comments, _) = rozvaha(&["lab", "mark", &all, "--comments", "--format", "csv"]);
    assert!(comments.contains("Too low.") && comments.contains("For a grocer"), "{comments}");
    write("set.ron", r#"Assignment(format: 1, exercises: {"simple-interest": -1})"#);
    assert_refused(rozvaha(&command), "set.ron: simple-interest: points are");
}

#[test]
fn an_export_writes_a_question_bank_or_sheets_with_their_key() {
    let folder = TempDir::new().unwrap();
    let (code, bank, _) =
        rozvaha(&["lab", "export", "--pack", PACK, "--variants", "4", "--format", "moodle"]);
    assert_eq!((code, bank.matches("\"category\"").count(), bank.matches("\"cloze\"").count()), (0, 3, 12));
    let [sheets, key] = ["test.html", "test-key.html"].map(|name| file_in(&folder, name));
    assert_eq!(rozvaha(&["lab", "export", "simple-interest", "--variants", "7", "-o", &sheets]).0, 0);
    let [sheets, key] = [sheets, key].map(|path| fs::read_to_string(path).unwrap().replace('\u{a0}', " "));
    assert!(sheets.contains("CZK 230 000") && !sheets.contains("8 280") && key.contains("8 280"));
    assert_refused(rozvaha(&["lab", "export", "simple-intrest"]), "did you mean");
    assert_refused(rozvaha(&["lab", "export", "--pack", PACK, "-o", PACK]), "pack-1.ron");
}

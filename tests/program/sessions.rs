//! The year of the law on the command line, and sessions that a command would replace.

use std::fs;

use tempfile::TempDir;

use super::{assert_refused, file_in, json_of, rozvaha};

const LINKED: &str = include_str!("../sessions/loan.ron");

#[test]
fn the_law_is_chosen_saved_and_overruled() {
    let folder = TempDir::new().unwrap();
    let file = file_in(&folder, "tax.ron");
    let tax = |law| ["calc", "corporate-tax", "profit_before_tax=1000000", "--save", &file, "--law", law];
    assert!(json_of(&tax("2031"))["warnings"].to_string().contains("law of 2031 is not known"));
    assert_eq!(json_of(&tax("2007"))["warnings"].to_string(), "[]");
    let eval = ["eval", "corporate-tax.tax/1000", "--session", &file];
    assert_eq!(rozvaha(&eval).1, "240");
    assert_eq!(rozvaha(&[&eval[..], &["--law", "2023"]].concat()).1, "190");
    assert!(rozvaha(&["report", &file]).1.contains("Czech law of 2007"));
    assert_refused(rozvaha(&tax("24")), "from 1993 to 2100");
}

#[test]
fn a_session_that_holds_more_is_kept_beside_its_replacement() {
    let folder = TempDir::new().unwrap();
    let [file, other] = ["loan.ron", "other.ron"].map(|name| file_in(&folder, name));
    for path in [&file, &other] {
        fs::write(path, LINKED).unwrap();
    }
    let save = |principal| rozvaha(&["calc", "loan", principal, "rate=1", "years=1", "--save", &file]);
    let (code, _, note) = save("principal=1");
    assert!(code == 0 && note.contains("loan-kept-1.ron"), "{note}");
    assert_eq!(fs::read_to_string(file_in(&folder, "loan-kept-1.ron")).unwrap(), LINKED);
    assert_eq!(save("principal=2").2, "", "a script may save the same worksheet again");
    assert!(rozvaha(&["report", &file, "-o", &other]).2.contains("other-kept-1.ron"));
    assert_eq!(fs::read_to_string(file_in(&folder, "other-kept-1.ron")).unwrap(), LINKED);
}

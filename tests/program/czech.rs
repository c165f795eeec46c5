//! Help and complaints in Czech, and the examples that help gives.

use std::process::Command;

use crate::{Outcome, PROGRAM, assert_refused, file_in, outcome, rozvaha};

/// Runs a line of words under a locale, with no `--lang` added.
fn under(locale: &str, line: &str) -> Outcome {
    outcome(Command::new(PROGRAM).env("LANGUAGE", locale).env("LC_ALL", locale).args(line.split(' ')))
}

fn czech(arguments: &[&str]) -> Outcome {
    outcome(Command::new(PROGRAM).args(arguments).arg("--lang=cs"))
}

#[test]
fn help_follows_the_language_wherever_it_is_given() {
    let lines = [
        "--lang cs lab mark --help",
        "lab --lang=cs mark -h",
        "lab mark --help --lang cs",
        "help lab mark --lang=cs",
        "lab help --lang cs mark",
        "--lang en lab mark -h --lang cs",
    ];
    for line in lines {
        let (code, page, error) = under("en_US.UTF-8", line);
        assert!(code == 0 && error.is_empty(), "{line}: {error}");
        assert!(page.contains("Použití: rozvaha lab mark SOUBOR.ron... [VOLBY]"), "{line}: {page}");
        assert!(page.contains("--lang JAZYK") && !page.contains("--law"), "{line}: {page}");
    }
    assert!(under("cs_CZ.UTF-8", "optimize -h --lang en").1.contains("Usage: rozvaha optimise"));
    assert_refused(under("C", "help --lang de"), "--lang");
    assert_refused(czech(&["lab"]), "Příkazy:");
    assert_eq!(czech(&["--version"]).1, concat!("rozvaha ", env!("CARGO_PKG_VERSION")));
}

// Elsewhere the locale is not in the environment.
#[cfg(target_os = "linux")]
#[test]
fn the_locale_chooses_where_the_line_does_not() {
    assert!(under("cs_CZ.UTF-8", "--help").1.contains("Příklady:"));
    assert!(under("de_DE.UTF-8", "--help").1.contains("Examples:"));
    assert_refused(
        under("sk_SK.UTF-8", "--lang de"),
        "--lang: hodnota „de“ sem nepatří; na výběr je: cs, en",
    );
}

#[test]
fn each_misuse_is_told_in_czech() {
    let misuses = [
        ("calc loan --explian", "neznámá volba „--explian“; nemá to být „--explain“?"),
        ("calc loan -x\u{1b}", "neznámá volba „-x“"),
        ("calc --\u{1b}[2J", "neznámá volba „--\u{fffd}[2J“"),
        ("--format json list", "volba --format patří až za „rozvaha list“"),
        ("lab mrak", "neznámý příkaz „mrak“; nemá to být „mark“?"),
        ("help clac", "neznámý příkaz „clac“; nemá to být „calc“?"),
        ("describe loan lease", "argument „lease“ je navíc"),
        ("calc", "chybí LIST"),
        (" list", "SOUBOR: chybí hodnota"),
        ("lab mark", "chybí SOUBOR.ron"),
        ("seek loan --vary rate", "chybí --to"),
        ("list --format", "--format: chybí hodnota; na výběr je: text, json"),
        ("list --format jsn", "--format: hodnota „jsn“ sem nepatří; nemá to být „json“?"),
        ("completions cmd", "SHELL: hodnota „cmd“ sem nepatří; na výběr je: bash"),
        ("calc loan --values-only=1", "--values-only: tato volba se píše bez hodnoty"),
        ("calc loan --law 1900", "--law: rok právní úpravy je celé číslo od 1993 do 2100"),
        ("simulate loan --threads 0", "--threads: musí být celé číslo od 1 do 256"),
        ("simulate loan --seed -1", "začíná minusem"),
        ("list --format json --format text", "volbu --format lze zadat jen jednou"),
        ("lab export a --assignment b", "ÚLOHA a --assignment nelze použít zároveň"),
    ];
    for (line, complaint) in misuses {
        let told = czech(&line.split(' ').collect::<Vec<_>>());
        assert!(
            told.1.is_empty() && told.2.starts_with("chyba: ") && told.2.contains("Použití: "),
            "{told:?}"
        );
        assert_refused(told, complaint);
    }
}

#[test]
fn what_is_wrong_in_a_file_is_told_in_czech() {
    let folder = tempfile::tempdir().unwrap();
    let file = file_in(&folder, "file");
    let (json, session, pack) = (&["calc", "loan", "--input"][..], &["report"][..], &["lab", "check"][..]);
    let asking = |ask| format!("(format: 2, exercises: [(ask: [{ask}])])");
    let faults = [
        (json, r#"{"rate": 5"#.to_owned(), "soubor končí předčasně"),
        (json, r#"{"rate" 5}"#.to_owned(), "zde chybí `:`"),
        (json, "{rate: 5}".to_owned(), "zde chybí `\"`"),
        (json, r#"{"rate": 5 "years": 1}"#.to_owned(), "zde chybí `,` nebo `}`"),
        (json, "[1 2]".to_owned(), "zde chybí `,` nebo `]`"),
        (json, r#"{"rate": pět}"#.to_owned(), "text se píše do uvozovek"),
        (json, r#"{"rate": 05}"#.to_owned(), "sem patří číslo"),
        (json, r#"{"rate": "\x"}"#.to_owned(), "za zpětným lomítkem"),
        (json, "{\"rate\": \"5\n}".to_owned(), "nechybí uvozovka?"),
        (json, r#"{"rate": 5,}"#.to_owned(), "čárka nepatří"),
        (json, "{} {}".to_owned(), "za koncem dat"),
        (json, r#"{"rate": 5, "rate": 6}"#.to_owned(), "„rate“ je uvedeno dvakrát"),
        (session, "(format: 2, format: 2)".to_owned(), "„format“ je uvedeno dvakrát"),
        (session, "(format: x)".to_owned(), "sem patří celé číslo"),
        (session, "(format: 2, pages: 1)".to_owned(), "zde chybí `[`"),
        (session, "Pack(format: 2)".to_owned(), "sem patří „Session“, ne „Pack“"),
        (pack, "Pack(format: 2, law: 1900)".to_owned(), "rok právní úpravy je celé číslo"),
        (pack, "Pack(format: 2, titel: \"\")".to_owned(), "neznámé pole „titel“; nemá to být „title“?"),
        (pack, "Pack(format: 2, title: [])".to_owned(), "sem patří \"text\" nebo"),
        (pack, asking("(rsult: \"a\")"), "otázka je \"výsledek\""),
        (pack, asking("(result: \"a\", places: 9)"), "od -6 do 8"),
        (pack, asking("(result: \"a\", round_up: 9)"), "true nebo false"),
        (pack, asking("(comment: \"a\")"), "a k němu `model`"),
        (pack, asking("(result: \"a\", slips: [1])"), "typická chyba se píše (with: {\"vstup\""),
    ];
    for (command, text, complaint) in faults {
        std::fs::write(&file, text).unwrap();
        assert_refused(czech(&[command, &[&file]].concat()), complaint);
    }
}

#[test]
fn the_man_page_completions_and_kinds_are_czech() {
    let page = czech(&["man"]).1;
    assert!(page.contains(".SH \"NÁVRATOVÝ KÓD\"") && page.contains(r"\-\-law ROK"), "{page}");
    for shell in ["zsh", "fish", "powershell", "elvish"] {
        let script = czech(&["completions", shell]).1;
        assert!(script.contains("Spočítá jeden list") && script.contains("Počet pokusů"), "{shell}");
        assert!(!script.contains("Print help"), "{shell} has clap's own words");
    }
    assert!(czech(&["describe", "loan"]).1.contains("částka"));
    assert!(czech(&["describe", "loan", "--format", "json"]).1.contains("\"money\""));
}

#[test]
fn the_examples_that_need_no_file_of_the_users_run() {
    let folder = tempfile::tempdir().unwrap();
    let commands = [
        "calc",
        "report",
        "eval",
        "seek",
        "sweep",
        "tornado",
        "simulate",
        "optimise",
        "lab show",
        "lab export",
    ];
    for (command, language) in commands.iter().flat_map(|command| [(command, "cs"), (command, "en")]) {
        let page = under("C", &format!("{command} -h --lang {language}")).1.replace("\\\n", "");
        let example = page.lines().find_map(|line| line.strip_prefix("  rozvaha ")).unwrap();
        let quoted = example.split('"').enumerate();
        let words =
            quoted.flat_map(
                |(index, part)| if index % 2 == 1 { vec![part] } else { part.split_whitespace().collect() },
            );
        let (code, _, error) =
            outcome(Command::new(PROGRAM).current_dir(&folder).args(["--lang", language]).args(words));
        assert_eq!(code, 0, "{example}: {error}");
    }
    assert!(rozvaha(&["--help"]).1.contains("  rozvaha calc loan "));
}

#[test]
fn a_point_that_may_mean_thousands_gets_a_note() {
    let loan = |figures: &str, language: &str| {
        under("C", &format!("calc loan years=10 {figures} --lang {language}"))
    };
    let (code, _, note) = loan("principal=200.000 rate=4,7", "cs");
    assert!(code == 0 && note.contains("„200.000“ se čte jako 200,"), "{note}");
    assert_eq!(loan("principal=200.000 rate=4.7", "en").2, "");
    assert_eq!(loan("principal=2.000.000 rate=4.125%", "cs").2, "");
    let seek = under("C", "seek loan principal=2000 years=10 --vary rate --to 21.000 --lang cs");
    assert!(seek.2.contains("„21.000“ se čte jako 21,"), "{}", seek.2);
}

#[test]
fn a_slip_in_czech_says_where_to_look() {
    for (line, advice) in [
        ("calc úvěr", "rozvaha list"),
        ("calc loan jistina=5", "rozvaha describe loan"),
        ("calc loan principal=2 000", "bez mezer"),
        ("loan", "--sheet loan"),
        ("pekrna", "„pekarna“"),
    ] {
        assert_refused(under("C", &format!("{line} --lang cs")), advice);
    }
}

//! The frozen file of each released format, whole and damaged.

use crate::formula::parse;
use crate::session::{Solver, file};
use crate::text::Language;
use crate::text::read::Marks;
use crate::topics::tests::Dice;

const FORMAT_1: &str = include_str!("../../../tests/formats/session-1.ron");

#[test]
fn format_1_opens_whole() {
    let (document, cursor) = file::read(FORMAT_1).unwrap();
    assert_eq!(document.unknown_names(), [""; 0]);
    assert!(!format!("{document:?}").contains("foreign: [("), "a field is no longer understood");
    assert_eq!(cursor.address(&document).unwrap().to_string(), "loan.schedule.7.interest");
    assert_eq!((document.pages.len(), document.scenarios.len(), document.active), (6, 2, Some(1)));
    assert!(
        document
            .setups
            .setups
            .iter()
            .flat_map(|setup| setup.places())
            .all(|place| place.address(&document).is_ok())
    );
    assert_eq!(document.progress.work["week-1/savings"].attempts, 2);

    for (formula, expected) in [
        ("ROUND(loan.payment; 2)", "20921.04"),
        ("loan.total_fees", "42000"),
        ("yearly", "251052.48"),
        ("ROUND(dated-cash-flows.xirr; 9)", "0.1"),
        ("SUM(overhead-costing.overheads.1.weights)", "3"),
        ("SUM(ratios.inputs.periods.cash; ratios.inputs.periods.inventory)", "900"),
    ] {
        let (value, _) = Solver::default().evaluate(&document, &parse(formula, Marks::FILE).unwrap());
        assert_eq!(
            value.unwrap().number().unwrap().value().unwrap().normalize().to_string(),
            expected,
            "{formula}"
        );
    }
    assert_eq!(file::read(&file::write(&document, &cursor).unwrap()), Ok((document, cursor)));
}

#[test]
fn any_line_ends_read_alike_and_a_slip_is_told_in_words() {
    for line_end in ["\r\n", "\r"] {
        assert_eq!(file::read(&FORMAT_1.replace('\n', line_end)), file::read(FORMAT_1));
    }
    let refusal = |text: &str| file::read(text).unwrap_err().text(Language::Czech);
    assert_eq!(refusal("(format: 1\n pages: [])"), "řádek 2, sloupec 2: zde chybí `,`");
    assert!(refusal("(format: 1, pages: [(sheet: \"lo").contains("končí předčasně"));
}

/// `FUZZ_ROUNDS` sets how long it runs.
#[test]
fn a_damaged_file_is_refused_in_words_or_survives_a_save() {
    let mut dice = Dice::new();
    let whole: Vec<_> = FORMAT_1.split_inclusive(['"', '.', '(', '[', '{', ',']).collect();
    for _ in 0..std::env::var("FUZZ_ROUNDS").map_or(300, |rounds| rounds.parse().unwrap()) {
        let mut pieces = whole.clone();
        for _ in 0..=dice.below(2) {
            let index = dice.below(pieces.len());
            let last = pieces[index].chars().last();
            // A piece that ends alike often keeps the syntax, and so gets further.
            let alike: Vec<_> =
                whole.iter().copied().filter(|piece| piece.chars().last() == last).chain([""]).collect();
            pieces[index] = *dice.pick(&alike);
        }
        let text = pieces.concat();
        match file::read(&text) {
            Err(refusal) => assert!(!refusal.text(Language::Czech).is_empty()),
            Ok((document, cursor)) => {
                let mut solver = Solver::default();
                document.pages.iter().for_each(|page| drop(solver.solve(&document, page)));
                let saved = file::write(&document, &cursor).unwrap();
                let (again, _) =
                    file::read(&saved).unwrap_or_else(|refusal| panic!("{refusal:?} in {saved}"));
                assert_eq!((&again.pages, again.active), (&document.pages, document.active), "{text}");
            }
        }
    }
}

#[test]
fn a_bare_number_keeps_its_digits() {
    for bare in ["2500000.25", "16777216.0", "0.1", "1234567.8912345", "33554432.5", "9007199254740993"] {
        let text = format!(r#"(format: 1, pages: [(sheet: "loan", inputs: {{"principal": {bare}}})])"#);
        let (document, _) = file::read(&text).unwrap();
        assert_eq!(super::input(&document, "loan.principal"), Ok(bare.parse().unwrap()));
    }
}

#[test]
fn a_misspelt_field_or_override_gets_a_note() {
    for (right, wrong, named) in [
        ("scenarios:", "scenarois:", "scenarois"),
        ("overrides: {\"loan\": {\"rate\"", "overrides: {\"loan\": {\"rat\"", "loan.rat (Dear)"),
        ("overrides: {\"loan\": {\"rate\"", "overrides: {\"lone\": {\"rate\"", "lone.rate (Dear)"),
        ("\"Dear\", overrides:", "\"Dear\", override:", "override (Dear)"),
        ("periods.2.cash", "periods.3.cash", "statements.periods.3.cash (No fee)"),
        ("scenario: \"No fee\"", "scenario: \"No fees\"", "No fees"),
        ("note: \"Úvěr", "notes: \"Úvěr", "loan.notes"),
    ] {
        let notes = file::read(&FORMAT_1.replace(right, wrong)).unwrap().0.notes();
        assert!(notes.iter().any(|note| note.text(Language::English).contains(named)), "{wrong}: {notes:?}");
    }
}

#[test]
fn deep_nesting_is_refused_in_plain_words() {
    let deep = format!("{}{}", "[".repeat(500), "]".repeat(500));
    for text in [
        format!(r#"(format: 1, pages: [(sheet: "loan", inputs: {{"rate": {deep}}})])"#),
        format!("(format: 1, theme: {deep})"),
    ] {
        let refusal = file::read(&text).unwrap_err().text(Language::English);
        assert!(refusal.ends_with("brackets are nested too deeply here"), "{refusal}");
    }
}

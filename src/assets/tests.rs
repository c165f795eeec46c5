//! What no reader of an asset can notice: a file or a message that nothing asks for.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use super::{list, required, sample_names};
use crate::text::Language;
use crate::topics;

/// The program's source without its tests.
fn source(folder: &Path) -> String {
    let paths = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let text = |path: &Path| match path.extension() {
        _ if path.is_dir() => source(path),
        Some(extension) if extension == "rs" => {
            std::fs::read_to_string(path).unwrap().split("mod tests {").next().unwrap().to_owned()
        }
        _ => String::new(),
    };
    paths.filter(|path| path.file_stem().unwrap() != "tests").map(|path| text(&path)).collect()
}

fn program() -> String {
    source(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"))
}

/// The messages of a file by their ids, each with its attributes.
fn messages(path: &str) -> BTreeMap<String, String> {
    let (mut all, mut id) = (BTreeMap::<String, String>::new(), "");
    let text = required(path);
    for line in text.lines().filter(|line| !line.starts_with('#') && !line.is_empty()) {
        let start = line.split_once(" =").filter(|_| line.starts_with(char::is_alphabetic));
        id = start.map_or(id, |(own, _)| own);
        all.entry(id.to_owned())
            .or_default()
            .push_str(&format!("{}\n", start.map_or(line, |(_, rest)| rest)));
    }
    all
}

fn is_in_id(letter: char) -> bool {
    letter.is_alphanumeric() || "-_".contains(letter)
}

/// The word that follows each `mark`.
fn words_after<'a>(text: &'a str, mark: &str) -> BTreeSet<&'a str> {
    text.split(mark).skip(1).filter_map(|rest| rest.split(|letter| !is_in_id(letter)).next()).collect()
}

#[test]
fn every_file_is_one_that_the_program_reads() {
    let (program, mut wanted) = (program(), BTreeSet::from(["exercises/cases.ron".to_owned()]));
    let mut labels = vec!["common".to_owned(), "help".to_owned()];
    for sheet in topics::sheets() {
        let pane = topics::pane_of(sheet);
        let shared = sheet.inputs().iter().filter(|table| table.shared);
        wanted.extend(shared.map(|table| format!("examples/shared/{}.json", table.key)));
        wanted.extend([format!("examples/{}.json", sheet.id), format!("exercises/{pane}.ron")]);
        labels.extend([format!("{pane}/{}", sheet.id), format!("{pane}/pane")]);
        for file in sheet.borrows_labels {
            assert!(!required(&format!("labels/cs/{file}.ftl")).is_empty(), "{file}");
        }
    }
    for code in Language::ALL.map(Language::code) {
        wanted.extend(labels.iter().map(|file| format!("labels/{code}/{file}.ftl")));
        wanted.extend(list(&format!("labels/{code}/app/")));
    }
    wanted.extend(list("questions/").into_iter().filter(|path| path.contains('-') && path.ends_with(".ron")));
    let is_read = |path: &String| wanted.contains(path) || program.contains(&format!("\"{path}\""));
    assert_eq!(Vec::from_iter(list("").into_iter().filter(|path| !is_read(path))), [""; 0]);
    assert!(sample_names().iter().all(|name| name.ends_with(".ron")));
}

#[test]
fn every_message_is_named_in_the_source() {
    const KINDS: [&str; 8] =
        ["answer-", "chart-", "fault-", "finding-", "reason-", "rule-", "step-", "warning-"];
    let program = program();
    let literals = words_after(&program, "\"");
    // As in `format!("command-{id}")`.
    let families: Vec<_> = literals
        .iter()
        .filter(|start| start.len() > 2 && start.ends_with('-') && program.contains(&format!("\"{start}{{")))
        .collect();
    let mut unused = Vec::new();
    for path in list("labels/en/") {
        let text = required(&path) + &required(&path.replacen("/en/", "/cs/", 1));
        let in_messages = words_after(&text, "{ ");
        // The other labels of a worksheet are found by the keys of its fields.
        let is_asked_by_id =
            |id: &String| path.contains("/app/") || KINDS.iter().any(|kind| id.starts_with(kind));
        let is_used = |id: &String| {
            literals.contains(&**id)
                || in_messages.contains(&**id)
                || families.iter().any(|start| id.starts_with(**start))
        };
        let ids = messages(&path).into_keys().filter(|id| is_asked_by_id(id) && !is_used(id));
        unused.extend(ids.map(|id| format!("{path}: {id}")));
    }
    assert_eq!(unused, [""; 0]);
}

#[test]
fn every_message_that_the_source_makes_exists() {
    let files = list("labels/en/app/").into_iter().chain(["labels/en/help.ftl".to_owned()]);
    let defined: BTreeSet<_> = files.flat_map(|path| messages(&path).into_keys()).collect();
    let program = program();
    let made = ["Message::new(\"", "language.say(\"", "cx.say(\""].map(|call| words_after(&program, call));
    assert_eq!(Vec::from_iter(made.into_iter().flatten().filter(|id| !defined.contains(*id))), [""; 0]);
}

/// A misspelt variable shows only when its message does. Czech may do without one, such as a library's English.
#[test]
fn a_czech_message_has_only_the_variables_of_the_english_one() {
    for path in list("labels/cs/") {
        let english = messages(&path.replacen("/cs/", "/en/", 1));
        for (id, czech) in messages(&path) {
            let known = words_after(english.get(&id).map_or("", String::as_str), "$");
            assert!(words_after(&czech, "$").is_subset(&known), "{path}: {id}");
        }
    }
}

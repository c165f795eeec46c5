//! A message that is missing fails whichever test asks for it, so these ask for all.

use std::collections::BTreeSet;

use super::page::WIDTH;
use super::*;
use crate::assets;
use crate::text::plain;

#[test]
fn every_command_has_its_help_in_both_languages_within_80_columns() {
    let program = program();
    for help in Language::ALL.iter().flat_map(|language| Help::of(&program, *language).tree()) {
        let page = help.page();
        for line in page.lines() {
            assert!(plain::width(line) <= WIDTH, "{}: too wide: {line}", help.name());
        }
        for argument in help.arguments() {
            assert!(page.contains(&help.signature(argument)), "{} leaves out {argument}", help.name());
        }
    }
}

#[test]
fn no_message_outlives_its_command_or_argument() {
    let (program, mut used) = (program(), BTreeSet::from(["help".to_owned()]));
    for help in Help::of(&program, Language::English).tree() {
        used.extend(help.arguments().map(|argument| help.id_of(argument)).chain([help.id()]));
    }
    let source = assets::text("labels/en/help.ftl").unwrap();
    let (_, commands) = source.split_once("## The program").unwrap();
    let ids = commands.lines().filter(|line| line.starts_with(char::is_alphabetic));
    let defined = ids.filter_map(|line| Some(line.split_once(" =")?.0.to_owned())).collect();
    assert_eq!(used, defined);
}

//! Shell completions and the man page, both made from the help.

#[cfg(test)]
mod reference;

use clap::builder::PossibleValuesParser;
use clap::{Arg, Command};
use clap_complete::Shell;

use super::help::{self, Help, is_common};
use crate::text::Language;
use crate::topics;

pub(super) fn completions(shell: Shell, language: Language) -> Vec<u8> {
    let (program, mut script) = (help::program(), Vec::new());
    clap_complete::generate(shell, &mut described(&Help::of(&program, language)), "rozvaha", &mut script);
    script
}

fn described(help: &Help<'_>) -> Command {
    let describe = |argument: Arg| {
        let (purpose, value) = (help.purpose(&argument), help.value_name(&argument));
        let argument = argument.help(purpose).value_names(value);
        // Only the completions list the worksheets; the parser leaves them to a message with a suggestion.
        if argument.get_id() == "sheet" {
            argument.value_parser(PossibleValuesParser::new(topics::sheets().map(|sheet| sheet.id)))
        } else {
            argument
        }
    };
    let mut command = help.command.clone().about(help.about()).mut_args(describe);
    for (own, help) in command.get_subcommands_mut().zip(help.subcommands()) {
        *own = described(&help);
    }
    command
}

/// One page for the program and all of its subcommands.
pub(super) fn man_page(language: Language) -> String {
    let program = help::program();
    let help = Help::of(&program, language);
    let section = |id: &str, body: String| format!(".SH \"{}\"\n{body}", help.say(id).to_uppercase());
    let commands = help.tree().into_iter().filter(|own| !own.command.has_subcommands()).map(|own| {
        let arguments = entries(&own, |argument| !is_common(argument));
        let synopsis = unfilled(&own.synopsis().join("\n"));
        format!(".SS \"{}\"\n{}{synopsis}{arguments}{}", own.name(), line(&own.about()), examples(&own))
    });
    let variables =
        [("ROZVAHA_HOME", "home"), ("NO_COLOR", "colour"), ("LANGUAGE, LC_ALL, LC_MESSAGES, LANG", "locale")];
    let variables = variables.map(|(name, id)| entry(name, &help.say(&format!("man-environment.{id}"))));
    [
        format!(
            ".\\\" -*- coding: UTF-8 -*-\n.TH ROZVAHA 1 \"\" \"{}\"\n",
            program.render_version().trim_end()
        ),
        section("man-name", line(&format!("rozvaha - {}", help.about()))),
        section("heading-usage", unfilled(&help.synopsis().join("\n"))),
        section("man-description", line(&help.say("man-description.text")) + &examples(&help)),
        section("heading-options", entries(&help, |_| true)),
        section("heading-commands", commands.collect()),
        section("man-exit", line(&help.say("man-exit.text"))),
        section("man-environment", variables.concat()),
    ]
    .concat()
}

fn entries(help: &Help<'_>, is_listed: impl Fn(&Arg) -> bool) -> String {
    let listed = help.arguments().filter(|argument| is_listed(argument));
    listed.map(|argument| entry(&help.signature(argument), &help.description(argument))).collect()
}

fn entry(term: &str, text: &str) -> String {
    format!(".TP\n\\fB{}\\fR\n{}", escaped(term), line(text))
}

fn examples(help: &Help<'_>) -> String {
    help.examples().as_deref().map(unfilled).unwrap_or_default()
}

fn unfilled(lines: &str) -> String {
    format!(".PP\n.nf\n{}.fi\n", lines.lines().map(line).collect::<String>())
}

/// `\&` keeps a leading point from being read as a request.
fn line(text: &str) -> String {
    format!("\\&{}\n", escaped(&text.replace('\n', " ")))
}

/// roff would set these as typographic marks, which a shell does not take.
fn escaped(text: &str) -> String {
    text.replace('\\', "\\e").replace('-', "\\-").replace('\'', "\\(aq")
}

//! Answers a command line that clap did not accept: with help, or with what is wrong in it.
//!
//! clap's own texts are English only, so just the kind of its error and the context are used.

use std::error::Error as _;
use std::ffi::OsString;
use std::process::ExitCode;

use clap::error::{ContextKind, ContextValue, Error, ErrorKind};

use super::help::{self, Help};
use super::values::Refusal;
use super::{Failure, output};
use crate::text::{Language, Message, plain};

/// `words` begins with the program's name.
pub(super) fn answer(error: &Error, words: &[OsString]) -> ExitCode {
    let words = words.iter().skip(1).map(|word| word.to_str().unwrap_or_default());
    let words: Vec<_> = words.take_while(|word| *word != "--").collect();
    let (program, given) = (help::program(), language_in(&words));
    let language = given.unwrap_or_else(Language::of_system);
    let top = Help::of(&program, language);
    let help = words.iter().fold(top.clone(), |help, word| {
        help.command
            .find_subcommand(word)
            .filter(|_| *word != "help")
            .map_or(help.clone(), |own| help.below(own))
    });
    // clap takes all that follows `help` for names of commands.
    let is_help_in_a_language = given.is_some()
        && words.contains(&"help")
        && texts(error, ContextKind::InvalidSubcommand).iter().any(|word| word.starts_with("--lang"));
    let asked_for = match error.kind() {
        ErrorKind::DisplayVersion => program.render_version(),
        kind if kind == ErrorKind::DisplayHelp || is_help_in_a_language => help.page(),
        ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand | ErrorKind::MissingSubcommand => {
            output::warn_lines(help.page().trim_end());
            return ExitCode::from(2);
        }
        _ => {
            let code = Failure::from(complaint(error, &help, &top)).tell(language);
            let more = Message::new("usage-more").with("command", help.name()).text(language);
            output::warn_lines(&format!("\n{}\n{more}", help.usage()));
            return code;
        }
    };
    output::print(asked_for).map_or_else(|failure| failure.tell(language), |()| ExitCode::SUCCESS)
}

/// The last `--lang`. clap stops at the first fault or at `--help`, and may not have come to it.
fn language_in(words: &[&str]) -> Option<Language> {
    let code_at = |index: usize| match words[index] {
        "--lang" => words.get(index + 1).copied(),
        word => word.strip_prefix("--lang="),
    };
    (0..words.len()).rev().filter_map(code_at).find_map(Language::from_code)
}

fn texts(error: &Error, kind: ContextKind) -> &[String] {
    match error.get(kind) {
        Some(ContextValue::String(text)) => std::slice::from_ref(text),
        Some(ContextValue::Strings(texts)) => texts,
        _ => &[],
    }
}

fn complaint(error: &Error, help: &Help<'_>, top: &Help<'_>) -> Message {
    let first = |kind| texts(error, kind).first().map_or("", String::as_str);
    let named =
        |kind| texts(error, kind).iter().map(|own| name_of(own, [help, top])).collect::<Vec<_>>().join(", ");
    let (argument, value) = (named(ContextKind::InvalidArg), first(ContextKind::InvalidValue));
    let choices = || texts(error, ContextKind::ValidValue).iter().map(String::as_str);
    let refusal = error.source().and_then(|source| source.downcast_ref::<Refusal>());
    match (error.kind(), refusal) {
        (_, Some(Refusal(message))) => message.clone().at(argument),
        (ErrorKind::UnknownArgument, _) => unknown(first(ContextKind::InvalidArg), help),
        (ErrorKind::InvalidSubcommand, _) => {
            let known = help.command.get_subcommands().map(clap::Command::get_name);
            Message::unknown("usage-unknown-command", first(ContextKind::InvalidSubcommand), known)
        }
        (ErrorKind::InvalidValue, _) if value.is_empty() => {
            let (message, known) = (Message::new("usage-no-value"), choices().collect::<Vec<_>>().join(", "));
            let listed = Message::new("with-known").nesting("cause", message.clone()).with("known", &known);
            if known.is_empty() { message } else { listed }.at(argument)
        }
        (ErrorKind::InvalidValue, _) => Message::unknown("usage-wrong-value", value, choices()).at(argument),
        (ErrorKind::TooManyValues, _) => Message::new("usage-takes-no-value").at(argument),
        (ErrorKind::MissingRequiredArgument, _) => Message::new("usage-missing").with("arguments", argument),
        (ErrorKind::ArgumentConflict, _) => match named(ContextKind::PriorArg) {
            other if other == argument => Message::new("usage-repeated").with("argument", argument),
            other => Message::new("usage-conflict").with("argument", argument).with("other", other),
        },
        (ErrorKind::InvalidUtf8, _) => Message::new("usage-not-unicode"),
        // No argument here counts its values or insists on one after `=`, which the other kinds are about.
        _ => Message::new("usage-other"),
    }
}

/// An option by its name and an operand by that of its value, given the way that clap writes either.
fn name_of(written: &str, commands: [&Help<'_>; 2]) -> String {
    let bare = |text: &str| text.trim_matches(['<', '>', '[', ']', '.']).to_owned();
    let operand = |help: &Help<'_>| {
        help.value_name(help.command.get_positionals().find(|own| bare(&own.to_string()) == bare(written))?)
    };
    let option = || written.split([' ', '[', '=']).next().unwrap_or_default().to_owned();
    commands.into_iter().find_map(operand).unwrap_or_else(option)
}

fn unknown(word: &str, help: &Help<'_>) -> Message {
    let Some(name) = word.strip_prefix('-') else {
        return Message::new("usage-surplus").quoting("name", word);
    };
    if name.starts_with(|first: char| first.is_ascii_digit()) {
        return Message::new("usage-negative");
    }
    let name = name.trim_start_matches('-');
    let known = || help.arguments().filter_map(clap::Arg::get_long);
    if known().any(|own| own == name) {
        return Message::new("usage-too-early").quoting("name", word).with("command", help.name());
    }
    let message = Message::new("usage-unknown-option").quoting("name", word);
    match plain::closest(name, known()) {
        Some(likely) => {
            Message::new("with-suggestion").nesting("cause", message).with("likely", format!("--{likely}"))
        }
        None => message,
    }
}

//! The command line: arguments in, text and an exit code out.

mod calc;
mod catalogue;
mod eval;
mod given;
mod help;
mod lab;
mod manual;
mod output;
mod report;
mod tables;
mod usage;
mod values;
mod whatif;

use std::ffi::OsString;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{CommandFactory, FromArgMatches, Parser, Subcommand};

use crate::engine::Sheet;
use crate::exchange::import::EXTENSIONS;
use crate::session::store;
use crate::text::{Language, Message};
use crate::topics::law::LawYear;
use crate::tui;

// The words of the help are in `help.ftl`; `help.rs` says under which ids.
#[derive(Parser)]
#[command(name = "rozvaha", version, subcommand_precedence_over_arg = true)]
struct Arguments {
    #[command(subcommand)]
    command: Option<Command>,
    files: Vec<PathBuf>,
    #[arg(long)]
    sheet: Option<String>,
    #[arg(long, global = true, value_parser = ["cs", "en"])]
    lang: Option<String>,
    #[arg(long, global = true, value_parser = values::law_year)]
    law: Option<LawYear>,
}

#[derive(Subcommand)]
enum Command {
    List(catalogue::List),
    Describe(catalogue::Describe),
    Calc(calc::Calc),
    Report(report::Report),
    Eval(eval::Eval),
    #[command(flatten)]
    WhatIf(whatif::Command),
    #[command(subcommand)]
    Lab(lab::Command),
    Completions {
        shell: clap_complete::Shell,
    },
    Man,
}

impl Command {
    fn run(self, language: Language) -> Result<(), Failure> {
        match self {
            Command::List(list) => list.run(language),
            Command::Describe(describe) => describe.run(language),
            Command::Calc(calc) => calc.run(language),
            Command::Report(report) => report.run(language),
            Command::Eval(eval) => eval.run(language),
            Command::WhatIf(command) => command.run(language),
            Command::Lab(command) => command.run(language),
            Command::Completions { shell } => output::print(manual::completions(shell, language)),
            Command::Man => output::print(manual::man_page(language)),
        }
    }
}

/// These compute nothing, or do so under a pack's own year.
fn takes_law(command: &str) -> bool {
    !matches!(command, "list" | "describe" | "lab")
}

/// Why a command did not succeed.
enum Failure {
    /// Exit code 2.
    BadInput(Vec<Message>),
    /// Exit code 1.
    NoSolution(Message),
}

impl Failure {
    fn tell(self, language: Language) -> ExitCode {
        let (messages, code) = match self {
            Self::BadInput(messages) => (messages, 2),
            Self::NoSolution(message) => (vec![message], 1),
        };
        for message in messages {
            output::warn(&message.at(language.say("cli-error")), language);
        }
        ExitCode::from(code)
    }
}

impl From<Message> for Failure {
    fn from(message: Message) -> Self {
        Self::BadInput(vec![message])
    }
}

/// Runs the program on `arguments`, the first of which is its own name.
///
/// The exit code is 0 on success, 1 if there is no solution, and 2 on bad input. A workbench that a
/// signal ends gives 128 plus its number.
pub fn run(arguments: impl IntoIterator<Item = OsString>) -> ExitCode {
    let words: Vec<_> = arguments.into_iter().collect();
    let parsed = Arguments::command().try_get_matches_from(&words).and_then(|mut matches| {
        let takes_law = matches.subcommand_name().is_none_or(takes_law);
        Ok((Arguments::from_arg_matches_mut(&mut matches)?, takes_law))
    });
    let (arguments, takes_law) = match parsed {
        Ok(parsed) => parsed,
        Err(error) => return usage::answer(&error, &words),
    };
    let given = arguments.lang.as_deref().and_then(Language::from_code);
    let language = given.unwrap_or_else(Language::of_system);
    let is_workbench = arguments.command.is_none();
    let outcome = match arguments.command {
        _ if arguments.law.is_some() && !takes_law => Err(Message::new("cli-law-unused").into()),
        Some(command) => {
            given::doubts_about_points(&words, language).for_each(|doubt| output::warn(&doubt, language));
            command.run(language).map(|()| ExitCode::SUCCESS)
        }
        None => open_workbench(arguments.files, arguments.sheet.as_deref(), arguments.law, given),
    };
    outcome.unwrap_or_else(|failure| {
        let code = failure.tell(language);
        if is_workbench {
            tui::hold_window(language);
        }
        code
    })
}

fn no_such_command(word: &str) -> Message {
    if crate::topics::find(word).is_some() {
        return Message::new("cli-is-sheet").with("name", word);
    }
    let (program, samples) = (Arguments::command(), crate::assets::sample_names());
    let samples = samples.iter().map(|name| name.trim_end_matches(".ron"));
    let commands = program.get_subcommands().map(|command| command.get_name());
    Message::unknown("cli-unknown-command", word, commands.chain(samples))
}

fn open_workbench(
    files: Vec<PathBuf>,
    sheet: Option<&str>,
    law: Option<LawYear>,
    language: Option<Language>,
) -> Result<ExitCode, Failure> {
    let is_import = |file: &PathBuf| {
        file.extension().is_some_and(|own| EXTENSIONS.iter().any(|known| own.eq_ignore_ascii_case(known)))
    };
    let (imports, sessions): (Vec<_>, Vec<_>) = files.into_iter().partition(is_import);
    let file = sessions.first().cloned();
    // A bare word that is no file is more likely a misspelt subcommand.
    if let Some(word) = file
        .as_deref()
        .filter(|file| file.extension().is_none() && !file.exists() && store::sample_at(file).is_none())
        .and_then(|file| file.to_str())
    {
        return Err(no_such_command(word).into());
    }
    if let Some(second) = sessions.get(1) {
        return Err(Message::new("import-second-session").at(second.display()).into());
    }
    for import in &imports {
        std::fs::File::open(import).map_err(|error| Message::from(error).at(import.display()))?;
    }
    let sheet = sheet.map(Sheet::named).transpose()?;
    Ok(tui::run(&tui::Start { language, file, sheet, law }, imports)?)
}

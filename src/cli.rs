//! The command line: arguments in, text and an exit code out.

mod calc;
mod catalogue;
mod eval;
mod given;
mod lab;
mod manual;
mod output;
mod report;
mod tables;
mod whatif;

use std::ffi::OsString;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

use crate::engine::Sheet;
use crate::exchange::import::EXTENSIONS;
use crate::session::store;
use crate::text::{Language, Message, law};
use crate::topics::law::LawYear;
use crate::tui;

/// A terminal workbench for corporate finance and managerial accounting
#[derive(Parser)]
#[command(name = "rozvaha", version, subcommand_precedence_over_arg = true)]
struct Arguments {
    #[command(subcommand)]
    command: Option<Command>,
    /// A session to open in the workbench, the name of a sample, or files to import
    #[arg(value_name = "FILE")]
    files: Vec<PathBuf>,
    /// The worksheet to open the workbench on
    #[arg(long, value_name = "ID")]
    sheet: Option<String>,
    /// The language of labels and messages [default: the system's]
    #[arg(long, global = true, value_parser = ["cs", "en"])]
    lang: Option<String>,
    /// The year whose Czech law sets rates and limits [default: the session's, else the latest known]
    #[arg(long, global = true, value_name = "YEAR", value_parser = law_year)]
    law: Option<LawYear>,
}

fn law_year(typed: &str) -> Result<LawYear, String> {
    law::read(typed).map_err(|refusal| refusal.text(Language::English))
}

#[derive(Subcommand)]
enum Command {
    /// List the worksheets
    List(catalogue::List),
    /// Show a worksheet's keys, kinds and defaults
    Describe(catalogue::Describe),
    /// Compute one worksheet
    Calc(calc::Calc),
    /// Recompute a saved session
    Report(report::Report),
    /// Evaluate a formula
    Eval(eval::Eval),
    #[command(flatten)]
    WhatIf(whatif::Command),
    /// List, check and mark exercises
    #[command(subcommand)]
    Lab(lab::Command),
    /// Print a script that completes commands in a shell
    Completions { shell: clap_complete::Shell },
    /// Print the man page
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
            Command::Completions { shell } => output::print(manual::completions(shell)),
            Command::Man => output::print(manual::man_page().map_err(Message::from)?),
        }
    }
}

/// Why a command did not succeed.
enum Failure {
    /// Exit code 2.
    BadInput(Vec<Message>),
    /// Exit code 1.
    NoSolution(Message),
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
    let arguments = match Arguments::try_parse_from(arguments) {
        Ok(arguments) => arguments,
        Err(usage) => {
            let _ = usage.print();
            return ExitCode::from(if usage.use_stderr() { 2 } else { 0 });
        }
    };
    let given = arguments.lang.as_deref().and_then(Language::from_code);
    let language = given.unwrap_or_else(Language::of_system);
    let outcome = match arguments.command {
        Some(Command::List(_) | Command::Describe(_) | Command::Lab(_)) if arguments.law.is_some() => {
            Err(Message::new("cli-law-unused").into())
        }
        Some(command) => command.run(language).map(|()| ExitCode::SUCCESS),
        None => open_workbench(arguments.files, arguments.sheet.as_deref(), arguments.law, given),
    };
    let (messages, code) = match outcome {
        Ok(code) => return code,
        Err(Failure::BadInput(messages)) => (messages, 2),
        Err(Failure::NoSolution(message)) => (vec![message], 1),
    };
    for message in messages {
        output::warn(&message.at(language.say("cli-error")), language);
    }
    ExitCode::from(code)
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
        let program = Arguments::command();
        return Err(Message::unknown(
            "cli-unknown-command",
            word,
            program.get_subcommands().map(|command| command.get_name()),
        )
        .into());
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

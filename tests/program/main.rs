//! The built program, run as a user runs it.
#![cfg(test)]

mod calc;
mod czech;
mod eval;
#[cfg(unix)]
mod faults;
mod import;
mod lab;
mod limits;
mod manual;
mod sessions;
#[cfg(unix)]
mod terminal;
mod trust;
mod whatif;

use std::path::Path;
use std::process::Command;

const PROGRAM: &str = env!("CARGO_BIN_EXE_rozvaha");

/// The loan of the README.
const LOAN: [&str; 7] =
    ["calc", "loan", "principal=2 000 000", "rate=4,7", "years=10", "upfront_fee=15000", "periodic_fee=350"];

/// The exit code, standard output and standard error.
type Outcome = (i32, String, String);

fn in_english(arguments: &[&str]) -> Command {
    let mut command = Command::new(PROGRAM);
    command.args(["--lang", "en"]).args(arguments);
    command
}

fn outcome(command: &mut Command) -> Outcome {
    let output = command.output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap().trim_end().to_owned();
    (output.status.code().unwrap_or(-1), text(output.stdout), text(output.stderr))
}

fn rozvaha(arguments: &[&str]) -> Outcome {
    outcome(&mut in_english(arguments))
}

/// Runs the program at the end of a shell line, such as `ulimit -f 1; exec`.
fn behind(shell_line: &str, arguments: &[&str]) -> Outcome {
    let line = format!("{shell_line} \"$0\" --lang en \"$@\"");
    outcome(Command::new("sh").args(["-c", &line, PROGRAM]).args(arguments))
}

/// Under a cap of 1 GB where the system can set one.
fn capped(arguments: &[&str]) -> Outcome {
    if cfg!(target_os = "linux") { behind("ulimit -v 1000000; exec", arguments) } else { rozvaha(arguments) }
}

fn json_of(arguments: &[&str]) -> serde_json::Value {
    let (code, printed, error) = rozvaha(&[arguments, &["--format", "json"]].concat());
    assert_eq!(code, 0, "{error}");
    serde_json::from_str(&printed).unwrap()
}

#[track_caller]
fn assert_refused((code, _, error): Outcome, complaint: &str) {
    assert!(code == 2 && error.contains(complaint), "wanted `{complaint}`, got exit {code}: {error:.500}");
}

fn file_in(folder: &impl AsRef<Path>, name: &str) -> String {
    folder.as_ref().join(name).to_str().unwrap().to_owned()
}

//! Where and in what format a command writes.

use std::io::{ErrorKind, Write};

use clap::ValueEnum;

use super::Failure;
use crate::text::{Language, Message};

/// The formats that every command has.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
pub(super) enum Format {
    #[default]
    Text,
    Json,
}

/// Writes to standard output. A reader that has gone away, as `head` does, is no error.
pub(super) fn print(bytes: impl AsRef<[u8]>) -> Result<(), Failure> {
    let mut output = std::io::stdout().lock();
    match output.write_all(bytes.as_ref()).and_then(|()| output.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(Message::from(error).at("stdout").into()),
        _ => Ok(()),
    }
}

pub(super) fn print_json(json: impl Into<serde_json::Value>) -> Result<(), Failure> {
    print(crate::exchange::json::written(&json.into()))
}

/// With standard error closed there is nowhere left to say anything.
pub(super) fn warn(message: &Message, language: Language) {
    let _ = writeln!(std::io::stderr(), "{}", message.text(language));
}

//! Where and in what format a command writes.

use std::io::{ErrorKind, IsTerminal, Write};
use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};

use super::Failure;
use crate::exchange::format::FileFormat;
use crate::exchange::paper::Paper;
use crate::session::store;
use crate::text::{Language, Message};

/// The formats that every command has.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
pub(super) enum Format {
    #[default]
    Text,
    Json,
}

/// For a command whose answer is tables.
#[derive(Args)]
pub(super) struct Output {
    #[arg(long, value_enum)]
    format: Option<FileFormat>,
    #[arg(short, long)]
    output: Option<PathBuf>,
}

impl Output {
    fn file(&self) -> Option<&Path> {
        self.output.as_deref().filter(|path| *path != "-")
    }

    pub(super) fn format(&self) -> FileFormat {
        self.format.or_else(|| FileFormat::of_file(self.file()?)).unwrap_or_default()
    }

    /// Refuses to write over a file that the command reads.
    pub(super) fn spare(&self, input: &Path) -> Result<(), Message> {
        match self.file() {
            Some(path) if store::is_same_file(path, input) => {
                Err(Message::new("cli-output-is-input").at(path.display()))
            }
            _ => Ok(()),
        }
    }

    /// Builds the one of `paper` and `json` that the format needs, and writes it.
    pub(super) fn emit(
        &self,
        language: Language,
        paper: impl FnOnce() -> Paper,
        json: impl FnOnce() -> serde_json::Value,
    ) -> Result<(), Failure> {
        let format = self.format();
        match self.file() {
            Some(path) => {
                let bytes = format.write(paper, json)?;
                store::keep_aside(path, None)?.iter().for_each(|note| warn(note, language));
                Ok(store::replace(path, &bytes)?)
            }
            None if format == FileFormat::Xlsx && std::io::stdout().is_terminal() => {
                Err(Message::new("export-workbook-on-terminal").into())
            }
            None => print(format.write(paper, json)?),
        }
    }
}

/// Writes to standard output. A reader that has gone away, as `head` does, is no error.
pub(super) fn print(bytes: impl AsRef<[u8]>) -> Result<(), Failure> {
    let mut output = std::io::stdout().lock();
    match output.write_all(bytes.as_ref()).and_then(|()| output.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(Message::new("cli-at-stdout").nesting("cause", error.into()).into())
        }
        _ => Ok(()),
    }
}

pub(super) fn print_json(json: impl Into<serde_json::Value>) -> Result<(), Failure> {
    print(crate::exchange::json::written(&json.into()))
}

pub(super) fn warn(message: &Message, language: Language) {
    warn_lines(&message.text(language));
}

/// With standard error closed there is nowhere left to say anything.
pub(super) fn warn_lines(text: &str) {
    let _ = writeln!(std::io::stderr(), "{text}");
}

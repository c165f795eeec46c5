//! Import and export.

mod export;
mod preview;
mod request;
#[cfg(test)]
mod tests;

use self::export::Scope;
use self::preview::Preview;
use self::request::Surroundings;
use super::widgets::file_picker;
use super::{App, Command};
use crate::exchange::import::Source;

pub(super) const COMMANDS: &[Command] = &[
    Command::new("import", &[], choose_file),
    Command::new("export-page", &[], |app| export::choose_format(app, Scope::Page)),
    Command::new("export-session", &[], |app| export::choose_format(app, Scope::Session)),
];

const EXTENSIONS: &[&str] = &["csv", "tsv", "txt", "xlsx", "xlsm", "xls", "ods"];

fn choose_file(app: &mut App) {
    let preview = |app: &mut App, path| {
        if let Some(preview) = Preview::of_file(app, path) {
            app.open_dialog(preview);
        }
    };
    let picker = file_picker(app, app.say("command-import"), EXTENSIONS, Vec::new(), Vec::new(), preview);
    app.open_dialog(picker);
}

/// Offered a pasted block of cells first. False leaves it to be pasted at the cursor as it is.
pub(super) fn paste(app: &mut App, text: &str) -> bool {
    let source = Source::of_bytes(&app.say("import-clipboard"), text.as_bytes()).ok();
    let request = source.zip(Surroundings::of(app)).and_then(|(source, around)| around.request(source).ok());
    let Some(request) = request.filter(|request| request.is_recognised) else { return false };
    let reading = request.read();
    match &reading.outcome {
        Ok((import, _)) if import.notes.is_empty() && reading.request.is_expected() => reading.apply(app),
        _ => app.open_dialog(Preview::of_paste(reading, text)),
    }
    true
}

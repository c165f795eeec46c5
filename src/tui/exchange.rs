//! Import and export.

mod choose;
mod export;
mod preview;
mod request;
#[cfg(test)]
mod tests;

use std::path::PathBuf;

use self::choose::Chooser;
use self::export::Scope;
use self::preview::Preview;
use self::request::Surroundings;
use super::{App, Command};
use crate::exchange::import::Source;

pub(super) const COMMANDS: &[Command] = &[
    Command::new("import", &[], |app| app.open_dialog(Chooser::new(app, import))),
    Command::new("export-page", &[], |app| export::choose_format(app, Scope::Page)),
    Command::new("export-session", &[], |app| export::choose_format(app, Scope::Session)),
];

/// Opens the preview of files that belong together.
pub(super) fn import(app: &mut App, paths: Vec<PathBuf>) {
    if let Some(preview) =
        Some(paths).filter(|own| !own.is_empty()).and_then(|own| Preview::of_files(app, own))
    {
        app.open_dialog(preview);
    }
}

/// A terminal pastes the paths of the files that are dropped on it. False if `text` is anything else.
pub(super) fn drop_files(app: &mut App, text: &str) -> bool {
    choose::dropped(text).map(|paths| import(app, paths)).is_some()
}

/// Offered a pasted block of cells first. False leaves it to be pasted at the cursor as it is.
pub(super) fn paste(app: &mut App, text: &str) -> bool {
    let source = Source::of_bytes(&app.say("import-clipboard"), text.as_bytes()).ok();
    let request =
        source.zip(Surroundings::of(app)).and_then(|(source, around)| around.request(vec![source]).ok());
    let Some(request) = request.filter(|request| request.is_recognised) else { return false };
    let reading = request.read();
    match &reading.outcome {
        Ok((import, _)) if import.notes.is_empty() && reading.request.is_expected() => reading.apply(app),
        _ => app.open_dialog(Preview::of_paste(reading, text)),
    }
    true
}

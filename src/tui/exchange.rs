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
use self::request::{Reading, Surroundings};
use super::workbench::clipboard;
use crate::exchange::import::Source;
use crate::tui::context::{Command, Context};
use crate::tui::input::Key;
use crate::tui::workbench::Workbench;

pub(super) const COMMANDS: &[Command] = &[
    Command::new("import", &[Key::Alt('i'), Key::F(11)], |cx| cx.open_dialog(Chooser::new(cx, import))),
    Command::new("report", &[Key::Alt('p'), Key::ShiftF(2)], export::write_report),
    Command::new("export-page", &[Key::Alt('e'), Key::ShiftF(12)], |cx| {
        export::choose_format(cx, Scope::Page)
    }),
    Command::new("export-session", &[Key::Alt('r')], |cx| export::choose_format(cx, Scope::Session)),
];

/// Opens the preview of files that belong together.
pub(super) fn import(cx: &mut Context, paths: Vec<PathBuf>) {
    if let Some(preview) =
        Some(paths).filter(|own| !own.is_empty()).and_then(|own| Preview::of_files(cx, own))
    {
        cx.open_dialog(preview);
    }
}

/// Text that the terminal pasted: the paths of files dropped on it, a table with headings, or cells.
pub(super) fn paste(cx: &mut Context, text: &str) {
    if clipboard::paste_into_entry(&mut cx.workbench, text) {
        return;
    }
    match (choose::dropped(text), recognised(&cx.workbench, text)) {
        (Some(paths), _) => import(cx, paths),
        (_, Some(reading)) if reading.is_plain() => reading.apply(&mut cx.workbench),
        (_, Some(reading)) => cx.open_dialog(Preview::of_paste(reading, text)),
        (_, None) => clipboard::paste_at_cursor(&mut cx.workbench, text),
    }
}

/// Like `paste`, for a workbench that has one page and no preview.
pub(super) fn paste_within(workbench: &mut Workbench, text: &str) {
    if clipboard::paste_into_entry(workbench, text) {
        return;
    }
    let fits =
        |own: &Reading| own.outcome.is_ok() && own.request.target().sheet == workbench.shown.labels.sheet;
    match recognised(workbench, text).filter(fits) {
        Some(reading) => reading.apply(workbench),
        None => clipboard::paste_at_cursor(workbench, text),
    }
}

/// A block of cells that has the headings or lines of a table.
fn recognised(workbench: &Workbench, text: &str) -> Option<Reading> {
    let text = Some(text).filter(|own| own.trim_end_matches('\n').contains(['\t', '\n']))?;
    let source = Source::of_bytes(&workbench.say("import-clipboard"), text.as_bytes()).ok()?;
    let request = Surroundings::of(workbench)?.request(vec![source]).ok()?;
    request.is_recognised.then(|| request.read())
}

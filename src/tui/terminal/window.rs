//! A start from the desktop, where the window is the program's own and nobody chose the current folder.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use crossterm::event::{self, Event, KeyEventKind};
use crossterm::terminal;

use super::system;
use crate::text::{Language, Message};
use crate::tui::context::Context;

/// Keeps an error on screen until a key is pressed, if the window would close with the program.
pub(crate) fn hold_window(language: Language) {
    if ask_for_key(language) && terminal::enable_raw_mode().is_ok() {
        // The Enter that started the program may only now be released.
        let is_press = |event| matches!(event, Event::Key(key) if key.kind == KeyEventKind::Press);
        while event::read().is_ok_and(|event| !is_press(event)) {}
        let _ = terminal::disable_raw_mode();
    }
}

/// False if there is no need to.
pub(super) fn ask_for_key(language: Language) -> bool {
    system::owns_window() && writeln!(io::stdout(), "\n{}", language.say("window-held")).is_ok()
}

/// Explorer may start a program in System32, and runs whatever is in an archive or a mail from a temporary
/// folder. Nothing should be saved in either.
pub(super) fn leave_system_folders(cx: &mut Context) {
    let unfit: Vec<_> =
        [std::env::temp_dir()].into_iter().chain(std::env::var_os("SystemRoot").map(PathBuf::from)).collect();
    forget_origin_in(cx, &unfit);
    if std::env::current_dir().is_ok_and(|current| lies_in(&current, &unfit)) {
        let _ =
            cx.files.folders.sessions().ancestors().find(|own| own.is_dir()).map(std::env::set_current_dir);
    }
}

/// The session is then like a sample: saving asks for a name, in the user's folder.
fn forget_origin_in(cx: &mut Context, unfit: &[PathBuf]) {
    if let Some(origin) = cx.files.origin.take_if(|origin| lies_in(&origin.path, unfit)) {
        cx.files.sample = Some(origin.file_name());
        cx.tell(Message::new("notice-temporary-file"));
    }
}

/// By real paths, as the temporary folder's is often in short names. Outlook has a folder of its own.
fn lies_in(path: &Path, folders: &[PathBuf]) -> bool {
    path.canonicalize().is_ok_and(|path| {
        path.iter().any(|part| part.eq_ignore_ascii_case("INetCache"))
            || folders.iter().flat_map(|folder| folder.canonicalize()).any(|folder| path.starts_with(folder))
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::assets;
    use crate::tui::tests::Bench;

    #[test]
    fn a_session_from_a_temporary_folder_is_saved_in_the_users_own() {
        let (temporary, other) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
        let (path, text) = (temporary.path().join("mailed.ron"), assets::sample("mortgage.ron").unwrap());
        std::fs::write(&path, &text).unwrap();
        let mut bench = Bench::on("loan").beside(Some(&path));
        forget_origin_in(&mut bench.app.cx, &[other.path().to_owned()]);
        assert_eq!(bench.app.cx.files.folder(), temporary.path());
        forget_origin_in(&mut bench.app.cx, &[temporary.path().to_owned()]);
        bench.shows("temporary folder").keys("<Ctrl+S><Enter>").shows("Saved to");
        assert!(bench.path("mailed.ron").is_file());
        assert_eq!(std::fs::read_to_string(path).unwrap(), text);
    }
}

//! What differs on Linux and macOS. `windows.rs` has the same functions.

use std::io;

use crossterm::execute;
use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};

use crate::tui::input::{Event, Waker};
use crate::tui::widgets::Repertoire;

pub(super) fn watch_signals(waker: Waker) -> io::Result<()> {
    let mut signals = signal_hook::iterator::Signals::new([SIGTERM, SIGHUP, SIGINT, SIGQUIT])?;
    let watch = move || signals.forever().all(|number| waker.send(Event::Signal(number as u8)));
    std::thread::Builder::new().spawn(watch).map(drop)
}

/// Asks for buttons and drags only: crossterm's command would also have every movement reported.
pub(super) fn report_mouse(is_wanted: bool) {
    let codes =
        if is_wanted { "\x1b[?1000h\x1b[?1002h\x1b[?1006h" } else { "\x1b[?1006l\x1b[?1002l\x1b[?1000l" };
    let _ = execute!(io::stdout(), crossterm::style::Print(codes));
}

/// Any terminal but the Linux console borrows from other fonts what its own lacks.
pub(super) fn font() -> Repertoire {
    let is_console = std::env::var_os("TERM").is_some_and(|term| term == "linux");
    if is_console { Repertoire::Basic } else { Repertoire::All }
}

/// A terminal here is the user's, also when a file manager opened it.
pub(super) fn owns_window() -> bool {
    false
}

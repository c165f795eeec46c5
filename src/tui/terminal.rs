//! The real terminal: taking it over, the loop, and giving it back on every way out.

mod clipboard;
mod keyboard;
mod meta;
mod painter;
#[cfg_attr(unix, path = "terminal/unix.rs")]
#[cfg_attr(windows, path = "terminal/windows.rs")]
mod system;
mod window;

use std::io::{self, BufWriter, IsTerminal};
use std::panic::{self, AssertUnwindSafe};
use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use crossterm::event::{DisableBracketedPaste, EnableBracketedPaste};
use crossterm::terminal::{self, EnterAlternateScreen, LeaveAlternateScreen};
use crossterm::{cursor, execute};

use self::clipboard::SystemClipboard;
use self::keyboard::read_keys;
use self::meta::Events;
use self::painter::Painter;
use self::system::report_mouse;
pub(crate) use self::window::hold_window;
use super::exchange;
use super::features::welcome;
use crate::session::folders::Folders;
use crate::text::Message;
use crate::text::write;
use crate::tui::app::{App, Start};
use crate::tui::features::files;
use crate::tui::input::{Event, HANGUP, Key, Waker};
use crate::tui::widgets::style;
use crate::tui::workbench::clipboard::send_copy;

/// A long burst of keys still draws this often.
const LONGEST_BURST: Duration = Duration::from_millis(100);

/// `imports` are files to preview as soon as the workbench is open. Ended by a signal, it exits as a
/// shell reports that: with 128 plus the signal's number.
pub(crate) fn run(start: &Start, mut imports: Vec<PathBuf>) -> Result<ExitCode, Message> {
    let (waker, channel) = Waker::new();
    let mut events = Events::new(channel);
    let mut app = App::start(start, Folders::of_user(), waker.clone())?;
    if !io::stdout().is_terminal() {
        return Err(Message::new("terminal-missing"));
    }
    app.cx.settings.font = system::font();
    app.cx.workbench.strokes = app.cx.settings.strokes();
    if system::owns_window() {
        imports = imports.iter().map(std::path::absolute).collect::<io::Result<_>>()?;
        window::leave_system_folders(&mut app.cx);
    }
    exchange::import(&mut app.cx, imports);
    files::keep_recovery_files(&mut app.cx);
    app.carry_out();
    if start.file.is_none() && start.sheet.is_none() && !app.has_dialog() {
        welcome::greet(&mut app.cx);
    }
    system::watch_signals(waker.clone())?;
    let restorer = Restorer::take_over().map_err(|_| Message::new("terminal-missing"))?;
    let keys = std::thread::Builder::new().spawn(move || read_keys(&waker))?;
    let outcome = panic::catch_unwind(AssertUnwindSafe(|| run_loop(&mut app, &mut events)));
    let language = app.cx.workbench.language;
    // In this order: the app writes the recovery file, which must not wait for a terminal that is closing.
    drop((app, restorer, events));
    let ending = outcome.unwrap_or_else(|panic| {
        if window::ask_for_key(language) {
            // With the channel gone, the reader ends at the next key.
            let _ = keys.join();
        }
        panic::resume_unwind(panic)
    });
    // A terminal that has gone cannot be told so.
    Ok(ending.unwrap_or(Some(HANGUP)).map_or(ExitCode::SUCCESS, |number| ExitCode::from(128 + number)))
}

/// Returns the signal that ended it, if one did.
fn run_loop(app: &mut App, events: &mut Events) -> io::Result<Option<u8>> {
    let mut painter = Painter::new(BufWriter::with_capacity(1 << 16, io::stdout()));
    let is_plain = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
    let mut draw = |app: &mut App, size| -> io::Result<()> {
        let screen = painter.paint(size, |buffer| {
            let screen = app.draw(buffer);
            if is_plain {
                style::remove_colours(buffer);
            }
            app.cx.settings.repertoire().fit(buffer);
            screen
        });
        screen.map(|screen| app.remember(screen))
    };
    let mut clipboard = SystemClipboard::new(|name| std::env::var(name).ok());
    let (mut signal, mut has_mouse, mut size, mut is_first) = (None, false, terminal::size()?, true);
    loop {
        if write::choose_decimal_mark(app.cx.settings.decimal_mark()) {
            app.cx.workbench.reword();
        }
        if std::mem::replace(&mut has_mouse, app.cx.settings.mouse) != has_mouse {
            report_mouse(has_mouse);
        }
        app.refresh();
        let drawn = if app.is_done { Ok(()) } else { draw(app, size) };
        // After the frame, which should not wait for another thread to wake.
        files::keep_unsaved_work(&mut app.cx);
        if app.is_done || drawn.is_err() {
            return drawn.map(|()| signal);
        }
        let first = events.wait().unwrap_or(Event::Signal(HANGUP));
        let began = Instant::now();
        for event in [first].into_iter().chain(std::iter::from_fn(|| events.ready())) {
            if let Event::Signal(number) = event {
                signal = Some(number);
            }
            // Asking is slow, and a resize is an event of its own, except before the first and right after Esc.
            if std::mem::take(&mut is_first) || !matches!(event, Event::Key(key) if key != Key::Esc) {
                size = terminal::size()?;
            }
            app.handle(match event {
                // The app's own copy is left to the key, which pastes its formulas too.
                Event::Key(Key::Ctrl('v')) => clipboard.foreign_text().map_or(event, Event::Paste),
                _ => event,
            });
            send_copy(&mut app.cx.workbench, |text| clipboard.copy(text, &mut io::stdout()));
            if app.is_done || began.elapsed() > LONGEST_BURST {
                break;
            }
        }
    }
}

static IS_TAKEN: AtomicBool = AtomicBool::new(false);

struct Restorer;

impl Restorer {
    fn take_over() -> io::Result<Self> {
        terminal::enable_raw_mode()?;
        IS_TAKEN.store(true, Ordering::Relaxed);
        let (restorer, report) = (Self, panic::take_hook());
        let main_thread = std::thread::current().id();
        // Restored first, or the report would vanish with the alternate screen. Another thread's
        // panic ends only its job, and must not write over the screen.
        panic::set_hook(Box::new(move |panic| {
            if std::thread::current().id() == main_thread {
                restore();
                report(panic);
            }
        }));
        execute!(io::stdout(), EnterAlternateScreen)?;
        // The old Windows console has no paste mode; its pastes arrive as keys.
        let _ = execute!(io::stdout(), EnableBracketedPaste);
        Ok(restorer)
    }
}

impl Drop for Restorer {
    fn drop(&mut self) {
        restore();
    }
}

/// Only once, or the second time would move the cursor back over a panic's report.
fn restore() {
    if !IS_TAKEN.swap(false, Ordering::Relaxed) {
        return;
    }
    report_mouse(false);
    let _ = execute!(io::stdout(), DisableBracketedPaste);
    let _ = execute!(io::stdout(), LeaveAlternateScreen, cursor::Show);
    let _ = terminal::disable_raw_mode();
}

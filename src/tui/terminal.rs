//! The real terminal: taking it over, the loop, and giving it back on every way out.

mod keyboard;

use std::io::{self, BufWriter, IsTerminal};
use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::mpsc::Receiver;
use std::time::{Duration, Instant};

use crossterm::clipboard::CopyToClipboard;
use crossterm::event::{DisableBracketedPaste, EnableBracketedPaste};
use crossterm::terminal::{self, EnterAlternateScreen, LeaveAlternateScreen};
use crossterm::{cursor, execute};
use ratatui::Terminal;
use ratatui::backend::CrosstermBackend;

use self::keyboard::read_keys;
use super::exchange;
use super::features::welcome;
use crate::session::folders::Folders;
use crate::text::Message;
use crate::text::write;
use crate::tui::app::{App, Start};
use crate::tui::features::files;
use crate::tui::input::{Event, HANGUP, Waker};
use crate::tui::widgets::style;
use crate::tui::workbench::clipboard;

/// A long burst of keys still draws this often.
const LONGEST_BURST: Duration = Duration::from_millis(100);

/// `imports` are files to preview as soon as the workbench is open. Ended by a signal, it exits as a
/// shell reports that: with 128 plus the signal's number.
pub(crate) fn run(start: &Start, imports: Vec<PathBuf>) -> Result<ExitCode, Message> {
    let (waker, events) = Waker::new();
    let mut app = App::start(start, Folders::of_user(), waker.clone())?;
    if !io::stdout().is_terminal() {
        return Err(Message::new("terminal-missing"));
    }
    exchange::import(&mut app.cx, imports);
    files::keep_recovery_files(&mut app.cx);
    app.carry_out();
    if start.file.is_none() && start.sheet.is_none() && !app.has_dialog() {
        welcome::greet(&mut app.cx);
    }
    watch_signals(waker.clone())?;
    let _restorer = Restorer::take_over().map_err(|_| Message::new("terminal-missing"))?;
    std::thread::Builder::new().spawn(move || read_keys(&waker))?;
    // A terminal that has gone cannot be told so; dropping the app writes the recovery file.
    let signal = run_loop(&mut app, &events).unwrap_or(Some(HANGUP));
    Ok(signal.map_or(ExitCode::SUCCESS, |number| ExitCode::from(128 + number)))
}

/// Returns the signal that ended it, if one did.
fn run_loop(app: &mut App, events: &Receiver<Event>) -> io::Result<Option<u8>> {
    let output = BufWriter::with_capacity(1 << 16, io::stdout());
    // Its `drop` reports to standard error, which panics if the terminal has closed.
    let mut terminal = std::mem::ManuallyDrop::new(Terminal::new(CrosstermBackend::new(output))?);
    let is_plain = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
    let mut draw = |app: &mut App| -> io::Result<()> {
        clipboard::send_copy(&mut app.cx.workbench, |text| {
            execute!(terminal.backend_mut(), CopyToClipboard::to_clipboard_from(text))
        });
        let mut screen = Default::default();
        let frame = terminal.draw(|frame| {
            screen = app.draw(frame.buffer_mut());
            if is_plain {
                style::remove_colours(frame.buffer_mut());
            }
        });
        frame.map(|_| app.remember(screen))
    };
    let (mut signal, mut has_mouse) = (None, false);
    loop {
        if write::choose_decimal_mark(app.cx.settings.decimal_mark()) {
            app.cx.workbench.reword();
        }
        if std::mem::replace(&mut has_mouse, app.cx.settings.mouse) != has_mouse {
            report_mouse(has_mouse);
        }
        app.refresh();
        let drawn = if app.is_done { Ok(()) } else { draw(app) };
        // After the frame, which should not wait for another thread to wake.
        files::keep_unsaved_work(&mut app.cx);
        if app.is_done || drawn.is_err() {
            return drawn.map(|()| signal);
        }
        let first = events.recv().unwrap_or(Event::Signal(HANGUP));
        let began = Instant::now();
        for event in [first].into_iter().chain(events.try_iter()) {
            if let Event::Signal(number) = event {
                signal = Some(number);
            }
            app.handle(event);
            if app.is_done || began.elapsed() > LONGEST_BURST {
                break;
            }
        }
    }
}

#[cfg(unix)]
fn watch_signals(waker: Waker) -> io::Result<()> {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};
    let mut signals = signal_hook::iterator::Signals::new([SIGTERM, SIGHUP, SIGINT, SIGQUIT])?;
    let watch = move || signals.forever().all(|number| waker.send(Event::Signal(number as u8)));
    std::thread::Builder::new().spawn(watch).map(drop)
}

/// Windows ends a console program together with its console, so there is nothing to restore.
#[cfg(not(unix))]
fn watch_signals(_waker: Waker) -> io::Result<()> {
    Ok(())
}

struct Restorer;

impl Restorer {
    fn take_over() -> io::Result<Self> {
        terminal::enable_raw_mode()?;
        let (restorer, report) = (Self, std::panic::take_hook());
        let main_thread = std::thread::current().id();
        // Restored first, or the report would vanish with the alternate screen. Another thread's
        // panic ends only its job, and must not write over the screen.
        std::panic::set_hook(Box::new(move |panic| {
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
        if !std::thread::panicking() {
            restore();
        }
    }
}

/// Asks for buttons and drags only: crossterm's command would also have every movement reported.
#[cfg(unix)]
fn report_mouse(is_wanted: bool) {
    let codes =
        if is_wanted { "\x1b[?1000h\x1b[?1002h\x1b[?1006h" } else { "\x1b[?1006l\x1b[?1002l\x1b[?1000l" };
    let _ = execute!(io::stdout(), crossterm::style::Print(codes));
}

#[cfg(not(unix))]
fn report_mouse(is_wanted: bool) {
    let _ = match is_wanted {
        true => execute!(io::stdout(), crossterm::event::EnableMouseCapture),
        false => execute!(io::stdout(), crossterm::event::DisableMouseCapture),
    };
}

fn restore() {
    report_mouse(false);
    let _ = execute!(io::stdout(), DisableBracketedPaste);
    let _ = execute!(io::stdout(), LeaveAlternateScreen, cursor::Show);
    let _ = terminal::disable_raw_mode();
}

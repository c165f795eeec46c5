//! What differs on Windows. `unix.rs` has the same functions.
//!
//! This is the only unsafe code. No crate tells who owns a console or what font it has, and those that
//! catch its closing either return before the work is kept or bring a whole runtime.
#![allow(unsafe_code)]

use std::io::{self, IsTerminal};
use std::os::windows::io::AsRawHandle;
use std::ptr::{null, null_mut};
use std::sync::{Mutex, PoisonError};
use std::time::Duration;

use crossterm::event::{DisableMouseCapture, EnableMouseCapture};
use crossterm::execute;
use windows_sys::Win32::Foundation::{HWND, LPARAM, LRESULT, WPARAM};
use windows_sys::Win32::Graphics::Gdi::TMPF_TRUETYPE;
use windows_sys::Win32::System::Console::{
    CONSOLE_FONT_INFOEX, CTRL_BREAK_EVENT, CTRL_C_EVENT, GetConsoleProcessList, GetConsoleWindow,
    GetCurrentConsoleFontEx, SetConsoleCtrlHandler,
};
use windows_sys::Win32::UI::WindowsAndMessaging::{
    CreateWindowExW, DefWindowProcW, DispatchMessageW, GetClassNameW, GetMessageW, MSG, RegisterClassW,
    WM_ENDSESSION, WNDCLASSW,
};
use windows_sys::core::{BOOL, w};

use crate::tui::input::{Event, HANGUP, Waker};
use crate::tui::widgets::Repertoire;

/// The number of SIGINT, so that the exit code is the same on every system.
const INTERRUPT: u8 = 2;

/// Longer than Windows itself waits.
const LONGEST_ENDING: Duration = Duration::from_secs(30);

/// The system's callbacks take no argument that could carry it.
static WAKER: Mutex<Option<Waker>> = Mutex::new(None);

pub(super) fn watch_signals(waker: Waker) -> io::Result<()> {
    if WAKER.lock().unwrap_or_else(PoisonError::into_inner).replace(waker).is_some() {
        return Ok(());
    }
    // SAFETY: the handler is a function, so it outlives the registration.
    if unsafe { SetConsoleCtrlHandler(Some(on_console_event), 1) } == 0 {
        return Err(io::Error::last_os_error());
    }
    std::thread::Builder::new().spawn(watch_logoff).map(drop)
}

/// False once the workbench has ended, and its recovery file is written.
fn signal(number: u8) -> bool {
    let waker = WAKER.lock().unwrap_or_else(PoisonError::into_inner);
    waker.as_ref().is_some_and(|waker| waker.send(Event::Signal(number)))
}

/// Windows ends the process as soon as its callback returns, so this leaves the ending to the main
/// thread, which writes the recovery file first.
fn hang_up() {
    if signal(HANGUP) {
        std::thread::sleep(LONGEST_ENDING);
    }
}

extern "system" fn on_console_event(event: u32) -> BOOL {
    if matches!(event, CTRL_C_EVENT | CTRL_BREAK_EVENT) {
        return signal(INTERRUPT).into();
    }
    hang_up();
    0
}

/// A program that has loaded user32.dll hears of a logoff or a shutdown only through a window, so this
/// keeps one that is never shown.
fn watch_logoff() {
    let name = w!("rozvaha-logoff");
    let class = WNDCLASSW { lpfnWndProc: Some(on_window_message), lpszClassName: name, ..Default::default() };
    let mut message = MSG::default();
    // SAFETY: the name is static and ends in a zero, `class` and `message` outlive the calls, and every other
    // pointer may be null.
    unsafe {
        RegisterClassW(&class);
        let window =
            CreateWindowExW(0, name, name, 0, 0, 0, 0, 0, null_mut(), null_mut(), null_mut(), null());
        while !window.is_null() && GetMessageW(&mut message, null_mut(), 0, 0) > 0 {
            DispatchMessageW(&message);
        }
    }
}

unsafe extern "system" fn on_window_message(window: HWND, id: u32, first: WPARAM, second: LPARAM) -> LRESULT {
    // Zero says that the logoff was called off.
    if id == WM_ENDSESSION && first != 0 {
        hang_up();
    }
    // SAFETY: the arguments are passed on as the system gave them.
    unsafe { DefWindowProcW(window, id, first, second) }
}

pub(super) fn report_mouse(is_wanted: bool) {
    let _ = match is_wanted {
        true => execute!(io::stdout(), EnableMouseCapture),
        false => execute!(io::stdout(), DisableMouseCapture),
    };
}

/// The old console draws with one font and borrows from no other. Windows Terminal and SSH have a pseudoconsole;
/// `WT_SESSION` would not tell, as a double-click does not set it.
pub(super) fn font() -> Repertoire {
    if window_class().is_none_or(|class| class == "PseudoConsoleWindow") {
        return Repertoire::All;
    }
    let mut font =
        CONSOLE_FONT_INFOEX { cbSize: size_of::<CONSOLE_FONT_INFOEX>() as u32, ..Default::default() };
    // SAFETY: `font` has the size that it states, and a handle that is no console only fails the call.
    let is_known = unsafe { GetCurrentConsoleFontEx(io::stdout().as_raw_handle(), 0, &mut font) } != 0;
    let is_outline = is_known && font.FontFamily & u32::from(TMPF_TRUETYPE) != 0;
    if is_outline { Repertoire::Common } else { Repertoire::Basic }
}

/// `None` if the console has no window.
fn window_class() -> Option<String> {
    let mut name = [0; 64];
    // SAFETY: the length is that of `name`, and a null window only fails the call.
    let length = unsafe { GetClassNameW(GetConsoleWindow(), name.as_mut_ptr(), name.len() as i32) };
    let name = name.get(..usize::try_from(length).ok().filter(|length| *length > 0)?)?;
    Some(String::from_utf16_lossy(name))
}

/// True after a double-click or a drop: the window was made for this program, and closes with it.
pub(super) fn owns_window() -> bool {
    let mut processes = [0; 2];
    // SAFETY: the length is that of `processes`.
    let count = unsafe { GetConsoleProcessList(processes.as_mut_ptr(), processes.len() as u32) };
    count == 1 && io::stdin().is_terminal() && io::stdout().is_terminal() && window_class().is_some()
}

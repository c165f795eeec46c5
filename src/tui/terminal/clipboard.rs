//! The system's clipboard: reached directly where that is possible, and else through the terminal.

use std::io::{self, Read, Write};
use std::process::{Command, Stdio};
use std::sync::mpsc;
use std::time::{Duration, Instant};

use crossterm::clipboard::CopyToClipboard;
use crossterm::execute;

use crate::text::encoding::MAX_FILE_BYTES;
use crate::tui::workbench::clipboard::{Delivery, with_plain_line_ends};

/// A clipboard's owner that does not answer must not freeze the app.
const PATIENCE: Duration = Duration::from_secs(2);

/// A program and its arguments.
type Line = &'static [&'static str];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Route {
    #[cfg(windows)]
    Windows,
    Programs {
        copy: Line,
        paste: Line,
    },
}

/// These two take text in the locale's encoding.
const MACOS: Route = Route::Programs {
    copy: &["env", "LC_ALL=en_US.UTF-8", "pbcopy"],
    paste: &["env", "LC_ALL=en_US.UTF-8", "pbpaste"],
};
const WAYLAND: Route = Route::Programs {
    copy: &["wl-copy", "--type", "text/plain"],
    paste: &["wl-paste", "--no-newline", "--type", "text"],
};
const XCLIP: Route = Route::Programs {
    copy: &["xclip", "-selection", "clipboard", "-in"],
    paste: &["xclip", "-selection", "clipboard", "-out"],
};
const XSEL: Route = Route::Programs {
    copy: &["xsel", "--clipboard", "--input"],
    paste: &["xsel", "--clipboard", "--output"],
};
/// By default tmux ignores a program's OSC 52, but sends its own.
const TMUX: Line = &["tmux", "load-buffer", "-w", "-"];

impl Route {
    fn copy(self, text: &str) -> bool {
        match self {
            #[cfg(windows)]
            Self::Windows => clipboard_win::set_clipboard_string(&text.replace('\n', "\r\n")).is_ok(),
            Self::Programs { copy, .. } => run(copy, Some(text.to_owned())).is_some(),
        }
    }

    fn paste(self) -> Option<String> {
        match self {
            #[cfg(windows)]
            Self::Windows => clipboard_win::get_clipboard_string().ok(),
            Self::Programs { paste, .. } => run(paste, None),
        }
    }
}

pub(super) struct SystemClipboard {
    /// The first that works is taken.
    routes: Vec<Route>,
    is_in_tmux: bool,
    /// False of the terminals that are known to ignore OSC 52.
    may_ask_terminal: bool,
    /// What the clipboard held after the last copy. Anything else is newer than that copy.
    seen: Option<String>,
}

impl SystemClipboard {
    pub(super) fn new(variable: impl Fn(&str) -> Option<String>) -> Self {
        let is_set = |name| variable(name).is_some_and(|value| !value.is_empty());
        let is = |name, value| variable(name).is_some_and(|own| own == value);
        // The clipboard of the machine at the far end is not the user's.
        let is_remote = is_set("SSH_CONNECTION") || is_set("SSH_TTY");
        let routes = [
            #[cfg(windows)]
            (Route::Windows, true),
            (MACOS, cfg!(target_os = "macos")),
            (WAYLAND, is_set("WAYLAND_DISPLAY")),
            (XCLIP, is_set("DISPLAY")),
            (XSEL, is_set("DISPLAY")),
        ];
        Self {
            routes: routes.into_iter().filter(|own| own.1 && !is_remote).map(|own| own.0).collect(),
            is_in_tmux: is_set("TMUX"),
            may_ask_terminal: !is("TERM", "linux") && !is("TERM_PROGRAM", "Apple_Terminal"),
            seen: None,
        }
    }

    pub(super) fn copy(&mut self, text: &str, terminal: &mut impl Write) -> Delivery {
        if self.routes.iter().any(|route| route.copy(text)) {
            self.seen = Some(with_plain_line_ends(text));
            return Delivery::Done;
        }
        self.seen = self.text();
        let is_asked = self.is_in_tmux && run(TMUX, Some(text.to_owned())).is_some()
            || self.may_ask_terminal && execute!(terminal, CopyToClipboard::to_clipboard_from(text)).is_ok();
        if is_asked { Delivery::Asked } else { Delivery::Failed }
    }

    /// What another program has put on the clipboard since the last copy here.
    pub(super) fn foreign_text(&self) -> Option<String> {
        self.text().filter(|text| !text.is_empty() && Some(text) != self.seen.as_ref())
    }

    fn text(&self) -> Option<String> {
        self.routes.iter().find_map(|route| route.paste()).map(|text| with_plain_line_ends(&text))
    }
}

/// Gives a program `input`, or else takes its output. `None` if it is missing, fails or hangs.
fn run(line: Line, input: Option<String>) -> Option<String> {
    let (program, arguments) = line.split_first()?;
    let piped_if = |is_piped| if is_piped { Stdio::piped() } else { Stdio::null() };
    let mut command = Command::new(program);
    // One that copies stays behind to serve the text, and would hold an output pipe open.
    command.args(arguments).stdin(piped_if(input.is_some())).stdout(piped_if(input.is_none()));
    // It should outlive the terminal's window, too.
    #[cfg(unix)]
    std::os::unix::process::CommandExt::process_group(&mut command, 0);
    let mut child = command.stderr(Stdio::null()).spawn().ok()?;
    let (stdin, stdout, (sender, outcome)) = (child.stdin.take(), child.stdout.take(), mpsc::channel());
    let exchange = move || -> io::Result<Vec<u8>> {
        let mut output = Vec::new();
        stdin.zip(input).map_or(Ok(()), |(mut pipe, text)| pipe.write_all(text.as_bytes()))?;
        // One byte too many, so that the paste is refused as too large.
        stdout.map_or(Ok(0), |pipe| pipe.take(MAX_FILE_BYTES + 1).read_to_end(&mut output))?;
        Ok(output)
    };
    let deadline = Instant::now() + PATIENCE;
    let _ = std::thread::Builder::new().spawn(move || sender.send(exchange()));
    let output = outcome.recv_timeout(PATIENCE).ok().and_then(Result::ok);
    while matches!(child.try_wait(), Ok(None)) && Instant::now() < deadline {
        std::thread::sleep(Duration::from_millis(1));
    }
    let _ = child.kill();
    let is_done = child.wait().is_ok_and(|status| status.success());
    let output = output.filter(|bytes| is_done || bytes.len() as u64 > MAX_FILE_BYTES)?;
    Some(String::from_utf8_lossy(&output).into_owned())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn under(variables: &[(&str, &str)]) -> SystemClipboard {
        SystemClipboard::new(|name| variables.iter().find(|own| own.0 == name).map(|own| own.1.to_owned()))
    }

    #[test]
    fn over_ssh_only_the_terminal_is_asked_and_one_that_cannot_copy_is_not() {
        let copied = |variables| {
            let (mut clipboard, mut sent) = (under(variables), Vec::new());
            assert_eq!(clipboard.routes, []);
            (clipboard.copy("42", &mut sent), String::from_utf8(sent).unwrap())
        };
        // A Windows console may have no escape codes.
        if cfg!(unix) {
            let asked = copied(&[("SSH_TTY", "/dev/pts/1"), ("DISPLAY", ":0")]);
            assert_eq!(asked, (Delivery::Asked, "\x1b]52;c;NDI=\x1b\\".to_owned()));
        }
        assert_eq!(
            copied(&[("SSH_TTY", "/dev/pts/1"), ("TERM", "linux")]),
            (Delivery::Failed, String::new())
        );
    }

    #[test]
    fn wayland_comes_before_its_x_server() {
        let routes = under(&[("DISPLAY", ":0"), ("WAYLAND_DISPLAY", "wayland-0")]).routes;
        assert!(routes.ends_with(&[WAYLAND, XCLIP, XSEL]));
    }

    #[cfg(unix)]
    #[test]
    fn a_program_that_is_missing_fails_or_hangs_has_not_copied() {
        for copy in [&["no-such-program"] as Line, &["false"], &["sleep", "600"]] {
            let mut clipboard = under(&[("TERM", "linux")]);
            clipboard.routes = vec![Route::Programs { copy, paste: &["echo", "older"] }];
            assert_eq!(clipboard.foreign_text().as_deref(), Some("older\n"));
            assert_eq!(clipboard.copy("42", &mut Vec::new()), Delivery::Failed);
            assert_eq!(clipboard.foreign_text(), None);
        }
    }
}

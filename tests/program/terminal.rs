//! The workbench in a pseudo-terminal. The waits are only there so that a hang fails.

use std::io::{Read, Write};
use std::path::Path;
use std::process::Command;
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};

use crate::{PROGRAM, file_in};

const PATIENCE: Duration = Duration::from_secs(60);
const CTRL_Q: &str = "\x11";
const CTRL_S: &str = "\x13";

struct Terminal {
    child: Box<dyn Child + Send + Sync>,
    master: Box<dyn MasterPty + Send>,
    keyboard: Box<dyn Write + Send>,
    output: Receiver<Vec<u8>>,
    parser: vt100::Parser,
    /// The line discipline before the program began.
    modes: String,
}

impl Terminal {
    fn open(home: &Path, arguments: &[&str]) -> Self {
        Self::open_with(home, arguments, |_| {})
    }

    fn open_with(home: &Path, arguments: &[&str], prepare: impl FnOnce(&mut CommandBuilder)) -> Self {
        let pair = native_pty_system().openpty(PtySize::default()).unwrap();
        let modes = format!("{:?}", pair.master.get_termios());
        let mut command = CommandBuilder::new(PROGRAM);
        command.args(["--lang", "en"].iter().chain(arguments));
        command.cwd(home);
        command.env("ROZVAHA_HOME", home);
        command.env("TERM", "xterm-256color");
        prepare(&mut command);
        let child = pair.slave.spawn_command(command).unwrap();
        let (mut reader, (sender, output)) = (pair.master.try_clone_reader().unwrap(), mpsc::channel());
        std::thread::spawn(move || {
            let mut bytes = [0; 4096];
            while let Ok(count @ 1..) = reader.read(&mut bytes) {
                if sender.send(bytes[..count].to_vec()).is_err() {
                    return;
                }
            }
        });
        let keyboard = pair.master.take_writer().unwrap();
        Self { child, master: pair.master, keyboard, output, parser: vt100::Parser::default(), modes }
    }

    fn keys(&mut self, keys: &str) -> &mut Self {
        self.keyboard.write_all(keys.as_bytes()).unwrap();
        self
    }

    #[track_caller]
    fn shows(&mut self, text: &str) -> &mut Self {
        self.until(|terminal| terminal.parser.screen().contents().contains(text))
    }

    #[track_caller]
    fn until(&mut self, is_reached: impl Fn(&Self) -> bool) -> &mut Self {
        while !is_reached(self) {
            let Ok(bytes) = self.output.recv_timeout(PATIENCE) else {
                panic!("the screen stayed at\n{}", self.parser.screen().contents())
            };
            self.parser.process(&bytes);
        }
        self
    }

    fn signal(&mut self, name: &str) -> &mut Self {
        let line = format!("kill -s {name} {}", self.child.process_id().unwrap());
        assert!(Command::new("sh").args(["-c", &line]).status().unwrap().success());
        self
    }

    #[track_caller]
    fn ends_restored(&mut self) {
        self.ends_restored_with(0);
    }

    #[track_caller]
    fn ends_restored_with(&mut self, code: u32) {
        while let Ok(bytes) = self.output.recv_timeout(PATIENCE) {
            self.parser.process(&bytes);
        }
        assert_eq!(self.child.wait().unwrap().exit_code(), code);
        let screen = self.parser.screen();
        assert_eq!([screen.alternate_screen(), screen.bracketed_paste(), screen.hide_cursor()], [false; 3]);
        assert_eq!(screen.mouse_protocol_mode(), vt100::MouseProtocolMode::None);
        assert_eq!(format!("{:?}", self.master.get_termios()), self.modes);
    }
}

#[test]
fn a_loan_is_typed_saved_and_found_again() {
    let home = tempfile::tempdir().unwrap();
    let mut first = Terminal::open(home.path(), &[]);
    first.shows("Principal").keys("2 000 000\r4,7\r10\r\r\r15000\r350\r").shows("20 921.04").shows("5.35 %");
    assert!(first.parser.screen().alternate_screen() && first.parser.screen().bracketed_paste());
    first.keys(CTRL_S).keys("car\r").shows("Saved to").keys(CTRL_Q).ends_restored();
    let mut second = Terminal::open(home.path(), &[&file_in(&home, "sessions/car.ron")]);
    second.shows("20 921.04").shows("5.35 %").keys("\x1b[200~0\x1b[201~").shows("car.ron •");
    second.keys(CTRL_Q).shows("unsaved changes").keys("d").ends_restored();
}

#[test]
fn the_number_format_reaches_the_screen_but_no_file_and_the_mouse_reports_no_mere_movement() {
    let home = tempfile::tempdir().unwrap();
    let mut first = Terminal::open(home.path(), &[]);
    first.shows("19 230.03").keys("\x1bs").shows("Number format").keys("\x1b[B\r").shows("1 234,5");
    first.keys("\x1b").shows("^P Find").shows("19 230,03");
    assert_eq!(first.parser.screen().mouse_protocol_mode(), vt100::MouseProtocolMode::ButtonMotion);
    let row = first.parser.screen().rows(0, 80).position(|row| row.contains("Interest rate")).unwrap() + 1;
    first.keys(&format!("\x1b[<0;3;{row}M\x1b[<0;3;{row}m")).keys("4,125\r").shows("4,125 %");
    first.keys("=7,5*2\r").keys(CTRL_S).keys("comma\r").shows("Saved to").keys(CTRL_Q).ends_restored();
    let saved = std::fs::read_to_string(home.path().join("sessions/comma.ron")).unwrap();
    assert!(saved.contains("\"4.125%\"") && saved.contains("7.5*2"), "{saved}");
    Terminal::open(home.path(), &[])
        .shows("Continue")
        .keys("\r")
        .shows("4,125 %")
        .keys(CTRL_Q)
        .ends_restored();
}

#[test]
fn a_signal_restores_the_terminal_and_the_work_is_offered_again() {
    for (signal, code) in [("TERM", 143), ("HUP", 129), ("INT", 130), ("QUIT", 131)] {
        let home = tempfile::tempdir().unwrap();
        Terminal::open(home.path(), &[])
            .shows("Principal")
            .keys("4242")
            .shows("4 242")
            .signal(signal)
            .ends_restored_with(code);
        let mut next = Terminal::open(home.path(), &[]);
        next.shows("Unsaved work").keys("r").shows("4 242 Kč").signal("TERM").ends_restored_with(143);
    }
}

#[test]
fn work_outlives_a_kill() {
    let home = tempfile::tempdir().unwrap();
    let mut first = Terminal::open(home.path(), &[]);
    first.shows("Principal").keys("4242\r").shows("4 242 Kč");
    let is_kept = |_| {
        std::thread::sleep(PATIENCE / 1000);
        let files = std::fs::read_dir(home.path().join("state/recovery")).into_iter().flatten().flatten();
        let mut finished =
            files.map(|file| file.path()).filter(|path| path.extension() == Some("ron".as_ref()));
        finished.any(|path| std::fs::read_to_string(path).is_ok_and(|text| text.contains("4242")))
    };
    assert!((0..1000).any(is_kept));
    first.signal("KILL").child.wait().unwrap();
    Terminal::open(home.path(), &[])
        .shows("Unsaved work")
        .keys("r")
        .shows("4 242 Kč")
        .signal("TERM")
        .ends_restored_with(143);
}

#[test]
fn closing_the_terminal_ends_the_program_and_keeps_the_work() {
    let home = tempfile::tempdir().unwrap();
    let mut first = Terminal::open(home.path(), &[]);
    first.shows("Principal").keys("4242\r").shows("4 242 Kč");
    let Terminal { mut child, master, mut keyboard, output, .. } = first;
    drop((master, output));
    // The reading thread lets go of the terminal at the next thing drawn.
    keyboard.write_all(b"\t").unwrap();
    drop(keyboard);
    assert_eq!(child.wait().unwrap().exit_code(), 129);
    Terminal::open(home.path(), &[])
        .shows("Unsaved work")
        .keys("r")
        .shows("4 242 Kč")
        .signal("TERM")
        .ends_restored_with(143);
}

#[test]
fn without_a_home_folder_a_session_is_saved_in_the_current_one() {
    let folder = tempfile::tempdir().unwrap();
    let mut terminal = Terminal::open_with(folder.path(), &[], |command| {
        command.env_remove("ROZVAHA_HOME");
        command.env("HOME", folder.path().join("gone"));
    });
    terminal
        .shows("Principal")
        .keys("5\r")
        .keys(CTRL_S)
        .keys("kept\r")
        .shows("Saved to")
        .keys(CTRL_Q)
        .ends_restored();
    let left: Vec<_> = std::fs::read_dir(&folder).unwrap().map(|file| file.unwrap().file_name()).collect();
    assert_eq!(left, ["kept.ron"]);
}

#[test]
fn a_long_burst_of_keys_is_read_to_its_end() {
    let home = tempfile::tempdir().unwrap();
    let mut terminal = Terminal::open(home.path(), &[]);
    terminal.shows("Principal").keys(&format!("={}1\r", "1+".repeat(1500))).shows("1 501 Kč");
    terminal.signal("TERM").ends_restored_with(143);
}

#[test]
fn option_with_an_arrow_works_as_each_terminal_on_macos_sends_it() {
    let home = tempfile::tempdir().unwrap();
    let mut terminal = Terminal::open(home.path(), &["pekarna", "--sheet", "loan"]);
    let title = |terminal: &Terminal| terminal.parser.screen().rows(0, 20).next().unwrap();
    let first = title(terminal.shows("Principal"));
    let codes = [
        ("\x1bb", "\x1bf"),
        ("\x1b\x1b[D", "\x1b\x1b[C"),
        ("\x1b[1;3D", "\x1b[1;3C"),
        ("\x1b[1;9D", "\x1b[1;9C"),
    ];
    for (left, right) in codes {
        terminal.keys(left).until(|terminal| title(terminal) != first);
        terminal.keys(right).until(|terminal| title(terminal) == first);
    }
    terminal.keys(CTRL_Q).ends_restored();
}

#[test]
fn the_linux_console_gets_no_glyph_that_its_font_lacks() {
    let home = tempfile::tempdir().unwrap();
    let mut terminal = Terminal::open_with(home.path(), &[], |command| command.env("TERM", "linux"));
    terminal.shows("19 230.03").keys("\x1bs").shows("< as the terminal allows >").shows("┘");
    terminal.keys("\x1b[B\x1b[B\x1b[B\r").shows("‹ all ›").shows("╯").keys(CTRL_Q).ends_restored();
}

#[cfg(target_os = "linux")]
#[test]
fn copy_and_paste_go_through_the_desktops_clipboard() {
    use std::os::unix::fs::PermissionsExt;
    let home = tempfile::tempdir().unwrap();
    let (xclip, board) = (home.path().join("xclip"), home.path().join("board"));
    let script = "#!/bin/sh\ncase $3 in -in) /bin/cat >board;; *) /bin/cat board;; esac\n";
    std::fs::write(&xclip, script).unwrap();
    std::fs::set_permissions(&xclip, std::fs::Permissions::from_mode(0o755)).unwrap();
    let mut terminal = Terminal::open_with(home.path(), &[], |command| {
        command.env_clear();
        ["PATH", "ROZVAHA_HOME"].into_iter().for_each(|name| command.env(name, home.path()));
        command.env("DISPLAY", "none");
    });
    terminal.shows("Principal").keys("=6*707\r\x1b[A\x03").shows("Copied to the clipboard");
    assert_eq!(std::fs::read_to_string(&board).unwrap(), "4242");
    terminal.keys("1\r\x1b[A").shows(" 1 Kč").keys("\x16").shows("=6*707");
    std::fs::write(&board, "5353\r\n").unwrap();
    terminal.keys("\x16").shows("5 353 Kč");
    std::fs::remove_file(xclip).unwrap();
    terminal.keys("\x03").shows("sent to the terminal").signal("TERM").ends_restored_with(143);
}

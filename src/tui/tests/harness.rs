//! Drives the app without a terminal.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::mpsc::Receiver;
use std::time::Duration;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use tempfile::TempDir;

use crate::session::folders::Folders;
use crate::text::Language;
use crate::topics;
use crate::tui::app::{App, Start};
use crate::tui::features::files;
use crate::tui::input::{Event, Gesture, Key, Mouse, Waker};

/// An app at 80×24 with a home folder of its own.
pub(crate) struct Bench {
    pub(crate) app: App,
    pub(crate) size: (u16, u16),
    events: Receiver<Event>,
    home: Arc<TempDir>,
}

impl Bench {
    /// In English, on a worksheet's example.
    pub(crate) fn on(sheet: &str) -> Self {
        Self::in_language(sheet, Language::English)
    }

    pub(crate) fn in_language(sheet: &str, language: Language) -> Self {
        Self::start(
            Start { law: None, language: Some(language), file: None, sheet: topics::find(sheet) },
            Arc::new(TempDir::new().unwrap()),
        )
    }

    /// A session from `saves/`.
    pub(crate) fn on_sample(name: &str) -> Self {
        let mut bench = Self::on("loan");
        files::open_sample(&mut bench.app.cx, name).unwrap();
        bench
    }

    /// Another instance with the same home folder.
    pub(crate) fn beside(&self, file: Option<&Path>) -> Self {
        Self::start(
            Start {
                law: None,
                language: Some(self.app.cx.workbench.language),
                file: file.map(Path::to_owned),
                sheet: None,
            },
            self.home.clone(),
        )
    }

    fn start(start: Start, home: Arc<TempDir>) -> Self {
        let (waker, events) = Waker::new();
        let mut app = App::start(&start, Folders::under(home.path()), waker).unwrap();
        // A busy machine must not change what a test sees.
        app.cx.workbench.calculator.patience = Duration::MAX;
        Self { app, size: (80, 24), events, home }
    }

    /// A file in the folder where sessions are saved.
    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.app.cx.files.folders.sessions().join(name)
    }

    /// Types text, with named keys in angle brackets as the help writes them: `4,7<Enter><Ctrl+E><↓>`.
    /// Then waits for any background work.
    pub(crate) fn keys(&mut self, keys: &str) -> &mut Self {
        self.press(keys).settle()
    }

    /// Like `keys`, without the wait.
    pub(crate) fn press(&mut self, mut keys: &str) -> &mut Self {
        while let Some(first) = keys.chars().next() {
            let named = keys
                .strip_prefix('<')
                .and_then(|rest| rest.split_once('>'))
                .and_then(|(name, rest)| Some((Key::named(name)?, rest)));
            let key;
            (key, keys) = named.unwrap_or((Key::Char(first), &keys[first.len_utf8()..]));
            self.event(Event::Key(key));
        }
        self
    }

    pub(crate) fn event(&mut self, event: Event) {
        // A test may have acted on the context itself.
        self.app.carry_out();
        self.app.handle(event);
        self.app.refresh();
        files::keep_unsaved_work(&mut self.app.cx);
    }

    pub(crate) fn paste(&mut self, text: &str) -> &mut Self {
        self.event(Event::Paste(text.to_owned()));
        self.settle()
    }

    /// Draws a frame as the loop does, and acts on the first place where it shows `text`.
    #[track_caller]
    pub(crate) fn mouse(&mut self, gesture: Gesture, text: &str) -> &mut Self {
        let screen = self.settle().shows(text).screen();
        let (y, x) = screen
            .lines()
            .enumerate()
            .find_map(|(y, line)| Some((y, line[..line.find(text)?].chars().count())))
            .unwrap();
        self.event(Event::Mouse(Mouse { gesture, x: x as u16, y: y as u16 }));
        self.settle()
    }

    /// Gives a command by its id, as the palette would.
    pub(crate) fn command(&mut self, id: &str) -> &mut Self {
        self.app.cx.commands().find(|command| command.id == id).unwrap().give(&mut self.app.cx);
        self.settle()
    }

    pub(crate) fn settle(&mut self) -> &mut Self {
        loop {
            let was_busy = Arc::strong_count(&self.app.cx.workbench.waker.0) > 1;
            let event = self.events.recv_timeout(Duration::from_millis(was_busy.into())).ok();
            let is_quiet = event.is_none() && !was_busy;
            self.event(event.unwrap_or(Event::Wake));
            if is_quiet && Arc::strong_count(&self.app.cx.workbench.waker.0) == 1 {
                return self.frame();
            }
        }
    }

    /// Draws as the loop does, so that the app knows what lies where.
    pub(crate) fn frame(&mut self) -> &mut Self {
        let screen = self.app.draw(&mut Buffer::empty(Rect::new(0, 0, self.size.0, self.size.1)));
        self.app.remember(screen);
        self
    }

    pub(crate) fn buffer(&self) -> Buffer {
        let mut buffer = Buffer::empty(Rect::new(0, 0, self.size.0, self.size.1));
        self.app.draw(&mut buffer);
        buffer
    }

    pub(crate) fn screen(&self) -> String {
        let buffer = self.buffer();
        let lines = buffer.content.chunks(usize::from(self.size.0).max(1));
        lines
            .map(|cells| {
                cells.iter().map(|cell| cell.symbol()).collect::<String>().trim_end().to_owned() + "\n"
            })
            .collect()
    }

    /// Runs of spaces count as one.
    fn has(&self, text: &str) -> bool {
        let squeezed = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
        squeezed(&self.screen()).contains(&squeezed(text))
    }

    #[track_caller]
    pub(crate) fn shows(&mut self, text: &str) -> &mut Self {
        self.app.carry_out();
        assert!(self.has(text), "no `{text}` in\n{}", self.screen());
        self
    }

    #[track_caller]
    pub(crate) fn lacks(&mut self, text: &str) -> &mut Self {
        self.app.carry_out();
        assert!(!self.has(text), "`{text}` in\n{}", self.screen());
        self
    }

    /// Draws what is open at sizes from 0×0 to 250×70; the test is that nothing panics.
    pub(crate) fn draw_at_all_sizes(&mut self) -> &mut Self {
        let size = self.size;
        for other in [
            (0, 0),
            (1, 1),
            (3, 40),
            (90, 2),
            (9, 5),
            (24, 9),
            (41, 13),
            (80, 24),
            (120, 7),
            (140, 40),
            (250, 70),
        ] {
            self.size = other;
            assert_eq!(self.buffer().content.len(), usize::from(other.0) * usize::from(other.1));
        }
        self.size = size;
        self
    }
}

pub(crate) fn special_keys() -> Vec<Key> {
    Key::special().collect()
}

//! What lies over the worksheet (a dialog) or under it (a panel).

use std::any::Any;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::{App, Key};

/// A dialog takes every key until it closes. A panel stays docked while the user types in the
/// worksheet, and takes keys when Tab has reached it.
pub(crate) trait Layer: Any {
    /// A dialog gets the screen without its status and hint lines; a panel gets its own area.
    fn draw(&self, app: &App, area: Rect, buffer: &mut Buffer);

    fn key(&mut self, app: &mut App, key: Key) -> Reply;

    fn paste(&mut self, _app: &mut App, _text: &str) {}

    /// Whether a column of figures that arrives as keys is a paste here, rather than entries with their Enters.
    fn takes_list(&self) -> bool {
        false
    }

    /// Called before each frame: the place to follow `app.session.version()` and to collect a `Job`.
    fn refresh(&mut self, _app: &mut App) -> Reply {
        Reply::Stay
    }

    /// The hint line while this layer has the keys, the most useful first.
    fn hints(&self, app: &App) -> Vec<Hint>;

    /// The status line while this layer has the keys.
    fn status(&self, _app: &App) -> Option<String> {
        None
    }

    /// The lines that a panel would like at this width, its heading included.
    fn height(&self, _app: &App, _width: usize) -> usize {
        12
    }

    /// A dialog that covers the whole workbench has a title in place of the page's.
    fn title(&self, _app: &App) -> Option<String> {
        None
    }

    /// A dialog with a workbench of its own lends it the status line, and the hint line during an entry.
    fn workbench(&self) -> Option<&App> {
        None
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Reply {
    Stay,
    Close,
    /// The key is not this layer's, so it may be a command.
    Pass,
}

/// A key and what it does.
pub(crate) struct Hint {
    pub(crate) key: String,
    pub(crate) text: String,
}

impl App {
    /// Hints from pairs of a key's name and a message id.
    pub(crate) fn hints(&self, pairs: &[(&str, &str)]) -> Vec<Hint> {
        pairs.iter().map(|(key, id)| Hint { key: (*key).to_owned(), text: self.say(id) }).collect()
    }
}

//! What lies over the worksheet (a dialog) or under it (a panel).

use std::rc::Rc;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::{Map, Status, Target};
use crate::text::Language;
use crate::tui::input::{Key, Shape};

/// What a layer acts on.
pub(crate) trait Host: 'static {
    fn language(&self) -> Language;
}

/// What choosing something does.
pub(crate) type Action<H> = Rc<dyn Fn(&mut H)>;

/// A dialog takes every key until it closes. A panel stays docked while the user types in the
/// worksheet, and takes keys when Tab has reached it. Each owns its state, and sees no other layer.
pub(crate) trait Layer<H> {
    /// A dialog gets the screen without its status and hint lines; a panel gets its own area.
    fn draw(&self, host: &H, area: Rect, buffer: &mut Buffer) -> Map;

    /// Called with what `draw` returned, once that is on screen.
    fn remember(&mut self, _map: &Map) {}

    fn key(&mut self, host: &mut H, key: Key) -> Reply;

    /// A click on what the map has as `Target::Item`, or as a cell of the layer's own.
    fn click(&mut self, _host: &mut H, _target: Target) -> Reply {
        Reply::Stay
    }

    fn paste(&mut self, _host: &mut H, _text: &str) {}

    /// Whether text that arrives as keys, all at once, is a paste here.
    fn takes_as_paste(&self, shape: Shape) -> bool {
        matches!(shape, Shape::Cell | Shape::Table)
    }

    /// Called before each frame: the place to follow the session's version and to collect a `Job`.
    fn refresh(&mut self, _host: &mut H) -> Reply {
        Reply::Stay
    }

    /// Esc was pressed outside a panel. True if that stopped its work.
    fn interrupt(&mut self, _host: &mut H) -> bool {
        false
    }

    /// The hint line while this layer has the keys, the most useful first.
    fn hints(&self) -> Vec<Hint>;

    /// The status line while this layer has the keys.
    fn status(&self, _host: &H) -> Option<Status> {
        None
    }

    /// The lines that a panel would like at this width, its heading included.
    fn height(&self, _host: &H, _width: usize) -> usize {
        12
    }

    /// A dialog that covers the whole workbench has a title in place of the page's.
    fn title(&self, _host: &H) -> Option<String> {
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

/// A part of the hint line.
pub(crate) enum Hint {
    /// The name of a key, and the id of what it does.
    Key(String, String),
    /// By its id. One without a key is left out.
    Command(&'static str),
}

impl Hint {
    pub(crate) fn pairs(pairs: &[(&str, &str)]) -> Vec<Self> {
        pairs.iter().map(|(key, id)| Self::Key((*key).to_owned(), (*id).to_owned())).collect()
    }

    pub(crate) fn commands(ids: &[&'static str]) -> Vec<Self> {
        ids.iter().copied().map(Self::Command).collect()
    }
}

//! Lets a dialog of the workbench's lie among the app's.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use crate::tui::context::Context;
use crate::tui::input::Key;
use crate::tui::widgets::{Hint, Layer, Map, Reply, Target};
use crate::tui::workbench::Workbench;

pub(super) struct Asked(pub(super) Box<dyn Layer<Workbench>>);

impl Layer<Context> for Asked {
    fn draw(&self, cx: &Context, area: Rect, buffer: &mut Buffer) -> Map {
        self.0.draw(&cx.workbench, area, buffer)
    }

    fn key(&mut self, cx: &mut Context, key: Key) -> Reply {
        self.0.key(&mut cx.workbench, key)
    }

    fn click(&mut self, cx: &mut Context, target: Target) -> Reply {
        self.0.click(&mut cx.workbench, target)
    }

    fn paste(&mut self, cx: &mut Context, text: &str) {
        self.0.paste(&mut cx.workbench, text);
    }

    fn hints(&self) -> Vec<Hint> {
        self.0.hints()
    }
}

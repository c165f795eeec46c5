//! Text that arrives all at once. Windows has no paste mode, so there every paste comes as such keys.

use super::background::Event;
use super::clipboard::with_plain_line_ends;
use super::{App, Key, Layer};
use crate::exchange::import::Block;
use crate::text::grid::Source;
use crate::text::{Side, read};

/// A longer line is put in whole, since reading it again at each character would take minutes.
const LONGEST_TYPED: usize = 200;

/// What the text looks like. Keys typed ahead over a slow line arrive together too, and must stay keys.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Shape {
    Typing,
    /// One cell that nobody would type.
    Cell,
    Column {
        is_all_figures: bool,
    },
    Table,
}

impl App {
    /// `text` holds characters, tabs and line ends as they came.
    pub(super) fn burst(&mut self, text: &str) {
        let plain = with_plain_line_ends(text);
        let shape = self.shape_of(&plain);
        if !self.takes_as_paste(shape) {
            for character in text.replace("\r\n", "\r").chars() {
                if !self.is_done {
                    self.handle(Event::Key(Key::of_text(character)));
                }
            }
            return;
        }
        let (version, dialogs) = (self.session.version(), self.dialogs.len());
        self.pasted(&plain);
        let is_in = self.session.version() != version && self.dialogs.len() == dialogs;
        match shape {
            Shape::Cell
                if plain.ends_with('\n') && (self.edit.is_some() || self.active_layer().is_some()) =>
            {
                self.key(Key::Enter);
            }
            // It may have been typed after all, so the cursor ends where its Enters would have taken it.
            Shape::Column { .. } if is_in && self.notice.is_none() && self.active_layer().is_none() => {
                plain.matches('\n').for_each(|_| self.key(Key::Enter));
            }
            _ => {}
        }
    }

    fn shape_of(&self, text: &str) -> Shape {
        let filled = |cell: &&str| !cell.trim().is_empty();
        let lines: Vec<_> = text.lines().filter(filled).collect();
        let has_neighbours = |line: &&str| line.split('\t').filter(filled).count() > 1;
        match lines[..] {
            _ if lines.iter().any(has_neighbours) => Shape::Table,
            [_, _, ..] if lines.iter().all(|line| line.contains('\t')) => Shape::Table,
            _ if text.contains('\t') || text.starts_with('\n') && lines.len() < 2 => Shape::Typing,
            [_, _, ..] => {
                Shape::Column { is_all_figures: Block::pasted(text, self.language).is_all_figures() }
            }
            [line] if line.len() > LONGEST_TYPED => Shape::Cell,
            [line] if read::is_dash(line) && line.starts_with(' ') && self.edit.is_none() => Shape::Cell,
            _ => Shape::Typing,
        }
    }

    fn takes_as_paste(&self, shape: Shape) -> bool {
        let layer = self.active_layer();
        if let Some(workbench) = layer.and_then(Layer::workbench) {
            return workbench.takes_as_paste(shape);
        }
        match (shape, layer) {
            (Shape::Typing, _) => false,
            (Shape::Cell | Shape::Table, _) => true,
            (Shape::Column { is_all_figures }, Some(layer)) => is_all_figures && layer.takes_list(),
            // Among single inputs a letter picks an option, and Enter steps over a cell.
            (Shape::Column { is_all_figures }, None) => {
                self.edit.is_none()
                    && self.pointing.is_none()
                    && self.grid().is_some_and(|grid| {
                        grid.side == Side::Input
                            && (is_all_figures || !matches!(grid.source, Source::Scalars))
                    })
            }
        }
    }
}

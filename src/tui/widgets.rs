//! The parts that screens are made of. They know nothing of sessions.

mod glyphs;
mod layer;
mod line;
mod map;
mod paint;
mod picker;
mod prompt;
mod question;
mod reader;
mod status;
pub(crate) mod style;

pub(crate) use glyphs::Repertoire;
pub(crate) use layer::{Action, Hint, Host, Layer, Reply};
pub(crate) use line::Line;
pub(crate) use map::{Extent, Map, Position, Region, Scroll, Target};
pub(crate) use paint::{Area, Paint, popup, sentence, window, wrap};
pub(crate) use picker::{Item, Picker};
pub(crate) use prompt::Prompt;
pub(crate) use question::Question;
pub(crate) use reader::{Passage, Reader};
pub(crate) use status::Status;

/// The item after or before `item`, round and round.
pub(crate) fn neighbour<'a, T: PartialEq>(items: &'a [T], item: &T, forward: bool) -> Option<&'a T> {
    let Some(index) = items.iter().position(|other| other == item) else { return items.first() };
    items.get((index + if forward { 1 } else { items.len() - 1 }) % items.len())
}

//! The parts that screens are made of.

mod files;
mod line;
mod paint;
mod picker;
mod prompt;
mod question;
mod reader;
pub(crate) mod style;

pub(crate) use files::file_picker;
pub(crate) use line::Line;
pub(crate) use paint::{Area, Paint, popup, sentence, window, wrap};
pub(crate) use picker::{Item, Picker};
pub(crate) use prompt::Prompt;
pub(crate) use question::Question;
pub(crate) use reader::{Passage, Reader};

/// What choosing something does.
pub(crate) type Action = std::rc::Rc<dyn Fn(&mut super::App)>;

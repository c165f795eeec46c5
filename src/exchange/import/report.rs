//! How an import answers: with a refusal, or with notes and the origin of each column.

use std::collections::HashMap;

use super::source::Tab;
use crate::engine::{Path, Text};
use crate::text::Message;

const MOST_NOTES: usize = 200;
const MOST_ORIGINS: usize = 12;

/// The option that would settle a refusal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Doubt {
    DecimalMark,
    DateOrder,
    Sheet,
    Columns,
    Pages,
    Firms,
}

#[derive(Clone, Debug)]
pub(crate) struct Refusal {
    pub(crate) message: Message,
    pub(crate) doubt: Option<Doubt>,
}

impl From<Message> for Refusal {
    fn from(message: Message) -> Self {
        Self { message, doubt: None }
    }
}

impl Refusal {
    pub(super) fn doubting(doubt: Doubt, message: Message) -> Self {
        Self { message, doubt: Some(doubt) }
    }

    pub(super) fn at(self, tab: &Tab, (row, column): (u32, u32)) -> Self {
        Self { message: tab.at(row, column, self.message), ..self }
    }
}

/// The account that an import gives of itself.
#[derive(Default)]
pub(super) struct Log {
    pub(super) origins: HashMap<Path, Vec<Text>>,
    pub(super) notes: Vec<Message>,
    pub(super) notes_left_out: usize,
    pub(super) doubt: Option<Doubt>,
    /// That of the banks' exports read so far.
    pub(super) currency: Option<String>,
}

impl Log {
    pub(super) fn note(&mut self, message: Message) {
        if self.notes.len() < MOST_NOTES {
            self.notes.push(message);
        } else {
            self.notes_left_out += 1;
        }
    }

    pub(super) fn place(&mut self, text: Text, path: Path) {
        let origins = self.origins.entry(path).or_default();
        if origins.len() < MOST_ORIGINS && !origins.contains(&text) {
            origins.push(text);
        }
    }
}

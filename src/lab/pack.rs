//! The pack file: RON that holds exercises, and never a numeric answer.

use std::path::Path;
use std::sync::Arc;

use serde::Deserialize;

use super::ask::Ask;
use super::wording::Wording;
use crate::engine::Tree;
use crate::session::file::parse_versioned;
use crate::text::{Message, encoding};
use crate::topics::law::LawYear;

/// The format that this release reads. A new one needs a migration, and a frozen file in `tests/formats/`.
pub(super) const FORMAT: u32 = 2;

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Pack {
    format: u32,
    /// Since format 2.
    #[serde(default = "unstated_law")]
    law: LawYear,
    /// Keeps a student's work on this pack apart from that on others.
    pub(crate) id: String,
    pub(crate) title: Wording,
    pub(crate) exercises: Vec<Arc<Exercise>>,
}

/// A worksheet exercise has `given` and `ask`; a multiple-choice one has `right`, `wrong` and `explanation`;
/// a case has `parts`, each of which is an exercise of one of the other kinds.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Exercise {
    pub(crate) id: String,
    pub(crate) sheet: String,
    pub(crate) title: Wording,
    pub(super) story: Wording,
    pub(super) given: Tree,
    /// Figures that no variant changes.
    pub(super) keep: Vec<String>,
    /// For an input's path, the values that a variant picks from.
    pub(super) vary: Tree,
    /// Choices that the story puts in its own words, or leaves for the student to see.
    pub(super) implied: Vec<String>,
    pub(super) ask: Vec<Ask>,
    pub(crate) hints: Vec<Wording>,
    pub(super) right: Wording,
    pub(super) wrong: Vec<Wording>,
    pub(super) explanation: Wording,
    pub(crate) parts: Vec<Arc<Exercise>>,
    /// No longer on offer, but work on it is still marked.
    pub(super) retired: bool,
    /// The pack's.
    #[serde(skip)]
    pub(crate) law_year: LawYear,
}

fn unstated_law() -> LawYear {
    LawYear::UNSTATED
}

impl Exercise {
    pub(crate) fn is_case(&self) -> bool {
        !self.parts.is_empty()
    }

    /// A case belongs to the worksheet of its first part, unless it names another.
    fn complete(&mut self, law_year: LawYear) {
        self.law_year = law_year;
        self.parts.iter_mut().for_each(|part| Arc::make_mut(part).complete(law_year));
        if let Some(first) = self.parts.first().filter(|_| self.sheet.is_empty()) {
            self.sheet.clone_from(&first.sheet);
        }
    }

    pub(crate) fn is_multiple_choice(&self) -> bool {
        !self.right.is_empty() || !self.wrong.is_empty()
    }
}

impl Pack {
    pub(crate) fn parse(text: &str) -> Result<Self, Message> {
        let mut pack = parse_versioned::<Self>(text, FORMAT, |pack| pack.format).map_err(|message| {
            if text.trim().is_empty() || crate::session::file::read(text).is_ok() {
                Message::new("lab-not-a-pack")
            } else {
                message
            }
        })?;
        if pack.format == 0 || pack.exercises.is_empty() {
            return Err(Message::new("lab-not-a-pack"));
        }
        if !is_id(&pack.id) {
            return Err(Message::new("lab-bad-id").quoting("id", &pack.id).at("id"));
        }
        let law_year = pack.law;
        pack.exercises.iter_mut().for_each(|exercise| Arc::make_mut(exercise).complete(law_year));
        Ok(pack)
    }

    /// Whether a file is meant as a pack, sound or not.
    pub(crate) fn is_in(path: &Path) -> bool {
        let text = encoding::read_file(path).and_then(|bytes| encoding::decode(&bytes)).unwrap_or_default();
        text.lines()
            .map(str::trim_start)
            .any(|line| line.starts_with("Pack(") || line.starts_with("exercises:"))
    }

    /// The pack in a file, and the file's text.
    pub(crate) fn load(path: &Path) -> Result<(Self, String), Message> {
        let placed = |message: Message| message.at(path.display());
        let text = encoding::decode(&encoding::read_file(path)?).map_err(placed)?;
        Ok((Self::parse(&text).map_err(placed)?, text))
    }
}

pub(super) fn is_id(id: &str) -> bool {
    (1..=60).contains(&id.chars().count())
        && id.chars().all(|letter| letter.is_alphanumeric() || "-_.".contains(letter))
}

//! The exercises on offer: the shipped ones by pane, and teachers' packs.

use std::sync::{Arc, LazyLock};

use super::{Exercise, Pack, Problem, Standing};
use crate::session::progress::Progress;
use crate::text::{Language, Message, plain};
use crate::{assets, topics};

/// An exercise under the id that sessions and the command line know it by.
#[derive(Clone, Debug)]
pub(crate) struct Listed {
    pub(crate) id: String,
    pub(crate) exercise: Arc<Exercise>,
}

impl Listed {
    /// `None` if the exercise has not been started, or cannot be set.
    pub(crate) fn standing(&self, progress: &Progress) -> Option<Standing> {
        let work = progress.work.get(&self.id)?;
        Some(Problem::new(&self.exercise, &progress.seed, Language::English).ok()?.standing(work))
    }
}

/// One pack: a pane's exercises, or a teacher's.
#[derive(Clone, Debug)]
pub(crate) struct Chapter {
    pack: Arc<Pack>,
    is_shipped: bool,
    pub(crate) exercises: Arc<[Listed]>,
    retired: Arc<[Listed]>,
}

impl Chapter {
    fn new(pack: Pack, is_shipped: bool) -> Self {
        let listed = |exercise: &Arc<Exercise>| Listed {
            id: if is_shipped { exercise.id.clone() } else { format!("{}/{}", pack.id, exercise.id) },
            exercise: exercise.clone(),
        };
        let (retired, offered): (Vec<_>, Vec<_>) =
            pack.exercises.iter().map(listed).partition(|own| own.exercise.retired);
        Self { exercises: offered.into(), retired: retired.into(), pack: Arc::new(pack), is_shipped }
    }

    pub(crate) fn title(&self, language: Language) -> String {
        match topics::PANES.iter().find(|pane| self.is_shipped && pane.id == self.pack.id) {
            Some(pane) => pane.title(language),
            None if self.pack.title.is_empty() => plain::printable(&self.pack.id).into_owned(),
            None => self.pack.title.text(language),
        }
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Course {
    pub(crate) chapters: Vec<Chapter>,
}

impl Course {
    /// Parsed on first use, so that a start without the lab does not pay for it.
    pub(crate) fn shipped() -> Self {
        static SHIPPED: LazyLock<Vec<Chapter>> = LazyLock::new(|| {
            let packs =
                shipped_files().filter_map(|(name, text)| assets::vouched(&name, Pack::parse(&text)).ok());
            packs.map(|pack| Chapter::new(pack, true)).collect()
        });
        Self { chapters: SHIPPED.clone() }
    }

    /// Puts a teacher's pack first, in place of an earlier one with its id.
    pub(crate) fn add(&mut self, pack: Pack) {
        self.chapters.retain(|chapter| chapter.is_shipped || chapter.pack.id != pack.id);
        self.chapters.insert(0, Chapter::new(pack, false));
    }

    pub(crate) fn exercises(&self) -> impl Iterator<Item = &Listed> {
        self.chapters.iter().flat_map(|chapter| chapter.exercises.iter())
    }

    /// With the retired ones.
    pub(crate) fn markable(&self) -> impl Iterator<Item = &Listed> {
        self.chapters.iter().flat_map(|chapter| chapter.exercises.iter().chain(chapter.retired.iter()))
    }

    /// By its full id, or by the one that it has within its pack.
    pub(crate) fn named(&self, id: &str) -> Result<&Listed, Message> {
        let found = self.markable().find(|listed| listed.id == id);
        found.or_else(|| self.markable().find(|listed| listed.exercise.id == id)).ok_or_else(|| {
            Message::unknown("lab-unknown-exercise", id, self.exercises().map(|listed| listed.id.as_str()))
        })
    }
}

/// The name and the text of each pane's pack, and of the cases.
pub(super) fn shipped_files() -> impl Iterator<Item = (String, String)> {
    // A scratchpad has no exercises.
    let panes = topics::PANES.iter().filter(|pane| pane.sheets.iter().any(|sheet| !sheet.defines_names()));
    panes.map(|pane| pane.id).chain(["cases"]).map(|id| format!("exercises/{id}.ron")).map(|name| {
        let text = assets::required(&name);
        (name, text)
    })
}

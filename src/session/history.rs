//! A document being worked on: the edit in progress, undo, and whether it is saved.

use super::{Document, Page, Place};
use crate::engine::{Sheet, Text};
use crate::text::Language;

#[derive(Clone)]
struct Version {
    document: Document,
    /// Equal for two versions only if they hold the same.
    number: u64,
}

/// A version to return to, and where the change from it was made.
struct Step {
    version: Version,
    place: Place,
}

pub(crate) struct Session {
    current: Version,
    /// The document with the text being typed already in it.
    draft: Option<Version>,
    undone: Vec<Step>,
    done: Vec<Step>,
    last_number: u64,
    saved_number: Option<u64>,
}

impl Session {
    pub(crate) fn new(document: Document) -> Self {
        Self {
            current: Version { document, number: 0 },
            draft: None,
            undone: Vec::new(),
            done: Vec::new(),
            last_number: 0,
            saved_number: Some(0),
        }
    }

    fn shown(&self) -> &Version {
        self.draft.as_ref().unwrap_or(&self.current)
    }

    /// What the screen shows, the draft included.
    pub(crate) fn document(&self) -> &Document {
        &self.shown().document
    }

    /// Changes whenever `document` does, visits aside.
    pub(crate) fn version(&self) -> u64 {
        self.shown().number
    }

    pub(crate) fn committed(&self) -> &Document {
        &self.current.document
    }

    fn numbered(&mut self, document: Document) -> Version {
        self.last_number += 1;
        Version { document, number: self.last_number }
    }

    pub(crate) fn set_draft(&mut self, draft: Option<Document>) {
        self.draft = draft.filter(|draft| *draft != self.current.document).map(|draft| self.numbered(draft));
    }

    /// Makes `document` current as one undo step, unless it holds the same. Pages being visited stay for good.
    pub(crate) fn commit(&mut self, mut document: Document, place: Place) {
        self.draft = None;
        if document == self.current.document {
            return;
        }
        if document.pages.iter().any(|page| page.is_visit) {
            document.pages.iter_mut().for_each(|page| page.is_visit = false);
        }
        let version = self.numbered(document);
        self.done.push(Step { version: std::mem::replace(&mut self.current, version), place });
        self.undone.clear();
    }

    /// Returns where the change was made; `None` if there is nothing to undo.
    pub(crate) fn undo(&mut self) -> Option<Place> {
        self.draft = None;
        step(&mut self.current, &mut self.done, &mut self.undone)
    }

    pub(crate) fn redo(&mut self) -> Option<Place> {
        self.draft = None;
        step(&mut self.current, &mut self.undone, &mut self.done)
    }

    /// Drops the page being visited, unless it is `kept`.
    pub(crate) fn end_visit(&mut self, kept: &str) {
        if self.current.document.pages.iter().any(|page| page.is_visit && *page.name != *kept) {
            self.current.document.pages.retain(|page| !page.is_visit || *page.name == *kept);
        }
    }

    /// The name of the first page of `sheet`. If there is none its example is shown, which is no change.
    pub(crate) fn visit(&mut self, sheet: &'static Sheet, language: Language) -> Text {
        self.end_visit("");
        let document = &mut self.current.document;
        if let Some(page) = document.pages.iter().find(|page| page.sheet == sheet) {
            return page.name.clone();
        }
        let page = Page { is_visit: true, ..document.example_page(sheet, language) };
        document.pages.push_back(page.clone());
        page.name
    }

    pub(crate) fn is_saved(&self) -> bool {
        self.saved_number == Some(self.version())
    }

    pub(crate) fn mark_saved(&mut self, is_saved: bool) {
        self.saved_number = is_saved.then_some(self.current.number);
    }
}

fn step(current: &mut Version, from: &mut Vec<Step>, to: &mut Vec<Step>) -> Option<Place> {
    let Step { version, place } = from.pop()?;
    to.push(Step { version: std::mem::replace(current, version), place: place.clone() });
    Some(place)
}

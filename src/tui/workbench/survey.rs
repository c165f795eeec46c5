//! What the screen says of the pages that are not on it. It is worked out off the path of a key.

use std::collections::{HashMap, HashSet};

use crate::engine::Text;
use crate::session::{Document, Page, Session, Solver, leftovers};
use crate::text::{Labels, Language, Statement};
use crate::tui::input::{Job, Waker};

/// So many pages on either side of the one on screen can be in the sidebar.
pub(crate) const REACH: usize = 24;

#[derive(Default)]
pub(crate) struct Survey {
    findings: Findings,
    job: Option<Job<Findings>>,
    /// The version, the page and the language that the latest job began from.
    asked: Option<(u64, Text, Language)>,
}

#[derive(Default)]
struct Findings {
    /// The page that was on screen.
    page: Text,
    answers: HashMap<Text, Statement>,
    /// The pages that it links to, and those that link to it.
    sources: Vec<Text>,
    readers: Vec<Text>,
    linked_examples: usize,
    /// Goes from job to job, so that none computes what has not changed.
    solver: Solver,
}

impl Survey {
    /// Collects what has finished, and starts afresh if anything has changed since it began.
    pub(super) fn follow(&mut self, session: &Session, page: &Text, language: Language, waker: &Waker) {
        if let Some(outcome) = self.job.as_ref().and_then(Job::finished) {
            (self.findings, self.job) = (outcome.unwrap_or_default(), None);
        }
        let asked = Some((session.version(), page.clone(), language));
        if session.document().pages.len() < 2 {
            *self = Self::default();
        } else if self.job.is_none() && self.asked != asked {
            let (document, page) = (session.document().clone(), page.clone());
            let solver = std::mem::take(&mut self.findings.solver);
            self.job = Some(Job::start(waker, move |_| Ok(Findings::of(&document, page, language, solver))));
            self.asked = asked;
        }
    }

    /// Whether it is known that no page in the sidebar links to `page`.
    pub(super) fn is_unread(&self, page: &Text) -> bool {
        self.job.is_none() && self.about(page).is_some_and(|own| own.readers.is_empty())
    }

    pub(crate) fn answer(&self, page: &str) -> Option<&Statement> {
        self.findings.answers.get(page)
    }

    fn about(&self, page: &Text) -> Option<&Findings> {
        Some(&self.findings).filter(|findings| findings.page == *page)
    }

    /// The pages that `page` links to, and those that link to it.
    pub(crate) fn links(&self, page: &Text) -> [&[Text]; 2] {
        self.about(page).map_or([&[], &[]], |own| [&own.sources, &own.readers])
    }

    pub(super) fn linked_examples(&self, page: &Text) -> usize {
        self.about(page).map_or(0, |own| own.linked_examples)
    }
}

impl Findings {
    fn of(document: &Document, name: Text, language: Language, mut solver: Solver) -> Self {
        let Some(index) = document.pages.iter().position(|page| page.name == name) else {
            return Self::default();
        };
        let sources_of = |page: &Page| {
            let (links, mut seen) =
                (leftovers::links_of(document, page, |_| true), HashSet::from([page.name.clone()]));
            links
                .into_iter()
                .map(|link| link.address.page)
                .filter(|own| seen.insert(own.clone()))
                .collect::<Vec<_>>()
        };
        let page = &document.pages[index];
        let near = || document.pages.iter().skip(index.saturating_sub(REACH)).take(2 * REACH + 1);
        let sources = sources_of(page);
        let readers =
            near().filter(|own| sources_of(own).contains(&name)).map(|own| own.name.clone()).collect();
        let linked_examples =
            leftovers::feeding(document, page, &mut solver).iter().filter(|cell| cell.page != name).count();
        let mut solve = solver.solving(document);
        let listed = near().chain(sources.iter().take(REACH).filter_map(|own| document.page(own)));
        let answers = listed
            .map(|own| (own.name.clone(), solve(own).answer(&Labels::new(own.sheet, language))))
            .collect();
        drop(solve);
        Self { page: name, answers, sources, readers, linked_examples, solver }
    }
}

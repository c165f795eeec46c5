//! A session on screen: its page, the cursor, the text being typed and the results.
//!
//! It knows nothing of files or of the layers around it, so the lab has one of its own for a student's model.

mod cells;
pub(crate) mod clipboard;
mod completion;
mod cursor;
mod edit;
mod habits;
pub(crate) mod motion;
pub(crate) mod mouse;
pub(crate) mod nudge;
mod options;
pub(crate) mod pointing;
mod results;
pub(crate) mod rows;
mod shown;
pub(crate) mod signs;
pub(crate) mod status;
pub(crate) mod survey;
pub(crate) mod view;

use std::collections::HashMap;

use self::clipboard::Clipboard;
use self::cursor::View;
use self::edit::Edit;
use self::pointing::Pointing;
use self::results::Calculator;
use self::shown::Shown;
use self::survey::Survey;
use crate::engine::{Field, Sheet, Text};
use crate::session::{Address, Document, Page, Place, Session};
use crate::text::{Language, Message, plain};
use crate::tui::chart::Strokes;
use crate::tui::input::{Key, Waker};
use crate::tui::widgets::{Host, Layer, Question};

pub(crate) struct Workbench {
    pub(crate) language: Language,
    pub(crate) session: Session,
    /// The page on screen, computed.
    pub(crate) shown: Shown,
    pub(crate) calculator: Calculator,
    pub(crate) survey: Survey,
    pub(crate) walk: Option<Walk>,
    pub(crate) strokes: Strokes,
    pub(crate) view: View,
    /// Where the cursor was on the other pages.
    left_views: HashMap<Text, View>,
    pub(crate) edit: Option<Edit>,
    pub(crate) pointing: Option<Pointing>,
    pub(crate) clipboard: Clipboard,
    pub(crate) waker: Waker,
    has_panel: bool,
    /// The result that the docked panel is about.
    pub(crate) panel_subject: Option<Place>,
    /// A list of options or a question, until the workbench's owner takes it to show.
    pub(crate) asked: Option<Box<dyn Layer<Self>>>,
    /// The last event's change waits for an answer.
    is_change_held: bool,
    notice: Option<Notice>,
}

/// A walk through the example's values that feed the page `from`.
pub(crate) struct Walk {
    pub(crate) from: Text,
    pub(crate) stop: Address,
    pub(crate) index: usize,
}

/// Takes the status line until the next key.
struct Notice {
    message: Message,
    is_complaint: bool,
}

impl Host for Workbench {
    fn language(&self) -> Language {
        self.language
    }
}

impl Workbench {
    /// On the document's first page of `sheet`, or else on its example.
    pub(crate) fn new(document: Document, sheet: &'static Sheet, language: Language, waker: Waker) -> Self {
        let (mut session, mut calculator) = (Session::new(document), Calculator::default());
        let name = session.visit(sheet, language);
        let page =
            session.document().page(&name).cloned().unwrap_or_else(|| Page::new(sheet, sheet.blank_inputs()));
        let mut workbench = Self {
            shown: Shown::new(
                session.document(),
                &page,
                calculator.solver.solve(session.document(), &page),
                language,
            ),
            language,
            session,
            calculator,
            survey: Survey::default(),
            walk: None,
            strokes: Strokes::default(),
            view: View::default(),
            left_views: HashMap::new(),
            edit: None,
            pointing: None,
            clipboard: Clipboard::default(),
            waker,
            has_panel: false,
            panel_subject: None,
            asked: None,
            is_change_held: false,
            notice: None,
        };
        workbench.settle_cursor();
        workbench
    }

    /// Takes up another document, with no history.
    pub(crate) fn replace_document(&mut self, document: Document, cursor: &Place) {
        (self.session, self.edit, self.pointing, self.shown.page) =
            (Session::new(document), None, None, "".into());
        self.left_views.clear();
        (self.survey, self.walk) = Default::default();
        self.go_to_place(cursor);
    }

    pub(crate) fn page(&self) -> Option<&Page> {
        self.document().page(&self.shown.page)
    }

    /// What the screen shows, the text being typed included.
    pub(crate) fn document(&self) -> &Document {
        self.session.document()
    }

    pub(crate) fn say(&self, id: &str) -> String {
        self.language.say(id)
    }

    pub(crate) fn tell(&mut self, message: Message) {
        // A command goes on to report its change, which may not have been made yet.
        if !self.is_change_held {
            self.notice = Some(Notice { message, is_complaint: false });
        }
    }

    pub(crate) fn complain(&mut self, message: Message) {
        self.notice = Some(Notice { message, is_complaint: true });
    }

    /// Changes the document as one undo step, and shows how far the results moved.
    pub(crate) fn change(&mut self, change: impl FnOnce(&mut Document)) {
        let mut document = self.session.committed().clone();
        change(&mut document);
        self.shown.mark_baseline();
        self.commit(document);
    }

    /// In a scenario, a change that would also move the base's results is held back until the user agrees.
    pub(crate) fn commit(&mut self, document: Document) {
        if document.disturbs_base_of(self.session.committed(), &self.calculator.solver) {
            return self.ask_about_base(document);
        }
        self.commit_to_all(document);
    }

    pub(crate) fn commit_to_all(&mut self, document: Document) {
        self.session.commit(document, self.place());
        self.recompute();
    }

    /// Undoes or redoes, and goes to where the change was made.
    pub(crate) fn retrace(&mut self, step: fn(&mut Session) -> Option<Place>, if_none: &'static str) {
        self.shown.mark_baseline();
        self.view.seen.forget_sizes();
        match step(&mut self.session) {
            Some(place) => self.go_to_place(&place),
            None => self.tell(Message::new(if_none)),
        }
    }

    /// Makes a page that was only looked at part of the session.
    pub(crate) fn keep_page(&mut self) {
        self.change(|document| document.pages.iter_mut().for_each(|page| page.is_visit = false));
    }

    /// The name of a scenario by its position; `None` is the base.
    pub(crate) fn scenario_name(&self, position: Option<usize>) -> String {
        match position.and_then(|position| self.document().scenarios.get(position)) {
            Some(scenario) => plain::printable(&scenario.name).into_owned(),
            None => self.say("scenario-base"),
        }
    }

    /// `changed` is committed only if the user accepts that the base's results move too.
    fn ask_about_base(&mut self, changed: Document) {
        self.session.set_draft(None);
        self.recompute();
        self.is_change_held = true;
        let name = self.scenario_name(self.document().active);
        let question = Question::<Self>::new(Message::new("ask-change-base").with("name", name))
            .or_cancel()
            .answer("answer-change-base", move |workbench| workbench.commit_to_all(changed.clone()));
        self.ask(question);
    }

    fn ask(&mut self, dialog: impl Layer<Self> + 'static) {
        self.asked = Some(Box::new(dialog));
    }

    /// Collects the work of other threads, before a frame.
    pub(crate) fn refresh(&mut self) {
        self.collect_slow_results();
        // What is being typed can move no other answer, unless a page links to it or shares its table.
        let is_private = |edit: &Edit| {
            Field::find(self.shown.labels.sheet.inputs(), edit.address.path.key)
                .is_some_and(|own| !own.shared)
        };
        if !(self.edit.as_ref().is_some_and(is_private) && self.survey.is_unread(&self.shown.page)) {
            self.survey.follow(&self.session, &self.shown.page, self.language, &self.waker);
        }
    }

    /// After a change of the language or of the number format.
    pub(crate) fn reword(&mut self) {
        self.view.seen.forget_sizes();
        self.survey = Survey::default();
        self.recompute();
    }

    pub(crate) fn set_panel(&mut self, has_panel: bool) {
        (self.has_panel, self.panel_subject) = (has_panel, None);
        self.settle_cursor();
    }

    pub(crate) fn hides_results(&self) -> bool {
        self.shown.are_results_hidden
    }

    /// A key or a paste ends what the one before it left: its notice, and its hold on changes.
    pub(crate) fn begin_event(&mut self) {
        (self.notice, self.is_change_held) = (None, false);
    }

    pub(crate) fn withdraw_notice(&mut self) {
        self.notice = None;
    }

    pub(crate) fn has_notice(&self) -> bool {
        self.notice.is_some()
    }

    /// Keys belong to a cell being entered.
    pub(crate) fn is_entering(&self) -> bool {
        self.edit.is_some() || self.pointing.is_some()
    }

    /// Offered a key before the commands are. False if it is left for them.
    pub(crate) fn entry_key(&mut self, key: Key) -> bool {
        if key == Key::F(3) && self.edit.is_some() {
            pointing::begin_pointing(self);
            return true;
        }
        self.edit_key(key) || pointing::pointing_key(self, key) || habits::run_key(self, key)
    }
}

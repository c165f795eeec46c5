//! The state of the app, and where each event goes.

use std::any::Any;
use std::collections::HashMap;

use super::background::{Event, Waker};
use super::clipboard::{Clipboard, with_plain_line_ends};
use super::commands::{self, Reach};
use super::cursor::{Region, View};
use super::edit::Edit;
use super::files::Files;
use super::pointing::Pointing;
use super::results::{Calculator, Shown};
use super::{Key, Layer, Reply, Start};
use crate::engine::Text;
use crate::session::folders::Folders;
use crate::session::{Document, Place, Session};
use crate::text::{Language, Message};
use crate::topics;

pub(crate) struct App {
    pub(crate) language: Language,
    pub(crate) session: Session,
    pub(crate) files: Files,
    /// The page on screen, computed.
    pub(crate) shown: Shown,
    pub(crate) calculator: Calculator,
    pub(crate) view: View,
    /// Where the cursor was on the other pages.
    pub(super) left_views: HashMap<Text, View>,
    pub(super) edit: Option<Edit>,
    pub(super) pointing: Option<Pointing>,
    pub(super) dialogs: Vec<Box<dyn Layer>>,
    pub(super) panel: Option<Box<dyn Layer>>,
    /// The panel is out of its place while it acts on the app.
    pub(super) is_panel_away: bool,
    /// The last event's change waits for an answer.
    pub(super) is_change_held: bool,
    pub(super) notice: Option<Notice>,
    pub(super) clipboard: Clipboard,
    pub(crate) waker: Waker,
    pub(super) is_done: bool,
}

/// Takes the status line until the next key.
pub(super) struct Notice {
    pub(super) message: Message,
    pub(super) is_complaint: bool,
}

impl App {
    pub(super) fn start(start: &Start, folders: Folders, waker: Waker) -> Result<Self, Message> {
        let blank = Document::under(start.law.unwrap_or_default());
        let (mut session, mut calculator) = (Session::new(blank), Calculator::default());
        let sheet = start.sheet.unwrap_or_else(topics::first);
        let page = session.document().example_page(sheet, start.language);
        session.visit(sheet, start.language);
        let shown = Shown::new(&page, calculator.solver.solve(session.document(), &page), start.language);
        let mut app = Self {
            language: start.language,
            session,
            files: Files::new(folders),
            shown,
            calculator,
            view: View::default(),
            left_views: HashMap::new(),
            edit: None,
            pointing: None,
            dialogs: Vec::new(),
            panel: None,
            is_panel_away: false,
            is_change_held: false,
            notice: None,
            clipboard: Clipboard::default(),
            waker,
            is_done: false,
        };
        app.settle_cursor();
        if let Some(path) = &start.file {
            app.open_or_begin(path)?;
            start.sheet.into_iter().for_each(|sheet| app.visit(sheet));
        }
        start.law.into_iter().for_each(|year| app.set_law_year(year));
        Ok(app)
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
    pub(super) fn commit(&mut self, document: Document) {
        if document.disturbs_base_of(self.session.committed(), &self.calculator.solver) {
            return self.ask_about_base(document);
        }
        self.commit_to_all(document);
    }

    pub(super) fn commit_to_all(&mut self, document: Document) {
        self.session.commit(document, self.place());
        self.recompute();
    }

    /// Undoes or redoes, and goes to where the change was made.
    pub(super) fn retrace(&mut self, step: fn(&mut Session) -> Option<Place>, if_none: &'static str) {
        self.shown.mark_baseline();
        match step(&mut self.session) {
            Some(place) => self.go_to_place(&place),
            None => self.tell(Message::new(if_none)),
        }
    }

    pub(crate) fn open_dialog(&mut self, dialog: impl Layer) {
        self.dialogs.push(Box::new(dialog));
    }

    /// Docks a panel in place of any other, and gives it the keys.
    pub(crate) fn open_panel(&mut self, panel: impl Layer) {
        self.panel = Some(Box::new(panel));
        self.focus(Region::Panel);
    }

    /// The docked panel if it is a `P`. While a panel handles a key it is not docked.
    pub(crate) fn panel<P: Layer>(&mut self) -> Option<&mut P> {
        (self.panel.as_deref_mut()? as &mut dyn Any).downcast_mut()
    }

    pub(crate) fn close_panel(&mut self) {
        self.panel = None;
        self.settle_cursor();
    }

    pub(super) fn hides_results(&self) -> bool {
        self.shown.are_results_hidden()
    }

    /// The layer that has the keys.
    pub(super) fn active_layer(&self) -> Option<&dyn Layer> {
        self.dialogs
            .last()
            .or(self.panel.as_ref().filter(|_| self.view.focus == Region::Panel))
            .map(Box::as_ref)
    }

    pub(super) fn handle(&mut self, event: Event) {
        self.is_change_held = false;
        match event {
            Event::Key(key) => {
                self.notice = None;
                self.key(key);
            }
            Event::Paste(text) => self.pasted(&with_plain_line_ends(&text)),
            Event::Burst(text) => self.burst(&text),
            Event::Wake => {}
            Event::Complaint(message) => self.complain(message),
            Event::Signal(_) => self.is_done = true,
        }
    }

    pub(super) fn pasted(&mut self, text: &str) {
        self.notice = None;
        let into_layer = |layer: &mut dyn Layer, app: &mut Self| {
            layer.paste(app, text);
            Reply::Stay
        };
        if self.with_active_layer(into_layer).is_none() {
            self.paste(text);
        }
    }

    pub(super) fn key(&mut self, key: Key) {
        let reply = self.with_active_layer(|layer, app| layer.key(app, key));
        let is_taken = match reply {
            Some(reply) => reply != Reply::Pass,
            None => self.edit_key(key) || self.pointing_key(key),
        };
        if is_taken {
            return;
        }
        match commands::bound_to(key) {
            Some(command) if self.dialogs.is_empty() || command.reach == Reach::Anywhere => self.run(command),
            None if self.dialogs.is_empty() => self.grid_key(key),
            _ => {}
        }
    }

    fn with_active_layer(&mut self, act: impl FnOnce(&mut dyn Layer, &mut Self) -> Reply) -> Option<Reply> {
        match self.dialogs.len().checked_sub(1) {
            Some(top) => Some(self.with_dialog(top, act)),
            None if self.view.focus == Region::Panel => self.with_panel(act),
            None => None,
        }
    }

    /// A dialog that `act` opens ends up above this one.
    fn with_dialog(&mut self, index: usize, act: impl FnOnce(&mut dyn Layer, &mut Self) -> Reply) -> Reply {
        let mut dialog = self.dialogs.remove(index);
        let reply = act(dialog.as_mut(), self);
        if reply != Reply::Close {
            self.dialogs.insert(index.min(self.dialogs.len()), dialog);
        }
        reply
    }

    fn with_panel(&mut self, act: impl FnOnce(&mut dyn Layer, &mut Self) -> Reply) -> Option<Reply> {
        let mut panel = self.panel.take()?;
        self.is_panel_away = true;
        let reply = act(panel.as_mut(), self);
        self.is_panel_away = false;
        if self.panel.is_none() && reply == Reply::Close {
            self.close_panel();
        } else {
            self.panel.get_or_insert(panel);
        }
        Some(reply)
    }

    /// Brings everything up to date for a frame.
    pub(super) fn refresh(&mut self) {
        self.collect_slow_results();
        self.with_panel(|panel, app| panel.refresh(app));
        for index in (0..self.dialogs.len()).rev() {
            if index < self.dialogs.len() {
                self.with_dialog(index, |dialog, app| dialog.refresh(app));
            }
        }
        self.settle_cursor();
    }
}

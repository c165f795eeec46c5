//! Stacks the layers over the workbench, and routes each event to whichever has the keys.

mod asked;
mod burst;
mod frame;
mod mouse;

use std::path::PathBuf;

use self::asked::Asked;
use super::commands::GROUPS;
use super::context::{Request, Settings};
use super::exchange;
use super::features::{files, pages, sidebar, working};
use super::workbench::clipboard::with_plain_line_ends;
use super::workbench::motion::{self, Beyond};
use crate::engine::Sheet;
use crate::session::Document;
use crate::session::folders::Folders;
use crate::text::{Language, Message};
use crate::topics;
use crate::topics::law::LawYear;
use crate::tui::context::{Context, Files, Reach};
use crate::tui::input::{Event, Key, Waker};
use crate::tui::widgets::{Layer, Region, Reply};
use crate::tui::workbench::Workbench;

/// What the command line asks the workbench to open.
pub(crate) struct Start {
    /// In place of the session's own.
    pub(crate) law: Option<LawYear>,
    /// In place of the one last chosen in the app, or else the system's.
    pub(crate) language: Option<Language>,
    pub(crate) file: Option<PathBuf>,
    pub(crate) sheet: Option<&'static Sheet>,
}

type BoxedLayer = Box<dyn Layer<Context>>;

pub(crate) struct App {
    pub(crate) cx: Context,
    /// The last lies on top.
    dialogs: Vec<BoxedLayer>,
    panel: Option<BoxedLayer>,
    /// What was last drawn.
    screen: frame::Screen,
    pub(crate) is_done: bool,
}

impl App {
    pub(crate) fn start(start: &Start, folders: Folders, waker: Waker) -> Result<Self, Message> {
        let (settings, complaint) = Settings::load(&folders)
            .map_or_else(|cause| (Settings::default(), Some(cause)), |own| (own, None));
        let language =
            start.language.or(Language::from_code(&settings.language)).unwrap_or_else(Language::of_system);
        let blank = Document::under(start.law.unwrap_or_default());
        let workbench = Workbench::new(blank, start.sheet.unwrap_or_else(topics::first), language, waker);
        let mut cx = Context::new(workbench, Files::new(folders), settings, GROUPS);
        complaint.into_iter().for_each(|complaint| cx.complain(complaint));
        if let Some(path) = &start.file {
            files::open_or_begin(&mut cx, path)?;
            start.sheet.into_iter().for_each(|sheet| cx.workbench.visit(sheet));
        }
        start.law.into_iter().for_each(|year| pages::set_law_year(&mut cx, year));
        let mut app =
            Self { cx, dialogs: Vec::new(), panel: None, screen: Default::default(), is_done: false };
        app.carry_out();
        Ok(app)
    }

    pub(crate) fn has_dialog(&self) -> bool {
        !self.dialogs.is_empty()
    }

    /// The layer that has the keys.
    fn active_layer(&self) -> Option<&dyn Layer<Context>> {
        let has_focus = self.cx.workbench.view.focus == Region::Panel;
        self.dialogs.last().or(self.panel.as_ref().filter(|_| has_focus)).map(Box::as_ref)
    }

    pub(crate) fn handle(&mut self, event: Event) {
        match event {
            Event::Key(key) => {
                self.cx.workbench.begin_event();
                self.key(key);
            }
            Event::Paste(text) => self.paste(&with_plain_line_ends(&text)),
            Event::Burst(text) => burst::handle(self, &text),
            Event::Mouse(mouse) => mouse::handle(self, mouse),
            Event::Wake => {}
            Event::Complaint(message) => self.cx.complain(message),
            Event::Signal(_) => self.is_done = true,
        }
    }

    fn paste(&mut self, text: &str) {
        self.cx.workbench.begin_event();
        let into_layer = |layer: &mut BoxedLayer, cx: &mut Context| {
            layer.paste(cx, text);
            Reply::Stay
        };
        if self.with_active_layer(into_layer).is_none() {
            exchange::paste(&mut self.cx, text);
        }
        self.carry_out();
    }

    fn key(&mut self, key: Key) {
        let is_taken = match self.with_active_layer(|layer, cx| layer.key(cx, key)) {
            Some(reply) => reply != Reply::Pass,
            None => self.cx.workbench.entry_key(key),
        };
        if !is_taken {
            match self.cx.bound_to(key) {
                Some(command) if self.dialogs.is_empty() || command.reach == Reach::Anywhere => {
                    command.give(&mut self.cx)
                }
                Some(command) if command.id == "paste" => {
                    self.cx.workbench.clipboard.last.clone().into_iter().for_each(|text| self.paste(&text))
                }
                None if self.dialogs.is_empty() => self.grid_key(key),
                _ => {}
            }
        }
        self.carry_out();
    }

    fn grid_key(&mut self, key: Key) {
        if key == Key::Esc && self.panel.as_mut().is_some_and(|panel| panel.interrupt(&mut self.cx)) {
            return;
        }
        let beyond = motion::grid_key(&mut self.cx.workbench, key);
        self.go_beyond(beyond);
    }

    fn go_beyond(&mut self, beyond: Option<Beyond>) {
        match beyond {
            Some(Beyond::Left) if self.screen.sidebar.is_some() => sidebar::open_topics(&mut self.cx),
            Some(Beyond::Working) => working::open(&mut self.cx),
            _ => {}
        }
    }

    fn with_active_layer(
        &mut self,
        act: impl FnOnce(&mut BoxedLayer, &mut Context) -> Reply,
    ) -> Option<Reply> {
        match self.dialogs.len().checked_sub(1) {
            Some(top) => self.with_dialog(top, act),
            None if self.cx.workbench.view.focus == Region::Panel => self.with_panel(act),
            None => None,
        }
    }

    fn with_dialog(
        &mut self,
        index: usize,
        act: impl FnOnce(&mut BoxedLayer, &mut Context) -> Reply,
    ) -> Option<Reply> {
        let reply = act(self.dialogs.get_mut(index)?, &mut self.cx);
        if reply == Reply::Close {
            self.dialogs.remove(index);
        }
        Some(reply)
    }

    fn with_panel(&mut self, act: impl FnOnce(&mut BoxedLayer, &mut Context) -> Reply) -> Option<Reply> {
        let reply = act(self.panel.as_mut()?, &mut self.cx);
        if reply == Reply::Close {
            self.cx.close_panel();
        }
        Some(reply)
    }

    /// Does what commands and layers have asked of the app. True if there was anything.
    pub(super) fn carry_out(&mut self) -> bool {
        let requests = self.cx.take_requests();
        let is_any = !requests.is_empty();
        for request in requests {
            match request {
                Request::Open(dialog) => self.dialogs.push(dialog),
                Request::CloseDialogs => self.dialogs.clear(),
                Request::Dock(panel) => self.panel = panel,
                Request::Press(key) => self.key(key),
                Request::Quit => self.is_done = true,
            }
        }
        self.dialogs
            .extend(self.cx.workbench.asked.take().map(|dialog| Box::new(Asked(dialog)) as BoxedLayer));
        is_any
    }

    /// Brings everything up to date for a frame, also the layers that open meanwhile.
    pub(crate) fn refresh(&mut self) {
        self.cx.workbench.refresh();
        self.carry_out();
        loop {
            self.with_panel(|panel, cx| panel.refresh(cx));
            for index in (0..self.dialogs.len()).rev() {
                self.with_dialog(index, |dialog, cx| dialog.refresh(cx));
            }
            if !self.carry_out() {
                break self.cx.workbench.settle_cursor();
            }
        }
    }
}

//! What a command or a layer may act on: the workbench, the session's file, the settings, and requests to the app.

mod command;
mod file_picker;
mod files;
mod settings;

pub(crate) use command::{Command, Group, Reach};
pub(crate) use file_picker::file_picker;
pub(crate) use files::Files;
pub(crate) use settings::{Glyphs, Numbers, Settings};

use crate::session::Document;
use crate::text::{Language, Message};
use crate::tui::input::Key;
use crate::tui::widgets::{self, Host, Layer, Region};
use crate::tui::workbench::Workbench;

pub(crate) type Action = widgets::Action<Context>;
pub(crate) type Item = widgets::Item<Context>;
pub(crate) type Picker = widgets::Picker<Context>;
pub(crate) type Prompt = widgets::Prompt<Context>;
pub(crate) type Question = widgets::Question<Context>;
pub(crate) type Reader = widgets::Reader<Context>;

pub(crate) struct Context {
    pub(crate) workbench: Workbench,
    pub(crate) files: Files,
    pub(crate) settings: Settings,
    pub(crate) groups: &'static [Group],
    requests: Vec<Request>,
}

/// The app carries these out, in order, once the command or layer has returned.
pub(crate) enum Request {
    Open(Box<dyn Layer<Context>>),
    CloseDialogs,
    Dock(Option<Box<dyn Layer<Context>>>),
    Press(Key),
    Quit,
}

impl Host for Context {
    fn language(&self) -> Language {
        self.workbench.language
    }
}

impl Context {
    pub(crate) fn new(
        mut workbench: Workbench,
        files: Files,
        settings: Settings,
        groups: &'static [Group],
    ) -> Self {
        workbench.strokes = settings.strokes();
        Self { workbench, files, settings, groups, requests: Vec::new() }
    }

    pub(crate) fn document(&self) -> &Document {
        self.workbench.document()
    }

    /// Keys go by what is printed on them, and the space bar has nothing.
    pub(crate) fn key_name(&self, name: String) -> String {
        if name == "Space" { self.say("key-space") } else { name }
    }

    pub(crate) fn say(&self, id: &str) -> String {
        self.workbench.say(id)
    }

    pub(crate) fn tell(&mut self, message: Message) {
        self.workbench.tell(message);
    }

    pub(crate) fn complain(&mut self, message: Message) {
        self.workbench.complain(message);
    }

    pub(crate) fn commands(&self) -> impl Iterator<Item = &'static Command> + use<> {
        self.groups.iter().flat_map(Group::commands)
    }

    pub(crate) fn bound_to(&self, key: Key) -> Option<&'static Command> {
        self.commands().find(|command| command.keys.contains(&key))
    }

    pub(crate) fn open_dialog(&mut self, dialog: impl Layer<Self> + 'static) {
        self.requests.push(Request::Open(Box::new(dialog)));
    }

    pub(crate) fn close_dialogs(&mut self) {
        self.requests.push(Request::CloseDialogs);
    }

    /// Docks a panel in place of any other, and gives it the keys.
    pub(crate) fn open_panel(&mut self, panel: impl Layer<Self> + 'static) {
        self.requests.push(Request::Dock(Some(Box::new(panel))));
        self.workbench.set_panel(true);
        self.workbench.focus(Region::Panel);
    }

    pub(crate) fn close_panel(&mut self) {
        self.requests.push(Request::Dock(None));
        self.workbench.set_panel(false);
    }

    /// The key goes to whatever has the keys once the requests before it are carried out.
    pub(crate) fn press(&mut self, key: Key) {
        self.requests.push(Request::Press(key));
    }

    pub(crate) fn quit(&mut self) {
        self.requests.push(Request::Quit);
    }

    pub(crate) fn take_requests(&mut self) -> Vec<Request> {
        std::mem::take(&mut self.requests)
    }
}

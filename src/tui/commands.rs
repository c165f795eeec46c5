//! The one table of commands. It feeds the keys, the palette, the help, the hint line and the manual.

use super::keys::{Held, Motion};
use super::{App, Hint, Key, clipboard, exchange, files, lab, pages, rows, scenarios, signs, whatif};
use crate::session::Session;
use crate::text::{Language, Message};

pub(crate) struct Command {
    /// Its name is the message `command-ID`, and its word in the hint line that message's `.hint`.
    pub(crate) id: &'static str,
    pub(crate) keys: &'static [Key],
    pub(super) reach: Reach,
    run: fn(&mut App),
}

/// When a command can be given. An edit in progress is committed first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Reach {
    Worksheet,
    /// Also while pointing at a cell for a formula.
    Looking,
    /// Also over a dialog.
    Anywhere,
}

impl Command {
    pub(super) const fn new(id: &'static str, keys: &'static [Key], run: fn(&mut App)) -> Self {
        Self { id, keys, reach: Reach::Worksheet, run }
    }

    pub(super) const fn reaching(self, reach: Reach) -> Self {
        Self { reach, ..self }
    }

    pub(crate) fn name(&self, language: Language) -> String {
        language.say(&format!("command-{}", self.id))
    }

    /// `Ctrl+PgDn, Alt+→`.
    pub(crate) fn key_names(&self) -> String {
        self.keys.iter().map(Key::to_string).collect::<Vec<_>>().join(", ")
    }
}

const GENERAL: &[Command] = &[
    Command::new("help", &[Key::F(1)], App::open_help).reaching(Reach::Anywhere),
    Command::new("find", &[Key::Ctrl('p')], App::open_palette).reaching(Reach::Looking),
    Command::new("topics", &[Key::Ctrl('t')], App::open_topics).reaching(Reach::Looking),
    Command::new("explain", &[Key::Ctrl('e')], App::explain),
    Command::new("next-output", &[Key::F(4)], App::next_output).reaching(Reach::Looking),
    Command::new("zoom", &[Key::F(6)], |app| app.view.is_zoomed ^= true).reaching(Reach::Looking),
    Command::new("close-panel", &[Key::Ctrl('w')], App::close_panel),
    Command::new("language", &[Key::Ctrl('l')], switch_language).reaching(Reach::Anywhere),
];

const EDITING: &[Command] = &[
    Command::new("edit", &[Key::F(2)], |app| app.begin_edit(None)),
    Command::new("point", &[Key::F(3)], App::begin_pointing),
    Command::new("nudge-down", &[Key::F(7)], |app| app.nudge(false)),
    Command::new("nudge-up", &[Key::F(8)], |app| app.nudge(true)),
    Command::new("undo", &[Key::Ctrl('z')], |app| app.retrace(Session::undo, "notice-nothing-to-undo")),
    Command::new("redo", &[Key::Ctrl('y')], |app| app.retrace(Session::redo, "notice-nothing-to-redo")),
];

pub(super) const fn alt(motion: Motion) -> Key {
    Key::Move(Held::Alt, motion)
}

/// The commands by group; a group's heading is the message `group-ID`.
pub(crate) const GROUPS: &[(&str, &[&[Command]])] = &[
    ("general", &[GENERAL]),
    ("editing", &[EDITING, clipboard::COMMANDS, rows::COMMANDS, signs::COMMANDS]),
    ("pages", &[pages::COMMANDS]),
    ("files", &[files::COMMANDS, exchange::COMMANDS]),
    ("whatif", &[whatif::COMMANDS, scenarios::COMMANDS]),
    ("lab", &[lab::COMMANDS]),
];

pub(super) fn all() -> impl Iterator<Item = &'static Command> {
    GROUPS.iter().flat_map(|(_, tables)| tables.iter().copied().flatten())
}

pub(super) fn bound_to(key: Key) -> Option<&'static Command> {
    all().find(|command| command.keys.contains(&key))
}

/// The keys of a grid that are not commands, with the ids of what they do.
pub(crate) const GRID_KEYS: &[(&str, &str)] = &[
    ("← ↑ → ↓", "keys-arrows"),
    ("Ctrl+← ↑ → ↓", "keys-leap"),
    ("Shift+← ↑ → ↓", "keys-select"),
    ("Tab, Shift+Tab", "keys-tab"),
    ("0–9, a–z", "keys-type"),
    ("=", "keys-formula"),
    ("Enter", "keys-enter"),
    ("Esc", "keys-esc"),
    ("Space", "keys-space"),
];

impl App {
    pub(super) fn run(&mut self, command: &Command) {
        if self.pointing.is_some() && command.reach == Reach::Worksheet {
            return self.tell(Message::new("notice-pointing"));
        }
        // Help is wanted most when the text is wrong, and text that is no value must not bar the way out.
        if command.id == "help" || self.finish_edit() {
            (command.run)(self);
        } else if command.id == "quit" {
            self.cancel_edit();
            (command.run)(self);
        }
    }

    /// The hints of those of the commands `ids` that have a key.
    pub(super) fn command_hints(&self, ids: &[&str]) -> Vec<Hint> {
        let hint = |id: &&str| {
            let key = all().find(|command| command.id == *id)?.keys.first()?.brief();
            Some(Hint { key, text: self.say(&format!("command-{id}.hint")) })
        };
        ids.iter().filter_map(hint).collect()
    }
}

fn switch_language(app: &mut App) {
    // The text being pointed for would be read by other rules.
    if app.pointing.is_some() {
        return app.tell(Message::new("notice-pointing"));
    }
    app.language = app.language.other();
    app.view.scrolls.get_mut().values_mut().for_each(|scroll| scroll.widths.clear());
    // An example that was only looked at has its names in the language too.
    if app.document().page(&app.shown.page).is_some_and(|page| page.is_visit) {
        app.session.visit(app.shown.labels.sheet, app.language);
    }
    app.recompute();
}

//! The dialog in which a tool is set up. Nothing reaches the document until Enter.

mod choose;
mod draw;
mod rows;

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use self::rows::{Draft, Row};
use super::live::Live;
use super::panel::Panel;
use crate::engine::Entry;
use crate::session::Address;
use crate::session::setups::Setup;
use crate::text::Message;
use crate::tui::widgets::Line;
use crate::tui::{App, Hint, Key, Layer, Reply};
use crate::whatif::{Finding, Question, Tool};

pub(super) struct Form {
    draft: Draft,
    /// The saved set-up that this one replaces.
    index: Option<usize>,
    selected: usize,
    /// The text being typed into the selected row.
    line: Option<Line>,
    refusal: Option<Message>,
    /// Where a list of cells leaves the one that was chosen.
    chosen: Rc<RefCell<Option<Address>>>,
    /// A goal seek's preview.
    live: Live,
    /// Enter came before the preview, and counts once there is a solution.
    is_awaited: bool,
}

impl Form {
    pub(super) fn open(app: &mut App, tool: Tool, setup: Setup, index: Option<usize>) {
        let draft = Draft::new(app, tool, setup);
        let selected = draft.first_row();
        let (line, refusal, chosen, live) = Default::default();
        app.open_dialog(Self { draft, index, selected, line, refusal, chosen, live, is_awaited: false });
    }

    fn row(&self) -> Row {
        self.draft.rows().get(self.selected).copied().unwrap_or(Row::Result)
    }

    fn take_chosen(&mut self, app: &mut App) {
        if let Some(address) = self.chosen.take() {
            let row = self.row();
            self.draft.set_cell(app, row, &address);
            self.refusal = None;
        }
    }

    /// The line to type into. Typing replaces a row's text; F2 and the arrows keep it.
    fn edit(&mut self, app: &App, keeps_text: bool, edit: impl FnOnce(&mut Line) -> bool) -> bool {
        let row = self.row();
        let kept = || if keeps_text { self.draft.text(row, app.language).0 } else { String::new() };
        let mut line = self.line.clone().unwrap_or_else(|| Line::new(kept()));
        let is_edited = edit(&mut line);
        if is_edited {
            self.refusal = self.draft.set_text(row, line.text(), app.language).err();
            self.line = Some(line);
        }
        is_edited
    }

    /// Text that is no value holds the selection where it is.
    fn select(&mut self, selected: usize) {
        if self.line.is_none() || self.refusal.is_none() {
            (self.selected, self.line, self.refusal) = (selected, None, None);
        }
    }

    fn save(&self, app: &mut App, entry: Option<(&Address, Entry)>) -> usize {
        let count = app.document().setups.setups.len();
        let index = self.index.filter(|index| *index < count).unwrap_or(count);
        app.change(|document| {
            let setups = &mut Arc::make_mut(&mut document.setups).setups;
            setups.splice(index..(index + 1).min(count), [self.draft.setup.clone()]);
            entry.into_iter().for_each(|(address, entry)| document.set(address, entry));
        });
        index
    }

    fn confirm(&mut self, app: &mut App) -> Reply {
        let Draft { tool, setup, .. } = &self.draft;
        if self.line.is_some() && self.refusal.is_some() {
            return Reply::Stay;
        }
        if *tool == Tool::Seek {
            self.live.follow(app, setup);
            self.is_awaited = self.live.is_running();
            return if self.is_awaited { Reply::Stay } else { self.apply(app, !setup.target.is_empty()) };
        }
        if let Err(refusal) = Question::new(app.session.document(), setup, &mut app.calculator.solver) {
            (self.line, self.refusal) = (None, Some(refusal));
            return Reply::Stay;
        }
        let index = self.save(app, None);
        app.open_panel(Panel::new(*tool, index, setup.clone()));
        Reply::Close
    }

    /// Puts what the seek found into its cell. The nearer side of a step will do only if the user `has_seen` it.
    fn apply(&self, app: &mut App, has_seen: bool) -> Reply {
        let Some((subject, Finding::Seek(sought))) =
            self.live.answer().map(|own| (&own.subject, &own.finding))
        else {
            return Reply::Stay;
        };
        let Some(point) = (if has_seen { sought.offer(subject.target) } else { sought.outcome.solution() })
        else {
            return Reply::Stay;
        };
        let (input, result) = (&sought.input, &subject.result);
        self.save(app, Some((&input.address, Entry::Value(point.input.into()))));
        app.tell(
            Message::new("seek-applied")
                .with_both("input", |language| input.name.label(language).to_owned())
                .with_both("value", |language| input.show(point.input, language))
                .with_both("result", |language| result.name.label(language).to_owned())
                .with_both("reached", |language| result.show(point.result, language)),
        );
        Reply::Close
    }

    /// A key that acts on the selected row.
    fn row_key(&mut self, app: &mut App, key: Key) -> bool {
        match (self.row(), key) {
            (Row::Input(index), Key::Delete | Key::Backspace) => self.draft.remove_input(app, index),
            (row @ (Row::Result | Row::Input(_)), Key::Char(_) | Key::F(2) | Key::RIGHT) => {
                choose::open(app, &self.draft, row, self.chosen.clone(), key);
            }
            (row @ (Row::Shape(_) | Row::Miss), Key::Char(_) | Key::LEFT | Key::RIGHT) => {
                self.draft.turn(row, key, app.language);
            }
            (row, _) if row.is_text() => {
                let replaces = matches!(key, Key::Char(_) | Key::Backspace | Key::Delete);
                return self.edit(app, !replaces, |line| key == Key::F(2) || line.key(key));
            }
            _ => return false,
        }
        self.refusal = None;
        true
    }
}

impl Layer for Form {
    fn draw(&self, app: &App, area: Rect, buffer: &mut Buffer) {
        draw::form(self, app, area, buffer);
    }

    fn key(&mut self, app: &mut App, key: Key) -> Reply {
        self.take_chosen(app);
        self.is_awaited = false;
        let count = self.draft.rows().len();
        match key {
            Key::Esc => return Reply::Close,
            Key::Enter => return self.confirm(app),
            Key::Ctrl('k') if let Some(index) = self.index => {
                app.remove_setup(index);
                return Reply::Close;
            }
            // What is being typed would be read by other rules.
            Key::Ctrl('l') if self.line.is_some() => {
                self.select(self.selected);
                return if self.line.is_none() { Reply::Pass } else { Reply::Stay };
            }
            Key::DOWN | Key::Tab => self.select((self.selected + 1) % count),
            Key::UP | Key::BackTab => self.select((self.selected + count - 1) % count),
            _ if self.row_key(app, key) => self.selected = self.selected.min(self.draft.rows().len() - 1),
            _ => return Reply::Pass,
        }
        Reply::Stay
    }

    fn takes_list(&self) -> bool {
        matches!(self.row(), Row::Values(_))
    }

    fn paste(&mut self, app: &mut App, text: &str) {
        if self.row().is_text() {
            // A column copied from a spreadsheet is a list of values.
            let values: Vec<_> =
                text.trim().split(['\n', '\r', '\t']).filter(|own| !own.is_empty()).collect();
            self.edit(app, false, |line| {
                line.insert(&values.join("; "));
                true
            });
        }
    }

    fn refresh(&mut self, app: &mut App) -> Reply {
        self.take_chosen(app);
        if self.draft.tool == Tool::Seek {
            self.live.follow(app, &self.draft.setup);
        }
        if !self.live.is_running() && std::mem::take(&mut self.is_awaited) {
            self.apply(app, false)
        } else {
            Reply::Stay
        }
    }

    fn hints(&self, app: &App) -> Vec<Hint> {
        let enter = ("Enter", if self.draft.tool == Tool::Seek { "hint-apply" } else { "hint-confirm" });
        let own: &[_] = match self.row() {
            Row::Input(index) if self.draft.may_remove(index) => {
                &[("Space", "hint-change"), ("Delete", "hint-leave-out")]
            }
            row if row.is_text() => &[("F2", "hint-edit-text")],
            _ => &[("Space", "hint-change")],
        };
        let remove: &[_] = if self.index.is_some() { &[("^K", "hint-remove")] } else { &[] };
        app.hints(&[&[("↑↓", "hint-choose")], own, &[enter, ("Esc", "hint-cancel")], remove].concat())
    }

    fn status(&self, app: &App) -> Option<String> {
        Some(app.say(&format!("{}.help", self.draft.id(self.row()))))
    }
}

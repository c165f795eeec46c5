//! The dialog in which a tool is set up. Nothing reaches the document until Enter.

mod choices;
mod choose;
mod draw;
mod rows;

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use rust_decimal::Decimal;

use self::rows::{Draft, Row};
use super::live::Live;
use crate::session::Place;
use crate::session::setups::Setup;
use crate::text::Message;
use crate::tui::context::Context;
use crate::tui::input::{Key, Shape};
use crate::tui::widgets::{Hint, Layer, Line, Map, Reply, Status};
use crate::whatif::{Finding, Quantity, Question, Tool};

/// In a larger session, checking a set-up would hold up the key; its panel says what is wrong.
const MOST_PAGES_CHECKED: usize = 50;

pub(super) struct Form {
    draft: Draft,
    /// The saved set-up that this one replaces.
    index: Option<usize>,
    selected: usize,
    /// The text being typed into the selected row.
    line: Option<Line>,
    refusal: Option<Message>,
    /// Where a list of cells leaves the one that was chosen.
    chosen: Rc<RefCell<Option<Place>>>,
    /// A goal seek's preview.
    live: Live,
    /// Enter came before the preview, and counts once there is a solution.
    is_awaited: bool,
}

impl Form {
    pub(super) fn open(cx: &mut Context, tool: Tool, setup: Setup, index: Option<usize>) {
        let draft = Draft::new(cx, tool, setup);
        let selected = draft.first_row();
        let (line, refusal, chosen, live) = Default::default();
        cx.open_dialog(Self { draft, index, selected, line, refusal, chosen, live, is_awaited: false });
    }

    fn row(&self) -> Row {
        self.draft.rows().get(self.selected).copied().unwrap_or(Row::Result)
    }

    fn take_chosen(&mut self, cx: &mut Context) {
        if let Some(place) = self.chosen.take() {
            let row = self.row();
            self.draft.set_cell(cx, row, place);
            self.refusal = None;
        }
    }

    /// The line to type into. Typing replaces a row's text; F2 and the arrows keep it.
    fn edit(&mut self, cx: &Context, keeps_text: bool, edit: impl FnOnce(&mut Line) -> bool) -> bool {
        let row = self.row();
        let kept = || if keeps_text { self.draft.text(row, cx.workbench.language).0 } else { String::new() };
        let mut line = self.line.clone().unwrap_or_else(|| Line::new(kept()));
        let is_edited = edit(&mut line);
        if is_edited {
            self.refusal = self.draft.set_text(row, line.text(), cx.workbench.language).err();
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

    fn save(&self, cx: &mut Context, found: Option<(&Quantity, Decimal)>) -> usize {
        let count = cx.document().setups.setups.len();
        let index = self.index.filter(|index| *index < count).unwrap_or(count);
        cx.workbench.change(|document| {
            let setups = &mut Arc::make_mut(&mut document.setups).setups;
            setups.splice(index..(index + 1).min(count), [self.draft.setup.clone()]);
            found.into_iter().for_each(|(input, value)| input.apply(document, value));
        });
        index
    }

    fn confirm(&mut self, cx: &mut Context) -> Reply {
        if self.line.is_some() && self.refusal.is_some() {
            return Reply::Stay;
        }
        self.draft.setup.constraints.retain(|own| !own.is_empty());
        let Draft { tool, setup, .. } = &self.draft;
        if *tool == Tool::Seek {
            self.live.follow(cx, setup);
            self.is_awaited = self.live.is_running();
            return if self.is_awaited { Reply::Stay } else { self.apply(cx, !setup.target.is_empty()) };
        }
        if cx.document().pages.len() <= MOST_PAGES_CHECKED
            && let Err(refusal) =
                Question::new(cx.workbench.session.document(), setup, &mut cx.workbench.calculator.solver)
        {
            (self.line, self.refusal) = (None, Some(refusal));
            self.selected = self.selected.min(self.draft.rows().len() - 1);
            return Reply::Stay;
        }
        let index = self.save(cx, None);
        super::resume(cx, *tool, index);
        Reply::Close
    }

    /// Puts what the seek found into its cell. The nearer side of a step will do only if the user `has_seen` it.
    fn apply(&self, cx: &mut Context, has_seen: bool) -> Reply {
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
        self.save(cx, Some((input, point.input)));
        cx.tell(
            Message::new("seek-applied")
                .with_both("input", |language| input.name.label(language).to_owned())
                .with_both("value", |language| input.show_found(point.input, language))
                .with_both("result", |language| result.name.label(language).to_owned())
                .with_both("reached", |language| result.show(point.result, language)),
        );
        Reply::Close
    }

    /// A key that acts on the selected row.
    fn row_key(&mut self, cx: &mut Context, key: Key) -> bool {
        match (self.row(), key) {
            (Row::Input(index), Key::Delete | Key::Backspace) => self.draft.remove_input(cx, index),
            (row @ (Row::Result | Row::Input(_)), Key::Char(_) | Key::F(2) | Key::RIGHT) => {
                choose::open(cx, &self.draft, row, self.chosen.clone(), key);
            }
            (row, Key::Char(_) | Key::LEFT | Key::RIGHT) if row.is_choice() => {
                self.draft.turn(row, key, cx.workbench.language);
            }
            (row, _) if row.is_text() => {
                let replaces = matches!(key, Key::Char(_) | Key::Backspace | Key::Delete);
                return self.edit(cx, !replaces, |line| key == Key::F(2) || line.key(key));
            }
            _ => return false,
        }
        self.refusal = None;
        true
    }
}

impl Layer<Context> for Form {
    fn draw(&self, cx: &Context, area: Rect, buffer: &mut Buffer) -> Map {
        draw::form(self, cx, area, buffer);
        Map::default()
    }

    fn key(&mut self, cx: &mut Context, key: Key) -> Reply {
        self.take_chosen(cx);
        self.is_awaited = false;
        let count = self.draft.rows().len();
        match key {
            Key::Esc => return Reply::Close,
            Key::Enter => return self.confirm(cx),
            Key::Ctrl('k') if let Some(index) = self.index => {
                super::remove_setup(cx, index);
                return Reply::Close;
            }
            // What is being typed would be read by other rules.
            Key::Ctrl('l') if self.line.is_some() => {
                self.select(self.selected);
                return if self.line.is_none() { Reply::Pass } else { Reply::Stay };
            }
            Key::DOWN | Key::Tab => self.select((self.selected + 1) % count),
            Key::UP | Key::BackTab => self.select((self.selected + count - 1) % count),
            _ if self.row_key(cx, key) => self.selected = self.selected.min(self.draft.rows().len() - 1),
            _ => return Reply::Pass,
        }
        Reply::Stay
    }

    fn takes_as_paste(&self, shape: Shape) -> bool {
        match shape {
            Shape::Column { is_all_figures } => is_all_figures && matches!(self.row(), Row::Values(_)),
            _ => shape != Shape::Typing,
        }
    }

    fn paste(&mut self, cx: &mut Context, text: &str) {
        if self.row().is_text() {
            // A column copied from a spreadsheet is a list of values.
            let values: Vec<_> =
                text.trim().split(['\n', '\r', '\t']).filter(|own| !own.is_empty()).collect();
            self.edit(cx, false, |line| {
                line.insert(&values.join("; "));
                true
            });
        }
    }

    fn refresh(&mut self, cx: &mut Context) -> Reply {
        self.take_chosen(cx);
        if self.draft.tool == Tool::Seek {
            self.live.follow(cx, &self.draft.setup);
        }
        if !self.live.is_running() && std::mem::take(&mut self.is_awaited) {
            self.apply(cx, false)
        } else {
            Reply::Stay
        }
    }

    fn hints(&self) -> Vec<Hint> {
        let enter = ("Enter", if self.draft.tool == Tool::Seek { "hint-apply" } else { "hint-confirm" });
        let own: &[_] = match self.row() {
            Row::Input(index) if self.draft.may_remove(index) => {
                &[("Space", "hint-change"), ("Delete", "hint-leave-out")]
            }
            row if row.is_text() => &[("F2", "hint-edit-text")],
            _ => &[("Space", "hint-change")],
        };
        let remove: &[_] = if self.index.is_some() { &[("^K", "hint-remove")] } else { &[] };
        Hint::pairs(&[&[("↑↓", "hint-choose")], own, &[enter, ("Esc", "hint-cancel")], remove].concat())
    }

    fn status(&self, cx: &Context) -> Option<Status> {
        Some(cx.say(&format!("{}.help", self.draft.id(self.row()))).into())
    }
}

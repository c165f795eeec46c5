//! A question with a few answers, chosen by the arrows or by their first letters.

use std::rc::Rc;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::{Action, Area, Hint, Host, Layer, Map, Paint, Reply, Target, popup, style, wrap};
use crate::text::{Message, plain};
use crate::tui::input::Key;

pub(crate) struct Question<H> {
    text: Message,
    /// By message id. The first is selected, so it must be one that loses nothing.
    answers: Vec<(&'static str, Action<H>)>,
    selected: usize,
}

impl<H: Host> Question<H> {
    pub(crate) fn new(text: Message) -> Self {
        Self { text, answers: Vec::new(), selected: 0 }
    }

    pub(crate) fn answer(mut self, id: &'static str, action: impl Fn(&mut H) + 'static) -> Self {
        self.answers.push((id, Rc::new(action)));
        self
    }

    pub(crate) fn or_cancel(self) -> Self {
        self.answer("answer-cancel", |_| {})
    }
}

impl<H: Host> Layer<H> for Question<H> {
    fn draw(&self, host: &H, area: Rect, buffer: &mut Buffer) -> Map {
        let (text, width) = (self.text.text(host.language()), area.wide().min(64));
        let inner = popup(buffer, area, "", width, wrap(&text, width.saturating_sub(4)).len() + 2);
        let (above, mut rest) = inner.split_bottom(1);
        buffer.paragraph(above, &text, style::PLAIN);
        let mut map = Map::default();
        for (index, (id, _)) in self.answers.iter().enumerate() {
            let style = if index == self.selected { style::CURSOR } else { style::PLAIN };
            let (before, initial) = (rest, rest.span(2, 1));
            rest = buffer.left(rest, &format!("[ {} ]", host.language().say(id)), style).split_left(2).1;
            map.mark(before.split_right(rest.wide()).0, Target::Item(index));
            buffer.set_style(initial, style::FIELD.patch(style::STRONG));
        }
        map
    }

    fn key(&mut self, host: &mut H, key: Key) -> Reply {
        let count = self.answers.len().max(1);
        let chosen = match key {
            Key::Esc => return Reply::Close,
            Key::Enter => self.answers.get(self.selected),
            Key::Char(letter) if letter.is_alphabetic() => self.answers.iter().find(|(id, _)| {
                plain::fold(&host.language().say(id)).starts_with(&plain::fold(&letter.to_string()))
            }),
            Key::RIGHT | Key::DOWN | Key::Tab | Key::LEFT | Key::UP | Key::BackTab => {
                let step = if matches!(key, Key::RIGHT | Key::DOWN | Key::Tab) { 1 } else { count - 1 };
                self.selected = (self.selected + step) % count;
                None
            }
            Key::Ctrl('l') => return Reply::Pass,
            _ => None,
        };
        chosen.map_or(Reply::Stay, |(_, action)| {
            action(host);
            Reply::Close
        })
    }

    fn click(&mut self, host: &mut H, target: Target) -> Reply {
        let Target::Item(index) = target else { return Reply::Stay };
        self.selected = index;
        self.key(host, Key::Enter)
    }

    fn hints(&self) -> Vec<Hint> {
        Hint::pairs(&[("←→", "hint-choose"), ("Enter", "hint-confirm"), ("Esc", "hint-back")])
    }
}

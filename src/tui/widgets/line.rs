//! One line of text being typed.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Style;
use tui_input::{Input, InputRequest};
use unicode_width::UnicodeWidthChar;

use super::{Area, Paint, style};
use crate::text::plain;
use crate::tui::input::{Held, Key, Motion};

/// Above the limit of a formula, so that the formula's own message is the one seen.
const MOST_CHARACTERS: usize = crate::formula::MAX_LENGTH + 1000;

#[derive(Clone, Debug, Default)]
pub(crate) struct Line(Input);

impl Line {
    /// With the caret at the end.
    pub(crate) fn new(text: impl AsRef<str>) -> Self {
        Self(Input::new(plain::printable(text.as_ref()).into_owned()))
    }

    pub(crate) fn text(&self) -> &str {
        self.0.value()
    }

    pub(crate) fn before_cursor(&self) -> &str {
        let text = self.text();
        text.char_indices().nth(self.0.cursor()).map_or(text, |(index, _)| &text[..index])
    }

    /// Whether a Czech keyboard's `ě` means 2 here: not in a formula, nor after a letter, as in "Kč".
    pub(crate) fn expects_digit(&self) -> bool {
        !self.text().starts_with('=') && !self.before_cursor().ends_with(char::is_alphabetic)
    }

    pub(crate) fn insert(&mut self, text: &str) {
        let room = MOST_CHARACTERS.saturating_sub(self.text().chars().count());
        let head = self.before_cursor().to_owned()
            + &plain::printable(&plain::visible(text).chars().take(room).collect::<String>());
        let whole = format!("{head}{}", &self.text()[self.before_cursor().len()..]);
        self.0 = Input::new(whole).with_cursor(head.chars().count());
    }

    /// False if the key does not edit text.
    pub(crate) fn key(&mut self, key: Key) -> bool {
        let request = match key {
            Key::Char(character) => {
                self.insert(character.encode_utf8(&mut [0; 4]));
                return true;
            }
            Key::Backspace => InputRequest::DeletePrevChar,
            Key::Delete => InputRequest::DeleteNextChar,
            Key::LEFT => InputRequest::GoToPrevChar,
            Key::RIGHT => InputRequest::GoToNextChar,
            Key::HOME => InputRequest::GoToStart,
            Key::END => InputRequest::GoToEnd,
            Key::Move(Held::Ctrl, Motion::Left) => InputRequest::GoToPrevWord,
            Key::Move(Held::Ctrl, Motion::Right) => InputRequest::GoToNextWord,
            Key::Ctrl('w') => InputRequest::DeletePrevWord,
            Key::Ctrl('u') => InputRequest::DeleteLine,
            _ => return false,
        };
        self.0.handle(request);
        true
    }

    /// The columns that show all of it and the caret.
    pub(crate) fn width(&self) -> usize {
        plain::width(self.text()) + 1
    }

    /// Draws an underlined field with its caret. Text that has scrolled out on the left leaves an ellipsis.
    pub(crate) fn draw(&self, area: Rect, buffer: &mut Buffer, style: Style) {
        let (area, style) = (area.line(0), style::FIELD.patch(style));
        buffer.erase(area);
        buffer.set_style(area, style);
        let (mut before, after) = self.text().split_at(self.before_cursor().len());
        let mut rest = area;
        if plain::width(before) >= area.wide() {
            let mut used = 2;
            let mut fits = |character: char| {
                used += character.width().unwrap_or(1);
                used <= area.wide()
            };
            let start = before.char_indices().rev().take_while(|(_, character)| fits(*character)).last();
            before = start.map_or("", |(index, _)| &before[index..]);
            rest = buffer.left(rest, "…", style);
        }
        rest = buffer.left(rest, before, style);
        buffer.left(rest, after, style);
        buffer.set_style(rest.split_left(1).0, style::CURSOR);
    }
}

//! Asks for one line of text.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::{Area, Line, Paint, popup, sentence, style, wrap};
use crate::text::Message;
use crate::tui::{App, Hint, Key, Layer, Reply};

type Accept = Box<dyn Fn(&mut App, &str) -> Result<(), Message>>;

pub(crate) struct Prompt {
    title: String,
    line: Line,
    /// The text is still the suggestion, which typing replaces.
    is_suggested: bool,
    note: Option<Message>,
    refusal: Option<Message>,
    accept: Accept,
}

impl Prompt {
    /// An `Err` from `accept` is shown, and the prompt stays.
    pub(crate) fn new(
        title: String,
        suggestion: &str,
        accept: impl Fn(&mut App, &str) -> Result<(), Message> + 'static,
    ) -> Self {
        Self {
            title,
            line: Line::new(suggestion),
            is_suggested: true,
            note: None,
            refusal: None,
            accept: Box::new(accept),
        }
    }

    pub(crate) fn noting(self, note: Message) -> Self {
        Self { note: Some(note), ..self }
    }

    fn begin_typing(&mut self) {
        if std::mem::take(&mut self.is_suggested) {
            self.line = Line::default();
        }
    }
}

impl Layer for Prompt {
    fn draw(&self, app: &App, area: Rect, buffer: &mut Buffer) {
        let width = area.wide().min(70);
        let (remark, style) = match (&self.refusal, &self.note) {
            (Some(refusal), _) => (sentence(&refusal.text(app.language)), style::BAD),
            (_, note) => {
                (note.as_ref().map(|note| note.text(app.language)).unwrap_or_default(), style::FAINT)
            }
        };
        let inner = popup(
            buffer,
            area,
            self.title.trim_end_matches('…'),
            width,
            1 + wrap(&remark, width.saturating_sub(4)).len(),
        );
        self.line.draw(inner, buffer, style::PLAIN);
        if self.is_suggested {
            buffer.set_style(inner.line(0).split_left(self.line.width() - 1).0, style::SELECTED);
        }
        buffer.paragraph(inner.split_top(1).1, &remark, style);
    }

    fn key(&mut self, app: &mut App, key: Key) -> Reply {
        match key {
            Key::Esc => return Reply::Close,
            Key::Enter => {
                self.refusal = (self.accept)(app, self.line.text()).err();
                return if self.refusal.is_some() { Reply::Stay } else { Reply::Close };
            }
            Key::Char(_) => self.begin_typing(),
            // The prompt may be the one that asks where to save.
            Key::Ctrl('s') => return Reply::Stay,
            _ => {}
        }
        if !self.line.key(key) {
            return Reply::Pass;
        }
        (self.is_suggested, self.refusal) = (false, None);
        Reply::Stay
    }

    fn paste(&mut self, _app: &mut App, text: &str) {
        self.begin_typing();
        self.line.insert(text.trim());
    }

    fn hints(&self, app: &App) -> Vec<Hint> {
        app.hints(&[("Enter", "hint-confirm"), ("Esc", "hint-cancel")])
    }
}

//! Asks for one line of text.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::{Area, Hint, Host, Layer, Map, Paint, Reply, popup, sentence, style, wrap};
use crate::text::Message;
use crate::tui::input::Key;
use crate::tui::widgets::line::Line;

type Accept<H> = Box<dyn Fn(&mut H, &str) -> Result<(), Message>>;

pub(crate) struct Prompt<H> {
    title: String,
    line: Line,
    /// The text is still the suggestion, which typing replaces.
    is_suggested: bool,
    note: Option<Message>,
    refusal: Option<Message>,
    accept: Accept<H>,
}

impl<H: Host> Prompt<H> {
    /// An `Err` from `accept` is shown, and the prompt stays.
    pub(crate) fn new(
        title: String,
        suggestion: &str,
        accept: impl Fn(&mut H, &str) -> Result<(), Message> + 'static,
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

impl<H: Host> Layer<H> for Prompt<H> {
    fn draw(&self, host: &H, area: Rect, buffer: &mut Buffer) -> Map {
        let width = area.wide().min(70);
        let (remark, style) = match (&self.refusal, &self.note) {
            (Some(refusal), _) => (sentence(&refusal.text(host.language())), style::BAD),
            (_, note) => {
                (note.as_ref().map(|note| note.text(host.language())).unwrap_or_default(), style::FAINT)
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
        Map::default()
    }

    fn key(&mut self, host: &mut H, key: Key) -> Reply {
        match key {
            Key::Esc => return Reply::Close,
            Key::Enter => {
                self.refusal = (self.accept)(host, self.line.text()).err();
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

    fn paste(&mut self, _host: &mut H, text: &str) {
        self.begin_typing();
        self.line.insert(text.trim());
    }

    fn hints(&self) -> Vec<Hint> {
        Hint::pairs(&[("Enter", "hint-confirm"), ("Esc", "hint-cancel")])
    }
}

//! Text to read, which scrolls.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Style;

use super::{Area, Extent, Hint, Host, Layer, Map, Paint, Reply, popup, style, wrap};
use crate::text::plain;
use crate::tui::input::Key;

#[derive(Clone, Debug)]
pub(crate) enum Passage {
    Heading(String),
    Text(String),
    Bullet(String),
    /// A term and its meaning; the meanings of neighbouring pairs line up.
    Pair(String, String),
}

type Writer<H> = Box<dyn Fn(&H) -> Vec<Passage>>;

pub(crate) struct Reader<H> {
    /// A message id.
    title: &'static str,
    /// Asked for each frame, so that the text follows the language.
    write: Writer<H>,
    top: usize,
    /// How many lines can be the top one, as last drawn.
    tops: usize,
}

impl<H: Host> Reader<H> {
    pub(crate) fn new(title: &'static str, write: impl Fn(&H) -> Vec<Passage> + 'static) -> Self {
        Self { title, write: Box::new(write), top: 0, tops: usize::MAX }
    }
}

/// Each line as its margin, its text and the text's style.
fn lay_out(passages: &[Passage], width: usize) -> Vec<(String, String, Style)> {
    let mut lines = Vec::new();
    for run in passages.chunk_by(|one, other| matches!((one, other), (Passage::Pair(..), Passage::Pair(..))))
    {
        let term_width =
            |passage: &Passage| if let Passage::Pair(term, _) = passage { plain::width(term) + 2 } else { 0 };
        let widest = run.iter().map(term_width).max().unwrap_or(0).min(width / 2);
        for passage in run {
            let (margin, text, style) = match passage {
                Passage::Heading(text) => {
                    lines.extend((!lines.is_empty()).then(Default::default));
                    (String::new(), text, style::HEADING)
                }
                Passage::Text(text) => (String::new(), text, style::PLAIN),
                Passage::Bullet(text) => ("• ".to_owned(), text, style::PLAIN),
                Passage::Pair(term, text) => {
                    (format!("{:widest$}", plain::clip(term, widest.saturating_sub(1))), text, style::PLAIN)
                }
            };
            let indent = plain::width(&margin);
            let margins = [margin].into_iter().chain(std::iter::repeat(" ".repeat(indent)));
            lines.extend(
                margins
                    .zip(wrap(text, width.saturating_sub(indent)))
                    .map(|(margin, line)| (margin, line, style)),
            );
        }
    }
    lines
}

impl<H: Host> Layer<H> for Reader<H> {
    fn draw(&self, host: &H, area: Rect, buffer: &mut Buffer) -> Map {
        let width = area.wide().min(96);
        let lines = lay_out(&(self.write)(host), width.saturating_sub(4));
        let inner = popup(buffer, area, &host.language().say(self.title), width, lines.len());
        let last_top = lines.len().saturating_sub(inner.high());
        let mut map = Map::default();
        map.extent = Some(Extent { room: inner.high(), last_top });
        let top = self.top.min(last_top);
        for (line, (margin, text, style)) in inner.lines().zip(&lines[top..]) {
            let rest = buffer.left(line, margin, style::STRONG);
            buffer.left(rest, text, *style);
        }
        if top < last_top && !inner.is_empty() {
            buffer.right(
                Rect { y: inner.bottom(), height: 1, ..inner },
                &format!(" ↓ {} ", host.language().say("hint-more")),
                style::HEADING,
            );
        }
        map
    }

    fn remember(&mut self, map: &Map) {
        self.tops = map.extent.map_or(self.tops, |extent| extent.last_top + 1);
    }

    fn key(&mut self, _host: &mut H, key: Key) -> Reply {
        let key = if key == Key::Char(' ') { Key::PAGE_DOWN } else { key };
        match key.in_list(self.top, self.tops) {
            Some(top) => self.top = top,
            None if matches!(key, Key::Esc | Key::Enter | Key::F(1)) => return Reply::Close,
            None => return Reply::Pass,
        }
        Reply::Stay
    }

    fn hints(&self) -> Vec<Hint> {
        Hint::pairs(&[("↑↓ PgUp PgDn", "hint-scroll"), ("Esc", "hint-close")])
    }
}

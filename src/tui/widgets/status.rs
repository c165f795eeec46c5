//! The status line.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Style;

use super::{Area, Map, Paint, style, wrap};

/// What must be read in full may cover this many lines.
const MOST_LINES: usize = 3;

/// The first part is shown whole; each later one only if it fits on the line too.
#[derive(Default)]
pub(crate) struct Status {
    parts: Vec<String>,
    style: Style,
}

impl From<String> for Status {
    fn from(text: String) -> Self {
        Self::of(style::PLAIN, [Some(text)])
    }
}

impl Status {
    pub(crate) fn of(style: Style, parts: impl IntoIterator<Item = Option<String>>) -> Self {
        Self { parts: parts.into_iter().flatten().collect(), style }
    }

    /// Takes the last line of `area`, and more if it must, but never the cursor's. Mere help covers no warning.
    pub(crate) fn draw(self, area: Rect, below: Option<&Map>, buffer: &mut Buffer) {
        let width = area.wide().saturating_sub(1);
        let mut parts = self.parts.into_iter();
        let mut text = parts.next().unwrap_or_default();
        for part in parts {
            text = Some(format!("{text}  {part}"))
                .filter(|longer| wrap(longer, width).len() == 1)
                .unwrap_or(text);
        }
        let free = match below {
            Some(map) if map.has_warnings && self.style == style::PLAIN => 1,
            _ => below
                .and_then(|map| map.cursor)
                .map_or(MOST_LINES, |cell| area.bottom().saturating_sub(cell.bottom()).into()),
        };
        let lines = area.split_bottom(wrap(&text, width).len().min(MOST_LINES).min(free).max(1)).1;
        buffer.erase(lines);
        buffer.paragraph(lines.split_left(1).1, &text, self.style);
    }
}

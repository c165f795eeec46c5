//! A bridge: what it comes to, and its waterfall.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::View;
use crate::exchange::whatif::sections::Writer;
use crate::text::{Labels, Message};
use crate::tui::chart;
use crate::tui::widgets::{Area, Paint, Position, style, wrap};
use crate::whatif::bridge::Bridge;

pub(super) struct BridgeView<'a> {
    pub(super) writer: Writer<'a>,
    pub(super) bridge: &'a Bridge,
    pub(super) strokes: chart::Strokes,
}

impl BridgeView<'_> {
    fn labels(&self) -> Labels {
        Labels::new(self.writer.subject.result.sheet, self.writer.language)
    }
}

impl View for BridgeView<'_> {
    fn size(&self) -> Position {
        (1, 1)
    }

    fn height(&self) -> usize {
        2 + chart::height(&self.writer.waterfall(self.bridge), &self.labels())
    }

    fn draw(&self, area: Rect, buffer: &mut Buffer, _selected: Position, _has_focus: bool) -> String {
        let summary = self.writer.bridge_summary(self.bridge);
        let (top, rest) = area.split_top(wrap(&summary, area.wide()).len().min(2));
        buffer.paragraph(top, &summary, style::STRONG);
        chart::draw(&self.writer.waterfall(self.bridge), &self.labels(), self.strokes, rest, buffer);
        Message::new("bridge-note").counting("count", self.bridge.effects.len()).text(self.writer.language)
    }

    fn status(&self, _selected: Position) -> String {
        self.writer.language.say(if self.bridge.is_exact { "bridge-exact" } else { "bridge-sampled" })
    }
}

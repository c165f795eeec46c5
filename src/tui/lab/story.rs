//! The story of an exercise with the hints taken so far, which scrolls if it must.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Style;

use crate::lab::layout::hanging;
use crate::lab::{Story, Task};
use crate::text::{Message, plain};
use crate::tui::context::Context;
use crate::tui::widgets::{Area, Extent, Paint, style};

type Lines = Vec<(String, Style)>;

pub(super) struct StoryView {
    story: Story,
    top: usize,
    /// As last drawn.
    extent: Extent,
}

impl StoryView {
    pub(super) fn new(story: Story) -> Self {
        Self { story, top: 0, extent: Extent::default() }
    }

    /// For an area `width` wide, with the first `hints` hints.
    pub(super) fn lines(&self, task: &Task, hints: usize, width: usize) -> Lines {
        let (width, language) = (width.saturating_sub(2), task.language());
        let styled = |line: crate::lab::layout::Line| {
            (line.text, if line.is_heading { style::STRONG } else { style::PLAIN })
        };
        let mut lines: Lines = self.story.lines(width).into_iter().map(styled).collect();
        lines.extend((hints > 0).then(Default::default));
        for (number, hint) in (1..).zip(&task.exercise.hints).take(hints) {
            let mark =
                Message::new("lab-hint-number").with("part", number).with("whole", task.exercise.hints.len());
            let hint = hanging(&(mark.text(language) + " "), &hint.text(language), width);
            lines.extend(hint.into_iter().map(|line| (line, style::OVERRIDE)));
        }
        lines
    }

    /// One line stays in view, so that the reader keeps the thread.
    pub(super) fn turn_page(&mut self, forward: bool) {
        let step = self.extent.room.saturating_sub(1).max(1);
        self.top = if forward { self.top.saturating_add(step) } else { self.top.saturating_sub(step) };
    }

    pub(super) fn show_end(&mut self) {
        self.top = usize::MAX;
    }

    pub(super) fn remember(&mut self, extent: Extent) {
        (self.top, self.extent) = (self.top.min(extent.last_top), extent);
    }

    pub(super) fn draw(&self, cx: &Context, lines: &Lines, area: Rect, buffer: &mut Buffer) -> Extent {
        let inside = buffer.heading(area, &cx.say("lab-story"), false).split_left(1).1;
        // Where room is short, the blank lines go first.
        let is_roomy = lines.len() <= inside.high();
        let lines: Vec<_> = lines.iter().filter(|(text, _)| is_roomy || !text.is_empty()).collect();
        let last_top = lines.len().saturating_sub(inside.high());
        let top = self.top.min(last_top);
        let mut after_last = Rect::default();
        for (line, (text, style)) in inside.lines().zip(&lines[top..]) {
            after_last = buffer.left(line, text, *style);
        }
        let more = |unseen, key| {
            format!(
                " {} {key} ",
                Message::new("lab-more-lines").counting("count", unseen).text(cx.workbench.language)
            )
        };
        let mut heading = area.line(0).split_right(1).0;
        if top > 0 {
            heading = buffer.right(heading, &more(top, "↑ PgUp"), style::HEADING);
        }
        if top < last_top {
            // A table that is cut off looks whole, so this goes at the cut if it can.
            let more = more(last_top - top, "↓ PgDn");
            let place = if plain::width(&more) < after_last.wide() { after_last } else { heading };
            buffer.right(place, &more, style::HEADING);
        }
        Extent { room: inside.high(), last_top }
    }
}

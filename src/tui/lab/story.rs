//! The story of an exercise with the hints taken so far, which scrolls if it must.

use std::cell::Cell;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Style;

use crate::lab::layout::hanging;
use crate::lab::{Story, Task};
use crate::text::{Message, plain};
use crate::tui::App;
use crate::tui::widgets::{Area, Paint, style};

type Lines = Vec<(String, Style)>;

pub(super) struct StoryView {
    story: Story,
    top: Cell<usize>,
    /// The lines in view, as last drawn.
    room: Cell<usize>,
}

impl StoryView {
    pub(super) fn new(story: Story) -> Self {
        Self { story, top: Cell::default(), room: Cell::new(1) }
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
    pub(super) fn turn_page(&self, forward: bool) {
        let (top, step) = (self.top.get(), self.room.get().saturating_sub(1).max(1));
        self.top.set(if forward { top.saturating_add(step) } else { top.saturating_sub(step) });
    }

    pub(super) fn show_end(&self) {
        self.top.set(usize::MAX);
    }

    pub(super) fn draw(&self, app: &App, lines: &Lines, area: Rect, buffer: &mut Buffer) {
        let inside = buffer.heading(area, &app.say("lab-story"), false).split_left(1).1;
        // Where room is short, the blank lines go first.
        let is_roomy = lines.len() <= inside.high();
        let lines: Vec<_> = lines.iter().filter(|(text, _)| is_roomy || !text.is_empty()).collect();
        let last_top = lines.len().saturating_sub(inside.high());
        let top = self.top.get().min(last_top);
        self.top.set(top);
        self.room.set(inside.high());
        let mut after_last = Rect::default();
        for (line, (text, style)) in inside.lines().zip(&lines[top..]) {
            after_last = buffer.left(line, text, *style);
        }
        let more = |unseen, key| {
            format!(" {} {key} ", Message::new("lab-more-lines").counting("count", unseen).text(app.language))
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
    }
}

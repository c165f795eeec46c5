//! Modelling: the student fills in an empty worksheet, and the lab checks its inputs.
//!
//! The worksheet has a workbench of its own, so the session's scenarios and shared tables neither
//! reach it nor suffer from it. Each committed change is copied into the student's record.

use std::time::Duration;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::assignment::Assignment;
use super::record;
use crate::engine::{Path, Tree};
use crate::lab::Mismatch;
use crate::lab::layout::hanging;
use crate::session::{Address, Document, Page, written};
use crate::text::Message;
use crate::text::grid::Source;
use crate::tui::context::Context;
use crate::tui::exchange;
use crate::tui::input::{Key, Shape, Waker};
use crate::tui::widgets::{Area, Hint, Layer, Map, Paint, Region, Reply, Status, Target, style};
use crate::tui::workbench::{Workbench, clipboard, motion, mouse, status, view};

pub(super) struct Model {
    workbench: Box<Workbench>,
    /// A list of options, or a question about a paste.
    dialog: Option<Box<dyn Layer<Workbench>>>,
    /// The inputs as the record has them.
    kept: Tree,
    /// What the last check found and is not mended yet.
    mismatches: Vec<Mismatch>,
}

impl Model {
    pub(super) fn new(cx: &Context, Assignment { task, work, .. }: &Assignment) -> Self {
        let document = Document::of(Page::new(task.labels.sheet, task.read_model(&work.model)));
        let mut workbench =
            Workbench::new(document, task.labels.sheet, cx.workbench.language, Waker::new().0);
        // No loop waits for its threads.
        workbench.calculator.patience = Duration::MAX;
        workbench.shown.hide_results();
        workbench.settle_cursor();
        Self {
            workbench: Box::new(workbench),
            dialog: None,
            kept: work.model.clone(),
            mismatches: Vec::new(),
        }
    }

    fn is_entering(&self) -> bool {
        self.workbench.is_entering() || self.dialog.is_some()
    }

    /// Those of a cell being entered.
    pub(super) fn hints(&self) -> Option<Vec<Hint>> {
        let own = || self.dialog.as_deref().map_or_else(|| status::hints(&self.workbench), Layer::hints);
        self.is_entering().then(own)
    }

    pub(super) fn status(&self) -> Option<Status> {
        status::notice(&self.workbench)
            .or_else(|| self.dialog.is_none().then(|| status::status(&self.workbench)))
    }

    pub(super) fn takes_as_paste(&self, shape: Shape) -> bool {
        let in_grid = || clipboard::takes_as_paste(&self.workbench, shape);
        self.dialog.as_ref().map_or_else(in_grid, |dialog| dialog.takes_as_paste(shape))
    }

    pub(super) fn remember(&mut self, map: &Map) {
        self.workbench.view.remember(map);
    }

    /// Follows the language, and a reset of the record.
    pub(super) fn follow(&mut self, cx: &Context, assignment: &Assignment) {
        if assignment.work.model != self.kept {
            *self = Self::new(cx, assignment);
        } else if self.workbench.language != cx.workbench.language {
            self.workbench.language = cx.workbench.language;
            self.workbench.recompute();
        }
        if !self.mismatches.is_empty() {
            let known: Vec<Path> = self.mismatches.iter().map(|mismatch| mismatch.path).collect();
            self.mismatches = assignment.task.check_model(&assignment.task.read_model(&self.kept));
            self.mismatches.retain(|mismatch| known.contains(&mismatch.path));
        }
    }

    /// Passes the keys of the lab and of the outer workbench on, once an entry in progress is committed.
    pub(super) fn key(
        &mut self,
        cx: &mut Context,
        assignment: &Assignment,
        key: Key,
        is_control: bool,
    ) -> Reply {
        let (before, is_entering) = (self.workbench.session.committed().clone(), self.is_entering());
        let (workbench, command) = (&mut self.workbench, cx.bound_to(key));
        let is_outer = is_control || command.is_some_and(|command| !command.is_editing());
        let is_own = match key {
            Key::Esc => {
                is_entering
                    || workbench.view.is_zoomed
                    || workbench.view.spot(workbench.view.focus).anchor.is_some()
            }
            Key::Ctrl('u' | 'w') => is_entering,
            _ => !is_outer,
        };
        workbench.begin_event();
        let reply = if is_own {
            match (&mut self.dialog, command) {
                (Some(dialog), _) => {
                    _ = (dialog.key(workbench, key) == Reply::Close).then(|| self.dialog = None)
                }
                _ if workbench.entry_key(key) => {}
                (_, Some(command)) => command.edit(workbench),
                (_, None) => _ = motion::grid_key(workbench, key),
            }
            Reply::Stay
        } else if matches!(key, Key::F(1) | Key::Ctrl('q')) {
            // Help is wanted most when the text is wrong, and such text must not bar the way out.
            workbench.finish_edit();
            Reply::Pass
        } else if workbench.pointing.is_some() {
            workbench.tell(Message::new("notice-pointing"));
            Reply::Stay
        } else {
            self.dialog = None;
            if workbench.finish_edit() { Reply::Pass } else { Reply::Stay }
        };
        self.keep(cx, assignment, &before);
        reply
    }

    pub(super) fn click(&mut self, cx: &mut Context, assignment: &Assignment, target: Target) {
        let before = self.workbench.session.committed().clone();
        self.workbench.begin_event();
        match &mut self.dialog {
            Some(dialog) => {
                _ = (dialog.click(&mut self.workbench, target) == Reply::Close).then(|| self.dialog = None)
            }
            None => _ = mouse::click(&mut self.workbench, target),
        }
        self.keep(cx, assignment, &before);
    }

    pub(super) fn paste(&mut self, cx: &mut Context, assignment: &Assignment, text: &str) {
        let before = self.workbench.session.committed().clone();
        self.workbench.begin_event();
        match &mut self.dialog {
            Some(dialog) => dialog.paste(&mut self.workbench, text),
            None => exchange::paste_within(&mut self.workbench, text),
        }
        self.keep(cx, assignment, &before);
    }

    fn keep(&mut self, cx: &mut Context, assignment: &Assignment, before: &Document) {
        self.dialog = self.workbench.asked.take().or(self.dialog.take());
        self.workbench.settle_cursor();
        cx.workbench.clipboard.outgoing =
            self.workbench.clipboard.outgoing.take().or(cx.workbench.clipboard.outgoing.take());
        let document = self.workbench.session.committed();
        if let Some(page) = document.pages.front().filter(|_| document != before) {
            let is_blank = page.inputs == page.sheet.blank_inputs();
            self.kept = if is_blank { Tree::Null } else { written::write(&page.inputs) };
            record::change_work(cx, &assignment.listed.id, |work| work.model = self.kept.clone());
        }
    }

    /// Counts as an attempt, and takes the cursor to the first input to mend.
    pub(super) fn check(&mut self, cx: &mut Context, assignment: &Assignment) {
        let task = &assignment.task;
        self.mismatches = task.check_model(&task.read_model(&self.kept));
        let Some(Mismatch { path, .. }) = self.mismatches.first() else {
            return cx.tell(Message::new("lab-right"));
        };
        record::change_work(cx, &assignment.listed.id, |work| {
            work.attempts = work.attempts.saturating_add(1)
        });
        let workbench = &mut self.workbench;
        let is_whole = |source| matches!(source, Source::Table(table) if *path == Path::of(table.key));
        let table = workbench.shown.grids().find(|grid| is_whole(grid.source)).map(Region::of);
        match table {
            Some(region) => workbench.focus(region),
            None => workbench.go_to(&Address::input(&workbench.shown.page.clone(), *path)),
        }
    }

    pub(super) fn draw(&self, assignment: &Assignment, area: Rect, buffer: &mut Buffer) -> Map {
        let language = self.workbench.language;
        let (mark, text, style) = if assignment.standing.is_modelled {
            ("✓ ", language.say("lab-modelled"), style::STRONG.patch(style::GOOD))
        } else if self.mismatches.is_empty() {
            ("", language.say("lab-how-model"), style::FAINT)
        } else {
            let said: Vec<_> = self.mismatches.iter().take(6).map(|own| own.message.text(language)).collect();
            let message = Message::new("lab-to-mend").with("count", self.mismatches.len());
            ("✗ ", message.with("list", said.join("; ")).text(language), style::BAD)
        };
        let wanted = hanging(mark, &text, area.wide().saturating_sub(1)).len();
        let (sheet, verdict) = area.split_bottom(wanted.min((area.high() / 5).max(1)));
        let map = view::draw(&self.workbench, &|_| 0, sheet, buffer);
        let rest = buffer.left(verdict.split_left(1).1, mark, style);
        buffer.paragraph(rest, &text, style);
        self.dialog.as_ref().map_or(map, |dialog| dialog.draw(&self.workbench, area, buffer))
    }
}

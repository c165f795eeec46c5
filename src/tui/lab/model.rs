//! Modelling: the student fills in an empty worksheet, and the lab checks its inputs.
//!
//! The worksheet has a workbench of its own, so the session's scenarios and shared tables neither
//! reach it nor suffer from it. Each committed change is copied into the student's record.

use std::time::Duration;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::desk::Assignment;
use crate::engine::{Path, Tree};
use crate::lab::Mismatch;
use crate::lab::layout::hanging;
use crate::session::{Address, Document, Page, Session, written};
use crate::text::Message;
use crate::text::grid::Source;
use crate::tui::background::{Event, Waker};
use crate::tui::commands::{self, GROUPS};
use crate::tui::cursor::Region;
use crate::tui::widgets::{Area, Paint, style};
use crate::tui::{App, Command, Key, Reply, Start, screen};

pub(super) struct Model {
    workbench: Box<App>,
    /// The inputs as the record has them.
    kept: Tree,
    /// What the last check found and is not mended yet.
    mismatches: Vec<Mismatch>,
}

impl App {
    /// Keys belong to a cell being entered, or to a list of its options.
    pub(in crate::tui) fn is_entering(&self) -> bool {
        self.edit.is_some() || self.pointing.is_some() || !self.dialogs.is_empty()
    }
}

/// Those that lead to no other worksheet or file.
fn is_offered(command: &Command) -> bool {
    let editing = GROUPS.iter().filter(|(group, _)| *group == "editing").flat_map(|(_, tables)| *tables);
    command.id == "zoom" || editing.copied().flatten().any(|own| own.id == command.id)
}

impl Model {
    pub(super) fn new(app: &App, Assignment { task, work, .. }: &Assignment) -> Result<Self, Message> {
        let start = Start { law: None, language: app.language, file: None, sheet: Some(task.labels.sheet) };
        let mut workbench = App::start(&start, app.files.folders.clone(), Waker::new().0)?;
        // No loop waits for its threads.
        workbench.calculator.patience = Duration::MAX;
        workbench.session =
            Session::new(Document::of(Page::new(task.labels.sheet, task.read_model(&work.model))));
        workbench.shown.hide_results();
        workbench.view = Default::default();
        workbench.recompute();
        Ok(Self { workbench: Box::new(workbench), kept: work.model.clone(), mismatches: Vec::new() })
    }

    pub(super) fn workbench(&self) -> &App {
        &self.workbench
    }

    /// Follows the language, and a reset of the record.
    pub(super) fn follow(&mut self, app: &App, assignment: &Assignment) -> Result<(), Message> {
        if assignment.work.model != self.kept {
            *self = Self::new(app, assignment)?;
        } else if self.workbench.language != app.language {
            self.workbench.language = app.language;
            self.workbench.recompute();
        }
        if !self.mismatches.is_empty() {
            let known: Vec<Path> = self.mismatches.iter().map(|mismatch| mismatch.path).collect();
            self.mismatches = assignment.task.check_model(&assignment.task.read_model(&self.kept));
            self.mismatches.retain(|mismatch| known.contains(&mismatch.path));
        }
        Ok(())
    }

    /// Passes the keys of the lab and of the outer workbench on, once an entry in progress is committed.
    pub(super) fn key(
        &mut self,
        app: &mut App,
        assignment: &Assignment,
        key: Key,
        is_control: bool,
    ) -> Reply {
        let (before, workbench) = (self.workbench.session.committed().clone(), &mut self.workbench);
        let is_outer = is_control || commands::bound_to(key).is_some_and(|command| !is_offered(command));
        let is_own = match key {
            Key::Esc => {
                workbench.is_entering()
                    || workbench.view.is_zoomed
                    || workbench.view.spot(workbench.view.focus).anchor.is_some()
            }
            Key::Ctrl('u' | 'w') => workbench.is_entering(),
            _ => !is_outer,
        };
        workbench.notice = None;
        let reply = if is_own {
            workbench.handle(Event::Key(key));
            Reply::Stay
        } else if matches!(key, Key::F(1) | Key::Ctrl('q')) {
            // Help is wanted most when the text is wrong, and such text must not bar the way out.
            workbench.finish_edit();
            Reply::Pass
        } else if workbench.pointing.is_some() {
            workbench.tell(Message::new("notice-pointing"));
            Reply::Stay
        } else {
            workbench.dialogs.clear();
            if workbench.finish_edit() { Reply::Pass } else { Reply::Stay }
        };
        self.keep(app, assignment, &before);
        reply
    }

    pub(super) fn paste(&mut self, app: &mut App, assignment: &Assignment, text: &str) {
        let before = self.workbench.session.committed().clone();
        self.workbench.handle(Event::Paste(text.to_owned()));
        self.keep(app, assignment, &before);
    }

    fn keep(&mut self, app: &mut App, assignment: &Assignment, before: &Document) {
        // A pasted statutory form would lead to the worksheet of statements.
        let own = assignment.task.labels.sheet.id;
        if *self.workbench.shown.page != *own {
            self.workbench.go_to_page(own);
        }
        self.workbench.refresh();
        app.clipboard.outgoing = self.workbench.clipboard.outgoing.take().or(app.clipboard.outgoing.take());
        let document = self.workbench.session.committed();
        if let Some(page) = document.pages.front().filter(|_| document != before) {
            let is_blank = page.inputs == page.sheet.blank_inputs();
            self.kept = if is_blank { Tree::Null } else { written::write(&page.inputs) };
            app.change_work(&assignment.listed.id, |work| work.model = self.kept.clone());
        }
    }

    /// Counts as an attempt, and takes the cursor to the first input to mend.
    pub(super) fn check(&mut self, app: &mut App, assignment: &Assignment) {
        let task = &assignment.task;
        self.mismatches = task.check_model(&task.read_model(&self.kept));
        let Some(Mismatch { path, .. }) = self.mismatches.first() else {
            return app.tell(Message::new("lab-right"));
        };
        app.change_work(&assignment.listed.id, |work| work.attempts = work.attempts.saturating_add(1));
        let workbench = &mut self.workbench;
        let is_whole = |source| matches!(source, Source::Table(table) if *path == Path::of(table.key));
        let table = workbench.shown.grids().find(|grid| is_whole(grid.source)).map(Region::of);
        match table {
            Some(region) => workbench.focus(region),
            None => workbench.go_to(&Address::input(&workbench.shown.page.clone(), *path)),
        }
    }

    pub(super) fn draw(&self, assignment: &Assignment, area: Rect, buffer: &mut Buffer) {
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
        screen::draw_page(&self.workbench, sheet, buffer);
        let rest = buffer.left(verdict.split_left(1).1, mark, style);
        buffer.paragraph(rest, &text, style);
        for dialog in &self.workbench.dialogs {
            dialog.draw(&self.workbench, area, buffer);
        }
    }
}

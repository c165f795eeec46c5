//! An exercise as it is set for the student.

use crate::lab::{Listed, Standing, Task};
use crate::session::progress::Work;
use crate::text::Message;
use crate::tui::context::Context;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Way {
    Solve,
    Model,
}

/// An exercise as set for this student, and how far the work on it is.
#[derive(Clone)]
pub(super) struct Assignment {
    pub(super) listed: Listed,
    pub(super) task: Task,
    pub(super) work: Work,
    pub(super) standing: Standing,
}

impl Assignment {
    pub(super) fn new(cx: &Context, listed: &Listed) -> Result<Self, Message> {
        let task = Task::new(&listed.exercise, &cx.document().progress.seed, cx.workbench.language)?;
        let work = cx.document().progress.work.get(&listed.id).cloned().unwrap_or_default();
        Ok(Self { listed: listed.clone(), standing: task.standing(&work), task, work })
    }
}

//! An exercise as it is set for the student.

use crate::lab::{Listed, Mark, Problem, Standing, Task};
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
    /// The exercise, or the part in hand of a case.
    pub(super) task: Task,
    /// Counted from 0.
    pub(super) part: usize,
    pub(super) marks: Vec<Option<Mark>>,
    pub(super) work: Work,
    pub(super) standing: Standing,
}

impl Assignment {
    /// Without a `part`, the first that is not done.
    pub(super) fn new(cx: &Context, listed: &Listed, part: Option<usize>) -> Result<Self, Message> {
        let problem = Problem::new(&listed.exercise, &cx.document().progress.seed, cx.workbench.language)?;
        let work = cx.document().progress.work.get(&listed.id).cloned().unwrap_or_default();
        let open = || problem.tasks.iter().position(|task| !is_done(&task.marks(&work)));
        let part = part.or_else(open).unwrap_or(0);
        let task = Task::clone(problem.tasks.get(part).ok_or(Message::new("lab-course-ends"))?);
        let (marks, standing) = (task.marks(&work), problem.standing(&work));
        Ok(Self { listed: listed.clone(), task, part, marks, work, standing })
    }

    /// Whether nothing is left to do on this screen.
    pub(super) fn is_done(&self) -> bool {
        self.standing.is_solved() || is_done(&self.marks)
    }

    /// Those of the part in hand.
    pub(super) fn hints_taken(&self) -> usize {
        let of_part = || self.work.part_hints.get(&self.task.exercise.id).copied().unwrap_or(0);
        (if self.listed.exercise.is_case() { of_part() } else { self.work.hints }) as usize
    }
}

fn is_done(marks: &[Option<Mark>]) -> bool {
    marks.iter().all(|mark| mark.is_some_and(|mark| mark != Mark::Wrong))
}

//! Marks a student's work afresh from what was entered.

use super::Task;
use crate::engine::Tree;
use crate::session::progress::Work;

/// How one exercise stands.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Standing {
    pub(crate) questions: usize,
    pub(crate) right: usize,
    pub(crate) is_modelled: bool,
    pub(crate) attempts: usize,
    pub(crate) hints: usize,
    pub(crate) solution_shown: bool,
}

impl Standing {
    /// In either way: every answer is right, or the model is.
    pub(crate) fn is_solved(&self) -> bool {
        self.is_modelled || (self.questions > 0 && self.right == self.questions)
    }
}

impl Task {
    pub(crate) fn standing(&self, work: &Work) -> Standing {
        let is_right = |question: &&super::Question| {
            work.answers.get(&question.key).is_some_and(|kept| self.is_right(question, kept))
        };
        let has_model = self.report.is_some() && work.model != Tree::Null;
        Standing {
            questions: self.questions.len(),
            right: self.questions.iter().filter(is_right).count(),
            is_modelled: has_model && self.check_model(&self.read_model(&work.model)).is_empty(),
            attempts: work.attempts as usize,
            hints: work.hints as usize,
            solution_shown: work.solution_shown,
        }
    }
}

/// The sums over the exercises that were started.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Tally {
    pub(crate) started: usize,
    pub(crate) solved: usize,
    /// Solved without a look at the solution.
    pub(crate) unaided: usize,
    pub(crate) modelled: usize,
    pub(crate) questions: usize,
    pub(crate) right: usize,
    pub(crate) attempts: usize,
    pub(crate) hints: usize,
    pub(crate) solutions_shown: usize,
}

impl FromIterator<Standing> for Tally {
    fn from_iter<I: IntoIterator<Item = Standing>>(standings: I) -> Self {
        standings.into_iter().fold(Self::default(), |sum, one| Self {
            started: sum.started + 1,
            solved: sum.solved + usize::from(one.is_solved()),
            unaided: sum.unaided + usize::from(one.is_solved() && !one.solution_shown),
            modelled: sum.modelled + usize::from(one.is_modelled),
            questions: sum.questions + one.questions,
            right: sum.right + one.right,
            attempts: sum.attempts.saturating_add(one.attempts),
            hints: sum.hints.saturating_add(one.hints),
            solutions_shown: sum.solutions_shown + usize::from(one.solution_shown),
        })
    }
}

//! Marks a student's work afresh from what was entered.

use rust_decimal::Decimal;

use super::carrying::Carried;
use super::{Expected, Problem, Question, Task};
use crate::engine::{Kind, Tree, Value};
use crate::session::progress::Work;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Mark {
    Right,
    /// Right for a wrong earlier answer in a case, which has cost its mark already.
    Carried,
    Wrong,
    /// A comment, which is left to the teacher.
    Written,
}

impl Mark {
    pub(crate) fn scores(self) -> bool {
        matches!(self, Self::Right | Self::Carried)
    }
}

/// How one exercise stands.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Standing {
    /// Without the comments.
    pub(crate) questions: usize,
    pub(crate) right: usize,
    pub(crate) comments_due: usize,
    pub(crate) is_modelled: bool,
    pub(crate) attempts: usize,
    pub(crate) hints: usize,
    pub(crate) solution_shown: bool,
}

impl Standing {
    /// In either way: every answer is right, or the model is.
    pub(crate) fn is_solved(&self) -> bool {
        self.is_modelled || (self.questions > 0 && self.right == self.questions && self.comments_due == 0)
    }
}

impl Task {
    /// For each question, the mark of its answer if it has one.
    pub(crate) fn marks(&self, work: &Work) -> Vec<Option<Mark>> {
        let (mut earlier, mut marks) = (Vec::new(), Vec::new());
        for task in self.parts_so_far() {
            marks.clear();
            for question in &task.questions {
                let kept = work.answers.get(&question.key);
                let mark = kept.map(|kept| task.mark(question, kept, &earlier));
                earlier.extend(
                    kept.and_then(|kept| task.earlier_answer(question, kept, mark == Some(Mark::Right))),
                );
                marks.push(mark);
            }
        }
        marks
    }

    fn mark(&self, question: &Question, kept: &str, earlier: &[Earlier<'_>]) -> Mark {
        let follows = |carried: Vec<Carried<'_>>| {
            let answer = self.value_of(question, kept);
            self.outcomes(question, &carried).iter().any(|outcome| {
                match (&question.expected, &answer, outcome) {
                    (Expected::Figure(figure), Ok(Value::Number(answer)), Value::Number(outcome)) => {
                        figure.accepts(*answer, *outcome)
                    }
                    (Expected::Pick { .. }, _, Value::Choice(id)) => *id == kept,
                    (Expected::Pick { .. }, _, Value::Flag(flag)) => flag.to_string() == kept,
                    _ => false,
                }
            })
        };
        let accepted = || earlier.iter().filter(|answer| answer.is_right);
        if question.is_comment() {
            Mark::Written
        } else if self.is_right(question, kept)
            || follows(accepted().map(|answer| answer.typed).collect())
            || follows(accepted().map(|answer| Carried { own: answer.rounded, ..answer.typed }).collect())
        {
            Mark::Right
        } else if self.place.case.is_some() && follows(earlier.iter().map(|answer| answer.typed).collect()) {
            Mark::Carried
        } else {
            Mark::Wrong
        }
    }

    /// A zero is not carried, since zeros throughout would then earn all marks but one.
    fn earlier_answer(&self, question: &Question, kept: &str, is_right: bool) -> Option<Earlier<'_>> {
        let (path, own) = (question.path?, self.value_of(question, kept).ok()?.number()?);
        let exact = self.report.as_ref()?.get(path)?.ok()?.number()?;
        let (own, rounded) = match question.expected {
            Expected::Figure(figure) => (own, figure.rounded()),
            _ if is_right => return None,
            Expected::Formula { kind: Kind::Percent, .. } if kept.contains("100") => {
                (own / Decimal::ONE_HUNDRED, exact)
            }
            _ => (own, exact),
        };
        (!own.is_zero()).then_some(Earlier {
            typed: Carried { task: self, path, exact, own },
            rounded,
            is_right,
        })
    }
}

struct Earlier<'a> {
    typed: Carried<'a>,
    /// As asked, which is how a student who typed a formula reads it off the screen.
    rounded: Decimal,
    is_right: bool,
}

impl Problem {
    pub(crate) fn standing(&self, work: &Work) -> Standing {
        let marked = self.tasks.iter().flat_map(|task| task.questions.iter().zip(task.marks(work)));
        let (comments, others): (Vec<_>, Vec<_>) = marked.partition(|(question, _)| question.is_comment());
        let is_modelled = |task: &Task| {
            task.can_be_modelled()
                && work.model != Tree::Null
                && task.check_model(&task.read_model(&work.model)).is_empty()
        };
        Standing {
            questions: others.len(),
            right: others.iter().filter(|(_, mark)| mark.is_some_and(Mark::scores)).count(),
            comments_due: comments.iter().filter(|(_, mark)| mark.is_none()).count(),
            is_modelled: self.tasks.iter().any(|task| is_modelled(task)),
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

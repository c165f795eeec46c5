//! Solving: the student types or picks each answer, and is told what a wrong one probably is.

mod view;

use super::assignment::Assignment;
use super::record;
use crate::engine::Kind;
use crate::lab::{Expected, Mark, Question};
use crate::session::progress::Work;
use crate::text::{Message, plain, read};
use crate::tui::context::Context;
use crate::tui::input::Key;
use crate::tui::widgets::{Line, Reply, sentence};

pub(super) struct Solve {
    selected: usize,
    /// The answer being typed.
    typed: Option<Line>,
    /// The option under the cursor, not yet confirmed.
    picked: Option<usize>,
    /// For each question, the answer given.
    given: Vec<Option<Given>>,
}

struct Given {
    shown: String,
    mark: Mark,
    /// Why it is wrong; `None` if it is right.
    diagnosis: Option<Message>,
}

impl Solve {
    pub(super) fn new(assignment: &Assignment) -> Self {
        let given = |(question, mark): (&Question, &Option<Mark>)| {
            let (task, kept, mark) =
                (&assignment.task, assignment.work.answers.get(&question.key)?, (*mark)?);
            let diagnosis = (mark == Mark::Wrong).then(|| task.diagnose(question, kept));
            Some(Given { shown: task.shown_answer(question, kept), mark, diagnosis })
        };
        let given = assignment.task.questions.iter().zip(&assignment.marks).map(given).collect();
        let mut solve = Self { selected: 0, typed: None, picked: None, given };
        solve.selected = (0..solve.given.len()).find(|index| solve.is_open(*index)).unwrap_or(0);
        solve
    }

    /// Marks afresh. After a right answer the cursor moves down to a question that is still open.
    pub(super) fn follow(&mut self, assignment: &Assignment, before: &Work) {
        let fresh = Self::new(assignment);
        if assignment.work.answers.len() < before.answers.len() {
            return *self = fresh;
        }
        self.given = fresh.given;
        if assignment.work.answers != before.answers && !self.is_open(self.selected) {
            let mut onward = (self.selected..self.given.len()).chain(0..self.selected);
            self.selected = onward.find(|index| self.is_open(*index)).unwrap_or(self.selected);
        }
    }

    fn mark(&self, index: usize) -> Option<Mark> {
        self.given.get(index)?.as_ref().map(|given| given.mark)
    }

    /// Such an answer can no longer be changed.
    fn is_right(&self, index: usize) -> bool {
        self.mark(index) == Some(Mark::Right)
    }

    fn is_open(&self, index: usize) -> bool {
        matches!(self.mark(index), None | Some(Mark::Wrong))
    }

    /// Whether Enter has nothing to hand in, and so goes on.
    pub(super) fn is_finished(&self, assignment: &Assignment) -> bool {
        assignment.is_done() && self.typed.is_none() && self.picked.is_none()
    }

    /// The option under the cursor, or else the one given.
    fn option(&self, assignment: &Assignment, question: &Question) -> Option<usize> {
        let kept = assignment.work.answers.get(&question.key);
        self.picked.or_else(|| question.options().iter().position(|(id, _)| Some(id) == kept))
    }

    pub(super) fn key(&mut self, cx: &mut Context, assignment: &Assignment, key: Key) -> Reply {
        let Some(question) = assignment.task.questions.get(self.selected) else { return Reply::Pass };
        let is_list = assignment.task.report.is_none();
        match key {
            Key::Esc if self.typed.is_some() => self.typed = None,
            Key::UP | Key::DOWN | Key::Tab | Key::BackTab if !is_list => {
                if self.typed.is_none() || self.submit(cx, assignment, question) {
                    let step = if matches!(key, Key::UP | Key::BackTab) { self.given.len() - 1 } else { 1 };
                    (self.selected, self.picked) = ((self.selected + step) % self.given.len(), None);
                }
            }
            Key::Char(_) | Key::Enter | Key::Backspace | Key::F(2) if self.is_right(self.selected) => {
                cx.tell(Message::new("lab-already-right"));
            }
            _ if self.is_right(self.selected) => return Reply::Pass,
            Key::Enter => _ = self.submit(cx, assignment, question),
            _ if question.options().is_empty() => return self.type_key(assignment, question, key),
            _ => return self.pick_key(assignment, question, key),
        }
        Reply::Stay
    }

    fn type_key(&mut self, assignment: &Assignment, question: &Question, key: Key) -> Reply {
        match (key, &self.typed) {
            (Key::Char(' '), None) => return Reply::Stay,
            (Key::Char(_) | Key::Backspace, None) => self.typed = Some(Line::default()),
            (Key::F(2), None) => {
                let kept = assignment.work.answers.get(&question.key);
                let text = kept.map(|kept| assignment.task.editable_answer(question, kept));
                self.typed = Some(Line::new(text.unwrap_or_default()));
                return Reply::Stay;
            }
            _ => {}
        }
        let Some(line) = &mut self.typed else { return Reply::Pass };
        let key = match key {
            Key::Char(character) if line.expects_digit() && !question.is_comment() => {
                Key::Char(read::digit_of_key(character))
            }
            key => key,
        };
        if line.key(key) { Reply::Stay } else { Reply::Pass }
    }

    /// A letter picks the option that it marks in a list, and elsewhere the next that begins with it.
    fn pick_key(&mut self, assignment: &Assignment, question: &Question, key: Key) -> Reply {
        let (options, is_list) = (question.options(), assignment.task.report.is_none());
        let (present, count) = (self.option(assignment, question).or(is_list.then_some(0)), options.len());
        let after = present.map_or(0, |index| index + 1);
        let picked = match key {
            Key::Char(' ') | Key::RIGHT | Key::DOWN | Key::Tab => Some(after % count),
            Key::LEFT | Key::UP | Key::BackTab => Some((present.unwrap_or(0) + count - 1) % count),
            Key::Char(letter) => (after..after + count).map(|index| index % count).find(|index| {
                let (id, label) = &options[*index];
                plain::fold(if is_list { id } else { label }).starts_with(&plain::fold(&letter.to_string()))
            }),
            _ => return Reply::Pass,
        };
        self.picked = picked.or(self.picked);
        Reply::Stay
    }

    pub(super) fn paste(&mut self, assignment: &Assignment, text: &str) {
        let is_typed =
            assignment.task.questions.get(self.selected).is_some_and(|own| own.options().is_empty());
        if is_typed && !self.is_right(self.selected) {
            self.typed.get_or_insert_default().insert(text.trim());
        }
    }

    /// Records the answer; the same one again is no new attempt. False if it cannot be read.
    fn submit(&mut self, cx: &mut Context, assignment: &Assignment, question: &Question) -> bool {
        let task = &assignment.task;
        let option = self.option(assignment, question).or(task.report.is_none().then_some(0));
        let kept = match self.typed.as_ref().map(Line::text).filter(|text| !text.trim().is_empty()) {
            Some(text) => match task.read_answer(question, text) {
                Ok(kept) => Some(kept),
                Err(cause) => {
                    cx.complain(Message::new("notice-edit-refused").nesting("cause", cause));
                    return false;
                }
            },
            None => option.and_then(|index| question.options().get(index)).map(|(id, _)| id.clone()),
        };
        (self.typed, self.picked) = (None, None);
        if let Some(kept) = kept.filter(|kept| assignment.work.answers.get(&question.key) != Some(kept)) {
            let mut tried = assignment.work.clone();
            tried.answers.insert(question.key.clone(), kept.clone());
            match task.marks(&tried).get(self.selected) {
                Some(Some(Mark::Right)) => cx.tell(Message::new("lab-right")),
                Some(Some(Mark::Carried)) => cx.tell(Message::new("lab-carried")),
                Some(Some(Mark::Written)) => cx.tell(Message::new("lab-written")),
                _ => {}
            }
            record::change_work(cx, &assignment.listed.id, |work| {
                work.attempts = work.attempts.saturating_add(u32::from(!question.is_comment()));
                work.answers.insert(question.key.clone(), kept);
            });
        }
        true
    }

    /// How to answer, or how the text being typed reads, which makes the line a calculator.
    pub(super) fn status(&self, assignment: &Assignment) -> Option<String> {
        let (task, language) = (&assignment.task, assignment.task.language());
        let question = task.questions.get(self.selected).filter(|_| !self.is_right(self.selected))?;
        let typed = self.typed.as_ref().map(Line::text).filter(|text| !text.trim().is_empty());
        let message = match (typed.map(|text| task.read_answer(question, text)), &question.expected) {
            (None | Some(Ok(_)), Expected::Comment { .. }) => Message::new("lab-how-comment"),
            (None, Expected::Formula { .. }) => Message::new("lab-how-formula"),
            (Some(Ok(kept)), _) => {
                Message::new("status-read-as").with("value", task.shown_answer(question, &kept))
            }
            (Some(Err(cause)), _) => cause,
            (None, Expected::Pick { .. }) if task.report.is_none() => Message::new("lab-how-list"),
            (None, Expected::Pick { options, .. }) => {
                let labels: Vec<_> = options.iter().map(|(_, label)| label.as_str()).collect();
                Message::new("lab-how-pick").with("options", labels.join(" · "))
            }
            (None, Expected::Date(_)) => Message::new("lab-how-date"),
            (None, Expected::Figure(figure)) if figure.kind == Kind::Percent => {
                Message::new("lab-how-percent")
            }
            (None, Expected::Figure(_)) => Message::new("lab-how-figure"),
        };
        Some(sentence(&message.text(language)))
    }
}

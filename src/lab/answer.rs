//! Reads a student's answer, which may be a formula, and tells whether it is right.

use super::formulas::{self, Givens};
use super::wording::one_line;
use super::{Expected, Question, Task};
use crate::engine::{Entry, Kind, Value};
use crate::formula::{self, Evaluator, Reference, entry};
use crate::text::read::{self, Marks};
use crate::text::write::{self, Digits};
use crate::text::{Message, plain};

const LONGEST_COMMENT: usize = 2000;

impl Task {
    /// What was typed, in the form that a session keeps and that reads alike in both languages.
    pub(crate) fn read_answer(&self, question: &Question, typed: &str) -> Result<String, Message> {
        let kept = match &question.expected {
            Expected::Figure(figure) => {
                let kind = answer_kind(figure.kind);
                entry::canonical(&entry::numeric(typed, kind, Marks::typed(self.language()))?, kind)
            }
            Expected::Formula { .. } => {
                Some(format!("={}", formula::parse(typed.trim(), Marks::typed(self.language()))?.canonical()))
            }
            Expected::Comment { .. } if typed.chars().count() > LONGEST_COMMENT => {
                return Err(Message::new("lab-too-long").with("limit", LONGEST_COMMENT));
            }
            Expected::Comment { .. } => Some(one_line(typed)),
            Expected::Date(_) => Some(read::date(typed)?.to_string()),
            Expected::Pick { options, .. } => {
                let folded = plain::fold(typed);
                let by_label = options.iter().find(|(_, label)| plain::fold(label) == folded);
                by_label.or(options.iter().find(|(id, _)| *id == folded)).map(|(id, _)| id.clone())
            }
        };
        let kept = kept.ok_or_else(|| Message::new("lab-no-such-option").quoting("text", typed))?;
        self.value_of(question, &kept).map(|_| kept)
    }

    /// The value of a kept answer; that of a pick is its id.
    pub(super) fn value_of(&self, question: &Question, kept: &str) -> Result<Value, Message> {
        match &question.expected {
            Expected::Figure(figure) => match entry::numeric(kept, answer_kind(figure.kind), Marks::FILE)? {
                Entry::Formula { source, value: None } => Evaluator::new(&Givens::of(self))
                    .for_cell(&formula::parse(&source, Marks::FILE)?, answer_kind(figure.kind)),
                entry => entry.value().cloned().ok_or(Message::new("problem-unreadable")),
            },
            Expected::Date(_) => read::date(kept).map(Value::Date),
            Expected::Formula { .. } => Givens::of(self).value_of(kept).map(Value::Number),
            Expected::Pick { .. } | Expected::Comment { .. } => Ok(Value::Text(kept.into())),
        }
    }

    /// Whether the answer is right whatever the other answers are.
    pub(super) fn is_right(&self, question: &Question, kept: &str) -> bool {
        match (&question.expected, self.value_of(question, kept)) {
            (Expected::Figure(figure), Ok(Value::Number(answer))) => figure.accepts(answer, figure.value),
            (Expected::Formula { .. }, Ok(_)) => self.formula_fault(question, kept).is_none(),
            (Expected::Date(date), Ok(Value::Date(answer))) => answer == *date,
            (Expected::Pick { options, right }, _) => options.get(*right).is_some_and(|(id, _)| id == kept),
            _ => false,
        }
    }

    /// A kept answer's value as the screen shows it.
    pub(crate) fn shown_answer(&self, question: &Question, kept: &str) -> String {
        match (&question.expected, self.value_of(question, kept)) {
            (Expected::Figure(figure), Ok(Value::Number(answer))) => {
                let kind = answer_kind(figure.kind);
                let typed =
                    Digits::Exact.places(answer, if kind == Kind::Money { Kind::Number } else { kind });
                let places = typed.min(figure.places.max(0) as u32 + 2).max(figure.places.max(0) as u32);
                write::number(answer, kind, Digits::Places(places), self.language())
            }
            (Expected::Date(_), Ok(Value::Date(date))) => write::date(date, self.language()),
            (Expected::Pick { options, .. }, _) => {
                options.iter().find(|(id, _)| id == kept).map(|(_, label)| label.clone()).unwrap_or_default()
            }
            (Expected::Formula { .. }, _) => formulas::written(kept, self.language()),
            _ => plain::printable(kept).into_owned(),
        }
    }

    /// A kept answer as the student would type it.
    pub(crate) fn editable_answer(&self, question: &Question, kept: &str) -> String {
        if question.is_comment() {
            return self.shown_answer(question, kept);
        }
        match kept.strip_prefix('=').and_then(|source| formula::parse(source, Marks::FILE).ok()) {
            Some(formula) => {
                format!("={}", plain::printable(&formula.write(self.language(), &Reference::to_string)))
            }
            None => self.shown_answer(question, kept).replace([' ', '%'], ""),
        }
    }
}

/// A fraction where a count is due is a wrong answer, not an unreadable one.
fn answer_kind(kind: Kind) -> Kind {
    if kind == Kind::Integer { Kind::Number } else { kind }
}

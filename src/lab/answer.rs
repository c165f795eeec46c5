//! Reads a student's answer, which may be a formula, and tells whether it is right.

use super::{Expected, Question, Task, diagnosis};
use crate::engine::{Entry, Inputs, Kind, Path, Value};
use crate::formula::{self, Datum, Evaluator, Reference, Scope, entry};
use crate::session::written::parse_path;
use crate::text::read::{self, Marks};
use crate::text::write::{self, Digits};
use crate::text::{Message, Side, plain};

/// A formula may use the given values by their keys, but cannot reach a result.
struct Givens<'a>(Option<&'a Inputs>);

impl Scope for Givens<'_> {
    fn lookup(&self, reference: &Reference, _: bool) -> Result<Datum, Message> {
        let name = reference.steps.join(".");
        match self.0.and_then(|inputs| inputs.effective(parse_path(&name, inputs.fields()).ok()?)) {
            Some(Value::Number(number)) => Ok(Datum::Number((*number).into())),
            Some(Value::Date(date)) => Ok(Datum::Date(*date)),
            _ => Err(Message::new("lab-not-given").quoting("name", &name)),
        }
    }
}

impl Task {
    /// What was typed, in the form that a session keeps and that reads alike in both languages.
    pub(crate) fn read_answer(&self, question: &Question, typed: &str) -> Result<String, Message> {
        let kept = match &question.expected {
            Expected::Figure(figure) => {
                let kind = answer_kind(figure.kind);
                entry::canonical(&entry::numeric(typed, kind, Marks::typed(self.language()))?, kind)
            }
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
                Entry::Formula { source, value: None } => {
                    let givens = Givens(self.report.as_ref().map(|report| &report.inputs));
                    Evaluator::new(&givens)
                        .for_cell(&formula::parse(&source, Marks::FILE)?, answer_kind(figure.kind))
                }
                entry => entry.value().cloned().ok_or(Message::new("problem-unreadable")),
            },
            Expected::Date(_) => read::date(kept).map(Value::Date),
            Expected::Pick { .. } => Ok(Value::Text(kept.into())),
        }
    }

    pub(crate) fn is_right(&self, question: &Question, kept: &str) -> bool {
        match (&question.expected, self.value_of(question, kept)) {
            (Expected::Figure(figure), Ok(Value::Number(answer))) => figure.agrees(answer, figure.value),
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
            _ => plain::printable(kept).into_owned(),
        }
    }

    /// The single figures that a formula may name, each with its label.
    pub(crate) fn names(&self) -> Vec<(String, String)> {
        let Some(report) = &self.report else { return Vec::new() };
        let figures = diagnosis::scalars(report).filter(|field| field.kind.is_numeric());
        let given =
            figures.map(|field| Path::of(field.key)).filter(|path| !report.inputs.get(*path).is_blank());
        given.map(|path| (path.to_string(), self.labels.field(Side::Input, path))).collect()
    }

    /// A kept answer as the student would type it.
    pub(crate) fn editable_answer(&self, question: &Question, kept: &str) -> String {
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

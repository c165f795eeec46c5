//! Says what a wrong answer probably is, by rules that hold for every worksheet.

use rust_decimal::{Decimal, dec};

use super::question::{self, Figure};
use super::{Expected, Question, Task};
use crate::engine::{Entry, Field, Kind, Path, Report, Value};
use crate::text::{Message, Side};

/// An answer this near to a figure is taken to be that figure with rounded steps.
const NEAR: Decimal = dec!(0.005);

impl Task {
    /// Why a kept answer is wrong, without giving the right one away.
    pub(crate) fn diagnose(&self, question: &Question, kept: &str) -> Message {
        let found = match (&question.expected, self.value_of(question, kept), &self.report, question.path) {
            (_, Err(message), ..) => Some(message),
            (Expected::Figure(figure), Ok(Value::Number(answer)), Some(report), Some(path)) => {
                Miss { task: self, report, path, figure: *figure, answer }.cause()
            }
            _ => None,
        };
        found.unwrap_or(Message::new("lab-wrong"))
    }
}

struct Miss<'a> {
    task: &'a Task,
    report: &'a Report,
    path: Path,
    figure: Figure,
    answer: Decimal,
}

impl Miss<'_> {
    /// Exact matches come first, the most telling of them ahead.
    fn cause(&self) -> Option<Message> {
        // Zero would match any empty cell.
        if self.answer.is_zero() {
            return None;
        }
        let is_opposite = self.figure.agrees(-self.answer, self.figure.value);
        (is_opposite.then(|| Message::new("lab-opposite-sign")))
            .or_else(|| self.neighbouring_row())
            .or_else(|| self.other_convention())
            .or_else(|| self.other_result())
            .or_else(|| self.input_left_out())
            .or_else(|| self.other_scale())
            .or_else(|| self.is_near(self.answer).then(|| Message::new("lab-near")))
    }

    fn is_at(&self, report: &Report, path: Path) -> bool {
        let found = report.get(path).and_then(|outcome| outcome.ok()?.number());
        found.is_some_and(|found| self.figure.agrees(self.answer, found))
    }

    fn is_near(&self, answer: Decimal) -> bool {
        let error = answer.saturating_sub(self.figure.value).abs();
        let slack = if self.figure.kind == Kind::Integer { Decimal::ZERO } else { self.figure.unit() };
        error <= slack.max(self.figure.value.abs() * NEAR)
    }

    fn naming(&self, id: &'static str, path: Path) -> Message {
        Message::new(id).with("label", question::label(self.report, path, &self.task.labels))
    }

    fn neighbouring_row(&self) -> Option<Message> {
        let beside = |position: usize| [position.checked_sub(1), Some(position + 1)].into_iter().flatten();
        let rows = self.path.cell.into_iter().flat_map(|(row, column)| {
            beside(row).map(move |row| Path { cell: Some((row, column)), ..self.path })
        });
        let items = self.path.item.into_iter().flat_map(beside).map(|item| self.path.at(item));
        let path = rows.chain(items).find(|path| self.is_at(self.report, *path))?;
        Some(self.naming("lab-neighbour", path))
    }

    fn other_convention(&self) -> Option<Message> {
        let labels = &self.task.labels;
        conventions(self.report).into_iter().find_map(|(path, others)| {
            let other =
                others.into_iter().find(|other| self.is_at(&with(self.report, path, other), self.path))?;
            let message = Message::new("lab-other-convention")
                .with("label", labels.field(Side::Input, path))
                .with("other", labels.value(Side::Input, path, &other));
            Some(message.with("given", labels.value(Side::Input, path, self.report.inputs.effective(path)?)))
        })
    }

    /// A single result or a cell of the same row is a likelier slip than any other cell.
    fn other_result(&self) -> Option<Message> {
        let mut matches = Vec::new();
        self.report.visit(&mut |path, field, _| {
            let is_alike = (field.kind == Kind::Percent) == (self.figure.kind == Kind::Percent)
                && (field.kind != Kind::Integer || self.figure.kind == Kind::Integer);
            if is_alike
                && self.report.form.shows_result(path.key, path.column())
                && self.is_at(self.report, path)
            {
                matches.push(path);
            }
        });
        let distance =
            |path: &Path| (path.cell.is_some(), path.key != self.path.key, path.row() != self.path.row());
        Some(self.naming("lab-other-result", matches.into_iter().min_by_key(distance)?))
    }

    fn input_left_out(&self) -> Option<Message> {
        let zero = Value::Number(Decimal::ZERO);
        let mut paths =
            scalars(self.report).filter(|field| field.kind.is_numeric()).map(|field| Path::of(field.key));
        let path = paths.find(|path| {
            self.report.inputs.effective(*path).is_some_and(|value| *value != zero)
                && self.is_at(&with(self.report, *path, &zero), self.path)
        })?;
        Some(Message::new("lab-left-out").with("label", self.task.labels.field(Side::Input, path)))
    }

    fn other_scale(&self) -> Option<Message> {
        let scales = [
            (dec!(0.01), "lab-100-times-more"),
            (dec!(100), "lab-100-times-less"),
            (dec!(0.001), "lab-1000-times-more"),
            (dec!(1000), "lab-1000-times-less"),
        ];
        let mends = |factor: Decimal| {
            // An answer in thousands is itself rounded, to the places that it was typed with.
            let rounding = Decimal::new(5, (self.answer.normalize().scale() + 1).min(28)) * factor;
            self.answer.checked_mul(factor).is_some_and(|mended| {
                let error = mended.saturating_sub(self.figure.value).abs();
                self.is_near(mended) || error <= rounding.min(self.figure.value.abs() / dec!(20))
            })
        };
        let (_, id) = scales.into_iter().find(|(factor, _)| mends(*factor))?;
        Some(Message::new(id)).filter(|_| !self.figure.rounded().is_zero())
    }
}

/// The single inputs that the present mode uses.
pub(super) fn scalars(report: &Report) -> impl Iterator<Item = &'static Field> {
    report.shown_inputs().filter(|field| field.is_scalar())
}

/// Each choice and flag in use, with the values that it does not have.
pub(super) fn conventions(report: &Report) -> Vec<(Path, Vec<Value>)> {
    let others = |field: &'static Field| {
        let (path, options) = (Path::of(field.key), field.options.iter().map(|id| Value::Choice(id)));
        let flags = [true, false].map(Value::Flag).into_iter().filter(|_| field.kind == Kind::Flag);
        (path, options.chain(flags).filter(|other| report.inputs.effective(path) != Some(other)).collect())
    };
    scalars(report).filter(|field| matches!(field.kind, Kind::Choice | Kind::Flag)).map(others).collect()
}

/// The worksheet computed with one input changed.
pub(super) fn with(report: &Report, path: Path, value: &Value) -> Report {
    let mut inputs = report.inputs.clone();
    inputs.set(path, Entry::Value(value.clone()));
    report.sheet.compute(&inputs)
}

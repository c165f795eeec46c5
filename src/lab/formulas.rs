//! The names that a student's formula may use, and the marking of a formula that is itself the answer.

use rust_decimal::{Decimal, dec};

use super::variant::Dice;
use super::{Expected, Question, Task, selector};
use crate::engine::{Entry, Field, Inputs, Kind, Path, Report, Value, decimal};
use crate::formula::{self, Datum, Evaluator, Reference, Scope};
use crate::session::written::parse_path;
use crate::text::read::Marks;
use crate::text::{Language, Message, Side, plain};

/// On how many other sets of figures a formula is tried.
const TRIALS: usize = 3;

/// A formula may use the given values by their keys, but cannot reach a result.
pub(super) struct Givens<'a> {
    task: &'a Task,
    inputs: &'a Inputs,
}

impl<'a> Givens<'a> {
    pub(super) fn of(task: &'a Task) -> Self {
        Self { task, inputs: task.report.as_ref().map_or(&task.given, |report| &report.inputs) }
    }

    pub(super) fn value_of(&self, source: &str) -> Result<Decimal, Message> {
        let value = Evaluator::new(self).for_cell(&formula::parse(source, Marks::FILE)?, Kind::Number)?;
        value.number().ok_or(Message::new("problem-unreadable"))
    }

    /// A column's key alone means its last row.
    fn path(&self, name: &str) -> Option<Path> {
        parse_path(name, self.inputs.fields()).ok().or_else(|| {
            self.inputs.fields().iter().find_map(|table| {
                let column = Field::find(&table.columns, name)?;
                Some(Path::cell(table.key, self.inputs.row_count(table.key).checked_sub(1)?, column.key))
            })
        })
    }
}

impl Scope for Givens<'_> {
    fn lookup(&self, reference: &Reference, _: bool) -> Result<Datum, Message> {
        let name = reference.steps.join(".");
        let path = self.path(&name).filter(|path| !self.task.is_carried(*path));
        match path.and_then(|path| self.inputs.effective(path)) {
            Some(Value::Number(number)) => Ok(Datum::Number((*number).into())),
            Some(Value::Date(date)) => Ok(Datum::Date(*date)),
            _ => Err(Message::new("lab-not-given").quoting("name", &name)),
        }
    }
}

impl Task {
    /// The single figures that a formula may name, each with its label.
    pub(crate) fn names(&self) -> Vec<(String, String)> {
        let Some(report) = &self.report else { return Vec::new() };
        let figures = report.shown_inputs().filter(|field| field.is_scalar() && field.kind.is_numeric());
        let paths = figures.map(|field| Path::of(field.key));
        let given = paths.filter(|path| !report.inputs.get(*path).is_blank() && !self.is_carried(*path));
        given.map(|path| (path.to_string(), self.labels.field(Side::Input, path))).collect()
    }

    pub(super) fn asks_for_formula(&self) -> bool {
        self.questions.iter().any(|question| matches!(question.expected, Expected::Formula { .. }))
    }

    /// `None` if the formula gives the result for the story's figures and for others.
    pub(super) fn formula_fault(&self, question: &Question, kept: &str) -> Option<Message> {
        let (Expected::Formula { kind, .. }, Some(path), Some(report)) =
            (&question.expected, question.path, &self.report)
        else {
            return Some(Message::new("lab-wrong"));
        };
        let ratio = |report: &Report| {
            let result = report.get(path)?.ok()?.number()?;
            let own = Givens { task: self, inputs: &report.inputs }.value_of(kept).ok();
            let ratio = if own == Some(result) {
                Some(Decimal::ONE)
            } else {
                own.and_then(|own| own.checked_div(result))
            };
            Some(ratio.map(|ratio| decimal::round(ratio, 9)))
        };
        // A percentage may be a fraction or in points.
        let is_fitting =
            |ratio: &Decimal| *ratio == Decimal::ONE || (*kind == Kind::Percent && *ratio == dec!(100));
        let Some(first) = ratio(report).flatten().filter(is_fitting) else {
            return Some(Message::new("lab-formula-wrong"));
        };
        let mut others = (0..TRIALS).filter_map(|trial| ratio(&self.with_other_figures(trial)));
        others.any(|other| other != Some(first)).then(|| Message::new("lab-formula-by-chance"))
    }

    /// Each figure moves on its own, and those that the author derives follow. A kept rate may be typed in.
    fn with_other_figures(&self, trial: usize) -> Report {
        let (mut inputs, dice) = (self.given.clone(), Dice::new("", &self.exercise).with(trial));
        for (path, field, entry) in selector::cells(&self.given) {
            let is_kept = field.by_law || selector::selects(&self.exercise.keep, path);
            let moves =
                field.kind == Kind::Money || (matches!(field.kind, Kind::Number | Kind::Percent) && !is_kept);
            if let (Entry::Value(Value::Number(value)), true) = (entry, moves) {
                let factor = dec!(0.98) + dice.with(path).swing() * dec!(0.015);
                inputs.set(path, Entry::Value(value.saturating_mul(factor).into()));
            }
        }
        self.stage.settle(&inputs)
    }
}

/// A formula of a file as it is typed in `language`.
pub(super) fn written(source: &str, language: Language) -> String {
    let formula = formula::parse(source, Marks::FILE).map(|own| own.write(language, &Reference::to_string));
    plain::printable(formula.as_deref().unwrap_or(source)).into_owned()
}

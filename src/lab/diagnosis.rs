//! Says what a wrong answer probably is, by rules that hold for every worksheet.

use rust_decimal::{Decimal, dec};

use super::ask::Slip;
use super::question::{self, Figure};
use super::{Expected, Question, Task, selector};
use crate::engine::replay::Route;
use crate::engine::trace::{NodeId, Step};
use crate::engine::{Entry, Field, Kind, Operator, Path, Report, Value};
use crate::formula::entry;
use crate::text::read::Marks;
use crate::text::write::Digits;
use crate::text::{Message, Side};

/// An answer this near to a figure is taken to be that figure with rounded steps.
const NEAR: Decimal = dec!(0.005);
/// A foreseen slip is known even with its steps rounded by this much.
const LEEWAY: Decimal = dec!(0.001);
/// How far back from the answer the working is searched.
const MOST_STEPS: usize = 60;

/// Wrong answers of one kind, the likeliest first, each with what to say to it.
pub(super) type Misses = Vec<(Decimal, Message)>;

impl Task {
    /// Why a kept answer is wrong, without giving the right one away.
    pub(crate) fn diagnose(&self, question: &Question, kept: &str) -> Message {
        let found = match (&question.expected, self.value_of(question, kept)) {
            (_, Err(message)) => Some(message),
            (Expected::Formula { .. }, _) => self.formula_fault(question, kept),
            // Zero would match any empty cell.
            (_, Ok(Value::Number(answer))) if !answer.is_zero() => {
                Examiner::of(self, question).and_then(|examiner| examiner.cause(answer))
            }
            _ => None,
        };
        found.unwrap_or(Message::new("lab-wrong"))
    }
}

pub(super) struct Examiner<'a> {
    task: &'a Task,
    question: &'a Question,
    report: &'a Report,
    path: Path,
    figure: Figure,
}

impl<'a> Examiner<'a> {
    pub(super) fn of(task: &'a Task, question: &'a Question) -> Option<Self> {
        let Expected::Figure(figure) = question.expected else { return None };
        Some(Self { task, question, report: task.report.as_ref()?, path: question.path?, figure })
    }

    /// The most telling kinds come first, and each is computed only when it is reached.
    pub(super) fn misses(&self) -> impl Iterator<Item = Misses> {
        let kinds: [fn(&Self) -> Misses; 7] = [
            |own| vec![(-own.figure.value, Message::new("lab-opposite-sign"))],
            Self::neighbouring_rows,
            Self::other_conventions,
            Self::other_results,
            Self::inputs_left_out,
            Self::factors_left_out,
            Self::steps_on_the_way,
        ];
        kinds.into_iter().map(move |kind| kind(self))
    }

    /// A near miss is more often a rounded step than one of the many figures of the working.
    fn cause(&self, answer: Decimal) -> Option<Message> {
        let matching =
            |misses: Misses| misses.into_iter().find(|(miss, _)| self.figure.agrees(answer, *miss));
        let mut found = self.misses().map(|misses| matching(misses).map(|(_, message)| message));
        let is_foreseen =
            |(miss, _): &(Decimal, Message)| answer.saturating_sub(*miss).abs() <= self.leeway(*miss);
        (self.foreseen().into_iter().find(is_foreseen).map(|(_, message)| message))
            .or_else(|| found.by_ref().take(5).flatten().next())
            .or_else(|| self.other_scale(answer))
            .or_else(|| self.is_near(answer).then(|| Message::new("lab-near")))
            .or_else(|| found.flatten().next())
    }

    fn is_near(&self, answer: Decimal) -> bool {
        let error = answer.saturating_sub(self.figure.value).abs();
        let slack = if self.figure.kind == Kind::Integer { Decimal::ZERO } else { self.figure.unit() };
        error <= slack.max(self.figure.value.abs() * NEAR)
    }

    fn naming(&self, id: &'static str, path: Path) -> Option<(Decimal, Message)> {
        let message =
            || Message::new(id).with("label", question::label(self.report, path, &self.task.labels));
        Some((number_at(self.report, path)?, message()))
    }

    /// How far from a foreseen figure an answer may lie. It never reaches the right one.
    pub(super) fn leeway(&self, miss: Decimal) -> Decimal {
        let gap = miss.saturating_sub(self.figure.value).abs();
        (miss.abs() * LEEWAY).min(gap / Decimal::TEN).max(self.figure.unit() / Decimal::TWO)
    }

    pub(super) fn foreseen(&self) -> Misses {
        let miss = |slip: &Slip| {
            Some((self.result_of(slip)?, Message::verbatim(slip.text.text(self.task.language()))))
        };
        self.question.slips.iter().filter_map(miss).collect()
    }

    /// `None` if the slip names an input that the answer does not depend on.
    pub(super) fn result_of(&self, slip: &Slip) -> Option<Decimal> {
        let (route, mut changes) = (self.task.route(self.question)?, Vec::new());
        for (name, text) in &slip.with {
            let count = changes.len();
            for node in route.nodes() {
                let Step::Input { page, path, .. } = route.trace.step(*node) else { continue };
                let owner = self.task.place.earlier.iter().find(|task| task.stage.name == *page);
                let name = match owner {
                    Some(_) => name.strip_prefix(&format!("{page}.")).unwrap_or_default(),
                    None => name,
                };
                if selector::selects(&[name.to_owned()], *path) {
                    let field = path.field(owner.map_or(self.task, |task| task).stage.sheet.inputs())?;
                    changes.push((
                        *node,
                        entry::numeric(text, field.kind, Marks::FILE).ok()?.value()?.number()?,
                    ));
                }
            }
            (changes.len() > count).then_some(())?;
        }
        route.supposing(&changes)?.number()
    }

    fn neighbouring_rows(&self) -> Misses {
        let beside = |position: usize| [position.checked_sub(1), Some(position + 1)].into_iter().flatten();
        let rows = self.path.cell.into_iter().flat_map(|(row, column)| {
            beside(row).map(move |row| Path { cell: Some((row, column)), ..self.path })
        });
        let items = self.path.item.into_iter().flat_map(beside).map(|item| self.path.at(item));
        rows.chain(items).filter_map(|path| self.naming("lab-neighbour", path)).collect()
    }

    fn other_conventions(&self) -> Misses {
        let labels = &self.task.labels;
        let miss = |path: Path, other: &Value| {
            let message = Message::new("lab-other-convention")
                .with("label", labels.field(Side::Input, path))
                .with("other", labels.value(Side::Input, path, other))
                .with("given", labels.value(Side::Input, path, self.report.inputs.effective(path)?));
            Some((number_at(&with(self.report, path, other), self.path)?, message))
        };
        let conventions = conventions(self.report);
        conventions
            .iter()
            .flat_map(|(path, others)| others.iter().filter_map(|other| miss(*path, other)))
            .collect()
    }

    /// A single result or a cell of the same row is a likelier slip than any other cell.
    fn other_results(&self) -> Misses {
        let mut paths = Vec::new();
        self.report.visit(&mut |path, field, _| {
            let is_alike = (field.kind == Kind::Percent) == (self.figure.kind == Kind::Percent)
                && (field.kind != Kind::Integer || self.figure.kind == Kind::Integer);
            if is_alike && self.report.form.shows_result(path.key, path.column()) {
                paths.push((field.kind != self.figure.kind, path));
            }
        });
        paths.sort_by_key(|(is_unlike, path)| {
            (*is_unlike, path.cell.is_some(), path.key != self.path.key, path.row() != self.path.row())
        });
        paths.into_iter().filter_map(|(_, path)| self.naming("lab-other-result", path)).collect()
    }

    fn inputs_left_out(&self) -> Misses {
        let zero = Value::Number(Decimal::ZERO);
        let miss = |path: Path| {
            self.report.inputs.effective(path).filter(|value| **value != zero)?;
            let message =
                Message::new("lab-left-out").with("label", self.task.labels.field(Side::Input, path));
            Some((number_at(&with(self.report, path, &zero), self.path)?, message))
        };
        let figures = scalars(self.report).filter(|field| field.kind.is_numeric());
        figures.filter_map(|field| miss(Path::of(field.key))).collect()
    }

    /// Each product and quotient of the working, done without one of its sides.
    fn factors_left_out(&self) -> Misses {
        let Some(route) = self.task.route(self.question) else { return Vec::new() };
        let mut misses = Vec::new();
        for node in route.steps().take(MOST_STEPS) {
            let sides = match *route.trace.step(node) {
                Step::Binary(Operator::Multiply, left, right) => {
                    vec![(left, right, "lab-no-factor"), (right, left, "lab-no-factor")]
                }
                Step::Binary(Operator::Divide, left, right) => vec![(left, right, "lab-no-divisor")],
                _ => continue,
            };
            misses.extend(sides.into_iter().filter_map(|(kept, dropped, id)| {
                value_of(&route, dropped).filter(|value| !value.is_zero())?;
                let miss = route.supposing(&[(node, value_of(&route, kept)?)])?.number()?;
                Some((miss, Message::new(id).with("label", self.source_of(&route, dropped)?)))
            }));
        }
        misses
    }

    /// The given values that a step rests on, or the constant that it is.
    fn source_of(&self, route: &Route<'_>, node: NodeId) -> Option<String> {
        let (labels, mut names) = (&self.task.labels, Vec::new());
        for step in Route::to(route.trace, node).steps().take(MOST_STEPS) {
            if let Step::Input { path, .. } = route.trace.step(step)
                && value_of(route, step).is_some_and(|value| !value.is_zero())
            {
                let name = labels.field(Side::Input, *path);
                names.extend((!names.contains(&name)).then_some(name));
            }
        }
        match names.len() {
            0 => Some(labels.figure(&value_of(route, node)?.into(), Kind::Number, Digits::Working)),
            count => Some(names[..count.min(3)].join(", ")),
        }
    }

    fn steps_on_the_way(&self) -> Misses {
        let Some(route) = self.task.route(self.question) else { return Vec::new() };
        let miss = |node| {
            let message = match route.trace.step(node) {
                Step::Named { label, .. } => {
                    Message::new("lab-named-step").with("label", self.task.labels.key(label))
                }
                Step::Binary(..) | Step::Call(..) => Message::new("lab-step"),
                _ => return None,
            };
            Some((value_of(&route, node)?, message))
        };
        route.steps().take(MOST_STEPS).filter_map(miss).collect()
    }

    fn other_scale(&self, answer: Decimal) -> Option<Message> {
        let scales = [
            (dec!(0.01), "lab-100-times-more"),
            (dec!(100), "lab-100-times-less"),
            (dec!(0.001), "lab-1000-times-more"),
            (dec!(1000), "lab-1000-times-less"),
        ];
        let mends = |factor: Decimal| {
            // An answer in thousands is itself rounded, to the places that it was typed with.
            let rounding = Decimal::new(5, (answer.normalize().scale() + 1).min(28)) * factor;
            answer.checked_mul(factor).is_some_and(|mended| {
                let error = mended.saturating_sub(self.figure.value).abs();
                self.is_near(mended) || error <= rounding.min(self.figure.value.abs() / dec!(20))
            })
        };
        let (_, id) = scales.into_iter().find(|(factor, _)| mends(*factor))?;
        Some(Message::new(id)).filter(|_| !self.figure.rounded().is_zero())
    }
}

fn number_at(report: &Report, path: Path) -> Option<Decimal> {
    report.get(path)?.ok()?.number()
}

fn value_of(route: &Route<'_>, node: NodeId) -> Option<Decimal> {
    route.trace.node(node).value.as_ref().ok()?.number()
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

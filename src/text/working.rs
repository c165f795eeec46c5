//! Writes a number's working: the formula in words, the same in figures, and the value.

mod outline;

pub(crate) use self::outline::{Outline, Part};
use super::write::Digits;
use super::{Labels, Message, Side};
use crate::engine::{
    Derivation, Explanation, Function, Kind, Name, Operand, Operator, Report, Term, Value, decimal,
};

/// A sum or list longer than this shows only its first two terms and its last.
const LONGEST_UNFOLDED: usize = 12;

/// Shown in place of an undefined value.
pub(crate) const UNDEFINED: &str = "—";

/// Tells the working of one report in one language.
#[derive(Clone, Copy)]
pub(crate) struct Narrator<'a> {
    pub(crate) labels: Labels,
    pub(crate) report: &'a Report,
}

impl Narrator<'_> {
    pub(crate) fn name(&self, operand: &Operand) -> String {
        match &operand.name {
            Name::Input(path) => self.labels.cell(self.report, Side::Input, *path),
            Name::Result(path) => self.labels.cell(self.report, Side::Result, *path),
            Name::Step(label, None) => self.labels.key(label),
            Name::Step(label, Some(of)) => {
                format!("{} [{}]", self.labels.key(label), super::plain::printable(of))
            }
            Name::Interim => self.labels.language.say("working-interim"),
            Name::Constant => self.figure(operand),
        }
    }

    pub(crate) fn figure(&self, operand: &Operand) -> String {
        match (&operand.value, &operand.name) {
            (Err(_), _) => UNDEFINED.to_owned(),
            (Ok(value @ Value::Choice(_)), Name::Result(path)) => {
                self.labels.value(Side::Result, *path, value)
            }
            (Ok(value), Name::Input(_)) => self.labels.figure(value, operand.kind, Digits::Exact),
            (Ok(value), _) => self.labels.figure(value, operand.kind, Digits::Working),
        }
    }

    /// The value, or why there is none.
    pub(crate) fn outcome(&self, operand: &Operand) -> String {
        match operand.value {
            Ok(_) => self.figure(operand),
            Err(reason) => Message::new("working-undefined")
                .with("reason", self.labels.reason(reason))
                .text(self.labels.language),
        }
    }

    /// What stands between the name and the value, a line each.
    pub(crate) fn steps(&self, explanation: &Explanation) -> Vec<String> {
        let say = |id| vec![self.labels.language.say(id)];
        match &explanation.derivation {
            Derivation::Entered => match explanation.subject.name {
                Name::Input(path) if self.report.inputs.get(path).is_blank() => say("working-default"),
                _ => say("working-entered"),
            },
            Derivation::Fixed if explanation.subject.value.is_err() => Vec::new(),
            Derivation::Fixed => say("working-fixed"),
            Derivation::Formula(term @ Term::Operand(_)) => vec![write(term, &|operand| self.name(operand))],
            Derivation::Formula(term) => {
                vec![write(term, &|operand| self.name(operand)), write(term, &|operand| self.figure(operand))]
            }
            Derivation::Rule { rule, operands, residual } => {
                let given = folded(operands, "; ", &|operand| match operand.name {
                    Name::Constant => self.figure(operand),
                    _ => format!("{} {}", self.name(operand), self.figure(operand)),
                });
                let given =
                    (!operands.is_empty()).then(|| Message::new("working-given").with("operands", given));
                let residual = residual.map(|residual| {
                    Message::new("working-residual").with("residual", self.residual(residual))
                });
                let notes =
                    given.into_iter().chain(residual).map(|message| message.text(self.labels.language));
                let sentence = [self.labels.say(&format!("{rule}.how"))].into_iter().chain(notes);
                vec![sentence.collect::<Vec<_>>().join("; ")]
            }
        }
    }

    fn residual(&self, residual: rust_decimal::Decimal) -> String {
        match decimal::to_float(residual) {
            size if size != 0.0 && size.abs() < 1e-6 => format!("{size:.0e}"),
            _ => self.labels.figure(&residual.into(), Kind::Number, Digits::Working),
        }
    }

    /// `Break-even volume = Fixed costs / Unit contribution = 8 000 000.00 / 400.00 = 20 000`.
    pub(crate) fn line(&self, explanation: &Explanation) -> String {
        let (name, outcome) = (self.name(&explanation.subject), self.outcome(&explanation.subject));
        let mut steps = self.steps(explanation);
        match explanation.derivation {
            Derivation::Formula(_) => {
                steps.insert(0, name);
                steps.push(outcome);
                steps.dedup();
                steps.join(" = ")
            }
            _ if steps.is_empty() => format!("{name} = {outcome}"),
            _ => format!("{name} = {outcome} ({})", steps.join("; ")),
        }
    }

    /// The line of `explanation`, then those of the named steps it uses that are not yet in `told`.
    pub(crate) fn lines_with_steps(&self, explanation: Explanation, told: &mut Told) -> Vec<String> {
        const MOST_STEPS: usize = 12;
        let (mut lines, mut waiting) = (Vec::new(), std::collections::VecDeque::from([explanation]));
        while let Some(next) = waiting.pop_front().filter(|_| lines.len() <= MOST_STEPS) {
            lines.push(self.line(&next));
            let steps = next
                .operands()
                .into_iter()
                .filter(|operand| matches!(operand.name, Name::Step(..) | Name::Interim));
            let untold = steps.take(MOST_STEPS).filter(|operand| told.insert(operand.identity()));
            waiting.extend(untold.filter_map(|operand| self.report.explain_operand(operand)));
        }
        lines
    }
}

/// The steps of a report whose working has been written.
pub(crate) type Told = std::collections::HashSet<crate::engine::NodeId>;

fn folded<T>(items: &[T], separator: &str, write: &dyn Fn(&T) -> String) -> String {
    match items {
        [first, second, .., last] if items.len() > LONGEST_UNFOLDED => {
            [write(first), write(second), "…".to_owned(), write(last)].join(separator)
        }
        _ => items.iter().map(write).collect::<Vec<_>>().join(separator),
    }
}

fn symbol_and_rank(operator: Operator) -> (&'static str, u8) {
    match operator {
        Operator::And => (" ∧ ", 0),
        Operator::Above => (" > ", 1),
        Operator::AtLeast => (" ≥ ", 1),
        Operator::Below => (" < ", 1),
        Operator::AtMost => (" ≤ ", 1),
        Operator::Equal => (" ≟ ", 1),
        Operator::Unequal => (" ≠ ", 1),
        Operator::Add => (" + ", 2),
        Operator::Subtract => (" − ", 2),
        Operator::Multiply => (" × ", 3),
        Operator::Divide => (" / ", 3),
        Operator::Power => ("^", 5),
    }
}

fn function_name(function: Function) -> &'static str {
    match function {
        Function::Min => "min",
        Function::Max => "max",
        Function::Abs => "abs",
        Function::Round => "round",
        Function::Floor => "floor",
        Function::Ceil => "ceil",
        Function::Sqrt => "√",
        Function::Ln => "ln",
        Function::Exp => "exp",
    }
}

/// A formula with each operand written by `leaf`, and no more brackets than it needs.
pub(crate) fn write(term: &Term, leaf: &dyn Fn(&Operand) -> String) -> String {
    write_within(term, 0, leaf)
}

fn write_within(term: &Term, least_rank: u8, leaf: &dyn Fn(&Operand) -> String) -> String {
    let (text, rank) = match term {
        Term::Operand(operand) => {
            let text = leaf(operand);
            // Bracketed in a power if it holds a space, and anywhere in a formula if it is negative.
            let rank = if text.starts_with('-') {
                1
            } else if text.contains(' ') {
                5
            } else {
                6
            };
            (text, rank)
        }
        Term::Sum(terms, _) => (folded(terms, " + ", &|term| write_within(term, 2, leaf)), 2),
        Term::Negate(inner) => (format!("−{}", write_within(inner, 4, leaf)), 2),
        Term::Call(function, arguments) => (
            format!("{}({})", function_name(*function), folded(arguments, "; ", &|term| write(term, leaf))),
            6,
        ),
        Term::Binary(operator, left, right) => {
            let (symbol, rank) = symbol_and_rank(*operator);
            let (left_rank, right_rank) = match operator {
                Operator::Power => (6, 6),
                Operator::Multiply => (rank, rank),
                _ => (rank, rank + 1),
            };
            (
                format!(
                    "{}{symbol}{}",
                    write_within(left, left_rank, leaf),
                    write_within(right, right_rank, leaf)
                ),
                rank,
            )
        }
    };
    if rank < least_rank { format!("({text})") } else { text }
}

//! A formula as a textbook would set it: in symbols, with a long sum of like terms as Σ.

use super::{Narrator, write};
use crate::engine::{Derivation, Explanation, Name, Operand, Term, Value, decimal};
use crate::text::Side;
use crate::text::write::Digits;

/// Fewer like terms are written out.
const SHORTEST_SERIES: usize = 4;

/// Something in a formula that has a working of its own.
#[derive(Clone)]
pub(crate) enum Part {
    Operand(Operand),
    /// Like terms: what they have in common, their total, and each with the name of its row.
    Series {
        pattern: String,
        total: Operand,
        terms: Vec<Part>,
    },
    Term {
        row: String,
        term: Term,
        whole: Operand,
    },
}

#[derive(Default)]
pub(crate) struct Outline {
    /// What stands between the name and the value: the formula in symbols and in figures, or a rule in words.
    pub(crate) steps: Vec<String>,
    pub(crate) parts: Vec<Part>,
}

fn leaves(term: &Term) -> Vec<&Operand> {
    let mut leaves = Vec::new();
    term.collect_operands(&mut leaves);
    leaves
}

/// Equal for terms that differ only in their rows and constants.
fn shape(term: &Term) -> String {
    write(term, &|operand| match &operand.name {
        Name::Input(path) | Name::Result(path) => format!("{}.{}", path.key, path.leaf()),
        Name::Step(label, _) => (*label).to_owned(),
        Name::Interim | Name::Constant => "#".to_owned(),
    })
}

fn is_whole(operand: &Operand) -> bool {
    matches!(&operand.value, Ok(Value::Number(number)) if number.fract().is_zero())
}

/// For each leaf of two like terms, whether it differs.
fn varying(first: &Term, last: &Term) -> Vec<bool> {
    leaves(first)
        .into_iter()
        .zip(leaves(last))
        .map(|(one, other)| one.name != other.name || one.value != other.value)
        .collect()
}

/// `index` takes the place of the symbol's own.
fn indexed(symbol: String, index: &str) -> String {
    if index.is_empty() || index == "ₜ" && symbol.ends_with('ᵗ') {
        symbol
    } else if let Some(stem) = symbol.strip_suffix("ₜ₋₁") {
        format!("{stem}{index}₋₁")
    } else {
        symbol.trim_end_matches(['ₜ', 'ᵢ', 'ᵗ']).to_owned() + index
    }
}

fn subscript(digits: &str) -> Option<String> {
    digits.chars().map(|digit| char::from_u32(u32::from('₀') + digit.to_digit(10)?)).collect()
}

impl Narrator<'_> {
    /// The textbook's symbol, without the row.
    fn bare_symbol(&self, operand: &Operand) -> Option<String> {
        match operand.name {
            Name::Input(path) => self.labels.symbol(Side::Input, path),
            Name::Result(path) => self.labels.symbol(Side::Result, path),
            Name::Step(label, _) => self.labels.symbol_of_key(label),
            Name::Interim | Name::Constant => None,
        }
    }

    fn row_of(&self, operand: &Operand) -> Option<String> {
        let (side, path) = match &operand.name {
            Name::Input(path) => (Side::Input, path),
            Name::Result(path) => (Side::Result, path),
            Name::Step(_, of) => {
                return of.as_deref().map(|of| crate::text::plain::printable(of).into_owned());
            }
            Name::Interim | Name::Constant => return None,
        };
        let in_list = || {
            Some(self.labels.row(
                self.report,
                Side::Input,
                path.field(side.fields(self.labels.sheet))?.per_row_of?,
                path.item?,
            ))
        };
        in_list().or_else(|| Some(self.labels.row(self.report, side, path.key, path.row()?)))
    }

    /// `CF₃`, `p[rolls]`.
    pub(crate) fn symbol(&self, operand: &Operand) -> Option<String> {
        let row = self.row_of(operand).map(|row| subscript(&row).unwrap_or_else(|| format!("[{row}]")));
        Some(indexed(self.bare_symbol(operand)?, &row.unwrap_or_default()))
    }

    /// Like `figure`, but a whole amount has no hundredths.
    pub(crate) fn brief_figure(&self, operand: &Operand) -> String {
        match &operand.value {
            Ok(value @ Value::Number(number)) if decimal::round(*number, 9).fract().is_zero() => {
                self.labels.figure(value, operand.kind, Digits::Places(0))
            }
            Ok(value @ Value::Number(number))
                if operand.name == Name::Interim && number.abs() >= 1000.into() =>
            {
                self.labels.figure(value, operand.kind, Digits::Places(2))
            }
            _ => self.figure(operand),
        }
    }

    pub(crate) fn outline(&self, explanation: &Explanation) -> Outline {
        match &explanation.derivation {
            Derivation::Formula(term) => self.outline_of(term),
            Derivation::Rule { rule, residual, .. } => {
                let derivation = Derivation::Rule { rule, operands: Vec::new(), residual: *residual };
                let steps = self.steps(&Explanation { subject: explanation.subject.clone(), derivation });
                Outline {
                    steps,
                    parts: explanation.operands().into_iter().cloned().map(Part::Operand).collect(),
                }
            }
            Derivation::Entered | Derivation::Fixed => {
                Outline { steps: self.steps(explanation), parts: Vec::new() }
            }
        }
    }

    pub(crate) fn outline_of(&self, term: &Term) -> Outline {
        let mut series = Vec::new();
        let term = self.gathered(term, &mut series);
        let as_series = |operand: &Operand| {
            let is_it = |part: &&Part| matches!(part, Part::Series { total, .. } if total.identity() == operand.identity());
            series.iter().find(is_it).filter(|_| operand.name == Name::Interim)
        };
        let operands = leaves(&term);
        // Two things with one symbol go by their names.
        let symbols: Vec<_> =
            operands.iter().take(40).filter_map(|own| Some((self.symbol(own)?, &own.name))).collect();
        let in_symbols = |operand: &Operand| match as_series(operand) {
            Some(Part::Series { pattern, .. }) => pattern.clone(),
            _ => {
                let is_own = |own: &String| {
                    symbols.iter().all(|(symbol, name)| symbol != own || **name == operand.name)
                };
                self.symbol(operand).filter(is_own).unwrap_or_else(|| self.name_in_formula(operand))
            }
        };
        let mut steps = vec![write(&term, &in_symbols), write(&term, &|operand| self.brief_figure(operand))];
        steps.dedup();
        let mut seen = std::collections::HashSet::new();
        let named = operands.iter().filter(|own| {
            own.name != Name::Constant && seen.insert((own.identity(), own.name == Name::Interim))
        });
        let parts = named
            .map(|own| as_series(own).cloned().unwrap_or_else(|| Part::Operand((*own).clone())))
            .collect();
        Outline { steps, parts }
    }

    /// What has no name goes by its figure.
    fn name_in_formula(&self, operand: &Operand) -> String {
        if matches!(operand.name, Name::Interim | Name::Constant) {
            self.brief_figure(operand)
        } else {
            self.name(operand)
        }
    }

    /// `term` with each run of like addends as one operand, which is added to `series`.
    fn gathered(&self, term: &Term, series: &mut Vec<Part>) -> Term {
        let mut inner = |term: &Term| Box::new(self.gathered(term, series));
        match term {
            Term::Operand(_) => term.clone(),
            Term::Negate(own) => Term::Negate(inner(own)),
            Term::Binary(operator, left, right) => Term::Binary(*operator, inner(left), inner(right)),
            Term::Call(function, arguments) => {
                Term::Call(*function, arguments.iter().map(|own| *inner(own)).collect())
            }
            Term::Sum(terms, wholes) => {
                let addends: Vec<_> =
                    terms.iter().zip(wholes).map(|(term, whole)| (shape(term), term, whole)).collect();
                let mut kept = Vec::new();
                for run in addends.chunk_by(|one, other| one.0 == other.0) {
                    match self.series(run) {
                        Some((part, total)) => {
                            series.push(part);
                            kept.push(Term::Operand(total));
                        }
                        None => kept.extend(run.iter().map(|(_, term, _)| self.gathered(term, series))),
                    }
                }
                if kept.len() == 1 { kept.remove(0) } else { Term::Sum(kept, Vec::new()) }
            }
        }
    }

    /// The formula of two like terms, with what differs between them indexed by `t`.
    fn general(&self, first: &Term, last: &Term) -> String {
        let (own, varying) = (leaves(first), varying(first, last));
        write(first, &|operand| {
            let varies =
                own.iter().zip(&varying).any(|(leaf, varies)| *varies && std::ptr::eq(*leaf, operand));
            match (self.bare_symbol(operand), &operand.name) {
                _ if !varies => self.symbol(operand).unwrap_or_else(|| self.name_in_formula(operand)),
                (Some(symbol), _) => indexed(symbol, "ₜ"),
                (_, Name::Input(path)) => self.labels.field(Side::Input, *path),
                (_, Name::Result(path)) => self.labels.field(Side::Result, *path),
                (_, Name::Step(label, _)) => self.labels.key(label),
                (_, Name::Constant) => if is_whole(operand) { "t" } else { "wₜ" }.to_owned(),
                (_, Name::Interim) => "xₜ".to_owned(),
            }
        })
    }

    /// The short formula that the first and the last of some named terms have in common.
    fn spelt_out(&self, first: &Term, last: &Term) -> Option<String> {
        const LONGEST: usize = 32;
        let formula = |term: &Term| {
            let Term::Operand(operand) = term else { return None };
            match self.report.explain_operand(operand)?.derivation {
                Derivation::Formula(term @ Term::Binary(..)) => Some(term),
                _ => None,
            }
        };
        let (first, last) =
            formula(first).zip(formula(last)).filter(|(one, other)| shape(one) == shape(other))?;
        Some(self.general(&first, &last)).filter(|own| own.chars().count() <= LONGEST)
    }

    fn series(&self, run: &[(String, &Term, &Operand)]) -> Option<(Part, Operand)> {
        let [(_, first, whole), .., (_, last, _)] = run else { return None };
        if run.len() < SHORTEST_SERIES {
            return None;
        }
        let pattern = match (first, self.general(first, last)) {
            (Term::Operand(_), symbol) => {
                format!("Σ {}", self.spelt_out(first, last).map_or(symbol, |own| format!("({own})")))
            }
            (_, formula) => format!("Σ ({formula})"),
        };
        let varying = varying(first, last);
        let mut total = (*whole).clone();
        let mut values = run.iter().map(|(.., whole)| whole.value.clone());
        total.name = Name::Interim;
        total.value = values
            .try_fold(rust_decimal::Decimal::ZERO, |sum, value| {
                Ok(sum.saturating_add(value?.number().unwrap_or_default()))
            })
            .map(Value::from);
        let term = |(index, (_, term, whole)): (usize, &(String, &Term, &Operand))| match term {
            Term::Operand(operand) => Part::Operand(operand.clone()),
            _ => {
                let row = leaves(term)
                    .into_iter()
                    .zip(&varying)
                    .filter(|(_, varies)| **varies)
                    .find_map(|(leaf, _)| self.row_of(leaf));
                Part::Term {
                    row: row.unwrap_or_else(|| (index + 1).to_string()),
                    term: (*term).clone(),
                    whole: (*whole).clone(),
                }
            }
        };
        Some((
            Part::Series { pattern, total: total.clone(), terms: run.iter().enumerate().map(term).collect() },
            total,
        ))
    }
}

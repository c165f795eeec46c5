//! Reads the working of a number off the trace, one formula at a time.
//!
//! A formula runs down to the nearest values that have names: inputs, results and named steps.

use std::collections::HashMap;
use std::sync::Arc;

use rust_decimal::Decimal;

use super::trace::{NodeId, Step, Trace};
use super::{Function, Kind, Operator, Outcome, Path, Report, Text, Value};

/// Arithmetic nested deeper than this becomes an operand to descend into.
const MAX_DEPTH: usize = 7;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Name {
    Input(Path),
    Result(Path),
    /// A named step or a rule, by its message id, and what it belongs to.
    Step(&'static str, Option<Text>),
    /// Part of a formula too long to show at once.
    Interim,
    Constant,
}

#[derive(Clone, Debug)]
pub(crate) struct Operand {
    pub(crate) name: Name,
    pub(crate) value: Outcome<Value>,
    pub(crate) kind: Kind,

    node: NodeId,
    /// The result in whose row names are looked for first.
    near: Option<Path>,
}

#[derive(Clone, Debug)]
pub(crate) enum Term {
    Operand(Operand),
    Binary(Operator, Box<Term>, Box<Term>),
    Negate(Box<Term>),
    Call(Function, Vec<Term>),
    /// The addends, and each as a whole with its value.
    Sum(Vec<Term>, Vec<Operand>),
}

#[derive(Clone, Debug)]
pub(crate) enum Derivation {
    Entered,
    /// A count, a name or a constant that the worksheet sets down.
    Fixed,
    Formula(Term),
    Rule {
        rule: &'static str,
        operands: Vec<Operand>,
        residual: Option<Decimal>,
    },
}

#[derive(Clone, Debug)]
pub(crate) struct Explanation {
    pub(crate) subject: Operand,
    pub(crate) derivation: Derivation,
}

impl Explanation {
    /// What can be descended into, each once, in the order of the formula.
    pub(crate) fn operands(&self) -> Vec<&Operand> {
        let mut found = Vec::new();
        match &self.derivation {
            Derivation::Formula(term) => term.collect_operands(&mut found),
            Derivation::Rule { operands, .. } => found.extend(operands),
            Derivation::Entered | Derivation::Fixed => {}
        }
        let mut seen = std::collections::HashSet::new();
        found.retain(|operand| operand.name != Name::Constant && seen.insert(operand.node));
        found
    }
}

impl Operand {
    /// Equal for two operands of one report that are the same quantity.
    pub(crate) fn identity(&self) -> NodeId {
        self.node
    }
}

impl Term {
    pub(crate) fn collect_operands<'a>(&'a self, found: &mut Vec<&'a Operand>) {
        match self {
            Self::Operand(operand) => found.push(operand),
            Self::Negate(term) => term.collect_operands(found),
            Self::Binary(_, left, right) => {
                [left, right].into_iter().for_each(|term| term.collect_operands(found))
            }
            Self::Call(_, terms) | Self::Sum(terms, _) => {
                terms.iter().for_each(|term| term.collect_operands(found))
            }
        }
    }
}

/// The trace of a session, and the results of one page that hold each of its nodes.
pub(super) struct Working {
    trace: Arc<Trace>,
    holders: HashMap<NodeId, Vec<Path>>,
}

impl Trace {
    /// Skips what a reader does not see: guards, conditions that held, and the branch not taken.
    pub(crate) fn shown(&self, mut id: NodeId) -> NodeId {
        loop {
            id = match *self.step(id) {
                Step::Guarded { inner, .. } => inner,
                Step::Only { inner, .. } if self.node(inner).value == self.node(id).value => inner,
                Step::Select { condition, yes, no } => match self.node(condition).value {
                    Ok(Value::Flag(true)) => yes,
                    Ok(_) => no,
                    Err(_) => condition,
                },
                _ => return id,
            };
        }
    }
}

impl Report {
    /// This report, which was computed while `trace` was recorded, able to explain its numbers.
    pub(crate) fn with_working(mut self, trace: &Arc<Trace>) -> Self {
        let mut holders: HashMap<_, Vec<_>> = HashMap::new();
        self.visit_cells(&mut |path, _, cell| {
            if cell.node.is_some() {
                holders.entry(trace.shown(cell.node)).or_default().push(path);
            }
        });
        self.working = Some(Arc::new(Working { trace: trace.clone(), holders }));
        self
    }

    /// The working of one result. `None` unless the report was computed with its working.
    pub(crate) fn explain(&self, path: Path) -> Option<Explanation> {
        let (cell, field) = (self.cell(path)?, path.field(self.sheet.results())?);
        let name = Name::Result(path);
        self.explain_operand(&Operand {
            name,
            value: cell.value,
            kind: field.kind,

            node: self.working.as_ref()?.trace.shown(cell.node),
            near: Some(path),
        })
    }

    pub(crate) fn explain_operand(&self, subject: &Operand) -> Option<Explanation> {
        let reader = Reader { report: self, working: self.working.as_deref()?, near: subject.near };
        let derivation = match subject.name {
            Name::Input(_) => Derivation::Entered,
            _ => reader.derivation(subject.node),
        };
        Some(Explanation { subject: subject.clone(), derivation })
    }
}

struct Reader<'a> {
    report: &'a Report,
    working: &'a Working,
    near: Option<Path>,
}

impl Reader<'_> {
    fn step(&self, id: NodeId) -> &Step {
        self.working.trace.step(id)
    }

    fn shown(&self, id: NodeId) -> NodeId {
        self.working.trace.shown(id)
    }

    fn derivation(&self, id: NodeId) -> Derivation {
        match self.step(id) {
            Step::Constant => Derivation::Fixed,
            Step::Rule { rule, operands, residual, .. } => {
                let operands = operands.iter().map(|id| self.operand(self.shown(*id))).collect();
                Derivation::Rule { rule, operands, residual: *residual }
            }
            Step::Named { inner, .. } | Step::Only { inner, .. } if !self.is_named(self.shown(*inner)) => {
                self.derivation(self.shown(*inner))
            }
            _ => Derivation::Formula(self.expand(id, 0)),
        }
    }

    fn is_named(&self, id: NodeId) -> bool {
        self.working.holders.contains_key(&id)
            || matches!(self.step(id), Step::Input { .. } | Step::Named { .. })
    }

    fn term(&self, id: NodeId, depth: usize) -> Term {
        let id = self.shown(id);
        if depth > MAX_DEPTH || self.is_named(id) {
            Term::Operand(self.operand(id))
        } else {
            self.expand(id, depth)
        }
    }

    fn expand(&self, id: NodeId, depth: usize) -> Term {
        let term = |id: &NodeId| self.term(*id, depth + 1);
        match self.step(id) {
            Step::Binary(Operator::Add, left, right) => {
                let addends = self.addends(*left, *right);
                Term::Sum(
                    addends.iter().map(term).collect(),
                    addends.iter().map(|id| self.operand(self.shown(*id))).collect(),
                )
            }
            Step::Binary(operator, left, right) => {
                Term::Binary(*operator, Box::new(term(left)), Box::new(term(right)))
            }
            Step::Negate(inner) => Term::Negate(Box::new(term(inner))),
            Step::Call(function, arguments) => Term::Call(*function, arguments.iter().map(term).collect()),
            Step::Named { inner, .. } | Step::Only { inner, .. } => term(inner),
            Step::Input { path, .. } => Term::Operand(self.operand_named(id, Name::Input(*path))),
            _ => Term::Operand(self.operand(id)),
        }
    }

    /// Flattens ((a + b) + c) + d by a loop, since a sum may have 100 000 terms.
    fn addends(&self, left: NodeId, right: NodeId) -> Vec<NodeId> {
        let (mut left, mut addends) = (self.shown(left), vec![right]);
        while let (false, Step::Binary(Operator::Add, rest, last)) = (self.is_named(left), self.step(left)) {
            addends.push(*last);
            left = self.shown(*rest);
        }
        addends.push(left);
        addends.reverse();
        addends
    }

    /// A closing debt is also the next row's opening debt: the name from the same row reads best.
    fn operand(&self, id: NodeId) -> Operand {
        let holders = self.working.holders.get(&id).map_or(&[][..], Vec::as_slice);
        let shown = || holders.iter().filter(|path| self.report.form.shows_result(path.key, path.column()));
        let beside = |path: &&Path| {
            self.near.is_some_and(|near| near.key == path.key && near.row() == path.row() && near != **path)
        };
        let name = match (shown().find(beside), self.step(id)) {
            (Some(path), _) => Name::Result(*path),
            (_, Step::Input { path, .. }) => Name::Input(*path),
            (_, step) => {
                match (shown().find(|path| path.cell.is_none()), step, shown().next().or(holders.first())) {
                    (Some(scalar), ..) => Name::Result(*scalar),
                    (_, Step::Named { label, of, .. }, _) => Name::Step(label, of.clone()),
                    (.., Some(path)) => Name::Result(*path),
                    (_, Step::Rule { rule, .. }, _) => Name::Step(rule, None),
                    (_, Step::Constant, _) => Name::Constant,
                    _ => Name::Interim,
                }
            }
        };
        self.operand_named(id, name)
    }

    fn operand_named(&self, id: NodeId, name: Name) -> Operand {
        let value = self.working.trace.node(id).value.clone();
        let (field, near) = match name {
            Name::Input(path) => (path.field(self.report.sheet.inputs()), None),
            Name::Result(path) => (path.field(self.report.sheet.results()), Some(path)),
            _ => (None, self.near),
        };
        let kind = match (field, self.step(id)) {
            (Some(field), _) => field.kind,
            (_, Step::Named { kind, .. }) => *kind,
            _ => Kind::Number,
        };
        Operand { name, value, kind, node: id, near }
    }
}

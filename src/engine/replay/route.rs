//! The arithmetic that led to one value, done again with other values at any of its steps.
//!
//! Guards are not checked: this is what someone gets who follows the same working with other figures.

use std::collections::{HashMap, HashSet, VecDeque};

use rust_decimal::Decimal;

use super::exact::{UNDEFINED, binary, call};
use crate::engine::trace::{NodeId, Step, Trace};
use crate::engine::{Num, Value};

pub(crate) struct Route<'a> {
    pub(crate) trace: &'a Trace,
    goal: NodeId,
    nodes: Vec<NodeId>,
}

impl<'a> Route<'a> {
    pub(crate) fn to(trace: &'a Trace, goal: NodeId) -> Self {
        Self { trace, goal, nodes: trace.slice(&[goal], |step| matches!(step, Step::Guards(_))) }
    }

    /// All that the goal depends on, in the order of the trace.
    pub(crate) fn nodes(&self) -> &[NodeId] {
        &self.nodes
    }

    /// The goal and the steps that a reader of its page's working sees, the nearest first.
    pub(crate) fn steps(&self) -> impl Iterator<Item = NodeId> {
        let (mut waiting, mut seen) = (VecDeque::from([self.trace.shown(self.goal)]), HashSet::new());
        std::iter::from_fn(move || {
            let id = waiting.pop_front()?;
            let mut follow = |operand| {
                let operand = self.trace.shown(operand);
                waiting.extend(seen.insert(operand).then_some(operand));
            };
            match self.trace.step(id) {
                Step::Input { .. } => {}
                step @ (Step::Binary(..) | Step::Negate(_) | Step::Call(..)) => step.visit_operands(follow),
                step => step.passes_on().into_iter().for_each(&mut follow),
            }
            Some(id)
        })
    }

    /// The goal's value, had the nodes of `changes` come out as those numbers.
    pub(crate) fn supposing(&self, changes: &[(NodeId, Decimal)]) -> Option<Value> {
        let mut changed: HashMap<_, _> =
            changes.iter().map(|(id, number)| (*id, Some(Value::Number(*number)))).collect();
        let first = changes.iter().map(|(id, _)| *id).min()?;
        for id in self.nodes.iter().copied().skip_while(|id| *id <= first) {
            let mut is_reached = false;
            self.trace.step(id).visit_operands(|operand| is_reached |= changed.contains_key(&operand));
            if is_reached && !changed.contains_key(&id) {
                changed.insert(id, self.redone(id, &changed));
            }
        }
        self.value(self.goal, &changed)
    }

    fn value(&self, id: NodeId, changed: &HashMap<NodeId, Option<Value>>) -> Option<Value> {
        changed.get(&id).cloned().unwrap_or_else(|| self.trace.node(id).value.clone().ok())
    }

    fn redone(&self, id: NodeId, changed: &HashMap<NodeId, Option<Value>>) -> Option<Value> {
        let number = |id: NodeId| match self.value(id, changed) {
            Some(Value::Number(number)) => Num::computed(number),
            Some(Value::Flag(flag)) => i32::from(flag).into(),
            _ => UNDEFINED,
        };
        let rates = |id| match self.trace.step(id) {
            Step::Rates(flows) => flows.rates(flows.amounts.iter().map(|(_, amount)| number(*amount))).ok(),
            _ => None,
        };
        let result = match self.trace.step(id) {
            Step::Binary(operator, left, right) => binary(*operator, number(*left), number(*right)),
            Step::Negate(inner) => -number(*inner),
            Step::Call(function, operands) => match operands[..] {
                [only] => call(*function, number(only), number(only)),
                _ => {
                    operands.iter().map(|id| number(*id)).reduce(|one, other| call(*function, one, other))?
                }
            },
            Step::Rates(_) => rates(id)?.len().into(),
            Step::Rate(series, nth) => *rates(*series)?.get(*nth)?,
            Step::Select { condition, yes, no } => {
                return self
                    .value(if number(*condition).value.ok()?.is_zero() { *no } else { *yes }, changed);
            }
            Step::Only { inner, .. } => return self.value(*inner, changed),
            step => {
                let inner = step.passes_on().filter(|inner| changed.contains_key(inner));
                return self.value(inner.unwrap_or(id), changed);
            }
        };
        let result = result.value.ok()?;
        Some(match self.trace.node(id).value {
            Ok(Value::Flag(_)) => Value::Flag(!result.is_zero()),
            _ => Value::Number(result),
        })
    }
}

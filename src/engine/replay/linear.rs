//! Tells whether a program is linear in its variables within a box, so that a linear solver applies.

use super::{Instruction, Program};
use crate::engine::{Function, Operator, decimal};

/// `constant` + Σ `slopes` × variables.
#[derive(Clone, Debug)]
pub(crate) struct LinearForm {
    pub(crate) constant: f64,
    /// Empty for a constant.
    slopes: Vec<f64>,
}

impl LinearForm {
    fn of(constant: f64) -> Self {
        Self { constant, slopes: Vec::new() }
    }

    pub(crate) fn slope(&self, variable: usize) -> f64 {
        self.slopes.get(variable).copied().unwrap_or(0.0)
    }

    fn as_constant(&self) -> Option<f64> {
        self.slopes.iter().all(|slope| *slope == 0.0).then_some(self.constant)
    }

    /// This form and `other` × `weight`.
    pub(crate) fn plus(&self, other: &Self, weight: f64) -> Self {
        let slopes = (0..self.slopes.len().max(other.slopes.len()))
            .map(|at| self.slope(at) + weight * other.slope(at));
        Self { constant: self.constant + weight * other.constant, slopes: slopes.collect() }
    }

    fn times(&self, factor: f64) -> Self {
        Self::of(0.0).plus(self, factor)
    }

    /// The least and the greatest value.
    fn range(&self, bounds: &[(f64, f64)]) -> (f64, f64) {
        self.slopes.iter().zip(bounds).fold(
            (self.constant, self.constant),
            |(least, most), (slope, (low, high))| {
                (least + (slope * low).min(slope * high), most + (slope * low).max(slope * high))
            },
        )
    }
}

impl Program {
    /// The outputs as linear forms, and whether the guards hold throughout the `bounds` of the variables.
    pub(crate) fn linear_within(&self, bounds: &[(f64, f64)]) -> Option<(Vec<LinearForm>, bool)> {
        let (mut forms, mut is_guarded) = (Vec::<Option<LinearForm>>::new(), true);
        for instruction in &self.instructions {
            let form = linear(*instruction, &forms, bounds);
            is_guarded &= !matches!(instruction, Instruction::Check(..)) || form.is_some();
            forms.push(form);
        }
        Some((self.outputs.iter().map(|output| forms[*output].clone()).collect::<Option<_>>()?, is_guarded))
    }
}

/// A form is defined throughout the box. A check has one if it passes everywhere.
fn linear(
    instruction: Instruction,
    forms: &[Option<LinearForm>],
    bounds: &[(f64, f64)],
) -> Option<LinearForm> {
    let at = |slot: usize| forms[slot].as_ref();
    let gap = |one, other| Some(at(one)?.plus(at(other)?, -1.0).range(bounds));
    let decided =
        |always: bool, never: bool| (always || never).then(|| LinearForm::of(u8::from(always).into()));
    match instruction {
        Instruction::Variable(index) => Some(LinearForm {
            constant: 0.0,
            slopes: (0..=index).map(|at| u8::from(at == index).into()).collect(),
        }),
        Instruction::Constant(number) => number.map(decimal::to_float).map(LinearForm::of),
        Instruction::Negate(inner) => Some(at(inner)?.times(-1.0)),
        Instruction::IsDefined(inner) => at(inner).map(|_| LinearForm::of(1.0)),
        Instruction::Select(condition, yes, no) => {
            at(if at(condition)?.as_constant()? == 0.0 { no } else { yes }).cloned()
        }
        Instruction::Check(one, other) => (gap(one, other)? == (0.0, 0.0)).then(|| LinearForm::of(1.0)),
        Instruction::Call(function @ (Function::Min | Function::Max), one, other) => {
            let (least, most) = gap(one, other)?;
            let is_first_greater = decided(least >= 0.0, most <= 0.0)?.constant == 1.0;
            at(if is_first_greater == (function == Function::Max) { one } else { other }).cloned()
        }
        Instruction::Binary(operator, one, other) => {
            let (left, right, (least, most)) = (at(one)?, at(other)?, gap(one, other)?);
            let (is_apart, is_same) = (least > 0.0 || most < 0.0, least == 0.0 && most == 0.0);
            match operator {
                Operator::Add => Some(left.plus(right, 1.0)),
                Operator::Subtract => Some(left.plus(right, -1.0)),
                Operator::Multiply | Operator::And => match left.as_constant() {
                    Some(factor) => Some(right.times(factor)),
                    None => Some(left.times(right.as_constant()?)),
                },
                Operator::Divide => {
                    right.as_constant().filter(|by| *by != 0.0).map(|by| left.times(1.0 / by))
                }
                Operator::Power => (right.as_constant()? == 0.0).then(|| LinearForm::of(1.0)),
                Operator::Above => decided(least > 0.0, most <= 0.0),
                Operator::AtLeast => decided(least >= 0.0, most < 0.0),
                Operator::Below => decided(most < 0.0, least >= 0.0),
                Operator::AtMost => decided(most <= 0.0, least > 0.0),
                Operator::Equal => decided(is_same, is_apart),
                Operator::Unequal => decided(is_apart, is_same),
            }
        }
        _ => None,
    }
}

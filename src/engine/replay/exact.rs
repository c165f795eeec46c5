//! Runs a program in decimals, with the arithmetic that the worksheets use.

use rust_decimal::{Decimal, dec};

use super::{Instruction, Program};
use crate::engine::{Flag, Function, Num, Operator, Outcome, Reason};

pub(super) const UNDEFINED: Num = Num::undefined(Reason::NOT_USED);

impl Program {
    /// The outputs for other `values` of the variables; `None` if the program is not right for them.
    pub(crate) fn run(&self, values: &[Decimal]) -> Option<Vec<Outcome<Decimal>>> {
        let slots = self.slots(values, true)?;
        Some(self.outputs.iter().map(|output| slots[*output].settled()).collect())
    }

    pub(super) fn slots(&self, values: &[Decimal], is_checked: bool) -> Option<Vec<Num>> {
        let (mut slots, mut rates) = (Vec::<Num>::with_capacity(self.instructions.len()), Vec::new());
        for instruction in &self.instructions {
            slots.push(match *instruction {
                Instruction::Variable(index) => Num::known(*values.get(index)?),
                Instruction::Constant(number) => number.map_or(UNDEFINED, Num::computed),
                // Worksheets take another way round a divisor that has lost its digits.
                Instruction::Binary(Operator::Divide, _, right) if is_checked && is_fading(slots[right]) => {
                    return None;
                }
                Instruction::Binary(operator, left, right) => binary(operator, slots[left], slots[right]),
                Instruction::Negate(inner) => -slots[inner],
                Instruction::Call(function, one, other) => call(function, slots[one], slots[other]),
                Instruction::IsDefined(inner) => i32::from(slots[inner].value.is_ok()).into(),
                Instruction::Select(condition, yes, no) => slots[condition]
                    .value
                    .map_or(UNDEFINED, |truth| slots[if truth.is_zero() { no } else { yes }]),
                Instruction::Rates(series) => {
                    let (flows, amounts) = &self.series[series];
                    let found = flows.rates(amounts.iter().map(|amount| slots[*amount]));
                    let count = found.as_ref().map_or(UNDEFINED, |found| found.len().into());
                    rates.push(found.unwrap_or_default());
                    count
                }
                Instruction::Rate { series, nth } => {
                    rates.get(series)?.get(nth).copied().unwrap_or(UNDEFINED)
                }
                Instruction::Check(one, other) => {
                    let (one, other) = (slots[one], slots[other]);
                    let holds = one
                        .order(&other)
                        .map_or(one.value.is_ok() == other.value.is_ok(), |order| order.is_eq());
                    (holds || !is_checked).then_some(Num::ONE)?
                }
            });
        }
        Some(slots)
    }
}

fn is_fading(divisor: Num) -> bool {
    divisor.value.is_ok_and(|x| x.scale() >= 27 && !x.is_zero() && x.abs() < dec!(0.000001))
}

pub(super) fn binary(operator: Operator, left: Num, right: Num) -> Num {
    let truth = |flag: Flag| flag.select(Num::ONE, Num::ZERO);
    match operator {
        Operator::Add => left + right,
        Operator::Subtract => left - right,
        Operator::Multiply | Operator::And => left * right,
        Operator::Divide => left / right,
        Operator::Power => left.pow(right),
        Operator::Above => truth(left.is_above(right)),
        Operator::AtLeast => truth(left.is_at_least(right)),
        Operator::Below => truth(left.is_below(right)),
        Operator::AtMost => truth(left.is_at_most(right)),
        Operator::Equal => truth(left.is_equal_to(right)),
        Operator::Unequal => truth(left.differs_from(right)),
    }
}

pub(super) fn call(function: Function, one: Num, other: Num) -> Num {
    match function {
        Function::Min => one.min(other),
        Function::Max => one.max(other),
        Function::Abs => one.abs(),
        Function::Round => other.count().map_or(UNDEFINED, |places| one.round(places as u32)),
        Function::Floor => one.floor(),
        Function::Ceil => one.ceil(),
        Function::Sqrt => one.sqrt(),
        Function::Ln => one.ln(),
        Function::Exp => one.exp(),
    }
}

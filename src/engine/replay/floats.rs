//! Runs a program on many trials at once, in floats. Undefined is NaN.
//!
//! Floats cannot tell a tie from a near miss. Each slot therefore has a scale: the size of the terms
//! that went into it. A difference within `TIE` of the scale is a tie, and one within `EDGE` makes the
//! trial unsure, so that it is done again in decimals.

use std::array::from_fn;
use std::sync::Arc;

use rust_decimal::Decimal;

use super::{Instruction, Program, Slot};
use crate::engine::{Function, Operator, decimal};

pub(crate) const LANES: usize = 64;
type Lanes = [f64; LANES];
/// Not zero where a trial is unsure. As wide as a float, so that loops over both are vectorised.
type Doubts = [u64; LANES];

const TIE: f64 = 2e-14;
const EDGE: f64 = 2e-12;
/// Beyond it a decimal is about to overflow.
const LARGEST: f64 = 1e27;

pub(crate) struct FloatProgram {
    program: Arc<Program>,
    scales: Vec<f64>,
    /// Slots take turns in registers, so that a long schedule stays in the processor's cache.
    register_of: Vec<usize>,
    /// With the constants in place.
    registers: Vec<Lanes>,
}

/// The first output in each lane; `None` where the program is not right, or not surely so.
type Outputs = [Option<f64>; LANES];

impl FloatProgram {
    /// `typical` values of the variables give the scales.
    pub(crate) fn new(program: &Arc<Program>, typical: &[Decimal]) -> Self {
        let values = program.slots(typical, false).unwrap_or_default();
        let size = |slot: Slot| values.get(slot).and_then(|value| value.to_float()).unwrap_or(0.0).abs();
        let mut scales: Vec<f64> = Vec::with_capacity(values.len());
        for (slot, instruction) in program.instructions.iter().enumerate() {
            let inherited = match *instruction {
                Instruction::Binary(Operator::Add | Operator::Subtract, one, other)
                | Instruction::Call(Function::Min | Function::Max | Function::Abs, one, other)
                | Instruction::Select(_, one, other) => scales[one].max(scales[other]),
                Instruction::Negate(inner) => scales[inner],
                Instruction::Binary(Operator::Multiply, one, other) => {
                    (scales[one] * size(other)).max(size(one) * scales[other])
                }
                Instruction::Binary(Operator::Divide, one, other) => {
                    scales[one].max(size(slot) * scales[other]) / size(other)
                }
                Instruction::Binary(Operator::Power, base, exponent) => {
                    size(slot) * size(exponent) * scales[base] / size(base)
                }
                Instruction::Rate { .. } | Instruction::Call(Function::Ln, ..) => 1.0,
                _ => 0.0,
            };
            scales.push(size(slot).max(if inherited.is_finite() { inherited } else { 0.0 }));
        }
        let (register_of, registers) = allocate(program);
        Self { program: program.clone(), scales, register_of, registers }
    }

    /// Gives a function that runs one batch; `variable` fills the lanes of each. An output that only
    /// noise parts from zero or from `threshold` becomes that.
    pub(crate) fn runner(&self, threshold: f64) -> impl FnMut(&dyn Fn(usize) -> Lanes) -> Outputs {
        let mut registers = self.registers.clone();
        move |variable| {
            let doubts = self.run(&mut registers, variable);
            let Some(&output) = self.program.outputs.first() else { return [None; LANES] };
            let (values, noise) = (&registers[self.register_of[output]], TIE * self.scales[output]);
            from_fn(|lane| {
                let value = values[lane];
                let settled = [threshold, 0.0].into_iter().find(|mark| (value - mark).abs() <= noise);
                (doubts[lane] == 0 && (value.is_nan() || value.abs() < LARGEST))
                    .then(|| settled.unwrap_or(value))
            })
        }
    }

    fn run(&self, registers: &mut [Lanes], variable: &dyn Fn(usize) -> Lanes) -> Doubts {
        let (mut doubts, mut rates) = ([0; LANES], Vec::<[Vec<f64>; LANES]>::new());
        for (slot, instruction) in self.program.instructions.iter().enumerate() {
            let at = |slot: Slot| &registers[self.register_of[slot]];
            let scale = |one: Slot, other: Slot| self.scales[one].max(self.scales[other]);
            registers[self.register_of[slot]] = match *instruction {
                Instruction::Constant(_) => continue,
                Instruction::Variable(index) => variable(index),
                Instruction::Binary(Operator::Divide, one, other) => {
                    let signs = signs(at(other), &[0.0; LANES], self.scales[other], &mut doubts);
                    let quotients = pairs(at(one), at(other), |a, b| a / b);
                    pairs(&quotients, &signs, |quotient, sign| if sign == 0.0 { f64::NAN } else { quotient })
                }
                Instruction::Binary(operator, one, other) => {
                    binary(operator, at(one), at(other), scale(one, other), &mut doubts)
                }
                Instruction::Negate(inner) => each(at(inner), |a| -a),
                Instruction::Call(function, one, other) => {
                    call(function, at(one), at(other), self.scales[one], &mut doubts)
                }
                Instruction::IsDefined(inner) => each(at(inner), |a| if a.is_nan() { 0.0 } else { 1.0 }),
                Instruction::Select(condition, yes, no) => {
                    let (condition, yes, no) = (at(condition), at(yes), at(no));
                    from_fn(|lane| {
                        0.0 * condition[lane] + if condition[lane] == 0.0 { no[lane] } else { yes[lane] }
                    })
                }
                Instruction::Rates(series) => {
                    let (flows, amounts) = &self.program.series[series];
                    let found: [Vec<f64>; LANES] = from_fn(|lane| {
                        let amounts = amounts.iter().map(|amount| at(*amount)[lane]);
                        let found = (doubts[lane] == 0).then(|| flows.rough_rates(amounts)).flatten();
                        doubts[lane] |= u64::from(found.is_none());
                        found.unwrap_or_default()
                    });
                    let counts = from_fn(|lane| found[lane].len() as f64);
                    rates.push(found);
                    counts
                }
                Instruction::Rate { series, nth } => from_fn(|lane| {
                    rates.get(series).and_then(|found| found[lane].get(nth)).copied().unwrap_or(f64::NAN)
                }),
                Instruction::Check(one, other) => {
                    let (found, recorded, tie) = (at(one), at(other), TIE * scale(one, other));
                    for lane in 0..LANES {
                        let (found, recorded) = (found[lane], recorded[lane]);
                        let holds = ((found - recorded).abs() <= tie) | (found.is_nan() & recorded.is_nan());
                        doubts[lane] |= u64::from(!holds);
                    }
                    if doubts.iter().all(|doubt| *doubt != 0) {
                        break;
                    }
                    continue;
                }
            };
        }
        doubts
    }
}

/// The register of each slot, and the registers.
fn allocate(program: &Program) -> (Vec<usize>, Vec<Lanes>) {
    let mut last_use: Vec<usize> = (0..program.instructions.len()).collect();
    for (slot, instruction) in program.instructions.iter().enumerate() {
        program.visit_operands(*instruction, |operand| last_use[operand] = slot);
    }
    program.outputs.iter().for_each(|output| last_use[*output] = usize::MAX);
    let (mut register_of, mut registers, mut free) = (Vec::new(), Vec::new(), Vec::new());
    for (slot, instruction) in program.instructions.iter().enumerate() {
        let mut fresh = |value: f64| {
            registers.push([value; LANES]);
            registers.len() - 1
        };
        if let Instruction::Constant(number) = instruction {
            last_use[slot] = usize::MAX;
            register_of.push(fresh(number.map_or(f64::NAN, decimal::to_float)));
            continue;
        }
        register_of.push(free.pop().unwrap_or_else(|| fresh(0.0)));
        let mut release = |done: Slot| {
            if last_use[done] == slot {
                last_use[done] = usize::MAX;
                free.push(register_of[done]);
            }
        };
        program.visit_operands(*instruction, &mut release);
        release(slot);
    }
    (register_of, registers)
}

#[inline(always)]
fn each(values: &Lanes, apply: impl Fn(f64) -> f64) -> Lanes {
    from_fn(|lane| apply(values[lane]))
}

#[inline(always)]
fn pairs(left: &Lanes, right: &Lanes, apply: impl Fn(f64, f64) -> f64) -> Lanes {
    from_fn(|lane| apply(left[lane], right[lane]))
}

/// The differences, in which a tie is exactly zero.
#[inline(always)]
fn signs(left: &Lanes, right: &Lanes, scale: f64, doubts: &mut Doubts) -> Lanes {
    from_fn(|lane| {
        let (gap, size) = (left[lane] - right[lane], left[lane].abs());
        let scale = if size > scale { size } else { scale };
        let is_tie = gap.abs() <= TIE * scale;
        doubts[lane] |= u64::from(!is_tie & (gap.abs() <= EDGE * scale));
        if is_tie { 0.0 } else { gap }
    })
}

fn bounded(values: Lanes, doubts: &mut Doubts) -> Lanes {
    doubts.iter_mut().zip(values).for_each(|(doubt, value)| *doubt |= u64::from(value.abs() > LARGEST));
    values
}

#[inline(always)]
fn binary(operator: Operator, left: &Lanes, right: &Lanes, scale: f64, doubts: &mut Doubts) -> Lanes {
    let [below, tie, above] = match operator {
        Operator::Add => return pairs(left, right, |a, b| a + b),
        Operator::Subtract => return pairs(left, right, |a, b| a - b),
        Operator::Multiply | Operator::And => return pairs(left, right, |a, b| a * b),
        Operator::Divide => return pairs(left, right, |a, b| a / b),
        // `powf` would turn an undefined base to the power of 0 into 1.
        Operator::Power => return bounded(pairs(left, right, |a, b| a.powf(b) + 0.0 * (a + b)), doubts),
        Operator::Above => [0.0, 0.0, 1.0],
        Operator::AtLeast => [0.0, 1.0, 1.0],
        Operator::Below => [1.0, 0.0, 0.0],
        Operator::AtMost => [1.0, 1.0, 0.0],
        Operator::Equal => [0.0, 1.0, 0.0],
        Operator::Unequal => [1.0, 0.0, 1.0],
    };
    let truth = |gap: f64| {
        if gap < 0.0 {
            below
        } else if gap > 0.0 {
            above
        } else {
            tie + gap
        }
    };
    each(&signs(left, right, scale, doubts), truth)
}

fn call(function: Function, one: &Lanes, other: &Lanes, scale: f64, doubts: &mut Doubts) -> Lanes {
    match function {
        Function::Min => pairs(one, other, |a, b| if a < b { a } else { b + 0.0 * a }),
        Function::Max => pairs(one, other, |a, b| if a > b { a } else { b + 0.0 * a }),
        Function::Abs => each(one, f64::abs),
        Function::Floor => floor(one, scale, doubts),
        Function::Ceil => each(&floor(&each(one, |a| -a), scale, doubts), |a| -a),
        Function::Round => {
            let unit = 10_f64.powi(other[0] as i32);
            let units = floor(&each(one, |a| a.abs() * unit + 0.5), scale * unit, doubts);
            pairs(&units, one, |units, a| (units / unit).copysign(a))
        }
        Function::Sqrt => each(&signs(one, &[0.0; LANES], scale, doubts), f64::sqrt),
        Function::Ln => {
            each(&signs(one, &[0.0; LANES], scale, doubts), |a| if a > 0.0 { a.ln() } else { f64::NAN })
        }
        Function::Exp => bounded(each(one, f64::exp), doubts),
    }
}

#[inline(always)]
fn floor(values: &Lanes, scale: f64, doubts: &mut Doubts) -> Lanes {
    // Adding 1.5 × 2⁵² leaves no room for a fraction, and needs no library call.
    const SHIFT: f64 = 6_755_399_441_055_744.0;
    let nearest = each(values, |a| (a + SHIFT) - SHIFT);
    pairs(
        &nearest,
        &signs(values, &nearest, scale, doubts),
        |whole, gap| if gap < 0.0 { whole - 1.0 } else { whole },
    )
}

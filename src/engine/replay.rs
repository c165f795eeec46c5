//! A trace cut down to what lies between a few inputs and a few results, to be run on other values.
//!
//! Whatever no varied input reaches is a constant. A run is right only if every check passes.

mod exact;
mod floats;
mod linear;
mod route;

use std::collections::HashMap;
use std::sync::Arc;

use rust_decimal::Decimal;

pub(crate) use self::floats::{FloatProgram, LANES};
pub(crate) use self::linear::LinearForm;
pub(crate) use self::route::Route;
use super::trace::{CashFlows, NodeId, Step, Trace};
use super::{Function, Operator, Path, Text, Value, decimal};

/// The position of the instruction that gives a value.
type Slot = usize;

/// Higher whole powers are left to `pow`.
const HIGHEST_PRODUCT: i64 = 1200;

/// Truth is 1 or 0, and any other value that is no number has a code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Instruction {
    Variable(usize),
    /// `None` is undefined.
    Constant(Option<Decimal>),
    Binary(Operator, Slot, Slot),
    Negate(Slot),
    /// A function of one value has it twice.
    Call(Function, Slot, Slot),
    IsDefined(Slot),
    Select(Slot, Slot, Slot),
    /// The number of rates of one of the program's series.
    Rates(usize),
    Rate {
        series: usize,
        nth: usize,
    },
    /// The two must be equal, or both undefined.
    Check(Slot, Slot),
}

pub(crate) struct Program {
    instructions: Vec<Instruction>,
    /// Each with the slots of its amounts.
    series: Vec<(Arc<CashFlows>, Vec<Slot>)>,
    outputs: Vec<Slot>,
}

/// What a program is to compute.
pub(crate) struct Goal<'a> {
    pub(crate) outputs: &'a [NodeId],
    /// Further guards that must hold.
    pub(crate) guards: NodeId,
    /// Which variable an input cell is, if any.
    pub(crate) variable: &'a dyn Fn(&Text, Path) -> Option<usize>,
}

impl Program {
    pub(crate) fn new(trace: &Trace, goal: &Goal<'_>) -> Self {
        let program = Self { instructions: Vec::new(), series: Vec::new(), outputs: Vec::new() };
        let mut compiler = Compiler {
            trace,
            program,
            live: vec![None; trace.positions()],
            known: HashMap::new(),
            powers: HashMap::new(),
            codes: HashMap::new(),
        };
        let variable = |step: &Step| match step {
            Step::Input { page, path, .. } => (goal.variable)(page, *path),
            _ => None,
        };
        // An undefined result keeps its reason only while nothing on the way to it turns.
        let keeps_reason = goal.outputs.iter().any(|output| trace.node(*output).value.is_err());
        for id in trace.slice(&[goal.outputs, &[goal.guards]].concat(), |step| variable(step).is_some()) {
            let node = trace.node(id);
            compiler.live[id.position()] = match variable(&node.step) {
                Some(index) => node.value.is_ok().then(|| compiler.emit(Instruction::Variable(index))),
                None => compiler.compile(&node.step),
            };
            if keeps_reason && !matches!(node.step, Step::Binary(Operator::Add | Operator::Subtract, ..)) {
                compiler.check_if_defined(id);
            }
        }
        for output in goal.outputs {
            compiler.check_if_defined(*output);
            let slot = compiler.slot(*output);
            compiler.program.outputs.push(slot);
        }
        compiler.program
    }

    fn visit_operands(&self, instruction: Instruction, visit: impl FnMut(Slot)) {
        match instruction {
            Instruction::Variable(_) | Instruction::Constant(_) | Instruction::Rate { .. } => {}
            Instruction::Negate(one) | Instruction::IsDefined(one) => [one].into_iter().for_each(visit),
            Instruction::Binary(_, one, other)
            | Instruction::Call(_, one, other)
            | Instruction::Check(one, other) => [one, other].into_iter().for_each(visit),
            Instruction::Select(condition, yes, no) => [condition, yes, no].into_iter().for_each(visit),
            Instruction::Rates(series) => self.series[series].1.iter().copied().for_each(visit),
        }
    }
}

struct Compiler<'a> {
    trace: &'a Trace,
    program: Program,
    /// The slot of each node that a variable reaches.
    live: Vec<Option<Slot>>,
    known: HashMap<Instruction, Slot>,
    powers: HashMap<(Slot, i64), Slot>,
    codes: HashMap<String, usize>,
}

impl Compiler<'_> {
    /// The same instruction is never there twice.
    fn emit(&mut self, instruction: Instruction) -> Slot {
        let instructions = &mut self.program.instructions;
        *self.known.entry(instruction).or_insert_with(|| {
            instructions.push(instruction);
            instructions.len() - 1
        })
    }

    /// The value that the node had when it was recorded.
    fn recorded(&mut self, id: NodeId) -> Slot {
        let number = self.trace.node(id).value.as_ref().ok().map(|value| match value {
            Value::Number(number) => *number,
            Value::Flag(flag) => u8::from(*flag).into(),
            other => {
                let next = self.codes.len();
                (*self.codes.entry(format!("{other:?}")).or_insert(next)).into()
            }
        });
        self.emit(Instruction::Constant(number))
    }

    fn slot(&mut self, id: NodeId) -> Slot {
        self.live[id.position()].unwrap_or_else(|| self.recorded(id))
    }

    fn check_if_defined(&mut self, id: NodeId) {
        if let Some(slot) = self.live[id.position()] {
            let was_defined = u8::from(self.trace.node(id).value.is_ok()).into();
            let sides = [Instruction::IsDefined(slot), Instruction::Constant(Some(was_defined))]
                .map(|own| self.emit(own));
            self.emit(Instruction::Check(sides[0], sides[1]));
        }
    }

    /// `None` for a constant.
    fn compile(&mut self, step: &Step) -> Option<Slot> {
        if let Some(inner) = step.passes_on() {
            return self.live[inner.position()];
        }
        let mut is_live = false;
        step.visit_operands(|operand| is_live |= self.live[operand.position()].is_some());
        is_live.then_some(())?;
        let instruction = match step {
            Step::Guards(guards) => {
                for guard in guards {
                    let Some(slot) = self.live[guard.position()] else { continue };
                    let recorded = self.recorded(*guard);
                    self.emit(Instruction::Check(slot, recorded));
                }
                return None;
            }
            Step::Binary(Operator::Power, base, exponent) if let Some(times) = self.few_times(*exponent) => {
                let base = self.slot(*base);
                return Some(self.product(base, times));
            }
            Step::Binary(operator, left, right) => {
                Instruction::Binary(*operator, self.slot(*left), self.slot(*right))
            }
            Step::Negate(inner) => Instruction::Negate(self.slot(*inner)),
            Step::IsDefined(inner) => Instruction::IsDefined(self.slot(*inner)),
            Step::Call(function, arguments) => {
                let slots: Vec<_> = arguments.iter().map(|argument| self.slot(*argument)).collect();
                let call = |left, right| self.emit(Instruction::Call(*function, left, right));
                return if let [only] = slots[..] {
                    [only, only].into_iter().reduce(call)
                } else {
                    slots.into_iter().reduce(call)
                };
            }
            Step::Select { condition, yes, no } => {
                Instruction::Select(self.slot(*condition), self.slot(*yes), self.slot(*no))
            }
            Step::Only { inner, condition } => Instruction::Select(
                self.slot(*condition),
                self.slot(*inner),
                self.emit(Instruction::Constant(None)),
            ),
            Step::Rates(flows) => {
                let amounts = flows.amounts.iter().map(|(_, amount)| self.slot(*amount)).collect();
                self.program.series.push((flows.clone(), amounts));
                Instruction::Rates(self.program.series.len() - 1)
            }
            Step::Rate(rates, nth) => match self.program.instructions[self.live[rates.position()]?] {
                Instruction::Rates(series) => Instruction::Rate { series, nth: *nth },
                _ => return None,
            },
            _ => return None,
        };
        Some(self.emit(instruction))
    }

    fn few_times(&self, exponent: NodeId) -> Option<i64> {
        let number = self.trace.node(exponent).value.as_ref().ok()?.number();
        let fixed = number.filter(|_| self.live[exponent.position()].is_none());
        fixed.and_then(decimal::to_whole).filter(|times| (1..=HIGHEST_PRODUCT).contains(times))
    }

    /// A series of discount factors costs one multiplication each.
    fn product(&mut self, base: Slot, times: i64) -> Slot {
        if times == 1 {
            return base;
        }
        if let Some(known) = self.powers.get(&(base, times)) {
            return *known;
        }
        let part = if self.powers.contains_key(&(base, times - 1)) { times - 1 } else { times / 2 };
        let (one, other) = (self.product(base, part), self.product(base, times - part));
        let power = self.emit(Instruction::Binary(Operator::Multiply, one, other));
        self.powers.insert((base, times), power);
        power
    }
}

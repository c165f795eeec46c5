//! One trial of a model by the worksheets themselves, with its trace or without.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use rust_decimal::Decimal;

use super::{Readings, column};
use crate::engine::replay::{Goal, Program};
use crate::engine::trace::{self, NodeId, Trace};
use crate::engine::{Cell, Entry, Fault, Guards, Path, Problem, Reason, Report, Sheet, Text, Value};
use crate::formula::Expression;
use crate::session::{Address, Document, Pass, Solution, Solver};
use crate::text::Side;
use crate::whatif::cause::Why;
use crate::whatif::rules::standing_faults;
use crate::whatif::{Cause, Quantity, Subject};

pub(super) struct Recording {
    trace: Trace,
    outputs: Vec<NodeId>,
    guards: NodeId,
    pub(super) readings: Readings,
}

#[derive(Clone)]
pub(super) struct Computation {
    document: Document,
    solver: Solver,
    question: Arc<Asked>,
    /// The faults that were there before any trial, by page. They are looked for once a trial has a fault.
    standing: HashMap<Text, HashSet<Fault>>,
    pub(super) count: usize,
}

struct Asked {
    /// The cell that takes each value.
    varied: Vec<Address>,
    /// The other pages whose rules the values may break.
    ruled: Vec<Text>,
    result: Address,
    sheet: &'static Sheet,
    formulas: Vec<Expression>,
}

impl Computation {
    pub(super) fn new(subject: &Subject, inputs: &[&Quantity], formulas: Vec<Expression>) -> Self {
        let (mut document, result) = (subject.document.clone(), subject.result.address.clone());
        let mut cell = |input: &&Quantity| {
            let factor = input.is_column.then(|| column::drive(&mut document, &input.address));
            factor.flatten().unwrap_or_else(|| input.address.clone())
        };
        let varied = inputs.iter().map(&mut cell).collect();
        let mut ruled: Vec<_> = inputs.iter().map(|input| input.address.page.clone()).collect();
        ruled.sort();
        ruled.dedup();
        ruled.retain(|page| *page != result.page);
        let question = Arc::new(Asked { varied, ruled, result, sheet: subject.result.sheet, formulas });
        Self { document, solver: Solver::default(), question, standing: HashMap::new(), count: 0 }
    }

    pub(super) fn compute(&mut self, values: &[Decimal]) -> Readings {
        let mut solver = std::mem::take(&mut self.solver);
        let readings = self.run(values, &mut solver, &mut Vec::new());
        self.solver = solver;
        readings
    }

    pub(super) fn record(&mut self, values: &[Decimal]) -> Recording {
        let mut outputs = Vec::new();
        let ((readings, guards), trace) =
            trace::record(|| Guards::around(|| self.run(values, &mut Solver::default(), &mut outputs)));
        Recording { trace, outputs, guards: guards.node(), readings }
    }

    /// The recording may be that of another model of the same result.
    pub(super) fn program(&self, recording: &Recording) -> Program {
        let mut by_path: HashMap<Path, Vec<usize>> = HashMap::new();
        let varied = &self.question.varied;
        varied.iter().enumerate().for_each(|(index, cell)| by_path.entry(cell.path).or_default().push(index));
        let variable = |page: &Text, path: Path| {
            let is_it = |index: &&usize| self.document.is_same_input(&varied[**index], page);
            by_path.get(&path)?.iter().find(is_it).copied()
        };
        let goal = Goal { outputs: &recording.outputs, guards: recording.guards, variable: &variable };
        Program::new(&recording.trace, &goal)
    }

    fn run(&mut self, values: &[Decimal], solver: &mut Solver, outputs: &mut Vec<NodeId>) -> Readings {
        let Self { document, question, standing, count, .. } = self;
        *count += 1;
        question
            .varied
            .iter()
            .zip(values)
            .for_each(|(cell, value)| document.set(cell, Entry::Value((*value).into())));
        let (document, mut pass) = (&*document, solver.pass(document));
        // Values that break a rule give no result, even one that the rule leaves defined.
        let mut keeps_rules = |page: &Text, report: &Report| {
            let broken = broken_rule(report, || {
                let find = || trace::unrecorded(|| standing_faults(document, &question.varied, page));
                &*standing.entry(page.clone()).or_insert_with(find)
            });
            broken.map_or(Ok(()), |fault| Err(Cause { sheet: report.sheet, why: Why::Refused(fault) }))
        };
        for page in question.ruled.iter().filter_map(|name| document.page(name)) {
            let report = &pass.solve(page).report;
            report.watch_faults();
            keeps_rules(&page.name, report)?;
        }
        let (result, cause) = (&question.result, |why| Cause { sheet: question.sheet, why });
        let solution = pass.solve(document.page(&result.page).ok_or_else(|| cause(Why::NoSuchRow))?);
        let mut readings = vec![read(&solution, result, outputs).map_err(cause)?];
        keeps_rules(&result.page, &solution.report)?;
        for formula in &question.formulas {
            readings.push(evaluate(&mut pass, formula, &result.page, outputs).map_err(cause)?);
        }
        Ok(readings)
    }
}

/// A rule across fields that the trial's values break. It may name another cell than the one varied.
fn broken_rule<'a>(report: &Report, standing: impl FnOnce() -> &'a HashSet<Fault>) -> Option<Fault> {
    let mut broken = report.faults.iter().filter(|own| matches!(own.problem, Problem::Rule(_))).peekable();
    broken.peek()?;
    let standing = standing();
    broken.find(|fault| !standing.contains(fault)).copied()
}

fn evaluate(
    pass: &mut Pass<'_>,
    formula: &Expression,
    home: &Text,
    outputs: &mut Vec<NodeId>,
) -> Result<Decimal, Why> {
    let number = pass.evaluate(formula, Some(home)).0.and_then(|datum| datum.number());
    let number = number.map_err(|message| Why::BrokenFormula(message.into()))?;
    outputs.push(number.on_trace());
    number.passed_on().map_err(Why::Undefined)
}

fn read(solution: &Solution, at: &Address, outputs: &mut Vec<NodeId>) -> Result<Decimal, Why> {
    let report = &solution.report;
    let refused = |fault: &Fault| match solution.errors.get(&fault.path) {
        Some(error) => Why::BrokenLink(fault.path, Box::new(error.clone())),
        None => Why::Refused(*fault),
    };
    let cell = if at.side == Side::Result {
        report.linked(&at.page, at.path).ok_or(Why::NoSuchRow)?
    } else {
        report.watch_faults();
        report.fault_at(at.path).map_or(Ok(()), |fault| Err(refused(fault)))?;
        let value = report.inputs.effective(at.path).ok_or(Why::Undefined(Reason::Blank(at.path.leaf())))?;
        Cell::of_input(&at.page, at.path, 0, value.clone())
    };
    outputs.push(cell.node());
    match cell.passed_on() {
        Ok(Value::Number(number)) => Ok(number),
        Ok(_) => Err(Why::NoSuchRow),
        Err(Reason::Invalid(key))
            if let Some(fault) = report.faults.iter().find(|own| own.path.leaf() == key) =>
        {
            Err(refused(fault))
        }
        Err(reason) => Err(Why::Undefined(reason)),
    }
}

//! A replay that passes its guards gives what the worksheet gives.

use std::sync::Arc;

use rust_decimal::{Decimal, dec};

use super::samples::known_inputs;
use super::{Dice, assert_none, sheets_under_test};
use crate::engine::replay::{FloatProgram, Goal, LANES, Program};
use crate::engine::trace::{self, NodeId};
use crate::engine::{Entry, Field, Inputs, Kind, Path, Sheet, Text, Value, decimal};

type Variable = (Path, &'static Field, Decimal);

fn variables(inputs: &Inputs, is_wanted: fn(Kind) -> bool) -> Vec<Variable> {
    let mut found = Vec::new();
    inputs.visit(&mut |path, field, _| {
        let number = inputs.effective(path).and_then(Value::number).filter(|own| field.admits(*own));
        // A default that follows another input is no variable until it is typed.
        let is_free = field.dated_by.is_none() || !inputs.get(path).is_blank();
        found.extend(number.filter(|_| is_wanted(field.kind) && is_free).map(|number| (path, field, number)));
    });
    found
}

/// Each numeric or true-or-false result with its program.
fn programs(
    sheet: &'static Sheet,
    inputs: &Inputs,
    varied: &[Variable],
    dice: &mut Dice,
) -> Vec<(Path, Arc<Program>)> {
    let (outputs, trace) = trace::record(|| {
        let (report, mut outputs) = (sheet.compute(inputs), Vec::new());
        report.visit(&mut |path, field, _| {
            let is_taken = path.cell.is_none() || dice.below(report.row_count(path.key) * 3) == 0;
            if is_taken && field.kind.is_numeric() {
                outputs.extend(report.linked(&Text::default(), path).map(|cell| (path, cell.node())));
            }
        });
        outputs
    });
    let variable = |_: &Text, path| varied.iter().position(|own| own.0 == path);
    let program =
        |node| Program::new(&trace, &Goal { outputs: &[node], guards: NodeId::NONE, variable: &variable });
    outputs.into_iter().map(|(path, node)| (path, Arc::new(program(node)))).collect()
}

/// Some of the variables moved a little, a lot, to zero or across it.
fn moved(varied: &[Variable], dice: &mut Dice) -> Vec<Decimal> {
    let one_in = 1 + dice.below(varied.len().max(1));
    let value = |&(_, field, present): &Variable| {
        let share = Decimal::new(dice.below(2001) as i64 - 1000, 3);
        let new = match (dice.below(one_in), dice.below(8)) {
            (1.., _) => present,
            (_, 0) => Decimal::ZERO,
            (_, 1) => present * share + share,
            (_, 2 | 3) => present * (Decimal::ONE + share),
            _ => present * (Decimal::ONE + share * dec!(0.03)),
        };
        let new = if field.kind == Kind::Integer { new.trunc() } else { new };
        if field.admits(new) { new } else { present }
    };
    varied.iter().map(value).collect()
}

#[test]
fn a_replay_that_passes_its_guards_equals_a_recomputation() {
    let (mut dice, mut flaws, mut counts) = (Dice::new(), Vec::new(), [0; 3]);
    let rounds = std::env::var("FUZZ_ROUNDS").map_or(4, |rounds| rounds.parse().unwrap());
    for sheet in sheets_under_test() {
        let known = known_inputs(sheet);
        for inputs in (0..rounds).map(|_| &known[dice.below(known.len())]).collect::<Vec<_>>() {
            let varied = variables(inputs, Kind::is_numeric);
            let programs = programs(sheet, inputs, &varied, &mut dice);
            let trials: Vec<_> = (0..6).map(|_| moved(&varied, &mut dice)).collect();
            let recompute = |values: &Vec<Decimal>| {
                let mut inputs = inputs.clone();
                varied
                    .iter()
                    .zip(values)
                    .for_each(|(own, value)| inputs.set(own.0, Entry::Value((*value).into())));
                sheet.compute(&inputs)
            };
            let reports: Vec<_> = trials.iter().map(recompute).collect();
            for (path, program) in &programs {
                let floats = FloatProgram::new(program, &Vec::from_iter(varied.iter().map(|own| own.2)));
                let lanes = |index: usize| {
                    std::array::from_fn::<_, LANES, _>(|lane| decimal::to_float(trials[lane % 6][index]))
                };
                let rough = floats.runner(0.0)(&lanes);
                for ((values, report), rough) in trials.iter().zip(&reports).zip(rough) {
                    let right = report.get(*path).and_then(|own| own.ok()?.number());
                    let exact = program.run(values).map(|outputs| outputs[0].ok());
                    let rough = rough.map(|own| decimal::from_float(own).filter(|_| own.is_finite()));
                    for (found, tolerance) in [(exact, dec!(1e-17)), (rough, dec!(1e-8))] {
                        let Some(found) = found else { continue };
                        let is_near = |(one, other): (Decimal, Decimal)| {
                            (one - other).abs() <= tolerance * other.abs().max(Decimal::ONE)
                        };
                        if found != right && !found.zip(right).is_some_and(is_near) {
                            let moved = varied.iter().zip(values).filter(|(own, value)| own.2 != **value);
                            let moved: Vec<_> =
                                moved.map(|(own, value)| format!("{}={value}", own.0)).take(6).collect();
                            flaws.push(format!(
                                "{}.{path}: {found:?} is not {right:?} ({tolerance}) at {moved:?}",
                                sheet.id
                            ));
                        }
                    }
                    counts = [
                        counts[0] + 1,
                        counts[1] + usize::from(exact.is_some()),
                        counts[2] + usize::from(rough.is_some()),
                    ];
                }
            }
        }
    }
    flaws.dedup_by_key(|flaw| flaw.split(':').next().map(str::to_owned));
    assert_none(&flaws);
    assert!(
        counts[1] * 3 > counts[0] && counts[2] * 10 > counts[1] * 9,
        "too few replays to mean much: {counts:?}"
    );
}

//! The working that a user reads, done over again, gives the value that it shows.

use std::collections::HashSet;

use rust_decimal::{Decimal, dec};

use super::samples::known_inputs;
use super::{assert_none, sheets_under_test};
use crate::engine::{Derivation, Explanation, Function, Kind, Name, Num, Operator, Report, Term, Value};
use crate::text::working::Narrator;
use crate::text::{Labels, Language};

/// `None` for a formula with dates or comparisons in it.
fn evaluate(term: &Term) -> Option<Num> {
    let all = |terms: &[Term]| terms.iter().map(evaluate).collect::<Option<Vec<_>>>();
    Some(match term {
        Term::Operand(operand) => Num::known(operand.value.as_ref().ok()?.number()?),
        Term::Negate(inner) => -evaluate(inner)?,
        Term::Sum(terms, _) => all(terms)?.into_iter().sum(),
        Term::Binary(operator, left, right) => match (operator, evaluate(left)?, evaluate(right)?) {
            (Operator::Add, left, right) => left + right,
            (Operator::Subtract, left, right) => left - right,
            (Operator::Multiply, left, right) => left * right,
            (Operator::Divide, left, right) => left / right,
            (Operator::Power, left, right) => left.pow(right),
            _ => return None,
        },
        Term::Call(function, terms) => match (function, all(terms)?) {
            (Function::Min, values) => Num::least(values),
            (Function::Max, values) => Num::greatest(values),
            (Function::Round, values) => values[0].round(values[1].count().ok()? as u32),
            (Function::Abs, values) => values[0].abs(),
            (Function::Floor, values) => values[0].floor(),
            (Function::Ceil, values) => values[0].ceil(),
            (Function::Sqrt, values) => values[0].sqrt(),
            (Function::Ln, values) => values[0].ln(),
            (Function::Exp, values) => values[0].exp(),
        },
    })
}

fn flaw(explanation: &Explanation) -> Option<String> {
    let Ok(Value::Number(shown)) = explanation.subject.value else { return None };
    match &explanation.derivation {
        Derivation::Formula(term) => {
            let redone = evaluate(term)?.value();
            let is_same =
                redone.is_ok_and(|redone| (redone - shown).abs() <= dec!(1e-6) + dec!(1e-12) * shown.abs());
            (!is_same).then(|| format!("gives {redone:?}"))
        }
        Derivation::Fixed if matches!(explanation.subject.name, Name::Result(_)) => {
            let is_plain =
                explanation.subject.kind == Kind::Integer || [Decimal::ZERO, Decimal::ONE].contains(&shown);
            (!is_plain).then(|| "has no working".to_owned())
        }
        _ => None,
    }
}

/// Explains the results in the first and last rows, and everything that they lead to.
fn flaws(report: &Report) -> Vec<String> {
    let narrators =
        Language::ALL.map(|language| Narrator { labels: Labels::new(report.sheet, language), report });
    let (mut waiting, mut seen, mut flaws) = (Vec::new(), HashSet::new(), Vec::new());
    report.visit(&mut |path, _, _| {
        if path.row().is_none_or(|row| row < 12 || row + 2 >= report.row_count(path.key)) {
            waiting.push(report.explain(path).unwrap());
        }
    });
    while let Some(explanation) = waiting.pop() {
        let [_, line] = narrators.map(|narrator| narrator.line(&explanation));
        flaws.extend(flaw(&explanation).map(|flaw| format!("{}: {line} {flaw}", report.sheet.id)));
        let steps = explanation
            .operands()
            .into_iter()
            .filter(|operand| !matches!(operand.name, Name::Result(_)))
            .take(20);
        waiting.extend(
            steps
                .filter(|operand| seen.insert(operand.identity()))
                .filter_map(|operand| report.explain_operand(operand)),
        );
    }
    flaws.truncate(3);
    flaws
}

#[test]
fn each_step_of_the_working_gives_the_value_it_shows() {
    let reports = sheets_under_test()
        .flat_map(|sheet| known_inputs(sheet).into_iter().map(|inputs| sheet.compute_with_working(&inputs)));
    assert_none(&reports.flat_map(|report| flaws(&report)).collect::<Vec<_>>());
}

#[test]
fn recording_the_working_changes_no_result() {
    for sheet in sheets_under_test() {
        for inputs in known_inputs(sheet) {
            let recorded = sheet.compute_with_working(&inputs);
            sheet.compute(&inputs).visit(&mut |path, _, value| {
                assert_eq!(recorded.get(path), Some(value), "{}: {path}", sheet.id)
            });
        }
    }
}

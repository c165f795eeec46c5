//! Answers as JSON. Keys may be added in later releases, but never change.

use rust_decimal::Decimal;
use serde_json::{Map, Value as Json, json};

use crate::exchange::json::value;
use crate::text::Language;
use crate::whatif::bridge::{Bridge, Change};
use crate::whatif::compare::{Comparison, Line};
use crate::whatif::optimise::{Constraint, Optimised, Standing, Variable};
use crate::whatif::seek::{Outcome, Point, Sought};
use crate::whatif::simulation::{Simulation, Summary};
use crate::whatif::sweep::{Axis, Table};
use crate::whatif::tornado::{Bar, End, Tornado};
use crate::whatif::{Answer, Audience, Finding, Reading, Subject};

fn number(number: impl Into<Option<Decimal>>) -> Json {
    number.into().map_or(Json::Null, |number| value(&number.into()))
}

fn reading(reading: &Reading) -> Json {
    number(reading.as_ref().ok().copied())
}

pub(crate) fn answer(answer: &Answer, language: Language) -> Json {
    let subject = &answer.subject;
    let mut object = match &answer.finding {
        Finding::Seek(sought) => seek(sought, subject, language),
        Finding::Sweep(table) => sweep(table, subject, language),
        Finding::Tornado(own) => tornado(own),
        Finding::Simulate(own) => simulation(own, language),
        Finding::Optimise(own) => optimised(own, language),
        Finding::Bridge(own) => bridge(own),
    };
    object["tool"] = answer.tool().id().into();
    object["result"] = subject.result.name.path.as_str().into();
    object["present_result"] = number(subject.result.present);
    match answer.finding {
        Finding::Seek(_) => object["target"] = number(subject.target),
        Finding::Optimise(_) | Finding::Bridge(_) => {}
        _ => object["threshold"] = number(subject.target),
    }
    object["scenario"] = subject.document.scenario().map(|scenario| &*scenario.name).into();
    object
}

fn seek(sought: &Sought, subject: &Subject, language: Language) -> Json {
    let point = |point: &Point| json!({"value": number(point.input), "reached": number(point.result)});
    let solution = sought.outcome.solution();
    json!({
        "value": number(solution.map(|point| point.input)),
        "reached": number(solution.map(|point| point.result)),
        "exact": matches!(sought.outcome, Outcome::Exact(_)),
        "step": match &sought.outcome {
            Outcome::Step(near, far) => json!([point(near), point(far)]),
            _ => Json::Null,
        },
        "remark": sought.remark(subject, Audience::Programs).map(|remark| remark.text(language)),
        "vary": sought.input.name.path,
        "present": number(sought.input.present),
    })
}

fn sweep(table: &Table, subject: &Subject, language: Language) -> Json {
    let axis = |axis: &Axis| {
        let values: Json = axis.values.iter().map(|own| number(*own)).collect();
        json!({"vary": axis.input.name.path, "present": number(axis.input.present), "values": values})
    };
    let (mut undefined, mut crossings) = (Vec::new(), Vec::new());
    for (row, cells) in table.cells.iter().enumerate() {
        for (column, cell) in cells.iter().enumerate() {
            if let Err(cause) = cell {
                undefined.push(json!({"row": row + 1, "column": column + 1, "reason": cause.text(language)}));
            } else if table.crosses(row, column, subject.target) {
                crossings.push(json!({"row": row + 1, "column": column + 1}));
            }
        }
    }
    json!({
        "rows": axis(&table.plan.rows),
        "columns": table.plan.columns.as_ref().map(axis),
        "values": table.cells.iter().map(|row| row.iter().map(reading).collect::<Json>()).collect::<Json>(),
        "crossings": crossings,
        "undefined": undefined,
    })
}

fn tornado(tornado: &Tornado) -> Json {
    let end = |end: &End| json!({"value": number(end.input), "result": reading(&end.result)});
    let bar = |bar: &Bar| {
        json!({
            "vary": bar.input.name.path,
            "present": number(bar.input.present),
            "low": end(&bar.ends[0]),
            "high": end(&bar.ends[1]),
            "other_swing": bar.other_swing(tornado.swing).map(|shares| shares.map(number)),
            "spread": number(bar.spread),
            "switching_value": number(bar.switching),
            "switching_change": number(bar.margin()),
        })
    };
    json!({
        "swing": number(tornado.swing),
        "inputs": tornado.bars.iter().map(bar).collect::<Json>(),
        "without_effect": tornado.idle.iter().map(|input| input.name.path.as_str()).collect::<Json>(),
    })
}

fn simulation(simulation: &Simulation, language: Language) -> Json {
    let (plan, summary) = (&simulation.plan, simulation.summary.as_ref());
    let inputs = plan.draws.iter().enumerate().map(|(index, (input, own))| {
        let parameters: Json = own.figures().into_iter().map(number).collect();
        json!({"vary": input.name.path, "distribution": own.shape(), "parameters": parameters, "variance_share": number(simulation.shares.get(index).copied())})
    });
    let name = |draw: usize| plan.draws.get(draw).map(|(input, _)| input.name.path.as_str());
    let pairs = plan.correlations.pairs.iter();
    let pairs =
        pairs.map(|(one, other, value)| json!({"vary": [name(*one), name(*other)], "value": number(*value)}));
    let causes = simulation
        .causes
        .iter()
        .map(|(cause, trials)| json!({"reason": cause.text(language), "trials": trials}));
    let percentiles = summary.iter().flat_map(|summary| &summary.percentiles);
    let bins = summary.iter().flat_map(|summary| &summary.histogram);
    json!({
        "trials": plan.trials,
        "seed": plan.seed,
        "inputs": inputs.collect::<Json>(),
        "sampling": plan.sampling.id(),
        "correlations": pairs.collect::<Json>(),
        "other_variance_share": number(simulation.other_share()),
        "probability_of_failure": number(simulation.probability_of_failure()),
        "standard_error": number(summary.and_then(|own| own.standard_error)),
        "undefined": simulation.undefined,
        "undefined_reasons": causes.collect::<Json>(),
        "mean": number(summary.map(|own| own.mean)),
        "standard_deviation": number(summary.and_then(|own| own.deviation)),
        "minimum": number(summary.map(|own| own.least)),
        "maximum": number(summary.map(|own| own.greatest)),
        "percentiles": percentiles.map(|(rank, own)| (rank.to_string(), number(*own))).collect::<Map<_, _>>(),
        "miss": plan.miss.id(),
        "probability_of_missing": number(summary.map(Summary::probability_of_missing)),
        "histogram": bins.map(|bin| json!({"from": number(bin.from), "to": number(bin.to), "trials": bin.trials})).collect::<Json>(),
    })
}

fn optimised(Optimised { plan, outcome }: &Optimised, language: Language) -> Json {
    let best = outcome.as_ref().ok();
    let input = |(index, own): (usize, &Variable)| {
        json!({
            "vary": own.input.name.path,
            "value": number(best.and_then(|best| best.point.inputs.get(index).copied())),
            "present": number(own.input.present),
            "low": number(own.low),
            "high": number(own.high),
            "whole": own.is_whole,
        })
    };
    let constraint = |(index, own): (usize, &Constraint)| {
        let standing = best.and_then(|best| best.point.standings.get(index));
        json!({
            "constraint": own.written(Language::English),
            "left": number(standing.map(|own| own.sides[0])),
            "right": number(standing.map(|own| own.sides[1])),
            "slack": number(standing.map(Standing::slack)),
            "binds": standing.map(Standing::binds),
            "shadow_price": number(best.and_then(|best| best.shadow_prices.as_ref()?.get(index).copied())),
        })
    };
    json!({
        "value": number(best.map(|best| best.point.result)),
        "proved": best.is_some_and(|best| best.is_proved),
        "goal": plan.goal.id(),
        "inputs": plan.variables.iter().enumerate().map(input).collect::<Json>(),
        "constraints": plan.constraints.iter().enumerate().map(constraint).collect::<Json>(),
        "remark": outcome.as_ref().err().map(|remark| remark.text(language)),
    })
}

fn bridge(bridge: &Bridge) -> Json {
    let effect = |(change, effect): &(Change, Decimal)| {
        let [from, to] = change.values.each_ref().map(|own| own.as_ref().map_or(Json::Null, value));
        json!({"vary": change.name.path, "effect": number(*effect), "from": from, "to": to})
    };
    json!({
        "base": number(bridge.base),
        "value": number(bridge.scenario),
        "difference": number(bridge.difference()),
        "exact": bridge.is_exact,
        "effects": bridge.effects.iter().map(effect).collect::<Json>(),
    })
}

pub(crate) fn comparison(comparison: &Comparison) -> Json {
    let line = |line: &Line| {
        json!({
            "path": line.name.path,
            "values": line.values.iter().map(|own| own.as_ref().map_or(Json::Null, value)).collect::<Json>(),
            "differences": (0..line.values.len()).map(|scenario| number(line.difference(scenario))).collect::<Json>(),
        })
    };
    json!({
        "scenarios": comparison.scenarios.iter().map(|name| name.as_deref()).collect::<Json>(),
        "inputs": comparison.inputs.iter().map(line).collect::<Json>(),
        "results": comparison.results.iter().map(line).collect::<Json>(),
    })
}

//! Published problems. `tools/compare_optima.py` solves the same file with SciPy.

use serde_json::Value as Json;

use super::*;
use crate::whatif::optimise::{Optimised, Optimum};

fn optimised(document: &Document, setup: &Setup) -> Result<Optimum, String> {
    let Finding::Optimise(Optimised { outcome, .. }) = Answer::to(document, setup).unwrap().finding else {
        panic!()
    };
    outcome.map_err(|message| message.text(Language::English))
}

fn solve(problem: &Json) -> Result<Optimum, String> {
    let texts = |key: &str| {
        Vec::from_iter(problem[key].as_array().into_iter().flatten().map(|own| own.as_str().unwrap()))
    };
    let (vary, objective) = (texts("vary"), format!("={}", problem["objective"].as_str().unwrap()));
    let names = vary.iter().map(|own| own.split_once('=').unwrap().0);
    let document = scratchpad(&Vec::from_iter(
        names.clone().map(|name| (name, "1")).chain([("result", objective.as_str())]),
    ));
    let mut setup = setup(&document, Tool::Optimise, "result", &vary, "");
    setup.vary.iter_mut().zip(names).for_each(|(own, name)| own.whole = texts("whole").contains(&name));
    setup.constraints = texts("subject_to").into_iter().map(str::to_owned).collect();
    setup.goal = problem["goal"].as_str().unwrap().to_owned();
    optimised(&document, &setup)
}

#[test]
fn published_problems_reach_their_optima() {
    let problems: Vec<Json> = serde_json::from_str(include_str!("../../../tests/optima.json")).unwrap();
    for problem in &problems {
        let (name, best) = (&problem["name"], solve(problem).unwrap());
        let right: Decimal = problem["optimum"].to_string().parse().unwrap();
        assert!(
            (best.point.result - right).abs() <= dec!(0.000001) * right.abs().max(Decimal::ONE),
            "{name}: {}",
            best.point.result
        );
        let relations = problem["subject_to"].as_array().into_iter().flatten().map(Json::to_string);
        for (relation, own) in relations.zip(&best.point.standings) {
            let [left, right] = own.sides;
            assert!(
                if relation.contains("<=") {
                    left <= right
                } else {
                    !relation.contains(">=") || left >= right
                },
                "{name}: {relation}"
            );
        }
        assert_eq!(best.is_proved, problem["proved"] == true, "{name}");
    }
}

#[test]
fn a_linear_programme_has_slack_and_shadow_prices() {
    let best = solve(&serde_json::json!({
        "vary": ["x=0:100", "y=0:100"], "goal": "maximise", "objective": "3*x+5*y",
        "subject_to": ["x <= 4", "2*y <= 12", "3*x+2*y <= 18"],
    }))
    .unwrap();
    assert_eq!(best.point.inputs, [dec!(2), dec!(6)]);
    assert_eq!(
        Vec::from_iter(best.point.standings.iter().map(|own| own.slack())),
        [dec!(2), dec!(0), dec!(0)]
    );
    assert_eq!(best.shadow_prices.unwrap(), [dec!(0), dec!(1.5), dec!(1)]);
}

#[test]
fn no_feasible_point_names_a_constraint() {
    for (objective, constraints, named) in [
        ("x+y", ["x+y >= 5", "x >= 11"], "x >= 11 cannot be met within"),
        ("x+y", ["x+y <= 5", "x+2*y >= 12"], "x+2*y >= 12 cannot be met together"),
        ("x*y", ["x >= 1", "x*y >= 101"], "x*y >= 101 was not met"),
    ] {
        let problem = serde_json::json!({"vary": ["x=0:10", "y=0:10"], "goal": "minimise", "objective": objective, "subject_to": constraints});
        let refusal = solve(&problem).err().unwrap();
        assert!(refusal.contains(named), "{refusal}");
    }
}

#[test]
fn a_branch_within_the_bounds_is_not_taken_for_linear() {
    let problem = serde_json::json!({"vary": ["x=0:10"], "goal": "maximise", "objective": "INDEX([x;30-x;x]; 1+(x>8)+(x>9))"});
    let best = solve(&problem).unwrap();
    assert!(!best.is_proved && best.point.result > dec!(21.99), "{}", best.point.result);
}

#[test]
fn a_linked_model_is_optimised_under_constraints_on_its_results() {
    let document = study();
    let mut setup = setup(&document, Tool::Optimise, "price", &["price=10:30"], "");
    (setup.goal, setup.constraints) =
        ("minimise".into(), vec!["project.irr >= 15%".into(), "project.npv >= 0".into()]);
    let best = optimised(&document, &setup).unwrap();
    assert!(best.point.standings[0].binds() && !best.point.standings[1].binds());
    assert!((best.point.standings[0].sides[0] - dec!(0.15)).abs() < dec!(0.0000001));
    setup.constraints = vec!["project.npv > 0".into()];
    assert!(refusal(&document, &setup).contains("<=, >= or ="));
}

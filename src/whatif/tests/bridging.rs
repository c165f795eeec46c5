use super::*;
use crate::session::Scenario;

fn bridged(document: &Document, result: &str) -> bridge::Bridge {
    let Finding::Bridge(found) =
        Answer::to(document, &setup(document, Tool::Bridge, result, &[], "")).unwrap().finding
    else {
        panic!()
    };
    assert_eq!(found.effects.iter().map(|own| own.1).sum::<Decimal>(), found.difference());
    found
}

fn changed(mut document: Document, changes: &[(&str, &str)]) -> Document {
    document.scenarios.push_back(Scenario::named("other".into()));
    document.active = Some(document.scenarios.len() - 1);
    changes.iter().for_each(|(cell, text)| enter(&mut document, cell, text));
    document
}

#[test]
fn a_joint_effect_is_shared_equally_also_with_a_formula() {
    let base = scratchpad(&[
        ("price", "10"),
        ("volume", "100"),
        ("fixed", "300"),
        ("profit", "=price*volume-fixed"),
    ]);
    let found =
        bridged(&changed(base, &[("price", "=base*1.2"), ("volume", "150"), ("fixed", "330")]), "profit");
    let effects: Vec<_> =
        found.effects.iter().map(|(own, effect)| (own.name.label(Language::English), *effect)).collect();
    assert_eq!(effects, [("volume", dec!(550)), ("price", dec!(250)), ("fixed", dec!(-30))]);
    assert!(found.is_exact);
}

#[test]
fn a_changed_choice_has_its_effect() {
    let found = bridged(
        &changed(study(), &[("tax-depreciation.method", "straight-line"), ("price", "19")]),
        "project.npv",
    );
    assert!(found.effects[0].1 > dec!(1000000) && found.effects[1].1 < dec!(-10000));
}

#[test]
fn many_changes_are_sampled_and_still_add_up() {
    let names: Vec<_> = (1..=14).map(|index| format!("x{index}")).collect();
    let formula = format!("=x1*x2+{}", names[2..].join("+"));
    let rows: Vec<_> =
        names.iter().map(|name| (name.as_str(), "1")).chain([("y", formula.as_str())]).collect();
    let found = bridged(
        &changed(scratchpad(&rows), &Vec::from_iter(names.iter().map(|name| (name.as_str(), "3")))),
        "y",
    );
    assert!(!found.is_exact);
    assert_eq!(Vec::from_iter(found.effects.iter().map(|own| own.1).take(3)), [dec!(4), dec!(4), dec!(2)]);
}

#[test]
fn a_bridge_needs_a_scenario_with_a_result() {
    let document = function("4", "SQRT(x)");
    let asked = setup(&document, Tool::Bridge, "y", &[], "");
    assert!(refusal(&document, &asked).contains("has none"));
    assert!(refusal(&changed(document, &[("x", "-4")]), &asked).contains("undefined in the scenario"));
}

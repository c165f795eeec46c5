//! Models across links: replays, columns as drivers, whole periods and `base`.

use super::model::Model;
use super::*;
use crate::topics::tests::Dice;

fn quantities(document: &Document, setup: &Setup) -> (Subject, Vec<Quantity>) {
    let at = |place| Quantity::at(document, place, &mut Solver::default()).unwrap();
    let subject = Subject { document: document.clone(), result: at(&setup.result), target: Decimal::ZERO };
    (subject, setup.vary.iter().map(|own| at(&own.cell)).collect())
}

#[test]
fn a_model_of_any_sample_agrees_with_the_session() {
    let mut dice = Dice::new();
    for name in assets::sample_names() {
        let document = file::read(&assets::sample(&name).unwrap()).unwrap().0;
        for page in &document.pages {
            let solver = &mut Solver::default();
            let results = quantity::numeric_cells(page, &solver.solve(&document, page).report, Side::Result);
            let free = quantity::free_inputs(&document, &page.name, solver);
            let Some(result) = results.first().filter(|_| !free.is_empty()) else { continue };
            let mut setup = Setup::new("sweep", result.into());
            let picked: std::collections::BTreeSet<_> =
                (0..4).map(|_| &free[dice.below(free.len())]).collect();
            setup.vary.extend(picked.into_iter().map(|at| Varied::new(at.into(), String::new())));
            let (subject, inputs) = quantities(&document, &setup);
            let mut model = Model::new(&subject, &inputs);
            for _ in 0..8 {
                let mut value =
                    |input| tornado::swung(input, Decimal::new(1 + dice.below(60) as i64, 2))[dice.below(2)];
                let values: Vec<_> = inputs.iter().map(&mut value).collect();
                let right = Model::new(&subject, &inputs).recomputed(&values).map(|all| all[0]);
                assert_agree(model.at(&values).ok(), right.ok(), (&name, &page.name, &values));
            }
        }
    }
}

#[test]
fn a_linked_study_is_computed_once_for_hundreds_of_trials() {
    let document = study();
    for result in ["project.npv", "project.irr", "project.payback"] {
        let (subject, inputs) =
            quantities(&document, &setup(&document, Tool::Sweep, result, &["price", "line_cost"], ""));
        let mut model = Model::new(&subject, &inputs);
        for step in (0..200).map(Decimal::from) {
            model.at(&[dec!(17.5) + step / dec!(100), dec!(5900001) + step * dec!(777)]).unwrap();
        }
        assert_eq!(model.computations(), 1, "{result}");
    }
}

#[test]
fn a_condition_in_a_formula_stays_live_and_a_broken_branch_is_guarded() {
    for (formula, computations) in
        [("IF(x>5; x*2; 100-x)", 1), ("IF(x>5; x*2; nothing)", 2), ("INDEX([7;8;9]; x/4)", 3)]
    {
        let document = function("6", formula);
        let (subject, inputs) = quantities(&document, &setup(&document, Tool::Sweep, "y", &["x"], ""));
        let mut model = Model::new(&subject, &inputs);
        for x in [6, 7, 9, 2, 1, 10, 3].map(Decimal::from) {
            assert_eq!(
                model.at(&[x + dec!(0.5)]).ok(),
                recomputed(&document, &[(&inputs[0], x + dec!(0.5))], &subject.result),
                "{formula}"
            );
        }
        assert_eq!(model.computations(), computations, "{formula}");
    }
}

#[test]
fn a_column_is_one_factor_on_typed_and_linked_cells() {
    let document = study();
    let (subject, table) = table(
        &document,
        &setup(&document, Tool::Sweep, "project.npv", &["project.years.*.costs=0;1;1.1"], ""),
    );
    let input = &table.plan.rows.input;
    assert_eq!((input.name.path.as_str(), input.present), ("project.years.*.costs", Some(Decimal::ONE)));
    assert_agree(table.value(1, 0), subject.result.present, "as it is");
    let mut dearer = document.clone();
    enter(&mut dearer, "unit_cost", "12.65");
    enter(&mut dearer, "overhead", "825000");
    assert_agree(table.value(2, 0), recomputed(&dearer, &[], &subject.result), "a tenth more");

    let mut document = example("appraisal");
    enter(&mut document, "flows.2.amount", "=flows.1.amount");
    let Answer { subject, finding: Finding::Seek(sought) } =
        Answer::to(&document, &setup(&document, Tool::Seek, "npv", &["flows.*.amount"], "0")).unwrap()
    else {
        panic!()
    };
    let factor = sought.outcome.solution().unwrap().input;
    assert!(recomputed(&document, &[(&sought.input, factor)], &subject.result).unwrap().abs() < dec!(0.005));
    let twice = setup(&document, Tool::Tornado, "npv", &["flows.*.amount", "flows.1.amount"], "");
    assert!(refusal(&document, &twice).contains("twice"));
}

#[test]
fn a_term_moves_by_whole_periods() {
    let mut document = example("loan");
    for (cell, text) in [("principal", "2000000"), ("rate", "4"), ("years", "3"), ("frequency", "yearly")] {
        enter(&mut document, cell, text);
    }
    let Finding::Tornado(found) =
        Answer::to(&document, &setup(&document, Tool::Tornado, "payment", &["years", "rate"], ""))
            .unwrap()
            .finding
    else {
        panic!()
    };
    assert_eq!(found.bars[0].ends.each_ref().map(|end| end.input), [dec!(2), dec!(4)]);
    assert_eq!(found.bars[0].other_swing(found.swing), Some([dec!(-0.33333333), dec!(0.33333333)]));
    assert_eq!(found.bars[1].other_swing(found.swing), None);

    let text = r#"(format: 1, pages: [(sheet: "annuity", inputs: {"payment": "1000", "rate": "5%", "years": "5"})])"#;
    let document = file::read(text).unwrap().0;
    let Finding::Seek(sought) =
        Answer::to(&document, &setup(&document, Tool::Seek, "future_value", &["years"], "12577.89"))
            .unwrap()
            .finding
    else {
        panic!()
    };
    assert_eq!(sought.outcome.solution().unwrap().input, dec!(10));
}

#[test]
fn base_is_the_value_that_a_scenario_overrides() {
    let value = |document: &Document, at| {
        Solver::default().value(document, &locate(document, Side::Input, at).unwrap())
    };
    let mut document = study();
    document.active = Some(2);
    enter(&mut document, "price", "=base*1.1");
    enter(&mut document, "project.rate", "=základ+1%");
    assert_eq!(value(&document, "price"), Ok(dec!(19.8).into()));
    // 60 % at 15 % and 40 % at 9 % after tax, as the scenario has them.
    assert_eq!(value(&document, "project.rate"), Ok(dec!(0.12844).into()));
    document.active = None;
    enter(&mut document, "price", "20");
    enter(&mut document, "overhead", "=base");
    assert!(value(&document, "overhead").is_err(), "the base overrides nothing");
    document.active = Some(2);
    assert_eq!(value(&document, "price"), Ok(dec!(22).into()));
}

#[test]
fn a_new_simulation_draws_the_inputs_that_matter_most() {
    let document = study();
    let cursor = Place::from(&locate(&document, Side::Result, "project.npv").unwrap());
    let drawn = start::setup(Tool::Simulate, &document, &cursor, None, &mut Solver::default()).vary;
    let Finding::Tornado(found) = Answer::to(&document, &document.setups.setups[2]).unwrap().finding else {
        panic!()
    };
    let top = found.bars.iter().take(3).map(|bar| bar.input.place());
    assert_eq!(Vec::from_iter(drawn.into_iter().map(|own| own.cell)), Vec::from_iter(top));
}

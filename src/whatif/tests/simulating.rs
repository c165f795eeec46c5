use super::*;
use crate::whatif::simulation::{Simulation, Summary};

pub(super) fn simulate(document: &Document, setup: &Setup, threads: usize) -> Simulation {
    let mut question = Question::new(document, setup, &mut Solver::default()).unwrap();
    if let Plan::Simulate(plan) = &mut question.plan {
        plan.threads = threads;
    }
    let watch = Watch::default();
    let Finding::Simulate(simulation) = question.answer(&watch).unwrap().finding else { panic!() };
    assert_eq!(watch.percent_done(), 100);
    simulation
}

pub(super) fn drawn(formula: &str, distribution: &str, trials: usize) -> Simulation {
    let document = function("10", formula);
    let mut setup = setup(&document, Tool::Simulate, "y", &[&format!("x={distribution}")], "9");
    setup.trials = trials.to_string();
    simulate(&document, &setup, 2)
}

#[test]
fn the_answer_depends_on_the_seed_and_not_on_the_threads() {
    let document = study();
    let mut setup = document.setups.setups[3].clone();
    setup.trials = "150".into();
    let summary = simulate(&document, &setup, 1).summary.unwrap();
    assert_eq!(simulate(&document, &setup, 3).summary.unwrap(), summary);
    setup.seed = "2".into();
    assert_ne!(simulate(&document, &setup, 1).summary.unwrap().mean, summary.mean);
}

/// A saved study must give the same figures in every release and on every machine.
#[test]
fn the_draws_of_a_seed_never_change() {
    let means = ["uniform:0:1", "triangular:0:1:4", "normal:0:1"]
        .map(|own| drawn("x", own, 100).summary.unwrap().mean);
    assert_eq!(means, [dec!(0.5043119), dec!(1.6649367), dec!(-0.0287706)]);
}

#[test]
fn each_distribution_has_its_mean_deviation_and_tail() {
    for (distribution, mean, deviation, below_nine) in [
        ("uniform:8:12", dec!(10), dec!(1.1547), dec!(0.25)),
        ("triangular:8:9:13", dec!(10), dec!(1.0801), dec!(0.2)),
        ("normal:10:1", dec!(10), dec!(1), dec!(0.1587)),
        ("", dec!(10), dec!(0.4082), dec!(0)),
    ] {
        let summary: Summary = drawn("x", distribution, 4000).summary.unwrap();
        assert!((summary.mean - mean).abs() < dec!(0.06), "{distribution}: {summary:?}");
        assert!((summary.deviation.unwrap() - deviation).abs() < dec!(0.04), "{distribution}: {summary:?}");
        assert!(
            (summary.probability_of_missing() - below_nine).abs() < dec!(0.025),
            "{distribution}: {summary:?}"
        );
        let missing = summary.histogram.iter().filter(|bin| bin.to <= dec!(9));
        assert_eq!(missing.map(|bin| bin.trials).sum::<usize>(), summary.misses);
        assert_eq!(summary.histogram.iter().map(|bin| bin.trials).sum::<usize>(), 4000);
    }
}

#[test]
fn outliers_near_a_pole_do_not_squeeze_the_histogram() {
    let summary = drawn("1/x", "uniform:-1:1", 1000).summary.unwrap();
    let counts = || summary.histogram.iter().map(|bin| bin.trials);
    assert!(summary.greatest > dec!(100) && counts().max() < Some(400), "{summary:?}");
    assert_eq!(counts().sum::<usize>(), summary.trials);
    assert!(summary.histogram.iter().any(|bin| bin.from == dec!(9)), "the threshold is an edge");
}

#[test]
fn percentiles_interpolate_and_one_trial_has_no_deviation() {
    let two = drawn("x", "uniform:0:1", 2).summary.unwrap();
    assert!(two.percentiles.contains(&(25, two.least + (two.greatest - two.least) / dec!(4))));
    assert_eq!(
        drawn("x", "uniform:3:3", 1).summary.map(|own| (own.mean, own.deviation)),
        Some((dec!(3), None))
    );
}

#[test]
fn undefined_trials_are_counted_with_their_reasons() {
    let document = example("appraisal");
    let mut setup = setup(&document, Tool::Simulate, "npv", &["flows.1.repeat=uniform:0:3"], "");
    setup.trials = "800".into();
    let Simulation { summary, undefined, causes, .. } = simulate(&document, &setup, 2);
    assert!((160..240).contains(&undefined), "one of four whole numbers is out of range: {undefined}");
    assert_eq!((summary.unwrap().trials + undefined, causes.len(), causes[0].1), (800, 1, undefined));
    assert!(causes[0].0.text(Language::English).contains("must be"));
    assert!(drawn("SQRT(-x)", "", 10).summary.is_none());
}

#[test]
fn a_cancelled_tool_gives_no_answer() {
    let (document, watch) = (study(), Watch::default());
    watch.cancel();
    for setup in &document.setups.setups {
        let question = Question::new(&document, setup, &mut Solver::default()).unwrap();
        assert_eq!(question.answer(&watch).err().unwrap().id, "whatif-cancelled");
    }
}

use super::simulating::{drawn, simulate};
use super::*;
use crate::session::setups::Correlated;

fn of_two(formula: &str, shapes: [&str; 2], correlation: &str) -> (Document, Setup) {
    let document = scratchpad(&[("a", "1"), ("b", "1"), ("c", "1"), ("y", formula)]);
    let mut setup = setup(
        &document,
        Tool::Simulate,
        "y",
        &[&format!("a={}", shapes[0]), &format!("b={}", shapes[1])],
        "",
    );
    setup.correlations.extend(
        (!correlation.is_empty())
            .then(|| notation::correlation(correlation, &document, Marks::FILE).unwrap()),
    );
    setup.trials = "6000".into();
    (document, setup)
}

#[track_caller]
fn assert_within(found: Decimal, right: Decimal, tolerance: Decimal) {
    assert!((found - right).abs() <= tolerance, "{found} is not {right}");
}

#[test]
fn the_new_distributions_have_their_moments_by_either_sampling() {
    for (shape, mean, deviation) in [
        ("pert:4:10:22", dec!(11), dec!(3.3166)),
        ("lognormal:10:3", dec!(10), dec!(3)),
        ("discrete:20:1:5:3:7:0", dec!(8.75), dec!(6.4952)),
        ("triangular:8:9:13", dec!(10), dec!(1.0801)),
    ] {
        let summary = drawn("x", shape, 4000).summary.unwrap();
        assert_within(summary.mean, mean, dec!(3.5) * summary.standard_error.unwrap());
        assert_within(summary.deviation.unwrap(), deviation, deviation / dec!(20));
        let (document, mut setup) = of_two("=a", [shape, "uniform:0:1"], "");
        (setup.sampling, setup.trials) = ("latin".into(), "1000".into());
        assert_within(simulate(&document, &setup, 2).summary.unwrap().mean, mean, dec!(0.005));
    }
}

#[test]
fn a_rank_correlation_is_reached_whatever_the_shapes() {
    // The ranks of two uniform inputs are the inputs, so 12 E[ab] − 3 is their rank correlation.
    for (pair, right) in [("a,b=0.8", dec!(0.8)), ("b,a=-0.5", dec!(-0.5)), ("a,b=1", dec!(1)), ("", dec!(0))]
    {
        let (document, mut setup) = of_two("=12*(a-0.5)*(b-0.5)", ["uniform:0:1"; 2], pair);
        assert_within(simulate(&document, &setup, 2).summary.unwrap().mean, right, dec!(0.04));
        setup.sampling = "latin".into();
        assert_within(simulate(&document, &setup, 2).summary.unwrap().mean, right, dec!(0.04));
    }
}

#[test]
fn an_impossible_set_of_correlations_is_refused_by_name() {
    let (document, mut setup) = of_two("=a+b+c", ["normal:0:1"; 2], "a,b=0.9");
    let place = |name| quantity::locate_input(&document, name).unwrap();
    setup.correlations.push(Correlated::new(place("b"), place("c"), "0.9".into()));
    assert!(refusal(&document, &setup).starts_with("“c” is correlated, but is not among the inputs"));
    setup.vary.push(Varied::new(place("c"), String::new()));
    setup.correlations.push(Correlated::new(place("a"), place("c"), "-0.9".into()));
    assert!(refusal(&document, &setup).contains("a ~ b = 0.9; b ~ c = 0.9; a ~ c = -0.9"));
}

#[test]
fn shares_of_the_variance_follow_the_slopes() {
    let (document, setup) = of_two("=3*a+b", ["normal:0:1"; 2], "");
    let found = simulate(&document, &setup, 2);
    assert_within(found.shares[0], dec!(0.9), dec!(0.015));
    assert_within(found.shares[0] + found.shares[1], dec!(1), dec!(0.0002));
    let (document, setup) = of_two("=a*b", ["normal:0:1"; 2], "");
    assert!(simulate(&document, &setup, 2).other_share().unwrap() > dec!(0.98));
}

#[test]
fn trials_with_no_result_count_as_failures() {
    let found = drawn("SQRT(x-10)*9", "uniform:8:12", 4000);
    assert_within(found.probability_of_failure(), dec!(0.75), dec!(0.02));
    assert_within(found.summary.unwrap().probability_of_missing(), dec!(0.5), dec!(0.03));
    assert_eq!(drawn("SQRT(-x)", "", 10).probability_of_failure(), Decimal::ONE);
}

#[test]
fn a_tie_in_decimals_is_a_tie_in_floats() {
    let found = drawn("IF(x*3=0.3; 9; 0)+ROUND(x*1.05;2)-0.11", "discrete:0.1:1", 500).summary.unwrap();
    assert_eq!((found.least, found.greatest, found.misses), (dec!(9), dec!(9), 0));
}

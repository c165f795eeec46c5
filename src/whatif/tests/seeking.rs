use super::*;
use crate::whatif::seek::{Outcome, Point};

fn seek(document: &Document, vary: &str, result: &str, target: &str) -> Outcome {
    match Answer::to(document, &setup(document, Tool::Seek, result, &[vary], target)).unwrap().finding {
        Finding::Seek(sought) => sought.outcome,
        _ => panic!(),
    }
}

fn root(present: &str, formula: &str, target: &str) -> Option<Decimal> {
    seek(&function(present, formula), "x", "y", target).solution().map(|point| point.input)
}

#[test]
fn a_short_root_comes_out_short() {
    for (present, formula, target, expected) in [
        ("", "3*x", "1234.5", "411.5"),
        ("7", "1000/x/3", "0.1/3", "10000"),
        ("5", "x*1e12", "0", "0"),
        ("1", "x^3", "-1881.365963625", "-12.345"),
        ("1", "x/1e9", "123456", "123456000000000"),
    ] {
        assert_eq!(root(present, formula, target).unwrap().to_string(), expected, "{formula}");
    }
}

#[test]
fn the_root_nearest_the_present_value_wins() {
    let formula = "(x-3.1)*(x-9.7)*(x+40)";
    let roots = ["6.3", "6.5", "-19", "1e9"].map(|present| root(present, formula, "0").unwrap());
    assert_eq!(roots, [dec!(3.1), dec!(9.7), dec!(-40), dec!(9.7)]);
}

#[test]
fn roots_that_lie_close_together_or_only_touch_are_found() {
    assert_eq!(root("1", "(x-731.21)*(x-731.22)", "0"), Some(dec!(731.21)));
    assert_eq!(root("1", "(x-731.21)^2", "0"), Some(dec!(731.21)));
    assert_eq!(root("1", "(x-731.21)^2+0.01", "0"), None);
}

#[test]
fn poles_and_gaps_are_passed_and_never_taken_for_roots() {
    assert_eq!(root("1", "1/(x-777.7)", "1000"), Some(dec!(777.701)));
    assert_eq!(root("1", "SQRT(x^2-1e6)*x", "-937500"), Some(dec!(-1250)));
    assert_eq!(root("", "SQRT(x-777.7)", "0.001"), Some(dec!(777.700001)));
    assert!(matches!(seek(&function("1", "1/(x-777.7)"), "x", "y", "0"), Outcome::OutOfReach(_)));
    assert_eq!(root("1", "x/(x+1)", "1"), None);
}

#[test]
fn a_step_is_reported_as_one_and_a_root_beyond_it_is_found() {
    let Outcome::Step(near, far) = seek(&function("1", "IF(x<12.5;1;3)"), "x", "y", "2") else { panic!() };
    assert_eq!((near.result, far), (dec!(1), Point { input: dec!(12.5), result: dec!(3) }));
    assert_eq!(root("1", "IF(x<12.5;1;100-x)", "2"), Some(dec!(98)));
}

#[test]
fn a_result_that_only_fades_away_has_no_root() {
    assert_eq!([root("1", "EXP(-x)", "0"), root("1", "5-1000/1.05^x", "5")], [None, None]);
    assert_eq!(root("1", "IF(x>900;SQRT(-x);EXP(-x))", "0"), None);
    assert_eq!([root("1", "(x-3)^5", "0"), root("1", "x^3", "0")], [Some(dec!(3)), Some(dec!(0))]);
}

#[test]
fn a_root_is_found_on_a_tooth_beside_a_step() {
    let change = |x: Decimal| crate::engine::decimal::round(x * dec!(0.00135), 0) * dec!(1000) - x;
    for target in [71_082, 71_300, 250_123, 9_876] {
        let root = root("", "ROUND(x*1.35;-3)-x", &target.to_string()).unwrap();
        assert_eq!(change(root), target.into());
    }
}

#[test]
fn a_level_stretch_that_shows_as_the_target_meets_it_after_rounding() {
    assert!(matches!(seek(&function("1", "MIN(x;1000/3)"), "x", "y", "333.33334"), Outcome::Rounded(_)));
}

#[test]
fn a_value_that_breaks_a_rule_across_fields_is_no_solution() {
    let mut document = example("project-cash-flow");
    enter(&mut document, "residual_value", "100000");
    let outlay = |document: &Document, target| seek(document, "outlays.1.amount", "capital_outlay", target);
    enter(&mut document, "outlays.1.amount", "0");
    let others =
        Solver::default().value(&document, &locate(&document, Side::Result, "capital_outlay").unwrap());
    let others = others.unwrap().number().unwrap();
    let [low, high] = [50_000, 150_000].map(|amount| (others + Decimal::from(amount)).to_string());
    assert!(matches!(outlay(&document, &low), Outcome::OutOfReach(_)));
    assert_eq!(outlay(&document, &high).solution().unwrap().input, dec!(150000));
}

#[test]
fn a_wide_stretch_on_target_gives_its_edge_and_a_narrow_one_its_shortest_value() {
    assert_eq!(root("5e6", "MAX(0;x-1234567.89)", "0"), Some(dec!(1234567.89)));
    assert_eq!(root("1", "ROUND(x*1000.003;2)", "4700.01"), Some(dec!(4.7)));
}

#[test]
fn a_whole_number_is_sought_among_whole_numbers() {
    let mut document = example("appraisal");
    enter(&mut document, "rate", "0");
    let outcome = |target| seek(&document, "flows.3.repeat", "npv", target);
    assert_eq!(outcome("10080000"), Outcome::Exact(Point { input: dec!(9), result: dec!(10080000) }));
    assert!(matches!(outcome("10080000.004"), Outcome::Rounded(point) if point.input == dec!(9)));
    assert!(
        matches!(outcome("10500000"), Outcome::Step(near, far) if (near.input, far.input) == (dec!(9), dec!(10)))
    );
}

#[test]
fn no_solution_says_why() {
    let mut document = example("wacc");
    assert!(
        matches!(seek(&document, "sources.1.amount", "total_capital", "5"), Outcome::OutOfReach(point) if point.input.is_zero())
    );
    assert_eq!(seek(&document, "tax_rate", "total_capital", "5"), Outcome::NoEffect(dec!(100000000)));
    enter(&mut document, "sources.2.amount", "");
    assert!(matches!(seek(&document, "tax_rate", "wacc", "5"), Outcome::Undefined(_)));
}

#[test]
fn seeking_the_rate_at_no_npv_finds_the_irr_also_through_a_link() {
    let document = study();
    let irr = Solver::default().value(&document, &locate(&document, Side::Result, "project.irr").unwrap());
    let irr = irr.unwrap().number().unwrap();
    let found = |vary| seek(&document, vary, "project.npv", "0").solution().unwrap().input;
    assert!((found("project.rate") - irr).abs() < dec!(0.000000000001));
    let wacc = found("wacc.sources.1.rate") * dec!(0.6) + dec!(0.065) * dec!(0.79) * dec!(0.4);
    assert!((wacc - irr).abs() < dec!(0.000000000001));
}

use super::*;
use Mark::{Carried, Right, Written, Wrong};

const FROZEN_CASE: &str = include_str!("../../../tests/formats/pack-2.ron");

#[test]
fn the_guest_house_has_its_true_figures_and_knows_the_slip() {
    let problem = shipped("guest-house", "");
    let typed = [
        ("shops.schedule.1.cash_flow", "372404"),
        ("shops.schedule.12.cash_flow", "405796"),
        ("capital.equity_cost", "17.31"),
        ("value.npv", "-57080"),
        ("value.verdict", "reject"),
        ("banks.comparison.1.payment", "20921"),
        ("outlook.planned.1.net_profit", "368.55"),
        ("outlook.indicators.1.debt_cover", "2.71"),
    ];
    assert_eq!(marks(&problem, &typed), [Right; 8]);
    assert!(diagnosis(&problem, "value.npv", "606303").contains("discounting revenue"));
    let typed = [("value.npv", "606303"), ("value.verdict", "accept")];
    assert_eq!(marks(&problem, &typed), [Wrong, Carried]);
}

#[test]
fn one_slip_costs_one_mark() {
    let problem = shipped("new-warehouse", "");
    // The beta is left unlevered, and all that follows is done well.
    let npv = "3200/1.076444+3800/1.076444^2+4100/1.076444^3+16500/1.076444^4-18000";
    let mut typed = vec![
        ("owners.levered_beta", "0.9"),
        ("owners.equity_cost", "9.15"),
        ("mix.wacc", "7.6444"),
        ("project.npv", npv),
    ];
    assert_eq!(marks(&problem, &typed), [Wrong, Carried, Carried, Carried]);
    typed[3].1 = "3000";
    assert_eq!(marks(&problem, &typed), [Wrong, Carried, Carried, Wrong]);
    let zeros = [("costing.selling_price", "0"), ("threshold.profit", "0"), ("press.payback", "0")];
    assert_eq!(marks(&shipped("cider-press", ""), &zeros), [Wrong; 3]);
}

#[test]
fn figures_that_a_later_story_prints_are_used_as_printed() {
    let saved = [400000, 800000, 600000, 400000, 200000]
        .iter()
        .zip(1..)
        .map(|(sum, year)| format!("-0.21*{sum}/1.0553^{year}"));
    let cost = format!("2500000{}", saved.collect::<String>());
    let typed = [
        ("write_off.schedule.1.depreciation", "400000"),
        ("write_off.schedule.2.depreciation", "800000"),
        ("choice.cash_cost", &cost),
    ];
    assert_eq!(marks(&shipped("lathe-finance", ""), &typed), [Wrong, Right, Carried]);
}

#[test]
fn a_later_part_does_not_give_an_earlier_answer_away() {
    let problem = shipped("guest-house", "");
    let (task, question) = asked(&problem, "value.npv");
    let story = told(task);
    assert!(
        story.contains("your result") && story.contains("371 277") && !story.contains("372 40"),
        "{story}"
    );
    for name in ["=rate", "=flows.1.amount", "=amount", "=shops.npv"] {
        assert_eq!(task.read_answer(question, name).unwrap_err().id, "lab-not-given");
    }
}

#[test]
fn a_formula_is_marked_by_its_value_on_other_figures() {
    let (problem, key) = (shipped("ratio-lab", "7"), "liquidity.liquidity.1.quick_ratio:formula");
    let formulas = [
        "(current_assets-inventory)/short_payables",
        "=cash/short_payables + short_receivables/short_payables",
        "47342/102066",
        "(current_assets-79445)/short_payables",
        "cash/short_payables",
    ];
    assert_eq!(
        formulas.map(|typed| marks(&problem, &[(key, typed)])[0]),
        [Right, Right, Wrong, Wrong, Wrong]
    );
    assert!(diagnosis(&problem, key, formulas[2]).contains("not for others"));
    let typed = [
        (key, formulas[4]),
        ("liquidity.liquidity.1.quick_ratio", "0.06"),
        ("liquidity.meaning:comment", "Low."),
    ];
    assert_eq!(marks(&problem, &typed), [Wrong, Carried, Written]);
    assert_eq!(marks(&problem, &[("returns.profitability.1.roe:formula", "100*net_profit/equity")]), [Right]);
}

#[test]
fn every_shipped_case_is_solved_by_its_own_answers() {
    let course = Course::shipped();
    let cases: Vec<_> = course.exercises().filter(|listed| listed.exercise.is_case()).collect();
    assert!(cases.len() >= 6);
    for listed in cases {
        let (problem, mut work) = (shipped(&listed.id, "A21"), Work::default());
        for task in &problem.tasks {
            for question in &task.questions {
                assert!(!problem.standing(&work).is_solved());
                let kept = task.read_answer(question, &question.right_answer(Language::English)).unwrap();
                work.answers.insert(question.key.clone(), kept);
            }
        }
        assert!(problem.standing(&work).is_solved(), "{}", listed.id);
    }
}

#[test]
fn a_fault_of_a_case_names_its_part() {
    let expected = [
        ("=costs.wacc", "=cost.wacc", "study: project: given: rate:"),
        ("\"costs.tax_rate\"", "\"costs.tax\"", "study: project: ask: project.npv: a slip names"),
        ("id: \"project\"", "id: \"costs\"", "study: costs: another exercise"),
    ];
    for (old, new, fault) in expected {
        let faults = faults_of(&FROZEN_CASE.replace(old, new));
        assert!(faults.len() == 1 && faults[0].contains(fault), "{faults:?}");
    }
    let faults = faults_of(&FROZEN_CASE.replace("amount / outlay", "outlay / amount"));
    assert!(faults.len() == 1 && faults[0].contains("model formula"), "{faults:?}");
}

use rust_decimal::Decimal;

use super::*;
use crate::engine::decimal;
use Mark::{Right, Wrong};

#[test]
fn an_answer_computed_from_an_accepted_rounded_one_is_right() {
    let problem = shipped("present-value", "481516");
    let with = |factor, amount| marks(&problem, &[("discount_factor", factor), ("start_amount", amount)]);
    assert_eq!(with("0.7205", "0.7205*650000"), [Right, Right]);
    assert_eq!(with("0.7205", "468327"), [Right, Wrong]);
    assert_eq!(with("0.72", "0.72*650000"), [Wrong, Wrong]);
    assert_eq!(marks(&problem, &[("start_amount", "0.7205*650000")]), [Wrong]);
    for seed in 1..=40 {
        let problem = shipped("present-value", &seed.to_string());
        let factor = problem.tasks[0].questions[0].right_answer(Language::English);
        let typed = [("discount_factor", &*factor), ("start_amount", &format!("={factor}*future_value"))];
        assert_eq!(marks(&problem, &typed), [Right, Right], "{seed}");
    }
}

#[test]
fn a_short_cut_from_a_rounded_answer_is_right() {
    let typed = [("payment", "596631"), ("total_interest", "5*596631-2000000")];
    assert_eq!(marks(&shipped("annuity-loan", ""), &typed), [Right, Right]);
    let typed = [
        ("factors.1.net_margin", "9.11"),
        ("factors.1.asset_turnover", "0.899"),
        ("factors.1.leverage", "1.645"),
        ("roe", "9.11*0.899*1.645"),
    ];
    assert_eq!(marks(&shipped("du-pont-pyramid", ""), &typed), [Right; 4]);
}

#[test]
fn a_volume_may_be_rounded_up_to_whole_pieces() {
    let outcomes = ["3111", "3112", "3113", "3110"]
        .map(|typed| marks(&shipped("target-net-profit", ""), &[("target_volume", typed)])[0]);
    assert_eq!(outcomes, [Right, Right, Wrong, Wrong]);
    for seed in 1..=20 {
        let problem = shipped("break-even-point", &seed.to_string());
        let whole = problem.tasks[0].report.as_ref().unwrap().number("break_even_whole_units");
        let mark = |volume: Decimal| marks(&problem, &[("break_even_volume", &volume.to_string())])[0];
        assert_eq!([mark(whole), mark(whole + Decimal::ONE)], [Right, Wrong], "{seed}");
    }
}

#[test]
fn the_key_shows_no_volume_that_falls_short() {
    let answered =
        asked(&shipped("cider-press", ""), "threshold.break_even_volume").1.answered(Language::English);
    let plain = answered.replace(char::is_whitespace, " ");
    assert!(plain.ends_with("32 332 l (rounded up from 32 331.25)"), "{answered}");
    for (id, key) in [
        ("cider-press", "threshold.break_even_volume"),
        ("break-even-point", "break_even_volume"),
        ("target-net-profit", "target_volume"),
    ] {
        for seed in 1..=10 {
            let problem = shipped(id, &seed.to_string());
            let question = asked(&problem, key).1;
            let Expected::Figure(figure) = question.expected else { panic!("not a figure") };
            let shown = question.right_answer(Language::English).replace(char::is_whitespace, "");
            assert!(
                shown.parse::<Decimal>().unwrap() >= crate::engine::decimal::round(figure.value, 9),
                "{id} {seed}"
            );
            assert_eq!(marks(&problem, &[(key, &shown)]), [Right], "{id} {seed}");
        }
    }
}

#[test]
fn a_pick_offers_only_what_occurs_in_the_exercise() {
    let offered = |id, key| asked(&shipped(id, ""), key).1.options().len();
    assert_eq!(offered("against-the-industry", "weakest"), 3);
    assert_eq!(offered("why-roe-changed", "main_driver"), 3);
    assert_eq!(offered("altman-score", "zone"), 3);
}

#[test]
fn the_working_tells_a_forgotten_factor_and_an_unfinished_answer() {
    let interest = shipped("simple-interest", "");
    assert!(diagnosis(&interest, "net_interest", "18000").contains("full year"));
    let said = diagnosis(&interest, "net_interest", "200000*0.09*8");
    assert!(said.contains("division left out (12)"), "{said}");
    let said = diagnosis(&shipped("capm", ""), "equity_cost", "9.5");
    assert!(said.contains("multiplication left out"), "{said}");
    let said = diagnosis(&shipped("economic-order", ""), "optimal_quantity", "250000");
    assert!(said.contains("intermediate step") || said.contains("another result"), "{said}");
    let said = diagnosis(&shipped("liquidity", ""), "liquidity.1.quick_ratio", "56900");
    assert!(said.contains("division left out") || said.contains("intermediate step"), "{said}");
}

#[test]
fn a_retired_exercise_is_off_the_course_but_still_marked() {
    let course = Course::shipped();
    assert!(course.exercises().all(|listed| listed.id != "effective-rate"));
    assert_eq!(marks(&shipped("effective-rate", ""), &[("nominal_rate", "18")]), [Right]);
}

#[test]
fn the_successors_have_plausible_figures() {
    for seed in (1..=30).map(|seed| seed.to_string()) {
        let figure = |id, path| shipped(id, &seed).tasks[0].report.as_ref().unwrap().number(path);
        for path in ["time_utilisation", "rate_utilisation"] {
            assert!(figure("hours-and-output", path) <= Decimal::ONE, "{seed}");
        }
        let [lenders, owners] =
            ["ebit_split.1.creditors", "ebit_split.1.owners"].map(|path| figure("sharing-the-ebit", path));
        assert_eq!(decimal::round(owners / (Decimal::ONE - lenders), 2).to_string(), "0.79", "{seed}");
    }
}

#[test]
fn no_line_breaks_inside_a_figure() {
    for width in 14..40 {
        let lines = layout::wrap("Úrok = 1 200 000,00 × 8 % = 96 000 Kč a dál 12 tis. Kč", width);
        for figure in ["1 200 000,00", "8 %", "96 000 Kč", "12 tis. Kč"] {
            assert!(lines.iter().any(|line| line.contains(figure)), "{lines:?}");
        }
    }
}

#[test]
fn the_check_advises_on_labels_units_and_few_variants() {
    let text = FROZEN
        .replace(r#""future_value""#, r#"(result: "future_value", text: (cs: "Kolik?", en: "How much?"))"#);
    let text = text.replacen("vary:", r#"keep: ["payment", "rate"], vary:"#, 1);
    let findings = check::pack(&Pack::parse(&text).unwrap(), "p.ron", &text, Language::English);
    let advice: String =
        findings.advice.iter().map(|advice| advice.placed().text(Language::English)).collect();
    assert!(findings.faults.is_empty());
    assert!(
        ["a mere label", "has no unit", "sets of figures"].iter().all(|words| advice.contains(words)),
        "{advice}"
    );
}

//! Sessions begun from a question, by their keys.

use super::Bench;
use super::firm::{PUBLISHED, report};
use crate::engine::{Path, decimal};
use crate::session::{Address, Place, Solver, questions};
use crate::text::Language;
use crate::whatif::{Tool, start};

/// Each `<…>` is one key.
fn count_keys(keys: &str) -> usize {
    keys.split('<')
        .map(|part| part.split_once('>').map_or(part.chars().count(), |(_, rest)| 1 + rest.chars().count()))
        .sum()
}

#[test]
fn an_oven_by_loan_or_lease_and_with_dearer_flour_takes_under_80_keys() {
    let (own, dearer) = ("<Alt+Q><Enter>1200000<Enter>1900000<Enter>850000<Enter>700000<Enter>", "<F5>");
    let mut bench = Bench::on("loan");
    bench.keys(own).shows("Buy it").shows("A loan is cheapest").draw_at_all_sizes();
    bench.keys(dearer).shows("Materials +10 %").shows("Do not buy it");
    assert!(count_keys(own) + count_keys(dearer) < 80);
    bench.lacks("Answers").command("edit-answer").shows("Answers").draw_at_all_sizes();
}

#[test]
fn a_firm_goes_from_its_file_to_a_plan_and_a_value_in_under_40_keys() {
    let mut bench = Bench::on("loan");
    std::fs::create_dir_all(bench.path("")).unwrap();
    std::fs::write(bench.path("jednota.csv"), PUBLISHED).unwrap();
    let keys = "<Alt+Q>afford<Enter>jed<Enter><Enter>";
    bench.keys(keys).shows("the firm pays its way").shows("Value of equity");
    let document = bench.app.cx.document().clone();
    let plan = Solver::default().solve(&document, document.page("financial-plan").unwrap());
    assert_eq!(plan.report.inputs.row_name("periods", 1).map(|name| &**name), Some("2016"));
    assert_eq!((plan.report.inputs.row_count("periods"), plan.report.row_count("indicators")), (2, 9));
    // The years of a question are counted from the firm's own last one.
    let first_flow = plan.report.get(Path::cell("indicators", 0, "free_cash_flow")).unwrap().unwrap();
    let shown = report(&bench).get(Path::cell("key_figures", 4, "figure")).unwrap().unwrap();
    assert_eq!(shown.number(), first_flow.number().map(|flow| decimal::round(flow, 0)));
    assert!(count_keys(keys) < 40);

    // The plan lasts one year longer than the investment, and five at least.
    let shorter = "<↓><↓><↓>4<Enter>";
    bench.keys(shorter);
    let document = bench.app.cx.document();
    let plan = Solver::default().solve(document, document.page("financial-plan").unwrap());
    assert_eq!(plan.report.row_count("indicators"), 5);
    assert!(count_keys(keys) + count_keys(shorter) < 40);
}

#[test]
fn a_question_takes_a_percent_sign_and_doubts_a_slip() {
    let begun = |keys: &str| {
        let mut bench = Bench::on("loan");
        bench.keys("<Alt+Q><Enter>").keys(keys);
        bench
    };
    let to_down_payment = "<↓>".repeat(9);
    begun(&format!("{to_down_payment}20%<Enter>")).shows("A loan is cheapest, 18 246 Kč").lacks("doubt");
    for slip in [format!("{to_down_payment}0.2<Enter>"), "1200<Enter>".into(), "<↓><↓>1100<Enter>".into()]
    {
        begun(&slip).shows("doubt");
    }
}

#[test]
fn mortgages_are_compared_without_a_repayment_that_is_not_advised() {
    let mut bench = Bench::on("loan");
    bench.keys("<Alt+Q>mortgage<Enter>").shows("Take offer A").keys(&"<↓>".repeat(10));
    bench.keys("6<Enter>").shows("Take offer B: it costs 20 593 Kč less").shows("Do not repay");
    bench
        .keys("<↑>3<Enter><↑><↑><↑>0<Enter>")
        .shows("Take offer B: it costs 20 593 Kč less")
        .lacks("Repay early:");
}

#[test]
fn a_new_simulation_of_a_question_studies_its_answer_and_draws_no_count() {
    for id in ["machine", "business"] {
        let (document, cursor) = questions::begin(id, Language::English).unwrap();
        let tool = Tool::Simulate;
        let setup = start::setup(tool, &document, &cursor, None, &mut Solver::default());
        assert_eq!(setup.result, document.setups.setups[0].result);
        assert!(setup.vary.len() >= 3);
    }
    let mut bench = Bench::on("loan");
    bench.keys("<Alt+Q><Enter>");
    let (document, lease) = (bench.app.cx.document(), Place::on(&"lease-or-buy".into()));
    let tool = Tool::Simulate;
    let setup = start::setup(tool, document, &lease, None, &mut Solver::default());
    let months = Address::input(&"machine".into(), Path::cell("rows", 10, "formula"));
    assert!(!setup.vary.is_empty() && setup.vary.iter().all(|own| own.cell != (&months).into()));
}

#[test]
fn a_question_has_assumptions_and_its_scenarios_speak_czech() {
    let mut bench = Bench::in_language("loan", Language::Czech);
    bench.keys("<Alt+Q><Enter>").shows("Předpoklady").shows("Název Hodnota").lacks("Řádky").lacks("Vzorec");
    bench.keys("<F5>").shows("=základ*1,1").keys("+5%<Enter>").shows("=základ*1,05").lacks("base");
    Bench::on("scratchpad").shows("Rows").shows("Formula");
}

//! A firm from its file to a verdict, a plan and a value.

use rust_decimal::Decimal;

use super::harness::Bench;
use crate::engine::Path;
use crate::engine::Report;

const PUBLISHED: &str = include_str!("../../../tests/samples/jednota-2016.csv");

fn imported() -> Bench {
    let mut bench = Bench::on("loan");
    bench.paste(&PUBLISHED.replace(';', "\t")).keys("<Enter>");
    bench
}

fn report(bench: &Bench) -> &Report {
    bench.app.cx.workbench.shown.report()
}

#[test]
fn imported_statements_open_in_the_overview_and_enter_follows_a_finding() {
    let mut bench = imported();
    bench.shows("Overview of the firm").shows("Altman is kinder than Kralicek").draw_at_all_sizes();
    bench.keys("<↓><↓><Enter>");
    let address = bench.app.cx.workbench.address().unwrap();
    assert_eq!(address.to_string(), "ratios.liquidity.2.current_ratio");
}

#[test]
fn a_firms_own_plan_starts_empty_and_an_assumption_can_be_typed_in_any_year() {
    let mut bench = imported();
    bench.keys("<Ctrl+P>financial plan<Enter>");
    assert_eq!(report(&bench).inputs.row_count("projects"), 0);
    bench.keys("<Tab><→><→>10<Enter>").draw_at_all_sizes();
    let sales = report(&bench).column("indicators", "sales");
    assert!(sales[0] == sales[1] && sales[1] < sales[2] && sales[2] < sales[3], "{sales:?}");
}

#[test]
fn one_command_values_the_plan_and_follows_its_horizon() {
    let mut bench = imported();
    bench.keys("<Ctrl+P>financial plan<Enter><Tab>2<Enter>").command("value-firm");
    let value = report(&bench).number("equity_value");
    assert_eq!(report(&bench).row_count("schedule"), 5);
    bench.keys("<Ctrl+P>financial plan<Enter><Shift+Tab>8<Enter>");
    let planned: Vec<Decimal> = report(&bench).column("indicators", "free_cash_flow");
    bench.command("value-firm");
    let rounded = |flows: Vec<Decimal>| {
        Vec::from_iter(flows.into_iter().map(|own| crate::engine::decimal::round(own, 9)))
    };
    assert_eq!(rounded(report(&bench).column("schedule", "free_cash_flow")), rounded(planned));
    assert_ne!(report(&bench).number("equity_value"), value);
    assert_eq!(bench.app.cx.document().pages.iter().filter(|page| page.sheet.id == "valuation").count(), 1);
}

#[test]
fn planned_years_show_in_the_analysis_on_request_and_are_no_inputs() {
    let mut bench = imported();
    bench.command("planned-years").shows("2017 P").draw_at_all_sizes();
    bench.keys("<Ctrl+P>financial ratios<Enter>").shows("marked P").draw_at_all_sizes();
    assert_eq!(report(&bench).row_count("debt"), 7);
    let workbench = &bench.app.cx.workbench;
    assert_eq!(workbench.shown.grids().find(|grid| grid.key() == "periods").unwrap().records, 2);
    bench.command("planned-years").lacks("2017 P");
}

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
    let plan = crate::session::Solver::default().solve(&document, document.page("financial-plan").unwrap());
    assert_eq!(plan.report.inputs.row_name("periods", 1).map(|name| &**name), Some("2016"));
    assert_eq!((plan.report.inputs.row_count("periods"), plan.report.row_count("indicators")), (2, 9));
    // The years of a question are counted from the firm's own last one.
    let first_flow = plan.report.get(Path::cell("indicators", 0, "free_cash_flow")).unwrap().unwrap();
    let shown = report(&bench).get(Path::cell("key_figures", 4, "figure")).unwrap().unwrap();
    assert_eq!(shown.number(), first_flow.number().map(|flow| crate::engine::decimal::round(flow, 0)));
    assert!(count_keys(keys) < 40);

    // The plan lasts one year longer than the investment, and five at least.
    let shorter = "<↓><↓><↓>4<Enter>";
    bench.keys(shorter);
    let document = bench.app.cx.document();
    let plan = crate::session::Solver::default().solve(document, document.page("financial-plan").unwrap());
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

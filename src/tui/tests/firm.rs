//! A firm from its file to a verdict, a plan and a value.

use rust_decimal::Decimal;

use super::harness::Bench;
use crate::engine::Report;

pub(super) const PUBLISHED: &str = include_str!("../../../tests/samples/jednota-2016.csv");

fn imported() -> Bench {
    let mut bench = Bench::on("loan");
    bench.paste(&PUBLISHED.replace(';', "\t")).keys("<Enter>");
    bench
}

pub(super) fn report(bench: &Bench) -> &Report {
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

//! What a scenario may and may not do to the base, pastes over linked rows, and the year of the law.

use rust_decimal::{Decimal, dec};

use super::Bench;
use crate::engine::decimal;
use crate::formula::parse;
use crate::session::{Document, Solver};
use crate::text::read::Marks;
use crate::topics::tests::Dice;

const QUESTION: &str = "Apply to all";

fn on_session(name: &str) -> Bench {
    let path = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/sessions").join(name);
    Bench::on("loan").beside(Some(&path))
}

/// A formula's value under a scenario, or in the base.
fn value(bench: &Bench, active: Option<usize>, formula: &str) -> Option<Decimal> {
    let mut document: Document = bench.app.cx.workbench.session.committed().clone();
    document.active = active;
    let (datum, _) = Solver::default().evaluate(&document, &parse(formula, Marks::FILE).unwrap());
    Some(decimal::round(datum.ok()?.value().ok()?.number()?, 2))
}

#[test]
fn a_change_of_rows_in_a_scenario_asks_first() {
    let npv = |bench: &Bench| value(bench, None, "project-cash-flow.npv");
    for keys in ["<↓>700<Enter>", "<Ctrl+U>", "<Ctrl+K>", "<Ctrl+P>load example<Enter>"] {
        let mut bench = on_session("scenario-row.ron");
        bench.keys("<F5>").keys(keys).shows(QUESTION).draw_at_all_sizes().keys("<Esc>").lacks(QUESTION);
        assert_eq!(npv(&bench), Some(dec!(130.27)), "{keys}");
    }
    let mut bench = on_session("scenario-row.ron");
    assert_eq!(npv(bench.keys("<F5>800<Enter>").lacks(QUESTION)), Some(dec!(130.27)));
    assert_eq!(npv(bench.keys("700<Enter><Enter>")), Some(dec!(130.27)), "Enter alone is no consent");
    assert_eq!(npv(bench.keys("700<Enter><→><Enter>")), Some(dec!(88.46)));
    assert_eq!(npv(bench.keys("<Ctrl+Z>")), Some(dec!(130.27)));
}

#[test]
fn no_edit_in_a_scenario_changes_the_base_unasked() {
    const KEYS: [&str; 18] = [
        "<↓>",
        "<↓>",
        "<↑>",
        "<→>",
        "<←>",
        "<Tab>",
        "7<Enter>",
        "250<Enter>",
        "=2*3<Enter>",
        "<Delete>",
        "<Ctrl+R>",
        "<Ctrl+K>",
        "<Ctrl+U>",
        "<Ctrl+D>",
        "<Alt+↓>",
        "<Alt+↑>",
        "<Alt+→>",
        "<Shift+↓>",
    ];
    let mut dice = Dice::new();
    for (session, watched) in [
        ("scenario-row.ron", "project-cash-flow.npv"),
        ("wacc.ron", "wacc.wacc * 10000"),
        ("loan.ron", "loan.payment + B.payment"),
        ("periods.ron", "SUM(ratios.profitability.roe) * 100"),
    ] {
        let mut bench = on_session(session);
        let expected = value(bench.keys("<F5>"), None, watched);
        assert!(expected.is_some());
        for step in 0..std::env::var("KEY_ROUNDS").map_or(150, |rounds| rounds.parse().unwrap()) {
            match dice.below(12) {
                0 => bench.paste("5\t6\n7\t8"),
                _ => bench.keys(KEYS[dice.below(KEYS.len())]),
            };
            while bench.app.has_dialog() || bench.app.cx.workbench.edit.is_some() {
                bench.keys("<Esc>");
            }
            assert_eq!(value(&bench, None, watched), expected, "{session}, step {step}\n{}", bench.screen());
        }
    }
}

#[test]
fn a_pasted_table_keeps_the_overrides_and_links_of_its_rows() {
    for pasted in [
        "name\tkind\tamount\trate\nE\tequity\t700\t12%\nD\tdebt\t300\t6%\nF\tdebt\t100\t9%\n",
        "name\tkind\tamount\trate\nF\tdebt\t100\t9%\nE\tequity\t700\t12%\nD\tdebt\t300\t6%\n",
    ] {
        let mut bench = on_session("wacc.ron");
        bench.paste(pasted);
        assert_eq!(value(&bench, None, "SUM(wacc.sources.amount)"), Some(dec!(1100)), "{}", bench.screen());
        assert_eq!(
            (value(&bench, None, "in2"), value(&bench, None, "res2")),
            (Some(dec!(300)), Some(dec!(0.27)))
        );
        assert_eq!(value(&bench, Some(0), "SUM(wacc.sources.amount * wacc.sources.rate)"), Some(dec!(153)));
    }
}

#[test]
fn rows_pasted_in_another_order_in_a_scenario_keep_their_base_values() {
    let mut bench = on_session("wacc.ron");
    // The session reads a row by its position, with `INDEX`, so the new order moves a result of the base.
    bench.keys("<F5><Home>").paste("D\tdebt\t350\nE\tequity\t600\n").shows(QUESTION).keys("<→><Enter>");
    assert_eq!(
        bench.app.cx.workbench.shown.report().inputs.row_name("sources", 0).map(|name| &**name),
        Some("D")
    );
    assert_eq!(
        [None, Some(0)].map(|active| value(&bench, active, "in2")),
        [Some(dec!(300)), Some(dec!(350))]
    );
    assert_eq!(value(&bench, None, "wacc.sources.1.amount + wacc.sources.1.rate"), Some(dec!(300.06)));
}

#[test]
fn an_imported_period_moves_no_link_and_brings_its_own_tax_rate() {
    let mut bench = on_session("periods.ron");
    let by_period = |bench: &Bench| value(bench, None, "ratios.tax_by_period");
    assert_eq!(by_period(&bench), Some(dec!(0)));
    bench.paste("period\ttotal_assets\tequity\n2022\t900\t300\n").keys("<Enter>");
    assert_eq!(value(&bench, None, "statements.periods.1.equity"), Some(dec!(300)), "{}", bench.screen());
    assert_eq!(value(&bench, None, "roe24"), Some(dec!(0.4)));
    assert_eq!(value(&bench, None, "du-pont.from_period"), Some(dec!(2)));
    assert_eq!(by_period(&bench), Some(dec!(1)));
}

#[test]
fn a_refused_text_dims_the_results_and_blames_no_other_cell() {
    let mut bench = Bench::on("lease-or-buy");
    let before = bench.app.cx.workbench.shown.report().inputs.clone();
    bench.keys("1,5m");
    assert!(
        bench.app.cx.workbench.are_results_stale()
            && bench.app.cx.workbench.edit.as_ref().unwrap().complaint().is_some()
    );
    assert!(
        bench.app.cx.workbench.shown.report().inputs == before
            && bench.app.cx.workbench.shown.report().faults.is_empty()
    );
}

#[test]
fn the_year_of_the_law_is_chosen_shown_and_undone() {
    let mut bench = Bench::on("corporate-tax");
    let rate = |bench: &Bench| value(bench, None, "corporate-tax.inputs.tax_rate");
    bench.keys("1000000<Enter>").command("law-year").keys("2023<Enter>").shows("Czech law of 2023");
    assert_eq!(rate(&bench), Some(dec!(0.19)));
    bench.command("law-year").keys("23<Enter>").shows("from 1993 to 2100").keys("<Esc>");
    bench.command("law-year").keys("2031<Enter>").shows("law of 2031 not known");
    assert_eq!(rate(bench.keys("<Ctrl+Z><Ctrl+Z>").shows("Czech law of 2026")), Some(dec!(0.21)));
}

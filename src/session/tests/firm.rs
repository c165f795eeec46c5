//! The statements as the session's own table, and the plan's years after them.

use rust_decimal::{Decimal, dec};

use crate::engine::{Entry, Path, Report, Value};
use crate::formula::parse;
use crate::session::{Address, Document, Solver, file, store};
use crate::text::read::Marks;
use crate::text::{Labels, Language};

fn session(lines: &str, pages: &str) -> Document {
    let text =
        format!(r#"(format: 2, shared: {{"periods": [{{"period": "2025", {lines}}}]}}, pages: [{pages}])"#);
    file::read(&text).unwrap().0
}

fn evaluated(document: &Document, formula: &str) -> Result<Decimal, &'static str> {
    let (datum, _) = Solver::default().evaluate(document, &parse(formula, Marks::FILE).unwrap());
    datum.and_then(|datum| datum.value()).map(|value| value.number().unwrap()).map_err(|message| message.id)
}

fn report(document: &Document, page: &str) -> Report {
    Solver::default().solve(document, document.page(page).unwrap()).report.clone()
}

#[test]
fn a_link_reads_a_total_that_is_filled_in() {
    let lines = r#""cash": "=inventory*2", "inventory": "10", "product_sales": "100", "consumption": "60",
        "income_tax": "=pretax_profit*25%""#;
    let document = session(lines, r#"(sheet: "ratios")"#);
    assert_eq!(evaluated(&document, "ratios.periods.1.total_assets"), Ok(dec!(30)));
    assert_eq!(evaluated(&document, "SUM(periods.net_profit)"), Ok(dec!(30)));
    assert_eq!(evaluated(&document, "periods.1.equity"), Err("link-blank"));
}

#[test]
fn a_part_that_is_a_formula_of_its_own_total_is_a_cycle() {
    let document = session(r#""cash": "=total_assets/10", "inventory": "10""#, r#"(sheet: "ratios")"#);
    let solution = Solver::default().solve(&document, &document.pages[0]);
    assert_eq!(solution.errors[&Path::cell("periods", 0, "cash")].id, "link-cycle");
}

#[test]
fn statements_that_no_page_shows_go_to_the_first_that_does() {
    let document = session(r#""cash": "7""#, r#"(sheet: "loan")"#);
    let page = document.example_page(crate::topics::find("ratios").unwrap(), Language::English);
    assert_eq!(page.inputs.get(Path::cell("periods", 0, "cash")).value(), Some(&Value::from(7)));
}

fn plan_input(path: Path) -> Address {
    Address::input(&"financial-plan".into(), path)
}

#[test]
fn every_analysis_worksheet_takes_the_planned_years_and_keeps_its_answer() {
    let (mut document, _) = store::load_sample("firm-plan.ron").unwrap();
    for sheet in crate::topics::sheets().filter(|sheet| crate::topics::pane_of(sheet) == "analysis") {
        let page = document.example_page(sheet, Language::English);
        document.pages.push_back(page.clone());
        let mut without = document.clone();
        without.set(&plan_input(Path::of("in_analysis")), Entry::Blank);
        let (planned, actual) = (report(&document, &page.name), report(&without, &page.name));
        for table in sheet.results().iter().filter(|table| table.rows_of == Some("periods")) {
            assert_eq!([actual.row_count(table.key), planned.row_count(table.key)], [4, 14], "{}", sheet.id);
            let last = planned.get(Path::cell(table.key, 13, "period"));
            assert_eq!(last, Some(Ok(Value::Text("2035 P".into()))));
        }
        let labels = Labels::new(sheet, Language::English);
        assert_eq!(labels.answer(&planned), labels.answer(&actual), "{}", sheet.id);
    }
}

#[test]
fn raising_wages_moves_the_planned_scores_and_no_actual_one() {
    let (mut document, _) = store::load_sample("firm-plan.ron").unwrap();
    let before = report(&document, "firm-overview").column("trends", "altman");
    document.set(&plan_input(Path::cell("years", 0, "wage_growth")), Entry::Value(dec!(0.065).into()));
    let after = report(&document, "firm-overview").column("trends", "altman");
    assert_eq!(before[..4], after[..4]);
    let findings = report(&document, "firm-overview");
    let is_loss = |row| {
        let text = findings.get(Path::cell("findings", row, "text"));
        matches!(text, Some(Ok(Value::Phrase(phrase))) if phrase.message == "finding-plan-loss")
    };
    assert!((0..findings.row_count("findings")).any(is_loss));
    assert!(before[4..].iter().zip(&after[4..]).all(|(before, after)| after < before));
}

#[test]
fn a_plan_without_results_is_said_to_be_missing() {
    let pages = r#"(sheet: "ratios"), (sheet: "financial-plan", inputs: {"in_analysis": "true"})"#;
    let document = session(r#""product_sales": "7""#, pages);
    let solution = Solver::default().solve(&document, &document.pages[0]);
    assert_eq!(solution.remarks[&Path::of("periods")][0].id, "link-no-planned-years");
}

#[test]
fn pages_that_hold_different_statements_keep_them_through_an_edit_and_a_save() {
    let page = |name, profit| {
        let periods = format!(r#"[{{"period": "1", "equity": "100", "net_profit": "{profit}"}}]"#);
        format!(r#"(sheet: "ratios", name: "{name}", inputs: {{"periods": {periods}}}),"#)
    };
    let text = format!("(format: 1, pages: [{}{}{}])", page("a", 5), page("b", 9), page("c", 5));
    let (mut document, cursor) = file::read(&text).unwrap();
    let returns =
        |document: &Document| ["a", "b", "c"].map(|page| report(document, page).number("latest_roe"));
    assert_eq!(returns(&document), [dec!(0.05), dec!(0.09), dec!(0.05)]);
    assert_eq!(document.notes()[0].id, "file-own-rows");
    document
        .set(&Address::input(&"a".into(), Path::cell("periods", 0, "net_profit")), Entry::Value(7.into()));
    let (saved, _) = file::read(&file::write(&document, &cursor).unwrap()).unwrap();
    assert_eq!(returns(&saved), [dec!(0.07), dec!(0.09), dec!(0.07)]);
}

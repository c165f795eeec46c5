//! Links, overrides and positions stay with their rows.

use rust_decimal::dec;

use super::{enter, evaluated, input};
use crate::engine::{Entry, Inputs, Path, RowEdit, Value};
use crate::session::{Document, file};

fn opened(text: &str) -> Document {
    file::read(text).unwrap().0
}

fn renamed(row: &Inputs, column: &'static str, name: &str) -> Inputs {
    let mut row = row.clone();
    row.set(Path::of(column), Entry::Value(Value::Text(name.into())));
    row
}

#[test]
fn a_link_to_a_result_follows_its_row() {
    let mut document = opened(include_str!("../../../tests/sessions/wacc.ron"));
    document.edit_rows(&"wacc".into(), "sources", RowEdit::Swap(0, 1));
    assert_eq!((evaluated(&document, "res2"), evaluated(&document, "in2")), (Ok(dec!(0.3)), Ok(dec!(300))));
    document.edit_rows(&"wacc".into(), "sources", RowEdit::Remove { from: 0, count: 1 });
    assert!(input(&document, "scratchpad.rows.2.formula").unwrap_err().contains("deleted"));
}

#[test]
fn an_earlier_period_moves_no_link_position_or_override() {
    let mut document = opened(include_str!("../../../tests/sessions/periods.ron"));
    let mut rows = document.page("statements").unwrap().inputs.rows("periods").unwrap().clone();
    rows.push_front(renamed(&rows[0], "period", "2022"));
    document.replace_rows(&"statements".into(), "periods", &rows);
    assert_eq!(evaluated(&document, "roe24"), Ok(dec!(0.4)));
    let positions = ["du-pont.from_period", "du-pont.to_period", "market-ratios.share_count.3"];
    assert_eq!(positions.map(|at| input(&document, at).unwrap()), [dec!(2), dec!(3), dec!(200)]);
    document.active = Some(0);
    assert_eq!(evaluated(&document, "c24"), Ok(dec!(1950)));
}

#[test]
fn a_column_follows_year_by_year_through_a_repeated_row() {
    let document = opened(include_str!("../../../tests/sessions/repeat-link.ron"));
    assert_eq!(evaluated(&document, "ROUND(project-cash-flow.npv; 2)"), Ok(dec!(353535.86)));
    assert_eq!(evaluated(&document, "SUM(project-cash-flow.inputs.years.depreciation)"), Ok(dec!(1000000)));
}

#[test]
fn a_new_name_captures_no_link_and_is_captured_by_none() {
    let mut document = opened(include_str!("../../../tests/sessions/loan.ron"));
    for name in ["years", "cena", "", "principal", "price"] {
        enter(&mut document, "scratchpad.rows.1.name", name);
        assert_eq!(input(&document, "loan.principal"), Ok(dec!(800000)), "{name}");
    }
}

#[test]
fn a_link_into_a_sorted_result_stays_with_its_date() {
    let mut document = opened(
        r#"(format: 2, pages: [
        (sheet: "dated-cash-flows", inputs: {"rate": "8%", "flows": [
            {"date": "2026-01-01", "amount": "70"}, {"date": "2024-01-01", "amount": "-100"}, {"date": "2025-01-01", "amount": "50"}]}),
        (sheet: "scratchpad", inputs: {"rows": [{"name": "last", "formula": "=dated-cash-flows.schedule.3.amount"}]})])"#,
    );
    for edit in [RowEdit::Swap(0, 2), RowEdit::Remove { from: 0, count: 1 }] {
        document.edit_rows(&"dated-cash-flows".into(), "flows", edit);
        assert_eq!(evaluated(&document, "last"), Ok(dec!(70)));
    }
}

#[test]
fn a_page_may_be_named_like_a_column_or_a_table_of_its_reader() {
    let mut document = opened(
        r#"(format: 2, pages: [
        (sheet: "wacc", inputs: {"sources": [{"name": "E", "amount": "=budget.amount", "rate": "12%"}]}),
        (sheet: "scratchpad", name: "budget", inputs: {"rows": [{"name": "amount", "formula": "600"}]})])"#,
    );
    for (old, new) in [("budget", "rate"), ("rate", "sources")] {
        document.rename_page(&old.into(), &new.into());
        assert_eq!(input(&document, "wacc.sources.1.amount"), Ok(dec!(600)), "{new}");
    }
}

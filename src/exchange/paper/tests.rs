use std::io::Cursor;

use calamine::{Data, Reader, Xlsx};
use rust_decimal::dec;

use super::*;

fn paper(language: Language) -> Paper {
    let rows = [
        vec!["=1+1".into(), Cell::number(dec!(-1234.567), Kind::Money, Digits::Usual).strong_if(true)],
        vec!["a|b\u{1b}".into(), Cell::number(dec!(0.047), Kind::Percent, Digits::Exact)],
        vec![Content::Date(jiff::civil::date(2024, 3, 1)).into(), Cell::undefined()],
    ];
    let blocks = [Block::Text("# <b>\n1. x".to_owned()), Table::new("Sums", ["Name", "Value"], rows).into()];
    Paper::new(language, vec![Section::new("A/B", blocks), Section::new("a:b", [])])
}

#[test]
fn text_aligns_figures_on_the_right() {
    let text = paper(Language::English).text();
    assert!(
        text.contains("Sums\n  Name            Value\n  =1+1        -1 234.57\n  a|b\u{fffd}   "),
        "{text}"
    );
}

#[test]
fn markdown_keeps_names_as_text() {
    let text = paper(Language::English).markdown();
    for part in
        ["\\# \\<b>  \n1\\. x\n", "| ---------- | ------------: |", "**-1 234.57**", "| a\\|b\u{fffd} "]
    {
        assert!(text.contains(part), "{part} in {text}");
    }
}

#[test]
fn csv_has_the_marks_of_its_language_and_no_formula() {
    let written = |language| String::from_utf8(paper(language).csv().unwrap()).unwrap();
    assert!(written(Language::Czech).starts_with("\u{feff}A/B;\r\n"));
    assert!(written(Language::Czech).contains("'=1+1;-1234,567\r\na|b\u{fffd};4,7%\r\n2024-03-01;\r\n"));
    assert!(written(Language::English).contains("'=1+1,-1234.567\r\na|b\u{fffd},4.7%\r\n"));
}

#[test]
fn a_workbook_has_unrounded_numbers_and_lawful_sheet_names() {
    let mut workbook = Xlsx::new(Cursor::new(paper(Language::Czech).xlsx().unwrap())).unwrap();
    assert_eq!(workbook.sheet_names(), ["A B", "a b 2"]);
    let cells = workbook.worksheet_range("A B").unwrap();
    assert_eq!(cells.get_value((7, 0)), Some(&Data::String("=1+1".to_owned())));
    assert_eq!(cells.get_value((7, 1)), Some(&Data::Float(-1234.567)));
    assert!(matches!(cells.get_value((9, 0)), Some(Data::DateTime(_))));
}

#[test]
fn a_wide_table_is_split_and_each_part_has_the_names_of_its_rows() {
    let figures = (1..=40).map(|column: usize| Cell::from(column * 1_000_001));
    let headings = ["Line".to_owned()].into_iter().chain((1..=40).map(|column| format!("P{column}")));
    let table = Table::new("Plan", headings, [["Sales".into()].into_iter().chain(figures).collect()]);
    let html = Paper::new(Language::English, vec![Section::new("", [table.into()])]).html();
    assert_eq!([">Plan (", ">Line<", ">Sales<", "<thead>"].map(|part| html.matches(part).count()), [5; 4]);
    assert!((1..=40).all(|column| html.matches(&format!(">P{column}<")).count() == 1));
}

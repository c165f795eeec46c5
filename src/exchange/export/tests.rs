use std::io::{Cursor, Read};

use super::*;
use crate::engine::Entry;
use crate::engine::chart::ChartForm;
use crate::session::{Address, Scenario};
use crate::topics;

fn session(ids: &[&str]) -> Document {
    let mut document = Document::default();
    for id in ids {
        document.pages.push_back(document.example_page(topics::find(id).unwrap(), Language::English));
    }
    document
}

fn export(document: &Document, language: Language, working: Working) -> Export<'_> {
    Export::new(document, &document.pages, language, working)
}

#[test]
fn every_chart_that_a_spreadsheet_knows_is_a_native_chart() {
    let document = session(&topics::sheets().map(|sheet| sheet.id).collect::<Vec<_>>());
    let export = export(&document, Language::Czech, Working::None);
    let charts: usize = export
        .chapters
        .iter()
        .flat_map(|own| own.solution.report.charts())
        .filter(|chart| !matches!(chart.form, ChartForm::Pyramid(_)))
        .count();
    let mut workbook = zip::ZipArchive::new(Cursor::new(export.paper().xlsx().unwrap())).unwrap();
    for number in 1..=charts {
        let mut chart = String::new();
        workbook
            .by_name(&format!("xl/charts/chart{number}.xml"))
            .unwrap()
            .read_to_string(&mut chart)
            .unwrap();
        assert!(chart.contains("<c:numRef>"), "chart {number} has no data");
    }
}

#[test]
fn blank_worksheets_are_written_with_what_they_lack() {
    let pages = topics::sheets().map(|sheet| Page::new(sheet, sheet.blank_inputs())).collect();
    let mut document = Document::default();
    document.pages = pages;
    let paper = export(&document, Language::English, Working::Usual).paper();
    assert!(paper.text().contains("! Principal: a value is required"));
    assert!(paper.xlsx().is_ok() && paper.csv().is_ok());
}

#[test]
fn markdown_to_hand_in_has_the_scenario_the_note_the_law_and_the_working() {
    let mut document = session(&["tax-depreciation", "break-even"]);
    document.pages[1].note = "Task *3*".into();
    document.scenarios.push_back(Scenario::named("Dear <rent>".into()));
    document.active = Some(0);
    let fixed_costs = Address::input(&"break-even".into(), Path::of("fixed_costs"));
    document.set(&fixed_costs, Entry::Value(777_000.into()));
    let text = export(&document, Language::English, Working::Usual).memo().markdown();
    for part in
        ["Scenario: Dear \\<rent>", "Czech law of 20", "Task \\*3\\*", "## Working", "= 777 000.00 / "]
    {
        assert!(text.contains(part), "{part} in {text}");
    }
}

#[test]
fn a_shared_table_is_written_once_and_ratios_have_their_usual_range() {
    let text = export(&session(&["statements", "ratios"]), Language::Czech, Working::None).paper().text();
    assert_eq!(text.matches("\nVýkazy\n").count(), 1);
    assert!(text.contains("Obvykle"));
}

fn part_of_workbook(paper: &Paper, name: &str) -> String {
    let (mut workbook, mut text) =
        (zip::ZipArchive::new(Cursor::new(paper.xlsx().unwrap())).unwrap(), String::new());
    workbook.by_name(name).unwrap().read_to_string(&mut text).unwrap();
    text
}

#[test]
fn a_questions_workbook_has_its_answer_and_no_templates() {
    let (document, _) = crate::session::questions::begin("price", Language::English).unwrap();
    let paper = export(&document, Language::English, Working::None).paper();
    let words = part_of_workbook(&paper, "xl/sharedStrings.xml");
    assert!(words.contains("Assumptions") && words.contains("148 000"), "{words}");
    assert!(!words.contains("[4]") && !words.contains("Answers"), "{words}");
    // Each key figure still follows the assumptions.
    assert!(part_of_workbook(&paper, "xl/worksheets/sheet2.xml").matches("<f>").count() >= 7);
}

#[test]
fn a_workbook_names_its_source_and_the_unit_of_its_statements() {
    let words = |id| {
        let document = session(&[id]);
        let export =
            Export { source: Some("firm.ron".into()), ..export(&document, Language::English, Working::None) };
        part_of_workbook(&export.paper(), "xl/sharedStrings.xml")
    };
    let (ratios, break_even) = (words("ratios"), words("break-even"));
    assert!(ratios.contains("from firm.ron") && ratios.contains("usually thousands of crowns"));
    assert!(break_even.contains("from firm.ron") && !break_even.contains("thousands"));
}

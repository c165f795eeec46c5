//! `--table` and its limits, run as a user runs it.

use std::io::{Cursor, Write};

use rust_xlsxwriter::Workbook;
use serde_json::Value;
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::{Outcome, capped, rozvaha};

fn discount(file: impl AsRef<[u8]>, more: &[&str]) -> Outcome {
    let mut saved = tempfile::NamedTempFile::new().unwrap();
    saved.write_all(file.as_ref()).unwrap();
    let table = format!("flows={}", saved.path().display());
    capped(&[&["calc", "dated-cash-flows", "rate=0", "--format", "json", "--table", &table], more].concat())
}

fn json(text: &str) -> Value {
    serde_json::from_str(text).unwrap()
}

#[track_caller]
fn is_refused(file: impl AsRef<[u8]>, cause: &str) {
    let (code, output, errors) = discount(file, &[]);
    assert!(code == 2 && output.is_empty() && errors.contains(cause), "{code}: {errors}");
}

/// An OpenDocument spreadsheet whose content is these pieces.
fn ods<'a>(pieces: impl IntoIterator<Item = &'a [u8]>) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    archive.start_file("content.xml", SimpleFileOptions::default().compression_level(Some(1))).unwrap();
    pieces.into_iter().for_each(|piece| archive.write_all(piece).unwrap());
    archive.finish().unwrap().into_inner()
}

#[test]
fn the_sample_session_is_the_analysis_of_the_imported_statements() {
    let table = "periods=tests/samples/jednota-2016.csv";
    let (code, imported, notes) = rozvaha(&["calc", "du-pont", "--format", "json", "--table", table]);
    assert!(code == 0 && notes.starts_with("note: "), "{notes}");
    let (code, saved, _) =
        rozvaha(&["report", "saves/jednota-2016.ron", "--sheet", "du-pont", "--format", "json"]);
    assert_eq!((code, &json(&saved)["sheets"][0]["results"]), (0, &json(&imported)["results"]));
}

#[test]
fn a_doubt_names_the_option_that_settles_it() {
    is_refused("date;amount\n1.1.2026;1.234\n", "settle it with --decimal-mark");
    let (_, output, _) = discount("date;amount\n1.1.2026;1.234\n", &["--decimal-mark", "comma"]);
    assert_eq!(json(&output)["results"]["xnpv"], "1234");
}

#[test]
fn the_other_roots_of_a_formula_are_among_the_warnings() {
    let arguments = ["calc", "loan", "principal=1000", "years=1", "rate==RATE(2; 230; -100; -362)"];
    let warnings = json(&rozvaha(&[&arguments[..], &["--format", "json"]].concat()).1)["warnings"].take();
    let warning = warnings[0].as_str().unwrap();
    assert!(warning.starts_with("Interest rate p.a.: ") && warning.contains("20"), "{warning}");
    assert!(rozvaha(&arguments).1.contains("! Interest rate p.a.: "));
}

#[test]
fn a_file_of_over_20_mb_is_refused() {
    is_refused(vec![b'1'; 20_000_001], "20 MB");
}

#[test]
fn a_table_of_over_100_000_rows_is_refused() {
    for rows in [100_001, 1_500_000] {
        is_refused(format!("date;amount\n{}", "1.1.2026;1\n".repeat(rows)), "100 000");
    }
    let row = br#"<table:table><table:table-row table:number-rows-repeated="4000000000">
        <table:table-cell office:value-type="float" office:value="1"/></table:table-row></table:table>"#;
    is_refused(ods([&row[..]]), "100 000");
}

#[test]
fn a_row_wider_than_any_spreadsheet_is_refused() {
    is_refused("a;".repeat(20_000), "16 384 columns");
    is_refused(";".repeat(19_000_000), "line 1 is longer than 2 MB");
}

#[test]
fn a_workbook_of_over_200_mb_is_refused_whatever_size_it_declares() {
    let mut file = ods(std::iter::repeat_n(&vec![b' '; 1_000_000][..], 201));
    is_refused(&file, "200 MB");
    let declared = 201_000_000_u32.to_le_bytes();
    while let Some(at) = file.windows(4).position(|bytes| bytes == declared) {
        file[at..at + 4].copy_from_slice(&1000_u32.to_le_bytes());
    }
    is_refused(&file, "the workbook is damaged");
}

#[test]
fn a_cell_in_the_far_corner_costs_nothing_and_is_noted() {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet.write_row(0, 0, ["date", "amount"]).unwrap().write_row(1, 0, ["1.1.2026", "5"]).unwrap();
    sheet.write(1_048_575, 16_383, 7).unwrap();
    let content = br#"<table:table>
        <table:table-row><table:table-cell>date</table:table-cell><table:table-cell>amount</table:table-cell></table:table-row>
        <table:table-row><table:table-cell>1.1.2026</table:table-cell><table:table-cell>5</table:table-cell></table:table-row>
        <table:table-row table:number-rows-repeated="1048573"><table:table-cell table:number-columns-repeated="16384"/></table:table-row>
        <table:table-row><table:table-cell table:number-columns-repeated="16383"/><table:table-cell>7</table:table-cell></table:table-row>
        </table:table>"#;
    for file in [workbook.save_to_buffer().unwrap(), ods([&content[..]])] {
        let (_, output, notes) = discount(file, &[]);
        assert!(notes.contains("cell XFD1048576: “7” has no heading"), "{notes}");
        assert_eq!(json(&output)["results"]["xnpv"], "5");
    }
}

/// The JSON of an analysis worksheet on one of the sample statements.
fn analysis(sheet: &str, sample: &str) -> Value {
    let table = format!("periods=tests/samples/{sample}.csv");
    json(&rozvaha(&["calc", sheet, "--format", "json", "--table", &table]).1)
}

#[test]
fn a_balance_sheet_alone_has_a_return_on_equity_but_no_score() {
    let scores = analysis("health-scores", "balance-sheet-only");
    assert!(scores["results"]["score"].is_null() && scores["results"]["zone"].is_null());
    assert_eq!(scores["undefined"]["zone"], "the income statement is missing; fill it in");
    let ratios = analysis("ratios", "balance-sheet-only");
    assert!(ratios["results"]["latest_roe"].as_str().unwrap().starts_with("0.133333"));
}

#[test]
fn a_micro_firms_current_assets_say_nothing_of_its_cash() {
    let results = &analysis("ratios", "micro-totals")["results"];
    assert!(
        results["liquidity"][1]["cash_ratio"].is_null() && results["activity"][1]["cash_cycle"].is_null()
    );
    assert_eq!(results["liquidity"][1]["current_ratio"], "1.5");
}

#[test]
fn costs_with_a_minus_are_warned_of_at_their_cell() {
    let warnings = analysis("ratios", "negative-costs")["warnings"].to_string();
    assert!(warnings.contains("Materials and services [2023]: costs are typed as positive"), "{warnings}");
}

#[test]
fn a_report_shows_planned_years_among_the_results_only() {
    let (code, report, _) = rozvaha(&["report", "firm-plan.ron", "--sheet", "firm-overview"]);
    assert!(code == 0 && report.contains("2035 P") && !report.contains("[2027 P]"), "{report}");
}

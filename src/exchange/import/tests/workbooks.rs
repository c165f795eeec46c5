//! What a workbook hides, merges or has not computed.

use std::io::{Cursor, Write};

use rust_xlsxwriter::Workbook;
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::*;

fn flows() -> Trial {
    Trial::of("dated-cash-flows", "flows")
}

fn archive(part: &str, content: &str) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    archive.start_file(part, SimpleFileOptions::default()).unwrap();
    archive.write_all(content.as_bytes()).unwrap();
    archive.finish().unwrap().into_inner()
}

fn ods(table: &str, rows: &str) -> Vec<u8> {
    let style = "<style:style style:name='h'><style:table-properties table:display='false'/></style:style>";
    let heading =
        "<table:table-row><table:table-cell><text:p>amount</text:p></table:table-cell></table:table-row>";
    archive(
        "content.xml",
        &format!("<a>{style}<table:table table:name='S' {table}>{heading}{rows}</table:table></a>"),
    )
}

#[test]
fn a_formula_without_its_value_is_refused_but_a_true_zero_is_read() {
    assert!(flows().refusal(sample("filings/uncomputed.xlsx")).contains("saved without its value"));
    let row = "<table:table-row><table:table-cell table:formula='of:=2*3'/></table:table-row>";
    assert!(
        Trial::of("appraisal", "flows")
            .refusal(ods("", row))
            .contains("cell A2: the formula was saved without")
    );
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet
        .write(0, 0, "amount")
        .unwrap()
        .write(1, 0, 0)
        .unwrap()
        .write(2, 0, 5)
        .unwrap()
        .set_row_hidden(2)
        .unwrap();
    let trial = Trial::of("appraisal", "flows").import(workbook.save_to_buffer().unwrap());
    assert_eq!(trial.rows(), ["amount=0", "amount=5"]);
    trial.noted("hidden rows are read like the others: 3");
}

#[test]
fn a_hidden_sheet_is_read_only_when_named() {
    assert!(flows().refusal(sample("filings/hidden-sheet.xlsx")).contains("read only when named: Old"));
    let row =
        "<table:table-row><table:table-cell office:value-type='float' office:value='6'/></table:table-row>";
    let (file, mut trial) = (ods("table:style-name='h'", row), Trial::of("appraisal", "flows"));
    assert!(trial.attempt(&[&file]).unwrap_err().contains("is hidden: S"));
    trial.options.sheets = vec!["S".to_owned()];
    assert_eq!(trial.import(file).rows(), ["amount=6"]);
}

#[test]
fn a_merged_cell_holds_for_each_of_its_rows() {
    let trial = Trial::of("appraisal", "flows").import(sample("filings/merged.xlsx"));
    trial.noted("a merged cell");
    assert_eq!(trial.rows(), ["amount=100 repeat=5", "amount=200 repeat=5"]);
}

#[test]
fn a_binary_workbook_is_named() {
    assert!(flows().refusal(archive("xl/workbook.bin", "")).contains("XLSB"));
}

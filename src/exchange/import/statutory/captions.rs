//! What the words of a row say by themselves: its label, the statement that it names.

use super::designation;
use crate::exchange::import::source::Row;
use crate::exchange::import::vocabulary::Part;
use crate::exchange::import::{numbers, words};

/// Titles of the other statements, whose rows repeat labels of these two.
const OTHER_STATEMENTS: [&str; 7] = [
    "peneznich toc",
    "peneznich tok",
    "cash flow",
    "cashflow",
    "zmenach vlastniho",
    "changes in equity",
    "priloha",
];
const INCOME_TITLES: [&str; 6] =
    ["vykaz zisk", "vysledovka", "vzz", "vzaz", "income statement", "profit and loss"];
/// Beginnings of the cells that describe the firm and the print.
const PARTICULARS: [&str; 12] = [
    "ic",
    "ico",
    "dic",
    "identifikacni cislo",
    "obchodni firma",
    "sidlo",
    "pravni forma",
    "predmet podnikani",
    "sestaveno",
    "okamzik sestaveni",
    "podpisovy zaznam",
    "strana",
];

/// The column and the text of a row's first cell that holds words.
pub(in crate::exchange::import) fn label_of(row: &Row) -> Option<(u32, &str)> {
    let is_wordy = |text: &str| {
        text.chars().filter(|own| own.is_alphabetic()).nth(1).is_some()
            && designation::normalised(text).is_none()
    };
    let texts = row.cells.iter().filter(|cell| !numbers::is_number(&cell.datum));
    texts.filter_map(|cell| Some((cell.column, cell.datum.text()?))).find(|(_, text)| is_wordy(text))
}

pub(in crate::exchange::import) fn side_named(text: &str) -> Option<Part> {
    match words::bare(text).trim_start_matches("rozvaha ").replace(' ', "").as_str() {
        "aktiva" | "assets" => Some(Part::Assets),
        "pasiva" | "equityandliabilities" => Some(Part::Capital),
        _ => None,
    }
}

pub(in crate::exchange::import) fn is_income_title(text: &str) -> bool {
    let simple = words::simple(text);
    INCOME_TITLES.iter().any(|title| simple.contains(title))
}

/// A citation of the decree may name all the statements.
pub(in crate::exchange::import) fn is_other_statement(simple: &str) -> bool {
    !simple.contains("vyhlas") && (simple == "cf" || OTHER_STATEMENTS.iter().any(|own| simple.contains(own)))
}

/// Whether a row describes the firm, so that its numbers are no amounts.
pub(in crate::exchange::import) fn is_particulars(row: &Row) -> bool {
    row.cells.iter().take(30).filter_map(|cell| cell.datum.text()).any(names_particular)
}

pub(in crate::exchange::import) fn names_particular(text: &str) -> bool {
    let (simple, is_whole) = (words::simple(text), |rest: &str| rest.is_empty() || rest.starts_with(' '));
    PARTICULARS.iter().any(|own| simple.strip_prefix(own).is_some_and(is_whole))
        && designation::normalised(text).is_none()
}

pub(in crate::exchange::import) fn has_figures(row: &Row) -> bool {
    row.cells.iter().any(|cell| numbers::is_number(&cell.datum))
}

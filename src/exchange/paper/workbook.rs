//! A paper as an XLSX workbook: a summary, and a sheet for each section.
//!
//! The sheets are first written with plain values. With a session, its formulas are then laid over them.

mod charts;
mod figure;
mod layout;
mod live;
mod pen;

use rust_xlsxwriter::{Workbook, XlsxError};

use self::charts::Source;
use self::layout::Layout;
use self::pen::Pen;
use super::Paper;
use crate::engine::Kind;
use crate::text::{Language, plain};

/// Excel counts both in UTF-16 units.
const LONGEST_TAB: usize = 31;
const LONGEST_TEXT: usize = 32_000;

pub(super) fn write(paper: &Paper) -> Result<Vec<u8>, XlsxError> {
    let (mut workbook, mut tabs, language) = (Workbook::new(), Tabs::default(), paper.language);
    let mut layout = Layout { has_summary: paper.summary.is_some(), ..Layout::default() };
    let mut source = Source::new(tabs.free(&language.say("export-chart-data")), language)?;
    // The worksheets choose their names first.
    layout.tabs =
        paper.sections.iter().map(|own| tabs.free(own.tab.as_ref().unwrap_or(&own.title))).collect();
    layout.tabs.splice(..0, paper.summary.iter().map(|summary| tabs.free(&summary.title)));
    for (index, section) in paper.summary.iter().chain(&paper.sections).enumerate() {
        let sheet = workbook.add_worksheet().set_name(&layout.tabs[index])?;
        Pen::new(sheet, index, section, language, &mut layout).section(
            section,
            &paper.preface,
            &mut source,
        )?;
    }
    let annexes = ["workbook-steps", "workbook-checks"].map(|id| tabs.free(&language.say(id)));
    if let Some(session) = &paper.session {
        live::lay_over(&mut workbook, &mut source, &layout, session, (annexes, language))?;
    }
    if source.is_used() {
        source.sheet.set_hidden(true);
        workbook.push_worksheet(source.sheet);
    }
    workbook.save_to_buffer()
}

/// The names of the sheets so far, in lower case.
#[derive(Default)]
struct Tabs(std::collections::HashSet<String>);

impl Tabs {
    /// The nearest name that Excel allows and that no other sheet has.
    fn free(&mut self, wanted: &str) -> String {
        let allowed = plain::printable(wanted).replace(['[', ']', ':', '*', '?', '/', '\\', '\'', '!'], " ");
        let numbered = |number: usize| {
            let suffix = if number == 1 { String::new() } else { format!(" {number}") };
            let mut used = suffix.len();
            let fits = |character: &char| {
                used += character.len_utf16();
                used <= LONGEST_TAB
            };
            (allowed.trim().chars().take_while(fits).collect::<String>() + &suffix).trim().to_owned()
        };
        // Excel keeps "History" for itself.
        let is_allowed = |name: &String| !name.is_empty() && !name.eq_ignore_ascii_case("history");
        (1..)
            .map(numbered)
            .filter(is_allowed)
            .find(|name| self.0.insert(name.to_lowercase()))
            .unwrap_or_default()
    }
}

fn fitted(text: &str) -> String {
    let mut units = 0;
    let fits = |character: &char| {
        units += character.len_utf16();
        units <= LONGEST_TEXT
    };
    text.chars().take_while(fits).collect()
}

/// The spreadsheet shows `,` and `.` as its own locale's marks.
fn number_format(kind: Kind, places: u32) -> String {
    let fraction =
        if places == 0 { String::new() } else { format!(".{}", "0".repeat(places.min(12) as usize)) };
    match kind {
        Kind::Integer => format!("0{fraction}"),
        Kind::Percent => format!("#,##0{fraction} %"),
        _ => format!("#,##0{fraction}"),
    }
}

fn date_format(language: Language) -> &'static str {
    if language == Language::Czech { r"d\. m\. yyyy" } else { "yyyy-mm-dd" }
}

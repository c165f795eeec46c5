//! A paper as an XLSX workbook: a sheet for each section, with real numbers and dates.

mod charts;
mod figure;

use rust_xlsxwriter::{
    Color, ExcelDateTime, Format, FormatAlign, FormatBorder, Workbook, Worksheet, XlsxError,
};

use self::charts::Source;
use self::figure::Figure;
use super::{Block, Cell, Content, Paper, Section, Table, lines_of};
use crate::engine::{Kind, decimal};
use crate::text::{Language, plain};

const LONGEST_TAB: usize = 31;
const LONGEST_TEXT: usize = 32_000;
/// In characters. A heading wraps rather than widen its column beyond the first.
const WIDEST_FOR_HEADING: usize = 16;
const WIDEST_COLUMN: usize = 56;
const NARROWEST_COLUMN: usize = 9;
const A4: u8 = 9;

pub(super) fn write(paper: &Paper) -> Result<Vec<u8>, XlsxError> {
    let (mut workbook, mut tabs) = (Workbook::new(), Tabs::default());
    let mut source = Source::new(tabs.free(&paper.language.say("export-chart-data")), paper.language)?;
    for section in &paper.sections {
        let sheet = workbook.add_worksheet();
        sheet.set_name(tabs.free(section.tab.as_ref().unwrap_or(&section.title)))?;
        let mut pen = Pen { sheet, language: paper.language, row: 0, widths: Vec::new() };
        pen.section(section, &paper.preface, &mut source)?;
    }
    if source.is_used() {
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

/// Writes down one sheet.
struct Pen<'a> {
    sheet: &'a mut Worksheet,
    language: Language,
    row: u32,
    /// In characters, for each column that a table has used.
    widths: Vec<usize>,
}

impl Pen<'_> {
    fn section(
        &mut self,
        section: &Section,
        preface: &[String],
        source: &mut Source,
    ) -> Result<(), XlsxError> {
        let (ordinary, title) = (Format::new(), Format::new().set_bold().set_font_size(12));
        self.lines(&section.title, &Format::new().set_bold().set_font_size(15))?;
        self.lines(&preface.join("\n"), &ordinary)?;
        for block in &section.blocks {
            self.row += u32::from(self.row > 0);
            match block {
                Block::Text(text) => self.lines(text, &ordinary)?,
                Block::Answer(tone, text) => {
                    self.lines(&format!("{} {text}", tone.mark()), &Format::new().set_bold())?
                }
                Block::Warning(text) => self.lines(&format!("! {text}"), &Format::new().set_italic())?,
                Block::List { title: own, items } => {
                    self.lines(own, &title)?;
                    for (index, line) in items.iter().flat_map(|lines| lines.iter().enumerate()) {
                        self.lines(line, &Format::new().set_indent(if index == 0 { 0 } else { 2 }))?;
                    }
                }
                Block::Table(table) => {
                    self.lines(&table.title, &title)?;
                    self.table(table)?;
                }
                Block::Chart { title, chart, labels } => {
                    let Some(figure) = Figure::of(chart, labels) else { continue };
                    let (drawn, rows) = source.chart(title, chart.kind, &figure)?;
                    self.sheet.insert_chart(self.row, 0, &drawn)?;
                    self.row += rows;
                }
            }
        }
        for (column, width) in (0..).zip(&self.widths) {
            self.sheet
                .set_column_width(column, (*width).clamp(NARROWEST_COLUMN, WIDEST_COLUMN) as f64 + 2.0)?;
        }
        self.sheet.set_paper_size(A4).set_print_fit_to_pages(1, 0);
        Ok(())
    }

    fn lines(&mut self, text: &str, format: &Format) -> Result<(), XlsxError> {
        for line in lines_of(text) {
            self.sheet.write_string_with_format(self.row, 0, fitted(&line), format)?;
            self.row += 1;
        }
        Ok(())
    }

    fn table(&mut self, table: &Table) -> Result<(), XlsxError> {
        let figures = table.figure_columns();
        self.widths.resize(self.widths.len().max(figures.len()), 0);
        let heading = Format::new()
            .set_bold()
            .set_text_wrap()
            .set_background_color(Color::RGB(0xE7_EC_F4))
            .set_border_bottom(FormatBorder::Thin);
        for (index, row) in table.lines().enumerate() {
            let is_heading = index == 0 && !table.headings.is_empty();
            for (column, (cell, is_figure)) in row.iter().zip(&figures).enumerate() {
                let format = if is_heading { heading.clone() } else { Format::new() };
                let format = if cell.is_strong { format.set_bold() } else { format };
                self.cell(
                    column,
                    cell,
                    format.set_align(if *is_figure { FormatAlign::Right } else { FormatAlign::Left }),
                )?;
                let width = plain::width(&cell.shown(self.language));
                let width = if is_heading { width.min(WIDEST_FOR_HEADING) } else { width };
                self.widths[column] = self.widths[column].max(width);
            }
            self.row += 1;
        }
        Ok(())
    }

    fn cell(&mut self, column: usize, cell: &Cell, format: Format) -> Result<(), XlsxError> {
        let (row, column) = (self.row, u16::try_from(column).map_err(|_| XlsxError::RowColumnLimitError)?);
        let day = match cell.content {
            // A workbook has no dates before 1900, so those stay text.
            Content::Date(date) => {
                ExcelDateTime::from_ymd(date.year() as u16, date.month() as u8, date.day() as u8).ok()
            }
            _ => None,
        };
        match (&cell.content, day) {
            (Content::Blank, _) => self.sheet.write_blank(row, column, &format),
            (Content::Number(value, kind, digits), _) => {
                let format = format.set_num_format(number_format(*kind, digits.places(*value, *kind)));
                // Through its digits, to get the float nearest to it.
                let nearest = value.to_string().parse().unwrap_or_else(|_| decimal::to_float(*value));
                self.sheet.write_number_with_format(row, column, nearest, &format)
            }
            (_, Some(day)) => {
                let format = format.set_num_format(date_format(self.language));
                self.sheet.write_datetime_with_format(row, column, day, &format)
            }
            _ => {
                self.sheet.write_string_with_format(row, column, fitted(&cell.shown(self.language)), &format)
            }
        }
        .map(drop)
    }
}

fn fitted(text: &str) -> String {
    text.chars().take(LONGEST_TEXT).collect()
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

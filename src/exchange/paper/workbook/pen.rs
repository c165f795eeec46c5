//! Writes one section down one sheet, in plain values, and sets it up for printing.

use rust_xlsxwriter::{Color, ExcelDateTime, Format, FormatAlign, FormatBorder, Worksheet, XlsxError};

use super::charts::Source;
use super::figure::Figure;
use super::layout::{Area, Extent, Layout, Placed, Spot};
use super::{date_format, fitted, number_format};
use crate::engine::{Tone, decimal};
use crate::exchange::paper::{Block, Cell, Content, Section, Table, lines_of};
use crate::text::{Language, plain};

/// In characters. A heading wraps rather than widen its column beyond the first.
const WIDEST_FOR_HEADING: usize = 16;
const WIDEST_COLUMN: usize = 56;
const NARROWEST_COLUMN: usize = 9;
/// That of a chart, and so of a paragraph.
const TEXT_WIDTH: usize = 97;
/// A wider sheet is printed across the page.
const WIDEST_UPRIGHT: usize = 125;

const A4: u8 = 9;
/// In points: a row, a character, and A4 within its margins.
const ROW: f64 = 15.0;
const CHARACTER: f64 = 5.45;
const UPRIGHT: (f64, f64) = (523.0, 745.0);
const ACROSS: (f64, f64) = (770.0, 500.0);

pub(super) struct Pen<'a> {
    sheet: &'a mut Worksheet,
    index: usize,
    language: Language,
    layout: &'a mut Layout,
    row: u32,
    /// In characters, for each column that is used.
    widths: Vec<usize>,
    /// In points: the height of a printed page, and how much of the present one is filled.
    page: (f64, f64),
    breaks: Vec<u32>,
}

fn widths(section: &Section, language: Language) -> Vec<usize> {
    let mut widths: Vec<usize> = Vec::new();
    for table in
        section.blocks.iter().filter_map(|block| if let Block::Table(own) = block { Some(own) } else { None })
    {
        for (index, row) in table.lines().enumerate() {
            let most =
                if index == 0 && !table.headings.is_empty() { WIDEST_FOR_HEADING } else { WIDEST_COLUMN };
            widths.resize(widths.len().max(row.len()), NARROWEST_COLUMN);
            widths
                .iter_mut()
                .zip(row)
                .for_each(|(own, cell)| *own = plain::width(&cell.shown(language)).min(most).max(*own));
        }
    }
    widths.iter_mut().for_each(|width| *width += 2);
    while widths.iter().sum::<usize>() < TEXT_WIDTH {
        widths.push(NARROWEST_COLUMN + 2);
    }
    widths
}

impl<'a> Pen<'a> {
    pub(super) fn new(
        sheet: &'a mut Worksheet,
        index: usize,
        section: &Section,
        language: Language,
        layout: &'a mut Layout,
    ) -> Self {
        let widths = widths(section, language);
        let width = widths.iter().sum::<usize>();
        let paper = if width > WIDEST_UPRIGHT { ACROSS } else { UPRIGHT };
        // A sheet that is shrunk to the page's width has more rows on a page.
        let height = paper.1 * (width as f64 * CHARACTER / paper.0).max(1.0);
        Self { sheet, index, language, layout, row: 0, widths, page: (height, 0.0), breaks: Vec::new() }
    }

    fn spot(&self, column: u16) -> Spot {
        Spot { area: Area::Sheet(self.index), row: self.row, column }
    }

    pub(super) fn section(
        mut self,
        section: &Section,
        preface: &[String],
        source: &mut Source,
    ) -> Result<(), XlsxError> {
        let (ordinary, title) = (Format::new(), Format::new().set_bold().set_font_size(12));
        self.heading(&section.title, &Format::new().set_bold().set_font_size(15))?;
        self.heading(&preface.join("\n"), &ordinary)?;
        let shows_cells = |table: &Table| table.rows.iter().flatten().any(|cell| cell.origin.is_some());
        let is_worksheet =
            section.blocks.iter().any(|block| matches!(block, Block::Table(own) if shows_cells(own)));
        self.layout.notes.push(self.spot(0));
        for (position, block) in section.blocks.iter().enumerate() {
            // On the summary an answer stands right under its figures.
            if position == 0 || !(self.layout.is_summary(self.spot(0)) && matches!(block, Block::Answer(..)))
            {
                self.advance(1, ROW);
            }
            match block {
                Block::Text(text) => self.paragraph(text, &ordinary, !is_worksheet)?,
                Block::Answer(tone, text) => {
                    let format = Format::new().set_bold().set_font_color(colour(*tone));
                    self.paragraph(format!("{} {text}", tone.mark()).trim(), &format, true)?
                }
                Block::Warning(text) => {
                    self.paragraph(&format!("! {text}"), &Format::new().set_italic(), true)?
                }
                Block::List { title: own, items } => {
                    let is_working = *own == self.language.say("working-title");
                    self.keep_together(3.0 * ROW);
                    self.heading(own, &title)?;
                    for (index, line) in items.iter().flat_map(|lines| lines.iter().enumerate()) {
                        self.paragraph(
                            line,
                            &Format::new().set_indent(if index == 0 { 0 } else { 2 }),
                            is_working,
                        )?;
                    }
                }
                Block::Table(table) => {
                    self.keep_together((table.rows.len().min(12) + 3) as f64 * ROW);
                    self.heading(&table.title, &title)?;
                    self.table(table)?;
                }
                Block::Chart { title, chart, labels } => {
                    let Some(figure) = Figure::of(chart, labels) else { continue };
                    let (mut drawn, rows) = source.chart(self.index, title, chart.kind, &figure)?;
                    self.keep_together(f64::from(rows) * ROW);
                    self.sheet.insert_chart(self.row, 0, drawn.show_hidden_data())?;
                    self.advance(rows, f64::from(rows) * ROW);
                }
            }
        }
        if self.layout.is_summary(self.spot(0)) {
            self.layout.legend = self.row + 1;
        }
        for (column, width) in (0..).zip(&self.widths) {
            self.sheet.set_column_width(column, *width as f64)?;
        }
        if self.widths.iter().sum::<usize>() > WIDEST_UPRIGHT {
            self.sheet.set_landscape();
        }
        self.breaks.truncate(1_000);
        self.sheet
            .set_page_breaks(&self.breaks)?
            .set_footer("&L&A&R&P")
            .set_margins(0.5, 0.5, 0.5, 0.7, 0.3, 0.3);
        self.sheet.set_screen_gridlines(false).set_paper_size(A4).set_print_fit_to_pages(1, 0);
        Ok(())
    }

    /// Begins a new page unless this much more fits on the present one.
    fn keep_together(&mut self, height: f64) {
        if self.page.1 + height > self.page.0 && self.page.1 > 0.0 {
            self.breaks.push(self.row);
            self.page.1 = 0.0;
        }
    }

    fn advance(&mut self, rows: u32, height: f64) {
        self.keep_together(height);
        (self.row, self.page.1) = (self.row + rows, self.page.1 + height);
    }

    fn heading(&mut self, text: &str, format: &Format) -> Result<(), XlsxError> {
        for line in lines_of(text) {
            self.sheet.write_string_with_format(self.row, 0, fitted(&line), format)?;
            self.advance(1, 1.2 * ROW);
        }
        Ok(())
    }

    /// Wrapped across the sheet. One that `tells_of_figures` holds only for the inputs as exported.
    fn paragraph(&mut self, text: &str, format: &Format, tells_of_figures: bool) -> Result<(), XlsxError> {
        let format = format.clone().set_text_wrap().set_align(FormatAlign::Top);
        let (mut width, mut last) = (0, 0);
        for own in &self.widths {
            (width, last) = if width < TEXT_WIDTH { (width + own, last + 1) } else { break };
        }
        for line in lines_of(text).map(|line| fitted(&line)) {
            let height = (ROW * (plain::width(&line) * 11 / 10).div_ceil(width).max(1) as f64).min(400.0);
            self.sheet
                .merge_range(self.row, 0, self.row, last.max(2) - 1, &line, &format)?
                .set_row_height(self.row, height)?;
            let sentence =
                Placed { spot: self.spot(0), cell: line.into(), format: format.clone(), table: None };
            self.layout.placed.extend(tells_of_figures.then_some(sentence));
            self.advance(1, height);
        }
        Ok(())
    }

    fn table(&mut self, table: &Table) -> Result<(), XlsxError> {
        let (figures, first) = (table.figure_columns(), self.spot(0));
        let heading = Format::new()
            .set_bold()
            .set_text_wrap()
            .set_background_color(Color::RGB(0xE7_EC_F4))
            .set_border_bottom(FormatBorder::Thin);
        let columns = u16::try_from(figures.len()).map_err(|_| XlsxError::RowColumnLimitError)?;
        for (index, row) in table.lines().enumerate() {
            let is_heading = index == 0 && !table.headings.is_empty();
            for (column, (cell, is_figure)) in (0..).zip(row.iter().zip(&figures)) {
                let format = if is_heading { heading.clone() } else { Format::new() };
                let format = if cell.is_strong { format.set_bold() } else { format };
                self.cell(
                    column,
                    cell,
                    format.set_align(if *is_figure { FormatAlign::Right } else { FormatAlign::Left }),
                )?;
            }
            self.advance(1, if is_heading { 2.0 * ROW } else { ROW });
        }
        self.layout.tables.push(Extent { first, beyond: self.spot(columns) });
        Ok(())
    }

    fn cell(&mut self, column: u16, cell: &Cell, format: Format) -> Result<(), XlsxError> {
        let day = match cell.content {
            // A workbook has no dates before 1900, so those stay text.
            Content::Date(date) => {
                ExcelDateTime::from_ymd(date.year() as u16, date.month() as u8, date.day() as u8).ok()
            }
            _ => None,
        };
        let format = match (&cell.content, &day) {
            (Content::Number(value, kind, digits), _) => {
                let places = cell.rounding.map_or_else(|| digits.places(*value, *kind), |own| own.places);
                format.set_num_format(number_format(*kind, places))
            }
            (_, Some(_)) => format.set_num_format(date_format(self.language)),
            _ => format,
        };
        match (&cell.content, day) {
            (Content::Blank, _) => self.sheet.write_blank(self.row, column, &format),
            (Content::Number(value, ..), _) => {
                self.sheet.write_number_with_format(self.row, column, nearest(*value), &format)
            }
            (_, Some(day)) => self.sheet.write_datetime_with_format(self.row, column, day, &format),
            _ => self.sheet.write_string_with_format(
                self.row,
                column,
                fitted(&cell.shown(self.language)),
                &format,
            ),
        }?;
        if cell.origin.is_some() || matches!(cell.content, Content::Number(..)) {
            let table = Some(self.layout.tables.len());
            self.layout.placed.push(Placed { spot: self.spot(column), cell: cell.clone(), format, table });
        }
        Ok(())
    }
}

/// Through its digits, to get the float nearest to it.
pub(super) fn nearest(value: rust_decimal::Decimal) -> f64 {
    value.to_string().parse().unwrap_or_else(|_| decimal::to_float(value))
}

fn colour(tone: Tone) -> Color {
    Color::RGB(match tone {
        Tone::Good => 0x1B_7A_43,
        Tone::Watch => 0xA8_5A_00,
        Tone::Bad => 0xB3_26_1E,
        Tone::Neutral => 0x00_00_00,
    })
}

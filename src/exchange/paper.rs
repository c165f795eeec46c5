//! What is written out, apart from its format: titled sections of text, tables and charts.
//!
//! Text goes in raw. Each writer makes it harmless in its own format.

mod csv;
pub(crate) mod html;
mod markdown;
mod svg;
#[cfg(test)]
mod tests;
mod text;
mod workbook;

use jiff::civil::Date;
use rust_decimal::Decimal;

use crate::engine::chart::Chart;
use crate::engine::{Kind, Path, Tone, Value};
use crate::session::{Address, Document};
use crate::text::reading::Readout;
use crate::text::working::UNDEFINED;
use crate::text::write::{self, Digits};
use crate::text::{Labels, Language, Message, Rounding, Side, plain};

pub(crate) const EXAMPLE_MARK: &str = "*";

#[derive(Clone)]
pub(crate) struct Paper {
    /// Sets the decimal mark, and the separator of CSV.
    pub(crate) language: Language,
    /// May be empty.
    pub(crate) title: String,
    /// Lines that hold for every section, such as the scenario.
    pub(crate) preface: Vec<String>,
    pub(crate) sections: Vec<Section>,
    /// The first sheet of a workbook.
    pub(crate) summary: Option<Section>,
    /// The session whose trace gives a workbook its formulas; with none it holds values only.
    pub(crate) session: Option<Document>,
}

/// A chapter of a text, or one sheet of a workbook.
#[derive(Clone, Default)]
pub(crate) struct Section {
    pub(crate) title: String,
    /// A shorter name for the sheet's tab.
    pub(crate) tab: Option<String>,
    pub(crate) rank: Rank,
    pub(crate) blocks: Vec<Block>,
}

/// Chapters belong to the part before them, if there is one.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Rank {
    #[default]
    Chapter,
    Part,
    /// A part that starts a page.
    Appendices,
}

#[derive(Clone)]
pub(crate) enum Block {
    /// A paragraph; it may hold line breaks.
    Text(String),
    Answer(Tone, String),
    Warning(String),
    /// Each item is a line followed by the lines under it.
    List {
        title: String,
        items: Vec<Vec<String>>,
    },
    Table(Table),
    /// A workbook and HTML draw it. `labels` gives its captions their words.
    Chart {
        title: String,
        chart: Box<Chart>,
        labels: Labels,
    },
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Table {
    /// May be empty.
    pub(crate) title: String,
    /// One for each column, or none at all.
    pub(crate) headings: Vec<Cell>,
    pub(crate) rows: Vec<Vec<Cell>>,
    pub(crate) layout: Layout,
    /// Small print that HTML and Markdown put under it.
    pub(crate) note: String,
}

/// How HTML and Markdown set a table. To the other formats all are grids.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Layout {
    #[default]
    Grid,
    /// Each row is a label, a figure and its unit.
    KeyFigures,
    /// Each row is the mark of a tone, a subject and a sentence.
    Findings,
    /// The figures of a chart, for where it is not drawn.
    Plotted,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Cell {
    pub(crate) content: Content,
    /// A headline or a total.
    pub(crate) is_strong: bool,
    /// The session's cell that it shows.
    pub(crate) origin: Option<Address>,
    pub(crate) tone: Option<Tone>,
    /// An input that is left over from an example.
    pub(crate) is_example: bool,
    /// How people read its number, if not by the content's digits alone. CSV ignores it.
    pub(crate) rounding: Option<Rounding>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) enum Content {
    #[default]
    Blank,
    /// A result that has no value.
    Undefined,
    Text(String),
    /// A percent is a fraction. `Digits` rounds only what is shown.
    Number(Decimal, Kind, Digits),
    Date(Date),
}

impl Paper {
    pub(crate) fn new(language: Language, sections: Vec<Section>) -> Self {
        Self { language, title: String::new(), preface: Vec::new(), sections, summary: None, session: None }
    }

    /// Aligned columns, for a terminal.
    pub(crate) fn text(&self) -> String {
        text::write(self)
    }

    pub(crate) fn markdown(&self) -> String {
        markdown::write(self)
    }

    pub(crate) fn html(&self) -> String {
        html::write(self)
    }

    /// UTF-8 with a byte order mark, as Excel in the paper's language expects it.
    pub(crate) fn csv(&self) -> Result<Vec<u8>, Message> {
        csv::write(self).map_err(Message::verbatim)
    }

    pub(crate) fn xlsx(&self) -> Result<Vec<u8>, Message> {
        workbook::write(self).map_err(|cause| Message::new("export-workbook-failed").with("cause", cause))
    }
}

impl Section {
    pub(crate) fn new(title: impl Into<String>, blocks: impl IntoIterator<Item = Block>) -> Self {
        Self { title: title.into(), blocks: blocks.into_iter().collect(), ..Self::default() }
    }
}

impl Block {
    pub(crate) fn chart(title: impl Into<String>, chart: Chart, labels: &Labels) -> Self {
        Self::Chart { title: title.into(), chart: Box::new(chart), labels: *labels }
    }
}

impl From<Table> for Block {
    fn from(table: Table) -> Self {
        Self::Table(table)
    }
}

impl Table {
    pub(crate) fn new<H: Into<Cell>>(
        title: impl Into<String>,
        headings: impl IntoIterator<Item = H>,
        rows: impl IntoIterator<Item = Vec<Cell>>,
    ) -> Self {
        let headings = headings.into_iter().map(Into::into).collect();
        Self { title: title.into(), headings, rows: rows.into_iter().collect(), ..Self::default() }
    }

    /// The headings, if any, and then the rows.
    fn lines(&self) -> impl Iterator<Item = &Vec<Cell>> {
        Some(&self.headings).filter(|headings| !headings.is_empty()).into_iter().chain(&self.rows)
    }

    /// For each column, whether it holds figures and so is set flush right.
    fn figure_columns(&self) -> Vec<bool> {
        let is_figure = |cell: &Cell| matches!(cell.content, Content::Number(..) | Content::Undefined);
        (0..self.lines().map(Vec::len).max().unwrap_or(0))
            .map(|column| self.rows.iter().any(|row| row.get(column).is_some_and(is_figure)))
            .collect()
    }
}

impl Cell {
    pub(crate) fn blank() -> Self {
        Self::default()
    }

    pub(crate) fn undefined() -> Self {
        Content::Undefined.into()
    }

    pub(crate) fn number(value: Decimal, kind: Kind, digits: Digits) -> Self {
        Content::Number(value, kind, digits).into()
    }

    /// A computed figure, read with its unit.
    pub(crate) fn rounded(value: Decimal, rounding: Rounding) -> Self {
        Self::number(value, rounding.measure.kind, Digits::Usual).read_as(rounding)
    }

    pub(crate) fn read_as(self, rounding: Rounding) -> Self {
        Self { rounding: Some(rounding), ..self }
    }

    /// The value of a worksheet's cell, with the digits and words that the screen gives it.
    pub(crate) fn of(labels: &Labels, side: Side, path: Path, value: &Value) -> Self {
        let field = path.field(side.fields(labels.sheet));
        let digits = field.filter(|_| side == Side::Result).map_or(Digits::Exact, Digits::of_result);
        match value {
            Value::Number(number) => {
                Self::number(*number, field.map_or(Kind::Number, |own| own.kind), digits)
            }
            Value::Date(date) => Content::Date(*date).into(),
            _ => labels.value(side, path, value).into(),
        }
    }

    pub(crate) fn is_empty(&self) -> bool {
        matches!(self.content, Content::Blank | Content::Undefined)
    }

    pub(crate) fn strong_if(self, is_strong: bool) -> Self {
        Self { is_strong, ..self }
    }

    /// Like `shown`, with the mark of an example's value, and the unit tied to its figure.
    fn read(&self, language: Language) -> String {
        let mark = if self.is_example { EXAMPLE_MARK } else { "" };
        let Readout { figure, unit } = match (&self.content, self.rounding) {
            (Content::Number(value, ..), Some(rounding)) => rounding.read(*value, language),
            _ => Readout { figure: self.shown(language), unit: String::new() },
        };
        [mark, &figure, &unit].into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join("\u{a0}")
    }

    /// As a reader sees it, on one line.
    pub(crate) fn shown(&self, language: Language) -> String {
        match &self.content {
            Content::Blank => String::new(),
            Content::Undefined => UNDEFINED.to_owned(),
            Content::Text(text) => plain::printable(text).into_owned(),
            Content::Number(value, kind, digits) => match self.rounding {
                Some(rounding) => rounding.text(*value, language),
                None => write::number(*value, *kind, *digits, language),
            },
            Content::Date(date) => write::date(*date, language),
        }
    }
}

impl From<Content> for Cell {
    fn from(content: Content) -> Self {
        Self { content, ..Self::default() }
    }
}

impl From<String> for Cell {
    fn from(text: String) -> Self {
        if text.is_empty() { Self::blank() } else { Content::Text(text).into() }
    }
}

impl From<&str> for Cell {
    fn from(text: &str) -> Self {
        text.to_owned().into()
    }
}

impl From<usize> for Cell {
    fn from(count: usize) -> Self {
        Self::number(count.into(), Kind::Integer, Digits::Exact)
    }
}

/// The lines of a paragraph, each safe to print.
fn lines_of(paragraph: &str) -> impl Iterator<Item = String> {
    paragraph.lines().map(|line| plain::printable(line).into_owned())
}

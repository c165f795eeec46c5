//! Tables in HTML. One that is wider than the page is cut into parts, which repeat its first column.

use std::ops::Range;

use super::{Piece, escaped, heading, paragraph, prose};
use crate::engine::{Choice, Tone};
use crate::exchange::paper::{Cell, Content, Layout, Table};
use crate::text::{Language, plain};

/// In characters.
const PAGE_WIDTH: usize = 116;
const HALF_WIDTH: usize = 56;
/// Longer text wraps.
const WIDEST_TEXT: usize = 34;
const WIDEST_UNBROKEN: usize = 26;
const GAP: usize = 2;
/// A table of no more rows is kept on one page.
const ROWS_OF_A_PAGE: usize = 60;
const ROWS_KEPT_WHOLE: usize = 16;

pub(super) fn pieces(table: &Table, language: Language) -> Vec<Piece> {
    let html = match table.layout {
        Layout::Plotted => return Vec::new(),
        Layout::Grid => return parts(table, language),
        Layout::KeyFigures => key_figures(table, language),
        Layout::Findings => findings(table, language),
    };
    vec![Piece { html: heading(4, &table.title) + &html, is_half: false }]
}

fn tone_of(row: &[Cell]) -> Tone {
    row.iter().find_map(|cell| cell.tone).unwrap_or(Tone::Neutral)
}

fn key_figures(table: &Table, language: Language) -> String {
    let card = |row: &Vec<Cell>| {
        let text =
            |column: usize| row.get(column).map(|cell| prose(&cell.read(language))).unwrap_or_default();
        format!(
            "<td class=\"{}\"><small>{}</small><br><b>{}</b> {}</td>",
            tone_of(row).id(),
            text(0),
            text(1),
            text(2)
        )
    };
    format!("<table class=\"cards\"><tr>{}</tr></table>\n", table.rows.iter().map(card).collect::<String>())
}

fn findings(table: &Table, language: Language) -> String {
    let line = |row: &Vec<Cell>| {
        let cells: String =
            row.iter().map(|cell| format!("<td>{}</td>", prose(&cell.shown(language)))).collect();
        format!("<tr class=\"{}\">{cells}</tr>\n", tone_of(row).id())
    };
    format!("<table class=\"findings\">\n{}</table>\n", table.rows.iter().map(line).collect::<String>())
}

/// What each column needs; a heading can wrap between its words.
fn widths(table: &Table, count: usize, language: Language) -> Vec<usize> {
    let of_cell = |cell: &Cell| match (&cell.content, plain::width(&cell.read(language))) {
        // Letters are narrower than digits.
        (Content::Text(_), width) => (width - width / 8).min(WIDEST_TEXT),
        (_, width) => width,
    };
    let of_heading = |cell: &Cell| match &cell.content {
        Content::Text(text) => text.split(' ').map(plain::width).max().unwrap_or(0).min(WIDEST_TEXT),
        _ => of_cell(cell),
    };
    let width = |column: usize| {
        let cells = table.rows.iter().filter_map(|row| row.get(column)).map(of_cell);
        cells.chain(table.headings.get(column).map(of_heading)).max().unwrap_or(0) + GAP
    };
    (0..count).map(width).collect()
}

/// The columns after the first, in as few and as even parts as fit the page.
fn split(widths: &[usize]) -> Vec<Range<usize>> {
    let room = PAGE_WIDTH.saturating_sub(widths.first().copied().unwrap_or(0));
    let cut = |most: usize| {
        let (mut parts, mut start, mut used) = (Vec::new(), 1, 0);
        for (column, width) in widths.iter().enumerate().skip(1) {
            if column > start && (used + width > room || column - start == most) {
                parts.push(start..column);
                (start, used) = (column, 0);
            }
            used += width;
        }
        parts.push(start..widths.len().max(1));
        parts
    };
    let fewest = cut(usize::MAX);
    let even = cut(widths.len().saturating_sub(1).div_ceil(fewest.len()));
    if even.len() == fewest.len() { even } else { fewest }
}

fn parts(table: &Table, language: Language) -> Vec<Piece> {
    let mut figures = table.figure_columns();
    // The values of single inputs line up whether they are figures or words.
    figures.iter_mut().skip(1).take(table.headings.is_empty().into()).for_each(|own| *own = true);
    let widths = widths(table, figures.len(), language);
    let is_half = widths.iter().sum::<usize>() <= HALF_WIDTH && table.rows.len() <= ROWS_OF_A_PAGE;
    let ranges = split(&widths);
    let part = |(index, range): (usize, &Range<usize>)| {
        let line = |row: &Vec<Cell>, tag: &str| {
            let written = |column: usize| cell(row.get(column), tag, figures[column], language);
            format!("<tr>{}</tr>\n", [0].into_iter().chain(range.clone()).map(written).collect::<String>())
        };
        let title = match ranges.len() {
            1 => table.title.clone(),
            count => format!("{} ({}/{count})", table.title, index + 1),
        };
        let head = Some(&table.headings).filter(|own| !own.is_empty()).map(|own| line(own, "th"));
        let head = head.map(|line| format!("<thead>{line}</thead>\n")).unwrap_or_default();
        let body: String = table.rows.iter().map(|row| line(row, "td")).collect();
        let note = if index + 1 == ranges.len() { paragraph("note", &table.note) } else { String::new() };
        let class = if is_half || table.rows.len() <= ROWS_KEPT_WHOLE { "grid whole" } else { "grid" };
        let title = heading(4, &title);
        let html = format!(
            "<div class=\"{class}\">\n{title}<table>\n{head}<tbody>\n{body}</tbody></table>\n{note}</div>\n"
        );
        Piece { html, is_half }
    };
    ranges.iter().enumerate().filter(|_| !figures.is_empty()).map(part).collect()
}

fn cell(cell: Option<&Cell>, tag: &str, is_figure: bool, language: Language) -> String {
    let Some(cell) = cell else { return format!("<{tag}></{tag}>") };
    let tone = cell.tone.filter(|tone| *tone != Tone::Neutral).map(Tone::id);
    let is_unbroken =
        !matches!(&cell.content, Content::Text(text) if tag == "th" || plain::width(text) > WIDEST_UNBROKEN);
    let classes =
        [is_figure.then_some("r"), is_unbroken.then_some("n"), cell.is_example.then_some("example"), tone];
    let classes = classes.into_iter().flatten().collect::<Vec<_>>().join(" ");
    let class = if classes.is_empty() { classes } else { format!(" class=\"{classes}\"") };
    let text = escaped(&cell.read(language));
    if cell.is_strong {
        format!("<{tag}{class}><b>{text}</b></{tag}>")
    } else {
        format!("<{tag}{class}>{text}</{tag}>")
    }
}

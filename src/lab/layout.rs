//! Sets a story in lines of a given width.

use super::story::{Block, GLUE, Story, transposed};
use crate::text::plain;

const GAP: usize = 2;
/// A heading is not broken into a column narrower than this.
const NARROWEST: usize = 10;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Line {
    pub(crate) text: String,
    pub(crate) is_heading: bool,
}

/// Also ties a figure to the currency before it, and to its thousands or millions.
pub(super) fn glued(text: &str) -> String {
    let units =
        [("CZK ", "CZK\u{a0}"), (" tis. Kč", "\u{a0}tis.\u{a0}Kč"), (" mil. Kč", "\u{a0}mil.\u{a0}Kč")];
    units.iter().fold(plain::tied(text), |text, (loose, tied)| text.replace(loose, tied))
}

/// Breaks text at spaces, but not inside a figure or between it and its currency.
pub(crate) fn wrap(text: &str, width: usize) -> Vec<String> {
    let glued = glued(text);
    let options = textwrap::Options::new(width.max(1)).word_splitter(textwrap::WordSplitter::NoHyphenation);
    textwrap::wrap(&glued, options).into_iter().map(|line| line.replace(GLUE, " ")).collect()
}

/// Wraps text after a mark such as `1. `, with its later lines indented to match.
pub(crate) fn hanging(mark: &str, text: &str, width: usize) -> Vec<String> {
    let indent = " ".repeat(plain::width(mark));
    let marks = [mark].into_iter().chain(std::iter::repeat(indent.as_str()));
    marks
        .zip(wrap(text, width.saturating_sub(indent.len())))
        .map(|(mark, line)| format!("{mark}{line}"))
        .collect()
}

impl Story {
    pub(crate) fn lines(&self, width: usize) -> Vec<Line> {
        let mut lines = Vec::new();
        for block in &self.blocks {
            lines.extend((!lines.is_empty()).then(|| plain_line(String::new())));
            match block {
                Block::Paragraph(text) => lines.extend(wrap(text, width).into_iter().map(plain_line)),
                Block::Table(rows) => lines.extend(table(rows, width)),
            }
        }
        lines
    }
}

fn plain_line(text: String) -> Line {
    Line { text, is_heading: false }
}

/// As it is if that fits, else turned on its side, else in several parts.
fn table(rows: &[Vec<String>], width: usize) -> Vec<Line> {
    let (upright, turned) = (in_parts(&transposed(rows), width), in_parts(rows, width));
    let parts = if turned.len() < upright.len() { turned } else { upright };
    parts.join(&plain_line(String::new()))
}

/// Each part repeats the first column.
fn in_parts(columns: &[Vec<String>], width: usize) -> Vec<Vec<Line>> {
    let Some((first, rest)) = columns.split_first() else { return Vec::new() };
    let mut parts: Vec<Vec<&Vec<String>>> = vec![vec![first]];
    for column in rest {
        let fits = |part: &&mut Vec<&Vec<String>>| {
            part.len() == 1
                || part.iter().chain([&column]).map(|own| least_width(own) + GAP).sum::<usize>() <= width
        };
        match parts.last_mut().filter(fits) {
            Some(part) => part.push(column),
            None => parts.push(vec![first, column]),
        }
    }
    parts.iter().map(|part| set(part, width)).collect()
}

fn full_width(column: &[String]) -> usize {
    column.iter().map(|cell| plain::width(cell)).max().unwrap_or(0)
}

/// With the heading broken between its words.
fn least_width(column: &[String]) -> usize {
    let Some((heading, cells)) = column.split_first() else { return 0 };
    let longest_word = heading.split(' ').map(plain::width).max().unwrap_or(0);
    full_width(cells).max(longest_word).max(plain::width(heading).min(NARROWEST))
}

fn set(columns: &[&Vec<String>], width: usize) -> Vec<Line> {
    let mut widths: Vec<_> = columns.iter().map(|column| least_width(column)).collect();
    // Spare room goes, a cell at a time, to the heading that is broken the most.
    for _ in widths.iter().map(|width| width + GAP).sum()..width {
        let lacking =
            columns.iter().zip(&mut widths).map(|(column, width)| (full_width(column) - *width, width));
        match lacking.max_by_key(|(lack, _)| *lack) {
            Some((1.., width)) => *width += 1,
            _ => break,
        }
    }
    let headings: Vec<_> = columns
        .iter()
        .zip(&widths)
        .map(|(column, width)| column.first().map(|heading| wrap(heading, *width)).unwrap_or_default())
        .collect();
    let depth = headings.iter().map(Vec::len).max().unwrap_or(0);
    let is_figure = |cell: &String| cell.chars().all(|symbol| !symbol.is_alphabetic());
    let line = |is_heading, cell_of: &dyn Fn(usize) -> Option<String>| {
        let padded = |(index, (column, width)): (usize, (&&Vec<String>, &usize))| {
            let cell = cell_of(index).unwrap_or_default().replace(GLUE, " ");
            let gap = " ".repeat(width.saturating_sub(plain::width(&cell)));
            let is_right = index > 0 && column.iter().skip(1).any(|cell| !cell.is_empty() && is_figure(cell));
            if is_right { format!("  {gap}{cell}") } else { format!("  {cell}{gap}") }
        };
        let text: String = columns.iter().zip(&widths).enumerate().map(padded).collect();
        Line { text: text.trim_end().to_owned(), is_heading }
    };
    let heading = |level: usize| {
        line(true, &|index| {
            let lines = headings.get(index)?;
            lines.get((level + lines.len()).checked_sub(depth)?).cloned()
        })
    };
    let body = (1..columns.first().map_or(0, |column| column.len()))
        .map(|row| line(false, &|index| columns.get(index)?.get(row).cloned()));
    (0..depth).map(heading).chain(body).collect()
}

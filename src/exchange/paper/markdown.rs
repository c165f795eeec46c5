//! A paper as GitHub-flavoured Markdown, padded so that its source reads well too.

use super::text::spaced;
use super::{Block, Cell, Content, Layout, Paper, Rank, Table, lines_of};
use crate::text::{Language, plain};

/// A longer cell sticks out rather than widening its whole column.
const WIDEST_PADDED: usize = 60;

pub(super) fn write(paper: &Paper) -> String {
    let has_parts = paper.sections.iter().any(|own| own.rank != Rank::Chapter);
    let mut parts = vec![heading(1, &paper.title), paragraph(&paper.preface.join("\n"), "")];
    for section in &paper.sections {
        let depth = 1
            + usize::from(!paper.title.is_empty())
            + usize::from(has_parts && section.rank == Rank::Chapter);
        parts.push(heading(depth, &section.title));
        for block in &section.blocks {
            match block {
                Block::Text(text) => parts.push(paragraph(text, "")),
                Block::Answer(tone, text) => parts.push(format!("**{} {}**\n", tone.mark(), inline(text))),
                Block::Warning(text) => parts.push(paragraph(text, "> ")),
                Block::List { title, items } => parts.extend([heading(depth + 1, title), list(items)]),
                Block::Table(own) => {
                    let write = if matches!(own.layout, Layout::KeyFigures | Layout::Findings) {
                        bullets
                    } else {
                        table
                    };
                    parts.extend([
                        heading(depth + 1, &own.title),
                        write(own, paper.language),
                        paragraph(&own.note, ""),
                    ]);
                }
                Block::Chart { .. } => {}
            }
        }
    }
    spaced(parts.into_iter())
}

fn heading(depth: usize, title: &str) -> String {
    if title.is_empty() { String::new() } else { format!("{} {}\n", "#".repeat(depth), inline(title)) }
}

/// Two spaces at the end of a line keep its break.
fn paragraph(text: &str, margin: &str) -> String {
    let lines: Vec<_> = lines_of(text.trim()).map(|line| format!("{margin}{}", line_start(&line))).collect();
    if lines.is_empty() { String::new() } else { lines.join("  \n") + "\n" }
}

fn list(items: &[Vec<String>]) -> String {
    let lines = items.iter().flat_map(|lines| lines.iter().enumerate());
    lines
        .map(|(index, line)| format!("{}- {}\n", if index == 0 { "" } else { "  " }, line_start(line)))
        .collect()
}

/// Rows of three cells as a list.
fn bullets(table: &Table, language: Language) -> String {
    let bullet = |row: &Vec<Cell>| {
        let text = |column: usize| row.get(column).map(|own| own.read(language)).unwrap_or_default();
        let (first, second, third) = (line_start(&text(0)), inline(&text(1)), inline(&text(2)));
        let line = match table.layout {
            Layout::KeyFigures => format!("- {first}: **{second}** {third}"),
            _ => format!("- {first} **{second}:** {third}"),
        };
        line.trim_end().to_owned() + "\n"
    };
    table.rows.iter().map(bullet).collect()
}

fn table(table: &Table, language: Language) -> String {
    let figures = table.figure_columns();
    if figures.is_empty() {
        return String::new();
    }
    let written = |row: &Vec<Cell>| -> Vec<String> {
        (0..figures.len())
            .map(|column| row.get(column).map_or_else(String::new, |own| cell(own, language)))
            .collect()
    };
    // Markdown has no table without a heading row.
    let stand_ins = ["export-item", "export-value"].map(|id| language.say(id).into()).to_vec();
    let headings = if table.headings.is_empty() { &stand_ins } else { &table.headings };
    let rows: Vec<_> = [headings].into_iter().chain(&table.rows).map(written).collect();
    let widest = |column: usize| rows.iter().map(|row| plain::width(&row[column])).max().unwrap_or(0);
    let widths: Vec<_> = (0..figures.len()).map(|column| widest(column).clamp(3, WIDEST_PADDED)).collect();
    let line = |row: &Vec<String>| {
        let cells = row.iter().zip(&widths).zip(&figures).map(|((text, width), is_figure)| {
            let gap = " ".repeat(width.saturating_sub(plain::width(text)));
            if *is_figure { format!("| {gap}{text} ") } else { format!("| {text}{gap} ") }
        });
        cells.collect::<String>() + "|\n"
    };
    let rule = widths
        .iter()
        .zip(&figures)
        .map(|(width, right)| "-".repeat(width - 1) + if *right { ":" } else { "-" });
    let mut lines: Vec<_> = rows.iter().map(line).collect();
    lines.insert(1, line(&rule.collect()));
    lines.concat()
}

fn cell(cell: &Cell, language: Language) -> String {
    let text = inline(&cell.read(language));
    if cell.is_strong && cell.content != Content::Blank && !text.is_empty() {
        format!("**{text}**")
    } else {
        text
    }
}

/// Escapes whatever could become emphasis, a link, HTML, code, mathematics or the edge of a cell.
fn inline(text: &str) -> String {
    let text = plain::printable(text);
    let (mut escaped, mut characters) = (String::new(), text.trim().chars().peekable());
    while let Some(character) = characters.next() {
        // The working is full of "Interest [7]", which is a link only before a bracket or a colon.
        let ends_link = character == ']' && matches!(characters.peek(), Some('(' | '[' | ':'));
        if ends_link || "\\`*_|<&~#$".contains(character) {
            escaped.push('\\');
        }
        escaped.push(character);
    }
    escaped
}

/// Also escapes what would begin a list, a quotation or a rule.
fn line_start(text: &str) -> String {
    let mut text = inline(text);
    let digits = text.bytes().take_while(u8::is_ascii_digit).count();
    let markers: &[char] = if digits == 0 { &['-', '+', '=', '>', '[', ':'] } else { &['.', ')'] };
    if text[digits..].starts_with(markers) {
        text.insert(digits, '\\');
    }
    text
}

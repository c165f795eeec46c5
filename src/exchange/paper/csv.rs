//! A paper as CSV: its tables one under another, each below its title.

use csv::{Terminator, WriterBuilder};

use super::{Block, Cell, Content, Paper, lines_of};
use crate::engine::{Kind, decimal};
use crate::text::write::{self, Digits};
use crate::text::{Language, plain};

/// All that a spreadsheet keeps of a number.
const SIGNIFICANT_DIGITS: u32 = 15;

pub(super) fn write(paper: &Paper) -> Result<Vec<u8>, csv::Error> {
    let single = |text: &String| lines_of(text).map(|line| vec![defused(&line)]).collect::<Vec<_>>();
    let mut parts = vec![[&paper.title].into_iter().chain(&paper.preface).flat_map(single).collect()];
    for section in &paper.sections {
        parts.push(single(&section.title));
        parts.extend(section.blocks.iter().map(|block| match block {
            Block::Text(text) => single(text),
            Block::Warning(text) => single(&format!("! {text}")),
            Block::List { title, items } => {
                [title].into_iter().chain(items.iter().flatten()).flat_map(single).collect()
            }
            Block::Table(table) => {
                let rows = table.lines().map(|row| row.iter().map(|own| cell(own, paper.language)).collect());
                single(&table.title).into_iter().chain(rows).collect()
            }
            Block::Answer(..) | Block::Chart { .. } => Vec::new(),
        }));
    }
    parts.retain(|rows| !rows.is_empty());
    // Rows of one length let any reader tell the separator from the first line.
    let width = parts.iter().flatten().map(Vec::len).max().unwrap_or(0);
    let mut writer = WriterBuilder::new()
        .delimiter(if crate::text::write::decimal_mark(paper.language) == ',' { b';' } else { b',' })
        .terminator(Terminator::CRLF)
        .from_writer(Vec::from("\u{feff}"));
    for mut row in parts.join(&Vec::new()) {
        row.resize(width, String::new());
        writer.write_record(row)?;
    }
    writer.into_inner().map_err(|error| error.into_error().into())
}

fn cell(cell: &Cell, language: Language) -> String {
    match &cell.content {
        Content::Blank | Content::Undefined => String::new(),
        Content::Text(text) => defused(&plain::printable(text)),
        Content::Date(date) => date.to_string(),
        Content::Number(value, kind, digits) => {
            let value = match digits {
                Digits::Exact => *value,
                _ => decimal::significant(decimal::round(*value, SIGNIFICANT_DIGITS), SIGNIFICANT_DIGITS),
            };
            let kind = if *kind == Kind::Percent { *kind } else { Kind::Number };
            write::number(value, kind, Digits::Exact, language).replace(' ', "")
        }
    }
}

/// An apostrophe keeps a spreadsheet from running text as a formula.
fn defused(text: &str) -> String {
    if text.trim_start().starts_with(['=', '+', '-', '@']) { format!("'{text}") } else { text.to_owned() }
}

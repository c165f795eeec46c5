//! A paper as plain text in aligned columns.

use super::{Block, Paper, Section, Table, lines_of};
use crate::exchange::plain::aligned;
use crate::text::{Language, plain};

pub(super) fn write(paper: &Paper) -> String {
    let opening = [&paper.title].into_iter().chain(&paper.preface).map(|text| paragraph(text)).collect();
    let sections = paper.sections.iter().map(|own| section(own, paper.language));
    spaced([opening].into_iter().chain(sections))
}

fn section(section: &Section, language: Language) -> String {
    let blocks = section.blocks.iter().map(|block| match block {
        Block::Text(text) => paragraph(text),
        Block::Answer(tone, text) => paragraph(&format!("{} {text}", tone.mark())),
        Block::Warning(text) => paragraph(&format!("! {text}")),
        Block::List { title, items } => {
            let item = |lines: &Vec<String>| {
                let lines: Vec<_> = lines.iter().map(|line| plain::printable(line)).collect();
                format!("  {}\n", lines.join("\n    "))
            };
            paragraph(title) + &items.iter().map(item).collect::<String>()
        }
        Block::Table(own) => table(own, language),
        Block::Chart { .. } => String::new(),
    });
    spaced([paragraph(&section.title)].into_iter().chain(blocks))
}

fn table(table: &Table, language: Language) -> String {
    let rows: Vec<Vec<_>> =
        table.lines().map(|row| row.iter().map(|cell| cell.shown(language)).collect()).collect();
    let figures = table.figure_columns();
    paragraph(&table.title) + &aligned(&rows, |column| figures.get(column) == Some(&true))
}

fn paragraph(text: &str) -> String {
    lines_of(text).map(|line| line + "\n").collect()
}

/// Joins the parts that say anything, with an empty line between each two.
pub(super) fn spaced(parts: impl Iterator<Item = String>) -> String {
    parts.filter(|part| !part.is_empty()).collect::<Vec<_>>().join("\n")
}

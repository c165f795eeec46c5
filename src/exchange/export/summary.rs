//! A workbook's first sheet: each worksheet's answer and key figures.

use super::{Chapter, unit_line};
use crate::engine::Kind;
use crate::exchange::paper::{Block, Cell, Content, Section, Table};
use crate::session::Address;
use crate::text::write::Digits;
use crate::text::{Language, Side, reading};

/// `source` says which session it was made from.
pub(super) fn section(chapters: &[Chapter], source: Option<String>, language: Language) -> Section {
    let notes = source.into_iter().chain(unit_line(chapters, language)).collect::<Vec<_>>();
    let notes = (!notes.is_empty()).then(|| Block::Text(notes.join("\n")));
    Section::new(language.say("workbook-summary"), notes.into_iter().chain(chapters.iter().flat_map(blocks)))
}

fn blocks(chapter @ Chapter { page, labels, solution, .. }: &Chapter) -> [Block; 2] {
    let (report, answer) = (&solution.report, chapter.answer());
    let row = |path| {
        let value = report.get(path)?.ok();
        let mut cell =
            value.as_ref().map_or_else(Cell::undefined, |own| Cell::of(labels, Side::Result, path, own));
        let field = path.field(page.sheet.results())?;
        if let Content::Number(number, _, digits) = &mut cell.content {
            *digits = Digits::Places(reading::places(*number, field.measure()));
        }
        let unit = value
            .filter(|_| field.kind != Kind::Percent)
            .map(|own| labels.readout(Side::Result, path, &own).unit);
        let figure = Cell { origin: Some(Address::result(&page.name, path)), ..cell }.strong_if(true);
        Some(vec![labels.cell(report, Side::Result, path).into(), figure, unit.unwrap_or_default().into()])
    };
    let rows = report.key_figures().into_iter().filter_map(row).collect();
    [
        Table { title: page.title(labels), rows, ..Table::default() }.into(),
        Block::Answer(answer.tone, answer.text()),
    ]
}

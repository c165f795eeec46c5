//! The end of a memo: long tables, conventions and the law, formulas and the working.

use super::Memo;
use crate::exchange::export::Chapter;
use crate::exchange::paper::{Block, Cell, Rank, Section, Table};
use crate::text::grid::Grid;
use crate::text::{Message, Side, law};

impl Memo<'_> {
    pub(super) fn appendices(&mut self) -> Vec<Section> {
        let mut tables = std::mem::take(&mut self.annexed);
        // What follows a schedule of many pages would never be found.
        tables.sort_by_key(|(_, table)| table.rows.len() > 100);
        let named = |(chapter, table): (_, Table)| {
            Table { title: self.on_page(chapter, &table.title), ..table }.into()
        };
        let tables = tables.into_iter().map(named).collect();
        let chapter = |id, blocks: Vec<Block>| Section::new(self.language.say(id), blocks);
        let chapters = vec![
            chapter("memo-conventions", self.law().into_iter().chain(self.conventions()).collect()),
            chapter("export-formulas", self.lists(Chapter::formulas)),
            chapter("memo-tables", tables),
            chapter("working-title", self.lists(Chapter::working)),
        ];
        let is_long = chapters[2..].iter().any(|own| !own.blocks.is_empty());
        let mut sections = self.part("memo-appendices", Vec::new(), chapters);
        sections.iter_mut().take(is_long.into()).for_each(|part| part.rank = Rank::Appendices);
        sections
    }

    /// Each page's list, under the page's name.
    fn lists(&self, list: fn(&Chapter) -> Option<Block>) -> Vec<Block> {
        let named = |chapter: &Chapter| match list(chapter)? {
            Block::List { items, .. } if self.export.chapters.len() == 1 => {
                Some(Block::List { title: String::new(), items })
            }
            Block::List { items, .. } => Some(Block::List { title: chapter.name(), items }),
            other => Some(other),
        };
        self.export.chapters.iter().filter_map(named).collect()
    }

    fn law(&self) -> Option<Block> {
        let chapter = self.export.chapters.iter().find(|own| own.page.sheet.applies_law())?;
        let caption = law::caption(law::year_of(&chapter.solution.report.inputs));
        Some(Block::Text(Message::new("memo-law").nesting("law", caption).text(self.language)))
    }

    /// A choice that several pages make alike is listed once, with their names.
    fn conventions(&self) -> Option<Block> {
        let mut choices: Vec<([Cell; 2], Vec<String>)> = Vec::new();
        for chapter in &self.export.chapters {
            let mut grid = Grid::scalars(&chapter.solution.report, Side::Input);
            grid.lanes.retain(|lane| lane.field.convention);
            for row in chapter.table(grid).into_iter().flat_map(|table| table.rows) {
                let Some((label, value)) = row.split_first() else { continue };
                let words = value.iter().map(|cell| cell.shown(self.language)).collect::<Vec<_>>().join(" ");
                let choice = [label.shown(self.language).into(), words.into()];
                match choices.iter_mut().find(|(own, _)| *own == choice) {
                    Some((_, pages)) => pages.push(chapter.name()),
                    None => choices.push((choice, vec![chapter.name()])),
                }
            }
        }
        let columns = if self.export.chapters.len() > 1 { 3 } else { 2 };
        let headings = ["memo-convention", "export-value", "memo-used-by"].map(|id| self.language.say(id));
        let row = |(choice, pages): ([Cell; 2], Vec<String>)| {
            choice.into_iter().chain([pages.join(", ").into()]).take(columns).collect()
        };
        let table = Table::new("", headings.into_iter().take(columns), choices.into_iter().map(row));
        (!table.rows.is_empty()).then(|| table.into())
    }
}

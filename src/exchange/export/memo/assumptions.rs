//! What a memo's answers rest on: the warnings, and then the inputs.

use std::collections::HashSet;

use super::Memo;
use crate::engine::Field;
use crate::exchange::export::{Chapter, grids};
use crate::exchange::paper::{Block, Section, Table};
use crate::text::grid::{Grid, Source};
use crate::text::{Side, law};

impl Memo<'_> {
    pub(super) fn assumptions(&mut self) -> Vec<Section> {
        let (mut blocks, mut shared) = (self.warnings(), HashSet::new());
        for chapter in &self.export.chapters {
            let mut tables = self.inputs(chapter, &mut shared);
            let singles = tables.first().is_some_and(|own| own.headings.is_empty()).then(|| tables.remove(0));
            let short = self.short_of(chapter, tables);
            let title = if self.export.chapters.len() > 1 { chapter.name() } else { String::new() };
            blocks.extend(singles.map(|own| Block::from(Table { title, ..own })));
            for table in short {
                let title = if self.is_assumptions(chapter) {
                    chapter.name()
                } else {
                    self.on_page(chapter, &table.title)
                };
                let note = Some(&*chapter.page.note).filter(|_| self.is_assumptions(chapter));
                let note = [&table.note, note.unwrap_or_default()].join("\n");
                blocks.push(Table { title, note, ..table }.into());
            }
        }
        blocks.extend(self.pointer(0));
        self.part("memo-assumptions", blocks, Vec::new())
    }

    /// Pages that share the statements share their doubts, which are told once.
    fn warnings(&self) -> Vec<Block> {
        let applies_law = self.export.chapters.iter().any(|own| own.page.sheet.applies_law());
        let law = law::caveat(self.export.document.law_year).filter(|_| applies_law);
        let (mut all, mut told) = (Vec::from_iter(law.map(|own| own.text(self.language))), HashSet::new());
        for chapter in &self.export.chapters {
            let own = chapter.faults().chain(chapter.solution.warnings(&chapter.labels));
            all.extend(own.filter(|text| told.insert(text.clone())).map(|text| self.on_page(chapter, &text)));
        }
        all.into_iter().map(Block::Warning).collect()
    }

    /// The single inputs come first. `shared` holds the shared tables that an earlier page has.
    fn inputs(&self, chapter: &Chapter, shared: &mut HashSet<&'static str>) -> Vec<Table> {
        let report = &chapter.solution.report;
        if self.is_assumptions(chapter) && report.inputs.examples().is_empty() {
            // Its results are its inputs with the formulas worked out.
            return grids(report, Side::Result).filter_map(|grid| chapter.table(grid)).collect();
        }
        let table = |mut grid: Grid| match grid.source {
            Source::Scalars => {
                grid.lanes.retain(|lane| !lane.field.convention);
                chapter.table(grid)
            }
            Source::Table(field) if field.backstage => None,
            Source::Table(field)
                if field.shared && (!shared.insert(field.key) || self.is_completed(field)) =>
            {
                None
            }
            _ => chapter.table(grid),
        };
        grids(report, Side::Input).filter_map(table).collect()
    }

    /// Whether a page's results repeat the shared table with its totals filled in, which is then enough.
    fn is_completed(&self, shared: &Field) -> bool {
        let completes = |chapter: &Chapter| {
            let report = &chapter.solution.report;
            Field::find(report.sheet.inputs(), shared.key).is_some_and(|field| field.at_home)
                && report.failure().is_none()
                && report.inputs.examples().iter().all(|path| path.key != shared.key)
        };
        self.export.chapters.iter().any(completes)
    }
}

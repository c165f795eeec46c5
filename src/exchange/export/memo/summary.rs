//! The first page of a memo: the answer, how firm it is, and what else was found.

use std::collections::HashSet;

use super::{LEADING_CHARTS, Memo, finding, findings};
use crate::engine::{Path, Tone};
use crate::exchange::export::{Chapter, grids};
use crate::exchange::paper::{Block, Cell, Rank, Section};
use crate::session::{Solver, leftovers};
use crate::text::grid::{Grid, Source};
use crate::text::{Message, Side};

impl Memo<'_> {
    /// `risks` are what scenarios and simulations found.
    pub(super) fn summary(&self, risks: Vec<Vec<Cell>>) -> Section {
        let lead = self.lead;
        let answer = lead.solution.answer(&lead.labels);
        let mut blocks = vec![Block::Answer(answer.tone, answer.text())];
        blocks.extend(self.examples_left().into_iter().chain(lead.key_figures()));
        let mut rows = sentences(lead);
        rows.extend(risks);
        for chapter in
            self.export.chapters.iter().filter(|own| !self.is_lead(own) && !self.is_assumptions(own))
        {
            let answer = chapter.solution.answer(&chapter.labels);
            rows.push(finding(answer.tone, &chapter.name(), &answer.text()));
            rows.extend(sentences(chapter));
        }
        blocks.extend(findings(rows).into_iter().chain(lead.charts().take(LEADING_CHARTS)));
        Section { rank: Rank::Part, ..Section::new(self.language.say("memo-summary"), blocks) }
    }

    /// Also those on linked pages that the memo leaves out.
    fn examples_left(&self) -> Option<Block> {
        let (document, mut solver) = (self.export.document, Solver::default());
        let cells =
            self.export.chapters.iter().flat_map(|own| leftovers::feeding(document, &own.page, &mut solver));
        let (mut counted, mut names) = (HashSet::new(), Vec::new());
        for cell in cells.filter(|cell| counted.insert(document.overridden_as(cell))) {
            let name = document.page(&cell.page)?.short_name(self.language);
            if !names.contains(&name) {
                names.push(name);
            }
        }
        let message =
            Message::new("memo-examples").counting("count", counted.len()).with("pages", names.join(", "));
        (!names.is_empty()).then(|| Block::Warning(message.text(self.language)))
    }
}

/// The rows of a page's tables of sentences: the first cell is the subject, and the last the sentence.
fn sentences(chapter: &Chapter) -> Vec<Vec<Cell>> {
    let report = &chapter.solution.report;
    let text = |path: &Path| Some(chapter.labels.value(Side::Result, *path, &report.get(*path)?.ok()?));
    let row = |grid: &Grid, record: usize| {
        let cells: Vec<_> = (0..grid.lanes.len()).filter_map(|lane| grid.path_of(record, lane)).collect();
        let tone = cells.iter().map(|path| report.tone(*path)).find(|tone| *tone != Tone::Neutral);
        Some(finding(tone.unwrap_or(Tone::Neutral), &text(cells.first()?)?, &text(cells.last()?)?))
    };
    let tables =
        grids(report, Side::Result).filter(|grid| matches!(grid.source, Source::Table(own) if own.sentences));
    tables
        .flat_map(|grid| (0..grid.records).filter_map(|record| row(&grid, record)).collect::<Vec<_>>())
        .collect()
}

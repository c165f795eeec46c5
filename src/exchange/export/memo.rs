//! An export as an analyst's memo: the answer first, then what it rests on, the results and the risks.
//!
//! Each answer, table and chart is in one place only. What is long goes to the appendices.

mod appendices;
mod assumptions;
mod reading;
mod risk;
mod summary;
#[cfg(test)]
mod tests;

use super::{Chapter, Export, grids, unit_line};
use crate::engine::{Path, Tone};
use crate::exchange::paper::{Block, Cell, Layout, Paper, Rank, Section, Table};
use crate::text::grid::{Grid, Source};
use crate::text::{Language, Message, Side, plain};

/// A table of more rows goes to the appendices.
const MOST_ROWS: usize = 16;
/// How many of the leading page's charts stand in the summary.
const LEADING_CHARTS: usize = 2;

struct Memo<'a> {
    export: &'a Export<'a>,
    language: Language,
    /// The page whose answer opens the memo.
    lead: &'a Chapter,
    /// The long tables met so far.
    annexed: Vec<(&'a Chapter, Table)>,
}

impl Export<'_> {
    pub(crate) fn memo(&self) -> Paper {
        let first = self.chapters.iter().find(|own| !own.is_list_of_names()).or(self.chapters.first());
        let Some(lead) = first else { return self.paper() };
        let mut memo = Memo { export: self, language: self.language, lead, annexed: Vec::new() };
        let risk = memo.risk();
        let summary = memo.summary(risk.findings);
        let sections = [vec![summary], memo.assumptions(), memo.results(), risk.sections, memo.appendices()];
        let origin =
            self.source_line().into_iter().chain(self.scenario_line()).collect::<Vec<_>>().join(" · ");
        let unit = unit_line(&self.chapters, self.language).unwrap_or_default();
        let preface =
            [lead.page.note.to_string(), origin, unit].into_iter().filter(|line| !line.is_empty()).collect();
        Paper { title: lead.title(), preface, ..Paper::new(self.language, sections.concat()) }
    }
}

impl<'a> Memo<'a> {
    /// A part with its chapters, unless it has nothing to say.
    fn part(&self, id: &str, blocks: Vec<Block>, mut chapters: Vec<Section>) -> Vec<Section> {
        chapters.retain(|chapter| !chapter.blocks.is_empty());
        if !blocks.is_empty() || !chapters.is_empty() {
            chapters.insert(0, Section { rank: Rank::Part, ..Section::new(self.language.say(id), blocks) });
        }
        chapters
    }

    fn is_lead(&self, chapter: &Chapter) -> bool {
        chapter.page.name == self.lead.page.name
    }

    /// A scratchpad that only feeds the other pages has no results of its own.
    fn is_assumptions(&self, chapter: &Chapter) -> bool {
        chapter.is_list_of_names() && !self.is_lead(chapter)
    }

    /// `text` after the name of its page, where there are several.
    fn on_page(&self, chapter: &Chapter, text: &str) -> String {
        match self.export.chapters.len() {
            1 => text.to_owned(),
            _ => format!("{}: {text}", chapter.name()),
        }
    }

    /// The short tables; the others go to the appendices.
    fn short_of(&mut self, chapter: &'a Chapter, tables: Vec<Table>) -> Vec<Table> {
        let (short, long): (Vec<_>, Vec<_>) = tables.into_iter().partition(|own| own.rows.len() <= MOST_ROWS);
        self.annexed.extend(long.into_iter().map(|table| (chapter, table)));
        short
    }

    /// Names the tables in the appendices from the `first` on.
    fn pointer(&self, first: usize) -> Option<Block> {
        let titles: Vec<_> = self.annexed.iter().skip(first).map(|(_, own)| own.title.as_str()).collect();
        let message = Message::new("memo-annexed").with("tables", titles.join(", "));
        (!titles.is_empty()).then(|| Block::Text(message.text(self.language)))
    }

    fn results(&mut self) -> Vec<Section> {
        let (mut blocks, mut chapters) = (Vec::new(), Vec::new());
        for chapter in &self.export.chapters {
            if self.export.chapters.len() == 1 {
                blocks = self.results_of(chapter);
            } else if !self.is_assumptions(chapter) {
                chapters.push(Section::new(chapter.title(), self.results_of(chapter)));
            }
        }
        self.part("grid-results", blocks, chapters)
    }

    fn results_of(&mut self, chapter: &'a Chapter) -> Vec<Block> {
        let (report, is_lead) = (&chapter.solution.report, self.is_lead(chapter));
        let mut blocks = Vec::new();
        if !is_lead {
            blocks
                .extend((!chapter.page.note.is_empty()).then(|| Block::Text(chapter.page.note.to_string())));
            blocks.extend(chapter.key_figures());
        }
        blocks.extend(chapter.charts().skip(if is_lead { LEADING_CHARTS } else { 0 }));
        let key_figures = report.key_figures();
        let table = |mut grid: Grid| match grid.source {
            Source::Scalars => {
                grid.lanes.retain(|lane| !key_figures.contains(&Path::of(lane.field.key)));
                Some(Table { title: self.language.say("memo-other-results"), ..chapter.table(grid)? })
            }
            Source::Table(field) if field.sentences || chapter.is_repeated(&grid) => None,
            _ => chapter.table(grid),
        };
        let tables: Vec<_> = grids(report, Side::Result).filter_map(table).collect();
        let first = self.annexed.len();
        blocks.extend(self.short_of(chapter, tables).into_iter().map(Block::from));
        blocks.extend(self.pointer(first));
        blocks
    }
}

impl Chapter {
    fn name(&self) -> String {
        plain::capitalised(&self.page.short_name(self.labels.language))
    }

    fn title(&self) -> String {
        plain::capitalised(&self.page.title(&self.labels))
    }

    /// The first page of a question is more than that: it has the answer.
    fn is_list_of_names(&self) -> bool {
        self.page.sheet.defines_names()
            && !grids(&self.solution.report, Side::Input).any(|grid| grid.is_backstage())
    }

    /// A list of all the values of a result that has only one, such as its internal rates.
    fn is_repeated(&self, grid: &Grid) -> bool {
        grid.records == 1 && self.page.sheet.results().iter().any(|field| field.one_of == Some(grid.key()))
    }

    fn table(&self, grid: Grid) -> Option<Table> {
        reading::table(self, grid)
    }

    fn charts(&self) -> impl Iterator<Item = Block> {
        let charts = self.solution.report.charts().into_iter();
        charts.map(|own| Block::chart(self.labels.say(own.title), own, &self.labels))
    }

    fn key_figures(&self) -> Option<Block> {
        let (report, labels) = (&self.solution.report, &self.labels);
        let is_in_doubt = self.solution.answer(labels).caveat.is_some();
        let row = |path: Path| {
            let label = match path.row() {
                Some(_) => labels.cell(report, Side::Result, path),
                None => labels.beside_unit(Side::Result, path),
            };
            let (figure, remark) = match report.get(path)? {
                Ok(value) => {
                    let readout = labels.readout(Side::Result, path, &value);
                    (Cell::from(readout.figure), readout.unit)
                }
                Err(reason) => (Cell::undefined(), labels.reason(reason)),
            };
            let tone = report.tone(path);
            let tone = if is_in_doubt && tone != Tone::Neutral { Tone::Watch } else { tone };
            Some(vec![label.into(), Cell { tone: Some(tone), ..figure }, remark.into()])
        };
        let rows: Vec<_> = report.key_figures().into_iter().filter_map(row).collect();
        (!rows.is_empty()).then(|| Table { rows, layout: Layout::KeyFigures, ..Table::default() }.into())
    }
}

/// A row of a table of findings.
fn finding(tone: Tone, subject: &str, sentence: &str) -> Vec<Cell> {
    vec![Cell { tone: Some(tone), ..tone.mark().into() }, plain::capitalised(subject).into(), sentence.into()]
}

fn findings(rows: Vec<Vec<Cell>>) -> Option<Block> {
    (!rows.is_empty()).then(|| Table { rows, layout: Layout::Findings, ..Table::default() }.into())
}

//! Computed worksheets, one or a whole session's, as a paper or as JSON.

mod memo;
mod summary;
mod tables;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use serde_json::{Map, Value as Json, json};

use super::json;
use super::paper::{Block, Paper, Section};
use super::whatif::Findings;
use crate::engine::{Entry, Path, Report};
use crate::formula::entry::editable;
use crate::session::{Document, Page, Solution, Solver, leftovers};
use crate::text::grid::Grid;
use crate::text::law;
use crate::text::working::{Narrator, Told};
use crate::text::{Labels, Language, Message, Side, Statement};
use crate::whatif::{Audience, Watch};

/// The rows of each result table whose working is written when no cell is asked for.
const ROWS_EXPLAINED: usize = 2;
const MOST_FAULTS_LISTED: usize = 20;
const MOST_FORMULAS_LISTED: usize = 100;

/// Whose working is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Working {
    None,
    /// The single results', and that of each table's first rows.
    Usual,
    Of(Path),
}

impl Working {
    pub(crate) fn usual_if(wanted: bool) -> Self {
        if wanted { Self::Usual } else { Self::None }
    }
}

/// One computed page.
pub(crate) struct Chapter {
    pub(crate) page: Page,
    pub(crate) labels: Labels,
    pub(crate) solution: Arc<Solution>,
    /// How many of the inputs that feed its answer still hold an example's value.
    examples: usize,
    /// The results to explain, and the report that recorded their working.
    explained: Option<(Vec<Path>, Report)>,
}

impl Chapter {
    pub(crate) fn new(page: &Page, solution: Arc<Solution>, language: Language, working: Working) -> Self {
        let paths = match working {
            Working::None => None,
            Working::Usual => Some(worth_explaining(&solution.report)),
            Working::Of(path) => Some(vec![path]),
        };
        let explained = paths.map(|paths| (paths, page.sheet.compute_with_working(&solution.report.inputs)));
        Self {
            page: page.clone(),
            labels: Labels::new(page.sheet, language),
            solution,
            examples: 0,
            explained,
        }
    }

    /// A reader is told of the example's values, as the screen's user is.
    fn answer(&self) -> Statement {
        let mut answer = self.solution.answer(&self.labels);
        if self.examples > 0 {
            let count =
                Message::new("examples-left").counting("count", self.examples).text(self.labels.language);
            answer.caveat =
                Some(answer.caveat.map_or(format!("{count}."), |caveat| format!("{caveat} {count}.")));
        }
        answer
    }

    /// `shown` holds the shared tables that an earlier section has, which this one leaves out.
    pub(crate) fn section(&self, shown: &mut Vec<&'static str>) -> Section {
        let (labels, report, language) = (&self.labels, &self.solution.report, self.labels.language);
        let mut title = self.page.title(labels);
        if report.sheet.applies_law() {
            title += &format!(" ({})", law::caption(law::year_of(&report.inputs)).text(language));
        }
        let answer = self.answer();
        let mut blocks = vec![Block::Answer(answer.tone, answer.text())];
        blocks.extend((!self.page.note.is_empty()).then(|| Block::Text(self.page.note.to_string())));
        for grid in grids(report, Side::Input).filter(|grid| !grid.is_backstage()) {
            let is_shared = self.page.sheet.inputs().iter().any(|own| own.shared && own.key == grid.key());
            if !is_shared || !shown.contains(&grid.key()) {
                shown.extend(is_shared.then(|| grid.key()));
                blocks.extend(tables::blocks(&self.page.name, &grid, report, labels));
            }
        }

        blocks.extend(self.faults().map(Block::Warning));
        // A chart below a schedule of 360 rows would never be seen.
        let (singles, tables): (Vec<_>, _) =
            grids(report, Side::Result).partition(|grid| grid.key().is_empty());
        blocks.extend(singles.iter().flat_map(|grid| tables::blocks(&self.page.name, grid, report, labels)));
        blocks.extend(self.solution.warnings(&self.labels).into_iter().map(Block::Warning));
        blocks
            .extend(report.charts().into_iter().map(|own| Block::chart(labels.say(own.title), own, labels)));
        blocks.extend(tables.iter().flat_map(|grid| tables::blocks(&self.page.name, grid, report, labels)));
        blocks.extend(self.formulas().into_iter().chain(self.working()));
        Section { tab: Some(self.page.short_name(language)), ..Section::new(title, blocks) }
    }

    /// This page alone, as `calc` writes it.
    pub(crate) fn paper(&self, is_live: bool) -> Paper {
        let language = self.labels.language;
        Paper {
            summary: Some(summary::section(std::slice::from_ref(self), None, language)),
            session: is_live.then(|| Document::of(self.page.clone())),
            ..Paper::new(language, vec![self.section(&mut Vec::new())])
        }
    }

    /// The tables hold the values of formulas, so a reader is told here where they came from.
    fn formulas(&self) -> Option<Block> {
        let (labels, report, mut items, mut left_out) = (&self.labels, &self.solution.report, Vec::new(), 0);
        report.inputs.visit(&mut |path, _, entry| match entry {
            _ if report.sheet.is_backstage(path) => {}
            Entry::Formula { .. } if items.len() == MOST_FORMULAS_LISTED => left_out += 1,
            Entry::Formula { .. } if report.form.uses(path) => {
                items.push(vec![format!(
                    "{} {}",
                    labels.cell(report, Side::Input, path),
                    editable(entry, path, labels)
                )]);
            }
            _ => {}
        });
        let more = Message::new("and-more").with("count", left_out);
        items.extend((left_out > 0).then(|| vec![more.text(labels.language)]));
        (!items.is_empty()).then(|| Block::List { title: labels.language.say("export-formulas"), items })
    }

    fn faults(&self) -> impl Iterator<Item = String> {
        let report = &self.solution.report;
        report.faults.iter().take(MOST_FAULTS_LISTED).filter_map(|fault| {
            let complaint = self.solution.complaint(fault.path, &self.labels)?;
            Some(format!("{}: {complaint}", self.labels.cell(report, Side::Input, fault.path)))
        })
    }

    /// A named step is told once, under the first result that uses it.
    fn working(&self) -> Option<Block> {
        let (paths, report) = self.explained.as_ref()?;
        let (narrator, mut told) = (Narrator { labels: self.labels, report }, Told::new());
        let explanations = paths.iter().filter_map(|path| report.explain(*path));
        let items =
            explanations.map(|explanation| narrator.lines_with_steps(explanation, &mut told)).collect();
        Some(Block::List { title: self.labels.language.say("working-title"), items })
    }

    pub(crate) fn json(&self) -> Map<String, Json> {
        let mut object =
            json::report(&self.solution.report, &self.labels, self.solution.warnings(&self.labels));
        let answer = json::answer(&self.answer(), &self.solution.report);
        object.insert("answer".to_owned(), answer);
        if let Some((paths, report)) = &self.explained {
            object
                .insert("working".to_owned(), json::working(Narrator { labels: self.labels, report }, paths));
        }
        object
    }
}

/// Pages of a session under the scenario in force.
pub(crate) struct Export<'a> {
    document: &'a Document,
    language: Language,
    pub(crate) chapters: Vec<Chapter>,
    /// Follows and stops the saved what-if set-ups, which are worked out as the export is written.
    pub(crate) watch: Arc<Watch>,
    /// A workbook gets formulas.
    pub(crate) is_live: bool,
    pub(crate) audience: Audience,
    /// The name of the session's file.
    pub(crate) source: Option<String>,
}

impl<'a> Export<'a> {
    pub(crate) fn new(
        document: &'a Document,
        pages: impl IntoIterator<Item = &'a Page>,
        language: Language,
        working: Working,
    ) -> Self {
        let mut solver = Solver::default();
        let mut solve = solver.solving(document);
        let mut chapters: Vec<_> =
            pages.into_iter().map(|page| Chapter::new(page, solve(page), language, working)).collect();
        drop(solve);
        if document.pages.iter().any(|page| !page.inputs.examples().is_empty()) {
            chapters
                .iter_mut()
                .for_each(|own| own.examples = leftovers::feeding(document, &own.page, &mut solver).len());
        }
        Self {
            document,
            language,
            chapters,
            watch: Arc::default(),
            is_live: true,
            audience: Audience::People,
            source: None,
        }
    }

    fn scenario_line(&self) -> Option<String> {
        let name = self
            .document
            .scenario()
            .map_or_else(|| self.language.say("scenario-base"), |own| own.name.to_string());
        let scenario = Message::new("export-scenario").with("name", name).text(self.language);
        (!self.document.scenarios.is_empty()).then_some(scenario)
    }

    fn source_line(&self) -> Option<String> {
        Some(Message::new("memo-source").with("name", self.source.as_ref()?).text(self.language))
    }

    fn findings(&self) -> Findings {
        Findings::of(
            self.document,
            |name| self.chapters.iter().any(|own| *own.page.name == *name),
            &self.watch,
        )
    }

    pub(crate) fn paper(&self) -> Paper {
        let mut shown = Vec::new();
        let mut sections: Vec<_> = self.chapters.iter().map(|chapter| chapter.section(&mut shown)).collect();
        sections.extend(self.findings().sections(self.audience, self.language));
        let preface = Vec::from_iter(self.scenario_line());
        let summary = Some(summary::section(&self.chapters, self.source_line(), self.language));
        Paper {
            preface,
            summary,
            session: self.is_live.then(|| self.document.clone()),
            ..Paper::new(self.language, sections)
        }
    }

    pub(crate) fn json(&self) -> Json {
        let sheet = |chapter: &Chapter| {
            let mut object = chapter.json();
            object.shift_insert(0, "name".to_owned(), (*chapter.page.name).into());
            if !chapter.page.note.is_empty() {
                object.insert("note".to_owned(), (*chapter.page.note).into());
            }
            object
        };
        let sheets: Vec<_> = self.chapters.iter().map(sheet).collect();
        let mut object =
            json!({"scenario": self.document.scenario().map(|scenario| &*scenario.name), "sheets": sheets});
        if let Some(object) = object.as_object_mut() {
            object.extend(self.findings().json(self.language));
        }
        object
    }
}

/// A session does not know the unit of its statements, so a reader is at least told that it is not crowns.
fn unit_line(chapters: &[Chapter], language: Language) -> Option<String> {
    chapters
        .iter()
        .any(|own| own.page.sheet.rests_on_statements())
        .then(|| language.say("export-statements-unit"))
}

/// The grids of one side that hold anything.
fn grids(report: &Report, side: Side) -> impl Iterator<Item = Grid> {
    let all = [Grid::scalars(report, side)].into_iter().chain(Grid::tables(report, side));
    all.filter(|grid| grid.records > 0 && !grid.lanes.is_empty())
}

fn worth_explaining(report: &Report) -> Vec<Path> {
    let cells_of = |grid: Grid| {
        let lanes = usize::from(grid.is_self_naming())..grid.lanes.len();
        let cells = (0..grid.records.min(ROWS_EXPLAINED))
            .flat_map(|record| lanes.clone().map(move |lane| (record, lane)));
        cells.filter_map(|(record, lane)| grid.path_of(record, lane)).collect::<Vec<_>>()
    };
    grids(report, Side::Result).flat_map(cells_of).collect()
}

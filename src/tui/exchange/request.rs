//! Which table an import goes to and how it is read: presumed at first, then as the user settles it.

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::engine::Inputs;
use crate::exchange::import::{Import, Mapping, Options, Pages, Refusal, Source, Target};
use crate::session::{Address, Document, Page, written};
use crate::text::grid::Grid;
use crate::text::{Language, Message, Side};
use crate::tui::widgets::Region;
use crate::tui::workbench::{Workbench, signs};

/// Statements open their own worksheet unless two headings fit a table of this one.
const FIT_ELSEWHERE: usize = 5;

#[derive(Clone)]
struct Destination {
    page: Page,
    target: Target,
    /// The cursor is in this table, or in none.
    is_at_cursor: bool,
    adds: bool,
}

/// What an import needs to know of the app, so that it can go on without it.
pub(super) struct Surroundings {
    tables: Vec<Destination>,
    /// For a worksheet that does not have the statements.
    statements: Option<Destination>,
    /// The tables of other worksheets that take a bank's export.
    movements: Vec<Destination>,
}

impl Surroundings {
    /// A file, unlike a paste, may be meant for a worksheet other than the open one.
    pub(super) fn for_files(workbench: &Workbench) -> Option<Self> {
        let mut around = Self::of(workbench)?;
        if !around.tables.iter().any(|own| own.target.is_movements()) {
            let targets = crate::topics::sheets().flat_map(Target::all).filter(|own| own.is_movements());
            around.movements = targets.map(|target| Destination::elsewhere(workbench, target)).collect();
            // An account's own table goes before other lists of dated payments.
            around.movements.sort_by_key(|own| own.target.field.key != "movements");
        }
        Some(around)
    }

    pub(super) fn of(workbench: &Workbench) -> Option<Self> {
        let page = workbench.page()?;
        let is_table = |grid: &&Grid| grid.side == Side::Input && !grid.key().is_empty();
        let destination = |grid: &Grid| {
            let target = Target::named(page.sheet, grid.key()).ok()?;
            let has_cursor = workbench.view.focus == Region::of(grid);
            let is_below =
                has_cursor && grid.records > 0 && grid.oriented(workbench.position()).0 == grid.records;
            Some(Destination {
                page: page.clone(),
                target,
                is_at_cursor: has_cursor || workbench.grid().filter(is_table).is_none(),
                adds: is_below || has_own_periods(page, target),
            })
        };
        let tables: Vec<_> = workbench.shown.grids().filter(is_table).filter_map(destination).collect();
        let lacks_periods = !tables.iter().any(|own| own.target.is_periods());
        let statements =
            Target::overview().filter(|_| lacks_periods).map(|own| Destination::elsewhere(workbench, own));
        Some(Self { tables, statements, movements: Vec::new() })
    }

    /// For the table that the first source fits best; of equals, the one at the cursor.
    pub(super) fn request(self, sources: Vec<Source>) -> Result<Request, Message> {
        let no_table = || Message::new("import-no-table-here");
        let source = sources.first().ok_or_else(no_table)?;
        let fit = |own: &Destination| source.fit(own.target, &own.page.inputs);
        let mut ranked: Vec<_> = self.tables.into_iter().map(|own| (fit(&own), own)).collect();
        let statements = self.statements.filter(|_| source.is_statement());
        let movements = self.movements.into_iter().filter(|own| fit(own) > FIT_ELSEWHERE);
        ranked.extend(statements.into_iter().chain(movements).map(|own| (FIT_ELSEWHERE, own)));
        let best = ranked.iter().enumerate().rev().max_by_key(|(_, (fit, own))| (*fit, own.is_at_cursor));
        let (chosen, (fit, destination)) = best.ok_or_else(no_table)?;
        let options = Options { adds: destination.adds, ..Options::default() };
        let is_recognised = *fit > 0;
        let destinations = ranked.into_iter().map(|(_, own)| own).collect();
        Ok(Request {
            sources: sources.into(),
            destinations,
            chosen,
            options,
            pages: BTreeMap::new(),
            is_recognised,
        })
    }
}

impl Destination {
    fn elsewhere(workbench: &Workbench, target: Target) -> Self {
        let own = workbench.document().pages.iter().find(|page| page.sheet == target.sheet).cloned();
        let page = own.unwrap_or_else(|| workbench.document().example_page(target.sheet, workbench.language));
        Self { adds: has_own_periods(&page, target), page, target, is_at_cursor: false }
    }
}

/// Further years join a firm's own, but not those of the example, even if that has been played with.
fn has_own_periods(page: &Page, target: Target) -> bool {
    let Some(rows) = page.inputs.rows(target.field.key).filter(|_| target.is_periods()) else { return false };
    let examples = Language::ALL.into_iter().map(|language| written::example(page.sheet, language));
    let is_in_use =
        |example: Inputs| example.rows(target.field.key).into_iter().flatten().any(|row| rows.contains(row));
    !rows.is_empty() && !examples.into_iter().any(is_in_use)
}

#[derive(Clone)]
pub(super) struct Request {
    /// Never empty.
    pub(super) sources: Arc<[Source]>,
    /// Never empty.
    destinations: Vec<Destination>,
    chosen: usize,
    pub(super) options: Options,
    /// What is typed as the pages of a PDF, by its position among the sources.
    pub(super) pages: BTreeMap<usize, String>,
    /// The source has headings or lines of the table.
    pub(super) is_recognised: bool,
}

/// A request with what came of it: the import, and the page's inputs after it.
pub(super) struct Reading {
    pub(super) request: Request,
    pub(super) outcome: Result<(Import, Inputs), Refusal>,
    pub(super) mapping: Option<Mapping>,
}

impl Request {
    fn destination(&self) -> &Destination {
        &self.destinations[self.chosen]
    }

    pub(super) fn target(&self) -> Target {
        self.destination().target
    }

    pub(super) fn old_rows(&self) -> usize {
        self.destination().page.inputs.row_count(self.target().field.key)
    }

    /// Whether a paste that raises no doubt may go in without a preview.
    fn is_expected(&self) -> bool {
        self.destination().is_at_cursor && !self.target().is_periods()
    }

    pub(super) fn read(self) -> Reading {
        let Destination { page, target, .. } = self.destination();
        let with_inputs = |import: Import| {
            let mut document = Document::of(page.clone());
            import.apply(&mut document, &page.name);
            (import, document.page(&page.name).unwrap_or(page).inputs.clone())
        };
        let read = |options: Options| Import::read(*target, &page.inputs, &self.sources, &options);
        let outcome = self.with_pages().and_then(read).map(with_inputs);
        let mapping =
            self.sources.iter().find_map(|source| source.mapping(*target, &page.inputs, &self.options));
        Reading { request: self, outcome, mapping }
    }

    fn with_pages(&self) -> Result<Options, Refusal> {
        let typed = self.pages.iter().filter(|(_, text)| !text.is_empty());
        let chosen = typed.map(|(file, text)| Ok((self.sources[*file].name.clone(), Pages::parse(text)?)));
        Ok(Options { pages: chosen.collect::<Result<_, Message>>()?, ..self.options.clone() })
    }

    pub(super) fn choose_next_table(&mut self, forward: bool) {
        let count = self.destinations.len();
        self.chosen = (self.chosen + if forward { 1 } else { count - 1 }) % count;
        self.options.adds = self.destination().adds;
        self.options.columns.clear();
    }

    /// With further files; one that is here already is read anew.
    pub(super) fn with_sources(self, added: Vec<Source>) -> Self {
        let mut sources = self.sources.to_vec();
        for source in added {
            match sources.iter_mut().find(|own| own.is_same_as(&source)) {
                Some(own) => *own = source,
                None => sources.push(source),
            }
        }
        Self { sources: sources.into(), ..self }
    }
}

impl Reading {
    /// Whether a paste may go in without a preview.
    pub(super) fn is_plain(&self) -> bool {
        self.outcome.as_ref().is_ok_and(|(import, _)| import.notes.is_empty()) && self.request.is_expected()
    }

    /// One undo step, which leaves the cursor in the table, or on what a page finds in it.
    pub(super) fn apply(&self, workbench: &mut Workbench) {
        let Ok((import, _)) = &self.outcome else { return };
        // A question asks for the statements in order to answer on its own page.
        let asker =
            workbench.address().filter(|_| workbench.shown.has_backstage() && import.target.is_periods());
        if workbench.shown.labels.sheet != import.target.sheet {
            workbench.visit(import.target.sheet);
        }
        let page = workbench.shown.page.clone();
        let first = import.placements.iter().find(|own| own.path.key == import.target.field.key);
        workbench.change(|document| {
            import.apply(document, &page);
            document.expect_real_figures(import.target.field.key);
        });
        // The figures before were those of something else, often the example.
        workbench.shown.clear_baseline();
        if let Some(asker) = asker {
            workbench.go_to(&asker);
        } else if workbench.go_to_findings().is_none()
            && let Some((placement, row)) = first.zip(import.rows.first())
        {
            workbench.go_to(&Address::input(&page, placement.in_row(*row)));
        }
        let id = if import.target.is_periods() { "import-done-periods" } else { "import-done-rows" };
        workbench.tell(Message::new(id).counting("count", import.rows.len()));
        signs::offer_to_turn_signs(workbench);
    }
}

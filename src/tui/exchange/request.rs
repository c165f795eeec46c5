//! Which table an import goes to and how it is read: presumed at first, then as the user settles it.

use std::sync::Arc;

use crate::engine::Inputs;
use crate::exchange::import::{DateOrder, DecimalMark, Import, Options, Refusal, Source, Target};
use crate::session::{Address, Document, Page, written};
use crate::text::grid::Grid;
use crate::text::{Language, Message, Side};
use crate::tui::App;
use crate::tui::cursor::{Region, neighbour};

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
}

impl Surroundings {
    pub(super) fn of(app: &App) -> Option<Self> {
        let (page, document) = (app.page()?, app.document());
        let is_table = |grid: &&Grid| grid.side == Side::Input && !grid.key().is_empty();
        let destination = |grid: &Grid| {
            let target = Target::named(page.sheet, grid.key()).ok()?;
            let has_cursor = app.view.focus == Region::of(grid);
            let is_below = has_cursor && grid.records > 0 && grid.oriented(app.position()).0 == grid.records;
            Some(Destination {
                page: page.clone(),
                target,
                is_at_cursor: has_cursor || app.grid().filter(is_table).is_none(),
                adds: is_below || has_own_periods(page, target),
            })
        };
        let tables: Vec<_> = app.shown.grids().filter(is_table).filter_map(destination).collect();
        let elsewhere = |target: Target| {
            let own = document.pages.iter().find(|page| page.sheet == target.sheet).cloned();
            let page = own.unwrap_or_else(|| document.example_page(target.sheet, app.language));
            Destination { adds: has_own_periods(&page, target), page, target, is_at_cursor: false }
        };
        let lacks_periods = !tables.iter().any(|own| own.target.is_periods());
        Some(Self { statements: Target::statements().filter(|_| lacks_periods).map(elsewhere), tables })
    }

    /// For the table that the source fits best; of equals, the one at the cursor.
    pub(super) fn request(self, source: Source) -> Result<Request, Message> {
        let fit = |own: &Destination| source.fit(own.target, &own.page.inputs);
        let mut ranked: Vec<_> = self.tables.into_iter().map(|own| (fit(&own), own)).collect();
        let statements = self.statements.filter(|_| source.is_statement());
        ranked.extend(statements.map(|own| (FIT_ELSEWHERE, own)));
        let best = ranked.iter().enumerate().rev().max_by_key(|(_, (fit, own))| (*fit, own.is_at_cursor));
        let (chosen, (fit, destination)) = best.ok_or(Message::new("import-no-table-here"))?;
        let options = Options { adds: destination.adds, ..Options::default() };
        let is_recognised = *fit > 0;
        let destinations = ranked.into_iter().map(|(_, own)| own).collect();
        Ok(Request { source: Arc::new(source), destinations, chosen, options, is_recognised })
    }
}

/// Further years join a firm's own, but not those of the example, even if that has been played with.
fn has_own_periods(page: &Page, target: Target) -> bool {
    let Some(rows) = page.inputs.rows(target.field.key).filter(|_| target.is_periods()) else { return false };
    let examples =
        Language::ALL.into_iter().filter_map(|language| written::example(page.sheet, language).ok());
    let is_in_use =
        |example: Inputs| example.rows(target.field.key).into_iter().flatten().any(|row| rows.contains(row));
    !rows.is_empty() && !examples.into_iter().any(is_in_use)
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Setting {
    Table,
    Rows,
    Sheet,
    DecimalMark,
    DateOrder,
}

#[derive(Clone)]
pub(super) struct Request {
    pub(super) source: Arc<Source>,
    /// Never empty.
    destinations: Vec<Destination>,
    chosen: usize,
    pub(super) options: Options,
    /// The source has headings or lines of the table.
    pub(super) is_recognised: bool,
}

/// A request with what came of it: the import, and the page's inputs after it.
pub(super) struct Reading {
    pub(super) request: Request,
    pub(super) outcome: Result<(Import, Inputs), Refusal>,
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
    pub(super) fn is_expected(&self) -> bool {
        self.destination().is_at_cursor && !self.target().is_periods()
    }

    pub(super) fn read(self) -> Reading {
        let Destination { page, target, .. } = self.destination();
        let with_inputs = |import: Import| {
            let mut document = Document::of(page.clone());
            import.apply(&mut document, &page.name);
            (import, document.page(&page.name).unwrap_or(page).inputs.clone())
        };
        let sources = std::slice::from_ref(&*self.source);
        let outcome = Import::read(*target, &page.inputs, sources, &self.options).map(with_inputs);
        Reading { request: self, outcome }
    }

    /// With the next or the previous value of a setting.
    pub(super) fn changed(&self, setting: Setting, forward: bool) -> Self {
        fn step<T: Clone + PartialEq>(value: &mut T, values: &[T], forward: bool) {
            if let Some(next) = neighbour(values, value, forward) {
                value.clone_from(next);
            }
        }
        let mut request = self.clone();
        let options = &mut request.options;
        match setting {
            Setting::Table => {
                step(&mut request.chosen, &Vec::from_iter(0..self.destinations.len()), forward);
                options.adds = self.destinations[request.chosen].adds;
            }
            Setting::Rows => options.adds ^= true,
            Setting::Sheet => {
                let single = self.source.sheet_names().map(|name| vec![name.to_owned()]);
                step(&mut options.sheets, &Vec::from_iter([Vec::new()].into_iter().chain(single)), forward);
            }
            Setting::DecimalMark => {
                let marks = [None, Some(DecimalMark::Comma), Some(DecimalMark::Point)];
                step(&mut options.decimal_mark, &marks, forward);
            }
            Setting::DateOrder => {
                step(&mut options.date_order, &[None, Some(DateOrder::Dmy), Some(DateOrder::Mdy)], forward);
            }
        }
        request
    }
}

impl Reading {
    /// One undo step, which leaves the cursor in the table.
    pub(super) fn apply(&self, app: &mut App) {
        let Ok((import, _)) = &self.outcome else { return };
        if app.shown.labels.sheet != import.target.sheet {
            app.visit(import.target.sheet);
        }
        let page = app.shown.page.clone();
        let first = import.placements.iter().find(|own| own.path.key == import.target.field.key);
        app.change(|document| {
            import.apply(document, &page);
            document.expect_real_figures(import.target.field.key);
        });
        if let Some((placement, row)) = first.zip(import.rows.first()) {
            app.go_to(&Address::input(&page, placement.in_row(*row)));
        }
        let id = if import.target.is_periods() { "import-done-periods" } else { "import-done-rows" };
        app.tell(Message::new(id).counting("count", import.rows.len()));
    }
}

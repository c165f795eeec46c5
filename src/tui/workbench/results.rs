//! Recomputes the page on screen on each change: at once, or on a thread if that is slow.

use std::cell::Cell;
use std::sync::Arc;
use std::time::{Duration, Instant};

use super::Workbench;
use super::shown::Shown;
use crate::engine::Text;
use crate::engine::chart::Chart;
use crate::session::{Page, Solution, Solver};
use crate::tui::input::Job;

struct Computed {
    solver: Solver,
    page: Text,
    solution: Arc<Solution>,
    charts: Vec<Chart>,
    time: Duration,
}

pub(crate) struct Calculator {
    pub(crate) solver: Solver,
    /// A page that took longer than this is next computed off the key path.
    pub(crate) patience: Duration,
    last_time: Duration,
    job: Option<Job<Computed>>,
    /// The document changed again after the job began.
    is_outdated: bool,
    /// The last job failed, so the results on screen are older than the inputs.
    has_failed: bool,
}

impl Default for Calculator {
    fn default() -> Self {
        Self {
            solver: Solver::default(),
            patience: Duration::from_millis(30),
            last_time: Duration::ZERO,
            job: None,
            is_outdated: false,
            has_failed: false,
        }
    }
}

impl Workbench {
    pub(super) fn is_slow(&self) -> bool {
        self.calculator.last_time + self.shown.chart_time.get() > self.calculator.patience
    }

    pub(super) fn is_computing(&self) -> bool {
        self.calculator.job.is_some()
    }

    /// The results on screen are not those of what the user sees typed.
    pub(crate) fn are_results_stale(&self) -> bool {
        self.is_computing()
            || self.calculator.has_failed
            || self.edit.as_ref().is_some_and(|edit| !edit.is_computed)
    }

    /// Brings the screen up to date with the document and the language.
    pub(crate) fn recompute(&mut self) {
        let name = self.shown.page.clone();
        self.show_page(&name);
    }

    /// Shows the page `name`; if there is none, the document's first, or else an example.
    pub(crate) fn show_page(&mut self, name: &str) {
        if self.document().pages.is_empty() {
            self.session.visit(self.shown.labels.sheet, self.language);
        }
        let document = self.session.document();
        let Some(page) = document.page(name).or(document.pages.front()).cloned() else { return };
        let is_same = page.name == self.shown.page && page.sheet == self.shown.labels.sheet;
        if is_same && self.is_slow() {
            let mut waiting = Solution::clone(&self.shown.solution);
            waiting.report.inputs = document.inputs_of(&page);
            let charts = self.shown.charts.take();
            self.replace_shown(&page, Arc::new(waiting));
            self.shown.charts = charts.unwrap_or_default().into();
            return self.compute_slowly(page);
        }
        let (began, computations) = (Instant::now(), self.calculator.solver.computations);
        let solution = self.calculator.solver.solve(document, &page);
        if self.calculator.solver.computations > computations {
            self.calculator.last_time = began.elapsed();
        }
        (self.calculator.job, self.calculator.has_failed) = (None, false);
        if is_same {
            return self.replace_shown(&page, solution);
        }
        let left = std::mem::replace(
            &mut self.shown,
            Shown::new(self.session.document(), &page, solution, self.language),
        );
        self.shown.are_results_hidden = left.are_results_hidden;
        let view = self.left_views.remove(&page.name).unwrap_or_default();
        self.left_views.insert(left.page, std::mem::replace(&mut self.view, view));
        self.settle_cursor();
    }

    /// The cursor keeps its cell, though a new mode may show other fields before it.
    fn replace_shown(&mut self, page: &Page, solution: Arc<Solution>) {
        let path = self.cursor_path();
        let fresh = Shown::new(self.document(), page, solution, self.language);
        self.shown.pass_on_to(fresh);
        if let Some(position) = self.grid().zip(path).and_then(|(grid, path)| grid.position(path)) {
            self.view.spot_mut().position = position;
        }
        self.settle_cursor();
    }

    fn compute_slowly(&mut self, page: Page) {
        self.calculator.is_outdated = self.is_computing();
        if self.calculator.is_outdated {
            return;
        }
        let (mut solver, document) = (self.calculator.solver.clone(), self.document().clone());
        let last = (solver.computations, self.calculator.last_time);
        self.calculator.job = Some(Job::start(&self.waker, move |_| {
            let began = Instant::now();
            let solution = solver.solve(&document, &page);
            let charts = solution.report.charts();
            let time =
                if solver.computations > last.0 { began.elapsed() } else { last.1.max(began.elapsed()) };
            Ok(Computed { solver, page: page.name, solution, charts, time })
        }));
    }

    pub(super) fn collect_slow_results(&mut self) {
        let Some(outcome) = self.calculator.job.as_ref().and_then(Job::finished) else { return };
        (self.calculator.job, self.calculator.has_failed) = (None, outcome.is_err());
        match outcome {
            Ok(computed) => {
                (self.calculator.solver, self.calculator.last_time) = (computed.solver, computed.time);
                if let Some(page) = self.document().page(&computed.page).cloned() {
                    self.replace_shown(&page, computed.solution);
                    (self.shown.charts, self.shown.chart_time) = (computed.charts.into(), Cell::default());
                }
            }
            Err(failure) => self.complain(failure),
        }
        if std::mem::take(&mut self.calculator.is_outdated) {
            self.recompute();
        }
    }
}

//! The page on screen, computed, with what its views ask for more than once.

use std::cell::{Cell, OnceCell, RefCell};
use std::rc::Rc;
use std::sync::Arc;
use std::time::{Duration, Instant};

use rust_decimal::Decimal;
use rustc_hash::FxHashMap;

use crate::engine::chart::Chart;
use crate::engine::{Inputs, Path, Report, Text};
use crate::session::{Document, Page, Solution, leftovers};
use crate::text::grid::Grid;
use crate::text::reading;
use crate::text::{Labels, Language, Side, Statement};
use crate::tui::widgets::{Position, Region};

pub(crate) struct Shown {
    pub(crate) page: Text,
    pub(crate) solution: Arc<Solution>,
    pub(crate) labels: Labels,
    /// As entered, with the marks of the example's values.
    pub(super) entered: Inputs,
    /// Those of the inputs, then those of the results; single values before tables.
    grids: Vec<Grid>,
    /// The single ones lead the grid of results.
    pub(super) key_figures: Vec<Path>,
    /// The lane of the single inputs from which on they are conventions, if there are enough of those to fold.
    pub(super) first_convention: Option<usize>,
    answer: OnceCell<Statement>,
    examples: OnceCell<Vec<Path>>,
    pub(super) charts: OnceCell<Vec<Chart>>,
    pub(super) chart_time: Cell<Duration>,
    pub(super) cell_widths: RefCell<FxHashMap<(Region, Position), usize>>,
    places: RefCell<FxHashMap<(Region, usize), u32>>,
    names: RefCell<FxHashMap<(Side, &'static str), Rc<str>>>,
    /// The results before the last edit began.
    baseline: Option<Arc<Solution>>,
    pub(super) are_results_hidden: bool,
    is_backstage_open: bool,
}

impl Shown {
    pub(super) fn new(document: &Document, page: &Page, solution: Arc<Solution>, language: Language) -> Self {
        let (report, key_figures) = (&solution.report, solution.report.key_figures());
        let [mut inputs, mut results] = [Side::Input, Side::Result].map(|side| Grid::scalars(report, side));
        let conventions = inputs.lanes.iter().filter(|lane| lane.field.convention).count();
        let first_convention = (conventions > 1).then(|| inputs.lanes.len() - conventions);
        inputs.lanes.sort_by_key(|lane| lane.field.convention);
        results.lanes.sort_by_key(|lane| {
            key_figures.iter().position(|own| *own == Path::of(lane.field.key)).unwrap_or(usize::MAX)
        });
        let of_side = |scalars: Grid| {
            let tables = Grid::tables(report, scalars.side);
            [scalars].into_iter().chain(tables)
        };
        Self {
            page: page.name.clone(),
            labels: Labels::new(page.sheet, language),
            entered: document.inputs_of(page),
            grids: [inputs, results]
                .into_iter()
                .flat_map(of_side)
                .filter(|grid| !grid.lanes.is_empty())
                .collect(),
            key_figures,
            first_convention,
            solution,
            answer: OnceCell::new(),
            examples: OnceCell::new(),
            charts: OnceCell::new(),
            chart_time: Cell::default(),
            cell_widths: RefCell::default(),
            places: RefCell::default(),
            names: RefCell::default(),
            baseline: None,
            are_results_hidden: false,
            is_backstage_open: false,
        }
    }

    /// Gives way to the same page, recomputed.
    pub(super) fn pass_on_to(&mut self, fresh: Self) {
        let old = std::mem::replace(self, fresh);
        if old.labels.language == self.labels.language {
            self.names = old.names;
        }
        (self.baseline, self.chart_time, self.are_results_hidden) =
            (old.baseline, old.chart_time, old.are_results_hidden);
        self.is_backstage_open = old.is_backstage_open;
    }

    pub(crate) fn report(&self) -> &Report {
        &self.solution.report
    }

    pub(crate) fn grids(&self) -> impl Iterator<Item = &Grid> {
        self.grids.iter().filter(|grid| match grid.side {
            Side::Input => !grid.is_backstage() || self.is_backstage_open,
            Side::Result => !self.are_results_hidden,
        })
    }

    /// Whether the page is the face of a question.
    pub(crate) fn has_backstage(&self) -> bool {
        self.grids.iter().any(Grid::is_backstage)
    }

    pub(crate) fn toggle_backstage(&mut self) {
        self.is_backstage_open ^= true;
    }

    pub(crate) fn grid(&self, region: Region) -> Option<&Grid> {
        self.grids().find(|grid| Region::of(grid) == region)
    }

    pub(crate) fn answer(&self) -> &Statement {
        self.answer.get_or_init(|| self.solution.answer(&self.labels))
    }

    /// The page's own inputs that feed the answer and still hold the example's values.
    pub(super) fn examples(&self) -> &[Path] {
        self.examples.get_or_init(|| leftovers::in_use(&self.entered, &self.report().form))
    }

    /// The label of a single value, which shows its unit itself.
    pub(super) fn name(&self, side: Side, key: &'static str) -> Rc<str> {
        let mut names = self.names.borrow_mut();
        names
            .entry((side, key))
            .or_insert_with(|| match self.report().form.label_of(key, None).filter(|_| side == Side::Input) {
                Some(id) => self.labels.say(id).into(),
                None => self.labels.beside_unit(side, Path::of(key)).into(),
            })
            .clone()
    }

    /// The decimal places of a lane of a table, so that its digits line up.
    pub(super) fn places(&self, grid: &Grid, lane: usize) -> u32 {
        const SAMPLE: usize = 60;
        let of_input = |record| {
            let number = grid.value(self.report(), grid.path_of(record, lane)?)?.number()?;
            Some(reading::places_of_input(number, grid.lanes.get(lane)?.field.kind))
                .filter(|places| *places <= 2)
        };
        *self.places.borrow_mut().entry((Region::of(grid), lane)).or_insert_with(|| match grid.side {
            Side::Input => (0..grid.records.min(SAMPLE)).filter_map(of_input).max().unwrap_or(0),
            Side::Result => grid.places(self.report(), lane),
        })
    }

    pub(crate) fn charts(&self) -> &[Chart] {
        self.charts.get_or_init(|| {
            let began = Instant::now();
            let charts = self.report().charts();
            self.chart_time.set(began.elapsed());
            charts
        })
    }

    /// For good, as in a model that a student fills in.
    pub(crate) fn hide_results(&mut self) {
        self.are_results_hidden = true;
    }

    pub(crate) fn mark_baseline(&mut self) {
        self.baseline = Some(self.solution.clone());
    }

    pub(crate) fn clear_baseline(&mut self) {
        self.baseline = None;
    }

    /// How far a result has moved since the last edit began.
    pub(super) fn movement(&self, path: Path) -> Option<Decimal> {
        let number = |solution: &Solution| solution.report.get(path)?.ok()?.number();
        let before = number(self.baseline.as_deref()?)?;
        let moved = number(&self.solution)?.checked_sub(before)?;
        // Less than this is the noise of a division.
        (moved.abs() >= Decimal::new(1, 9)).then_some(moved)
    }
}

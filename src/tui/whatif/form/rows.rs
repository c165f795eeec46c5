//! A set-up being edited, as the rows of a form.

use crate::engine::Kind;
use crate::session::Place;
use crate::session::setups::{Correlated, Setup, Varied};
use crate::text::read::Marks;
use crate::text::{Language, Message, plain};
use crate::tui::context::Context;
use crate::whatif::optimise::{self, Constraint};
use crate::whatif::simulation::{Distribution, USUAL_SEED, USUAL_TRIALS};
use crate::whatif::tornado::USUAL_SWING;
use crate::whatif::{Quantity, Tool, notation, sweep};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Row {
    Result,
    /// The position after the last input adds one.
    Input(usize),
    Shape(usize),
    Values(usize),
    Target,
    Swing,
    Miss,
    Trials,
    Seed,
    Sampling,
    /// Of two drawn inputs.
    Correlation(usize, usize),
    Goal,
    Whole(usize),
    /// The position after the last adds one.
    Constraint(usize),
    Scenario,
}

/// Pairs grow with the square, so only the first few inputs are offered one.
const MOST_PAIRED: usize = 8;

impl Row {
    pub(super) fn is_text(self) -> bool {
        !matches!(self, Self::Result | Self::Input(_)) && !self.is_choice()
    }

    pub(super) fn is_choice(self) -> bool {
        matches!(
            self,
            Self::Shape(_) | Self::Miss | Self::Sampling | Self::Goal | Self::Whole(_) | Self::Scenario
        )
    }
}

pub(super) struct Draft {
    pub(super) tool: Tool,
    pub(super) setup: Setup,
    /// The result and then the inputs; `None` where the place names no numeric cell.
    cells: Vec<Option<Quantity>>,
    pub(super) scenarios: Vec<String>,
}

impl Draft {
    pub(super) fn new(cx: &mut Context, tool: Tool, mut setup: Setup) -> Self {
        let is_drawn = |place: &Place| setup.vary.iter().any(|own| own.cell == *place);
        setup.correlations.retain(|pair| is_drawn(&pair.one) && is_drawn(&pair.other));
        let document = cx.document().clone();
        // A bridge stays with the scenario that it was made for.
        if let Some(scenario) =
            document.scenario().filter(|_| tool == Tool::Bridge && setup.scenario.is_empty())
        {
            setup.scenario = scenario.name.to_string();
        }
        let mut pass = cx.workbench.calculator.solver.pass(&document);
        let cells = setup.places().map(|place| Quantity::during(&mut pass, &document, place).ok()).collect();
        Self {
            tool,
            cells,
            setup,
            scenarios: document.scenarios.iter().map(|own| own.name.to_string()).collect(),
        }
    }

    pub(super) fn rows(&self) -> Vec<Row> {
        let count = self.setup.vary.len();
        let of_input = |index| match self.tool {
            Tool::Sweep => vec![Row::Input(index), Row::Values(index)],
            Tool::Simulate => vec![Row::Input(index), Row::Shape(index), Row::Values(index)],
            Tool::Optimise => vec![Row::Input(index), Row::Values(index), Row::Whole(index)],
            _ => vec![Row::Input(index)],
        };
        let inputs =
            (0..count).flat_map(of_input).chain((count < self.tool.inputs().1).then_some(Row::Input(count)));
        let (before, after): (&[_], &[_]) = match self.tool {
            Tool::Seek => (&[Row::Result, Row::Target], &[]),
            Tool::Sweep => (&[Row::Result], &[Row::Target]),
            Tool::Optimise => (&[Row::Result, Row::Goal], &[]),
            Tool::Bridge => (&[Row::Result, Row::Scenario], &[]),
            Tool::Tornado => (&[Row::Result, Row::Swing, Row::Target], &[]),
            Tool::Simulate => {
                (&[Row::Result], &[Row::Target, Row::Miss, Row::Trials, Row::Seed, Row::Sampling])
            }
        };
        let pairs = (0..count).flat_map(|other| (0..other).map(move |one| (one, other)));
        let pairs =
            pairs.filter(|(one, other)| *other < MOST_PAIRED || self.correlation(*one, *other).is_some());
        let last: Vec<_> = match self.tool {
            Tool::Simulate => pairs.map(|(one, other)| Row::Correlation(one, other)).collect(),
            Tool::Optimise => (0..=self.setup.constraints.len()).map(Row::Constraint).collect(),
            _ => Vec::new(),
        };
        before.iter().copied().chain(inputs).chain(after.iter().copied()).chain(last).collect()
    }

    /// Its position among the set-up's.
    fn correlation(&self, one: usize, other: usize) -> Option<usize> {
        let (one, other) = (&self.setup.vary.get(one)?.cell, &self.setup.vary.get(other)?.cell);
        self.setup
            .correlations
            .iter()
            .position(|own| [(one, other), (other, one)].contains(&(&own.one, &own.other)))
    }

    /// What stands at the right of a row: a cell's value, or whose correlation it is.
    pub(super) fn note(&self, row: Row, language: Language) -> Option<String> {
        match row {
            Row::Result | Row::Input(_) => {
                self.cell(row).and_then(|cell| Some(cell.show(cell.present?, language)))
            }
            Row::Correlation(one, other) => {
                let name = |index| {
                    Some(plain::clip(self.cell(Row::Input(index))?.name.label(language), 21).into_owned())
                };
                Some(format!("{} ↔ {}", name(one)?, name(other)?))
            }
            _ => None,
        }
    }

    /// The row that the user is likeliest to type into.
    pub(super) fn first_row(&self) -> usize {
        let wanted = match self.tool {
            Tool::Seek => Row::Target,
            Tool::Sweep => Row::Values(0),
            Tool::Bridge => Row::Scenario,
            Tool::Tornado => Row::Swing,
            Tool::Simulate | Tool::Optimise => Row::Values(self.setup.vary.len().saturating_sub(1)),
        };
        self.rows().iter().position(|row| *row == wanted).unwrap_or(0)
    }

    /// The cell that a row names, or whose values it holds.
    pub(super) fn cell(&self, row: Row) -> Option<&Quantity> {
        match row {
            Row::Result | Row::Target => self.cells.first()?.as_ref(),
            Row::Input(index) | Row::Shape(index) | Row::Values(index) => self.cells.get(index + 1)?.as_ref(),
            _ => None,
        }
    }

    fn kind(&self, row: Row) -> Kind {
        self.cell(row).map_or(if row == Row::Swing { Kind::Percent } else { Kind::Number }, Quantity::kind)
    }

    fn values(&self, index: usize) -> &str {
        self.setup.vary.get(index).map_or("", |varied| &varied.values)
    }

    pub(super) fn shape(&self, index: usize) -> &'static str {
        notation::split_shape(self.values(index)).0
    }

    /// The id of the row's label, whose `.help` is its status line.
    pub(super) fn id(&self, row: Row) -> String {
        let id = match (row, self.tool) {
            (Row::Result, _) => "result",
            (Row::Input(_), Tool::Seek | Tool::Optimise | Tool::Bridge) => "by-changing",
            (Row::Input(0), Tool::Sweep) => "down",
            (Row::Input(_), Tool::Sweep) => "across",
            (Row::Input(_), Tool::Tornado) => "ranked",
            (Row::Input(_), Tool::Simulate) => "uncertain",
            (Row::Shape(_), _) => "shape",
            (Row::Values(index), Tool::Simulate) => self.shape(index),
            (Row::Values(_), Tool::Optimise) => "bounds",
            (Row::Values(_), _) => "values",
            (Row::Target, Tool::Seek) => "target",
            (Row::Target, Tool::Tornado) => "switch",
            (Row::Target, _) => "threshold",
            (Row::Swing, _) => "swing",
            (Row::Miss, _) => "miss",
            (Row::Trials, _) => "trials",
            (Row::Seed, _) => "seed",
            (Row::Sampling, _) => "sampling",
            (Row::Correlation(..), _) => "correlation",
            (Row::Goal, _) => "goal",
            (Row::Whole(_), _) => "whole",
            (Row::Constraint(_), _) => "constraint",
            (Row::Scenario, _) => "scenario",
        };
        format!("setup-{id}")
    }

    /// What a row shows, and whether that is only its default.
    pub(super) fn text(&self, row: Row, language: Language) -> (String, bool) {
        let (setup, kind) = (&self.setup, self.kind(row));
        let (own, default) = match row {
            Row::Result | Row::Input(_) => return self.cell_text(row, language),
            Row::Shape(_) | Row::Miss | Row::Sampling | Row::Goal | Row::Whole(_) | Row::Scenario => {
                return (format!("‹ {} ›", self.chosen(row, language)), false);
            }
            Row::Constraint(index) => {
                let own = setup.constraints.get(index).filter(|own| !own.is_empty());
                return (own.map(|own| Constraint::editable(own, language)).unwrap_or_default(), false);
            }
            Row::Correlation(one, other) => {
                (self.correlation(one, other).map_or("", |at| &setup.correlations[at].value), "0".to_owned())
            }
            Row::Values(index) if self.tool == Tool::Optimise => {
                let usual =
                    self.cell(row).map(|input| notation::joined(&optimise::usual_bounds(input), kind));
                (self.values(index), usual.unwrap_or_default())
            }
            Row::Values(index) if self.tool == Tool::Simulate => {
                let usual =
                    self.cell(row).and_then(|input| Distribution::read(input, self.shape(index)).ok());
                let figures = notation::split_shape(self.values(index)).1;
                let whole = if figures.is_empty() {
                    usual.map(|own| own.written(kind)).unwrap_or_default()
                } else {
                    format!("{}:{figures}", self.shape(index))
                };
                // The shape tells how the figures read, and has a row of its own.
                let text = notation::editable(&whole, kind, language);
                return (text.split_once(':').map_or("", |own| own.1.trim()).to_owned(), figures.is_empty());
            }
            Row::Values(index) => (
                self.values(index),
                self.cell(row).map(|input| sweep::usual_range(input, index)).unwrap_or_default(),
            ),
            Row::Target => (&*setup.target, "0".to_owned()),
            Row::Swing => (&*setup.swing, notation::joined(&[USUAL_SWING], kind)),
            Row::Trials => (&*setup.trials, USUAL_TRIALS.to_string()),
            Row::Seed => (&*setup.seed, USUAL_SEED.to_string()),
        };
        (notation::editable(if own.is_empty() { &default } else { own }, kind, language), own.is_empty())
    }

    fn cell_text(&self, row: Row, language: Language) -> (String, bool) {
        let count = self.setup.vary.len();
        let absent = match (row == Row::Input(count), self.tool) {
            (true, Tool::Tornado) if count == 0 => "setup-all-inputs",
            (true, _) if count >= self.tool.inputs().0 => "setup-add-input",
            _ => "setup-choose-cell",
        };
        self.cell(row).map_or_else(|| (language.say(absent), true), |cell| (cell.name.full(language), false))
    }

    pub(super) fn set_text(&mut self, row: Row, typed: &str, language: Language) -> Result<(), Message> {
        let marks = Marks::typed(language);
        if let Row::Constraint(index) = row {
            let text =
                if typed.trim().is_empty() { String::new() } else { Constraint::canonical(typed, marks)? };
            let constraints = &mut self.setup.constraints;
            constraints.splice(index.min(constraints.len())..(index + 1).min(constraints.len()), [text]);
            return Ok(());
        }
        let typed = match row {
            Row::Values(index) if self.tool == Tool::Simulate && notation::split_shape(typed).1 == typed => {
                format!("{}:{typed}", self.shape(index))
            }
            _ => typed.to_owned(),
        };
        let text = notation::canonical(&typed, self.kind(row), marks)?;
        let own = match row {
            Row::Values(index) => self.setup.vary.get_mut(index).map(|varied| &mut varied.values),
            Row::Correlation(one, other) => {
                self.correlation(one, other).map(|at| self.setup.correlations.remove(at));
                let cells =
                    self.setup.vary.get(one).zip(self.setup.vary.get(other)).filter(|_| !text.is_empty());
                let pair = cells
                    .map(|(one, other)| Correlated::new(one.cell.clone(), other.cell.clone(), text.clone()));
                self.setup.correlations.extend(pair);
                None
            }
            Row::Target => Some(&mut self.setup.target),
            Row::Swing => Some(&mut self.setup.swing),
            Row::Trials => Some(&mut self.setup.trials),
            Row::Seed => Some(&mut self.setup.seed),
            _ => None,
        };
        if let Some(own) = own {
            *own = text;
        }
        Ok(())
    }

    /// Figures that were meant for the cell before go with it.
    pub(super) fn set_cell(&mut self, cx: &mut Context, row: Row, place: Place) {
        let mut setup = self.setup.clone();
        match row {
            Row::Input(index) => match setup.vary.get_mut(index) {
                Some(varied) if varied.cell == place => {}
                Some(varied) => *varied = Varied::new(place, String::new()),
                None => setup.vary.push(Varied::new(place, String::new())),
            },
            _ => {
                let field = place.address(cx.document()).ok().and_then(|at| at.field(cx.document()));
                if field.map(|field| field.kind) != Some(self.kind(Row::Result)) {
                    setup.target.clear();
                }
                setup.result = place;
            }
        }
        *self = Self::new(cx, self.tool, setup);
    }

    pub(super) fn may_remove(&self, index: usize) -> bool {
        index < self.setup.vary.len() && self.setup.vary.len() > self.tool.inputs().0
    }

    pub(super) fn remove_input(&mut self, cx: &mut Context, index: usize) {
        if self.may_remove(index) {
            self.setup.vary.remove(index);
            *self = Self::new(cx, self.tool, self.setup.clone());
        }
    }
}

//! A set-up being edited, as the rows of a form.

use crate::engine::Kind;
use crate::session::setups::{Setup, Varied};
use crate::session::{Address, Place};
use crate::text::read::Marks;
use crate::text::{Language, Message, plain};
use crate::tui::context::Context;
use crate::tui::input::Key;
use crate::tui::widgets::neighbour;
use crate::whatif::simulation::{Distribution, Miss, USUAL_SEED, USUAL_TRIALS};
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
}

impl Row {
    pub(super) fn is_text(self) -> bool {
        !matches!(self, Self::Result | Self::Input(_) | Self::Shape(_) | Self::Miss)
    }
}

pub(super) struct Draft {
    pub(super) tool: Tool,
    pub(super) setup: Setup,
    /// The result and then the inputs; `None` where the place names no numeric cell.
    cells: Vec<Option<Quantity>>,
}

impl Draft {
    pub(super) fn new(cx: &mut Context, tool: Tool, setup: Setup) -> Self {
        let find = |place| {
            Quantity::at(cx.workbench.session.document(), place, &mut cx.workbench.calculator.solver).ok()
        };
        Self { tool, cells: setup.places().map(find).collect(), setup }
    }

    pub(super) fn rows(&self) -> Vec<Row> {
        let count = self.setup.vary.len();
        let of_input = |index| match self.tool {
            Tool::Sweep => vec![Row::Input(index), Row::Values(index)],
            Tool::Simulate => vec![Row::Input(index), Row::Shape(index), Row::Values(index)],
            _ => vec![Row::Input(index)],
        };
        let inputs =
            (0..count).flat_map(of_input).chain((count < self.tool.inputs().1).then_some(Row::Input(count)));
        let (before, after): (&[_], &[_]) = match self.tool {
            Tool::Seek => (&[Row::Result, Row::Target], &[]),
            Tool::Sweep => (&[Row::Result], &[Row::Target]),
            Tool::Optimise | Tool::Bridge => (&[Row::Result], &[]),
            Tool::Tornado => (&[Row::Result, Row::Swing, Row::Target], &[]),
            Tool::Simulate => (&[Row::Result], &[Row::Target, Row::Miss, Row::Trials, Row::Seed]),
        };
        before.iter().copied().chain(inputs).chain(after.iter().copied()).collect()
    }

    /// The row that the user is likeliest to type into.
    pub(super) fn first_row(&self) -> usize {
        let wanted = match self.tool {
            Tool::Seek => Row::Target,
            Tool::Sweep | Tool::Optimise | Tool::Bridge => Row::Values(0),
            Tool::Tornado => Row::Swing,
            Tool::Simulate => Row::Values(self.setup.vary.len().saturating_sub(1)),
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

    fn shape(&self, index: usize) -> &'static str {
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
            (Row::Values(_), _) => "values",
            (Row::Target, Tool::Seek) => "target",
            (Row::Target, Tool::Tornado) => "switch",
            (Row::Target, _) => "threshold",
            (Row::Swing, _) => "swing",
            (Row::Miss, _) => "miss",
            (Row::Trials, _) => "trials",
            (Row::Seed, _) => "seed",
        };
        format!("setup-{id}")
    }

    /// What a row shows, and whether that is only its default.
    pub(super) fn text(&self, row: Row, language: Language) -> (String, bool) {
        let (setup, kind) = (&self.setup, self.kind(row));
        let (own, default) = match row {
            Row::Result | Row::Input(_) => return self.cell_text(row, language),
            Row::Shape(index) => {
                return (format!("‹ {} ›", notation::shape_name(self.shape(index), language)), false);
            }
            Row::Miss => {
                let side = Miss::of(setup).unwrap_or(Miss::Below).id();
                return (format!("‹ {} ›", language.say(&format!("setup-miss.{side}"))), false);
            }
            Row::Values(index) if self.tool == Tool::Simulate => {
                let usual =
                    self.cell(row).and_then(|input| Distribution::read(input, self.shape(index)).ok());
                let figures = usual.map(|own| notation::joined(&own.figures(), kind));
                (notation::split_shape(self.values(index)).1, figures.unwrap_or_default())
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
        let mut text = notation::canonical(typed, self.kind(row), Marks::typed(language))?;
        let own = match row {
            Row::Values(index) => {
                if self.tool == Tool::Simulate && notation::split_shape(&text).1 == text {
                    text = format!("{}:{text}", self.shape(index));
                }
                self.setup.vary.get_mut(index).map(|varied| &mut varied.values)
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

    /// Changes a choice: to the next or the previous, or to the one with this first letter.
    pub(super) fn turn(&mut self, row: Row, key: Key, language: Language) {
        let Row::Shape(index) = row else {
            let other = if Miss::of(&self.setup) == Ok(Miss::Above) { Miss::Below } else { Miss::Above };
            self.setup.miss = other.id().to_owned();
            return;
        };
        let (present, shapes) = (self.shape(index), notation::SHAPES);
        let shape = match key {
            Key::Char(letter) if letter != ' ' => shapes.iter().find(|shape| {
                notation::shape_name(shape, language).starts_with(&plain::fold(&letter.to_string()))
            }),
            _ => neighbour(&shapes, &present, key != Key::LEFT),
        };
        // One shape's figures mean something else in another.
        if let Some((shape, varied)) =
            shape.filter(|shape| **shape != present).zip(self.setup.vary.get_mut(index))
        {
            varied.values = (*shape).to_owned();
        }
    }

    /// Figures that were meant for the cell before go with it.
    pub(super) fn set_cell(&mut self, cx: &mut Context, row: Row, address: &Address) {
        let (mut setup, place) = (self.setup.clone(), Place::from(address));
        match row {
            Row::Input(index) => match setup.vary.get_mut(index) {
                Some(varied) if varied.cell == place => {}
                Some(varied) => *varied = Varied::new(place, String::new()),
                None => setup.vary.push(Varied::new(place, String::new())),
            },
            _ => {
                if address.field(cx.document()).map(|field| field.kind) != Some(self.kind(Row::Result)) {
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

//! What lies where on the screen. Drawing changes nothing and returns a map, which the keys and the mouse go by.

use ratatui::layout::{self, Rect};
use rustc_hash::FxHashMap;

use crate::text::Side;
use crate::text::grid::Grid;
use crate::tui::input::Key;

/// A part of the screen that Tab can reach.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Region {
    /// By the grid's key, which is empty for the single values.
    Grid(Side, &'static str),
    Charts,
    Panel,
}

impl Region {
    pub(crate) const INPUTS: Self = Self::Grid(Side::Input, "");
    pub(crate) const RESULTS: Self = Self::Grid(Side::Result, "");

    pub(crate) fn of(grid: &Grid) -> Self {
        Self::Grid(grid.side, grid.key())
    }

    pub(crate) fn side(self) -> Side {
        if matches!(self, Self::Grid(Side::Input, _)) { Side::Input } else { Side::Result }
    }
}

/// A (row, column) as the screen shows a grid.
pub(crate) type Position = (usize, usize);

/// How a grid lay in its area. The next frame starts from this, so that the grid holds still.
#[derive(Clone, Debug, Default)]
pub(crate) struct Scroll {
    pub(crate) top: usize,
    pub(crate) left: usize,
    pub(crate) rows_seen: usize,
    /// By column. A column widens for a longer value, and does not narrow again.
    pub(crate) widths: FxHashMap<usize, usize>,
}

/// How far a text can scroll.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Extent {
    /// The lines in view.
    pub(crate) room: usize,
    /// The last line that can be the top one.
    pub(crate) last_top: usize,
}

/// What a click there means.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Target {
    Region(Region),
    Cell(Region, Position),
    Key(Key),
    /// One of a layer's own items, by its position.
    Item(usize),
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Map {
    /// The later lies over the earlier.
    targets: Vec<(Rect, Target)>,
    /// The regions in view, with their areas.
    pub(crate) regions: Vec<(Region, Rect)>,
    pub(crate) scrolls: FxHashMap<Region, Scroll>,
    /// What each table needed, with its headings on one line and on two.
    pub(crate) table_widths: FxHashMap<Region, [usize; 2]>,
    pub(crate) extent: Option<Extent>,
    /// The layout chosen, with a digest of what it was chosen for.
    pub(crate) layout: Option<(usize, u64)>,
    /// The lines of the answer. They do not shrink again, so that typing does not shake the page.
    pub(crate) answer_lines: usize,
    /// Warnings lie right above the status line.
    pub(crate) has_warnings: bool,
    /// The cell of the cursor.
    pub(crate) cursor: Option<Rect>,
}

impl Map {
    pub(crate) fn mark(&mut self, area: Rect, target: Target) {
        self.targets.push((area, target));
    }

    pub(crate) fn at(&self, x: u16, y: u16) -> Option<Target> {
        self.targets
            .iter()
            .rfind(|(area, _)| area.contains(layout::Position { x, y }))
            .map(|(_, target)| *target)
    }

    pub(crate) fn forget_sizes(&mut self) {
        self.scrolls.values_mut().for_each(|scroll| scroll.widths.clear());
        self.table_widths.clear();
        (self.layout, self.answer_lines) = (None, 0);
    }

    pub(crate) fn area_of(&self, region: Region) -> Option<Rect> {
        self.regions.iter().find(|(own, _)| *own == region).map(|(_, area)| *area)
    }
}

//! Where the cursor is, and the keys that move it.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::ops::RangeInclusive;

use super::keys::{Held, Motion};
use super::{App, Key};
use crate::engine::{Path, Sheet};
use crate::session::{Address, Place};
use crate::text::grid::{Grid, Source};
use crate::text::{Message, Side};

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

    fn side(self) -> Side {
        if matches!(self, Self::Grid(Side::Input, _)) { Side::Input } else { Side::Result }
    }
}

/// A (row, column) as the screen shows a grid.
pub(crate) type Position = (usize, usize);

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Spot {
    pub(super) position: Position,
    /// The other corner of the selection.
    pub(super) anchor: Option<Position>,
}

impl Spot {
    /// The rows and the columns selected.
    pub(super) fn range(&self) -> (RangeInclusive<usize>, RangeInclusive<usize>) {
        let (one, other) = (self.position, self.anchor.unwrap_or(self.position));
        (one.0.min(other.0)..=one.0.max(other.0), one.1.min(other.1)..=one.1.max(other.1))
    }
}

/// What drawing remembers of a grid, so that it holds still between frames.
#[derive(Clone, Debug, Default)]
pub(super) struct Scroll {
    pub(super) top: usize,
    pub(super) left: usize,
    pub(super) rows_seen: usize,
    /// By column. A column widens for a longer value, and does not narrow again.
    pub(super) widths: HashMap<usize, usize>,
}

/// The cursor and the scrolling of one page.
#[derive(Debug)]
pub(crate) struct View {
    pub(crate) focus: Region,
    spots: HashMap<Region, Spot>,
    /// The regions that have had the focus, the latest last. Of those that share a place, it shows.
    recent: Vec<Region>,
    pub(super) chart: usize,
    pub(super) is_zoomed: bool,
    pub(super) scrolls: RefCell<HashMap<Region, Scroll>>,
    pub(super) is_beside_topics: Cell<bool>,
    pub(super) has_chart_of_its_own: Cell<bool>,
}

impl Default for View {
    fn default() -> Self {
        Self {
            focus: Region::INPUTS,
            spots: HashMap::new(),
            recent: Vec::new(),
            chart: 0,
            is_zoomed: false,
            scrolls: RefCell::default(),
            is_beside_topics: Cell::default(),
            has_chart_of_its_own: Cell::default(),
        }
    }
}

impl View {
    pub(super) fn spot(&self, region: Region) -> Spot {
        self.spots.get(&region).copied().unwrap_or_default()
    }

    pub(super) fn spot_mut(&mut self) -> &mut Spot {
        self.spots.entry(self.focus).or_default()
    }

    pub(super) fn bring_forward(&mut self, region: Region) {
        self.recent.retain(|other| *other != region);
        self.recent.push(region);
    }

    /// The one of `regions` that was seen last, else the first.
    pub(super) fn foremost(&self, regions: &[Region]) -> Option<Region> {
        self.recent.iter().rev().find(|region| regions.contains(region)).or(regions.first()).copied()
    }
}

/// Rows and columns that the cursor can reach: an input table has one more record, to type a new one in.
pub(super) fn reach(grid: &Grid) -> Position {
    let can_grow = matches!(grid.source, Source::Table(table) if grid.side == Side::Input && grid.records < table.max_rows);
    grid.oriented((grid.records + usize::from(can_grow), grid.lanes.len()))
}

impl App {
    /// In the order of Tab.
    pub(super) fn regions(&self) -> Vec<Region> {
        let charts = (!self.shown.are_results_hidden()).then_some(Region::Charts);
        self.shown
            .grids()
            .map(Region::of)
            .chain(charts)
            .chain(self.panel.as_ref().map(|_| Region::Panel))
            .collect()
    }

    /// The grid that has the focus.
    pub(crate) fn grid(&self) -> Option<&Grid> {
        self.shown.grid(self.view.focus)
    }

    pub(crate) fn position(&self) -> Position {
        self.view.spot(self.view.focus).position
    }

    pub(super) fn cursor_path(&self) -> Option<Path> {
        self.grid()?.path(self.position())
    }

    /// The cell under the cursor. In the line below a table it does not exist yet.
    pub(crate) fn address(&self) -> Option<Address> {
        self.address_in(self.view.focus)
    }

    /// The input that the cursor is on, or was on last.
    pub(super) fn last_input(&self) -> Option<Address> {
        let inputs = self.shown.grids().filter(|grid| grid.side == Side::Input);
        self.address_in(self.view.foremost(&inputs.map(Region::of).collect::<Vec<_>>())?)
    }

    fn address_in(&self, region: Region) -> Option<Address> {
        let grid = self.shown.grid(region)?;
        Some(Address {
            page: self.shown.page.clone(),
            side: grid.side,
            path: grid.path(self.view.spot(region).position)?,
        })
    }

    pub(super) fn place(&self) -> Place {
        self.address().as_ref().map_or_else(|| Place::on(&self.shown.page), Place::from)
    }

    pub(crate) fn focus(&mut self, region: Region) {
        self.view.spot_mut().anchor = None;
        self.view.focus = region;
        self.view.bring_forward(region);
    }

    /// Puts the cursor back on something that exists. A panel may be away, handling a key.
    pub(super) fn settle_cursor(&mut self) {
        let regions = self.regions();
        if !regions.contains(&self.view.focus) && (self.view.focus != Region::Panel || !self.is_panel_away) {
            self.focus(self.view.foremost(&regions).unwrap_or(Region::INPUTS));
        }
        let (rows, columns) = self.grid().map_or((0, 0), reach);
        let within = |(row, column): Position| {
            (row.min(rows.saturating_sub(1)), column.min(columns.saturating_sub(1)))
        };
        let spot = self.view.spot_mut();
        *spot = Spot { position: within(spot.position), anchor: spot.anchor.map(within) };
    }

    /// Shows the first page of a worksheet, or its example.
    pub(crate) fn visit(&mut self, sheet: &'static Sheet) {
        let name = self.session.visit(sheet, self.language);
        self.show_page(&name);
    }

    pub(crate) fn go_to_page(&mut self, name: &str) {
        self.session.end_visit(name);
        self.show_page(name);
    }

    /// A cell that the present mode hides leaves the cursor where it was on that page.
    pub(crate) fn go_to(&mut self, address: &Address) {
        self.go_to_page(&address.page);
        let mut grids = self.shown.grids().filter(|grid| grid.side == address.side);
        let found = grids.find_map(|grid| Some((Region::of(grid), grid.position(address.path)?)));
        drop(grids);
        if let Some((region, position)) = found {
            self.focus(region);
            self.view.spot_mut().position = position;
            self.settle_cursor();
        }
    }

    pub(super) fn go_to_place(&mut self, place: &Place) {
        match place.address(self.document()) {
            Ok(address) => self.go_to(&address),
            Err(_) => self.show_page(&place.page),
        }
    }

    /// A key that no edit, layer or command has taken.
    pub(super) fn grid_key(&mut self, key: Key) {
        let is_input = self.view.focus.side() == Side::Input;
        match key {
            Key::Tab => self.next_region(true),
            Key::BackTab => self.next_region(false),
            Key::Move(held, motion) => self.move_cursor(held, motion),
            Key::Esc if self.cancel_whatif() => {}
            Key::Esc => self.back_out(),
            _ if self.pointing.is_some() || self.view.focus == Region::Panel => {}
            Key::Enter if is_input => self.move_cursor(Held::Nothing, Motion::Down),
            Key::Enter => self.explain(),
            Key::Char(character) if is_input => self.type_over(character),
            Key::Backspace if is_input => self.begin_edit(Some(String::new())),
            Key::Char(_) | Key::Backspace => self.tell(Message::new("notice-not-an-input")),
            _ => {}
        }
    }

    /// Esc undoes one thing at a time: the selection, the zoom, the way out of the inputs.
    fn back_out(&mut self) {
        if self.view.spot_mut().anchor.take().is_none() && !std::mem::take(&mut self.view.is_zoomed) {
            let inputs: Vec<_> =
                self.regions().into_iter().filter(|region| region.side() == Side::Input).collect();
            self.focus(self.view.foremost(&inputs).unwrap_or(self.view.focus));
        }
    }

    fn next_region(&mut self, forward: bool) {
        let regions = self.regions();
        if let Some(region) = neighbour(&regions, &self.view.focus, forward) {
            self.focus(*region);
        }
    }

    fn move_cursor(&mut self, held: Held, motion: Motion) {
        let (rows, columns) = self.grid().map_or((0, 0), reach);
        // A leap stops at the last record, not at the line below it.
        let (last_row, last_column) = self
            .grid()
            .map(Grid::size)
            .map_or((0, 0), |(rows, columns)| (rows.saturating_sub(1), columns.saturating_sub(1)));
        let page =
            self.view.scrolls.borrow().get(&self.view.focus).map_or(10, |scroll| scroll.rows_seen.max(1));
        let (row, column) = self.position();
        let target = match (motion, matches!(held, Held::Ctrl | Held::CtrlShift)) {
            (Motion::Up, false) => row.checked_sub(1).map(|row| (row, column)),
            (Motion::Down, false) => Some((row + 1, column)).filter(|_| row + 1 < rows),
            (Motion::Left, false) => column.checked_sub(1).map(|column| (row, column)),
            (Motion::Right, false) => Some((row, column + 1)).filter(|_| column + 1 < columns),
            (Motion::Up, true) => Some((0, column)),
            (Motion::Down, true) => Some((last_row, column)),
            (Motion::Home, false) | (Motion::Left, true) if columns > 1 => Some((row, 0)),
            (Motion::End, false) | (Motion::Right, true) if columns > 1 => Some((row, last_column)),
            (Motion::Home | Motion::Left, _) => Some((0, 0)),
            (Motion::End | Motion::Right, _) => Some((last_row, last_column)),
            (Motion::PageUp, _) => Some((row.saturating_sub(page), column)),
            (Motion::PageDown, _) => Some(((row + page).min(last_row.max(row)), column)),
        };
        let is_selecting = matches!(held, Held::Shift | Held::CtrlShift);
        match target {
            Some(position) => {
                let spot = self.view.spot_mut();
                *spot = Spot { position, anchor: is_selecting.then(|| spot.anchor.unwrap_or(spot.position)) };
            }
            None if is_selecting => {}
            None => self.cross_edge(motion),
        }
    }

    /// Up and down lead on to the next region of the same side, and across to the other side.
    fn cross_edge(&mut self, motion: Motion) {
        let (focus, regions) = (self.view.focus, self.regions());
        let index = regions.iter().position(|region| *region == focus).unwrap_or(0);
        let is_alike = |region: &&Region| region.side() == focus.side() && **region != Region::Panel;
        let target = match (motion, focus) {
            (Motion::Left | Motion::Right, Region::Charts) => {
                return self.next_chart(motion == Motion::Right);
            }
            (Motion::Left, Region::INPUTS) if self.view.is_beside_topics.get() => return self.open_topics(),
            (Motion::Left, Region::RESULTS) => return self.back_out(),
            (Motion::Right, Region::INPUTS) => regions.iter().find(|region| **region == Region::RESULTS),
            (Motion::Down, _) => regions.get(index + 1).filter(is_alike),
            (Motion::Up, _) => index.checked_sub(1).and_then(|index| regions.get(index)).filter(is_alike),
            _ => None,
        };
        let Some(region) = target.copied() else { return self.view.spot_mut().anchor = None };
        self.focus(region);
        let rows = self.grid().map_or(0, |grid| grid.size().0);
        match motion {
            Motion::Down => self.view.spot_mut().position.0 = 0,
            Motion::Up => self.view.spot_mut().position.0 = rows.saturating_sub(1),
            _ => {}
        }
        self.settle_cursor();
    }

    fn next_chart(&mut self, forward: bool) {
        let charts: Vec<_> = (0..self.shown.charts().len()).collect();
        self.view.chart = neighbour(&charts, &self.view.chart, forward).copied().unwrap_or(0);
    }

    /// Shows each chart in turn and then the table again, and leaves the cursor among the inputs.
    pub(super) fn next_output(&mut self) {
        let is_table = |region: &Region| matches!(region, Region::Grid(Side::Result, key) if !key.is_empty());
        let tables: Vec<_> = self.regions().into_iter().filter(is_table).collect();
        let outputs: Vec<_> = self
            .regions()
            .into_iter()
            .filter(|region| is_table(region) || *region == Region::Charts)
            .collect();
        let is_in_view =
            self.view.foremost(&outputs) == Some(Region::Charts) || self.view.has_chart_of_its_own.get();
        if is_in_view {
            self.next_chart(true);
        }
        let next = self
            .view
            .foremost(&tables)
            .filter(|_| is_in_view && self.view.chart == 0)
            .unwrap_or(Region::Charts);
        // A panel hides them unless they have the focus.
        if outputs.contains(&self.view.focus) || self.panel.is_some() || self.view.is_zoomed {
            self.focus(next);
        }
        self.view.bring_forward(next);
        self.settle_cursor();
    }
}

/// The item after or before `item`, round and round.
pub(super) fn neighbour<'a, T: PartialEq>(items: &'a [T], item: &T, forward: bool) -> Option<&'a T> {
    let Some(index) = items.iter().position(|other| other == item) else { return items.first() };
    items.get((index + if forward { 1 } else { items.len() - 1 }) % items.len())
}

//! Where the cursor is.

use std::collections::HashMap;
use std::ops::RangeInclusive;

use super::Workbench;
use crate::engine::{Path, Sheet, Value};
use crate::session::{Address, Place};
use crate::text::Side;
use crate::text::grid::{Grid, Source};
use crate::tui::widgets::{Map, Position, Region};

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Spot {
    pub(super) position: Position,
    /// The other corner of the selection.
    pub(crate) anchor: Option<Position>,
}

impl Spot {
    /// The rows and the columns selected.
    pub(super) fn range(&self) -> (RangeInclusive<usize>, RangeInclusive<usize>) {
        let (one, other) = (self.position, self.anchor.unwrap_or(self.position));
        (one.0.min(other.0)..=one.0.max(other.0), one.1.min(other.1)..=one.1.max(other.1))
    }
}

/// The cursor and the scrolling of one page.
#[derive(Debug)]
pub(crate) struct View {
    pub(crate) focus: Region,
    pub(super) spots: HashMap<Region, Spot>,
    /// The regions that have had the focus, the latest last. Of those that share a place, it shows.
    recent: Vec<Region>,
    pub(crate) chart: usize,
    pub(crate) is_zoomed: bool,
    /// The column in which a run of entries joined by Tab began.
    pub(super) run_start: Option<usize>,
    /// The cursor has not been anywhere yet.
    is_fresh: bool,
    /// The page as it was last drawn.
    pub(crate) seen: Map,
}

impl Default for View {
    fn default() -> Self {
        Self {
            focus: Region::INPUTS,
            spots: HashMap::new(),
            recent: Vec::new(),
            chart: 0,
            is_zoomed: false,
            run_start: None,
            is_fresh: true,
            seen: Map::default(),
        }
    }
}

impl View {
    /// Keeps the scrolling of the grids that are out of view.
    pub(crate) fn remember(&mut self, map: &Map) {
        let mut scrolls = std::mem::take(&mut self.seen.scrolls);
        self.seen = map.clone();
        scrolls.extend(self.seen.scrolls.drain());
        self.seen.scrolls = scrolls;
    }

    pub(crate) fn spot(&self, region: Region) -> Spot {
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

impl Workbench {
    /// In the order of Tab.
    pub(crate) fn regions(&self) -> Vec<Region> {
        let charts = (!self.shown.are_results_hidden).then_some(Region::Charts);
        self.shown
            .grids()
            .map(Region::of)
            .chain(charts)
            .chain(self.has_panel.then_some(Region::Panel))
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
    pub(crate) fn last_input(&self) -> Option<Address> {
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

    pub(crate) fn place(&self) -> Place {
        self.address().as_ref().map_or_else(|| Place::on(&self.shown.page), Place::from)
    }

    pub(crate) fn focus(&mut self, region: Region) {
        self.view.spot_mut().anchor = None;
        (self.view.focus, self.view.run_start, self.view.is_fresh) = (region, None, false);
        self.view.bring_forward(region);
    }

    fn findings(&self) -> Option<Region> {
        self.shown.grids().find(|grid| grid.has_sentences()).map(Region::of)
    }

    /// `None` if the page has none.
    pub(crate) fn go_to_findings(&mut self) -> Option<()> {
        self.focus(self.findings()?);
        self.view.spot_mut().position = (0, 0);
        Some(())
    }

    /// Puts the cursor back on something that exists.
    pub(crate) fn settle_cursor(&mut self) {
        let regions = self.regions();
        // A page whose inputs are all folded away opens on what it is there for.
        if std::mem::take(&mut self.view.is_fresh)
            && (self.shown.first_convention == Some(0) || !regions.contains(&Region::INPUTS))
        {
            let own = self
                .shown
                .grids()
                .find(|grid| Region::of(grid) != Region::INPUTS && !grid.is_borrowed())
                .map(Region::of);
            self.focus(self.findings().or(own).or(regions.first().copied()).unwrap_or(Region::INPUTS));
        }
        if !regions.contains(&self.view.focus) {
            self.focus(self.findings().or(self.view.foremost(&regions)).unwrap_or(Region::INPUTS));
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

    /// The worksheet and the figure that the sentence under the cursor speaks of.
    pub(super) fn source_of_sentence(&self) -> Option<(&'static Sheet, Path)> {
        let grid = self.grid().filter(|grid| grid.has_sentences())?;
        let sentence =
            grid.value(self.shown.report(), grid.path_of(self.position().0, grid.lanes.len() - 1)?)?;
        let Value::Phrase(phrase) = sentence else { return None };
        phrase.source.and_then(|(sheet, path)| Some((crate::topics::find(sheet)?, path)))
    }

    pub(super) fn go_to_result(&mut self, sheet: &'static Sheet, path: Path) {
        self.visit(sheet);
        self.go_to(&Address { page: self.shown.page.clone(), side: Side::Result, path });
    }

    pub(crate) fn go_to_place(&mut self, place: &Place) {
        match place.address(self.document()) {
            Ok(address) => self.go_to(&address),
            Err(_) => self.show_page(&place.page),
        }
    }
}

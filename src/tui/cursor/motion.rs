//! The keys that move the cursor within a region and between regions.

use super::{Region, Spot, neighbour, reach};
use crate::text::grid::Grid;
use crate::text::{Message, Side};
use crate::tui::keys::{Held, Motion};
use crate::tui::{App, Key};

impl App {
    /// A key that no edit, layer or command has taken.
    pub(in crate::tui) fn grid_key(&mut self, key: Key) {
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
    pub(in crate::tui) fn next_output(&mut self) {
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

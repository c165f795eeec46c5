//! The keys that move the cursor within a region and between regions.

use super::Workbench;
use super::cursor::{Spot, reach};
use crate::text::grid::Grid;
use crate::text::{Message, Side};
use crate::tui::input::{Held, Key, Motion};
use crate::tui::widgets::{Region, neighbour};

/// What a key asks for that lies outside the workbench.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Beyond {
    /// Whatever is to the left of the inputs.
    Left,
    Working,
}

/// A key that no edit, layer or command has taken.
pub(crate) fn grid_key(workbench: &mut Workbench, key: Key) -> Option<Beyond> {
    let is_input = workbench.view.focus.side() == Side::Input;
    match key {
        Key::Tab => next_region(workbench, true),
        Key::BackTab => next_region(workbench, false),
        Key::LEFT if workbench.view.focus == Region::INPUTS => {
            workbench.view.spot_mut().anchor = None;
            return Some(Beyond::Left);
        }
        Key::Move(held, motion) => move_cursor(workbench, held, motion),
        Key::Esc => back_out(workbench),
        _ if workbench.pointing.is_some() || workbench.view.focus == Region::Panel => {}
        Key::Enter if is_above_fold(workbench) => cross_edge(workbench, Motion::Down),
        Key::Enter if is_input => move_cursor(workbench, Held::Nothing, Motion::Down),
        Key::Enter if let Some((sheet, path)) = workbench.source_of_sentence() => {
            workbench.go_to_result(sheet, path)
        }
        Key::Enter => return Some(Beyond::Working),
        Key::Char(character) if is_input => workbench.type_over(character),
        Key::Backspace if is_input => workbench.begin_edit(Some(String::new())),
        Key::Char(_) | Key::Backspace => workbench.tell(Message::new("notice-not-an-input")),
        _ => {}
    }
    None
}

/// Enter passes over the folded conventions, and only the arrow opens them.
fn is_above_fold(workbench: &Workbench) -> bool {
    workbench.view.focus == Region::INPUTS
        && workbench.shown.first_convention == Some(workbench.position().0 + 1)
}

/// Esc undoes one thing at a time: the selection, the zoom, the way out of the inputs.
fn back_out(workbench: &mut Workbench) {
    if workbench.view.spot_mut().anchor.take().is_none() && !std::mem::take(&mut workbench.view.is_zoomed) {
        let inputs: Vec<_> =
            workbench.regions().into_iter().filter(|region| region.side() == Side::Input).collect();
        workbench.focus(workbench.view.foremost(&inputs).unwrap_or(workbench.view.focus));
    }
}

fn next_region(workbench: &mut Workbench, forward: bool) {
    let regions = workbench.regions();
    if let Some(region) = neighbour(&regions, &workbench.view.focus, forward) {
        workbench.focus(*region);
    }
}

fn move_cursor(workbench: &mut Workbench, held: Held, motion: Motion) {
    let (rows, columns) = workbench.grid().map_or((0, 0), reach);
    // A leap stops at the last record, not at the line below it.
    let (last_row, last_column) = workbench
        .grid()
        .map(Grid::size)
        .map_or((0, 0), |(rows, columns)| (rows.saturating_sub(1), columns.saturating_sub(1)));
    let page =
        workbench.view.seen.scrolls.get(&workbench.view.focus).map_or(10, |scroll| scroll.rows_seen.max(1));
    let (row, column) = workbench.position();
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
    // The key figures stand side by side.
    let is_key_figure = |row| {
        workbench
            .grid()
            .and_then(|grid| grid.path((row, 0)))
            .is_some_and(|path| workbench.shown.key_figures.contains(&path))
    };
    let target = match motion {
        _ if workbench.view.focus != Region::RESULTS || held != Held::Nothing || !is_key_figure(row) => {
            target
        }
        Motion::Right if row + 1 < rows => Some((row + 1, 0)),
        Motion::Left if row > 0 => Some((row - 1, 0)),
        _ => target,
    };
    let is_selecting = matches!(held, Held::Shift | Held::CtrlShift);
    match target {
        Some(position) => {
            let spot = workbench.view.spot_mut();
            *spot = Spot { position, anchor: is_selecting.then(|| spot.anchor.unwrap_or(spot.position)) };
        }
        None if is_selecting => {}
        None => cross_edge(workbench, motion),
    }
}

/// Up and down lead on to the next region of the same side, and across to the other side.
fn cross_edge(workbench: &mut Workbench, motion: Motion) {
    let (focus, regions) = (workbench.view.focus, workbench.regions());
    let index = regions.iter().position(|region| *region == focus).unwrap_or(0);
    let is_alike = |region: &&Region| region.side() == focus.side() && **region != Region::Panel;
    let target = match (motion, focus) {
        (Motion::Left | Motion::Right, Region::Charts) => {
            return next_chart(workbench, motion == Motion::Right);
        }
        (Motion::Left, Region::RESULTS) => return back_out(workbench),
        (Motion::Right, Region::INPUTS) => regions.iter().find(|region| **region == Region::RESULTS),
        (Motion::Down, _) => regions.get(index + 1).filter(is_alike),
        (Motion::Up, _) => index.checked_sub(1).and_then(|index| regions.get(index)).filter(is_alike),
        _ => None,
    };
    let Some(region) = target.copied() else { return workbench.view.spot_mut().anchor = None };
    workbench.focus(region);
    let fold = workbench.shown.first_convention.filter(|_| region == Region::INPUTS);
    let rows = fold.or(workbench.grid().map(|grid| grid.size().0)).unwrap_or(0);
    match motion {
        Motion::Down => workbench.view.spot_mut().position.0 = 0,
        Motion::Up => workbench.view.spot_mut().position.0 = rows.saturating_sub(1),
        _ => {}
    }
    workbench.settle_cursor();
}

pub(super) fn next_chart(workbench: &mut Workbench, forward: bool) {
    let charts: Vec<_> = (0..workbench.shown.charts().len()).collect();
    workbench.view.chart = neighbour(&charts, &workbench.view.chart, forward).copied().unwrap_or(0);
}

/// Shows each chart in turn and then the table again, and leaves the cursor among the inputs.
pub(crate) fn next_output(workbench: &mut Workbench) {
    let is_table = |region: &Region| matches!(region, Region::Grid(Side::Result, key) if !key.is_empty());
    let tables: Vec<_> = workbench.regions().into_iter().filter(is_table).collect();
    let outputs: Vec<_> = workbench
        .regions()
        .into_iter()
        .filter(|region| is_table(region) || *region == Region::Charts)
        .collect();
    let is_in_view = workbench.view.foremost(&outputs) == Some(Region::Charts)
        || workbench.view.seen.area_of(Region::Charts).is_some();
    if is_in_view {
        next_chart(workbench, true);
    }
    let next = workbench
        .view
        .foremost(&tables)
        .filter(|_| is_in_view && workbench.view.chart == 0)
        .unwrap_or(Region::Charts);
    // A panel hides them unless they have the focus.
    if outputs.contains(&workbench.view.focus) || workbench.has_panel || workbench.view.is_zoomed {
        workbench.focus(next);
    }
    workbench.view.bring_forward(next);
    workbench.settle_cursor();
}

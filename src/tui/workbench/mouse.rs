//! What the mouse does on a page.

use super::Workbench;
use super::cursor::{Spot, reach};
use super::motion::{self, Beyond};
use crate::text::Side;
use crate::tui::input::{Key, Motion};
use crate::tui::widgets::{Region, Target};

/// The rows that one notch of the wheel scrolls.
const NOTCH: usize = 3;

/// A click on the cursor's own cell opens it: an input for editing, and a result's working.
pub(crate) fn click(workbench: &mut Workbench, target: Target) -> Option<Beyond> {
    let is_at_cursor = target == Target::Cell(workbench.view.focus, workbench.position());
    if is_at_cursor && workbench.edit.is_some() || !workbench.finish_edit() {
        return None;
    }
    match target {
        _ if is_at_cursor && workbench.pointing.is_some() => _ = workbench.entry_key(Key::Enter),
        Target::Cell(Region::Grid(Side::Input, _), _)
            if is_at_cursor && workbench.view.spot_mut().anchor.is_none() =>
        {
            workbench.begin_edit(None);
        }
        Target::Cell(Region::Grid(Side::Result, _), _) if is_at_cursor => {
            return motion::grid_key(workbench, Key::Enter);
        }
        Target::Cell(region, position) => {
            workbench.focus(region);
            workbench.view.spot_mut().position = position;
        }
        Target::Region(Region::Charts) if workbench.view.focus == Region::Charts => {
            motion::next_chart(workbench, true)
        }
        Target::Region(region) => workbench.focus(region),
        Target::Key(_) | Target::Item(_) => {}
    }
    workbench.settle_cursor();
    None
}

/// Selects from where the button went down.
pub(crate) fn drag(workbench: &mut Workbench, target: Target) {
    if let Target::Cell(region, position) = target
        && region == workbench.view.focus
        && workbench.edit.is_none()
    {
        let spot = workbench.view.spot_mut();
        *spot = Spot {
            position,
            anchor: Some(spot.anchor.unwrap_or(spot.position)).filter(|anchor| *anchor != position),
        };
    }
}

/// Scrolls what is under the pointer, with its cursor, and leaves the keys where they are.
pub(crate) fn wheel(workbench: &mut Workbench, target: Target, motion: Motion) {
    let (Target::Cell(region, _) | Target::Region(region)) = target else { return };
    let is_forward = matches!(motion, Motion::Down | Motion::Right);
    let Some((rows, columns)) = workbench.shown.grid(region).map(reach) else {
        return motion::next_chart(workbench, is_forward);
    };
    if region == workbench.view.focus && workbench.edit.is_some() {
        return;
    }
    let moved = |from: usize, step: usize, count: usize| {
        if is_forward { (from + step).min(count.saturating_sub(1)) } else { from.saturating_sub(step) }
    };
    let (row, column) = workbench.view.spot(region).position;
    let scroll = workbench.view.seen.scrolls.entry(region).or_default();
    let position = if matches!(motion, Motion::Up | Motion::Down) {
        scroll.top = moved(scroll.top, NOTCH, rows);
        (moved(row, NOTCH, rows), column)
    } else {
        (row, moved(column, 1, columns))
    };
    workbench.view.spots.insert(region, Spot { position, anchor: None });
}

//! Draws the page on screen.

mod answer;
mod board;
mod cell;
mod entry;
mod figure;
mod layout;
mod notes;
mod scalars;
mod table;

use std::cmp::Reverse;

pub(super) use self::cell::movement;
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use self::layout::{Layout, Lists, Slot};
use self::scalars::List;
use super::Workbench;
use crate::text::grid::Grid;
use crate::text::plain;
use crate::tui::widgets::{Area, Map, Paint, Region, Target, style};

/// With fewer lines, the key figures stay in the list of results.
const LOWEST_FOR_KEY_FIGURES: usize = 14;

/// The lines that a docked panel would like at a width.
pub(crate) type PanelHeight<'a> = &'a dyn Fn(usize) -> usize;

/// A panel's area is left empty, and is in the map.
pub(crate) fn draw(workbench: &Workbench, panel: PanelHeight<'_>, body: Rect, buffer: &mut Buffer) -> Map {
    let (view, mut map) = (&workbench.view, Map::default());
    let has_answer = !view.is_zoomed && !workbench.hides_results();
    let mut rest = notes::draw_remarks(workbench, body, buffer, &mut map);
    if has_answer {
        rest = answer::draw_sentence(workbench, rest, buffer, &mut map);
    }
    let docked = match workbench.has_panel {
        true if view.is_zoomed => {
            if view.focus == Region::Panel {
                rest.high()
            } else {
                0
            }
        }
        true => panel(rest.wide()).min(rest.high() * 3 / 5),
        false => 0,
    };
    let (mut rest, docked) = rest.split_bottom(docked);
    let is_board = workbench.shown.grids().any(Grid::has_sparklines);
    let has_key_figures = has_answer && rest.high() >= LOWEST_FOR_KEY_FIGURES * (1 + usize::from(is_board));
    if has_key_figures {
        rest = answer::draw_key_figures(workbench, rest, buffer, &mut map);
    }
    let single = workbench
        .shown
        .key_figures
        .iter()
        .filter(|path| has_key_figures && path.cell.is_none() && path.item.is_none());
    let lists = [(Region::INPUTS, 0), (Region::RESULTS, single.count())]
        .map(|(region, first)| workbench.shown.grid(region).map(|grid| List::new(workbench, grid, first)));
    let mut layout = if view.is_zoomed {
        let tabs = workbench.regions().into_iter().filter(|region| *region != Region::Panel).collect();
        (map.layout, map.answer_lines) = (view.seen.layout, view.seen.answer_lines);
        let slot = (view.focus != Region::Panel).then_some(Slot { region: view.focus, tabs, area: rest });
        Layout { slots: slot.into_iter().collect(), ..Layout::default() }
    } else if let Some(slots) = board::slots(workbench, rest) {
        Layout { slots, ..Layout::default() }
    } else {
        layout::arrange(workbench, &lists, rest, &mut map)
    };
    layout.slots.iter().for_each(|slot| draw_slot(workbench, &lists, slot, buffer, &mut map));
    fill_spare(workbench, &mut layout.spare, map.area_of(Region::Charts).is_some(), buffer);
    layout.rules.iter().for_each(|rule| buffer.divider(*rule));
    if !docked.is_empty() {
        map.regions.push((Region::Panel, docked));
        map.mark(docked, Target::Region(Region::Panel));
    }
    if let Some(cell) = map.cursor {
        entry::draw(workbench, cell, body, buffer);
    }
    map
}

/// With the page's further charts, and then with what the worksheet is for.
fn fill_spare(workbench: &Workbench, spare: &mut [Rect], has_chart: bool, buffer: &mut Buffer) {
    const FEWEST_LINES: usize = 4;
    if workbench.hides_results() {
        return;
    }
    let mut further = 1;
    // From the right, where the charts are.
    for area in spare.iter_mut().rev().filter(|_| has_chart) {
        while let Some(rest) = figure::draw_further(workbench, further, *area, buffer) {
            (*area, further) = (rest, further + 1);
        }
    }
    spare.sort_by_key(|area| Reverse(area.area()));
    let mut roomy = spare.iter().copied().filter(|area| area.high() >= FEWEST_LINES && area.wide() >= 30);
    if let Some(largest) = roomy.next() {
        notes::draw_about(workbench, largest, roomy.find(|area| area.high() >= 2 * FEWEST_LINES), buffer);
    }
}

fn draw_slot(workbench: &Workbench, lists: &Lists<'_>, slot: &Slot, buffer: &mut Buffer, map: &mut Map) {
    map.regions.push((slot.region, slot.area));
    map.mark(slot.area, Target::Region(slot.region));
    let (heading, inside) = slot.area.split_top(1);
    let end = draw_tabs(workbench, slot, heading, buffer, map);
    let Some(grid) = workbench.shown.grid(slot.region) else {
        return figure::draw_current(workbench, inside.split_left(1).1.split_right(1).0, buffer);
    };
    let unseen = match &lists[grid.side as usize] {
        Some(list) if grid.key().is_empty() => list.draw(inside, buffer, map),
        _ if grid.has_sparklines() => board::draw_courses(workbench, grid, inside, buffer, map),
        _ if grid.has_sentences() => board::draw_sentences(workbench, grid, inside, buffer, map),
        _ => table::draw(workbench, grid, inside, buffer, map),
    };
    if plain::width(&unseen) + 2 < end.wide() && !unseen.is_empty() {
        buffer.right(end.split_right(1).0, &format!(" {unseen} "), style::FAINT);
    }
}

/// The titles of the regions that share a slot; returns the rest of the line.
fn draw_tabs(workbench: &Workbench, slot: &Slot, line: Rect, buffer: &mut Buffer, map: &mut Map) -> Rect {
    let title = |region: &Region| match workbench.shown.grid(*region) {
        Some(grid) => grid.title(&workbench.shown.labels),
        None if *region == slot.region => figure::title(workbench),
        None => workbench.say("region-chart"),
    };
    let titles: Vec<_> = slot.tabs.iter().map(title).collect();
    let shown = slot.tabs.iter().position(|region| *region == slot.region).unwrap_or(0);
    let width = |titles: &[String]| titles.iter().map(|title| plain::width(title) + 3).sum::<usize>();
    let first = (0..shown).find(|first| width(&titles[*first..=shown]) + 14 <= line.wide()).unwrap_or(shown);
    let has_focus = workbench.view.focus == slot.region;
    buffer.rule(line, has_focus);
    let mut rest = if first > 0 { buffer.left(line, " ‹", style::FAINT) } else { line };
    for (index, title) in titles.iter().enumerate().skip(first) {
        if index > shown && plain::width(title) + 16 > rest.wide() {
            return buffer.left(rest, " › ", style::FAINT);
        }
        let style = match (index == shown, has_focus) {
            (true, true) => style::HEADING,
            (true, false) => style::STRONG,
            _ => style::FAINT,
        };
        let text =
            if index == shown && titles.len() > 1 { format!(" ▸{title} ") } else { format!(" {title} ") };
        map.mark(rest.split_left(plain::width(&text)).0, Target::Region(slot.tabs[index]));
        rest = buffer.left(rest, &text, style).split_left(1).1;
    }
    rest
}

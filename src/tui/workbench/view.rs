//! Draws the page on screen.

pub(super) mod board;
mod cell;
mod figure;
mod layout;
mod scalars;
mod table;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use self::layout::Slot;
use super::Workbench;
use crate::text::grid::Source;
use crate::text::plain;
use crate::tui::widgets::{Area, Map, Paint, Region, Target, style, window, wrap};

pub(super) use self::cell::arrow;
pub(super) use self::scalars::distance;
/// The lines that a docked panel would like at a width.
pub(crate) type PanelHeight<'a> = &'a dyn Fn(usize) -> usize;

/// A panel's area is left empty, and is in the map.
pub(crate) fn draw(workbench: &Workbench, panel: PanelHeight<'_>, body: Rect, buffer: &mut Buffer) -> Map {
    let mut map = Map::default();
    for slot in &layout::slots(workbench, panel, draw_remarks(workbench, body, buffer)) {
        map.regions.push((slot.region, slot.area));
        map.mark(slot.area, Target::Region(slot.region));
        if slot.region != Region::Panel {
            draw_slot(workbench, slot, buffer, &mut map);
        }
    }
    if let Some(cell) = map.cursor {
        draw_edit(workbench, cell, body, buffer);
    }
    map
}

/// The page's note and its warnings, at the bottom; returns the area above them.
fn draw_remarks(workbench: &Workbench, body: Rect, buffer: &mut Buffer) -> Rect {
    let warnings = if workbench.hides_results() {
        Vec::new()
    } else {
        workbench.shown.solution.warnings(&workbench.shown.labels)
    };
    let warnings = warnings.into_iter().map(|warning| ("!", warning, style::WARNING));
    let note = workbench
        .page()
        .filter(|page| !page.note.is_empty())
        .map(|page| ("»", page.note.to_string(), style::FAINT));
    let remarks: Vec<_> = warnings.take(8).chain(note).collect();
    let wanted =
        remarks.iter().map(|(_, text, _)| wrap(text, body.wide().saturating_sub(3)).len()).sum::<usize>();
    let (above, mut rest) = body.split_bottom(wanted.min(body.high() / 7));
    for (sign, text, style) in remarks {
        buffer.left(rest.split_left(1).1, sign, style);
        let below = buffer.paragraph(rest.split_left(3).1, &text, style);
        rest = rest.split_bottom(below.high()).1;
    }
    above
}

fn draw_slot(workbench: &Workbench, slot: &Slot, buffer: &mut Buffer, map: &mut Map) {
    let (rule, area) = slot.area.split_left(slot.has_rule.into());

    for line in rule.lines() {
        let is_met = line
            .x
            .checked_sub(1)
            .and_then(|x| buffer.cell((x, line.y)))
            .is_some_and(|cell| matches!(cell.symbol(), "─" | "━"));
        buffer.fill(
            line,
            if line.y == rule.y {
                "┬"
            } else if is_met {
                "┤"
            } else {
                "│"
            },
            style::FAINT,
        );
    }
    let (heading, inside) = area.split_top(1);
    let end = draw_tabs(workbench, slot, heading, buffer, map);
    let Some(grid) = workbench.shown.grid(slot.region) else {
        return figure::draw_current(workbench, inside.split_left(1).1.split_right(1).0, buffer);
    };
    let unseen = match grid.source {
        Source::Scalars => scalars::draw(workbench, grid, inside, buffer, map),
        _ if board::has_sparklines(grid) => board::draw_courses(workbench, grid, inside, buffer, map),
        _ if board::has_sentences(grid) => board::draw_sentences(workbench, grid, inside, buffer, map),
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

/// The text being typed lies over its cell and grows to the left, with its completions below or above.
fn draw_edit(workbench: &Workbench, cell: Rect, body: Rect, buffer: &mut Buffer) {
    let Some(edit) = &workbench.edit else { return };
    let line = Rect { y: cell.y, height: 1, ..body };
    let width = edit.line.width().max(cell.wide());
    let start = (cell.right().saturating_sub(body.x) as usize).saturating_sub(width);
    let field = line.span(start, width);
    buffer.cover(field);
    edit.line.draw(field, buffer, if edit.complaint().is_some() { style::BAD } else { style::STRONG });
    let offers = &edit.completion.offers;
    let (above, below) = (
        body.split_top(cell.y.saturating_sub(body.y).into()).0,
        body.split_top(cell.bottom().saturating_sub(body.y).into()).1,
    );
    let rows = offers.len().min(7);
    let list = if below.high() >= rows.min(above.high()) {
        below.split_top(rows).0
    } else {
        above.split_bottom(rows).1
    };
    let widest = |text: fn(&super::completion::Offer) -> &str| {
        offers.iter().map(|offer| plain::width(text(offer))).max().unwrap_or(0)
    };
    let names = widest(|offer| &offer.text) + 2;
    let width = (names + widest(|offer| &offer.meaning) + 3).min(70);
    let list = list.span(start.min(body.wide().saturating_sub(width)), width);
    buffer.cover(list);
    for (line, index) in list.lines().zip(window(edit.completion.selected, offers.len(), list.high())) {
        let [style, faint] = if index == edit.completion.selected {
            [style::SELECTED; 2]
        } else {
            [style::PLAIN, style::FAINT]
        };
        let rest = buffer.left(line, "│", style::INPUT);
        let rest = buffer.right(rest, "│", style::INPUT);
        buffer.set_style(rest, style);
        buffer.left(rest, &offers[index].text, style);
        buffer.left(rest.split_left(names).1, &offers[index].meaning, faint);
    }
}

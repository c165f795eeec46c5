//! Draws the whole screen from the app's state.

mod cell;
mod layout;
mod scalars;
mod status;
mod table;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use self::layout::Slot;
use super::cursor::Region;
use super::widgets::{Area, Paint, style, window, wrap};
use super::{App, Hint, chart, topics};
use crate::text::grid::Source;
use crate::text::law;
use crate::text::plain;

/// From this width the topics stay in view.
const WIDE: usize = 120;

pub(super) fn draw(app: &App, buffer: &mut Buffer) {
    let (above_hints, hints) = buffer.area.split_bottom(1);
    let (above_status, _) = above_hints.split_bottom(1);
    let (title, body) = above_status.split_top(1);
    let cover = app.dialogs.iter().find_map(|dialog| dialog.title(app));
    let cursor = cover.is_none().then(|| draw_page(app, draw_topics(app, body, buffer), buffer)).flatten();
    draw_title(app, cover, title, buffer);
    for dialog in &app.dialogs {
        buffer.set_style(above_status.split_top(1).1, style::BEHIND);
        dialog.draw(app, above_status, buffer);
    }
    status::draw(app, above_hints, cursor, buffer);
    draw_hints(&status::hints(app), hints, buffer);
}

/// Returns the area left for the page.
fn draw_topics(app: &App, body: Rect, buffer: &mut Buffer) -> Rect {
    app.view.is_beside_topics.set(body.wide() >= WIDE && !app.view.is_zoomed);
    if !app.view.is_beside_topics.get() {
        return body;
    }
    let (list, rest) = body.split_left(topics::WIDTH);
    topics::draw(app, list, buffer, false);
    rest
}

/// The regions of the page on screen; returns the cell of the cursor.
pub(super) fn draw_page(app: &App, body: Rect, buffer: &mut Buffer) -> Option<Rect> {
    let mut cursor = None;
    let slots = layout::slots(app, draw_remarks(app, body, buffer));
    app.view.has_chart_of_its_own.set(slots.iter().any(|slot| slot.tabs == [Region::Charts]));
    for slot in &slots {
        cursor = draw_slot(app, slot, buffer).or(cursor);
    }
    if let Some(cell) = cursor {
        draw_edit(app, cell, body, buffer);
    }
    cursor
}

/// `cover` is the title of a dialog that hides the page.
fn draw_title(app: &App, cover: Option<String>, line: Rect, buffer: &mut Buffer) {
    let (document, language) = (app.document(), app.language);
    let mut rest = buffer.right(line, &format!("  {} ", language.code().to_uppercase()), style::FAINT);
    if !document.scenarios.is_empty() && cover.is_none() {
        let name = plain::clip(&app.scenario_name(document.active), 20).into_owned();
        let (text, style) = match document.active {
            Some(_) => (format!("  ◆ {name}"), style::STRONG.patch(style::OVERRIDE)),
            None => (format!("  ◇ {name}"), style::PLAIN),
        };
        rest = buffer.right(rest, &text, style);
    }
    let file = app.files.name().unwrap_or_else(|| "rozvaha".to_owned());
    let file = format!(
        "  {}{}",
        plain::clip(&file, (line.wide() / 4).max(8)),
        if app.session.is_saved() { "" } else { " •" }
    );
    rest = buffer.right(rest, &file, style::PLAIN);
    if let Some(title) = cover {
        buffer.left(rest, &format!(" {title}"), style::STRONG);
        return;
    }
    if app.shown.labels.sheet.applies_law() {
        rest = buffer.right(
            rest,
            &format!("  {}", law::caption(app.document().law_year).text(language)),
            if law::caveat(app.document().law_year).is_some() { style::WARNING } else { style::FAINT },
        );
    }
    let Some(page) = app.page() else { return };
    let title = Some(page.title(&app.shown.labels)).filter(|title| plain::width(title) < rest.wide());
    buffer.left(rest, &format!(" {}", title.unwrap_or_else(|| page.short_name(language))), style::STRONG);
}

/// The page's note and its warnings, at the bottom; returns the area above them.
fn draw_remarks(app: &App, body: Rect, buffer: &mut Buffer) -> Rect {
    let warnings =
        if app.hides_results() { Vec::new() } else { app.shown.solution.warnings(&app.shown.labels) };
    let warnings = warnings.into_iter().map(|warning| ("!", warning, style::WARNING));
    let note = app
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

/// Returns the cell of the cursor, if it is in this slot.
fn draw_slot(app: &App, slot: &Slot, buffer: &mut Buffer) -> Option<Rect> {
    if slot.region == Region::Panel {
        app.panel.as_ref()?.draw(app, slot.area, buffer);
        return None;
    }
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
    let end = draw_tabs(app, slot, heading, buffer);
    let Some(grid) = app.shown.grid(slot.region) else {
        chart::draw_current(app, inside.split_left(1).1.split_right(1).0, buffer);
        return None;
    };
    let drawn = match grid.source {
        Source::Scalars => scalars::draw(app, grid, inside, buffer),
        _ => table::draw(app, grid, inside, buffer),
    };
    if plain::width(&drawn.unseen) + 2 < end.wide() && !drawn.unseen.is_empty() {
        buffer.right(end.split_right(1).0, &format!(" {} ", drawn.unseen), style::FAINT);
    }
    drawn.cursor
}

/// What drawing a grid found out.
#[derive(Default)]
struct Drawn {
    cursor: Option<Rect>,
    /// Tells of the rows and columns out of view.
    unseen: String,
}

/// The titles of the regions that share a slot; returns the rest of the line.
fn draw_tabs(app: &App, slot: &Slot, line: Rect, buffer: &mut Buffer) -> Rect {
    let title = |region: &Region| match app.shown.grid(*region) {
        Some(grid) => grid.title(&app.shown.labels),
        None if *region == slot.region => chart::title(app),
        None => app.say("region-chart"),
    };
    let titles: Vec<_> = slot.tabs.iter().map(title).collect();
    let shown = slot.tabs.iter().position(|region| *region == slot.region).unwrap_or(0);
    let width = |titles: &[String]| titles.iter().map(|title| plain::width(title) + 3).sum::<usize>();
    let first = (0..shown).find(|first| width(&titles[*first..=shown]) + 14 <= line.wide()).unwrap_or(shown);
    let has_focus = app.view.focus == slot.region;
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
        rest = buffer.left(rest, &text, style).split_left(1).1;
    }
    rest
}

/// The text being typed lies over its cell and grows to the left, with its completions below or above.
fn draw_edit(app: &App, cell: Rect, body: Rect, buffer: &mut Buffer) {
    let Some(edit) = &app.edit else { return };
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

/// As many as fit whole.
fn draw_hints(hints: &[Hint], line: Rect, buffer: &mut Buffer) {
    let mut rest = line.split_left(1).1;
    for hint in hints {
        if plain::width(&hint.key) + plain::width(&hint.text) < rest.wide() {
            rest = buffer.left(rest, &hint.key, style::HEADING);
            rest = buffer.left(rest.split_left(1).1, &hint.text, style::PLAIN).split_left(2).1;
        }
    }
}

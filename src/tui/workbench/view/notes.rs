//! What there is to read on a page: its warnings and its note, and in room to spare what the worksheet is for.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use crate::text::Side;
use crate::tui::widgets::{Area, Map, Paint, style, wrap};
use crate::tui::workbench::Workbench;

/// The page's note and its warnings, at the bottom; returns the area above them.
pub(super) fn draw_remarks(workbench: &Workbench, body: Rect, buffer: &mut Buffer, map: &mut Map) -> Rect {
    let warnings = if workbench.hides_results() {
        Vec::new()
    } else {
        workbench.shown.solution.warnings(&workbench.shown.labels)
    };
    map.has_warnings = !warnings.is_empty();
    let warnings = warnings.into_iter().map(|warning| ("!", warning, style::WARNING));
    let note = workbench
        .page()
        .filter(|page| !page.note.is_empty() && !workbench.has_panel)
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

/// A heading's message, and the points under it. They are worded only if there is room for them.
type Section<'a> = (&'static str, &'a dyn Fn() -> Vec<String>);

const WIDEST: usize = 120;

/// What the worksheet is for, and then what its fields mean: `apart`, if there is a second area for them.
pub(super) fn draw_about(workbench: &Workbench, area: Rect, apart: Option<Rect>, buffer: &mut Buffer) {
    let labels = &workbench.shown.labels;
    if wrap(&labels.say("sheet-purpose"), area.wide().saturating_sub(2).min(WIDEST)).len() >= area.high() {
        return;
    }
    let points = |id| move || labels.say(id).lines().map(str::to_owned).collect::<Vec<_>>();
    let sections: [Section<'_>; 4] = [
        ("help-pitfalls", &points("sheet-pitfalls")),
        ("help-conventions", &points("sheet-conventions")),
        ("grid-inputs", &|| terms(workbench, Side::Input)),
        ("grid-results", &|| terms(workbench, Side::Result)),
    ];
    let (own, of_terms) = sections.split_at(if apart.is_some() { 2 } else { 4 });
    let inside = |buffer: &mut Buffer, area, id| {
        buffer.heading(area, &workbench.say(id), false).split_right(1).0.span(1, WIDEST)
    };
    let rest = inside(buffer, area, "region-about");
    let rest = buffer.paragraph(rest, &labels.say("sheet-purpose"), style::PLAIN);
    draw_sections(workbench, own, rest.split_top(1).1, buffer);
    if let Some(area) = apart.filter(|_| of_terms.iter().any(|(_, terms)| !terms().is_empty())) {
        let rest = inside(buffer, area, "region-terms");
        draw_sections(workbench, of_terms, rest, buffer);
    }
}

fn terms(workbench: &Workbench, side: Side) -> Vec<String> {
    let labels = &workbench.shown.labels;
    let grids = workbench.shown.grids().filter(move |grid| grid.side == side);
    let paths = grids.flat_map(|grid| (0..grid.lanes.len()).filter_map(|lane| grid.path_of(0, lane)));
    let mut terms: Vec<_> = paths
        .take(24)
        .filter_map(|path| Some((labels.help(side, path)?, path)))
        .map(|(help, path)| format!("{}: {help}", labels.field(side, path)))
        .collect();
    terms.dedup();
    terms
}

/// Only whole points are shown; the help has them all.
fn draw_sections(workbench: &Workbench, sections: &[Section<'_>], mut rest: Rect, buffer: &mut Buffer) {
    for (heading, points) in sections {
        let points = if rest.high() > 1 { points() } else { return };
        for (index, point) in points.iter().enumerate() {
            let (above, own) = rest.split_top(usize::from(index == 0));
            if wrap(point, own.wide().saturating_sub(2)).len() > own.high() {
                return;
            }
            buffer.left(above, &workbench.say(heading), style::STRONG.patch(style::FAINT));
            buffer.left(own, "•", style::FAINT);
            rest = own.split_bottom(buffer.paragraph(own.split_left(2).1, point, style::FAINT).high()).1;
        }
        rest = rest.split_top(points.len().min(1)).1;
    }
}

//! The chart on show, of those that the page has.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use crate::engine::chart::Chart;
use crate::tui::chart;
use crate::tui::widgets::{Area, Paint, sentence, style};
use crate::tui::workbench::Workbench;

fn current(workbench: &Workbench) -> Option<(usize, &Chart)> {
    let charts = workbench.shown.charts();
    let index = workbench.view.chart.min(charts.len().checked_sub(1)?);
    Some((index, charts.get(index)?))
}

pub(super) fn title(workbench: &Workbench) -> String {
    let Some((index, chart)) = current(workbench) else { return workbench.say("region-chart") };
    match (workbench.shown.labels.key(chart.title), workbench.shown.charts().len()) {
        (title, 1) => title,
        (title, count) => format!("{title} ({}/{count})", index + 1),
    }
}

/// The lines that the chart on show can put to use.
pub(super) fn height(workbench: &Workbench) -> usize {
    current(workbench).map_or(4, |(_, own)| chart::height(own, &workbench.shown.labels))
}

pub(super) fn draw_current(workbench: &Workbench, area: Rect, buffer: &mut Buffer) {
    if !current(workbench)
        .is_some_and(|(_, own)| chart::draw(own, &workbench.shown.labels, workbench.strokes, area, buffer))
    {
        let reason = workbench.shown.report().failure().map(|reason| workbench.shown.labels.reason(reason));
        buffer.paragraph(
            area,
            &sentence(&reason.unwrap_or_else(|| workbench.say("chart-empty"))),
            style::FAINT,
        );
    }
    if workbench.are_results_stale() {
        buffer.set_style(area, style::FAINT);
    }
}

/// The chart so many after the one on show, if there is one and it has room; returns the area below it.
pub(super) fn draw_further(
    workbench: &Workbench,
    after: usize,
    area: Rect,
    buffer: &mut Buffer,
) -> Option<Rect> {
    const SMALLEST: (usize, usize) = (40, 10);
    let (charts, labels) = (workbench.shown.charts(), &workbench.shown.labels);
    let own = charts.get((current(workbench)?.0 + after) % charts.len()).filter(|_| after < charts.len())?;
    let lines = 1 + chart::height(own, labels);
    if area.wide() < SMALLEST.0 || area.high() < lines.min(SMALLEST.1) {
        return None;
    }
    let (area, rest) = area.split_top(lines);
    let inside = buffer.heading(area, &labels.key(own.title), false).split_left(1).1.split_right(1).0;
    chart::draw(own, labels, workbench.strokes, inside, buffer);
    if workbench.are_results_stale() {
        buffer.set_style(inside, style::FAINT);
    }
    Some(rest.split_top(1).1)
}

//! The chart on show, of those that the page has.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use crate::engine::chart::Chart;
use crate::tui::chart;
use crate::tui::widgets::{Paint, sentence, style};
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
    if !current(workbench).is_some_and(|(_, own)| {
        chart::draw(own, &workbench.shown.labels, chart::Strokes::default(), area, buffer)
    }) {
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

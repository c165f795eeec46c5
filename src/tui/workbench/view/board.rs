//! A page that is read rather than filled in: courses over time as sparklines, and findings as sentences.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::cell::{place, scrolled};
use super::layout::Slot;
use crate::engine::{Path, Tone, Value, decimal};
use crate::text::grid::Grid;
use crate::text::working::UNDEFINED;
use crate::text::{Side, plain, reading};
use crate::tui::widgets::{Area, Map, Paint, Region, Scroll, style, wrap};
use crate::tui::workbench::Workbench;

/// The highest would touch the line above.
const BARS: [&str; 6] = ["▁", "▂", "▃", "▄", "▅", "▆"];
const LONGEST_SPARKLINE: usize = 16;
/// A heading and the most serious findings.
const FEWEST_FINDING_LINES: usize = 6;
const FEWEST_CHART_LINES: usize = 8;

/// `None` for any other page, and while the cursor is among the inputs.
pub(super) fn slots(workbench: &Workbench, body: Rect) -> Option<Vec<Slot>> {
    let grids = || workbench.shown.grids();
    let courses = grids().find(|grid| grid.has_sparklines())?;
    if workbench.view.focus.side() == Side::Input || workbench.has_panel {
        return None;
    }
    let inputs = grids().filter(|grid| grid.side == Side::Input).map(Region::of).collect();
    let sentences = grids().filter(|grid| grid.has_sentences()).map(Region::of);
    let (folded, rest) = body.split_top(1);
    let (above, below) =
        rest.split_top((1 + courses.lanes.len()).min(rest.high().saturating_sub(FEWEST_FINDING_LINES)));
    let findings = grids().filter(|grid| grid.has_sentences()).map(|grid| grid.records).sum::<usize>();
    let lines = 1 + findings * (1 + usize::from(body.wide() < 130));
    let has_chart = below.high() >= lines + FEWEST_CHART_LINES;
    let (below, chart) = below.split_top(if has_chart { lines } else { usize::MAX });
    let others = sentences.chain([Region::RESULTS]).chain((!has_chart).then_some(Region::Charts)).collect();
    let charts = Vec::from_iter(has_chart.then_some(Region::Charts));
    let slot = |(tabs, area): (Vec<Region>, Rect)| {
        Some(Slot { region: workbench.view.foremost(&tabs)?, tabs, area })
    };
    let stacks = [(inputs, folded), (vec![Region::of(courses)], above), (others, below), (charts, chart)];
    Some(stacks.into_iter().filter_map(slot).collect())
}

/// One period of one course.
struct Point {
    text: String,
    number: Option<f64>,
    tone: Tone,
}

fn course(workbench: &Workbench, grid: &Grid, lane: usize, records: std::ops::Range<usize>) -> Vec<Point> {
    let (report, labels) = (workbench.shown.report(), &workbench.shown.labels);
    let (measure, places) = (grid.lanes[lane].field.measure(), grid.places(report, lane));
    let point = |path: Path| {
        let value = grid.value(report, path);
        let number = value.as_ref().and_then(Value::number);
        let text = match (number, value) {
            (Some(number), _) => reading::with_places(number, measure, places, labels.language).figure,
            (_, Some(name)) => plain::clip(&labels.value(Side::Result, path, &name), 12).into_owned(),
            _ => UNDEFINED.to_owned(),
        };
        Point { text, number: number.map(decimal::to_float), tone: report.tone(path) }
    };
    records.filter_map(|record| grid.path_of(record, lane)).map(point).collect()
}

/// Each course with its sparkline, as many periods as fit, and its usual range. Returns what is out of view.
pub(super) fn draw_courses(
    workbench: &Workbench,
    grid: &Grid,
    area: Rect,
    buffer: &mut Buffer,
    map: &mut Map,
) -> String {
    let (report, labels, region) = (workbench.shown.report(), &workbench.shown.labels, Region::of(grid));
    let (has_focus, cursor) = (workbench.view.focus == region, workbench.view.spot(region).position);
    let latest =
        grid.rows_of().map_or(grid.records, |table| report.inputs.own_row_count(table)).saturating_sub(1);
    // Away from the cursor, the view begins no later than the last actual period.
    let anchor = if has_focus { cursor.1 } else { latest };
    let loaded = anchor.saturating_sub(LONGEST_SPARKLINE)..grid.records.min(anchor + LONGEST_SPARKLINE);
    let courses: Vec<_> =
        (0..grid.lanes.len()).map(|lane| course(workbench, grid, lane, loaded.clone())).collect();
    let names: Vec<_> = (0..grid.lanes.len()).map(|lane| grid.lane_heading(labels, report, lane)).collect();
    let usual = |lane| match lane {
        0 => Some(workbench.say("table-usual")),
        _ => labels.usual(grid.path_of(0, lane)?),
    };
    let usuals: Vec<_> = (0..grid.lanes.len()).map(|lane| usual(lane).unwrap_or_default()).collect();
    let widest = |texts: &[String]| texts.iter().map(|text| plain::width(text)).max().unwrap_or(0);
    let (name_width, usual_width) = (widest(&names).min(area.wide() / 3) + 3, widest(&usuals) + 2);
    let drawn = loaded.len().min(LONGEST_SPARKLINE);
    let bar_width = (LONGEST_SPARKLINE / drawn.max(1)).clamp(1, if area.wide() < 100 { 2 } else { 3 });
    let cell_width = courses.iter().flatten().map(|point| plain::width(&point.text)).max().unwrap_or(0) + 3;
    let room = area.wide().saturating_sub(name_width + drawn * bar_width + usual_width);
    let count = (room / cell_width).clamp(1, loaded.len().max(1));

    let seen = workbench.view.seen.scrolls.get(&region).cloned().unwrap_or_default();
    let resting =
        if has_focus { seen.left } else { grid.records.saturating_sub(count).min(latest.saturating_sub(1)) };
    let left = scrolled(resting, anchor, loaded.end, count).max(loaded.start);
    let rows_seen = area.high().saturating_sub(1);
    let top = scrolled(seen.top, cursor.0.saturating_sub(1), courses.len() - 1, rows_seen);
    map.scrolls.insert(region, Scroll { top, left, rows_seen, ..Scroll::default() });
    for (line, lane) in area.lines().zip([0].into_iter().chain(top + 1..courses.len())) {
        let (name, rest) = line.split_left(name_width);
        let (sparkline, mut rest) = rest.split_left(drawn * bar_width);
        if lane > 0 {
            buffer.left(name.split_left(1).1.split_right(1).0, &names[lane], style::PLAIN);
            draw_sparkline(&courses[lane][loaded.len() - drawn..], bar_width, sparkline, buffer);
        }
        for (record, point) in (left..).zip(&courses[lane][left - loaded.start..]).take(count) {
            let cell;
            (cell, rest) = rest.split_left(cell_width);
            let style = match point.tone {
                _ if lane == 0 => {
                    if record == latest {
                        style::STRONG
                    } else {
                        style::FAINT
                    }
                }
                _ if point.number.is_none() || workbench.are_results_stale() => style::FAINT,
                tone => style::tone(tone),
            };
            let (figure, mark) = cell.split_right(2);
            buffer.right(figure, &point.text, style);
            buffer.right(mark, if point.tone == Tone::Neutral { "" } else { point.tone.mark() }, style);
            place(workbench, grid, (lane, record), cell.split_left(1).1, buffer, map);
        }
        buffer.left(rest.split_left(2).1, &usuals[lane], style::FAINT);
    }
    let unseen = [
        ("←", left),
        ("→", grid.records.saturating_sub(left + count)),
        ("↓", courses.len().saturating_sub(top + 1 + rows_seen)),
    ];
    let unseen = unseen.into_iter().filter(|(_, count)| *count > 0);
    unseen.map(|(arrow, count)| format!("{arrow}{count}")).collect::<Vec<_>>().join(" ")
}

/// From the course's lowest value to its highest, each bar in the colour of its zone.
fn draw_sparkline(points: &[Point], bar_width: usize, mut area: Rect, buffer: &mut Buffer) {
    let numbers = || points.iter().filter_map(|point| point.number);
    let (low, high) = (numbers().fold(f64::MAX, f64::min), numbers().fold(f64::MIN, f64::max));
    // A change of a few percent should not fill the whole height.
    let spread = (high - low).max(high.abs().max(low.abs()) / 5.0).max(f64::MIN_POSITIVE);
    for point in points {
        let height = |number: f64| {
            ((0.5 + (number - low.midpoint(high)) / spread) * (BARS.len() - 1) as f64).round() as usize
        };
        let bar = point.number.map_or(" ", |number| BARS[height(number).min(BARS.len() - 1)]);
        let style = if point.tone == Tone::Neutral { style::INPUT } else { style::tone(point.tone) };
        area = buffer.left(area, &bar.repeat(bar_width), style);
    }
}

/// Each row as its tone's mark, its first column, and the sentence in its last. Returns what is out of view.
pub(super) fn draw_sentences(
    workbench: &Workbench,
    grid: &Grid,
    area: Rect,
    buffer: &mut Buffer,
    map: &mut Map,
) -> String {
    let (report, labels, region) = (workbench.shown.report(), &workbench.shown.labels, Region::of(grid));
    let words = |record, lane| {
        let cell = grid.path_of(record, lane).and_then(|path| Some((path, grid.value(report, path)?)));
        cell.map(|(path, value)| labels.value(Side::Result, path, &value)).unwrap_or_default()
    };
    let heads: Vec<_> = (0..grid.records).map(|record| words(record, 0)).collect();
    let indent = heads.iter().map(|head| plain::width(head)).max().unwrap_or(0) + 5;
    let lines =
        |record| wrap(&words(record, grid.lanes.len() - 1), area.wide().saturating_sub(indent + 1).max(1));
    let sentences: Vec<_> = (0..grid.records).map(lines).collect();
    let (row, column) = workbench.view.spot(region).position;
    let row = row.min(grid.records - 1);
    let fits =
        |from: usize, to: usize| sentences[from..=to].iter().map(Vec::len).sum::<usize>() <= area.high();
    let seen = workbench.view.seen.scrolls.get(&region).map_or(0, |scroll| scroll.top);
    let fullest = (0..grid.records).find(|top| fits(*top, grid.records - 1)).unwrap_or(row);
    let top = (seen.min(fullest).min(row)..row).find(|top| fits(*top, row)).unwrap_or(row);
    let (mut rest, mut end) = (area, top);
    for record in (top..grid.records).take_while(|record| *record == top || fits(top, *record)) {
        let own;
        (own, rest) = rest.split_top(sentences[record].len());
        let mut tones =
            (0..grid.lanes.len()).filter_map(|lane| grid.path_of(record, lane)).map(|path| report.tone(path));
        let tone = tones.find(|tone| *tone != Tone::Neutral).unwrap_or(Tone::Neutral);
        let (head, text) = own.split_left(indent);
        buffer.left(head.split_left(1).1, tone.mark(), style::tone(tone));
        buffer.left(
            head.split_left(3).1,
            &heads[record],
            if tone == Tone::Neutral { style::FAINT } else { style::tone(tone) },
        );
        for (line, words) in text.lines().zip(&sentences[record]) {
            buffer.left(line, words, if workbench.are_results_stale() { style::FAINT } else { style::PLAIN });
        }
        let width = sentences[record].iter().map(|line| plain::width(line)).max().unwrap_or(0);
        place(workbench, grid, (record, column), text.split_left(width).0, buffer, map);
        end = record + 1;
    }
    map.scrolls.insert(region, Scroll { top, rows_seen: end - top, ..Scroll::default() });
    if end - top < grid.records { format!("{}–{end}/{}", top + 1, grid.records) } else { String::new() }
}

//! Reports as plain text in aligned columns.

use crate::engine::{Path, Report};
use crate::text::grid::{Grid, Source};
use crate::text::working::{Narrator, Told, UNDEFINED};
use crate::text::{Labels, Message, Side, plain};
use crate::topics::law;

/// The rows of each result table whose working is written when no cell is asked for.
const ROWS_EXPLAINED: usize = 2;

/// Pads cells into columns; those for which `is_right` holds are set flush right.
pub(crate) fn aligned(rows: &[Vec<String>], is_right: impl Fn(usize) -> bool) -> String {
    let mut widths = vec![0; rows.iter().map(Vec::len).max().unwrap_or(0)];
    for (column, cell) in rows.iter().flat_map(|row| row.iter().enumerate()) {
        widths[column] = plain::width(cell).clamp(widths[column], widths[column].max(60));
    }
    let padded = |(column, cell): (usize, &String)| {
        let gap = " ".repeat(widths[column].saturating_sub(plain::width(cell)));
        if is_right(column) { format!("  {gap}{cell}") } else { format!("  {cell}{gap}") }
    };
    rows.iter()
        .map(|row| row.iter().enumerate().map(padded).collect::<String>().trim_end().to_owned() + "\n")
        .collect()
}

pub(crate) fn report(report: &Report, labels: &Labels, title: &str) -> String {
    let mut text = plain::printable(title).into_owned();
    if report.sheet.applies_law() {
        text += &format!(" ({})", Message::new("law-year").with("year", law::year()).text(labels.language));
    }
    text += "\n";
    for side in [Side::Input, Side::Result] {
        let grids = [Grid::scalars(report, side)].into_iter().chain(Grid::tables(report, side));
        for grid in grids.filter(|grid| grid.records > 0 && !grid.lanes.is_empty()) {
            let is_right = |column| {
                if grid.transposed {
                    column > 0 && (column < 2 || grid.key() != "")
                } else {
                    is_figure(&grid, column)
                }
            };
            text +=
                &format!("\n{}\n{}", grid.title(labels), aligned(&cells(&grid, report, labels), is_right));
        }
    }
    report.warnings().iter().fold(text, |text, warning| format!("{text}\n! {}\n", labels.warning(warning)))
}

fn is_figure(grid: &Grid, column: usize) -> bool {
    let lane = column.checked_sub((!grid.is_self_naming()).into());
    lane.and_then(|lane| grid.lanes.get(lane)).is_some_and(|lane| lane.field.kind.is_numeric())
}

/// A grid with its headings, each cell as the screen shows it.
fn cells(grid: &Grid, report: &Report, labels: &Labels) -> Vec<Vec<String>> {
    let cell = |path: Path| match grid.value(report, path) {
        Some(value) => labels.value(grid.side, path, &value),
        None => (if grid.side == Side::Result { UNDEFINED } else { "" }).to_owned(),
    };
    let is_scalars = matches!(grid.source, Source::Scalars);
    let is_headed = !is_scalars && !grid.is_self_naming();
    let lanes = || 0..grid.lanes.len();
    let headings = is_headed
        .then(String::new)
        .into_iter()
        .chain(lanes().map(|lane| grid.lane_heading(labels, report, lane)));
    let record = |record| {
        let heading = is_headed.then(|| grid.record_heading(labels, report, record));
        heading.into_iter().chain(lanes().filter_map(|lane| grid.path_of(record, lane)).map(cell)).collect()
    };
    let mut rows: Vec<Vec<String>> =
        [headings.collect()].into_iter().chain((0..grid.records).map(record)).collect();
    if is_scalars && grid.side == Side::Result {
        let reason = |lane| Some(labels.reason(report.get(grid.path_of(0, lane)?)?.err()?));
        rows.push(lanes().map(|lane| reason(lane).unwrap_or_default()).collect());
    }
    if grid.transposed {
        rows = (0..rows[0].len())
            .map(|lane| rows.iter_mut().map(|row| std::mem::take(&mut row[lane])).collect())
            .collect();
    }
    rows
}

/// The results whose working is worth reading in full: the single ones, and each table's first rows.
pub(crate) fn worth_explaining(report: &Report) -> Vec<Path> {
    let grids = [Grid::scalars(report, Side::Result)].into_iter().chain(Grid::tables(report, Side::Result));
    let cells_of = |grid: Grid| {
        let lanes = usize::from(grid.is_self_naming())..grid.lanes.len();
        let cells = (0..grid.records.min(ROWS_EXPLAINED))
            .flat_map(|record| lanes.clone().map(move |lane| (record, lane)));
        cells.filter_map(|(record, lane)| grid.path_of(record, lane)).collect::<Vec<_>>()
    };
    grids.flat_map(cells_of).collect()
}

/// The working of `paths`; a named step is told once, under the first result that uses it.
pub(crate) fn working(narrator: Narrator<'_>, paths: &[Path]) -> String {
    let mut told = Told::new();
    let explanations = paths.iter().filter_map(|path| narrator.report.explain(*path));
    let lines = explanations.map(|explanation| {
        format!("  {}\n", narrator.lines_with_steps(explanation, &mut told).join("\n    "))
    });
    format!("\n{}\n{}", narrator.labels.language.say("working-title"), lines.collect::<String>())
}

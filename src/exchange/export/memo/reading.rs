//! A worksheet's tables, trimmed for a reader.

use rust_decimal::dec;

use crate::engine::{Kind, Report, Unit};
use crate::exchange::export::Chapter;
use crate::exchange::export::tables::{blocks, filled_lanes};
use crate::exchange::paper::{Block, Cell, Content, EXAMPLE_MARK, Table};
use crate::session::Address;
use crate::text::grid::{Grid, Source};
use crate::text::write::Digits;
use crate::text::{Labels, Rounding, Side, reading};

/// Without the lines that hold nothing, and with its legends as its note.
pub(super) fn table(chapter: &Chapter, mut grid: Grid) -> Option<Table> {
    let (page, report, labels) = (&chapter.page.name, &chapter.solution.report, &chapter.labels);
    let mut is_kept = filled_lanes(page, &grid, report, labels).into_iter();
    grid.lanes.retain(|_| is_kept.next() == Some(true));
    if grid.lanes.len() <= usize::from(grid.is_self_naming()) {
        return None;
    }
    let mut blocks = blocks(page, &grid, report, labels).into_iter();
    let Some(Block::Table(mut table)) = blocks.next() else { return None };
    for column in (1..table.headings.len()).rev() {
        if table.rows.iter().all(|row| row.get(column).is_none_or(Cell::is_empty)) {
            [&mut table.headings].into_iter().chain(&mut table.rows).for_each(|row| _ = row.remove(column));
        }
    }
    if matches!(grid.source, Source::Scalars) {
        for (lane, row) in table.rows.iter_mut().enumerate().filter(|(_, row)| row.len() > 2) {
            row[0] = labels.beside_unit(grid.side, grid.path_of(0, lane)?).into();
        }
    } else if grid.side == Side::Result {
        round_shares(&mut table);
    }
    for cell in table.rows.iter_mut().flatten() {
        round_computed_input(cell);
        mark(cell, report);
        in_points(cell, labels);
    }
    let has = |test: fn(&Cell) -> bool| table.rows.iter().flatten().any(test);
    let reasons = blocks.filter_map(|block| if let Block::Text(text) = block { Some(text) } else { None });
    let reasons = reasons.filter(|_| has(|cell| cell.content == Content::Undefined));
    let examples = has(|cell| cell.is_example)
        .then(|| format!("{EXAMPLE_MARK} {}", labels.language.say("memo-example")));
    let note = reasons.chain(examples).collect::<Vec<_>>().join("\n");
    Some(Table { note, ..table })
}

/// A result gets its tone, and an input says if it is the example's. The names of rows decide nothing.
fn mark(cell: &mut Cell, report: &Report) {
    let Some(Address { side, path, .. }) = cell.origin else { return };
    if side == Side::Result {
        cell.tone = Some(report.tone(path));
    } else {
        let is_figure = path.field(report.sheet.inputs()).is_some_and(|field| field.kind != Kind::Text);
        cell.is_example =
            is_figure && !cell.is_empty() && report.inputs.is_example(path) && report.form.uses(path);
    }
}

/// The difference of two percentages is in points.
fn in_points(cell: &mut Cell, labels: &Labels) {
    let field = cell.origin.as_ref().and_then(|at| at.path.field(at.side.fields(labels.sheet)));
    if let Content::Number(value, Kind::Percent, digits) = cell.content
        && field.is_some_and(|field| field.unit == Some(Unit::Points))
    {
        let places = digits.places(value, Kind::Percent);
        cell.rounding = Some(Rounding { measure: Unit::Points.into(), places });
    }
}

/// Beside shares of tens of percent, thousandths of a percent are noise.
fn round_shares(table: &mut Table) {
    let is_large = |cell: &Cell| matches!(cell.content, Content::Number(value, Kind::Percent, _) if value.abs() >= dec!(0.1));
    if table.rows.iter().flatten().any(is_large) {
        for cell in table.rows.iter_mut().flatten() {
            if let Content::Number(_, Kind::Percent, Digits::Places(places)) = &mut cell.content {
                *places = 2.min(*places);
            }
        }
    }
}

/// A typed figure keeps its digits, but no one types fractions of a heller on a sum of thousands.
fn round_computed_input(cell: &mut Cell) {
    if let Content::Number(value, kind, digits) = &mut cell.content {
        let is_overlong = *kind == Kind::Money && value.abs() >= dec!(1000) && value.normalize().scale() > 2;
        if *digits == Digits::Working || *digits == Digits::Exact && is_overlong {
            *digits = Digits::Places(reading::places(*value, (*kind).into()));
        }
    }
}

//! Lays live formulas over a workbook's plain values. They come from the session's trace, so nothing here
//! knows any one worksheet.
//!
//! A result is `#N/A` once a guard that it rests on fails, and the line under its sheet's title says why.

mod annex;
mod cells;
mod checks;
mod formula;
mod graph;
mod inputs;
mod names;
mod operations;
mod overlay;
mod plan;
mod rates;
#[cfg(test)]
mod tests;
mod writer;

use std::collections::{BTreeSet, HashSet};

use rust_xlsxwriter::{Color, Format, Workbook, Worksheet, XlsxError};

use self::annex::{Atlas, Cached, Place};
use self::cells::{Cells, Role};
use self::formula::Formula;
use self::graph::Graph;
use self::plan::{Plan, Span, span_of};
use self::writer::Writer;
use super::charts::Source;
use super::layout::{Area, Layout, Spot};
use crate::engine::trace::Step;
use crate::session::{Document, Traced};
use crate::text::Language;

/// Of placed cells. Past it a spreadsheet would take minutes to open the formulas and their checks.
const MOST_CELLS: usize = 150_000;
const MOST_NODES: usize = 2_000_000;

/// A formula for a cell that already has its plain value.
struct Overlay {
    spot: Spot,
    formula: Formula,
    cached: Cached,
    format: Format,
}

fn input_style(format: Format) -> Format {
    format.set_font_color(Color::RGB(0x00_00_FF)).set_background_color(Color::RGB(0xFF_F7_D6))
}

fn fixed_style(format: Format) -> Format {
    format.set_font_color(Color::RGB(0x59_59_59)).set_background_color(Color::RGB(0xED_ED_ED))
}

fn note_style() -> Format {
    Format::new().set_bold().set_font_color(Color::RGB(0xB3_26_1E))
}

pub(super) fn lay_over(
    workbook: &mut Workbook,
    source: &mut Source,
    layout: &Layout,
    document: &Document,
    (tabs, language): ([String; 2], Language),
) -> Result<(), XlsxError> {
    let names: HashSet<_> =
        layout.placed.iter().filter_map(|own| Some(&own.cell.origin.as_ref()?.page)).collect();
    let pages = document.pages.iter().filter(|page| names.contains(&page.name));
    let traced = (layout.placed.len() <= MOST_CELLS).then(|| Traced::of(document, pages));
    let Some(traced) = traced.filter(|traced| traced.trace.positions() <= MOST_NODES) else {
        return mark_as_plain(workbook, layout, language);
    };
    let cells = Cells::new(document, &traced, layout);
    let graph = Graph::new(&cells);
    let mut writer = Writer::new(&cells, &graph, plans(&cells, &graph), language);
    writer.place_named_steps();
    let checks = writer.check_inputs();
    let overlays = overlays(&mut writer, checks.untouched);
    writer.finish();
    writer.close_pages(&checks);
    let atlas = writer.annex.atlas(&layout.tabs, &tabs);
    let Some(atlas) = atlas.filter(|atlas| overlays.iter().all(|own| atlas.fits(&own.formula))) else {
        return mark_as_plain(workbook, layout, language);
    };

    mark_inputs(workbook, &cells, &graph, language)?;
    for Overlay { spot, formula, cached, format } in &overlays {
        let Area::Sheet(sheet) = spot.area else { continue };
        let formula = atlas.written(formula, Some(sheet), cached);
        workbook.worksheet_from_index(sheet)?.write_formula_with_format(
            spot.row,
            spot.column,
            formula,
            format,
        )?;
    }
    for (name, spot) in names::of(&cells) {
        workbook.define_name(name, &atlas.text(&Formula::cell(spot, true), None))?;
    }
    tie_charts(source, &writer, &atlas, checks.untouched)?;
    for (place, name) in
        [Place::Steps, Place::Checks].into_iter().zip(&tabs).filter(|(place, _)| writer.annex.uses(*place))
    {
        let mut sheet = Worksheet::new();
        sheet.set_name(name)?.set_hidden(place == Place::Checks).set_print_fit_to_pages(1, 1);
        sheet.set_paper_size(9).write_string_with_format(
            0,
            0,
            name,
            &Format::new().set_bold().set_font_size(15),
        )?;
        // The steps are for looking into, so only their first page is printed.
        if place == Place::Steps {
            sheet.set_print_area(0, 0, 44, 3)?;
        }
        writer.annex.write(place, &atlas, &mut sheet)?;
        workbook.push_worksheet(sheet);
    }
    Ok(())
}

fn plans(cells: &Cells<'_>, graph: &Graph<'_>) -> [Plan; 2] {
    let root = |(index, shown): (usize, &cells::Shown<'_>)| match shown.role {
        Role::Result => Some((shown.node, span_of(cells, index))),
        Role::Fed => Some((graph.trace.step(shown.node).passes_on()?, span_of(cells, index))),
        _ => None,
    };
    let seen = cells.shown.iter().enumerate().filter_map(root);
    let guards = graph
        .trace
        .nodes()
        .flat_map(|(_, node)| if let Step::Guards(guards) = &node.step { &guards[..] } else { &[] });
    let filled = cells.shown.iter().filter(|own| own.role == Role::Filled).map(|own| own.node);
    [
        Plan::new(graph, cells, seen, Some(&|shown| overlay::needs(cells, graph, shown))),
        Plan::new(graph, cells, guards.copied().chain(filled).map(|node| (node, Span::None)), None),
    ]
}

fn overlays(writer: &mut Writer<'_>, untouched: Spot) -> Vec<Overlay> {
    let (cells, language, mut overlays) = (writer.cells, writer.language, Vec::new());
    let (layout, pages) = (cells.layout, cells.pages_of_sheets());
    let mut lay = |placed: &super::layout::Placed, formula: Option<Formula>, format: Format| {
        overlays.extend(formula.map(|formula| Overlay {
            spot: placed.spot,
            formula,
            cached: overlay::cached(&placed.cell, language),
            format,
        }));
    };
    for (index, shown) in cells.shown.iter().enumerate() {
        let format = shown.placed.format.clone();
        lay(
            shown.placed,
            writer.of_shown(index, untouched),
            if shown.role == Role::Filled { fixed_style(format) } else { format },
        );
    }
    for placed in layout.placed.iter().filter(|own| own.cell.origin.is_none() || layout.is_summary(own.spot))
    {
        lay(
            placed,
            writer.of_other(placed, pages.contains_key(&placed.spot.area), untouched),
            placed.format.clone(),
        );
    }
    let all: BTreeSet<_> = pages.values().copied().collect();
    for spot in layout.notes.iter().copied() {
        let formula = match pages.get(&spot.area) {
            None if !layout.is_summary(spot) => {
                let outdated = Formula::text(&language.say("workbook-tool-outdated"));
                Formula::call("IF", [checks::holds(untouched), Formula::text(""), outdated])
            }
            page => writer.note(page.copied(), &all),
        };
        overlays.push(Overlay { spot, formula, cached: Cached::Text(String::new()), format: note_style() });
    }
    overlays
}

/// A number that a guard of its page holds to its value, such as a count of rows, is marked as fixed too.
fn mark_inputs(
    workbook: &mut Workbook,
    cells: &Cells<'_>,
    graph: &Graph<'_>,
    language: Language,
) -> Result<(), XlsxError> {
    let sole_input = |mut core| loop {
        let mut live = graph.operands(core).into_iter().filter(|own| graph.of(*own).is_live);
        match (graph.of(core).leaf, live.next(), live.next()) {
            (None, Some(only), None) => core = only,
            (leaf, ..) => return leaf,
        }
    };
    let scopes = (0..cells.document.pages.len())
        .filter_map(|page| cells.report(page))
        .map(|report| graph.trace.step(report.guards()[0]));
    let guards = scopes.flat_map(|step| if let Step::Guards(guards) = step { &guards[..] } else { &[] });
    let pinned: HashSet<_> = guards
        .filter(|guard| graph.number(**guard).is_some())
        .filter_map(|guard| sole_input(graph.core(*guard)))
        .collect();
    for (index, shown) in cells.shown.iter().enumerate() {
        let (Spot { area: Area::Sheet(sheet), row, column }, format) =
            (shown.placed.spot, shown.placed.format.clone())
        else {
            continue;
        };
        let format = match shown.role {
            Role::Typed if !pinned.contains(&index) => input_style(format),
            Role::Typed | Role::Fixed | Role::Filled => fixed_style(format),
            _ => continue,
        };
        workbook.worksheet_from_index(sheet)?.set_cell_format(row, column, &format)?;
    }
    let legend = [
        ("workbook-legend-input", input_style(Format::new())),
        ("workbook-legend-fixed", fixed_style(Format::new())),
    ];
    for (row, (id, format)) in (cells.layout.legend..).zip(legend).filter(|_| cells.layout.has_summary) {
        workbook.worksheet_from_index(0)?.merge_range(row, 0, row, 4, &language.say(id), &format)?;
    }
    Ok(())
}

fn tie_charts(
    source: &mut Source,
    writer: &Writer<'_>,
    atlas: &Atlas,
    untouched: Spot,
) -> Result<(), XlsxError> {
    let values = writer.cells_by_value();
    for series in &source.plotted {
        let points = (series.first.0..)
            .zip(writer.of_series(series, &values, untouched).into_iter().zip(&series.values));
        for (row, (formula, value)) in
            points.filter_map(|(row, (formula, value))| Some((row, formula.zip(*value)?)))
        {
            source.sheet.write_formula(
                row,
                series.first.1,
                atlas.written(&formula, None, &Cached::Number(value)),
            )?;
        }
    }
    Ok(())
}

fn mark_as_plain(workbook: &mut Workbook, layout: &Layout, language: Language) -> Result<(), XlsxError> {
    for (sheet, note) in workbook.worksheets_mut().iter_mut().zip(&layout.notes) {
        sheet.write_string_with_format(
            note.row,
            note.column,
            language.say("workbook-too-large"),
            &note_style(),
        )?;
    }
    Ok(())
}

//! The formula of each cell that the reader sees.

use std::collections::{BTreeSet, HashMap};

use super::annex::{Cached, Place, passes_for_value};
use super::cells::{Cells, Role};
use super::checks::{Condition, failure, holds};
use super::formula::{Formula, serial};
use super::graph::{Check, Checks, Graph, union};
use super::writer::{Context, Writer};
use crate::engine::{Kind, Value};
use crate::exchange::paper::workbook::charts::Plotted;
use crate::exchange::paper::workbook::layout::{Area, Placed, Spot};
use crate::exchange::paper::workbook::pen::nearest;
use crate::exchange::paper::{Cell, Content};
use crate::text::working::UNDEFINED;
use crate::text::{Language, Message};

/// The checks that a result cell rests on.
pub(super) fn needs(cells: &Cells<'_>, graph: &Graph<'_>, shown: usize) -> Checks {
    let own = &cells.shown[shown];
    let checks = union(&[Check::Page(own.page)].into(), &graph.of(own.node).checks);
    // A constant in a table may stand in a row that would not be there.
    let rows = cells
        .report(own.page)
        .filter(|_| own.record.is_some() && !own.node.is_some())
        .map(|report| report.guards()[1]);
    rows.filter(|_| own.field.kind != Kind::Integer)
        .map_or(checks.clone(), |rows| union(&checks, &graph.of(rows).checks))
}

pub(super) fn cached(cell: &Cell, language: Language) -> Cached {
    match cell.content {
        Content::Number(number, ..) => Cached::Number(nearest(number)),
        Content::Date(day) if day.year() > 1900 => Cached::Number(nearest(serial(day))),
        _ => Cached::Text(cell.shown(language)),
    }
}

impl Writer<'_> {
    /// `None` if the cell keeps its plain value.
    pub(super) fn of_shown(&mut self, index: usize, untouched: Spot) -> Option<Formula> {
        let (graph, shown) = (self.graph, &self.cells.shown[index]);
        let context = Context { place: Place::Steps, page: shown.page, cell: Some(index) };
        match shown.role {
            Role::Result => self.of_result(index, context, untouched),
            Role::Fed => {
                let source = graph.trace.step(shown.node).passes_on()?;
                let formula = self.operand(source, context);
                let checks = graph.of(source).checks.clone();
                Some(if checks.is_empty() { formula } else { self.guarded(formula, checks, shown.page) })
            }
            Role::Filled if graph.of(shown.node).is_live => {
                Some(self.operand(shown.node, Context { place: Place::Checks, ..context }))
            }
            _ => None,
        }
    }

    fn of_result(&mut self, index: usize, context: Context, untouched: Spot) -> Option<Formula> {
        let (graph, shown) = (self.graph, &self.cells.shown[index]);
        let (core, needs) = (graph.core(shown.node), needs(self.cells, graph, index));
        let value = self.cells.report(shown.page)?.get(shown.address.path)?;
        let text = shown.placed.cell.shown(self.language);
        if !graph.of(core).is_live {
            let formula = match (value, cached(&shown.placed.cell, self.language)) {
                _ if self.is_numbering(shown) => return None,
                // A sentence, or a list of rates, has figures in it.
                (Ok(Value::Phrase(_)), _) => return Some(self.frozen_text(text, shown.page, untouched)),
                (Err(_), _) if text != UNDEFINED => {
                    return Some(self.frozen_text(text, shown.page, untouched));
                }
                (_, Cached::Number(number)) => Formula::word(number.to_string()),
                (Ok(Value::Text(_) | Value::Choice(_)), _)
                    if !shown.node.is_some() && shown.record.is_some() =>
                {
                    // The name of a row stays readable whatever its figures do.
                    return Some(self.text(&text, context))
                        .filter(|own| own.as_cell().is_some() && !passes_for_value(&text));
                }
                _ if text.is_empty() => return None,
                _ => self.kept_text(text, shown.page),
            };
            return Some(self.guarded(formula, needs, shown.page));
        }
        let holder = graph.holders.get(&core).map(|holders| holders[0]);
        let computes = holder == Some(index) || (value.is_err() && graph.of(core).leaf.is_none());
        let mut formula = if computes { self.spelt_out(core, context) } else { self.operand(core, context) };
        let mut carried = self.plan(context).of(core).carried.clone();
        if let Some(holder) = holder.filter(|holder| *holder != index) {
            carried = union(&carried, &self::needs(self.cells, graph, holder));
        }
        if shown.field.kind == Kind::Flag {
            let [yes, no] = [true, false].map(|truth| Formula::text(&self.words(&truth.into(), context)));
            formula = Formula::call("IF", [formula, yes, no]);
        }
        if value.is_err() {
            (formula, carried) =
                (Formula::call("IFERROR", [formula, Formula::text(UNDEFINED)]), Checks::default());
        }
        let left: Checks = needs.iter().filter(|check| !carried.contains(check)).copied().collect();
        Some(if left.is_empty() { formula } else { self.guarded(formula, left, shown.page) })
    }

    fn frozen_text(&mut self, text: String, page: usize, untouched: Spot) -> Formula {
        let outdated = self.kept_text(self.language.say("workbook-outdated"), page);
        Formula::call("IF", [holds(untouched), self.kept_text(text, page), outdated])
    }

    /// A figure of the summary points to its cell. Sentences and what the tools found hold only for the
    /// inputs as exported.
    pub(super) fn of_other(&mut self, placed: &Placed, is_on_page: bool, untouched: Spot) -> Option<Formula> {
        let origin = placed.cell.origin.as_ref().and_then(|origin| self.cells.find(origin));
        match (&placed.cell.content, origin) {
            (_, Some(shown)) => Some(Formula::cell(self.cells.shown[shown].placed.spot, true)),
            (Content::Number(number, ..), _) if !is_on_page => {
                Some(Formula::number(*number).only_if(holds(untouched)))
            }
            (Content::Text(text), _) if !passes_for_value(text) => {
                Some(self.frozen_text(text.clone(), 0, untouched))
            }
            _ => None,
        }
    }

    /// The line under a sheet's title, which names what has gone beyond its formulas. With no `page` it is
    /// about them all.
    pub(super) fn note(&mut self, page: Option<usize>, pages: &BTreeSet<usize>) -> Formula {
        let cells = self
            .cells
            .shown
            .iter()
            .enumerate()
            .filter(|(_, own)| page == Some(own.page) && own.role == Role::Result);
        let mut checks: BTreeSet<Check> =
            cells.flat_map(|(index, _)| needs(self.cells, self.graph, index).to_vec()).collect();
        checks.extend(
            pages.iter().filter(|own| page.is_none_or(|page| page == **own)).map(|page| Check::Page(*page)),
        );
        let groups: Vec<_> = checks.into_iter().map(|check| self.check(check, page.unwrap_or(0))).collect();
        let group = self.group(page.unwrap_or(0), groups.into_iter().map(Condition::Group));
        let advice =
            Formula::text(&format!(" {}", Message::new("workbook-export-again").text(self.language)));
        Formula::call("IF", [holds(group), Formula::text(""), failure(group).with("&", advice)])
    }

    /// A series follows the cells that hold its values, where those are beyond doubt; any other is drawn
    /// only while no input has changed.
    pub(super) fn of_series(
        &self,
        series: &Plotted,
        values: &HashMap<(Area, u64), Option<usize>>,
        untouched: Spot,
    ) -> Vec<Option<Formula>> {
        let cell = |value: f64| values.get(&(Area::Sheet(series.sheet), key(value))).copied().flatten();
        let is_tied = series.is_on_fixed_axis
            && series.values.iter().flatten().all(|value| *value == 0.0 || cell(*value).is_some());
        let formula = |value: f64| match cell(value).filter(|_| is_tied && value != 0.0) {
            Some(shown) => Formula::cell(self.cells.shown[shown].placed.spot, true),
            None => Formula::word(value.to_string()).only_if(holds(untouched)),
        };
        series.values.iter().map(|value| value.map(formula)).collect()
    }

    /// For each value on a sheet, the cell that has it; `None` if unrelated cells do.
    pub(super) fn cells_by_value(&self) -> HashMap<(Area, u64), Option<usize>> {
        let mut values: HashMap<_, Option<usize>> = HashMap::new();
        for (index, shown) in self.cells.shown.iter().enumerate() {
            let Content::Number(number, ..) = shown.placed.cell.content else { continue };
            let known = values.entry((shown.placed.spot.area, key(nearest(number)))).or_insert(Some(index));
            known.take_if(|known| {
                self.graph.core(self.cells.shown[*known].node) != self.graph.core(shown.node)
            });
        }
        values
    }
}

/// Equal for floats that only their last digits tell apart.
fn key(value: f64) -> u64 {
    value.to_bits().wrapping_add(1 << 7) >> 8
}

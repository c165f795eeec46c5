//! A sensible set-up to begin with, from the one cell that the user points at.

use rust_decimal::Decimal;

use super::quantity::{free_inputs, numeric_cells, upstream, value_in};
use super::tornado::{USUAL_SWING, swung};
use super::{Quantity, Tool};
use crate::engine::{Entry, Kind};
use crate::session::setups::{Setup, Varied};
use crate::session::{Address, Document, Place, Solver};
use crate::text::Side;

/// Each input tried costs a recomputation, and the user is waiting.
const MOST_TRIED: usize = 40;

/// `cursor` may be any place: with no number under it, its page's headline is the result.
pub(crate) fn setup(tool: Tool, document: &Document, cursor: &Place, solver: &mut Solver) -> Setup {
    let pointed = Quantity::at(document, cursor, solver).ok();
    let input = pointed.as_ref().filter(|own| own.address.side == Side::Input);
    let result = match &pointed {
        Some(own) if own.address.side == Side::Result => Some(own.address.clone()),
        _ => result_for(document, &cursor.page, input, solver),
    };
    let input = match (tool, input, &result) {
        (Tool::Tornado, ..) => None,
        (_, None, Some(result)) => input_for(document, result, &[], solver),
        _ => input.map(|own| own.address.clone()),
    };
    let mut setup =
        Setup::new(tool.id(), result.as_ref().map_or_else(|| Place::on(&cursor.page), Place::from));
    setup.vary.extend(input.map(|at| Varied::new((&at).into(), String::new())));
    setup
}

/// The first result that `input` moves: a single one of its own page, of a page linked to it, or a table's last.
pub(crate) fn result_for(
    document: &Document,
    page: &str,
    input: Option<&Quantity>,
    solver: &mut Solver,
) -> Option<Address> {
    let is_fed = |name: &str| upstream(document, name).iter().skip(1).any(|own| *own.name == *page);
    let pages = document.page(page).into_iter().chain(document.pages.iter().filter(|own| is_fed(&own.name)));
    let cells = pages.flat_map(|own| numeric_cells(own, &solver.solve(document, own).report, Side::Result));
    let (mut results, in_tables): (Vec<_>, Vec<_>) = cells.partition(|at| at.path.cell.is_none());
    results.extend(in_tables.into_iter().rev().take(MOST_TRIED));
    let moved = input.and_then(|input| {
        let (nudged, mut other) = (nudged(document, input), solver.clone());
        results.iter().find(|at| differ(value(document, at, solver), value(&nudged, at, &mut other)))
    });
    moved.or(results.first()).cloned()
}

/// The first input that moves `result` and is not `taken`; a count only if no other does.
pub(crate) fn input_for(
    document: &Document,
    result: &Address,
    taken: &[Address],
    solver: &mut Solver,
) -> Option<Address> {
    let mut inputs = free_inputs(document, &result.page, solver);
    inputs.retain(|at| at != result && !taken.contains(at));
    inputs.sort_by_key(|at| at.field(document).is_some_and(|field| field.kind == Kind::Integer));
    let (present, mut other) = (value(document, result, solver), solver.clone());
    let quantities = inputs.iter().filter_map(|at| Quantity::at(document, &at.into(), solver).ok());
    let mut tried = quantities.filter(|own| own.present.is_some_and(|own| !own.is_zero())).take(MOST_TRIED);
    let moving = tried.find(|input| differ(present, value(&nudged(document, input), result, &mut other)));
    moving.map(|input| input.address).or_else(|| inputs.first().cloned())
}

fn nudged(document: &Document, input: &Quantity) -> Document {
    let mut values = swung(input, USUAL_SWING).into_iter().rev();
    let value = values.find(|value| *value != input.present.unwrap_or_default()).unwrap_or(USUAL_SWING);
    let mut document = document.clone();
    document.set(&input.address, Entry::Value(value.into()));
    document
}

fn value(document: &Document, at: &Address, solver: &mut Solver) -> Option<Decimal> {
    value_in(&solver.solve(document, document.page(&at.page)?).report, at.side, at.path)?.number()
}

fn differ(before: Option<Decimal>, after: Option<Decimal>) -> bool {
    after.is_some() && before != after
}

//! A sensible set-up to begin with, from the one cell that the user points at.

use rust_decimal::Decimal;

use super::model::Model;
use super::quantity::{downstream, free_inputs, numeric_cells, value_in};
use super::tornado::{USUAL_SWING, swung};
use super::{Quantity, Subject, Tool, Watch};
use crate::engine::{Kind, decimal};
use crate::session::setups::{Setup, Varied};
use crate::session::{Address, Document, Pass, Place, Solver};
use crate::text::Side;

/// A table may have 100 000 rows.
const MOST_TRIED: usize = 1_000;
const MOST_IN_TABLES: usize = 30;
const MOST_RESULTS_TRIED: usize = 6;

/// How many of the inputs that matter most a new simulation draws.
const DRAWN_AT_FIRST: usize = 3;

/// `cursor` may be any place: with no number under it, its page's headline is the result.
/// With a result under it, `favourite` is the first input to be tried.
pub(crate) fn setup(
    tool: Tool,
    document: &Document,
    cursor: &Place,
    favourite: Option<&Address>,
    solver: &mut Solver,
) -> Setup {
    let pointed = Quantity::at(document, cursor, solver).ok();
    let input = pointed.as_ref().filter(|own| own.address.side == Side::Input);
    let result = match &pointed {
        Some(own) if own.address.side == Side::Result => Some(own.address.clone()),
        _ => result_for(document, &cursor.page, input, solver),
    };
    let mut inputs = Vec::from_iter(input.map(|own| own.address.clone()));
    match (tool, &result) {
        (Tool::Tornado | Tool::Bridge, _) => inputs.clear(),
        (Tool::Simulate, Some(result)) => {
            let mut movers = movers(document, result, None, solver);
            movers.retain(|(at, _)| !is_count(document, at));
            movers.sort_by(|(_, one), (_, other)| other.total_cmp(one));
            let top = movers.into_iter().map(|(at, _)| at);
            let top = top.filter(|at| takes_fractions(document, at, result, solver)).take(DRAWN_AT_FIRST);
            // The input under the cursor comes last, where the form begins.
            inputs.splice(..0, top.filter(|at| input.is_none_or(|own| own.address != *at)));
        }
        _ => {}
    }
    if let Some(result) = result.as_ref().filter(|_| inputs.is_empty() && tool.inputs().0 > 0) {
        let mover = movers(document, result, favourite, solver).into_iter().next().map(|(at, _)| at);
        inputs.extend(mover.or_else(|| candidates(document, result, favourite, solver).into_iter().next()));
    }
    let mut setup =
        Setup::new(tool.id(), result.as_ref().map_or_else(|| Place::on(&cursor.page), Place::from));
    setup.vary.extend(inputs.iter().map(|at| Varied::new(at.into(), String::new())));
    setup
}

/// The first result that `input` moves: a single one of its own page, of a page linked to it, or a table's last.
/// With no input, the first that any input moves, which a grade may not be.
pub(crate) fn result_for(
    document: &Document,
    page: &str,
    input: Option<&Quantity>,
    solver: &mut Solver,
) -> Option<Address> {
    let mut pass = solver.pass(document);
    let pages = downstream(document, page).into_iter();
    let cells = pages.flat_map(|own| numeric_cells(own, &pass.solve(own).report, Side::Result));
    let (mut results, in_tables): (Vec<_>, Vec<_>) = cells.partition(|at| at.path.cell.is_none());
    results.extend(in_tables.into_iter().rev().take(MOST_IN_TABLES));
    // Assumptions feed many results; the one that matters is the one already studied.
    if document.page(page).is_some_and(|own| own.sheet.defines_names()) {
        let studied =
            document.setups.setups.iter().map(|own| Quantity::during(&mut pass, document, &own.result));
        results.splice(..0, studied.flatten().map(|own| own.address));
    }
    let moved = match input {
        Some(input) => {
            let (mut nudged, mut other) = (document.clone(), Solver::default());
            let value = swung(input, USUAL_SWING).into_iter().rfind(|value| Some(*value) != input.present);
            input.apply(&mut nudged, value.filter(|value| !value.is_zero()).unwrap_or(USUAL_SWING));
            let mut other = other.pass(&nudged);
            results.iter().find(|at| {
                let after = value_of(&mut other, &nudged, at);
                after.is_some() && after != value_of(&mut pass, document, at)
            })
        }
        None => {
            results.iter().take(MOST_RESULTS_TRIED).find(|at| !movers(document, at, None, solver).is_empty())
        }
    };
    moved.or(results.first()).cloned()
}

fn is_count(document: &Document, at: &Address) -> bool {
    at.field(document).is_some_and(|field| field.kind == Kind::Integer)
}

/// A named figure has no kind, but may feed a count, such as a lease's months.
fn takes_fractions(document: &Document, at: &Address, result: &Address, solver: &mut Solver) -> bool {
    let Ok(input) = Quantity::at(document, &at.into(), solver) else { return false };
    let Some(whole) = input.present.filter(|own| own.fract().is_zero() && input.kind() == Kind::Number)
    else {
        return true;
    };
    let mut nudged = document.clone();
    input.apply(&mut nudged, whole.saturating_add(Decimal::new(1, 2)));
    value_of(&mut solver.clone().pass(&nudged), &nudged, result).is_some()
}

/// The `favourite` first, and counts last.
fn candidates(
    document: &Document,
    result: &Address,
    favourite: Option<&Address>,
    solver: &mut Solver,
) -> Vec<Address> {
    let mut inputs = free_inputs(document, &result.page, solver);
    inputs.retain(|at| at != result);
    inputs.sort_by_key(|at| (Some(at) != favourite, is_count(document, at)));
    inputs
}

/// The candidates that move `result`, in their order, each with its spread in a tornado.
fn movers(
    document: &Document,
    result: &Address,
    favourite: Option<&Address>,
    solver: &mut Solver,
) -> Vec<(Address, f64)> {
    let candidates = candidates(document, result, favourite, solver);
    let mut pass = solver.pass(document);
    let mut quantity = |at: &Address| Quantity::during(&mut pass, document, &at.into()).ok();
    let Some((result, Some(present))) = quantity(result).map(|own| (own.clone(), own.present)) else {
        return Vec::new();
    };
    let tried =
        candidates.iter().filter_map(quantity).filter(|own| own.present.is_some_and(|own| !own.is_zero()));
    // Fewer on a long chain, where a trial that changes a count recomputes every page.
    let inputs: Vec<_> = tried.take(MOST_TRIED.min(MOST_TRIED * 20 / document.pages.len().max(1))).collect();
    // One trial for each end of each input, with all the others as they are; the last has none moved.
    let column = |(index, input): (usize, &Quantity)| {
        let mut values = vec![input.present.unwrap_or_default(); 2 * inputs.len() + 1];
        values[2 * index..][..2].copy_from_slice(&swung(input, USUAL_SWING));
        values
    };
    let trials: Vec<Vec<Decimal>> = inputs.iter().enumerate().map(column).collect();
    let floats: Vec<Vec<f64>> =
        trials.iter().map(|own| own.iter().copied().map(decimal::to_float).collect()).collect();
    let (subject, present) =
        (Subject { document: document.clone(), result, target: present }, decimal::to_float(present));
    let results =
        Model::new(&subject, &inputs).at_each((&trials, &floats), present, &mut |_, _| {}, &Watch::default());
    let spread = |ends: &[f64]| {
        ends.iter().fold(present, |most, end| most.max(*end))
            - ends.iter().fold(present, |least, end| least.min(*end))
    };
    let spreads = inputs.into_iter().map(|input| input.address).zip(results.chunks(2).map(spread));
    spreads.filter(|(_, spread)| *spread > 1e-12 * present.abs()).collect()
}

fn value_of(pass: &mut Pass<'_>, document: &Document, at: &Address) -> Option<Decimal> {
    value_in(&pass.solve(document.page(&at.page)?).report, at.side, at.path)?.number()
}

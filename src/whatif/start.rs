//! A sensible set-up to begin with, from the one cell that the user points at.

use rust_decimal::Decimal;

use super::quantity::{free_inputs, numeric_cells, upstream, value_in};
use super::tornado::{USUAL_SWING, swung};
use super::{Quantity, Tool};
use crate::engine::{Entry, Kind};
use crate::session::setups::{Setup, Varied};
use crate::session::{Address, Document, Place, Solver};
use crate::text::Side;

/// The user is waiting, and a table may have 100 000 rows.
const MOST_TRIED: usize = 300;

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
    let input = match (tool, input, &result) {
        (Tool::Tornado, ..) => None,
        (_, None, Some(result)) => input_for(document, result, favourite, solver),
        _ => input.map(|own| own.address.clone()),
    };
    let mut setup =
        Setup::new(tool.id(), result.as_ref().map_or_else(|| Place::on(&cursor.page), Place::from));
    setup.vary.extend(input.map(|at| Varied::new((&at).into(), String::new())));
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
    let is_fed = |name: &str| upstream(document, name).iter().skip(1).any(|own| *own.name == *page);
    let pages = document.page(page).into_iter().chain(document.pages.iter().filter(|own| is_fed(&own.name)));
    let cells = pages.flat_map(|own| numeric_cells(own, &solver.solve(document, own).report, Side::Result));
    let (mut results, in_tables): (Vec<_>, Vec<_>) = cells.partition(|at| at.path.cell.is_none());
    results.extend(in_tables.into_iter().rev().take(MOST_TRIED / 10));
    let moved = match input {
        Some(input) => {
            let (nudged, mut other) = (nudged(document, std::slice::from_ref(input)), solver.clone());
            results.iter().find(|at| differ(value(document, at, solver), value(&nudged, at, &mut other)))
        }
        None => results
            .iter()
            .take(MOST_TRIED / 50)
            .find(|at| first_mover(document, at, &candidates(document, at, None, solver), solver).is_some()),
    };
    moved.or(results.first()).cloned()
}

/// The first input that moves `result`; a count only if no other does.
fn input_for(
    document: &Document,
    result: &Address,
    favourite: Option<&Address>,
    solver: &mut Solver,
) -> Option<Address> {
    let inputs = candidates(document, result, favourite, solver);
    first_mover(document, result, &inputs, solver).or(inputs.into_iter().next())
}

fn candidates(
    document: &Document,
    result: &Address,
    favourite: Option<&Address>,
    solver: &mut Solver,
) -> Vec<Address> {
    let mut inputs = free_inputs(document, &result.page, solver);
    inputs.retain(|at| at != result);
    let is_count = |at: &Address| at.field(document).is_some_and(|field| field.kind == Kind::Integer);
    inputs.sort_by_key(|at| (Some(at) != favourite, is_count(at)));
    inputs
}

fn first_mover(
    document: &Document,
    result: &Address,
    inputs: &[Address],
    solver: &mut Solver,
) -> Option<Address> {
    let present = value(document, result, solver);
    let quantities =
        inputs.iter().take(MOST_TRIED).filter_map(|at| Quantity::at(document, &at.into(), solver).ok());
    let tried: Vec<_> = quantities.filter(|own| own.present.is_some_and(|own| !own.is_zero())).collect();
    // Whole groups are tried at once, and only one that moves the result is halved.
    let (mut groups, mut other) = (vec![tried.as_slice()], solver.clone());
    while let Some(group) = groups.pop() {
        let moved = value(&nudged(document, group), result, &mut other);
        match group {
            [input] if differ(present, moved) => return Some(input.address.clone()),
            [_, _, ..] if moved != present => {
                groups.extend(<[_; 2]>::from(group.split_at(group.len() / 2)).into_iter().rev())
            }
            _ => {}
        }
    }
    None
}

/// Each input moves by another share, so that a ratio of two does not stay as it was.
fn nudged(document: &Document, inputs: &[Quantity]) -> Document {
    let mut document = document.clone();
    for (index, input) in inputs.iter().enumerate() {
        let mut values = swung(input, USUAL_SWING + Decimal::new(index as i64, 4)).into_iter().rev();
        let value = values.find(|value| *value != input.present.unwrap_or_default()).unwrap_or(USUAL_SWING);
        document.set(&input.address, Entry::Value(value.into()));
    }
    document
}

fn value(document: &Document, at: &Address, solver: &mut Solver) -> Option<Decimal> {
    value_in(&solver.solve(document, document.page(&at.page)?).report, at.side, at.path)?.number()
}

fn differ(before: Option<Decimal>, after: Option<Decimal>) -> bool {
    after.is_some() && before != after
}

//! Data tables: a result over the values of one input, or of two.

use std::cmp::Ordering;

use rust_decimal::{Decimal, dec};

use super::model::Model;
use super::{Quantity, Reading, Subject, Watch, notation, round};
use crate::engine::{Kind, decimal};
use crate::text::Message;

const MOST_VALUES: usize = 1_000;
const MOST_CELLS: usize = 100_000;

/// How many values the rows and the columns get by default.
const USUAL_COUNTS: [usize; 2] = [9, 5];

#[derive(Clone)]
pub(crate) struct Axis {
    pub(crate) input: Quantity,
    pub(crate) values: Vec<Decimal>,
}

#[derive(Clone)]
pub(crate) struct Plan {
    pub(crate) rows: Axis,
    pub(crate) columns: Option<Axis>,
}

pub(crate) struct Table {
    pub(crate) plan: Plan,
    /// By row, then by column.
    pub(crate) cells: Vec<Vec<Reading>>,
}

impl Plan {
    pub(super) fn new(varied: &[(Quantity, &str)]) -> Result<Self, Message> {
        let mut axes = varied.iter().zip(USUAL_COUNTS).map(|((input, text), count)| {
            let values = values(input, text, count).map_err(|message| input.complaint(message))?;
            Ok::<_, Message>(Axis { input: input.clone(), values })
        });
        let rows = axes.next().ok_or(Message::new("whatif-no-input"))??;
        let plan = Self { rows, columns: axes.next().transpose()? };
        if plan.cells() > MOST_CELLS {
            return Err(Message::new("sweep-too-many-cells").with("limit", MOST_CELLS));
        }
        Ok(plan)
    }

    pub(crate) fn axes(&self) -> impl Iterator<Item = &Axis> {
        [&self.rows].into_iter().chain(&self.columns)
    }

    pub(super) fn cells(&self) -> usize {
        self.axes().map(|axis| axis.values.len()).product()
    }
}

/// The values that the rows (0) or the columns (1) get by default, as `from:to:step`.
pub(crate) fn usual_range(input: &Quantity, axis: usize) -> String {
    let figures = match around_present(input, USUAL_COUNTS[axis.min(1)]).as_slice() {
        [first, second, .., last] => vec![*first, *last, second.saturating_sub(*first)],
        few => few.to_vec(),
    };
    notation::joined(&figures, input.kind())
}

/// Reads `from:to`, `from:to:step` or `one;another`. A blank is about `count` values around the present one.
fn values(input: &Quantity, text: &str, count: usize) -> Result<Vec<Decimal>, Message> {
    let values = if text.trim().is_empty() {
        around_present(input, count)
    } else if text.contains(':') {
        match notation::figures(text.split(':'), input.kind())?[..] {
            [from, to] => {
                let rough =
                    (to / dec!(2)).saturating_sub(from / dec!(2)).abs() / Decimal::from(count / 2 + 1);
                range(from, to, least_step(input).max(round::step_from(rough)))
            }
            [from, to, step] if !step.is_zero() => range(from, to, step.abs()),
            _ => return Err(Message::new("sweep-bad-range")),
        }
    } else {
        notation::figures(text.split(';').filter(|part| !part.trim().is_empty()), input.kind())?
    };
    if input.is_whole() && values.iter().any(|value| !value.fract().is_zero()) {
        return Err(Message::new("problem-not-whole"));
    }
    match values.len() {
        0 => Err(Message::new("sweep-bad-range")),
        1..=MOST_VALUES => Ok(values),
        _ => Err(Message::new("sweep-too-many-values").with("limit", MOST_VALUES)),
    }
}

fn least_step(input: &Quantity) -> Decimal {
    u8::from(input.is_whole()).into()
}

/// Ends on `to` even if the last step is a shorter one. Stops once it is too long to be allowed.
fn range(from: Decimal, to: Decimal, step: Decimal) -> Vec<Decimal> {
    let step = if to < from { -step } else { step };
    let is_short_of_end = |value: &Decimal| *value != to && (*value < to) == (from < to);
    let steps = std::iter::successors(Some(from), |value| value.checked_add(step));
    steps.take_while(is_short_of_end).take(MOST_VALUES).chain([to]).map(|value| value.normalize()).collect()
}

fn around_present(input: &Quantity, count: usize) -> Vec<Decimal> {
    let present = input.present.unwrap_or_default();
    let step = match input.kind() {
        _ if input.is_calendar_year() => Decimal::ONE,
        _ if !present.is_zero() => round::step_from(present.abs() / dec!(20)).max(least_step(input)),
        Kind::Percent => dec!(0.01),
        Kind::Money => dec!(10000),
        _ => Decimal::ONE,
    };
    // A typed value belongs in its table; one that a link computed would make every heading ragged.
    let is_short = decimal::round(present / step, 2) == present / step
        && (!input.is_whole() || present.fract().is_zero());
    let centre = if is_short { present } else { round::to_multiple(present, step).unwrap_or(present) };
    let outwards = (0..count as i64).flat_map(|steps| [steps, -steps - 1]).map(|steps| -steps);
    let mut values: Vec<_> = outwards
        .filter_map(|steps| centre.checked_add(step.checked_mul(steps.into())?))
        .filter(|value| input.field.admits(*value))
        .take(count)
        .map(|value| value.normalize())
        .collect();
    values.sort();
    if values.is_empty() { vec![present] } else { values }
}

pub(super) fn run(subject: &Subject, plan: Plan, watch: &Watch) -> Table {
    let mut model = Model::new(subject, plan.axes().map(|axis| &axis.input));
    // A one-way table has a single column, whose value no input takes.
    let across = plan.columns.as_ref().map_or(&[Decimal::ZERO][..], |columns| &columns.values);
    let row = |down: &Decimal| {
        let cells = across.iter().take_while(|_| !watch.is_cancelled());
        cells.map(|across| model.at(&[*down, *across])).inspect(|_| watch.advance(1)).collect()
    };
    Table { cells: plan.rows.values.iter().map(row).collect(), plan }
}

impl Table {
    pub(crate) fn value(&self, row: usize, column: usize) -> Option<Decimal> {
        self.cells.get(row)?.get(column)?.as_ref().ok().copied()
    }

    /// Whether the cell is on `threshold` or past it, seen from the cell above or the one to the left.
    pub(crate) fn crosses(&self, row: usize, column: usize, threshold: Decimal) -> bool {
        let side = |row, column| Some(self.value(row?, column?)?.cmp(&threshold));
        let Some(own) = side(Some(row), Some(column)) else { return false };
        let before = [side(row.checked_sub(1), Some(column)), side(Some(row), column.checked_sub(1))];
        before.into_iter().flatten().any(|before| before != own && before != Ordering::Equal)
    }
}

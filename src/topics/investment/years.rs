//! Tables of consecutive years, in which one row may stand for several.

use crate::engine::Repeated;
use crate::topics::prelude::*;

pub(super) const LONGEST_LIFE: usize = 200;

/// The column that says how many years a row stands for.
pub(super) fn repeat() -> Field {
    integer().between(1, LONGEST_LIFE).default(1).repeats_row()
}

/// Refuses the row that takes a table past the longest life.
pub(super) fn limit_life(form: &mut Form, table: &'static str, repeats: impl Iterator<Item = Num>) {
    let mut years = 0;
    let excess = repeats.map(|repeat| repeat.count().unwrap_or(1)).position(|repeat| {
        years += repeat;
        years > LONGEST_LIFE
    });
    if let Some(row) = excess {
        form.refuse_if(true, Path::cell(table, row, "repeat"), "fault-too-many-years");
    }
}

/// The row of each year.
pub(super) fn written_out<Row>(rows: &[Repeated<Row>], repeat: fn(&Row) -> Num) -> Outcome<Vec<&Row>> {
    let mut years = Vec::with_capacity(rows.len());
    for row in rows {
        years.extend((0..repeat(row).count()?).map(|year| row.in_year(year)));
    }
    Ok(years)
}

pub(super) fn running_totals(amounts: impl IntoIterator<Item = Num>) -> Vec<Num> {
    let add = |total: &mut Num, amount| {
        *total += amount;
        Some(*total)
    };
    amounts.into_iter().scan(Num::ZERO, add).collect()
}

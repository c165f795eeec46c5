//! Which of a table's new rows are its old ones.

use std::collections::{HashMap, VecDeque};

use imbl::Vector;

use crate::engine::{Field, Inputs, Kind, Path, Report, Text, Value};
use crate::text::plain;

/// Each old row's new position; `None` if it is gone.
pub(super) type Moves = Vec<Option<usize>>;

/// Rows are the same if their names are. Those of one name, or of none, pair up in their order,
/// unless the new rows are just the old ones rearranged.
pub(super) fn moves(inputs: &Inputs, table: &str, new: &Vector<Inputs>) -> Option<Moves> {
    let (field, old) = Field::find(inputs.fields(), table).zip(inputs.rows(table))?;
    let name = |row: &Inputs| row.get(Path::of(field.name_column()?.key)).value()?.text().cloned();
    let names = |rows: &Vector<Inputs>| rows.iter().map(name).collect::<Vec<_>>();
    // In a table of years, a row is its position.
    let is_by_year = field.columns.iter().any(|column| column.repeats_row);
    let rearranged = (!is_by_year).then(|| rearrangement(old, new)).flatten();
    Some(rearranged.unwrap_or_else(|| by_name(&names(old), &names(new))))
}

fn rearrangement(old: &Vector<Inputs>, new: &Vector<Inputs>) -> Option<Moves> {
    /// The search takes the square of the rows.
    const MOST_ROWS: usize = 2000;
    if old.len() != new.len() || old.len() > MOST_ROWS {
        return None;
    }
    let mut left: Vec<_> = new.iter().enumerate().collect();
    let take = |row| left.iter().position(|(_, own)| *own == row).map(|found| Some(left.remove(found).0));
    old.iter().map(take).collect()
}

/// The column that tells the rows of a result table apart, if it groups or sorts those of `input`:
/// their names, or the dates or rates that it begins with.
pub(super) fn telling_column<'a>(result: &'a Field, input: &Field) -> Option<&'a Field> {
    let is_sorted_by = |first: &&Field| {
        matches!(first.kind, Kind::Date | Kind::Percent) && Field::find(&input.columns, first.key).is_some()
    };
    result.name_column().or_else(|| result.columns.first().filter(is_sorted_by))
}

/// The moves of such a table; `None` if either side has no results.
pub(super) fn result_moves(
    old: &Report,
    new: &Report,
    table: &'static str,
    column: &'static str,
) -> Option<Moves> {
    let names = |report: &Report| {
        let name = |row| match report.get(Path::cell(table, row, column))?.ok()? {
            Value::Number(number) => Some(number.normalize().to_string().into()),
            Value::Date(date) => Some(date.to_string().into()),
            other => other.text().cloned(),
        };
        report.failure().is_none().then(|| (0..report.row_count(table)).map(name).collect::<Vec<_>>())
    };
    Some(by_name(&names(old)?, &names(new)?))
}

/// First by the exact names, and what is left whatever the case and the accents.
fn by_name(old: &[Option<Text>], new: &[Option<Text>]) -> Moves {
    let (mut moves, mut is_taken) = (vec![None; old.len()], vec![false; new.len()]);
    for spelling in [str::to_owned as fn(&str) -> String, plain::fold] {
        let mut free = HashMap::<_, VecDeque<_>>::new();
        for (position, name) in new.iter().enumerate().filter(|(position, _)| !is_taken[*position]) {
            free.entry(name.as_deref().map(spelling)).or_default().push_back(position);
        }
        for (moved, name) in moves.iter_mut().zip(old).filter(|(moved, _)| moved.is_none()) {
            *moved = free.get_mut(&name.as_deref().map(spelling)).and_then(VecDeque::pop_front);
            moved.iter().for_each(|position| is_taken[*position] = true);
        }
    }
    moves
}

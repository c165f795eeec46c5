//! Undoes what the paper did to a form, so that each row is one line and the sides follow each other.

use super::captions::{is_income_title, label_of};
use super::designation;
use crate::exchange::import::numbers;
use crate::exchange::import::source::{Cell, Datum, Row};
use crate::exchange::import::vocabulary::{self, Part};
use crate::exchange::import::words::{self, Words};

/// A label of fewer letters fits on one line of any form.
const SHORTEST_WRAPPED: usize = 24;

pub(super) fn straightened(rows: &[Row]) -> Vec<Row> {
    let mut rows = one_side_after_another(rows);
    rows.dedup_by(|lower, upper| joined(upper, lower).map(|whole| *upper = whole).is_some());
    rows
}

/// Two rows as one, if the lower one only finishes the label of the upper one.
fn joined(upper: &Row, lower: &Row) -> Option<Row> {
    let (column, beginning) = label_of(upper)?;
    let first = lower.cells.first().filter(|cell| cell.column == column)?;
    let (rest, (_, label)) = (first.datum.text()?, designation::split(beginning));
    // Where every label is in lower case, a small letter shows nothing.
    let runs_on = rest.starts_with(|own: char| own.is_lowercase() || matches!(own, '-' | '–'))
        && label.starts_with(char::is_uppercase)
        && label.chars().count() >= SHORTEST_WRAPPED
        && !["z toho", "v tom"].iter().any(|words| rest.starts_with(words));
    let has_amounts =
        |row: &Row| row.cells.iter().any(|cell| cell.column > column && numbers::is_number(&cell.datum));
    let is_bracket_open = label.matches('(').count() > label.matches(')').count() && rest.contains(')');
    let is_reference =
        is_bracket_open || !rest.starts_with(char::is_alphabetic) && Words::of(rest).len() == 0;
    let is_clear = lower.cells[1..].iter().all(|cell| upper.get(cell.column).is_none());
    if !(runs_on || is_reference) || !is_clear || has_amounts(upper) && has_amounts(lower) {
        return None;
    }
    let is_item = |part: Part, text| {
        let words = Words::of(text);
        part.entries().any(|entry| entry.labels.fit(&words).is_some())
    };
    let are_two = Part::ALL.into_iter().any(|part| is_item(part, label) && is_item(part, rest));
    (!are_two && vocabulary::is_known(&Words::of(&format!("{label} {rest}")))).then(|| {
        let label = Cell { column, datum: Datum::Text(format!("{beginning} {rest}").into()) };
        let others = upper.cells.iter().chain(&lower.cells).filter(|cell| cell.column != column);
        let mut cells: Vec<_> = others.cloned().chain([label]).collect();
        cells.sort_by_key(|cell| cell.column);
        Row { index: if has_amounts(lower) { lower.index } else { upper.index }, cells }
    })
}

/// A balance sheet printed with its sides next to each other is read as the one and then the other.
fn one_side_after_another(rows: &[Row]) -> Vec<Row> {
    let second_side = |row: &Row| {
        let named = |word: &str| {
            row.cells.iter().find(|cell| {
                cell.datum.text().is_some_and(|text| words::bare(text).trim_end_matches(" celkem") == word)
            })
        };
        let (left, right) = (named("aktiva")?.column, named("pasiva")?.column);
        // The right side has as many columns before its labels as the left one.
        let margin = left - rows.iter().map(|row| row.cells[0].column).min()?;
        right.checked_sub(margin).filter(|start| *start > left + 1)
    };
    let Some((first, start)) =
        rows.iter().enumerate().find_map(|(position, row)| Some((position, second_side(row)?)))
    else {
        return rows.to_vec();
    };
    let half = |rows: &[Row], is_left: bool| -> Vec<Row> {
        let cut = |row: &Row| Row {
            index: row.index,
            cells: row.cells.iter().filter(|cell| (cell.column < start) == is_left).cloned().collect(),
        };
        rows.iter().map(cut).filter(|row| !row.cells.is_empty()).collect()
    };
    let top = rows[..first].iter().rposition(|row| row.cells.len() == 1).map_or(0, |title| title + 1);
    let end = rows
        .iter()
        .rposition(|row| row.cells.iter().any(|cell| cell.column >= start))
        .map_or(rows.len(), |last| last + 1);
    let last_of_sheet = rows[first..end]
        .iter()
        .position(|row| row.lone_text().is_some_and(is_income_title))
        .map_or(end, |at| first + at);
    let sides = &rows[top..last_of_sheet];
    [rows[..top].to_vec(), half(sides, true), half(sides, false), rows[last_of_sheet..].to_vec()].concat()
}

//! How `keep` and `implied` name inputs: `rate`, a whole table, a column as `flows.amount`, or one cell.

use crate::engine::{Entry, Field, Inputs, Path};
use crate::text::Message;

fn names(path: Path) -> [String; 3] {
    let column = path.column().map(|column| format!("{}.{column}", path.key));
    [path.key.to_owned(), column.unwrap_or_else(|| path.key.to_owned()), path.to_string()]
}

pub(super) fn selects(selectors: &[String], path: Path) -> bool {
    !selectors.is_empty() && names(path).iter().any(|name| selectors.contains(name))
}

/// Refuses a selector that names no input, which would otherwise be ignored without a word.
pub(super) fn verify(selectors: &[String], inputs: &Inputs) -> Result<(), Message> {
    let mut known = std::collections::BTreeSet::new();
    if !selectors.is_empty() {
        inputs.visit(&mut |path, _, _| known.extend(names(path)));
    }
    match selectors.iter().find(|selector| !known.contains(*selector)) {
        Some(stray) => Err(Message::unknown("written-unknown-key", stray, known.iter().map(String::as_str))),
        None => Ok(()),
    }
}

/// Every cell, blank ones included.
pub(super) fn cells(inputs: &Inputs) -> Vec<(Path, &'static Field, &Entry)> {
    let mut cells = Vec::new();
    inputs.visit(&mut |path, field, entry| cells.push((path, field, entry)));
    cells
}

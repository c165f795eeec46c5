//! Setting one cell, however its value came.

use crate::engine::{Entry, Fault, RowEdit, Sheet, Value};
use crate::session::{Address, Document};
use crate::text::{Labels, Message};

/// Refuses a value that is outside its field's range.
pub(super) fn check_range(sheet: &'static Sheet, address: &Address, value: &Value) -> Result<(), Message> {
    let problem = address.path.field(sheet.inputs()).and_then(|field| field.problem_with(value));
    problem.map_or(Ok(()), |problem| {
        let fault = Fault { path: address.path, problem };
        Err(Message::new("verbatim").with_both("text", |language| Labels::new(sheet, language).fault(&fault)))
    })
}

/// Sets a cell, first adding its row if that is the one below the table. A blank adds no row.
pub(super) fn put(document: &mut Document, address: &Address, entry: Entry) {
    let rows = document.page(&address.page).map_or(0, |page| page.inputs.row_count(address.path.key));
    for row in rows..address.path.row().filter(|_| !entry.is_blank()).map_or(0, |row| row + 1) {
        document.edit_rows(&address.page, address.path.key, RowEdit::Insert(row));
    }
    document.set_with_kin(address, entry);
}

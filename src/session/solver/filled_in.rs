//! A link to a blank cell that its row fills in, such as a total of the statements.

use super::lookup::Lookup;
use crate::engine::{Entry, Field, Num, Path, Reason};
use crate::formula::Datum;
use crate::session::Address;
use crate::text::Message;

impl Lookup<'_> {
    /// `None` for any other cell. Only the cells that the figure rests on are waited for, so a tax may be a
    /// formula of its own period's profit before tax, but cash cannot be one of total assets.
    pub(super) fn filled_in(&self, address: &Address) -> Option<Result<Datum, Message>> {
        let page = self.document.page(&address.page).filter(|page| page.inputs.has_cell(address.path))?;
        let fill_in = Field::find(page.sheet.inputs(), address.path.key)?.filled_in_by?;
        let (row, key) =
            address.path.cell.filter(|_| self.document.entry(address).is_none_or(Entry::is_blank))?;
        let beside = |key| Address::input(&address.page, Path::cell(address.path.key, row, key));
        let read = |key| {
            let cell = beside(key);
            match self.document.entry(&cell) {
                None | Some(Entry::Blank) => Num::undefined(Reason::Blank(key)),
                Some(Entry::Formula { value: None, .. }) if !self.found.values.contains_key(&cell) => {
                    Num::undefined(Reason::Invalid(key))
                }
                Some(_) => self
                    .cell(&cell, 0)
                    .ok()
                    .and_then(|datum| match datum {
                        Datum::Number(number) => Some(number),
                        _ => None,
                    })
                    .unwrap_or(Num::undefined(Reason::Invalid(key))),
            }
        };
        let figure = fill_in(key, &read);
        Some(match figure.passed_on() {
            Ok(_) => Ok(Datum::Number(figure)),
            // Reading that cell waits for it, or says what is wrong with it.
            Err(Reason::Invalid(part)) => {
                self.cell(&beside(part), 0).and(Err(Message::new("link-faulty").with("name", beside(part))))
            }
            Err(_) => return None,
        })
    }
}

//! Worksheets that read the same table read it by one set of conventions.
//!
//! Each page still holds its own, so a session whose pages differ computes as it was saved.

use super::{Address, Document, Page};
use crate::engine::{Entry, Field, Inputs, Path, Sheet};

/// The page's own copy of another worksheet's convention. A second copy of that worksheet is there to differ.
fn counterpart(page: &Page, sheet: &Sheet, field: &Field) -> Option<Path> {
    let is_kin =
        page.sheet != sheet && sheet.inputs().iter().any(|table| table.shared && page.shares(table.key));
    let own = Field::find(page.sheet.inputs(), field.key).filter(|_| is_kin && field.convention)?;
    (own.convention && own.is_scalar() && (own.kind, own.options) == (field.kind, field.options))
        .then(|| Path::of(own.key))
}

impl Document {
    /// Like `set`. A convention also changes on the pages that agreed with this one.
    pub(crate) fn set_with_kin(&mut self, address: &Address, entry: Entry) {
        let convention = self.page(&address.page).zip(address.field(self).filter(|field| field.convention));
        let kin = convention.into_iter().flat_map(|(own, field)| {
            let before = self.inputs_of(own);
            let agrees = move |inputs: Inputs, path| {
                inputs.get(path) == before.get(path) || inputs.effective(path) == before.effective(path)
            };
            let document = &*self;
            document.pages.iter().filter_map(move |page| {
                let path = counterpart(page, own.sheet, field)
                    .filter(|path| agrees(document.inputs_of(page), *path))?;
                Some(Address::input(&page.name, path))
            })
        });
        for address in kin.chain([address.clone()]).collect::<Vec<_>>() {
            self.set(&address, entry.clone());
        }
    }

    /// Gives a new page the conventions that the user has chosen elsewhere.
    pub(super) fn adopt_conventions(&self, sheet: &'static Sheet, inputs: &mut Inputs) {
        for field in sheet.inputs().iter().filter(|field| field.convention) {
            let chosen = self.pages.iter().find_map(|page| {
                let path = counterpart(page, sheet, field).filter(|path| !page.inputs.is_example(*path))?;
                Some((path, page.inputs.get(path))).filter(|(_, entry)| !entry.is_blank())
            });
            chosen.into_iter().for_each(|(path, entry)| inputs.set(path, entry.clone()));
        }
    }
}

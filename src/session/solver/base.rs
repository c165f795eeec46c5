//! `base` in a scenario's formula: the value that the formula overrides.

use super::lookup::{Lookup, as_datum};
use crate::engine::{Entry, Kind};
use crate::formula::{self, Datum, Evaluator, Reference};
use crate::session::{Address, links};
use crate::text::read::Marks;
use crate::text::{Message, Side, plain};

/// In English and in Czech.
const BASE: [&str; 2] = ["base", "základ"];

impl Lookup<'_> {
    /// Another cell that has this name keeps it.
    pub(super) fn means_base(&self, at: &Address, reference: &Reference) -> bool {
        let [name] = reference.steps.as_slice() else { return false };
        let is_other_cell = || {
            let target = links::resolve(self.document, at, reference);
            target.is_ok_and(|target| target.address != *at && target.address.side == Side::Input)
        };
        !self.is_in_base.get()
            && self.document.override_at(at).is_some()
            && BASE.iter().any(|word| plain::fold(word) == plain::fold(name))
            && !is_other_cell()
    }

    /// A link in the base is followed under the scenario.
    pub(super) fn overridden(&self, at: &Address) -> Result<Datum, Message> {
        let faulty = || Message::new("link-faulty").with("name", BASE[0]);
        let cell = match self.document.page_named(&at.page)?.inputs.get(at.path) {
            Entry::Formula { source, value: None } => {
                let (formula, field) = (formula::parse(source, Marks::FILE)?, at.field(self.document));
                self.is_in_base.set(true);
                let cell = Evaluator::new(self)
                    .traced_for_cell(&formula, field.map_or(Kind::Number, |own| own.kind));
                self.is_in_base.set(false);
                cell?
            }
            Entry::Blank => self.default_of(at)?.into(),
            entry => entry.value().cloned().ok_or_else(faulty)?.into(),
        };
        as_datum(&cell).ok_or_else(faulty)
    }
}

//! `base` in a scenario's formula: the value that the formula overrides.

use super::lookup::{Lookup, as_datum};
use crate::engine::{Entry, Kind};
use crate::formula::{self, Datum, Evaluator, Reference};
use crate::session::{Address, links};
use crate::text::Message;
use crate::text::read::Marks;

impl Lookup<'_> {
    pub(super) fn means_base(&self, at: &Address, reference: &Reference) -> bool {
        !self.is_in_base.get() && links::means_base(self.document, at, reference)
    }

    /// A link in the base is followed under the scenario.
    pub(super) fn overridden(&self, at: &Address) -> Result<Datum, Message> {
        let faulty = || {
            Message::new("link-faulty")
                .with_both("name", |language| links::names_of_base(language)[0].to_owned())
        };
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

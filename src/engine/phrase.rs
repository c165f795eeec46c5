//! A result that is a sentence.

use std::sync::Arc;

use super::{Fact, Figure, Fillings, Measure, Path, Plain, Value};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Phrase {
    /// The id of a message.
    pub(crate) message: &'static str,
    pub(crate) fillings: Fillings,
    /// The worksheet and the result that it speaks of.
    pub(crate) source: Option<(&'static str, Path)>,
}

impl Phrase {
    pub(crate) fn new(message: &'static str) -> Self {
        Self { message, fillings: Vec::new(), source: None }
    }

    pub(crate) fn with<T: Plain>(
        mut self,
        name: &'static str,
        measure: impl Into<Measure>,
        value: Fact<T>,
    ) -> Self {
        self.fillings.push((name, Figure::of(measure, value)));
        self
    }

    pub(crate) fn about(self, sheet: &'static str, result: Path) -> Self {
        Self { source: Some((sheet, result)), ..self }
    }
}

impl Plain for Phrase {}

impl From<Phrase> for Value {
    fn from(phrase: Phrase) -> Self {
        Self::Phrase(Arc::new(phrase))
    }
}

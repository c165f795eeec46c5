//! What is said beside the results.

use super::{Fact, Figure, Fillings, Kind, Measure, Path, Plain, Text};

/// Something worth a second look that stops nothing.
#[derive(Clone, Debug)]
pub(crate) struct Warning {
    /// The id of a message, by convention `warning-…`.
    pub(crate) message: &'static str,
    pub(crate) fillings: Fillings,
    /// The input, or the table of inputs, that it casts doubt on.
    pub(crate) cell: Option<Path>,
    /// The inputs that would be right with the opposite sign, which the app offers to give them.
    pub(crate) signs_to_turn: Vec<Path>,
}

impl Warning {
    pub(crate) fn new(message: &'static str) -> Self {
        Self { message, fillings: Vec::new(), cell: None, signs_to_turn: Vec::new() }
    }

    /// Makes this a doubt about an input: it names the cell, and follows links to other pages.
    pub(crate) fn at(self, cell: impl Into<Path>) -> Self {
        Self { cell: Some(cell.into()), ..self }
    }

    pub(crate) fn mended_by_turning(self, signs_to_turn: Vec<Path>) -> Self {
        Self { signs_to_turn, ..self }
    }

    /// Fills `{ $name }` in the message with a figure or a date.
    pub(crate) fn with<T: Plain>(
        mut self,
        name: &'static str,
        measure: impl Into<Measure>,
        value: Fact<T>,
    ) -> Self {
        self.fillings.push((name, Figure::of(measure, value)));
        self
    }

    /// Fills `{ $name }` in the message with a user's text.
    pub(crate) fn with_text(self, name: &'static str, text: &Text) -> Self {
        self.with(name, Kind::Text, Fact::known(text.clone()))
    }
}

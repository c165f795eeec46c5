//! What is said beside the results.

use super::{Kind, Measure, Num, Path, Value};

/// Something worth a second look that stops nothing.
#[derive(Clone, Debug)]
pub(crate) struct Warning {
    /// The id of a message, by convention `warning-…`.
    pub(crate) message: &'static str,
    pub(crate) arguments: Vec<(&'static str, Measure, Value)>,
    /// The input, or the table of inputs, that it casts doubt on.
    pub(crate) cell: Option<Path>,
    /// The inputs that would be right with the opposite sign, which the app offers to give them.
    pub(crate) signs_to_turn: Vec<Path>,
}

impl Warning {
    pub(crate) fn new(message: &'static str) -> Self {
        Self { message, arguments: Vec::new(), cell: None, signs_to_turn: Vec::new() }
    }

    /// Makes this a doubt about an input: it names the cell, and follows links to other pages.
    pub(crate) fn at(self, cell: impl Into<Path>) -> Self {
        Self { cell: Some(cell.into()), ..self }
    }

    pub(crate) fn mended_by_turning(self, signs_to_turn: Vec<Path>) -> Self {
        Self { signs_to_turn, ..self }
    }

    /// Fills `{ $name }` in the message with a figure.
    pub(crate) fn with(mut self, name: &'static str, measure: impl Into<Measure>, figure: Num) -> Self {
        let value = figure.settled().map_or_else(|_| Value::Text("—".into()), Value::Number);
        self.arguments.push((name, measure.into(), value));
        self
    }

    /// Fills `{ $name }` in the message with a date.
    pub(crate) fn with_day(mut self, name: &'static str, day: super::Day) -> Self {
        self.arguments.extend(day.settled().map(|date| (name, Kind::Date.into(), date.into())));
        self
    }

    /// Fills `{ $name }` in the message with a user's text.
    pub(crate) fn with_text(mut self, name: &'static str, text: &super::Text) -> Self {
        self.arguments.push((name, Kind::Text.into(), text.clone().into()));
        self
    }
}

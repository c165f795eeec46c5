//! What fills the `{ $name }`s of a message. The engine knows no language, so it holds only the values.

use super::{Fact, Measure, Outcome, Plain, Value};

/// A number, a date, a text or a choice that is no result of its own.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Figure {
    pub(crate) measure: Measure,
    pub(crate) value: Outcome<Value>,
}

impl Figure {
    pub(super) fn of<T: Plain>(measure: impl Into<Measure>, value: Fact<T>) -> Self {
        Self { measure: measure.into(), value: value.settled().map(Into::into) }
    }
}

/// Each by its name.
pub(crate) type Fillings<F = Figure> = Vec<(&'static str, F)>;

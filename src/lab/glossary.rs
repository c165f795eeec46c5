//! The Czech–English glossary of the terms that the exercises use.

use std::sync::LazyLock;

use serde::Deserialize;

use super::wording::Wording;
use crate::assets;

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Term {
    pub(crate) name: Wording,
    pub(crate) meaning: Wording,
    /// The worksheet in which to meet it.
    pub(crate) sheet: String,
}

pub(crate) fn terms() -> &'static [Term] {
    static TERMS: LazyLock<Vec<Term>> = LazyLock::new(|| assets::parsed("glossary.ron"));
    &TERMS
}

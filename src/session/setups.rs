//! The what-if tools that a user has set up.

use serde::{Deserialize, Serialize};

use super::Place;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Setups {}

impl Setups {
    /// Every cell named, so that it can follow a renamed page or a moved row.
    pub(super) fn places_mut(&mut self) -> Vec<&mut Place> {
        Vec::new()
    }
}

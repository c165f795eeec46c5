//! Financial analysis of a firm's statements, which all of these worksheets share.

mod figures;
mod periods;
mod statements;

use super::prelude::*;

pub(super) fn sheets() -> Vec<Sheet> {
    vec![Sheet::of::<statements::Statements>()]
}

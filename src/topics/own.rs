//! Arithmetic that fits no other worksheet.

mod scratchpad;

use crate::engine::Sheet;

pub(super) fn sheets() -> Vec<Sheet> {
    vec![Sheet::of::<scratchpad::Scratchpad>()]
}

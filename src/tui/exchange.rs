//! Import and export.

use super::{App, Command};

pub(super) const COMMANDS: &[Command] = &[];

/// Offered a pasted block of cells first. False leaves it to be pasted at the cursor as it is.
pub(super) fn paste(_app: &mut App, _text: &str) -> bool {
    false
}

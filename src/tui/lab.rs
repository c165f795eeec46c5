//! The lab.

use super::widgets::Item;
use super::{App, Command};

pub(super) const COMMANDS: &[Command] = &[];

/// What the palette finds besides worksheets and commands.
pub(super) fn palette_items(_app: &App) -> Vec<Item> {
    Vec::new()
}

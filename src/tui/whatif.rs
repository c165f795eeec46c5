//! Goal seek, data tables, the tornado chart, simulation, and scenarios side by side.

use super::Command;

pub(super) const COMMANDS: &[Command] = &[];

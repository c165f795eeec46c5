//! Open worksheets, undo, and the session file.

pub(crate) mod tree;
pub(crate) mod written;

//! What reaches the app: keys, pastes, and the outcomes of slow work.

mod background;
mod keys;

pub(crate) use background::{Event, HANGUP, Job, Waker};
pub(crate) use keys::{Held, Key, Motion};

/// What text that arrives all at once looks like. Keys typed ahead over a slow line arrive together too, and must stay keys.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Shape {
    Typing,
    /// One cell that nobody would type.
    Cell,
    Column {
        is_all_figures: bool,
    },
    Table,
}

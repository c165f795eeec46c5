//! What reaches the app: keys, the mouse, pastes, and the outcomes of slow work.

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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Mouse {
    pub(crate) gesture: Gesture,
    pub(crate) x: u16,
    pub(crate) y: u16,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Gesture {
    Click,
    /// With the button held, or a click with Shift.
    Drag,
    /// With the arrow that goes the same way.
    Wheel(Motion),
}

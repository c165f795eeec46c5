//! The trace that this thread is writing.
//!
//! Recording is off by default. Only inputs and named steps start a node, and an operation records
//! only if an operand has one, so unrecorded arithmetic never looks at the recorder.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;

use super::{Node, NodeId, Step, Trace};
use crate::engine::{Outcome, Path, Text, Value};

#[derive(Default)]
pub(in super::super) struct Recorder {
    pub(super) trace: Trace,
    /// Those left since the innermost scope began.
    pub(in super::super) guards: Vec<NodeId>,
    /// Those of the page in hand on which only some results rest, the length of a table among them.
    pub(in super::super) row_guards: Vec<NodeId>,
    /// Each input cell, by page, path and year.
    pub(super) inputs: HashMap<(Text, Path, usize), NodeId>,
}

thread_local! {
    static RECORDING: Cell<bool> = const { Cell::new(false) };
    static RECORDER: RefCell<Recorder> = RefCell::default();
}

pub(crate) fn is_recording() -> bool {
    RECORDING.get()
}

/// `None` unless recording.
pub(in super::super) fn with<T>(work: impl FnOnce(&mut Recorder) -> T) -> Option<T> {
    is_recording().then(|| RECORDER.with_borrow_mut(work))
}

pub(in super::super) fn push(step: Step, value: Outcome<Value>) -> NodeId {
    let push = |Recorder { trace, .. }: &mut Recorder| {
        trace.nodes.push(Node { step, value });
        NodeId(u32::try_from(trace.nodes.len()).unwrap_or(0))
    };
    with(push).unwrap_or_default()
}

/// Runs `work` with recording on. Values from another trace must not enter it.
pub(crate) fn record<T>(work: impl FnOnce() -> T) -> (T, Trace) {
    let (outer, was_recording) = (RECORDER.take(), RECORDING.replace(true));
    let result = work();
    RECORDING.set(was_recording);
    (result, RECORDER.replace(outer).trace)
}

/// For work on which no result rests, such as a warning.
pub(crate) fn unrecorded<T>(work: impl FnOnce() -> T) -> T {
    let was_recording = RECORDING.replace(false);
    let result = work();
    RECORDING.set(was_recording);
    result
}

//! Work that is too slow for the key path, and the events that wake the loop.

use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, Sender};

use super::Key;
use crate::text::Message;

pub(crate) enum Event {
    Key(Key),
    Paste(String),
    /// Something has changed that needs a new frame.
    Wake,
    Complaint(Message),
    /// The terminal is gone, or the system asks the program to end.
    Hangup,
}

/// Each running job holds a clone.
#[derive(Clone)]
pub(crate) struct Waker(pub(super) Arc<Sender<Event>>);

impl Waker {
    pub(super) fn new() -> (Self, Receiver<Event>) {
        let (sender, receiver) = mpsc::channel();
        (Self(Arc::new(sender)), receiver)
    }

    /// False once the loop has ended.
    pub(super) fn send(&self, event: Event) -> bool {
        self.0.send(event).is_ok()
    }
}

/// What a job's thread knows of the app.
pub(crate) struct Control {
    waker: Waker,
}

impl Control {
    /// Asks for a frame, as when progress has moved.
    pub(crate) fn wake(&self) {
        self.waker.send(Event::Wake);
    }
}

/// Work on a thread of its own. Dropping it discards the outcome.
pub(crate) struct Job<T> {
    outcome: Receiver<T>,
}

impl<T: Send + 'static> Job<T> {
    pub(crate) fn start(waker: &Waker, work: impl FnOnce(&Control) -> T + Send + 'static) -> Self {
        let (sender, outcome) = mpsc::channel();
        let control = Control { waker: waker.clone() };
        let started = std::thread::Builder::new().spawn(move || {
            if sender.send(work(&control)).is_ok() {
                control.wake();
            }
        });
        if let Err(error) = started {
            waker.send(Event::Complaint(error.into()));
        }
        Self { outcome }
    }

    /// The outcome, once.
    pub(crate) fn finished(&self) -> Option<T> {
        self.outcome.try_recv().ok()
    }
}

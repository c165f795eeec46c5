//! Work that is too slow for the key path, and the events that wake the loop.

use std::panic::{self, AssertUnwindSafe};
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, Sender};

use super::{Key, Mouse};
use crate::text::Message;

pub(crate) enum Event {
    Key(Key),
    Mouse(Mouse),
    Paste(String),
    /// Text whose keys arrived together, which may be a paste too.
    Burst(String),
    /// Something has changed that needs a new frame.
    Wake,
    Complaint(Message),
    /// The system asks the program to end, by the signal with this number.
    Signal(u8),
}

/// The signal that the terminal is gone.
pub(crate) const HANGUP: u8 = 1;

/// Each running job holds a clone.
#[derive(Clone)]
pub(crate) struct Waker(pub(crate) Arc<Sender<Event>>);

impl Waker {
    pub(crate) fn new() -> (Self, Receiver<Event>) {
        let (sender, receiver) = mpsc::channel();
        (Self(Arc::new(sender)), receiver)
    }

    /// False once the loop has ended.
    pub(crate) fn send(&self, event: Event) -> bool {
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
    outcome: Receiver<Result<T, Message>>,
}

impl<T: Send + 'static> Job<T> {
    /// Work that panics, or gets no thread, ends with a message like any other that fails.
    pub(crate) fn start(
        waker: &Waker,
        work: impl FnOnce(&Control) -> Result<T, Message> + Send + 'static,
    ) -> Self {
        let (sender, outcome) = mpsc::channel();
        let (control, own_sender) = (Control { waker: waker.clone() }, sender.clone());
        let started = std::thread::Builder::new().spawn(move || {
            let outcome = panic::catch_unwind(AssertUnwindSafe(|| work(&control))).unwrap_or_else(|panic| {
                let cause =
                    panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref().copied());
                Err(Message::new("job-failed").quoting("cause", cause.unwrap_or("panic")))
            });
            if own_sender.send(outcome).is_ok() {
                control.wake();
            }
        });
        if let Err(error) = started {
            let _ = sender.send(Err(error.into()));
            waker.send(Event::Wake);
        }
        Self { outcome }
    }

    /// The outcome, once.
    pub(crate) fn finished(&self) -> Option<Result<T, Message>> {
        self.outcome.try_recv().ok()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::Language;

    #[test]
    fn a_job_that_panics_wakes_the_loop_and_says_why() {
        let (waker, events) = Waker::new();
        let job = Job::<()>::start(&waker, |_| panic::resume_unwind(Box::new("no such row")));
        assert!(matches!(events.recv(), Ok(Event::Wake)));
        let failure = job.finished().unwrap().unwrap_err();
        assert!(Language::ALL.iter().all(|language| failure.text(*language).contains("no such row")));
    }
}

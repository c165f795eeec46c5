//! An answer that is worked out off the key path, and worked out again when the question changes.

use std::sync::Arc;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use crate::session::setups::Setup;
use crate::text::Message;
use crate::tui::context::Context;
use crate::tui::input::Job;
use crate::whatif::{Answer, Question, Tool, Watch};

/// Progress is drawn this often, and work that is done sooner is never seen to be waited for.
const TICK: Duration = Duration::from_millis(100);

struct Running {
    job: Job<Answer>,
    watch: Arc<Watch>,
    began: Instant,
}

impl Drop for Running {
    fn drop(&mut self) {
        self.watch.cancel();
    }
}

#[derive(Default)]
pub(super) struct Live {
    /// The document's version and the set-up that the latest work began from.
    asked: Option<(u64, Setup)>,
    running: Option<Running>,
    /// The last to finish; it stays in view while the next is on its way.
    pub(super) outcome: Option<Result<Answer, Message>>,
}

impl Live {
    /// Starts afresh if anything has changed, and collects what has finished.
    pub(super) fn follow(&mut self, cx: &Context, setup: &Setup) {
        let version = cx.workbench.session.version();
        if self.asked.as_ref().is_none_or(|(known, asked)| *known != version || asked != setup) {
            self.asked = Some((version, setup.clone()));
            self.start(cx, setup.clone());
        }
        if let Some(outcome) = self.running.as_ref().and_then(|running| running.job.finished()) {
            (self.outcome, self.running) = (Some(outcome), None);
        }
    }

    fn start(&mut self, cx: &Context, setup: Setup) {
        let (document, mut solver) = (cx.document().clone(), cx.workbench.calculator.solver.clone());
        // These are slow, so while the user types they wait for a pause.
        let waits =
            self.outcome.is_some() && matches!(Tool::of(&setup), Some(Tool::Tornado | Tool::Optimise));
        let watch = Arc::<Watch>::default();
        let own = watch.clone();
        let job = Job::start(&cx.workbench.waker, move |control| {
            thread::scope(|scope| {
                let (_working, done) = mpsc::channel::<()>();
                thread::Builder::new().spawn_scoped(scope, move || {
                    while done.recv_timeout(TICK) == Err(RecvTimeoutError::Timeout) {
                        control.wake();
                    }
                })?;
                if waits {
                    thread::sleep(2 * TICK);
                }
                own.go_on()?;
                Question::new(&document, &setup, &mut solver)?.answer(&own)
            })
        });
        self.running = Some(Running { job, watch, began: Instant::now() });
    }

    pub(super) fn is_running(&self) -> bool {
        self.running.is_some()
    }

    /// In percent, once the work has taken long enough to be worth showing.
    pub(super) fn progress(&self) -> Option<usize> {
        self.running.as_ref().filter(|own| own.began.elapsed() >= TICK).map(|own| own.watch.percent_done())
    }

    pub(super) fn answer(&self) -> Option<&Answer> {
        self.outcome.as_ref()?.as_ref().ok()
    }

    /// What was on show goes too, as it answers an older question.
    pub(super) fn cancel(&mut self) {
        (self.running, self.outcome) = (None, Some(Err(Message::new("whatif-stopped"))));
    }

    pub(super) fn restart(&mut self) {
        *self = Self::default();
    }
}

//! Changes to a student's record: the work, the name, the seed, and starting over.

use std::sync::Arc;

use crate::session::progress::{Progress, Work};
use crate::text::Message;
use crate::tui::App;
use crate::tui::widgets::{Prompt, Question};

const LONGEST_TEXT: usize = 60;

impl App {
    pub(super) fn progress(&self) -> &Arc<Progress> {
        &self.document().progress
    }

    pub(super) fn change_progress(&mut self, change: impl FnOnce(&mut Progress)) {
        self.change(|document| change(Arc::make_mut(&mut document.progress)));
    }

    /// An exercise with nothing entered has no record, so that it does not count as started.
    pub(super) fn change_work(&mut self, id: &str, change: impl FnOnce(&mut Work)) {
        self.change_progress(|progress| {
            let mut work = progress.work.remove(id).unwrap_or_default();
            change(&mut work);
            progress.work.extend((work != Work::default()).then(|| (id.to_owned(), work)));
            progress.current = id.to_owned();
        });
    }
}

fn checked(typed: &str) -> Result<String, Message> {
    let fits = typed.trim().chars().count() <= LONGEST_TEXT;
    if fits {
        Ok(typed.trim().to_owned())
    } else {
        Err(Message::new("lab-too-long").with("limit", LONGEST_TEXT))
    }
}

pub(super) fn ask_name(app: &mut App) {
    let prompt = Prompt::new(app.say("lab-student"), &app.progress().student, |app, typed| {
        checked(typed).map(|name| app.change_progress(|progress| progress.student = name))
    });
    app.open_dialog(prompt.noting(Message::new("lab-student-note")));
}

/// Work on other figures would be marked wrong, so a new seed starts over.
pub(super) fn ask_seed(app: &mut App) {
    let prompt = Prompt::new(app.say("lab-seed"), &app.progress().seed, |app, typed| {
        let seed = checked(typed)?;
        let is_same = seed.to_lowercase() == app.progress().seed.trim().to_lowercase();
        if is_same || app.progress().work.is_empty() {
            app.change_progress(|progress| progress.seed = seed);
        } else {
            confirm(app, Message::new("lab-ask-seed"), move |progress| {
                progress.seed.clone_from(&seed);
                progress.work.clear();
            });
        }
        Ok(())
    });
    app.open_dialog(prompt.noting(Message::new("lab-seed-note")));
}

pub(super) fn reset_all(app: &mut App) {
    let ids = app.progress().work.keys().cloned().collect();
    reset(app, ids, Message::new("lab-ask-reset-all"));
}

/// Forgets the work on the exercises `ids`, if the answer to `question` is yes.
pub(super) fn reset(app: &mut App, ids: Vec<String>, question: Message) {
    if ids.iter().any(|id| app.progress().work.contains_key(id)) {
        confirm(app, question, move |progress| ids.iter().for_each(|id| _ = progress.work.remove(id)));
    } else {
        app.tell(Message::new("lab-nothing-to-reset"));
    }
}

fn confirm(app: &mut App, question: Message, reset: impl Fn(&mut Progress) + 'static) {
    let reset = move |app: &mut App| app.change_progress(&reset);
    app.open_dialog(Question::new(question).or_cancel().answer("lab-answer-reset", reset));
}

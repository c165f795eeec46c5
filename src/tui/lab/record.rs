//! Changes to a student's record: the work, the name, the seed, and starting over.

use std::sync::Arc;

use crate::lab::Listed;
use crate::session::progress::{Progress, Work};
use crate::text::Message;
use crate::tui::context::{Context, Prompt, Question};

const LONGEST_TEXT: usize = 60;

pub(super) fn change_progress(cx: &mut Context, change: impl FnOnce(&mut Progress)) {
    cx.workbench.change(|document| change(Arc::make_mut(&mut document.progress)));
}

/// An exercise with nothing entered has no record, so that it does not count as started.
pub(super) fn change_work(cx: &mut Context, id: &str, change: impl FnOnce(&mut Work)) {
    change_progress(cx, |progress| {
        let mut work = progress.work.remove(id).unwrap_or_default();
        change(&mut work);
        progress.work.extend((work != Work::default()).then(|| (id.to_owned(), work)));
        progress.current = id.to_owned();
    });
}

fn checked(typed: &str) -> Result<String, Message> {
    let fits = typed.trim().chars().count() <= LONGEST_TEXT;
    if fits {
        Ok(typed.trim().to_owned())
    } else {
        Err(Message::new("lab-too-long").with("limit", LONGEST_TEXT))
    }
}

pub(super) fn ask_name(cx: &mut Context) {
    let prompt = Prompt::new(cx.say("lab-student"), &cx.document().progress.student, |cx, typed| {
        checked(typed).map(|name| change_progress(cx, |progress| progress.student = name))
    });
    cx.open_dialog(prompt.noting(Message::new("lab-student-note")));
}

/// Work on other figures would be marked wrong, so a new seed starts over.
pub(super) fn ask_seed(cx: &mut Context) {
    let prompt = Prompt::new(cx.say("lab-seed"), &cx.document().progress.seed, |cx, typed| {
        let seed = checked(typed)?;
        let is_same = seed.to_lowercase() == cx.document().progress.seed.trim().to_lowercase();
        if is_same || cx.document().progress.work.is_empty() {
            change_progress(cx, |progress| progress.seed = seed);
        } else {
            confirm(cx, Message::new("lab-ask-seed"), move |progress| {
                progress.seed.clone_from(&seed);
                progress.work.clear();
            });
        }
        Ok(())
    });
    cx.open_dialog(prompt.noting(Message::new("lab-seed-note")));
}

pub(super) fn reset_all(cx: &mut Context) {
    let ids = cx.document().progress.work.keys().cloned().collect();
    reset(cx, ids, Message::new("lab-ask-reset-all"));
}

/// Forgets the work on the exercises `ids`, if the answer to `question` is yes.
pub(super) fn reset(cx: &mut Context, ids: Vec<String>, question: Message) {
    if ids.iter().any(|id| cx.document().progress.work.contains_key(id)) {
        confirm(cx, question, move |progress| ids.iter().for_each(|id| _ = progress.work.remove(id)));
    } else {
        cx.tell(Message::new("lab-nothing-to-reset"));
    }
}

fn confirm(cx: &mut Context, question: Message, reset: impl Fn(&mut Progress) + 'static) {
    let reset = move |cx: &mut Context| change_progress(cx, &reset);
    cx.open_dialog(Question::new(question).or_cancel().answer("lab-answer-reset", reset));
}

pub(super) fn reset_exercise(cx: &mut Context, listed: &Listed) {
    let question = Message::new("lab-ask-reset").with_both("title", |own| listed.exercise.title.text(own));
    reset(cx, vec![listed.id.clone()], question);
}

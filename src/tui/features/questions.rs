//! A new session from a question.

use std::rc::Rc;

use super::files;
use crate::session::questions;
use crate::text::{Language, Message};
use crate::tui::context::{Action, Command, Context, Item, Picker};
use crate::tui::input::Key;

pub(crate) const COMMANDS: &[Command] = &[
    Command::new("new-question", &[Key::Alt('q'), Key::ShiftF(3)], choose),
    Command::new("edit-answer", &[], edit_answer),
];

/// Each question's id, with what begins it.
pub(super) fn offers() -> impl Iterator<Item = (String, Action)> {
    questions::ids().into_iter().map(|id| {
        let own = id.clone();
        let action: Action = Rc::new(move |cx| {
            let id = own.clone();
            files::guarded(cx, move |cx| begin(cx, &id));
        });
        (id, action)
    })
}

pub(super) fn items(language: Language) -> impl Iterator<Item = Item> {
    offers().map(move |(id, begin)| {
        let words = Language::ALL.map(|own| own.say(&format!("question-{id}.words")));
        Item::new(questions::title(&id, language), move |cx| begin(cx))
            .also_named([questions::title(&id, language.other())])
            .also_named(words.iter().flat_map(|list| list.split(", ").map(str::to_owned)).collect::<Vec<_>>())
            .status(language.say(&format!("question-{id}.about")))
    })
}

fn choose(cx: &mut Context) {
    cx.open_dialog(Picker::new(cx.say("command-new-question"), items(cx.workbench.language).collect()));
}

fn edit_answer(cx: &mut Context) {
    if !cx.workbench.shown.has_backstage() {
        return cx.tell(Message::new("question-not-here"));
    }
    cx.workbench.shown.toggle_backstage();
    cx.workbench.settle_cursor();
}

/// A question about a firm first asks for its statements.
fn begin(cx: &mut Context, id: &str) -> Result<(), Message> {
    let (document, cursor) = questions::begin(id, cx.workbench.language)?;
    let is_about_a_firm =
        document.pages.iter().any(|page| page.sheet.inputs().iter().any(|table| table.shared));
    files::replace_session(cx, document, &cursor, None);
    cx.tell(Message::new(if is_about_a_firm { "question-import" } else { "question-begun" }));
    if is_about_a_firm {
        cx.press(Key::F(11));
    }
    Ok(())
}

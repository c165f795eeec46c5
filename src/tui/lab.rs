//! The lab: the course, one exercise at a time, and the glossary.
//!
//! Its screens are dialogs that cover the workbench. An exercise is never a page of the session, so no
//! command, link or export can reach its results.

mod assignment;
mod controls;
mod desk;
mod glossary;
mod model;
mod overview;
mod packs;
mod reading;
mod record;
mod solve;
mod story;
#[cfg(test)]
mod tests;
mod worksheet;

use self::assignment::Way;
use self::desk::Desk;
use self::overview::Overview;
use crate::lab::{Course, Listed};
use crate::text::Message;
use crate::tui::context::{Command, Context, Item};
use crate::tui::input::Key;

pub(super) use self::packs::open_pack;
/// Some terminals keep F10 for their menu, and tmux keeps Ctrl+B.
const KEYS: &[Key] = &[Key::F(10), Key::Ctrl('b')];
/// The keys that lead into the lab also lead a step out of it.
const BACK: &[Key] = &[Key::Esc, KEYS[0], KEYS[1]];

pub(super) const COMMANDS: &[Command] = &[
    Command::new("lab", KEYS, open_lab),
    Command::new("glossary", &[], glossary::open),
    Command::new("lab-student", &[], record::ask_name),
    Command::new("lab-seed", &[], record::ask_seed),
    Command::new("lab-reset", &[], record::reset_all),
    Command::new("lab-open-pack", &[], packs::choose),
    Command::new("lab-close-pack", &[], packs::choose_to_close),
    Command::new("lab-draft", &[], packs::draft),
];

/// What the palette finds besides worksheets and commands.
pub(super) fn palette_items(cx: &Context) -> Vec<Item> {
    // The lab changes the session, which must wait for the formula being pointed for.
    if cx.workbench.pointing.is_some() {
        return Vec::new();
    }
    findable(cx, &packs::course(cx).0, Way::Solve)
}

/// Each label opens with its kind, so that a worksheet of the same name is found first.
fn findable(cx: &Context, course: &Course, way: Way) -> Vec<Item> {
    let mut items = Vec::new();
    for chapter in &course.chapters {
        for listed in chapter.exercises.iter() {
            let [own, other] = [cx.workbench.language, cx.workbench.language.other()].map(|language| {
                Message::new("lab-found-exercise")
                    .with("title", listed.exercise.title.text(language))
                    .text(language)
            });
            let (course, found) = (course.clone(), listed.clone());
            let item = Item::new(own, move |cx| open_exercise(cx, &course, &found, way));
            items.push(
                item.detail(chapter.title(cx.workbench.language))
                    .also_named([other])
                    .about(listed.id.clone()),
            );
        }
    }
    items.extend(glossary::items(cx, true));
    items
}

/// Takes the place of whatever the lab shows. An exercise that cannot be set says why, in the course.
fn open_exercise(cx: &mut Context, course: &Course, listed: &Listed, way: Way) {
    cx.close_dialogs();
    match Desk::new(cx, course, listed, way) {
        Ok(desk) => cx.open_dialog(desk),
        Err(fault) => {
            open_course(cx, &listed.id);
            cx.complain(fault.at(&listed.id));
        }
    }
}

fn open_lab(cx: &mut Context) {
    open_course(cx, &cx.document().progress.current.clone());
}

/// With the cursor on the exercise `id`, or else on the first chapter.
fn open_course(cx: &mut Context, id: &str) {
    let (course, complaint) = packs::course(cx);
    complaint.into_iter().for_each(|complaint| cx.complain(complaint));
    cx.close_dialogs();
    cx.open_dialog(Overview::new(course, &cx.document().progress, id));
}

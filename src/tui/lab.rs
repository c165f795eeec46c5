//! The lab: the course, one exercise at a time, and the glossary.
//!
//! Its screens are dialogs that cover the workbench. An exercise is never a page of the session, so no
//! command, link or export can reach its results.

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

use self::desk::Way;
use super::widgets::Item;
use super::{App, Command, Key};
use crate::lab::Course;
use crate::text::Message;

/// Some terminals keep F10 for their menu, and tmux keeps Ctrl+B.
const KEYS: &[Key] = &[Key::F(10), Key::Ctrl('b')];
/// The keys that lead into the lab also lead a step out of it.
const BACK: &[Key] = &[Key::Esc, KEYS[0], KEYS[1]];

pub(super) const COMMANDS: &[Command] = &[
    Command::new("lab", KEYS, App::open_lab),
    Command::new("glossary", &[], glossary::open),
    Command::new("lab-student", &[], record::ask_name),
    Command::new("lab-seed", &[], record::ask_seed),
    Command::new("lab-reset", &[], record::reset_all),
    Command::new("lab-open-pack", &[], packs::choose),
    Command::new("lab-close-pack", &[], packs::choose_to_close),
    Command::new("lab-draft", &[], packs::draft),
];

/// What the palette finds besides worksheets and commands.
pub(super) fn palette_items(app: &App) -> Vec<Item> {
    // The lab changes the session, which must wait for the formula being pointed for.
    if app.pointing.is_some() {
        return Vec::new();
    }
    findable(app, &packs::course(app).0, Way::Solve)
}

/// Each label opens with its kind, so that a worksheet of the same name is found first.
fn findable(app: &App, course: &Course, way: Way) -> Vec<Item> {
    let mut items = Vec::new();
    for chapter in &course.chapters {
        for listed in chapter.exercises.iter() {
            let [own, other] = [app.language, app.language.other()].map(|language| {
                Message::new("lab-found-exercise")
                    .with("title", listed.exercise.title.text(language))
                    .text(language)
            });
            let (course, found) = (course.clone(), listed.clone());
            let item = Item::new(own, move |app| app.open_exercise(&course, &found, way));
            items.push(item.detail(chapter.title(app.language)).also_named([other]).about(listed.id.clone()));
        }
    }
    items.extend(glossary::items(app, true));
    items
}

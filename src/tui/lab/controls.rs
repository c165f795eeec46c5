//! The commands of one screen of the lab. One table feeds its keys, hint line, help and palette.

use crate::tui::background::Event;
use crate::tui::widgets::{Item, Passage};
use crate::tui::{App, Hint, Key, Reply};

pub(super) struct Control<Screen> {
    /// Its name is the message `lab-do-ID`, and its word in the hint line that message's `.hint`.
    pub(super) id: &'static str,
    keys: &'static [Key],
    pub(super) run: fn(&mut Screen, &mut App) -> Reply,
}

impl<Screen> Control<Screen> {
    pub(super) const fn new(
        id: &'static str,
        keys: &'static [Key],
        run: fn(&mut Screen, &mut App) -> Reply,
    ) -> Self {
        Self { id, keys, run }
    }

    fn message(&self) -> String {
        format!("lab-do-{}", self.id)
    }
}

pub(super) fn bound_to<Screen>(controls: &[Control<Screen>], key: Key) -> Option<&Control<Screen>> {
    controls.iter().find(|control| control.keys.contains(&key))
}

pub(super) fn hints<Screen>(app: &App, controls: &[Control<Screen>], ids: &[&str]) -> Vec<Hint> {
    let hint = |id: &&str| {
        let control = controls.iter().find(|control| control.id == *id)?;
        Some(Hint {
            key: control.keys.first()?.brief(),
            text: app.say(&format!("{}.hint", control.message())),
        })
    };
    ids.iter().filter_map(hint).collect()
}

/// `others` are the keys that are no commands, with the ids of what they do.
pub(super) fn help<Screen>(app: &App, others: &[(&str, &str)], controls: &[Control<Screen>]) -> Vec<Passage> {
    let others = others.iter().map(|(keys, id)| Passage::Pair((*keys).to_owned(), app.say(id)));
    let own = controls.iter().map(|control| {
        let keys: Vec<_> = control.keys.iter().map(Key::to_string).collect();
        Passage::Pair(keys.join(", "), app.say(&control.message()))
    });
    let general = Passage::Pair("Ctrl+S, L, Q".to_owned(), app.say("lab-keys-general"));
    [Passage::Heading(app.say("lab-keys"))].into_iter().chain(others).chain(own).chain([general]).collect()
}

/// Choosing one presses its key on the screen under the palette.
pub(super) fn items<Screen>(app: &App, controls: &[Control<Screen>]) -> Vec<Item> {
    let item = |control: &Control<Screen>| {
        let key = *control.keys.first()?;
        let item = Item::new(app.say(&control.message()), move |app| app.handle(Event::Key(key)));
        Some(item.detail(key.to_string()).also_named([app.language.other().say(&control.message())]))
    };
    controls.iter().filter(|control| control.id != "find").filter_map(item).collect()
}

/// For a control that only opens something over its screen.
pub(super) fn staying(app: &mut App, act: impl FnOnce(&mut App)) -> Reply {
    act(app);
    Reply::Stay
}

//! The commands of one screen of the lab. One table feeds its keys, hint line, help and palette.

use crate::tui::context::{Context, Item};
use crate::tui::input::Key;
use crate::tui::widgets::{Hint, Passage, Reply};

pub(super) struct Control<Screen> {
    /// Its name is the message `lab-do-ID`, and its word in the hint line that message's `.hint`.
    pub(super) id: &'static str,
    keys: &'static [Key],
    pub(super) run: fn(&mut Screen, &mut Context) -> Reply,
}

impl<Screen> Control<Screen> {
    pub(super) const fn new(
        id: &'static str,
        keys: &'static [Key],
        run: fn(&mut Screen, &mut Context) -> Reply,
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

pub(super) fn hints<Screen>(controls: &[Control<Screen>], ids: &[&str]) -> Vec<Hint> {
    let hint = |id: &&str| {
        let control = controls.iter().find(|control| control.id == *id)?;
        Some(Hint::Key(control.keys.first()?.brief(), format!("{}.hint", control.message())))
    };
    ids.iter().filter_map(hint).collect()
}

/// `others` are the keys that are no commands, with the ids of what they do.
pub(super) fn help<Screen>(
    cx: &Context,
    others: &[(&str, &str)],
    controls: &[Control<Screen>],
) -> Vec<Passage> {
    let others = others.iter().map(|(keys, id)| Passage::Pair((*keys).to_owned(), cx.say(id)));
    let own = controls.iter().map(|control| {
        let keys: Vec<_> = control.keys.iter().map(Key::to_string).collect();
        Passage::Pair(keys.join(", "), cx.say(&control.message()))
    });
    let general = Passage::Pair("Ctrl+S, L, Q".to_owned(), cx.say("lab-keys-general"));
    [Passage::Heading(cx.say("lab-keys"))].into_iter().chain(others).chain(own).chain([general]).collect()
}

/// Choosing one presses its key on the screen under the palette.
pub(super) fn items<Screen>(cx: &Context, controls: &[Control<Screen>]) -> Vec<Item> {
    let item = |control: &Control<Screen>| {
        let key = *control.keys.first()?;
        let item = Item::new(cx.say(&control.message()), move |cx| cx.press(key));
        Some(item.detail(key.to_string()).also_named([cx.workbench.language.other().say(&control.message())]))
    };
    controls.iter().filter(|control| control.id != "find").filter_map(item).collect()
}

/// For a control that only opens something over its screen.
pub(super) fn staying(cx: &mut Context, act: impl FnOnce(&mut Context)) -> Reply {
    act(cx);
    Reply::Stay
}

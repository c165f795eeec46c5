//! Looks terms up in either language.

use crate::lab::glossary::{self, Term};
use crate::text::{Labels, Language, Message};
use crate::topics;
use crate::tui::App;
use crate::tui::widgets::{Item, Passage, Picker, Reader};

pub(super) fn open(app: &mut App) {
    app.open_dialog(Picker::new(app.say("command-glossary"), items(app, false)));
}

/// In the order of the alphabet. Among other things, an item says that it is a term.
pub(super) fn items(app: &App, is_among_others: bool) -> Vec<Item> {
    let mut terms: Vec<_> = glossary::terms().iter().collect();
    terms.sort_by_cached_key(|term| crate::text::plain::fold(&term.name.text(app.language)));
    let item = |term: &'static Term| {
        let [own, other] = [app.language, app.language.other()].map(|language| {
            let name = term.name.text(language);
            if is_among_others {
                Message::new("lab-found-term").with("name", name).text(language)
            } else {
                name
            }
        });
        Item::new(own, move |app| {
            app.open_dialog(Reader::new("command-glossary", move |app| entry(app, term)))
        })
        .detail(term.name.text(app.language.other()))
        .also_named([other])
        .status(term.meaning.text(app.language))
    };
    terms.into_iter().map(item).collect()
}

fn entry(app: &App, term: &Term) -> Vec<Passage> {
    let told = |language: Language| {
        [Passage::Heading(term.name.text(language)), Passage::Text(term.meaning.text(language))]
    };
    let sheet = topics::find(&term.sheet).map(|sheet| {
        [Passage::Heading(app.say("lab-sheet")), Passage::Text(Labels::new(sheet, app.language).title())]
    });
    [told(app.language), told(app.language.other())].into_iter().chain(sheet).flatten().collect()
}

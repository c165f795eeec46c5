//! Looks terms up in either language.

use crate::lab::glossary::{self, Term};
use crate::text::{Labels, Language, Message};
use crate::topics;
use crate::tui::context::{Context, Item, Picker, Reader};
use crate::tui::widgets::Passage;

pub(super) fn open(cx: &mut Context) {
    cx.open_dialog(Picker::new(cx.say("command-glossary"), items(cx, false)));
}

/// In the order of the alphabet. Among other things, an item says that it is a term.
pub(super) fn items(cx: &Context, is_among_others: bool) -> Vec<Item> {
    let mut terms: Vec<_> = glossary::terms().iter().collect();
    terms.sort_by_cached_key(|term| crate::text::plain::fold(&term.name.text(cx.workbench.language)));
    let item = |term: &'static Term| {
        let [own, other] = [cx.workbench.language, cx.workbench.language.other()].map(|language| {
            let name = term.name.text(language);
            if is_among_others {
                Message::new("lab-found-term").with("name", name).text(language)
            } else {
                name
            }
        });
        Item::new(own, move |cx| cx.open_dialog(Reader::new("command-glossary", move |cx| entry(cx, term))))
            .detail(term.name.text(cx.workbench.language.other()))
            .also_named([other])
            .status(term.meaning.text(cx.workbench.language))
    };
    terms.into_iter().map(item).collect()
}

fn entry(cx: &Context, term: &Term) -> Vec<Passage> {
    let told = |language: Language| {
        [Passage::Heading(term.name.text(language)), Passage::Text(term.meaning.text(language))]
    };
    let sheet = topics::find(&term.sheet).map(|sheet| {
        [
            Passage::Heading(cx.say("lab-sheet")),
            Passage::Text(Labels::new(sheet, cx.workbench.language).title()),
        ]
    });
    [told(cx.workbench.language), told(cx.workbench.language.other())]
        .into_iter()
        .chain(sheet)
        .flatten()
        .collect()
}

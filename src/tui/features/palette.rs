//! Finds any worksheet or command by its name in either language.

use super::{files, questions};
use crate::text::{Labels, Language};
use crate::topics::PANES;
use crate::tui::context::{Context, Item, Picker};
use crate::tui::lab;

pub(crate) fn open_palette(cx: &mut Context) {
    let language = cx.workbench.language;
    let copies = cx.document().pages.iter().filter(|page| *page.name != *page.sheet.id).map(|page| {
        let name = page.name.clone();
        Item::new(page.title(&Labels::new(page.sheet, language)), move |cx| cx.workbench.go_to_page(&name))
            .detail(cx.say("palette-in-session"))
    });
    let sheets = PANES.iter().flat_map(|pane| pane.sheets.iter().map(move |sheet| (pane, sheet))).map(
        |(pane, sheet)| {
            let [own, other] = [language, language.other()].map(|language| Labels::new(sheet, language));
            let panes = Language::ALL.map(|language| pane.title(language)).join(" ");
            Item::new(own.title(), move |cx| cx.workbench.visit(sheet))
                .detail(pane.title(language))
                .also_named([own.short_name(), other.short_name(), other.title(), sheet.id.to_owned()])
                .also_named(words(sheet.id))
                .about(format!("{panes} {} {}", own.say("sheet-purpose"), other.say("sheet-purpose")))
                .status(own.say("sheet-purpose"))
        },
    );
    let commands = cx.commands().filter(|command| command.id != "find").map(|command| {
        Item::new(command.name(language), |cx| command.give(cx))
            .detail(command.keys.first().map(ToString::to_string).unwrap_or_default())
            .also_named([command.name(language.other())])
            .also_named(words(command.id))
    });
    let items = copies
        .chain(sheets)
        .chain(commands)
        .chain(questions::items(language).map(|item| item.detail(cx.say("question-kind"))))
        .chain(files::sample_items(language))
        .chain(lab::palette_items(cx).into_iter().map(Item::minor))
        .collect();
    cx.open_dialog(Picker::new(cx.say("command-find"), items));
}

/// What else people call a worksheet or a command, in both languages.
fn words(id: &str) -> Vec<String> {
    let lists = Language::ALL.into_iter().filter_map(|language| language.find(&format!("words-{id}")));
    lists.flat_map(|list| list.split(", ").map(str::to_owned).collect::<Vec<_>>()).collect()
}

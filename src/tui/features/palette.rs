//! Finds any worksheet or command by its name in either language.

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
                .about(format!("{panes} {} {}", own.say("sheet-purpose"), other.say("sheet-purpose")))
                .status(own.say("sheet-purpose"))
        },
    );
    let commands = cx.commands().filter(|command| command.id != "find").map(|command| {
        Item::new(command.name(language), |cx| command.give(cx))
            .detail(command.keys.first().map(ToString::to_string).unwrap_or_default())
            .also_named([command.name(language.other())])
    });
    let items = copies.chain(sheets).chain(commands).chain(lab::palette_items(cx)).collect();
    cx.open_dialog(Picker::new(cx.say("command-find"), items));
}

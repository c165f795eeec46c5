//! Finds any worksheet or command by its name in either language.

use super::widgets::{Item, Picker};
use super::{App, commands, lab};
use crate::text::{Labels, Language};
use crate::topics::PANES;

impl App {
    pub(super) fn open_palette(&mut self) {
        let language = self.language;
        let copies = self.document().pages.iter().filter(|page| *page.name != *page.sheet.id).map(|page| {
            let name = page.name.clone();
            Item::new(page.title(&Labels::new(page.sheet, language)), move |app| app.go_to_page(&name))
                .detail(self.say("palette-in-session"))
        });
        let sheets = PANES.iter().flat_map(|pane| pane.sheets.iter().map(move |sheet| (pane, sheet))).map(
            |(pane, sheet)| {
                let [own, other] = [language, language.other()].map(|language| Labels::new(sheet, language));
                let panes = Language::ALL.map(|language| pane.title(language)).join(" ");
                Item::new(own.title(), move |app| app.visit(sheet))
                    .detail(pane.title(language))
                    .also_named([own.short_name(), other.short_name(), other.title(), sheet.id.to_owned()])
                    .about(format!("{panes} {} {}", own.say("sheet-purpose"), other.say("sheet-purpose")))
                    .status(own.say("sheet-purpose"))
            },
        );
        let commands = commands::all().filter(|command| command.id != "find").map(|command| {
            Item::new(command.name(language), |app| app.run(command))
                .detail(command.keys.first().map(ToString::to_string).unwrap_or_default())
                .also_named([command.name(language.other())])
        });
        let items = copies.chain(sheets).chain(commands).chain(lab::palette_items(self)).collect();
        self.open_dialog(Picker::new(self.say("command-find"), items));
    }
}

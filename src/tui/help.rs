//! Help on the field under the cursor, on its worksheet, and on the keys.

use std::any::Any;

use super::App;
use super::commands::{GRID_KEYS, GROUPS};
use super::widgets::{Passage, Reader};
use crate::text::law;
use crate::text::{Message, Side, write};

impl App {
    pub(super) fn open_help(&mut self) {
        if self.dialogs.pop_if(|top| (top.as_ref() as &dyn Any).is::<Reader>()).is_none() {
            self.open_dialog(Reader::new("command-help", |app| {
                [app.field_help(), app.sheet_help(), app.key_help()].concat()
            }));
        }
    }

    fn field_help(&self) -> Vec<Passage> {
        let Some((address, field)) =
            self.address().and_then(|address| Some((address.clone(), address.field(self.document())?)))
        else {
            return Vec::new();
        };
        let (labels, is_input) = (&self.shown.labels, address.side == Side::Input);
        let options =
            field.options.iter().map(|id| labels.option(address.side, address.path, id)).collect::<Vec<_>>();
        let facts = [
            ("help-range", write::range(field, self.language).filter(|_| is_input)),
            ("help-options", Some(options.join(", ")).filter(|options| !options.is_empty())),
            (
                "help-default",
                field
                    .default
                    .as_ref()
                    .filter(|_| is_input)
                    .map(|value| labels.value(Side::Input, address.path, value)),
            ),
            ("help-usual", labels.usual(address.path).filter(|_| !is_input)),
            ("help-name", Some(address.reference(self.document(), "").to_string())),
        ];
        let facts = facts.into_iter().filter_map(|(id, text)| Some(Passage::Pair(self.say(id), text?)));
        let heading = Passage::Heading(labels.field(address.side, address.path));
        [heading]
            .into_iter()
            .chain(labels.help(address.side, address.path).map(Passage::Text))
            .chain(facts)
            .collect()
    }

    fn sheet_help(&self) -> Vec<Passage> {
        let labels = &self.shown.labels;
        let mut passages = vec![Passage::Heading(labels.title()), Passage::Text(labels.say("sheet-purpose"))];
        if labels.sheet.applies_law() {
            passages.push(Passage::Text(
                Message::new("help-law").with("year", self.document().law_year.0).text(self.language),
            ));
            let caveat = law::caveat(self.document().law_year);
            passages.extend(caveat.map(|caveat| Passage::Text(caveat.text(self.language))));
        }
        let note = self.page().map(|page| page.note.to_string()).unwrap_or_default();
        let warnings: Vec<_> = self.shown.solution.warnings(labels);
        let lists = [
            ("help-note", note),
            ("help-warnings", if self.hides_results() { String::new() } else { warnings.join("\n") }),
            ("help-conventions", labels.say("sheet-conventions")),
            ("help-pitfalls", labels.say("sheet-pitfalls")),
        ];
        for (heading, text) in lists.into_iter().filter(|(_, text)| !text.is_empty()) {
            passages.push(Passage::Heading(self.say(heading)));
            passages.extend(text.lines().map(|line| Passage::Bullet(line.to_owned())));
        }
        passages
    }

    fn key_help(&self) -> Vec<Passage> {
        let mut passages = vec![Passage::Heading(self.say("group-grid"))];
        passages.extend(GRID_KEYS.iter().map(|(keys, id)| Passage::Pair((*keys).to_owned(), self.say(id))));
        for (group, tables) in GROUPS {
            passages.push(Passage::Heading(self.say(&format!("group-{group}"))));
            passages.extend(tables.iter().copied().flatten().map(|command| {
                let keys =
                    if command.keys.is_empty() { "Ctrl+P …".to_owned() } else { command.key_names() };
                Passage::Pair(keys, command.name(self.language))
            }));
        }
        passages
    }
}

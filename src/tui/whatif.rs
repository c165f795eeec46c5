//! Goal seek, data tables, the tornado chart, simulation, and scenarios side by side.
//!
//! A tool is set up in a dialog. Goal seek answers there; the others answer in a panel, which
//! follows the worksheet as the user types.

mod compare;
mod form;
mod live;
mod matrix;
mod panel;
#[cfg(test)]
mod tests;
mod views;

use self::form::Form;
use self::panel::Panel;
use super::cursor::Region;
use super::widgets::{Item, Picker};
use super::{App, Command, Key};
use crate::session::Place;
use crate::session::setups::Setup;
use crate::text::Message;
use crate::whatif::{Quantity, Tool, start};

pub(super) const COMMANDS: &[Command] = &[
    Command::new("seek", &[Key::Ctrl('g')], |app| app.open_tool(Tool::Seek)),
    Command::new("whatif", &[Key::F(9)], App::choose_tool),
    Command::new("sweep", &[], |app| app.open_tool(Tool::Sweep)),
    Command::new("tornado", &[], |app| app.open_tool(Tool::Tornado)),
    Command::new("simulate", &[], |app| app.open_tool(Tool::Simulate)),
    Command::new("compare", &[], App::compare_scenarios),
];

impl App {
    /// The tools, and then the session's saved set-ups.
    fn choose_tool(&mut self) {
        let (language, document) = (self.language, self.document().clone());
        let described = |item: Item, id: &str| item.status(language.say(&format!("command-{id}.about")));
        let tools = Tool::ALL.map(|tool| {
            let item = Item::new(tool.title(language), move |app| app.open_tool(tool));
            described(item.also_named([tool.title(language.other())]), tool.id())
        });
        let compare = described(Item::new(self.say("whatif-compare"), Self::compare_scenarios), "compare");
        let mut items: Vec<_> = tools.into_iter().chain([compare]).collect();
        for (index, setup) in document.setups.setups.iter().enumerate() {
            let Some(tool) = Tool::of(setup) else { continue };
            let mut names = setup.places().map(|place| {
                let found = Quantity::at(&document, place, &mut self.calculator.solver);
                found.map_or_else(|_| "?".to_owned(), |own| own.name.label(language).to_owned())
            });
            let label = format!("» {}: {}", tool.title(language), names.next().unwrap_or_default());
            let item = Item::new(label, move |app| app.resume(tool, index));
            items.push(
                item.detail(names.take(4).collect::<Vec<_>>().join(", ")).status(self.say("whatif-saved")),
            );
        }
        self.open_dialog(Picker::new(self.say("command-whatif"), items));
    }

    /// Takes up the saved set-up that names the cell under the cursor, or else begins one from that cell.
    fn open_tool(&mut self, tool: Tool) {
        let (document, is_in_panel) = (self.document().clone(), self.view.focus == Region::Panel);
        let watched = self.panel::<Panel>().filter(|_| is_in_panel).map(|panel| panel.setup.result.clone());
        let cursor = watched.unwrap_or_else(|| self.place());
        let last_input = self.last_input();
        let fresh = start::setup(tool, &document, &cursor, last_input.as_ref(), &mut self.calculator.solver);
        let saved = |suits: &dyn Fn(&Setup) -> bool| {
            document.setups.setups.iter().enumerate().rfind(|(_, own)| own.tool == fresh.tool && suits(own))
        };
        let names = |setup: &Setup, place: &Place| setup.places().any(|own| own == place);
        let same_result = saved(&|own| own.result == fresh.result);
        match (saved(&|own| names(own, &cursor)), same_result, tool) {
            (Some((index, _)), ..) => self.resume(tool, index),
            (_, Some((index, _)), _) if !names(&fresh, &cursor) => self.resume(tool, index),
            // A result keeps one goal, and one simulation that the input under the cursor joins.
            (_, Some((index, setup)), Tool::Seek | Tool::Simulate) => {
                let mut setup = setup.clone();
                setup.vary.retain(|_| tool == Tool::Simulate);
                setup.vary.extend(fresh.vary);
                Form::open(self, tool, setup, Some(index));
            }
            _ => Form::open(self, tool, fresh, None),
        }
    }

    fn resume(&mut self, tool: Tool, index: usize) {
        let Some(setup) = self.document().setups.setups.get(index).cloned() else {
            return;
        };
        if tool == Tool::Seek {
            Form::open(self, tool, setup, Some(index));
        } else {
            self.open_panel(Panel::new(tool, index, setup));
        }
    }

    /// Stops the panel's work from outside the panel. False if it has none.
    pub(super) fn cancel_whatif(&mut self) -> bool {
        let is_stopped = self.panel::<Panel>().is_some_and(Panel::cancel);
        if is_stopped {
            self.tell(Message::new("whatif-cancelled"));
        }
        is_stopped
    }

    fn remove_setup(&mut self, index: usize) {
        self.change(|document| {
            let setups = &mut std::sync::Arc::make_mut(&mut document.setups).setups;
            if index < setups.len() {
                setups.remove(index);
            }
        });
        self.tell(Message::new("whatif-removed"));
    }

    fn compare_scenarios(&mut self) {
        if self.document().scenarios.is_empty() {
            self.tell(Message::new("compare-begin"));
        } else {
            self.open_dialog(compare::SideBySide::new(self));
        }
    }
}

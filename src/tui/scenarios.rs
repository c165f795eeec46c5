//! Commands on scenarios.

use super::widgets::{Item, Picker, Prompt, Question};
use super::{App, Command, Key};
use crate::session::{Document, Scenario};
use crate::text::{Message, plain};

pub(super) const COMMANDS: &[Command] = &[
    Command::new("next-scenario", &[Key::F(5)], App::next_scenario),
    Command::new("choose-scenario", &[], App::choose_scenario),
    Command::new("new-scenario", &[], App::new_scenario),
    Command::new("rename-scenario", &[], App::rename_scenario),
    Command::new("remove-scenario", &[], App::remove_scenario),
    Command::new("revert-to-base", &[], App::revert_to_base),
];

impl App {
    /// The name of a scenario by its position; `None` is the base.
    pub(crate) fn scenario_name(&self, position: Option<usize>) -> String {
        match position.and_then(|position| self.document().scenarios.get(position)) {
            Some(scenario) => plain::printable(&scenario.name).into_owned(),
            None => self.say("scenario-base"),
        }
    }

    /// `changed` is committed only if the user accepts that the base's results move too.
    pub(super) fn ask_about_base(&mut self, changed: Document) {
        self.session.set_draft(None);
        self.recompute();
        self.is_change_held = true;
        let name = self.scenario_name(self.document().active);
        let question = Question::new(Message::new("ask-change-base").with("name", name))
            .or_cancel()
            .answer("answer-change-base", move |app| app.commit_to_all(changed.clone()));
        self.open_dialog(question);
    }

    fn next_scenario(&mut self) {
        let document = self.document();
        if document.scenarios.is_empty() {
            return self.new_scenario();
        }
        let next = Some(document.active.map_or(0, |active| active + 1))
            .filter(|next| *next < document.scenarios.len());
        self.change(|document| document.active = next);
    }

    fn choose_scenario(&mut self) {
        let positions = [None].into_iter().chain((0..self.document().scenarios.len()).map(Some));
        let items = positions.map(|position| {
            Item::new(self.scenario_name(position), move |app| {
                app.change(|document| document.active = position)
            })
        });
        let items = items.chain([Item::new(self.say("command-new-scenario"), Self::new_scenario)]).collect();
        let present = self.document().active.map_or(0, |active| active + 1);
        self.open_dialog(Picker::new(self.say("command-choose-scenario"), items).selecting(present));
    }

    /// A new scenario starts as the base.
    fn new_scenario(&mut self) {
        self.open_dialog(Prompt::new(self.say("prompt-new-scenario"), "", |app, typed| {
            let name = app.document().scenario_name(typed)?;
            app.change(|document| {
                document.active = Some(document.scenarios.len());
                document.scenarios.push_back(Scenario::named(name));
            });
            app.tell(Message::new("notice-scenario-begun"));
            Ok(())
        }));
    }

    /// The position of the scenario in force. Says so if that is the base.
    fn active_scenario(&mut self) -> Option<usize> {
        if self.document().active.is_none() {
            self.tell(Message::new("notice-base-in-force"));
        }
        self.document().active
    }

    fn rename_scenario(&mut self) {
        let Some(active) = self.active_scenario() else { return };
        self.open_dialog(Prompt::new(
            self.say("prompt-scenario-name"),
            &self.scenario_name(Some(active)),
            move |app, typed| {
                let mut others = app.document().clone();
                others.scenarios.get_mut(active).into_iter().for_each(|scenario| scenario.name = "".into());
                let name = others.scenario_name(typed)?;
                app.change(|document| {
                    document
                        .scenarios
                        .get_mut(active)
                        .into_iter()
                        .for_each(|scenario| scenario.name = name.clone())
                });
                Ok(())
            },
        ));
    }

    fn remove_scenario(&mut self) {
        let Some(active) = self.active_scenario() else { return };
        let notice = Message::new("notice-scenario-removed").with("name", self.scenario_name(Some(active)));
        self.change(|document| {
            document.scenarios.remove(active);
            document.active = None;
        });
        self.tell(notice);
    }

    fn revert_to_base(&mut self) {
        let (Some(_), Some((address, _))) = (self.active_scenario(), self.input_at_cursor()) else { return };
        if let Some(base) = self.page().map(|page| page.inputs.get(address.path).clone()) {
            self.change(|document| document.set(&address, base));
        }
    }
}

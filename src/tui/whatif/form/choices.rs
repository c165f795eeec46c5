//! The rows of a form that turn through a few options.

use super::rows::{Draft, Row};
use crate::text::{Language, plain};
use crate::tui::input::Key;
use crate::tui::widgets::neighbour;
use crate::whatif::notation;

impl Draft {
    /// Each option as the set-up holds it and as it is called. The first stands for a blank.
    fn options(&self, row: Row, language: Language) -> Vec<(String, String)> {
        let listed = |ids: &[&str], message: &str| {
            ids.iter().map(|id| ((*id).to_owned(), language.say(&format!("{message}{id}")))).collect()
        };
        match row {
            Row::Shape(_) => listed(&notation::SHAPES, "whatif-"),
            Row::Miss => listed(&["below", "above"], "setup-miss."),
            Row::Sampling => listed(&["random", "latin"], "simulate-"),
            Row::Goal => listed(&["maximise", "minimise"], "setup-goal."),
            Row::Whole(_) => listed(&["no", "yes"], "setup-whole."),
            _ => {
                let named =
                    self.scenarios.iter().map(|name| (name.clone(), plain::printable(name).into_owned()));
                [(String::new(), language.say("setup-scenario.in-force"))].into_iter().chain(named).collect()
            }
        }
    }

    fn position(&self, row: Row, options: &[(String, String)]) -> usize {
        let held = match row {
            Row::Shape(index) => self.shape(index),
            Row::Miss => &self.setup.miss,
            Row::Sampling => &self.setup.sampling,
            Row::Goal => &self.setup.goal,
            Row::Whole(index) if self.setup.vary.get(index).is_some_and(|own| own.whole) => "yes",
            _ => &self.setup.scenario,
        };
        options.iter().position(|(id, _)| id == held).unwrap_or(0)
    }

    pub(super) fn chosen(&self, row: Row, language: Language) -> String {
        let mut options = self.options(row, language);
        options.swap_remove(self.position(row, &options)).1
    }

    /// Changes a choice: to the next or the previous, or to the next one with this first letter.
    pub(super) fn turn(&mut self, row: Row, key: Key, language: Language) {
        let options = self.options(row, language);
        let present = self.position(row, &options);
        let chosen = match key {
            Key::Char(letter) if letter != ' ' => {
                let begins = |own: &&(String, String)| {
                    plain::fold(&own.1).starts_with(&plain::fold(&letter.to_string()))
                };
                options.iter().cycle().skip(present + 1).take(options.len()).find(begins)
            }
            _ => neighbour(&options, &options[present], key != Key::LEFT),
        };
        let Some((id, _)) = chosen.filter(|own| **own != options[present]).cloned() else { return };
        match (row, &mut self.setup) {
            // One shape's figures mean something else in another.
            (Row::Shape(index), setup) => {
                setup.vary.get_mut(index).into_iter().for_each(|own| own.values.clone_from(&id))
            }
            (Row::Whole(index), setup) => {
                setup.vary.get_mut(index).into_iter().for_each(|own| own.whole = id == "yes")
            }
            (Row::Miss, setup) => setup.miss = id,
            (Row::Sampling, setup) => setup.sampling = id,
            (Row::Goal, setup) => setup.goal = id,
            (_, setup) => setup.scenario = id,
        }
    }
}

//! Turns the signs of inputs that a warning takes for a slip, such as costs copied with a minus.

use super::widgets::Question;
use super::{App, Command};
use crate::engine::{Entry, Path, Value};
use crate::session::Address;
use crate::text::Message;

pub(super) const COMMANDS: &[Command] = &[Command::new("turn-signs", &[], App::turn_signs)];

impl App {
    fn doubted_signs(&self) -> Vec<Path> {
        self.shown.report().warnings().iter().flat_map(|warning| &warning.signs_to_turn).copied().collect()
    }

    /// For figures that came from elsewhere, where other signs may be the custom.
    pub(super) fn offer_to_turn_signs(&mut self) {
        let count = self.doubted_signs().len();
        if count > 0 && !self.is_computing() {
            let question = Question::new(Message::new("question-turn-signs").counting("count", count));
            self.open_dialog(
                question.answer("answer-turn-signs", Self::turn_signs).answer("answer-keep-signs", |_| {}),
            );
        }
    }

    fn turn_signs(&mut self) {
        let cells: Vec<_> =
            self.doubted_signs().into_iter().map(|path| Address::input(&self.shown.page, path)).collect();
        if cells.is_empty() {
            return self.tell(Message::new("notice-no-signs-to-turn"));
        }
        self.change(|document| {
            for cell in &cells {
                if let Some(entry) = document.entry(cell).and_then(turned) {
                    document.set(cell, entry);
                }
            }
        });
        self.tell(Message::new("notice-signs-turned").counting("count", cells.len()));
    }
}

fn turned(entry: &Entry) -> Option<Entry> {
    match entry {
        Entry::Value(Value::Number(number)) => Some(Entry::Value(Value::Number(-number))),
        Entry::Formula { source, .. } => {
            Some(Entry::Formula { source: format!("-({source})").into(), value: None })
        }
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use crate::tui::tests::Bench;

    const STATEMENTS: &str = include_str!("../../tests/samples/negative-costs.csv");

    fn pasted() -> Bench {
        let mut bench = Bench::on("ratios");
        bench.paste(&STATEMENTS.replace(';', "\t")).keys("<Enter>").shows("Turn the signs");
        bench
    }

    #[test]
    fn costs_that_arrive_with_a_minus_are_turned_on_request() {
        pasted().draw_at_all_sizes().keys("<Enter>").shows("20.00").lacks("typed as positive");
        let mut kept = pasted();
        kept.keys("k").shows("780.00").shows("typed as positive");
        kept.keys("<Ctrl+P>turn the signs<Enter>").lacks("780.00").keys("<Ctrl+Z>").shows("780.00");
    }
}

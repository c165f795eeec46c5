//! Turns the signs of inputs that a warning takes for a slip, such as costs copied with a minus.

use super::Workbench;
use crate::engine::{Entry, Path, Value};
use crate::session::Address;
use crate::text::Message;
use crate::tui::widgets::Question;

fn doubted_signs(workbench: &Workbench) -> Vec<Path> {
    workbench.shown.report().warnings().iter().flat_map(|warning| &warning.signs_to_turn).copied().collect()
}

/// For figures that came from elsewhere, where other signs may be the custom.
pub(crate) fn offer_to_turn_signs(workbench: &mut Workbench) {
    let count = doubted_signs(workbench).len();
    if count > 0 && !workbench.is_computing() {
        let question =
            Question::<Workbench>::new(Message::new("question-turn-signs").counting("count", count));
        workbench.ask(question.answer("answer-turn-signs", turn_signs).answer("answer-keep-signs", |_| {}));
    }
}

pub(crate) fn turn_signs(workbench: &mut Workbench) {
    let cells: Vec<_> = doubted_signs(workbench)
        .into_iter()
        .map(|path| Address::input(&workbench.shown.page, path))
        .collect();
    if cells.is_empty() {
        return workbench.tell(Message::new("notice-no-signs-to-turn"));
    }
    workbench.change(|document| {
        for cell in &cells {
            if let Some(entry) = document.entry(cell).and_then(turned) {
                document.set(cell, entry);
            }
        }
    });
    workbench.tell(Message::new("notice-signs-turned").counting("count", cells.len()));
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

    const STATEMENTS: &str = include_str!("../../../tests/samples/negative-costs.csv");

    fn pasted() -> Bench {
        let mut bench = Bench::on("ratios");
        bench.paste(&STATEMENTS.replace(';', "\t")).keys("<Enter>").shows("Turn the signs");
        bench
    }

    #[test]
    fn costs_that_arrive_with_a_minus_are_turned_on_request() {
        pasted().draw_at_all_sizes().keys("<Enter>").shows("earns 20 %").lacks("typed as positive");
        let mut kept = pasted();
        kept.keys("k").shows("earns 780 %").shows("typed as positive");
        kept.keys("<Ctrl+P>turn the signs<Enter>").lacks("earns 780 %").keys("<Ctrl+Z>").shows("earns 780 %");
    }
}

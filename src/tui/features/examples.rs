//! Walks through the example's values that the answer still rests on.

use crate::session::leftovers;
use crate::text::Message;
use crate::tui::context::Command;
use crate::tui::input::Key;
use crate::tui::workbench::{Walk, Workbench, rows};

pub(crate) const COMMANDS: &[Command] = &[
    Command::new("next-example", &[Key::Ctrl('f')], |cx| next(&mut cx.workbench)),
    Command::editing("keep-examples", &[], keep),
];

/// A walk that has led to a linked page goes on for the page where it began.
fn next(workbench: &mut Workbench) {
    let last = workbench.walk.take().filter(|walk| walk.stop.page == workbench.shown.page);
    let from = last.as_ref().map_or(&workbench.shown.page, |walk| &walk.from).clone();
    let document = workbench.session.document();
    let Some(page) = document.page(&from) else { return };
    let cells = leftovers::feeding(document, page, &mut workbench.calculator.solver);
    // If the last one has been typed over, the next has taken its place in the list.
    let index = last.map_or(0, |walk| {
        cells.iter().position(|cell| *cell == walk.stop).map_or(walk.index, |index| index + 1)
    });
    let index = if index < cells.len() { index } else { 0 };
    let Some(stop) = cells.get(index).cloned() else {
        workbench.go_to_page(&from);
        return workbench.tell(Message::new("notice-no-examples"));
    };
    workbench.go_to(&stop);
    workbench.tell(Message::new("notice-example-at").with("part", index + 1).with("whole", cells.len()));
    workbench.walk = Some(Walk { from, stop, index });
}

fn keep(workbench: &mut Workbench) {
    let cells = rows::selected_inputs(workbench).concat();
    workbench.change(|document| {
        for cell in &cells {
            document.entry(cell).cloned().into_iter().for_each(|entry| document.set(cell, entry));
        }
    });
}

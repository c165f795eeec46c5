//! Goal seek, data tables, the tornado chart, simulation, the optimiser, bridges, and scenarios side by side.
//!
//! A tool is set up in a dialog. Goal seek answers there; the others answer in a panel, which
//! follows the worksheet as the user types.

mod compare;
mod form;
mod live;
mod matrix;
mod panel;
mod starting;
#[cfg(test)]
mod tests;
mod views;

use self::form::Form;
use self::panel::Panel;
use crate::session::Place;
use crate::session::setups::Setup;
use crate::text::Message;
use crate::tui::context::{Command, Context, Item, Picker};
use crate::tui::input::Key;
use crate::tui::widgets::Region;
use crate::whatif::{Quantity, Tool};

pub(super) const COMMANDS: &[Command] = &[
    Command::new("seek", &[Key::Ctrl('g')], |cx| open_tool(cx, Tool::Seek)),
    Command::new("whatif", &[Key::F(9)], choose_tool),
    Command::new("sweep", &[], |cx| open_tool(cx, Tool::Sweep)),
    Command::new("tornado", &[], |cx| open_tool(cx, Tool::Tornado)),
    Command::new("simulate", &[], |cx| open_tool(cx, Tool::Simulate)),
    Command::new("optimise", &[], |cx| open_tool(cx, Tool::Optimise)),
    Command::new("bridge", &[], |cx| open_tool(cx, Tool::Bridge)),
    Command::new("compare", &[], compare_scenarios),
];

/// The tools, and then the session's saved set-ups.
fn choose_tool(cx: &mut Context) {
    let (language, document) = (cx.workbench.language, cx.document().clone());
    let described = |item: Item, id: &str| item.status(language.say(&format!("command-{id}.about")));
    let tools = Tool::ALL.map(|tool| {
        let item = Item::new(tool.title(language), move |cx| open_tool(cx, tool));
        described(item.also_named([tool.title(language.other())]), tool.id())
    });
    let compare = described(Item::new(cx.say("whatif-compare"), compare_scenarios), "compare");
    let mut items: Vec<_> = tools.into_iter().chain([compare]).collect();
    let mut solver = cx.workbench.calculator.solver.clone();
    let mut pass = solver.pass(&document);
    for (index, setup) in document.setups.setups.iter().enumerate() {
        let Some(tool) = Tool::of(setup) else { continue };
        let mut names = setup.places().map(|place| {
            let found = Quantity::during(&mut pass, &document, place);
            found.map_or_else(|_| "?".to_owned(), |own| own.name.label(language).to_owned())
        });
        let label = format!("» {}: {}", tool.title(language), names.next().unwrap_or_default());
        let item = Item::new(label, move |cx| resume(cx, tool, index));
        items.push(item.detail(names.take(4).collect::<Vec<_>>().join(", ")).status(cx.say("whatif-saved")));
    }
    cx.open_dialog(Picker::new(cx.say("command-whatif"), items));
}

fn open_tool(cx: &mut Context, tool: Tool) {
    if tool == Tool::Bridge && cx.document().scenarios.is_empty() {
        return cx.tell(Message::new("compare-begin"));
    }
    let watched = cx.workbench.panel_subject.clone().filter(|_| cx.workbench.view.focus == Region::Panel);
    starting::begin(cx, tool, watched.unwrap_or_else(|| cx.workbench.place()));
}

/// Takes up the saved set-up that names the cell under the `cursor`, or else the `fresh` one from that cell.
fn take_up(cx: &mut Context, tool: Tool, cursor: &Place, mut fresh: Setup) {
    let document = cx.document().clone();
    let saved = |suits: &dyn Fn(&Setup) -> bool| {
        document.setups.setups.iter().enumerate().rfind(|(_, own)| own.tool == fresh.tool && suits(own))
    };
    let names = |setup: &Setup, place: &Place| setup.places().any(|own| own == place);
    let same_result = saved(&|own| own.result == fresh.result);
    match (saved(&|own| names(own, cursor)), same_result, tool) {
        (Some((index, _)), ..) => resume(cx, tool, index),
        (_, Some((index, _)), _) if !names(&fresh, cursor) => resume(cx, tool, index),
        // A result keeps one goal, and one simulation or optimiser that the input under the cursor joins.
        (_, Some((index, setup)), Tool::Seek | Tool::Simulate | Tool::Optimise) => {
            let mut setup = setup.clone();
            setup.vary.retain(|_| tool != Tool::Seek);
            fresh.vary.retain(|own| own.cell == *cursor);
            setup.vary.extend(fresh.vary);
            Form::open(cx, tool, setup, Some(index));
        }
        _ => Form::open(cx, tool, fresh, None),
    }
}

fn resume(cx: &mut Context, tool: Tool, index: usize) {
    let Some(setup) = cx.document().setups.setups.get(index).cloned() else {
        return;
    };
    if tool == Tool::Seek {
        Form::open(cx, tool, setup, Some(index));
    } else {
        cx.open_panel(Panel::new(tool, index, setup));
    }
}

fn remove_setup(cx: &mut Context, index: usize) {
    cx.workbench.change(|document| {
        let setups = &mut std::sync::Arc::make_mut(&mut document.setups).setups;
        if index < setups.len() {
            setups.remove(index);
        }
    });
    cx.tell(Message::new("whatif-removed"));
}

fn compare_scenarios(cx: &mut Context) {
    if cx.document().scenarios.is_empty() {
        cx.tell(Message::new("compare-begin"));
    } else {
        cx.open_dialog(compare::SideBySide::new(cx));
    }
}

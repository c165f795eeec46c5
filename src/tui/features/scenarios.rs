//! Commands on scenarios.

use crate::session::Scenario;
use crate::text::Message;
use crate::tui::context::{Command, Context, Item, Picker, Prompt};
use crate::tui::input::Key;

pub(crate) const COMMANDS: &[Command] = &[
    Command::new("next-scenario", &[Key::F(5)], next_scenario),
    Command::new("choose-scenario", &[], choose_scenario),
    Command::new("new-scenario", &[Key::Alt('n'), Key::ShiftF(5)], new_scenario),
    Command::new("rename-scenario", &[], rename_scenario),
    Command::new("remove-scenario", &[], remove_scenario),
    Command::new("revert-to-base", &[], revert_to_base),
];

fn next_scenario(cx: &mut Context) {
    let document = cx.document();
    if document.scenarios.is_empty() {
        return new_scenario(cx);
    }
    let next =
        Some(document.active.map_or(0, |active| active + 1)).filter(|next| *next < document.scenarios.len());
    cx.workbench.change(|document| document.active = next);
}

fn choose_scenario(cx: &mut Context) {
    let positions = [None].into_iter().chain((0..cx.document().scenarios.len()).map(Some));
    let items = positions.map(|position| {
        Item::new(cx.workbench.scenario_name(position), move |cx| {
            cx.workbench.change(|document| document.active = position)
        })
    });
    let items = items.chain([Item::new(cx.say("command-new-scenario"), new_scenario)]).collect();
    let present = cx.document().active.map_or(0, |active| active + 1);
    cx.open_dialog(Picker::new(cx.say("command-choose-scenario"), items).selecting(present));
}

/// A new scenario starts as the base.
fn new_scenario(cx: &mut Context) {
    cx.open_dialog(Prompt::new(cx.say("prompt-new-scenario"), "", |cx, typed| {
        let name = cx.document().scenario_name(typed)?;
        cx.workbench.change(|document| {
            document.active = Some(document.scenarios.len());
            document.scenarios.push_back(Scenario::named(name));
        });
        cx.tell(Message::new("notice-scenario-begun"));
        Ok(())
    }));
}

/// The position of the scenario in force. Says so if that is the base.
fn active_scenario(cx: &mut Context) -> Option<usize> {
    if cx.document().active.is_none() {
        cx.tell(Message::new("notice-base-in-force"));
    }
    cx.document().active
}

fn rename_scenario(cx: &mut Context) {
    let Some(active) = active_scenario(cx) else { return };
    cx.open_dialog(Prompt::new(
        cx.say("prompt-scenario-name"),
        &cx.workbench.scenario_name(Some(active)),
        move |cx, typed| {
            let mut others = cx.document().clone();
            others.scenarios.get_mut(active).into_iter().for_each(|scenario| scenario.name = "".into());
            let name = others.scenario_name(typed)?;
            cx.workbench.change(|document| {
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

fn remove_scenario(cx: &mut Context) {
    let Some(active) = active_scenario(cx) else { return };
    let notice =
        Message::new("notice-scenario-removed").with("name", cx.workbench.scenario_name(Some(active)));
    cx.workbench.change(|document| {
        document.scenarios.remove(active);
        document.active = None;
    });
    cx.tell(notice);
}

fn revert_to_base(cx: &mut Context) {
    let (Some(_), Some((address, _))) = (active_scenario(cx), cx.workbench.input_at_cursor()) else { return };
    if let Some(base) = cx.workbench.page().map(|page| page.inputs.get(address.path).clone()) {
        cx.workbench.change(|document| document.set(&address, base));
    }
}

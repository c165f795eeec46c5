//! Commands that join a firm's plan to its analysis and to its valuation.

use crate::engine::{Entry, Path, Sheet, Text, Value};
use crate::session::{Address, Document};
use crate::text::{Language, Message};
use crate::topics;
use crate::tui::context::{Command, Context};

pub(crate) const COMMANDS: &[Command] =
    &[Command::new("planned-years", &[], toggle_planned_years), Command::new("value-firm", &[], value_firm)];

/// The name of the session's page of `sheet`, which is added if there is none.
fn page_of(document: &mut Document, sheet: &'static Sheet, language: Language) -> Text {
    if let Some(page) = document.first_page_of(sheet.id) {
        return page.name.clone();
    }
    let page = document.example_page(sheet, language);
    document.pages.push_back(page.clone());
    page.name
}

fn toggle_planned_years(cx: &mut Context) {
    let with_switch =
        |sheet: &'static Sheet| Some((sheet, sheet.inputs().iter().find(|own| own.continues.is_some())?));
    let Some((sheet, switch)) = topics::sheets().find_map(with_switch) else { return };
    let (language, mut document) = (cx.workbench.language, cx.workbench.session.committed().clone());
    // It is a way of looking, and so the same in every scenario.
    let active = document.active.take();
    let switch = Address::input(&page_of(&mut document, sheet, language), Path::of(switch.key));
    let was_on = document.entry(&switch).and_then(Entry::value) == Some(&Value::Flag(true));
    document.set(&switch, if was_on { Entry::Blank } else { Entry::Value(true.into()) });
    document.active = active;
    cx.workbench.commit_to_all(document);
    cx.tell(Message::new(if was_on { "notice-planned-years-off" } else { "notice-planned-years-on" }));
}

fn value_firm(cx: &mut Context) {
    let with_leader = |sheet: &'static Sheet| Some((sheet, sheet.follows?));
    let Some((sheet, follows)) = topics::sheets().find_map(with_leader) else { return };
    let (language, mut document) = (cx.workbench.language, cx.workbench.session.committed().clone());
    // A valuation that was only looked at holds an example's figures.
    document.pages.retain(|page| !(page.is_visit && page.sheet == sheet));
    topics::find(follows.leader).into_iter().for_each(|plan| drop(page_of(&mut document, plan, language)));
    let linked = document.example_page(sheet, language);
    let is_linked_alike = |inputs: &crate::engine::Inputs| {
        let mut links = follows.links.iter().filter(|(_, source, _)| *source == follows.leader);
        links.all(|(input, ..)| inputs.get(*input) == linked.inputs.get(*input))
    };
    let earlier = document.pages.iter().find(|page| page.sheet == sheet && is_linked_alike(&page.inputs));
    let name = earlier.map(|page| page.name.clone()).unwrap_or_else(|| {
        document.pages.push_back(linked.clone());
        linked.name.clone()
    });
    cx.workbench.commit_to_all(document);
    cx.workbench.go_to_page(&name);
    cx.tell(Message::new("notice-valuation-linked"));
}

//! Commands on the worksheets that a session holds.

use crate::engine::{Inputs, Text};
use crate::session::{Page, written};
use crate::text::{Message, law};
use crate::topics::law::LawYear;
use crate::tui::context::{Command, Context, Prompt, Reach};
use crate::tui::input::{Held, Key, Motion};
use crate::tui::widgets::neighbour;

pub(crate) const COMMANDS: &[Command] = &[
    Command::new("next-page", &[Key::alt(Motion::Right), Key::Move(Held::Ctrl, Motion::PageDown)], |cx| {
        next_page(cx, true)
    })
    .reaching(Reach::Looking),
    Command::new("previous-page", &[Key::alt(Motion::Left), Key::Move(Held::Ctrl, Motion::PageUp)], |cx| {
        next_page(cx, false)
    })
    .reaching(Reach::Looking),
    Command::new("clear-page", &[Key::Ctrl('u')], clear_page),
    Command::new("example", &[], restore_example),
    Command::new("keep-page", &[], |cx| cx.workbench.keep_page()),
    Command::new("copy-page", &[], copy_page),
    Command::new("rename-page", &[], rename_page),
    Command::new("note", &[], edit_note),
    Command::new("remove-page", &[], remove_page),
    Command::new("law-year", &[], choose_law_year),
];

fn next_page(cx: &mut Context, forward: bool) {
    let names: Vec<Text> = cx.document().pages.iter().map(|page| page.name.clone()).collect();
    match neighbour(&names, &cx.workbench.shown.page, forward).filter(|_| names.len() > 1) {
        Some(name) => cx.workbench.go_to_page(name),
        None => cx.tell(Message::new("notice-only-page")),
    }
}

fn replace_inputs(cx: &mut Context, inputs: Inputs, notice: &'static str) {
    let name = cx.workbench.shown.page.clone();
    cx.workbench.change(|document| document.set_inputs(&name, inputs));
    cx.workbench.view = Default::default();
    cx.workbench.settle_cursor();
    cx.tell(Message::new(notice));
}

fn clear_page(cx: &mut Context) {
    replace_inputs(cx, cx.workbench.shown.labels.sheet.blank_inputs(), "notice-cleared");
}

fn restore_example(cx: &mut Context) {
    let mut inputs = written::example(cx.workbench.shown.labels.sheet, cx.workbench.language);
    inputs.mark_examples(|_| true);
    replace_inputs(cx, inputs, "notice-example");
}

fn copy_page(cx: &mut Context) {
    let Some(page) = cx.workbench.page().cloned() else { return };
    let name = cx.document().free_name(page.sheet.id);
    cx.open_dialog(Prompt::new(cx.say("prompt-copy-name"), &name, move |cx, typed| {
        let name = cx.document().page_name(typed, page.sheet, None)?;
        let mut copy = Page::new(page.sheet, cx.document().inputs_of(&page));
        // A shared table stays the base's; scenarios reach it through the first page that has it.
        for table in page.sheet.inputs().iter().filter(|field| field.shared) {
            copy.inputs.put_rows(table.key, page.inputs.rows(table.key).cloned().unwrap_or_default());
        }
        (copy.name, copy.keeps_own_rows) = (name.clone(), page.keeps_own_rows);
        cx.workbench.change(|document| document.pages.push_back(copy));
        cx.workbench.go_to_page(&name);
        Ok(())
    }));
}

fn rename_page(cx: &mut Context) {
    let (old, sheet) = (cx.workbench.shown.page.clone(), cx.workbench.shown.labels.sheet);
    cx.open_dialog(Prompt::new(cx.say("prompt-page-name"), &old.clone(), move |cx, typed| {
        let new = cx.document().page_name(typed, sheet, Some(&old))?;
        let mut document = cx.workbench.session.committed().clone();
        document.rename_page(&old, &new);
        cx.workbench.shown.page = new;
        cx.workbench.commit(document);
        Ok(())
    }));
}

fn edit_note(cx: &mut Context) {
    let Some(Page { name, note, .. }) = cx.workbench.page().cloned() else { return };
    cx.open_dialog(Prompt::new(cx.say("prompt-note"), &note, move |cx, typed| {
        cx.workbench.change(|document| {
            document.page_mut(&name).into_iter().for_each(|page| page.note = typed.trim().into())
        });
        Ok(())
    }));
}

fn choose_law_year(cx: &mut Context) {
    let present = cx.document().law_year.0.to_string();
    let prompt = Prompt::new(cx.say("prompt-law-year"), &present, |cx, typed| {
        set_law_year(cx, law::read(typed)?);
        Ok(())
    });
    cx.open_dialog(prompt.noting(Message::new("prompt-law-year-note")));
}

pub(crate) fn set_law_year(cx: &mut Context, year: LawYear) {
    let mut document = cx.workbench.session.committed().clone();
    document.law_year = year;
    cx.workbench.shown.mark_baseline();
    // The law is no part of a scenario, so nobody takes this for a change of one alone.
    cx.workbench.commit_to_all(document);
    match law::caveat(year) {
        // Such a worksheet has it among its warnings.
        Some(_) if cx.workbench.shown.labels.sheet.applies_law() => cx.workbench.withdraw_notice(),
        caveat => cx.tell(caveat.unwrap_or_else(|| Message::new("help-law").with("year", year.0))),
    }
}

fn remove_page(cx: &mut Context) {
    let name = cx.workbench.shown.page.clone();
    cx.workbench.change(|document| document.remove_page(&name));
    cx.tell(Message::new("notice-page-removed").with("name", name));
}

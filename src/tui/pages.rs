//! Commands on the worksheets that a session holds.

use super::commands::{Reach, alt};
use super::cursor::neighbour;
use super::keys::{Held, Motion};
use super::widgets::Prompt;
use super::{App, Command, Key};
use crate::engine::{Inputs, Text};
use crate::session::{Page, written};
use crate::text::{Message, law};
use crate::topics::law::LawYear;

pub(super) const COMMANDS: &[Command] = &[
    Command::new("next-page", &[alt(Motion::Right), Key::Move(Held::Ctrl, Motion::PageDown)], |app| {
        app.next_page(true)
    })
    .reaching(Reach::Looking),
    Command::new("previous-page", &[alt(Motion::Left), Key::Move(Held::Ctrl, Motion::PageUp)], |app| {
        app.next_page(false)
    })
    .reaching(Reach::Looking),
    Command::new("clear-page", &[Key::Ctrl('u')], App::clear_page),
    Command::new("example", &[], App::restore_example),
    Command::new("keep-page", &[], App::keep_page),
    Command::new("copy-page", &[], App::copy_page),
    Command::new("rename-page", &[], App::rename_page),
    Command::new("note", &[], App::edit_note),
    Command::new("remove-page", &[], App::remove_page),
    Command::new("law-year", &[], App::choose_law_year),
];

impl App {
    pub(crate) fn page(&self) -> Option<&Page> {
        self.document().page(&self.shown.page)
    }

    fn next_page(&mut self, forward: bool) {
        let names: Vec<Text> = self.document().pages.iter().map(|page| page.name.clone()).collect();
        match neighbour(&names, &self.shown.page, forward).filter(|_| names.len() > 1) {
            Some(name) => self.go_to_page(name),
            None => self.tell(Message::new("notice-only-page")),
        }
    }

    fn replace_inputs(&mut self, inputs: Inputs, notice: &'static str) {
        let name = self.shown.page.clone();
        self.change(|document| document.set_inputs(&name, inputs));
        self.view = Default::default();
        self.settle_cursor();
        self.tell(Message::new(notice));
    }

    fn clear_page(&mut self) {
        self.replace_inputs(self.shown.labels.sheet.blank_inputs(), "notice-cleared");
    }

    fn restore_example(&mut self) {
        match written::example(self.shown.labels.sheet, self.language) {
            Ok(inputs) => self.replace_inputs(inputs, "notice-example"),
            Err(message) => self.complain(message),
        }
    }

    /// Makes a page that was only looked at part of the session.
    pub(crate) fn keep_page(&mut self) {
        self.change(|document| document.pages.iter_mut().for_each(|page| page.is_visit = false));
    }

    fn copy_page(&mut self) {
        let Some(page) = self.page().cloned() else { return };
        let name = self.document().free_name(page.sheet.id);
        self.open_dialog(Prompt::new(self.say("prompt-copy-name"), &name, move |app, typed| {
            let name = app.document().page_name(typed, page.sheet, None)?;
            let mut copy = Page::new(page.sheet, app.document().inputs_of(&page));
            // A shared table stays the base's; scenarios reach it through the first page that has it.
            for table in page.sheet.inputs().iter().filter(|field| field.shared) {
                copy.inputs.put_rows(table.key, page.inputs.rows(table.key).cloned().unwrap_or_default());
            }
            copy.name = name.clone();
            app.change(|document| document.pages.push_back(copy));
            app.go_to_page(&name);
            Ok(())
        }));
    }

    fn rename_page(&mut self) {
        let (old, sheet) = (self.shown.page.clone(), self.shown.labels.sheet);
        self.open_dialog(Prompt::new(self.say("prompt-page-name"), &old.clone(), move |app, typed| {
            let new = app.document().page_name(typed, sheet, Some(&old))?;
            let mut document = app.session.committed().clone();
            document.rename_page(&old, &new);
            app.shown.page = new;
            app.commit(document);
            Ok(())
        }));
    }

    fn edit_note(&mut self) {
        let Some(Page { name, note, .. }) = self.page().cloned() else { return };
        self.open_dialog(Prompt::new(self.say("prompt-note"), &note, move |app, typed| {
            app.change(|document| {
                document.page_mut(&name).into_iter().for_each(|page| page.note = typed.trim().into())
            });
            Ok(())
        }));
    }

    fn choose_law_year(&mut self) {
        let present = self.document().law_year.0.to_string();
        let prompt = Prompt::new(self.say("prompt-law-year"), &present, |app, typed| {
            app.set_law_year(law::read(typed)?);
            Ok(())
        });
        self.open_dialog(prompt.noting(Message::new("prompt-law-year-note")));
    }

    pub(super) fn set_law_year(&mut self, year: LawYear) {
        let mut document = self.session.committed().clone();
        document.law_year = year;
        self.shown.mark_baseline();
        // The law is no part of a scenario, so nobody takes this for a change of one alone.
        self.commit_to_all(document);
        match law::caveat(year) {
            // Such a worksheet has it among its warnings.
            Some(_) if self.shown.labels.sheet.applies_law() => self.notice = None,
            caveat => self.tell(caveat.unwrap_or_else(|| Message::new("help-law").with("year", year.0))),
        }
    }

    fn remove_page(&mut self) {
        let name = self.shown.page.clone();
        self.change(|document| document.remove_page(&name));
        self.tell(Message::new("notice-page-removed").with("name", name));
    }
}

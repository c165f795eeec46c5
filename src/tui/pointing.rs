//! Puts a link into a formula by walking to its cell.

use super::edit::Edit;
use super::{App, Key};
use crate::engine::{Kind, Sheet};
use crate::text::Message;

/// The edit that waits for its link.
pub(super) struct Pointing {
    pub(super) edit: Edit,
    /// To open again, if the page was only being visited.
    sheet: &'static Sheet,
}

impl App {
    pub(super) fn begin_pointing(&mut self) {
        let Some((_, field)) = self.input_at_cursor() else { return };
        if !field.kind.is_numeric() && field.kind != Kind::Date {
            return self.tell(Message::new("notice-no-formula-here"));
        }
        if self.edit.is_none() {
            self.begin_edit(Some("=".to_owned()));
        }
        self.pointing = self.edit.take().map(|edit| Pointing { edit, sheet: self.shown.labels.sheet });
        self.cancel_edit();
    }

    /// Enter takes the cell under the cursor, Space its whole column.
    pub(super) fn pointing_key(&mut self, key: Key) -> bool {
        let Some(pointing) = self
            .pointing
            .as_ref()
            .filter(|_| matches!(key, Key::Enter | Key::Char(' ') | Key::F(3) | Key::Esc))
        else {
            return false;
        };
        let link = self.address().filter(|_| key != Key::Esc).map(|address| {
            let mut reference = address.reference(self.document(), &pointing.edit.address.page);
            let position = reference.steps.iter().skip(1).position(|step| step.parse::<usize>().is_ok());
            if let Some(index) = position.filter(|_| key == Key::Char(' ')) {
                reference.steps.remove(index + 1);
            }
            reference.to_string()
        });
        let Some(Pointing { mut edit, sheet }) = self.pointing.take() else { return false };
        if self.document().page(&edit.address.page).is_none() {
            self.visit(sheet);
        }
        self.go_to(&edit.address);
        self.shown.mark_baseline();
        edit.line.insert(&link.unwrap_or_default());
        if !edit.line.text().starts_with('=') {
            edit.line = super::widgets::Line::new(format!("={}", edit.line.text()));
        }
        self.edit = Some(edit);
        self.read_edit();
        self.edit.iter_mut().for_each(|edit| edit.completion = Default::default());
        true
    }
}

//! Puts a link into a formula by walking to its cell.

use super::Workbench;
use super::edit::Edit;
use crate::engine::{Kind, Sheet};
use crate::text::Message;
use crate::tui::input::Key;
use crate::tui::widgets::Line;

/// The edit that waits for its link.
pub(crate) struct Pointing {
    pub(super) edit: Edit,
    /// To open again, if the page was only being visited.
    sheet: &'static Sheet,
}

pub(crate) fn begin_pointing(workbench: &mut Workbench) {
    let Some((_, field)) = workbench.input_at_cursor() else { return };
    if !field.kind.is_numeric() && field.kind != Kind::Date {
        return workbench.tell(Message::new("notice-no-formula-here"));
    }
    if workbench.edit.is_none() {
        workbench.begin_edit(Some("=".to_owned()));
    }
    workbench.pointing =
        workbench.edit.take().map(|edit| Pointing { edit, sheet: workbench.shown.labels.sheet });
    workbench.cancel_edit();
}

/// Enter takes the cell under the cursor, Space its whole column.
pub(super) fn pointing_key(workbench: &mut Workbench, key: Key) -> bool {
    let Some(pointing) = workbench
        .pointing
        .as_ref()
        .filter(|_| matches!(key, Key::Enter | Key::Char(' ') | Key::F(3) | Key::Esc))
    else {
        return false;
    };
    let link = workbench.address().filter(|_| key != Key::Esc).map(|address| {
        let mut reference = address.reference(workbench.document(), &pointing.edit.address.page);
        let position = reference.steps.iter().skip(1).position(|step| step.parse::<usize>().is_ok());
        if let Some(index) = position.filter(|_| key == Key::Char(' ')) {
            reference.steps.remove(index + 1);
        }
        reference.to_string()
    });
    let Some(Pointing { mut edit, sheet }) = workbench.pointing.take() else { return false };
    if workbench.document().page(&edit.address.page).is_none() {
        workbench.visit(sheet);
    }
    workbench.go_to(&edit.address);
    workbench.shown.mark_baseline();
    edit.line.insert(&link.unwrap_or_default());
    if !edit.line.text().starts_with('=') {
        edit.line = Line::new(format!("={}", edit.line.text()));
    }
    workbench.edit = Some(edit);
    workbench.read_edit();
    workbench.edit.iter_mut().for_each(|edit| edit.completion = Default::default());
    true
}

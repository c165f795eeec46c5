//! The commands that change cells and rows.

use crate::session::Session;
use crate::tui::context::Command;
use crate::tui::input::{Key, Motion};
use crate::tui::workbench::{clipboard, nudge, pointing, rows, signs};

pub(crate) const COMMANDS: &[Command] = &[
    Command::editing("edit", &[Key::F(2)], |workbench| workbench.begin_edit(None)),
    Command::editing("point", &[Key::F(3)], pointing::begin_pointing),
    Command::editing("nudge-down", &[Key::F(7)], |workbench| nudge::nudge(workbench, false)),
    Command::editing("nudge-up", &[Key::F(8)], |workbench| nudge::nudge(workbench, true)),
    Command::editing("undo", &[Key::Ctrl('z')], |workbench| {
        workbench.retrace(Session::undo, "notice-nothing-to-undo")
    }),
    Command::editing("redo", &[Key::Ctrl('y')], |workbench| {
        workbench.retrace(Session::redo, "notice-nothing-to-redo")
    }),
    Command::editing("copy", &[Key::Ctrl('c')], |workbench| clipboard::copy(workbench, false)),
    Command::editing("copy-table", &[], |workbench| clipboard::copy(workbench, true)),
    Command::editing("cut", &[Key::Ctrl('x')], clipboard::cut),
    Command::editing("paste", &[Key::Ctrl('v')], clipboard::paste_own),
    Command::editing("clear", &[Key::Delete], rows::clear_selection),
    Command::editing("select-all", &[Key::Ctrl('a')], rows::select_all),
    Command::editing("fill", &[Key::Ctrl('d')], rows::fill),
    Command::editing("insert-row", &[Key::Insert, Key::Ctrl('r')], rows::insert_row),
    Command::editing("delete-row", &[Key::Ctrl('k')], rows::delete_rows),
    Command::editing("row-up", &[Key::alt(Motion::Up)], |workbench| rows::move_row(workbench, false)),
    Command::editing("row-down", &[Key::alt(Motion::Down)], |workbench| rows::move_row(workbench, true)),
    Command::editing("turn-signs", &[], signs::turn_signs),
];

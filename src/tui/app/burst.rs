//! Text that arrives all at once. Windows has no paste mode, so there every paste comes as such keys.

use super::App;
use crate::exchange::import::Block;
use crate::text::read;
use crate::tui::input::{Event, Key, Shape};
use crate::tui::workbench::Workbench;
use crate::tui::workbench::clipboard::{takes_as_paste, with_plain_line_ends};

/// A longer line is put in whole, since reading it again at each character would take minutes.
const LONGEST_TYPED: usize = 200;

/// `text` holds characters, tabs and line ends as they came.
pub(super) fn handle(app: &mut App, text: &str) {
    let plain = with_plain_line_ends(text);
    let shape = shape_of(&app.cx.workbench, &plain);
    if !app
        .active_layer()
        .map_or_else(|| takes_as_paste(&app.cx.workbench, shape), |layer| layer.takes_as_paste(shape))
    {
        for character in text.replace("\r\n", "\r").chars() {
            if !app.is_done {
                app.handle(Event::Key(Key::of_text(character)));
            }
        }
        return;
    }
    let (version, dialogs) = (app.cx.workbench.session.version(), app.dialogs.len());
    app.paste(&plain);
    let is_in = app.cx.workbench.session.version() != version && app.dialogs.len() == dialogs;
    match shape {
        Shape::Cell
            if plain.ends_with('\n') && (app.cx.workbench.edit.is_some() || app.active_layer().is_some()) =>
        {
            app.key(Key::Enter);
        }
        // It may have been typed after all, so the cursor ends where its Enters would have taken it.
        Shape::Column { .. } if is_in && !app.cx.workbench.has_notice() && app.active_layer().is_none() => {
            plain.matches('\n').for_each(|_| app.key(Key::Enter));
        }
        _ => {}
    }
}

fn shape_of(workbench: &Workbench, text: &str) -> Shape {
    let filled = |cell: &&str| !cell.trim().is_empty();
    let lines: Vec<_> = text.lines().filter(filled).collect();
    let has_neighbours = |line: &&str| line.split('\t').filter(filled).count() > 1;
    match lines[..] {
        _ if lines.iter().any(has_neighbours) => Shape::Table,
        [_, _, ..] if lines.iter().all(|line| line.contains('\t')) => Shape::Table,
        _ if text.contains('\t') || text.starts_with('\n') && lines.len() < 2 => Shape::Typing,
        [_, _, ..] => {
            Shape::Column { is_all_figures: Block::pasted(text, workbench.language).is_all_figures() }
        }
        [line] if line.len() > LONGEST_TYPED => Shape::Cell,
        [line] if read::is_dash(line) && line.starts_with(' ') && workbench.edit.is_none() => Shape::Cell,
        _ => Shape::Typing,
    }
}

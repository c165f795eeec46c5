//! Sends a click or the wheel to whatever the last frame had under the pointer.

use super::App;
use crate::tui::context::Context;
use crate::tui::features::sidebar;
use crate::tui::input::{Gesture, Held, Key, Motion, Mouse};
use crate::tui::widgets::{Map, Region, Target};
use crate::tui::workbench::mouse;

pub(super) fn handle(app: &mut App, Mouse { gesture, x, y }: Mouse) {
    let at = |map: Option<&Map>| map.and_then(|map| map.at(x, y));
    let (screen, has_dialog) = (&app.screen, !app.dialogs.is_empty());
    let on_page = at(screen.page.as_ref()).filter(|_| !has_dialog);
    let in_panel = on_page == Some(Target::Region(Region::Panel));
    // A frame that is older than the dialog on top says nothing about it.
    let layer = if has_dialog {
        screen.dialogs.get(app.dialogs.len() - 1)
    } else {
        Some(&screen.panel).filter(|_| in_panel)
    };
    let (in_layer, scrolls_text) = (at(layer), layer.is_some_and(|map| map.extent.is_some()));
    let on_sidebar = at(screen.sidebar.as_ref()).filter(|_| !has_dialog);
    let target = screen.edges.at(x, y).or(in_layer).or(on_sidebar).or(on_page);
    app.cx.workbench.begin_event();
    match (gesture, target) {
        (Gesture::Click, Some(Target::Key(key))) => app.key(key),
        (Gesture::Wheel(motion), _) if has_dialog || in_panel => {
            // On a whole screen the arrows answer questions, and it is the page keys that scroll its text.
            let is_whole = scrolls_text && app.dialogs.last().is_some_and(|top| top.title(&app.cx).is_some());
            let (key, count) = match motion {
                Motion::Up if is_whole => (Key::PAGE_UP, 1),
                Motion::Down if is_whole => (Key::PAGE_DOWN, 1),
                Motion::Up | Motion::Down => {
                    (Key::Move(Held::Nothing, motion), if scrolls_text { 3 } else { 1 })
                }
                _ => return,
            };
            for _ in 0..count {
                let scroll = |layer: &mut super::BoxedLayer, cx: &mut Context| layer.key(cx, key);
                if in_panel {
                    app.with_panel(scroll)
                } else {
                    app.with_active_layer(scroll)
                };
            }
        }
        (Gesture::Click, Some(target)) if has_dialog || in_panel => {
            if in_panel {
                mouse::click(&mut app.cx.workbench, Target::Region(Region::Panel));
            }
            if in_layer.is_some() {
                app.with_active_layer(|layer, cx| layer.click(cx, target));
            }
        }
        (Gesture::Click, Some(Target::Item(line))) => sidebar::open_line(&mut app.cx.workbench, line),
        (Gesture::Click, Some(target)) => {
            let beyond = mouse::click(&mut app.cx.workbench, target);
            app.go_beyond(beyond);
        }
        (Gesture::Drag, Some(target)) if !has_dialog => mouse::drag(&mut app.cx.workbench, target),
        (Gesture::Wheel(motion), Some(target)) => mouse::wheel(&mut app.cx.workbench, target, motion),
        _ => {}
    }
    app.carry_out();
}

//! Draws the whole screen: the title, the sidebar, the page, the layers, and the status and hint lines.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::App;
use crate::text::{law, plain};
use crate::tui::context::Context;
use crate::tui::features::sidebar;
use crate::tui::input::Key;
use crate::tui::widgets::{Area, Hint, Layer, Map, Paint, Region, Target, style};
use crate::tui::workbench::{status, view};

/// From this width the sidebar stays in view.
const WIDE: usize = 120;

/// What lies where, by whose it is.
#[derive(Default)]
pub(crate) struct Screen {
    /// `None` while a dialog covers it.
    pub(super) page: Option<Map>,
    pub(super) sidebar: Option<Map>,
    /// The title and the hint line.
    pub(super) edges: Map,
    pub(super) panel: Map,
    pub(super) dialogs: Vec<Map>,
}

impl App {
    pub(crate) fn draw(&self, buffer: &mut Buffer) -> Screen {
        let (cx, mut screen) = (&self.cx, Screen::default());
        let (above_hints, hint_line) = buffer.area.split_bottom(1);
        let (above_status, _) = above_hints.split_bottom(1);
        let (title, body) = above_status.split_top(1);
        let cover = self.dialogs.iter().find_map(|dialog| dialog.title(cx));
        if cover.is_none() {
            self.draw_body(body, buffer, &mut screen);
        }
        draw_title(cx, cover, title, buffer, &mut screen.edges);
        for dialog in &self.dialogs {
            buffer.set_style(body, style::BEHIND);
            screen.dialogs.push(dialog.draw(cx, above_status, buffer));
        }
        let layer = self.active_layer();
        let status = status::notice(&cx.workbench)
            .or_else(|| layer.map_or_else(|| Some(status::status(&cx.workbench)), |layer| layer.status(cx)));
        let top = screen.dialogs.last().or(screen.page.as_ref());
        status.unwrap_or_default().draw(above_hints, top, buffer);
        draw_hints(
            cx,
            layer.map_or_else(|| status::hints(&cx.workbench), Layer::hints),
            hint_line,
            buffer,
            &mut screen.edges,
        );
        screen
    }

    fn draw_body(&self, body: Rect, buffer: &mut Buffer, screen: &mut Screen) {
        let cx = &self.cx;
        let has_sidebar = body.wide() >= WIDE && !cx.workbench.view.is_zoomed;
        let (side, rest) = body.split_left(if has_sidebar { sidebar::width(body) } else { 0 });
        screen.sidebar = has_sidebar.then(|| sidebar::draw(&cx.workbench, None, side, buffer));
        let height = |width| self.panel.as_ref().map_or(0, |panel| panel.height(cx, width));
        let page = view::draw(&cx.workbench, &height, rest, buffer);
        if let Some((panel, area)) = self.panel.as_ref().zip(page.area_of(Region::Panel)) {
            screen.panel = panel.draw(cx, area, buffer);
        }
        screen.page = Some(page);
    }

    /// Hands each part its map, once the frame is on screen.
    pub(crate) fn remember(&mut self, screen: Screen) {
        screen.page.iter().for_each(|map| self.cx.workbench.view.remember(map));
        self.panel.iter_mut().for_each(|panel| panel.remember(&screen.panel));
        self.dialogs.iter_mut().zip(&screen.dialogs).for_each(|(dialog, map)| dialog.remember(map));
        self.screen = screen;
    }
}

/// `cover` is the title of a dialog that hides the page.
fn draw_title(cx: &Context, cover: Option<String>, line: Rect, buffer: &mut Buffer, map: &mut Map) {
    let workbench = &cx.workbench;
    let (document, language) = (cx.document(), workbench.language);
    let mut rest = buffer.right(line, &format!("  {} ", language.code().to_uppercase()), style::FAINT);
    map.mark(line.split_left(rest.wide()).1, Target::Key(Key::Ctrl('l')));
    if !document.scenarios.is_empty() && cover.is_none() {
        let name = plain::clip(&workbench.scenario_name(document.active), 20).into_owned();
        let (text, style) = match document.active {
            Some(_) => (format!("  ◆ {name}"), style::STRONG.patch(style::OVERRIDE)),
            None => (format!("  ◇ {name}"), style::PLAIN),
        };
        map.mark(rest.split_right(plain::width(&text)).1, Target::Key(Key::F(5)));
        rest = buffer.right(rest, &text, style);
    }
    let file = cx.files.name().unwrap_or_else(|| "rozvaha".to_owned());
    let file = format!(
        "  {}{}",
        plain::clip(&file, (line.wide() / 4).max(8)),
        if workbench.session.is_saved() { "" } else { " •" }
    );
    rest = buffer.right(rest, &file, style::PLAIN);
    if let Some(title) = cover {
        buffer.left(rest, &format!(" {title}"), style::STRONG);
        return;
    }
    if workbench.shown.labels.sheet.applies_law() {
        rest = buffer.right(
            rest,
            &format!("  {}", law::caption(cx.document().law_year).text(language)),
            if law::caveat(cx.document().law_year).is_some() { style::WARNING } else { style::FAINT },
        );
    }
    let Some(page) = workbench.page() else { return };
    let title = Some(page.title(&workbench.shown.labels)).filter(|title| plain::width(title) < rest.wide());
    buffer.left(rest, &format!(" {}", title.unwrap_or_else(|| page.short_name(language))), style::STRONG);
}

/// As many as fit whole.
fn draw_hints(cx: &Context, hints: Vec<Hint>, line: Rect, buffer: &mut Buffer, map: &mut Map) {
    let worded = |hint| match hint {
        Hint::Key(name, id) => Some((Key::named(&name), cx.key_name(name), cx.say(&id))),
        Hint::Command(id) => {
            let key = *cx.commands().find(|command| command.id == id)?.keys.first()?;
            Some((Some(key), key.brief(), cx.say(&format!("command-{id}.hint"))))
        }
    };
    let mut rest = line.split_left(1).1;
    for (key, name, text) in hints.into_iter().filter_map(worded) {
        let width = plain::width(&name) + plain::width(&text) + 1;
        if width <= rest.wide() {
            key.into_iter().for_each(|key| map.mark(rest.split_left(width).0, Target::Key(key)));
            rest = buffer.left(rest, &name, style::HEADING);
            rest = buffer.left(rest.split_left(1).1, &text, style::PLAIN).split_left(2).1;
        }
    }
}

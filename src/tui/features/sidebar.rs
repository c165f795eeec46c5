//! The list of panes and worksheets: always in view on a wide screen, and on request on a narrow one.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::palette;
use crate::engine::{Sheet, Text};
use crate::text::Labels;
use crate::topics::{self, PANES};
use crate::tui::context::Context;
use crate::tui::input::Key;
use crate::tui::widgets::{Area, Hint, Layer, Map, Paint, Reply, Status, style, window};

/// Its rule included.
pub(crate) const WIDTH: usize = 28;

/// A page of the session, or a worksheet that has none.
#[derive(Clone, PartialEq)]
struct Topic {
    sheet: &'static Sheet,
    page: Option<Text>,
}

fn topics_of(cx: &Context, sheet: &'static Sheet) -> Vec<Topic> {
    let pages = cx.document().pages.iter().filter(|page| page.sheet == sheet && !page.is_visit);
    let topics: Vec<_> = pages.map(|page| Topic { sheet, page: Some(page.name.clone()) }).collect();
    if topics.is_empty() { vec![Topic { sheet, page: None }] } else { topics }
}

fn topic(cx: &Context) -> Topic {
    Topic {
        sheet: cx.workbench.shown.labels.sheet,
        page: cx.workbench.page().filter(|page| !page.is_visit).map(|page| page.name.clone()),
    }
}

fn go_to_topic(cx: &mut Context, topic: &Topic) {
    match &topic.page {
        Some(name) => cx.workbench.go_to_page(name),
        None => cx.workbench.visit(topic.sheet),
    }
}

pub(crate) fn open_topics(cx: &mut Context) {
    cx.open_dialog(Topics { began_at: topic(cx) });
}

/// Only the pane of the page on screen is unfolded. A dot marks what the session holds.
pub(crate) fn draw(cx: &Context, area: Rect, buffer: &mut Buffer, has_focus: bool) -> Map {
    let (list, rule) = area.split_left(WIDTH - 1);
    buffer.cover(area);
    buffer.fill(rule.split_left(1).0, "│", style::FAINT);
    let (present, document) = (topic(cx), cx.document());
    let (mut lines, mut selected) = (Vec::new(), 0);
    for pane in PANES.iter() {
        let is_open = pane.sheets.contains(present.sheet);
        let is_used = document.pages.iter().any(|page| !page.is_visit && pane.sheets.contains(page.sheet));
        let title = format!("{} {}", if is_open { '▾' } else { '▸' }, pane.title(cx.workbench.language));
        lines.push((title, if is_open { style::STRONG } else { style::PLAIN }, is_used && !is_open));
        for topic in pane.sheets.iter().filter(|_| is_open).flat_map(|sheet| topics_of(cx, sheet)) {
            let page = topic.page.as_ref().and_then(|name| document.page(name));
            let name = page.map_or_else(
                || Labels::new(topic.sheet, cx.workbench.language).short_name(),
                |page| page.short_name(cx.workbench.language),
            );
            let is_present = topic == present;
            selected = if is_present { lines.len() } else { selected };
            let style = match (is_present, has_focus) {
                (true, true) => style::CURSOR,
                (true, false) => style::HEADING,
                _ => style::PLAIN,
            };
            lines.push((format!(" {} {name}", if is_present { '›' } else { ' ' }), style, page.is_some()));
        }
    }
    for (line, (text, style, is_marked)) in
        list.lines().zip(&lines[window(selected, lines.len(), list.high())])
    {
        buffer.set_style(line, *style);
        let rest = buffer.right(line, if *is_marked { "•" } else { " " }, *style);
        buffer.left(rest, text, *style);
    }
    Map::default()
}

/// The worksheet behind the list follows the selection.
struct Topics {
    began_at: Topic,
}

impl Layer<Context> for Topics {
    fn draw(&self, cx: &Context, area: Rect, buffer: &mut Buffer) -> Map {
        draw(cx, area.split_top(1).1.split_left(WIDTH).0, buffer, true);
        Map::default()
    }

    fn key(&mut self, cx: &mut Context, key: Key) -> Reply {
        let all: Vec<_> = topics::sheets().flat_map(|sheet| topics_of(cx, sheet)).collect();
        let present = topic(cx);
        let pane = PANES.iter().position(|pane| pane.sheets.contains(present.sheet)).unwrap_or(0);
        let first_of = |pane: usize| {
            all.iter().find(|topic| PANES.get(pane).is_some_and(|pane| pane.sheets.contains(topic.sheet)))
        };
        let target = match key {
            Key::Enter | Key::Tab | Key::RIGHT | Key::Ctrl('t') => return Reply::Close,
            Key::Esc => {
                go_to_topic(cx, &self.began_at);
                return Reply::Close;
            }
            Key::Char(_) | Key::Ctrl('p') => {
                palette::open_palette(cx);
                cx.press(key);
                return Reply::Close;
            }
            Key::PAGE_UP => first_of(pane.saturating_sub(1)),
            Key::PAGE_DOWN => first_of(pane + 1),
            _ => match key.in_list(all.iter().position(|topic| *topic == present).unwrap_or(0), all.len()) {
                Some(index) => all.get(index),
                None => return Reply::Pass,
            },
        };
        target.into_iter().for_each(|topic| go_to_topic(cx, topic));
        Reply::Stay
    }

    fn hints(&self) -> Vec<Hint> {
        Hint::pairs(&[
            ("↑↓", "hint-worksheet"),
            ("PgUp PgDn", "hint-pane"),
            ("Enter", "hint-open"),
            ("a–z", "command-find.hint"),
            ("Esc", "hint-back"),
        ])
    }

    fn status(&self, cx: &Context) -> Option<Status> {
        Some(cx.workbench.shown.labels.say("sheet-purpose").into())
    }
}

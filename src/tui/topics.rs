//! The list of panes and worksheets: always in view on a wide screen, and on request on a narrow one.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::widgets::{Area, Paint, style, window};
use super::{App, Hint, Key, Layer, Reply};
use crate::engine::{Sheet, Text};
use crate::text::Labels;
use crate::topics::{self, PANES};

/// Its rule included.
pub(super) const WIDTH: usize = 28;

/// A page of the session, or a worksheet that has none.
#[derive(Clone, PartialEq)]
struct Topic {
    sheet: &'static Sheet,
    page: Option<Text>,
}

impl App {
    fn topics_of(&self, sheet: &'static Sheet) -> Vec<Topic> {
        let pages = self.document().pages.iter().filter(|page| page.sheet == sheet && !page.is_visit);
        let topics: Vec<_> = pages.map(|page| Topic { sheet, page: Some(page.name.clone()) }).collect();
        if topics.is_empty() { vec![Topic { sheet, page: None }] } else { topics }
    }

    fn topic(&self) -> Topic {
        Topic {
            sheet: self.shown.labels.sheet,
            page: self.page().filter(|page| !page.is_visit).map(|page| page.name.clone()),
        }
    }

    fn go_to_topic(&mut self, topic: &Topic) {
        match &topic.page {
            Some(name) => self.go_to_page(name),
            None => self.visit(topic.sheet),
        }
    }

    pub(super) fn open_topics(&mut self) {
        self.open_dialog(Topics { began_at: self.topic() });
    }
}

/// Only the pane of the page on screen is unfolded. A dot marks what the session holds.
pub(super) fn draw(app: &App, area: Rect, buffer: &mut Buffer, has_focus: bool) {
    let (list, rule) = area.split_left(WIDTH - 1);
    buffer.cover(area);
    buffer.fill(rule.split_left(1).0, "│", style::FAINT);
    let (present, document) = (app.topic(), app.document());
    let (mut lines, mut selected) = (Vec::new(), 0);
    for pane in PANES.iter() {
        let is_open = pane.sheets.contains(present.sheet);
        let is_used = document.pages.iter().any(|page| !page.is_visit && pane.sheets.contains(page.sheet));
        let title = format!("{} {}", if is_open { '▾' } else { '▸' }, pane.title(app.language));
        lines.push((title, if is_open { style::STRONG } else { style::PLAIN }, is_used && !is_open));
        for topic in pane.sheets.iter().filter(|_| is_open).flat_map(|sheet| app.topics_of(sheet)) {
            let page = topic.page.as_ref().and_then(|name| document.page(name));
            let name = page.map_or_else(
                || Labels::new(topic.sheet, app.language).short_name(),
                |page| page.short_name(app.language),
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
}

/// The worksheet behind the list follows the selection.
struct Topics {
    began_at: Topic,
}

impl Layer for Topics {
    fn draw(&self, app: &App, area: Rect, buffer: &mut Buffer) {
        draw(app, area.split_top(1).1.split_left(WIDTH).0, buffer, true);
    }

    fn key(&mut self, app: &mut App, key: Key) -> Reply {
        let all: Vec<_> = topics::sheets().flat_map(|sheet| app.topics_of(sheet)).collect();
        let present = app.topic();
        let pane = PANES.iter().position(|pane| pane.sheets.contains(present.sheet)).unwrap_or(0);
        let first_of = |pane: usize| {
            all.iter().find(|topic| PANES.get(pane).is_some_and(|pane| pane.sheets.contains(topic.sheet)))
        };
        let target = match key {
            Key::Enter | Key::Tab | Key::RIGHT | Key::Ctrl('t') => return Reply::Close,
            Key::Esc => {
                app.go_to_topic(&self.began_at);
                return Reply::Close;
            }
            Key::Char(_) | Key::Ctrl('p') => {
                app.open_palette();
                app.handle(super::background::Event::Key(key));
                return Reply::Close;
            }
            Key::PAGE_UP => first_of(pane.saturating_sub(1)),
            Key::PAGE_DOWN => first_of(pane + 1),
            _ => match key.in_list(all.iter().position(|topic| *topic == present).unwrap_or(0), all.len()) {
                Some(index) => all.get(index),
                None => return Reply::Pass,
            },
        };
        target.into_iter().for_each(|topic| app.go_to_topic(topic));
        Reply::Stay
    }

    fn hints(&self, app: &App) -> Vec<Hint> {
        app.hints(&[
            ("↑↓", "hint-worksheet"),
            ("PgUp PgDn", "hint-pane"),
            ("Enter", "hint-open"),
            ("a–z", "command-find.hint"),
            ("Esc", "hint-back"),
        ])
    }

    fn status(&self, app: &App) -> Option<String> {
        Some(app.shown.labels.say("sheet-purpose"))
    }
}

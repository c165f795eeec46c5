//! A list that narrows as the user types. Letter case and accents do not count.

use std::cmp::Reverse;
use std::rc::Rc;

use nucleo_matcher::pattern::{AtomKind, CaseMatching, Normalization, Pattern};
use nucleo_matcher::{Config, Matcher, Utf32Str};
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::{Action, Area, Line, Paint, popup, style, window};
use crate::text::plain;
use crate::tui::{App, Hint, Key, Layer, Reply};

#[derive(Clone)]
pub(crate) struct Item {
    label: String,
    detail: String,
    status: Option<String>,
    /// Folded, the label first.
    names: Vec<String>,
    about: String,
    effect: Effect,
}

#[derive(Clone)]
enum Effect {
    Run(Action),
    Type(String),
}

impl Item {
    pub(crate) fn new(label: String, action: impl Fn(&mut App) + 'static) -> Self {
        Self::with_effect(label, Effect::Run(Rc::new(action)))
    }

    /// An item that replaces the query, as a folder does.
    pub(super) fn typing(label: String, query: String) -> Self {
        Self::with_effect(label, Effect::Type(query))
    }

    fn with_effect(label: String, effect: Effect) -> Self {
        Self {
            names: vec![plain::fold(&label)],
            label,
            detail: String::new(),
            status: None,
            about: String::new(),
            effect,
        }
    }

    /// Shown faintly on the right.
    pub(crate) fn detail(self, detail: String) -> Self {
        Self { detail, ..self }
    }

    /// The status line while the item is selected.
    pub(crate) fn status(self, status: String) -> Self {
        Self { status: Some(status), ..self }
    }

    pub(crate) fn also_named(mut self, names: impl IntoIterator<Item = String>) -> Self {
        self.names.extend(names.into_iter().map(|name| plain::fold(&name)));
        self
    }

    /// More words to be found by, after all that match by name.
    pub(crate) fn about(self, words: String) -> Self {
        Self { about: plain::fold(&words), ..self }
    }
}

type Source = Box<dyn Fn(&str) -> Option<Vec<Item>>>;

pub(crate) struct Picker {
    title: String,
    items: Vec<Item>,
    /// Gives the items for a query that is more than a filter, such as a path.
    source: Option<Source>,
    note: Option<String>,
    query: Line,
    found: Vec<Item>,
    selected: usize,
}

impl Picker {
    pub(crate) fn new(title: String, items: Vec<Item>) -> Self {
        Self {
            title,
            found: items.clone(),
            items,
            source: None,
            note: None,
            query: Line::default(),
            selected: 0,
        }
    }

    pub(crate) fn selecting(self, selected: usize) -> Self {
        Self { selected, ..self }
    }

    /// `note` stands in the empty query, and says what can be typed.
    pub(super) fn with_source(
        self,
        note: String,
        source: impl Fn(&str) -> Option<Vec<Item>> + 'static,
    ) -> Self {
        Self { source: Some(Box::new(source)), note: Some(note), ..self }
    }

    fn search(&mut self) {
        let sourced = self.source.as_ref().and_then(|source| source(self.query.text()));
        let query = plain::fold(&plain::clip(self.query.text(), 100));
        let mut attempts = [AtomKind::Substring, AtomKind::Fuzzy]
            .into_iter()
            .map(|kind| matching(&self.items, &query, kind));
        self.found = sourced.or_else(|| attempts.find(|found| !found.is_empty())).unwrap_or_default();
        self.selected = 0;
    }
}

/// A whole name comes first, then a name's beginning, a part of a name, and the description.
fn matching(items: &[Item], query: &str, kind: AtomKind) -> Vec<Item> {
    let pattern = Pattern::new(query, CaseMatching::Ignore, Normalization::Never, kind);
    let (mut matcher, mut scratch) = (Matcher::new(Config::DEFAULT), Vec::new());
    let mut score = |text: &str| pattern.score(Utf32Str::new(text, &mut scratch), &mut matcher);
    let mut rank = |item: &Item| {
        let closeness = |name: &String| 1 + u8::from(name.starts_with(query)) + u8::from(name == query);
        let named = item.names.iter().filter_map(|name| Some((closeness(name), score(name)?))).max();
        named.or_else(|| {
            Some((
                0,
                score(&format!("{} {}", item.names.join(" "), item.about))
                    .filter(|_| kind == AtomKind::Substring)?,
            ))
        })
    };
    let mut ranked: Vec<_> = items.iter().filter_map(|item| Some((rank(item)?, item))).collect();
    ranked.sort_by_key(|(rank, _)| Reverse(*rank));
    ranked.into_iter().map(|(_, item)| item.clone()).collect()
}

impl Layer for Picker {
    fn draw(&self, app: &App, area: Rect, buffer: &mut Buffer) {
        let is_short = self.source.is_none()
            && self.items.iter().all(|item| item.detail.is_empty() && plain::width(&item.label) < 44);
        let rows = self.found.len().max(self.items.len()).clamp(1, (area.high() * 2 / 3).max(1));
        let inner =
            popup(buffer, area, self.title.trim_end_matches('…'), if is_short { 50 } else { 76 }, rows + 1);
        let (query, list) = inner.split_top(1);
        self.query.draw(query, buffer, style::PLAIN);
        if self.query.text().is_empty() {
            buffer.left(
                query.split_left(1).1,
                &self.note.clone().unwrap_or_else(|| app.say("picker-type")),
                style::FAINT,
            );
        }
        if self.found.is_empty() {
            buffer.left(list, &app.say("picker-nothing"), style::FAINT);
        }
        for (line, index) in list.lines().zip(window(self.selected, self.found.len(), list.high())) {
            let item = &self.found[index];
            let [style, faint] =
                if index == self.selected { [style::CURSOR; 2] } else { [style::PLAIN, style::FAINT] };
            buffer.set_style(line, style);
            let rest = buffer.left(line, &item.label, style);
            buffer.right(rest.split_left(2).1, &item.detail, faint);
        }
    }

    fn key(&mut self, app: &mut App, key: Key) -> Reply {
        let before = self.query.text().to_owned();
        match (key, self.found.get(self.selected).map(|item| &item.effect)) {
            (Key::Esc, _) => return Reply::Close,
            (Key::Enter, Some(Effect::Run(action))) => {
                action(app);
                return Reply::Close;
            }
            (Key::Enter | Key::Tab, Some(Effect::Type(query))) => self.query = Line::new(query),
            _ if self.query.key(key) => {}
            _ => match key.in_list(self.selected, self.found.len()) {
                Some(selected) => self.selected = selected,
                None => return Reply::Pass,
            },
        }
        if self.query.text() != before {
            self.search();
        }
        Reply::Stay
    }

    fn paste(&mut self, _app: &mut App, text: &str) {
        self.query.insert(text.trim());
        self.search();
    }

    fn hints(&self, app: &App) -> Vec<Hint> {
        app.hints(&[("↑↓", "hint-choose"), ("Enter", "hint-confirm"), ("Esc", "hint-close")])
    }

    fn status(&self, _app: &App) -> Option<String> {
        self.found.get(self.selected)?.status.clone()
    }
}

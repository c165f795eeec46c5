//! A list that narrows as the user types. Letter case and accents do not count.

use std::cmp::Reverse;
use std::rc::Rc;

use nucleo_matcher::pattern::{AtomKind, CaseMatching, Normalization, Pattern};
use nucleo_matcher::{Config, Matcher, Utf32Str};
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::{Action, Area, Hint, Host, Layer, Map, Paint, Reply, Status, Target, popup, style, window};
use crate::text::plain;
use crate::tui::input::Key;
use crate::tui::widgets::line::Line;

pub(crate) struct Item<H> {
    label: String,
    detail: String,
    status: Option<String>,
    /// Folded, the label first.
    names: Vec<String>,
    about: String,
    is_minor: bool,
    effect: Effect<H>,
}

enum Effect<H> {
    Run(Action<H>),
    Type(String),
}

impl<H> Item<H> {
    pub(crate) fn new(label: String, action: impl Fn(&mut H) + 'static) -> Self {
        Self::with_effect(label, Effect::Run(Rc::new(action)))
    }

    /// An item that replaces the query, as a folder does.
    pub(crate) fn typing(label: String, query: String) -> Self {
        Self::with_effect(label, Effect::Type(query))
    }

    fn with_effect(label: String, effect: Effect<H>) -> Self {
        Self {
            names: vec![plain::fold(&label)],
            label,
            detail: String::new(),
            status: None,
            about: String::new(),
            is_minor: false,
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

    /// Listed after all others that match.
    pub(crate) fn minor(self) -> Self {
        Self { is_minor: true, ..self }
    }

    /// More words to be found by, after all that match by name.
    pub(crate) fn about(self, words: String) -> Self {
        Self { about: plain::fold(&words), ..self }
    }
}

type Source<H> = Box<dyn Fn(&str) -> Option<Vec<Item<H>>>>;

pub(crate) struct Picker<H> {
    title: String,
    items: Vec<Item<H>>,
    /// Gives the items for a query that is more than a filter, such as a path.
    source: Option<Source<H>>,
    note: Option<String>,
    query: Line,
    /// What `source` gave for the query, which then stands for `items`.
    sourced: Option<Vec<Item<H>>>,
    /// Positions among the items.
    found: Vec<usize>,
    selected: usize,
}

impl<H: Host> Picker<H> {
    pub(crate) fn new(title: String, items: Vec<Item<H>>) -> Self {
        Self {
            title,
            found: (0..items.len()).collect(),
            sourced: None,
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
    pub(crate) fn with_source(
        self,
        note: String,
        source: impl Fn(&str) -> Option<Vec<Item<H>>> + 'static,
    ) -> Self {
        Self { source: Some(Box::new(source)), note: Some(note), ..self }
    }

    fn item(&self, index: usize) -> Option<&Item<H>> {
        self.sourced.as_ref().unwrap_or(&self.items).get(*self.found.get(index)?)
    }

    fn search(&mut self) {
        self.sourced = self.source.as_ref().and_then(|source| source(self.query.text()));
        let query = plain::fold(&plain::clip(self.query.text(), 100));
        let mut attempts = [AtomKind::Substring, AtomKind::Fuzzy]
            .into_iter()
            .map(|kind| matching(&self.items, &query, kind));
        self.found = self
            .sourced
            .as_ref()
            .map(|items| (0..items.len()).collect())
            .or_else(|| attempts.find(|found| !found.is_empty()))
            .unwrap_or_default();
        self.selected = 0;
    }
}

/// A whole name comes first, then a name's beginning, a part of a name, and the description.
fn matching<H>(items: &[Item<H>], query: &str, kind: AtomKind) -> Vec<usize> {
    let pattern = Pattern::new(query, CaseMatching::Ignore, Normalization::Never, kind);
    let (mut matcher, mut scratch) = (Matcher::new(Config::DEFAULT), Vec::new());
    let mut score = |text: &str| pattern.score(Utf32Str::new(text, &mut scratch), &mut matcher);
    let mut rank = |item: &Item<H>| {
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
    let mut ranked: Vec<_> =
        items.iter().enumerate().filter_map(|(index, item)| Some((rank(item)?, index))).collect();
    ranked.sort_by_key(|(rank, index)| (items[*index].is_minor, Reverse(*rank)));
    ranked.into_iter().map(|(_, index)| index).collect()
}

impl<H: Host> Layer<H> for Picker<H> {
    fn draw(&self, host: &H, area: Rect, buffer: &mut Buffer) -> Map {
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
                &self.note.clone().unwrap_or_else(|| host.language().say("picker-type")),
                style::FAINT,
            );
        }
        if self.found.is_empty() {
            buffer.left(list, &host.language().say("picker-nothing"), style::FAINT);
        }
        let mut map = Map::default();
        for (line, index) in list.lines().zip(window(self.selected, self.found.len(), list.high())) {
            let Some(item) = self.item(index) else { continue };
            map.mark(line, Target::Item(index));
            let [style, faint] =
                if index == self.selected { [style::CURSOR; 2] } else { [style::PLAIN, style::FAINT] };
            buffer.set_style(line, style);
            let rest = buffer.left(line, &item.label, style);
            buffer.right(rest.split_left(2).1, &item.detail, faint);
        }
        map
    }

    fn key(&mut self, host: &mut H, key: Key) -> Reply {
        let before = self.query.text().to_owned();
        match (key, self.item(self.selected).map(|item| &item.effect)) {
            (Key::Esc, _) => return Reply::Close,
            (Key::Enter, Some(Effect::Run(action))) => {
                action(host);
                return Reply::Close;
            }
            (Key::Enter | Key::Tab, Some(Effect::Type(query))) => self.query = Line::new(query),
            _ => match key.in_list(self.selected, self.found.len()) {
                _ if self.query.key(key) => {}
                Some(selected) => self.selected = selected,
                None => return Reply::Pass,
            },
        }
        if self.query.text() != before {
            self.search();
        }
        Reply::Stay
    }

    fn paste(&mut self, _host: &mut H, text: &str) {
        self.query.insert(text.trim());
        self.search();
    }

    fn click(&mut self, host: &mut H, target: Target) -> Reply {
        let Target::Item(index) = target else { return Reply::Stay };
        self.selected = index;
        self.key(host, Key::Enter)
    }

    fn hints(&self) -> Vec<Hint> {
        Hint::pairs(&[("↑↓", "hint-choose"), ("Enter", "hint-confirm"), ("Esc", "hint-close")])
    }

    fn status(&self, _host: &H) -> Option<Status> {
        self.item(self.selected)?.status.clone().map(Status::from)
    }
}

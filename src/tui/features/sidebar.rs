//! The session's own pages with their answers, and then all worksheets by topic.
//!
//! It is always in view on a wide screen, and on request on a narrow one.

use std::cell::RefCell;
use std::rc::Rc;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Style;

use super::palette;
use crate::engine::{Sheet, Text, Tone};
use crate::session::Page;
use crate::text::{Labels, Language, Statement, plain};
use crate::topics::{self, PANES};
use crate::tui::context::Context;
use crate::tui::input::Key;
use crate::tui::widgets::{Area, Hint, Layer, Map, Paint, Reply, Status, Target, style};
use crate::tui::workbench::Workbench;
use crate::tui::workbench::survey::REACH;

/// The links shown on either side of the page on screen.
const MOST_LINKS: usize = 4;

#[derive(Clone, PartialEq)]
pub(crate) enum Topic {
    Page(Text),
    Sheet(&'static Sheet),
}

impl Topic {
    fn on_screen(workbench: &Workbench) -> Self {
        let kept = workbench.page().filter(|page| !page.is_visit);
        kept.map_or(Self::Sheet(workbench.shown.labels.sheet), |page| Self::Page(page.name.clone()))
    }

    fn open(&self, workbench: &mut Workbench) {
        match self {
            Self::Page(name) => workbench.go_to_page(name),
            Self::Sheet(sheet) => workbench.visit(sheet),
        }
    }
}

#[derive(Clone, Default)]
struct Row<'a> {
    text: Rc<str>,
    style: Style,
    answer: Option<&'a Statement>,
    leads_to: Option<Topic>,
    /// The selection can rest on it.
    is_stop: bool,
}

/// Its rule included.
pub(crate) fn width(body: Rect) -> usize {
    (body.wide() / 5).clamp(29, 38)
}

fn model_rows(workbench: &Workbench) -> Vec<Row<'_>> {
    let (document, shown) = (workbench.document(), &workbench.shown);
    let row = |page: &Page, indent: &str, is_stop| Row {
        text: format!("{indent}{}", page.short_name(workbench.language)).into(),
        style: if is_stop { style::PLAIN } else { style::FAINT },
        answer: if page.name == shown.page {
            Some(shown.answer())
        } else {
            workbench.survey.answer(&page.name)
        },
        leads_to: Some(Topic::Page(page.name.clone())),
        is_stop,
    };
    let index = document.pages.iter().position(|page| page.name == shown.page).unwrap_or(0);
    let mut rows = Vec::new();
    for page in document
        .pages
        .iter()
        .skip(index.saturating_sub(REACH))
        .take(2 * REACH + 1)
        .filter(|page| !page.is_visit)
    {
        rows.push(row(page, "  ", true));
        let [sources, readers] = workbench.survey.links(&page.name);
        let only_readers = readers.iter().filter(|name| !sources.contains(name)).take(MOST_LINKS);
        for name in sources.iter().take(MOST_LINKS).chain(only_readers).filter(|_| page.name == shown.page) {
            let arrow = match (sources.contains(name), readers.contains(name)) {
                (true, true) => "   ↔ ",
                (true, false) => "   ← ",
                _ => "   → ",
            };
            rows.extend(document.page(name).map(|page| Row { answer: None, ..row(page, arrow, false) }));
        }
    }
    rows
}

fn caption(id: &str, indent: &str, style: Style, language: Language) -> Row<'static> {
    Row { text: format!("{indent}{}", language.say(id)).into(), style, ..Row::default() }
}

/// All worksheets by topic. Only the pane of `open` is unfolded.
fn catalogue(open: &'static Sheet, language: Language) -> Vec<Row<'static>> {
    let mut rows = vec![Row::default(), caption("sidebar-all", " ", style::STRONG, language)];
    for pane in PANES.iter() {
        let is_open = pane.sheets.contains(open);
        let text = format!(" {} {}", if is_open { '▾' } else { '▸' }, pane.title(language)).into();
        let style = if is_open { style::PLAIN } else { style::FAINT };
        rows.push(Row { text, style, leads_to: pane.sheets.first().map(Topic::Sheet), ..Row::default() });
        rows.extend(pane.sheets.iter().filter(|_| is_open).map(|sheet| Row {
            text: format!("    {}", Labels::new(sheet, language).short_name()).into(),
            style: style::PLAIN,
            answer: None,
            leads_to: Some(Topic::Sheet(sheet)),
            is_stop: true,
        }));
    }
    rows
}

fn rows(workbench: &Workbench) -> Vec<Row<'_>> {
    // Every frame asks, and the catalogue changes only with the worksheet and the language.
    type Catalogue = ((&'static Sheet, Language), Vec<Row<'static>>);
    thread_local!(static LAST: RefCell<Option<Catalogue>> = const { RefCell::new(None) });
    let (sheet, language) = (workbench.shown.labels.sheet, workbench.language);
    let model = Some(model_rows(workbench)).filter(|rows| !rows.is_empty());
    let mut rows = vec![caption("sidebar-model", " ", style::STRONG, language)];
    rows.extend(model.unwrap_or_else(|| vec![caption("sidebar-empty", "  ", style::FAINT, language)]));
    LAST.with_borrow_mut(|last| {
        last.take_if(|(of, _)| *of != (sheet, language));
        rows.extend_from_slice(
            &last.get_or_insert_with(|| ((sheet, language), catalogue(sheet, language))).1,
        );
    });
    rows
}

/// `selected` is the topic with the cursor, while the sidebar has the keys.
pub(crate) fn draw(workbench: &Workbench, selected: Option<&Topic>, area: Rect, buffer: &mut Buffer) -> Map {
    let ((list, rule), rows, mut map) = (area.split_right(1), rows(workbench), Map::default());
    buffer.fill(rule, "│", style::FAINT);
    let present = selected.cloned().unwrap_or_else(|| Topic::on_screen(workbench));
    let present =
        rows.iter().position(|row| row.is_stop && row.leads_to.as_ref() == Some(&present)).unwrap_or(0);
    // The model stays in view for as long as the selection does.
    let first =
        (present + 3).saturating_sub(list.high()).min(rows.len().saturating_sub(list.high())).min(present);
    for (line, (index, row)) in list.lines().zip(rows.iter().enumerate().skip(first)) {
        let mut rest = line.split_right(1).0;
        if let Some(Statement { tone, short, .. }) = row.answer {
            let (own, mark) = rest.split_right(2);
            let style = if *tone == Tone::Neutral { style::FAINT } else { style::tone(*tone) };
            buffer.right(mark, if *tone == Tone::Neutral { "" } else { tone.mark() }, style);
            let is_tight = plain::width(short) + plain::width(&row.text) >= own.wide();
            let short = short.strip_suffix(" Kč").filter(|_| is_tight).unwrap_or(short);
            // A figure is shown whole or not at all.
            let fits = plain::width(short) + plain::width(&row.text).min(9) < own.wide();
            rest = if fits { buffer.right(own, short, style).split_right(1).0 } else { own };
        }
        buffer.left(rest, &row.text, if index == present { style::HEADING } else { row.style });
        if index == present {
            buffer.left(line, "▌", style::INPUT);
            selected.into_iter().for_each(|_| buffer.set_style(line, style::CURSOR));
        }
        map.mark(line, Target::Item(index));
    }
    map
}

/// A click on a line.
pub(crate) fn open_line(workbench: &mut Workbench, line: usize) {
    let topic = rows(workbench).get(line).and_then(|row| row.leads_to.clone());
    if let Some(topic) = topic.filter(|_| workbench.finish_edit()) {
        topic.open(workbench);
    }
}

pub(crate) fn open_topics(cx: &mut Context) {
    let selected = Topic::on_screen(&cx.workbench);
    cx.open_dialog(Topics { began_at: selected.clone(), selected });
}

/// The page behind the list follows the selection.
struct Topics {
    began_at: Topic,
    selected: Topic,
}

impl Layer<Context> for Topics {
    fn draw(&self, cx: &Context, area: Rect, buffer: &mut Buffer) -> Map {
        let own = area.split_top(1).1.split_left(width(area)).0;
        buffer.cover(own);
        draw(&cx.workbench, Some(&self.selected), own, buffer)
    }

    fn key(&mut self, cx: &mut Context, key: Key) -> Reply {
        let kept = cx
            .document()
            .pages
            .iter()
            .filter(|page| !page.is_visit)
            .map(|page| Topic::Page(page.name.clone()));
        let all: Vec<_> = kept.chain(topics::sheets().map(Topic::Sheet)).collect();
        let pane = PANES
            .iter()
            .position(|pane| matches!(self.selected, Topic::Sheet(sheet) if pane.sheets.contains(sheet)));
        let first_of = |pane: usize| PANES.get(pane)?.sheets.first().map(Topic::Sheet);
        let target = match key {
            Key::Enter | Key::Tab | Key::RIGHT | Key::Ctrl('t') => return Reply::Close,
            Key::Esc => {
                self.began_at.open(&mut cx.workbench);
                return Reply::Close;
            }
            Key::Char(_) | Key::Ctrl('p') => {
                palette::open_palette(cx);
                cx.press(key);
                return Reply::Close;
            }
            Key::PAGE_UP => pane.and_then(|pane| pane.checked_sub(1)).map_or(all.first().cloned(), first_of),
            Key::PAGE_DOWN => first_of(pane.map_or(0, |pane| pane + 1)),
            _ => match key
                .in_list(all.iter().position(|topic| *topic == self.selected).unwrap_or(0), all.len())
            {
                Some(index) => all.get(index).cloned(),
                None => return Reply::Pass,
            },
        };
        if let Some(topic) = target {
            topic.open(&mut cx.workbench);
            self.selected = topic;
        }
        Reply::Stay
    }

    fn click(&mut self, cx: &mut Context, target: Target) -> Reply {
        let Target::Item(line) = target else { return Reply::Stay };
        let is_stop = rows(&cx.workbench).get(line).is_some_and(|row| row.is_stop);
        open_line(&mut cx.workbench, line);
        self.selected = Topic::Sheet(cx.workbench.shown.labels.sheet);
        if is_stop { Reply::Close } else { Reply::Stay }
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

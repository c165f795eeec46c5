//! What a start offers: the last session, the questions, the samples and the lab.

use std::path::Path;
use std::rc::Rc;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Style;

use super::{files, questions};
use crate::session::{self, store};
use crate::text::{Language, Message, plain};
use crate::tui::context::{Action, Command, Context};
use crate::tui::input::Key;
use crate::tui::widgets::{Area, Hint, Layer, Map, Paint, Reply, Target, popup, style, window};

pub(crate) const COMMANDS: &[Command] = &[Command::new("welcome", &[], open)];

/// A larger session is offered without being read first.
const LARGEST_PREVIEW: u64 = 1 << 18;
const MOST_RECENT: usize = 3;

struct Offer {
    /// The id of the heading above it, if it is the first of its kind.
    heading: Option<&'static str>,
    name: String,
    about: String,
    action: Action,
}

struct Welcome {
    offers: Vec<Offer>,
    selected: usize,
}

/// With nothing to continue, the first worksheet is the better greeting.
pub(crate) fn greet(cx: &mut Context) {
    if !cx.files.folders.recent().is_empty() {
        open(cx);
    } else if !cx.workbench.has_notice() {
        cx.tell(Message::new("welcome-first"));
    }
}

fn open(cx: &mut Context) {
    let (language, mut offers) = (cx.workbench.language, Vec::new());
    let mut add = |heading, group: Vec<(String, String, Action)>| {
        let offer = |(index, (name, about, action))| Offer {
            heading: (index == 0).then_some(heading),
            name,
            about,
            action,
        };
        offers.extend(group.into_iter().enumerate().map(offer));
    };
    let recent = cx.files.folders.recent().into_iter().take(MOST_RECENT).map(|path| {
        let (name, about) =
            (path.file_stem().unwrap_or_default().to_string_lossy().into_owned(), contents(&path, language));
        (
            name,
            about.unwrap_or_default(),
            Rc::new(move |cx: &mut Context| files::open_chosen(cx, path.clone())) as Action,
        )
    });
    add("welcome-continue", recent.collect());
    let asked = |(id, begin): (String, Action)| {
        (cx.say(&format!("question-{id}.short")), session::questions::title(&id, language), begin)
    };
    add("welcome-questions", questions::offers().map(asked).collect());
    let pressing = |(id, key): (&str, Key)| {
        (cx.say(id), cx.say(&format!("{id}.about")), Rc::new(move |cx: &mut Context| cx.press(key)) as Action)
    };
    add(
        "welcome-begin",
        [("welcome-find", Key::Ctrl('p')), ("welcome-lab", Key::F(10)), ("welcome-open", Key::Ctrl('o'))]
            .map(pressing)
            .into(),
    );
    add("welcome-samples", files::samples(language).collect());
    cx.open_dialog(Welcome { offers, selected: 0 });
}

/// How far the lab has got, and the first pages.
fn contents(path: &Path, language: Language) -> Option<String> {
    path.metadata().ok().filter(|file| file.len() <= LARGEST_PREVIEW)?;
    let (document, ..) = store::load(path).ok()?;
    let begun = document.progress.work.len();
    let lab = (begun > 0).then(|| Message::new("welcome-progress").counting("count", begun).text(language));
    let pages = document.pages.iter().take(5).map(|page| page.short_name(language));
    Some(lab.into_iter().chain(pages).collect::<Vec<_>>().join(", "))
}

impl Layer<Context> for Welcome {
    fn draw(&self, cx: &Context, area: Rect, buffer: &mut Buffer) -> Map {
        let mut rows = Vec::new();
        for (index, offer) in self.offers.iter().enumerate() {
            rows.extend(offer.heading.filter(|_| index > 0).map(|_| Err(None)));
            rows.extend(offer.heading.map(|id| Err(Some(id))).into_iter().chain([Ok(index)]));
        }
        let (inner, mut map) = (popup(buffer, area, "rozvaha", 86, rows.len()), Map::default());
        let names = self.offers.iter().map(|offer| plain::width(&offer.name)).max().unwrap_or(0).min(24) + 3;
        let selected = rows.iter().position(|row| *row == Ok(self.selected)).unwrap_or(0);
        for (line, row) in inner.lines().zip(&rows[window(selected, rows.len(), inner.high())]) {
            match *row {
                Err(heading) => {
                    _ = buffer.left(line, &heading.map(|id| cx.say(id)).unwrap_or_default(), style::STRONG)
                }
                Ok(index) => {
                    buffer.left(line.span(1, names - 2), &self.offers[index].name, style::INPUT);
                    buffer.left(line.split_left(names).1, &self.offers[index].about, style::FAINT);
                    buffer.set_style(line, if index == self.selected { style::CURSOR } else { Style::new() });
                    map.mark(line, Target::Item(index));
                }
            }
        }
        map
    }

    /// Any other key goes on to the worksheet, so that the list is never in the way.
    fn key(&mut self, cx: &mut Context, key: Key) -> Reply {
        match (key, key.in_list(self.selected, self.offers.len())) {
            (_, Some(selected)) => self.selected = selected,
            (Key::Enter, _) => return self.click(cx, Target::Item(self.selected)),
            _ => {
                Some(key).filter(|key| *key != Key::Esc).into_iter().for_each(|key| cx.press(key));
                return Reply::Close;
            }
        }
        Reply::Stay
    }

    fn click(&mut self, cx: &mut Context, target: Target) -> Reply {
        let Target::Item(index) = target else { return Reply::Stay };
        self.offers.get(index).into_iter().for_each(|offer| (offer.action)(cx));
        Reply::Close
    }

    fn hints(&self) -> Vec<Hint> {
        Hint::pairs(&[("↑↓", "hint-choose"), ("Enter", "hint-open"), ("Esc", "welcome-afresh")])
    }
}

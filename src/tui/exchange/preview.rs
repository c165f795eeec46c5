//! The dialog that shows what an import would do, and takes the answers to its doubts.

mod account;
mod setting;

use std::cell::RefCell;
use std::path::PathBuf;
use std::rc::Rc;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use self::setting::Setting;
use super::choose::{self, Chooser};
use super::request::{Reading, Request, Surroundings};
use crate::exchange::import::{Doubt, Source};
use crate::text::{Message, plain};
use crate::tui::context::{Context, Question};
use crate::tui::input::{Job, Key};
use crate::tui::widgets::{
    Area, Extent, Hint, Layer, Map, Paint, Reply, Status, neighbour, popup, style, window,
};
use crate::tui::workbench::clipboard;

const WIDTH: usize = 124;

#[derive(Default)]
pub(super) struct Preview {
    reading: Option<Reading>,
    job: Option<Job<Reading>>,
    /// Enter came while the job was running.
    is_accepted: bool,
    /// The text, if it was pasted and so could also go in at the cursor.
    pasted: Option<String>,
    /// Those that some reading has asked for.
    doubts: Vec<Doubt>,
    /// The request that the job is reading, which the next key goes on from.
    pending: Option<Request>,
    /// Further files, which the list of files leaves here.
    added: Rc<RefCell<Vec<PathBuf>>>,
    selected: Option<Setting>,
    top: usize,
    /// The last line that can be the top one, as last drawn.
    last_top: Option<usize>,
}

impl Preview {
    pub(super) fn of_files(cx: &Context, paths: Vec<PathBuf>) -> Option<Self> {
        let around = Surroundings::for_files(&cx.workbench)?;
        let job = Job::start(&cx.workbench.waker, move |_| Ok(around.request(opened(&paths)?)?.read()));
        Some(Self { job: Some(job), ..Self::default() })
    }

    pub(super) fn of_paste(reading: Reading, text: &str) -> Self {
        let mut preview = Self { pasted: Some(text.to_owned()), ..Self::default() };
        preview.show(reading);
        preview
    }

    fn show(&mut self, reading: Reading) {
        let doubt = match &reading.outcome {
            Ok((import, _)) => import.doubt,
            Err(refusal) => refusal.doubt,
        };
        let fresh = doubt.filter(|own| !self.doubts.contains(own));
        self.doubts.extend(fresh);
        let fresh = fresh.and_then(|doubt| Setting::settling(doubt, &reading));
        (self.reading, self.top) = (Some(reading), 0);
        let settings = self.settings();
        let kept = self.selected.filter(|setting| settings.contains(setting));
        let usual = settings.iter().copied().find(|setting| *setting == Setting::Rows);
        self.selected =
            fresh.filter(|own| settings.contains(own)).or(kept).or(usual).or(settings.first().copied());
    }

    fn settings(&self) -> Vec<Setting> {
        self.reading.as_ref().map(|reading| Setting::all(reading, &self.doubts)).unwrap_or_default()
    }

    /// Reads anew, if `change` does anything with the selected setting.
    fn change(&mut self, cx: &Context, change: impl FnOnce(Setting, &mut Request, &Reading) -> Option<()>) {
        let Some((reading, setting)) = self.reading.as_ref().zip(self.selected) else { return };
        let mut request = self.pending.as_ref().unwrap_or(&reading.request).clone();
        if change(setting, &mut request, reading).is_some() {
            self.pending = Some(request.clone());
            self.job = Some(Job::start(&cx.workbench.waker, |_| Ok(request.read())));
        }
    }

    fn read_added(&mut self, cx: &Context) {
        let Some(reading) = self.reading.as_ref().filter(|_| self.job.is_none()) else { return };
        let paths = self.added.take();
        if !paths.is_empty() {
            let request = reading.request.clone();
            self.job = Some(Job::start(&cx.workbench.waker, move |_| {
                Ok(request.with_sources(opened(&paths)?).read())
            }));
        }
    }

    /// The arrows go through the settings, and from the last one on through the text.
    fn step(&mut self, key: Key) -> Option<()> {
        let settings = self.settings();
        let position = settings.iter().position(|setting| Some(*setting) == self.selected).unwrap_or(0);
        match key {
            Key::UP if self.top == 0 => self.selected = settings.get(position.saturating_sub(1)).copied(),
            Key::DOWN if position + 1 < settings.len() => self.selected = Some(settings[position + 1]),
            Key::Tab | Key::BackTab => {
                self.selected = neighbour(&settings, &self.selected?, key == Key::Tab).copied();
            }
            _ => self.top = key.in_list(self.top, self.last_top.map_or(usize::MAX, |last| last + 1))?,
        }
        Some(())
    }

    fn accept(&self, cx: &mut Context) -> Reply {
        let Some(reading) = self.reading.as_ref().filter(|own| own.outcome.is_ok()) else {
            return Reply::Stay;
        };
        reading.apply(&mut cx.workbench);
        Reply::Close
    }
}

fn opened(paths: &[PathBuf]) -> Result<Vec<Source>, Message> {
    paths.iter().map(|path| Source::open(path)).collect()
}

impl Layer<Context> for Preview {
    fn draw(&self, cx: &Context, area: Rect, buffer: &mut Buffer) -> Map {
        let Some(reading) = &self.reading else {
            let inner = popup(buffer, area, "", 40, 1);
            buffer.centre(inner, &cx.say("import-reading"), style::PLAIN);
            return Map::default();
        };
        let (settings, width) = (self.settings(), if area.wide() < WIDTH + 8 { area.wide() } else { WIDTH });
        let lines = account::lines(reading, cx.workbench.language, width.saturating_sub(4));
        let request = self.pending.as_ref().unwrap_or(&reading.request);
        let names = Vec::from_iter(request.sources.iter().map(|source| source.name.as_str())).join(", ");
        let title = Message::new("import-title").with("name", names).text(cx.workbench.language);
        let inner = popup(buffer, area, &title, width, settings.len() + lines.len());
        let room = inner.high().saturating_sub(lines.len()).max(inner.high() / 2).min(settings.len());
        let (above, below) = inner.split_top(room);
        let described: Vec<_> = settings.iter().map(|own| own.describe(request, reading, cx)).collect();
        let margin = described.iter().map(|own| plain::width(&own.name) + 2).max().unwrap_or(0);
        let selected = settings.iter().position(|own| Some(*own) == self.selected).unwrap_or(0);
        for (line, index) in above.lines().zip(window(selected, settings.len(), room)) {
            let (own, style) =
                (&described[index], if index == selected { style::CURSOR } else { style::INPUT });
            buffer.left(line, &own.name, style::PLAIN);
            let rest = buffer.left(line.split_left(margin).1, &format!("‹ {} ›", own.value), style);
            buffer.left(rest.split_left(2).1, &own.remark, style::FAINT);
        }
        let last_top = lines.len().saturating_sub(below.high());
        let mut map = Map::default();
        map.extent = Some(Extent { room: below.high(), last_top });
        for (area, line) in below.lines().zip(&lines[self.top.min(last_top)..]) {
            line.draw(area, buffer);
        }
        if self.top < last_top && !inner.is_empty() {
            let border = Rect { y: inner.bottom(), height: 1, ..inner };
            buffer.right(border, &format!(" ↓ {} ", cx.say("hint-more")), style::HEADING);
        }
        map
    }

    fn remember(&mut self, map: &Map) {
        self.last_top = map.extent.map(|extent| extent.last_top);
    }

    fn key(&mut self, cx: &mut Context, key: Key) -> Reply {
        match (key, &self.pasted) {
            (Key::Esc, _) => return Reply::Close,
            (Key::Enter, _) if self.job.is_some() => self.is_accepted = true,
            (Key::Enter, _) => return self.accept(cx),
            (Key::Ctrl('v'), Some(text)) => {
                clipboard::paste_at_cursor(&mut cx.workbench, text);
                return Reply::Close;
            }
            (Key::Ctrl('o'), None) => {
                let added = self.added.clone();
                cx.open_dialog(Chooser::new(cx, move |_, paths| added.borrow_mut().extend(paths)));
            }
            (Key::LEFT | Key::RIGHT | Key::Char(' '), _) if self.selected == Some(Setting::Columns) => {
                self.doubts.push(Doubt::Columns);
                self.selected = Some(Setting::Column(0));
            }
            (Key::LEFT | Key::RIGHT | Key::Char(' '), _) => {
                self.change(cx, |setting, request, reading| {
                    setting.change(request, reading, key != Key::LEFT)
                });
            }
            (Key::Char(typed), _) => {
                self.change(cx, |setting, request, _| setting.type_into(request, Some(typed)))
            }
            (Key::Backspace, _) => self.change(cx, |setting, request, _| setting.type_into(request, None)),
            _ => return self.step(key).map_or(Reply::Pass, |()| Reply::Stay),
        }
        Reply::Stay
    }

    fn paste(&mut self, cx: &mut Context, text: &str) {
        // Where Ctrl+V reads the system's clipboard, it arrives as another paste.
        self.pasted.iter().for_each(|_| cx.press(Key::Ctrl('v')));
        self.added
            .borrow_mut()
            .extend(choose::dropped(text).filter(|_| self.pasted.is_none()).into_iter().flatten());
    }

    fn refresh(&mut self, cx: &mut Context) -> Reply {
        self.read_added(cx);
        let Some(finished) = self.job.as_ref().and_then(Job::finished) else { return Reply::Stay };
        (self.job, self.pending) = (None, None);
        let is_accepted = std::mem::take(&mut self.is_accepted);
        match finished {
            Ok(reading) => self.show(reading),
            Err(message) => {
                cx.open_dialog(Question::new(message).answer("hint-close", |_| {}));
                return if self.reading.is_some() { Reply::Stay } else { Reply::Close };
            }
        }
        self.read_added(cx);
        if is_accepted && self.job.is_none() { self.accept(cx) } else { Reply::Stay }
    }

    fn hints(&self) -> Vec<Hint> {
        let is_ready = self.reading.as_ref().is_some_and(|reading| reading.outcome.is_ok());
        let hints = [
            (is_ready, ("Enter", "import-hint-accept")),
            (self.reading.is_some(), ("←→", "hint-change")),
            (self.reading.is_some(), ("↑↓", "hint-scroll")),
            (self.pasted.is_some(), ("^V", "import-hint-at-cursor")),
            (self.reading.is_some() && self.pasted.is_none(), ("^O", "import-hint-add")),
            (true, ("Esc", "hint-cancel")),
        ];
        Hint::pairs(&Vec::from_iter(hints.into_iter().filter_map(|(applies, hint)| applies.then_some(hint))))
    }

    fn status(&self, cx: &Context) -> Option<Status> {
        Some(cx.say(if self.job.is_some() { "import-reading" } else { "import-nothing-yet" }).into())
    }
}

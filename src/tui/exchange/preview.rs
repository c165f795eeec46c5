//! The dialog that shows what an import would do, and takes the answers to its doubts.

mod account;

use std::cell::Cell;
use std::path::PathBuf;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::request::{Reading, Setting, Surroundings};
use crate::exchange::import::{DateOrder, DecimalMark, Doubt, Source};
use crate::text::{Language, Message, plain};
use crate::tui::background::Job;
use crate::tui::cursor::neighbour;
use crate::tui::widgets::{Area, Paint, Question, popup, style};
use crate::tui::{App, Hint, Key, Layer, Reply};

const WIDTH: usize = 124;

#[derive(Default)]
pub(super) struct Preview {
    reading: Option<Reading>,
    job: Option<Job<Result<Reading, Message>>>,
    /// Enter came while the job was running.
    is_accepted: bool,
    /// The text, if it was pasted and so could also go in at the cursor.
    pasted: Option<String>,
    /// Those that some reading has asked for.
    doubts: Vec<Setting>,
    selected: Option<Setting>,
    top: usize,
    /// The last line that can be the top one, as last drawn.
    last_top: Cell<Option<usize>>,
}

impl Preview {
    pub(super) fn of_file(app: &App, path: PathBuf) -> Option<Self> {
        let around = Surroundings::of(app)?;
        let job = Job::start(&app.waker, move |_| Ok(around.request(Source::open(&path)?)?.read()));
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
        let asked = doubt.map(|doubt| match doubt {
            Doubt::DecimalMark => Setting::DecimalMark,
            Doubt::DateOrder => Setting::DateOrder,
            Doubt::Sheet => Setting::Sheet,
        });
        let fresh = asked.filter(|setting| !self.doubts.contains(setting));
        self.doubts.extend(fresh);
        (self.reading, self.top) = (Some(reading), 0);
        let settings = self.settings();
        let kept = self.selected.filter(|setting| settings.contains(setting));
        let usual = settings.iter().copied().find(|setting| *setting == Setting::Rows);
        self.selected = fresh.or(kept).or(usual).or(settings.first().copied());
    }

    fn settings(&self) -> Vec<Setting> {
        let Some(Reading { request, .. }) = &self.reading else { return Vec::new() };
        let is_open = |setting: &Setting| match setting {
            Setting::Table => true,
            Setting::Rows => request.old_rows() > 0,
            Setting::Sheet => request.source.sheet_names().nth(1).is_some(),
            Setting::DecimalMark | Setting::DateOrder => self.doubts.contains(setting),
        };
        let all = [Setting::Table, Setting::Rows, Setting::Sheet, Setting::DecimalMark, Setting::DateOrder];
        all.into_iter().filter(is_open).collect()
    }

    fn change(&mut self, app: &App, forward: bool) {
        if let Some((reading, setting)) = self.reading.as_ref().zip(self.selected) {
            let request = reading.request.changed(setting, forward);
            self.job = Some(Job::start(&app.waker, |_| Ok(request.read())));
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
            _ => self.top = key.in_list(self.top, self.last_top.get().map_or(usize::MAX, |last| last + 1))?,
        }
        Some(())
    }

    fn accept(&self, app: &mut App) -> Reply {
        let Some(reading) = self.reading.as_ref().filter(|own| own.outcome.is_ok()) else {
            return Reply::Stay;
        };
        reading.apply(app);
        Reply::Close
    }
}

/// The name and the value of a setting.
fn describe(setting: Setting, Reading { request, .. }: &Reading, language: Language) -> (String, String) {
    let (options, target) = (&request.options, request.target());
    let say = |id| language.say(id);
    let (name, value) = match setting {
        Setting::Table => ("import-setting-table", target.label(language)),
        Setting::Rows => (
            if target.is_periods() { "import-setting-periods" } else { "import-setting-rows" },
            say(if options.adds { "import-keep" } else { "import-replace" }),
        ),
        Setting::Sheet => (
            "import-setting-sheet",
            options.sheets.first().cloned().unwrap_or_else(|| say("import-by-contents")),
        ),
        Setting::DecimalMark => (
            "import-setting-mark",
            say(match options.decimal_mark {
                Some(DecimalMark::Comma) => "import-comma",
                Some(DecimalMark::Point) => "import-point",
                None => "import-by-contents",
            }),
        ),
        Setting::DateOrder => (
            "import-setting-dates",
            say(match options.date_order {
                Some(DateOrder::Dmy) => "import-day-first",
                Some(DateOrder::Mdy) => "import-month-first",
                None => "import-by-contents",
            }),
        ),
    };
    (Message::new(name).with("count", request.old_rows()).text(language), value)
}

impl Layer for Preview {
    fn draw(&self, app: &App, area: Rect, buffer: &mut Buffer) {
        let Some(reading) = &self.reading else {
            let inner = popup(buffer, area, "", 40, 1);
            return buffer.centre(inner, &app.say("import-reading"), style::PLAIN);
        };
        let (settings, width) = (self.settings(), if area.wide() < WIDTH + 8 { area.wide() } else { WIDTH });
        let lines = account::lines(reading, app.language, width.saturating_sub(4));
        let title =
            Message::new("import-title").with("name", &reading.request.source.name).text(app.language);
        let inner = popup(buffer, area, &title, width, settings.len() + lines.len());
        let (above, below) = inner.split_top(settings.len());
        let described: Vec<_> = settings.iter().map(|own| describe(*own, reading, app.language)).collect();
        let margin = described.iter().map(|(name, _)| plain::width(name) + 2).max().unwrap_or(0);
        for ((line, setting), (name, value)) in above.lines().zip(settings).zip(described) {
            let style = if Some(setting) == self.selected { style::CURSOR } else { style::INPUT };
            buffer.left(line, &name, style::PLAIN);
            buffer.left(line.split_left(margin).1, &format!("‹ {value} ›"), style);
        }
        let last_top = lines.len().saturating_sub(below.high());
        self.last_top.set(Some(last_top));
        for (area, line) in below.lines().zip(&lines[self.top.min(last_top)..]) {
            line.draw(area, buffer);
        }
        if self.top < last_top && !inner.is_empty() {
            let border = Rect { y: inner.bottom(), height: 1, ..inner };
            buffer.right(border, &format!(" ↓ {} ", app.say("hint-more")), style::HEADING);
        }
    }

    fn key(&mut self, app: &mut App, key: Key) -> Reply {
        match (key, &self.pasted) {
            (Key::Esc, _) => return Reply::Close,
            (Key::Enter, _) if self.job.is_some() => self.is_accepted = true,
            (Key::Enter, _) => return self.accept(app),
            (Key::Ctrl('v'), Some(text)) => {
                app.paste_at_cursor(text);
                return Reply::Close;
            }
            (Key::LEFT | Key::RIGHT | Key::Char(' '), _) => self.change(app, key != Key::LEFT),
            _ => return self.step(key).map_or(Reply::Pass, |()| Reply::Stay),
        }
        Reply::Stay
    }

    fn refresh(&mut self, app: &mut App) -> Reply {
        let Some(finished) = self.job.as_ref().and_then(Job::finished) else { return Reply::Stay };
        self.job = None;
        match finished {
            Ok(reading) => self.show(reading),
            Err(message) => {
                app.open_dialog(Question::new(message).answer("hint-close", |_| {}));
                return Reply::Close;
            }
        }
        if std::mem::take(&mut self.is_accepted) { self.accept(app) } else { Reply::Stay }
    }

    fn hints(&self, app: &App) -> Vec<Hint> {
        let is_ready = self.reading.as_ref().is_some_and(|reading| reading.outcome.is_ok());
        let hints = [
            (is_ready, ("Enter", "import-hint-accept")),
            (self.reading.is_some(), ("←→", "hint-change")),
            (self.reading.is_some(), ("↑↓", "hint-scroll")),
            (self.pasted.is_some(), ("^V", "import-hint-at-cursor")),
            (true, ("Esc", "hint-cancel")),
        ];
        app.hints(&Vec::from_iter(hints.into_iter().filter_map(|(applies, hint)| applies.then_some(hint))))
    }

    fn status(&self, app: &App) -> Option<String> {
        Some(app.say(if self.job.is_some() { "import-reading" } else { "import-nothing-yet" }))
    }
}

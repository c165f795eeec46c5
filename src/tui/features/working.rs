//! The panel with the working of the cell under the cursor. Arithmetic is recorded only while it is open.

mod tree;
mod view;

use std::collections::HashSet;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use self::tree::{Record, Row, Way};
use crate::engine::{Entry, Text};
use crate::session::Address;
use crate::text::{Labels, Language, Message, Side};
use crate::tui::context::Context;
use crate::tui::input::{Job, Key};
use crate::tui::widgets::{Area, Hint, Layer, Map, Paint, Region, Reply, Status, Target, style};
use crate::tui::workbench::{Workbench, clipboard};

const FEW_LINES: usize = 11;

struct Working {
    subject: Address,
    /// Where the cursor was before it came to the tree.
    came_from: Region,
    /// With the page that it is of.
    record: Option<(Text, Record)>,
    job: Option<Job<(Text, Record)>>,
    /// The version and the page that the latest job began from, and the language of the rows.
    asked: Option<(u64, Text, Language)>,
    open: HashSet<Way>,
    rows: Vec<Row>,
    /// Among the rows, of which the first is the subject's own.
    selected: usize,
    /// The user has not seen this subject's rows yet.
    is_fresh: bool,
}

pub(crate) fn open(cx: &mut Context) {
    let workbench = &cx.workbench;
    let exists =
        |cell: &Address| cell.side == Side::Result || workbench.shown.report().inputs.has_cell(cell.path);
    let first = || {
        workbench
            .shown
            .report()
            .key_figures()
            .first()
            .map(|path| Address::result(&workbench.shown.page, *path))
    };
    let Some(subject) = workbench.address().filter(exists).or_else(first) else {
        return cx.tell(Message::new("notice-nothing-to-explain"));
    };
    let (came_from, (record, job, asked, open, rows)) = (workbench.view.focus, Default::default());
    cx.open_panel(Working {
        subject,
        came_from,
        record,
        job,
        asked,
        open,
        rows,
        selected: 1,
        is_fresh: true,
    });
}

impl Working {
    /// A typed input has no working, so the last one stays and shows what typing does to it.
    fn subject_at_cursor(&self, workbench: &Workbench) -> Option<Address> {
        let has_working = |cell: &Address| {
            cell.side == Side::Result
                || matches!(
                    workbench.session.committed().entry(cell),
                    Some(Entry::Formula { value: None, .. })
                )
        };
        let page = &workbench.shown.page;
        let first =
            || workbench.shown.report().key_figures().first().map(|path| Address::result(page, *path));
        let is_reached =
            self.rows.iter().any(|row| row.address.as_ref().is_some_and(|cell| cell.page == *page));
        let is_lost = self.subject.page != *page && !is_reached
            || workbench.document().page(&self.subject.page).is_none();
        workbench.address().filter(has_working).or_else(|| is_lost.then(first).flatten())
    }

    fn rebuild(&mut self, language: Language) {
        if let Some((_, record)) = self.record.as_mut().filter(|(page, _)| *page == self.subject.page) {
            self.rows = record.rows(&self.subject, &self.open, language);
            // A short working opens further, its sums first, for as long as all of it is in view.
            if std::mem::take(&mut self.is_fresh) && self.rows.len() < FEW_LINES {
                let closed = self.rows.iter().filter(|row| row.is_open == Some(false));
                let mut closed: Vec<_> = closed.map(|row| (row.symbol != "Σ", row.way.clone())).collect();
                closed.sort();
                for (_, way) in closed {
                    let open = self.open.iter().cloned().chain([way]).collect();
                    let rows = record.rows(&self.subject, &open, language);
                    if rows.iter().map(|row| 1 + usize::from(!row.steps.is_empty())).sum::<usize>()
                        <= FEW_LINES
                    {
                        (self.open, self.rows) = (open, rows);
                    }
                }
            }
            self.selected = self.selected.min(self.rows.len().saturating_sub(1)).max(1);
        }
    }

    fn set_open(&mut self, is_open: bool, language: Language) {
        if let Some(row) = self.rows.get(self.selected).filter(|row| row.is_open.is_some()) {
            if is_open {
                self.open.insert(row.way.clone())
            } else {
                self.open.remove(&row.way)
            };
            self.rebuild(language);
        }
    }

    fn leave(&self, cx: &mut Context) {
        cx.workbench.focus(if self.came_from == Region::Panel { Region::INPUTS } else { self.came_from });
    }

    fn as_text(&self) -> String {
        let line = |row: &Row| {
            let parts = [&row.name].into_iter().chain(&row.steps).chain([&row.value]);
            "  ".repeat(row.way.len()) + &parts.cloned().collect::<Vec<_>>().join(" = ")
        };
        self.rows.iter().map(line).collect::<Vec<_>>().join("\n")
    }
}

impl Layer<Context> for Working {
    fn draw(&self, cx: &Context, area: Rect, buffer: &mut Buffer) -> Map {
        let (workbench, name) = (&cx.workbench, self.rows.first().map(|row| format!(": {}", row.name)));
        let has_focus = workbench.view.focus == Region::Panel;
        let inside = buffer.heading(area, &(cx.say("working-title") + &name.unwrap_or_default()), has_focus);
        let map =
            view::draw(&self.rows, has_focus.then_some(self.selected), workbench.language, inside, buffer);
        if let Some(below) = map.extent.map(|extent| extent.last_top).filter(|below| *below > 0) {
            buffer.right(area.line(0).split_right(1).0, &format!(" ↓{below} "), style::FAINT);
        }
        if workbench.are_results_stale() {
            buffer.set_style(inside, style::FAINT);
        }
        map
    }

    fn key(&mut self, cx: &mut Context, key: Key) -> Reply {
        let (language, row) = (cx.workbench.language, self.rows.get(self.selected));
        let (is_open, depth) = (row.and_then(|row| row.is_open), row.map_or(0, |row| row.way.len()));
        match key {
            Key::Esc | Key::Ctrl('e') => {
                self.leave(cx);
                return Reply::Close;
            }
            Key::Tab | Key::BackTab => self.leave(cx),
            Key::LEFT | Key::Backspace if is_open == Some(true) => self.set_open(false, language),
            Key::Enter | Key::RIGHT => {
                self.set_open(true, language);
                self.selected +=
                    usize::from(self.rows.get(self.selected + 1).is_some_and(|next| next.way.len() > depth));
            }
            Key::LEFT | Key::Backspace => {
                self.selected = self
                    .rows
                    .iter()
                    .take(self.selected)
                    .rposition(|row| row.way.len() < depth)
                    .unwrap_or(1)
                    .max(1);
            }
            Key::Char(' ') => row
                .or(self.rows.first())
                .and_then(|row| row.address.as_ref())
                .into_iter()
                .for_each(|cell| cx.workbench.go_to(cell)),
            Key::Ctrl('c') => clipboard::copy_text(&mut cx.workbench, self.as_text()),
            _ => match key.in_list(self.selected, self.rows.len()) {
                Some(selected) => self.selected = selected.max(1),
                None => return Reply::Pass,
            },
        }
        Reply::Stay
    }

    fn click(&mut self, cx: &mut Context, target: Target) -> Reply {
        if let Target::Item(index) = target {
            self.selected = index;
            self.set_open(
                self.rows.get(index).is_some_and(|row| row.is_open == Some(false)),
                cx.workbench.language,
            );
        }
        Reply::Stay
    }

    fn refresh(&mut self, cx: &mut Context) -> Reply {
        let (workbench, language) = (&cx.workbench, cx.workbench.language);
        if workbench.view.focus != Region::Panel {
            self.came_from = workbench.view.focus;
        }
        if let Some(subject) = self.subject_at_cursor(workbench).filter(|own| *own != self.subject) {
            (self.subject, self.open, self.selected, self.is_fresh) = (subject, HashSet::new(), 1, true);
            self.rebuild(language);
        }
        match self.job.as_ref().and_then(Job::finished) {
            Some(Ok(record)) => {
                (self.record, self.job) = (Some(record), None);
                self.rebuild(language);
            }
            Some(Err(failure)) => {
                cx.complain(failure);
                return Reply::Close;
            }
            None => {}
        }
        let asked = Some((workbench.session.version(), self.subject.page.clone(), language));
        if self.job.is_none() && self.asked != asked {
            let (document, page) = (workbench.document().clone(), self.subject.page.clone());
            self.job =
                Some(Job::start(&workbench.waker, move |_| Ok((page.clone(), Record::of(document, &page)))));
            self.asked = asked;
        }
        Reply::Stay
    }

    fn hints(&self) -> Vec<Hint> {
        let mut hints = Hint::pairs(&[
            ("Enter", "hint-descend"),
            ("←", "hint-back"),
            ("Space", "hint-go-to-cell"),
            ("Tab", "hint-keep-open"),
            ("Esc", "hint-close"),
            ("^C", "command-copy.hint"),
        ]);
        hints.extend(Hint::commands(&["zoom"]));
        hints
    }

    fn status(&self, cx: &Context) -> Option<Status> {
        let row = self.rows.get(self.selected).or(self.rows.first())?;
        let help = row.address.as_ref().and_then(|cell| {
            Labels::new(cx.document().page(&cell.page)?.sheet, cx.workbench.language)
                .help(cell.side, cell.path)
        });
        Some(Status::of(style::PLAIN, [Some(format!("{}: {}.", row.name, row.value)), help]))
    }

    fn height(&self, _cx: &Context, width: usize) -> usize {
        if width < 90 { 9 } else { 12 }
    }
}

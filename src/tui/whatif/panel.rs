//! The panel in which a saved set-up follows the worksheet.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use rust_decimal::Decimal;

use super::form::Form;
use super::live::Live;
use super::views::{self, View};
use crate::session::setups::Setup;
use crate::text::{Language, Message};
use crate::tui::chart::Strokes;
use crate::tui::context::Context;
use crate::tui::input::Key;
use crate::tui::widgets::{Area, Hint, Layer, Map, Paint, Position, Region, Reply, Status, sentence, style};
use crate::whatif::optimise::Optimised;
use crate::whatif::{Answer, Finding, Quantity, Tool};

const PROGRESS_WIDTH: usize = 10;

pub(super) struct Panel {
    tool: Tool,
    /// Its position among the document's set-ups.
    index: usize,
    setup: Setup,
    /// How many set-ups the document had when last seen.
    count: Option<usize>,
    live: Live,
    /// `None` until the user moves it.
    selected: Option<Position>,
}

impl Panel {
    pub(super) fn new(tool: Tool, index: usize, setup: Setup) -> Self {
        Self { tool, index, setup, count: None, live: Live::default(), selected: None }
    }

    /// False if there is no work to cancel.
    fn cancel(&mut self) -> bool {
        let is_running = self.live.is_running();
        if is_running {
            self.live.cancel();
        }
        is_running
    }

    fn view(&self, language: Language, strokes: Strokes) -> Option<(Box<dyn View + '_>, Position)> {
        let view = views::of(self.live.answer()?, language, strokes)?;
        let ((row, column), (rows, columns)) = (self.selected.unwrap_or(view.home()), view.size());
        Some((view, (row.min(rows.saturating_sub(1)), column.min(columns.saturating_sub(1)))))
    }

    /// The optimiser's answer to the session as it now stands, if it has one.
    fn optimum(&self) -> Option<Vec<(&Quantity, Decimal)>> {
        let answer = self.live.answer().filter(|_| !self.live.is_running());
        let Answer { finding: Finding::Optimise(Optimised { plan, outcome: Ok(best) }), .. } = answer? else {
            return None;
        };
        Some(plan.variables.iter().map(|own| &own.input).zip(best.point.inputs.iter().copied()).collect())
    }

    /// Follows its set-up through edits and undo. False if the set-up is gone.
    fn find_setup(&mut self, cx: &Context) -> bool {
        let setups = &cx.document().setups.setups;
        let is_in_place = self.count.replace(setups.len()).is_none_or(|count| count == setups.len());
        let index =
            if is_in_place { Some(self.index) } else { setups.iter().position(|own| *own == self.setup) };
        let found = index.and_then(|index| Some((index, setups.get(index)?)));
        let Some((index, setup)) = found.filter(|(_, own)| own.tool == self.setup.tool) else { return false };
        (self.index, self.setup) = (index, setup.clone());
        true
    }
}

impl Layer<Context> for Panel {
    fn draw(&self, cx: &Context, area: Rect, buffer: &mut Buffer) -> Map {
        let (language, has_focus) = (cx.workbench.language, cx.workbench.view.focus == Region::Panel);
        let result =
            self.live.answer().map(|answer| format!(": {}", answer.subject.result.name.full(language)));
        let title = self.tool.title(language) + &result.unwrap_or_default();
        let inside = buffer.heading(area, &title, has_focus).split_left(1).1.split_right(1).0;
        let note = match (self.view(cx.workbench.language, cx.workbench.strokes), &self.live.outcome) {
            (Some((view, selected)), _) => view.draw(inside, buffer, selected, has_focus),
            (_, outcome) => {
                let refusal = outcome.as_ref().and_then(|outcome| outcome.as_ref().err());
                let text = refusal.map_or_else(|| cx.say("status-computing"), |own| own.text(language));
                buffer.paragraph(
                    inside,
                    &sentence(&text),
                    if refusal.is_some() { style::WARNING } else { style::FAINT },
                );
                String::new()
            }
        };
        let end = area.line(0).split_right(1).0;
        if let Some(percent) = self.live.progress() {
            let done = (percent * PROGRESS_WIDTH / 100).min(PROGRESS_WIDTH);
            buffer.set_style(inside, style::BEHIND);
            let bar = format!(" {}{} {percent:>3} % ", "█".repeat(done), "░".repeat(PROGRESS_WIDTH - done));
            buffer.right(end, &bar, style::INPUT);
        } else if !note.is_empty() {
            buffer.right(
                end.split_left(crate::text::plain::width(&title) + 3).1,
                &format!(" {note} "),
                style::FAINT,
            );
        }
        Map::default()
    }

    fn key(&mut self, cx: &mut Context, key: Key) -> Reply {
        match key {
            Key::Esc if self.cancel() => {}
            Key::Enter if let Some(optimum) = self.optimum() => {
                cx.workbench.change(|document| {
                    optimum.iter().for_each(|(input, value)| input.apply(document, *value))
                });
                cx.tell(Message::new("optimise-applied"));
            }
            Key::Enter if self.tool == Tool::Optimise && self.live.is_running() => {}
            Key::Enter | Key::F(2) => Form::open(cx, self.tool, self.setup.clone(), Some(self.index)),
            Key::Char(' ') if self.live.answer().is_none() => self.live.restart(),
            Key::Char(' ') => {
                if let Some(address) = self
                    .view(cx.workbench.language, cx.workbench.strokes)
                    .and_then(|(view, selected)| view.input(selected))
                {
                    cx.workbench.go_to(&address);
                }
            }
            Key::Delete | Key::Ctrl('k') => {
                super::remove_setup(cx, self.index);
                return Reply::Close;
            }
            Key::Move(..) => {
                let moved = self
                    .view(cx.workbench.language, cx.workbench.strokes)
                    .and_then(|(view, selected)| super::matrix::moved(key, selected, view.size()));
                let Some(moved) = moved else { return Reply::Pass };
                self.selected = Some(moved);
            }
            _ => return Reply::Pass,
        }
        Reply::Stay
    }

    fn refresh(&mut self, cx: &mut Context) -> Reply {
        if !self.find_setup(cx) {
            return Reply::Close;
        }
        self.live.follow(cx, &self.setup);
        cx.workbench.panel_subject = Some(self.setup.result.clone());
        Reply::Stay
    }

    fn interrupt(&mut self, cx: &mut Context) -> bool {
        let is_stopped = self.cancel();
        if is_stopped {
            cx.tell(Message::new("whatif-cancelled"));
        }
        is_stopped
    }

    fn hints(&self) -> Vec<Hint> {
        let escape = ("Esc", if self.live.is_running() { "hint-cancel" } else { "hint-worksheet" });
        let mut hints = match self.optimum() {
            Some(_) => Hint::pairs(&[("Enter", "hint-apply"), ("F2", "hint-set-up"), escape]),
            None => Hint::pairs(&[("Enter", "hint-set-up"), escape]),
        };
        hints.extend(Hint::commands(&["zoom", "close-panel"]));
        match self.view(Language::English, Strokes::default()) {
            Some((view, selected)) if view.input(selected).is_some() => {
                hints.extend(Hint::pairs(&[("Space", "hint-go-to-cell")]))
            }
            None if !self.live.is_running() => hints.extend(Hint::pairs(&[("Space", "hint-run")])),
            _ => {}
        }
        hints.extend(Hint::pairs(&[("^K", "hint-remove")]));
        hints.extend(Hint::commands(&["whatif", "help"]));
        hints
    }

    fn status(&self, cx: &Context) -> Option<Status> {
        let progress =
            self.live.progress().map(|percent| Message::new("whatif-progress").with("percent", percent));
        progress
            .map(|own| own.text(cx.workbench.language))
            .or_else(|| {
                self.view(cx.workbench.language, cx.workbench.strokes)
                    .map(|(view, selected)| view.status(selected))
            })
            .map(Status::from)
    }

    fn height(&self, cx: &Context, _width: usize) -> usize {
        1 + self.view(cx.workbench.language, cx.workbench.strokes).map_or(11, |(view, _)| view.height())
    }
}

//! Finds a tool's first set-up off the key path. Keys that are typed meanwhile wait for its form.

use std::time::{Duration, Instant};

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use crate::session::setups::Setup;
use crate::session::{Place, Solver};
use crate::text::Message;
use crate::tui::context::Context;
use crate::tui::input::{Job, Key};
use crate::tui::widgets::{Hint, Layer, Map, Paint, Reply, popup, sentence, style};
use crate::whatif::{Tool, start};

/// A set-up that is found this soon opens with no frame in between.
const MOMENT: Duration = Duration::from_millis(10);

struct Starting {
    tool: Tool,
    cursor: Place,
    /// The solver comes back knowing the pages that the form will ask for.
    job: Job<(Setup, Solver)>,
    typed: Vec<Key>,
}

pub(super) fn begin(cx: &mut Context, tool: Tool, cursor: Place) {
    let (document, mut solver) = (cx.document().clone(), cx.workbench.calculator.solver.clone());
    let (place, last_input) = (cursor.clone(), cx.workbench.last_input());
    let job = Job::start(&cx.workbench.waker, move |_| {
        Ok((start::setup(tool, &document, &place, last_input.as_ref(), &mut solver), solver))
    });
    let (mut starting, began) = (Starting { tool, cursor, job, typed: Vec::new() }, Instant::now());
    while starting.refresh(cx) == Reply::Stay {
        if began.elapsed() > MOMENT {
            return cx.open_dialog(starting);
        }
        std::thread::sleep(MOMENT / 50);
    }
}

impl Layer<Context> for Starting {
    fn draw(&self, cx: &Context, area: Rect, buffer: &mut Buffer) -> Map {
        let inside = popup(buffer, area, &self.tool.title(cx.workbench.language), 50, 1);
        buffer.left(inside, &sentence(&cx.say("whatif-starting")), style::FAINT);
        Map::default()
    }

    fn key(&mut self, cx: &mut Context, key: Key) -> Reply {
        if key == Key::Esc && self.typed.is_empty() {
            cx.tell(Message::new("whatif-cancelled"));
            return Reply::Close;
        }
        self.typed.push(key);
        Reply::Stay
    }

    fn paste(&mut self, _cx: &mut Context, text: &str) {
        self.typed.extend(
            text.trim().chars().map(|letter| Key::Char(if letter.is_control() { ';' } else { letter })),
        );
    }

    fn refresh(&mut self, cx: &mut Context) -> Reply {
        match self.job.finished() {
            None => return Reply::Stay,
            Some(Err(failure)) => cx.complain(failure),
            Some(Ok((setup, solver))) => {
                cx.workbench.calculator.solver = solver;
                super::take_up(cx, self.tool, &self.cursor, setup);
                self.typed.drain(..).for_each(|key| cx.press(key));
            }
        }
        Reply::Close
    }

    fn hints(&self) -> Vec<Hint> {
        Hint::pairs(&[("Esc", "hint-cancel")])
    }
}

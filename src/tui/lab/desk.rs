//! One exercise on screen: its story, and under it the answers or the model.

use std::sync::Arc;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::assignment::{Assignment, Way};
use super::controls::{self, Control, staying};
use super::model::Model;
use super::solve::Solve;
use super::story::StoryView;
use super::{BACK, findable, reading, record, worksheet};
use crate::engine::Tree;
use crate::lab::{Course, Listed};
use crate::session::progress::Progress;
use crate::text::Message;
use crate::tui::context::{Context, Picker, Question};
use crate::tui::input::{Held, Key, Motion, Shape};
use crate::tui::widgets::{Area, Hint, Layer, Map, Paint, Reply, Status, Target, style};

/// Longer lines are hard to read.
const WIDEST: usize = 100;
/// From this width a model has its story beside it.
const WIDE: usize = 136;
const MODEL_WIDTH: usize = 76;

pub(super) struct Desk {
    course: Course,
    assignment: Assignment,
    /// What `assignment` was made from.
    progress: Arc<Progress>,
    story: StoryView,
    solve: Solve,
    /// Present while the student models.
    model: Option<Model>,
}

const NEXT: &[Key] = &[Key::alt(Motion::Right), Key::Move(Held::Ctrl, Motion::PageDown)];
const PREVIOUS: &[Key] = &[Key::alt(Motion::Left), Key::Move(Held::Ctrl, Motion::PageUp)];

const CONTROLS: &[Control<Desk>] = &[
    Control::new("help", &[Key::F(1)], |desk, cx| {
        staying(cx, |cx| reading::help(cx, &desk.assignment, desk.way(), CONTROLS))
    }),
    Control::new("find", &[Key::Ctrl('p')], Desk::find),
    Control::new("hint", &[Key::F(4)], Desk::hint),
    Control::new("solution", &[Key::Ctrl('e')], |desk, cx| desk.reveal(cx, reading::solution)),
    Control::new("way", &[Key::F(5)], Desk::switch_way),
    Control::new("check", &[Key::Ctrl('g')], Desk::check),
    Control::new("worksheet", &[Key::F(9)], Desk::open_as_worksheet),
    Control::new("next", NEXT, |desk, cx| desk.go_on(cx, true)),
    Control::new("previous", PREVIOUS, |desk, cx| desk.go_on(cx, false)),
    Control::new("reset", &[Key::Ctrl('u')], |desk, cx| {
        staying(cx, |cx| record::reset_exercise(cx, &desk.assignment.listed))
    }),
    Control::new("course", BACK, Desk::leave),
];

impl Desk {
    pub(super) fn new(cx: &Context, course: &Course, listed: &Listed, way: Way) -> Result<Self, Message> {
        let assignment = Assignment::new(cx, listed, None)?;
        let has_only_model = assignment.work.model != Tree::Null && assignment.work.answers.is_empty();
        let is_model = (way == Way::Model || has_only_model) && assignment.task.can_be_modelled();
        Ok(Self {
            course: course.clone(),
            progress: cx.document().progress.clone(),
            story: StoryView::new(assignment.task.story()?),
            solve: Solve::new(&assignment),
            model: is_model.then(|| Model::new(cx, &assignment)),
            assignment,
        })
    }

    fn way(&self) -> Way {
        if self.model.is_some() { Way::Model } else { Way::Solve }
    }

    fn find(&mut self, cx: &mut Context) -> Reply {
        let items =
            controls::items(cx, CONTROLS).into_iter().chain(findable(cx, &self.course, self.way())).collect();
        cx.open_dialog(Picker::new(cx.say("lab-do-find"), items));
        Reply::Stay
    }

    /// Once the exercise is solved, hints are free and come with the solution.
    fn hint(&mut self, cx: &mut Context) -> Reply {
        let Assignment { listed, task, standing, .. } = &self.assignment;
        if standing.is_solved() {
            return self.reveal(cx, reading::solution);
        }
        if self.assignment.hints_taken() < task.exercise.hints.len() {
            record::change_work(cx, &listed.id, |work| {
                work.hints = work.hints.saturating_add(1);
                if listed.exercise.is_case() {
                    *work.part_hints.entry(task.exercise.id.clone()).or_default() += 1;
                }
            });
        } else {
            cx.tell(Message::new("lab-no-more-hints"));
        }
        self.story.show_end();
        Reply::Stay
    }

    /// Shows what gives the answers away. Before the exercise is solved that is asked about, and recorded.
    fn reveal(&mut self, cx: &mut Context, show: fn(&mut Context, &Assignment)) -> Reply {
        let assignment = self.assignment.clone();
        // A model comment could still be copied once the case is solved.
        let has_comment = assignment.task.questions.iter().any(|question| question.is_comment());
        if (assignment.standing.is_solved() && !has_comment) || assignment.work.solution_shown {
            return staying(cx, |cx| show(cx, &assignment));
        }
        let question = Question::new(Message::new("lab-ask-reveal")).or_cancel();
        cx.open_dialog(question.answer("lab-answer-show", move |cx| {
            record::change_work(cx, &assignment.listed.id, |work| work.solution_shown = true);
            show(cx, &assignment);
        }));
        Reply::Stay
    }

    fn open_as_worksheet(&mut self, cx: &mut Context) -> Reply {
        let Assignment { task, work, standing, .. } = &self.assignment;
        if task.report.is_some() && !standing.is_solved() && !work.solution_shown {
            return self.reveal(cx, |cx, assignment| _ = worksheet::open(cx, assignment));
        }
        worksheet::open(cx, &self.assignment)
    }

    fn switch_way(&mut self, cx: &mut Context) -> Reply {
        if !self.assignment.task.can_be_modelled() {
            let is_case = self.assignment.listed.exercise.is_case();
            cx.tell(Message::new(if is_case { "lab-case-no-model" } else { "lab-no-model" }));
        } else if self.model.take().is_none() {
            self.model = Some(Model::new(cx, &self.assignment));
        }
        Reply::Stay
    }

    fn check(&mut self, cx: &mut Context) -> Reply {
        match &mut self.model {
            Some(model) => model.check(cx, &self.assignment),
            None => _ = self.solve.key(cx, &self.assignment, Key::Enter),
        }
        Reply::Stay
    }

    fn go_on(&mut self, cx: &mut Context, forward: bool) -> Reply {
        let (listed, part) = (&self.assignment.listed, self.assignment.part);
        let part = part.checked_add_signed(if forward { 1 } else { -1 });
        if let Some(part) = part.filter(|part| *part < listed.exercise.parts.len()) {
            match Assignment::new(cx, listed, Some(part)).and_then(|own| Ok((own.task.story()?, own))) {
                Ok((story, assignment)) => {
                    (self.story, self.solve) = (StoryView::new(story), Solve::new(&assignment));
                    self.assignment = assignment;
                }
                Err(fault) => cx.complain(fault.at(&listed.id)),
            }
            return Reply::Stay;
        }
        let all: Vec<_> = self.course.exercises().collect();
        let own =
            all.iter().position(|listed| Arc::ptr_eq(&listed.exercise, &self.assignment.listed.exercise));
        match own.and_then(|own| all.get(own.checked_add_signed(if forward { 1 } else { -1 })?)) {
            Some(listed) => super::open_exercise(cx, &self.course, listed, self.way()),
            None => return staying(cx, |cx| cx.tell(Message::new("lab-course-ends"))),
        }
        Reply::Close
    }

    fn leave(&mut self, cx: &mut Context) -> Reply {
        super::open_course(cx, &self.assignment.listed.id);
        Reply::Close
    }

    /// Follows the record and the language.
    fn follow(&mut self, cx: &Context) -> Result<(), Message> {
        let is_translated = self.assignment.task.language() != cx.workbench.language;
        if is_translated || !Arc::ptr_eq(&self.progress, &cx.document().progress) {
            let fresh = Assignment::new(cx, &self.assignment.listed, Some(self.assignment.part))?;
            let before = std::mem::replace(&mut self.assignment, fresh);
            self.progress = cx.document().progress.clone();
            if is_translated {
                self.story = StoryView::new(self.assignment.task.story()?);
            }
            self.solve.follow(&self.assignment, &before.work);
            self.model.iter_mut().for_each(|model| model.follow(cx, &self.assignment));
        }
        Ok(())
    }
}

impl Layer<Context> for Desk {
    fn draw(&self, cx: &Context, area: Rect, buffer: &mut Buffer) -> Map {
        let (body, assignment) = (area.split_top(1).1, &self.assignment);
        buffer.erase(body);
        let lines_in = |width| self.story.lines(&assignment.task, assignment.hints_taken(), width);
        let (extent, mut map) = match &self.model {
            Some(model) if body.wide() >= WIDE => {
                let (story, rest) = body.split_left((body.wide() - MODEL_WIDTH).min(WIDEST));
                let (rule, sheet) = rest.split_left(1);
                buffer.fill(rule, "│", style::FAINT);
                buffer.fill(rule.line(0), "┬", style::FAINT);
                (
                    self.story.draw(cx, &lines_in(story.wide()), story, buffer),
                    model.draw(assignment, sheet, buffer),
                )
            }
            Some(model) => {
                let lines = lines_in(body.wide().min(WIDEST));
                let (story, sheet) = body.split_top((lines.len() + 2).min(body.high() / 2));
                (self.story.draw(cx, &lines, story, buffer), model.draw(assignment, sheet, buffer))
            }
            None => {
                let body = body.split_left(WIDEST).0;
                let (lines, wanted) = (lines_in(body.wide()), self.solve.height(assignment, body.wide()));
                let room = body.high().saturating_sub(wanted).max(body.high() / 3);
                let (story, answers) = body.split_top((lines.len() + 2).min(room));
                self.solve.draw(assignment, answers, buffer);
                (self.story.draw(cx, &lines, story, buffer), Map::default())
            }
        };
        map.extent = Some(extent);
        map
    }

    fn remember(&mut self, map: &Map) {
        map.extent.into_iter().for_each(|extent| self.story.remember(extent));
        self.model.iter_mut().for_each(|model| model.remember(map));
    }

    fn key(&mut self, cx: &mut Context, key: Key) -> Reply {
        if matches!(key, Key::PAGE_UP | Key::PAGE_DOWN) {
            self.story.turn_page(key == Key::PAGE_DOWN);
            return Reply::Stay;
        }
        if key == Key::Enter && self.model.is_none() && self.solve.is_finished(&self.assignment) {
            return self.go_on(cx, true);
        }
        let control = controls::bound_to(CONTROLS, key);
        let reply = match &mut self.model {
            Some(model) => model.key(cx, &self.assignment, key, control.is_some()),
            None => self.solve.key(cx, &self.assignment, key),
        };
        match control.filter(|_| reply == Reply::Pass) {
            // An entry that the key has just committed may have solved the exercise.
            Some(control) if self.refresh(cx) == Reply::Stay => (control.run)(self, cx),
            Some(_) => Reply::Close,
            None => reply,
        }
    }

    fn click(&mut self, cx: &mut Context, target: Target) -> Reply {
        self.model.iter_mut().for_each(|model| model.click(cx, &self.assignment, target));
        Reply::Stay
    }

    fn paste(&mut self, cx: &mut Context, text: &str) {
        match &mut self.model {
            Some(model) => model.paste(cx, &self.assignment, text),
            None => self.solve.paste(&self.assignment, text),
        }
    }

    fn refresh(&mut self, cx: &mut Context) -> Reply {
        let Err(fault) = self.follow(cx) else { return Reply::Stay };
        cx.complain(fault.at(&self.assignment.listed.id));
        self.leave(cx)
    }

    fn hints(&self) -> Vec<Hint> {
        if let Some(hints) = self.model.as_ref().and_then(Model::hints) {
            return hints;
        }
        let ids: &[_] = match self.way() {
            _ if self.assignment.standing.is_solved() && self.assignment.task.report.is_none() => {
                &["help", "next", "course", "find", "worksheet"]
            }
            _ if self.assignment.standing.is_solved() => {
                &["help", "next", "solution", "worksheet", "course", "way"]
            }
            Way::Model => &["help", "check", "hint", "solution", "way", "course", "next", "worksheet"],
            _ if self.assignment.task.report.is_none() => {
                &["help", "hint", "solution", "next", "course", "find"]
            }
            _ if self.assignment.listed.exercise.is_case() => {
                &["help", "hint", "solution", "next", "course", "find", "worksheet"]
            }
            Way::Solve => &["help", "hint", "solution", "way", "next", "course", "find", "worksheet"],
        };
        let mut hints = controls::hints(CONTROLS, ids);
        // The key of the other way is named after that way.
        for hint in hints.iter_mut().filter(|_| self.model.is_some()) {
            if let Hint::Key(_, id) = hint
                && id == "lab-do-way.hint"
            {
                *id = "lab-answers".to_owned();
            }
        }
        hints.extend(Hint::commands(&["save", "language"]));
        hints
    }

    fn status(&self, _cx: &Context) -> Option<Status> {
        self.model
            .as_ref()
            .map_or_else(|| self.solve.status(&self.assignment).map(Status::from), Model::status)
    }

    fn title(&self, cx: &Context) -> Option<String> {
        let Assignment { listed, task, part, .. } = &self.assignment;
        if listed.exercise.is_case() {
            let case = listed.exercise.title.text(cx.workbench.language);
            return Some(format!("{case} {}/{} · {}", part + 1, listed.exercise.parts.len(), task.title()));
        }
        let place = self.course.chapters.iter().find_map(|chapter| {
            let index = chapter.exercises.iter().position(|listed| listed.id == self.assignment.listed.id)?;
            Some(format!(
                "{} {}/{}",
                chapter.title(cx.workbench.language),
                index + 1,
                chapter.exercises.len()
            ))
        });
        Some(format!("{} · {}", self.assignment.task.title(), place.unwrap_or_default()))
    }

    fn takes_as_paste(&self, shape: Shape) -> bool {
        self.model
            .as_ref()
            .map_or(matches!(shape, Shape::Cell | Shape::Table), |model| model.takes_as_paste(shape))
    }
}

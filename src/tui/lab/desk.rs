//! One exercise on screen: its story, and under it the answers or the model.

use std::sync::Arc;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::controls::{self, Control, staying};
use super::model::Model;
use super::solve::Solve;
use super::story::StoryView;
use super::{BACK, findable, reading, record, worksheet};
use crate::engine::Tree;
use crate::lab::{Course, Listed, Standing, Task};
use crate::session::progress::{Progress, Work};
use crate::text::Message;
use crate::tui::commands::alt;
use crate::tui::keys::{Held, Motion};
use crate::tui::widgets::{Area, Paint, Picker, Question, style};
use crate::tui::{App, Hint, Key, Layer, Reply};

/// Longer lines are hard to read.
const WIDEST: usize = 100;
/// From this width a model has its story beside it.
const WIDE: usize = 136;
const MODEL_WIDTH: usize = 76;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Way {
    Solve,
    Model,
}

/// An exercise as set for this student, and how far the work on it is.
#[derive(Clone)]
pub(super) struct Assignment {
    pub(super) listed: Listed,
    pub(super) task: Task,
    pub(super) work: Work,
    pub(super) standing: Standing,
}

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

const NEXT: &[Key] = &[alt(Motion::Right), Key::Move(Held::Ctrl, Motion::PageDown)];
const PREVIOUS: &[Key] = &[alt(Motion::Left), Key::Move(Held::Ctrl, Motion::PageUp)];

pub(super) const CONTROLS: &[Control<Desk>] = &[
    Control::new("help", &[Key::F(1)], |desk, app| {
        staying(app, |app| reading::help(app, &desk.assignment, desk.way()))
    }),
    Control::new("find", &[Key::Ctrl('p')], Desk::find),
    Control::new("hint", &[Key::F(4)], Desk::hint),
    Control::new("solution", &[Key::Ctrl('e')], |desk, app| desk.reveal(app, reading::solution)),
    Control::new("way", &[Key::F(5)], Desk::switch_way),
    Control::new("check", &[Key::Ctrl('g')], Desk::check),
    Control::new("worksheet", &[Key::F(9)], Desk::open_as_worksheet),
    Control::new("next", NEXT, |desk, app| desk.go_on(app, true)),
    Control::new("previous", PREVIOUS, |desk, app| desk.go_on(app, false)),
    Control::new("reset", &[Key::Ctrl('u')], |desk, app| {
        staying(app, |app| reset(app, &desk.assignment.listed))
    }),
    Control::new("course", BACK, Desk::leave),
];

pub(super) fn reset(app: &mut App, listed: &Listed) {
    let question = Message::new("lab-ask-reset").with_both("title", |own| listed.exercise.title.text(own));
    record::reset(app, vec![listed.id.clone()], question);
}

impl App {
    /// Takes the place of whatever the lab shows. An exercise that cannot be set says why, in the course.
    pub(super) fn open_exercise(&mut self, course: &Course, listed: &Listed, way: Way) {
        self.dialogs.clear();
        match Desk::new(self, course, listed, way) {
            Ok(desk) => self.open_dialog(desk),
            Err(fault) => {
                self.open_course(&listed.id);
                self.complain(fault.at(&listed.id));
            }
        }
    }
}

impl Assignment {
    fn new(app: &App, listed: &Listed) -> Result<Self, Message> {
        let task = Task::new(&listed.exercise, &app.progress().seed, app.language)?;
        let work = app.progress().work.get(&listed.id).cloned().unwrap_or_default();
        Ok(Self { listed: listed.clone(), standing: task.standing(&work), task, work })
    }
}

impl Desk {
    fn new(app: &App, course: &Course, listed: &Listed, way: Way) -> Result<Self, Message> {
        let assignment = Assignment::new(app, listed)?;
        let has_only_model = assignment.work.model != Tree::Null && assignment.work.answers.is_empty();
        let is_model = (way == Way::Model || has_only_model) && assignment.task.report.is_some();
        Ok(Self {
            course: course.clone(),
            progress: app.progress().clone(),
            story: StoryView::new(assignment.task.story()?),
            solve: Solve::new(&assignment),
            model: is_model.then(|| Model::new(app, &assignment)).transpose()?,
            assignment,
        })
    }

    fn way(&self) -> Way {
        if self.model.is_some() { Way::Model } else { Way::Solve }
    }

    fn find(&mut self, app: &mut App) -> Reply {
        let items = [controls::items(app, CONTROLS), findable(app, &self.course, self.way())].concat();
        app.open_dialog(Picker::new(app.say("lab-do-find"), items));
        Reply::Stay
    }

    /// Once the exercise is solved, hints are free and come with the solution.
    fn hint(&mut self, app: &mut App) -> Reply {
        let Assignment { listed, work, standing, .. } = &self.assignment;
        if standing.is_solved() {
            return self.reveal(app, reading::solution);
        }
        if (work.hints as usize) < listed.exercise.hints.len() {
            app.change_work(&listed.id, |work| work.hints += 1);
        } else {
            app.tell(Message::new("lab-no-more-hints"));
        }
        self.story.show_end();
        Reply::Stay
    }

    /// Shows what gives the answers away. Before the exercise is solved that is asked about, and recorded.
    fn reveal(&mut self, app: &mut App, show: fn(&mut App, &Assignment)) -> Reply {
        let assignment = self.assignment.clone();
        if assignment.standing.is_solved() || assignment.work.solution_shown {
            return staying(app, |app| show(app, &assignment));
        }
        let question = Question::new(Message::new("lab-ask-reveal")).or_cancel();
        app.open_dialog(question.answer("lab-answer-show", move |app| {
            app.change_work(&assignment.listed.id, |work| work.solution_shown = true);
            show(app, &assignment);
        }));
        Reply::Stay
    }

    fn open_as_worksheet(&mut self, app: &mut App) -> Reply {
        let Assignment { task, work, standing, .. } = &self.assignment;
        if task.report.is_some() && !standing.is_solved() && !work.solution_shown {
            return self.reveal(app, |app, assignment| _ = worksheet::open(app, assignment));
        }
        worksheet::open(app, &self.assignment)
    }

    fn switch_way(&mut self, app: &mut App) -> Reply {
        if self.assignment.task.report.is_none() {
            app.tell(Message::new("lab-no-model"));
        } else if self.model.take().is_none() {
            self.model = Model::new(app, &self.assignment).map_err(|fault| app.complain(fault)).ok();
        }
        Reply::Stay
    }

    fn check(&mut self, app: &mut App) -> Reply {
        match &mut self.model {
            Some(model) => model.check(app, &self.assignment),
            None => _ = self.solve.key(app, &self.assignment, Key::Enter),
        }
        Reply::Stay
    }

    fn go_on(&mut self, app: &mut App, forward: bool) -> Reply {
        let all: Vec<_> = self.course.exercises().collect();
        let own =
            all.iter().position(|listed| Arc::ptr_eq(&listed.exercise, &self.assignment.listed.exercise));
        match own.and_then(|own| all.get(own.checked_add_signed(if forward { 1 } else { -1 })?)) {
            Some(listed) => app.open_exercise(&self.course, listed, self.way()),
            None => return staying(app, |app| app.tell(Message::new("lab-course-ends"))),
        }
        Reply::Close
    }

    fn leave(&mut self, app: &mut App) -> Reply {
        app.open_course(&self.assignment.listed.id);
        Reply::Close
    }

    /// Follows the record and the language.
    fn follow(&mut self, app: &App) -> Result<(), Message> {
        let is_translated = self.assignment.task.language() != app.language;
        if is_translated || !Arc::ptr_eq(&self.progress, app.progress()) {
            let fresh = Assignment::new(app, &self.assignment.listed)?;
            let before = std::mem::replace(&mut self.assignment, fresh);
            self.progress = app.progress().clone();
            if is_translated {
                self.story = StoryView::new(self.assignment.task.story()?);
            }
            self.solve.follow(&self.assignment, &before.work);
            self.model.as_mut().map_or(Ok(()), |model| model.follow(app, &self.assignment))?;
        }
        Ok(())
    }
}

impl Layer for Desk {
    fn draw(&self, app: &App, area: Rect, buffer: &mut Buffer) {
        let (body, assignment) = (area.split_top(1).1, &self.assignment);
        buffer.erase(body);
        let lines_in = |width| self.story.lines(&assignment.task, assignment.work.hints as usize, width);
        match &self.model {
            Some(model) if body.wide() >= WIDE => {
                let (story, rest) = body.split_left((body.wide() - MODEL_WIDTH).min(WIDEST));
                let (rule, sheet) = rest.split_left(1);
                buffer.fill(rule, "│", style::FAINT);
                buffer.fill(rule.line(0), "┬", style::FAINT);
                self.story.draw(app, &lines_in(story.wide()), story, buffer);
                model.draw(assignment, sheet, buffer);
            }
            Some(model) => {
                let lines = lines_in(body.wide().min(WIDEST));
                let (story, sheet) = body.split_top((lines.len() + 2).min(body.high() / 2));
                self.story.draw(app, &lines, story, buffer);
                model.draw(assignment, sheet, buffer);
            }
            None => {
                let body = body.split_left(WIDEST).0;
                let (lines, wanted) = (lines_in(body.wide()), self.solve.height(assignment, body.wide()));
                let room = body.high().saturating_sub(wanted).max(body.high() / 3);
                let (story, answers) = body.split_top((lines.len() + 2).min(room));
                self.story.draw(app, &lines, story, buffer);
                self.solve.draw(assignment, answers, buffer);
            }
        }
    }

    fn key(&mut self, app: &mut App, key: Key) -> Reply {
        if matches!(key, Key::PAGE_UP | Key::PAGE_DOWN) {
            self.story.turn_page(key == Key::PAGE_DOWN);
            return Reply::Stay;
        }
        let control = controls::bound_to(CONTROLS, key);
        let reply = match &mut self.model {
            Some(model) => model.key(app, &self.assignment, key, control.is_some()),
            None => self.solve.key(app, &self.assignment, key),
        };
        match control.filter(|_| reply == Reply::Pass) {
            // An entry that the key has just committed may have solved the exercise.
            Some(control) if self.refresh(app) == Reply::Stay => (control.run)(self, app),
            Some(_) => Reply::Close,
            None => reply,
        }
    }

    fn paste(&mut self, app: &mut App, text: &str) {
        match &mut self.model {
            Some(model) => model.paste(app, &self.assignment, text),
            None => self.solve.paste(&self.assignment, text),
        }
    }

    fn refresh(&mut self, app: &mut App) -> Reply {
        let Err(fault) = self.follow(app) else { return Reply::Stay };
        app.complain(fault.at(&self.assignment.listed.id));
        self.leave(app)
    }

    fn hints(&self, app: &App) -> Vec<Hint> {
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
            Way::Solve => &["help", "hint", "solution", "way", "next", "course", "find", "worksheet"],
        };
        let mut hints = controls::hints(app, CONTROLS, ids);
        // The key of the other way is named after that way.
        for hint in hints.iter_mut().filter(|hint| self.model.is_some() && hint.key == Key::F(5).brief()) {
            hint.text = app.say("lab-answers");
        }
        hints.extend(app.command_hints(&["save", "language"]));
        hints
    }

    fn status(&self, _app: &App) -> Option<String> {
        self.solve.status(&self.assignment)
    }

    fn title(&self, app: &App) -> Option<String> {
        let place = self.course.chapters.iter().find_map(|chapter| {
            let index = chapter.exercises.iter().position(|listed| listed.id == self.assignment.listed.id)?;
            Some(format!("{} {}/{}", chapter.title(app.language), index + 1, chapter.exercises.len()))
        });
        Some(format!("{} · {}", self.assignment.task.title(), place.unwrap_or_default()))
    }

    fn workbench(&self) -> Option<&App> {
        self.model.as_ref().map(Model::workbench)
    }
}

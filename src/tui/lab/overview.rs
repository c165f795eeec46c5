//! The course: its chapters with their progress, and the exercises of one.

mod view;

use std::sync::Arc;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::controls::{self, Control, staying};
use super::desk::Way;
use super::{BACK, findable, packs, record};
use crate::lab::{Chapter, Course, Listed, Standing};
use crate::session::progress::Progress;
use crate::text::Message;
use crate::tui::background::Event;
use crate::tui::widgets::{Passage, Picker, Reader};
use crate::tui::{App, Hint, Key, Layer, Reply};

struct Overview {
    course: Course,
    /// What `course` and `standings` were made from.
    progress: Arc<Progress>,
    /// By chapter and exercise; `None` for one not started.
    standings: Vec<Vec<Option<Standing>>>,
    chapter: usize,
    exercise: usize,
    is_among_exercises: bool,
}

const CONTROLS: &[Control<Overview>] = &[
    Control::new("help", &[Key::F(1)], |_, app| {
        staying(app, |app| app.open_dialog(Reader::new("group-lab", help)))
    }),
    Control::new("find", &[Key::Ctrl('p')], |overview, app| staying(app, |app| overview.find(app))),
    Control::new("as-model", &[Key::F(5)], |overview, app| overview.open(app, Way::Model)),
    Control::new("student", &[Key::F(2)], |_, app| staying(app, record::ask_name)),
    Control::new("seed", &[Key::F(3)], |_, app| staying(app, record::ask_seed)),
    Control::new("reset-selected", &[Key::Delete], |overview, app| staying(app, |app| overview.reset(app))),
    Control::new("reset-all", &[Key::Ctrl('u')], |_, app| staying(app, record::reset_all)),
    Control::new("open-pack", &[Key::Ctrl('o')], |_, app| staying(app, packs::choose)),
    Control::new("close-pack", &[Key::Ctrl('w')], |_, app| staying(app, packs::choose_to_close)),
    Control::new("leave", BACK, |_, _| Reply::Close),
];

fn help(app: &App) -> Vec<Passage> {
    let others = [("← ↑ → ↓, Tab", "lab-keys-course"), ("Enter", "lab-keys-open"), ("a–z", "lab-do-find")];
    let marks = view::MARKS.iter().map(|(mark, _, id)| Passage::Pair((*mark).to_owned(), app.say(id)));
    let about = [Passage::Text(app.say("lab-about"))].into_iter().chain(marks);
    about.chain(controls::help(app, &others, CONTROLS)).collect()
}

impl App {
    pub(super) fn open_lab(&mut self) {
        self.open_course(&self.progress().current.clone());
    }

    /// With the cursor on the exercise `id`, or else on the first chapter.
    pub(super) fn open_course(&mut self, id: &str) {
        let (course, complaint) = packs::course(self);
        complaint.into_iter().for_each(|complaint| self.complain(complaint));
        self.dialogs.clear();
        self.open_dialog(Overview::new(course, self.progress(), id));
    }
}

impl Overview {
    fn new(course: Course, progress: &Arc<Progress>, id: &str) -> Self {
        let of_chapter =
            |chapter: &Chapter| chapter.exercises.iter().map(|listed| listed.standing(progress)).collect();
        let standings = course.chapters.iter().map(of_chapter).collect();
        let found = course.chapters.iter().enumerate().find_map(|(index, chapter)| {
            Some((index, chapter.exercises.iter().position(|listed| listed.id == id)?))
        });
        let (chapter, exercise) = found.unwrap_or_default();
        Self {
            course,
            progress: progress.clone(),
            standings,
            chapter,
            exercise,
            is_among_exercises: found.is_some(),
        }
    }

    fn exercises(&self) -> &[Listed] {
        self.course.chapters.get(self.chapter).map_or(&[], |chapter| &*chapter.exercises)
    }

    fn standings(&self) -> &[Option<Standing>] {
        self.standings.get(self.chapter).map_or(&[], Vec::as_slice)
    }

    fn open(&self, app: &mut App, way: Way) -> Reply {
        let Some(listed) = self.exercises().get(self.exercise) else { return Reply::Stay };
        app.open_exercise(&self.course, listed, way);
        Reply::Close
    }

    fn find(&self, app: &mut App) {
        let items = [controls::items(app, CONTROLS), findable(app, &self.course, Way::Solve)].concat();
        app.open_dialog(Picker::new(app.say("lab-do-find"), items));
    }

    fn reset(&self, app: &mut App) {
        let Some(chapter) = self.course.chapters.get(self.chapter) else { return };
        match chapter.exercises.get(self.exercise).filter(|_| self.is_among_exercises) {
            Some(listed) => super::desk::reset(app, listed),
            None => {
                let question =
                    Message::new("lab-ask-reset-chapter").with_both("title", |own| chapter.title(own));
                record::reset(
                    app,
                    chapter.exercises.iter().map(|listed| listed.id.clone()).collect(),
                    question,
                );
            }
        }
    }

    /// False if the key is not one of lists.
    fn move_cursor(&mut self, key: Key) -> bool {
        if self.is_among_exercises {
            let moved = key.in_list(self.exercise, self.exercises().len());
            return moved.map(|exercise| self.exercise = exercise).is_some();
        }
        let Some(chapter) = key.in_list(self.chapter, self.course.chapters.len()) else { return false };
        self.chapter = chapter;
        let is_open = |standing: &Option<Standing>| standing.is_none_or(|standing| !standing.is_solved());
        self.exercise = self.standings().iter().position(is_open).unwrap_or(0);
        true
    }
}

impl Layer for Overview {
    fn draw(&self, app: &App, area: Rect, buffer: &mut Buffer) {
        view::draw(self, app, area, buffer);
    }

    fn key(&mut self, app: &mut App, key: Key) -> Reply {
        if let Some(control) = controls::bound_to(CONTROLS, key) {
            return (control.run)(self, app);
        }
        match key {
            Key::Enter if self.is_among_exercises => return self.open(app, Way::Solve),
            Key::Enter | Key::RIGHT => self.is_among_exercises = true,
            Key::LEFT => self.is_among_exercises = false,
            Key::Tab | Key::BackTab => self.is_among_exercises ^= true,
            Key::Char(_) => {
                self.find(app);
                app.handle(Event::Key(key));
            }
            _ if self.move_cursor(key) => {}
            _ => return Reply::Pass,
        }
        Reply::Stay
    }

    fn refresh(&mut self, app: &mut App) -> Reply {
        if !Arc::ptr_eq(&self.progress, app.progress()) {
            let id = self.exercises().get(self.exercise).map_or("", |listed| &listed.id);
            let fresh = Self::new(packs::course(app).0, app.progress(), id);
            *self = Self { is_among_exercises: self.is_among_exercises, ..fresh };
        }
        Reply::Stay
    }

    fn hints(&self, app: &App) -> Vec<Hint> {
        let mut hints = controls::hints(app, CONTROLS, &["help"]);
        hints.extend(app.hints(&[("Enter", "hint-open")]));
        let ids = ["find", "seed", "reset-selected", "leave", "open-pack", "student", "as-model"];
        hints.extend(controls::hints(app, CONTROLS, &ids));
        hints
    }

    fn status(&self, app: &App) -> Option<String> {
        view::status(self, app)
    }

    fn title(&self, app: &App) -> Option<String> {
        Some(app.say("group-lab"))
    }
}

//! The course: its chapters with their progress, and the exercises of one.

mod view;

use std::sync::Arc;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::assignment::Way;
use super::controls::{self, Control, staying};
use super::{BACK, findable, packs, record};
use crate::lab::{Chapter, Course, Listed, Standing};
use crate::session::progress::Progress;
use crate::text::Message;
use crate::tui::context::{Context, Picker, Reader};
use crate::tui::input::Key;
use crate::tui::widgets::{Hint, Layer, Map, Passage, Reply, Status};

pub(super) struct Overview {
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
    Control::new("help", &[Key::F(1)], |_, cx| {
        staying(cx, |cx| cx.open_dialog(Reader::new("group-lab", help)))
    }),
    Control::new("find", &[Key::Ctrl('p')], |overview, cx| staying(cx, |cx| overview.find(cx))),
    Control::new("as-model", &[Key::F(5)], |overview, cx| overview.open(cx, Way::Model)),
    Control::new("student", &[Key::F(2)], |_, cx| staying(cx, record::ask_name)),
    Control::new("seed", &[Key::F(3)], |_, cx| staying(cx, record::ask_seed)),
    Control::new("reset-selected", &[Key::Delete], |overview, cx| staying(cx, |cx| overview.reset(cx))),
    Control::new("reset-all", &[Key::Ctrl('u')], |_, cx| staying(cx, record::reset_all)),
    Control::new("open-pack", &[Key::Ctrl('o')], |_, cx| staying(cx, packs::choose)),
    Control::new("close-pack", &[Key::Ctrl('w')], |_, cx| staying(cx, packs::choose_to_close)),
    Control::new("leave", BACK, |_, _| Reply::Close),
];

fn help(cx: &Context) -> Vec<Passage> {
    let others = [("← ↑ → ↓, Tab", "lab-keys-course"), ("Enter", "lab-keys-open"), ("a–z", "lab-do-find")];
    let marks = view::MARKS.iter().map(|(mark, _, id)| Passage::Pair((*mark).to_owned(), cx.say(id)));
    let about = [Passage::Text(cx.say("lab-about"))].into_iter().chain(marks);
    about.chain(controls::help(cx, &others, CONTROLS)).collect()
}

impl Overview {
    pub(super) fn new(course: Course, progress: &Arc<Progress>, id: &str) -> Self {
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

    fn open(&self, cx: &mut Context, way: Way) -> Reply {
        let Some(listed) = self.exercises().get(self.exercise) else { return Reply::Stay };
        super::open_exercise(cx, &self.course, listed, way);
        Reply::Close
    }

    fn find(&self, cx: &mut Context) {
        let items =
            controls::items(cx, CONTROLS).into_iter().chain(findable(cx, &self.course, Way::Solve)).collect();
        cx.open_dialog(Picker::new(cx.say("lab-do-find"), items));
    }

    fn reset(&self, cx: &mut Context) {
        let Some(chapter) = self.course.chapters.get(self.chapter) else { return };
        match chapter.exercises.get(self.exercise).filter(|_| self.is_among_exercises) {
            Some(listed) => record::reset_exercise(cx, listed),
            None => {
                let question =
                    Message::new("lab-ask-reset-chapter").with_both("title", |own| chapter.title(own));
                record::reset(
                    cx,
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

impl Layer<Context> for Overview {
    fn draw(&self, cx: &Context, area: Rect, buffer: &mut Buffer) -> Map {
        view::draw(self, cx, area, buffer);
        Map::default()
    }

    fn key(&mut self, cx: &mut Context, key: Key) -> Reply {
        if let Some(control) = controls::bound_to(CONTROLS, key) {
            return (control.run)(self, cx);
        }
        match key {
            Key::Enter if self.is_among_exercises => return self.open(cx, Way::Solve),
            Key::Enter | Key::RIGHT => self.is_among_exercises = true,
            Key::LEFT => self.is_among_exercises = false,
            Key::Tab | Key::BackTab => self.is_among_exercises ^= true,
            Key::Char(_) => {
                self.find(cx);
                cx.press(key);
            }
            _ if self.move_cursor(key) => {}
            _ => return Reply::Pass,
        }
        Reply::Stay
    }

    fn refresh(&mut self, cx: &mut Context) -> Reply {
        if !Arc::ptr_eq(&self.progress, &cx.document().progress) {
            let id = self.exercises().get(self.exercise).map_or("", |listed| &listed.id);
            let fresh = Self::new(packs::course(cx).0, &cx.document().progress, id);
            *self = Self { is_among_exercises: self.is_among_exercises, ..fresh };
        }
        Reply::Stay
    }

    fn hints(&self) -> Vec<Hint> {
        let mut hints = controls::hints(CONTROLS, &["help"]);
        hints.extend(Hint::pairs(&[("Enter", "hint-open")]));
        let ids = ["find", "seed", "reset-selected", "leave", "open-pack", "student", "as-model"];
        hints.extend(controls::hints(CONTROLS, &ids));
        hints
    }

    fn status(&self, cx: &Context) -> Option<Status> {
        view::status(self, cx).map(Status::from)
    }

    fn title(&self, cx: &Context) -> Option<String> {
        Some(cx.say("group-lab"))
    }
}

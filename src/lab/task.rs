//! An exercise with one seed's figures, in one language.

use std::sync::{Arc, OnceLock};

use super::ask::Ask;
use super::stage::Stage;
use super::variant::{self, Dice, Variation};
use super::{Exercise, Question, selector};
use crate::engine::replay::Route;
use crate::engine::trace::NodeId;
use crate::engine::{Entry, Inputs, Path, Report, Sheet};
use crate::formula;
use crate::session::written::{Reader, parse_path};
use crate::session::{Document, Traced};
use crate::text::read::Marks;
use crate::text::{Labels, Language, Message};

/// As many as fit on a screen with their story.
pub(super) const MOST_OPTIONS: usize = 9;

/// Where a task stands in its case; nowhere, for an exercise on its own.
#[derive(Clone, Default)]
pub(super) struct Place {
    pub(super) case: Option<Arc<Exercise>>,
    pub(super) earlier: Vec<Arc<Task>>,
}

#[derive(Clone)]
pub(crate) struct Task {
    pub(crate) exercise: Arc<Exercise>,
    pub(crate) labels: Labels,
    /// The worksheet with the given values; a multiple-choice question has none.
    pub(crate) report: Option<Report>,
    pub(crate) questions: Vec<Question>,
    pub(super) place: Place,
    pub(super) stage: Stage,
    /// The inputs of `report`, with their formulas.
    pub(super) given: Inputs,
    /// Recorded only once an answer is not plainly right.
    traced: Arc<OnceLock<Traced>>,
}

impl Task {
    /// An exercise that is no case. An error names the field of the exercise that is at fault.
    pub(crate) fn new(exercise: &Arc<Exercise>, seed: &str, language: Language) -> Result<Self, Message> {
        Self::placed(exercise, Place::default(), None, seed, language)
    }

    /// `written` is the worksheet as it is without a seed, where earlier parts make that differ.
    pub(super) fn placed(
        exercise: &Arc<Exercise>,
        place: Place,
        written: Option<&Report>,
        seed: &str,
        language: Language,
    ) -> Result<Self, Message> {
        let sheet = Sheet::named(&exercise.sheet).map_err(|message| message.at("sheet"))?;
        let last = place.earlier.iter().rfind(|task| task.report.is_some());
        let earlier = last.map_or(Document::under(exercise.law_year), |task| task.stage.with(&task.given).0);
        let mut task = Self {
            exercise: exercise.clone(),
            labels: Labels::new(sheet, language),
            report: None,
            questions: Vec::new(),
            stage: Stage::new(&earlier, if place.case.is_some() { &exercise.id } else { sheet.id }, sheet),
            place,
            given: sheet.blank_inputs(),
            traced: Arc::default(),
        };
        if !exercise.is_multiple_choice() {
            task.set_worksheet(written, seed)?;
        } else if exercise.right.is_empty() || !(1..MOST_OPTIONS).contains(&exercise.wrong.len()) {
            return Err(Message::new("lab-options").with("most", MOST_OPTIONS - 1));
        } else {
            task.questions.push(Question::of_options(exercise, Dice::new(seed, exercise), language));
        }
        for question in task.questions.iter_mut().filter(|_| task.place.case.is_some()) {
            question.key = format!("{}.{}", exercise.id, question.key);
        }
        Ok(task)
    }

    fn set_worksheet(&mut self, written: Option<&Report>, seed: &str) -> Result<(), Message> {
        let (exercise, stage, labels) = (&self.exercise, &self.stage, &self.labels);
        let given = read_given(exercise, stage, labels)?;
        let path_of = |ask: &Ask| {
            let path = ask.comment.is_empty().then(|| parse_path(&ask.result, stage.sheet.results()));
            path.transpose().map_err(|message| message.at("ask"))
        };
        let paths: Vec<_> = exercise.ask.iter().map(path_of).collect::<Result<_, _>>()?;
        let asked: Vec<_> = paths.iter().flatten().copied().collect();
        if asked.is_empty() {
            return Err(Message::new("lab-missing").at("ask"));
        }
        let original = stage.settle(&given);
        let report =
            Variation { exercise, stage, given: &given, original: &original, asked: &asked }.of_seed(seed)?;
        let question = |(ask, path)| match path {
            Some(path) => Question::of_result(ask, path, [written.unwrap_or(&original), &report], labels)
                .map_err(|message| message.at(path).at("ask")),
            None => Ok(Question::of_comment(ask, labels.language)),
        };
        self.questions = exercise.ask.iter().zip(paths).map(question).collect::<Result<_, _>>()?;
        self.given = report.inputs.clone();
        for (path, _, entry) in selector::cells(&given) {
            if let Entry::Formula { value: None, .. } = entry {
                self.given.set(path, entry.clone());
            }
        }
        self.report = Some(report);
        Ok(())
    }

    pub(crate) fn language(&self) -> Language {
        self.labels.language
    }

    pub(crate) fn title(&self) -> String {
        self.exercise.title.text(self.language())
    }

    /// Counted from 1; `None` outside a case.
    pub(crate) fn part_number(&self) -> Option<usize> {
        self.place.case.as_ref().map(|_| self.place.earlier.len() + 1)
    }

    /// The earlier parts of its case, and itself.
    pub(super) fn parts_so_far(&self) -> impl Iterator<Item = &Self> {
        self.place.earlier.iter().map(|task| &**task).chain([self])
    }

    /// A part of a case is only answered.
    pub(crate) fn can_be_modelled(&self) -> bool {
        self.report.is_some() && self.place.case.is_none()
    }

    pub(super) fn traced(&self) -> &Traced {
        self.traced.get_or_init(|| {
            let (document, _) = self.stage.with(&self.given);
            Traced::of(&document, document.pages.iter())
        })
    }

    /// The place in this task's trace of a result of `owner`, which is this task or an earlier part.
    pub(super) fn node(&self, owner: &Self, path: Path) -> Option<NodeId> {
        let node = self.traced().explained(&owner.stage.name)?.explain(path)?.subject.identity();
        node.is_some().then_some(node)
    }

    pub(super) fn route(&self, question: &Question) -> Option<Route<'_>> {
        Some(Route::to(&self.traced().trace, self.node(self, question.path?)?))
    }

    /// The cells of earlier parts that an input is computed from, as `part.path`.
    pub(super) fn links(&self, path: Path) -> Vec<String> {
        let Entry::Formula { source, .. } = self.given.get(path) else { return Vec::new() };
        let Ok(formula) = formula::parse(source, Marks::FILE) else { return Vec::new() };
        let is_earlier = |page: &String| self.place.earlier.iter().any(|task| task.exercise.id == *page);
        let links =
            formula.references().into_iter().filter(|link| link.steps.first().is_some_and(is_earlier));
        links.map(|link| link.steps.join(".")).collect()
    }

    /// Whether an input would give the answer to an earlier question away.
    pub(super) fn is_carried(&self, path: Path) -> bool {
        let links = self.links(path);
        self.place.earlier.iter().flat_map(|task| &task.questions).any(|asked| links.contains(&asked.key))
    }
}

fn read_given(exercise: &Exercise, stage: &Stage, labels: &Labels) -> Result<Inputs, Message> {
    // Figures read the same whichever language the names are taken in.
    let reader = Reader::strict(stage.sheet, labels.language).with_file_marks();
    let mut given = reader.read(&exercise.given).map_err(|message| message.at("given"))?;
    given.law_year = Some(exercise.law_year.0);
    let solution = stage.solve(&given);
    if let Some(fault) = solution.report.faults.first() {
        let complaint = solution.complaint(fault.path, labels).unwrap_or_default();
        return Err(Message::verbatim(complaint).at(fault.path).at("given"));
    }
    selector::verify(&exercise.keep, &given).map_err(|message| message.at("keep"))?;
    selector::verify(&exercise.implied, &given).map_err(|message| message.at("implied"))?;
    for (path, values) in variant::choices(exercise).map_err(|message| message.at("vary"))? {
        let tried = values.iter().try_for_each(|value| reader.assign(&mut given.clone(), &path, value));
        tried.map_err(|message| message.at("vary"))?;
    }
    Ok(given)
}

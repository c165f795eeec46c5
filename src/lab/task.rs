//! An exercise with one seed's figures, in one language.

use std::sync::Arc;

use super::variant::{self, Dice, Variation};
use super::{Exercise, Question, selector};
use crate::engine::{Inputs, Report, Sheet};
use crate::session::solve_alone;
use crate::session::written::{Reader, parse_path};
use crate::text::{Labels, Language, Message};

/// As many as fit on a screen with their story.
const MOST_OPTIONS: usize = 9;

#[derive(Clone)]
pub(crate) struct Task {
    pub(crate) exercise: Arc<Exercise>,
    pub(crate) labels: Labels,
    /// The worksheet with the given values; a multiple-choice question has none.
    pub(crate) report: Option<Report>,
    pub(crate) questions: Vec<Question>,
}

impl Task {
    /// An error names the field of the exercise that is at fault.
    pub(crate) fn new(exercise: &Arc<Exercise>, seed: &str, language: Language) -> Result<Self, Message> {
        let sheet = Sheet::named(&exercise.sheet).map_err(|message| message.at("sheet"))?;
        let labels = Labels::new(sheet, language);
        let task = |report, questions| Ok(Self { exercise: exercise.clone(), labels, report, questions });
        if exercise.is_multiple_choice() {
            if exercise.right.is_empty() || !(1..MOST_OPTIONS).contains(&exercise.wrong.len()) {
                return Err(Message::new("lab-options").with("most", MOST_OPTIONS - 1));
            }
            return task(None, vec![Question::of_options(exercise, Dice::new(seed, exercise), language)]);
        }
        let given = read_given(exercise, sheet, &labels)?;
        let path_of = |ask: &super::pack::Ask| parse_path(&ask.result, sheet.results());
        let asked: Vec<_> = exercise
            .ask
            .iter()
            .map(path_of)
            .collect::<Result<_, _>>()
            .map_err(|message| message.at("ask"))?;
        if asked.is_empty() {
            return Err(Message::new("lab-missing").at("ask"));
        }
        let original = variant::settle(sheet, &given);
        let report =
            Variation { exercise, given: &given, original: &original, asked: &asked }.of_seed(seed)?;
        let question = |(ask, path)| {
            Question::of_result(ask, path, [&original, &report], &labels)
                .map_err(|message| message.at(path).at("ask"))
        };
        let questions =
            exercise.ask.iter().zip(asked.iter().copied()).map(question).collect::<Result<_, _>>()?;
        task(Some(report), questions)
    }

    pub(crate) fn language(&self) -> Language {
        self.labels.language
    }

    pub(crate) fn title(&self) -> String {
        self.exercise.title.text(self.language())
    }
}

fn read_given(exercise: &Exercise, sheet: &'static Sheet, labels: &Labels) -> Result<Inputs, Message> {
    // Figures read the same whichever language the names are taken in.
    let reader = Reader::strict(sheet, labels.language).with_file_marks();
    let mut given = reader.read(&exercise.given).map_err(|message| message.at("given"))?;
    given.law_year = Some(exercise.law_year.0);
    let solution = solve_alone(sheet, given.clone());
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

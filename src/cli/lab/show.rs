//! `lab show`: one exercise on paper, for a handout or an answer key.

use clap::Args;
use serde_json::json;

use super::Packs;
use crate::cli::Failure;
use crate::cli::output::{Format, print, print_json};
use crate::lab::layout::wrap;
use crate::lab::{Course, Expected, Question, Task};
use crate::text::{Language, Message};

const WIDTH: usize = 80;

#[derive(Args)]
pub(in crate::cli) struct Show {
    /// An exercise's id, as `lab list` prints it
    exercise: String,
    /// Picks the figures, as a student's number does [default: as written]
    #[arg(long, default_value = "", hide_default_value = true)]
    seed: String,
    /// Add the hints, the answers and their working
    #[arg(long)]
    solution: bool,
    #[command(flatten)]
    packs: Packs,
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

impl Show {
    pub(super) fn run(&self, language: Language) -> Result<(), Failure> {
        let course = self.packs.added_to(Course::shipped())?;
        let listed = course.named(&self.exercise)?;
        let placed = |message: Message| message.at(&listed.id);
        let task = Task::new(&listed.exercise, &self.seed, language).map_err(placed)?;
        let story: Vec<_> =
            task.story().map_err(placed)?.lines(WIDTH).into_iter().map(|line| line.text).collect();
        if self.format == Format::Json {
            let mut object = super::summary(listed, language);
            object["story"] = story.join("\n").into();
            object["questions"] =
                task.questions.iter().map(|question| self.json(question, language)).collect();
            return print_json(object);
        }
        let mut lines = [vec![task.title(), String::new()], story, vec![String::new()]].concat();
        for (number, question) in (1..).zip(&task.questions) {
            let precision =
                question.precision(language).map(|words| format!(" – {words}")).unwrap_or_default();
            lines.extend(hanging(&format!("{number}. "), &format!("{}{precision}", question.text)));
            for (letter, label) in ('a'..='z').zip(options(question)) {
                lines.extend(hanging(&format!("   {letter}) "), label));
            }
        }
        if self.solution {
            lines.extend(solution(&task));
        }
        print(lines.join("\n") + "\n")
    }

    fn json(&self, question: &Question, language: Language) -> serde_json::Value {
        json!({
            "key": question.key,
            "text": question.text,
            "precision": question.precision(language),
            "options": options(question),
            "answer": self.solution.then(|| question.right_answer(language)),
        })
    }
}

fn options(question: &Question) -> Vec<&str> {
    match &question.expected {
        Expected::Pick { options, .. } => options.iter().map(|(_, label)| label.as_str()).collect(),
        _ => Vec::new(),
    }
}

fn solution(task: &Task) -> Vec<String> {
    let language = task.language();
    let mut lines = vec![String::new(), language.say("lab-hints")];
    lines.extend(task.exercise.hints.iter().flat_map(|hint| hanging("- ", &hint.text(language))));
    lines.extend([String::new(), language.say("lab-solution")]);
    for (number, (question, working)) in (1..).zip(task.solution()) {
        let answer = format!("{}: {}", question.text, question.right_answer(language));
        lines.extend(hanging(&format!("{number}. "), &answer));
        lines.extend(working.iter().flat_map(|line| hanging("   · ", line)));
    }
    lines.extend(
        Some(task.explanation()).filter(|text| !text.is_empty()).iter().flat_map(|text| wrap(text, WIDTH)),
    );
    lines
}

fn hanging(mark: &str, text: &str) -> Vec<String> {
    crate::lab::layout::hanging(mark, text, WIDTH)
}

//! `lab show`: one exercise on paper, for a handout or an answer key.

use clap::Args;
use serde_json::json;

use super::Packs;
use crate::cli::Failure;
use crate::cli::output::{Format, print, print_json};
use crate::lab::layout::wrap;
use crate::lab::{Course, Problem, Question, Task};
use crate::text::{Language, Message};

const WIDTH: usize = 80;

#[derive(Args)]
pub(in crate::cli) struct Show {
    exercise: String,
    #[arg(long, default_value = "")]
    seed: String,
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
        let problem = Problem::new(&listed.exercise, &self.seed, language).map_err(placed)?;
        let told = |task: &Task| -> Result<Vec<String>, Message> {
            Ok(task.story().map_err(placed)?.lines(WIDTH).into_iter().map(|line| line.text).collect())
        };
        let stories: Vec<_> = problem.tasks.iter().map(|task| told(task)).collect::<Result<_, _>>()?;
        let parts = || problem.tasks.iter().zip(&stories);
        if self.format == Format::Json {
            let asked =
                |task: &Task| task.questions.iter().map(|own| self.json(own, language)).collect::<Vec<_>>();
            let mut object = super::summary(listed, language);
            object["story"] = stories.join(&String::new()).join("\n").into();
            object["questions"] = problem.tasks.iter().flat_map(|task| asked(task)).collect();
            if listed.exercise.is_case() {
                let part = |(task, story): (&std::sync::Arc<Task>, &Vec<String>)| {
                    let (id, sheet) = (&task.exercise.id, &task.exercise.sheet);
                    json!({"id": id, "sheet": sheet, "title": task.title(), "story": story.join("\n"), "questions": asked(task)})
                };
                object["parts"] = parts().map(part).collect();
            }
            return print_json(object);
        }
        let mut lines = vec![listed.exercise.title.text(language)];
        for (task, story) in parts() {
            if let Some(number) = task.part_number() {
                let heading = Message::new("lab-part").with("part", number).with("whole", stories.len());
                lines.extend([String::new(), format!("{}: {}", heading.text(language), task.title())]);
            }
            lines.extend([vec![String::new()], story.clone(), vec![String::new()], questions(task)].concat());
            if self.solution {
                lines.extend(solution(task));
            }
        }
        print(lines.join("\n") + "\n")
    }

    fn json(&self, question: &Question, language: Language) -> serde_json::Value {
        json!({
            "key": question.key,
            "text": question.text(),
            "unit": question.unit,
            "precision": question.precision(language),
            "options": options(question),
            "answer": self.solution.then(|| question.right_answer(language)),
        })
    }
}

fn options(question: &Question) -> Vec<&str> {
    question.options().iter().map(|(_, label)| label.as_str()).collect()
}

fn questions(task: &Task) -> Vec<String> {
    let mut lines = Vec::new();
    for (number, question) in (1..).zip(&task.questions) {
        let precision =
            question.precision(task.language()).map(|words| format!(" – {words}")).unwrap_or_default();
        lines.extend(hanging(&format!("{number}. "), &format!("{}{precision}", question.text())));
        for (letter, label) in ('a'..='z').zip(options(question)) {
            lines.extend(hanging(&format!("   {letter}) "), label));
        }
    }
    lines
}

fn solution(task: &Task) -> Vec<String> {
    let language = task.language();
    let mut lines = vec![String::new(), language.say("lab-hints")];
    lines.extend(task.exercise.hints.iter().flat_map(|hint| hanging("- ", &hint.text(language))));
    lines.extend([String::new(), language.say("lab-solution")]);
    for (number, (question, working)) in (1..).zip(task.solution()) {
        lines.extend(hanging(&format!("{number}. "), &question.answered(language)));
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

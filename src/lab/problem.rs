//! An exercise as it is set for one student: a task, or a task for each part of a case.

use std::sync::Arc;

use super::pack::is_id;
use super::task::Place;
use super::{Exercise, Task};
use crate::text::{Language, Message};

/// Each part keeps the earlier ones at hand.
const MOST_PARTS: usize = 12;

#[derive(Clone)]
pub(crate) struct Problem {
    pub(crate) exercise: Arc<Exercise>,
    /// At least one.
    pub(crate) tasks: Vec<Arc<Task>>,
}

impl Problem {
    /// An error names the field of the exercise that is at fault.
    pub(crate) fn new(exercise: &Arc<Exercise>, seed: &str, language: Language) -> Result<Self, Message> {
        if !exercise.is_case() {
            let tasks = vec![Arc::new(Task::new(exercise, seed, language)?)];
            return Ok(Self { exercise: exercise.clone(), tasks });
        }
        if exercise.parts.len() > MOST_PARTS || exercise.parts.iter().any(|part| part.is_case()) {
            return Err(Message::new("lab-parts").with("most", MOST_PARTS).at("parts"));
        }
        let written =
            if seed.trim().is_empty() { Vec::new() } else { Self::new(exercise, "", language)?.tasks };
        let mut tasks: Vec<Arc<Task>> = Vec::new();
        for (position, part) in exercise.parts.iter().enumerate() {
            if !is_id(&part.id) || part.id.contains('.') {
                return Err(Message::new("lab-bad-part-id").quoting("id", &part.id).at("parts"));
            }
            if tasks.iter().any(|task| task.exercise.id.to_lowercase() == part.id.to_lowercase()) {
                return Err(Message::new("lab-id-taken").at(&part.id));
            }
            let place = Place { case: Some(exercise.clone()), earlier: tasks.clone() };
            let written = written.get(position).and_then(|task| task.report.as_ref());
            let task = Task::placed(part, place, written, seed, language);
            tasks.push(Arc::new(task.map_err(|message| message.at(&part.id))?));
        }
        Ok(Self { exercise: exercise.clone(), tasks })
    }
}

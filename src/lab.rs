//! Exercises, their marking, and a student's progress.
//!
//! An [`Exercise`] is data from a [`Pack`]. With a seed and a language it becomes a [`Problem`]:
//! one [`Task`], or one for each part of a case, whose answers the engine computes.

mod answer;
mod ask;
pub(crate) mod assignment;
mod carrying;
pub(crate) mod check;
mod course;
mod czech;
mod diagnosis;
pub(crate) mod draft;
pub(crate) mod export;
mod formulas;
pub(crate) mod glossary;
pub(crate) mod layout;
mod model;
mod pack;
mod problem;
mod question;
pub(crate) mod roster;
mod selector;
mod solution;
mod stage;
mod standing;
mod steering;
mod story;
mod task;
#[cfg(test)]
mod tests;
mod variant;
mod wording;

pub(crate) use course::{Chapter, Course, Listed};
pub(crate) use model::Mismatch;
pub(crate) use pack::{Exercise, Pack};
pub(crate) use problem::Problem;
pub(crate) use question::{Expected, Question};
pub(crate) use standing::{Mark, Standing, Tally};
pub(crate) use story::Story;
pub(crate) use task::Task;

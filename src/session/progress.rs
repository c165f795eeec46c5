//! How far a student has come in the lab: what was entered, and never whether it was right.

use std::collections::BTreeMap;

use super::record::open_records;
use crate::engine::Tree;

open_records! {
    pub(crate) struct Progress as "Lab" {
        student: String,
        /// Picks the figures of every exercise; blank gives them as written.
        seed: String,
        /// The files of the teachers' packs that were opened.
        packs: Vec<String>,
        /// The exercise last worked on.
        current: String,
        /// By the exercise's id, which for a teacher's pack is `pack/exercise`.
        work: BTreeMap<String, Work>,
    }

    pub(crate) struct Work as "Work" {
        /// The last answer to each question, by the path of the result that it asks for; in a case, after its part's id.
        answers: BTreeMap<String, String>,
        /// The inputs of the worksheet that the student filled in.
        model: Tree,
        attempts: u32,
        hints: u32,
        /// How many of those were taken in each part of a case.
        part_hints: BTreeMap<String, u32>,
        /// The solution was looked at before the exercise was solved.
        solution_shown: bool,
    }
}

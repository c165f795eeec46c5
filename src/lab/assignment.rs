//! An assignment: exercises with their points.

use std::path::Path;

use rust_decimal::{Decimal, dec};
use serde::Deserialize;

use super::wording::Wording;
use super::{Course, Listed, Standing};
use crate::engine::{Tree, decimal};
use crate::session::file::parse_versioned;
use crate::text::{Message, encoding};

const FORMAT: u32 = 1;
const EXAMPLE: &str = r#"Assignment(format: 1, title: "Test 1", exercises: {"simple-interest": 2})"#;
const MOST_POINTS: Decimal = dec!(10000);

#[derive(Default, Deserialize)]
#[serde(rename = "Assignment", default, deny_unknown_fields)]
struct Written {
    format: u32,
    title: Wording,
    exercises: Tree,
}

pub(crate) struct Assignment {
    pub(crate) title: Wording,
    pub(crate) exercises: Vec<(Listed, Decimal)>,
}

impl Assignment {
    pub(crate) fn load(path: &Path, course: &Course) -> Result<Self, Message> {
        let bytes = encoding::read_file(path)?;
        let read = encoding::decode(&bytes).and_then(|text| Self::parse(&text, course));
        read.map_err(|message| message.at(path.display()))
    }

    fn parse(text: &str, course: &Course) -> Result<Self, Message> {
        let with_example =
            |cause| Message::new("lab-assignment-example").nesting("cause", cause).with("example", EXAMPLE);
        let written = parse_versioned::<Written>(text, FORMAT, |written| written.format)
            .map_err(|fault| if fault.id == "file-newer" { fault } else { with_example(fault) })?;
        let pairs = written.exercises.into_pairs().ok().filter(|pairs| !pairs.is_empty());
        let mut exercises: Vec<(Listed, Decimal)> = Vec::new();
        for (id, points) in pairs.ok_or_else(|| with_example(Message::new("lab-not-an-assignment")))? {
            let listed = course.named(&id)?;
            if exercises.iter().any(|(own, _)| own.id == listed.id) {
                return Err(Message::new("lab-listed-twice").at(&listed.id));
            }
            let points = match points {
                Tree::Text(points) => {
                    points.parse().ok().filter(|own| *own > Decimal::ZERO && *own <= MOST_POINTS)
                }
                _ => None,
            };
            let refusal = || Message::new("lab-bad-points").with("most", MOST_POINTS).at(&listed.id);
            exercises.push((listed.clone(), points.ok_or_else(refusal)?));
        }
        Ok(Self { title: written.title, exercises })
    }

    pub(crate) fn whole(&self) -> Decimal {
        self.exercises.iter().map(|(_, points)| points).sum()
    }

    /// An exercise's points are shared equally by its questions, and a right model earns them all.
    pub(crate) fn earned(&self, id: &str, standing: &Standing) -> Option<Decimal> {
        let (_, points) = self.exercises.iter().find(|(listed, _)| listed.id == id)?;
        let right = if standing.is_modelled { standing.questions } else { standing.right };
        Some(
            decimal::round((points * Decimal::from(right)).checked_div(standing.questions.into())?, 2)
                .normalize(),
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::Language;

    #[test]
    fn a_malformed_assignment_is_shown_an_example_that_reads() {
        let course = Course::shipped();
        let refusal = |text, language| Assignment::parse(text, &course).err().unwrap().text(language);
        for text in
            ["", "simple-interest 2", "(title: \"A\")", "(exercises: [\"simple-interest\"])", "(tasks: {})"]
        {
            assert!(Language::ALL.into_iter().all(|own| refusal(text, own).ends_with(EXAMPLE)), "{text}");
        }
        assert!(!refusal("(format: 2)", Language::English).contains(EXAMPLE));
        assert!(Assignment::parse(EXAMPLE, &course).is_ok());
    }
}

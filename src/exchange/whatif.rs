//! What the what-if tools found, as sections of a paper or as JSON.

pub(crate) mod comparison;
pub(crate) mod json;
pub(crate) mod sections;

use serde_json::{Map, Value as Json, json};

use super::paper::{Block, Section};
use crate::session::{Document, Solver};
use crate::text::{Language, Message};
use crate::whatif::compare::Comparison;
use crate::whatif::{Answer, Audience, Finding, Question, Tool, Watch};

/// What an export holds besides its pages.
pub(super) struct Findings {
    pub(super) comparison: Option<Comparison>,
    /// Each saved set-up's answer, or why it has none.
    answers: Vec<(Tool, Result<Answer, Message>)>,
}

impl Findings {
    /// A set-up goes with the page of its result. The scenarios go only with the whole session.
    pub(super) fn of(document: &Document, is_exported: impl Fn(&str) -> bool, watch: &Watch) -> Self {
        let is_whole = document.pages.iter().all(|page| is_exported(&page.name));
        let setups = document.setups.setups.iter().filter(|own| is_whole || is_exported(&own.result.page));
        let answer = |setup| Question::new(document, setup, &mut Solver::default())?.answer(watch);
        Self {
            comparison: (is_whole && !document.scenarios.is_empty()).then(|| Comparison::of(document, &[])),
            answers: setups.filter_map(|setup| Some((Tool::of(setup)?, answer(setup)))).collect(),
        }
    }

    pub(super) fn sections(&self, audience: Audience, language: Language) -> Vec<Section> {
        let comparison = self.comparison.iter().map(|own| comparison::section(own, language));
        comparison.chain(self.with_headlines(audience, language).map(|(_, section)| section)).collect()
    }

    /// Each set-up's section, and its sentence that belongs in a summary.
    pub(super) fn with_headlines(
        &self,
        audience: Audience,
        language: Language,
    ) -> impl Iterator<Item = (Option<String>, Section)> {
        let headline = move |answer: &Answer| match &answer.finding {
            Finding::Simulate(simulation) => {
                Some(sections::Writer { subject: &answer.subject, audience, language }.failures(simulation))
            }
            _ => None,
        };
        self.answers.iter().map(move |(tool, answer)| match answer {
            Ok(answer) => (headline(answer), sections::answer(answer, audience, language)),
            Err(message) => {
                (None, Section::new(tool.title(language), [Block::Warning(message.text(language))]))
            }
        })
    }

    /// The keys `comparison` and `whatif`, where there is anything for them.
    pub(super) fn json(&self, language: Language) -> Map<String, Json> {
        let object = |(tool, answer): &(Tool, Result<Answer, Message>)| match answer {
            Ok(answer) => json::answer(answer, language),
            Err(message) => json!({"tool": tool.id(), "error": message.text(language)}),
        };
        let answers = (!self.answers.is_empty()).then(|| self.answers.iter().map(object).collect());
        let keys = [("comparison", self.comparison.as_ref().map(json::comparison)), ("whatif", answers)];
        keys.into_iter().filter_map(|(key, value)| Some((key.to_owned(), value?))).collect()
    }
}

//! What the what-if tools found, as sections of a paper or as JSON.

pub(crate) mod json;
pub(crate) mod sections;

use serde_json::{Map, Value as Json, json};

use super::paper::{Block, Section};
use crate::session::Document;
use crate::text::{Language, Message};
use crate::whatif::compare::Comparison;
use crate::whatif::{Answer, Tool};

/// Each saved set-up with its answer, or with why it has none.
fn saved(document: &Document) -> impl Iterator<Item = (Tool, Result<Answer, Message>)> {
    document.setups.setups.iter().filter_map(|setup| Some((Tool::of(setup)?, Answer::to(document, setup))))
}

fn comparison(document: &Document) -> Option<Comparison> {
    (!document.scenarios.is_empty()).then(|| Comparison::of(document, &[]))
}

/// A session's scenarios side by side, and then its set-ups.
pub(crate) fn session_sections(document: &Document, language: Language) -> Vec<Section> {
    let section = |(tool, answer): (Tool, Result<Answer, Message>)| match answer {
        Ok(answer) => sections::answer(&answer, language),
        Err(message) => Section::new(tool.title(language), [Block::Warning(message.text(language))]),
    };
    let comparison = comparison(document).map(|own| sections::comparison(&own, language));
    comparison.into_iter().chain(saved(document).map(section)).collect()
}

/// The keys `comparison` and `whatif`, where the session has anything for them.
pub(crate) fn session_json(document: &Document, language: Language) -> Map<String, Json> {
    let object = |(tool, answer): (Tool, Result<Answer, Message>)| match answer {
        Ok(answer) => json::answer(&answer, language),
        Err(message) => json!({"tool": tool.id(), "error": message.text(language)}),
    };
    let answers: Vec<_> = saved(document).map(object).collect();
    let comparison = comparison(document).map(|own| ("comparison".to_owned(), json::comparison(&own)));
    comparison
        .into_iter()
        .chain((!answers.is_empty()).then(|| ("whatif".to_owned(), answers.into())))
        .collect()
}

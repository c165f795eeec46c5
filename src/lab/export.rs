//! Exercises for a class, in many variants: a question bank for Moodle, or sheets to print.

pub(crate) mod moodle;
pub(crate) mod sheets;

use quick_xml::escape::escape;
use rust_decimal::Decimal;

use super::layout::glued;
use super::story::Block;
use super::{Listed, Problem, Task};
use crate::text::{Language, Message};

/// What is to be exported.
pub(crate) struct Order {
    /// May be empty.
    pub(crate) title: String,
    /// With their points, if they come from an assignment.
    pub(crate) exercises: Vec<(Listed, Option<Decimal>)>,
    pub(crate) seeds: Vec<String>,
    pub(crate) language: Language,
}

impl Order {
    fn set(&self, listed: &Listed, seed: &str) -> Result<Problem, Message> {
        Problem::new(&listed.exercise, seed, self.language).map_err(|message| message.at(&listed.id))
    }
}

/// Text as HTML. A brace would open a field in Moodle.
fn html(text: &str) -> String {
    escape(glued(text)).replace('{', "&#123;")
}

fn element(tag: &str, text: &str) -> String {
    format!("<{tag}>{}</{tag}>\n", html(text))
}

/// "2. Cash flows", for a part of a case.
fn part_heading(task: &Task) -> String {
    task.part_number().map(|number| element("h4", &format!("{number}. {}", task.title()))).unwrap_or_default()
}

/// The styles are inline, since Moodle takes no style sheet.
fn story(task: &Task) -> Result<String, Message> {
    let cell = |row: usize, is_figure: bool, text: &str| {
        let (tag, side) = (if row == 0 { "th" } else { "td" }, if is_figure { "right" } else { "left" });
        format!(
            r#"<{tag} style="text-align:{side};padding:.1em .6em;border-bottom:1px solid #bbb">{}</{tag}>"#,
            html(text)
        )
    };
    let mut written = part_heading(task);
    for block in task.story().map_err(|message| message.at(&task.exercise.id))?.blocks {
        match block {
            Block::Paragraph(text) => written += &element("p", &text),
            Block::Table(rows) => {
                written += "<table style=\"border-collapse:collapse;margin:.6em 0\">\n";
                let has_figure = |column: usize| {
                    let mut cells = rows.iter().skip(1).filter_map(|cells| cells.get(column));
                    column > 0 && cells.any(|text| !text.is_empty() && !text.contains(char::is_alphabetic))
                };
                for (row, cells) in rows.iter().enumerate() {
                    let cells: String = cells
                        .iter()
                        .enumerate()
                        .map(|(column, text)| cell(row, has_figure(column), text))
                        .collect();
                    written += &format!("<tr>{cells}</tr>\n");
                }
                written += "</table>\n";
            }
        }
    }
    Ok(written)
}

/// Each answer, with its working if that is wanted, and the author's explanation.
fn solution(task: &Task, shows_working: bool) -> String {
    let (language, mut written) = (task.language(), part_heading(task) + "<ol>\n");
    let worked = if shows_working {
        task.solution()
    } else {
        task.questions.iter().map(|own| (own, Vec::new())).collect()
    };
    for (question, working) in worked {
        let answer = match question.expected {
            super::Expected::Pick { right, .. } if !shows_working => {
                format!("{} ({})", question.answered(language), ('a'..='z').nth(right).unwrap_or('?'))
            }
            _ => question.answered(language),
        };
        let steps: String = working.iter().map(|line| element("li", line)).collect();
        let steps = if steps.is_empty() { steps } else { format!("<ul>\n{steps}</ul>") };
        written += &format!("<li>{}{steps}</li>\n", html(&answer));
    }
    let explanation = Some(task.explanation()).filter(|text| shows_working && !text.is_empty());
    written + "</ol>\n" + &explanation.map(|text| element("p", &text)).unwrap_or_default()
}

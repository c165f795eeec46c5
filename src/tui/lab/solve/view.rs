//! Draws the questions, their answers and the verdict.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Style;

use super::Solve;
use crate::lab::layout::hanging;
use crate::lab::{Expected, Mark, Question};
use crate::text::plain;
use crate::tui::lab::assignment::Assignment;
use crate::tui::widgets::{Area, Paint, sentence, style, window};

const NARROWEST_ANSWER: usize = 16;

/// A line of the list: a part of the question or option `index`.
struct Row {
    index: usize,
    is_first: bool,
    text: String,
}

/// The widths of the columns beside the questions.
struct Columns {
    precision: usize,
    answer: usize,
}

impl Columns {
    fn of(assignment: &Assignment, width: usize) -> Self {
        let (questions, language) = (&assignment.task.questions, assignment.task.language());
        let precisions = questions.iter().filter_map(|question| question.precision(language));
        let labels = questions.iter().flat_map(Question::options).map(|(_, label)| plain::width(label) + 4);
        Self {
            precision: precisions.map(|text| plain::width(&text) + 3).max().unwrap_or(1),
            answer: labels.fold(NARROWEST_ANSWER, usize::max).min(width / 2),
        }
    }
}

/// The question whose options are listed one a line, as those of multiple choice are.
fn listed(assignment: &Assignment) -> Option<&Question> {
    assignment.task.questions.first().filter(|_| assignment.task.report.is_none())
}

fn is_long(question: &Question) -> bool {
    matches!(question.expected, Expected::Formula { .. } | Expected::Comment { .. })
}

fn rows(assignment: &Assignment, width: usize) -> Vec<Row> {
    let items: Vec<_> = match listed(assignment) {
        Some(question) => {
            let option =
                |(id, label): &(String, String)| hanging(&format!("{id}) "), label, width.saturating_sub(4));
            question.options().iter().map(option).collect()
        }
        None => {
            let columns = Columns::of(assignment, width);
            let room = width.saturating_sub(4 + columns.precision + columns.answer);
            let numbered = (1..).zip(&assignment.task.questions);
            numbered
                .map(|(number, question)| hanging(&format!("{number}. "), &question.text(), room))
                .collect()
        }
    };
    let rows_of = |(index, lines): (usize, Vec<String>)| {
        lines.into_iter().enumerate().map(move |(line, text)| Row { index, is_first: line == 0, text })
    };
    items.into_iter().enumerate().flat_map(rows_of).collect()
}

impl Solve {
    /// What is wrong with the answer under the cursor, or that all is solved and why.
    fn verdict(&self, assignment: &Assignment, width: usize) -> Vec<(String, Style)> {
        let (task, language) = (&assignment.task, assignment.task.language());
        let said = |mark: &str, text: &str, style| {
            let lines = hanging(mark, text, width.saturating_sub(2));
            lines.into_iter().filter(|_| !text.is_empty()).map(move |line| (line, style)).collect::<Vec<_>>()
        };
        let onward = |id| format!("{} {}", language.say(id), language.say("lab-how-on"));
        let given = self.given.get(self.selected).and_then(Option::as_ref);
        // A formula or a comment is too long for its field.
        let is_long = task.questions.get(self.selected).is_some_and(is_long);
        let in_full = self.typed.as_ref().map(|line| line.text()).or(given.map(|given| given.shown.as_str()));
        let mark = format!("» {}. ", self.selected + 1);
        let in_full = said(&mark, in_full.filter(|_| is_long).unwrap_or_default(), style::INPUT);
        let verdict = match given.and_then(|given| given.diagnosis.as_ref()) {
            Some(diagnosis) => said("✗ ", &sentence(&diagnosis.text(language)), style::BAD),
            None if assignment.standing.is_solved() => {
                let id = if assignment.standing.right < assignment.standing.questions {
                    "lab-solved-by-model"
                } else {
                    "lab-solved"
                };
                let solved = said("✓ ", &onward(id), style::STRONG.patch(style::GOOD));
                [solved, said("  ", &task.explanation(), style::PLAIN)].concat()
            }
            None if assignment.is_done() => {
                let done = said("✓ ", &onward("lab-part-done"), style::STRONG.patch(style::GOOD));
                [done, said("  ", &task.explanation(), style::PLAIN)].concat()
            }
            None if self.mark(self.selected) == Some(Mark::Carried) => {
                said("✓ ", &language.say("lab-carried"), style::OVERRIDE)
            }
            None => Vec::new(),
        };
        [in_full, verdict].concat()
    }

    /// With the heading, and a line kept free for a verdict so that the story holds still.
    pub(in crate::tui::lab) fn height(&self, assignment: &Assignment, width: usize) -> usize {
        1 + rows(assignment, width).len() + self.verdict(assignment, width).len().max(1)
    }

    pub(in crate::tui::lab) fn draw(&self, assignment: &Assignment, area: Rect, buffer: &mut Buffer) {
        let (rows, verdict) = (rows(assignment, area.wide()), self.verdict(assignment, area.wide()));
        let title = if listed(assignment).is_some() { "lab-your-choice" } else { "lab-answers" };
        let inside = buffer.heading(area, &assignment.task.language().say(title), true);
        let room = inside.high().saturating_sub(verdict.len()).max(inside.high() / 2);
        let (list, rest) = inside.split_top(rows.len().min(room));
        let cursor = match listed(assignment) {
            Some(question) => self.option(assignment, question).unwrap_or(0),
            None => self.selected,
        };
        let first = rows.iter().position(|row| row.index == cursor).unwrap_or(0);
        for (line, row) in list.lines().zip(&rows[window(first, rows.len(), list.high())]) {
            self.draw_row(assignment, row, row.index == cursor, line, buffer);
        }
        let rest = rest.split_top(usize::from(rest.high() > verdict.len())).1.split_left(1).1;
        for (line, (text, style)) in rest.lines().zip(verdict) {
            buffer.left(line, &text, style);
        }
    }

    fn draw_row(
        &self,
        assignment: &Assignment,
        row: &Row,
        has_cursor: bool,
        line: Rect,
        buffer: &mut Buffer,
    ) {
        let (margin, rest) = line.split_right(1).0.split_left(3);
        let answered = match listed(assignment) {
            Some(question) => {
                buffer.left(rest, &row.text, if has_cursor { style::CURSOR } else { style::PLAIN });
                let id = question.options().get(row.index).map(|(id, _)| id);
                (id == assignment.work.answers.get(&question.key)).then_some(0)
            }
            None => {
                buffer.left(rest, &row.text, if has_cursor { style::STRONG } else { style::PLAIN });
                if row.is_first {
                    self.draw_answer(
                        assignment,
                        row.index,
                        Columns::of(assignment, line.wide()),
                        rest,
                        buffer,
                    );
                }
                Some(row.index)
            }
        };
        match answered.filter(|_| row.is_first).and_then(|index| self.given.get(index)?.as_ref()) {
            Some(given) if given.diagnosis.is_some() => buffer.centre(margin, "✗", style::BAD),
            Some(given) if given.mark == Mark::Written => buffer.centre(margin, "•", style::PLAIN),
            Some(given) if given.mark == Mark::Carried => buffer.centre(margin, "(✓)", style::OVERRIDE),
            Some(_) => buffer.centre(margin, "✓", style::GOOD),
            None => {}
        }
    }

    /// A long answer grows to the left, over its question.
    fn draw_answer(
        &self,
        assignment: &Assignment,
        index: usize,
        columns: Columns,
        line: Rect,
        buffer: &mut Buffer,
    ) {
        let Some(question) = assignment.task.questions.get(index) else { return };
        let (language, has_cursor) = (assignment.task.language(), index == self.selected);
        let precision = question.precision(language).unwrap_or_default();
        buffer.right(line.split_right(columns.answer + 2).0, &precision, style::FAINT);
        if let Some(typed) = self.typed.as_ref().filter(|_| has_cursor) {
            if is_long(question) {
                return typed.draw(line.split_right(columns.answer).1, buffer, style::STRONG);
            }
            // Half of the precision would read as a part of the answer.
            let covered = if typed.width() > columns.answer { columns.precision + 2 } else { 0 };
            buffer.erase(line.split_right((columns.answer + covered).max(typed.width() + 1)).1);
            let field = line.split_right(typed.width().max(columns.answer)).1;
            return typed.draw(field, buffer, style::STRONG);
        }
        let picked = self.picked.filter(|_| has_cursor).and_then(|picked| question.options().get(picked));
        let given = self.given.get(index).and_then(Option::as_ref).map(|given| &given.shown);
        let text = match picked.map(|(_, label)| label).or(given) {
            label if question.options().is_empty() || self.is_right(index) => {
                label.map_or("?", String::as_str).to_owned()
            }
            label => format!("‹ {} ›", label.map_or("?", String::as_str)),
        };
        let text = if is_long(question) { plain::clip(&text, columns.answer).into_owned() } else { text };
        let field = line.split_right(plain::width(&text).max(columns.answer)).1;
        let style = if has_cursor { style::CURSOR } else { style::FIELD.patch(style::INPUT) };
        buffer.fill(field, " ", style);
        buffer.right(field, &text, style);
    }
}

//! An optimiser's answer: the best value, the inputs that give it, and how each constraint stands.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::View;
use crate::exchange::paper::{Cell, Table};
use crate::exchange::whatif::sections::Writer;
use crate::session::Address;
use crate::text::{Language, plain};
use crate::tui::whatif::matrix::{Styled, figure, unseen};
use crate::tui::widgets::{Area, Paint, Position, sentence, style, window, wrap};
use crate::whatif::optimise::Optimised;

const COLUMNS: usize = 5;

pub(super) struct OptimumView {
    summary: Styled,
    /// Those of both tables, headings among them.
    lines: Vec<Vec<Styled>>,
    inputs: Vec<Address>,
    language: Language,
}

impl OptimumView {
    pub(super) fn new(writer: &Writer<'_>, Optimised { plan, outcome }: &Optimised) -> Self {
        let (language, inputs) =
            (writer.language, plan.variables.iter().map(|own| own.input.address.clone()).collect());
        let best = match outcome {
            Ok(best) => best,
            Err(why) => {
                return Self {
                    summary: (sentence(&why.text(language)), style::BAD),
                    lines: Vec::new(),
                    inputs,
                    language,
                };
            }
        };
        let lines_of = |table: Table| {
            let cell = |cell: &Cell| {
                (cell.shown(language), if cell.is_strong { style::STRONG } else { style::PLAIN })
            };
            let headings = table.headings.iter().map(|own| (own.shown(language), style::FAINT)).collect();
            Vec::from_iter(
                [headings].into_iter().chain(table.rows.iter().map(|row| row.iter().map(cell).collect())),
            )
        };
        let tables =
            [writer.optimum_inputs(plan, best)].into_iter().chain(writer.optimum_constraints(plan, best));
        let summary = (writer.optimum_summary(plan, best), style::STRONG);
        Self { summary, lines: tables.flat_map(lines_of).collect(), inputs, language }
    }
}

impl View for OptimumView {
    fn size(&self) -> Position {
        (self.lines.len(), 1)
    }

    fn home(&self) -> Position {
        (1, 0)
    }

    fn height(&self) -> usize {
        2 + self.lines.len()
    }

    fn draw(&self, area: Rect, buffer: &mut Buffer, selected: Position, has_focus: bool) -> String {
        let (top, body) = area.split_top(wrap(&self.summary.0, area.wide()).len());
        buffer.paragraph(top, &self.summary.0, self.summary.1);
        let widest = |column: usize| {
            self.lines.iter().filter_map(|line| line.get(column)).map(|own| plain::width(&own.0)).max()
        };
        let mut widths: Vec<_> = (0..COLUMNS).map_while(widest).map(|width| width + 2).collect();
        // Where room is short the names give way first, and then the last columns.
        while widths.len() > 3 && widths[1..].iter().sum::<usize>() + widths[0].min(16) > body.wide() {
            widths.pop();
        }
        let names =
            widths.first().map_or(0, |own| (*own).min(body.wide().saturating_sub(widths[1..].iter().sum())));
        let shown = window(selected.0, self.lines.len(), body.high());
        for (line, index) in body.lines().zip(shown.clone()) {
            let (name, mut rest) = line.split_left(names);
            if let Some((text, style)) = self.lines[index].first() {
                buffer.left(name, text, *style);
            }
            if has_focus && index == selected.0 {
                buffer.set_style(name, style::CURSOR);
            }
            for (cell, width) in self.lines[index].iter().zip(&widths).skip(1) {
                let own;
                (own, rest) = rest.split_left(*width);
                figure(buffer, own, cell.clone());
            }
        }
        unseen("↕", &shown, self.lines.len()).unwrap_or_default()
    }

    fn status(&self, selected: Position) -> String {
        let is_priced = self.lines.get(selected.0).is_some_and(|line| line.len() == COLUMNS)
            && selected.0 > self.inputs.len() + 1;
        match (self.lines.is_empty(), is_priced) {
            (true, _) => self.summary.0.clone(),
            (_, true) => self.language.say("optimise-shadow-legend"),
            _ => self.language.say("optimise-status"),
        }
    }

    fn input(&self, selected: Position) -> Option<Address> {
        self.inputs.get(selected.0.checked_sub(1)?).cloned()
    }
}

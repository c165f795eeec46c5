//! The scenarios side by side.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::matrix::{Matrix, Styled, moved, name};
use crate::engine::Unit;
use crate::exchange::paper::{Cell, Content};
use crate::exchange::whatif::comparison::{changed, compared};
use crate::text::{Language, Message, Rounding, Side, plain};
use crate::tui::context::Context;
use crate::tui::input::{Job, Key};
use crate::tui::widgets::{Area, Hint, Layer, Map, Paint, Position, Reply, Status, popup, sentence, style};
use crate::whatif::compare::{Comparison, Line};

const LONGEST_TEXT: usize = 16;
/// The frame, and the least that the names of the rows need.
const BESIDE_FIGURES: usize = 28;

pub(super) struct SideBySide {
    job: Job<Comparison>,
    comparison: Option<Comparison>,
    selected: Position,
    shows_differences: bool,
}

/// Points stay even without units, as a percent sign does.
fn shown(mut cell: Cell, has_unit: bool, language: Language) -> String {
    if let Content::Text(text) = &mut cell.content {
        *text = plain::clip(text, LONGEST_TEXT).into_owned();
    }
    if let Some(Rounding { measure, .. }) = &mut cell.rounding {
        measure.unit.take_if(|unit| !has_unit && *unit != Unit::Points);
    }
    cell.shown(language)
}

fn difference(line: &Line, scenario: usize, has_unit: bool, language: Language) -> Option<String> {
    let difference = line.difference(scenario).filter(|own| !own.is_zero())?;
    let sign = if difference.is_sign_positive() { "+" } else { "" };
    Some(format!("{sign}{}", shown(changed(line, difference, language), has_unit, language)))
}

impl SideBySide {
    pub(super) fn new(cx: &Context) -> Self {
        let document = cx.document().clone();
        let selected = (1, document.active.map_or(0, |active| active + 1));
        let job = Job::start(&cx.workbench.waker, move |_| Ok(Comparison::of(&document, &[])));
        Self { job, comparison: None, selected, shows_differences: false }
    }

    /// Each is a line, or the id of a heading.
    fn rows(&self) -> Vec<Result<&Line, &'static str>> {
        let parts = self
            .comparison
            .iter()
            .flat_map(|own| [("compare-inputs", &own.inputs), ("grid-results", &own.results)]);
        parts.flat_map(|(heading, lines)| [Err(heading)].into_iter().chain(lines.iter().map(Ok))).collect()
    }

    fn cell(&self, line: &Line, scenario: usize, has_unit: bool, language: Language) -> Styled {
        let value = line.values.get(scenario).and_then(Option::as_ref);
        let value = || shown(compared(line, value, language), has_unit, language);
        if !line.differs(scenario) {
            let text = if scenario > 0 && self.shows_differences { "·".to_owned() } else { value() };
            return (text + " ", if scenario > 0 { style::FAINT } else { style::PLAIN });
        }
        let mark =
            line.difference(scenario).map_or("◆", |own| if own.is_sign_negative() { "▼" } else { "▲" });
        let text = difference(line, scenario, has_unit, language)
            .filter(|_| self.shows_differences)
            .unwrap_or_else(value);
        (text + mark, if line.address.side == Side::Input { style::OVERRIDE } else { style::PLAIN })
    }
}

impl Layer<Context> for SideBySide {
    fn draw(&self, cx: &Context, area: Rect, buffer: &mut Buffer) -> Map {
        let (rows, language) = (self.rows(), cx.workbench.language);
        let title = cx.say(if self.shows_differences { "compare-differences" } else { "whatif-compare" });
        let Some(comparison) = &self.comparison else {
            let inside = popup(buffer, area, &title, 40, 1);
            buffer.left(inside, &sentence(&cx.say("status-computing")), style::FAINT);
            return Map::default();
        };
        let headings: Vec<_> = comparison
            .headings(language)
            .iter()
            .map(|own| plain::clip(own, LONGEST_TEXT).into_owned())
            .collect();
        let written = |(row, column): Position, has_unit| {
            rows[row].map(|line| self.cell(line, column, has_unit, language)).unwrap_or_default()
        };
        let widest = |has_unit| {
            let cells = (0..rows.len()).flat_map(|row| (0..headings.len()).map(move |column| (row, column)));
            cells.map(|at| plain::width(&written(at, has_unit).0)).max().unwrap_or(0)
        };
        // Units give way to seeing all the scenarios; the status line still has the selected figure's.
        let fitting =
            Some(widest(true)).filter(|own| (own + 1) * headings.len() + BESIDE_FIGURES <= area.wide());
        let (figures, cell) = (fitting.unwrap_or_else(|| widest(false)), |at| written(at, fitting.is_some()));
        let names = rows
            .iter()
            .flatten()
            .map(|line| plain::width(&line.name.full(language)))
            .max()
            .unwrap_or(0)
            .max(20);
        let roomy = headings.iter().map(|own| plain::width(own) + 1).max().unwrap_or(0).max(figures);
        let inside = popup(buffer, area, &title, names + (roomy + 1) * headings.len() + 5, rows.len() + 1);
        // Where room is short the names of the scenarios give way first, then those of the rows.
        let beside_all = inside.wide().saturating_sub((figures + 1) * headings.len());
        let fewest =
            names.min(if (18..24).contains(&beside_all) { beside_all } else { 24 }).min(inside.wide() / 2);
        let cell_width = (inside.wide().saturating_sub(fewest) / headings.len().max(1))
            .saturating_sub(1)
            .clamp(figures.max(8).min(roomy), roomy);
        let label = |row: usize, area: Rect, buffer: &mut Buffer| match rows[row] {
            Ok(line) => {
                let style = if line.is_headline { style::STRONG } else { style::PLAIN };
                name(buffer, area, &line.name, language, style);
            }
            Err(heading) => drop(buffer.left(area, &cx.say(heading), style::HEADING)),
        };
        let active = cx.document().active.map_or(0, |active| active + 1);
        let matrix = Matrix {
            size: (rows.len(), headings.len()),
            label_width: inside.wide().saturating_sub((cell_width + 1) * headings.len()).max(fewest),
            cell_width,
            label: &label,
            heading: &|column| {
                let text = format!("{} ", plain::clip(&headings[column], cell_width.saturating_sub(1)));
                (text, if column == active { style::HEADING } else { style::STRONG })
            },
            cell: &cell,
        };
        let note = matrix.draw(inside, buffer, self.selected, true);
        buffer.left(inside.split_left(matrix.label_width).0, &note, style::FAINT);
        Map::default()
    }

    fn key(&mut self, cx: &mut Context, key: Key) -> Reply {
        match key {
            Key::Esc => return Reply::Close,
            Key::Char(' ') => self.shows_differences ^= true,
            Key::Enter => {
                cx.workbench.change(|document| document.active = self.selected.1.checked_sub(1));
                if let Some(Ok(line)) = self.rows().get(self.selected.0) {
                    cx.workbench.go_to(&line.address);
                }
                return Reply::Close;
            }
            _ => match moved(key, self.selected, (self.rows().len(), cx.document().scenarios.len() + 1)) {
                Some(selected) => self.selected = selected,
                None => return Reply::Pass,
            },
        }
        Reply::Stay
    }

    fn refresh(&mut self, cx: &mut Context) -> Reply {
        match self.job.finished() {
            Some(Ok(comparison)) => self.comparison = Some(comparison),
            Some(Err(failure)) => {
                cx.complain(failure);
                return Reply::Close;
            }
            None => {}
        }
        Reply::Stay
    }

    fn hints(&self) -> Vec<Hint> {
        let space = ("Space", if self.shows_differences { "hint-values" } else { "hint-differences" });
        Hint::pairs(&[("←↑→↓", "hint-choose"), space, ("Enter", "hint-use-scenario"), ("Esc", "hint-close")])
    }

    fn status(&self, cx: &Context) -> Option<Status> {
        let (line, scenario, language) =
            (self.rows().get(self.selected.0)?.ok()?, self.selected.1, cx.workbench.language);
        let value = compared(line, line.values.get(scenario)?.as_ref(), language).shown(language);
        let change =
            difference(line, scenario, true, language).map(|own| format!(" ({own})")).unwrap_or_default();
        let place =
            format!("{}, {}", cx.workbench.scenario_name(scenario.checked_sub(1)), line.name.full(language));
        Some(Message::verbatim(value + &change).at(place).text(language).into())
    }
}

//! Draws the working: the formula on top, and under it the tree of what goes into it.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Style;

use super::tree::Row;
use crate::text::{Language, plain};
use crate::tui::widgets::{Area, Extent, Map, Paint, Target, style, window, wrap};

const WIDEST: usize = 104;
const MOST_FORMULA_LINES: usize = 3;
const INDENT: usize = 2;

enum Printed<'a> {
    /// With its position among the rows.
    Row(usize, &'a Row),
    Formula(usize, String),
}

/// `NPV = −K + Σ CFₜ = −1 200 000 + 1 148 614 = −51 386` on one line if it fits, else a step to a line.
fn formula_lines(head: &str, steps: &[String], width: usize) -> Vec<String> {
    let steps: Vec<_> = steps.iter().map(|step| format!("= {step}")).collect();
    let mut lines = vec![head.to_owned()];
    for step in steps {
        match lines.last_mut() {
            Some(last) if plain::width(last) + plain::width(&step) < width => {
                *last = format!("{last} {step}").trim_start().to_owned()
            }
            _ => lines.extend(wrap(&step, width)),
        }
    }
    lines.retain(|line| !line.is_empty());
    lines
}

pub(super) fn draw(
    rows: &[Row],
    selected: Option<usize>,
    language: Language,
    area: Rect,
    buffer: &mut Buffer,
) -> Map {
    let (mut map, area) = (Map::default(), area.split_left(1).1.split_right(1).0);
    let Some((subject, _)) = rows.split_first() else { return map };
    let origin =
        subject.origin.filter(|_| subject.steps.is_empty()).map(|(id, _)| format!(" ({})", language.say(id)));
    let steps = [&subject.steps[..], &[subject.value.clone() + &origin.unwrap_or_default()]].concat();
    let mut lines = formula_lines(
        if subject.symbol.is_empty() { &subject.name } else { &subject.symbol },
        &steps,
        area.wide(),
    );
    // The value is on the last line, which stays when the rest does not fit.
    let most = area.high().saturating_sub((rows.len() - 1).min(3)).max(2);
    if lines.len() > most {
        lines.drain(most - 1..lines.len() - 1);
        lines[most - 2].push_str(" …");
    }
    let (top, list) = area.split_top(lines.len());
    top.lines().zip(&lines).for_each(|(line, text)| _ = buffer.left(line, text, style::STRONG));

    let (list, mut printed) = (list.split_left(WIDEST).0, Vec::new());
    for (index, row) in rows.iter().enumerate().skip(1) {
        let indent = INDENT * row.way.len();
        let lines = formula_lines("", &row.steps, list.wide().saturating_sub(indent))
            .into_iter()
            .take(MOST_FORMULA_LINES);
        printed.extend(
            [Printed::Row(index, row)].into_iter().chain(lines.map(|text| Printed::Formula(indent, text))),
        );
    }
    let cursor =
        printed.iter().position(|own| matches!(own, Printed::Row(index, _) if Some(*index) == selected));
    let seen = window(cursor.unwrap_or(0), printed.len(), list.high());
    let widest = |text: &dyn Fn(&Row) -> usize| rows[1..].iter().map(text).max().unwrap_or(0);
    let symbols = widest(&|row| plain::width(&row.symbol)).min(10);
    let origins = widest(&|row| row.origin.map_or(0, |(id, _)| plain::width(&language.say(id)) + 2));
    let names = widest(&|row| INDENT * row.way.len() + plain::width(&row.name) + plain::width(&row.value));
    for (line, own) in list.lines().zip(&printed[seen.clone()]) {
        match own {
            Printed::Formula(indent, text) => _ = buffer.left(line.split_left(*indent).1, text, style::FAINT),
            Printed::Row(index, row) => {
                let line = line.split_left((symbols + names + origins + 6).max(48)).0;
                draw_row(row, (symbols, origins), language, line, buffer);
                buffer.set_style(line, if Some(*index) == selected { style::CURSOR } else { Style::new() });
                map.mark(line, Target::Item(*index));
            }
        }
    }
    map.extent = Some(Extent { room: seen.len(), last_top: printed.len() - seen.end });
    map
}

fn draw_row(
    row: &Row,
    (symbols, origins): (usize, usize),
    language: Language,
    line: Rect,
    buffer: &mut Buffer,
) {
    let (own, origin) = line.split_right(origins);
    let (id, style) = row.origin.map_or((None, style::PLAIN), |(id, style)| (Some(id), style));
    buffer.left(origin.split_left(2).1, &id.map(|id| language.say(id)).unwrap_or_default(), style::FAINT);
    let rest = buffer.right(own, &row.value, style).split_right(1).0;
    let rest = rest.split_left((INDENT * (row.way.len() - 1)).min(rest.wide() / 2)).1;
    let (fold, rest) = rest.split_left(2);
    buffer.left(fold, row.is_open.map_or("", |is_open| if is_open { "▾" } else { "▸" }), style::INPUT);
    let (symbol, name) = rest.split_left(if symbols > 0 { symbols + 2 } else { 0 });
    buffer.left(symbol.split_right(1).0, &row.symbol, style::STRONG);
    buffer.left(name, &row.name, style::PLAIN);
}

//! Cuts a printed table into cells, by the strips of paper that its rows leave empty.

use std::collections::HashMap;

use super::print::{self, Line, Page, Span};
use super::sheet::{Cell, Datum, Row, Spot, Tab};

/// Titles and footers cross the columns, so only the rows with figures show where those are.
fn is_row(line: &Line) -> bool {
    line.spans.len() > 1 && line.spans.iter().any(Span::is_figure)
}

pub(super) fn of_pages(name: &str, pages: &[Page]) -> Option<Tab> {
    let lines = || pages.iter().flat_map(|page| page.lines.iter().map(move |line| (page, line)));
    let shape = |line: &Line| (line.spans[0].left / line.size).round() as i64;
    let mut counts: HashMap<_, usize> = HashMap::new();
    lines()
        .filter(|(_, line)| is_row(line))
        .for_each(|(_, line)| *counts.entry((shape(line), line.spans.len())).or_default() += 1);
    let (_, (start, width)) = counts.into_iter().map(|(shape, count)| (count * shape.1, shape)).max()?;
    let rows =
        || lines().map(|(_, line)| line).filter(|line| is_row(line) && (shape(line) - start).abs() <= 2);
    let mut columns =
        print::columns(rows().filter(|line| line.spans.len() == width).flat_map(|line| &line.spans));
    // Other rows may fill columns that the usual ones leave blank.
    let others = rows()
        .flat_map(|line| &line.spans)
        .filter(|span| columns.iter().filter(|own| own.overlaps(span)).count() < 2);
    columns =
        print::columns(Vec::from_iter(others.filter(|span| span.is_figure()).chain(&columns)).into_iter());
    columns.truncate(200);
    let mut tab = Tab { place: name.to_owned(), ..Tab::default() };
    for (index, (page, line)) in (0..).zip(lines()) {
        let mut texts: Vec<(u32, String)> = Vec::new();
        for span in &line.spans {
            let distance = |own: &Span| span.left.max(own.left) - span.right.min(own.right);
            let nearest =
                (0..).zip(&columns).min_by(|one, other| distance(one.1).total_cmp(&distance(other.1)));
            let first = (0..).zip(&columns).find(|(_, own)| own.overlaps(span));
            let is_in_order = line.spans.len() == columns.len() && !is_row(line);
            let column = if is_in_order {
                texts.len() as u32
            } else {
                first.or(nearest).map_or(0, |(column, _)| column)
            };
            match texts.last_mut().filter(|(last, _)| *last >= column) {
                // Two numbers must not run into one.
                Some((_, text)) => {
                    *text = format!(
                        "{text}{}{}",
                        if span.is_figure() && print::is_figure(text) { " / " } else { " " },
                        span.text
                    )
                }
                None => texts.push((column, span.text.clone())),
            }
        }
        let cells = texts.into_iter().map(|(column, text)| Cell { column, datum: Datum::Text(text.into()) });
        tab.rows.push(Row { index, cells: cells.collect() });
        tab.spots.push(Spot::of(page, line.number));
    }
    Some(tab)
}

//! The columns of a printed table, found from its figures, and the heading of each.

use super::entry::Entry;
use crate::exchange::import::source::print::{self, Span};
use crate::exchange::import::statutory::columns::{heads_row_numbers, names_period};
use crate::exchange::import::words;

/// In points: the right edges of one column differ by less.
const SLACK: f64 = 4.0;

#[derive(Clone, Default)]
pub(super) struct Columns {
    /// From the left; the text of each is its heading.
    spans: Vec<Span>,
    /// Figures that end before this are row numbers, accounts or references to notes.
    start: f64,
    /// Where the labels begin, which shows how far another page is shifted.
    margin: f64,
}

impl Columns {
    /// A table without `headings` has those `in_force`.
    pub(super) fn of(headings: &[Vec<Span>], entries: &[Entry], in_force: &Self) -> Self {
        let figures: Vec<_> = entries.iter().flat_map(|entry| &entry.figures).collect();
        let mut filled = print::columns(figures.iter().copied());
        filled.truncate(200);
        let margin = entries
            .iter()
            .map(|entry| entry.marks.first().unwrap_or(&entry.label).left)
            .fold(f64::INFINITY, f64::min);
        let spans = match (headings, &in_force.spans[..]) {
            ([], []) => return Self { spans: filled, start: 0.0, margin },
            ([], _) => return in_force.continued(filled, margin),
            _ => headed(filled, stacks(headings), &figures),
        };
        let first = spans.iter().position(|span| names_period(&span.text)).unwrap_or(0);
        // Amounts whose heading was not found must not be passed over in silence.
        let has_amounts = |column: &&Span| {
            figures.iter().any(|own| own.overlaps(column) && own.is_figure() && own.text.len() > 4)
        };
        let first = first - spans[..first].iter().rev().take_while(has_amounts).count();
        let start = first.checked_sub(1).map_or(0.0, |before| spans[before].right);
        Self { spans: spans[first..].to_vec(), start, margin }
    }

    /// The same columns on another page, whose margin may differ.
    fn continued(&self, mut filled: Vec<Span>, margin: f64) -> Self {
        let miss = |shift: f64| -> f64 {
            let edges = || self.spans.iter().map(|old| old.right).chain([self.start]);
            let nearest = |own: &Span| {
                edges().map(|edge| (edge + shift - own.right).abs()).fold(f64::INFINITY, f64::min)
            };
            filled.iter().rev().take(self.spans.len()).map(nearest).sum()
        };
        let by_last = filled.last().zip(self.spans.last()).map(|(own, old)| own.right - old.right);
        let shifts =
            [margin - self.margin].into_iter().chain(by_last.filter(|_| filled.len() >= self.spans.len()));
        let shift = shifts.fold(0.0, |best, own| if miss(own) + 1.0 < miss(best) { own } else { best });
        let mut start = if self.start > 0.0 { self.start + shift } else { 0.0 };
        filled.retain(|own| own.right > start + SLACK);
        let moved = |span: &Span| Span {
            left: span.left + shift,
            right: span.right + shift,
            text: span.text.clone(),
        };
        let mut spans: Vec<_> = self.spans.iter().map(moved).collect();
        // A table may also be laid out anew on each page.
        if let Some(extra) = filled.len().checked_sub(spans.len()) {
            start = extra.checked_sub(1).map_or(start, |before| filled[before].right);
            spans
                .iter_mut()
                .zip(&filled[extra..])
                .for_each(|(span, own)| (span.left, span.right) = (own.left, own.right));
        }
        Self { spans, start, margin }
    }

    pub(super) fn headings(&self) -> impl Iterator<Item = String> {
        self.spans.iter().map(|span| span.text.clone())
    }

    /// The text of each column. Two figures in one make a text that is refused, rather than a number.
    pub(super) fn cells(&self, figures: &[Span]) -> Vec<String> {
        let mut cells = vec![String::new(); self.spans.len()];
        for figure in figures.iter().filter(|figure| figure.right > self.start + SLACK) {
            let distance = |own: &Span| figure.left.max(own.left) - figure.right.min(own.right);
            let nearest = cells
                .iter_mut()
                .zip(&self.spans)
                .min_by(|one, other| distance(one.1).total_cmp(&distance(other.1)));
            if let Some((cell, _)) = nearest {
                *cell =
                    if cell.is_empty() { figure.text.clone() } else { format!("{cell} / {}", figure.text) };
            }
        }
        cells
    }
}

/// Joins the lines of each heading. One that spans several columns goes with the first of them.
fn stacks(lines: &[Vec<Span>]) -> Vec<Span> {
    let mut stacks: Vec<Span> = Vec::new();
    for span in lines.iter().rev().flatten().filter(|span| span.text.chars().count() > 1).take(400) {
        match stacks
            .iter_mut()
            .filter(|own| own.overlaps(span))
            .min_by(|one, other| one.left.total_cmp(&other.left))
        {
            Some(stack) => stack.text = format!("{} {}", span.text, stack.text),
            None => stacks.push(span.clone()),
        }
    }
    stacks.sort_by(|one, other| one.left.total_cmp(&other.left));
    // "Běžné období" may also stand between "Brutto" and "Korekce", touching neither.
    let is_gross = |span: &Span| words::mentions(&words::simple(&span.text), &["brutto", "korek", "gross"]);
    let is_net = |span: &Span| words::mentions(&words::simple(&span.text), &["net"]);
    stacks.dedup_by(|between, gross| {
        (is_gross(gross)
            && !is_gross(between)
            && !is_net(between)
            && lines.last().is_some_and(|last| last.iter().all(|own| !own.overlaps(between))))
        .then(|| gross.text = format!("{} {}", between.text, gross.text))
        .is_some()
    });
    stacks
}

/// The `filled` columns with their headings, and an empty one for each heading that has no figures.
fn headed(mut filled: Vec<Span>, mut stacks: Vec<Span>, figures: &[&Span]) -> Vec<Span> {
    let is_period = |span: &Span| names_period(&span.text) && !heads_row_numbers(&words::simple(&span.text));
    let is_telling = |span: &Span| {
        is_period(span)
            || filled.iter().any(|column| column.overlaps(span))
            || heads_row_numbers(&words::simple(&span.text))
    };
    stacks.retain(is_telling);
    let mut owners: Vec<Option<(usize, f64)>> = vec![None; stacks.len()];
    for (position, column) in filled.iter().enumerate() {
        let own = || figures.iter().filter(|figure| figure.overlaps(column));
        let is_flush_right =
            own().filter(|figure| column.right - figure.right < SLACK).count() * 10 >= own().count() * 8;
        let distance = |stack: &Span| (stack.centre() - column.centre()).abs();
        // A heading begins before its numbers end, wherever it stands in its cell.
        let before =
            stacks.iter().rposition(|stack| stack.left < column.right - 1.0).filter(|_| is_flush_right);
        let nearest = || {
            (0..stacks.len())
                .min_by(|one, other| distance(&stacks[*one]).total_cmp(&distance(&stacks[*other])))
        };
        let stack = if stacks.len() == filled.len() && is_in_step(&filled, &stacks) {
            Some(position)
        } else {
            before.or_else(nearest)
        };
        if let Some(stack) =
            stack.filter(|at| owners[*at].is_none_or(|(_, other)| distance(&stacks[*at]) < other))
        {
            owners[stack] = Some((position, distance(&stacks[stack])));
        }
    }
    for (stack, owner) in stacks.into_iter().zip(owners) {
        let text = if is_period(&stack) { stack.text.clone() } else { String::new() };
        match owner {
            Some((position, _)) => filled[position].text = text,
            None if !text.is_empty() && !filled.iter().any(|column| column.overlaps(&stack)) => {
                filled.push(stack)
            }
            None => {}
        }
    }
    filled.sort_by(|one, other| one.left.total_cmp(&other.left));
    filled
}

/// Whether each heading lies between the columns on either side of its own.
fn is_in_step(columns: &[Span], headings: &[Span]) -> bool {
    (1..columns.len()).all(|at| {
        headings[at - 1].centre() < columns[at].left && columns[at - 1].right < headings[at].centre()
    }) && columns
        .first()
        .zip(headings.first())
        .is_some_and(|(column, heading)| heading.left < column.right + 10.0)
}

/// The columns of a copied text drift from line to line. Moves each figure to where the first full row has its
/// column, going by the nearest full row.
pub(super) fn straighten(entries: &mut [Entry], is_text: bool) {
    let width = entries.iter().map(|entry| entry.figures.len()).max().unwrap_or(0);
    let found = print::columns(entries.iter().flat_map(|entry| &entry.figures)).len();
    if found == width || (found > width && !is_text) || width > 12 {
        return;
    }
    entries.iter_mut().for_each(|entry| entry.figures.sort_by(|one, other| one.left.total_cmp(&other.left)));
    let full: Vec<_> = (0..entries.len())
        .filter(|at| entries[*at].figures.len() == width)
        .map(|at| (at, entries[at].figures.clone()))
        .collect();
    let Some((_, first)) = full.first() else { return };
    for (position, entry) in entries.iter_mut().enumerate() {
        let after = full.partition_point(|(at, _)| *at < position);
        let near = full[after.saturating_sub(1)..].iter().take(2).min_by_key(|(at, _)| at.abs_diff(position));
        let (guide, count, mut free) = (near.map_or(first, |(_, own)| own), entry.figures.len(), 0);
        for (index, figure) in entry.figures.iter_mut().enumerate() {
            let distance = |column: &usize| (guide[*column].right - figure.right).abs();
            let column = (free..=width - (count - index))
                .min_by(|one, other| distance(one).total_cmp(&distance(other)))
                .unwrap_or(free);
            (figure.left, figure.right, free) = (first[column].left, first[column].right, column + 1);
        }
    }
}

//! Finds the lines that head the columns of a printed table.

use std::ops::Range;

use super::entry::{WIDEST_STEP, is_year};
use super::titles::title;
use crate::exchange::import::source::print::{Line, Span};
use crate::exchange::import::statutory::{captions, columns};
use crate::exchange::import::words;

const MOST_HEADING_LINES: usize = 10;

/// The lines of `gap` that head the columns below it.
pub(super) fn heading_lines(
    lines: &[Line],
    gap: Range<usize>,
    is_above_figures: &dyn Fn(&Span) -> bool,
) -> Option<Range<usize>> {
    let heads = |line: &Line| {
        let above = || line.spans.iter().filter(|span| is_above_figures(span));
        let years: Vec<i32> =
            above().filter(|span| is_year(&span.text)).filter_map(|span| span.text.parse().ok()).collect();
        let has_amount = above().any(|span| span.is_figure() && span.text.len() > 1 && !is_year(&span.text));
        !has_amount
            && years.windows(2).all(|pair| (pair[0] - pair[1]).abs() <= 1)
            && above().any(|span| columns::names_period(&span.text))
    };
    let is_plain = |line: &Line| {
        let is_aside = |span: &Span| {
            span.text.chars().count() == 1
                || captions::side_named(&span.text).is_some()
                || columns::is_filler(&span.text)
        };
        line.spans.iter().all(is_aside)
    };
    let is_title = |line: &Line| {
        let periods = line
            .spans
            .iter()
            .filter(|span| is_above_figures(span) && columns::names_period(&span.text))
            .count();
        let is_apart = |span: &Span| {
            span.text.ends_with(':')
                || span.text == "ke dni"
                || (title(&span.text).is_some() && captions::side_named(&span.text).is_none())
        };
        periods < 2 && line.spans.iter().any(is_apart)
    };
    let last = gap.clone().rev().find(|at| heads(&lines[*at]) && !is_title(&lines[*at]))?;
    let is_joined = |at: &usize| {
        lines[at + 1].baseline - lines[*at].baseline <= WIDEST_STEP * lines[*at].size
            && !is_title(&lines[*at])
    };
    let is_wording = |line: &Line| {
        line.spans.iter().all(|span| {
            span.text.len() < 48 && (!is_above_figures(span) || !span.is_figure() || is_year(&span.text))
        })
    };
    let upper = (gap.start..last)
        .rev()
        .take(MOST_HEADING_LINES)
        .take_while(|at| is_joined(at) && is_wording(&lines[*at]));
    // A date alone above headings that say "current" is the form's, not a column's.
    let is_date = |line: &Line| matches!(&line.spans[..], [only] if !columns::is_relative(&words::simple(&only.text)) && !is_year(&only.text));
    let first = upper
        .filter(|at| {
            (heads(&lines[*at]) && !is_date(&lines[*at]))
                || (is_plain(&lines[*at]) && lines[*at].spans.len() > 1)
        })
        .last()
        .unwrap_or(last);
    Some(first..(last + 1..gap.end).find(|at| !is_plain(&lines[*at])).unwrap_or(gap.end))
}

/// Headings of narrow columns may touch. Each begins with a capital, or is a date after a date.
pub(super) fn parted(span: &Span) -> Vec<Span> {
    let (mut parts, mut offset): (Vec<Span>, _) = (Vec::new(), 0.0);
    let pitch = (span.right - span.left) / span.text.chars().count() as f64;
    for word in span.text.split(' ') {
        let length = word.chars().count() as f64;
        let own = Span {
            left: span.left + offset * pitch,
            right: span.left + (offset + length) * pitch,
            text: word.to_owned(),
        };
        let is_named = word.starts_with(char::is_uppercase)
            && word.contains(char::is_lowercase)
            && (word == "Stav" || columns::is_relative(&words::simple(word)));
        // "Běžné období Netto" is one heading.
        let is_named = is_named
            && !(word == "Netto"
                && parts
                    .last()
                    .is_some_and(|last| !last.text.ends_with("Korekce") && !last.text.ends_with("Netto")));
        let ends_in_year =
            |last: &Span| last.text.get(last.text.len().saturating_sub(4)..).is_some_and(is_year);
        match parts.last_mut().filter(|last| {
            !is_named
                && !((ends_in_year(last) || columns::heads_row_numbers(&words::simple(&last.text)))
                    && word.starts_with(char::is_numeric))
        }) {
            Some(last) => last.append(" ", &own),
            None => parts.push(own),
        }
        offset += length + 1.0;
    }
    parts
}

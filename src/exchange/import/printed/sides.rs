//! A balance sheet printed with its assets and liabilities next to each other.

use super::titles::title;
use crate::exchange::import::source::print::{Line, Span};
use crate::exchange::import::statutory::captions;
use crate::exchange::import::vocabulary::Part;
use crate::exchange::import::words;

/// Cuts a page into its top with the left side, the right side, and what is below.
pub(super) fn one_side_after_another(lines: &[Line]) -> Vec<Vec<Line>> {
    let side = |span: &Span| {
        captions::side_named(
            words::bare(&span.text.chars().take(40).collect::<String>()).trim_end_matches(" celkem"),
        )
    };
    let second_side = |line: &Line| {
        let spans = Some(&line.spans).filter(|own| own.len() > 1)?;
        let left = spans.iter().position(|span| side(span) == Some(Part::Assets))?;
        Some(spans[left..].iter().find(|span| side(span) == Some(Part::Capital))?.left)
    };
    let both: Vec<_> =
        lines.iter().enumerate().filter_map(|(at, line)| Some((at, second_side(line)?))).collect();
    let (Some((top, _)), Some((_, start))) = (both.first(), both.last()) else { return vec![lines.to_vec()] };
    let end = (top + 1..lines.len())
        .find(|at| title(&lines[*at].text()).is_some() && second_side(&lines[*at]).is_none())
        .unwrap_or(lines.len());
    let left_figures = lines[*top..end]
        .iter()
        .flat_map(|line| &line.spans)
        .filter(|span| span.right < *start && span.is_figure());
    let cut = left_figures.map(|span| span.right).fold(0.0, f64::max);
    let half = |is_left: bool| {
        let part = move |line: &Line| Line {
            spans: line.spans.iter().filter(|span| (span.left < cut) == is_left).cloned().collect(),
            ..*line
        };
        lines[*top..end].iter().map(part).filter(|line| !line.spans.is_empty())
    };
    vec![
        lines[..*top].iter().cloned().chain(half(true)).collect(),
        half(false).collect(),
        lines[end..].to_vec(),
    ]
}

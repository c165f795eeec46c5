//! The titles of a printed page, told apart from its sentences.

use super::entry::{is_wordy, is_year};
use crate::exchange::import::source::print::{self, Line, Page, Span};
use crate::exchange::import::statutory::{captions, designation, when};
use crate::exchange::import::words;

const VERBS: [&str; 10] = ["je", "jsou", "byl", "byla", "byly", "uvadi", "obsahuje", "tvori", "is", "are"];

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Title {
    Form,
    /// Of the cash flows, the changes in equity, or the notes.
    Other,
}

/// A sentence may mention any statement, so a title must begin with its name.
pub(super) fn title(text: &str) -> Option<Title> {
    let simple = words::simple(designation::split(text).1);
    let begins = |stems: &[&str]| stems.iter().any(|own| simple.starts_with(own));
    let is_short = simple.len() <= 48;
    match () {
        () if simple.split(' ').any(|word| VERBS.contains(&word)) => None,
        () if begins(&["rozvaha", "balance sheet"]) || captions::side_named(text).is_some() => {
            Some(Title::Form)
        }
        () if captions::is_income_title(text) && (is_short || begins(&["vykaz", "vysledovka"])) => {
            Some(Title::Form)
        }
        () if !captions::is_other_statement(&simple) => None,
        () if simple.contains("priloha") => (simple == "priloha"
            || begins(&["priloha k ", "priloha v ", "priloha ucetni"]))
        .then_some(Title::Other),
        () => begins(&["prehled", "vykaz", "cash", "statement"]).then_some(Title::Other),
    }
}

/// The titles of a line, each with any date or number that follows it.
pub(super) fn phrases(line: &Line) -> Vec<String> {
    let mut spans = line.spans.clone();
    spans.dedup_by(|value, name| {
        (value.text.starts_with(char::is_numeric) && !name.text.contains("Sb"))
            .then(|| name.append(" ", value))
            .is_some()
    });
    let is_telling = |span: &Span| {
        let simple = words::simple(&span.text);
        let is_sentence = words::unit_in(&simple).is_none()
            && (simple.split(' ').any(|word| VERBS.contains(&word)) || simple.len() > 80);
        let is_mention =
            (is_sentence || captions::is_other_statement(&simple)) && title(&span.text).is_none();
        !is_mention && (is_wordy(span) || when::years(&span.text).next().is_some())
    };
    let plain = |span: Span| {
        if title(&span.text).is_some() { designation::split(&span.text).1.to_owned() } else { span.text }
    };
    let is_row = |span: &Span| {
        is_wordy(span)
            && title(&span.text).is_none()
            && designation::split(&span.text).1.len() < span.text.len()
    };
    spans.into_iter().filter(|span| is_telling(span) && !is_row(span)).map(plain).collect()
}

/// A text as pages that each begin where a sheet of paper or a statement does.
pub(super) fn sections(text: &Page) -> Vec<Page> {
    let is_title = |span: &Span| title(&span.text).is_some() && captions::side_named(&span.text).is_none();
    let is_row = |line: &Line| {
        let last = line.spans.last().and_then(|span| span.text.rsplit(' ').next()).unwrap_or_default();
        print::is_figure(last) && !is_year(last) && last.len() != 8
    };
    let has_rows = |lines: &[Line]| lines.iter().rev().take(40).filter(|line| is_row(line)).count() > 1;
    let mut sections: Vec<Vec<Line>> = vec![Vec::new()];
    for line in &text.lines {
        let Some(lines) = sections.last_mut() else { break };
        if line.spans.iter().any(is_title) && has_rows(lines) {
            // The firm's name and the year may stand above the title.
            let end = lines.iter().rposition(is_row).map_or(0, |last| last + 1);
            let tail = lines[end..]
                .iter()
                .take_while(|own| !own.spans[0].text.starts_with(char::is_uppercase))
                .count();
            let above = lines.split_off(end + tail);
            sections.push(above);
        }
        sections.last_mut().into_iter().for_each(|lines| lines.push(line.clone()));
    }
    sections.into_iter().map(|lines| Page { lines, ..*text }).collect()
}

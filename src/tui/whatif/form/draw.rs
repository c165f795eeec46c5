//! Draws the form, and under it a goal seek's preview or what is wrong.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use rust_decimal::Decimal;

use super::Form;
use super::rows::Row;
use crate::text::working::UNDEFINED;
use crate::text::{Language, Message, plain};
use crate::tui::context::Context;
use crate::tui::whatif::matrix::Styled;
use crate::tui::widgets::{Area, Paint, popup, sentence, style, window, wrap};
use crate::whatif::{Answer, Audience, Finding, Quantity, Tool, quantity};

const WIDTH: usize = 78;

/// So that the dialog does not jump as the preview changes.
const PREVIEW_LINES: usize = 3;

pub(super) fn form(form: &Form, cx: &Context, area: Rect, buffer: &mut Buffer) {
    let (draft, language, rows) = (&form.draft, cx.workbench.language, form.draft.rows());
    let width = WIDTH.min(area.wide());
    let wrapped = |(text, style): Styled| {
        wrap(&text, width.saturating_sub(4)).into_iter().map(move |line| (line, style))
    };
    let mut remarks: Vec<_> = remarks(form, cx).into_iter().flat_map(wrapped).collect();
    if draft.tool == Tool::Seek {
        remarks.resize(remarks.len().max(PREVIEW_LINES), Styled::default());
    }
    let below = if remarks.is_empty() { 0 } else { remarks.len() + 1 };
    let inside = popup(buffer, area, &draft.tool.title(language), width, rows.len() + below);
    let (list, footer) = inside.split_bottom(below);
    buffer.rule(footer.line(0), false);
    for (line, (text, style)) in footer.lines().skip(1).zip(remarks) {
        buffer.left(line, &text, if form.live.progress().is_some() { style::FAINT } else { style });
    }
    let label = |row: Row| {
        let indent = if matches!(row, Row::Shape(_) | Row::Values(_) | Row::Whole(_)) { "  " } else { "" };
        format!("{indent}{}", cx.say(&draft.id(row)))
    };
    let labels = rows.iter().map(|row| plain::width(&label(*row))).max().unwrap_or(0) + 2;
    for (line, index) in list.lines().zip(window(form.selected, rows.len(), list.high())) {
        let (row, (name, field)) = (rows[index], line.split_left(labels));
        buffer.left(name, &label(row), if index == form.selected { style::STRONG } else { style::PLAIN });
        if let Some(typed) = form.line.as_ref().filter(|_| index == form.selected) {
            typed.draw(field, buffer, if form.refusal.is_some() { style::BAD } else { style::STRONG });
            continue;
        }
        let (text, is_default) = draft.text(row, language);
        let rest = buffer.left(field, &text, if is_default { style::FAINT } else { style::INPUT });
        let present = draft.note(row, language).unwrap_or_default();
        if text.is_empty() && matches!(row, Row::Constraint(_)) {
            buffer.left(field, &cx.say("setup-add-constraint"), style::FAINT);
        }
        if plain::width(&present) < rest.wide() {
            buffer.right(rest, &present, style::FAINT);
        }
        if index == form.selected {
            buffer.set_style(field, style::CURSOR);
        }
    }
}

fn remarks(form: &Form, cx: &Context) -> Vec<Styled> {
    let complaint = |message: &Message| vec![(sentence(&message.text(cx.workbench.language)), style::BAD)];
    match (&form.refusal, &form.live.outcome) {
        (Some(refusal), _) | (_, Some(Err(refusal))) => complaint(refusal),
        // Zero is only a guess at the target, and a payment or a price never gets there.
        (_, Some(Ok(answer))) if form.draft.setup.target.is_empty() && !is_solved(answer) => {
            vec![(cx.say("seek-type-target"), style::FAINT)]
        }
        (_, Some(Ok(answer))) => preview(answer, cx.workbench.language),
        _ if form.live.is_running() => vec![(sentence(&cx.say("status-computing")), style::FAINT)],
        _ => Vec::new(),
    }
}

fn is_solved(answer: &Answer) -> bool {
    matches!(&answer.finding, Finding::Seek(sought) if sought.outcome.solution().is_some())
}

/// What Enter would change.
fn preview(answer @ Answer { subject, finding }: &Answer, language: Language) -> Vec<Styled> {
    let Finding::Seek(sought) = finding else { return Vec::new() };
    let tone = if is_solved(answer) { style::FAINT } else { style::WARNING };
    let remark = sought.remark(subject, Audience::People).map(|own| (sentence(&own.text(language)), tone));
    let Some(point) = sought.offer(subject.target) else { return Vec::from_iter(remark) };
    let (input, result) = (&sought.input, &subject.result);
    let change = |of: &Quantity, new: String| {
        let old = of.present.map_or_else(|| UNDEFINED.to_owned(), |value: Decimal| of.show(value, language));
        format!("{}: {old} → {new}", of.name.label(language))
    };
    let mut lines = vec![
        (change(input, input.show_found(point.input, language)), style::STRONG),
        (change(result, result.show(point.result, language)), style::PLAIN),
    ];
    lines.extend(remark);
    if !input.is_column && quantity::is_linked(&subject.document, &input.address) {
        lines.push((language.say("seek-replaces-formula"), style::WARNING));
    }
    lines
}

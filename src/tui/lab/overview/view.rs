//! Draws the course.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Style;

use super::Overview;
use crate::lab::{Listed, Standing, Tally};
use crate::text::{Labels, Message, plain};
use crate::topics;
use crate::tui::context::Context;
use crate::tui::widgets::{Area, Paint, style, window};

/// How an exercise stands: its mark, and the id of what that means.
pub(super) const MARKS: [(&str, Style, &str); 3] = [
    ("✓", style::GOOD, "lab-mark-solved"),
    ("(✓)", style::GOOD, "lab-mark-aided"),
    ("•", style::WARNING, "lab-mark-started"),
];

/// From this width an exercise has its worksheet beside it.
const ROOMY: usize = 66;
const WIDEST: usize = 84;

fn mark(standing: &Standing) -> (&'static str, Style, &'static str) {
    MARKS[if standing.is_solved() { usize::from(standing.solution_shown) } else { 2 }]
}

fn tally(standings: &[Option<Standing>]) -> Tally {
    standings.iter().flatten().copied().collect()
}

pub(super) fn draw(overview: &Overview, cx: &Context, area: Rect, buffer: &mut Buffer) {
    let body = area.split_top(1).1;
    buffer.erase(body);
    let (left, rest) = body.split_left((body.wide() * 12 / 25).min(52));
    let (rule, right) = rest.split_left(1);
    buffer.fill(rule, "│", style::FAINT);
    buffer.fill(rule.line(0), "┬", style::FAINT);
    let list = buffer.heading(left, &cx.say("lab-chapters"), !overview.is_among_exercises);
    let (list, record) =
        list.split_top(overview.course.chapters.len().min(list.high().saturating_sub(4).max(3)));
    draw_chapters(overview, cx, list, buffer);
    draw_record(overview, cx, record.split_top(1).1, buffer);
    let chapter = overview.course.chapters.get(overview.chapter);
    let title = chapter.map(|chapter| chapter.title(cx.workbench.language)).unwrap_or_default();
    let list = buffer.heading(right, &title, overview.is_among_exercises);
    draw_exercises(overview, cx, list.split_left(WIDEST).0, buffer);
}

/// The styles of a row's text and of its details.
fn row_styles(is_selected: bool, has_focus: bool, detail: Style) -> [Style; 2] {
    match (is_selected, has_focus) {
        (true, true) => [style::CURSOR; 2],
        (true, false) => [style::HEADING, detail],
        _ => [style::PLAIN, detail],
    }
}

fn draw_chapters(overview: &Overview, cx: &Context, area: Rect, buffer: &mut Buffer) {
    let chapters = &overview.course.chapters;
    for (line, index) in area.lines().zip(window(overview.chapter, chapters.len(), area.high())) {
        let (standings, is_selected) = (&overview.standings[index], index == overview.chapter);
        let [style, faint] = row_styles(is_selected, !overview.is_among_exercises, style::FAINT);
        buffer.set_style(line, style);
        let rest = draw_progress(tally(standings).solved, standings.len(), line, buffer, faint);
        let pointer = if is_selected { '›' } else { ' ' };
        buffer.left(rest, &format!("{pointer}{}", chapters[index].title(cx.workbench.language)), style);
    }
}

/// A bar, which is full only when all is solved, and the count. Returns the area to their left.
fn draw_progress(solved: usize, count: usize, line: Rect, buffer: &mut Buffer, faint: Style) -> Rect {
    let cells = if line.wide() >= 48 { 10 } else { 4 };
    let filled = (solved * cells / count.max(1)).max(solved.min(1));
    let done = if faint == style::FAINT { style::GOOD } else { faint };
    let rest = buffer.right(
        line,
        &format!(" {:>5} ", format!("{solved}/{count}")),
        if solved > 0 { done } else { faint },
    );
    let rest = buffer.right(rest, &"·".repeat(cells - filled), faint);
    buffer.right(rest, &format!(" {}", "■".repeat(filled)), done)
}

/// The whole course's progress, and whose it is.
fn draw_record(overview: &Overview, cx: &Context, area: Rect, buffer: &mut Buffer) {
    let (all, progress) = (overview.standings.concat(), &overview.progress);
    let solved = format!("{}/{}", tally(&all).solved, all.len());
    let rows = [
        ("lab-count-solved", &solved, ""),
        ("lab-student", &progress.student, "lab-student-unset"),
        ("lab-seed", &progress.seed, "lab-seed-unset"),
    ];
    for (line, (label, text, unset)) in area.lines().zip(rows) {
        let (margin, rest) = line.split_left(11);
        buffer.left(margin.split_left(1).1, &cx.say(label), style::FAINT);
        match text.is_empty() {
            true => buffer.left(rest, &cx.say(unset), style::FAINT),
            false => buffer.left(rest, text, style::STRONG),
        };
    }
}

fn subject(listed: &Listed, cx: &Context) -> String {
    match topics::find(&listed.exercise.sheet) {
        _ if listed.exercise.is_case() => cx.say("lab-case"),
        Some(sheet) if !listed.exercise.is_multiple_choice() => {
            Labels::new(sheet, cx.workbench.language).short_name()
        }
        Some(_) => cx.say("lab-multiple-choice"),
        None => listed.exercise.sheet.clone(),
    }
}

fn draw_exercises(overview: &Overview, cx: &Context, area: Rect, buffer: &mut Buffer) {
    let exercises = overview.exercises();
    let digits = exercises.len().to_string().len();
    for (line, index) in area.lines().zip(window(overview.exercise, exercises.len(), area.high())) {
        let (listed, has_focus) = (&exercises[index], overview.is_among_exercises);
        let styles = |detail| row_styles(has_focus && index == overview.exercise, has_focus, detail);
        let [style, faint] = styles(style::FAINT);
        buffer.set_style(line, style);
        let (margin, rest) = line.split_left(3);
        if let Some((mark, style, _)) = overview.standings().get(index).copied().flatten().as_ref().map(mark)
        {
            buffer.centre(margin, mark, styles(style)[1]);
        }
        let rest = buffer.left(rest, &format!("{:digits$} ", index + 1), faint);
        let rest = buffer.left(rest, &listed.exercise.title.text(cx.workbench.language), style);
        let subject = format!("  {} ", subject(listed, cx));
        if area.wide() >= ROOMY && plain::width(&subject) <= rest.wide() {
            buffer.right(rest, &subject, faint);
        }
    }
}

/// How the selected exercise or chapter stands.
pub(super) fn status(overview: &Overview, cx: &Context) -> Option<String> {
    let (standings, mut parts) = (overview.standings(), Vec::new());
    let count = |id, count: usize| {
        (count > 0).then(|| Message::new(id).counting("count", count).text(cx.workbench.language))
    };
    let share = |id, part: usize, whole: usize| {
        Message::new(id).with("part", part).with("whole", whole).text(cx.workbench.language)
    };
    let sum = if overview.is_among_exercises {
        let standing = *standings.get(overview.exercise)?;
        parts.push(subject(overview.exercises().get(overview.exercise)?, cx));
        parts.push(match standing {
            None => cx.say("lab-not-started"),
            Some(standing) if standing.is_solved() => cx.say("lab-mark-solved"),
            Some(standing) => share("lab-right-of", standing.right, standing.questions),
        });
        tally(&[standing])
    } else {
        parts.push(share("lab-solved-of", tally(standings).solved, standings.len()));
        tally(standings)
    };
    let counts = [
        ("lab-attempts", sum.attempts),
        ("lab-hints-taken", sum.hints),
        ("lab-solutions-shown", sum.solutions_shown),
    ];
    parts.extend(counts.into_iter().filter_map(|(id, number)| count(id, number)));
    Some(parts.join(" · "))
}

//! What heads a page: its answer, the example's values that feed it, and the key figures.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::cell::{EXAMPLE_MARK, Look, movement, place};
use crate::engine::Path;
use crate::text::grid::Grid;
use crate::text::{Message, Side, plain};
use crate::tui::input::Key;
use crate::tui::widgets::{Area, Map, Paint, Position, Region, Target, style, wrap};
use crate::tui::workbench::Workbench;

const MOST_LINES: usize = 3;
/// The example's values are named if they lie in no more inputs or tables than this.
const MOST_NAMED: usize = 3;
/// The bar before a key figure with its gap, and the gap after it.
const MARGINS: usize = 4;

/// From the fullest wording to the shortest.
fn example_notes(workbench: &Workbench) -> Vec<String> {
    let (shown, language) = (&workbench.shown, workbench.language);
    let linked = workbench.survey.linked_examples(&shown.page);
    let count = shown.examples().len() + linked;
    if count == 0 {
        return Vec::new();
    }
    let mut keys: Vec<_> = shown.examples().iter().map(|path| path.key).collect();
    keys.dedup();
    let names = keys.iter().take(MOST_NAMED).map(|key| shown.name(Side::Input, key).to_string());
    let elsewhere =
        (linked > 0).then(|| Message::new("examples-linked").with("count", linked).text(language));
    let mut names: Vec<_> = names.chain(elsewhere).collect();
    names.dedup();
    let names = names.join(", ");
    let said = |id| format!("{EXAMPLE_MARK} {}", Message::new(id).counting("count", count).text(language));
    let named = (keys.len() <= MOST_NAMED).then(|| format!("{}: {names}", said("examples-left")));
    named.into_iter().chain([said("examples-left"), said("examples-left.short")]).collect()
}

/// Returns the area below it.
pub(super) fn draw_sentence(workbench: &Workbench, body: Rect, buffer: &mut Buffer, map: &mut Map) -> Rect {
    let (answer, notes) = (workbench.shown.answer(), example_notes(workbench));
    let (text, width) = (answer.text(), body.wide().saturating_sub(4));
    let lines = wrap(&text, width);
    let beside = width.saturating_sub(lines.last().map_or(0, |last| plain::width(last) + 2));
    let is_note_below = notes.last().is_some_and(|note| plain::width(note) > beside);
    let most = MOST_LINES.min(body.high() / 6);
    let height = (lines.len() + usize::from(is_note_below)).max(workbench.view.seen.answer_lines).min(most);
    let (own, rest) = body.split_top(height);
    map.answer_lines = height;
    let style = if workbench.are_results_stale() {
        style::FAINT
    } else {
        style::STRONG.patch(style::tone(answer.tone))
    };
    buffer.left(own.split_left(1).1, answer.tone.mark(), style);
    let inside = own.span(3, width);
    let is_note_below = !notes.is_empty() && height > 1 && (is_note_below || height > lines.len());
    buffer.paragraph(inside.split_bottom(is_note_below.into()).0, &text, style);
    let room = if is_note_below { width } else { beside };
    if let Some(note) = notes.iter().find(|note| plain::width(note) <= room) {
        let line = inside.split_bottom(1).1.split_right(plain::width(note)).1;
        buffer.left(line, note, style::EXAMPLE);
        map.mark(line, Target::Key(Key::Ctrl('f')));
    }
    rest
}

struct Card<'a> {
    grid: &'a Grid,
    position: Position,
    label: String,
    /// Such as IRR or the name of a row, for want of room.
    brief: Option<String>,
    /// Rows of one column are named alike, so all turn brief if one must.
    is_row: bool,
    look: Look,
    moved: Option<String>,
}

impl<'a> Card<'a> {
    fn of(workbench: &'a Workbench, path: Path) -> Option<Self> {
        let shown = &workbench.shown;
        let mut grids = shown.grids().filter(|grid| grid.side == Side::Result);
        let (grid, position) = grids.find_map(|grid| Some((grid, grid.position(path)?)))?;
        let (labels, report) = (&shown.labels, shown.report());
        let is_neighbour = |own: &Path| own.column() == path.column() && own.row() != path.row();
        let is_initials = |own: &String| own.len() > 2 && own.chars().all(char::is_uppercase);
        let initials = || labels.symbol(Side::Result, path).filter(is_initials);
        let is_row = shown.key_figures.iter().any(is_neighbour)
            && !grid.lanes.iter().any(|lane| lane.field.called_by_its_row);
        let (label, brief) = match path.row() {
            _ if grid.key().is_empty() => (shown.name(Side::Result, path.key).to_string(), initials()),
            // Cells of one column differ in their rows, so the row comes first.
            Some(row) if is_row => {
                let row = labels.row(report, Side::Result, path.key, row);
                (format!("{row} · {}", labels.beside_unit(Side::Result, path)), Some(row))
            }
            _ => (labels.cell(report, Side::Result, path), initials()),
        };
        let moved = movement(workbench, path.field(labels.sheet.results())?, path);
        Some(Self {
            grid,
            position,
            label,
            brief,
            is_row,
            look: Look::alone(workbench, grid, position),
            moved,
        })
    }

    fn units(&self) -> usize {
        plain::width(&self.look.unit) + usize::from(!self.look.unit.is_empty())
    }

    /// In steps, so that a digit more does not move the neighbours.
    fn least(&self) -> usize {
        (self.look.width() + self.units() + 1).next_multiple_of(4) + MARGINS
    }

    /// What its label needs beyond `least`.
    fn wish(&self, is_tight: bool) -> usize {
        let label = self.brief.as_ref().filter(|_| is_tight).unwrap_or(&self.label);
        (plain::width(label) + MARGINS).saturating_sub(self.least())
    }

    fn draw(mut self, workbench: &Workbench, area: Rect, buffer: &mut Buffer, map: &mut Map) {
        let is_toned =
            [style::GOOD, style::WARNING, style::BAD].iter().any(|own| own.fg == self.look.style.fg);
        buffer.fill(area.span(1, 1), "▌", if is_toned { self.look.style } else { style::INPUT });
        let (mut label, line) = area.split_left(3).1.split_top(1);
        let (cell, after) = line.split_left(self.look.width() + self.units() + 1 + usize::from(is_toned));
        match &self.moved {
            Some(moved) if plain::width(moved) <= after.wide() => {
                buffer.left(after, moved, style::FAINT);
                self.look.mark.take_if(|_| !is_toned);
            }
            // While the user types, the movement matters more than the end of the label.
            Some(moved) if workbench.edit.is_some() && plain::width(moved) + 2 < label.wide() => {
                self.look.mark.take_if(|_| !is_toned);
                label = buffer.right(label.split_right(1).0, moved, style::PLAIN).split_right(1).0;
            }
            _ => {}
        }
        let name =
            self.brief.as_ref().filter(|_| plain::width(&self.label) >= label.wide()).unwrap_or(&self.label);
        buffer.left(label, &plain::abbreviate(name, label.wide()), style::FAINT);
        (self.look.style, self.look.is_flush_left) = (style::STRONG.patch(self.look.style), false);
        self.look.draw(workbench, cell, self.units() + usize::from(is_toned), buffer);
        map.mark(area, Target::Cell(Region::of(self.grid), self.position));
        // A table's cell has the cursor in its table.
        if self.grid.key().is_empty() {
            place(workbench, self.grid, self.position, cell, buffer, map);
        }
    }
}

/// Side by side. Returns the area below them.
pub(super) fn draw_key_figures(
    workbench: &Workbench,
    body: Rect,
    buffer: &mut Buffer,
    map: &mut Map,
) -> Rect {
    const ROOMY: usize = 26;
    let cards: Vec<_> =
        workbench.shown.key_figures.iter().filter_map(|path| Card::of(workbench, *path)).collect();
    if cards.is_empty() {
        return body;
    }
    let gap = usize::from(body.high() >= ROOMY);
    let (mut row, rest) = body.split_top(gap).1.split_top(2);
    let is_tight = cards.iter().map(|card| card.least() + card.wish(false)).sum::<usize>() > row.wide();
    let wish = |card: &Card<'_>| card.wish(is_tight);
    let (least, wished) =
        (cards.iter().map(Card::least).sum::<usize>(), cards.iter().map(wish).sum::<usize>());
    let (width, count) = (row.wide(), cards.len());
    let for_labels = width.saturating_sub(least).min(wished);
    let padding = (width.saturating_sub(least + wished) / count).min(12);
    for mut card in cards {
        if let Some(brief) = card.brief.take_if(|_| is_tight && card.is_row) {
            card.label = brief;
        }
        let own;
        let share = card.least() * width.min(least) / least + wish(&card) * for_labels / wished.max(1);
        (own, row) = row.split_left(share + padding);
        card.draw(workbench, own, buffer, map);
    }
    rest.split_top(gap).1
}

//! The single inputs or results: a label and a value on each line, in several columns if there is width.

use std::rc::Rc;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::cell::{Look, is_worded, movement, place, scrolled};
use crate::engine::{Field, Path};
use crate::text::grid::Grid;
use crate::text::{Message, Side, plain};
use crate::tui::widgets::{Area, Map, Paint, Region, Scroll, Target, style};
use crate::tui::workbench::Workbench;

/// The columns that a result's movement would like.
pub(super) const MOVEMENT: usize = 12;
/// Before the label, after it, and the mark with a gap on either side.
const MARGINS: usize = 5;
const NARROWEST_VALUE: usize = 7;

enum Row {
    Lane(usize, Rc<str>, Look),
    /// Heads the conventions, which begin at this lane.
    Fold(usize),
}

pub(super) struct List<'a> {
    workbench: &'a Workbench,
    grid: &'a Grid,
    rows: Vec<Row>,
    is_unfolded: bool,
    /// The rows while the conventions are folded, by which the layout is chosen.
    pub(super) resting_rows: usize,
    /// The width of a line with its label whole.
    pub(super) need: usize,
    /// The widths of the figures, which line up, and of their units with the gap.
    value: usize,
    units: usize,
}

/// Whether a folded convention shows all the same, since the user has chosen it or must mend it.
fn is_notable(workbench: &Workbench, field: &'static Field) -> bool {
    let (report, path) = (workbench.shown.report(), Path::of(field.key));
    report.fault_at(path).is_some() || report.inputs.effective(path) != report.inputs.default_of(field)
}

pub(super) fn column_count(rows: usize, need: usize, width: usize) -> usize {
    (width / (need + 1)).min(3).min(rows.div_ceil(3)).max(1)
}

impl<'a> List<'a> {
    /// Of the lanes from `first` on. The widths never shrink, so that typing does not shake the layout.
    pub(super) fn new(workbench: &'a Workbench, grid: &'a Grid, first: usize) -> Self {
        let (region, view) = (Region::of(grid), &workbench.view);
        let fold = workbench.shown.first_convention.filter(|_| grid.side == Side::Input);
        let is_unfolded =
            fold.is_some_and(|fold| view.focus == region && view.spot(region).position.0 >= fold);
        let seen = |index| {
            view.seen.scrolls.get(&region).and_then(|own| own.widths.get(&index)).copied().unwrap_or(0)
        };
        let (need, value, units) = (seen(0), seen(1).max(NARROWEST_VALUE), seen(2));
        let mut list =
            Self { workbench, grid, rows: Vec::new(), is_unfolded, resting_rows: 0, need, value, units };
        let (mut beside_figures, mut with_words) = (0, 0);
        for (lane, field) in grid.lanes.iter().map(|lane| lane.field).enumerate().skip(first) {
            let is_folded = fold.is_some_and(|fold| lane >= fold) && !is_notable(workbench, field);
            list.rows.extend((fold == Some(lane)).then_some(Row::Fold(lane)));
            list.resting_rows += usize::from(fold == Some(lane)) + usize::from(!is_folded);
            let (label, look) =
                (workbench.shown.name(grid.side, field.key), Look::of(workbench, grid, (lane, 0)));
            // Words may use the room that their own label leaves.
            if is_worded(field) {
                with_words = with_words.max(plain::width(&label) + look.width());
            } else {
                (beside_figures, list.value) =
                    (beside_figures.max(plain::width(&label)), list.value.max(look.width()));
                list.units = list.units.max(plain::width(&look.unit) + usize::from(!look.unit.is_empty()));
            }
            list.rows.extend((is_unfolded || !is_folded).then_some(Row::Lane(lane, label, look)));
        }
        list.need = need.max(with_words.max(beside_figures + list.value + list.units) + MARGINS);
        list
    }

    pub(super) fn len(&self) -> usize {
        self.rows.len()
    }

    /// Returns what tells of the lines out of view.
    pub(super) fn draw(&self, area: Rect, buffer: &mut Buffer, map: &mut Map) -> String {
        let (region, view, count) = (Region::of(self.grid), &self.workbench.view, self.rows.len());
        let most = column_count(count, self.need, area.wide());
        // A line to spare stays blank, to part the list from what follows.
        let lines = area.high() - usize::from(area.high() > count.div_ceil(most));
        let columns = most.min(count.div_ceil(lines.max(1))).max(1);
        let rows = lines.min(count.div_ceil(columns));
        let is_reached =
            |row: &Row| matches!(row, Row::Lane(lane, ..) if *lane <= view.spot(region).position.0);
        let top = view.seen.scrolls.get(&region).map_or(0, |scroll| scroll.top);
        let cursor = self.rows.iter().rposition(is_reached).unwrap_or(0);
        let top = scrolled(top, cursor, count, rows * columns);
        let widths = [(0, self.need), (1, self.value), (2, self.units)].into_iter().collect();
        map.scrolls.insert(region, Scroll { top, left: 0, rows_seen: rows, widths });
        let width = area.wide() / columns;
        let lines =
            (0..columns).flat_map(|column| area.span(column * width, width).split_top(rows).0.lines());
        for (line, row) in lines.zip(&self.rows[top..]) {
            match row {
                Row::Lane(lane, label, look) => self.draw_lane(*lane, label, look, line, buffer, map),
                Row::Fold(first) => {
                    let title = Message::new("grid-conventions").with("count", self.grid.lanes.len() - first);
                    let text = format!(
                        " {} {}",
                        if self.is_unfolded { '▾' } else { '▸' },
                        title.text(self.workbench.language)
                    );
                    buffer.left(line, &text, style::FAINT);
                    map.mark(line, Target::Cell(region, (*first, 0)));
                }
            }
        }
        let unseen = [("↑", top), ("↓", count.saturating_sub(top + rows * columns))]
            .into_iter()
            .filter(|(_, count)| *count > 0);
        unseen.map(|(arrow, count)| format!("{arrow}{count}")).collect::<Vec<_>>().join(" ")
    }

    fn draw_lane(
        &self,
        lane: usize,
        label: &str,
        look: &Look,
        line: Rect,
        buffer: &mut Buffer,
        map: &mut Map,
    ) {
        let (workbench, field) = (self.workbench, self.grid.lanes[lane].field);
        let (is_result, path) = (self.grid.side == Side::Result, Path::of(field.key));
        let spare = line.wide().saturating_sub(self.need);
        let gap = if is_result { spare.saturating_sub(MOVEMENT).clamp(1, 3) } else { 6 };
        let (own, after) = line.split_right(1 + spare.saturating_sub(gap));
        let units =
            if is_worded(field) || own.wide() < look.width() + self.units + 9 { 0 } else { self.units };
        // A long value may use the room that its own label leaves.
        let value = self.value.min(own.wide().saturating_sub(plain::width(label) + units + 4));
        let (before, cell) =
            own.split_right((look.width().max(value) + units).min(own.wide().saturating_sub(8)) + 2);
        let before = before.split_left(1).1.split_right(1).0;
        let is_strong = self.grid.stands_out(workbench.shown.report(), 0, lane);
        buffer.left(
            before,
            &plain::abbreviate(label, before.wide()),
            if is_strong { style::STRONG } else { style::PLAIN },
        );
        look.draw(workbench, cell, units + 1, buffer);
        let fits = |text: &String| is_result && plain::width(text) < after.wide();
        if let Some(moved) = movement(workbench, field, path).filter(fits) {
            // It begins with the arrow that the mark would repeat.
            let is_marked = look.mark.is_some_and(|(mark, _)| !moved.starts_with(mark));
            buffer.erase(cell.split_right(usize::from(!is_marked)).1);
            buffer.left(after.split_left(is_marked.into()).1, &moved, style::FAINT);
        } else if let Some(usual) =
            is_result.then(|| workbench.shown.labels.usual(path)).flatten().filter(fits)
        {
            buffer.left(after.split_left(1).1, &usual, style::FAINT);
        }
        map.mark(line, Target::Cell(Region::of(self.grid), (lane, 0)));
        place(workbench, self.grid, (lane, 0), cell, buffer, map);
    }
}

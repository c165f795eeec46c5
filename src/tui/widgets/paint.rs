//! Cutting areas and writing text into them. Nothing here can reach outside its area, at any size.

use std::ops::Range;

use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::widgets::{Block, BorderType, Widget};

use super::style;
use crate::text::plain;

/// Each part is as large as asked, or as there is room for.
pub(crate) trait Area: Sized {
    fn wide(self) -> usize;
    fn high(self) -> usize;
    fn split_left(self, columns: usize) -> (Self, Self);
    fn split_top(self, rows: usize) -> (Self, Self);
    /// The rest, and the part on the right.
    fn split_right(self, columns: usize) -> (Self, Self);
    /// The rest, and the part at the bottom.
    fn split_bottom(self, rows: usize) -> (Self, Self);
    fn line(self, row: usize) -> Self;
    fn lines(self) -> impl Iterator<Item = Self>;
    /// `columns` wide, from the column `from`.
    fn span(self, from: usize, columns: usize) -> Self;
}

impl Area for Rect {
    fn wide(self) -> usize {
        self.width.into()
    }

    fn high(self) -> usize {
        self.height.into()
    }

    fn split_left(self, columns: usize) -> (Self, Self) {
        let width = columns.min(self.width.into()) as u16;
        (Self { width, ..self }, Self { x: self.x + width, width: self.width - width, ..self })
    }

    fn split_top(self, rows: usize) -> (Self, Self) {
        let height = rows.min(self.height.into()) as u16;
        (Self { height, ..self }, Self { y: self.y + height, height: self.height - height, ..self })
    }

    fn split_right(self, columns: usize) -> (Self, Self) {
        self.split_left(usize::from(self.width).saturating_sub(columns))
    }

    fn split_bottom(self, rows: usize) -> (Self, Self) {
        self.split_top(usize::from(self.height).saturating_sub(rows))
    }

    fn line(self, row: usize) -> Self {
        self.split_top(row).1.split_top(1).0
    }

    fn lines(self) -> impl Iterator<Item = Self> {
        (0..self.height.into()).map(move |row| self.line(row))
    }

    fn span(self, from: usize, columns: usize) -> Self {
        self.split_left(from).1.split_left(columns).0
    }
}

/// Text goes on the area's first line, made printable and ending in `…` if cut. So a number needs
/// `write::number_within` first.
pub(crate) trait Paint {
    /// Returns the area to the right of the text.
    fn left(&mut self, area: Rect, text: &str, style: Style) -> Rect;
    /// Returns the area to the left of the text.
    fn right(&mut self, area: Rect, text: &str, style: Style) -> Rect;
    fn centre(&mut self, area: Rect, text: &str, style: Style);
    /// Wraps text; returns the area below it.
    fn paragraph(&mut self, area: Rect, text: &str, style: Style) -> Rect;
    fn fill(&mut self, area: Rect, symbol: &str, style: Style);
    fn erase(&mut self, area: Rect);
    /// Erases an area to draw over it, and the whole of any number that its edges would cut.
    fn cover(&mut self, area: Rect);
    /// The line over a region, heavy if the region has the keys.
    fn rule(&mut self, line: Rect, has_focus: bool);
    /// The line between two columns, joined to the rules that meet it.
    fn divider(&mut self, line: Rect);
    /// A title in a rule on the first line, as regions have; returns the area below it.
    fn heading(&mut self, area: Rect, title: &str, has_focus: bool) -> Rect;
}

impl Paint for Buffer {
    fn left(&mut self, area: Rect, text: &str, style: Style) -> Rect {
        if area.is_empty() {
            return area;
        }
        if let Some(width) = plain::simple_width(text).filter(|width| *width <= area.wide()) {
            for (cell, character) in cells_of(self, area).iter_mut().zip(text.chars()) {
                // Most cells are blank, and setting a symbol is the slow part.
                if character != ' ' || cell.symbol() != " " {
                    cell.set_char(character);
                }
                cell.set_style(style);
            }
            return area.split_left(width).1;
        }
        let text = plain::printable(text);
        let (end, _) =
            self.set_stringn(area.x, area.y, plain::clip(&text, area.width.into()), area.width.into(), style);
        area.split_left((end - area.x).into()).1
    }

    fn right(&mut self, area: Rect, text: &str, style: Style) -> Rect {
        let width = plain::simple_width(text).unwrap_or_else(|| plain::width(&plain::printable(text)));
        let (rest, own) = area.split_right(width);
        self.left(own, text, style);
        rest
    }

    fn centre(&mut self, area: Rect, text: &str, style: Style) {
        self.left(
            area.split_left(usize::from(area.width).saturating_sub(plain::width(text)) / 2).1,
            text,
            style,
        );
    }

    fn paragraph(&mut self, area: Rect, text: &str, style: Style) -> Rect {
        let mut lines = wrap(text, area.width.into());
        let (own, rest) = area.split_top(lines.len());
        // What does not fit joins the last line, which then ends in an ellipsis.
        let overflow = lines.split_off(usize::from(own.height).saturating_sub(1)).join(" ");
        for (line, text) in own.lines().zip(lines.iter().chain([&overflow])) {
            self.left(line, text, style);
        }
        rest
    }

    fn fill(&mut self, area: Rect, symbol: &str, style: Style) {
        for line in area.lines() {
            for cell in cells_of(self, line) {
                cell.set_symbol(symbol).set_style(style);
            }
        }
    }

    fn erase(&mut self, area: Rect) {
        self.fill(area, " ", Style::reset());
    }

    fn cover(&mut self, area: Rect) {
        for line in area.lines().filter(|line| !line.is_empty()) {
            let symbol =
                |x: Option<u16>| x.and_then(|x| self.cell((x, line.y))).map_or("", |cell| cell.symbol());
            let is_digit = |x| symbol(x).starts_with(|first: char| first.is_ascii_digit());
            let is_in_number = |x: &u16| match symbol(Some(*x)) {
                " " | "." | "," => is_digit(x.checked_sub(1)) && is_digit(x.checked_add(1)),
                "-" => is_digit(x.checked_add(1)),
                _ => is_digit(Some(*x)),
            };
            let first = (0..=line.x).rev().take_while(is_in_number).last().unwrap_or(line.x);
            let last =
                (line.right() - 1..u16::MAX).take_while(is_in_number).last().unwrap_or(line.right() - 1);
            self.erase(Rect { x: first, width: last - first + 1, ..line });
        }
    }

    fn rule(&mut self, line: Rect, has_focus: bool) {
        self.fill(
            line,
            if has_focus { "━" } else { "─" },
            if has_focus { style::INPUT } else { style::FAINT },
        );
    }

    fn divider(&mut self, line: Rect) {
        let is_rule = |buffer: &Self, x: Option<u16>, y| {
            x.and_then(|x| buffer.cell((x, y))).is_some_and(|cell| matches!(cell.symbol(), "─" | "━"))
        };
        for own in line.lines() {
            let symbol = match (own.y == line.y, is_rule(self, own.x.checked_sub(1), own.y)) {
                (true, _) => "┬",
                (_, true) => "┤",
                _ => "│",
            };
            self.fill(own, symbol, style::FAINT);
        }
        if is_rule(self, Some(line.x), line.bottom()) {
            self.cell_mut((line.x, line.bottom())).map(|cell| cell.set_symbol("┴"));
        }
    }

    fn heading(&mut self, area: Rect, title: &str, has_focus: bool) -> Rect {
        let (line, rest) = area.split_top(1);
        self.rule(line, has_focus);
        self.left(line, &format!(" {title} "), if has_focus { style::HEADING } else { style::STRONG });
        rest
    }
}

/// Those of the area's first line; none if it begins outside the buffer.
fn cells_of(buffer: &mut Buffer, area: Rect) -> &mut [Cell] {
    if area.is_empty() || !buffer.area.contains(area.as_position()) {
        return &mut [];
    }
    let (first, count) = (buffer.index_of(area.x, area.y), area.width.min(buffer.area.right() - area.x));
    &mut buffer.content[first..][..count.into()]
}

/// Breaks text into lines of at most `width` columns, but not between the groups of a number.
pub(crate) fn wrap(text: &str, width: usize) -> Vec<String> {
    let options = textwrap::Options::new(width.max(1)).word_splitter(textwrap::WordSplitter::NoHyphenation);
    let lines = |tied: String| {
        textwrap::wrap(&tied, &options).iter().map(|line| line.replace(plain::TIE, " ")).collect::<Vec<_>>()
    };
    text.lines().map(plain::tied).flat_map(lines).collect()
}

/// A message as a sentence of its own: with a capital and a full stop.
pub(crate) fn sentence(text: &str) -> String {
    let stop = (!text.is_empty() && !text.ends_with(['.', '?', '!', '…'])).then_some('.');
    plain::capitalised(text).chars().chain(stop).collect()
}

/// The items of a list to show in `room` lines, with the selected one near the middle.
pub(crate) fn window(selected: usize, count: usize, room: usize) -> Range<usize> {
    let first = selected.saturating_sub(room / 2).min(count.saturating_sub(room));
    first..count.min(first + room)
}

/// Draws a titled box `width` columns wide around `rows` lines, high in `area`; returns its inside.
pub(crate) fn popup(buffer: &mut Buffer, area: Rect, title: &str, width: usize, rows: usize) -> Rect {
    let spare = |room: u16, wanted: usize| usize::from(room).saturating_sub(wanted);
    // A sliver of what lies behind would only be noise.
    let width = if spare(area.width, width) < 8 { area.wide() } else { width };
    let frame = area
        .span(spare(area.width, width) / 2, width)
        .split_top(spare(area.height, rows + 2).min(2))
        .1
        .split_top(rows + 2)
        .0;
    buffer.cover(frame);
    if !frame.is_empty() {
        Block::bordered().border_type(BorderType::Rounded).border_style(style::INPUT).render(frame, buffer);
    }
    let inside = frame.split_left(2).1.split_right(2).0;
    if !title.is_empty() {
        buffer.left(inside, &format!(" {title} "), style::HEADING);
    }
    inside.split_top(1).1.split_bottom(1).0
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_is_covered_whole_or_not_at_all() {
        let mut buffer =
            Buffer::with_lines(["7  -1 200.50  2 400 000,00  8", "12345678  90  1234  567890123"]);
        buffer.cover(Rect::new(8, 0, 11, 2));
        assert_eq!(
            buffer,
            Buffer::with_lines(["7                           8", "12345678            567890123"])
        );
    }

    #[test]
    fn a_number_is_not_broken_across_lines() {
        assert_eq!(wrap("debt 2 000 000 × 4.7 %", 12), ["debt", "2 000 000 ×", "4.7 %"]);
        assert_eq!(wrap("klesne o 3,07 p. b.", 14), ["klesne", "o 3,07 p. b."]);
        assert_eq!(wrap("končí 20. 12. 2046", 14), ["končí", "20. 12. 2046"]);
    }
}

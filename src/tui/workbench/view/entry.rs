//! The text being typed, and what could complete it.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use crate::text::plain;
use crate::tui::widgets::{Area, Paint, style, window};
use crate::tui::workbench::Workbench;
use crate::tui::workbench::completion::Offer;

/// The text being typed lies over its cell and grows to the left, with its completions below or above.
pub(super) fn draw(workbench: &Workbench, cell: Rect, body: Rect, buffer: &mut Buffer) {
    let Some(edit) = &workbench.edit else { return };
    let line = Rect { y: cell.y, height: 1, ..body };
    let width = edit.line.width().max(cell.wide());
    let start = (cell.right().saturating_sub(body.x) as usize).saturating_sub(width);
    let field = line.span(start, width);
    buffer.cover(field);
    edit.line.draw(field, buffer, if edit.complaint().is_some() { style::BAD } else { style::STRONG });
    let offers = &edit.completion.offers;
    let (above, below) = (
        body.split_top(cell.y.saturating_sub(body.y).into()).0,
        body.split_top(cell.bottom().saturating_sub(body.y).into()).1,
    );
    let rows = offers.len().min(7);
    let list = if below.high() >= rows.min(above.high()) {
        below.split_top(rows).0
    } else {
        above.split_bottom(rows).1
    };
    let widest =
        |text: fn(&Offer) -> &str| offers.iter().map(|offer| plain::width(text(offer))).max().unwrap_or(0);
    let names = widest(|offer| &offer.text) + 2;
    let width = (names + widest(|offer| &offer.meaning) + 3).min(70);
    let list = list.span(start.min(body.wide().saturating_sub(width)), width);
    buffer.cover(list);
    for (line, index) in list.lines().zip(window(edit.completion.selected, offers.len(), list.high())) {
        let [style, faint] = if index == edit.completion.selected {
            [style::SELECTED; 2]
        } else {
            [style::PLAIN, style::FAINT]
        };
        let rest = buffer.left(line, "│", style::INPUT);
        let rest = buffer.right(rest, "│", style::INPUT);
        buffer.set_style(rest, style);
        buffer.left(rest, &offers[index].text, style);
        buffer.left(rest.split_left(names).1, &offers[index].meaning, faint);
    }
}

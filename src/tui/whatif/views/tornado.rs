//! The tornado: a bar for each input, either side of the present result.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use rust_decimal::Decimal;

use super::{View, portion};
use crate::engine::Kind;
use crate::exchange::whatif::sections::Writer;
use crate::session::Address;
use crate::text::working::UNDEFINED;
use crate::text::write::{self, Digits};
use crate::text::{Message, plain};
use crate::tui::whatif::matrix::{self, figure, unseen};
use crate::tui::widgets::{Area, Paint, Position, style, window};
use crate::whatif::tornado::{Bar, End, Tornado};

/// For the input lowered, and raised.
const FILLS: [&str; 2] = ["░", "█"];
/// Marks an input that moved by other than the swing.
const OTHER_SWING: &str = "*";
const CHANGE_WIDTH: usize = 10;

pub(super) struct TornadoView<'a> {
    pub(super) writer: Writer<'a>,
    pub(super) tornado: &'a Tornado,
}

impl TornadoView<'_> {
    fn shift(&self, end: &End) -> Decimal {
        let moved = end.result.as_ref().ok().zip(self.writer.subject.result.present);
        moved.map(|(result, present)| result.saturating_sub(present)).unwrap_or_default()
    }

    /// The result that the bars start from, and the one that a switching value gives.
    fn bearings(&self, has_units: bool) -> String {
        let (subject, language) = (self.writer.subject, self.writer.language);
        let write = |value: Option<Decimal>| match value
            .map(|own| subject.result.rounding(own).read(own, language))
        {
            Some(readout) if has_units => readout.to_string(),
            Some(readout) => readout.figure,
            None => UNDEFINED.to_owned(),
        };
        Message::new("tornado-bearings")
            .with("present", write(subject.result.present))
            .with("threshold", write(Some(subject.target)))
            .text(language)
    }

    fn draw_bar(&self, bar: &Bar, longest: Decimal, line: Rect, buffer: &mut Buffer) {
        let half = line.wide().saturating_sub(1) / 2;
        buffer.fill(line.span(half, 1), "│", style::FAINT);
        // Where both ends lie on one side, the shorter is drawn over the longer.
        let mut ends: Vec<_> = bar.ends.iter().map(|end| self.shift(end)).enumerate().collect();
        ends.sort_by_key(|(_, shift)| -shift.abs());
        for (index, shift) in ends {
            let length = (portion(shift, longest) * half as f64).ceil() as usize;
            let start = if shift.is_sign_negative() { half.saturating_sub(length) } else { half + 1 };
            buffer.fill(line.span(start, length), FILLS[index], style::series(1 - index));
        }
    }
}

impl View for TornadoView<'_> {
    fn size(&self) -> Position {
        (self.tornado.bars.len(), 1)
    }

    fn height(&self) -> usize {
        self.tornado.bars.len().max(1) + 1
    }

    fn draw(&self, area: Rect, buffer: &mut Buffer, selected: Position, has_focus: bool) -> String {
        let (bars, language) = (&self.tornado.bars, self.writer.language);
        if bars.is_empty() {
            buffer.paragraph(area, &language.say("tornado-nothing"), style::FAINT);
            return String::new();
        }
        let switching = |bar: &Bar| {
            bar.switching.map_or_else(|| UNDEFINED.to_owned(), |value| bar.input.show(value, language))
        };
        let title = language.say("tornado-switching");
        let (top, body) = area.split_top(1);
        let rows = window(selected.0, bars.len(), body.high());
        let values = bars[rows.clone()].iter().map(|bar| plain::width(&switching(bar))).max().unwrap_or(0);
        let names = bars.iter().map(|bar| plain::width(&bar.input.name.full(language))).max().unwrap_or(0);
        let parts = |line: Rect| {
            let (rest, change) = line.split_right(CHANGE_WIDTH);
            let (rest, value) = rest.split_right(values.max(plain::width(&title)) + 1);
            let (name, bar) = rest.split_left(names.min(rest.wide() * 11 / 20) + 1);
            [name.split_right(1).0, bar, value, change]
        };
        let [_, legend, value, change] = parts(top);
        let swing = write::number(self.tornado.swing, Kind::Percent, Digits::Exact, language);
        let half = legend.wide().saturating_sub(1) / 2;
        let corner = buffer.right(
            top.split_left(usize::from(legend.x - top.x) + half).0,
            &format!("{} -{swing} ", FILLS[0]),
            style::series(1),
        );
        let mut bearings = [true, false].into_iter().map(|has_units| self.bearings(has_units));
        if let Some(bearings) = bearings.find(|own| plain::width(own) < corner.wide()) {
            buffer.left(corner, &bearings, style::FAINT);
        }
        buffer.left(legend.split_left(half + 1).1, &format!(" {} +{swing}", FILLS[1]), style::series(0));
        buffer.right(value, &title, style::FAINT);
        buffer.right(change, &language.say("tornado-change"), style::FAINT);
        let longest =
            bars.iter().flat_map(|bar| &bar.ends).map(|end| self.shift(end).abs()).max().unwrap_or_default();
        for (line, row) in body.lines().zip(rows.clone()) {
            let (bar, [name, room, value, change]) = (&bars[row], parts(line));
            matrix::name(buffer, name, &bar.input.name, language, style::PLAIN);
            if bar.other_swing(self.tornado.swing).is_some() {
                buffer.left(line.span(name.wide(), 1), OTHER_SWING, style::WARNING);
            }
            if has_focus && row == selected.0 {
                buffer.set_style(name, style::CURSOR);
            }
            self.draw_bar(bar, longest, room, buffer);
            figure(buffer, value, (switching(bar), style::PLAIN));
            if let Some(margin) = bar.margin() {
                let text = write::number_within(
                    margin,
                    Kind::Percent,
                    Digits::Places(1),
                    language,
                    CHANGE_WIDTH - 2,
                );
                let sign = if margin.is_sign_positive() && !text.starts_with('≈') { "+" } else { "" };
                figure(buffer, change, (format!("{sign}{text}"), style::PLAIN));
            }
        }
        let has_other = bars[rows.clone()].iter().any(|bar| bar.other_swing(self.tornado.swing).is_some());
        let other = has_other.then(|| format!("{OTHER_SWING} {}", language.say("tornado-other-step")));
        other.into_iter().chain(unseen("↕", &rows, bars.len())).collect::<Vec<_>>().join("  ")
    }

    fn status(&self, selected: Position) -> String {
        let Some(bar) = self.tornado.bars.get(selected.0) else {
            return self.writer.tornado_legend(self.tornado);
        };
        let (rounding, language) = (self.writer.bar_rounding(bar), self.writer.language);
        let end = |end: &End| {
            let reached = end
                .result
                .as_ref()
                .map_or_else(|_| UNDEFINED.to_owned(), |value| rounding.text(*value, language));
            format!("{} → {reached}", bar.input.show(end.input, language))
        };
        let message = Message::new("tornado-status")
            .with("lowered", end(&bar.ends[0]))
            .with("raised", end(&bar.ends[1]));
        message.with("input", bar.input.name.label(language)).text(language)
    }

    fn input(&self, selected: Position) -> Option<Address> {
        Some(self.tornado.bars.get(selected.0)?.input.address.clone())
    }
}

//! Pictures made of boxes: a pyramid of ratios, and four quadrants.

use super::easel::{Easel, Label, middle};
use super::{Anchor, Ink, Role};
use crate::engine::chart::{Factor, Quadrant};
use crate::text::Message;

/// Two lines of text, a frame, and the link to the next level.
const FRAMED_LEVEL: usize = 5;

const NARROWEST_SLOT: usize = 15;

pub(super) fn pyramid_height(levels: &[Vec<Factor>]) -> usize {
    (levels.len() * FRAMED_LEVEL).saturating_sub(1)
}

fn pair_heights(quadrants: &[Quadrant; 4]) -> [usize; 2] {
    [0, 2].map(|first| quadrants[first].items.len().max(quadrants[first + 1].items.len()).max(1) + 2)
}

pub(super) fn quadrants_height(quadrants: &[Quadrant; 4]) -> usize {
    pair_heights(quadrants).iter().sum()
}

impl Easel<'_> {
    pub(super) fn pyramid(&mut self, levels: &[Vec<Factor>]) -> Option<()> {
        levels.iter().flatten().find(|factor| factor.value.is_some())?;
        let slot = (self.width / levels.iter().map(Vec::len).max()?.max(1)).min(30);
        // With fewer lines it gives up the frames, then the links, then a line for the figure.
        let pitch =
            [FRAMED_LEVEL, 3, 2].into_iter().find(|own| own * levels.len() <= self.height + 1).unwrap_or(1);
        if slot < if pitch > 2 { NARROWEST_SLOT } else { NARROWEST_SLOT + 8 } {
            self.outline_of_factors(levels);
            return Some(());
        }
        let (is_framed, half) = (pitch == FRAMED_LEVEL, (slot.saturating_sub(4) / 2) as f64);
        let shift = levels.len().saturating_sub(2) * slot / 4;
        let mut parent = middle((self.width / 2 + shift).min(self.width.saturating_sub(slot / 2 + 1)));
        for (depth, level) in levels.iter().enumerate() {
            let (top, span) = (depth * pitch, (level.len().saturating_sub(1) * slot) as f64);
            let first =
                (parent - span / 2.0).min((self.width - slot / 2) as f64 - 1.0 - span).max((slot / 2) as f64);
            let centres: Vec<_> =
                (0..level.len()).map(|index| first.floor() + middle(index * slot)).collect();
            if depth > 0 && pitch > 1 {
                let (y, reach) = (top as f64 - 0.5, if is_framed { 1.0 } else { 0.4 });
                let (left, right) = (centres.first()?.min(parent), centres.last()?.max(parent));
                self.rule((parent, y - reach), (parent, y), Role::Axis);
                self.rule((left, y), (right, y), Role::Axis);
                centres.iter().for_each(|x| self.rule((*x, y), (*x, y + reach), Role::Axis));
            }
            let line = middle(top + usize::from(is_framed));
            for (index, (factor, x)) in level.iter().zip(&centres).enumerate() {
                if is_framed {
                    let ink = if depth == 0 { Ink::Series(0) } else { Ink::Faint };
                    self.outline((x - half, middle(top)), (x + half, middle(top + 3)), ink);
                }
                self.factor(
                    factor,
                    (*x, line),
                    slot.saturating_sub(if is_framed { 5 } else { 2 }),
                    pitch > 2,
                );
                if index > 0 {
                    let at = (x - (slot / 2) as f64, line);
                    self.write((at, Anchor::Middle), Label::new("×", Ink::Plain));
                }
            }
            parent = *centres.first()?;
        }
        Some(())
    }

    /// The pyramid as an indented list, down to the last level that fits whole.
    fn outline_of_factors(&mut self, levels: &[Vec<Factor>]) {
        let fits = |depth: &usize| levels[..*depth].iter().map(Vec::len).sum::<usize>() <= self.height;
        let levels = &levels[..(0..=levels.len()).rev().find(fits).unwrap_or(0)];
        let firsts =
            levels.iter().enumerate().filter_map(|(depth, level)| Some((depth, "= ", level.first()?)));
        let others = levels.iter().enumerate().rev();
        let others =
            others.flat_map(|(depth, level)| level.iter().skip(1).map(move |own| (depth, "× ", own)));
        for (line, (depth, sign, factor)) in firsts.chain(others).enumerate() {
            let figure = factor.value.map_or("–".to_owned(), |value| self.figure(value, factor.kind));
            let figure = Label::new(figure, Ink::of(factor.tone, Ink::Plain)).strong_if(true);
            let sign = if depth == 0 { "" } else { sign };
            let (indent, name) = (
                2 * depth.saturating_sub(1),
                Label::new(sign.to_owned() + &self.caption(&factor.caption), Ink::Plain),
            );
            let room = self.width.saturating_sub(indent + figure.width() + 1);
            self.write(((indent as f64, middle(line)), Anchor::Start), name.within(room));
            self.write(((self.width as f64, middle(line)), Anchor::End), figure);
        }
    }

    fn factor(&mut self, factor: &Factor, (x, y): (f64, f64), room: usize, has_two_lines: bool) {
        let write = |value: f64| self.figure(value, factor.kind);
        let figure = Label::new(factor.value.map_or("–".to_owned(), write), Ink::Plain).strong_if(true);
        let name = Label::new(self.caption(&factor.caption), Ink::Plain);
        if !has_two_lines {
            let name = name.within(room.saturating_sub(figure.width() + 1));
            let split = (x + (name.width() as f64 - figure.width() as f64) / 2.0).floor();
            self.write(((split, y), Anchor::End), name);
            return self.write(((split + 1.0, y), Anchor::Start), figure);
        }
        let change = factor.value.zip(factor.before).filter(|(now, before)| write(*now) != write(*before));
        let change = change.map(|(now, before)| {
            let from = Message::new("chart-from").with("figure", write(before)).text(self.labels.language);
            Label::new(
                format!("{} {from}", if now > before { "▲" } else { "▼" }),
                Ink::of(factor.tone, Ink::Faint),
            )
        });
        self.write(((x, y), Anchor::Middle), name.within(room));
        match change.filter(|change| figure.width() + 1 + change.width() <= room) {
            Some(change) => {
                let split = (x + (figure.width() as f64 - change.width() as f64) / 2.0).floor();
                self.write(((split, y + 1.0), Anchor::End), figure);
                self.write(((split + 1.0, y + 1.0), Anchor::Start), change);
            }
            None => self.write(((x, y + 1.0), Anchor::Middle), figure),
        }
    }

    pub(super) fn quadrants(&mut self, quadrants: &[Quadrant; 4]) -> Option<()> {
        quadrants.iter().find(|quadrant| !quadrant.items.is_empty())?;
        let [upper, lower] = pair_heights(quadrants);
        let upper = upper.min(self.height.saturating_sub(lower).max(self.height / 2));
        let rows = [(0, upper), (upper, lower.min(self.height - upper))];
        let width = self.width.saturating_sub(1) / 2;
        for (index, quadrant) in quadrants.iter().enumerate() {
            let (left, (top, lines)) = (index % 2 * (width + 1), rows[index / 2]);
            self.quadrant(quadrant, (left, top), (width, lines));
        }
        Some(())
    }

    fn quadrant(&mut self, quadrant: &Quadrant, (left, top): (usize, usize), (width, lines): (usize, usize)) {
        let ink = Ink::of(quadrant.tone, Ink::Plain);
        if lines > 2 {
            self.outline(
                (middle(left), middle(top)),
                (middle(left + width) - 1.0, middle(top + lines - 1)),
                ink,
            );
        }
        let room = if lines > 2 { lines - 2 } else { lines.saturating_sub(1) };
        let kept = if quadrant.items.len() > room { room.saturating_sub(1).max(room.min(1)) } else { room };
        let named = |(name, points): &(_, f64)| (self.caption(name), *points);
        let mut entries =
            vec![(self.caption(&quadrant.caption), quadrant.items.iter().map(|item| item.1).sum())];
        entries.extend(quadrant.items.iter().take(kept).map(named));
        if let Some(rest) = quadrant.items.get(kept..).filter(|rest| !rest.is_empty() && kept < room) {
            let name = Message::new("chart-others").with("count", rest.len()).text(self.labels.language);
            entries.push((name, rest.iter().map(|item| item.1).sum()));
        }
        let figures =
            self.figures(&entries.iter().map(|entry| entry.1).collect::<Vec<_>>(), self.kind.into());
        for (line, ((name, _), figure)) in entries.into_iter().zip(figures).enumerate() {
            let label = |text| {
                Label::new(format!(" {text} "), if line == 0 { ink } else { Ink::Plain }).strong_if(line == 0)
            };
            let (figure, y) = (label(figure), middle(top + line));
            let name = Label::new(name, ink).within(width.saturating_sub(figure.width() + 4));
            self.write((((left + 1) as f64, y), Anchor::Start), label(name.text));
            self.write((((left + width) as f64 - 1.0, y), Anchor::End), figure);
        }
    }
}

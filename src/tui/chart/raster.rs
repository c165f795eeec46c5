//! Gathers what falls into each cell, and chooses the character that shows it best.

use super::Strokes;
use crate::scene::{Ink, Point};

const UP: usize = 1;
const DOWN: usize = 2;
const LEFT: usize = 4;
const RIGHT: usize = 8;
/// By the sum of the arms that a cell has.
const JOINTS: [char; 16] = [' ', '│', '│', '│', '─', '╯', '╮', '┤', '─', '╰', '╭', '├', '─', '┴', '┬', '┼'];
const EIGHTHS: [char; 8] = ['▁', '▂', '▃', '▄', '▅', '▆', '▇', '█'];
/// The bit of each braille dot, by row and column.
const BRAILLE: [[u8; 2]; 4] = [[0x01, 0x08], [0x02, 0x10], [0x04, 0x20], [0x40, 0x80]];

pub(super) struct Raster {
    width: usize,
    height: usize,
    strokes: Strokes,
    cells: Vec<Cell>,
}

/// Each layer hides those before it.
#[derive(Clone, Copy, Default)]
struct Cell {
    tint: Option<Ink>,
    arms: Option<(usize, Ink)>,
    /// Of upright bars, from the bottom up.
    eighths: [Option<Ink>; 8],
    lying: Option<(char, Ink)>,
    guide: Option<char>,
    dots: Option<(u8, Ink)>,
    point: Option<(char, Ink)>,
}

pub(super) struct Glyph {
    pub(super) symbol: char,
    pub(super) ink: Ink,
    pub(super) behind: Option<Ink>,
}

/// The cells whose middles lie between two ends.
fn covered(one: f64, other: f64) -> std::ops::Range<usize> {
    (one.min(other) - 0.5).ceil() as usize..(one.max(other) + 0.5).floor() as usize
}

impl Raster {
    pub(super) fn new(width: usize, height: usize, strokes: Strokes) -> Self {
        Self { width, height, strokes, cells: vec![Cell::default(); width * height] }
    }

    fn change(&mut self, column: usize, row: usize, change: impl FnOnce(&mut Cell)) {
        if column < self.width && row < self.height {
            change(&mut self.cells[row * self.width + column]);
        }
    }

    pub(super) fn area(&mut self, corners: &[Point], ink: Ink) {
        for row in 0..self.height {
            let y = row as f64 + 0.5;
            let sides = corners.iter().zip(corners.iter().cycle().skip(1));
            let crossed = sides.filter(|(one, other)| (one.1 > y) != (other.1 > y));
            let mut edges: Vec<_> = crossed
                .map(|(one, other)| one.0 + (y - one.1) / (other.1 - one.1) * (other.0 - one.0))
                .collect();
            edges.sort_by(f64::total_cmp);
            for column in edges.chunks_exact(2).flat_map(|pair| covered(pair[0], pair[1])) {
                self.change(column, row, |cell| cell.tint = Some(ink));
            }
        }
    }

    pub(super) fn rule(&mut self, from: Point, to: Point, ink: Ink) {
        let is_flat = from.1 == to.1;
        let (one, other, arms) =
            if is_flat { (from.0, to.0, [LEFT, RIGHT]) } else { (from.1, to.1, [UP, DOWN]) };
        let (low, high) = (one.min(other), one.max(other));
        for index in low as usize..=high as usize {
            let middle = index as f64 + 0.5;
            let own = arms[0] * usize::from(low < middle - 0.1) + arms[1] * usize::from(high > middle + 0.1);
            let (column, row) = if is_flat { (index, from.1 as usize) } else { (from.0 as usize, index) };
            self.change(column, row, |cell| {
                cell.arms = Some(cell.arms.map_or((own, ink), |(before, _)| (before | own, ink)));
            });
        }
    }

    pub(super) fn outline(&mut self, from: Point, to: Point, ink: Ink) {
        let corners = [from, (to.0, from.1), to, (from.0, to.1), from];
        corners.windows(2).for_each(|side| self.rule(side[0], side[1], ink));
    }

    pub(super) fn guide(&mut self, from: Point, to: Point) {
        if from.1 == to.1 {
            covered(from.0, to.0)
                .for_each(|column| self.change(column, from.1 as usize, |cell| cell.guide = Some('╌')));
        } else {
            covered(from.1, to.1)
                .for_each(|row| self.change(from.0 as usize, row, |cell| cell.guide = Some('┊')));
        }
    }

    pub(super) fn column(&mut self, from: Point, to: Point, ink: Ink) {
        let eighths = covered(from.1 * 8.0, to.1 * 8.0);
        let is_sliver = eighths.is_empty() && from.1 != to.1;
        let columns = covered(from.0, to.0);
        for eighth in eighths.chain(is_sliver.then_some((from.1 * 8.0) as usize)) {
            for column in columns.clone() {
                self.change(column, eighth / 8, |cell| cell.eighths[7 - eighth % 8] = Some(ink));
            }
        }
    }

    pub(super) fn row(&mut self, from: Point, to: Point, ink: Ink) {
        let (row, columns) = (from.1 as usize, covered(from.0, to.0));
        if columns.is_empty() {
            let middle = (from.0 + to.0) / 2.0;
            let sliver = if middle.fract() < 0.5 { '▏' } else { '▕' };
            self.change(middle as usize, row, |cell| cell.lying = cell.lying.or(Some((sliver, ink))));
        }
        // Full blocks on neighbouring lines would run together.
        let block = if self.strokes == Strokes::Braille { '▇' } else { '█' };
        columns.for_each(|column| self.change(column, row, |cell| cell.lying = Some((block, ink))));
    }

    pub(super) fn line(&mut self, points: &[Point], ink: Ink) {
        let (across, down) = if self.strokes == Strokes::Braille { (2.0, 4.0) } else { (1.0, 2.0) };
        for pair in points.windows(2) {
            let [from, to] =
                [pair[0], pair[1]].map(|(x, y)| ((x * across - 1e-6).floor(), (y * down - 1e-6).floor()));
            let steps = (to.0 - from.0).abs().max((to.1 - from.1).abs()).clamp(1.0, 4000.0);
            for share in (0..=steps as usize).map(|step| step as f64 / steps) {
                let x = (from.0 + (to.0 - from.0) * share).round() as usize;
                let y = (from.1 + (to.1 - from.1) * share).round() as usize;
                let (across, down) = (across as usize, down as usize);
                let bit = BRAILLE[y % down][x % across];
                self.change(x / across, y / down, |cell| {
                    cell.dots = Some((cell.dots.map_or(0, |(bits, _)| bits) | bit, ink));
                });
            }
        }
    }

    pub(super) fn dot(&mut self, (x, y): Point, ink: Ink, is_large: bool) {
        self.change(x as usize, y as usize, |cell| {
            cell.point = Some((if is_large { '●' } else { '•' }, ink))
        });
    }

    /// Row by row.
    pub(super) fn glyphs(&self) -> impl Iterator<Item = Option<Glyph>> {
        self.cells.iter().map(|cell| cell.glyph(self.strokes))
    }
}

impl Cell {
    fn glyph(&self, strokes: Strokes) -> Option<Glyph> {
        let stroke = |bits: u8| match strokes {
            Strokes::Braille => char::from_u32(0x2800 + u32::from(bits)).unwrap_or(' '),
            Strokes::Blocks => [' ', '▀', '▄', '█'][usize::from(bits & 3)],
        };
        let bar =
            self.lying.map(|(symbol, ink)| Glyph { symbol, ink, behind: None }).or_else(|| self.bar(strokes));
        let is_full = |bar: &Glyph| bar.symbol == '█' || self.lying.is_some() && bar.symbol == '▇';
        // Anything drawn over the edge of a bar would move that edge.
        if bar.as_ref().is_some_and(|bar| !is_full(bar)) {
            return bar;
        }
        let behind = bar.as_ref().map(|bar| bar.ink);
        let guide = self.guide.filter(|symbol| bar.is_none() || *symbol == '┊');
        let guide = guide.map(|symbol| (symbol, if behind.is_some() { Ink::Plain } else { Ink::Faint }));
        // On a curve, a small point would only break the line.
        let point = self.point.filter(|(symbol, ink)| {
            *symbol == '●' || self.dots.is_none() || matches!(ink, Ink::Good | Ink::Bad)
        });
        let over = point.or(self.dots.map(|(bits, ink)| (stroke(bits), ink))).or(guide);
        let under = self.arms.map(|(arms, ink)| (JOINTS[arms], ink)).or(self.tint.map(|ink| ('·', ink)));
        let over = over.map(|(symbol, ink)| Glyph { symbol, ink, behind });
        over.or(bar).or(under.map(|(symbol, ink)| Glyph { symbol, ink, behind: None }))
    }

    /// A cell can show two colours, one above the other.
    fn bar(&self, strokes: Strokes) -> Option<Glyph> {
        let mut inks = self.eighths.iter().flatten().copied();
        let lowest = inks.next()?;
        let (filled, own, highest) = inks.fold((1, 1, lowest), |(filled, own, _), ink| {
            (filled + 1, own + usize::from(ink == lowest), ink)
        });
        let block = |count: usize| match strokes {
            Strokes::Braille => EIGHTHS[count - 1],
            Strokes::Blocks => ['▄', '█'][usize::from(count > 5)],
        };
        let (symbol, ink, behind) = match (self.eighths[0], self.eighths[7]) {
            (Some(_), Some(_)) if lowest != highest => (block(own), lowest, Some(highest)),
            (Some(_), _) => (block(filled), if own * 2 >= filled { lowest } else { highest }, None),
            (None, Some(_)) if filled > 6 => ('█', highest, None),
            (None, Some(_)) => {
                (if filled > 2 || strokes == Strokes::Blocks { '▀' } else { '▔' }, highest, None)
            }
            (None, None) => ('━', lowest, None),
        };
        Some(Glyph { symbol, ink, behind })
    }
}

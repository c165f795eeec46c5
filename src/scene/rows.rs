//! Charts that lie on their side, a named line each: bars and the waterfall.

use super::axis::Extent;
use super::easel::{Easel, Label, Swatch, middle};
use super::{Anchor, Ink, Role};
use crate::engine::chart::{Bars, Series, WaterfallStep};
use crate::engine::{Measure, Tone};
use crate::text::{Labels, Message};

/// Half the thickness of a bar, in lines.
const HALF: f64 = 0.38;
const KEYS_A_LINE: usize = 3;
/// Names are cut before the bars get fewer columns than this.
const SHORTEST_TRACK: usize = 9;

/// A bar, or one part of a stacked bar.
pub(super) struct Piece {
    pub(super) from: f64,
    pub(super) to: f64,
    pub(super) series: usize,
    pub(super) ink: Ink,
}

struct Row {
    line: usize,
    name: Label,
    figure: Label,
    pieces: Vec<Piece>,
}

/// Where the bars of rows lie.
struct Track {
    zero: f64,
    cells_per_unit: f64,
}

impl Track {
    fn at(&self, value: f64) -> f64 {
        self.zero + value * self.cells_per_unit
    }
}

/// The bars of one category, each as its pieces.
pub(super) fn pieces(bars: &Bars, category: usize) -> Vec<Vec<Piece>> {
    let (mut above, mut below) = (0.0, 0.0);
    let piece = |(index, series): (usize, &Series)| {
        let value = (*series.values.get(category)?)?;
        let end = if value < 0.0 { &mut below } else { &mut above };
        let from = if bars.stacked { std::mem::replace(end, *end + value) } else { 0.0 };
        let ink = Ink::of(bars.tone(category), Ink::series(index));
        Some(Piece { from, to: from + value, series: index, ink })
    };
    let pieces = bars.series.iter().enumerate().map(piece);
    if bars.stacked { vec![pieces.flatten().collect()] } else { pieces.map(Vec::from_iter).collect() }
}

/// Whether a series needs its name: a lone one is what the title speaks of, and one of zeros is not seen.
pub(super) fn has_key(bars: &Bars, series: usize) -> bool {
    let is_one_of_several = bars.series.len() > 1 || bars.line.is_some() && bars.tones.is_empty();
    is_one_of_several && bars.series[series].values.iter().flatten().any(|value| *value != 0.0)
}

/// Whether each series lies in one stack only, as on the sides of a balance sheet, and can be named under it.
fn is_sided(bars: &Bars) -> bool {
    let is_single =
        |series: &Series| series.values.iter().flatten().filter(|value| **value != 0.0).count() < 2;
    bars.stacked && bars.series.iter().all(is_single)
}

fn per_category(bars: &Bars) -> usize {
    if bars.stacked { 1 } else { bars.series.len() }
}

/// The fewest lines that the bars take lying down; `None` if they read better upright.
pub(super) fn lying_lines(bars: &Bars, labels: &Labels) -> Option<usize> {
    let count = bars.categories.len();
    let is_name =
        |caption| labels.caption(caption).chars().filter(|letter| letter.is_alphabetic()).count() > 2;
    let is_plain = bars.line.is_none() && bars.spots.is_empty() && !bars.is_over_time;
    (is_plain && (count < 3 || count <= 60 && bars.categories.iter().any(is_name)))
        .then(|| count * per_category(bars))
}

/// With gaps and a legend; `None` if any height is of use.
pub(super) fn height(bars: &Bars, labels: &Labels) -> Option<usize> {
    let legend = if is_sided(bars) { 1 } else { bars.series.len().div_ceil(KEYS_A_LINE) };
    let (count, extras) =
        (bars.categories.len(), legend * usize::from(bars.series.len() > 1) + bars.levels.len().min(1));
    let gaps = if is_sided(bars) { 2 * count - count.min(1) } else { count.saturating_sub(1) };
    lying_lines(bars, labels).map(|lines| lines + gaps + extras)
}

impl Easel<'_> {
    pub(super) fn lying(&mut self, bars: &Bars, extent: Extent) {
        let (all, lines) = (bars.categories.len(), per_category(bars).max(1));
        let count = if all * lines <= self.height { all } else { self.height.saturating_sub(1) / lines };
        if count < all {
            let more = Message::new("and-more").with("count", all - count).text(self.labels.language);
            self.write(((0.0, middle(count * lines)), Anchor::Start), Label::new(more, Ink::Faint));
        }
        let spare = self.height.saturating_sub(count * lines + bars.levels.len().min(1));
        let gap = match () {
            () if count < all => 0,
            () if is_sided(bars) && spare + 1 >= 2 * count => 2,
            () => usize::from(spare + 1 >= count),
        };
        let stacks: Vec<_> = (0..count).flat_map(|category| pieces(bars, category)).collect();
        let totals: Vec<f64> =
            stacks.iter().map(|own| own.iter().map(|piece| piece.to - piece.from).sum()).collect();
        let mut figures = self.figures(&totals, self.kind.into());
        if bars.has_two_ends {
            let ends =
                |stack: &Vec<Piece>| stack.iter().map(|piece| piece.to - piece.from).collect::<Vec<_>>();
            figures =
                stacks.iter().map(|stack| self.figures(&ends(stack), self.kind.into()).join(" / ")).collect();
        }
        let row = |(index, (pieces, figure)): (usize, (Vec<Piece>, String))| {
            let (category, is_first) = (index / lines, index % lines == 0);
            let is_marked = bars.marked == Some(category);
            let name = match (is_first, bars.marked) {
                (false, _) => String::new(),
                (true, None) => self.caption(&bars.categories[category]),
                (true, Some(_)) => {
                    format!(
                        "{} {}",
                        if is_marked { "✓" } else { " " },
                        self.caption(&bars.categories[category])
                    )
                }
            };
            Row {
                line: index + category * gap,
                name: Label::new(name, Ink::Plain).strong_if(is_marked),
                figure: Label::new(if pieces.is_empty() { String::new() } else { figure }, Ink::Plain)
                    .strong_if(is_marked),
                pieces,
            }
        };
        let rows: Vec<_> = stacks.into_iter().zip(figures).enumerate().map(row).collect();
        let track = self.rows(&rows, extent);
        let bottom = rows.last().map_or(0, |row| row.line) as f64 + 0.95;
        for level in &bars.levels {
            let x = track.at(level.1).min(self.width as f64 - 0.01);
            self.rule((x, 0.0), (x, bottom), Role::Guide);
            let places =
                [Anchor::Middle, Anchor::End, Anchor::Start].map(|anchor| ((x, bottom + 0.5), anchor));
            self.name(&places, Swatch::Guide, Label { ink: Ink::Plain, ..self.level_label(level) });
        }
        for (index, series) in bars.series.iter().enumerate().filter(|(index, _)| has_key(bars, *index)) {
            let label = Label::new(self.caption(&series.caption), Ink::series(index));
            let own = rows.iter().flat_map(|row| row.pieces.iter().map(move |piece| (row.line, piece)));
            let own = own.filter(|(_, piece)| gap == 2 && piece.series == index);
            let under = |(line, piece): (usize, &Piece)| {
                let (from, to) = (track.at(piece.from.min(piece.to)), track.at(piece.from.max(piece.to)));
                let ends = move |y| [((from.round(), y), Anchor::Start), ((to.round(), y), Anchor::End)];
                [1, 2]
                    .into_iter()
                    .flat_map(move |below| ends(middle(line + below)))
                    .filter(move |_| to - from >= 1.0)
            };
            self.name(&own.flat_map(under).collect::<Vec<_>>(), Swatch::Bar, label);
        }
    }

    fn rows(&mut self, rows: &[Row], extent: Extent) -> Track {
        let figures = rows.iter().map(|row| row.figure.width()).max().unwrap_or(0);
        let names = rows.iter().map(|row| row.name.width()).max().unwrap_or(0);
        let shared = self.width.saturating_sub(figures + 3);
        let names = names.min(shared - (shared / 3).max(SHORTEST_TRACK).min(shared / 2));
        let start = names + 2 + figures + 1;
        let room = self.width.saturating_sub(start).max(2) as f64;
        // Zero lies between two cells, so that no cell holds bars of both signs.
        let below =
            if extent.low < 0.0 { (-extent.low / extent.span() * room).round().max(1.0) } else { 0.0 };
        let below = if extent.high > 0.0 { below.min(room - 1.0) } else { below };
        let sides =
            [below / -extent.low, (room - below) / extent.high].into_iter().filter(|scale| *scale > 0.0);
        let track = Track { zero: start as f64 + below, cells_per_unit: sides.fold(f64::MAX, f64::min) };
        let has_room = start + 2 <= self.width;
        for row in rows {
            let y = middle(row.line);
            self.write(((0.0, y), Anchor::Start), row.name.clone().within(names));
            if start <= self.width {
                self.write(((start as f64 - 1.0, y), Anchor::End), row.figure.clone());
            }
            for piece in row.pieces.iter().filter(|piece| piece.from != piece.to && has_room) {
                self.bar((track.at(piece.from), y - HALF), (track.at(piece.to), y + HALF), piece.ink, false);
            }
        }
        let bottom = rows.last().map_or(0, |row| row.line + 1) as f64;
        self.rule((track.zero, 0.0), (track.zero, bottom), Role::Grid);
        track
    }

    pub(super) fn waterfall(&mut self, steps: &[WaterfallStep]) -> Option<()> {
        let steps = self.within(steps);
        let apart = if steps.len() * 2 <= self.height + 1 { 2 } else { 1 };
        let amounts: Vec<_> = steps.iter().map(|(_, step)| step.amount).collect();
        let measure = Measure::from(self.kind);
        let (totals, changes) =
            (self.figures(&amounts, measure), self.figures(&amounts, measure.of_change()));
        let mut level = 0.0;
        let row = |(index, (name, step)): (usize, &(String, WaterfallStep))| {
            let from = if step.is_total { 0.0 } else { level };
            level = from + step.amount;
            let ink = if step.is_total { Ink::Series(0) } else { Ink::of(step.tone, Ink::Series(1)) };
            let figure = match () {
                () if step.is_total => Label::new(&totals[index], Ink::Plain).strong_if(true),
                () if step.amount > 0.0 => Label::new(format!("+{}", changes[index]), ink),
                () => Label::new(&changes[index], ink),
            };
            let name = Label::new(name, Ink::Plain).strong_if(step.is_total);
            Row { line: index * apart, name, figure, pieces: vec![Piece { from, to: level, series: 0, ink }] }
        };
        let rows: Vec<_> = steps.iter().enumerate().map(row).collect();
        let ends = || rows.iter().flat_map(|row| row.pieces.iter().map(move |piece| (row.line, piece.to)));
        let track = self.rows(&rows, Extent::of(ends().map(|(_, end)| end))?.with(0.0));
        for (line, end) in ends().take(rows.len() - 1) {
            let x = track.at(end).min(self.width as f64 - 0.01);
            self.rule((x, middle(line) + HALF), (x, middle(line + apart) - HALF), Role::Guide);
        }
        Some(())
    }

    /// The named steps, a line each: the smallest changes are summed before the final total if need be.
    fn within(&self, steps: &[WaterfallStep]) -> Vec<(String, WaterfallStep)> {
        let mut changes: Vec<_> = (0..steps.len()).filter(|index| !steps[*index].is_total).collect();
        changes.sort_by(|one, other| steps[*one].amount.abs().total_cmp(&steps[*other].amount.abs()));
        changes.truncate(if steps.len() > self.height { steps.len() - self.height + 1 } else { 0 });
        changes.sort_unstable();
        let kept = steps.iter().enumerate().filter(|(index, _)| changes.binary_search(index).is_err());
        let mut lines: Vec<_> = kept.map(|(_, step)| (self.caption(&step.caption), step.clone())).collect();
        if let Some(first) = changes.first() {
            let name = Message::new("chart-others").with("count", changes.len()).text(self.labels.language);
            let amount = changes.iter().map(|index| steps[*index].amount).sum();
            let others = WaterfallStep { amount, tone: Tone::Neutral, ..steps[*first].clone() };
            lines.insert(lines.len().saturating_sub(1), (name, others));
        }
        lines
    }
}

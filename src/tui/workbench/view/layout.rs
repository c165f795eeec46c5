//! Shares the screen among a page's regions: tries each of a few plans, and takes the one that hides least.

mod piece;

use std::hash::{DefaultHasher, Hash, Hasher};

use ratatui::layout::Rect;

use self::piece::{Claim, Piece};
use crate::tui::widgets::{Area, Map, Region};
use crate::tui::workbench::Workbench;

pub(super) use self::piece::Lists;

/// Bands are parted by `/`, columns by `|` and what lies under each other by a space. Letters side by side take
/// turns: single Inputs, input Tables, single Results, Output tables, the Chart. Of equals the earlier wins.
const PLANS: [&str; 29] = [
    "I T|R C/O",
    "I T|R/O|C",
    "I T|R O C",
    "I T R|C/O",
    "I T R|C O",
    "I T R|O C",
    "I T R O|C",
    "I T|R|C/O",
    "I|R|C/T/O",
    "I|R/T/O|C",
    "I|R C/T/O",
    "I R|C/T/O",
    "I|T/R|C/O",
    "I|T/R O|C",
    "I/T/R O|C",
    "I/T/R|C/O",
    "I T|R/O/C",
    "I|R/T/O/C",
    "I/T|C/R/O",
    "I T|C/RO",
    "I/T|C/RO",
    "I T|C/OR",
    "I|C/T/OR",
    "I T|R/OC",
    "I|R/T/OC",
    "I T|ROC",
    "I/T/ROC",
    "IT|ROC",
    "IT/ROC",
];
/// Each plan is tried with the input tables and with the result tables under each other or taking turns.
const VARIANTS: usize = 4;
/// What another plan must gain for the regions to move.
const INERTIA: usize = 25;

pub(super) struct Slot {
    pub(super) region: Region,
    /// The regions that take turns in this slot.
    pub(super) tabs: Vec<Region>,
    pub(super) area: Rect,
}

#[derive(Default)]
pub(super) struct Layout {
    pub(super) slots: Vec<Slot>,
    /// The lines between columns.
    pub(super) rules: Vec<Rect>,
    /// What no region has a use for.
    pub(super) spare: Vec<Rect>,
}

/// Pieces that take turns. The first is on show.
type Stack<'a> = Vec<&'a Piece>;
type Column<'a> = Vec<Stack<'a>>;

#[derive(Default)]
struct Placed<'a> {
    stacks: Vec<(Stack<'a>, Rect)>,
    rules: Vec<Rect>,
    spare: Vec<Rect>,
}

/// The choice never depends on the cursor, so that the regions stay where they are as it moves.
pub(super) fn arrange(workbench: &Workbench, lists: &Lists<'_>, body: Rect, map: &mut Map) -> Layout {
    let pieces = Piece::all(workbench, lists, body, map);
    let mut hasher = DefaultHasher::new();
    (&pieces, body).hash(&mut hasher);
    let (digest, last) = (hasher.finish(), workbench.view.seen.layout);
    let cost = |plan: &usize| {
        let placed = place(bands(*plan, &pieces), body);
        placed.cost(body) + if last.is_some_and(|(last, _)| last != *plan) { INERTIA } else { 0 }
    };
    let is_several = |letter| pieces.iter().filter(|piece| piece.letter == letter).count() > 1;
    let differs = |plan: &usize| (plan & 1 == 0 || is_several('T')) && (plan & 2 == 0 || is_several('O'));
    let plan = match last {
        Some((plan, known)) if known == digest => plan,
        _ => (0..PLANS.len() * VARIANTS).filter(differs).min_by_key(cost).unwrap_or(0),
    };
    map.layout = Some((plan, digest));

    let present: Vec<_> = pieces.iter().map(|piece| piece.as_it_is(workbench, lists)).collect();
    let (mut bands, mut tabs) = (bands(plan, &present), Vec::new());
    for stack in bands.iter_mut().flatten().flatten() {
        tabs.push(Vec::from_iter(stack.iter().map(|piece| piece.region)));
        let foremost = tabs.last().and_then(|tabs| workbench.view.foremost(tabs));
        stack.sort_by_key(|piece| Some(piece.region) != foremost);
    }
    let Placed { stacks, rules, spare } = place(bands, body);
    let slots = stacks.into_iter().zip(tabs).map(|((stack, area), tabs)| Slot {
        region: stack[0].region,
        tabs,
        area,
    });
    Layout { slots: slots.collect(), rules, spare }
}

/// With nothing empty in them.
fn bands(plan: usize, pieces: &[Piece]) -> Vec<Vec<Column<'_>>> {
    let stacks = |letters: &str| -> Column<'_> {
        let own =
            letters.chars().flat_map(|letter| pieces.iter().filter(move |piece| piece.letter == letter));
        let is_apart = letters == "T" && plan & 1 == 0 || letters == "O" && plan & 2 == 0;
        if is_apart { own.map(|piece| vec![piece]).collect() } else { filled([own.collect()].into_iter()) }
    };
    let columns =
        |band: &str| filled(band.split('|').map(|column| column.split(' ').flat_map(stacks).collect()));
    filled(PLANS[plan / VARIANTS].split('/').map(columns))
}

fn filled<T>(lists: impl Iterator<Item = Vec<T>>) -> Vec<Vec<T>> {
    lists.filter(|list| !list.is_empty()).collect()
}

fn place(bands: Vec<Vec<Column<'_>>>, body: Rect) -> Placed<'_> {
    let widths: Vec<_> = bands.iter().map(|band| widths(band, body.wide())).collect();
    let claims =
        |column: &Column<'_>, width| Vec::from_iter(column.iter().map(|stack| stack[0].claim(width)));
    let of_band = |(band, widths): (&Vec<Column<'_>>, &Vec<usize>)| {
        let columns = band
            .iter()
            .zip(widths)
            .map(|(column, width)| claims(column, *width).into_iter().fold(Claim::default(), Claim::above));
        columns.fold(Claim::default(), Claim::beside)
    };
    let heights = divide(body.high(), &Vec::from_iter(bands.iter().zip(&widths).map(of_band)));
    let (mut placed, mut below, count) = (Placed::default(), body, bands.len());
    for (index, ((band, widths), height)) in bands.into_iter().zip(widths).zip(heights).enumerate() {
        let mut right;
        (right, below) = below.split_top(if index + 1 == count { usize::MAX } else { height });
        for (column, width) in band.into_iter().zip(widths) {
            let (mut rest, rule);
            (rest, right) = right.split_left(width);
            (rule, right) = right.split_left(1);
            placed.rules.extend((!rule.is_empty()).then_some(rule));
            let heights = divide(rest.high(), &claims(&column, width));
            for (stack, height) in column.into_iter().zip(heights) {
                let own;
                (own, rest) = rest.split_top(height);
                placed.stacks.push((stack, own));
            }
            placed.spare.extend((!rest.is_empty()).then_some(rest));
        }
    }
    placed
}

/// Each column gets what it needs, then what it would like; a chart, or else the last, takes the rest.
fn widths(band: &[Column<'_>], width: usize) -> Vec<usize> {
    let width = width.saturating_sub(band.len() - 1);
    let most = |column: &Column<'_>, of: fn(&Piece) -> usize| {
        column.iter().flatten().map(|piece| of(piece)).max().unwrap_or(0)
    };
    let needs: Vec<_> = band.iter().map(|column| most(column, |piece| piece.need).min(width)).collect();
    let needed = needs.iter().sum::<usize>().max(1);
    let mut widths: Vec<_> = needs.iter().map(|need| need * width.min(needed) / needed).collect();
    let chart = band.iter().position(|column| column.iter().flatten().any(|piece| piece.letter == 'C'));
    for (index, column) in band.iter().enumerate().filter(|(index, _)| Some(*index) != chart) {
        let spare = width - widths.iter().sum::<usize>();
        widths[index] += most(column, |piece| piece.wish)
            .saturating_sub(widths[index])
            .min(spare / if chart.is_some() { 3 } else { 2 });
    }
    widths[chart.unwrap_or(band.len() - 1)] += width - widths.iter().sum::<usize>();
    widths
}

/// Deals out lines one by one to those who want more, by weight.
fn divide(lines: usize, claims: &[Claim]) -> Vec<usize> {
    if claims.iter().map(|claim| claim.wanted).sum::<usize>() <= lines {
        return claims.iter().map(|claim| claim.wanted).collect();
    }
    let mut heights = vec![0; claims.len()];
    for _ in 0..lines {
        let wanting = claims.iter().zip(&mut heights).filter(|(claim, height)| **height < claim.wanted);
        wanting
            .min_by_key(|(claim, height)| claim.turn(**height))
            .into_iter()
            .for_each(|(_, height)| *height += 1);
    }
    heights
}

impl Placed<'_> {
    fn cost(&self, body: Rect) -> usize {
        let of_stack = |(stack, area): &(Stack<'_>, Rect)| {
            let hidden = stack[1..]
                .iter()
                .map(|piece| piece.cost_if_hidden() + piece.cost_if_narrow(area.wide(), body) / 3);
            stack[0].cost_in(*area, body) + hidden.sum::<usize>()
        };
        let beside = self.stacks.iter().map(|(stack, area)| stack[0].unused_width(area.wide()) * area.high());
        let empty =
            self.spare.iter().map(|area| area.wide() * area.high() * 2 / 3).chain(beside).sum::<usize>();
        // A page is read from its inputs on.
        let is_chart_first = self.stacks.first().is_some_and(|(stack, _)| stack[0].letter == 'C');
        200 * usize::from(is_chart_first)
            + self.stacks.iter().map(of_stack).sum::<usize>()
            + 120 * empty / (body.wide() * body.high()).max(1)
    }
}

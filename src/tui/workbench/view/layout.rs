//! Shares the screen among a page's regions. Where there is too little, the one with the focus gets most.
//!
//! From the top: the inputs beside the results, the input tables too wide to stand among the inputs,
//! and the result tables and charts, or a panel in their place.

use ratatui::layout::Rect;

use super::{PanelHeight, board, figure, scalars, table};
use crate::text::Side;
use crate::text::grid::{Grid, Source};
use crate::tui::widgets::{Area, Region};
use crate::tui::workbench::Workbench;

const NARROWEST_CHART: usize = 44;
/// With fewer lines to spare, a chart is not built unless asked for.
const LOWEST_CHART: usize = 7;
const FAIR_CHART: usize = 12;
/// What the result tables should be left, if input tables are not to take turns.
const FAIR_TABLE: usize = 8;

pub(super) struct Slot {
    pub(super) region: Region,
    /// The regions that take turns in this slot.
    pub(super) tabs: Vec<Region>,
    pub(super) area: Rect,
    /// It has a neighbour on its left.
    pub(super) has_rule: bool,
}

/// A stretch of the screen's height, and how its regions lie in it.
enum Band {
    One(Stack),
    /// The left part has this width.
    Beside(Vec<Stack>, usize, Stack),
}

/// Regions that take turns.
struct Stack {
    tabs: Vec<Region>,
    shown: Region,
    claim: Claim,
}

/// Lines: all regions get `enough` before any gets more, each by its weight.
#[derive(Clone, Copy, Default)]
struct Claim {
    enough: usize,
    wanted: usize,
    weight: usize,
}

impl Stack {
    fn of(workbench: &Workbench, tabs: Vec<Region>, width: usize) -> Option<Self> {
        let shown = workbench.view.foremost(&tabs)?;
        let (grid, has_focus) = (workbench.shown.grid(shown), shown == workbench.view.focus);
        let wanted = match grid {
            Some(grid) if matches!(grid.source, Source::Scalars) => {
                1 + scalars::height(workbench, grid, width)
            }
            Some(grid) if !has_focus && is_borrowed(grid) => 1,
            Some(grid) => 1 + table::height(workbench, grid, width),
            None => 1 + figure::height(workbench),
        };
        let (enough, weight) = match shown {
            Region::Charts if has_focus => (16, 12),
            _ if has_focus => (14, 5),
            Region::Charts => (FAIR_CHART, 4),
            Region::INPUTS | Region::RESULTS | Region::Grid(Side::Input, _) => (7, 3),
            _ => (FAIR_TABLE, 3),
        };
        Some(Self { tabs, shown, claim: Claim { enough: enough.min(wanted), wanted, weight } })
    }

    fn of_panel(workbench: &Workbench, wanted: usize) -> Self {
        let weight = if workbench.view.focus == Region::Panel { 8 } else { 4 };
        Self {
            tabs: vec![Region::Panel],
            shown: Region::Panel,
            claim: Claim { enough: wanted, wanted, weight },
        }
    }

    fn slot(self, area: Rect, has_rule: bool) -> Slot {
        Slot { region: self.shown, tabs: self.tabs, area, has_rule }
    }
}

/// Away from its home worksheet, a shared table folds to its heading.
fn is_borrowed(grid: &Grid) -> bool {
    matches!(grid.source, Source::Table(table) if table.shared && !table.at_home) && grid.records > 0
}

impl Band {
    fn claim(&self) -> Claim {
        match self {
            Self::One(stack) => stack.claim,
            Self::Beside(left, _, Stack { claim: right, .. }) => {
                let sum = |part: fn(Claim) -> usize| {
                    left.iter().map(|stack| part(stack.claim)).sum::<usize>().max(part(*right))
                };
                Claim {
                    enough: sum(|claim| claim.enough),
                    wanted: sum(|claim| claim.wanted),
                    weight: left.iter().map(|stack| stack.claim.weight).fold(right.weight, usize::max)
                        + left.len()
                        - 1,
                }
            }
        }
    }
}

pub(super) fn slots(workbench: &Workbench, panel: PanelHeight<'_>, body: Rect) -> Vec<Slot> {
    if workbench.view.is_zoomed {
        return vec![Slot {
            region: workbench.view.focus,
            tabs: workbench.regions().into_iter().filter(|region| *region != Region::Panel).collect(),
            area: body,
            has_rule: false,
        }];
    }
    if let Some(slots) = board::slots(workbench, body) {
        return slots;
    }
    let wanted = |bands: &[Band]| bands.iter().map(|band| band.claim().wanted).sum::<usize>();
    let mut bands = upper_bands(workbench, body.wide(), false);
    if wanted(&bands) + FAIR_TABLE > body.high() && tables(workbench, Side::Input).count() > 1 {
        bands = upper_bands(workbench, body.wide(), true);
    }
    let used = wanted(&bands);
    if !workbench.hides_results() {
        bands.extend(lower_bands(workbench, panel, body.wide(), body.high().saturating_sub(used)));
    }
    let claims: Vec<_> = bands.iter().map(Band::claim).collect();
    let mut slots = Vec::new();
    for (band, area) in bands.into_iter().zip(divide(body, &claims)) {
        match band {
            Band::One(stack) => slots.push(stack.slot(area, false)),
            Band::Beside(left, width, right) => {
                let (left_area, right_area) = area.split_left(width);
                let claims: Vec<_> = left.iter().map(|stack| stack.claim).collect();
                slots.extend(
                    left.into_iter()
                        .zip(divide(left_area, &claims))
                        .map(|(stack, area)| stack.slot(area, false)),
                );
                slots.push(right.slot(right_area, true));
            }
        }
    }
    slots
}

fn tables(workbench: &Workbench, side: Side) -> impl Iterator<Item = &Grid> {
    workbench.shown.grids().filter(move |grid| grid.side == side && !matches!(grid.source, Source::Scalars))
}

fn upper_bands(workbench: &Workbench, width: usize, take_turns: bool) -> Vec<Band> {
    let (inputs, results) = (workbench.shown.grid(Region::INPUTS), workbench.shown.grid(Region::RESULTS));
    let needs = |grid: Option<&Grid>| grid.map_or(0, |grid| scalars::width(workbench, grid));
    let (inputs_need, results_need) = (needs(inputs), needs(results) + 1);
    let tables_need =
        tables(workbench, Side::Input).map(|grid| table::width(workbench, grid, width)).max().unwrap_or(0);
    let are_tables_beside = results.is_some() && tables_need + results_need <= width;
    let left_need = inputs_need.max(if are_tables_beside { tables_need } else { 0 });
    // Of what is spare, the results get the first part, for their movements.
    let left_width = match width.checked_sub(left_need + results_need) {
        Some(spare) => left_need + spare.saturating_sub(scalars::MOVEMENT) / 2,
        None => width * left_need / (left_need + results_need),
    };
    let single =
        |grid: Option<&Grid>, width| Stack::of(workbench, grid.map(Region::of).into_iter().collect(), width);
    let input_tables = |width| {
        let mut grids: Vec<_> = tables(workbench, Side::Input).collect();
        // Of those that take turns, the worksheet's own shows first.
        grids.sort_by_key(|grid| take_turns && is_borrowed(grid));
        let groups = grids.chunks(if take_turns { grids.len().max(1) } else { 1 });
        groups
            .filter_map(|group| {
                Stack::of(workbench, group.iter().map(|grid| Region::of(grid)).collect(), width)
            })
            .collect::<Vec<_>>()
    };
    let mut left: Vec<_> = single(inputs, left_width).into_iter().collect();
    left.extend(if are_tables_beside { input_tables(left_width) } else { Vec::new() });
    match single(results, width - left_width).filter(|_| !left.is_empty()) {
        Some(right) => {
            let below = if are_tables_beside { Vec::new() } else { input_tables(width) };
            [Band::Beside(left, left_width, right)]
                .into_iter()
                .chain(below.into_iter().map(Band::One))
                .collect()
        }
        None => single(inputs, width)
            .into_iter()
            .chain(input_tables(width))
            .chain(single(results, width))
            .map(Band::One)
            .collect(),
    }
}

/// The chart stands beside the result tables, or below them, or takes turns with them.
fn lower_bands(workbench: &Workbench, panel: PanelHeight<'_>, width: usize, height: usize) -> Vec<Band> {
    let mut tabs: Vec<_> = tables(workbench, Side::Result).map(Region::of).collect();
    let is_looked_at = tabs.contains(&workbench.view.focus) || workbench.view.focus == Region::Charts;
    let has_only_tables = workbench.shown.grid(Region::RESULTS).is_none() && !tabs.is_empty();
    if workbench.has_panel && !is_looked_at {
        let panel = Some(Stack::of_panel(workbench, panel(width)));
        let results =
            Stack::of(workbench, tabs, width).filter(|_| has_only_tables && height > FAIR_TABLE + FAIR_CHART);
        return results.into_iter().chain(panel).map(Band::One).collect();
    }
    let needed =
        tables(workbench, Side::Result).map(|grid| table::width(workbench, grid, width)).max().unwrap_or(0);
    let chart = || Stack::of(workbench, vec![Region::Charts], width);
    let Some(mut tables) = Stack::of(workbench, tabs.clone(), width) else {
        return chart().map(Band::One).into_iter().collect();
    };
    let spare = height.saturating_sub(tables.claim.wanted);
    let lowest = || {
        if spare < LOWEST_CHART { FAIR_CHART } else { (1 + figure::height(workbench)).min(FAIR_CHART - 2) }
    };
    if needed + NARROWEST_CHART <= width && spare < FAIR_CHART {
        let left_width = needed.max(width / 3);
        return Stack::of(workbench, tabs, left_width)
            .zip(chart())
            .map(|(left, chart)| Band::Beside(vec![left], left_width, chart))
            .into_iter()
            .collect();
    }
    if spare >= lowest() || height >= 2 * FAIR_CHART {
        tables.claim.enough = tables.claim.wanted.min(FAIR_CHART);
        let mut chart = chart();
        // It takes only what is spare, until it gets the focus.
        if let Some(Stack { claim, .. }) =
            chart.as_mut().filter(|_| spare >= lowest() && workbench.view.focus != Region::Charts)
        {
            (claim.enough, claim.wanted) = (claim.enough.min(spare), claim.wanted.min(spare));
        }
        return [tables].into_iter().chain(chart).map(Band::One).collect();
    }
    tabs.push(Region::Charts);
    Stack::of(workbench, tabs, width).map(Band::One).into_iter().collect()
}

/// Deals out the lines of `area` one by one to those who want more, by weight. The last takes what is left.
fn divide(area: Rect, claims: &[Claim]) -> Vec<Rect> {
    // A heading, column names and two rows.
    const FEWEST: usize = 4;
    let mut heights = vec![0; claims.len()];
    for _ in 0..area.high() {
        let wanting =
            claims.iter().zip(&heights).enumerate().filter(|(_, (claim, height))| **height < claim.wanted);
        let turn = |(_, (claim, height)): &(usize, (&Claim, &usize))| {
            (**height >= FEWEST, **height >= claim.enough, (**height + 1) * 1000 / claim.weight)
        };
        let next = wanting.min_by_key(turn).map(|(index, _)| index);
        if let Some(index) = next.or(claims.len().checked_sub(1)) {
            heights[index] += 1;
        }
    }
    let mut rest = area;
    let take = |height| {
        let own;
        (own, rest) = rest.split_top(height);
        own
    };
    heights.into_iter().map(take).collect()
}

//! What a region needs of the screen, and how much is lost if it gets less.

use ratatui::layout::Rect;

use crate::text::{Side, plain};
use crate::tui::widgets::{Area, Map, Region};
use crate::tui::workbench::Workbench;
use crate::tui::workbench::view::scalars::{self, List};
use crate::tui::workbench::view::{figure, table};

const NARROWEST_CHART: usize = 38;
const WIDEST_CHART: usize = 100;
const FOLDED: usize = 30;
const FAIR_CHART: (usize, usize) = (64, 10);
/// Lines past these matter little, since a table scrolls and a chart scales.
const PLENTY: usize = 16;
/// An input table with more lines is what its page is for.
const LONG: usize = 24;

/// The single inputs and the single results, measured once for a frame.
pub(crate) type Lists<'a> = [Option<List<'a>>; 2];

#[derive(Clone, Hash)]
pub(super) struct Piece {
    pub(super) region: Region,
    /// As in `PLANS`.
    pub(super) letter: char,
    /// The width that shows it whole, and the width at which it looks best.
    pub(super) need: usize,
    pub(super) wish: usize,
    /// Without its heading; a list's in one column.
    lines: usize,
    /// A table's headings take two lines in less than this width.
    straight: usize,
    /// The need and the lines of a table that folds to its heading while the cursor is elsewhere.
    unfolded: Option<(usize, usize)>,
    /// The first result table of a page that has no list of results and no long input table.
    is_main: bool,
    /// Among the result tables.
    is_first: bool,
    has_focus: bool,
}

/// Lines: all get `fewest` before any gets more, then `enough`, then `plenty`, each by its weight.
#[derive(Clone, Copy, Default)]
pub(super) struct Claim {
    fewest: usize,
    enough: usize,
    plenty: usize,
    pub(super) wanted: usize,
    weight: usize,
}

impl Claim {
    pub(super) fn above(self, other: Self) -> Self {
        self.joined(other, |one, other| one + other)
    }

    pub(super) fn beside(self, other: Self) -> Self {
        self.joined(other, usize::max)
    }

    fn joined(self, other: Self, join: fn(usize, usize) -> usize) -> Self {
        let (fewest, enough) = (join(self.fewest, other.fewest), join(self.enough, other.enough));
        let (plenty, wanted) = (join(self.plenty, other.plenty), join(self.wanted, other.wanted));
        Self { fewest, enough, plenty, wanted, weight: self.weight.max(other.weight) }
    }

    /// The least gets the next line.
    pub(super) fn turn(&self, height: usize) -> (usize, usize) {
        let reached =
            [self.fewest, self.enough, self.plenty].into_iter().filter(|step| height >= *step).count();
        (reached, (height + 1) * 1000 / self.weight.max(1))
    }
}

impl Piece {
    fn new(region: Region, letter: char, need: usize, lines: usize) -> Self {
        Self {
            region,
            letter,
            need,
            wish: need + 2,
            lines,
            straight: 0,
            unfolded: None,
            is_main: false,
            is_first: false,
            has_focus: false,
        }
    }

    pub(super) fn all(workbench: &Workbench, lists: &Lists<'_>, body: Rect, map: &mut Map) -> Vec<Self> {
        let mut pieces = Vec::new();
        for (list, (region, letter, wish)) in
            lists.iter().zip([(Region::INPUTS, 'I', 2), (Region::RESULTS, 'R', scalars::MOVEMENT)])
        {
            let list = list.as_ref().filter(|list| list.len() > 0);
            pieces.extend(list.map(|own| Self {
                wish: own.need + wish,
                ..Self::new(region, letter, own.need, own.resting_rows)
            }));
        }
        for grid in workbench.shown.grids().filter(|grid| !grid.key().is_empty()) {
            let [need, straight, lines] = table::measure(workbench, grid, body.wide(), map);
            let need = need.max(plain::width(&grid.title(&workbench.shown.labels)) + 2);
            let own = Self::new(
                Region::of(grid),
                if grid.side == Side::Input { 'T' } else { 'O' },
                need,
                lines.min(body.high().max(LONG + 1)),
            );
            pieces.push(match grid.is_borrowed() {
                true => Self {
                    lines: 0,
                    need: FOLDED,
                    wish: FOLDED,
                    unfolded: Some((own.need, own.lines)),
                    ..own
                },
                false => Self { straight, wish: own.wish.max(straight), ..own },
            });
        }
        let has_rival = pieces.iter().any(|piece| piece.letter == 'R' || piece.is_long_input());
        if let Some(first) = pieces.iter_mut().find(|piece| piece.letter == 'O') {
            (first.is_first, first.is_main) = (true, !has_rival);
        }
        // With nothing to make room for, a list that fits in one column takes the whole width for it.
        if let [only] = &mut pieces[..]
            && workbench.hides_results()
            && only.lines < body.high()
        {
            only.need = only.need.max(body.wide() / 2);
        }
        // Of tables that take turns, the worksheet's own shows first.
        pieces.sort_by_key(|piece| piece.unfolded.is_some());
        pieces.extend(
            (!workbench.hides_results())
                .then(|| Self::new(Region::Charts, 'C', NARROWEST_CHART, figure::height(workbench))),
        );
        pieces
    }

    /// With what the cursor has unfolded.
    pub(super) fn as_it_is(&self, workbench: &Workbench, [inputs, _]: &Lists<'_>) -> Self {
        let has_focus = workbench.view.focus == self.region;
        let (need, lines) = match self.letter {
            'I' => inputs.as_ref().map(|list| (self.need, list.len())),
            _ => self.unfolded.filter(|_| has_focus),
        }
        .unwrap_or((self.need, self.lines));
        Self { has_focus, need, lines, ..self.clone() }
    }

    fn is_long_input(&self) -> bool {
        self.letter == 'T' && self.lines > LONG
    }

    fn columns(&self, width: usize) -> usize {
        if matches!(self.letter, 'I' | 'R') { scalars::column_count(self.lines, self.need, width) } else { 1 }
    }

    /// With its heading.
    fn height(&self, width: usize) -> usize {
        1 + self.lines.div_ceil(self.columns(width)) + usize::from(width < self.straight)
    }

    pub(super) fn claim(&self, width: usize) -> Claim {
        let whole = self.height(width);
        let (enough, weight) = match self.letter {
            'C' if self.has_focus => (FAIR_CHART.1 + 2, 12),
            _ if self.has_focus && self.unfolded.is_some() => (PLENTY, 12),
            'C' => (FAIR_CHART.1, 4),
            'I' => (11, 6),
            'T' if self.is_long_input() => (11, 8),
            'T' => (8, 4),
            'O' if self.is_main => (10, 5),
            _ => (6, 4),
        };
        // A heading, column names and two rows; with the cursor in it, a little more.
        let fewest = if self.has_focus && self.letter != 'I' {
            enough.min(7)
        } else {
            4 + usize::from(width < self.straight)
        };
        // With room to spare, a blank line parts it from the next.
        let wanted = whole + usize::from(self.lines > 0);
        Claim {
            fewest: fewest.min(whole),
            enough: enough.min(whole),
            plenty: if self.is_long_input() { whole } else { PLENTY.min(whole) },
            wanted,
            weight,
        }
    }

    pub(super) fn cost_if_hidden(&self) -> usize {
        match self.letter {
            'C' => 170,
            'T' if self.unfolded.is_some() => 20,
            'T' => 110 + 6 * self.lines,
            'R' => 60,
            _ if self.is_first => 45 + 3 * self.lines,
            _ => (10 + 4 * self.lines).min(45),
        }
    }

    pub(super) fn cost_if_narrow(&self, width: usize, body: Rect) -> usize {
        let short = self.need.min(body.wide()).saturating_sub(width);
        match self.letter {
            'C' => 14 * short + FAIR_CHART.0.saturating_sub(width),
            _ if self.unfolded.is_some() => short,
            'I' | 'R' => short * (6 + short),
            // A column that is out of view may be the one with the amounts.
            'T' => 7 * short + 150 * short.min(1),
            _ => 7 * short + 25 * short.min(1),
        }
    }

    pub(super) fn cost_in(&self, area: Rect, body: Rect) -> usize {
        let (Claim { fewest, enough, plenty, .. }, whole) =
            (self.claim(area.wide()), self.height(area.wide()));
        let short = |lines: usize| lines.saturating_sub(area.high());
        let (if_cramped, if_cut) = match self.letter {
            'I' => (14, 12),
            'T' => (14, 8),
            'R' => (5, 7),
            'C' => (22, 4),
            _ if self.is_main => (22, 12),
            _ => (10, 4),
        };
        let low = 40 * short(fewest) + if_cramped * short(enough) + if_cut * short(plenty) + short(whole);
        // A form is filled in from top to bottom.
        let folded = if self.letter == 'I' { 10 * (self.columns(area.wide()) - 1) } else { 0 };
        low + folded + self.cost_if_narrow(area.wide(), body)
    }

    pub(super) fn unused_width(&self, width: usize) -> usize {
        width.saturating_sub(if self.letter == 'C' { WIDEST_CHART } else { self.wish * self.columns(width) })
    }
}

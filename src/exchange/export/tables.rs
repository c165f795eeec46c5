//! A worksheet's grids as tables of a paper, laid out as the screen has them.

use crate::engine::{Entry, Kind, Path, Reason, Report, Text, Value};
use crate::exchange::paper::{Block, Cell, Content, Table};
use crate::formula::entry;
use crate::session::Address;
use crate::text::grid::{Grid, Source};
use crate::text::working::UNDEFINED;
use crate::text::write::Digits;
use crate::text::{Labels, Side, reading};

const MOST_REASONS: usize = 4;

/// The table, and under it why some of its cells have no value.
pub(super) fn blocks(page: &Text, grid: &Grid, report: &Report, labels: &Labels) -> Vec<Block> {
    let view = View::new(page, grid, report, labels);
    if matches!(grid.source, Source::Scalars) {
        return vec![view.singles().into()];
    }
    let mut reasons: Vec<Reason> = Vec::new();
    let cells = (0..grid.records).flat_map(|record| (0..grid.lanes.len()).map(move |lane| (record, lane)));
    for reason in cells.filter_map(|(record, lane)| view.reason(record, lane)) {
        if reasons.len() < MOST_REASONS && !reasons.contains(&reason) {
            reasons.push(reason);
        }
    }
    let reasons: Vec<_> = reasons.into_iter().map(|reason| labels.reason(reason)).collect();
    let legend = (!reasons.is_empty()).then(|| Block::Text(format!("{UNDEFINED} {}", reasons.join("; "))));
    [view.table().into()].into_iter().chain(legend).collect()
}

/// For each lane, whether any of its cells has a value.
pub(super) fn filled_lanes(page: &Text, grid: &Grid, report: &Report, labels: &Labels) -> Vec<bool> {
    let view = View::new(page, grid, report, labels);
    (0..grid.lanes.len())
        .map(|lane| (0..grid.records).any(|record| !view.cell(record, lane).is_empty()))
        .collect()
}

struct View<'a> {
    page: &'a Text,
    grid: &'a Grid,
    report: &'a Report,
    labels: &'a Labels,
    /// The decimal places of each lane's results.
    places: Vec<u32>,
}

impl<'a> View<'a> {
    fn new(page: &'a Text, grid: &'a Grid, report: &'a Report, labels: &'a Labels) -> Self {
        let places = (0..grid.lanes.len()).map(|lane| grid.places(report, lane)).collect();
        Self { page, grid, report, labels, places }
    }

    /// The unit of a single value, or why it has none.
    fn remark(&self, lane: usize) -> Option<String> {
        let path = self.grid.path_of(0, lane)?;
        match self.grid.value(self.report, path) {
            // The cell has its percent sign.
            Some(_) if self.grid.lanes[lane].field.kind == Kind::Percent => None,
            Some(value) => Some(self.labels.readout(self.grid.side, path, &value).unit),
            None => self.reason(0, lane).map(|reason| self.labels.reason(reason)),
        }
    }

    fn singles(&self) -> Table {
        let row = |lane| {
            let remark = self.remark(lane).filter(|text| !text.is_empty()).map(Cell::from);
            [self.lane_heading(lane), self.cell(0, lane)].into_iter().chain(remark).collect()
        };
        let rows = (0..self.grid.lanes.len()).map(row).collect();
        Table { title: self.grid.title(self.labels), rows, ..Table::default() }
    }

    fn table(&self) -> Table {
        let (grid, lanes) = (self.grid, || 0..self.grid.lanes.len());
        let is_headed = !grid.is_self_naming();
        let headings =
            is_headed.then(Cell::blank).into_iter().chain(lanes().map(|lane| self.lane_heading(lane)));
        let record = |record: usize| {
            let heading = is_headed.then(|| match grid.source {
                Source::Table(table) if self.report.form.rows_laid_out(table.key).is_empty() => {
                    (record + 1).into()
                }
                _ => grid.record_heading(self.labels, self.report, record).into(),
            });
            heading.into_iter().chain(lanes().map(|lane| self.cell(record, lane))).collect()
        };
        let mut rows: Vec<Vec<Cell>> =
            [headings.collect()].into_iter().chain((0..grid.records).map(record)).collect();
        if grid.transposed {
            rows.extend(self.usual_ranges());
            rows = (0..rows[0].len())
                .map(|lane| rows.iter_mut().map(|row| std::mem::take(&mut row[lane])).collect())
                .collect();
        }
        let headings = rows.remove(0);
        Table::new(grid.title(self.labels), headings, rows)
    }

    /// One more record, if any lane is a ratio that has a usual range.
    fn usual_ranges(&self) -> Option<Vec<Cell>> {
        let usual =
            |lane| self.labels.usual(self.grid.path_of(0, lane)?).filter(|_| self.grid.side == Side::Result);
        let ranges: Vec<_> =
            (usize::from(self.grid.is_self_naming())..self.grid.lanes.len()).map(usual).collect();
        let heading = ranges.iter().any(Option::is_some).then(|| self.labels.language.say("export-usual"))?;
        Some(
            [heading]
                .into_iter()
                .chain(ranges.into_iter().map(Option::unwrap_or_default))
                .map(Cell::from)
                .collect(),
        )
    }

    fn lane_heading(&self, lane: usize) -> Cell {
        let stands_out = self.grid.transposed && self.grid.lanes[lane].field.total;
        Cell::from(self.grid.lane_heading(self.labels, self.report, lane)).strong_if(stands_out)
    }

    fn reason(&self, record: usize, lane: usize) -> Option<Reason> {
        self.report.get(self.grid.path_of(record, lane).filter(|_| self.grid.side == Side::Result)?)?.err()
    }

    fn cell(&self, record: usize, lane: usize) -> Cell {
        let Some(path) = self.grid.path_of(record, lane) else { return Cell::blank() };
        let cell = match (self.grid.value(self.report, path), self.grid.side) {
            (Some(value), Side::Input) => self.input(path, Cell::of(self.labels, Side::Input, path, &value)),
            (Some(Value::Number(number)), Side::Result) => {
                let field = self.grid.lanes[lane].field;
                // Unrelated figures, as on a scratchpad, share no places.
                let places =
                    if field.is_exact { reading::places(number, field.measure()) } else { self.places[lane] };
                Cell::number(number, field.kind, Digits::Places(places))
            }
            (Some(value), Side::Result) => Cell::of(self.labels, Side::Result, path, &value),
            // Blank, or else text or a formula that gives no value.
            (None, Side::Input) => entry::editable(self.report.inputs.get(path), path, self.labels).into(),
            (None, Side::Result) => self
                .grid
                .alternatives(self.labels, self.report, path)
                .map_or_else(Cell::undefined, Cell::from),
        };
        let origin = Some(Address { page: self.page.clone(), side: self.grid.side, path });
        Cell { origin, ..cell }.strong_if(self.grid.stands_out(self.report, record, lane))
    }

    /// An input that was computed, such as 100/3, is shown without all of its 28 digits.
    /// Whole crowns are shown without hellers.
    fn input(&self, path: Path, cell: Cell) -> Cell {
        let is_typed = matches!(self.report.inputs.get(path), Entry::Value(_));
        match cell.content {
            Content::Number(value, kind, _) if !is_typed && value.scale() > 10 => {
                Cell::number(value, kind, Digits::Working)
            }
            Content::Number(value, kind, _)
                if value.mantissa().abs() < 10_i128.pow(15) && value.fract().is_zero() =>
            {
                Cell::number(value, kind, Digits::Places(0))
            }
            _ => cell,
        }
    }
}

//! Lays a worksheet's cells out in rows and columns, for the screen and for every export.

use super::{Labels, Side, names_rows, reading};
use crate::engine::{Field, Kind, Path, Report, Value};

/// What one grid is made of.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Source {
    /// The fields that hold one value each.
    Scalars,
    Table(&'static Field),
    /// The lists that have a value for each row of this input table.
    Lists(&'static str),
}

/// A field, or one position of a list that is spread over several columns.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Lane {
    pub(crate) field: &'static Field,
    item: Option<usize>,
}

/// Records run down and lanes across, unless the grid is transposed.
#[derive(Clone, Debug)]
pub(crate) struct Grid {
    pub(crate) side: Side,
    pub(crate) source: Source,
    pub(crate) lanes: Vec<Lane>,
    pub(crate) records: usize,
    pub(crate) transposed: bool,
    /// The id of the title that the mode gives it, if not its own.
    label: Option<&'static str>,
}

impl Grid {
    pub(crate) fn scalars(report: &Report, side: Side) -> Self {
        let lanes = shown(report, side)
            .into_iter()
            .filter(|field| field.is_scalar())
            .map(|field| Lane { field, item: None });
        Self {
            side,
            source: Source::Scalars,
            lanes: lanes.collect(),
            records: 1,
            transposed: true,
            label: None,
        }
    }

    /// The tables and lists that the present mode shows.
    pub(crate) fn tables(report: &Report, side: Side) -> Vec<Self> {
        let mut grids: Vec<Self> = Vec::new();
        for field in shown(report, side) {
            let Some(master) = field.per_row_of else {
                grids.extend(field.is_table().then(|| Self::table(report, side, field)));
                continue;
            };
            let lane = Lane { field, item: None };
            match grids.iter_mut().find(|grid| matches!(grid.source, Source::Lists(own) if own == master)) {
                Some(grid) => grid.lanes.push(lane),
                None => {
                    let transposed =
                        Field::find(report.sheet.inputs(), master).is_some_and(|table| table.transposed);
                    let records = rows_on(side, report, master);
                    grids.push(Self {
                        side,
                        source: Source::Lists(master),
                        lanes: vec![lane],
                        records,
                        transposed,
                        label: None,
                    });
                }
            }
        }
        grids
    }

    fn table(report: &Report, side: Side, table: &'static Field) -> Self {
        let (records, shows): (_, fn(_, _, _) -> bool) = match side {
            Side::Input => (
                rows_on(side, report, table.key).max(report.form.rows_laid_out(table.key).len()),
                crate::engine::Form::shows_input,
            ),
            Side::Result => (report.row_count(table.key), crate::engine::Form::shows_result),
        };
        let mut lanes = Vec::new();
        for field in table.columns.iter().filter(|column| shows(&report.form, table.key, Some(column.key))) {
            match field.per_row_of {
                Some(master) => lanes
                    .extend((0..rows_on(side, report, master)).map(|item| Lane { field, item: Some(item) })),
                None => lanes.push(Lane { field, item: None }),
            }
        }
        let label = report.form.label_of(table.key, None).filter(|_| side == Side::Input);
        Self { side, source: Source::Table(table), lanes, records, transposed: table.transposed, label }
    }

    /// Tells the grids of one side apart: the key of the table or of the first list.
    pub(crate) fn key(&self) -> &'static str {
        match self.source {
            Source::Scalars => "",
            Source::Table(table) => table.key,
            Source::Lists(_) => self.lanes.first().map_or("", |lane| lane.field.key),
        }
    }

    pub(crate) fn title(&self, labels: &Labels) -> String {
        if let Some(id) = self.label {
            return labels.say(id);
        }
        match self.source {
            Source::Scalars => {
                labels.language.say(if self.side == Side::Input { "grid-inputs" } else { "grid-results" })
            }
            _ => {
                labels.field(self.side, Path::of(self.key()))
                    + if self.lanes.len() > 1 && matches!(self.source, Source::Lists(_)) {
                        ", …"
                    } else {
                        ""
                    }
            }
        }
    }

    /// The input table that has a row for each of this result table's.
    pub(crate) fn rows_of(&self) -> Option<&'static str> {
        if let Source::Table(table) = self.source { table.rows_of } else { None }
    }

    /// Turns (record, lane) into (row, column), and back.
    pub(crate) fn oriented(&self, (first, second): (usize, usize)) -> (usize, usize) {
        if self.transposed { (second, first) } else { (first, second) }
    }

    /// Rows and columns, without headings.
    pub(crate) fn size(&self) -> (usize, usize) {
        self.oriented((self.records, self.lanes.len()))
    }

    /// The cell of a record, which may lie past the last one.
    pub(crate) fn path_of(&self, record: usize, lane: usize) -> Option<Path> {
        let Lane { field, item } = *self.lanes.get(lane)?;
        Some(match self.source {
            Source::Scalars => Path::of(field.key),
            Source::Table(table) => Path { item, ..Path::cell(table.key, record, field.key) },
            Source::Lists(_) => Path::of(field.key).at(record),
        })
    }

    /// The cell at (row, column).
    pub(crate) fn path(&self, position: (usize, usize)) -> Option<Path> {
        let (record, lane) = self.oriented(position);
        self.path_of(record, lane)
    }

    /// The (row, column) of a cell.
    pub(crate) fn position(&self, path: Path) -> Option<(usize, usize)> {
        let record = path.row().or(path.item).unwrap_or(0);
        let lane = (0..self.lanes.len()).find(|lane| self.path_of(record, *lane) == Some(path))?;
        Some(self.oriented((record, lane)))
    }

    /// Away from its home worksheet, a shared table is only read.
    pub(crate) fn is_borrowed(&self) -> bool {
        matches!(self.source, Source::Table(table) if table.shared && !table.at_home) && self.records > 0
    }

    pub(crate) fn is_backstage(&self) -> bool {
        matches!(self.source, Source::Table(table) if table.backstage)
    }

    pub(crate) fn has_sparklines(&self) -> bool {
        matches!(self.source, Source::Table(table) if table.sparklines) && self.records > 0
    }

    pub(crate) fn has_sentences(&self) -> bool {
        matches!(self.source, Source::Table(table) if table.sentences) && self.records > 0
    }

    /// Whether the first lane names the records, so that they need no heading.
    pub(crate) fn is_self_naming(&self) -> bool {
        let names = |lane: &Lane| {
            if self.side == Side::Result { names_rows(lane.field) } else { lane.field.kind == Kind::Text }
        };
        matches!(self.source, Source::Table(_)) && self.lanes.first().is_some_and(names)
    }

    pub(crate) fn lane_heading(&self, labels: &Labels, report: &Report, lane: usize) -> String {
        let (Some(path), Some(Lane { field, item })) = (self.path_of(0, lane), self.lanes.get(lane)) else {
            return String::new();
        };
        let label = report.form.label_of(path.key, path.column()).filter(|_| self.side == Side::Input);
        let label = label.map_or_else(|| labels.field(self.side, path), |id| labels.say(id));
        match field.per_row_of.zip(*item) {
            Some((master, item)) => format!("{label}: {}", labels.row(report, Side::Input, master, item)),
            None => label,
        }
    }

    pub(crate) fn record_heading(&self, labels: &Labels, report: &Report, record: usize) -> String {
        match self.source {
            Source::Scalars => String::new(),
            Source::Table(table)
                if self.side == Side::Input && record < report.form.rows_laid_out(table.key).len() =>
            {
                labels.row(report, Side::Input, table.key, record)
            }
            Source::Table(_) => (record + 1).to_string(),
            Source::Lists(master) => labels.row(report, Side::Input, master, record),
        }
    }

    /// The value of a cell; an input's default stands in for a blank.
    pub(crate) fn value(&self, report: &Report, path: Path) -> Option<Value> {
        match self.side {
            Side::Input => report.inputs.effective(path).or_else(|| report.form.fallback(path)).cloned(),
            Side::Result => report.get(path)?.ok(),
        }
    }

    /// The decimal places with which a lane's results are read, the same for all of them.
    pub(crate) fn places(&self, report: &Report, lane: usize) -> u32 {
        const SAMPLE: usize = 40;
        let Some(Lane { field, .. }) = self.lanes.get(lane).filter(|own| own.field.kind.is_numeric()) else {
            return 0;
        };
        let records = (0..self.records).step_by(self.records / SAMPLE + 1);
        let values = records.filter_map(|record| self.value(report, self.path_of(record, lane)?)?.number());
        reading::places_of_all(values, field.measure())
    }

    /// What to show for a result that has several values and so none, such as an internal rate.
    pub(crate) fn alternatives(&self, labels: &Labels, report: &Report, path: Path) -> Option<String> {
        const MOST_LISTED: usize = 2;
        let results = report.sheet.results();
        let table = Field::find(results, path.field(results).filter(|_| self.side == Side::Result)?.one_of?)?;
        let column = table.columns.first()?.key;
        let value = |row| report.get(Path::cell(table.key, row, column))?.ok()?.number();
        let mut values: Vec<_> = (0..report.row_count(table.key)).filter_map(value).collect();
        // A negative root is seldom the one that is meant.
        values.sort_by_key(|value| (value.is_sign_negative(), value.abs()));
        let listed =
            values.iter().take(MOST_LISTED).map(|value| labels.value(self.side, path, &(*value).into()));
        let more = (values.len() > MOST_LISTED).then(|| "…".to_owned());
        (values.len() > 1).then(|| listed.chain(more).collect::<Vec<_>>().join("; "))
    }

    /// Whether a cell is a headline, a total or a subtotal.
    pub(crate) fn stands_out(&self, report: &Report, record: usize, lane: usize) -> bool {
        let Some(Lane { field, .. }) = self.lanes.get(lane) else { return false };
        let is_subtotal = |table: &Field| {
            let first = self.path_of(record, 0).and_then(|path| self.value(report, path));
            matches!(first, Some(Value::Choice(id)) if table.subtotal_rows.contains(&id))
        };
        match self.source {
            Source::Table(table) => field.total || (!table.subtotal_rows.is_empty() && is_subtotal(table)),
            _ => field.total || (self.side == Side::Result && report.is_headline(field)),
        }
    }
}

fn shown(report: &Report, side: Side) -> Vec<&'static Field> {
    match side {
        Side::Input => report.shown_inputs().collect(),
        Side::Result => report.shown_results(),
    }
}

/// Rows that another page adds to an input table have results here, but are no inputs.
fn rows_on(side: Side, report: &Report, table: &str) -> usize {
    if side == Side::Input { report.inputs.own_row_count(table) } else { report.inputs.row_count(table) }
}

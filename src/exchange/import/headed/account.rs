//! Accounts for each column of a table: read, presumed, missing or left out.

use std::collections::{BTreeMap, HashSet};

use super::Layout;
use super::columns::Match;
use crate::engine::Kind;
use crate::exchange::import::numbers::{self, Numbers};
use crate::exchange::import::record::Record;
use crate::exchange::import::report::{Doubt, Log, Refusal};
use crate::exchange::import::source::{Datum, Row};
use crate::exchange::import::target::Lane;
use crate::exchange::import::words;
use crate::text::Message;
use crate::text::read::{Figure, Unit};

/// The first number of a column that goes up by one in each row.
fn first_of_count(rows: &[&Row], column: u32) -> Option<usize> {
    let mut numbers =
        rows.iter().map(|row| row.get(column)?.written().trim_end_matches('.').parse::<u32>().ok());
    let first = numbers.next()?? as usize;
    numbers
        .zip(first + 1..)
        .all(|(number, next)| number.is_some_and(|own| own as usize == next))
        .then_some(first)
}

impl Layout<'_> {
    /// The columns to read. An unknown one before all others gives the rows their names, if nothing else does.
    /// Those that are `claimed` are read in another way.
    pub(super) fn account_for_columns(
        &self,
        rows: &[&Row],
        claimed: &[Option<u32>],
        log: &mut Log,
    ) -> Result<Vec<Match>, Refusal> {
        let counts_from = |column: u32, first: usize| first_of_count(rows, column) == Some(first);
        // "Year" over 1, 2, 3 numbers the rows, though it resembles "Years", for which a flow repeats.
        let is_numbering = |own: &Match| {
            let field = self.headings.lanes[own.lane].field;
            field.kind == Kind::Integer && !field.is_required() && first_of_count(rows, own.column).is_some()
        };
        let mut matches = self.columns.matches.clone();
        matches.retain(|own| !claimed.contains(&Some(own.column)));
        if matches.len() > 1 {
            matches.retain(|own| own.is_exact || !is_numbering(own));
        }
        matches
            .iter_mut()
            .filter(|own| rows.len() > 2 && is_numbering(own))
            .for_each(|own| own.is_exact = false);
        let read: HashSet<_> =
            matches.iter().map(|own| own.column).chain(claimed.iter().flatten().copied()).collect();
        let leftmost = matches.first().map_or(0, |own| own.column);
        let mut strays: BTreeMap<u32, (&Row, &Datum)> = BTreeMap::new();
        for (row, cell) in rows.iter().flat_map(|row| row.cells.iter().map(move |cell| (*row, cell))) {
            if !read.contains(&cell.column) {
                strays.entry(cell.column).or_insert((row, &cell.datum));
            }
        }
        strays.retain(|column, _| {
            !(self.heading(*column).is_empty() && *column < leftmost && counts_from(*column, 1))
        });
        let naming = self.headings.lanes.iter().position(|lane| lane.names_rows);
        let nearest =
            strays.range(..leftmost).map(|(column, _)| *column).rfind(|column| !counts_from(*column, 1));
        if let Some((lane, column)) = naming
            .filter(|lane| !self.is_assigned && matches.iter().all(|own| own.lane != *lane))
            .zip(nearest)
        {
            strays.remove(&column);
            matches.insert(0, Match { column, lane, is_exact: self.heading(column).is_empty() });
        }
        let width = self
            .header_row()
            .or(self.rows.first())
            .and_then(|row| row.cells.last())
            .map_or(0, |cell| cell.column);
        // A bank's export has a dozen columns that are of no use here.
        let is_spare =
            |column: &u32| self.headings.target.is_movements() && !self.heading(*column).is_empty();
        let spare: Vec<_> = strays.keys().copied().filter(is_spare).collect();
        if spare.len() > 1 {
            strays.retain(|column, _| !is_spare(column));
            let names = Vec::from_iter(spare.iter().take(40).map(|own| self.heading(*own))).join(", ");
            log.note(Message::new("import-columns-unread").with("names", names).at(&self.tab.place));
        }
        for (column, (row, datum)) in strays {
            let heading = self.heading(column);
            let (place, message) = match self.header_row().filter(|_| !heading.is_empty()) {
                Some(header) => (
                    header,
                    Message::new(match first_of_count(rows, column).filter(|_| rows.len() > 1) {
                        Some(0) => "import-counted-from-zero",
                        Some(_) => "import-numbering",
                        None => "import-unknown-heading",
                    }),
                ),
                None => (row, Message::new("import-no-heading")),
            };
            // The columns of a matrix go by the rows of another table, which must have them.
            let list = heading.split_once(':').and_then(|(list, name)| {
                Some((self.headings.lists.iter().find(|(own, _)| *own == words::simple(list))?.1, name))
            });
            // An unquoted 1,5 has shifted the rest of its row.
            let is_split = self.tab.separator == Some(b',')
                && !self.is_turned
                && column > width
                && numbers::is_number(datum);
            match list {
                Some((master, name)) => {
                    return Err(self
                        .at(place, column, self.headings.target.no_such_row(master, name))
                        .into());
                }
                None if is_split => {
                    return Err(self.at(row, column, Message::new("import-row-too-long")).into());
                }
                None => log.note(self.at(
                    place,
                    column,
                    message.quoting("text", &if heading.is_empty() { datum.written() } else { heading }),
                )),
            }
        }
        self.account_for_lanes(&matches, log)?;
        Ok(matches)
    }

    fn account_for_lanes(&self, matches: &[Match], log: &mut Log) -> Result<(), Refusal> {
        let label = |lane| move |language| self.headings.label(lane, language);
        for Match { column, lane, is_exact } in matches.iter().copied() {
            let heading = self.heading(column);
            let is_filled = |(index, own): &(usize, &Lane)| {
                *index == lane || (self.headings.is_stand_in(lane) && own.field.kind == Kind::Money)
            };
            let filled = self.headings.own_lanes().iter().enumerate().filter(is_filled);
            filled.for_each(|(_, own)| log.place(heading.clone(), own.path));
            let doubt = match self.header_row() {
                None if self.is_assigned => None,
                None => Some("import-taken-by-position"),
                Some(_) if !is_exact => Some("import-taken-as"),
                Some(_) => words::unit_in(&words::simple(&heading))
                    .filter(|tens| *tens > 0 && self.headings.lanes[lane].field.kind == Kind::Money)
                    .map(|_| "import-unit-kept"),
            };
            if let Some((id, row)) = doubt.zip(self.header_row().or(self.rows.first())) {
                log.note(self.at(
                    row,
                    column,
                    Message::new(id).quoting("text", &heading).with_both("label", label(lane)),
                ));
            }
        }
        let found: HashSet<_> = matches.iter().map(|own| own.lane).collect();
        let has_stand_in = found.iter().any(|lane| self.headings.is_stand_in(*lane));
        let is_missed = |lane: &usize| {
            let field = self.headings.lanes[*lane].field;
            !found.contains(lane)
                && field.is_required()
                && !(has_stand_in && field.kind == Kind::Money)
                && self.headings.target.always_shows(field.key)
        };
        match self
            .headings
            .required()
            .into_iter()
            .find(is_missed)
            .filter(|_| self.headings.target.field.is_table())
        {
            Some(lane) => {
                let key = self.headings.lanes[lane].key();
                Err(self.unplaced(
                    Message::new("import-column-missing").with_both("label", label(lane)).with("key", key),
                ))
            }
            None => Ok(()),
        }
    }

    /// Names and dates alone would leave a table of zeros.
    pub(super) fn check_amounts(&self, records: &[Record]) -> Result<(), Refusal> {
        let lanes = &self.headings.lanes;
        let is_date =
            |key: &str| lanes.iter().any(|lane| lane.field.key == key && lane.field.kind == Kind::Date);
        let mut cells = records.iter().flat_map(|record| &record.cells);
        let target = self.headings.target;
        let is_list_of_names = !target.is_periods()
            && !target.is_movements()
            && lanes.iter().all(|lane| !lane.field.kind.is_numeric() || !lane.field.is_required())
            && self.header_row().is_none_or(|row| row.cells.len() == self.columns.matches.len());
        let has_none = !is_list_of_names
            && lanes.iter().any(|lane| lane.field.kind.is_numeric())
            && cells.all(|(path, entry)| entry.is_blank() || is_date(path.key));
        if has_none { Err(self.unplaced(Message::new("import-nothing-read"))) } else { Ok(()) }
    }

    /// A refusal that placing the columns may settle; it lists the headings that were not understood.
    fn unplaced(&self, cause: Message) -> Refusal {
        let cells = self.header_row().into_iter().flat_map(|row| &row.cells);
        let unread = cells.filter(|cell| self.lane_at(cell.column).is_none());
        let names = Vec::from_iter(unread.take(20).map(|cell| cell.datum.written())).join(", ");
        let with_names =
            Message::new("import-with-unread").nesting("cause", cause.clone()).with("names", &names);
        Refusal::doubting(
            Doubt::Columns,
            if names.is_empty() { cause } else { with_names }.at(&self.tab.place),
        )
    }

    /// Says how the first value of a column was read, where another reading is conceivable.
    pub(super) fn note_presumptions(
        &self,
        rows: &[&Row],
        column: u32,
        lane: Lane,
        numbers: &Numbers,
        log: &mut Log,
    ) {
        let cells = || rows.iter().filter_map(|row| Some((*row, row.get(column)?)));
        let presumed =
            cells().find(|(_, datum)| lane.field.kind == Kind::Number && numbers.is_presumed(datum));
        log.doubt = log.doubt.or(presumed.map(|_| Doubt::DecimalMark));
        let mut say = |id, found: Option<(&Row, &Datum)>| {
            if let Some((row, datum)) = found {
                log.note(self.at(row, column, Message::new(id).quoting("text", &datum.written())));
            }
        };
        say("import-presumed-decimal", presumed);
        if lane.field.kind == Kind::Percent {
            let figure = |datum| numbers.figure(datum, Kind::Percent).ok().flatten();
            let is_fraction = |own: Figure| own.unit == Unit::None && own.value.abs() <= 1.into();
            if cells().all(|(_, datum)| figure(datum).is_none_or(is_fraction)) {
                say(
                    "import-presumed-points",
                    cells().find(|(_, datum)| figure(datum).is_some_and(|own| !own.value.is_zero())),
                );
            }
        }
    }
}

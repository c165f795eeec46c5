//! What the titles and headings above a statement's lines say: its part, unit, year and columns.

use std::rc::Rc;

use super::Scan;
use crate::exchange::import::source::Row;
use crate::exchange::import::statutory::captions::{self, is_income_title, label_of, side_named};
use crate::exchange::import::statutory::columns::{Columns, Evidence, Header};
use crate::exchange::import::statutory::when::{Certainty, dating, year_of_title};
use crate::exchange::import::vocabulary::Part;
use crate::exchange::import::words;
use crate::text::Message;

impl Scan<'_> {
    pub(super) fn heading(&mut self, row: &Row, evidence: Evidence) {
        let years = row.cells.iter().filter(|cell| year_of_title(&cell.datum.written()).is_some()).count();
        let before = (self.year, self.certainty);
        self.titles(row);
        if years > 1
            || evidence == Evidence::Words
                && row.cells.iter().all(|cell| {
                    label_of(row)
                        .is_none_or(|(column, text)| column != cell.column || year_of_title(text).is_none())
                })
        {
            (self.year, self.certainty) = before;
        }
        let above = self.above.take().filter(|above| row.index == above.index.wrapping_add(1));
        let continues = |(_, last, kind): &(Header, u32, Evidence)| {
            row.index == last.wrapping_add(1)
                && above.is_none()
                && (evidence == Evidence::Words || *kind == Evidence::Words)
        };
        let started = self.header.take().filter(continues).map(|(header, ..)| header);
        let mut header = started.or_else(|| above.as_ref().map(Header::of_row_numbers)).unwrap_or_default();
        // "Rozvaha k | 31. 12. 2016" is a title if headings follow, and heads a column otherwise.
        let is_title = evidence == Evidence::Years
            && years == 1
            && label_of(row).is_some_and(|(_, text)| year_of_title(text).is_none());
        self.above = is_title.then(|| row.clone());
        header.add(row);
        self.header = Some((header, row.index, evidence));
    }

    pub(super) fn titles(&mut self, row: &Row) {
        let texts: Vec<_> = row.cells.iter().take(30).map(|cell| cell.datum.written()).collect();
        self.title(&texts.join(" "), Some(row));
        self.part = texts.iter().find_map(|text| side_named(text)).or(self.part);
    }

    pub(super) fn title(&mut self, text: &str, row: Option<&Row>) {
        let simple = words::simple(text);
        let (is_balance, is_income) =
            (words::mentions(&simple, &["rozvaha", "balance"]), is_income_title(text));
        if !is_balance && !is_income && captions::is_other_statement(&simple) {
            self.notes.extend(row.filter(|_| self.part.is_some()).map(|row| {
                self.tab.at(
                    row.index,
                    row.cells[0].column,
                    Message::new("import-other-statement").quoting("text", text),
                )
            }));
            self.part = None;
            return;
        }
        // The title of the balance sheet is repeated on its second page.
        let balance =
            is_balance.then_some(self.part.filter(|part| *part == Part::Capital).unwrap_or(Part::Assets));
        self.part = side_named(text).or(balance).or(is_income.then_some(Part::Income)).or(self.part);
        self.unit.tens = words::unit_in(&simple).or(self.unit.tens);
        self.unit.currency = words::currency_in(text).map(str::to_owned).or(self.unit.currency.take());
        let Some(dated) = dating(text) else { return };
        let is_named = dated.certainty == Certainty::Mentioned && (is_balance || is_income);
        let certainty = if is_named { Certainty::Stated } else { dated.certainty };
        let is_heeded = match certainty {
            Certainty::Stated => true,
            Certainty::Mentioned => !self.is_year_sure,
            Certainty::Printed => self.certainty.is_none(),
        };
        if is_heeded && (certainty == Certainty::Stated || self.year != Some(dated.year)) {
            (self.year, self.certainty) = (Some(dated.year), Some(certainty));
            self.is_year_sure = certainty == Certainty::Stated;
        }
    }

    /// Works out the columns for the line that `rows` begins with.
    pub(super) fn settle_columns(&mut self, rows: &[Row], label: u32, is_known: bool) {
        let fresh = self
            .header
            .as_ref()
            .map(|(header, ..)| header)
            .filter(|own| !own.columns(label, self.year).periods.is_empty());
        let redated = self.in_force.as_ref().filter(|(_, year)| *year != self.year).map(|(header, _)| header);
        if let Some(header) = fresh.or(redated).cloned() {
            let (header, moves) = header.aligned(rows, label);
            self.notes.extend(
                moves.first().map(|column| {
                    self.tab.at(rows[0].index, *column, Message::new("import-headings-shifted"))
                }),
            );
            self.columns = Rc::new(header.columns(label, self.year));
            self.is_official |= self.columns.is_official || self.in_force.is_some();
            (self.in_force, self.header) = (Some((header, self.year)), None);
            self.noted_columns.clear();
        } else if self.columns.periods.is_empty() && is_known {
            let labelled: Vec<_> = rows
                .iter()
                .take(300)
                .filter_map(|row| Some((row, label_of(row)?.0)))
                .filter(|(row, _)| row.cells.len() > 1)
                .collect();
            if let Some(columns) = Columns::presumed(&labelled, self.year) {
                self.notes.push(self.tab.at(rows[0].index, label, Message::new("import-columns-presumed")));
                self.columns = Rc::new(columns);
            }
        }
    }
}

//! Recognises a trial balance by its column of accounts, and finds the columns of its closing balances.

use std::collections::{BTreeMap, BTreeSet};

use super::headings::{Side, closing_terms, heads_accounts, side_in, stage_in};
use crate::exchange::import::mapping::{ColumnName, LEDGER_ROLES, Mapping, Offer, Role};
use crate::exchange::import::options::DateOrder;
use crate::exchange::import::report::{Doubt, Refusal};
use crate::exchange::import::source::{Cell, Row, Tab};
use crate::exchange::import::vocabulary;
use crate::exchange::import::words::{self, Words};
use crate::exchange::import::{dates, numbers, source};
use crate::text::Message;

const ROWS_SAMPLED: usize = 3_000;
const HEADINGS_WITHIN: usize = 60;

pub(in crate::exchange::import) struct Table<'a> {
    pub(in crate::exchange::import) tab: &'a Tab,
    pub(super) account: u32,
    /// The position of the first account among the rows.
    pub(super) start: usize,
    /// The columns that add up to the closing balance.
    pub(super) terms: Vec<(u32, Side)>,
    pub(super) headings: BTreeMap<u32, String>,
}

/// The digits that a cell begins with, if they can be an account's: `311`, `311.100`, `311 Odběratelé`.
pub(super) fn code_in(text: &str) -> Option<&str> {
    let end = text.find(|own: char| !own.is_ascii_digit() && !" .,-/_".contains(own)).unwrap_or(text.len());
    let code = text[..end].trim_end_matches(|own: char| !own.is_ascii_digit());
    (code.starts_with(|own: char| own.is_ascii_digit()) && code.len() < 20).then_some(code)
}

impl<'a> Table<'a> {
    pub(in crate::exchange::import) fn find(tab: &'a Tab) -> Option<Self> {
        let rows = &tab.rows[..tab.rows.len().min(ROWS_SAMPLED)];
        let columns: BTreeSet<_> =
            rows.iter().flat_map(|row| row.cells.iter().take(3)).map(|cell| cell.column).collect();
        let headings = rows.iter().take(HEADINGS_WITHIN).flat_map(|row| row.cells.iter().take(30));
        let headed = headings
            .filter(|cell| cell.datum.text().is_some_and(|own| own.len() < 32 && heads_accounts(own)))
            .map(|cell| cell.column);
        headed
            .take(3)
            .chain(columns.into_iter().take(5))
            .find_map(|column| Self::with_accounts(tab, column).filter(|own| own.is_plausible(rows)))
    }

    fn with_accounts(tab: &'a Tab, account: u32) -> Option<Self> {
        let is_account = |row: &Row| {
            let has_amount =
                row.cells.iter().any(|cell| cell.column != account && numbers::is_number(&cell.datum));
            has_amount
                && row
                    .get(account)
                    .is_some_and(|datum| code_in(&datum.written()).is_some_and(|code| code.len() > 1))
        };
        let names_accounts = |row: &Row| {
            row.cells.len() > 1 && row.get(account).is_some_and(|datum| heads_accounts(&datum.written()))
        };
        let header = tab.rows.iter().take(HEADINGS_WITHIN).position(names_accounts);
        let start = (header.unwrap_or(0)..tab.rows.len().min(300)).find(|at| is_account(&tab.rows[*at]))?;
        let is_wording =
            |row: &Row| row.cells.len() > 1 && !row.cells.iter().any(|cell| numbers::is_number(&cell.datum));
        let is_sides = |row: &Row| {
            row.cells.iter().filter(|cell| side_in(&words::simple(&cell.datum.written())).is_some()).count()
                > 1
        };
        let is_stages = |row: &Row| {
            row.cells.iter().any(|cell| cell.column > account && stage_in(&cell.datum.written()).is_some())
        };
        let header = header.or_else(|| (0..start).rfind(|at| is_wording(&tab.rows[*at])));
        let is_heading = |at: &usize| {
            Some(*at) == header
                || (is_wording(&tab.rows[*at]) && (is_sides(&tab.rows[*at]) || is_stages(&tab.rows[*at])))
        };
        let lines =
            header.into_iter().flat_map(|at| at.saturating_sub(1)..start.min(at + 3)).filter(is_heading);
        let mut headings: BTreeMap<u32, String> = BTreeMap::new();
        for cell in lines.flat_map(|at| tab.rows[at].cells.iter().take(60)) {
            let heading = headings.entry(cell.column).or_default();
            *heading = format!("{heading} {}", cell.datum.written()).trim().to_owned();
        }
        let terms =
            closing_terms(&headings, account, &tab.rows[start..tab.rows.len().min(start + ROWS_SAMPLED)]);
        Some(Self { tab, account, start, terms, headings })
    }

    /// The rows of a form are numbered too, but from 1 to about 150 and with their own labels.
    fn is_plausible(&self, rows: &[Row]) -> bool {
        let rows = rows.get(self.start..).unwrap_or_default();
        let codes: Vec<_> = rows
            .iter()
            .filter_map(|row| Some(code_in(&row.get(self.account)?.written())?.to_owned()))
            .collect();
        let classes: BTreeSet<_> =
            codes.iter().filter(|code| code.len() > 2).filter_map(|code| code.chars().next()).collect();
        let is_headed = self.headings.get(&self.account).is_some_and(|own| heads_accounts(own));
        let is_titled =
            || self.titles().iter().any(|own| words::mentions(&words::simple(own), &["predvah", "trial"]));
        let is_total = |text: &str| {
            vocabulary::Part::Assets
                .entries()
                .take(1)
                .any(|total| total.labels.fit(&Words::of(text)).is_some())
        };
        let is_form = || {
            self.tab
                .rows
                .iter()
                .take(self.start + 3)
                .flat_map(|row| &row.cells)
                .filter_map(|cell| cell.datum.text())
                .any(is_total)
        };
        let is_leftmost = rows.iter().all(|row| row.cells[0].column >= self.account);
        let is_charted = is_leftmost
            && classes.len() > 3
            && classes.contains(&'3')
            && classes.contains(&'4')
            && codes.is_sorted_by_key(|code| code.len() > 2 && code.starts_with(['5', '6', '7', '8', '9']));
        // A bank's export or a journal has accounts too, but also a date in every row.
        let is_date = |cell: &Cell| {
            !numbers::is_number(&cell.datum) && dates::read(&cell.datum, Some(DateOrder::Dmy)).is_ok()
        };
        let is_dated = || {
            rows.iter().take(20).filter(|row| row.cells.iter().take(30).any(is_date)).count() * 2
                > rows.len().min(20)
        };
        classes.len() > 1
            && !is_dated()
            && codes.len() * 3 > rows.len()
            && !is_form()
            && (is_headed || is_titled() || (is_charted && codes.len() > 7 && self.has_names(rows)))
    }

    /// An account's name follows its number; the label of a line comes before its amount.
    fn has_names(&self, rows: &[Row]) -> bool {
        let is_named = |row: &&Row| {
            row.cells.iter().take(2).any(|cell| cell.datum.written().contains(char::is_alphabetic))
        };
        rows.iter().filter(is_named).count() * 2 > rows.len()
    }

    /// With the columns that the user has placed.
    pub(in crate::exchange::import) fn assigned(
        tab: &'a Tab,
        assigned: &[(String, ColumnName)],
    ) -> Result<Option<Self>, Refusal> {
        let mut table = Self::find(tab);
        let last_column =
            tab.rows.iter().filter_map(|row| row.cells.last()).map(|cell| cell.column).max().unwrap_or(0);
        let mut assigned: Vec<_> =
            assigned.iter().filter(|(key, _)| LEDGER_ROLES.contains(&key.as_str())).collect();
        assigned.sort_by_key(|(key, _)| key != "account");
        for (key, name) in assigned {
            let header = tab.rows.iter().take(HEADINGS_WITHIN).find(|row| name.heading_in(row).is_some());
            let column = name
                .find(header, last_column)
                .map_err(|cause| Refusal::doubting(Doubt::Columns, cause.at(&tab.place)))?;
            let side = match key.as_str() {
                "account" => {
                    table = column.and_then(|own| Self::with_accounts(tab, own)).or(table);
                    continue;
                }
                "debit" => Side::Debit,
                "credit" => Side::Credit,
                _ => Side::Signed,
            };
            table = table.or_else(|| Self::with_accounts(tab, tab.rows.last()?.cells[0].column));
            if let Some(Self { terms, .. }) = &mut table {
                let is_pair = terms.len() <= 2 && side != Side::Signed;
                terms.retain(|(_, own)| {
                    *own != side && (column.is_none() || (is_pair && *own != Side::Signed))
                });
                terms.extend(column.map(|column| (column, side)));
            }
        }
        Ok(table)
    }

    pub(in crate::exchange::import) fn mapping(&self) -> Mapping {
        let term = |side| {
            self.terms
                .iter()
                .find(|(_, own)| *own == side)
                .map(|(column, _)| *column)
                .filter(|_| self.terms.len() <= 2)
        };
        let columns = [Some(self.account), term(Side::Signed), term(Side::Debit), term(Side::Credit)];
        let role = |(key, column): (&&str, _)| {
            Role::new((*key).to_owned(), |language| language.say(&format!("import-role-{key}")), column)
        };
        let heading = |column| self.headings.get(&column).map(String::as_str).unwrap_or_default().into();
        Mapping {
            roles: LEDGER_ROLES.iter().zip(columns).map(role).collect(),
            columns: Offer::all(&self.tab.rows[self.start..], heading),
        }
    }

    pub(super) fn check(&self) -> Result<(), Refusal> {
        let count = |side| self.terms.iter().filter(|(_, own)| *own == side).count();
        if !self.terms.is_empty() && count(Side::Debit) == count(Side::Credit) {
            return Ok(());
        }
        let names = Vec::from_iter(
            self.headings
                .iter()
                .take(20)
                .map(|(column, own)| format!("{} {own}", source::column_name(*column))),
        );
        let cause = Message::new("import-ledger-no-balance");
        let with_names = Message::new("import-with-unread")
            .nesting("cause", cause.clone())
            .with("names", names.join(", "));
        Err(Refusal::doubting(
            Doubt::Columns,
            if names.is_empty() { cause } else { with_names }.at(&self.tab.place),
        ))
    }

    pub(super) fn has_sides(&self) -> bool {
        self.terms.iter().all(|(_, side)| *side != Side::Signed)
    }

    /// The rows above the headings, each as one text, and the headings of the balance.
    pub(super) fn titles(&self) -> Vec<String> {
        let text =
            |row: &Row| Vec::from_iter(row.cells.iter().take(30).map(|cell| cell.datum.written())).join(" ");
        let is_heading = |row: &&Row| {
            row.cells.len() > 1
                && row.cells.iter().all(|cell| {
                    self.headings.get(&cell.column).is_some_and(|own| own.contains(&*cell.datum.written()))
                })
        };
        let above = self.tab.rows[..self.start].iter().filter(|row| !is_heading(row)).map(text);
        self.terms
            .last()
            .and_then(|(column, _)| self.headings.get(column).cloned())
            .into_iter()
            .chain(above)
            .collect()
    }
}

//! The user's say on which column of a file is which.

use super::source::{Datum, Row, column_name};
use super::words;
use crate::engine::Text;
use crate::text::{Language, Message, plain};

/// The keys by which the columns of a trial balance are placed.
pub(super) const LEDGER_ROLES: [&str; 4] = ["account", "balance", "debit", "credit"];

/// A column of a file, as the user points to it.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum ColumnName {
    /// Its heading, its letter, or its number from 1.
    Written(String),
    At(u32),
    /// Nothing is read for the key.
    Nothing,
}

impl ColumnName {
    pub(crate) fn of(text: &str) -> Self {
        if text.trim().is_empty() { Self::Nothing } else { Self::Written(text.trim().to_owned()) }
    }

    /// The column of `row` that has this for its heading.
    pub(super) fn heading_in(&self, row: &Row) -> Option<u32> {
        let Self::Written(name) = self else { return None };
        // A letter or a number is also what a cell of data may hold.
        if name.len() < 3
            && row
                .cells
                .iter()
                .any(|cell| cell.datum.written().starts_with(|own: char| own.is_ascii_digit() || own == '-'))
        {
            return None;
        }
        let found = |spell: fn(&str) -> String| {
            let name = Some(spell(name)).filter(|own| !own.is_empty())?;
            row.cells.iter().find(|cell| cell.datum.text().is_some_and(|text| spell(text) == name))
        };
        found(plain::fold).or_else(|| found(words::simple)).map(|cell| cell.column)
    }

    /// A heading goes before a letter, since "D" may be both.
    pub(super) fn find(&self, header: Option<&Row>, last_column: u32) -> Result<Option<u32>, Message> {
        let name = match self {
            Self::Nothing => return Ok(None),
            Self::At(column) => return Ok(Some(*column)),
            Self::Written(name) => name,
        };
        let is_position =
            |column: &u32| name.parse() == Ok(column + 1) || column_name(*column).eq_ignore_ascii_case(name);
        let found =
            header.and_then(|row| self.heading_in(row)).or_else(|| (0..=last_column).find(is_position));
        let headings = header.iter().flat_map(|row| &row.cells).filter_map(|cell| cell.datum.text());
        found.map(Some).ok_or_else(|| Message::unknown("import-no-such-column", name, headings))
    }
}

/// What the preview offers.
#[derive(Clone, Debug)]
pub(crate) struct Mapping {
    pub(crate) roles: Vec<Role>,
    pub(crate) columns: Vec<Offer>,
}

/// Something that a column can be taken for.
#[derive(Clone, Debug)]
pub(crate) struct Role {
    pub(crate) key: String,
    labels: [String; 2],
    pub(crate) column: Option<u32>,
}

impl Role {
    pub(super) fn new(key: String, label: impl Fn(Language) -> String, column: Option<u32>) -> Self {
        Self { key, labels: Language::ALL.map(label), column }
    }

    pub(crate) fn label(&self, language: Language) -> &str {
        &self.labels[language as usize]
    }
}

/// A column of the file.
#[derive(Clone, Debug)]
pub(crate) struct Offer {
    pub(crate) column: u32,
    /// Its letter and its heading.
    pub(crate) name: String,
    /// Its first values.
    pub(crate) values: Vec<Text>,
}

impl Offer {
    /// One for each column that `rows` begin with a value in.
    pub(super) fn all(rows: &[Row], heading: impl Fn(u32) -> Text) -> Vec<Self> {
        const ROWS_SAMPLED: usize = 200;
        const VALUES_SHOWN: usize = 3;
        let rows = &rows[..rows.len().min(ROWS_SAMPLED)];
        let filled: std::collections::BTreeSet<_> =
            rows.iter().flat_map(|row| &row.cells).map(|cell| cell.column).collect();
        let offer = |column| Self {
            column,
            name: format!("{} {}", column_name(column), heading(column)).trim_end().to_owned(),
            values: rows
                .iter()
                .filter_map(|row| row.get(column))
                .take(VALUES_SHOWN)
                .map(Datum::written)
                .collect(),
        };
        filled.into_iter().map(offer).collect()
    }
}

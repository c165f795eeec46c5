//! What the user may say about how files are read.

use std::collections::HashMap;

use clap::ValueEnum;

use super::mapping::ColumnName;
use super::pages::Pages;

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(crate) enum DecimalMark {
    #[value(alias = ".")]
    Point,
    #[value(alias = ",")]
    Comma,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(crate) enum DateOrder {
    Dmy,
    Mdy,
}

/// What the user says where the files leave a doubt.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Options {
    pub(crate) decimal_mark: Option<DecimalMark>,
    pub(crate) date_order: Option<DateOrder>,
    /// The sheets of a workbook to read; if empty, the contents decide.
    pub(crate) sheets: Vec<String>,
    /// The column of the file for a key of the table, whatever the headings say.
    pub(crate) columns: Vec<(String, ColumnName)>,
    /// The pages to read, by the name of a PDF; of any other, the contents decide.
    pub(crate) pages: HashMap<String, Pages>,
    /// Joins statements even if they seem to be of different firms.
    pub(crate) merges_firms: bool,
    /// Keeps the rows that the table has.
    pub(crate) adds: bool,
}

//! The two languages: labels and messages, and reading and writing numbers and dates.

mod answer;
pub(crate) mod encoding;
pub(crate) mod grid;
mod labels;
mod language;
pub(crate) mod law;
mod message;
pub(crate) mod plain;
pub(crate) mod read;
pub(crate) mod reading;
mod rounding;
pub(crate) mod working;
pub(crate) mod write;

pub(crate) use answer::Statement;
pub(crate) use labels::{Labels, Side, names_rows};
pub use language::Language;
pub(crate) use message::Message;
pub(crate) use rounding::Rounding;

//! Checks that run over the whole registry, and the tools that the panes' own tests use.
//!
//! `SHEET=loan,lease cargo test topics::tests` narrows them to some worksheets.

mod answers;
mod cases;
mod doubts;
mod labels;
mod replay;
mod robustness;
mod rows;
mod samples;
mod working;

pub(crate) use doubts::doubts;
pub(crate) use samples::{Dice, assert_close, calc, samples};

use crate::engine::Sheet;
pub(crate) use crate::session::written::example;

pub(crate) fn sheets_under_test() -> impl Iterator<Item = &'static Sheet> {
    let only = std::env::var("SHEET").ok();
    super::sheets()
        .filter(move |sheet| only.as_ref().is_none_or(|ids| ids.split(',').any(|id| id == sheet.id)))
}

/// Fails with all complaints at once, which is quicker to mend than one at a time.
pub(crate) fn assert_none(complaints: &[String]) {
    assert!(
        complaints.is_empty(),
        "{} complaints:\n{}",
        complaints.len(),
        complaints[..complaints.len().min(40)].join("\n")
    );
}

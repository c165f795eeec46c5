//! The defined names of single inputs and results: `in.PAGE.KEY` and `out.PAGE.KEY`.

use std::collections::HashSet;

use super::cells::{Cells, Shown};
use crate::exchange::paper::workbook::layout::Spot;
use crate::session::links;
use crate::text::Side;

const LONGEST: usize = 250;

pub(super) fn of(cells: &Cells<'_>) -> Vec<(String, Spot)> {
    let key = |shown: &Shown<'_>| {
        let path = shown.address.path;
        let named = || {
            links::defined_names(cells.page(shown.page))
                .find(|(_, own)| *own == path && shown.address.side == Side::Input)
        };
        if path.cell.is_none() && path.item.is_none() {
            Some(path.key)
        } else {
            named().map(|(name, _)| name)
        }
    };
    let mut taken = HashSet::new();
    let name = |shown: &Shown<'_>| {
        let side = if shown.address.side == Side::Input { "in" } else { "out" };
        let stem = format!("{side}.{}.{}", allowed(&shown.address.page), allowed(key(shown)?));
        let stem: String = stem.chars().take(LONGEST).collect();
        // Excel ignores the case of a name.
        let numbered = (2..).map(|number| format!("{stem}_{number}"));
        let free =
            [stem.clone()].into_iter().chain(numbered).find(|name| taken.insert(name.to_lowercase()))?;
        Some((free, shown.placed.spot))
    };
    cells.shown.iter().filter_map(name).collect()
}

fn allowed(text: &str) -> String {
    let is_allowed =
        |letter: char| letter.is_ascii_digit() || (letter.is_alphabetic() && letter.len_utf16() == 1);
    text.chars().map(|letter| if is_allowed(letter) { letter } else { '_' }).collect()
}

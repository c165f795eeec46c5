//! What the headings of a trial balance say: which columns make up the closing balance.

use std::collections::{BTreeMap, BTreeSet};

use crate::exchange::import::source::Row;
use crate::exchange::import::statutory::when;
use crate::exchange::import::{numbers, words};

const ACCOUNTS: [&str; 10] =
    ["ucet", "uctu", "su", "au", "konto", "account", "acc", "synteticky", "syntetika", "synt"];
const DEBITS: [&str; 6] = ["md", "dati", "debet", "debit", "dr", "vrub"];
const CREDITS: [&str; 6] = ["d", "dal", "kredit", "credit", "cr", "prospech"];

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Stage {
    Opening,
    Turnover,
    /// From the start of the year, where a month's stands beside it.
    WholeTurnover,
    Unnamed,
    Closing,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Side {
    Debit,
    Credit,
    /// A debit balance is positive.
    Signed,
}

pub(super) fn side_in(simple: &str) -> Option<Side> {
    let has = |names: &[&str]| simple.split(' ').any(|word| names.contains(&word));
    (has(&DEBITS) != has(&CREDITS)).then_some(if has(&DEBITS) { Side::Debit } else { Side::Credit })
}

pub(super) fn stage_in(text: &str) -> Option<Stage> {
    let simple = words::simple(text);
    let (says, has) =
        (|stems: &[&str]| words::mentions(&simple, stems), |name| simple.split(' ').any(|word| word == name));
    let is_first_day = when::is_first_day(text);
    match () {
        () if says(&["obrat", "turnover", "movement", "pohyb", "zmena"]) => {
            Some(if says(&["celk", "kumul", "rocn", "pocatku", "ytd"]) {
                Stage::WholeTurnover
            } else {
                Stage::Turnover
            })
        }
        () if says(&["poc", "opening", "initial", "minul", "predchoz"])
            || has("ps")
            || has("pz")
            || is_first_day =>
        {
            Some(Stage::Opening)
        }
        () if says(&["kon", "closing", "ending", "final"]) || has("ks") || has("kz") => Some(Stage::Closing),
        () => says(&["zust", "saldo", "stav", "balance"]).then_some(Stage::Unnamed),
    }
}

pub(super) fn heads_accounts(text: &str) -> bool {
    let simple = words::simple(text);
    simple.len() < 32
        && simple.split(' ').any(|word| ACCOUNTS.contains(&word))
        && !simple.starts_with("nazev")
}

/// Empty if the headings do not tell.
pub(super) fn closing_terms(
    headings: &BTreeMap<u32, String>,
    account: u32,
    rows: &[Row],
) -> Vec<(u32, Side)> {
    let rows = || rows.iter();
    let has_numbers = |column: u32| rows().filter_map(|row| row.get(column)).any(numbers::is_number);
    let (mut columns, mut spanning) = (Vec::new(), None);
    for (column, heading) in headings.iter().filter(|(column, _)| **column != account) {
        let side = side_in(&words::simple(heading));
        // A heading over both sides stands above the first of them.
        let stage = stage_in(heading).or(spanning.filter(|_| side == Some(Side::Credit)));
        spanning = stage.filter(|_| side == Some(Side::Debit));
        match (stage, side) {
            (_, Some(side)) => columns.push((stage.unwrap_or(Stage::Unnamed), *column, side)),
            (Some(stage), None) if has_numbers(*column) => columns.push((stage, *column, Side::Signed)),
            _ => {}
        }
    }
    // In print it may stand above the second.
    for at in 1..columns.len() {
        if (columns[at - 1].2, columns[at].2) == (Side::Debit, Side::Credit)
            && headings.get(&columns[at - 1].1).and_then(|own| stage_in(own)).is_none()
        {
            columns[at - 1].0 = columns[at].0;
        }
    }
    let terms = |stage: Stage| -> Option<Vec<(u32, Side)>> {
        let last =
            |side| columns.iter().rfind(|own| own.0 == stage && own.2 == side).map(|own| (own.1, side));
        let pair = last(Side::Debit).zip(last(Side::Credit));
        match (pair, last(Side::Signed)) {
            (Some((debit, credit)), signed)
                if signed.is_none_or(|own| own.0 < debit.0 || stage != Stage::Unnamed) =>
            {
                Some(vec![debit, credit])
            }
            (_, signed) => signed.map(|own| vec![own]),
        }
    };
    let is_bare = |(column, _): &(u32, Side)| headings.get(column).and_then(|own| stage_in(own)).is_none();
    let opening = terms(Stage::Opening);
    // Beside an opening balance, a bare "MD" and "D" are the turnover.
    let unnamed = terms(Stage::Unnamed).map(|own| {
        if own.iter().all(is_bare) { [opening.clone().unwrap_or_default(), own].concat() } else { own }
    });
    let summed =
        || Some([opening.clone()?, terms(Stage::WholeTurnover).or_else(|| terms(Stage::Turnover))?].concat());
    let only = || {
        let filled: BTreeSet<_> = rows()
            .flat_map(|row| &row.cells)
            .map(|cell| cell.column)
            .filter(|own| *own > account)
            .take(2_000)
            .collect();
        let [only] = *Vec::from_iter(filled.into_iter().filter(|own| has_numbers(*own))) else {
            return None;
        };
        columns.is_empty().then(|| vec![(only, Side::Signed)])
    };
    terms(Stage::Closing).or(unnamed).or_else(summed).or_else(only).unwrap_or_default()
}

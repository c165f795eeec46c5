//! The words of banks' exports, from `assets/bank-headings.ron`, and the tables that take such movements.

use std::collections::HashMap;
use std::sync::LazyLock;

use rust_decimal::Decimal;

use serde::Deserialize;

use crate::engine::{Field, Kind};

pub(super) const AMOUNT: &str = "amount";
pub(super) const RECEIPT: &str = "receipt";
pub(super) const PAYMENT: &str = "payment";

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Wording {
    /// By the key of a column.
    pub(super) headings: HashMap<String, Vec<String>>,
    pub(super) currency: Vec<String>,
    pub(super) incoming: Vec<String>,
    pub(super) outgoing: Vec<String>,
    pub(super) balances: Vec<String>,
}

pub(super) static WORDING: LazyLock<Wording> = LazyLock::new(|| crate::assets::parsed("bank-headings.ron"));

/// How a table of dated payments holds their direction.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Movements {
    Signed,
    ReceiptsAndPayments,
}

impl Movements {
    pub(super) fn of(table: &Field) -> Option<Self> {
        let has = |key, kind| Field::find(&table.columns, key).is_some_and(|column| column.kind == kind);
        let is_signed =
            Field::find(&table.columns, AMOUNT).is_some_and(|column| column.admits(-Decimal::ONE));
        match () {
            () if !has("date", Kind::Date) => None,
            () if has(AMOUNT, Kind::Money) && is_signed => Some(Self::Signed),
            () => {
                (has(RECEIPT, Kind::Money) && has(PAYMENT, Kind::Money)).then_some(Self::ReceiptsAndPayments)
            }
        }
    }

    /// The columns of the other way to write movements, which a file may have instead.
    pub(super) fn stand_ins(self) -> &'static [Field] {
        static FIELDS: LazyLock<[Field; 3]> = LazyLock::new(|| {
            [AMOUNT, RECEIPT, PAYMENT].map(|key| Field { key, optional: true, ..Field::new(Kind::Money) })
        });
        if self == Self::Signed { &FIELDS[1..] } else { &FIELDS[..1] }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::exchange::import::words;

    #[test]
    fn the_headings_are_of_real_columns_and_spelt_as_they_are_looked_up() {
        let tables = crate::topics::sheets().flat_map(|sheet| sheet.inputs());
        let movements: Vec<_> = tables.filter(|table| Movements::of(table).is_some()).collect();
        for key in WORDING.headings.keys() {
            assert!(movements.iter().any(|table| Field::find(&table.columns, key).is_some()), "{key}");
        }
        let Wording { headings, currency, incoming, outgoing, balances } = &*WORDING;
        for text in headings.values().chain([currency, incoming, outgoing, balances]).flatten() {
            assert_eq!(*text, words::simple(text));
        }
    }
}

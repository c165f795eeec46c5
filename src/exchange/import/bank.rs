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

pub(super) static WORDING: LazyLock<Wording> = LazyLock::new(|| {
    ron::from_str(&crate::assets::text("bank-headings.ron").unwrap_or_default()).unwrap_or_default()
});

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

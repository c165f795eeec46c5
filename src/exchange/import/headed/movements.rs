//! The movements of a bank account. Their direction is a sign, one of two columns, or a word beside the amount.

use rust_decimal::Decimal;

use super::Layout;
use crate::exchange::import::bank::{AMOUNT, Movements, PAYMENT, RECEIPT, WORDING};
use crate::exchange::import::record::Record;
use crate::exchange::import::report::{Log, Refusal};
use crate::exchange::import::source::{Datum, Row};
use crate::exchange::import::words;
use crate::text::Message;

const ROWS_SAMPLED: usize = 200;

/// The columns of a bank's export that no lane reads, but that say what the amounts mean.
#[derive(Clone, Copy)]
pub(super) struct Bank {
    movements: Movements,
    pub(super) direction: Option<u32>,
    pub(super) currency: Option<u32>,
}

fn is_outgoing(datum: &Datum) -> Option<bool> {
    let text = datum.text()?;
    let word = words::simple(text);
    match () {
        () if ["-", "−"].contains(&text) || WORDING.outgoing.contains(&word) => Some(true),
        () => (text == "+" || WORDING.incoming.contains(&word)).then_some(false),
    }
}

impl Layout<'_> {
    pub(super) fn bank(&self, rows: &[&Row]) -> Option<Bank> {
        let movements = Movements::of(self.headings.target.field)?;
        let sample = &rows[..rows.len().min(ROWS_SAMPLED)];
        let cells = sample.first().into_iter().copied().chain(self.header_row()).flat_map(|row| &row.cells);
        let others: Vec<_> =
            cells.map(|cell| cell.column).filter(|own| self.lane_at(*own).is_none()).collect();
        // A dash is also what stands in a column that has nothing to say.
        let is_telling =
            |column: &u32| sample.iter().filter_map(|row| row.get(*column)?.text()).any(|own| own != "-");
        let directed = |column: u32| sample.iter().filter_map(|row| is_outgoing(row.get(column)?)).count();
        let candidates =
            others.iter().copied().filter(is_telling).filter(|own| directed(*own) * 2 > sample.len());
        let headed =
            |name: &String| others.iter().copied().find(|own| words::simple(&self.heading(*own)) == *name);
        Some(Bank {
            movements,
            direction: candidates
                .max_by_key(|own| directed(*own))
                .filter(|_| self.column_of(AMOUNT).is_some()),
            currency: WORDING.currency.iter().find_map(headed),
        })
    }

    /// The balance that a bank prints before or after the movements.
    pub(super) fn is_balance(&self, row: &Row) -> bool {
        let names_balance = |text: &str| text.len() < 32 && WORDING.balances.contains(&words::bare(text));
        self.headings.target.is_movements()
            && row.cells.iter().filter_map(|cell| cell.datum.text()).any(names_balance)
    }

    /// Puts the amounts of `records`, which were read from `rows`, as the table holds them.
    pub(super) fn settle_movements(
        &self,
        bank: Bank,
        rows: &[&Row],
        records: &mut [Record],
        log: &mut Log,
    ) -> Result<(), Refusal> {
        self.check_currency(bank, rows)?;
        let has = |records: &[Record], key, is_wanted: fn(&Decimal) -> bool| {
            records
                .iter()
                .filter_map(|record| record.number(key))
                .any(|own| !own.is_zero() && is_wanted(&own))
        };
        let turn = |record: &mut Record, key| {
            if record.number(key).is_some_and(|own| !own.is_zero()) {
                let amount = record.take(key);
                record.put(key, amount.map(|own| -own));
            }
        };
        if let Some(column) = bank.direction.filter(|_| !has(records, AMOUNT, Decimal::is_sign_negative)) {
            for (row, record) in rows.iter().zip(records.iter_mut()) {
                let text = row.get(column).map(Datum::written).unwrap_or_default();
                let unknown =
                    || self.at(row, column, Message::new("import-no-direction").quoting("text", &text));
                if row.get(column).and_then(is_outgoing).ok_or_else(unknown)? {
                    turn(record, AMOUNT);
                }
            }
            let place = self.header_row().or(rows.first().copied());
            place
                .into_iter()
                .for_each(|row| log.note(self.at(row, column, Message::new("import-direction"))));
        }
        // Some banks give the column of debits a minus as well.
        if !has(records, PAYMENT, Decimal::is_sign_positive) {
            records.iter_mut().for_each(|record| turn(record, PAYMENT));
        }
        if self.columns.matches.iter().any(|own| self.headings.is_stand_in(own.lane)) {
            records.iter_mut().for_each(|record| convert(record, bank.movements));
        }
        Ok(())
    }

    fn check_currency(&self, bank: Bank, rows: &[&Row]) -> Result<(), Message> {
        // Beside "Amount CZK", the currency is that of the original payment.
        let heading = words::simple(&self.column_of(AMOUNT).map(|own| self.heading(own)).unwrap_or_default());
        let is_converted = words::mentions(&heading, &["czk", "kc", "eur", "usd", "uctu", "account"]);
        let Some(column) = bank.currency.filter(|_| !is_converted) else { return Ok(()) };
        let name = |text: &str| words::simple(text).replace("kc", "czk");
        let mut named = rows.iter().filter_map(|row| Some((*row, row.get(column)?.text()?)));
        let Some((_, first)) = named.next() else { return Ok(()) };
        match named.find(|(_, other)| *other != first && name(other) != name(first)) {
            Some((row, other)) => Err(self.at(
                row,
                column,
                Message::new("import-currencies").quoting("one", first).quoting("other", other),
            )),
            None => Ok(()),
        }
    }
}

fn convert(record: &mut Record, movements: Movements) {
    if movements == Movements::Signed {
        let (receipt, payment) = (record.take(RECEIPT), record.take(PAYMENT));
        let net = receipt.unwrap_or_default().saturating_sub(payment.unwrap_or_default());
        record.put(AMOUNT, receipt.or(payment).map(|_| net));
    } else if let Some(amount) = record.take(AMOUNT) {
        record.put(if amount.is_sign_negative() { PAYMENT } else { RECEIPT }, Some(amount.abs()));
    }
}

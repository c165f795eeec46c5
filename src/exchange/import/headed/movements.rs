//! The movements of a bank account. Their direction is a sign, one of two columns, or a word beside the amount.

use rust_decimal::Decimal;

use super::Layout;
use crate::exchange::import::bank::{AMOUNT, Movements, PAYMENT, RECEIPT, WORDING};
use crate::exchange::import::record::Record;
use crate::exchange::import::report::{Log, Refusal};
use crate::exchange::import::source::{Datum, Row};
use crate::exchange::import::words::{self, CROWNS};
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

/// `Kč`, `€`, or any code of three letters.
fn currency_code(text: &str) -> Option<String> {
    let word = words::simple(text);
    let is_code = word.len() == 3 && word.chars().all(|own| own.is_ascii_alphabetic());
    words::currency_in(text).map(str::to_owned).or_else(|| is_code.then(|| word.to_uppercase()))
}

/// From a line about the account: `currency;EUR`, or `Měna účtu: EUR` in one cell.
fn stated_currency(row: &Row) -> Option<(&Row, u32, String)> {
    row.cells.iter().enumerate().find_map(|(position, cell)| {
        let text = cell.datum.text()?;
        let (label, rest) = text.split_once(':').unwrap_or((text, ""));
        if !WORDING.currency.contains(&words::simple(label)) {
            return None;
        }
        let (cell, text) = match rest.trim() {
            "" => row.cells.get(position + 1).and_then(|next| Some((next, next.datum.text()?)))?,
            rest => (cell, rest),
        };
        Some((row, cell.column, currency_code(text)?))
    })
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
        self.note_currency(bank, rows, log)?;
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

    /// Beside "Amount CZK", the currency is that of the original payment, unless it is called the account's.
    fn currency_column(&self, bank: Bank) -> Option<u32> {
        let mentions =
            |column: u32, stems: &[&str]| words::mentions(&words::simple(&self.heading(column)), stems);
        let is_converted = self
            .column_of(AMOUNT)
            .is_some_and(|own| mentions(own, &["czk", "kc", "eur", "usd", "uctu", "account"]));
        bank.currency.filter(|own| !is_converted || mentions(*own, &["uctu", "account"]))
    }

    /// The heading of the amounts decides; without it, a foreign currency in the column or above the table.
    fn named_currency<'a>(&'a self, bank: Bank, rows: &[&'a Row]) -> Option<(&'a Row, u32, String)> {
        let in_heading = [AMOUNT, RECEIPT, PAYMENT].into_iter().find_map(|key| {
            let column = self.column_of(key)?;
            Some((self.header_row()?, column, words::currency_in(&self.heading(column))?.to_owned()))
        });
        let in_column = self.currency_column(bank).and_then(|column| {
            rows.iter().find_map(|row| Some((*row, column, currency_code(row.get(column)?.text()?)?)))
        });
        let above = self.rows[..self.header.unwrap_or(0)].iter().find_map(stated_currency);
        in_heading.or(in_column.into_iter().chain(above).min_by_key(|(.., code)| code == CROWNS))
    }

    fn note_currency(&self, bank: Bank, rows: &[&Row], log: &mut Log) -> Result<(), Message> {
        let Some((row, column, code)) = self.named_currency(bank, rows) else { return Ok(()) };
        match &log.currency {
            Some(first) if *first != code => {
                let message = Message::new("import-currencies").quoting("one", first).quoting("other", &code);
                return Err(self.at(row, column, message));
            }
            None if code != CROWNS => log.note(self.at(
                row,
                column,
                Message::new("import-foreign-account").quoting("currency", &code),
            )),
            _ => {}
        }
        log.currency = Some(code);
        Ok(())
    }

    fn check_currency(&self, bank: Bank, rows: &[&Row]) -> Result<(), Message> {
        let Some(column) = self.currency_column(bank) else { return Ok(()) };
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

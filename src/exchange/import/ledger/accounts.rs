//! The accounts of a trial balance with their closing balances, less the rows that only sum others.

use rust_decimal::Decimal;

use super::chart::CHART;
use super::headings::{Side, side_in};
use super::table::{Table, code_in};
use crate::engine::{Kind, Text};
use crate::exchange::import::numbers::{self, Numbers};
use crate::exchange::import::options::Options;
use crate::exchange::import::report::Refusal;
use crate::exchange::import::source::{Datum, Row};
use crate::exchange::import::statutory::is_cost;
use crate::exchange::import::vocabulary::{Layout, Part};
use crate::exchange::import::words;
use crate::text::plain;

const TOTALS: [&str; 6] = ["celkem", "soucet", "mezisoucet", "total", "subtotal", "suma"];
const MOST_ANALYTIC: usize = 5_000;
/// So many accounts that may have either side are tried in every way.
const MOST_TRIED: usize = 10;

pub(super) struct Account {
    /// Digits only, three at least.
    pub(super) code: String,
    /// With its name.
    pub(super) text: Text,
    /// A debit is positive.
    pub(super) balance: Decimal,
    pub(super) row: u32,
    /// Its name says that it is a sum.
    is_total: bool,
}

impl Account {
    pub(super) fn synthetic(&self) -> &str {
        self.code.get(..3).unwrap_or(&self.code)
    }
}

pub(super) fn read(table: &Table<'_>, options: &Options) -> Result<Vec<Account>, Refusal> {
    table.check()?;
    let cells = |row: &'_ Row| {
        Vec::from_iter(
            table.terms.iter().filter_map(|(column, side)| Some((*column, *side, row.get(*column)?.clone()))),
        )
    };
    let is_amounts = |row: &Row| {
        row.cells.iter().any(|cell| cell.column != table.account && numbers::is_number(&cell.datum))
    };
    let coded = |row: &Row| {
        Some(code_in(&row.get(table.account)?.written())?.to_owned())
            .filter(|code| code.matches('.').count() < 2 || code.find('.') == Some(3))
    };
    let rows: Vec<_> = table.tab.rows[table.start..]
        .iter()
        .filter(|row| is_amounts(row) || !cells(row).is_empty())
        .filter_map(|row| Some((row, coded(row)?)))
        .collect();
    let all = rows.iter().flat_map(|(row, _)| table.terms.iter().filter_map(|(column, _)| row.get(*column)));
    let numbers =
        Numbers::settle(all.map(|datum| (datum, Kind::Money)), table.tab.separator, options.decimal_mark);
    let analytic = table
        .headings
        .get(&(table.account + 1))
        .is_some_and(|own| words::mentions(&words::simple(own), &["au", "anal"]));
    let codes = with_zeros(&Vec::from_iter(rows.iter().map(|(_, code)| code.as_str())));
    let mut accounts = Vec::new();
    for ((row, _), mut code) in rows.iter().zip(codes).filter(|(_, code)| code.len() > 2) {
        let mut balance = Decimal::ZERO;
        for (column, side, datum) in cells(row) {
            let amount = numbers
                .amount(&datum)
                .map_err(|refusal| refusal.at(table.tab, (row.index, column)))?
                .unwrap_or_default();
            // A balance without a sign may have its side in the next cell.
            let beside = || {
                row.get(column + 1)
                    .and_then(Datum::text)
                    .filter(|own| own.len() < 8)
                    .and_then(|own| side_in(&words::simple(own)))
            };
            let is_credit = side == Side::Credit
                || (side == Side::Signed && amount.is_sign_positive() && beside() == Some(Side::Credit));
            balance = balance.saturating_add(if is_credit { -amount } else { amount });
        }
        code.extend(
            row.get(table.account + 1)
                .filter(|_| analytic)
                .map(Datum::written)
                .unwrap_or_default()
                .chars()
                .filter(char::is_ascii_digit),
        );
        let own = row.get(table.account).map(Datum::written).unwrap_or_default();
        let name = row
            .cells
            .iter()
            .filter(|cell| cell.column != table.account)
            .filter_map(|cell| cell.datum.text())
            .find(|own| own.contains(char::is_alphabetic) && own.len() > 3);
        let text = format!("{own} {}", name.unwrap_or_default());
        let is_total = own.contains(['*', 'x', 'X']) && !own.contains(' ')
            || words::simple(&text).split(' ').any(|word| TOTALS.contains(&word));
        accounts.push(Account {
            code,
            text: plain::clip(text.trim(), 60).into(),
            balance,
            row: row.index,
            is_total,
        });
    }
    turn_negative_credits(table, &rows, &numbers, &mut accounts);
    Ok(without_subtotals(accounts))
}

/// Some programs give the column of credits a minus as well.
fn turn_negative_credits(
    table: &Table<'_>,
    rows: &[(&Row, String)],
    numbers: &Numbers,
    accounts: &mut [Account],
) {
    let [_, (column, Side::Credit)] = table.terms[..] else { return };
    let credit = |row: &Row| numbers.amount(row.get(column)?).ok().flatten();
    if rows.iter().filter_map(|(row, _)| credit(row)).all(|own| own <= Decimal::ZERO) {
        for account in accounts {
            let row = rows.binary_search_by_key(&account.row, |(row, _)| row.index).ok();
            let credit = row.and_then(|at| credit(rows[at].0)).unwrap_or_default();
            account.balance = account.balance.saturating_add(credit).saturating_add(credit);
        }
    }
}

/// The digits of each code. A spreadsheet makes 22 of 022, which must not be taken for the group 22.
fn with_zeros(codes: &[&str]) -> Vec<String> {
    let head = |code: &str| code.bytes().take_while(u8::is_ascii_digit).count();
    let has_zeros = codes.iter().any(|code| code.starts_with('0') && head(code) > 2);
    let longest = codes.iter().map(|code| head(code)).max().unwrap_or(0);
    let is_usual = codes.iter().any(|own| head(own) + 1 == longest && own.starts_with('3'));
    let restored = |(position, code): (usize, &&str)| {
        let near = [position.wrapping_sub(1), position + 1].map(|at| codes.get(at));
        let is_group = near
            .into_iter()
            .flatten()
            .any(|other| other.starts_with(*code) && [3, longest].contains(&head(other)));
        let is_short =
            (head(code) == 2 && !is_group) || (head(code) > 3 && head(code) + 1 == longest && !is_usual);
        let zero = if is_short && !has_zeros { "0" } else { "" };
        zero.chars().chain(code.chars().filter(char::is_ascii_digit)).collect()
    };
    codes.iter().enumerate().map(restored).collect()
}

/// A row is a subtotal if there are accounts under it, and it says so or has their sum.
fn without_subtotals(mut accounts: Vec<Account>) -> Vec<Account> {
    accounts.sort_by(|one, other| (&one.code, !one.is_total).cmp(&(&other.code, !other.is_total)));
    let mut kept: Vec<Account> = Vec::new();
    for account in accounts.into_iter().rev() {
        let stem = &account.code[..account.code.trim_end_matches('0').len().max(3)];
        let below = || {
            kept.iter()
                .rev()
                .take_while(|own| own.code.starts_with(stem))
                .take(if stem == account.code || account.code.ends_with("00") { MOST_ANALYTIC } else { 0 })
        };
        let is_sum = || {
            below().any(|own| own.code != account.code || account.code.len() == 3)
                && below().map(|own| own.balance).fold(Decimal::ZERO, Decimal::saturating_add)
                    == account.balance
        };
        let is_repeat = kept.last().is_some_and(|own| own.code == account.code)
            && account.code.len() > 3
            && !account.is_total;
        if is_repeat || below().next().is_none() || !(account.is_total || is_sum()) {
            kept.push(account);
        }
    }
    kept.sort_by_key(|own| own.row);
    kept
}

/// Where one column holds the balances and they do not cancel out, each may be on its account's usual side.
pub(super) fn give_sides(accounts: &mut [Account]) -> bool {
    let sum =
        |balances: &mut dyn Iterator<Item = Decimal>| balances.fold(Decimal::ZERO, Decimal::saturating_add);
    let is_credit = |account: &Account| {
        // The usual side of such an account is that of its group.
        let side = if account.code.starts_with('2') { Decimal::ONE } else { Decimal::NEGATIVE_ONE };
        let found = CHART.place(&account.code, side);
        let is_credit = found.is_some_and(|own| {
            own.row.0 == Part::Capital || (own.row.0 == Part::Income && !is_cost(own.row.1, Layout::New))
        });
        is_credit != CHART.is_contra(&account.code)
    };
    let is_sure = |own: &&Account| own.code.starts_with(['4', '6']) || own.code.starts_with("32");
    if sum(&mut accounts.iter().filter(is_sure).map(|own| own.balance)) <= Decimal::ZERO {
        return false;
    }
    if sum(&mut accounts.iter().map(|own| own.balance)).is_zero() {
        // Then it is the credits that are positive, unless the firm's losses have eaten its capital.
        let is_reversed = sum(&mut accounts
            .iter()
            .filter(|own| own.code.starts_with(['0', '1', '5']))
            .map(|own| own.balance))
            < Decimal::ZERO;
        accounts.iter_mut().filter(|_| is_reversed).for_each(|own| own.balance = -own.balance);
        return is_reversed;
    }
    for account in accounts
        .iter_mut()
        .filter(|own| is_credit(own) && !(CHART.is_contra(&own.code) && own.balance.is_sign_negative()))
    {
        account.balance = -account.balance;
    }
    let excess = sum(&mut accounts.iter().map(|own| own.balance));
    let is_either = |at: &usize| {
        !accounts[*at].balance.is_zero()
            && CHART.place(&accounts[*at].code, accounts[*at].balance).is_some_and(|own| own.is_by_side)
    };
    let either: Vec<_> = (0..accounts.len()).filter(is_either).take(MOST_TRIED).collect();
    let chosen =
        |set: usize| either.iter().enumerate().filter(move |(bit, _)| set >> bit & 1 == 1).map(|(_, at)| *at);
    let cancels = |set: &usize| {
        sum(&mut chosen(*set).map(|at| accounts[at].balance)).saturating_mul(Decimal::TWO) == excess
    };
    if let Some(set) = (0..1 << either.len()).find(cancels) {
        chosen(set).for_each(|at| accounts[at].balance = -accounts[at].balance);
    }
    true
}

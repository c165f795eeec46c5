//! Makes statements of a trial balance (obratová předvaha), by the chart of accounts in `accounts.ron`.

mod accounts;
mod chart;
mod headings;
mod table;

use std::collections::{BTreeMap, BTreeSet, HashMap};

use rust_decimal::Decimal;

use self::accounts::Account;
use self::chart::CHART;
pub(super) use self::table::Table;
use super::options::Options;
use super::report::{Log, Refusal};
use super::statutory::when::{self, When};
use super::statutory::{Amounts, Forms, Reading, Unit, is_cost, with_amount};
use super::vocabulary::{Item, Layout, Part};
use super::words;
use crate::text::Message;

const MOST_LISTED: usize = 12;

pub(super) fn read(
    table: &Table<'_>,
    options: &Options,
    forms: &mut Forms,
    log: &mut Log,
) -> Result<(), Refusal> {
    let place = &table.tab.place;
    let mut accounts = accounts::read(table, options)?;
    let mut note = |message: Message| log.note(message.at(place));
    let closing =
        accounts.extract_if(.., |own| CHART.is_outside(&own.code)).filter(|own| !own.balance.is_zero());
    let outside: Vec<_> = closing.collect();
    if accounts.iter().all(|own| own.balance.is_zero()) {
        return Err(Message::new("import-no-amounts").at(place).into());
    }
    if !table.has_sides() && accounts::give_sides(&mut accounts) {
        note(Message::new("import-ledger-unsigned"));
    }
    note(balance_of(&accounts));
    let (mut sums, mut origins) = (HashMap::new(), Vec::new());
    let mut doubts: BTreeMap<&str, BTreeSet<&str>> = BTreeMap::new();
    doubts.extend(
        (!outside.is_empty())
            .then(|| ("import-ledger-outside", outside.iter().map(Account::synthetic).collect())),
    );
    let mut unmapped = Vec::new();
    for account in accounts.iter().filter(|own| !own.balance.is_zero()) {
        let Some(found) = CHART.place(&account.code, account.balance) else {
            unmapped.push(account);
            continue;
        };
        found.doubts().for_each(|id| _ = doubts.entry(id).or_default().insert(account.synthetic()));
        for row in CHART.with_totals(found.row) {
            let sum: &mut Decimal = sums.entry(row).or_default();
            *sum = sum.saturating_add(account.balance);
        }
        let (part, item) = found.row;
        origins.extend(
            part.entries().find(|own| own.item == item).map(|entry| (account.text.clone(), entry.path())),
        );
    }
    for (id, codes) in doubts {
        let listed = Vec::from_iter(codes.iter().copied().take(MOST_LISTED)).join(", ");
        note(Message::new(id).with("accounts", listed + if codes.len() > MOST_LISTED { ", …" } else { "" }));
    }
    let (when, unit) = particulars(table, &accounts, &mut note);
    for account in unmapped {
        let message = Message::new("import-ledger-unmapped").quoting("text", &account.text);
        log.note(table.tab.at(account.row, table.account, with_amount(message, "amount", account.balance)));
    }
    origins.into_iter().for_each(|(text, path)| log.place(text, path));
    for part in Part::ALL {
        let mut amounts = Amounts::default();
        for ((_, item), debit) in sums.iter().filter(|((own, _), _)| *own == part) {
            let is_debit = part == Part::Assets || (part == Part::Income && is_cost(*item, Layout::New));
            amounts.set(*item, Some(if is_debit || debit.is_zero() { *debit } else { -*debit }));
        }
        // Allowances alone must not pass for depreciation.
        if amounts.get(Item::Adjustments).is_some() && amounts.get(Item::Depreciation).is_none() {
            amounts.set(Item::Depreciation, Some(Decimal::ZERO));
        }
        let reading = Reading {
            part,
            layout: Layout::New,
            periods: vec![(when.clone(), amounts)],
            unit: unit.clone(),
            place: place.clone(),
            is_itemised: true,
        };
        forms.take(reading, |_, message| message.with("text", "Σ").at(place), log);
    }
    Ok(())
}

fn balance_of(accounts: &[Account]) -> Message {
    let side = |is_debit: bool| {
        let balances =
            accounts.iter().map(|own| own.balance).filter(|own| own.is_sign_positive() == is_debit);
        balances.fold(Decimal::ZERO, Decimal::saturating_add).abs()
    };
    let (debits, credits) = (side(true), side(false));
    let message =
        Message::new(if debits == credits { "import-ledger-balanced" } else { "import-ledger-unbalanced" });
    let message = with_amount(with_amount(message, "debits", debits), "credits", credits);
    with_amount(message, "difference", (debits - credits).abs())
}

/// The period and the unit, from the titles and the headings.
fn particulars(table: &Table<'_>, accounts: &[Account], note: &mut impl FnMut(Message)) -> (When, Unit) {
    let titles = table.titles();
    let dated = titles.iter().filter_map(|text| when::dating(text)).rev().max_by_key(|own| own.certainty);
    let dated =
        dated.or_else(|| when::dating(&table.tab.place.replace('_', " ")).map(when::Dating::presumed));
    if let Some(dated) = dated.filter(|own| own.certainty != when::Certainty::Stated) {
        note(Message::new("import-year-presumed").with("year", dated.year));
    }
    if titles.iter().filter_map(|text| when::dating(text)?.month).max().is_some_and(|month| month < 12) {
        note(Message::new("import-ledger-interim"));
    }
    let tens = titles.iter().filter_map(|text| words::unit_in(&words::simple(text))).max();
    // Nobody keeps hundredths of thousands.
    let has_hellers = accounts.iter().any(|own| !own.balance.is_integer());
    let currency = titles.iter().find_map(|text| words::currency_in(text));
    let unit = Unit { tens: tens.or(has_hellers.then_some(0)), currency: currency.map(str::to_owned) };
    (When::Current.dated(dated.map(|own| own.year)), unit)
}

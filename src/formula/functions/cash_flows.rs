//! The value and the rate of return of a series of cash flows.

use super::{ANY_NUMBER, Call, Function};
use crate::engine::discounting::{DailyDiscount, present_values};
use crate::engine::interest::present_value;
use crate::engine::irr::Series;
use crate::engine::{Num, calendar};
use crate::formula::Datum;
use crate::text::Message;

const DAYS_A_YEAR: i64 = 365;

pub(super) static FUNCTIONS: [Function; 5] = [
    Function::new("NPV", "ČISTÁ.SOUČHODNOTA", (2, ANY_NUMBER), net_present_value),
    Function::new("IRR", "MÍRA.VÝNOSNOSTI", (1, 2), |call| {
        call.chosen_root(Series::periodic(&call.list(0)?).and_then(|series| series.rates_however_far()), 1)
    }),
    Function::new("MIRR", "MOD.MÍRA.VÝNOSNOSTI", (3, 3), modified_rate),
    Function::new("XNPV", "XNPV", (3, 3), dated_present_value),
    Function::new("XIRR", "XIRR", (2, 3), |call| {
        let series = Series::dated(dated_flows(call, 0)?, DAYS_A_YEAR);
        call.chosen_root(series.and_then(|series| series.rates_however_far()), 2)
    }),
];

/// As in a spreadsheet, the first flow is a whole period away.
fn net_present_value(call: &Call<'_>) -> Result<Datum, Message> {
    let flows = [vec![Num::ZERO], call.rest(1)?].concat();
    Datum::of(present_values(&flows, call.rate(0)?).sum())
}

/// The amounts at `index` with the dates that follow them, in days since the first date listed.
fn dated_flows(call: &Call<'_>, index: usize) -> Result<Vec<(i64, Num)>, Message> {
    let (amounts, dates) = (call.list(index)?, call.dates(index + 1)?);
    if amounts.len() != dates.len() {
        let counts = Message::new("argument-unequal-lists").with("amounts", amounts.len());
        return Err(call.refusal(counts.with("dates", dates.len())));
    }
    let flow = |(amount, date)| Some((calendar::actual_days(*dates.first()?, date), amount));
    Ok(amounts.into_iter().zip(dates.iter().copied()).filter_map(flow).collect())
}

fn dated_present_value(call: &Call<'_>) -> Result<Datum, Message> {
    let discount = DailyDiscount::new(call.rate(0)?);
    Datum::of(
        dated_flows(call, 1)?.iter().map(|(days, amount)| discount.factor((*days).into()) * *amount).sum(),
    )
}

/// (receipts at the end / payments at the start)^(1/n) − 1, in logarithms, since the value at the
/// end of a long series does not fit in a decimal.
fn modified_rate(call: &Call<'_>) -> Result<Datum, Message> {
    let (flows, finance, reinvestment) = (call.list(0)?, call.rate(1)?, call.rate(2)?);
    let paid = log_present_value(flows.iter().map(|flow| -*flow), finance);
    let received = log_present_value(flows.iter().copied(), reinvestment);
    let (paid, received) = paid.zip(received).ok_or_else(|| call.unsolvable("unsolvable-one-sign"))?;
    Datum::of(((received - paid) / (Num::from(flows.len()) - 1)).exp() * (1 + reinvestment) - 1)
}

/// The logarithm of what the positive `flows` are worth now; `None` if there are none.
fn log_present_value(flows: impl Iterator<Item = Num>, rate: Num) -> Option<Num> {
    let positive: Vec<_> = (0_i64..).zip(flows).filter(|(_, flow)| *flow > 0).collect();
    // Valued at this period, no flow is worth more than its own amount.
    let (pivot, _) = *if rate < 0 { positive.last() } else { positive.first() }?;
    let value: Num = positive.iter().map(|(period, flow)| present_value(*flow, rate, period - pivot)).sum();
    Some(value.ln() - (1 + rate).ln() * pivot)
}

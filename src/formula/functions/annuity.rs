//! Loans and savings with level payments, and the conversion of rates.

mod equation;

use equation::Terms;

use super::{Call, Function};
use crate::engine::Num;
use crate::engine::interest::{Timing, effective_rate, nominal_rate};
use crate::formula::Datum;
use crate::text::Message;

pub(super) static FUNCTIONS: [Function; 11] = [
    Function::new("PMT", "PLATBA", (3, 5), payment),
    Function::new("PV", "SOUČHODNOTA", (3, 5), |call| {
        Datum::of(terms(call, 1, 4)?.present_value(call.number(2)?, call.number(3)?))
    }),
    Function::new("FV", "BUDHODNOTA", (3, 5), |call| {
        Datum::of(terms(call, 1, 4)?.future_value(call.number(2)?, call.number(3)?))
    }),
    Function::new("NPER", "POČET.OBDOBÍ", (3, 5), periods),
    Function::new("RATE", "ÚROKOVÁ.MÍRA", (3, 6), periodic_rate),
    Function::new("IPMT", "PLATBA.ÚROK", (4, 6), |call| Datum::of(instalment(call)?.interest)),
    Function::new("PPMT", "PLATBA.ZÁKLAD", (4, 6), |call| Datum::of(instalment(call)?.principal)),
    Function::new("CUMIPMT", "CUMIPMT", (5, 6), |call| Datum::of(instalments(call)?.interest)),
    Function::new("CUMPRINC", "CUMPRINC", (5, 6), |call| Datum::of(instalments(call)?.principal)),
    Function::new("EFFECT", "EFFECT", (2, 2), |call| converted(call, effective_rate)),
    Function::new("NOMINAL", "NOMINAL", (2, 2), |call| converted(call, nominal_rate)),
];

fn timing(call: &Call<'_>, index: usize) -> Result<Timing, Message> {
    Ok(if call.flag(index)? { Timing::Start } else { Timing::End })
}

/// The rate comes first in every function that is given one.
fn terms(call: &Call<'_>, periods_at: usize, timing_at: usize) -> Result<Terms, Message> {
    Ok(Terms { rate: call.rate(0)?, periods: call.number(periods_at)?, timing: timing(call, timing_at)? })
}

fn payment(call: &Call<'_>) -> Result<Datum, Message> {
    let terms = terms(call, 1, 4)?;
    call.require(terms.periods != 0, "argument-no-periods")?;
    Datum::of(terms.payment(call.number(2)?, call.number(3)?))
}

fn instalment(call: &Call<'_>) -> Result<equation::Instalment, Message> {
    let (terms, period) = (terms(call, 2, 5)?, call.number(1)?);
    call.require(period >= 1 && period <= terms.periods, "argument-period-outside")?;
    Ok(terms.instalment(period, call.number(3)?, call.number(4)?))
}

/// As in a spreadsheet, the first and the last period lose their fractions.
fn instalments(call: &Call<'_>) -> Result<equation::Instalment, Message> {
    let (terms, first, last) = (terms(call, 1, 5)?, call.number(3)?.floor(), call.number(4)?.floor());
    call.require(first >= 1 && last <= terms.periods, "argument-period-outside")?;
    call.require(first <= last, "argument-backwards")?;
    Ok(terms.instalments(first, last, call.number(2)?))
}

fn sums(call: &Call<'_>) -> Result<equation::Sums, Message> {
    Ok(equation::Sums {
        payment: call.number(1)?,
        present: call.number(2)?,
        future: call.number(3)?,
        timing: timing(call, 4)?,
    })
}

fn periods(call: &Call<'_>) -> Result<Datum, Message> {
    let periods = sums(call)?.periods(call.rate(0)?);
    Datum::of(periods.ok_or_else(|| call.unsolvable("unsolvable-periods"))?)
}

fn periodic_rate(call: &Call<'_>) -> Result<Datum, Message> {
    let periods = call.number(0)?;
    call.require(periods > 0, "argument-periods-not-positive")?;
    call.chosen_root(sums(call)?.rates(periods), 5)
}

/// As in a spreadsheet, a fraction of a period is dropped.
fn converted(call: &Call<'_>, convert: fn(Num, Num) -> Num) -> Result<Datum, Message> {
    let per_year = Num::from(call.whole(1)?);
    call.require(per_year >= 1, "argument-per-year")?;
    Datum::of(convert(call.rate(0)?, per_year))
}

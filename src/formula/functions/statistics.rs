//! One figure from lists and columns.

use super::{ANY_NUMBER, Call, Function};
use crate::engine::Num;
use crate::engine::ranking::Best;
use crate::formula::Datum;
use crate::text::Message;

pub(super) static FUNCTIONS: [Function; 8] = [
    Function::new("SUM", "SUMA", (1, ANY_NUMBER), |call| Datum::of(call.rest(0)?.iter().sum()))
        .keeping_unit(),
    Function::new("SUMPRODUCT", "SOUČIN.SKALÁRNÍ", (1, ANY_NUMBER), sum_of_products).keeping_unit(),
    Function::new("COUNT", "POČET", (1, ANY_NUMBER), |call| Datum::of(call.rest(0)?.len().into())),
    Function::new("AVERAGE", "PRŮMĚR", (1, ANY_NUMBER), |call| Datum::of(mean(&call.rest(0)?)))
        .keeping_unit(),
    Function::new("MEDIAN", "MEDIAN", (1, ANY_NUMBER), median).keeping_unit(),
    Function::new("STDEV.S", "SMODCH.VÝBĚR.S", (1, ANY_NUMBER), deviation).keeping_unit(),
    Function::new("MIN", "MIN", (1, ANY_NUMBER), |call| Datum::of(Num::least(call.candidates()?)))
        .keeping_unit(),
    Function::new("MAX", "MAX", (1, ANY_NUMBER), |call| Datum::of(Num::greatest(call.candidates()?)))
        .keeping_unit(),
];

fn mean(numbers: &[Num]) -> Num {
    numbers.iter().sum::<Num>() / numbers.len()
}

fn sum_of_products(call: &Call<'_>) -> Result<Datum, Message> {
    let mut products = call.list(0)?;
    for index in 1..call.arguments.len() {
        let factors = call.list(index)?;
        if factors.len() != products.len() {
            let unequal = Message::new("formula-unequal-lists");
            return Err(call.refusal(unequal.with("left", products.len()).with("right", factors.len())));
        }
        products = products.into_iter().zip(factors).map(|(product, factor)| product * factor).collect();
    }
    Datum::of(products.iter().sum())
}

fn median(call: &Call<'_>) -> Result<Datum, Message> {
    let numbers = call.rest(0)?;
    call.require(!numbers.is_empty(), "argument-empty")?;
    let order = Best::Lowest.order(&numbers);
    let (lower, upper) = (order[(order.len() - 1) / 2], order[order.len() / 2]);
    Datum::of(if lower == upper { numbers[lower] } else { mean(&[numbers[lower], numbers[upper]]) })
}

/// Of a sample, so the divisor is n − 1.
fn deviation(call: &Call<'_>) -> Result<Datum, Message> {
    let numbers = call.rest(0)?;
    call.require(numbers.len() > 1, "argument-needs-two")?;
    let mean = mean(&numbers);
    let squares: Num = numbers.iter().map(|number| (*number - mean) * (*number - mean)).sum();
    Datum::of((squares / (numbers.len() - 1)).sqrt())
}

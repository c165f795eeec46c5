//! Times the engine, and prints JSON for `tools/bench.py`, which sets the times beside its peers'.

// The root finder is not public, so its sources are compiled in.
#[allow(dead_code, unused_imports, unused_macros)]
#[path = "../src"]
mod source {
    pub(crate) mod engine;
}

use std::error::Error;
use std::hint::black_box;
use std::time::Instant;

use rozvaha::{Calculation, Language};
use rust_decimal::prelude::{FromPrimitive, ToPrimitive};
use rust_decimal::{Decimal, dec};
use source::engine::{self, Num, irr::Series};

const PAYMENTS: usize = 360;

/// The median time of `work`, in milliseconds.
fn median<T>(mut work: impl FnMut() -> T) -> f64 {
    let time = |_| {
        let began = Instant::now();
        black_box(work());
        began.elapsed().as_secs_f64() * 1e3
    };
    let mut times: Vec<_> = (0..1001).map(time).collect();
    times.sort_by(f64::total_cmp);
    times[times.len() / 2]
}

/// The loan worksheet's sums on bare decimals: the schedule, its yearly totals, and the APR by
/// Newton's method on floats with one last step on decimals.
fn bare_loan(principal: Decimal, rate: Decimal, fees: [Decimal; 2]) -> Option<(Vec<[Decimal; 5]>, Decimal)> {
    let (twelve, [upfront_fee, periodic_fee]) = (dec!(12), fees);
    let power = |base: Decimal, exponent: usize| {
        let bits = (0..=exponent.ilog2()).rev().map(|bit| exponent >> bit & 1 == 1);
        bits.fold(Decimal::ONE, |power, is_set| if is_set { power * power * base } else { power * power })
    };
    let annuity = |rate: Decimal| (Decimal::ONE - Decimal::ONE / power(Decimal::ONE + rate, PAYMENTS)) / rate;
    let (payment, mut opening, mut schedule) = (principal / annuity(rate / twelve), principal, Vec::new());
    for _ in 0..PAYMENTS {
        let interest = opening * rate / twelve;
        let repayment = payment - interest;
        schedule.push([opening, payment, interest, repayment, opening - repayment]);
        opening = schedule[schedule.len() - 1][4];
    }
    let totals = |year: &[[Decimal; 5]]| {
        let interest = year.iter().map(|row| row[2]).sum::<Decimal>();
        let repayment = year[0][0] - year[year.len() - 1][4];
        [interest + repayment, interest, repayment]
    };
    let years: Vec<_> = schedule.chunks(12).map(totals).collect();
    black_box(years.iter().map(|year| year[1]).sum::<Decimal>());

    let outgoings = black_box(vec![(payment + periodic_fee).to_f64()?; PAYMENTS]);
    let (received, mut factor, mut slope) = (principal - upfront_fee, 1.0, 0.0);
    for _ in 0..50 {
        let horner =
            |(value, slope), amount: &f64| ((value + amount) * factor, slope * factor + value + amount);
        let value;
        (value, slope) = outgoings.iter().rev().fold((0.0, 0.0), horner);
        let step = (value - received.to_f64()?) / slope;
        factor -= step;
        if step.abs() < 1e-15 {
            break;
        }
    }
    let rough = Decimal::from_f64(factor)?;
    let excess = (payment + periodic_fee) * annuity(Decimal::ONE / rough - Decimal::ONE) - received;
    let factor = rough - excess / Decimal::from_f64(slope)?;
    Some((schedule, power(Decimal::ONE / factor, 12) - Decimal::ONE))
}

fn calculation(sheet: &str, inputs: &[(&str, &str)]) -> Result<Calculation, rozvaha::Error> {
    let mut calculation = Calculation::new(sheet, Language::English)?;
    for (path, text) in inputs {
        calculation.set(path, text)?;
    }
    Ok(calculation)
}

fn main() -> Result<(), Box<dyn Error>> {
    let terms = [
        ("principal", "3000000"),
        ("rate", "5"),
        ("years", "30"),
        ("upfront_fee", "5000"),
        ("periodic_fee", "100"),
    ];
    let loan = calculation("loan", &terms)?;
    let bare = || bare_loan(black_box(dec!(3000000)), black_box(dec!(0.05)), [dec!(5000), dec!(100)]);
    let apr: Decimal = loan.compute()?.value("apr")?.parse()?;
    if bare().is_none_or(|(_, own)| (own - apr).abs() > dec!(1e-18)) {
        return Err("the bare loop and the worksheet disagree on the APR".into());
    }

    // Uneven, so that no shortcut for level payments applies.
    let uneven = (1..=PAYMENTS as i64).map(|period| 14_000 + period * 7919 % 4001);
    let flows: Vec<i64> = [-2_995_000].into_iter().chain(uneven).collect();
    let amounts: Vec<Num> = flows.iter().map(|amount| Num::from(*amount)).collect();
    let rates = || Series::periodic(black_box(&amounts)).map(|series| series.rates()).unwrap_or_default();

    let mut firm = Calculation::new("health-scores", Language::English)?;
    let periods: Vec<serde_json::Map<_, _>> =
        serde_json::from_str(include_str!("../assets/examples/shared/periods.json"))?;
    for (row, period) in (1..).zip(&periods) {
        for (key, figure) in period {
            firm.set(&format!("periods.{row}.{key}"), figure.as_str().ok_or("a figure that is not text")?)?;
        }
    }
    firm.compute()?;

    let figures = serde_json::json!({
        "loan_ms": median(|| loan.compute()),
        "bare_loan_ms": median(bare),
        "irr_ms": median(rates),
        "irr": rates().first().and_then(|rate| rate.to_float()),
        "flows": flows,
        "health_ms": median(|| firm.compute()),
    });
    println!("{figures}");
    Ok(())
}

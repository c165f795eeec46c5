//! The time value of money.

mod annuity;
mod interest;
mod payment_options;
mod rates;
mod staged_interest;

use super::prelude::*;

pub(super) fn sheets() -> Vec<Sheet> {
    vec![
        Sheet::of::<interest::Interest>(),
        Sheet::of::<staged_interest::StagedInterest>(),
        Sheet::of::<rates::Rates>(),
        Sheet::of::<annuity::Annuity>(),
        Sheet::of::<payment_options::PaymentOptions>(),
    ]
}

/// An unknown figure is no loss, so that it leaves undefined only what depends on it.
fn is_loss(interest: Num) -> bool {
    interest.is_defined() && interest < 0
}

/// The rate of tax on `interest`, an amount or a rate. Negative interest earns no refund.
fn tax_on(interest: Num, tax_rate: Num) -> Num {
    if is_loss(interest) { Num::ZERO } else { tax_rate }
}

#[cfg(test)]
mod tests {
    use rust_decimal::dec;

    use crate::topics::tests::calc;

    #[test]
    fn negative_interest_bears_no_tax() {
        let lost = calc("interest", r#"{"present_value": 1000, "rate": -2, "years": 10, "tax_rate": 15}"#);
        assert!((lost.number("end_amount") - dec!(817.07)).abs() < dec!(0.005));
        assert_eq!(lost.number("tax"), dec!(0));
        let inputs =
            r#"{"solve_for": "rate", "present_value": 100, "future_value": 98, "years": 1, "tax_rate": 15}"#;
        assert!((calc("interest", inputs).number("annual_rate") + dec!(0.02)).abs() < dec!(1e-12));
        let rates = calc("rates", r#"{"rate": -2, "inflation": -1, "compounding": "yearly"}"#);
        assert_eq!((rates.number("net_rate"), rates.number("break_even_rate")), (dec!(-0.02), dec!(-0.01)));
        let stages = r#"[{"months": 12, "rate": -2}, {"months": 12, "rate": 10}]"#;
        let staged = calc(
            "staged-interest",
            &format!(r#"{{"opening_balance": 1000, "tax_rate": 10, "stages": {stages}}}"#),
        );
        assert_eq!(staged.number("tax"), staged.number("schedule.2.interest") / dec!(10));
        assert_eq!(staged.number("final_balance"), dec!(1000) + staged.number("net_interest"));
    }
}

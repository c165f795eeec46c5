//! The income tax rate of each period: one for all, or that of the period's own year.

use super::periods::Period;
use crate::topics::prelude::*;

/// The input `tax_by_period`.
pub(super) fn field() -> Field {
    flag().on_for_real_figures("tax_rate")
}

/// The rate of the first year in the period's name, as the law goes by the day on which a period begins.
fn statutory(period: &Period) -> Option<Num> {
    let numbers = period.period.split(|letter: char| !letter.is_ascii_digit());
    let year = numbers.filter_map(|digits| digits.parse().ok()).find(|year| (1900..=2100).contains(year))?;
    let rate = law::figure_in("corporate_tax_rate", year)? / dec!(100);
    Some(Num::by_rule(Ok(rate), "rule-period-tax-rate", &[]))
}

pub(super) fn of(period: &Period, by_period: bool, common: Num) -> Num {
    by_period.then(|| statutory(period)).flatten().unwrap_or(common)
}

/// The common rate is shown while some period uses it.
pub(super) fn show_common(periods: &[Period], by_period: bool, form: &mut Form) {
    form.show_if(!by_period || periods.iter().any(|period| statutory(period).is_none()), &["tax_rate"]);
}

#[cfg(test)]
mod tests {
    use rust_decimal::{Decimal, dec};

    use crate::topics::tests::calc;

    #[test]
    fn each_period_may_take_the_rate_of_its_year() {
        let periods = ["2007", "31. 12. 2009", "2023/2024", "2024", "plan"].map(|name| {
            format!(
                r#"{{"period": "{name}", "total_assets": 100, "equity": 100, "interest_expense": 100,
                "pretax_profit": 0, "income_tax": 0, "net_profit": 0}}"#
            )
        });
        let inputs = |by_period| {
            format!(r#"{{"tax_rate": 50, "tax_by_period": {by_period}, "periods": [{}]}}"#, periods.join(","))
        };
        let left = [76, 80, 81, 79, 50].map(Decimal::from);
        assert_eq!(calc("eva", &inputs(true)).column("history", "nopat"), left);
        assert_eq!(calc("eva", &inputs(false)).column("history", "nopat"), [dec!(50); 5]);
        let returns = calc("ratios", &inputs(true)).column("profitability", "roa_after_tax");
        assert_eq!(returns, left.map(|points| points / dec!(100)));
    }
}

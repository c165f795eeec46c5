//! Whether to pay an invoice early at a discount, or in full when it falls due.

use crate::topics::prelude::*;

choices! {
    pub(crate) enum Verdict { TakeDiscount = "take-discount" => Good, PayLater = "pay-later", Indifferent = "indifferent" }
}

inputs! {
    pub(crate) struct CashDiscount {
        price: Num = money().above(0),
        discount_share: Num = percent().between(0, 50).usually_no_smaller_than(dec!(0.2)),
        discount_days: Num = integer().at_least(0).default(0).unit(Unit::Days),
        due_days: Num = integer().at_least(0).unit(Unit::Days),
        late_days: Num = integer().at_least(0).default(0).unit(Unit::Days),
        rate: Num = percent().at_least(0).optional(),
        year_days: Num = integer().between(360, 366).default(360).convention(),
    }
}

results! {
    pub(crate) struct Results {
        verdict: Fact<Verdict> = choice().headline(),
        annual_rate: Num = percent().headline(),
        net_gain: Num = money().headline(),
        annual_rate_approx: Num = percent(),
        effective_rate: Num = percent(),
        discount: Num = money(),
        reduced_price: Num = money(),
        credit_days: Num = integer().unit(Unit::Days),
        interest: Num = money(),
        break_even_share: Num = percent(),
    }
}

impl Worksheet for CashDiscount {
    const ID: &'static str = "cash-discount";
    type Results = Results;

    fn compute(&self) -> Outcome<Results> {
        let Self { price, discount_share: share, rate, year_days, .. } = *self;
        let discount = price * share;
        let reduced_price = price - discount;
        let credit_days = self.due_days + self.late_days - self.discount_days;
        let days = credit_days.positive_or("reason-no-time-gained");
        let interest = reduced_price * days * rate / year_days;
        let net_gain = discount - interest;
        let verdict =
            net_gain.round(2).by_sign([Verdict::PayLater, Verdict::Indifferent, Verdict::TakeDiscount]);
        Ok(Results {
            verdict: verdict.ruled("rule-verdict", &[net_gain]),
            annual_rate: share / (1 - share) * year_days / days,
            net_gain,
            annual_rate_approx: share * year_days / days,
            effective_rate: (1 / (1 - share)).pow(year_days / days) - 1,
            discount,
            reduced_price,
            credit_days,
            interest,
            break_even_share: days * rate / (year_days + days * rate),
        })
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        Ok(match results.verdict.value() {
            Ok(Verdict::TakeDiscount) => Answer::good("answer-take"),
            Ok(Verdict::PayLater) => Answer::neutral("answer-wait"),
            Ok(Verdict::Indifferent) => Answer::neutral("answer-even"),
            Err(_) => Answer::neutral("answer-rate"),
        })
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let bars = Bars::of([("discount", results.discount), ("interest", results.interest)]);
        vec![bars.chart("chart-gain", Kind::Money)]
    }
}

#[cfg(test)]
mod tests {
    use crate::engine::{Path, Report, Value};
    use crate::topics::tests::samples;

    #[test]
    fn the_equivalent_rate_and_the_break_even_discount_each_leave_the_buyer_indifferent() {
        let verdict = |report: Report| report.get(Path::of("verdict")).unwrap();
        for report in samples("cash-discount") {
            for (input, result) in [("rate", "annual_rate"), ("discount_share", "break_even_share")] {
                if let Some(figure) = report.figure(result) {
                    assert_eq!(
                        verdict(report.with(input, Value::from(figure))),
                        Ok(Value::Choice("indifferent"))
                    );
                }
            }
        }
    }
}

//! Prices a finance lease from the lessor's rate, or shows what a quoted instalment really costs.

use super::payments_in;
use crate::engine::interest::{Frequency, Timing, annual_percentage_rate, annuity_factor, present_value};
use crate::topics::prelude::*;

inputs! {
    pub(crate) struct Lease {
        price: Num = money().above(0),
        months: Num = integer().between(1, 600).unit(Unit::Months),
        frequency: Frequency = choice().default(Frequency::Monthly),
        timing: Timing = choice().default(Timing::End).convention(),
        rate: Num = percent().at_least(0).optional(),
        margin: Num = percent().at_least(0).default(0),
        quoted_payment: Num = money().above(0).optional(),
        down_payment_share: Num = percent().at_least(0).below(100).default(0).usually_sizeable(),
        fee: Num = money().at_least(0).default(0),
        buyout: Num = money().at_least(0).default(0),
        supplier_advance: Num = money().at_least(0).default(0),
        advance_months: Num = number().at_least(0).default(0).unit(Unit::Months),
        advance_rate: Num = percent().at_least(0).default(0),
    }
}

results! {
    pub(crate) struct Results {
        payment: Num = money().headline().places(2),
        lease_coefficient: Num = number().headline().places(4),
        apr: Num = percent().headline().places(2),
        payment_count: Num = integer(),
        acquisition_cost: Num = money(),
        down_payment: Num = money(),
        financed: Num = money(),
        first_payment: Num = money(),
        yearly_payments: Num = money(),
        lease_price: Num = money(),
        overpayment: Num = money(),
    }
}

impl Worksheet for Lease {
    const ID: &'static str = "lease";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        let is_quoted = self.quoted_payment.is_defined();
        form.require_if(!is_quoted, "rate");
        form.ignore_if(is_quoted, "rate".into());
        form.ignore_if(is_quoted, "margin".into());
        let financed = self.acquisition_cost() - self.down_payment();
        form.refuse_if(self.buyout > financed, "buyout", "fault-buyout-too-high");
        form.refuse_if(self.supplier_advance > self.price, "supplier_advance", "fault-above-price");
        form.show_if(self.supplier_advance > 0, &["advance_months", "advance_rate"]);
        form.in_whole_periods("months", self.frequency.per_year() / 12);
    }

    fn compute(&self) -> Outcome<Results> {
        let (per_year, payment_count) = (self.frequency.per_year(), payments_in(self.months, self.frequency));
        let (acquisition_cost, down_payment) = (self.acquisition_cost(), self.down_payment());
        let financed = acquisition_cost - down_payment;
        let rate = ((self.rate + self.margin) / per_year).named(Kind::Percent, "periodic_rate");
        let priced = (financed - present_value(self.buyout, rate, payment_count))
            / (annuity_factor(rate, payment_count) * self.timing.factor(rate));
        let payment = self.quoted_payment.or(priced);
        let lease_price = down_payment + payment_count * payment + self.fee + self.buyout;

        // Paid in advance, the first instalment only cuts the sum received and the buyout stands alone.
        let (received, last) = match self.timing {
            Timing::End => {
                (financed - self.fee, (payment + self.buyout).named(Kind::Money, "last_with_buyout"))
            }
            Timing::Start => (financed - self.fee - payment, self.buyout),
        };
        let mut outgoings = vec![payment; payment_count.count()?.saturating_sub(1)];
        outgoings.push(last);
        Ok(Results {
            payment,
            lease_coefficient: lease_price / acquisition_cost,
            apr: annual_percentage_rate(received, &outgoings, per_year),
            payment_count,
            acquisition_cost,
            down_payment,
            financed,
            first_payment: down_payment + payment,
            yearly_payments: payment * per_year,
            lease_price,
            overpayment: lease_price - acquisition_cost,
        })
    }

    fn warnings(&self, results: &Results) -> Vec<Warning> {
        (results.overpayment < 0).then(|| Warning::new("warning-operating-lease")).into_iter().collect()
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        vec![
            Chart::waterfall(
                "chart-lease-price",
                Kind::Money,
                ("acquisition_cost", results.acquisition_cost),
                [("overpayment", results.overpayment)],
                ("lease_price", results.lease_price),
            )
            .where_a_rise_is(Tone::Bad),
        ]
    }
}

impl Lease {
    fn acquisition_cost(&self) -> Num {
        self.price + self.supplier_advance * self.advance_rate * self.advance_months / 12
    }

    fn down_payment(&self) -> Num {
        self.price * self.down_payment_share
    }
}

#[cfg(test)]
mod tests {
    use crate::engine::{Num, Value, interest};
    use crate::topics::tests::{assert_close, samples};

    #[test]
    fn a_payment_quoted_back_without_a_fee_costs_the_rate_that_priced_it() {
        let priced = samples("lease").into_iter().filter(|report| report.given("quoted_payment").is_none());
        for report in priced.filter(|report| report.number("payment_count") > 1.into()) {
            let quoted = report
                .with("quoted_payment", Value::from(report.number("payment")))
                .with("fee", Value::from(0));
            let per_year = Num::known(report.number("yearly_payments") / report.number("payment")).round(0);
            let nominal = interest::nominal_rate(quoted.number("apr").into(), per_year);
            assert_close(nominal.value().unwrap(), report.input("rate") + report.input("margin"));
        }
    }
}

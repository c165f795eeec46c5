//! What a loan or a bond issue costs a year, before and after tax.

use super::after_tax;
use crate::engine::interest::{annuity_factor, present_value};
use crate::engine::irr::Series;
use crate::topics::prelude::*;

choices! {
    pub(crate) enum Instrument { Loan = "loan", Bond = "bond" }
}

inputs! {
    pub(crate) struct CostOfDebt {
        instrument: Instrument = choice().default(Instrument::Loan),
        principal: Num = money().above(0).default(1000),
        interest_rate: Num = percent().at_least(0),
        price: Num = money().above(0).optional(),
        issue_cost: Num = money().at_least(0).default(0),
        years: Num = integer().between(1, 100).default(5).unit(Unit::Years),
        tax_rate: Num = law::tax_rate(),
    }
}

results! {
    pub(crate) struct Results {
        cost_after_tax: Num = percent().headline(),
        cost_before_tax: Num = percent().headline(),
        net_proceeds: Num = money(),
        annual_interest: Num = money(),
        annual_tax_shield: Num = money(),
    }
}

impl Worksheet for CostOfDebt {
    const ID: &'static str = "cost-of-debt";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        form.show_if(self.instrument == Instrument::Bond, &["price", "issue_cost", "years"]);
        form.blank_means("price", self.principal);
    }

    fn compute(&self) -> Outcome<Results> {
        let annual_interest = self.principal * self.interest_rate;
        let (net_proceeds, cost_before_tax) = match self.instrument {
            Instrument::Loan => (self.principal, self.interest_rate),
            Instrument::Bond => {
                let net_proceeds = self.price.or(self.principal) - self.issue_cost;
                (net_proceeds, self.bond_yield(net_proceeds, annual_interest))
            }
        };
        Ok(Results {
            cost_after_tax: after_tax(cost_before_tax, self.tax_rate),
            cost_before_tax,
            net_proceeds,
            annual_interest,
            annual_tax_shield: annual_interest * self.tax_rate,
        })
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let rates = [
            ("interest_rate", self.interest_rate),
            ("cost_before_tax", results.cost_before_tax),
            ("cost_after_tax", results.cost_after_tax),
        ];
        vec![Bars::of(rates).chart("chart-rates", Kind::Percent)]
    }
}

impl CostOfDebt {
    /// The rate at which the coupons and the principal are worth what the issue brings in.
    fn bond_yield(&self, net_proceeds: Num, coupon: Num) -> Num {
        let root = self.years.count().and_then(|years| {
            let mut flows = vec![coupon; years + 1];
            flows[0] = -net_proceeds.positive_or("reason-no-money-raised");
            flows[years] += self.principal;
            Series::periodic(&flows)?.rates().pop().ok_or(Reason::Because("reason-no-yield"))
        });
        let residual = |rate| {
            let rate = Num::known(rate);
            let worth =
                coupon * annuity_factor(rate, self.years) + present_value(self.principal, rate, self.years);
            (worth - net_proceeds).value().ok()
        };
        root.unwrap_or_else(Num::undefined).with_residual(
            "rule-yield",
            &[net_proceeds, coupon, self.principal, self.years],
            residual,
        )
    }
}

#[cfg(test)]
mod tests {
    use super::Instrument;
    use crate::topics::tests::{assert_close, samples};

    #[test]
    fn a_bond_costs_its_coupon_at_par_and_more_below_it() {
        for report in samples("cost-of-debt") {
            let bond = report.with("instrument", Some(Instrument::Bond.into())).with("price", None);
            let (at_par, coupon) = (bond.with("issue_cost", None), report.input("interest_rate"));
            assert_close(at_par.number("cost_before_tax"), coupon);
            assert!(bond.with("issue_cost", Some(1.into())).number("cost_before_tax") > coupon);
        }
    }
}

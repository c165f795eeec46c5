//! Compares cash, a loan and a lease by the present value of their outlays after tax.

use super::payments_in;
use crate::engine::interest::{Frequency, Timing, annuity_factor, present_value};
use crate::topics::prelude::*;

choices! {
    pub(crate) enum Way { Cash = "cash", Loan = "loan", Lease = "lease" }
}

inputs! {
    pub(crate) struct LeaseOrBuy {
        price: Num = money().above(0),
        tax_rate: Num = law::tax_rate(),
        discount_rate: Num = percent().at_least(0).optional(),
        frequency: Frequency = choice().default(Frequency::Monthly),
        lease_payment: Num = money().at_least(0),
        lease_months: Num = integer().between(1, 600).unit(Unit::Months),
        lease_timing: Timing = choice().default(Timing::End).convention(),
        lease_upfront: Num = money().at_least(0).default(0),
        lease_buyout: Num = money().at_least(0).default(0),
        loan_rate: Num = percent().at_least(0),
        loan_months: Num = integer().between(1, 600).optional().unit(Unit::Months),
        own_funds: Num = money().at_least(0).default(0),
        loan_fee: Num = money().at_least(0).default(0),
        depreciation: Vec<Depreciation> = table().min_rows(1),
    }

    pub(crate) struct Depreciation {
        amount: Num = money().at_least(0),
    }
}

results! {
    pub(crate) struct Results {
        best_option: Fact<Way> = choice().headline(),
        net_advantage: Num = money().headline(),
        advantage_over_loan: Num = money().headline(),
        cash_cost: Num = money(),
        loan_cost: Num = money(),
        lease_cost: Num = money(),
        loan_payment: Num = money().places(2),
        applied_discount_rate: Num = percent(),
        undepreciated: Num = money(),
        by_year: Vec<Year> = table(),
    }

    pub(crate) struct Year {
        year: Num = integer(),
        cash: Num = money(),
        loan: Num = money(),
        lease: Num = money(),
    }
}

/// One way to get the asset. Its lists run from year 1 and may end early.
struct Plan {
    at_once: Num,
    /// What the later payments are worth on the day of purchase.
    payments_value: Num,
    payments: Vec<Num>,
    deductions: Vec<Num>,
}

impl Worksheet for LeaseOrBuy {
    const ID: &'static str = "lease-or-buy";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        form.blank_means("discount_rate", self.loan_rate_after_tax());
        form.blank_means("loan_months", self.lease_months);
        form.refuse_if(self.own_funds > self.price, "own_funds", "fault-above-price");
        for term in ["lease_months", "loan_months"] {
            form.in_whole_periods(term, self.frequency.per_year() / 12);
        }
    }

    fn compute(&self) -> Outcome<Results> {
        let yearly_discount = self.discount_rate.or(self.loan_rate_after_tax());
        let periodic_discount = ((1 + yearly_discount).pow(1 / self.frequency.per_year()) - 1)
            .named(Kind::Percent, "periodic_discount_rate");
        let depreciation: Vec<Num> = self.depreciation.iter().map(|year| year.amount).collect();
        let undepreciated = self.price - depreciation.iter().sum::<Num>();
        let (loan, loan_payment) = self.loan(&depreciation, periodic_discount)?;
        let lease = self.lease(periodic_discount)?;
        let cash = Plan {
            at_once: self.price,
            payments_value: Num::ZERO,
            payments: Vec::new(),
            deductions: depreciation,
        };

        let costs = [&cash, &loan, &lease].map(|plan| plan.cost(self.tax_rate, yearly_discount));
        let [cash_cost, loan_cost, lease_cost] = costs;
        let outlays = |year: usize| {
            let [cash, loan, lease] = [&cash, &loan, &lease].map(|plan| plan.outlay(year, self.tax_rate));
            Year { year: year.into(), cash, loan, lease }
        };
        Ok(Results {
            best_option: Best::Lowest.pick(Way::ALL.iter().copied().zip(costs.map(|cost| cost.round(2)))),
            net_advantage: cash_cost - lease_cost,
            advantage_over_loan: loan_cost - lease_cost,
            cash_cost,
            loan_cost,
            lease_cost,
            loan_payment,
            applied_discount_rate: yearly_discount,
            undepreciated,
            by_year: (0..=loan.deductions.len().max(lease.deductions.len())).map(outlays).collect(),
        })
    }

    fn warnings(&self, results: &Results) -> Vec<Warning> {
        let gap = results.undepreciated.round(2);
        let message = if gap > 0 { "warning-undepreciated" } else { "warning-overdepreciated" };
        let warning = Warning::new(message).at("depreciation").with("amount", Kind::Money, gap.abs());
        (gap.abs() > 0).then_some(warning).into_iter().collect()
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        let costs = [results.cash_cost, results.loan_cost, results.lease_cost];
        let order = Best::Lowest.order(&costs);
        let (lowest, next) = (costs[order[0]], costs[order[1]]);
        Ok(Answer::neutral("answer").with("cost", Kind::Money, lowest).with(
            "lead",
            Kind::Money,
            (next - lowest).round(2),
        ))
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let bars = Bars::of([
            ("cash", results.cash_cost),
            ("loan", results.loan_cost),
            ("lease", results.lease_cost),
        ]);
        let best = Way::ALL.iter().position(|way| results.best_option.value() == Ok(*way));
        vec![bars.marking(best).chart("chart-costs", Kind::Money)]
    }
}

impl LeaseOrBuy {
    fn loan_rate_after_tax(&self) -> Num {
        self.loan_rate * (1 - self.tax_rate)
    }

    /// How many of the periods 1 to `last` fall in each year.
    fn periods_by_year(&self, last: usize) -> Outcome<Vec<Num>> {
        let per_year = self.frequency.per_year().count()?;
        Ok((0..last).step_by(per_year).map(|before| per_year.min(last - before).into()).collect())
    }

    /// The plan and its regular payment.
    fn loan(&self, depreciation: &[Num], discount: Num) -> Outcome<(Plan, Num)> {
        let months = self.loan_months.or(self.lease_months);
        let count = payments_in(months, self.frequency).named(Kind::Integer, "loan_count");
        let rate = (self.loan_rate / self.frequency.per_year()).named(Kind::Percent, "periodic_rate");
        let mut debt = (self.price - self.own_funds).named(Kind::Money, "borrowed");
        let payment = debt / annuity_factor(rate, count);

        let (mut payments, mut deductions, mut to_come) = (Vec::new(), depreciation.to_vec(), count);
        let years = self.periods_by_year(count.count()?)?;
        deductions.resize(deductions.len().max(years.len()), Num::ZERO);
        for ((periods, deduction), year) in years.into_iter().zip(&mut deductions).zip(1_usize..) {
            to_come = (to_come - periods).named_for(Kind::Integer, "payments_to_come", year);
            let closing = (payment * annuity_factor(rate, to_come)).named_for(Kind::Money, "closing", year);
            let paid = periods * payment;
            *deduction += (paid - (debt - closing)).named_for(Kind::Money, "interest", year);
            if year == 1 {
                *deduction += self.loan_fee;
            }
            payments.push(paid);
            debt = closing;
        }
        let payments_value =
            (payment * annuity_factor(discount, count)).named(Kind::Money, "loan_payments_value");
        Ok((
            Plan {
                at_once: (self.own_funds + self.loan_fee).named(Kind::Money, "loan_upfront"),
                payments_value,
                payments,
                deductions,
            },
            payment,
        ))
    }

    fn lease(&self, discount: Num) -> Outcome<Plan> {
        let Self { lease_payment: payment, lease_upfront: upfront, lease_buyout: buyout, .. } = *self;
        let count = payments_in(self.lease_months, self.frequency).named(Kind::Integer, "lease_count");
        let (at_once, later_count) = match self.lease_timing {
            Timing::End => (upfront, count),
            Timing::Start => (upfront + payment, count - 1),
        };
        let each_period = |amount: Num, count: Num| -> Outcome<Vec<Num>> {
            Ok(self.periods_by_year(count.count()?)?.into_iter().map(|periods| periods * amount).collect())
        };
        let mut deductions =
            each_period((payment + upfront / count).named(Kind::Money, "lease_expense"), count)?;
        let mut payments = each_period(payment, later_count)?;
        payments.resize(deductions.len(), Num::ZERO);
        for last_year in [payments.last_mut(), deductions.last_mut()].into_iter().flatten() {
            *last_year += buyout;
        }
        let value = payment * annuity_factor(discount, later_count) + present_value(buyout, discount, count);
        Ok(Plan {
            at_once,
            payments_value: value.named(Kind::Money, "lease_payments_value"),
            payments,
            deductions,
        })
    }
}

impl Plan {
    /// Each year's deductions save tax at that year's end.
    fn cost(&self, tax_rate: Num, yearly_discount: Num) -> Num {
        let saved =
            |(deduction, year): (&Num, usize)| present_value(tax_rate * *deduction, yearly_discount, year);
        let tax_saved: Num = self.deductions.iter().zip(1..).map(saved).sum();
        self.at_once + self.payments_value - tax_saved.named(Kind::Money, "tax_saving_value")
    }

    fn outlay(&self, year: usize, tax_rate: Num) -> Num {
        let Some(index) = year.checked_sub(1) else { return self.at_once };
        let paid = self.payments.get(index).copied().unwrap_or(Num::ZERO);
        self.deductions.get(index).map_or(paid, |deduction| paid - tax_rate * *deduction)
    }
}

#[cfg(test)]
mod tests {
    use crate::engine::Value;
    use crate::topics::tests::{assert_close, samples};

    #[test]
    fn undiscounted_costs_are_the_sums_of_the_yearly_outlays() {
        for report in samples("lease-or-buy") {
            let undiscounted = report.with("discount_rate", Value::from(0));
            for way in ["cash", "loan", "lease"] {
                assert_close(
                    undiscounted.number(&format!("{way}_cost")),
                    report.column("by_year", way).iter().sum(),
                );
            }
        }
    }

    #[test]
    fn a_yearly_loan_discounted_at_its_own_rate_after_tax_costs_as_much_as_cash() {
        for report in samples("lease-or-buy") {
            let plain = report
                .with("frequency", Value::Choice("yearly"))
                .with("loan_fee", Value::from(0))
                .with("discount_rate", None);
            assert_close(plain.number("loan_cost"), plain.number("cash_cost"));
        }
    }
}

//! Shares out the budgeted profit and judges whether the venture is worth founding.

use crate::engine::interest::{annuity_factor, present_value};
use crate::topics::prelude::*;

choices! {
    pub(crate) enum NpvBasis { BeforeInterest = "before-interest", AfterInterest = "after-interest" }
}

inputs! {
    pub(crate) struct FoundingAppraisal {
        revenue: Num = money().at_least(0).optional(),
        profit_before_tax: Num = money(),
        depreciation: Num = money().at_least(0).default(0),
        equity: Num = money().above(0),
        loan: Num = money().at_least(0).default(0),
        interest_rate: Num = percent().at_least(0).default(0),
        loan_years: Num = integer().at_least(1).default(5).unit(Unit::Years),
        tax_rate: Num = super::tax_rate(),
        reserve_rate: Num = percent().between(0, 100).default(0),
        retained: Num = money().at_least(0).default(0),
        share_count: Num = number().above(0).optional(),
        horizon_years: Num = integer().between(1, 100).default(5).unit(Unit::Years),
        terminal_value: Num = money().at_least(0).optional(),
        cost_of_equity: Num = percent().at_least(0).optional(),
        discount_rate: Num = percent().at_least(0).optional(),
        npv_basis: NpvBasis = choice().default(NpvBasis::BeforeInterest).convention(),
    }
}

results! {
    pub(crate) struct Results {
        npv: Num = money().headline(),
        return_on_equity: Num = percent().headline(),
        payback_years: Num = number().headline().places(2).unit(Unit::Years),
        net_profit: Num = money(),
        cash_flow: Num = money(),
        reserve_allocation: Num = money(),
        loan_repayment: Num = money(),
        payout: Num = money(),
        payout_rate: Num = percent(),
        payout_per_share: Num = money(),
        earnings_per_share: Num = money(),
        net_return_on_capital: Num = percent(),
        return_on_assets: Num = percent(),
        return_on_sales: Num = percent(),
        debt_ratio: Num = percent(),
        interest_cover: Num = number().places(2).unit(Unit::Times),
        wacc: Num = percent(),
    }
}

impl Worksheet for FoundingAppraisal {
    const ID: &'static str = "founding-appraisal";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        let results = self.appraise();
        form.blank_means("terminal_value", self.book_value_at_end(self.equity + self.loan));
        form.blank_means("cost_of_equity", results.payout_rate);
        form.blank_means("discount_rate", results.wacc);
        form.show_if(self.loan > 0, &["interest_rate", "loan_years", "npv_basis"]);
    }

    fn compute(&self) -> Outcome<Results> {
        Ok(self.appraise())
    }

    fn warnings(&self, results: &Results) -> Vec<Warning> {
        let claims = results.reserve_allocation + results.loan_repayment + self.retained;
        let gap = claims - results.net_profit.max(0);
        (gap > 0)
            .then(|| Warning::new("warning-shortfall").with("amount", Kind::Money, gap))
            .into_iter()
            .collect()
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        Answer::by_gain(results.npv)
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let bars = Bars::of([
            ("chart-reserve", results.reserve_allocation),
            ("chart-repayment", results.loan_repayment),
            ("chart-retained", self.retained),
            ("chart-payout", results.payout),
        ]);
        vec![bars.chart("chart-uses", Kind::Money)]
    }
}

impl FoundingAppraisal {
    fn after_tax(&self, profit: Num) -> Num {
        profit - profit.max(0) * self.tax_rate
    }

    fn book_value_at_end(&self, capital: Num) -> Num {
        (capital - self.depreciation * self.horizon_years).max(0).named(Kind::Money, "terminal_value")
    }

    fn appraise(&self) -> Results {
        let Self { profit_before_tax, depreciation, equity, loan, horizon_years, share_count, .. } = *self;
        let capital = (equity + loan).named(Kind::Money, "capital");
        let interest = (loan * self.interest_rate).named(Kind::Money, "interest");
        let ebit = (profit_before_tax + interest).named(Kind::Money, "ebit");
        let net_profit = self.after_tax(profit_before_tax);
        let cash_flow = net_profit + depreciation;
        let reserve_allocation = net_profit.max(0) * self.reserve_rate;
        let loan_repayment = loan / self.loan_years;
        let payout = (net_profit - reserve_allocation - loan_repayment - self.retained).max(0);
        let payout_rate = payout / equity;
        let wacc = (interest * (1 - self.tax_rate) + self.cost_of_equity.or(payout_rate) * equity) / capital;

        let rate = self.discount_rate.or(wacc);
        let yearly_flow = match self.npv_basis {
            NpvBasis::BeforeInterest => {
                (self.after_tax(ebit) + depreciation).named(Kind::Money, "flow_before_interest")
            }
            NpvBasis::AfterInterest => cash_flow,
        };
        let terminal_value = self.terminal_value.or(self.book_value_at_end(capital));
        Results {
            npv: yearly_flow * annuity_factor(rate, horizon_years)
                + present_value(terminal_value, rate, horizon_years)
                - capital,
            return_on_equity: net_profit / equity,
            payback_years: capital / cash_flow.positive_or("reason-never-pays-back"),
            net_profit,
            cash_flow,
            reserve_allocation,
            loan_repayment,
            payout,
            payout_rate,
            payout_per_share: payout / share_count,
            earnings_per_share: net_profit / share_count,
            net_return_on_capital: net_profit / capital,
            return_on_assets: ebit / capital,
            return_on_sales: net_profit / self.revenue.nonzero("revenue"),
            debt_ratio: loan / capital,
            interest_cover: ebit / interest.nonzero_or("reason-no-interest"),
            wacc,
        }
    }
}

#[cfg(test)]
mod tests {
    use rust_decimal::Decimal;

    use crate::engine::Value;
    use crate::topics::tests::{assert_close, samples};

    #[test]
    fn a_debt_free_firm_that_keeps_its_capital_has_no_net_value_at_its_own_return() {
        for report in
            samples("founding-appraisal").iter().filter(|report| report.number("net_profit") > Decimal::ZERO)
        {
            let steady = report
                .with("loan", Value::from(0))
                .with("depreciation", Value::from(0))
                .with("terminal_value", None);
            let at_own_return = steady.with("discount_rate", Value::from(steady.number("return_on_equity")));
            assert_close(at_own_return.number("npv"), Decimal::ZERO);
        }
    }
}

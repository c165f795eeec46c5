//! From accounting profit to the corporate tax base, the tax and net profit (Income Tax Act 586/1992).

use crate::topics::prelude::*;

choices! {
    pub(crate) enum Rounding { Statutory = "statutory", None = "none" }
}

inputs! {
    pub(crate) struct CorporateTax {
        profit_before_tax: Num = money().in_crowns(),
        non_deductible_costs: Num = money().in_crowns().at_least(0).default(0),
        exempt_income: Num = money().in_crowns().at_least(0).default(0),
        book_depreciation: Num = money().in_crowns().at_least(0).default(0),
        tax_depreciation: Num = money().in_crowns().at_least(0).default(0),
        past_losses: Num = money().in_crowns().at_least(0).default(0),
        allowances: Num = money().in_crowns().at_least(0).default(0),
        donations: Num = money().in_crowns().at_least(0).default(0),
        donation_limit: Num = law::defaulted(percent().between(0, 100), "donation_limit").convention(),
        tax_rate: Num = law::tax_rate().at_most(100),
        tax_credits: Num = money().in_crowns().at_least(0).default(0),
        advances_paid: Num = money().in_crowns().at_least(0).default(0),
        rounding: Rounding = choice().default(Rounding::Statutory).convention(),
    }
}

results! {
    pub(crate) struct Results {
        depreciation_adjustment: Num = money(),
        tax_base: Num = money(),
        loss_used: Num = money(),
        allowances_used: Num = money(),
        donations_deducted: Num = money(),
        taxable_amount: Num = money(),
        tax: Num = money().headline(),
        net_profit: Num = money().headline(),
        tax_due: Num = money().headline(),
        effective_rate: Num = percent(),
        loss_carried_forward: Num = money(),
    }
}

impl Worksheet for CorporateTax {
    const ID: &'static str = "corporate-tax";
    type Results = Results;

    fn compute(&self) -> Outcome<Results> {
        let depreciation_adjustment = self.book_depreciation - self.tax_depreciation;
        let tax_base = self.profit_before_tax + self.non_deductible_costs + self.donations
            - self.exempt_income
            + depreciation_adjustment;
        let positive_base = tax_base.max(0);
        let loss_used = self.past_losses.min(positive_base);
        let allowances_used = self.allowances.min(positive_base - loss_used);
        let before_donations =
            (positive_base - loss_used - allowances_used).named(Kind::Money, "before_donations");
        let donations_deducted = self.donations.min(before_donations * self.donation_limit);
        let (taxable_amount, gross_tax) = self.taxed(before_donations - donations_deducted);
        let tax = (gross_tax.named(Kind::Money, "gross_tax") - self.tax_credits).max(0);
        Ok(Results {
            depreciation_adjustment,
            tax_base,
            loss_used,
            allowances_used,
            donations_deducted,
            taxable_amount,
            tax,
            net_profit: self.profit_before_tax - tax,
            tax_due: tax - self.advances_paid,
            effective_rate: tax / self.profit_before_tax.positive_or("reason-no-profit"),
            loss_carried_forward: self.past_losses - loss_used + (-tax_base).max(0),
        })
    }

    fn warnings(&self, results: &Results) -> Vec<Warning> {
        let excess = self.donations - results.donations_deducted;
        let credits = self.tax_credits - self.taxed(results.taxable_amount).1;
        let unused = [
            ("warning-donations-capped", excess),
            ("warning-allowances-capped", self.allowances - results.allowances_used),
            ("warning-credits-capped", credits),
        ];
        let capped = unused.into_iter().filter(|(_, excess)| *excess > 0);
        capped.map(|(message, excess)| Warning::new(message).with("excess", Kind::Money, excess)).collect()
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let deductions = results.loss_used + results.allowances_used + results.donations_deducted;
        let steps = [
            ("chart-added-back", self.non_deductible_costs + self.donations),
            ("chart-exempt", -self.exempt_income),
            ("chart-depreciation", results.depreciation_adjustment),
            ("chart-new-loss", (-results.tax_base).max(0)),
            ("chart-deductions", -deductions),
            ("rounding", results.taxable_amount - (results.tax_base.max(0) - deductions)),
        ];
        vec![
            Chart::waterfall(
                "chart-base",
                Kind::Money,
                ("chart-profit", self.profit_before_tax),
                steps.into_iter().filter(|(_, amount)| *amount != 0),
                ("chart-taxable", results.taxable_amount),
            )
            .where_a_rise_is(Tone::Neutral),
        ]
    }
}

impl CorporateTax {
    /// The taxable amount and the tax on it before credits.
    fn taxed(&self, reduced_base: Num) -> (Num, Num) {
        match self.rounding {
            Rounding::Statutory => {
                let thousands = (reduced_base / 1000).floor() * 1000;
                (thousands, (thousands * self.tax_rate).ceil())
            }
            Rounding::None => (reduced_base, reduced_base * self.tax_rate),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::engine::Value;
    use crate::topics::tests::samples;

    #[test]
    fn more_profit_never_lowers_the_tax() {
        for report in samples("corporate-tax") {
            let richer = report
                .with("profit_before_tax", Value::from(report.input("profit_before_tax") + dec!(12345)));
            assert!(richer.number("tax") >= report.number("tax") && report.number("tax") >= dec!(0));
        }
    }

    #[test]
    fn the_law_rounds_the_base_down_to_thousands_and_the_tax_up_to_crowns() {
        for report in samples("corporate-tax") {
            let report = report.with("tax_credits", None);
            let [rounded, exact] =
                [Rounding::Statutory, Rounding::None].map(|way| report.with("rounding", Value::from(way)));
            let (base, tax) = (rounded.number("taxable_amount"), rounded.number("tax"));
            assert!((base % dec!(1000)).is_zero() && tax.fract().is_zero());
            assert!((dec!(0)..dec!(1000)).contains(&(exact.number("taxable_amount") - base)));
            assert!((dec!(0)..dec!(1)).contains(&(tax - base * report.input("tax_rate"))));
        }
    }
}

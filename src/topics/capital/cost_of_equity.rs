//! The return that owners require: from dividends, by CAPM, or built up from premiums.

use super::dividend_cost;
use crate::topics::prelude::*;

choices! {
    pub(crate) enum Method { Dividend = "dividend", Capm = "capm", BuildUp = "build-up" }

    pub(crate) enum DividendTiming { NextYear = "next-year", JustPaid = "just-paid" }
}

inputs! {
    pub(crate) struct CostOfEquity {
        method: Method = choice().default(Method::Dividend),
        dividend: Num = money().at_least(0),
        dividend_timing: DividendTiming = choice().default(DividendTiming::NextYear).convention(),
        price: Num = money().at_least(0),
        issue_cost: Num = money().at_least(0).default(0),
        growth: Num = percent().above(-100).default(0),
        risk_free_rate: Num = percent().usually_no_smaller_than(dec!(0.2)),
        market_premium: Num = percent().usually_positive(),
        beta: Num = number().default(1).usually_between(-1, 5),
        debt_to_equity: Num = number().at_least(0).default(0).usually_between(0, 20),
        tax_rate: Num = law::tax_rate(),
        premiums: Vec<Premium> = table(),
    }

    pub(crate) struct Premium {
        name: Text = text().optional(),
        rate: Num = percent().usually_no_smaller_than(dec!(0.2)),
    }
}

results! {
    pub(crate) struct Results {
        equity_cost: Num = percent().headline(),
        retained_earnings_cost: Num = percent(),
        dividend_yield: Num = percent().headline(),
        levered_beta: Num = number(),
        risk_premium: Num = percent().headline(),
    }
}

const NOT_USED: Num = Num::undefined(Reason::NOT_USED);

impl Worksheet for CostOfEquity {
    const ID: &'static str = "cost-of-equity";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        let (by_dividend, by_capm) = (self.method == Method::Dividend, self.method == Method::Capm);
        form.show_if(by_dividend, &["dividend", "dividend_timing", "price", "issue_cost", "growth"]);
        form.show_if(!by_dividend, &["risk_free_rate", "premiums"]);
        form.show_if(by_capm, &["market_premium", "beta", "debt_to_equity"]);
        form.show_if(by_capm && self.debt_to_equity > 0, &["tax_rate"]);
        form.show_results_if(by_dividend, &["retained_earnings_cost", "dividend_yield"]);
        form.show_results_if(by_capm, &["levered_beta"]);
        form.show_results_if(!by_dividend, &["risk_premium"]);
    }

    fn compute(&self) -> Outcome<Results> {
        Ok(if self.method == Method::Dividend { self.by_dividend() } else { self.by_premiums() })
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let mut parts: Vec<(Caption, Num)> = Vec::new();
        let start = if self.method == Method::Dividend {
            parts.push(("growth".into(), self.growth));
            parts.push(("chart-issue".into(), results.equity_cost - results.retained_earnings_cost));
            ("dividend_yield".into(), results.dividend_yield)
        } else {
            if self.method == Method::Capm {
                parts.push(("chart-market".into(), results.levered_beta * self.market_premium));
            }
            let caption =
                |name: &Text| if name.is_empty() { "premiums.name".into() } else { Caption::from(name) };
            parts.extend(self.premiums.iter().map(|premium| (caption(&premium.name), premium.rate)));
            ("risk_free_rate".into(), self.risk_free_rate)
        };
        vec![
            Chart::waterfall(
                "chart-parts",
                Kind::Percent,
                start,
                parts,
                ("chart-total".into(), results.equity_cost),
            )
            .where_a_rise_is(Tone::Neutral),
        ]
    }
}

impl CostOfEquity {
    fn by_dividend(&self) -> Results {
        let next_dividend = match self.dividend_timing {
            DividendTiming::NextYear => self.dividend,
            DividendTiming::JustPaid => {
                (self.dividend * (1 + self.growth)).named(Kind::Money, "next_dividend")
            }
        };
        let dividend_yield = next_dividend / self.price.positive_or("reason-zero-price");
        Results {
            equity_cost: dividend_cost(next_dividend, self.price, self.issue_cost, self.growth),
            retained_earnings_cost: dividend_yield + self.growth,
            dividend_yield,
            levered_beta: NOT_USED,
            risk_premium: NOT_USED,
        }
    }

    fn by_premiums(&self) -> Results {
        let (levered_beta, for_market) = if self.method == Method::Capm {
            let levered_beta = self.beta * (1 + (1 - self.tax_rate) * self.debt_to_equity);
            (levered_beta, levered_beta * self.market_premium)
        } else {
            (NOT_USED, Num::ZERO)
        };
        let risk_premium = self.premiums.iter().fold(for_market, |total, premium| total + premium.rate);
        let equity_cost = self.risk_free_rate + risk_premium;
        Results {
            equity_cost,
            retained_earnings_cost: equity_cost,
            dividend_yield: NOT_USED,
            levered_beta,
            risk_premium,
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::topics::tests::{assert_close, samples};

    #[test]
    fn retained_earnings_cost_what_new_shares_would_without_issue_costs() {
        for report in samples("cost-of-equity") {
            let retained = report.number("retained_earnings_cost");
            assert_close(report.with("issue_cost", None).number("equity_cost"), retained);
            assert!(report.figure("equity_cost").is_none_or(|cost| cost >= retained));
        }
    }
}

//! Ranks monthly annuity loans with all their fees, by yearly cost rate and by lifetime cost after tax.

use crate::engine::interest::{Frequency, annual_percentage_rate, annuity_factor, payment_count};
use crate::topics::prelude::*;

choices! {
    pub(crate) enum Deductible { InterestAndFees = "interest-and-fees", Interest = "interest" }
}

inputs! {
    pub(crate) struct LoanOffers {
        tax_rate: Num = law::tax_rate(),
        deductible: Deductible = choice().default(Deductible::InterestAndFees).convention(),
        // Each row is a schedule of up to 1 200 payments.
        offers: Vec<Offer> = table().min_rows(1).max_rows(2000),
    }

    pub(crate) struct Offer {
        name: Text = text(),
        principal: Num = money().above(0),
        rate: Num = percent().between(0, 1000),
        years: Num = number().above(0).at_most(100).unit(Unit::Years),
        upfront_fees: Num = money().at_least(0).default(0),
        monthly_fees: Num = money().at_least(0).default(0),
    }
}

results! {
    pub(crate) struct Results {
        best_by_apr: Fact<Text> = text().headline(),
        best_by_net_cost: Fact<Text> = text().headline(),
        lowest_apr: Num = percent().headline().places(2),
        like_for_like: Flag = flag(),
        comparison: Vec<Cost> = table().rows_of("offers").transposed(),
    }

    pub(crate) struct Cost {
        name: Text = text(),
        payment: Num = money().places(2),
        total_interest: Num = money(),
        total_fees: Num = money(),
        tax_saving: Num = money(),
        net_cost: Num = money().total(),
        apr: Num = percent().places(2),
    }
}

impl Worksheet for LoanOffers {
    const ID: &'static str = "loan-offers";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        for row in 0..self.offers.len() {
            form.in_whole_periods(Path::cell("offers", row, "years"), 12);
        }
    }

    fn compute(&self) -> Outcome<Results> {
        let terms: Vec<[Num; 2]> =
            self.offers.iter().map(|offer| [offer.principal, offer.months()]).collect();
        let costs = self.offers.iter().zip(&terms).map(|(offer, [_, months])| self.cost(offer, *months));
        let comparison: Vec<Cost> = costs.collect::<Outcome<_>>()?;
        let lowest = |score: fn(&Cost) -> Num| {
            Best::Lowest.pick(comparison.iter().map(|row| (row.name.clone(), score(row))))
        };
        let alike = terms.windows(2).all(|pair| pair[0] == pair[1]);
        Ok(Results {
            best_by_apr: lowest(|row| row.apr.round(8)),
            best_by_net_cost: lowest(|row| row.net_cost.round(2)),
            lowest_apr: Num::least(comparison.iter().map(|row| row.apr).filter(Num::is_defined)),
            like_for_like: Flag::by_rule(Ok(alike), "rule-like-for-like", terms.as_flattened()),
            comparison,
        })
    }

    fn warnings(&self, results: &Results) -> Vec<Warning> {
        (!results.like_for_like.holds()).then(|| Warning::new("warning-unlike")).into_iter().collect()
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        let agree = results.best_by_apr == results.best_by_net_cost;
        Ok(if agree { Answer::neutral("answer-agreed") } else { Answer::watch("answer-split") })
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let bars = |title, kind, score: fn(&Cost) -> Num| {
            let scores: Vec<Num> = results.comparison.iter().map(score).collect();
            Bars::of(results.comparison.iter().map(|row| (&row.name, score(row))))
                .marking(Best::Lowest.position(&scores).ok())
                .chart(title, kind)
        };
        vec![
            bars("chart-apr", Kind::Percent, |row| row.apr.round(8)),
            bars("chart-net-cost", Kind::Money, |row| row.net_cost.round(2)),
        ]
    }
}

impl LoanOffers {
    fn cost(&self, offer: &Offer, months: Num) -> Outcome<Cost> {
        let Offer { name, principal, upfront_fees, monthly_fees, .. } = offer;
        let monthly_rate = (offer.rate / 12).named_for(Kind::Percent, "monthly_rate", name);
        let payment = *principal / annuity_factor(monthly_rate, months);
        let total_interest = months * payment - *principal;
        let total_fees = *upfront_fees + months * *monthly_fees;
        let tax_saving = match self.deductible {
            Deductible::InterestAndFees => self.tax_rate * (total_interest + total_fees),
            Deductible::Interest => self.tax_rate * total_interest,
        };
        let outgoing = (payment + *monthly_fees).named_for(Kind::Money, "payment_with_fee", name);
        let outgoings = vec![outgoing; months.count()?];
        Ok(Cost {
            name: name.clone(),
            payment,
            total_interest,
            total_fees,
            tax_saving,
            net_cost: total_interest + total_fees - tax_saving,
            apr: annual_percentage_rate(
                *principal - *upfront_fees,
                &outgoings,
                Frequency::Monthly.per_year(),
            ),
        })
    }
}

impl Offer {
    fn months(&self) -> Num {
        payment_count(self.years * 12).named_for(Kind::Integer, "payment_count", &self.name)
    }
}

#[cfg(test)]
mod tests {
    use crate::engine::Value;
    use crate::topics::tests::{assert_close, calc, samples};

    #[test]
    fn an_offer_costs_what_its_full_schedule_does() {
        let inputs = [
            ("principal", "principal"),
            ("rate", "rate"),
            ("years", "years"),
            ("upfront_fee", "upfront_fees"),
            ("periodic_fee", "monthly_fees"),
        ];
        for offers in samples("loan-offers") {
            let loan = inputs.iter().fold(calc("loan", "{}"), |loan, (key, column)| {
                loan.with(key, Value::from(offers.input(&format!("offers.1.{column}"))))
            });
            for result in ["payment", "total_interest", "total_fees", "apr"] {
                let offered = offers.figure(&format!("comparison.1.{result}"));
                assert_close(offered.unwrap_or_default(), loan.figure(result).unwrap_or_default());
            }
        }
    }
}

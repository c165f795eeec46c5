//! Which of several ways of producing the same output is the cheapest.

use super::yearly_rate;
use super::years::LONGEST_LIFE;
use crate::engine::interest::{annuity_factor, present_value};
use crate::topics::prelude::*;

inputs! {
    pub(crate) struct CostComparison {
        rate: Num = yearly_rate().default(10).usually_positive(),
        options: Vec<Alternative> = table().min_rows(1).max_rows(200),
        extra_costs: Vec<ExtraCost> = table().max_rows(1000),
    }

    pub(crate) struct Alternative {
        name: Text = text(),
        outlay: Num = money().at_least(0),
        operating_cost: Num = money().default(0).usually_positive(),
        life: Num = integer().between(1, LONGEST_LIFE).unit(Unit::Years),
        salvage: Num = money().default(0),
    }

    pub(crate) struct ExtraCost {
        year: Num = integer().at_least(1),
        amounts: Vec<Num> = money().default(0).per_row_of("options"),
    }
}

results! {
    pub(crate) struct Results {
        best_option: Fact<Text> = text().headline(),
        lowest_annual_cost: Num = money().headline(),
        best_by_average_cost: Fact<Text> = text(),
        best_by_discounted_cost: Fact<Text> = text(),
        comparison: Vec<Costs> = table().rows_of("options"),
    }

    pub(crate) struct Costs {
        name: Text = text(),
        depreciation: Num = money(),
        average_annual_cost: Num = money(),
        discounted_cost: Num = money(),
        equivalent_annual_cost: Num = money(),
    }
}

impl Worksheet for CostComparison {
    const ID: &'static str = "cost-comparison";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        for (row, extra) in self.extra_costs.iter().enumerate() {
            for (item, option) in self.options.iter().enumerate() {
                form.ignore_if(extra.year > option.life, Path::cell("extra_costs", row, "amounts").at(item));
            }
        }
    }

    fn compute(&self) -> Outcome<Results> {
        let comparison: Vec<Costs> =
            self.options.iter().enumerate().map(|(index, option)| self.costs(index, option)).collect();
        let cheapest = |by: fn(&Costs) -> Num| {
            Best::Lowest.pick(comparison.iter().map(|row| (row.name.clone(), by(row))))
        };
        let annual_costs: Vec<Num> = comparison.iter().map(|row| row.equivalent_annual_cost).collect();
        let lowest = best_position(&comparison).map_or_else(Num::undefined, |best| annual_costs[best]);
        let lives_agree = self.options.windows(2).all(|pair| pair[0].life == pair[1].life);
        Ok(Results {
            best_option: cheapest(|row| row.equivalent_annual_cost),
            lowest_annual_cost: lowest.ruled("rule-lowest", &annual_costs),
            best_by_average_cost: cheapest(|row| row.average_annual_cost),
            best_by_discounted_cost: cheapest(|row| row.discounted_cost)
                .only_if(lives_agree, "reason-lives-differ"),
            comparison,
        })
    }

    fn warnings(&self, results: &Results) -> Vec<Warning> {
        match (results.best_option.value(), results.best_by_average_cost.value()) {
            (Ok(exact), Ok(by_average)) if exact != by_average => {
                vec![Warning::new("warning-methods-differ").with_text("name", &by_average)]
            }
            _ => Vec::new(),
        }
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let rows = || results.comparison.iter();
        let bars = Bars::by(rows().map(|row| &row.name))
            .series("equivalent_annual_cost", rows().map(|row| row.equivalent_annual_cost))
            .series("average_annual_cost", rows().map(|row| row.average_annual_cost))
            .marking(best_position(&results.comparison).ok());
        vec![bars.chart("chart-annual-costs", Kind::Money)]
    }
}

impl CostComparison {
    fn costs(&self, index: usize, option: &Alternative) -> Costs {
        let Alternative { outlay, operating_cost, life, salvage, .. } = *option;
        let extras = || {
            let within_life = self.extra_costs.iter().filter(move |extra| extra.year <= life);
            within_life
                .map(move |extra| (extra.year, extra.amounts[index]))
                .filter(|(_, amount)| *amount != 0)
        };
        let all_extras = extras().map(|(_, amount)| amount).reduce(|total, amount| total + amount);
        let discounted_extras: Num =
            extras().map(|(year, amount)| present_value(amount, self.rate, year)).sum();
        let (depreciation, annuity) = ((outlay - salvage) / life, annuity_factor(self.rate, life));
        let discounted_cost =
            outlay + operating_cost * annuity + discounted_extras - present_value(salvage, self.rate, life);
        Costs {
            name: option.name.clone(),
            depreciation,
            average_annual_cost: depreciation
                + self.rate * outlay
                + operating_cost
                + all_extras.map_or(Num::ZERO, |total| total / life),
            discounted_cost,
            equivalent_annual_cost: discounted_cost / annuity,
        }
    }
}

fn best_position(comparison: &[Costs]) -> Outcome<usize> {
    Best::Lowest.position(&comparison.iter().map(|row| row.equivalent_annual_cost).collect::<Vec<_>>())
}

#[cfg(test)]
mod tests {
    use crate::topics::tests::{assert_close, samples};

    #[test]
    fn without_interest_the_two_annual_costs_agree() {
        for report in samples("cost-comparison") {
            let report = report.with("rate", Some(0.into()));
            let exact = report.column("comparison", "equivalent_annual_cost");
            for (average, exact) in report.column("comparison", "average_annual_cost").into_iter().zip(exact)
            {
                assert_close(average, exact);
            }
        }
    }
}
